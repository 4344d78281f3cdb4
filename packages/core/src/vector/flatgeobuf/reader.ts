import { GpError, messageOf } from "../../base/errors.js";
import { enforceLimit, MEGABYTE } from "../../base/limits.js";
import { checkpoints } from "../../base/work.js";
import type { Box } from "../../geometry/box.js";
import { LON_LAT } from "../../geometry/crs/projection.js";
import { type Crs, resolveCrs } from "../../geometry/crs/resolve.js";
import type { AnyFeature } from "../../geometry/geojson.js";
import { type ByteRange, readRanges } from "../../io/ranges.js";
import { type ByteSource, corrupt, readExactly, truncated, viewOf } from "../../io/source.js";
import type { PropertyTest } from "../filter.js";
import type { OpenVectorOptions } from "../geojson-file.js";
import { sourceInLonLat } from "../reprojected.js";
import { boxesOfFeature, hasGeometry, meetsAny, VectorSource } from "../source.js";
import { decodeFeature, decodeHeader, type Header } from "./decode.js";
import { layOutTree, searchTree, type Tree } from "./tree.js";

const MAGIC_BYTES = 8;
const SIZE_BYTES = 4;
const MAJOR_VERSION = 3;
const MAX_HEADER_BYTES = 10 * MEGABYTE;
const SCAN_BYTES = 4 * MEGABYTE;

/** The length of the record that starts here, with the size in front of it. */
function recordLength(bytes: Uint8Array, at: number): number {
  return SIZE_BYTES + viewOf(bytes).getUint32(at, true);
}

function decoding<T>(source: ByteSource, what: string, decode: () => T): T {
  try {
    return decode();
  } catch (cause) {
    if (cause instanceof GpError) throw cause;
    throw corrupt(source, `${what} cannot be decoded (${messageOf(cause)})`, cause);
  }
}

export function crsOf({ crs }: Header): Crs | undefined {
  const authority = (crs?.org ?? "EPSG").toUpperCase();
  if (crs && crs.code > 0 && (authority === "EPSG" || !crs.wkt)) return `${authority}:${crs.code}`;
  return crs?.code_string === "CRS84" ? undefined : crs?.wkt || undefined;
}

class FlatGeobufFile {
  readonly tree: Tree | undefined;
  private readonly featuresAt: number;

  constructor(
    private readonly source: ByteSource,
    private readonly header: Header,
    headerEnd: number,
  ) {
    const { featuresCount, indexNodeSize } = header;
    this.tree =
      featuresCount > 0 && indexNodeSize > 1
        ? layOutTree(headerEnd, featuresCount, indexNodeSize)
        : undefined;
    this.featuresAt = headerEnd + (this.tree?.byteLength ?? 0);
    const leastSize = this.featuresAt + featuresCount * SIZE_BYTES;
    if (leastSize > (source.size ?? Infinity)) throw truncated(source, leastSize);
  }

  async read(
    boxes: readonly Box[] | undefined,
    matches: PropertyTest,
    signal?: AbortSignal,
    limit = Infinity,
  ): Promise<AnyFeature[]> {
    const { source, header, tree } = this;
    const checkpoint = checkpoints(signal);
    const features: AnyFeature[] = [];
    const records = boxes && tree ? this.search(tree, boxes, signal) : this.scan(signal);
    for await (const { record, isDoubtful } of records) {
      if (features.length >= limit) break;
      if (signal) await checkpoint();
      const feature = decoding(source, "a feature", () =>
        decodeFeature(record, header, matches, source.name),
      );
      if (!feature) continue;
      const needsTest = boxes && isDoubtful && hasGeometry(feature);
      if (!needsTest || meetsAny(boxesOfFeature(feature, source.name), boxes))
        features.push(feature);
    }
    return features;
  }

  private async *search(
    tree: Tree,
    boxes: readonly Box[],
    signal?: AbortSignal,
  ): AsyncGenerator<Candidate> {
    const { source } = this;
    const hits = await searchTree(source, tree, boxes, signal);
    const ranges: ByteRange[] = [];
    for (const hit of hits) {
      const offset = this.featuresAt + hit.offset;
      const length =
        hit.length ?? recordLength(await readExactly(source, offset, SIZE_BYTES, signal), 0);
      ranges.push({ offset, length });
    }
    let position = 0;
    for await (const record of readRanges(source, ranges, signal)) {
      if (record.length < SIZE_BYTES || recordLength(record, 0) > record.length) {
        throw corrupt(source, "its index does not match its features");
      }
      yield { record, isDoubtful: hits[position++].isDoubtful };
    }
  }

  private async *scan(signal?: AbortSignal): AsyncGenerator<Candidate> {
    const { source } = this;
    // A writer that streams its output may leave the count at 0.
    let remaining = this.header.featuresCount || Infinity;
    for (let offset = this.featuresAt, needed = SIZE_BYTES; remaining > 0; ) {
      const bytes = await source.read(offset, Math.max(needed, SCAN_BYTES), signal);
      if (bytes.length === 0 && remaining === Infinity) return;
      if (bytes.length < needed) throw truncated(source, offset + needed);
      let at = 0;
      for (; remaining > 0; remaining--) {
        needed = at + SIZE_BYTES <= bytes.length ? recordLength(bytes, at) : SIZE_BYTES;
        if (at + needed > bytes.length) break;
        if (needed === SIZE_BYTES) throw corrupt(source, "a feature is blank");
        yield { record: bytes.subarray(at, at + needed), isDoubtful: true };
        at += needed;
      }
      offset += at;
    }
  }
}

/** A stored feature, which if doubtful has yet to be tested against the query's boxes. */
interface Candidate {
  record: Uint8Array;
  isDoubtful: boolean;
}

/** `start` is the file's first bytes, which hold the magic letters "fgb". */
export async function openFlatGeobuf(
  source: ByteSource,
  start: Uint8Array,
  options: OpenVectorOptions,
): Promise<VectorSource> {
  if (start.length < MAGIC_BYTES + SIZE_BYTES) throw truncated(source, MAGIC_BYTES + SIZE_BYTES);
  if (start[3] !== MAJOR_VERSION) {
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${source.name} is FlatGeobuf version ${start[3]}, and gp reads version ${MAJOR_VERSION}. Export it as that version.`,
    );
  }
  const length = recordLength(start, MAGIC_BYTES);
  if (length > MAX_HEADER_BYTES || length === SIZE_BYTES)
    throw corrupt(source, "its header is unreadable");
  const headerEnd = MAGIC_BYTES + length;
  const record =
    headerEnd <= start.length
      ? start.subarray(MAGIC_BYTES, headerEnd)
      : await readExactly(source, MAGIC_BYTES, length, options.signal);
  const header = decoding(source, "its header", () => decodeHeader(record));
  const file = new FlatGeobufFile(source, header, headerEnd);
  const crs = options.crs ?? crsOf(header);
  if (crs === undefined || (await resolveCrs(crs, source.name)) === LON_LAT)
    return new VectorSource(source.name, file.read.bind(file), {
      isIndexed: file.tree !== undefined,
    });
  // The index is in the file's own coordinates, so such a file is read whole and indexed again.
  enforceLimit(
    options.limits,
    "loadedBytes",
    source.size ?? 0,
    `The size in bytes of ${source.name}`,
    "Reproject it to EPSG:4326",
  );
  const features = await file.read(undefined, () => true, options.signal);
  return sourceInLonLat(features, crs, source.name, options.onWarning);
}
