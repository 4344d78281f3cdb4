/** The terminal's rows for statistics, distances, lists and replicates. */
import type { Analysis, ClassSummary, ObjectiveResult, Project } from "@gp/core";
import { formatDistance, formatStatistic, isOfClass } from "@gp/core/present";
import { countOf } from "gp-internal/words";
import { alignColumns } from "./text.js";

type Label = Pick<ClassSummary, "metricId" | "display" | "bufferMeters">;

/** The other formats have them all. */
const MAX_LISTED = 20;

export function labelOf({ display, bufferMeters }: Label): string {
  return bufferMeters ? `${display}, within ${formatDistance(bufferMeters)}` : display;
}

/** The rows of some classes, under a subheading for each metric group. */
export function underGroups<T extends Label>(
  labels: readonly T[],
  project: Project,
  rowsOf: (label: T, index: number) => string[][],
): string[][] {
  return labels.flatMap((label, i) => {
    const { metricId } = label;
    const heading =
      labels[i - 1]?.metricId === metricId
        ? []
        : [[project.getMetricGroup(metricId).display ?? metricId]];
    return [...heading, ...rowsOf(label, i)];
  });
}

/** A cell for each plan, and then perhaps the geography's. */
export function measureRows(
  analyses: readonly Analysis[],
  project: Project,
  hasGeography: boolean,
): string[][] {
  const [{ statistics = [], distances = [] }] = analyses;
  return [
    ...underGroups(statistics, project, (summary, i) => {
      const { unit } = project.getMetricGroup(summary.metricId);
      const columns = [
        ...analyses.map((one) => one.statistics?.[i].plan),
        ...(hasGeography ? [summary.geography] : []),
      ];
      return summary.stats.map((stat) => [
        `  ${labelOf(summary)}, ${stat}`,
        ...columns.map((values) =>
          values?.[stat] === undefined ? "no data" : formatStatistic(values[stat], stat, unit),
        ),
      ]);
    }),
    ...underGroups(distances, project, (summary, i) => {
      const nearest = analyses.map((one) => one.distances?.[i].plan);
      return [
        [
          `  ${summary.display}`,
          ...nearest.map((one) => (one ? formatDistance(one.meters) : "none")),
        ],
      ];
    }),
  ];
}

/** A table of the whole plan's features, for each class that lists them. */
export function describeLists({ classes, features = [], sketch }: Analysis): string[] {
  return classes.flatMap((summary) => {
    if (!summary.list) return [];
    const { properties, unlisted } = summary.list;
    const own = features.filter((one) => isOfClass(one, summary) && one.sketchId === sketch.id);
    const rest =
      Math.max(0, own.length - MAX_LISTED) +
      (unlisted.findLast(({ sketchId }) => sketchId === sketch.id)?.count ?? 0);
    const textOf = (value: unknown): string =>
      typeof value === "object" && value ? JSON.stringify(value) : String(value ?? "");
    const rows = own
      .slice(0, MAX_LISTED)
      .map((one, i) => [String(i + 1), ...properties.map((name) => textOf(one.properties[name]))]);
    if (rows.length === 0) return [];
    const table = alignColumns([[labelOf(summary), ...properties], ...rows], properties.length + 1);
    return rest > 0 ? `${table}\nand ${rest.toLocaleString("en")} more` : table;
  });
}

/** What an objective's replicates still need. */
export function replicatesOf({ replicates }: ObjectiveResult): string[] {
  if (!replicates || replicates.met) return [];
  const { count, largestGapMeters, required } = replicates;
  const { spacingMeters = Infinity } = required;
  return [
    ...(count < required.count ? [countOf(required.count - count, "more area")] : []),
    ...(largestGapMeters > spacingMeters
      ? [`a gap of ${formatDistance(largestGapMeters)} cut to ${formatDistance(spacingMeters)}`]
      : []),
  ];
}
