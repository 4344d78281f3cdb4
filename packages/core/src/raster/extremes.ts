/** The least and greatest of a block's cells, by the SIMD kernels. */
import { once } from "../base/collections.js";
import { kernelsWith } from "../base/kernels.js";
import type { Cells } from "./blocks.js";

/** So many cells stay in the processor's cache. */
const CHUNK = 4096;
/** The cells follow the results in the kernels' memory. */
const RESULT_BYTES = 32;

const scratch = once(() => {
  const kernels = kernelsWith(16 * CHUNK);
  const { buffer } = kernels.memory;
  return {
    single: { find: kernels.extremesOf32, memory: new Float32Array(buffer) },
    double: { find: kernels.extremesOf64, memory: new Float64Array(buffer) },
  };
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
  const isSingle = values instanceof Float32Array;
  const { find, memory } = scratch()[isSingle ? "single" : "double"];
  const first = RESULT_BYTES / values.BYTES_PER_ELEMENT;
  // A marker that float32 cannot hold is in no cell.
  const marker = isSingle && Math.fround(skipped) !== skipped ? Number.NaN : skipped;
  let [min, max] = [Infinity, -Infinity];
  for (let start = 0; start < values.length; start += CHUNK) {
    const count = Math.min(CHUNK, values.length - start);
    memory.set(values.subarray(start, start + count), first);
    if (count % first !== 0) memory.fill(Number.NaN, first + count, 2 * first + count);
    find(RESULT_BYTES, count, marker, low, high, 0);
    for (let lane = 0; lane < first / 2; lane++) {
      min = Math.min(min, memory[lane]);
      max = Math.max(max, memory[first / 2 + lane]);
    }
  }
  return [min, max];
}
