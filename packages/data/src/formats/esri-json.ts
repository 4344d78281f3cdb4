/** The JSON of ArcGIS: a feature set, a collection of them, a feature or a geometry. */
import { GpError } from "@gp/core";
import { arcThrough, isRecord, show, unitArc } from "@gp/core/internal";
import type { Geometry, Position } from "geojson";
import { askForCrs } from "../ambiguity.js";
import type { Source } from "../source/source.js";
import type { VectorData, VectorLayer } from "./format.js";

type Json = Record<string, unknown>;

const WEB_MERCATOR_CODES = [102100, 102113, 900913];
/** Higher codes are Esri's own. */
const LAST_EPSG_CODE = 32767;
const BEZIER_STEPS = 128;
const GEOMETRY_KEYS = ["x", "points", "paths", "curvePaths", "rings", "curveRings", "xmin"];

/** Thrown where the feature's number is not known. */
class Malformed extends Error {}

function malformed(value: unknown): never {
  throw new Malformed(show(value));
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : malformed(value));
export const recordsIn = (value: unknown): Json[] =>
  Array.isArray(value) ? value.filter(isRecord) : [];

function positionOf(value: unknown): Position {
  const position = listOf(value).slice(0, 2) as Position;
  return position.length === 2 && position.every(Number.isFinite) ? position : malformed(value);
}

function ellipticArc(from: Position, to: Position, arc: unknown[]): Position[] {
  const [, centre, isMinor, isClockwise, rotation = 0, axis, ratio = 1] = arc as number[];
  const [x, y] = positionOf(centre);
  const major = axis ?? Math.hypot(from[0] - x, from[1] - y);
  const [cos, sin, minor] = [Math.cos(rotation), Math.sin(rotation), major * ratio];
  const [start, end] = [from, to].map(([px, py]) =>
    Math.atan2(
      ((py - y) * cos - (px - x) * sin) / minor,
      ((px - x) * cos + (py - y) * sin) / major,
    ),
  );
  if (Number.isNaN(start + end) || (start === end && isMinor)) return [];
  const turn = isClockwise ? -2 * Math.PI : 2 * Math.PI;
  return unitArc(start, (end - start) * turn > 0 ? end - start : end - start + turn).map(
    ([u, v]) => [x + u * major * cos - v * minor * sin, y + u * major * sin + v * minor * cos],
  );
}

function bezier([a, b, c, d]: Position[]): Position[] {
  return Array.from({ length: BEZIER_STEPS - 1 }, (_, i) => {
    const t = (i + 1) / BEZIER_STEPS;
    const s = 1 - t;
    return [0, 1].map((k) => s ** 3 * a[k] + 3 * s * t * (s * b[k] + t * c[k]) + t ** 3 * d[k]);
  });
}

/** A curve names its end first, and starts where the path has got to. */
function curveFrom(from: Position | undefined, curve: Json): Position[] {
  const values = listOf(curve.c ?? curve.a ?? curve.b);
  const to = positionOf(values[0]);
  if (!from) malformed(curve);
  if (curve.c) return [...arcThrough(from, positionOf(values[1]), to), to];
  if (curve.a) return [...ellipticArc(from, to, values), to];
  return [...bezier([from, positionOf(values[1]), positionOf(values[2]), to]), to];
}

function pathOf(items: unknown): Position[] {
  const path: Position[] = [];
  for (const item of listOf(items))
    path.push(...(isRecord(item) ? curveFrom(path.at(-1), item) : [positionOf(item)]));
  return path;
}

/** A polygon's rings are left in one list. */
function geometryOf(shape: unknown): Geometry | null {
  if (shape == null) return null;
  if (!isRecord(shape)) malformed(shape);
  const { x, y, points, xmin, ymin, xmax, ymax } = shape;
  const [rings, paths] = [shape.curveRings ?? shape.rings, shape.curvePaths ?? shape.paths];
  const isSet = (value: unknown): boolean => value != null && value !== "NaN";
  if (isSet(x)) return { type: "Point", coordinates: positionOf([x, y]) };
  if (isSet(xmin)) {
    const corners = [xmin, xmin, xmax, xmax, xmin].map((east, i) => [
      east,
      i % 3 === 0 || i === 4 ? ymin : ymax,
    ]);
    return { type: "Polygon", coordinates: [pathOf(corners)] };
  }
  if (Object.keys(shape).length > 0 && !GEOMETRY_KEYS.some((key) => key in shape)) malformed(shape);
  const parts = listOf(rings ?? paths ?? points ?? []);
  if (parts.length === 0) return null;
  if (rings) return { type: "Polygon", coordinates: parts.map(pathOf) };
  if (!paths) return { type: "MultiPoint", coordinates: parts.map(positionOf) };
  return parts.length === 1
    ? { type: "LineString", coordinates: pathOf(parts[0]) }
    : { type: "MultiLineString", coordinates: parts.map(pathOf) };
}

