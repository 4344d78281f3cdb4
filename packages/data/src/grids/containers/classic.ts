/**
 * NetCDF classic: CDF-1, CDF-2 and CDF-5. It is read here because the libraries for it need the
 * whole file in memory, and lack CDF-5.
 */
import { closeSync, openSync, readSync, statSync } from "node:fs";
import { endianness } from "node:os";
import {
  type Attribute,
  combinations,
  countUp,
  cutShort,
  type Dataset,
  damaged,
  decodeLabel,
  type NumberType,
  netcdfFillOf,
  productOf,
  type Slab,
  stridesOf,
  toNumbers,
  type Variable,
} from "../dataset.js";

/** In the order of their codes, from 1. */
const TYPES = [
  ["int8", Int8Array],
  ["text", Uint8Array],
  ["int16", Int16Array],
  ["int32", Int32Array],
  ["float32", Float32Array],
  ["float64", Float64Array],
  ["uint8", Uint8Array],
  ["uint16", Uint16Array],
  ["uint32", Uint32Array],
  ["int64", BigInt64Array],
  ["uint64", BigUint64Array],
] as const;
type StoredType = (typeof TYPES)[number];

const TAGS = { dimensions: 10, variables: 11, attributes: 12 };
const READ_AHEAD = 65_536;
const MAX_HEADER_BYTES = 2 ** 27;
const MAX_DIMENSIONS = 32;

const padded = (bytes: number): number => Math.ceil(bytes / 4) * 4;

function withFile<T>(path: string, use: (file: number) => T): T {
  const file = openSync(path, "r");
  try {
    return use(file);
  } finally {
    closeSync(file);
  }
}

/** Swaps the bytes in place. */
function fromBigEndian(bytes: Uint8Array<ArrayBuffer>, [, array]: StoredType): ArrayLike<number> {
  const bits = (array.BYTES_PER_ELEMENT * 8) as 8 | 16 | 32 | 64;
  if (bits !== 8 && endianness() === "LE") Buffer.from(bytes.buffer)[`swap${bits}`]();
  return toNumbers(new array(bytes.buffer));
}

class HeaderReader {
  private held = Buffer.alloc(0);
  private heldFrom = 0;
  position = 0;
  readonly version: number;

  constructor(
    private readonly file: number,
    private readonly size: number,
    private readonly name: string,
  ) {
    this.version = this.take(4)[3];
  }

  take(length: number): Buffer {
    const end = this.position + length;
    if (end > this.size) throw cutShort(this.name, "it ends inside its header");
    if (end > MAX_HEADER_BYTES) throw damaged(this.name, "its header has no end");
    if (end > this.heldFrom + this.held.length) {
      this.held = Buffer.alloc(Math.max(length, READ_AHEAD));
      this.heldFrom = this.position;
      readSync(this.file, this.held, 0, this.held.length, this.position);
    }
    const start = this.position - this.heldFrom;
    this.position += padded(length);
    return this.held.subarray(start, start + length);
  }

  integer(isWide = this.version === 5): number {
    return isWide ? Number(this.take(8).readBigUInt64BE()) : this.take(4).readUInt32BE();
  }

  text(): string {
    return decodeLabel(this.take(this.integer()));
  }

  type(): StoredType {
    const type = TYPES[this.integer(false) - 1];
    if (!type) throw damaged(this.name, "its header names an unknown type");
    return type;
  }

  list<T>(tag: keyof typeof TAGS, readItem: () => T): T[] {
    const [found, count] = [this.integer(false), this.integer()];
    if (found !== TAGS[tag] && (found !== 0 || count !== 0))
      throw damaged(this.name, `its header has no list of ${tag}`);
    const items: T[] = [];
    while (items.length < count) items.push(readItem());
    return items;
  }

  attributes(): Map<string, Attribute> {
    return new Map(
      this.list("attributes", (): [string, Attribute] => {
        const [name, stored] = [this.text(), this.type()];
        const bytes = new Uint8Array(this.take(this.integer() * stored[1].BYTES_PER_ELEMENT));
        if (stored[0] === "text") return [name, decodeLabel(bytes)];
        const type: NumberType = stored[0];
        return [name, { values: Array.from(fromBigEndian(bytes, stored)), type }];
      }),
    );
  }
}

/** A variable as the header has it. A record variable has a size of 0 on its first dimension. */
interface Entry extends Pick<Variable, "path" | "dimensions" | "shape" | "attributes"> {
  stored: StoredType;
  begin: number;
}

