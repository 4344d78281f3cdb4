import { getOrCreate } from "../../base/collections.js";
import { GpError, messageOf } from "../../base/errors.js";
import { readRanges } from "../../io/ranges.js";
import { type ByteSource, corrupt } from "../../io/source.js";
import {
  type Block,
  type BlockRequest,
  type BlockSource,
  blockCount,
  readWindow,
  takeNext,
  windowOfBlock,
} from "../blocks.js";
import { type BandMeaning, extractBand, sparseBlock } from "./bands.js";
import type { Codec } from "./codecs.js";
import type { Image } from "./image.js";
import { readSamples } from "./samples.js";

/** The blocks of one image in a TIFF file. */
export class TiffBlocks implements BlockSource {
  readonly width: number;
  readonly height: number;
  readonly blockWidth: number;
  readonly blockHeight: number;
  readonly bandCount: number;
  private readonly sparseBlocks = new Map<number, Block>();

  constructor(
    private readonly source: ByteSource,
    private readonly image: Image,
    private readonly codec: Codec,
    private readonly meanings: readonly BandMeaning[],
    /** A one-band image that is 0 where cells are missing. */
    private readonly mask?: BlockSource,
  ) {
    this.width = image.width;
    this.height = image.height;
    this.blockWidth = image.blockWidth;
    this.blockHeight = image.blockHeight;
    this.bandCount = image.bandCount;
  }

  async *read({ indices, bands, signal, isFleeting }: BlockRequest): AsyncGenerator<Block[], void> {
    const { image } = this;
    const isInterleaved = image.interleaved > 1;
    // The bands that each stored piece of a block supplies.
    const pieces = isInterleaved ? [bands] : bands.map((band) => [band]);
    const ranges = indices.flatMap((index) =>
      pieces.map(
        ([band]) => image.ranges[isInterleaved ? index : band * blockCount(image) + index],
      ),
    );
    const stored = readRanges(this.source, ranges, signal);
    const allocate = (): Uint8Array => new Uint8Array(image.rowBytes * image.blockHeight);
    // Fresh memory costs as much as decoding, so blocks that are not kept share theirs.
    const scratch = new Map<number, Uint8Array>();
    try {
      for (const index of indices) {
        const blocks: Block[] = [];
        for (const [i, piece] of pieces.entries()) {
          const makeOutput = isFleeting?.(index)
            ? (): Uint8Array => getOrCreate(scratch, i, allocate)
            : allocate;
          blocks.push(...(await this.decode(await takeNext(stored), index, piece, makeOutput)));
        }
        yield this.mask ? await this.applyMask(this.mask, blocks, index, signal) : blocks;
      }
    } finally {
      await stored.return();
    }
  }

  private async decode(
    input: Uint8Array,
    index: number,
    bands: readonly number[],
    makeOutput: () => Uint8Array,
  ): Promise<Block[]> {
    const { image, meanings } = this;
    if (input.length === 0) {
      return bands.map((band) =>
        getOrCreate(this.sparseBlocks, band, () => sparseBlock(image, meanings[band])),
      );
    }
    try {
      const rows = windowOfBlock(image, index).height;
      const { bytes, mask, ...decoded } = await this.codec(input, makeOutput);
      const isWhole = bytes && bytes.length >= rows * image.rowBytes;
      const samples = isWhole
        ? readSamples(bytes.subarray(0, rows * image.rowBytes), image)
        : decoded.samples;
      if (!samples || samples.length < rows * image.blockWidth * image.interleaved) {
        throw new Error("it holds too few cells");
      }
      return bands.map((band) => {
        const block = extractBand(samples, image.interleaved > 1 ? band : 0, image, meanings[band]);
        if (mask)
          for (let i = 0; i < mask.length; i++) if (mask[i] === 0) block.values[i] = Number.NaN;
        return block;
      });
    } catch (cause) {
      if (cause instanceof GpError) throw cause;
      throw corrupt(this.source, `block ${index} cannot be decoded (${messageOf(cause)})`, cause);
    }
  }

  private async applyMask(
    mask: BlockSource,
    blocks: Block[],
    index: number,
    signal?: AbortSignal,
  ): Promise<Block[]> {
    const window = { ...windowOfBlock(this, index), width: this.blockWidth };
    const [validity] = await readWindow(mask, [0], window, signal);
    return blocks.map((block) => {
      // Sparse blocks are shared, so they must not change.
      const values = block.values.slice();
      for (let i = 0; i < validity.length; i++) if (validity[i] === 0) values[i] = Number.NaN;
      return { values, noData: block.noData };
    });
  }
}
