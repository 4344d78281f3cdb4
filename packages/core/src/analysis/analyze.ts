/** An analysis, step by step. */
import manifest from "../../package.json" with { type: "json" };
import { getOrCreate } from "../base/collections.js";
import type { Limits } from "../base/limits.js";
import type { WorkOptions } from "../base/work.js";
import type { ProjectConfig } from "../config/project-config.js";
import { sketchInLonLat } from "../geometry/crs/named-crs.js";
import type { Zone } from "../geometry/zone.js";
import type { SketchInput } from "../sketch/types.js";
import { boundaryOf, chooseGeography } from "./boundary.js";
import { type ChosenClass, chooseClasses } from "./classes.js";
import { describeClasses, describePlan, metricsOf } from "./describe.js";
import { isFiniteReading, measureQuantities, overflowError } from "./measuring.js";
import { type ClassResult, judge } from "./objectives.js";
import { type ClippedPlan, readPlanWithin, warnOfShapes } from "./plan.js";
import { openingWarnings, type ProjectData } from "./project-data.js";
import type { Reading } from "./quantity.js";
import { cellWarnings } from "./reading/cell-notes.js";
import type { Analysis } from "./result.js";
import { type Run, startRun, stepOf } from "./run.js";
import { type Total, takeTotals } from "./totals.js";
import { type ZonesFor, zonesOfPlan } from "./zones.js";

export interface AnalyzeOptions extends WorkOptions {
  /** Default: the geography in the group `"default-boundary"`. */
  geographyId?: string;
  /** The metric groups to measure. Default: all. */
  metricIds?: readonly string[];
  limits?: Partial<Limits>;
  /** Gives what `analyzePart` does, from other processes. It is called for each metric group, all at once. @internal */
  measureElsewhere?: (datasourceIds: string[]) => Promise<DatasourceResult[]>;
}

/** What one datasource holds. It is plain JSON. */
export interface DatasourceResult {
  datasourceId: string;
  /** For each of its classes: the reading of each zone, and the geography's total. */
  readings: Reading[][];
  totals: Total[];
  version: string;
  warnings: string[];
}

/** What is to be measured, and where. Every process of an analysis works out the same. */
interface Task {
  config: ProjectConfig;
  run: Run;
  classes: ChosenClass[];
  plan: ClippedPlan;
  zonesFor: ZonesFor;
}

export async function analyze(
  config: ProjectConfig,
  data: ProjectData,
  sketch: SketchInput,
  options: AnalyzeOptions,
): Promise<Analysis> {
  const warnings = new Set<string>();
  const run = startRun(config.basic, data, options, warnings);

  // Choose the classes, and read the plan.
  const task = await prepare(config, run, sketch, options);
  const {
    plan,
    plan: { boundary, protection },
  } = task;

  // Measure each datasource, and take its totals.
  const groups = datasourcesByGroup(task.classes);
  const measured =
    options.measureElsewhere && groups.length > 1
      ? (await Promise.all(groups.map(options.measureElsewhere))).flat()
      : await measureDatasources(task, groups.flat());
  for (const one of measured) one.warnings.forEach(run.warn);
  const results = byClass(task, measured);

  // Judge the objectives.
  const objectives = results.flatMap((result) =>
    result.objectives.map((objective) => judge(run, plan, result, objective)),
  );

  const dataVersions = new Map<string, string>();
  for (const id of boundary.datasourceIds)
    dataVersions.set(id, (await run.open(config.getDatasourceById(id))).version);
  for (const { datasourceId, version } of measured) dataVersions.set(datasourceId, version);
  run.onProgress?.({ done: measured.length, total: measured.length, label: "Done" });
  return {
    formatVersion: 1,
    metrics: results.flatMap((result) => metricsOf(plan, result)),
    objectives,
    sketch: describePlan(run, plan, task.zonesFor()),
    geography: {
      geographyId: boundary.geographyId,
      display: boundary.display,
      area: data.zones.areaOf(boundary.zone, run.earth),
    },
    ...describeClasses(plan, results),
    method: { ...run.method, protection, engine: `${manifest.name} ${manifest.version}` },
    dataVersions: Object.fromEntries(dataVersions),
    warnings: [...warnings],
  };
}

