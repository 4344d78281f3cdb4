import { groupRecords, sum } from "../base/collections.js";
import { roundDecimal } from "../metrics/format.js";
import { type MetricDimension, sortMetrics as sorted } from "../metrics/helpers.js";
import { createMetric, type Metric } from "../metrics/metric.js";
import { overlapArea as measureArea, type OverlapAreaOptions } from "../metrics/overlap-area.js";
import {
  overlapFeatures as measureFeatures,
  type OverlapFeaturesOptions,
} from "../metrics/overlap-features.js";
import type { SketchInput } from "../sketch/types.js";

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
    : metrics.map((metric) => ({ ...metric, value: roundDecimal(metric.value, 6) }));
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

/** Sorts in place, and returns the same list. */
export function sortMetrics<M extends Metric>(
  metrics: M[],
  dimensions?: readonly MetricDimension[],
): M[] {
  return Object.assign(metrics, sorted(metrics, dimensions));
}

/** Copies with their keys in the standard order, which gp's own metrics already have. */
export function rekeyMetrics(metrics: readonly Metric[]): Metric[] {
  return metrics.map((metric) => createMetric(metric));
}

export function groupBy<T>(
  list: readonly T[],
  keyOf: (item: T) => string | number | null | undefined,
): Record<string, T[]> {
  return groupRecords(list, keyOf);
}

/** Where items share a key, the last wins. */
export function keyBy<T>(
  list: readonly T[],
  keyOf: (item: T) => string | number | null | undefined,
): Record<string, T> {
  return Object.fromEntries(list.map((item) => [String(keyOf(item)), item]));
}
