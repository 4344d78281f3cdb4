/** What kind of GeoJSON or sketch a value is. A sketch is a feature with a name. */
import type {
  Feature,
  FeatureCollection,
  Geometry,
  LineString,
  MultiPolygon,
  Point,
  Polygon,
} from "geojson";
import { isRecord } from "../base/collections.js";
import type {
  LegacyNullSketch,
  LegacyNullSketchCollection,
  LegacySketch,
  LegacySketchCollection,
} from "./sketch-types.js";
import type { Polygonal } from "./types.js";

type Guard<T> = (value: unknown) => value is T;

export function isGeometry(value: unknown): value is Geometry {
  return isRecord(value) && "type" in value && ("coordinates" in value || "geometries" in value);
}

export function isFeature(value: unknown): value is Feature {
  return isRecord(value) && value.type === "Feature";
}

export function isFeatureCollection(value: unknown): value is FeatureCollection {
  return isRecord(value) && value.type === "FeatureCollection" && "features" in value;
}

/** True for any list of features, whatever their geometry. */
export function isPolygonFeatureArray(value: unknown): value is Feature<Polygon>[] {
  return Array.isArray(value) && value.every(isFeature);
}

/** True if every member has one of these types of geometry. */
export function collectionHasGeometry(
  collection: FeatureCollection,
  types: string | string[],
): boolean {
  return collection.features.every(({ geometry }) => [types].flat().includes(geometry?.type));
}

export function isSketch(value: unknown): value is LegacySketch {
  return isFeature(value) && Boolean(value.properties?.name);
}

export function isNullSketch(value: unknown): value is LegacyNullSketch {
  return isSketch(value) && !value.geometry;
}

function isNamedCollection(value: unknown): value is FeatureCollection {
  return isFeatureCollection(value) && "name" in Object(Object(value).properties);
}

export function isNullSketchCollection(value: unknown): value is LegacyNullSketchCollection {
  return isNamedCollection(value) && value.features.every(isNullSketch);
}

const featureOf =
  <G extends Geometry>(...types: G["type"][]): Guard<Feature<G>> =>
  (value): value is Feature<G> =>
    isFeature(value) && types.includes(value.geometry?.type);

const sketchOf =
  <G extends Geometry>(type: G["type"]): Guard<LegacySketch<G>> =>
  (value): value is LegacySketch<G> =>
    isSketch(value) && value.geometry?.type === type;

const collectionOf =
  <G extends Geometry>(...types: G["type"][]): Guard<LegacySketchCollection<G>> =>
  (value): value is LegacySketchCollection<G> =>
    isNamedCollection(value) && collectionHasGeometry(value, types);

export const isPointFeature = featureOf<Point>("Point");
export const isLineStringFeature = featureOf<LineString>("LineString");
export const isMultiPolygonFeature = featureOf<MultiPolygon>("MultiPolygon");
export const isPolygonAnyFeature = featureOf<Polygonal>("Polygon", "MultiPolygon");

export const isPolygonSketch = sketchOf<Polygon>("Polygon");
export const isMultiPolygonSketch = sketchOf<MultiPolygon>("MultiPolygon");

export const isPointSketchCollection = collectionOf<Point>("Point");
export const isLineStringSketchCollection = collectionOf<LineString>("LineString");
export const isPolygonSketchCollection = collectionOf<Polygon>("Polygon");
export const isMultiPolygonSketchCollection = collectionOf<MultiPolygon>("MultiPolygon");
export const isPolygonAllSketchCollection = collectionOf<Polygonal>("Polygon", "MultiPolygon");
