import stringWidth from "string-width";

/** Users' text cannot break a line, move the cursor or reverse what follows it. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]+/gu, " ").trim();
}

/**
 * Lines up rows under a heading row. The first `textColumns` columns go left and the rest right.
 * A row of one cell is a subheading.
 */
export function alignColumns(rows: readonly (readonly string[])[], textColumns = 1): string {
  const cells = rows.map((row) => row.map((cell) => (/^ */.exec(cell)?.[0] ?? "") + oneLine(cell)));
  const widths = cells[0].map((_, column) =>
    cells.reduce(
      (widest, row) => (row.length > 1 ? Math.max(widest, stringWidth(row[column] ?? "")) : widest),
      0,
    ),
  );
  const pad = (cell: string, column: number): string => {
    const room = " ".repeat(Math.max(0, widths[column] - stringWidth(cell)));
    return column < textColumns ? cell + room : room + cell;
  };
  const [heading, ...body] = cells.map((row) => row.map(pad).join("  ").trimEnd());
  return [heading, widths.map((width) => "─".repeat(width)).join("  "), ...body].join("\n");
}
