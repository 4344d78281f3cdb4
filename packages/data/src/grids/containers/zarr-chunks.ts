/** Reads a Zarr array's chunks, with the checks that keep a damaged one from passing as data. */
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "node:zlib";
import { GpError } from "@gp/core";
import { isRecord, messageOf } from "@gp/core/internal";
import * as zarr from "zarrita";
import {
  combinations,
  countUp,
  damaged,
  productOf,
  type Slab,
  stridesOf,
  toNumbers,
} from "../dataset.js";

const MAX_CHUNK_BYTES = 2 ** 30;

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) =>
  countUp(8).reduce((crc) => (crc >>> 1) ^ (crc & 1 ? 0x82f63b78 : 0), byte),
);

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

function checkCrc(bytes: Uint8Array): Uint8Array {
  const end = bytes.length - 4;
  let crc = -1;
  for (let i = 0; i < end; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  if (end < 0 || ~crc !== viewOf(bytes).getInt32(end, true)) throw new Error("wrong checksum");
  return bytes.subarray(0, end);
}

type CodecLoader = NonNullable<ReturnType<typeof zarr.registry.get>>;
type Decode = (bytes: Uint8Array) => Uint8Array | Promise<Uint8Array>;

/** `replace` is given the library's own decoding. */
function replaceDecoding(name: string, replace: (own: Decode) => Decode): void {
  const load = zarr.registry.get(name) as CodecLoader;
  const replaced: CodecLoader = async () => {
    const codec = await load();
    return {
      fromConfig(configuration, meta) {
        const made = codec.fromConfig(configuration, meta) as unknown as { decode: Decode };
        made.decode = replace(made.decode.bind(made));
        return made as never;
      },
    };
  };
  zarr.registry.set(name, replaced).set(`numcodecs.${name}`, replaced);
}

// The library skips checksums, and its Blosc reads on past the end of a chunk that is cut short.
replaceDecoding("crc32c", () => checkCrc);
replaceDecoding("blosc", (own) => (bytes) => {
  if (bytes.length < 16 || viewOf(bytes).getUint32(12, true) > bytes.length)
    throw new Error("it is cut short");
  return own(bytes);
});
for (const name of ["zlib", "gzip"])
  replaceDecoding(name, () => (bytes) => {
    return new Uint8Array(unzipSync(bytes, { maxOutputLength: MAX_CHUNK_BYTES }));
  });

function readPart(path: string, range?: zarr.RangeQuery): Uint8Array | undefined {
  let file: number;
  try {
    file = openSync(path, "r");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
  try {
    const { size } = fstatSync(file);
    const { offset, length } =
      range && "suffixLength" in range
        ? { offset: size - range.suffixLength, length: range.suffixLength }
        : (range ?? { offset: 0, length: size });
    if (length === 0 || offset < 0 || offset + length > size) throw new Error("it is cut short");
    const bytes = new Uint8Array(length);
    readSync(file, bytes, 0, length, offset);
    return bytes;
  } finally {
    closeSync(file);
  }
}

/** The names of an array's codecs, as the library's registry has them. */
function codecsOf(described: unknown): string[] {
  if (!isRecord(described)) return [];
  const listed = (...keys: string[]): unknown[] => keys.flatMap((key) => described[key] ?? []);
  const older = listed("filters", "compressor").map(
    (one) => `numcodecs.${isRecord(one) && one.id}`,
  );
  const codecs = listed("codecs", "index_codecs", "storage_transformers");
  // The library reads shards only when nothing else wraps them.
  const isSharded = (one: Record<string, unknown>): boolean =>
    one.name === "sharding_indexed" && codecs.length === 1;
  return [
    ...older.filter((name) => name !== "numcodecs.fixedscaleoffset"),
    ...codecs.flatMap((one) =>
      !isRecord(one)
        ? String(one)
        : isSharded(one)
          ? codecsOf(one.configuration)
          : String(one.name),
    ),
  ];
}

export interface StoredArray {
  folder: string;
  /** `.zarray` or `zarr.json`, and its content. */
  file: string;
  metadata: object;
  /** For messages, as `"sst" in ocean.zarr`. */
  name: string;
  /** Told of a chunk that has no file. Its cells hold the fill value, or NaN if there is none. */
  onAbsent(): void;
}

type Chunk = zarr.Chunk<zarr.DataType>;

export class ChunkReader {
  private array: zarr.Array<zarr.DataType> | undefined;
  private absences = 0;

  constructor(private readonly stored: StoredArray) {}

  /** The stored numbers, with the last dimension running fastest. */
  async read({ start, count }: Slab): Promise<Float64Array> {
    const { chunks } = await this.open();
    const values = new Float64Array(productOf(count));
    const strides = stridesOf(count);
    const touched = start.map((first, d) => {
      const [from, to] = [first, first + count[d] - 1].map((at) => Math.floor(at / chunks[d]));
      return countUp(to - from + 1, from);
    });
    for (const place of combinations(touched)) {
      const { data, stride } = await this.chunkAt(place);
      const cells =
        data instanceof zarr.BoolArray
          ? Uint8Array.from(data, Number)
          : toNumbers(data as Float64Array);
      const copy = (d: number, from: number, to: number): void => {
        const origin = place[d] * chunks[d];
        const end = Math.min(origin + chunks[d], start[d] + count[d]);
        const [step, first, isLast] = [stride[d], start[d], d === count.length - 1];
        for (let i = Math.max(origin, first); i < end; i++) {
          if (isLast) values[to + i - first] = cells[from + (i - origin) * step];
          else copy(d + 1, from + (i - origin) * step, to + (i - first) * strides[d]);
        }
      };
      if (count.length === 0) values[0] = cells[0];
      else copy(0, 0, 0);
    }
    return values;
  }

  /** The strings of an array with at most one dimension. */
  async readText(): Promise<string[]> {
    const { shape, chunks } = await this.open();
    const texts: string[][] = [];
    for (const place of combinations(shape.map((size, d) => countUp(Math.ceil(size / chunks[d])))))
      texts.push(Array.from((await this.chunkAt(place)).data as Iterable<unknown>, String));
    return texts.flat().slice(0, shape[0]);
  }

  private async open(): Promise<zarr.Array<zarr.DataType>> {
    if (this.array) return this.array;
    const { folder, file, metadata, name } = this.stored;
    const unknown = codecsOf(metadata).find((codec) => !zarr.registry.has(codec));
    if (unknown !== undefined)
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `${name} is encoded with ${JSON.stringify(unknown)}, which gp cannot read. Save it again with Blosc, Zstandard or gzip.`,
      );
    const get = async (key: string, range?: zarr.RangeQuery): Promise<Uint8Array | undefined> => {
      if (key === `/${file}`) return Buffer.from(JSON.stringify(metadata));
      const bytes = readPart(join(folder, key), range);
      if (!bytes) this.absences++;
      return bytes;
    };
    const store: zarr.AsyncReadable = { get: (key) => get(key), getRange: get };
    try {
      this.array = await (file === "zarr.json"
        ? zarr.open.v3(store, { kind: "array" })
        : zarr.open.v2(store, { kind: "array", attrs: false }));
      return this.array;
    } catch (thrown) {
      throw this.toError(thrown, "its description");
    }
  }

  private async chunkAt(place: number[]): Promise<Chunk> {
    const array = await this.open();
    const [cells, absences] = [productOf(array.chunks), this.absences];
    try {
      const chunk = await array.getChunk(place);
      if (chunk.data.length !== cells) throw new Error("it has the wrong size");
      if (this.absences === absences) return chunk;
      this.stored.onAbsent();
      return array.fillValue === null
        ? { ...chunk, data: new Float64Array(cells).fill(Number.NaN) }
        : chunk;
    } catch (thrown) {
      throw this.toError(thrown, `its chunk ${place.join(".")}`);
    }
  }

  private toError(thrown: unknown, part: string): unknown {
    const { name } = this.stored;
    if (typeof (thrown as NodeJS.ErrnoException)?.syscall === "string") return thrown;
    const reason = messageOf((thrown as Error)?.cause ?? thrown).split("\n")[0];
    return damaged(name, `${part} cannot be read (${reason.slice(0, 80)})`, thrown);
  }
}
