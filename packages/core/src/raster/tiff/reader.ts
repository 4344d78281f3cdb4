import { getOrCreate } from "../../base/collections.js";
import { GpError, messageOf } from "../../base/errors.js";

import { type ByteRange, readRanges } from "../../io/ranges.js";
import { type ByteSource, corrupt } from "../../io/source.js";
import {
  type Block,
  type BlockRequest,
  type BlockSource,
  blockCount,
  takeNext,
  windowOfBlock,
} from "../blocks.js";
import type { Filler } from "../cached-blocks.js";
import type { Codec } from "./codecs.js";
import type { Image } from "./image.js";
import { cellArrayOf, extractBand, readSamples, soleValueOf } from "./samples.js";

/** A block that shrinks by less than this is not checked for having one value. */
const UNIFORM_RATIO = 50;
const MAX_UNIFORM_BLOCKS = 8;
/** How far ahead other threads may decode. */
const PIECES_AHEAD = 6;

function areEqual(bytes: Uint8Array, others: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; i++) if (bytes[i] !== others[i]) return false;
  return true;
}

/** The raw blocks of one image in a TIFF file. */
export class TiffBlocks implements BlockSource {
  readonly width: number;
  readonly height: number;
  readonly blockWidth: number;
  readonly blockHeight: number;
  readonly bandCount: number;
  /** Empty sea is stored as the same bytes many times over, and need be decoded only once. */
  private readonly uniform: { key: string; input: Uint8Array; fills: number[] }[] = [];

  constructor(
    private readonly source: ByteSource,
    private readonly image: Image,
    private readonly codec: Codec,
    private readonly filled: Filler,
    /** What the cells of a sparse block hold, by band. Default 0. */
    private readonly sparseValues: readonly number[] = [],
  ) {
    this.width = image.width;
    this.height = image.height;
    this.blockWidth = image.blockWidth;
    this.blockHeight = image.blockHeight;
    this.bandCount = image.bandCount;
  }

  readonly fillOf = (index: number, band: number): number | undefined =>
    this.rangeOf(index, band).length > 0 ? undefined : (this.sparseValues[band] ?? 0);

  async *read({ indices, bands, signal, isFleeting }: BlockRequest): AsyncGenerator<Block[], void> {
    const { image } = this;
    const isInterleaved = image.interleaved > 1;
    // The bands that each stored piece of a block supplies.
    const pieces = isInterleaved ? [bands] : bands.map((band) => [band]);
    const ranges = indices.flatMap((index) => pieces.map(([band]) => this.rangeOf(index, band)));
    const stored = readRanges(this.source, ranges, signal);
    const allocate = (): Uint8Array => new Uint8Array(image.rowBytes * image.blockHeight);
    // Fresh memory costs as much as decoding, so blocks that are not kept share theirs.
    const scratch = new Map<number, Uint8Array>();
    const upcoming: Uint8Array[] = [];
    let taken = 0;
    const nextInput = async (): Promise<Uint8Array> => {
      for (; upcoming.length <= PIECES_AHEAD && taken < ranges.length; taken++) {
        const input = await takeNext(stored);
        const isKnown =
          input.length === 0 || this.uniform.some((other) => other.input.length === input.length);
        if (upcoming.push(input) > 1 && !isKnown) this.codec.expect?.(input);
      }
      return upcoming.shift() as Uint8Array;
    };
    try {
      for (const index of indices) {
        const blocks: Block[] = [];
        for (const [i, piece] of pieces.entries()) {
          const makeOutput = isFleeting?.(index)
            ? (): Uint8Array => getOrCreate(scratch, i, allocate)
            : allocate;
          blocks.push(...(await this.blocksOf(await nextInput(), index, piece, makeOutput)));
        }
        yield blocks;
      }
    } finally {
      await stored.return();
    }
  }

  private rangeOf(index: number, band: number): ByteRange {
    const { image } = this;
    return image.ranges[image.interleaved > 1 ? index : band * blockCount(image) + index];
  }

  private blockOf(fill: number): Block {
    return this.filled(new (cellArrayOf(this.image))(0), fill);
  }

  private async blocksOf(
    input: Uint8Array,
    index: number,
    bands: readonly number[],
    makeOutput: () => Uint8Array,
  ): Promise<Block[]> {
    const { image, uniform } = this;
    if (input.length === 0) return bands.map((band) => this.blockOf(this.sparseValues[band] ?? 0));
    if (input.length * UNIFORM_RATIO > image.rowBytes * image.blockHeight)
      return this.decode(input, index, bands, makeOutput);
    const key = `${input.length} ${windowOfBlock(image, index).height} ${bands}`;
    const known = uniform.find((other) => other.key === key && areEqual(other.input, input));
    if (known) return known.fills.map((fill) => this.blockOf(fill));
    const decoded = await this.decode(input, index, bands, makeOutput);
    const fills = uniform.length < MAX_UNIFORM_BLOCKS ? decoded.map(soleValueOf) : [undefined];
    if (!fills.every((fill) => fill !== undefined)) return decoded;
    uniform.push({ key, input: input.slice(), fills });
    return fills.map((fill) => this.blockOf(fill));
  }

  private async decode(
    input: Uint8Array,
    index: number,
    bands: readonly number[],
    makeOutput: () => Uint8Array,
  ): Promise<Block[]> {
    const { image } = this;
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
        const values = extractBand(samples, image.interleaved > 1 ? band : 0, image);
        if (mask) for (let i = 0; i < mask.length; i++) if (mask[i] === 0) values[i] = Number.NaN;
        return { values, noData: Number.NaN };
      });
    } catch (cause) {
      if (cause instanceof GpError) throw cause;
      throw corrupt(this.source, `block ${index} cannot be decoded (${messageOf(cause)})`, cause);
    }
  }
}
