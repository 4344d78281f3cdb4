import { GpError } from "../../base/errors.js";
import { enforceLimit, type Limits, MEGABYTE } from "../../base/limits.js";
import type { ByteRange } from "../../io/ranges.js";
import { type ByteSource, corrupt, truncated } from "../../io/source.js";
import { type BlockLayout, blockCount } from "../blocks.js";
import type { Directory } from "./directory.js";

export type SampleKind = "uint" | "int" | "float";

/** How the cells of one TIFF image are stored. */
export interface Image extends BlockLayout {
  bandCount: number;
  kind: SampleKind;
  bits: number;
  littleEndian: boolean;
  compression: number;
  predictor: number;
  isYCbCr: boolean;
  /** The bands stored together in a block: all of them, or 1. */
  interleaved: number;
  /** The length of a block's row before compression. */
  rowBytes: number;
  /** Where each block is, band after band unless interleaved. A sparse block has length 0. */
  ranges: ByteRange[];
}

export const UNCOMPRESSED = 1;
export const JPEG = 7;
const YCBCR = 6;
/** By SampleFormat. "Undefined" (4) is read as unsigned, as libtiff does. */
const KINDS: Record<number, SampleKind | undefined> = {
  1: "uint",
  2: "int",
  3: "float",
  4: "uint",
};

export function unsupported(
  source: Pick<ByteSource, "name">,
  what: string,
  cause?: unknown,
): GpError {
  return new GpError(
    "UNSUPPORTED_FORMAT",
    `${source.name} uses ${what}, which gp cannot read here. Save it as a COG with LZW, Deflate or ZSTD compression.`,
    { cause },
  );
}

async function readSampleType(
  directory: Directory,
  source: ByteSource,
): Promise<Pick<Image, "kind" | "bits">> {
  const [bits = 1, ...otherBits] = await directory.numbers("bitsPerSample");
  const [format = 1, ...otherFormats] = await directory.numbers("sampleFormat");
  if (otherBits.some((other) => other !== bits) || otherFormats.some((other) => other !== format)) {
    throw unsupported(source, "bands of different types");
  }
  const kind = KINDS[format];
  if (!kind) throw unsupported(source, "complex numbers");
  const isKnown =
    kind === "float" ? [16, 32, 64].includes(bits) : (bits >= 1 && bits <= 32) || bits === 64;
  if (!isKnown) throw unsupported(source, `${bits}-bit ${kind} cells`);
  return { kind, bits };
}

/** An uncompressed file is often one enormous strip. Any of its rows can be read alone. */
function splitLargeStrips(image: Image): Image {
  const { blockHeight, rowBytes, height } = image;
  if (blockHeight * rowBytes <= MEGABYTE) return image;
  let rows = Math.max(1, Math.floor(MEGABYTE / rowBytes));
  while (blockHeight < height && blockHeight % rows !== 0) rows--;
  const strips = blockCount(image);
  const ranges = image.ranges.flatMap(({ offset, length }, i) => {
    const stripRows = Math.min(blockHeight, height - (i % strips) * blockHeight);
    return Array.from({ length: Math.ceil(stripRows / rows) }, (_, piece) => {
      const start = piece * rows * rowBytes;
      // One byte is kept of a strip that is too short, so that it fails and does not pass as sparse.
      return {
        offset: offset + start,
        length: length && Math.max(1, Math.min(rows * rowBytes, length - start)),
      };
    });
  });
  return { ...image, blockHeight: rows, ranges };
}

function checkImage(image: Image, source: ByteSource): void {
  const { width, height, blockWidth, blockHeight, bandCount, predictor, bits } = image;
  if (
    ![width, height, blockWidth, blockHeight, bandCount].every(
      (size) => Number.isInteger(size) && size > 0,
    )
  ) {
    throw corrupt(source, "it does not say how large it is");
  }
  if (image.ranges.length !== (blockCount(image) * bandCount) / image.interleaved) {
    throw corrupt(source, "its list of blocks does not match its size");
  }
  const end = image.ranges.reduce(
    (furthest, { offset, length }) => Math.max(furthest, offset + length),
    0,
  );
  if (Number.isNaN(end)) throw corrupt(source, "it does not say how long its blocks are");
  if (end > (source.size ?? Infinity)) throw truncated(source, end);
  if (predictor > 3 || (predictor > 1 && ![8, 16, 32, 64].includes(bits))) {
    throw unsupported(source, `predictor ${predictor} on ${bits}-bit cells`);
  }
  if (image.isYCbCr && (image.compression !== JPEG || image.interleaved !== 3)) {
    throw unsupported(source, "YCbCr colour outside JPEG");
  }
}

export async function readImage(
  directory: Directory,
  source: ByteSource,
  limits?: Partial<Limits>,
): Promise<Image> {
  if ((await directory.number("fillOrder", 1)) !== 1)
    throw unsupported(source, "reversed bit order");
  const width = await directory.number("width", 0);
  const height = await directory.number("height", 0);
  const bandCount = await directory.number("samplesPerPixel", 1);
  const interleaved = (await directory.number("planarConfiguration", 1)) === 1 ? bandCount : 1;
  const sampleType = await readSampleType(directory, source);
  const isTiled = directory.has("tileWidth");
  const blockWidth = await directory.number("tileWidth", width);
  const compression = await directory.number("compression", UNCOMPRESSED);
  const offsets = await directory.numbers(
    directory.has("tileOffsets") ? "tileOffsets" : "stripOffsets",
  );
  const lengths = await directory.numbers(
    directory.has("tileOffsets") ? "tileByteCounts" : "stripByteCounts",
  );
  const stored: Image = {
    width,
    height,
    bandCount,
    blockWidth,
    blockHeight: isTiled
      ? await directory.number("tileHeight", 0)
      : Math.min(height, await directory.number("rowsPerStrip", height)),
    ...sampleType,
    littleEndian: directory.littleEndian,
    compression,
    predictor: compression === UNCOMPRESSED ? 1 : await directory.number("predictor", 1),
    isYCbCr: (await directory.number("photometric", 1)) === YCBCR,
    interleaved,
    rowBytes: Math.ceil((blockWidth * interleaved * sampleType.bits) / 8),
    ranges: offsets.map((offset, i) => ({ offset, length: lengths[i] })),
  };
  checkImage(stored, source);
  const image = compression === UNCOMPRESSED && !isTiled ? splitLargeStrips(stored) : stored;
  // Cells are widened to at least 32 bits when they are decoded.
  const blockBytes = image.blockHeight * Math.max(image.rowBytes, blockWidth * 4);
  enforceLimit(
    limits,
    "blockBytes",
    blockBytes,
    `The size in bytes of a block of ${source.name}`,
    "Save it as a tiled COG",
  );
  return image;
}
