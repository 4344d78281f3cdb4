/** The codes that SeaSketch sends, in its own case. */
export const LANGUAGE_CODES: readonly string[] =
  "EN af ar bg bi CHK da de dv el es et fh fj fr fr-be gil haw hi hr id it kos lt lv mi nl no pa pl ps pt pt-br ro ru sd sm sv sv-fi to ur yap zh-Hans zu".split(
    " ",
  );

/** As SeaSketch flags them, and then others that a project might add. */
const RIGHT_TO_LEFT = ["ar", "dv", "pa", "ps", "sd", "ur", "fa", "he", "ug", "yi"];

export function isRightToLeft(code: string): boolean {
  return RIGHT_TO_LEFT.includes(code.toLowerCase().split("-")[0]);
}

/** A tag that Intl knows, so that no format depends on the reader's machine. */
export function localeOf(code: string): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(code)[0] ?? "en";
  } catch {
    return "en";
  }
}

/** The entries for a code, in any case: that of its language first, and then that of its region. */
export function entriesFor<T>(table: Readonly<Record<string, T>>, code: string): T[] {
  const wanted = new Set([code.toLowerCase().split("-")[0], code.toLowerCase()]);
  return [...wanted].flatMap((name) =>
    Object.keys(table)
      .filter((key) => key.toLowerCase() === name)
      .map((key) => table[key]),
  );
}
