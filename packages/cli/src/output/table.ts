/** Results as text for a planner: one plan in detail, or several side by side. */
import type { Analysis, ClassSummary, ObjectiveResult, Project } from "@gp/core";
import {
  formatAmount,
  formatArea,
  formatDistance,
  formatShare,
  formatTarget,
  heldOf,
  isOfClass,
  levelsOf,
  type Report,
  shareOf,
} from "@gp/core/present";
import { countOf } from "gp-internal/words";
import { describeLists, labelOf, measureRows, replicatesOf, underGroups } from "./measures.js";
import { alignColumns, oneLine } from "./text.js";

const STATUS = { yes: "Met", maybe: "Maybe", no: "Not met" };

function amountOf(value: number, summary: ClassSummary, project: Project): string {
  return formatAmount(value, summary.measure, project.getMetricGroup(summary.metricId).unit);
}

/** A row for each class, under a subheading for each metric group. */
function classRows(
  { classes }: Analysis,
  project: Project,
  cells: (summary: ClassSummary) => string[],
): string[][] {
  return underGroups(classes, project, (summary) => [[`  ${labelOf(summary)}`, ...cells(summary)]]);
}

/** A row for each objective. One that covers several classes has a row for each, under its name. */
function objectiveRows(
  { objectives, classes }: Analysis,
  cells: (result: ObjectiveResult, summary: ClassSummary) => string[],
): string[][] {
  return [...new Set(objectives.map(({ objectiveId }) => objectiveId))].flatMap((id) => {
    const results = objectives.filter(({ objectiveId }) => objectiveId === id);
    const rows = results.map((result) => {
      const summary = classes.find((candidate) => isOfClass(candidate, result)) as ClassSummary;
      const label = results.length === 1 ? result.shortDesc : `  ${summary.display}`;
      return [label, formatTarget(result.target), ...cells(result, summary)];
    });
    return results.length === 1 ? rows : [[results[0].shortDesc], ...rows];
  });
}

/** A cable's length is no share of anything in the geography. */
function shareText(held: number, { total }: ClassSummary): string {
  return total === 0 && held !== 0 ? "" : formatShare(shareOf(held, total));
}

function shareHeld({ share, target, total }: ObjectiveResult): string {
  return total === 0 ? "none exists" : formatShare(share, target);
}

function describePlan({ title, analysis }: Report, project: Project): string[] {
  const { sketch, geography, objectives } = analysis;
  const size = (area: number): string[] => [
    formatArea(area),
    formatShare(shareOf(area, geography.area)),
  ];
  const members = sketch.members.map(({ name, id, level, area, length }) => [
    name ?? id ?? title,
    level,
    ...(length && area === 0 ? [formatDistance(length), ""] : size(area)),
  ]);
  const whole = sketch.isCollection
    ? [["Whole plan (overlaps count once)", "", ...size(sketch.area)]]
    : [];
  const levels = sketch.levels.length > 1 ? sketch.levels.map(({ level }) => level) : [];
  const contents = classRows(analysis, project, (summary) => [
    amountOf(heldOf(analysis, summary), summary, project),
    ...[null, ...levels].map((level) => shareText(heldOf(analysis, summary, level), summary)),
  ]);
  const others = measureRows([analysis], project, true);
  const hasMaybe = objectives.some(({ maybeShare }) => maybeShare > 0);
  const judged = objectiveRows(analysis, (result, summary) => [
    shareHeld(result),
    ...(hasMaybe ? [result.maybeShare > 0 ? `+${formatShare(result.maybeShare)}` : ""] : []),
    STATUS[result.status],
    [result.shortfall > 0 && amountOf(result.shortfall, summary, project), ...replicatesOf(result)]
      .filter(Boolean)
      .join(", "),
  ]);
  return [
    oneLine(`${title}, in ${geography.display} (${formatArea(geography.area)})`),
    alignColumns([["Area", "Protection", "Size", "Share"], ...members, ...whole], 2),
    contents.length > 0
      ? alignColumns([["Contents", "In the plan", "Share", ...levels], ...contents])
      : "",
    others.length > 0
      ? alignColumns([["Measure", "In the plan", "In the geography"], ...others])
      : "",
    ...describeLists(analysis),
    judged.length > 0
      ? alignColumns([
          ["Objective", "Target", "Held", ...(hasMaybe ? ["Maybe"] : []), "Result", "Still needed"],
          ...judged,
        ])
      : "",
  ];
}

function comparePlans(reports: readonly Report[], project: Project): string[] {
  const analyses = reports.map(({ analysis }) => analysis);
  const [first] = analyses;
  const titles = reports.map(({ title }) => title);
  const withShare = (amount: string, share: string): string => `${amount} ${share.padStart(6)}`;
  const size = (area = 0): string =>
    withShare(formatArea(area), formatShare(shareOf(area, first.geography.area)));
  const sizes = [
    ["Areas", ...analyses.map(({ sketch }) => String(sketch.members.length))],
    ["Size", ...analyses.map(({ sketch }) => size(sketch.area))],
    ...levelsOf(reports).map((level) => [
      `  ${level}`,
      ...analyses.map(({ sketch }) =>
        size(sketch.levels.find((held) => held.level === level)?.area),
      ),
    ]),
  ];
  const contents = classRows(first, project, (summary) =>
    analyses.map((analysis) => {
      const held = heldOf(analysis, summary);
      return withShare(amountOf(held, summary, project), shareText(held, summary));
    }),
  );
  const judged = objectiveRows(first, (result) =>
    analyses.map(({ objectives }) => {
      const own = objectives[first.objectives.indexOf(result)];
      const areas = own.replicates ? ` in ${countOf(own.replicates.count, "area")}` : "";
      return `${shareHeld(own)}${areas} ${STATUS[own.status].padStart(7)}`;
    }),
  );
  return [
    oneLine(
      `${reports.length} plans, in ${first.geography.display} (${formatArea(first.geography.area)})`,
    ),
    alignColumns([
      ["Plan", ...titles],
      ...sizes,
      ...contents,
      ...measureRows(analyses, project, false),
    ]),
    judged.length > 0 ? alignColumns([["Objective", "Target", ...titles], ...judged]) : "",
  ];
}

function describeMethod({ method, geography }: Analysis): string {
  const earth = method.earth === "wgs84" ? "the WGS 84 ellipsoid" : "a sphere";
  const cells = method.coverage === "exact" ? "by the fraction covered" : "by their centres";
  return `Shares are of the total in ${oneLine(geography.display)}. Where areas overlap, the higher protection counts.\nSizes are measured on ${earth}, and raster cells count ${cells}.`;
}

export function formatTable(reports: readonly Report[], project: Project): string {
  const sections =
    reports.length === 1 ? describePlan(reports[0], project) : comparePlans(reports, project);
  return `${[...sections, describeMethod(reports[0].analysis)].filter(Boolean).join("\n\n")}\n`;
}
