/** What an analysis will measure, and where. */
import { getOrCreate } from "../base/collections.js";
import { show } from "../base/errors.js";
import { CONFIG_FILES } from "../config/files.js";
import type { ProjectConfig } from "../config/project-config.js";
import type { Protection } from "../config/protection.js";
import type { Geography, Objective } from "../config/schemas.js";
import type { Figure } from "../geometry/shape.js";
import { clipZone, isEmptyZone, type Zone, zoneOfFigure } from "../geometry/zone.js";
import { type Plan, readPlan } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import { countingZones, levelOf, zonesByLevel } from "./levels.js";
import type { Run } from "./measure.js";
import { objectivesOf, unlinkedObjectives } from "./objectives.js";
import { type MeasuredClass, measuredClasses, type Quantity } from "./quantity.js";
import type { AnalyzeOptions } from "./result.js";
import { type Boundary, boundaryOf } from "./totals.js";

export interface Setting {
  classes: MeasuredClass[];
  /** For each class. */
  objectives: Objective[][];
  geography: Geography | undefined;
  boundary: Boundary;
  plan: Plan;
  protection: Protection;
  levels: ReadonlyMap<string, Zone>;
  zoneCounting: ReturnType<typeof countingZones>;
  /** Every zone whose contents are wanted. The last is the whole plan. */
  zones: Zone[];
  /** By the id of their datasource. */
  quantities: Map<string, Quantity[]>;
}

const MAX_NAMED_OUTSIDE = 5;

function warnAboutPlan(
  config: ProjectConfig,
  run: Run,
  plan: Plan,
  boundary: Boundary,
  protection: Protection,
): void {
  if (plan.members.length === 0) run.warn("The collection is empty.");
  const outside = plan.members.filter(({ zone }) => isEmptyZone(zone));
  for (const { name, id } of outside.slice(0, MAX_NAMED_OUTSIDE)) {
    const label = name ?? id;
    run.warn(
      `${label === null ? "The sketch" : show(label)} has nothing within ${boundary.display}.`,
    );
  }
  if (outside.length > MAX_NAMED_OUTSIDE)
    run.warn(`In all, ${outside.length} members have nothing within ${boundary.display}.`);
  for (const member of plan.members) {
    const level = levelOf(member, protection);
    if (config.objectives.length > 0 && !protection.levels.includes(level)) {
      run.warn(
        `The protection level ${show(level)} counts toward no objective. Set the sketch's ${show(protection.attribute)} to one of: ${protection.levels.join(", ")}.`,
      );
    }
  }
}

function warnAboutProject(config: ProjectConfig, run: Run): void {
  if (config.metricGroups.length === 0)
    run.warn(`${CONFIG_FILES.metricGroups} has no metric groups, so only sizes are measured.`);
  for (const message of unlinkedObjectives(config)) run.warn(message);
}

export async function settingOf(
  config: ProjectConfig,
  run: Run,
  sketch: SketchInput,
  options: AnalyzeOptions,
): Promise<Setting> {
  // Every id is looked up before any data is read, so that a mistake shows at once.
  const groups = options.metricIds
    ? [...new Set(options.metricIds)].map((id) => config.getMetricGroup(id))
    : config.metricGroups;
  const classes = groups.flatMap((group) => measuredClasses(config, group, run.warn));
  const objectives = classes.map((measured) => objectivesOf(config, measured));
  const isWorld = config.geographies.length === 0 && (options.geographyId ?? "world") === "world";
  const geography = isWorld ? undefined : config.getGeographyById(options.geographyId);

  const boundary = await boundaryOf(run, geography);
  const memo = run.data.zones;
  const clipped = (figure: Figure): Zone => clipZone(zoneOfFigure(figure), boundary.region);
  const limits = { ...run.data.options.limits, ...options.limits };
  const plan = readPlan(
    sketch,
    limits,
    (figure) => memo.zoneOf(figure, boundary.version, clipped),
    memo.recall,
  );
  const { protection } = config;
  const levels = zonesByLevel(plan.members, plan.whole.zone, protection, memo.recall);
  warnAboutPlan(config, run, plan, boundary, protection);
  if (!options.metricIds) warnAboutProject(config, run);
  const zoneCounting = countingZones(levels, plan.whole.zone);
  const parts = new Set([
    ...plan.members.map(({ zone }) => zone),
    ...levels.values(),
    ...objectives
      .flat()
      .flatMap((objective) => [
        zoneCounting(objective, ["yes"]),
        zoneCounting(objective, ["yes", "maybe"]),
      ]),
  ]);
  const zones = [...[...parts].filter((zone) => zone !== plan.whole.zone), plan.whole.zone];
  const quantities = new Map<string, Quantity[]>();
  for (const { quantity } of classes)
    getOrCreate(quantities, quantity.datasource.datasourceId, (): Quantity[] => []).push(quantity);
  return {
    classes,
    objectives,
    geography,
    boundary,
    plan,
    protection,
    levels,
    zoneCounting,
    zones,
    quantities,
  };
}
