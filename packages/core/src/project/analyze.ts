/** The main job: a project and a sketch go in; metrics and objective results come out. */
import manifest from "../../package.json" with { type: "json" };
import { getOrCreate } from "../base/collections.js";
import { show } from "../base/errors.js";
import { ellipsoidOf } from "../geometry/earth.js";
import { clipZone, isEmptyZone, type Zone, zoneArea } from "../geometry/zone.js";
import { type Metric, metricOfSubject } from "../metrics/metric.js";
import { type Plan, readPlan, type Subject, subjectsOf } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import type {
  Analysis,
  AnalyzeOptions,
  ClassSummary,
  PlanSummary,
  SketchSummary,
} from "./analysis.js";
import { CONFIG_FILES, type ProjectConfig } from "./config.js";
import { countingZones, levelOf, type Protection, protectionOf, zonesByLevel } from "./levels.js";
import { measureQuantities, type Run, stepOf } from "./measure.js";
import { judge, objectivesOf, shareOf, unlinkedObjectives } from "./objectives.js";
import { type MeasuredClass, measuredClasses, type Quantity } from "./quantity.js";
import type { Datasource } from "./schemas.js";
import {
  type Boundary,
  boundaryOf,
  computeTotals,
  findCurrent,
  findUnstamped,
  stampOf,
} from "./totals.js";

/** Totals that earlier analyses had to compute, by geography and datasource. */
export type TotalsMemo = Map<string, Metric[]>;

const MAX_NAMED_OUTSIDE = 5;

type Total = Pick<ClassSummary, "total" | "totalSource">;

/** What has been found for one class. */
interface Finding extends Total {
  of(zone: Zone): number;
}

/** `held` is the plan's own amount of each quantity, which no true total of cells or ground is below. */
async function totalsOf(
  config: ProjectConfig,
  run: Run,
  memo: TotalsMemo,
  boundary: Boundary,
  quantities: readonly Quantity[],
  held: readonly number[],
): Promise<Total[]> {
  const { geographyId } = boundary;
  const [{ datasource }] = quantities;
  const stamp = await stampOf(run, boundary, datasource);
  const stored = quantities.map((quantity, i): Total | undefined => {
    const current = findCurrent(config.precalc, geographyId, quantity, stamp);
    if (current) return { total: current.value, totalSource: "precalc" };
    const unchecked = findUnstamped(config.precalc, geographyId, quantity);
    if (!unchecked || Math.abs(held[i]) > Math.abs(unchecked.value) * (1 + 1e-9)) return undefined;
    run.warn(
      `${CONFIG_FILES.precalc} has totals that cannot be checked against the data. Run gp precalc to renew them.`,
    );
    return { total: unchecked.value, totalSource: "unchecked" };
  });
  const key = JSON.stringify([geographyId, datasource.datasourceId]);
  const earlier = (memo.get(key) ?? []).filter((row) => row.extra?.stamp === stamp);
  const missing = quantities.filter(
    (quantity, i) => !stored[i] && !findCurrent(earlier, geographyId, quantity, stamp),
  );
  const rows = [...earlier, ...(await computeTotals(run, boundary, missing, stamp))];
  memo.set(key, rows);
  return quantities.map(
    (quantity, i) =>
      stored[i] ?? {
        total: (findCurrent(rows, geographyId, quantity, stamp) as Metric).value,
        totalSource: "computed",
      },
  );
}

function summarize(
  plan: Plan,
  levels: ReadonlyMap<string, Zone>,
  protection: Protection,
  run: Run,
): PlanSummary {
  const earth = ellipsoidOf(run.method.earth);
  const describe = ({ id, name, zone }: Subject): SketchSummary => ({
    id,
    name,
    area: zoneArea(zone, earth),
  });
  return {
    ...describe(plan.whole),
    isCollection: plan.whole.isCollection,
    members: plan.members.map((member) => ({
      ...describe(member),
      level: levelOf(member, protection),
    })),
    levels: [...levels].map(([level, zone]) => ({ level, area: zoneArea(zone, earth) })),
  };
}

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

