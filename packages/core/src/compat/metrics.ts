/** Overlap with features, as metrics. */
import type { Feature } from "geojson";
import { sum } from "../base/collections.js";
import { GpError } from "../base/errors.js";
import { ellipsoidOf } from "../geometry/earth.js";
import { area, difference, intersection } from "../geometry/polygons.js";
import { zoneArea } from "../geometry/zone.js";
import { type Metric, metricOfSubject } from "../metrics/metric.js";
import { overlapArea as measureArea, type OverlapAreaOptions } from "../metrics/overlap-area.js";
import {
  overlapFeatures as measureFeatures,
  type OverlapFeaturesOptions,
} from "../metrics/overlap-features.js";
import { mapMembers } from "../sketch/map-members.js";
import { readPlan } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import { truncated } from "./format.js";
import type { LegacyPlan } from "./sketch-types.js";
import type { Polygonal } from "./types.js";

type Features = Parameters<typeof measureFeatures>[1];

export interface LegacyOverlapOptions extends OverlapFeaturesOptions {
  /** Rounds values to 6 decimals. Default true. */
  truncate?: boolean;
  /** Has no effect. */
  chunkSize?: number;
}

export async function overlapFeatures(
  metricId: string,
  features: Features,
  sketch: SketchInput,
  options: LegacyOverlapOptions = {},
): Promise<Metric[]> {
  const metrics = await measureFeatures(metricId, features, sketch, options);
  return options.truncate === false
    ? metrics
    : metrics.map((metric) => ({ ...metric, value: truncated(metric.value) }));
}

/** `overlapFeatures` for area. With `solveOverlap: false`, the collection is the sum of its members. */
export async function overlapPolygonArea(
  metricId: string,
  features: Features,
  sketch: SketchInput,
  options: Omit<LegacyOverlapOptions, "operation"> & { solveOverlap?: boolean } = {},
): Promise<Metric[]> {
  const metrics = await overlapFeatures(metricId, features, sketch, {
    ...options,
    operation: "area",
    includeChildMetrics: true,
  });
  const whole = metrics[metrics.length - 1];
  if (options.solveOverlap === false && whole.extra?.isCollection)
    whole.value = sum(metrics.slice(0, -1).map(({ value }) => value));
  return options.includeChildMetrics === false ? [whole] : metrics;
}

/** The result is exact, so `simplifyTolerance` is not needed and has no effect. */
export const overlapArea: (
  metricId: string,
  sketch: SketchInput,
  outerArea: number,
  options?: OverlapAreaOptions & { simplifyTolerance?: number },
) => Promise<Metric[]> = measureArea;

/** `overlapFeatures` for a sum: the whole `sumProperty`, or 1, of each feature met. */
export function overlapPolygonSum(
  metricId: string,
  features: Features,
  sketch: SketchInput,
  options: Omit<LegacyOverlapOptions, "operation"> = {},
): Promise<Metric[]> {
  return overlapFeatures(metricId, features, sketch, { ...options, operation: "sum" });
}

/** The features of a list that overlap one, and the sum of their `sumProperty` or their number. */
export function intersectSum(
  feature: Feature<Polygonal>,
  features: Feature<Polygonal>[],
  sumProperty?: string,
): { sum: number; indices: number[] } {
  const indices = [...features.keys()].filter((i) => intersection(feature, features[i]));
  const worth = (i: number): number =>
    Number((sumProperty ? features[i].properties?.[sumProperty] : undefined) ?? 1);
  return { sum: sum(indices.map(worth)), indices };
}

/**
 * SeaSketch's `area`: a metric in m² for each member, then one for the united collection. With
 * `includePercMetric`, each member is followed by its fraction of the collection.
 *
 * @example
 * const [first] = await areaMetrics(network, { metricId: "size" });
 */
export async function areaMetrics(
  sketch: SketchInput,
  options: { metricId?: string; includeChildMetrics?: boolean; includePercMetric?: boolean } = {},
): Promise<Metric[]> {
  const { metricId = "area", includeChildMetrics = true, includePercMetric } = options;
  const { members, whole } = readPlan(sketch);
  const earth = ellipsoidOf(undefined);
  const total = metricOfSubject(whole, { metricId, value: zoneArea(whole.zone, earth) });
  if (!whole.isCollection) return [total];
  const ofMembers = (includeChildMetrics ? members : []).flatMap((member) => {
    const value = zoneArea(member.zone, earth);
    const share = { metricId: `${metricId}Perc`, value: value && value / total.value };
    const rows = [{ metricId, value }, ...(includePercMetric ? [share] : [])];
    return rows.map((row) => metricOfSubject(member, row));
  });
  return [...ofMembers, total];
}

/**
 * `overlapArea` of the part of a sketch inside a subarea or, with `"difference"`, outside it. Fractions
 * are of the subarea, or of `outerArea` in m² (less the subarea, for a difference).
 */
export async function overlapSubarea(
  metricId: string,
  sketch: LegacyPlan<Polygonal>,
  subarea: Feature<Polygonal> | undefined,
  options: {
    operation?: "intersection" | "difference";
    outerArea?: number;
    simplifyTolerance?: number;
  } = {},
): Promise<Metric[]> {
  const { operation = "intersection", outerArea } = options;
  const isOutside = operation === "difference";
  if (isOutside && !outerArea)
    throw new GpError("INVALID_ARGUMENT", "A difference needs outerArea. Give it in m².");
  const cut = isOutside ? difference : intersection;
  const part = mapMembers(sketch, (member) => (subarea ? cut(member, subarea) : null));
  const size = subarea ? area(subarea) : 0;
  // With no subarea every value is 0, and so is its fraction of anything.
  return measureArea(metricId, part, isOutside ? Number(outerArea) - size : outerArea || size || 1);
}
