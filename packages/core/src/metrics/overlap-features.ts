import type { FeatureCollection, Geometry } from "geojson";
import { GpError, oneOf, show } from "../base/errors.js";
import type { Limits } from "../base/limits.js";
import { type Earth, ellipsoidOf } from "../geometry/earth.js";
import type { AnyFeature } from "../geometry/geojson.js";
import { readPlan, subjectsOf } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import { Layer, OVERLAP_OPERATIONS, type OverlapOperation } from "../vector/layer.js";
import { skippedWarning } from "../vector/source.js";
import { type Metric, metricOfSubject } from "./metric.js";

export interface OverlapFeaturesOptions {
  /** Default `"area"`. */
  operation?: OverlapOperation;
  /** The property that `"sum"` adds, whole, for each feature met. Without one, each adds 1. */
  sumProperty?: string;
  /** Default `"sphere"`. */
  earth?: Earth;
  /** False leaves out the members of a collection. Default true. */
  includeChildMetrics?: boolean;
  signal?: AbortSignal;
  /** Told of features that were skipped or that lack the property. */
  onWarning?: (message: string) => void;
  limits?: Partial<Limits>;
}

/**
 * Measures the features within a sketch: one metric for each member, then one for the collection.
 * Ground that several features or members cover counts once, and so does a feature that several
 * members meet. Areas are in m², lengths in metres.
 *
 * @example
 * const areas = await overlapFeatures("reefArea", reefs, network, { earth: "wgs84" });
 * const boats = await overlapFeatures("boats", ports, network, { operation: "sum", sumProperty: "boats" });
 */
export async function overlapFeatures(
  metricId: string,
  features: readonly AnyFeature[] | FeatureCollection<Geometry | null>,
  sketch: SketchInput,
  options: OverlapFeaturesOptions = {},
): Promise<Metric[]> {
  const list = Array.isArray(features)
    ? features
    : (features as Partial<FeatureCollection> | null)?.features;
  if (!Array.isArray(list)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `features is ${show(features)}. Give a list, such as the result of await source.features().`,
    );
  }
  const operation = oneOf("operation", options.operation ?? "area", OVERLAP_OPERATIONS);
  const earth = ellipsoidOf(options.earth);
  const subjects = subjectsOf(readPlan(sketch, options.limits), options.includeChildMetrics);
  const layer = new Layer(list);
  if (layer.emptyCount > 0) options.onWarning?.(skippedWarning(layer.emptyCount, metricId));
  const values = await layer.measure(
    subjects.map(({ zone }) => zone),
    { ...options, operation, earth },
  );
  return subjects.map((subject, i) => metricOfSubject(subject, { metricId, value: values[i] }));
}
