/** The cells along x or y, put in rising order. Longitudes are freed of their seam. */
import { GpError } from "@gp/core";
import { modulo } from "../cf/calendar.js";
import { countUp } from "../dataset.js";
import { evenSpacing, roundingOf } from "./spacing.js";

export interface Line {
  /** Each cell's position in the file. */
  indices: number[];
  centres: Float64Array;
  lower: Float64Array;
  upper: Float64Array;
  /** Set if the cells are evenly spaced. */
  step?: number;
}

export interface LineInput {
  /** For messages, as `"lat" in sst.nc`. */
  name: string;
  kind: "longitude" | "latitude" | "length";
  values: Float64Array;
  /** The two ends of each cell in turn. */
  bounds?: Float64Array;
  /** The centres to keep. Longitudes run eastward from the first. */
  range?: readonly [number, number];
  warn(message: string): void;
}

/** In cells: longitudes this close to a turn apart are one meridian. */
const SEAM_TOLERANCE = 0.1;
/** A gap this many times wider than those beside it lies between cells, and is no part of them. */
const HOLE = 10;

/** Among tiles, this only leaves one out. */
export class NoCellsInRange extends GpError {}

interface Cell {
  index: number;
  centre: number;
}

/** The same direction, within ±180°. */
export const turned = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

function unusable({ name }: LineInput, cause: string): GpError {
  return new GpError(
    "UNSUPPORTED_FORMAT",
    `${name} ${cause}, so its cells cannot be placed. Correct the coordinate, or export the grid as a GeoTIFF.`,
  );
}

/** Cells from west to east, without those that repeat a meridian, from the grid's widest gap on. */
function aroundTheEarth(sorted: Cell[], narrowest: number): Cell[] {
  const [{ centre: west }] = sorted;
  const cells = sorted.filter(({ centre }) => centre < west + 360 - narrowest * SEAM_TOLERANCE);
  const gapBefore = (i: number): number =>
    i === 0 ? west + 360 - (cells.at(-1) as Cell).centre : cells[i].centre - cells[i - 1].centre;
  const widest = cells.reduce((best, _, i) => (gapBefore(i) > gapBefore(best) ? i : best), 0);
  if (gapBefore(widest) <= 1.5 * gapBefore(0)) return cells;
  const moved = cells
    .slice(0, widest)
    .map(({ index, centre }) => ({ index, centre: centre + 360 }));
  return [...cells.slice(widest), ...moved];
}

function cellsOf(input: LineInput): { cells: Cell[]; rounding: number } {
  const { values, kind, range } = input;
  if (values.length === 0) throw unusable(input, "is empty");
  if (values.some(Number.isNaN)) throw unusable(input, "has missing values");
  const sorted = Array.from(values, (centre, index) => ({ index, centre })).sort(
    (a, b) => a.centre - b.centre,
  );
  const narrowest = sorted.reduce(
    (least, { centre }, i) => (i > 0 ? Math.min(least, centre - sorted[i - 1].centre) : least),
    kind === "length" ? Infinity : 360,
  );
  if (narrowest === 0) throw unusable(input, "has the same value twice");
  const rounding = roundingOf(values, narrowest);
  const all = kind === "longitude" ? aroundTheEarth(sorted, narrowest) : sorted;
  if (!range) return { cells: all, rounding };

  const slack = Math.min(rounding, narrowest / 100);
  const isWrapped = kind === "longitude" && range.every(Number.isFinite);
  const from = (isWrapped ? range[0] : Math.min(...range)) - slack;
  const to = (isWrapped && range[1] < range[0] ? range[1] + 360 : Math.max(...range)) + slack;
  const cells = all
    .map(({ index, centre }) => ({
      index,
      centre: isWrapped ? from + modulo(centre - from, 360) : values[index],
    }))
    .filter(({ centre }) => centre >= from && centre <= to)
    .sort((a, b) => a.centre - b.centre);
  if (cells.length > 0) return { cells, rounding };
  const [least, most] = [sorted[0], sorted.at(-1) as Cell].map(({ centre }) =>
    Number(centre.toPrecision(7)),
  );
  throw new NoCellsInRange(
    "INVALID_ARGUMENT",
    `${input.name} has no cells in that range. Give \`select\` one within ${least}..${most}.`,
  );
}

type Edges = Pick<Line, "lower" | "upper">;

/** Halfway to each neighbour. */
function edgesBetween(centres: Float64Array): Edges {
  const gapAfter = (i: number): number => centres[i + 1] - centres[i];
  const reach = (own: number, behind: number, ahead: number): number =>
    (Number.isNaN(own) || own > HOLE * Math.max(behind, ahead) ? behind : own) / 2;
  return {
    lower: centres.map(
      (centre, i) => centre - reach(gapAfter(i - 1), gapAfter(i), gapAfter(i - 2)),
    ),
    upper: centres.map(
      (centre, i) => centre + reach(gapAfter(i), gapAfter(i - 1), gapAfter(i + 1)),
    ),
  };
}

