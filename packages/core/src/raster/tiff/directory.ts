/** Reads the tag directories of a classic or a big TIFF, in either byte order. */
import { GpError } from "../../base/errors.js";
import {
  type ByteSource,
  corrupt,
  preview,
  readExactly,
  truncated,
  viewOf,
} from "../../io/source.js";

export const TAGS = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  compression: 259,
  photometric: 262,
  fillOrder: 266,
  stripOffsets: 273,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  stripByteCounts: 279,
  planarConfiguration: 284,
  predictor: 317,
  colorMap: 320,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileByteCounts: 325,
  extraSamples: 338,
  sampleFormat: 339,
  jpegTables: 347,
  pixelScale: 33550,
  tiepoints: 33922,
  transformation: 34264,
  geoKeys: 34735,
  geoDoubles: 34736,
  geoAscii: 34737,
  gdalMetadata: 42112,
  gdalNoData: 42113,
  lercParameters: 50674,
} as const;

type Tag = keyof typeof TAGS;
type Getter = (view: DataView, at: number, littleEndian: boolean) => number;

const BYTE: [number, Getter] = [1, (view, at) => view.getUint8(at)];
const LONG: [number, Getter] = [4, (view, at, little) => view.getUint32(at, little)];
const LONG8: [number, Getter] = [8, (view, at, little) => Number(view.getBigUint64(at, little))];

/** The size and the reader of each field type that the tags above can have. */
const FIELD_TYPES: Record<number, [number, Getter] | undefined> = {
  1: BYTE,
  2: BYTE,
  3: [2, (view, at, little) => view.getUint16(at, little)],
  4: LONG,
  7: BYTE,
  8: [2, (view, at, little) => view.getInt16(at, little)],
  9: [4, (view, at, little) => view.getInt32(at, little)],
  11: [4, (view, at, little) => view.getFloat32(at, little)],
  12: [8, (view, at, little) => view.getFloat64(at, little)],
  16: LONG8,
};

/** A COG keeps all its directories near the start, so one read usually serves them all. */
const READ_AHEAD_BYTES = 16_384;
const MAX_DIRECTORIES = 64;
const MAX_TAGS = 4096;

/** Serves small reads from the pages that it has already fetched. */
class HeaderReader {
  private readonly pages: { offset: number; bytes: Uint8Array }[];

  constructor(
    readonly source: ByteSource,
    start: Uint8Array,
    private readonly signal?: AbortSignal,
  ) {
    this.pages = [{ offset: 0, bytes: start }];
  }

  async read(offset: number, length: number): Promise<Uint8Array> {
    const page = this.pages.find(
      (held) => offset >= held.offset && offset + length <= held.offset + held.bytes.length,
    );
    if (page) return page.bytes.subarray(offset - page.offset, offset - page.offset + length);
    if (length >= READ_AHEAD_BYTES) return readExactly(this.source, offset, length, this.signal);
    const bytes = await this.source.read(offset, READ_AHEAD_BYTES, this.signal);
    if (bytes.length < length) throw truncated(this.source, offset + length);
    this.pages.push({ offset, bytes });
    return bytes.subarray(0, length);
  }
}

/** The tags of one image. Values load when they are asked for. */
export class Directory {
  constructor(
    private readonly reader: HeaderReader,
    readonly littleEndian: boolean,
    private readonly pointer: [number, Getter],
    private readonly entries: Map<number, Uint8Array>,
  ) {}

  has(tag: Tag): boolean {
    return this.entries.has(TAGS[tag]);
  }

  async bytes(tag: Tag): Promise<Uint8Array | undefined> {
    return (await this.field(tag))?.bytes;
  }

  async numbers(tag: Tag): Promise<number[]> {
    const field = await this.field(tag);
    if (!field) return [];
    const [size, get] = field.type;
    const view = viewOf(field.bytes);
    return Array.from({ length: view.byteLength / size }, (_, i) =>
      get(view, i * size, this.littleEndian),
    );
  }

  async number(tag: Tag, fallback: number): Promise<number> {
    return (await this.numbers(tag))[0] ?? fallback;
  }

  /** One character for each byte, since GeoTIFF keys address their text by byte. */
  async text(tag: Tag): Promise<string> {
    return new TextDecoder("latin1").decode(await this.bytes(tag)).replace(/\0+$/, "");
  }

  private async field(
    tag: Tag,
  ): Promise<{ type: [number, Getter]; bytes: Uint8Array } | undefined> {
    const entry = this.entries.get(TAGS[tag]);
    if (!entry) return undefined;
    const view = viewOf(entry);
    const type = FIELD_TYPES[view.getUint16(2, this.littleEndian)];
    if (!type) throw corrupt(this.reader.source, `its ${tag} tag has the wrong type`);
    const [pointerSize, getPointer] = this.pointer;
    const length = getPointer(view, 4, this.littleEndian) * type[0];
    const valueAt = 4 + pointerSize;
    if (length <= pointerSize) return { type, bytes: entry.subarray(valueAt, valueAt + length) };
    return {
      type,
      bytes: await this.reader.read(getPointer(view, valueAt, this.littleEndian), length),
    };
  }
}

/** The first is the image itself; any others are overviews, masks or further pages. */
export async function readDirectories(
  source: ByteSource,
  signal?: AbortSignal,
): Promise<Directory[]> {
  const start = await source.read(0, READ_AHEAD_BYTES, signal);
  const mark = String.fromCharCode(...start.subarray(0, 4));
  if (!["II*\0", "MM\0*", "II+\0", "MM\0+"].includes(mark)) {
    throw new GpError(
      start.length === 0 ? "TRUNCATED_FILE" : "UNSUPPORTED_FORMAT",
      `${source.name} is not a TIFF file: ${preview(start)}. Convert it to GeoTIFF.`,
    );
  }
  const little = mark[0] === "I";
  const isBig = mark.includes("+");
  const pointer = isBig ? LONG8 : LONG;
  const [pointerSize, getPointer] = pointer;
  const [countSize, entrySize] = isBig ? [8, 20] : [2, 12];
  const reader = new HeaderReader(source, start, signal);
  const directories: Directory[] = [];
  let offset = getPointer(viewOf(await reader.read(pointerSize, pointerSize)), 0, little);
  while (offset !== 0 && directories.length < MAX_DIRECTORIES) {
    const head = viewOf(await reader.read(offset, countSize));
    const count = isBig ? getPointer(head, 0, little) : head.getUint16(0, little);
    if (count > MAX_TAGS) throw corrupt(source, "its list of tags is unreadable");
    const table = await reader.read(offset + countSize, count * entrySize + pointerSize);
    const view = viewOf(table);
    const entries = new Map<number, Uint8Array>();
    for (let at = 0; at < count * entrySize; at += entrySize) {
      entries.set(view.getUint16(at, little), table.subarray(at, at + entrySize));
    }
    directories.push(new Directory(reader, little, pointer, entries));
    offset = getPointer(view, count * entrySize, little);
  }
  if (directories.length === 0) throw corrupt(source, "it holds no image");
  return directories;
}
