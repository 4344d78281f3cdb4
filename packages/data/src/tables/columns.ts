/** Finds the columns that hold a table's geometry. */
import type { ReadOptions } from "../options.js";
import { type Axis, parseAngle, parsePair, type Side, sideOf } from "./angles.js";
import { type Heading, readHeading } from "./headings.js";
import { type Cell, isBlank, plain } from "./values.js";

export interface Row {
  /** As a spreadsheet counts rows. */
  number: number;
  cells: Cell[];
}

/** One coordinate, which may be spread over several columns. */
export interface Coordinate extends Pick<Heading, "side" | "packed"> {
  /** The whole angle, or its degrees, minutes and seconds. */
  parts: number[];
  /** A column of N and S, or of E and W. */
  sideColumn?: number;
}

export type GeometryColumns =
  | { wkt: number }
  /** Both coordinates in one cell. `first` is undefined if the heading does not say. */
  | { pair: number; first?: Axis }
  | { coordinates: [x: number, y: number] };

const WKT_NAMES = [/^wkt(geom|geometry)?$/, /^(the)?geom(etry)?$|^shape$/];
const PAIR_NAME = /^(gps|position|location|coord(inate)?s?){1,2}$/;

export function tidyName(name: Cell): string {
  return String(name).normalize("NFC").replace(/\s+/g, " ").trim();
}

