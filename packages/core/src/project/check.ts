/** Finds what is wrong with a project, without analysing anything. */

import { type Run, stepOf } from "../analysis/measure.js";
import { unlinkedObjectives } from "../analysis/objectives.js";
import { precalcScope, storedTotals } from "../analysis/precalc.js";
import { type MeasuredClass, measuredClasses } from "../analysis/quantity.js";
import { boundaryOf, isStamped, stampOf } from "../analysis/totals.js";
import { GpError, show } from "../base/errors.js";
import { CONFIG_FILES } from "../config/files.js";
import type { ProjectConfig } from "../config/project-config.js";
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

class Findings {
  readonly problems = new Map<string, Problem>();

  add(severity: Problem["severity"], message: string): void {
    this.problems.set(message, { severity, message });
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

/** Reads a vector file to its end, and looks for the values that classes name. */
async function checkVector(
  run: Run,
  datasource: Datasource,
  classes: readonly MeasuredClass[],
  findings: Findings,
): Promise<void> {
  if (datasource.geo_type !== "vector") return;
  const { value: source } = await run.data.vector(datasource, run.signal);
  const own = classes.filter(({ quantity }) => quantity.datasource === datasource);
  const properties = new Set(
    own.flatMap(({ quantity }) => [quantity.classKey ?? [], quantity.sumProperty ?? []].flat()),
  );
  if (properties.size === 0 && !datasource.url) await source.values("", run);
  for (const property of properties) {
    const values = await source.values(property, run);
    if (values.length === 0) {
      findings.add(
        "error",
        `No feature of ${show(datasource.datasourceId)} has the property ${show(property)}. Correct it in ${CONFIG_FILES.metricGroups}.`,
      );
      continue;
    }
    for (const { group, quantity } of own) {
      if (quantity.classKey !== property || values.includes(quantity.classValue as string))
        continue;
      findings.add(
        "warning",
        `${CONFIG_FILES.metricGroups}, in ${show(group.metricId)}: no feature has the ${property} ${show(quantity.classValue)}, so that class is always 0.`,
      );
    }
  }
}

function describeTotals(rows: readonly Metric[], isCurrent: boolean): Problem | undefined {
  if (isCurrent) return undefined;
  if (rows.length === 0) return { severity: "warning", message: "are not stored" };
  return rows.every(isStamped)
    ? { severity: "error", message: "are out of date" }
    : { severity: "warning", message: "cannot be checked against the data" };
}

async function checkTotals(
  config: ProjectConfig,
  run: Run,
  readable: ReadonlySet<Datasource>,
  findings: Findings,
): Promise<void> {
  const scope = precalcScope(config, () => undefined);
  if (scope.removed > 0) {
    findings.add(
      "warning",
      `${CONFIG_FILES.precalc} has ${scope.removed} totals whose geography or datasource is gone. Run gp precalc.`,
    );
  }
  for (const geography of config.geographies.length > 0 ? config.geographies : [undefined]) {
    if (
      geography &&
      ![...readable].some(({ datasourceId }) => datasourceId === geography.datasourceId)
    )
      continue;
    const boundary = await findings.attempt(() => boundaryOf(run, geography));
    if (!boundary || !scope.geographies.includes(geography)) continue;
    for (const datasource of scope.datasources.filter((candidate) => readable.has(candidate))) {
      const { rows, isCurrent } = storedTotals(
        scope,
        boundary.geographyId,
        datasource,
        await stampOf(run, boundary, datasource),
      );
      const problem = describeTotals(rows, isCurrent);
      if (problem)
        findings.add(
          problem.severity,
          `The totals of ${show(datasource.datasourceId)} in ${show(boundary.geographyId)} ${problem.message}. Run gp precalc.`,
        );
    }
  }
}

export async function check(
  config: ProjectConfig,
  run: Run,
  regions: Regions,
  includeExternal: boolean,
): Promise<Problem[]> {
  const findings = new Findings();
  for (const message of config.warnings)
    findings.add("error", `${message} Add it there, or correct the id.`);
  for (const message of unlinkedObjectives(config)) findings.add("warning", message);
  if (config.geographies.length > 0) await findings.attempt(() => config.getGeographyById());
  const classes: MeasuredClass[] = [];
  for (const group of config.metricGroups) {
    classes.push(
      ...((await findings.attempt(() =>
        measuredClasses(config, group, (message) => findings.add("warning", message)),
      )) ?? []),
    );
  }
  const readable = new Set<Datasource>();
  const datasources = config.datasources.filter(({ url }) => includeExternal || !url);
  for (const [i, datasource] of datasources.entries()) {
    const step = stepOf(run, i, datasources.length, datasource.datasourceId);
    await findings.attempt(async () => {
      await run.versionOf(datasource);
      await checkVector(step, datasource, classes, findings);
      readable.add(datasource);
    });
  }
  await checkTotals(config, run, readable, findings);
  const readableIds = [...readable].map(({ datasourceId }) => datasourceId);
  for (const region of config.suitability.regions) {
    if (!datasourceIdsOf(region).every((id) => readableIds.includes(id))) continue;
    for (const zoneId of zoneIdsOf(region))
      await findings.attempt(() => regions.open(region.regionId, zoneId, run.signal));
  }
  return [...findings.problems.values()];
}
