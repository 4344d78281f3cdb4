/** Names and counts in messages. */

const MAX_NAMES_SHOWN = 20;

export function listNames(names: readonly string[]): string {
  const shown = names
    .slice(0, MAX_NAMES_SHOWN)
    .map((name) => JSON.stringify(name))
    .join(", ");
  return names.length > MAX_NAMES_SHOWN ? `${shown}, …` : shown || "none";
}

/** The one name that is spelt so, or else the one that differs only in case or accent encoding. */
export function matchName(wanted: string, names: readonly string[]): string | undefined {
  const plain = (name: string): string => name.normalize("NFC").trim().toLowerCase();
  const alike = names.filter((name) => plain(name) === plain(wanted));
  return names.includes(wanted) ? wanted : alike.length === 1 ? alike[0] : undefined;
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}
