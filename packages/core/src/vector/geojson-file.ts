import { isRecord } from "../base/collections.js";
import { GpError } from "../base/errors.js";
import { namedCrs } from "../geometry/crs/named-crs.js";
import { toLonLat } from "../geometry/crs/reproject.js";
import type { Crs } from "../geometry/crs/resolve.js";
import type { AnyFeature, GeoJsonDocument } from "../geometry/geojson.js";
import { type OpenOptions, readAll } from "../io/input.js";
import type { ByteSource } from "../io/source.js";
import type { TextOptions } from "../io/text.js";
import { parseExactJson } from "./exact.js";

export interface OpenVectorOptions extends OpenOptions, TextOptions {
  /** Replaces the file's coordinate system. Default: the one that it names, or WGS 84. */
  crs?: Crs;
  /** Give `"subdivided"` for the folder of such a datasource. A file's format is told from its content. */
  format?: "subdivided";
}

const MAX_NESTING = 64;
const GEOJSON_TYPE =
  /^(Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/;

/** An app may put one exported collection inside another. */
function holdsFeatures({ type, features }: Record<string, unknown>, depth: number): boolean {
  if (type !== "FeatureCollection" || features === null) return true;
  const isMember = (item: Record<string, unknown> | null): boolean =>
    item?.type === "Feature" || (item?.type === type && holdsFeatures(item, depth + 1));
  return depth < MAX_NESTING && Array.isArray(features) && features.every(isMember);
}

/** GeoJSON in its own coordinates, and their system unless that is left to be WGS 84. */
export interface NativeGeoJson {
  json: GeoJsonDocument;
  crs: Crs | undefined;
}

export function checkGeoJson(parsed: unknown, name: string, crs?: Crs): NativeGeoJson {
  const json = Array.isArray(parsed) ? { type: "FeatureCollection", features: parsed } : parsed;
  if (!isRecord(json) || !GEOJSON_TYPE.test(String(json.type)) || !holdsFeatures(json, 0)) {
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${name} is JSON but not GeoJSON. It must hold a Feature, a FeatureCollection of features, or a geometry.`,
    );
  }
  return { json: json as unknown as GeoJsonDocument, crs: crs ?? namedCrs(json) };
}

export async function readNativeGeoJson(
  source: ByteSource,
  options: OpenVectorOptions,
): Promise<NativeGeoJson> {
  const parsed = parseExactJson(await readAll(source, options), source.name, options);
  return checkGeoJson(parsed, source.name, options.crs);
}

/** A GeoJSON file's content, in WGS 84. */
export async function readGeoJson(
  source: ByteSource,
  options: OpenVectorOptions,
): Promise<GeoJsonDocument> {
  const { json, crs } = await readNativeGeoJson(source, options);
  return crs === undefined ? json : toLonLat(json, crs, source.name, options.onWarning);
}

export function listFeatures(geojson: GeoJsonDocument): AnyFeature[] {
  if (geojson?.type === "FeatureCollection")
    return (geojson.features ?? []).flatMap((member) =>
      member?.type === "Feature" ? member : listFeatures(member),
    );
  return [
    geojson?.type === "Feature" ? geojson : { type: "Feature", properties: {}, geometry: geojson },
  ];
}
