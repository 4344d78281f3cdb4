/** Sorting, choosing and reshaping metrics. */
import { groupRecords, isRecord, sum } from "../base/collections.js";
import * as own from "../metrics/helpers.js";
import { createMetric, type Metric } from "../metrics/metric.js";
import type { JSONValue } from "../metrics/report.js";
import { sketchToId } from "./members.js";
import type { LegacyNullSketch, LegacySketch } from "./sketch-types.js";

export const MetricDimensions = [
  "metricId",
  "geographyId",
  "sketchId",
  "groupId",
  "classId",
] as const;

export const MetricProperties = [
  "geographyId",
  "metricId",
  "classId",
  "sketchId",
  "groupId",
  "value",
  "extra",
] as const;

export type MetricProperty = (typeof MetricProperties)[number];
export type MetricIdTypes = string | number;
export type Metrics = Metric;

/** `GroupMetricAgg`, whose `numSketches` may be absent. */
export type LegacyGroupMetricAgg = {
  groupId: string;
  value: number;
  percValue: number;
  [classId: string]: string | number;
};

export type GroupMetricSketchAgg = LegacyGroupMetricAgg & { sketchId: string };

/** Metrics as a table, which is smaller as JSON. */
export interface MetricPack {
  dimensions: string[];
  data: JSONValue[][];
}

/** `debug` has no effect. */
export const toPercentMetric = own.toPercentMetric as <M extends Metric>(
  metrics: readonly M[],
  totals: readonly Metric[],
  options?: { metricIdOverride?: string; idProperty?: string; debug?: boolean },
) => M[];

export function isMetric(value: unknown): value is Metric {
  return own.isMetricArray([value]);
}

export function createMetrics(metrics: readonly Partial<Metric>[]): Metric[] {
  return metrics.map((metric) => createMetric(metric));
}

/** Copies with just these keys, in this order. gp's own metrics have the default order already. */
export function rekeyMetrics(
  metrics: readonly Metric[],
  order: readonly MetricProperty[] = MetricProperties,
): Metric[] {
  return createMetrics(metrics).map((metric) => {
    const keys = order.filter((key) => key in metric);
    return Object.fromEntries(keys.map((key) => [key, metric[key]])) as unknown as Metric;
  });
}

/** Sorts in place, and returns the same list. */
export function sortMetrics<M extends Metric>(
  metrics: M[],
  dimensions?: readonly own.MetricDimension[],
): M[] {
  return Object.assign(metrics, own.sortMetrics(metrics, dimensions));
}

/** Sorts in place by a list of ids. Those that it lacks come last. */
export function sortMetricsDisplayOrder(
  metrics: Metric[],
  dimension: own.MetricDimension | undefined,
  order: readonly (string | null)[],
): Metric[] {
  const rank = (metric: Metric): number =>
    order.indexOf(metric[dimension ?? "classId"]) + 1 || order.length + 1;
  return metrics.sort((a, b) => rank(a) - rank(b));
}

/** A copy of the list in which the first match has a new value. */
export function findAndUpdateMetricValue<M extends Metric>(
  metrics: M[],
  test: (metric: M) => boolean,
  value: number,
): M[] {
  const found = metrics.findIndex(test);
  return metrics.map((metric, i) => (i === found ? { ...metric, value } : metric));
}

export function metricsSketchIds<M extends Metric>(metrics: M[]): string[] {
  return Object.keys(groupRecords(metrics, ({ sketchId }) => sketchId ?? "missing"));
}

export function metricsWithClassId<M extends Metric>(metrics: M[], ids: string | string[]): M[] {
  const wanted = new Set<string | null>([ids].flat());
  return metrics.filter(({ classId }) => wanted.has(classId));
}

export function metricsForSketch<M extends Metric>(
  metrics: M[],
  sketch: Parameters<typeof sketchToId>[0],
): M[] {
  return own.metricsWithSketchId(metrics, sketchToId(sketch));
}

export function packMetrics(metrics: Metric[]): MetricPack {
  const dimensions = [...new Set(metrics.flatMap(Object.keys))].sort() as MetricProperty[];
  const data = metrics.map((metric) => dimensions.map((key) => metric[key] ?? null));
  return { dimensions, data: structuredClone(data) as JSONValue[][] };
}

export function unpackMetrics({ dimensions, data }: MetricPack): Metric[] {
  return structuredClone(data).map((row) =>
    createMetric(Object.fromEntries(dimensions.map((key, i) => [key, row[i]]))),
  );
}

export function isMetricPack(value: unknown): value is MetricPack {
  return isRecord(value) && Array.isArray(value.dimensions) && Array.isArray(value.data);
}

/** A row for each group and sketch, with the sketch's share of each class. */
export function flattenByGroupSketchAllClass(
  sketches: readonly (LegacySketch | LegacyNullSketch)[],
  groupMetrics: Metric[],
  totals: Metric[],
): GroupMetricSketchAgg[] {
  const totalOf = (classId: string | null): number =>
    own.firstMatchingMetric(totals, (total) => total.classId === classId).value;
  const groups = groupRecords(metricsForSketch(groupMetrics, sketches), (one) => one.groupId);
  return Object.entries(groups).flatMap(([groupId, ofGroup]) =>
    Object.entries(groupRecords(ofGroup, (one) => one.sketchId)).map(([sketchId, metrics]) => {
      const value = sum(metrics.map((one) => one.value));
      const shares = metrics.map((one) => [one.classId, one.value / totalOf(one.classId)]);
      const percValue = value / totalOf(null);
      return { groupId, sketchId, value, percValue, ...Object.fromEntries(shares) };
    }),
  );
}

/** A row for each sketch, with a column for each id of a dimension, named `{extraId}_{id}` if asked. */
export function flattenSketchAllId(
  metrics: Metric[],
  dimension: own.MetricDimension,
  { extraIdProperty }: { extraIdProperty?: own.MetricDimension } = {},
): Record<string, MetricIdTypes>[] {
  const columnOf = (metric: Metric): string =>
    (extraIdProperty ? `${metric[extraIdProperty]}_` : "") + metric[dimension];
  const bySketch = groupRecords(metrics, ({ sketchId }) => sketchId ?? "missing");
  return Object.entries(bySketch).map(([sketchId, ofSketch]) => {
    const columns = Object.entries(groupRecords(ofSketch, columnOf));
    return { sketchId, ...Object.fromEntries(columns.map(([id, [one]]) => [id, one.value || 0])) };
  });
}