/** Undefined if the file has no bounds, or ones that do not hold their cells. */
function statedEdges(input: LineInput, cells: readonly Cell[], slack: number): Edges | undefined {
  const { bounds, values, kind, name } = input;
  if (!bounds) return undefined;
  const [lower, upper] = [Math.min, Math.max].map((pick) =>
    Float64Array.from(cells, ({ index, centre }) => {
      const ends = [0, 1].map((end) => bounds[2 * index + end] - values[index]);
      return centre + pick(...(kind === "longitude" ? ends.map(turned) : ends));
    }),
  );
  const holds = ({ centre }: Cell, i: number): boolean =>
    lower[i] < upper[i] && lower[i] <= centre + slack && upper[i] >= centre - slack;
  if (cells.every(holds)) return { lower, upper };
  input.warn(`The bounds of ${name} do not hold their cells, and were ignored.`);
  return undefined;
}

function evenLine(indices: number[], first: number, step: number): Line {
  const along = (offset: number): Float64Array =>
    Float64Array.from(indices, (_, i) => first + (i + offset) * step);
  return { indices, centres: along(0), lower: along(-0.5), upper: along(0.5), step };
}

/** The line that stated edges make, if they are even. A cell on a pole may stop there. */
function evenByEdges(line: Line, kind: LineInput["kind"], rounding: number): Line | undefined {
  const { indices, centres, lower, upper } = line;
  const last = centres.length - 1;
  const edges = Float64Array.from([...lower, upper[last]]);
  if (kind === "latitude" && last > 1) {
    const step = centres[1] - centres[0];
    if (edges[0] <= -90 + rounding) edges[0] = Math.min(edges[0], edges[1] - step);
    if (edges[last + 1] >= 90 - rounding)
      edges[last + 1] = Math.max(edges[last + 1], edges[last] + step);
  }
  const spacing = evenSpacing(edges, rounding);
  if (!spacing) return undefined;
  const slack = Math.max(2 * rounding, spacing.step / 100);
  const isJoined = countUp(last).every((i) => Math.abs(upper[i] - lower[i + 1]) <= slack);
  return isJoined ? evenLine(indices, spacing.first + spacing.step / 2, spacing.step) : undefined;
}

/** A whole turn starts at 180° west, and any other grid starts within ±180°. */
function withUsualLongitudes(line: Line): Line {
  const { indices, centres, lower, upper, step } = line;
  const last = indices.length - 1;
  if (step && Math.abs(indices.length * step - 360) <= step * SEAM_TOLERANCE) {
    const exact = 360 / indices.length;
    const skipped = Math.ceil((-180 - centres[0]) / exact - 1e-6);
    const start = modulo(skipped, indices.length);
    return evenLine(
      [...indices.slice(start), ...indices.slice(0, start)],
      centres[0] + skipped * exact,
      exact,
    );
  }
  // Where the two ends overlap, each takes half, and the line is no longer even.
  const overlap = Math.max(0, upper[last] - lower[0] - 360);
  const shift = -360 * Math.floor((centres[0] + 180) / 360);
  const moved = (values: Float64Array, at = 0, by = 0): Float64Array =>
    values.map((value, i) => value + shift + (i === at ? by : 0));
  return {
    indices,
    centres: moved(centres),
    lower: moved(lower, 0, overlap / 2),
    upper: moved(upper, last, -overlap / 2),
    step: overlap > 0 ? undefined : step,
  };
}

export function lineOf(input: LineInput): Line {
  const { kind, bounds } = input;
  const { cells, rounding } = cellsOf(input);
  const indices = cells.map(({ index }) => index);
  const centres = Float64Array.from(cells, ({ centre }) => centre);
  const stated = statedEdges(input, cells, 2 * rounding);
  if (!stated && cells.length === 1)
    throw input.range
      ? new GpError(
          "INVALID_ARGUMENT",
          `${input.name} has only one cell in that range. Give \`select\` a wider one.`,
        )
      : unusable(input, "has one value and no bounds");
  const given: Line = { indices, centres, ...(stated ?? edgesBetween(centres)) };
  let line: Line | undefined;
  if (stated && bounds) {
    const ofBounds = roundingOf(bounds, stated.upper[0] - stated.lower[0]);
    line = evenByEdges(given, kind, Math.max(rounding, ofBounds));
  } else {
    const spacing = evenSpacing(centres, rounding);
    line = spacing && evenLine(indices, spacing.first, spacing.step);
  }
  if (kind === "longitude") return withUsualLongitudes(line ?? given);
  if (line || kind === "length") return line ?? given;
  const onEarth = (edge: number): number => Math.max(-90, Math.min(90, edge));
  return { ...given, lower: given.lower.map(onEarth), upper: given.upper.map(onEarth) };
}

/** The line in another unit. */
export function scaled({ indices, centres, lower, upper, step }: Line, factor: number): Line {
  const times = (values: Float64Array): Float64Array => values.map((value) => value * factor);
  return {
    indices,
    centres: times(centres),
    lower: times(lower),
    upper: times(upper),
    step: step && step * factor,
  };
}
