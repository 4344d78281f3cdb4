/** Finds the header and the rows of data among a sheet's titles, units, notes and totals. */
import { GpError } from "@gp/core";
import { listNames } from "gp-internal/words";
import { AmbiguityError } from "../ambiguity.js";
import type { ReadOptions } from "../options.js";
import {
  columnOfAxis,
  type GeometryColumns,
  geometryColumns,
  type Row,
  tidyName,
} from "./columns.js";
import { isUnit } from "./headings.js";
import { type Cell, isBlank } from "./values.js";

export interface Header {
  /** Where the header's last row is among the sheet's, from 0. */
  at: number;
  names: string[];
  /** The names, with any units or subheadings from the row below them. */
  headings: string[];
  geometry: GeometryColumns;
}

/** Titles and notes can stand above the header. */
export const MAX_ROWS_ABOVE_HEADER = 200;

const TOTAL = /^((grand|sub)[ -]?)?(totals?|totale|sum|summe|gesamt):?$/i;

const hasText = (cell: Cell): boolean => String(cell).trim() !== "";
/** A rule of dashes, or a fence of backticks, is no row of data. */
const hasValue = (cell: Cell): boolean => /[^\s`=_–—-]/.test(String(cell));
const numbered = (grid: readonly Cell[][], from: number, to?: number): Row[] =>
  grid.slice(from, to).map((cells, i) => ({ number: from + i + 1, cells }));

export const columnsOf = (geometry: GeometryColumns): number[] =>
  "coordinates" in geometry
    ? geometry.coordinates
    : ["wkt" in geometry ? geometry.wkt : geometry.pair];

/** A heading such as "Latitude" may span "Deg", "Min" and "Sec" in the row below. */
function withSecondRow(header: Header, second: readonly Cell[] = []): Header {
  const under = columnsOf(header.geometry).map((column) => second[column] ?? "");
  // With nothing under the coordinates, it takes brackets to tell units from a row with no position.
  const isBracketed =
    second.some(hasValue) &&
    second.every((cell) => !hasValue(cell) || /^\s*[([].*[)\]]\s*$/.test(String(cell)));
  const isOfUnits =
    under.every(isUnit) || (isBracketed && !under.some((cell) => /\d/.test(String(cell))));
  if (!isOfUnits) return header;
  const [names, headings]: string[][] = [[], []];
  let spanning = "";
  for (let column = 0; column < Math.max(header.names.length, second.length); column++) {
    const [above, below] = [header.names[column] ?? "", tidyName(second[column] ?? "")];
    spanning = above || (isUnit(below) ? spanning : "");
    names.push(above || below);
    headings.push(below === "" ? above : (spanning && `${spanning} (${below})`) || below);
  }
  return { ...header, at: header.at + 1, names, headings };
}

/** The first row that names columns of geometry. */
export function findHeader(grid: readonly Cell[][], options: ReadOptions): Header | undefined {
  for (const [at, cells] of grid.slice(0, MAX_ROWS_ABOVE_HEADER).entries()) {
    const names = cells.map(tidyName);
    const geometry = geometryColumns(names, numbered(grid, at + 1, at + 20), options);
    if (geometry) return withSecondRow({ at, names, headings: names, geometry }, grid[at + 1]);
  }
  return undefined;
}

/** Why `findHeader` found none. */
export function noHeader(grid: readonly Cell[][], name: string, options: ReadOptions): GpError {
  const rows = grid.slice(0, MAX_ROWS_ABOVE_HEADER).map((row) => row.map(tidyName).filter(Boolean));
  const widest = Math.max(0, ...rows.map(({ length }) => length));
  const header = rows.find(({ length }) => length === widest);
  if (!header || widest === 0)
    return new GpError("TRUNCATED_FILE", `${name} is empty. Copy or export it again.`);
  const lacksX = columnOfAxis(header, 0, [], options) < 0;
  const [option, prompt] =
    options.wktColumn !== undefined
      ? ["wktColumn", "WKT column"]
      : lacksX
        ? ["xColumn", "Longitude or x column"]
        : ["yColumn", "Latitude or y column"];
  return new AmbiguityError(
    `${name} has no columns that gp knows as coordinates. Name them with \`xColumn\` and \`yColumn\`, or \`wktColumn\`. It has: ${listNames(header)}.`,
    { option, prompt, choices: header },
  );
}

/** The rows under the header, less empty ones, repeats of the header, totals and closing notes. */
export function dataRows(
  grid: readonly Cell[][],
  { at, names, geometry }: Header,
  name: string,
  warn: (message: string) => void,
): Row[] {
  const columns = columnsOf(geometry);
  const isHeading = (cells: Cell[]): boolean =>
    columns.every((column) =>
      [names[column], tidyName(grid[at][column] ?? "")].includes(tidyName(cells[column] ?? "\0")),
    );
  const rows = numbered(grid, at + 1).filter(
    ({ cells }) => cells.some(hasValue) && !isHeading(cells),
  );
  const isNote = ({ cells }: Row): boolean =>
    columns.length === 2 &&
    !cells.slice(1).some(hasText) &&
    /\p{L}{3}.* |^#/u.test(String(cells[0])) &&
    !isBlank(cells[0]);
  const isTotal = ({ cells }: Row): boolean => TOTAL.test(String(cells.find(hasText)).trim());
  for (
    let last = rows.at(-1);
    rows.length > 1 && last && (isTotal(last) || isNote(last));
    last = rows.at(-1)
  ) {
    warn(
      `${name}, row ${last.number}: it is ${isTotal(last) ? "a row of totals" : "a note"}, and is left out.`,
    );
    rows.pop();
  }
  return rows;
}
