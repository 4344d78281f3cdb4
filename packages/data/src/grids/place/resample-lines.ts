/** Puts a grid whose rows or columns are unevenly spaced on an even one. */
import type { ReadOptions } from "../../options.js";
import type { Line } from "./line.js";

export type Resampling = NonNullable<ReadOptions["resample"]>;

/** An even grid. `west` and `north` are its outer edges. */
export interface Frame {
  width: number;
  height: number;
  west: number;
  north: number;
  cellWidth: number;
  cellHeight: number;
}

export interface Resampled {
  frame: Frame;
  /** Whole rows, from the north. */
  rows: Iterable<Float64Array>;
}

/** New cells are as small as the smallest old one, up to this many for each. */
const MAX_REFINEMENT = 8;

/** The old cells that one new cell draws on, along one axis. `own` holds its centre, or is -1. */
interface Taps {
  own: number;
  weights: [cell: number, weight: number][];
}

/** The number and size of the even cells that span a line. */
function evenCellsOf({ lower, upper, step }: Line): [count: number, size: number] {
  if (step) return [lower.length, step];
  const length = (upper.at(-1) as number) - lower[0];
  const smallest = lower.reduce((least, edge, i) => Math.min(least, upper[i] - edge), Infinity);
  const count = Math.min(Math.ceil(length / smallest - 1e-6), MAX_REFINEMENT * lower.length);
  return [count, length / count];
}

export function frameOf(x: Line, y: Line): Frame {
  const [[width, cellWidth], [height, cellHeight]] = [evenCellsOf(x), evenCellsOf(y)];
  return {
    width,
    height,
    cellWidth,
    cellHeight,
    west: x.lower[0],
    north: y.upper.at(-1) as number,
  };
}

function tapsAlong(line: Line, method: Resampling): Taps[] {
  const { centres, lower, upper } = line;
  const [count, size] = evenCellsOf(line);
  let first = 0;
  return Array.from({ length: count }, (_, i): Taps => {
    if (line.step) return { own: i, weights: [[i, 1]] };
    const [from, middle, to] = [0, 0.5, 1].map((share) => lower[0] + (i + share) * size);
    while (upper[first] <= from) first++;
    const overlaps: Taps["weights"] = [];
    for (let cell = first; lower[cell] < to; cell++)
      overlaps.push([
        cell,
        Math.max(0, Math.min(to, upper[cell]) - Math.max(from, lower[cell])) / size,
      ]);
    const own = overlaps.find(([cell]) => lower[cell] <= middle && middle < upper[cell])?.[0] ?? -1;
    if (method === "average" || own < 0) return { own, weights: overlaps };
    const other = own + (middle < centres[own] ? -1 : 1);
    const share =
      method === "bilinear" ? (middle - centres[own]) / (centres[other] - centres[own]) : 0;
    return {
      own,
      weights:
        share > 0
          ? [
              [own, 1 - share],
              [other, share],
            ]
          : [[own, 1]],
    };
  });
}

/** `cells` are the old grid's, from the north-west. A cell is missing if the old one at its centre is. */
export function resampleLines(
  cells: Float64Array,
  x: Line,
  y: Line,
  method: Resampling,
): Resampled {
  const [width, height] = [x.centres.length, y.centres.length];
  const cellAt = (column: number, row: number): number =>
    cells[(height - 1 - row) * width + column];
  const columns = tapsAlong(x, method);
  const blend = (across: Taps, down: Taps): number => {
    if (across.own < 0 || down.own < 0) return Number.NaN;
    const own = cellAt(across.own, down.own);
    if (method === "nearest" || Number.isNaN(own)) return own;
    let [sum, total] = [0, 0];
    for (const [row, rowWeight] of down.weights)
      for (const [column, weight] of across.weights) {
        const value = cellAt(column, row);
        if (Number.isNaN(value)) continue;
        sum += value * weight * rowWeight;
        total += weight * rowWeight;
      }
    return sum / total;
  };
  function* rows(): Generator<Float64Array> {
    for (const down of tapsAlong(y, method).reverse())
      yield Float64Array.from(columns, (across) => blend(across, down));
  }
  return { frame: frameOf(x, y), rows: rows() };
}
