function formatCell(cell: unknown): string {
  const given = typeof cell === "object" && cell !== null ? JSON.stringify(cell) : cell;
  if (typeof given !== "string") return String(given ?? "");
  // A spreadsheet would run text that starts like a formula.
  const isFormula = /^\s*[=+\-@]|^[\t\r\n]/.test(given) && !/^-\d+(\.\d+)?$/.test(given);
  const text = isFormula ? `'${given}` : given;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/**
 * Rows as CSV that is safe to open in a spreadsheet.
 *
 * @example toCsv([["name"], ["=A1"]]); // "name\n'=A1\n"
 */
export function toCsv(rows: readonly (readonly unknown[])[]): string {
  return rows.map((row) => `${row.map(formatCell).join(",")}\n`).join("");
}
