/** The least and greatest of a block's cells. Float32 goes to the SIMD kernel. */
import { once } from "../base/collections.js";
import { kernelsWith } from "../base/kernels.js";
import type { Cells } from "./blocks.js";

/** So many cells stay in the processor's cache. */
const CHUNK = 4096;
/** Where the cells go in the kernels' memory, in words of 4 bytes, after the results. */
const CELLS = 8;

const scratch = once(() => {
  const kernels = kernelsWith(8 * CHUNK);
  return { kernels, floats: new Float32Array(kernels.memory.buffer) };
});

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
  let [min, max] = [Infinity, -Infinity];
  if (values instanceof Float64Array) {
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if ((value >= min && value <= max) || value === skipped || value <= low || value >= high)
        continue;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    return [min, max];
  }
  const { kernels, floats } = scratch();
  // A marker that float32 cannot hold is in no cell.
  const marker = Math.fround(skipped) === skipped ? skipped : Number.NaN;
  for (let start = 0; start < values.length; start += CHUNK) {
    const count = Math.min(CHUNK, values.length - start);
    floats.set(values.subarray(start, start + count), CELLS);
    if (count % 8 !== 0) floats.fill(Number.NaN, CELLS + count, CELLS + count + 8);
    kernels.extremesOfCells(4 * CELLS, count, marker, low, high, 0);
    min = Math.min(min, floats[0], floats[1], floats[2], floats[3]);
    max = Math.max(max, floats[4], floats[5], floats[6], floats[7]);
  }
  return [min, max];
}