/** One process's share of an analysis that is spread over several. */
export async function analyzePart(
  config: ProjectConfig,
  data: ProjectData,
  sketch: SketchInput,
  options: AnalyzeOptions,
  datasourceIds: readonly string[],
): Promise<DatasourceResult[]> {
  const run = startRun(config.basic, data, options, new Set());
  return measureDatasources(await prepare(config, run, sketch, options), datasourceIds);
}

async function prepare(
  config: ProjectConfig,
  run: Run,
  sketch: SketchInput,
  options: AnalyzeOptions,
): Promise<Task> {
  const classes = chooseClasses(config, options.metricIds, run.warn);
  const boundary = await boundaryOf(run, chooseGeography(config, options.geographyId));
  const inDegrees = await sketchInLonLat(sketch, run.warn);
  const plan = readPlanWithin(config, run, inDegrees, boundary, options.limits);
  warnOfShapes(
    plan,
    classes.map(({ quantity }) => quantity),
    run.warn,
  );
  return { config, run, classes, plan, zonesFor: zonesOfPlan(run, plan, classes) };
}

const classesOf = (classes: readonly ChosenClass[], datasourceId: string): ChosenClass[] =>
  classes.filter(({ quantity }) => quantity.datasource.datasourceId === datasourceId);

/** The datasources of each metric group. One that groups share goes with the first, and so is read once. */
function datasourcesByGroup(classes: readonly ChosenClass[]): string[][] {
  const groups = new Map<string, string[]>();
  const seen = new Set<string>();
  for (const { group, quantity } of classes) {
    const { datasourceId } = quantity.datasource;
    if (!seen.has(datasourceId)) getOrCreate(groups, group.metricId, () => []).push(datasourceId);
    seen.add(datasourceId);
  }
  return [...groups.values()];
}

async function measureDatasources(
  { config, run, classes, plan, zonesFor }: Task,
  datasourceIds: readonly string[],
): Promise<DatasourceResult[]> {
  const results: DatasourceResult[] = [];
  for (const [index, datasourceId] of datasourceIds.entries()) {
    const quantities = classesOf(classes, datasourceId).map(({ quantity }) => quantity);
    const [{ datasource }] = quantities;
    const warnings = new Set<string>();
    const step = {
      ...stepOf(run, index, datasourceIds.length, datasourceId),
      warn: (message: string) => void warnings.add(message),
    };
    const measured = await measureQuantities(step, quantities, (metres) => zonesFor(metres).all);
    const readings = measured.map((one) => one.readings);
    const held = readings.map((byZone) => byZone[byZone.length - 1].value ?? 0);
    const totals = await takeTotals(config, step, plan.boundary, quantities, held);
    for (const [i, quantity] of quantities.entries()) {
      if (!readings[i].every(isFiniteReading)) throw overflowError(quantity);
      const { cells, warnings: own } = measured[i];
      [...cellWarnings(config, datasource, cells), ...own].forEach(step.warn);
    }
    openingWarnings(datasource, await run.open(datasource)).forEach(step.warn);
    results.push({
      datasourceId,
      readings,
      totals,
      version: (await run.open(datasource)).version,
      warnings: [...warnings],
    });
  }
  return results;
}

function byClass(
  { classes, zonesFor }: Task,
  measured: readonly DatasourceResult[],
): ClassResult[] {
  const results = new Map<ChosenClass, ClassResult>();
  for (const { datasourceId, readings, totals } of measured) {
    for (const [i, chosen] of classesOf(classes, datasourceId).entries()) {
      const zones = zonesFor(chosen.quantity.bufferMeters);
      const { group, dataClass, quantity, objectives } = chosen;
      const { total, totalSource } = totals[i];
      const readingOf = (zone: Zone): Reading => readings[i][zones.positionOf(zone)];
      results.set(chosen, {
        group,
        dataClass,
        quantity,
        objectives,
        total,
        totalSource,
        zones,
        readingOf,
      });
    }
  }
  return classes.map((chosen) => results.get(chosen) as ClassResult);
}
