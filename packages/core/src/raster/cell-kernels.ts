/** Hands cells to the SIMD kernels that add them up and find their extremes. */
import { once } from "../base/collections.js";
import { type Kernels, kernelsWith } from "../base/kernels.js";
import { type Cells, CHUNK, type RunTotals } from "./blocks.js";

/** Where things go in the kernels' memory, in bytes. */
const [RESULTS, COUNT] = [0, 32];
export const CELLS = 64;
export const RUN_ENDS: number = CELLS + 8 * CHUNK + 64;

export const scratch: () => {
  kernels: Kernels;
  floats: Float32Array;
  doubles: Float64Array;
  words: Int32Array;
} = once(() => {
  const kernels = kernelsWith(2 * RUN_ENDS);
  const { buffer } = kernels.memory;
  return {
    kernels,
    floats: new Float32Array(buffer),
    doubles: new Float64Array(buffer),
    words: new Int32Array(buffer),
  };
});

/** A marker that the cells' type cannot hold is in no cell. */
export function markerIn(cells: Cells, noData: number): number {
  return cells instanceof Float32Array && Math.fround(noData) !== noData ? Number.NaN : noData;
}

/** Copies in at most a chunk of cells, and pads them. */
function load(cells: Cells, memory: Cells): void {
  const first = CELLS / cells.BYTES_PER_ELEMENT;
  memory.set(cells, first);
  for (let i = 0; i < 8; i++) memory[first + cells.length + i] = Number.NaN;
}

/** Of at most a chunk of cells, which then stay at `CELLS`. */
export function addUpRun(cells: Float32Array, noData: number, totals: RunTotals): RunTotals {
  const { kernels, floats, words } = scratch();
  load(cells, floats);
  totals.sum = kernels.sumCells(CELLS, cells.length, markerIn(cells, noData), RESULTS);
  totals.present = words[COUNT / 4];
  totals.min = Math.min(floats[0], floats[1], floats[2], floats[3]);
  totals.max = Math.max(floats[4], floats[5], floats[6], floats[7]);
  return totals;
}

export function addUpChunks(values: Float32Array, noData: number): RunTotals[] {
  return Array.from({ length: Math.ceil(values.length / CHUNK) }, (_, i) =>
    addUpRun(values.subarray(i * CHUNK, (i + 1) * CHUNK), noData, {
      present: 0,
      sum: 0,
      min: 0,
      max: 0,
    }),
  );
}

/**
 * Passes over NaN, `skipped`, and cells at or beyond `low` and `high`. With no cell left, the least
 * is Infinity and the greatest -Infinity.
 */
export function extremesOf(
  values: Cells,
  skipped: number,
  low: number = Number.NaN,
  high: number = Number.NaN,
): [min: number, max: number] {
  const { kernels, floats, doubles } = scratch();
  const [find, memory] =
    values instanceof Float32Array
      ? [kernels.extremesOf32, floats]
      : [kernels.extremesOf64, doubles];
  const lanes = 16 / values.BYTES_PER_ELEMENT;
  let [min, max] = [Infinity, -Infinity];
  for (let start = 0; start < values.length; start += CHUNK) {
    const cells = values.subarray(start, start + CHUNK);
    load(cells, memory);
    find(CELLS, cells.length, markerIn(values, skipped), low, high, RESULTS);
    for (let lane = 0; lane < lanes; lane++) {
      min = Math.min(min, memory[lane]);
      max = Math.max(max, memory[lanes + lane]);
    }
  }
  return [min, max];
}
