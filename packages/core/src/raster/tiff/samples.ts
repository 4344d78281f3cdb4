/** From a block's decompressed bytes to numbers. Like Node, it assumes a little-endian machine. */
import type { Block, Cells } from "../blocks.js";
import type { Image } from "./image.js";

function swapBytes(bytes: Uint8Array, size: number): void {
  for (let start = 0; start + size <= bytes.length; start += size) {
    for (let low = start, high = start + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

/** Each sample was stored as its difference from the same band's one to the left. */
function addUpRows(
  samples: Uint8Array | Uint16Array | Uint32Array,
  rowLength: number,
  stride: number,
): void {
  for (let start = 0; start < samples.length; start += rowLength) {
    for (let i = start + stride; i < start + rowLength; i++) samples[i] += samples[i - stride];
  }
}

function undoIntegerPredictor(bytes: Uint8Array, { bits, blockWidth, interleaved }: Image): void {
  const { buffer, byteOffset } = bytes;
  const rowLength = blockWidth * interleaved;
  const count = (bytes.length * 8) / bits;
  if (bits === 8) addUpRows(bytes, rowLength, interleaved);
  else if (bits === 16)
    addUpRows(new Uint16Array(buffer, byteOffset, count), rowLength, interleaved);
  else if (bits === 32)
    addUpRows(new Uint32Array(buffer, byteOffset, count), rowLength, interleaved);
  else {
    const wide = new BigUint64Array(buffer, byteOffset, count);
    for (let i = 0; i < count; i++)
      if (i % rowLength >= interleaved) wide[i] += wide[i - interleaved];
  }
}

/** Each row holds the first bytes of all its samples, then the second bytes, and so on. */
function undoFloatPredictor(bytes: Uint8Array, { bits, rowBytes, interleaved }: Image): void {
  addUpRows(bytes, rowBytes, interleaved);
  const size = bits / 8;
  const count = rowBytes / size;
  const planes = new Uint8Array(rowBytes);
  for (let start = 0; start < bytes.length; start += rowBytes) {
    planes.set(bytes.subarray(start, start + rowBytes));
    for (let plane = 0; plane < size; plane++) {
      for (let i = 0, to = start + size - 1 - plane; i < count; i++, to += size)
        bytes[to] = planes[plane * count + i];
    }
  }
}

/** Samples of any width, most significant bit first. Each row starts on a new byte. */
function unpackBits(
  bytes: Uint8Array,
  { bits, kind, rowBytes, blockWidth, interleaved }: Image,
): Float64Array {
  const rowLength = blockWidth * interleaved;
  const samples = new Float64Array((bytes.length / rowBytes) * rowLength);
  const range = 2 ** bits;
  for (let start = 0, to = 0; start < bytes.length; start += rowBytes) {
    for (let i = 0, bit = 0; i < rowLength; i++) {
      let value = 0;
      for (const end = bit + bits; bit < end; bit++) {
        value = value * 2 + ((bytes[start + (bit >>> 3)] >> (7 - (bit & 7))) & 1);
      }
      samples[to++] = kind === "int" && value >= range / 2 ? value - range : value;
    }
  }
  return samples;
}

function halfToNumber(half: number): number {
  const sign = half & 0x8000 ? -1 : 1;
  const exponent = (half >> 10) & 0x1f;
  const fraction = half & 0x3ff;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : Number.NaN;
  return exponent === 0
    ? sign * fraction * 2 ** -24
    : sign * (0x400 + fraction) * 2 ** (exponent - 25);
}

function viewSamples(bytes: Uint8Array, image: Image): ArrayLike<number> {
  const range = [bytes.buffer, bytes.byteOffset, (bytes.length * 8) / image.bits] as const;
  switch (`${image.kind}${image.bits}`) {
    case "uint8":
      return bytes;
    case "int8":
      return new Int8Array(...range);
    case "uint16":
      return new Uint16Array(...range);
    case "int16":
      return new Int16Array(...range);
    case "uint32":
      return new Uint32Array(...range);
    case "int32":
      return new Int32Array(...range);
    case "uint64":
      return Float64Array.from(new BigUint64Array(...range), Number);
    case "int64":
      return Float64Array.from(new BigInt64Array(...range), Number);
    case "float16":
      return Float32Array.from(new Uint16Array(...range), halfToNumber);
    case "float32":
      return new Float32Array(...range);
    case "float64":
      return new Float64Array(...range);
    default:
      return unpackBits(bytes, image);
  }
}

/** The samples in whole rows of decompressed bytes, which it changes in place. */
export function readSamples(stored: Uint8Array, image: Image): ArrayLike<number> {
  const bytes = stored.byteOffset % 8 === 0 ? stored : new Uint8Array(stored);
  if (image.predictor === 3) undoFloatPredictor(bytes, image);
  else {
    if (!image.littleEndian && [16, 24, 32, 64].includes(image.bits))
      swapBytes(bytes, image.bits / 8);
    if (image.predictor === 2) undoIntegerPredictor(bytes, image);
  }
  return viewSamples(bytes, image);
}

export function cellArrayOf({
  kind,
  bits,
}: Image): Float32ArrayConstructor | Float64ArrayConstructor {
  return bits <= (kind === "float" ? 32 : 24) ? Float32Array : Float64Array;
}

/** One band of a block. `slot` is its place among the bands that the samples interleave. */
export function extractBand(samples: ArrayLike<number>, slot: number, image: Image): Cells {
  const { interleaved } = image;
  const CellArray = cellArrayOf(image);
  if (interleaved === 1 && samples instanceof CellArray) return samples;
  const values = new CellArray(samples.length / interleaved);
  if (interleaved === 1) values.set(samples);
  else
    for (let i = 0, from = slot; i < values.length; i++, from += interleaved)
      values[i] = samples[from];
  return values;
}

/** Undefined unless all the block's cells are alike. */
export function soleValueOf({ values }: Block): number | undefined {
  const words = new Int32Array(values.buffer, values.byteOffset, values.byteLength / 4);
  const apart = values.BYTES_PER_ELEMENT / 4;
  // Most blocks that are not uniform show it in a few scattered cells.
  for (const stride of [1021, 61, 1]) {
    for (let i = 0; i < words.length; i += stride)
      if (words[i] !== words[i & (apart - 1)]) return undefined;
  }
  return values[0];
}
