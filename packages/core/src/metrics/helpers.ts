/** Sorting, filtering and reshaping lists of metrics. None of these changes its input. */
import { groupRecords, isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import type { Metric } from "./metric.js";

/** The fields that say what a metric is of. */
export type MetricDimension = "geographyId" | "metricId" | "classId" | "sketchId" | "groupId";

const DIMENSIONS: readonly MetricDimension[] = [
  "geographyId",
  "metricId",
  "classId",
  "sketchId",
  "groupId",
];

/**
 * True for a list of at least one metric.
 *
 * @example
 * if (isMetricArray(result)) render(result);
 */
export function isMetricArray(value: unknown): value is Metric[] {
  const isMetric = (item: unknown): boolean =>
    isRecord(item) && "value" in item && DIMENSIONS.every((key) => key in item);
  return Array.isArray(value) && value.length > 0 && value.every(isMetric);
}

/**
 * The metrics in order of some dimensions, by default geography, metric, class and sketch. Text is
 * in English dictionary order, null comes first, and ties keep their order.
 *
 * @example
 * const byClass = sortMetrics(metrics, ["classId", "sketchId"]);
 */
export function sortMetrics<M extends Metric>(
  metrics: readonly M[],
  dimensions: readonly MetricDimension[] = DIMENSIONS.slice(0, 4),
): M[] {
  const { compare } = new Intl.Collator("en");
  return metrics.toSorted((a, b) =>
    dimensions.reduce((order, key) => order || compare(a[key] ?? "", b[key] ?? ""), 0),
  );
}

/**
 * The metrics of one sketch, or of any of several.
 *
 * @example
 * const ofNetwork = metricsWithSketchId(metrics, network.properties.id);
 */
export function metricsWithSketchId<M extends Metric>(
  metrics: readonly M[],
  sketchId: string | number | readonly (string | number)[],
): M[] {
  // SeaSketch gives an id as a number in some messages and as text in others.
  const ids = new Set([sketchId].flat().map(String));
  return metrics.filter((metric) => metric.sketchId !== null && ids.has(String(metric.sketchId)));
}

/**
 * The first metric that passes a test. Throws if none does.
 *
 * @example
 * const reef = firstMatchingMetric(metrics, ({ classId }) => classId === "reef");
 */
export function firstMatchingMetric<M extends Metric>(
  metrics: readonly M[],
  test: (metric: M) => boolean,
): M {
  const found = metrics.find((metric) => test(metric));
  if (found) return found;
  throw new GpError(
    "UNKNOWN_ID",
    `None of the ${metrics.length} metrics matches. Check the ids that the test looks for.`,
  );
}

export interface PercentOptions {
  /** The results' metricId. Default: unchanged. */
  metricIdOverride?: string;
  /** What pairs a metric with its total. Default `"classId"`, or `"metricId"` for a metric with no class. */
  idProperty?: MetricDimension;
}

/**
 * Each metric as a fraction of its total. A total of 0 gives NaN, and a missing one is an error.
 *
 * @example
 * const shares = toPercentMetric(metrics, totals, { metricIdOverride: "habitatPerc" });
 */
export function toPercentMetric<M extends Metric>(
  metrics: readonly M[],
  totals: readonly Metric[],
  options: PercentOptions = {},
): M[] {
  const { idProperty = "classId", metricIdOverride } = options;
  const keyOf = (metric: Metric): string => metric[idProperty] ?? metric.metricId;
  const totalByKey = new Map(totals.map((total) => [keyOf(total), total.value]));
  return metrics.map((metric) => {
    const total = totalByKey.get(keyOf(metric));
    if (total === undefined) {
      throw new GpError(
        "UNKNOWN_ID",
        `There is no total with the ${idProperty} ${show(keyOf(metric))}. Run gp precalc, or check the totals given.`,
      );
    }
    const value = total === 0 ? Number.NaN : metric.value / total;
    return { ...structuredClone(metric), metricId: metricIdOverride ?? metric.metricId, value };
  });
}

/** Records nested as deep as there are dimensions, with lists of metrics at the bottom. */
export type NestedMetrics<D extends readonly MetricDimension[]> = D extends readonly [
  MetricDimension,
  ...infer Rest extends MetricDimension[],
]
  ? Record<string, NestedMetrics<Rest>>
  : D extends readonly []
    ? Metric[]
    : Record<string, unknown>;

/**
 * Metrics grouped by each dimension in turn. A null id has the key `"null"`.
 *
 * @example
 * const [reef] = nestMetrics(metrics, ["sketchId", "classId"])["12"].reef;
 */
export function nestMetrics<const D extends readonly MetricDimension[]>(
  metrics: readonly Metric[],
  dimensions: D,
): NestedMetrics<D> {
  const [first, ...rest] = dimensions;
  if (first === undefined) return [...metrics] as NestedMetrics<D>;
  const groups = Object.entries(groupRecords(metrics, (metric) => metric[first]));
  return Object.fromEntries(
    groups.map(([key, group]) => [key, nestMetrics(group, rest)]),
  ) as NestedMetrics<D>;
}