function readEntry(header: HeaderReader, all: [string, number][], name: string): Entry {
  const path = header.text();
  const rank = header.integer();
  const own = countUp(Math.min(rank, MAX_DIMENSIONS)).map(() => all[header.integer()]);
  if (rank > MAX_DIMENSIONS || own.some((found, i) => !found || (i > 0 && found[1] === 0)))
    throw damaged(name, `${JSON.stringify(path)} has impossible dimensions`);
  const [attributes, stored] = [header.attributes(), header.type()];
  // The size that is stored here overflows at 4 GB, so it is worked out from the shape.
  header.integer();
  const begin = header.integer(header.version > 1);
  const [dimensions, shape] = [own.map(([one]) => one), own.map(([, size]) => size)];
  return { path, dimensions, shape, attributes, stored, begin };
}

const hasRecords = ({ shape }: Entry): boolean => shape[0] === 0;
/** Of one record, or of all of a variable that has none. */
const bytesOf = (entry: Entry): number =>
  productOf(entry.shape.slice(hasRecords(entry) ? 1 : 0)) * entry.stored[1].BYTES_PER_ELEMENT;

function toVariable(
  entry: Entry,
  records: { count: number; bytes: number },
  { path, name }: { path: string; name: string },
): Variable {
  const [type, { BYTES_PER_ELEMENT: cellBytes }] = entry.stored;
  const shape = entry.shape.map((size) => size || records.count);
  const strides = stridesOf(shape).map((cells) => cells * cellBytes);
  if (hasRecords(entry)) strides[0] = records.bytes;

  const readBytes = ({ start, count }: Slab): Uint8Array<ArrayBuffer> => {
    const bytes = new Uint8Array(productOf(count) * cellBytes);
    // The dimensions from `outer` on are one unbroken run of bytes.
    let [outer, run] = [shape.length, cellBytes];
    while (outer > 0 && strides[outer - 1] === run) run *= count[--outer];
    const corner = start.reduce((at, index, d) => at + index * strides[d], entry.begin);
    withFile(path, (file) => {
      let filled = 0;
      for (const steps of combinations(count.slice(0, outer).map((size) => countUp(size)))) {
        const position = steps.reduce((at, step, d) => at + step * strides[d], corner);
        if (readSync(file, bytes, filled, run, position) < run)
          throw cutShort(name, "it shrank while it was being read");
        filled += run;
      }
    });
    return bytes;
  };
  // The last dimension of text runs along each string.
  const rank = type === "text" ? Math.max(0, shape.length - 1) : shape.length;
  return {
    path: entry.path,
    dimensions: entry.dimensions.slice(0, rank),
    shape: shape.slice(0, rank),
    type,
    attributes: entry.attributes,
    defaultFill: netcdfFillOf(type),
    read: (slab) => fromBigEndian(readBytes(slab), entry.stored),
    readText() {
      const bytes = readBytes({ start: shape.map(() => 0), count: shape });
      const length = shape.at(-1) ?? 1;
      return countUp(productOf(shape.slice(0, rank))).map((i) =>
        decodeLabel(bytes.subarray(i * length, (i + 1) * length)),
      );
    },
  };
}

export function openClassic(path: string, name: string): Dataset {
  const { size } = statSync(path);
  return withFile(path, (file) => {
    const header = new HeaderReader(file, size, name);
    const declared = header.integer();
    const dimensions = header.list("dimensions", (): [string, number] => [
      header.text(),
      header.integer(),
    ]);
    const attributes = header.attributes();
    const entries = header.list("variables", () => readEntry(header, dimensions, name));

    const recorded = entries.filter(hasRecords);
    // Records are padded, unless they hold only one variable.
    const bytes =
      recorded.length === 1
        ? bytesOf(recorded[0])
        : recorded.reduce((total, entry) => total + padded(bytesOf(entry)), 0);
    // A file that was written as a stream does not say how many records it has.
    const isStream = declared === (header.version === 5 ? 2 ** 64 : 2 ** 32 - 1);
    const count = isStream ? Math.ceil((size - recorded[0]?.begin) / bytes) : declared;

    let [needed, lastEnd] = [0, header.position];
    for (const entry of entries.toSorted((a, b) => a.begin - b.begin)) {
      const copies = hasRecords(entry) ? count : 1;
      if (copies <= 0) continue;
      if (entry.begin < lastEnd) throw damaged(name, "its variables overlap");
      lastEnd = entry.begin + bytesOf(entry);
      needed = Math.max(needed, lastEnd + (copies - 1) * bytes);
    }
    if (needed > size)
      throw cutShort(
        name,
        `it has ${size.toLocaleString("en")} of ${needed.toLocaleString("en")} bytes`,
      );
    const records = { count: Math.max(0, count), bytes };
    const variables = entries.map((entry) => toVariable(entry, records, { path, name }));
    return { name, attributes, variables };
  });
}
