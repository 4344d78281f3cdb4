/** The sketch and the parameters of a request, checked and as canonical JSON. */
import { fromBase64 } from "../../base/base64.js";
import { isRecord } from "../../base/collections.js";
import { GpError } from "../../base/errors.js";
import { sketchInLonLat } from "../../geometry/crs/named-crs.js";
import { membersOf } from "../../sketch/members.js";
import { limitMembers, limitVertices } from "../../sketch/plan.js";
import { canonicalJson } from "../canonical.js";
import type { ServiceLimits } from "../limits.js";
import { parseObject } from "./body.js";
import { verticesInGeobuf } from "./vertex-count.js";

export interface SketchRequest {
  /** Sent as it is, as the `Authorization` header. */
  token?: string;
  maxBytes: number;
  signal: AbortSignal;
}

/** Fetches a `geometryUri`. It must refuse addresses that callers should not reach. */
export type SketchFetcher = (url: URL, request: SketchRequest) => Promise<Uint8Array>;

/** A collection, its features, a geometry and its coordinates take this many levels themselves. */
const GEOJSON_DEPTH = 8;
const GEOJSON_TYPE = /^(Feature|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))$/;

async function fromGeobuf(text: unknown, limits: ServiceLimits): Promise<unknown> {
  const [{ decode }, { default: Pbf }] = await Promise.all([import("geobuf"), import("pbf")]);
  const reading = <T>(read: () => T): T => {
    try {
      return read();
    } catch {
      throw new GpError("INVALID_GEOMETRY", "geometryGeobuf is not Geobuf in base64.");
    }
  };
  const bytes = reading(() => fromBase64(text as string));
  limitVertices(
    reading(() => verticesInGeobuf(new Pbf(bytes))),
    limits,
  );
  return reading(() => JSON.parse(JSON.stringify(decode(new Pbf(bytes)))));
}

function fromDataUri(uri: string): Uint8Array | string {
  const comma = uri.indexOf(",");
  try {
    const data = decodeURIComponent(uri.slice(comma + 1));
    return /;base64$/i.test(uri.slice(0, comma)) ? fromBase64(data) : data;
  } catch {
    throw new GpError("INVALID_ARGUMENT", "geometryUri is a data URI that cannot be decoded.");
  }
}

async function fromUri(
  { geometryUri: uri, token }: Record<string, unknown>,
  limits: ServiceLimits,
  fetchSketch: SketchFetcher | undefined,
  signal: AbortSignal,
): Promise<Uint8Array | string> {
  if (typeof uri === "string" && /^data:/i.test(uri)) return fromDataUri(uri);
  if (typeof uri !== "string" || !URL.canParse(uri))
    throw new GpError("INVALID_ARGUMENT", "geometryUri is not a URL.");
  if (!fetchSketch)
    throw new GpError("URI_REFUSED", "This service fetches no sketches. Send the geometry itself.");
  const clock = new AbortController();
  const late = `The sketch did not arrive within ${limits.fetchSeconds} s. Try again.`;
  const timer = setTimeout(
    () => clock.abort(new GpError("URI_FAILED", late)),
    limits.fetchSeconds * 1000,
  );
  try {
    return await fetchSketch(new URL(uri), {
      token: typeof token === "string" ? token : undefined,
      maxBytes: limits.bodyBytes,
      signal: AbortSignal.any([signal, clock.signal]),
    });
  } finally {
    clearTimeout(timer);
  }
}

/** What lies deeper than `depth` is not counted, and is refused later. */
function countPositions(value: unknown, depth: number): number {
  if (depth < 0) return 0;
  if (isRecord(value))
    return countPositions(
      value.features ?? value.geometry ?? value.geometries ?? value.coordinates,
      depth - 1,
    );
  if (!Array.isArray(value)) return 0;
  if (typeof value[0] === "number") return 1;
  let count = 0;
  for (const item of value) count += countPositions(item, depth - 1);
  return count;
}

function checkedText(sketch: unknown, limits: ServiceLimits): string {
  if (!isRecord(sketch) || typeof sketch.type !== "string" || !GEOJSON_TYPE.test(sketch.type))
    throw new GpError(
      "INVALID_GEOMETRY",
      "The sketch is not GeoJSON. Send a feature or a collection.",
    );
  limitMembers(membersOf(sketch.features, limits)?.length ?? 1, limits);
  // SeaSketch sends null for an empty collection, which functions do not expect.
  const whole = sketch.features === null ? { ...sketch, features: [] } : sketch;
  const maxDepth = (limits.nesting ?? 64) + GEOJSON_DEPTH;
  limitVertices(countPositions(whole, maxDepth), limits);
  return canonicalJson(whole, "The sketch", maxDepth);
}

/** A sketch that names another coordinate system is converted once it has passed the limits, and must pass them again. */
export async function sketchText(sketch: unknown, limits: ServiceLimits): Promise<string> {
  const text = checkedText(sketch, limits);
  const converted = await sketchInLonLat(sketch);
  return converted === sketch ? text : checkedText(converted, limits);
}

export function paramsText(given: unknown, limits: ServiceLimits): string {
  const params =
    typeof given === "string" && given ? parseObject(given, "extraParams") : given || {};
  if (isRecord(params)) return canonicalJson(params, "extraParams", limits.nesting);
  throw new GpError("INVALID_ARGUMENT", "extraParams must be a JSON object.");
}

/** Undefined if the request names no sketch. */
export async function readSketchInput(
  fields: Record<string, unknown>,
  limits: ServiceLimits,
  fetchSketch: SketchFetcher | undefined,
  signal: AbortSignal,
): Promise<string | undefined> {
  const { geometryGeobuf, geometry, geometryUri } = fields;
  if (geometryGeobuf) return sketchText(await fromGeobuf(geometryGeobuf, limits), limits);
  if (typeof geometry === "string")
    return sketchText(parseObject(geometry, "geometry", limits), limits);
  if (geometry) return sketchText(geometry, limits);
  if (!geometryUri) return undefined;
  const content = await fromUri(fields, limits, fetchSketch, signal);
  return sketchText(parseObject(content, "The sketch at geometryUri", limits), limits);
}
