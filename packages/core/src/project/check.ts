/** Finds what is wrong with a project, without analysing anything. */

import { type Boundary, boundaryOf } from "../analysis/boundary.js";
import {
  chooseClasses,
  type MeasuredClass,
  targetFault,
  unlinkedObjectives,
} from "../analysis/classes.js";
import { precalcScope, storedTotals } from "../analysis/precalc.js";
import { openingWarnings } from "../analysis/project-data.js";
import type { Quantity } from "../analysis/quantity.js";
import { type Run, stepOf } from "../analysis/run.js";
import { isStamped, type Stamp, stampOf } from "../analysis/total-rows.js";
import { takeTotals } from "../analysis/totals.js";
import { GpError, show } from "../base/errors.js";
import { CONFIG_FILES } from "../config/files.js";
import { suggestion } from "../config/near-name.js";
import { layersOf, type ProjectConfig } from "../config/project-config.js";
import type { Datasource } from "../config/schemas.js";
import { datasourceIdsOf, zoneIdsOf } from "../config/suitability.js";
import type { Metric } from "../metrics/metric.js";
import type { Regions } from "./regions.js";

export interface Problem {
  /** An error stops an analysis, or means that stored totals are out of date. */
  severity: "error" | "warning";
  /** One line, with the remedy. */
  message: string;
}

class Problems {
  readonly found = new Map<string, Problem>();

  add(severity: Problem["severity"], message: string): void {
    this.found.set(message, { severity, message });
  }

  /** The result of some work, or undefined once its failure is noted. */
  async attempt<T>(work: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof GpError)) throw error;
      // Dangling ids are listed once, from the configuration.
      if (error.code !== "UNKNOWN_ID") this.add("error", error.message);
      return undefined;
    }
  }
}

const PROPERTY_SETTINGS = [
  "classKey",
  "sumProperty",
  "valueProperty",
  "distinctBy",
  "capProperty",
  "properties",
] as const;

/** Reads a vector file to its end, and looks for the values that classes name. */
async function checkVector(
  run: Run,
  datasource: Datasource,
  classes: readonly MeasuredClass[],
  problems: Problems,
): Promise<void> {
  if (datasource.geo_type !== "vector") return;
  const { value: source } = await run.open(datasource);
  const own = classes.filter(({ quantity }) => quantity.datasource === datasource);
  const properties = new Set(
    own.flatMap(({ quantity }) => PROPERTY_SETTINGS.flatMap((setting) => quantity[setting] ?? [])),
  );
  if (properties.size === 0 && !datasource.url) await source.values("", run);
  for (const property of properties) {
    const values = await source.values(property, run);
    if (values.length === 0) {
      problems.add(
        "error",
        `No feature of ${show(datasource.datasourceId)} has the property ${show(property)}. Correct it in ${CONFIG_FILES.metricGroups}.`,
      );
      continue;
    }
    for (const { group, quantity } of own) {
      if (quantity.classKey !== property || values.includes(quantity.classValue as string))
        continue;
      problems.add(
        "warning",
        `${CONFIG_FILES.metricGroups}, in ${show(group.metricId)}: no feature has the ${property} ${show(quantity.classValue)}, so that class is always 0.${suggestion(quantity.classValue as string, values)}`,
      );
    }
  }
}

function describeTotals(rows: readonly Metric[], stamp: Stamp): Problem {
  if (rows.length === 0) return { severity: "warning", message: "are not stored" };
  if (stamp.isRevised)
    return {
      severity: "warning",
      message: "are from an earlier release, which read such data differently",
    };
  return rows.every(isStamped)
    ? { severity: "error", message: "are out of date" }
    : { severity: "warning", message: "cannot be checked against the data" };
}