function metricsOf(
  { group, dataClass }: MeasuredClass,
  finding: Finding,
  plan: Plan,
  levels: ReadonlyMap<string, Zone>,
  geographyId: string,
): Metric[] {
  const fields = { geographyId, metricId: group.metricId, classId: dataClass.classId };
  const amounts = [
    ...subjectsOf(plan).map((subject) =>
      metricOfSubject(subject, { ...fields, value: finding.of(subject.zone) }),
    ),
    ...[...levels].map(([groupId, zone]) =>
      metricOfSubject(plan.whole, { ...fields, groupId, value: finding.of(zone) }),
    ),
  ];
  const shares = amounts.map((metric) => ({
    ...metric,
    metricId: `${group.metricId}Perc`,
    value: shareOf(metric.value, finding.total),
    extra: { ...metric.extra },
  }));
  return [...amounts, ...shares];
}

export async function analyze(
  config: ProjectConfig,
  run: Run,
  memo: TotalsMemo,
  sketch: SketchInput,
  options: AnalyzeOptions,
): Promise<Omit<Analysis, "warnings">> {
  // Every id is looked up before any data is read, so that a mistake shows at once.
  const groups = options.metricIds
    ? [...new Set(options.metricIds)].map((id) => config.getMetricGroup(id))
    : config.metricGroups;
  const classes = groups.flatMap((group) => measuredClasses(config, group, run.warn));
  const objectives = classes.map((measured) => objectivesOf(config, measured));
  const isWorld = config.geographies.length === 0 && (options.geographyId ?? "world") === "world";
  const geography = isWorld ? undefined : config.getGeographyById(options.geographyId);

  const boundary = await boundaryOf(run, geography);
  const plan = readPlan(sketch, { ...run.data.options.limits, ...options.limits }, (zone) =>
    clipZone(zone, boundary.region),
  );
  const protection = protectionOf(config);
  const levels = zonesByLevel(plan.members, plan.whole.zone, protection);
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
  const positions = new Map(zones.map((zone, i) => [zone, i]));

  const byDatasource = new Map<Datasource, Quantity[]>();
  for (const { quantity } of classes)
    getOrCreate(byDatasource, quantity.datasource, (): Quantity[] => []).push(quantity);
  const findings = new Map<Quantity, Finding>();
  for (const [index, [{ datasourceId }, quantities]] of [...byDatasource].entries()) {
    const step = stepOf(run, index, byDatasource.size, datasourceId);
    const values = await measureQuantities(step, quantities, zones);
    const totals = await totalsOf(
      config,
      step,
      memo,
      boundary,
      quantities,
      values.map((perZone) => perZone[zones.length - 1]),
    );
    quantities.forEach((quantity, i) => {
      findings.set(quantity, {
        ...totals[i],
        of: (zone) => values[i][positions.get(zone) as number],
      });
    });
  }
  run.onProgress?.({ done: byDatasource.size, total: byDatasource.size, label: "Done" });

  const findingOf = ({ quantity }: MeasuredClass): Finding => findings.get(quantity) as Finding;
  const dataVersions: [string, string][] = [];
  for (const datasource of new Set([
    ...(geography ? [config.getDatasourceById(geography.datasourceId)] : []),
    ...byDatasource.keys(),
  ])) {
    dataVersions.push([datasource.datasourceId, await run.data.version(datasource, run.signal)]);
  }
  return {
    formatVersion: 1,
    metrics: classes.flatMap((measured) =>
      metricsOf(measured, findingOf(measured), plan, levels, boundary.geographyId),
    ),
    objectives: classes.flatMap((measured, i) => {
      const { of, total } = findingOf(measured);
      return objectives[i].map((objective) =>
        judge(objective, measured, (answers) => of(zoneCounting(objective, answers)), total),
      );
    }),
    sketch: summarize(plan, levels, protection, run),
    geography: {
      geographyId: boundary.geographyId,
      display: boundary.display,
      area: zoneArea(boundary.zone, ellipsoidOf(run.method.earth)),
    },
    classes: classes.map((measured) => {
      const { group, dataClass, quantity } = measured;
      const { total, totalSource } = findingOf(measured);
      const { classId, display } = dataClass;
      return {
        metricId: group.metricId,
        classId,
        display,
        datasourceId: quantity.datasource.datasourceId,
        measure: quantity.measure,
        total,
        totalSource,
      };
    }),
    method: { ...run.method, protection, engine: `${manifest.name} ${manifest.version}` },
    dataVersions: Object.fromEntries(dataVersions),
  };
}
