/** Writes what has been measured as the fields of an `Analysis`. */
import { sum } from "../base/collections.js";
import { lineLength } from "../geometry/earth.js";
import type { Zone } from "../geometry/zone.js";
import { type Metric, metricOfSubject } from "../metrics/metric.js";
import type { Subject } from "../sketch/plan.js";
import { hasShare } from "./classes.js";
import type { ClassResult } from "./objectives.js";
import type { ClippedPlan } from "./plan.js";
import type { Reading } from "./quantity.js";
import {
  type AcrossPlan,
  type Analysis,
  type ClassLabel,
  type ClassSummary,
  type ListedFeature,
  type Measure,
  type PlanSummary,
  type SketchSummary,
  shareOf,
  statisticId,
} from "./result.js";
import type { Run } from "./run.js";
import type { PlanZones } from "./zones.js";

interface Row {
  subject: Subject;
  groupId: string | null;
  reading: Reading;
}

/** Each member, the collection, then the collection at each level. */
function rowsOf({ members, whole }: ClippedPlan, { zones, readingOf }: ClassResult): Row[] {
  const row = (subject: Subject, zone: Zone, groupId: string | null = null): Row => ({
    subject,
    groupId,
    reading: readingOf(zone),
  });
  return [
    ...(whole.isCollection ? members.map((member, i) => row(member, zones.members[i])) : []),
    row(whole, zones.whole),
    ...Array.from(zones.levels, ([level, zone]) => row(whole, zone, level)),
  ];
}

export function metricsOf(plan: ClippedPlan, result: ClassResult): Metric[] {
  const {
    group,
    dataClass: { classId },
    quantity,
    total,
  } = result;
  const { geographyId } = plan.boundary;
  const rows = rowsOf(plan, result);
  const metrics: Metric[] = [];
  const add = (metricId: string, valueIn: (reading: Reading) => number | undefined): void => {
    for (const { subject, groupId, reading } of rows) {
      const value = valueIn(reading);
      if (value !== undefined)
        metrics.push(metricOfSubject(subject, { geographyId, metricId, classId, groupId, value }));
    }
  };
  add(group.metricId, ({ value }) => value);
  if (hasShare(quantity))
    add(`${group.metricId}Perc`, ({ value = 0 }) => shareOf(value, total.value ?? 0));
  for (const stat of quantity.stats ?? [])
    add(statisticId(group.metricId, stat), ({ statistics }) => statistics?.[stat]);
  return metrics;
}

export function describePlan(
  { data, earth }: Run,
  plan: ClippedPlan,
  { levels }: PlanZones,
): PlanSummary {
  const describe = ({ id, name, zone }: Subject): SketchSummary => {
    const summary: SketchSummary = { id, name, area: data.zones.areaOf(zone, earth) };
    if (zone.lines.length > 0)
      summary.length = sum(zone.lines.map((line) => lineLength(line, earth)));
    return summary;
  };
  return {
    ...describe(plan.whole),
    isCollection: plan.whole.isCollection,
    members: plan.members.map((member, i) =>
      Object.assign(describe(member), { level: plan.levels[i] }),
    ),
    levels: Array.from(levels, ([level, zone]) => ({
      level,
      area: data.zones.areaOf(zone, earth),
    })),
  };
}

function labelOf({ group, dataClass, quantity }: ClassResult): ClassLabel {
  const { datasource, bufferMeters, range } = quantity;
  return {
    metricId: group.metricId,
    classId: dataClass.classId,
    display: dataClass.display,
    datasourceId: datasource.datasourceId,
    ...(bufferMeters && { bufferMeters }),
    ...(range && { range: [...range] }),
  };
}

function acrossPlan<T>(
  { zones, readingOf }: ClassResult,
  take: (reading: Reading) => T,
): AcrossPlan<T> {
  const of = (zone: Zone): T => take(readingOf(zone));
  return {
    plan: of(zones.whole),
    members: zones.members.map(of),
    levels: Array.from(zones.levels.values(), of),
  };
}

const listsOf = (plan: ClippedPlan, result: ClassResult): Row[] =>
  rowsOf(plan, result).filter(({ groupId }) => groupId === null);

function summaryOf(plan: ClippedPlan, result: ClassResult): ClassSummary {
  const {
    quantity: { measure, distinctBy, properties, maxFeatures = 0 },
    total,
    totalSource,
  } = result;
  const summary = Object.assign(labelOf(result), {
    measure: measure as Measure,
    total: total.value ?? 0,
    totalSource,
  });
  if (measure !== "featureList") return distinctBy ? { ...summary, distinctBy } : summary;
  const rows = listsOf(plan, result);
  const list = {
    properties: [
      ...new Set(
        properties ?? rows.flatMap(({ reading }) => reading.listed?.flatMap(Object.keys) ?? []),
      ),
    ],
    maxFeatures,
    unlisted: rows.flatMap(({ subject, reading: { value = 0 } }) =>
      value > maxFeatures ? { sketchId: subject.id, count: value - maxFeatures } : [],
    ),
  };
  return { ...summary, measure: "count", list };
}

function featuresOf(plan: ClippedPlan, result: ClassResult): ListedFeature[] {
  const { metricId, classId } = labelOf(result);
  return listsOf(plan, result).flatMap(({ subject, reading: { listed = [] } }) =>
    listed.map((properties) => ({ metricId, classId, sketchId: subject.id, properties })),
  );
}

export function describeClasses(
  plan: ClippedPlan,
  results: readonly ClassResult[],
): Pick<Analysis, "classes" | "statistics" | "distances" | "features"> {
  const [statistics, distances, lists] = ["statistics", "distance", "featureList"].map((measure) =>
    results.filter(({ quantity }) => quantity.measure === measure),
  );
  return {
    classes: results
      .filter(({ quantity }) => hasShare(quantity))
      .map((result) => summaryOf(plan, result)),
    ...(statistics.length > 0 && {
      statistics: statistics.map((result) => ({
        ...labelOf(result),
        stats: result.quantity.stats ?? [],
        ...acrossPlan(result, (reading) => ({ ...reading.statistics })),
        geography: { ...result.total.statistics },
      })),
    }),
    ...(distances.length > 0 && {
      distances: distances.map((result) => ({
        ...labelOf(result),
        ...acrossPlan(result, ({ nearest }) => nearest ?? null),
      })),
    }),
    ...(lists.length > 0 && { features: lists.flatMap((result) => featuresOf(plan, result)) }),
  };
}
