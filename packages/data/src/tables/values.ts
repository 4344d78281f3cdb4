/** Numbers as spreadsheets save them. */

/** A workbook knows which of its cells are numbers. In a text file, all are text. */
export type Cell = string | number;

export type DecimalMark = "point" | "comma";

const PATTERNS: Record<DecimalMark, RegExp> = {
  point: /^[-+]?(\d+|[1-9]\d{0,2}([, ']\d{3})+|(?=\.\d))(\.\d*)?(e[-+]?\d+)?$/i,
  comma: /^[-+]?(\d+|[1-9]\d{0,2}([. ']\d{3})+|(?=,\d))(,\d*)?(e[-+]?\d+)?$/i,
};
const NO_VALUE = /^(|-|–|—|n\/?a|#n\/a|null|none|nan)$/i;

/** Full-width digits, no-break spaces and typographic minus signs become plain ones. */
export function plain(cell: Cell): string {
  const text = String(cell);
  if (/^[ -~]*$/.test(text)) return text.trim();
  return text
    .replace(/[º˚ᵒ⁰]/g, "°")
    .replace(/[´’‘]/g, "'")
    .replace(/\p{Cf}/gu, "")
    .normalize("NFKC")
    .replace(/^\s*[−–‐-](?=\s*[\d.,])\s*/, "-")
    .trim();
}

export function isBlank(cell: Cell | undefined): boolean {
  return typeof cell !== "number" && NO_VALUE.test(plain(cell ?? ""));
}

export function parseNumber(cell: Cell, mark: DecimalMark): number | undefined {
  if (typeof cell === "number") return cell;
  const cleaned = plain(cell);
  if (!PATTERNS[mark].test(cleaned)) return undefined;
  const value = Number(
    mark === "point"
      ? cleaned.replace(/[, ']/g, "")
      : cleaned.replace(/[. ']/g, "").replace(",", "."),
  );
  return Number.isFinite(value) ? value : undefined;
}

/** The only mark under which the text is a number, `"either"` if the two disagree, or undefined. */
export function markOf(cell: Cell): DecimalMark | "either" | undefined {
  const [withPoint, withComma] = [parseNumber(cell, "point"), parseNumber(cell, "comma")];
  if (withPoint === withComma) return undefined;
  return withComma === undefined ? "point" : withPoint === undefined ? "comma" : "either";
}

/** A column as numbers if all of it is, and otherwise as text. Codes such as 007 stay text. */
export function typeColumn(cells: readonly Cell[], mark: DecimalMark): (Cell | null)[] {
  const isNumber = (cell: Cell): boolean =>
    typeof cell === "number" ||
    (parseNumber(cell, mark) !== undefined && !/^\s*0\d|\d{16}/.test(cell.split(/[.,]/)[0]));
  const isNumeric =
    cells.some((cell) => !isBlank(cell)) && cells.every((cell) => isBlank(cell) || isNumber(cell));
  return cells.map((cell) =>
    isNumeric ? (parseNumber(cell, mark) ?? null) : String(cell).trim() || null,
  );
}
