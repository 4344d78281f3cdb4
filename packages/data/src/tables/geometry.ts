/** Reads the point or the shape of each row. */
import { type Geometry, GpError } from "@gp/core";
import { wktToGeoJSON } from "betterknown";
import { listNames } from "gp-internal/words";
import {
  type Angle,
  type Axis,
  fromParts,
  parseAngle,
  parsePair,
  sideOf,
  unpack,
} from "./angles.js";
import { type Coordinate, coordinateAt, type Row } from "./columns.js";
import { readHeading } from "./headings.js";
import type { Header } from "./table.js";
import { type Cell, type DecimalMark, isBlank, plain } from "./values.js";

export interface RowReader {
  /** The columns that it reads, which do not become properties. */
  columns: number[];
  /** Null for a row with none. */
  read(row: Row, mark: DecimalMark): Geometry | null;
  /** Set if the rows name their coordinate system. */
  crs?: string;
}

export interface TableContext {
  name: string;
  /** True if the user has named a coordinate system, so that large numbers may be metres. */
  hasCrs: boolean;
  warn(message: string): void;
}

/** What loggers and databases write for an unknown position. */
const NO_POSITION = /^-?9{3,}([.,][09]*)?$/;
const SRID = /^\s*SRID=(\d+);/i;

function refusal(name: string, row: Row, columns: readonly number[], problem: string): GpError {
  const given = listNames(columns.map((column) => String(row.cells[column] ?? "").slice(0, 40)));
  return new GpError(
    "INVALID_GEOMETRY",
    `${name}, row ${row.number}: ${given} ${problem}. Correct it, or leave it blank to skip the row.`,
  );
}

function wktReader(column: number, rows: readonly Row[], { name }: TableContext): RowReader {
  const systems = [
    ...new Set(rows.flatMap(({ cells }) => SRID.exec(String(cells[column]))?.[1] ?? [])),
  ];
  if (systems.length > 1)
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${name} mixes the SRIDs ${listNames(systems)}. Save the rows of each in a file of their own.`,
    );
  const read = (row: Row): Geometry | null => {
    if (isBlank(row.cells[column])) return null;
    try {
      return wktToGeoJSON(String(row.cells[column]).replace(SRID, "").trim());
    } catch {
      throw refusal(name, row, [column], "is not WKT");
    }
  };
  return { columns: [column], read, crs: systems[0] };
}

/** Degrees and minutes with nothing between them have a fixed width, and a hemisphere. */
function unpacked(
  { value, side, digits }: Angle,
  packed: Coordinate["packed"],
  hasCrs: boolean,
): number | undefined {
  if (digits === undefined) return value;
  const degreeDigits = side?.axis === 1 ? 2 : 3;
  if (side && !hasCrs && [2, 4].includes(digits - degreeDigits))
    return unpack(value, digits - degreeDigits === 4);
  return packed && digits > 3 ? unpack(value, packed === "seconds" && digits > 5) : value;
}

/** Undefined if the angles' own letters do not make one longitude and one latitude. */
function pointOf(
  angles: readonly Angle[],
  values: readonly (number | undefined)[],
): Geometry | undefined {
  const axes = angles.map(({ side }, i) => side?.axis ?? i);
  if (axes[0] === axes[1] || values.includes(undefined)) return undefined;
  // "-17.5 S" says south twice.
  const signed = angles.map(({ side }, i) =>
    side?.sign === -1 ? -Math.abs(values[i] as number) : (values[i] as number),
  );
  return { type: "Point", coordinates: axes[0] === 0 ? signed : signed.reverse() };
}

function pairReader(column: number, first: Axis | undefined, context: TableContext): RowReader {
  const read = (row: Row): Geometry | null => {
    if (isBlank(row.cells[column])) return null;
    const pair = parsePair(row.cells[column]);
    if (pair && first === undefined && !pair[0].side)
      context.warn(
        `${context.name} does not say which coordinate of a pair comes first, so latitude is taken to. If not, give \`swapAxes\`.`,
      );
    const angles = first === 0 ? pair : pair?.toReversed();
    const point =
      angles &&
      pointOf(
        angles,
        angles.map((angle) => unpacked(angle, undefined, context.hasCrs)),
      );
    if (point) return point;
    throw refusal(context.name, row, [column], "is not a pair of coordinates");
  };
  return { columns: [column], read };
}

