/** Results as the rows of a spreadsheet. Values are unrounded, in m², metres or the data's own unit. */
import {
  type AcrossPlan,
  type Analysis,
  type ClassLabel,
  type ObjectiveResult,
  shareOf,
  statisticId,
} from "../analysis/result.js";
import type { MetricGroup } from "../config/schemas.js";
import { isOfClass, levelsOf, type Report } from "./plans.js";

export type Cell = string | number | null;

/** One number that an analysis has for the plan, its members and its levels. */
interface Series extends AcrossPlan<number | null> {
  label: ClassLabel;
  metricId: string;
  unit: string | null;
  /** The geography's own. */
  total: number | null;
  hasShare: boolean;
  objectives: ObjectiveResult[];
}

const CLASS_COLUMNS = ["row", "geographyId", "metricId", "classId", "class", "unit", "total"];
const OBJECTIVE_COLUMNS = ["objectiveId", "target"];
const RESULT_COLUMNS = ["value", "share", "met"];
const UNITS = { area: "m2", length: "m", count: "features", valid: "cells" };

function across<T>(
  { plan, members, levels }: AcrossPlan<T>,
  take: (of: T) => number | undefined,
): AcrossPlan<number | null> {
  const of = (one: T): number | null => take(one) ?? null;
  return { plan: of(plan), members: members.map(of), levels: levels.map(of) };
}

/** In the order of the metric groups. */
function seriesOf(analysis: Analysis, groups: readonly MetricGroup[]): Series[] {
  const { metrics, sketch, objectives, classes, statistics = [], distances = [] } = analysis;
  const positionOf = ({ metricId }: ClassLabel): number =>
    groups.findIndex((group) => group.metricId === metricId);
  const unitOf = (label: ClassLabel): string | null => groups[positionOf(label)]?.unit ?? null;
  const amounts = classes.map((label): Series => {
    const { metricId, measure, distinctBy, total } = label;
    const values = metrics.filter((metric) => isOfClass(metric, label)).map(({ value }) => value);
    const whole = sketch.isCollection ? sketch.members.length : 0;
    return {
      label,
      metricId,
      unit:
        measure === "sum"
          ? unitOf(label)
          : distinctBy
            ? (unitOf(label) ?? distinctBy)
            : UNITS[measure],
      total,
      hasShare: true,
      objectives: objectives.filter((result) => isOfClass(result, label)),
      members: values.slice(0, whole),
      plan: values[whole],
      levels: values.slice(whole + 1),
    };
  });
  const plain = { hasShare: false, objectives: [] };
  return [
    ...amounts,
    ...statistics.flatMap((label) =>
      label.stats.map((stat) => ({
        ...plain,
        ...across(label, (values) => values[stat]),
        label,
        metricId: statisticId(label.metricId, stat),
        unit: stat === "count" || stat === "variance" ? null : unitOf(label),
        total: label.geography[stat] ?? null,
      })),
    ),
    ...distances.map((label) => ({
      ...plain,
      ...across(label, (nearest) => nearest?.meters),
      label,
      metricId: label.metricId,
      unit: "m",
      total: null,
    })),
  ].sort((a, b) => positionOf(a.label) - positionOf(b.label));
}

function classCells(
  row: string,
  { geography }: Analysis,
  { label, metricId, unit, total }: Series,
): Cell[] {
  return [row, geography.geographyId, metricId, label.classId, label.display, unit, total];
}

function valueCells({ hasShare, total }: Series, value: number | null): Cell[] {
  return [value, hasShare ? shareOf(value ?? 0, total ?? 0) : null, null];
}

/** An objective's row, then those of its replicates: each as its class, its objective and its result. */
function objectiveCells(analysis: Analysis, series: Series, result: ObjectiveResult): Cell[][][] {
  const { objectiveId, target, value, share, status, replicates } = result;
  const rows = [
    [classCells("objective", analysis, series), [objectiveId, target], [value, share, status]],
  ];
  if (!replicates) return rows;
  const {
    count,
    largestGapMeters,
    required: { count: needed, spacingMeters },
  } = replicates;
  const start = (row: string, unit: string): Cell[] =>
    classCells(row, analysis, { ...series, unit, total: null });
  const answer = (isMet: boolean): string => (isMet ? "yes" : "no");
  const isNear =
    spacingMeters === undefined
      ? null
      : answer(replicates.met || largestGapMeters <= spacingMeters);
  return [
    ...rows,
    [start("replicates", "areas"), [objectiveId, needed], [count, null, answer(count >= needed)]],
    [
      start("largestGap", "m"),
      [objectiveId, spacingMeters ?? null],
      [largestGapMeters, null, isNear],
    ],
  ];
}

