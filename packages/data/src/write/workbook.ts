import type { CellObject, WorkSheet } from "@e965/xlsx";
import type { MetricGroup } from "@gp/core";
import { featureRows, type Report, resultRows } from "@gp/core/present";
import type { Cell } from "../tables/values.js";

type Rows = (Cell | null)[][];

const MAX_LETTERS = 32_767;
const WIDEST_COLUMN = 50;

/** A cell has a type, so no text is ever taken for a formula, a number or a date. */
function cellOf(value: Cell | null, isShare: boolean): CellObject | undefined {
  if (typeof value === "number")
    return {
      t: "n",
      v: value,
      z: isShare ? "0.0%" : Math.abs(value) >= 1000 ? "#,##0" : "General",
    };
  // A workbook reads _x0041_ as "A".
  return value === null
    ? undefined
    : { t: "s", z: "@", v: value.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_").slice(0, MAX_LETTERS) };
}

function sheetOf(rows: Rows, ref: string, hasShares: boolean): WorkSheet {
  const [headings] = rows;
  const isShare = (row: Rows[number], column: number): boolean =>
    hasShares &&
    (/(^|: )share$/.test(String(headings[column])) ||
      (headings[column] === "target" && row[0] === "objective"));
  const widthOf = (column: number): number =>
    rows.reduce(
      (most, { [column]: cell }) =>
        Math.max(most, typeof cell === "number" ? 15 : (cell?.length ?? 0)),
      6,
    );
  return {
    "!ref": ref,
    "!autofilter": { ref },
    "!cols": headings.map((_, column) => ({ wch: Math.min(WIDEST_COLUMN, widthOf(column) + 3) })),
    "!data": rows.map((row) =>
      row.map((value, column) => cellOf(value, isShare(row, column)) as CellObject),
    ),
  };
}

function notesOf(reports: readonly Report[]): Rows {
  const notes = reports.flatMap(
    ({ title, analysis: { warnings, geography, method } }): Rows => [
      ...warnings.map((warning) => [title, "warning", warning]),
      [title, "geography", geography.display],
      [title, "earth", method.earth],
      [title, "coverage", method.coverage],
      [title, "engine", method.engine],
    ],
  );
  return [["plan", "about", "note"], ...notes];
}

function areasOf(reports: readonly Report[]): Rows {
  const areas = reports.flatMap(({ title, analysis: { sketch, geography } }) =>
    [...(sketch.isCollection ? sketch.members : []), { level: null, ...sketch }].map(
      ({ id, name, level, area }, i, all) => [
        ...[
          title,
          i < all.length - 1 ? "member" : "plan",
          id,
          name,
          sketch.isCollection ? level : sketch.members[0].level,
        ],
        ...[area, geography.area && area / geography.area],
      ],
    ),
  );
  return [["plan", "row", "sketchId", "sketch", "level", "m2", "share"], ...areas];
}

/**
 * An Excel workbook of one plan, or of several side by side. Its sheets have the results as in the CSV
 * output, the areas' sizes, any lists of features, and the warnings and method.
 *
 * @example
 * const bytes = await encodeWorkbook([{ title: "Network", analysis }], project.metricGroups);
 */
export async function encodeWorkbook(
  reports: readonly Report[],
  metricGroups: readonly MetricGroup[],
): Promise<Uint8Array> {
  const { utils, write } = await import("@e965/xlsx");
  const sheets = {
    Results: resultRows(reports, metricGroups),
    Areas: areasOf(reports),
    Features: featureRows(reports),
    Notes: notesOf(reports),
  };
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets).filter(([, { length }]) => length > 0)) {
    const ref = utils.encode_range({ r: 0, c: 0 }, { r: rows.length - 1, c: rows[0].length - 1 });
    utils.book_append_sheet(book, sheetOf(rows, ref, name !== "Features"), name);
  }
  return write(book, { type: "buffer", bookSST: true, compression: true });
}
