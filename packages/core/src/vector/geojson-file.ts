import { isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import { toLonLat } from "../geometry/crs/reproject.js";
import type { Crs } from "../geometry/crs/resolve.js";
import type { AnyFeature, GeoJsonDocument } from "../geometry/geojson.js";
import { type OpenOptions, readAll } from "../io/input.js";
import { parseJson } from "../io/json.js";
import type { ByteSource } from "../io/source.js";
import type { TextOptions } from "../io/text.js";

export interface OpenVectorOptions extends OpenOptions, TextOptions {
  /** Replaces the file's coordinate system. Default: the one that it names, or WGS 84. */
  crs?: Crs;
  /** Give `"subdivided"` for the folder of such a datasource. A file's format is told from its content. */
  format?: "subdivided";
}

const GEOJSON_TYPE =
  /^(Feature(Collection)?|GeometryCollection|(Multi)?(Point|LineString|Polygon))$/;

/** The CRS that GeoJSON from before RFC 7946 can name. */
function legacyCrs({ crs }: Record<string, unknown>): Crs | undefined {
  if (crs == null) return undefined;
  const named =
    isRecord(crs) && isRecord(crs.properties) ? (crs.properties.name ?? crs.properties.code) : crs;
  return typeof named === "number" || typeof named === "string" ? named : show(crs);
}

/** A GeoJSON file's content, in WGS 84. */
export async function readGeoJson(
  source: ByteSource,
  options: OpenVectorOptions,
): Promise<GeoJsonDocument> {
  const parsed = parseJson(await readAll(source, options), source.name, options);
  const json = Array.isArray(parsed) ? { type: "FeatureCollection", features: parsed } : parsed;
  const features = isRecord(json) && json.type === "FeatureCollection" ? json.features : null;
  const isListed =
    features === null ||
    (Array.isArray(features) && features.every((item) => item?.type === "Feature"));
  if (!isRecord(json) || !GEOJSON_TYPE.test(String(json.type)) || !isListed) {
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${source.name} is JSON but not GeoJSON. It must hold a Feature, a FeatureCollection of features, or a geometry.`,
    );
  }
  const crs = options.crs ?? legacyCrs(json);
  return (crs === undefined
    ? json
    : await toLonLat(json, crs, source.name)) as unknown as GeoJsonDocument;
}

export function listFeatures(geojson: GeoJsonDocument): AnyFeature[] {
  if (geojson?.type === "FeatureCollection") return geojson.features ?? [];
  return [
    geojson?.type === "Feature" ? geojson : { type: "Feature", properties: {}, geometry: geojson },
  ];
}