/** A row for each member, the plan, each protection level and each objective, class by class. */
function planRows({ analysis }: Report, groups: readonly MetricGroup[]): Cell[][] {
  const { sketch } = analysis;
  const rows = seriesOf(analysis, groups).flatMap((series) => {
    const row = (
      kind: string,
      { id, name }: Pick<typeof sketch, "id" | "name">,
      level: string | null,
      value: number | null,
    ): Cell[] => [
      ...classCells(kind, analysis, series),
      ...[id, name, level, null, null],
      ...valueCells(series, value),
    ];
    return [
      ...(sketch.isCollection ? sketch.members : []).map((member, i) =>
        row("member", member, member.level, series.members[i]),
      ),
      row("plan", sketch, null, series.plan),
      ...sketch.levels.map(({ level }, i) => row("level", sketch, level, series.levels[i])),
      ...series.objectives
        .flatMap((result) => objectiveCells(analysis, series, result))
        .map(([start, objective, result]) => [
          ...start,
          sketch.id,
          sketch.name,
          null,
          ...objective,
          ...result,
        ]),
    ];
  });
  return [
    [...CLASS_COLUMNS, "sketchId", "sketch", "level", ...OBJECTIVE_COLUMNS, ...RESULT_COLUMNS],
    ...rows,
  ];
}

/** The same without members, and with three columns for each plan. */
function comparisonRows(reports: readonly Report[], groups: readonly MetricGroup[]): Cell[][] {
  const analyses = reports.map(({ analysis }) => analysis);
  const byPlan = analyses.map((analysis) => seriesOf(analysis, groups));
  const rows = byPlan[0].flatMap((first, s) => {
    const measured = [null, ...levelsOf(reports)].map((level) => [
      ...classCells(level === null ? "plan" : "level", analyses[0], first),
      ...[level, null, null],
      ...byPlan.flatMap(({ [s]: series }, p) => {
        const position = analyses[p].sketch.levels.findIndex((held) => held.level === level);
        return valueCells(
          series,
          level === null ? series.plan : (series.levels[position] ?? (series.hasShare ? 0 : null)),
        );
      }),
    ]);
    const judged = byPlan.map(({ [s]: series }, p) =>
      series.objectives.flatMap((result) => objectiveCells(analyses[p], series, result)),
    );
    return [
      ...measured,
      ...judged[0].map(([start, objective], i) => [
        ...start,
        null,
        ...objective,
        ...judged.flatMap((own) => own[i][2]),
      ]),
    ];
  });
  const planColumns = reports.flatMap(({ title }) =>
    RESULT_COLUMNS.map((column) => `${title}: ${column}`),
  );
  return [[...CLASS_COLUMNS, "level", ...OBJECTIVE_COLUMNS, ...planColumns], ...rows];
}

/**
 * The numbers of one plan, or of several side by side, under a row of headings. For a statistic,
 * `total` is the geography's own. The plans must be of the same metric groups.
 *
 * @example
 * const csv = toCsv(resultRows([{ title: "Plan", analysis }], project.metricGroups));
 */
export function resultRows(
  reports: readonly Report[],
  metricGroups: readonly MetricGroup[],
): Cell[][] {
  return reports.length === 1
    ? planRows(reports[0], metricGroups)
    : comparisonRows(reports, metricGroups);
}

/**
 * The features that some plans list, under a row of headings; or no rows, if no group is a
 * `featureList`. A list that is cut short ends with a row that says how many are `unlisted`.
 *
 * @example
 * const csv = toCsv(featureRows([{ title: "Plan", analysis }]));
 */
export function featureRows(reports: readonly Report[]): Cell[][] {
  const lists = reports.flatMap(({ analysis }) =>
    analysis.classes.flatMap(({ list }) => list ?? []),
  );
  if (lists.length === 0) return [];
  const columns = [...new Set(lists.flatMap(({ properties }) => properties))];
  const cellOf = (value: unknown): Cell =>
    typeof value === "number" || typeof value === "string"
      ? value
      : value == null
        ? null
        : JSON.stringify(value);
  const rows = reports.flatMap(({ title, analysis: { classes, sketch, features = [] } }) => {
    const names = new Map([...sketch.members, sketch].map(({ id, name }) => [id, name]));
    return classes.flatMap((label) => {
      const start = (sketchId: string | null): Cell[] => [
        title,
        label.metricId,
        label.classId,
        sketchId,
        names.get(sketchId) ?? null,
      ];
      return [
        ...features
          .filter((feature) => isOfClass(feature, label))
          .map(({ sketchId, properties }) => [
            ...start(sketchId),
            null,
            ...columns.map((column) =>
              cellOf(Object.hasOwn(properties, column) ? properties[column] : null),
            ),
          ]),
        ...(label.list?.unlisted ?? []).map(({ sketchId, count }) => [
          ...start(sketchId),
          count,
          ...columns.map(() => null),
        ]),
      ];
    });
  });
  return [["plan", "metricId", "classId", "sketchId", "sketch", "unlisted", ...columns], ...rows];
}