/** Says what an analysis in a geography would, of a datasource as a whole. */
async function checkDoubts(
  config: ProjectConfig,
  run: Run,
  boundary: Boundary,
  datasource: Datasource,
  classes: readonly MeasuredClass[],
): Promise<void> {
  const quantities = classes
    .map(({ quantity }) => quantity)
    .filter((quantity) => quantity.datasource === datasource);
  if (quantities.length > 0) await takeTotals(config, run, boundary, quantities);
  else if (datasource.geo_type === "raster") {
    // The project's own functions may read it, so its cells matter, but not how much of the geography it has.
    const cells: Quantity = {
      datasource: { ...datasource, partialCoverage: true },
      measure: "valid",
    };
    await takeTotals(config, run, boundary, [cells]);
  }
}

async function checkTotals(
  config: ProjectConfig,
  run: Run,
  readable: ReadonlySet<Datasource>,
  classes: readonly MeasuredClass[],
  problems: Problems,
): Promise<void> {
  const scope = precalcScope(config, () => undefined);
  if (scope.removed > 0) {
    problems.add(
      "warning",
      `${CONFIG_FILES.precalc} has ${scope.removed} totals whose geography or datasource is gone. Run gp precalc.`,
    );
  }
  const readableIds = [...readable].map(({ datasourceId }) => datasourceId);
  const usual =
    config.geographies.length > 0
      ? await problems.attempt(() => config.getGeographyById())
      : undefined;
  for (const geography of config.geographies.length > 0 ? config.geographies : [undefined]) {
    if (
      geography &&
      !layersOf(geography).every(({ datasourceId }) => readableIds.includes(datasourceId))
    )
      continue;
    const boundary = await problems.attempt(() => boundaryOf(run, geography));
    if (!boundary) continue;
    for (const datasource of readable) {
      const stamp = await stampOf(config, run, boundary, datasource);
      const { rows, isCurrent } = storedTotals(run, scope, boundary.geographyId, datasource, stamp);
      // Totals that are not stored are computed for the default geography alone, to keep a check short.
      if (isCurrent || geography === usual)
        await problems.attempt(() => checkDoubts(config, run, boundary, datasource, classes));
      if (
        isCurrent ||
        !scope.geographies.includes(geography) ||
        !scope.datasources.includes(datasource)
      )
        continue;
      const { severity, message } = describeTotals(rows, stamp);
      problems.add(
        severity,
        `The totals of ${show(datasource.datasourceId)} in ${show(boundary.geographyId)} ${message}. Run gp precalc.`,
      );
    }
  }
}

export async function check(
  config: ProjectConfig,
  given: Run,
  regions: Regions,
  includeExternal: boolean,
): Promise<Problem[]> {
  const problems = new Problems();
  const run: Run = { ...given, warn: (message) => problems.add("warning", message) };
  for (const message of config.warnings)
    problems.add("error", `${message} Add it there, or correct the id.`);
  [
    ...config.misspellings,
    ...unlinkedObjectives(config),
    ...config.objectives.flatMap(targetFault),
  ].forEach(run.warn);
  const classes: MeasuredClass[] = [];
  for (const { metricId } of config.metricGroups)
    classes.push(
      ...((await problems.attempt(() => chooseClasses(config, [metricId], run.warn))) ?? []),
    );
  const readable = new Set<Datasource>();
  const datasources = config.datasources.filter(({ url }) => includeExternal || !url);
  for (const [i, datasource] of datasources.entries()) {
    const step = stepOf(run, i, datasources.length, datasource.datasourceId);
    await problems.attempt(async () => {
      openingWarnings(datasource, await run.open(datasource)).forEach(run.warn);
      await checkVector(step, datasource, classes, problems);
      readable.add(datasource);
    });
  }
  await checkTotals(config, { ...run, onProgress: undefined }, readable, classes, problems);
  const readableIds = [...readable].map(({ datasourceId }) => datasourceId);
  for (const region of config.suitability.regions) {
    if (!datasourceIdsOf(region).every((id) => readableIds.includes(id))) continue;
    for (const zoneId of zoneIdsOf(region))
      await problems.attempt(() => regions.open(region.regionId, zoneId, run.signal));
  }
  return [...problems.found.values()];
}
