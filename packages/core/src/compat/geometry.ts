import type {
  Feature,
  FeatureCollection,
  GeoJsonProperties,
  Geometry,
  MultiPolygon,
  Polygon,
} from "geojson";
import { oneOf } from "../base/errors.js";
import type { AnyFeature, GeoJsonInput } from "../geometry/geojson.js";
import { difference, intersection, union, xor } from "../geometry/polygons.js";
import { readZone } from "../sketch/plan.js";
import { propertyText } from "../vector/filter.js";
import { Layer } from "../vector/layer.js";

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
export function clip(
  features: FeatureCollection<Geometry | null>,
  operation: Operation,
  options: { properties?: GeoJsonProperties } = {},
): Result {
  return operate(
    operation,
    operation === "union" ? [features] : features.features,
    options.properties,
  );
}

/** A set operation on a feature and on a collection that counts as one shape. */
export function clipMultiMerge(
  feature: AnyFeature,
  features: FeatureCollection<Geometry | null>,
  operation: Operation,
  options: { properties?: GeoJsonProperties } = {},
): Result {
  return operate(operation, [feature, features], options.properties);
}

/** The features of `b` that overlap `a`, wholly or in part; one for each value of `idProperty`. */
export async function booleanOverlap<F extends AnyFeature>(
  a: GeoJsonInput,
  b: F | readonly F[],
  idProperty?: string,
): Promise<F[]> {
  const candidates = [b].flat() as F[];
  const [met] = await new Layer(candidates).itemsMet([readZone(a)]);
  const features = candidates.filter((_, i) => met.has(i));
  const keyOf = (feature: F, i: number): unknown =>
    (idProperty && propertyText(feature.properties, idProperty)) ?? i;
  const seen = new Set<unknown>();
  return features.filter(
    (feature, i) => !seen.has(keyOf(feature, i)) && seen.add(keyOf(feature, i)),
  );
}
