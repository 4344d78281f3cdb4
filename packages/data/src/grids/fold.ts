/** Reads a window of a grid in slabs, and folds all the steps taken into one value for each cell. */
import type { ReadOptions } from "../options.js";
import type { Packing } from "./cf/packing.js";
import { combinations, countUp, productOf, stridesOf, type Variable } from "./dataset.js";
import type { Placement } from "./place/placement.js";

export type Reduction = NonNullable<ReadOptions["reduce"]>;

/** What is taken from one file. */
export interface Part {
  variable: Variable;
  placement: Placement;
  packing: Packing;
  /** The positions taken on each dimension besides x and y. */
  taken: ReadonlyMap<number, readonly number[]>;
}

/** Cells that are folded at a time. Each takes 12 bytes. */
const WINDOW_CELLS = 2 ** 23;
/** Cells that are read at a time, unless one chunk has more. */
const SLAB_CELLS = 2 ** 21;
const MAX_SLAB_CELLS = 2 ** 24;

/** Neighbouring positions in the file, and what each adds to a cell's place in the window. */
interface Run {
  start: number;
  offsets: Int32Array;
}

/** The file's column for each of the grid's from the west, and its row for each from the north. */
export function cellOrderOf(placement: Placement): {
  columns: readonly number[];
  rows: readonly number[];
} {
  if (placement.mesh)
    return { columns: countUp(placement.mesh.width), rows: countUp(placement.mesh.height) };
  return { columns: placement.x.indices, rows: placement.y.indices.toReversed() };
}

/** Whole chunks, since the libraries decode all of a chunk for any cell of it. */
function slabShape({ shape, chunks }: Variable, wanted: readonly (readonly number[])[]): number[] {
  const sizes = shape.map((size, d) => Math.min(chunks?.[d] ?? 1, size));
  const cells = (): number => productOf(sizes.map((size, d) => Math.min(size, wanted[d].length)));
  for (let d = 0; cells() > MAX_SLAB_CELLS; ) {
    if (sizes[d] > 1) sizes[d] = Math.ceil(sizes[d] / 2);
    else d++;
  }
  for (let d = sizes.length - 1; d >= 0; d--) {
    const others = cells() / Math.min(sizes[d], wanted[d].length);
    const fitting = Math.max(1, Math.floor(SLAB_CELLS / others / sizes[d])) * sizes[d];
    sizes[d] =
      fitting >= wanted[d].length && wanted[d].length * others <= SLAB_CELLS ? shape[d] : fitting;
  }
  return sizes;
}

function runsOf(positions: readonly number[], stride: number, size: number): Run[] {
  const order = countUp(positions.length).sort((a, b) => positions[a] - positions[b]);
  const runs: Run[] = [];
  for (let from = 0, to = 1; from < order.length; to++) {
    const next = positions[order[to]];
    if (next === positions[order[to - 1]] + 1 && next % size !== 0) continue;
    const offsets = Int32Array.from(order.slice(from, to), (i) => i * stride);
    runs.push({ start: positions[order[from]], offsets });
    from = to;
  }
  return runs;
}

class Totals {
  private readonly values: Float64Array;
  private readonly counts: Uint32Array;

  constructor(
    cells: number,
    private readonly reduction: Reduction,
  ) {
    const start = { min: Infinity, max: -Infinity, mean: 0, sum: 0 }[reduction];
    this.values = new Float64Array(cells).fill(start);
    this.counts = new Uint32Array(cells);
  }

  addSlab(cells: Float64Array, runs: readonly Run[]): void {
    const strides = stridesOf(runs.map(({ offsets }) => offsets.length));
    const descend = (d: number, from: number, to: number): void => {
      const { offsets } = runs[d];
      if (d === runs.length - 1) this.addRun(cells, from, to, offsets);
      else
        for (let i = 0; i < offsets.length; i++)
          descend(d + 1, from + i * strides[d], to + offsets[i]);
    };
    descend(0, 0, 0);
  }

  private addRun(cells: Float64Array, from: number, to: number, offsets: Int32Array): void {
    const { values, counts } = this;
    const [isMin, isMax] = [this.reduction === "min", this.reduction === "max"];
    for (let i = 0; i < offsets.length; i++) {
      const cell = cells[from + i];
      if (Number.isNaN(cell)) continue;
      const at = to + offsets[i];
      counts[at]++;
      if (isMin ? cell < values[at] : isMax && cell > values[at]) values[at] = cell;
      else if (!isMin && !isMax) values[at] += cell;
    }
  }

  finish(): Float64Array {
    const { values, counts } = this;
    const isMean = this.reduction === "mean";
    for (let i = 0; i < values.length; i++) {
      if (counts[i] === 0) values[i] = Number.NaN;
      else if (isMean) values[i] /= counts[i];
    }
    return values;
  }
}

export function cellsIn({ placement, taken }: Part): number {
  const { columns, rows } = cellOrderOf(placement);
  return productOf([columns, rows, ...taken.values()].map(({ length }) => length));
}

/** The folded grid as bands of whole rows, from the north. `onRead` is told of each slab's cells. */
export async function* foldRows(
  parts: readonly Part[],
  reduction: Reduction,
  onRead: (cells: number) => void = () => undefined,
): AsyncGenerator<Float64Array> {
  const grid = cellOrderOf(parts[0].placement);
  const [width, height] = [grid.columns.length, grid.rows.length];
  const rowsPerBand = Math.max(1, Math.floor(WINDOW_CELLS / width));
  let scratch = new Float64Array(0);
  for (let top = 0; top < height; top += rowsPerBand) {
    const totals = new Totals(width * Math.min(rowsPerBand, height - top), reduction);
    for (const { variable, placement, packing, taken } of parts) {
      const { columns, rows } = cellOrderOf(placement);
      const wanted = variable.shape.map(
        (_, d) =>
          taken.get(d) ?? (d === placement.columns ? columns : rows.slice(top, top + rowsPerBand)),
      );
      const sizes = slabShape(variable, wanted);
      const strideOn = (d: number): number =>
        d === placement.columns ? 1 : d === placement.rows ? width : 0;
      for (const runs of combinations(
        wanted.map((positions, d) => runsOf(positions, strideOn(d), sizes[d])),
      )) {
        const stored = await variable.read({
          start: runs.map(({ start }) => start),
          count: runs.map(({ offsets }) => offsets.length),
        });
        if (scratch.length < stored.length) scratch = new Float64Array(stored.length);
        scratch.set(stored);
        totals.addSlab(packing.unpack(scratch.subarray(0, stored.length)), runs);
        onRead(stored.length);
      }
    }
    yield totals.finish();
  }
}