export function crsOfReference(reference: unknown): string | undefined {
  if (!isRecord(reference)) return undefined;
  const { latestWkid, wkid, wkt2, wkt } = reference;
  const code = [latestWkid, wkid].find((value) =>
    /^[1-9]\d*$/.test(show(value).replaceAll('"', "")),
  );
  if (code === undefined)
    return [wkt2, wkt].find((text) => typeof text === "string") as string | undefined;
  if (WEB_MERCATOR_CODES.includes(Number(code))) return "EPSG:3857";
  return `${Number(code) > LAST_EPSG_CODE ? "ESRI" : "EPSG"}:${code}`;
}

function ownCrsOf({ spatialReference, features }: Json): string | undefined {
  const shape = recordsIn(features).find(({ geometry }) => isRecord(geometry))?.geometry;
  return crsOfReference(spatialReference ?? (shape as Json | undefined)?.spatialReference);
}

/** Dates come as milliseconds since 1970. */
function propertiesOf(attributes: unknown, dates: readonly unknown[]): Json {
  return Object.fromEntries(
    Object.entries(isRecord(attributes) ? attributes : {}).map(([key, value]) => [
      key,
      typeof value === "number" && dates.includes(key) ? new Date(value).toJSON() : value,
    ]),
  );
}

export function readFeatureSet(set: Json, { name, options }: Source): VectorData {
  if (set.transform)
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${name} has coordinates that were rounded for a screen. Ask the server again, without quantizationParameters.`,
    );
  const dates = recordsIn(set.fields).flatMap((field) =>
    field.type === "esriFieldTypeDate" ? [field.name] : [],
  );
  const features: VectorData["features"] = [];
  try {
    for (const feature of listOf(set.features)) {
      const { geometry, attributes } = isRecord(feature) ? feature : malformed(feature);
      const properties = propertiesOf(attributes, dates);
      features.push({ type: "Feature", properties, geometry: geometryOf(geometry) });
    }
  } catch (error) {
    if (!(error instanceof Malformed)) throw error;
    throw new GpError(
      "INVALID_GEOMETRY",
      `Feature ${features.length + 1} of ${name} is not valid Esri JSON, at ${error.message}. Export it again.`,
    );
  }
  const crs = options.crs ?? ownCrsOf(set);
  if (crs === undefined && features.some(({ geometry }) => geometry))
    throw askForCrs(`${name} does not say what its coordinates are.`);
  return { features, crs, isPlanar: true, hasLooseRings: true };
}

const setsIn = (json: Json): Json[] =>
  recordsIn(isRecord(json.featureCollection) ? json.featureCollection.layers : json.layers).filter(
    ({ featureSet }) => isRecord(featureSet),
  );

/** Unlike GeoJSON, it has no `type`. */
export function isEsriJson(json: unknown): json is Json {
  if (!isRecord(json) || json.type !== undefined) return false;
  const keys = ["geometryType", "spatialReference", "attributes", "rings", "curveRings"];
  return (
    [json, ...recordsIn(json.features).slice(0, 1)].some((part) =>
      keys.some((key) => key in part),
    ) || setsIn(json).length > 0
  );
}

export function esriLayers(json: Json, source: Source): VectorLayer[] {
  const layerOf = (set: Json, name?: string): VectorLayer => ({
    kind: "vector",
    name,
    details: () => ({ crs: ownCrsOf(set) }),
    read: () => readFeatureSet(set, source),
  });
  const sets = setsIn(json).map(({ featureSet, layerDefinition }, i) => {
    const { name, fields, spatialReference } = isRecord(layerDefinition)
      ? layerDefinition
      : ({} as Json);
    return layerOf(
      { fields, spatialReference, ...(featureSet as Json) },
      typeof name === "string" ? name : `${i}`,
    );
  });
  if (sets.length > 0) return sets;
  if ("features" in json) return [layerOf(json)];
  return [layerOf({ features: ["geometry" in json ? json : { geometry: json }] })];
}
