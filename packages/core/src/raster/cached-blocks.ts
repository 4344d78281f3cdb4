import { MEGABYTE } from "../base/limits.js";
import { ByteCache } from "../io/cache.js";
import {
  type Block,
  type BlockLayout,
  type BlockRequest,
  type BlockSource,
  type Cells,
  takeNext,
} from "./blocks.js";

export type BlockCache = ByteCache<Block>;

/** Stands for the key and the objects around a block's cells. */
const ENTRY_OVERHEAD_BYTES = 256;

export const DEFAULT_CACHE_BYTES: number = 128 * MEGABYTE;

export function createBlockCache(cacheBytes: number = DEFAULT_CACHE_BYTES): BlockCache {
  return new ByteCache(cacheBytes);
}

/** The same blocks, decoded only when the cache lacks them. */
export function cachedBlocks(source: BlockSource, cache: BlockCache): BlockSource {
  const prefix = cache.newPrefix();
  const keyOf = (index: number, band: number): string => `${prefix}${index}:${band}`;

  async function* read(request: BlockRequest): AsyncGenerator<Block[], void> {
    const { indices, bands, isFleeting } = request;
    // Held from the start, so that this read cannot evict what it has yet to give out.
    const held = new Map<number, Block[]>();
    for (const index of indices) {
      const found = bands.flatMap((band) => cache.get(keyOf(index, band)) ?? []);
      if (found.length === bands.length) held.set(index, found);
    }
    const decoded = source.read({
      ...request,
      indices: indices.filter((index) => !held.has(index)),
    });
    try {
      for (const index of indices) {
        const blocks = held.get(index) ?? (await takeNext(decoded));
        if (!held.delete(index) && !isFleeting?.(index)) {
          blocks.forEach((block, i) => {
            cache.set(
              keyOf(index, bands[i]),
              block,
              (block.fill === undefined ? block.values.buffer.byteLength : 0) +
                ENTRY_OVERHEAD_BYTES,
            );
          });
        }
        yield blocks;
      }
    } finally {
      await decoded.return();
    }
  }

  const { width, height, blockWidth, blockHeight, bandCount, fillOf } = source;
  return { width, height, blockWidth, blockHeight, bandCount, read, fillOf };
}

/** Gives a block of one value, whose cells are of the same type as `like`. */
export type Filler = (like: Cells, fill: number) => Block;

/** The cells of such blocks are shared by all rasters that have the cache. */
export function fillerOf({ blockWidth, blockHeight }: BlockLayout, cache: BlockCache): Filler {
  const length = blockWidth * blockHeight;
  return (like, fill) => {
    const key = `fill ${like.BYTES_PER_ELEMENT} ${length} ${fill}`;
    const held = cache.get(key);
    if (held) return held;
    const values = new (like instanceof Float32Array ? Float32Array : Float64Array)(length);
    values[0] = fill;
    // Doubling copies whole stretches of memory, where `fill` stores cell by cell.
    for (let done = 1; fill !== 0 && done < length; done *= 2) values.copyWithin(done, 0, done);
    const block = { values, noData: Number.NaN, fill };
    cache.set(key, block, values.byteLength + ENTRY_OVERHEAD_BYTES);
    return block;
  };
}
