/** Numbers as spreadsheets save them. */

export type DecimalMark = "point" | "comma";

const PATTERNS: Record<DecimalMark, RegExp> = {
  point: /^[-+]?(\d+|[1-9]\d{0,2}([, ']\d{3})+|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  comma: /^[-+]?(\d+|[1-9]\d{0,2}([. ']\d{3})+|(?=,\d))(,\d*)?(e[-+]?\d+)?$/i,
};
const NO_VALUE = /^(|-|–|—|n\/?a|#n\/a|null|none|nan)$/i;
const ANGLE =
  /^([nsew])?\s*(-?[\d.,]+)\s*[°º]?\s*(?:([\d.,]+)\s*['′’]\s*)?(?:([\d.,]+)\s*(?:["″”]|''|′′)\s*)?([nsew])?$/i;

/** Full-width digits, no-break spaces and typographic minus signs become plain ones. */
function plain(text: string): string {
  return text
    .replaceAll("º", "°")
    .normalize("NFKC")
    .replace(/^\s*[−–](?=\s*[\d.,])/, "-")
    .trim();
}

export function isBlank(text: string | undefined): boolean {
  return NO_VALUE.test(plain(text ?? ""));
}

function parseNumber(text: string, mark: DecimalMark): number | undefined {
  const cleaned = plain(text);
  if (!PATTERNS[mark].test(cleaned)) return undefined;
  return Number(
    mark === "point"
      ? cleaned.replace(/[, ']/g, "")
      : cleaned.replace(/[. ']/g, "").replace(",", "."),
  );
}

/** The only mark under which the text is a number, `"either"` if the two disagree, or undefined. */
export function markOf(text: string): DecimalMark | "either" | undefined {
  const [withPoint, withComma] = [parseNumber(text, "point"), parseNumber(text, "comma")];
  if (withPoint === withComma) return undefined;
  return withComma === undefined ? "point" : withPoint === undefined ? "comma" : "either";
}

/** A number, or an angle such as 17.5 S or 178°26'30"E. A lone mark in it is the decimal one. */
export function parseCoordinate(text: string, mark: DecimalMark): number | undefined {
  const decimal = (digits = "0"): number =>
    parseNumber(digits, mark) ?? Number(digits.replace(",", "."));
  const cleaned = plain(text);
  const angle = ANGLE.exec(cleaned);
  if (!angle) return parseNumber(cleaned, mark);
  const [, before, degrees, minutes, seconds, after] = angle;
  const size = Math.abs(decimal(degrees)) + decimal(minutes) / 60 + decimal(seconds) / 3600;
  const isNegative = degrees.startsWith("-") || /[sw]/i.test(before ?? after ?? "");
  return Number.isFinite(size) ? size * (isNegative ? -1 : 1) : undefined;
}

/** A column as numbers if all of it is, and otherwise as text. Codes such as 007 stay text. */
export function typeColumn(
  cells: readonly string[],
  mark: DecimalMark,
): (number | string | null)[] {
  const isNumber = (cell: string): boolean =>
    parseNumber(cell, mark) !== undefined && !/^\s*0\d|\d{16}/.test(cell.split(/[.,]/)[0]);
  const isNumeric =
    cells.some((cell) => !isBlank(cell)) && cells.every((cell) => isBlank(cell) || isNumber(cell));
  return cells.map((cell) => (isNumeric ? (parseNumber(cell, mark) ?? null) : cell.trim() || null));
}