/** The angle in a row's cells, with its side from wherever that is given. */
function angleIn(
  cells: readonly Cell[],
  coordinate: Coordinate,
  mark: DecimalMark,
): Angle | undefined {
  const { parts, sideColumn } = coordinate;
  const given = parts.slice(0, parts.findLastIndex((column) => !isBlank(cells[column])) + 1);
  const angles = given.map((column, i) => {
    if (i === 0) return parseAngle(cells[column] ?? "", mark);
    return isBlank(cells[column])
      ? { value: 0 }
      : parseAngle(plain(cells[column]).replace(/['"′”]/g, ""), mark);
  });
  if (angles.length === 0 || angles.includes(undefined)) return undefined;
  const found = angles as Angle[];
  // Blank seconds may also be written as 0, after minutes with a fraction.
  const values = found.map(({ value }) => value).filter((value, i) => i < 2 || value !== 0);
  const value = values.length === 1 ? values[0] : fromParts(values);
  const own = found.find(({ side }) => side)?.side;
  const hasColumn = sideColumn !== undefined && !isBlank(cells[sideColumn]);
  const listed = hasColumn ? sideOf(plain(cells[sideColumn]).replace(/[°.\s]/g, "")) : undefined;
  if (value === undefined || (hasColumn && !listed) || (own && listed && own !== listed))
    return undefined;
  const isUnknown = sideColumn !== undefined && !own && !listed && !coordinate.side && value > 0;
  if (isUnknown || (listed?.sign === 1 && value < 0)) return undefined;
  return { value, side: own ?? listed, digits: found.length === 1 ? found[0].digits : undefined };
}

/** Under "Latitude (S)", a column with both signs could mean either by its minus. */
function checkSigns(
  coordinate: Coordinate,
  header: Header,
  rows: readonly Row[],
  name: string,
): void {
  const [column] = coordinate.parts;
  const signs = new Set(
    rows
      .map(({ cells }) => plain(cells[column] ?? ""))
      .filter((text) => /[1-9]/.test(text) && !/[a-z]/i.test(text) && !NO_POSITION.test(text))
      .map((text) => text.startsWith("-")),
  );
  if (coordinate.side?.sign === -1 && coordinate.sideColumn === undefined && signs.size === 2)
    throw new GpError(
      "INVALID_GEOMETRY",
      `${name}: the column ${JSON.stringify(header.headings[column])} names a hemisphere, yet has both signs. Make south and west negative, and take the hemisphere out of the heading.`,
    );
}

function coordinatesReader(
  at: readonly number[],
  header: Header,
  rows: readonly Row[],
  context: TableContext,
): RowReader {
  const { name, hasCrs, warn } = context;
  const headings = header.headings.map(readHeading);
  const coordinates = at.map((column, axis) => coordinateAt(column, axis as Axis, headings, rows));
  for (const coordinate of coordinates) checkSigns(coordinate, header, rows, name);
  const columns = coordinates.flatMap(({ parts, sideColumn }) =>
    [...parts, sideColumn ?? []].flat(),
  );
  const read = (row: Row, mark: DecimalMark): Geometry | null => {
    const { cells } = row;
    if (
      at.every(
        (column) => isBlank(cells[column]) || (!hasCrs && NO_POSITION.test(plain(cells[column]))),
      )
    )
      return null;
    const angles = coordinates.map((coordinate) => angleIn(cells, coordinate, mark));
    if (angles.includes(undefined))
      throw refusal(name, row, columns, "is not a pair of coordinates");
    const sided = (angles as Angle[]).map((angle, i) => ({
      ...angle,
      side: angle.side ?? coordinates[i].side,
    }));
    const values = sided.map((angle, i) => unpacked(angle, coordinates[i].packed, hasCrs));
    for (const [i, { parts, packed }] of coordinates.entries()) {
      const heading = JSON.stringify(header.headings[parts[0]]);
      if (
        parts.length > 1 &&
        isBlank(cells[parts[1]]) &&
        sided[i].digits &&
        Number.isInteger(values[i])
      )
        warn(
          `${name}: some rows have no minutes beside ${heading}, and are taken as whole degrees.`,
        );
      if (packed && (sided[i].digits ?? 4) <= 3)
        warn(
          `${name}: ${heading} speaks of minutes, but has plain numbers, which are taken as decimal degrees.`,
        );
    }
    const point = pointOf(sided, values);
    if (point) return point;
    throw refusal(name, row, columns, "is not a pair of coordinates");
  };
  return { columns, read };
}

export function rowReader(header: Header, rows: readonly Row[], context: TableContext): RowReader {
  const { geometry } = header;
  if ("wkt" in geometry) return wktReader(geometry.wkt, rows, context);
  if ("pair" in geometry) return pairReader(geometry.pair, geometry.first, context);
  return coordinatesReader(geometry.coordinates, header, rows, context);
}
