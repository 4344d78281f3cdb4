/** Finds the name that was probably meant. */
import { show } from "../base/errors.js";

/** Letters added, dropped, changed or swapped. */
function editsBetween(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        isSwap ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

const lettersOf = (name: string): string => name.toLowerCase().replace(/[\s_-]/g, "");

/** Case and separators are ignored. A name may be one slip away, or two if it is long. */
export function nearName(given: string, known: readonly string[]): string | undefined {
  const letters = lettersOf(given);
  let best: { name: string; edits: number } | undefined;
  for (const name of known) {
    const other = lettersOf(name);
    const allowed = other.length >= 9 ? 2 : other.length >= 4 ? 1 : 0;
    if (Math.abs(other.length - letters.length) > allowed) continue;
    const edits = editsBetween(letters, other);
    if (edits <= allowed && edits < (best?.edits ?? Infinity)) best = { name, edits };
  }
  return best?.name;
}

/** A question to add to a message, with a space before it, or nothing. */
export function suggestion(given: string, known: readonly string[]): string {
  const near = nearName(given, known);
  return near === undefined ? "" : ` Did you mean ${show(near)}?`;
}
