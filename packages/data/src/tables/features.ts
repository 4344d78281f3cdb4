/** Turns a table's rows into features. */
import { GpError } from "@gp/core";
import { countOf, listNames } from "gp-internal/words";
import { AmbiguityError } from "../ambiguity.js";
import type { VectorData } from "../formats/format.js";
import type { Source, Workplace } from "../source/source.js";
import type { Row } from "./columns.js";
import { rowReader } from "./geometry.js";
import type { Header } from "./table.js";
import { type DecimalMark, isBlank, markOf, plain, typeColumn } from "./values.js";

export interface Table {
  header: Header;
  rows: Row[];
  /** True if the file was likely saved where the decimal mark is a comma. */
  mayBeEuropean: boolean;
}

/** Coordinates show the file's decimal mark best. Failing those, any number does. */
function decimalMark(
  { rows, mayBeEuropean }: Table,
  columns: readonly number[],
  { name, options }: Source,
): DecimalMark {
  if (options.decimal) return options.decimal;
  const coordinates =
    columns.length > 1
      ? rows.flatMap(({ cells }) => columns.map((column) => cells[column] ?? ""))
      : [];
  for (const cells of [coordinates, rows.flatMap((row) => row.cells)]) {
    const marks = new Set(cells.map(markOf));
    if (marks.has("point") !== marks.has("comma")) return marks.has("point") ? "point" : "comma";
  }
  const coordinate = coordinates.find((cell) => markOf(cell) === "either");
  if (coordinate !== undefined && options.crs === undefined)
    return String(coordinate).includes(",") ? "comma" : "point";
  const unclear = rows
    .flatMap(({ cells }) => cells)
    .find((cell) => markOf(cell) === "either" && (mayBeEuropean || String(cell).includes(",")));
  if (unclear === undefined) return "point";
  throw new AmbiguityError(
    `${name} has the number ${JSON.stringify(unclear)}, whose mark could be a decimal one or group thousands. Give \`decimal: "point"\` or \`decimal: "comma"\`.`,
    { option: "decimal", prompt: "Decimal mark", choices: ["point", "comma"] },
  );
}

/** Names for the properties. A repeated one is numbered, so that no column is lost. */
function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  return names.map((name, i) => {
    const stem = name || `column_${i + 1}`;
    let free = stem;
    for (let n = 2; taken.has(free) || (free !== stem && names.includes(free)); n++)
      free = `${stem}_${n}`;
    taken.add(free);
    return free;
  });
}

/** One coordinate system cannot place rows that each have their own. */
function checkOneSystem({ header, rows }: Table, name: string): void {
  const column = header.names.findIndex((own) =>
    /^(utm[ _]?zone|zone[ _]?utm|epsg|srid)$/i.test(own),
  );
  const given = rows.map(({ cells }) => cells[column]).filter((cell) => !isBlank(cell));
  // The letter of a zone's latitude band does not change its eastings.
  const systems = [...new Set(given.map((cell) => /\d+/.exec(plain(cell))?.[0] ?? ""))];
  if (systems.length > 1)
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${name} has rows in several coordinate systems: its ${JSON.stringify(header.names[column])} is ${listNames(systems)}. Save the rows of each in a file of their own.`,
    );
}

/** Points that a slip has put far from where they were meant. */
function warnOfStrays(
  features: VectorData["features"],
  name: string,
  { projectBox, warn }: Workplace,
): void {
  const points = features.flatMap(({ geometry }) =>
    geometry?.type === "Point" ? [geometry.coordinates] : [],
  );
  const zeros = points.filter(([x, y]) => x === 0 && y === 0).length;
  if (zeros > 0)
    warn(
      `${name} has ${countOf(zeros, "row")} at 0°, 0°, which often stands for no position. Leave such cells blank.`,
    );
  if (!projectBox) return;
  const [west, south, east, north] = projectBox;
  const width = east < west ? east + 360 - west : east - west;
  const anyInside = (xSign: number, ySign: number): boolean =>
    points.some(
      ([x, y]) =>
        (((x * xSign - west) % 360) + 360) % 360 <= width &&
        y * ySign >= south &&
        y * ySign <= north,
    );
  if (!anyInside(1, 1) && (anyInside(-1, 1) || anyInside(1, -1) || anyInside(-1, -1)))
    warn(
      `${name} lies outside the planning area, and inside it in another hemisphere. South and west need a minus sign, or S and W.`,
    );
}

/** The features are in the table's own coordinates. */
export function featuresOf(table: Table, source: Source, work: Workplace): VectorData {
  const { header, rows } = table;
  const { name, options } = source;
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const reader = rowReader(header, rows, { name, hasCrs: options.crs !== undefined, warn });
  const mark = decimalMark(table, reader.columns, source);
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), header.names.length);
  const names = Array.from({ length: width }, (_, column) => header.names[column] ?? "");
  const columns = distinctNames(names).flatMap((key, column) => {
    if (reader.columns.includes(column)) return [];
    const values = typeColumn(
      rows.map(({ cells }) => cells[column] ?? ""),
      mark,
    );
    return names[column] !== "" || values.some((value) => value !== null) ? { key, values } : [];
  });
  const features = rows.map((row, i) => ({
    type: "Feature" as const,
    geometry: reader.read(row, mark),
    properties: Object.fromEntries(columns.map(({ key, values }) => [key, values[i]])),
  }));
  for (const warning of warnings) work.warn(warning);
  const crs = options.crs ?? reader.crs;
  const isInMetres = features.some(
    ({ geometry }) => geometry?.type === "Point" && Math.abs(geometry.coordinates[1]) > 360,
  );
  if (isInMetres) checkOneSystem(table, name);
  else if (!options.swapAxes) warnOfStrays(features, name, work);
  return { features, crs, isPlanar: "wkt" in header.geometry };
}
