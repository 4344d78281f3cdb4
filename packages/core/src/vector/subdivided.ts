/**
 * SeaSketch's "subdivided" format: small pieces of polygons in numbered Geobuf bundles, and a
 * Flatbush index of the bundles' boxes. `metadata.json` says where both are.
 */
import Flatbush from "flatbush";
import { decode } from "geobuf";
import type { FeatureCollection } from "geojson";
import Pbf from "pbf";
import { isRecord } from "../base/collections.js";
import { messageOf } from "../base/errors.js";
import { MEGABYTE } from "../base/limits.js";
import { type Box, shiftsInto } from "../geometry/box.js";
import type { AnyFeature } from "../geometry/geojson.js";
import { ByteCache } from "../io/cache.js";
import type { Folder } from "../io/folder.js";
import { type OpenOptions, readAll } from "../io/input.js";
import { parseJson } from "../io/json.js";
import { type ByteSource, corrupt, truncated } from "../io/source.js";
import { boxesOfFeature, type FeatureReader, meetsAny } from "./source.js";

interface Piece {
  feature: AnyFeature;
  boxes: Box[];
}

const PARALLEL_READS = 8;
const CACHE_BYTES = 64 * MEGABYTE;
/** Geobuf packs a position into about 4 bytes, and an array of two numbers takes about 80. */
const MEMORY_PER_STORED_BYTE = 20;

async function readIndex(source: ByteSource, options: OpenOptions): Promise<Flatbush> {
  const bytes = new Uint8Array(await readAll(source, options));
  try {
    return Flatbush.from(bytes.buffer);
  } catch (cause) {
    if (cause instanceof RangeError) throw truncated(source, bytes.length + 1);
    throw corrupt(source, `it is not a Flatbush index (${messageOf(cause)})`, cause);
  }
}

function decodeBundle(source: ByteSource, bytes: Uint8Array): Piece[] {
  try {
    const reader = new Pbf(bytes);
    const { features } = decode(reader) as FeatureCollection;
    if (reader.pos !== bytes.length) throw new Error("it is cut short");
    return features.map((feature) => ({ feature, boxes: boxesOfFeature(feature, source.name) }));
  } catch (cause) {
    throw corrupt(source, `it is not a Geobuf collection (${messageOf(cause)})`, cause);
  }
}

/** `metadata` is the folder's metadata.json. */
export async function openSubdivided(
  folder: Folder,
  metadata: ByteSource,
  options: OpenOptions,
): Promise<FeatureReader> {
  const json = parseJson(await readAll(metadata, options), metadata.name);
  const { location, rootDir } =
    isRecord(json) && isRecord(json.index) ? json.index : ({} as Record<string, unknown>);
  if (
    typeof location !== "string" ||
    typeof rootDir !== "string" ||
    /\.\.|\\/.test(location + rootDir)
  ) {
    throw corrupt(metadata, "it lacks an index.location and an index.rootDir within its folder");
  }
  const at = (path: string): ByteSource => folder.source(path.replace(/^\/+/, ""));
  const index = await readIndex(at(location), options);
  const extent: Box = [index.minX, index.minY, index.maxX, index.maxY];
  const cache = new ByteCache<Piece[]>(CACHE_BYTES);

  const loadBundle = async (id: number, signal: AbortSignal | undefined): Promise<Piece[]> => {
    const held = cache.get(String(id));
    if (held) return held;
    const source = at(`${rootDir}/${id}.pbf`);
    const bytes = await readAll(source, { ...options, signal });
    const pieces = decodeBundle(source, bytes);
    cache.set(String(id), pieces, bytes.length * MEMORY_PER_STORED_BYTE);
    return pieces;
  };

  return async (boxes, matches, signal, limit = Infinity) => {
    const turns = boxes?.flatMap((box) =>
      shiftsInto(box, extent[0], extent[2]).map(
        (shift): Box => [box[0] + shift, box[1], box[2] + shift, box[3]],
      ),
    );
    const ids = Int32Array.from(
      new Set((turns ?? [extent]).flatMap((box) => index.search(...box))),
    ).sort();
    const bundles: AnyFeature[][] = [];
    const waiting = ids.entries();
    let found = 0;
    const work = async (): Promise<void> => {
      for (const [i, id] of waiting) {
        if (found >= limit) return;
        const pieces = await loadBundle(id, signal);
        bundles[i] = pieces
          .filter(
            (piece) =>
              matches(piece.feature.properties) && (!boxes || meetsAny(piece.boxes, boxes)),
          )
          .map(({ feature }) => feature);
        found += bundles[i].length;
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_READS }, work));
    return bundles.flat();
  };
}
