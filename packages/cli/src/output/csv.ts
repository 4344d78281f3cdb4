/** Results for a spreadsheet. Values are unrounded, in m², metres or the data's own unit. */
import type { ClassSummary, ObjectiveResult, Project } from "@gp/core";
import { heldOf, isOfClass, levelsOf, type Report, shareOf, toCsv } from "@gp/core/present";

type Cell = string | number | null | undefined;

const CLASS_COLUMNS = ["row", "geographyId", "metricId", "classId", "class", "unit", "total"];
const OBJECTIVE_COLUMNS = ["objectiveId", "target"];
const UNITS = { area: "m2", length: "m", count: "features", valid: "cells", sum: "" };

function classCells(
  row: string,
  { analysis }: Report,
  summary: ClassSummary,
  project: Project,
): Cell[] {
  const { metricId, classId, display, measure, total } = summary;
  const unit = measure === "sum" ? project.getMetricGroup(metricId).unit : UNITS[measure];
  return [row, analysis.geography.geographyId, metricId, classId, display, unit, total];
}

function objectivesOf({ analysis }: Report, summary: ClassSummary): ObjectiveResult[] {
  return analysis.objectives.filter((result) => isOfClass(result, summary));
}

/** A row for each member, the plan, each protection level and each objective, class by class. */
function planRows(report: Report, project: Project): Cell[][] {
  const { metrics, classes, sketch } = report.analysis;
  const rows = classes.flatMap((summary) => {
    const start = (row: string): Cell[] => classCells(row, report, summary, project);
    const measured = metrics
      .filter((metric) => isOfClass(metric, summary))
      .map(({ sketchId, groupId, extra, value }, i) => {
        const isMember = sketch.isCollection && !extra?.isCollection;
        const level = isMember ? sketch.members[i].level : groupId;
        const row = isMember ? "member" : groupId === null ? "plan" : "level";
        return [
          ...start(row),
          sketchId,
          extra?.sketchName as Cell,
          level,
          null,
          null,
          value,
          shareOf(value, summary.total),
          null,
        ];
      });
    const judged = objectivesOf(report, summary).map(
      ({ objectiveId, target, value, share, status }) => [
        ...start("objective"),
        sketch.id,
        sketch.name,
        null,
        objectiveId,
        target,
        value,
        share,
        status,
      ],
    );
    return [...measured, ...judged];
  });
  return [
    [
      ...CLASS_COLUMNS,
      "sketchId",
      "sketch",
      "level",
      ...OBJECTIVE_COLUMNS,
      "value",
      "share",
      "met",
    ],
    ...rows,
  ];
}

/** The same without members, and with three columns for each plan. */
function comparisonRows(reports: readonly Report[], project: Project): Cell[][] {
  const [first] = reports;
  const rows = first.analysis.classes.flatMap((summary) => {
    const start = (row: string): Cell[] => classCells(row, first, summary, project);
    const measured = [null, ...levelsOf(reports)].map((level) => [
      ...start(level === null ? "plan" : "level"),
      level,
      null,
      null,
      ...reports.flatMap(({ analysis }) => {
        const held = heldOf(analysis, summary, level);
        return [held, shareOf(held, summary.total), null];
      }),
    ]);
    const judged = objectivesOf(first, summary).map(({ objectiveId, target }, i) => [
      ...start("objective"),
      null,
      objectiveId,
      target,
      ...reports.flatMap((report) => {
        const { value, share, status } = objectivesOf(report, summary)[i];
        return [value, share, status];
      }),
    ]);
    return [...measured, ...judged];
  });
  const planColumns = reports.flatMap(({ title }) =>
    ["value", "share", "met"].map((column) => `${title}: ${column}`),
  );
  return [[...CLASS_COLUMNS, "level", ...OBJECTIVE_COLUMNS, ...planColumns], ...rows];
}

export function formatCsv(reports: readonly Report[], project: Project): string {
  const rows =
    reports.length === 1 ? planRows(reports[0], project) : comparisonRows(reports, project);
  return toCsv(rows);
}