const keyOf = (name: string): string =>
  plain(name)
    .toLowerCase()
    .replace(/[([].*|[^\p{L}\d]/gu, "");

function columnNamed(header: readonly string[], name: string): number {
  return header.findIndex((own) => tidyName(own).toLowerCase() === tidyName(name).toLowerCase());
}

/** The column of an axis, or -1. A name such as "Site lat" counts only if nothing rivals it. */
export function columnOfAxis(
  header: readonly string[],
  axis: Axis,
  below: readonly Row[],
  options: ReadOptions,
): number {
  const chosen = [options.xColumn, options.yColumn][axis];
  if (chosen !== undefined) return columnNamed(header, chosen);
  const headings = header.map((name, column) => ({ column, ...readHeading(name) }));
  const hasNumbers = ({ column }: { column: number }): boolean =>
    below.some(({ cells }) => /\d/.test(plain(cells[column] ?? "")));
  const named = headings
    // After lat_d and lat_m, lat_s is seconds.
    .filter(
      ({ column, side }) =>
        !(
          side?.axis === 1 &&
          headings[column - 1]?.part === "minutes" &&
          headings[column - 1].axes[0] === axis
        ),
    )
    .filter(({ axes }) => axes.length === 1 && axes[0] === axis)
    // After x or y, "m" is metres.
    .filter(
      ({ part, isPlanar, column }) =>
        !part ||
        part === "degrees" ||
        (isPlanar && /\bm\b/i.test(header[column].replace("_", " "))),
    );
  const candidates = named.some(hasNumbers) ? named.filter(hasNumbers) : named;
  const bare = candidates.filter(({ rest }) => rest === "");
  const geographic = bare.filter(({ isPlanar }) => !isPlanar);
  const qualified = candidates.filter(({ isPlanar, rest }) => !isPlanar && !rest.includes(" "));
  // Beside its degrees and minutes, a table often has the angle that they make.
  const best =
    geographic.find(({ part, packed }) => !part && !packed) ??
    geographic[0] ??
    bare[0] ??
    (qualified.length === 1 ? qualified[0] : undefined);
  return best?.column ?? -1;
}

/** Undefined if the row is not a header with geometry in it. `below` are the first rows under it. */
export function geometryColumns(
  header: readonly string[],
  below: readonly Row[],
  options: ReadOptions,
): GeometryColumns | undefined {
  const { xColumn, yColumn, wktColumn } = options;
  if (wktColumn !== undefined) {
    const wkt = columnNamed(header, wktColumn);
    return wkt < 0 ? undefined : { wkt };
  }
  const isChosen = xColumn !== undefined || yColumn !== undefined;
  const keys = isChosen ? [] : header.map(keyOf);
  const [named, likely] = WKT_NAMES.map((pattern) => keys.findIndex((key) => pattern.test(key)));
  if (named >= 0) return { wkt: named };
  const [x, y] = ([0, 1] as const).map((axis) => columnOfAxis(header, axis, below, options));
  if (x >= 0 && y >= 0 && x !== y) {
    const [first, second] = [x, y].map((column) => readHeading(header[column]).rest);
    if (isChosen || first === second) return { coordinates: [x, y] };
  }
  if (likely >= 0) return { wkt: likely };
  for (const [pair, name] of header.entries()) {
    const { axes, rest } = readHeading(name);
    const isPair = isChosen
      ? x === pair && y === pair
      : (axes.length === 2 && rest === "") || PAIR_NAME.test(keys[pair]);
    const value = isPair
      ? below.find(({ cells }) => !isBlank(cells[pair]))?.cells[pair]
      : undefined;
    if (value !== undefined && parsePair(value))
      return { pair, first: axes.length === 2 ? axes[0] : undefined };
  }
  return undefined;
}

/** The columns of minutes, seconds and hemisphere that go with a coordinate's own column. */
export function coordinateAt(
  column: number,
  axis: Axis,
  headings: readonly Heading[],
  rows: readonly Row[],
): Coordinate {
  const own = headings[column];
  const valuesOf = (other: number): Cell[] =>
    rows.map(({ cells }) => cells[other]).filter((cell) => !isBlank(cell));
  const isOfAxis = ({ axes }: Heading): boolean => axes.length === 1 && axes[0] === axis;
  // A column belongs by its name, as "Lat min" does, or by standing just after, as "Min" does.
  const following: number[] = [];
  for (let next = column + 1; headings[next]?.axes.length === 0 && following.length < 3; next++)
    following.push(next);
  const namesakes = [...headings.keys()].filter(
    (other) => other !== column && isOfAxis(headings[other]) && headings[other].rest === own.rest,
  );
  const partAt = (after: number, isPart: (heading: Heading) => boolean): number | undefined =>
    namesakes.find((other) => isPart(headings[other])) ??
    following.find(
      (other) => other === after + 1 && headings[other].rest === "" && isPart(headings[other]),
    );

  const parts = [column];
  const minutes = partAt(column, ({ part }) => part === "minutes");
  const isWhole = (cell: Cell = ""): boolean => {
    const angle = parseAngle(cell, String(cell).includes(",") ? "comma" : "point");
    return !angle || (angle.digits !== undefined && Number.isInteger(angle.value));
  };
  // "min" may also be a minimum, and the minutes may belong to another column of degrees.
  const hasRival = namesakes.some(
    (other) =>
      headings[other].part === "maximum" || (headings[other].part === "degrees" && !own.part),
  );
  if (
    minutes !== undefined &&
    !hasRival &&
    !own.isPlanar &&
    rows.every(({ cells }) => isBlank(cells[minutes]) || isWhole(cells[column]))
  ) {
    // After lat_d and lat_m, lat_s is seconds and not south.
    const seconds = partAt(
      minutes,
      ({ part, side }) => part === "seconds" || (side?.axis === 1 && side.sign < 0),
    );
    const holdsNumbers =
      seconds !== undefined && valuesOf(seconds).some((cell) => /\d/.test(String(cell)));
    parts.push(minutes, ...(holdsNumbers ? [seconds] : []));
  }

  const sidesIn = (other: number): (Side | undefined)[] =>
    valuesOf(other).map((cell) => sideOf(plain(cell).replace(/[°.\s]/g, "")));
  const last = Math.max(...parts);
  const sideColumn = [...headings.keys()]
    .filter((other) => {
      const { rest, side } = headings[other];
      const isNamed =
        rest === "" ||
        /\b(hem\w*|ns|ew|sn|we)\b/.test(rest) ||
        (isOfAxis(headings[other]) && /dir|ref|ind|card|\bh\b/.test(rest));
      const isBeside =
        other === last + 1 && /^(dir|direction|h|ref|indicator|cardinal)$/.test(rest);
      const isAnothers =
        own.rest !== "" && headings[other].axes.length > 0 && !rest.includes(own.rest);
      if (parts.includes(other) || isAnothers || !(isNamed || isBeside || side)) return false;
      const sides = sidesIn(other);
      // One slip of the pen is an error at its row, and must not make the column go unseen.
      return sides.filter((one) => one?.axis === axis).length * 2 >= Math.max(1, sides.length);
    })
    .sort((a, b) => Math.abs(a - last - 0.75) - Math.abs(b - last - 0.75))[0];
  const side = parts
    .slice(0, 2)
    .map((part) => headings[part].side)
    .find((one) => one?.axis === axis);
  return { parts, sideColumn, side: own.isPlanar ? undefined : side, packed: own.packed };
}
