import type { Analysis, ClassSummary } from "../analysis/result.js";
import type { Metric } from "../metrics/metric.js";

/** An analysis, with the name under which it is shown. */
export interface Report {
  title: string;
  analysis: Analysis;
}

type ClassIds = Pick<ClassSummary, "metricId" | "classId">;

export function isOfClass(
  item: Pick<Metric, "metricId" | "classId">,
  { metricId, classId }: ClassIds,
): boolean {
  return item.metricId === metricId && item.classId === classId;
}

export { shareOf } from "../analysis/result.js";

/** What the whole plan holds of a class, or holds at one protection level. */
export function heldOf(
  { metrics, sketch }: Analysis,
  ids: ClassIds,
  level: string | null = null,
): number {
  const isWhole = ({ extra }: Metric): boolean =>
    Boolean(extra?.isCollection) === sketch.isCollection;
  return (
    metrics.find((metric) => isOfClass(metric, ids) && metric.groupId === level && isWhole(metric))
      ?.value ?? 0
  );
}

/** The protection levels that any of the plans has, highest first. */
export function levelsOf(reports: readonly Report[]): string[] {
  const held = new Set(
    reports.flatMap(({ analysis }) => analysis.sketch.levels.map(({ level }) => level)),
  );
  const ranked = reports[0].analysis.method.protection.levels.filter((level) => held.has(level));
  return [...new Set([...ranked, ...held])];
}
