import type {
  Feature,
  FeatureCollection,
  GeoJsonProperties,
  Geometry,
  MultiPolygon,
  Polygon,
  Position,
} from "geojson";
import { oneOf } from "../base/errors.js";
import type { AnyFeature, GeoJsonInput } from "../geometry/geojson.js";
import { area, difference, intersection, union, xor } from "../geometry/polygons.js";
import { readZone } from "../sketch/plan.js";
import { propertyText } from "../vector/filter.js";
import { Layer } from "../vector/layer.js";
import type { LegacySketch, LegacySketchCollection } from "./sketch-types.js";
import type { Polygonal } from "./types.js";

const OPERATIONS = { union, intersection, difference, xor };

type Operation = keyof typeof OPERATIONS;
type Result = Feature<Polygon | MultiPolygon> | null;

function operate(
  operation: Operation,
  inputs: readonly GeoJsonInput[],
  properties: GeoJsonProperties = {},
): Result {
  const [first = [], ...others] = inputs;
  const geometry = OPERATIONS[
    oneOf("operation", operation, Object.keys(OPERATIONS) as Operation[])
  ](first, ...others);
  return geometry && { type: "Feature", properties, geometry };
}

/** A set operation on a collection's features, each a shape of its own. Null if nothing is left. */
export function clip<P extends GeoJsonProperties | undefined = GeoJsonProperties>(
  features: FeatureCollection<Geometry | null>,
  operation: Operation,
  options: { properties?: P } = {},
): Result {
  return operate(
    operation,
    operation === "union" ? [features] : features.features,
    options.properties,
  );
}

/** A set operation on a feature and on a collection that counts as one shape. */
export function clipMultiMerge<P extends GeoJsonProperties | undefined = GeoJsonProperties>(
  feature: AnyFeature,
  features: FeatureCollection<Geometry | null>,
  operation: Operation,
  options: { properties?: P } = {},
): Result {
  return operate(operation, [feature, features], options.properties);
}

/** The features of `b` that overlap `a`, wholly or in part; one for each value of `idProperty`. */
export async function booleanOverlap<F extends AnyFeature | Geometry>(
  a: GeoJsonInput,
  b: F | readonly F[],
  idProperty?: string,
): Promise<F[]> {
  const candidates = [b].flat() as F[];
  const features = candidates.map(
    (one): AnyFeature =>
      one.type === "Feature" ? one : { type: "Feature", properties: {}, geometry: one },
  );
  const [met] = await new Layer(features).itemsMet([readZone(a)]);
  const keyOf = (i: number): unknown =>
    (idProperty && propertyText(features[i].properties, idProperty)) ?? i;
  const seen = new Set<unknown>();
  return candidates.filter((_, i) => met.has(i) && !seen.has(keyOf(i)) && seen.add(keyOf(i)));
}

type Polygons = FeatureCollection<Polygonal> | Feature<Polygonal>[];

function partsOf(geometry: Polygonal): Position[][][] {
  return geometry.type === "Polygon" ? [geometry.coordinates] : geometry.coordinates;
}

/** The part of a feature that some others cover, as a list of one feature or none. */
export function intersectInChunks(
  feature: Feature<Polygonal>,
  features: Feature<Polygonal>[],
  _chunkSize?: number,
): Feature<Polygonal>[] {
  const shared = operate("intersection", [feature, features]);
  return shared ? [shared] : [];
}

/** All the polygons in one feature, as they are. */
export function toMultiPolygon(input: Polygons): Feature<MultiPolygon> {
  const features = Array.isArray(input) ? input : input.features;
  const coordinates = features.flatMap(({ geometry }) => partsOf(geometry));
  return { type: "Feature", properties: {}, geometry: { type: "MultiPolygon", coordinates } };
}

/** All the polygons united in one feature. */
export function removeOverlap(input: Polygons): Feature<Polygonal> {
  return operate("union", [input]) ?? toMultiPolygon([]);
}

export function biggestPolygon(feature: Feature<Polygonal>): Feature<Polygonal> {
  if (feature.geometry.type === "Polygon") return feature;
  const [{ geometry }] = feature.geometry.coordinates
    .map((coordinates): Polygon => ({ type: "Polygon", coordinates }))
    .map((part) => ({ geometry: part, size: area(part) }))
    .sort((a, b) => b.size - a.size);
  return { type: "Feature", properties: feature.properties, geometry };
}

/** A copy with its holes filled. */
export function removeSketchPolygonHoles(sketch: LegacySketch<Polygonal>): LegacySketch<Polygonal> {
  const shells = partsOf(sketch.geometry).map((rings) => rings.slice(0, 1));
  const { type } = sketch.geometry;
  const coordinates = type === "Polygon" ? shells[0] : shells;
  return { ...sketch, geometry: { type, coordinates } as Polygonal };
}

export function removeSketchCollPolygonHoles(
  collection: LegacySketchCollection<Polygonal>,
): LegacySketch<Polygonal>[] {
  return collection.features.map(removeSketchPolygonHoles);
}
