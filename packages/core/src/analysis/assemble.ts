/** Puts what was found together as metrics and objective results. */
import manifest from "../../package.json" with { type: "json" };
import type { ProjectConfig } from "../config/project-config.js";
import type { Protection } from "../config/protection.js";
import { ellipsoidOf } from "../geometry/earth.js";
import type { Zone } from "../geometry/zone.js";
import { type Metric, metricOfSubject } from "../metrics/metric.js";
import { type Plan, type Subject, subjectsOf } from "../sketch/plan.js";
import type { Findings, Total } from "./findings.js";
import { levelOf } from "./levels.js";
import type { Run } from "./measure.js";
import { judge, shareOf } from "./objectives.js";
import type { MeasuredClass, Quantity } from "./quantity.js";
import type { Analysis, PlanSummary, SketchSummary } from "./result.js";
import type { Setting } from "./setting.js";

/** What has been found for one class. */
interface Finding extends Total {
  of(zone: Zone): number;
}

const areaOf = (zone: Zone, { data, method }: Run): number =>
  data.zones.areaOf(zone, ellipsoidOf(method.earth));

function summarize(
  plan: Plan,
  levels: ReadonlyMap<string, Zone>,
  protection: Protection,
  run: Run,
): PlanSummary {
  const describe = ({ id, name, zone }: Subject): SketchSummary => ({
    id,
    name,
    area: areaOf(zone, run),
  });
  return {
    ...describe(plan.whole),
    isCollection: plan.whole.isCollection,
    members: plan.members.map((member) =>
      Object.assign(describe(member), { level: levelOf(member, protection) }),
    ),
    levels: [...levels].map(([level, zone]) => ({ level, area: areaOf(zone, run) })),
  };
}

function metricsOf(
  { group, dataClass }: MeasuredClass,
  finding: Finding,
  plan: Plan,
  levels: ReadonlyMap<string, Zone>,
  geographyId: string,
): Metric[] {
  const { classId } = dataClass;
  const rows = [
    ...subjectsOf(plan).map((subject) => ({ subject, groupId: null, zone: subject.zone })),
    ...[...levels].map(([groupId, zone]) => ({ subject: plan.whole, groupId, zone })),
  ];
  const inForm = (metricId: string, convert: (amount: number) => number): Metric[] =>
    rows.map(({ subject, groupId, zone }) =>
      metricOfSubject(subject, {
        geographyId,
        metricId,
        classId,
        groupId,
        value: convert(finding.of(zone)),
      }),
    );
  return [
    ...inForm(group.metricId, (amount) => amount),
    ...inForm(`${group.metricId}Perc`, (amount) => shareOf(amount, finding.total)),
  ];
}

/** `found` has the findings of each of the setting's datasources, in order. */
export async function assemble(
  config: ProjectConfig,
  run: Run,
  setting: Setting,
  found: readonly Findings[],
): Promise<Omit<Analysis, "warnings">> {
  const { classes, objectives, geography, boundary, plan, protection, levels, zoneCounting } =
    setting;
  const positions = new Map(setting.zones.map((zone, i) => [zone, i]));
  const findings = new Map<Quantity, Finding>();
  const dataVersions = new Map<string, string>();
  if (geography) {
    const { datasourceId } = geography;
    dataVersions.set(datasourceId, await run.versionOf(config.getDatasourceById(datasourceId)));
  }
  for (const [index, [datasourceId, quantities]] of [...setting.quantities].entries()) {
    const { values, totals, version, warnings } = found[index];
    for (const [i, quantity] of quantities.entries())
      findings.set(quantity, {
        ...totals[i],
        of: (zone) => values[i][positions.get(zone) as number],
      });
    dataVersions.set(datasourceId, version);
    warnings.forEach(run.warn);
  }
  run.onProgress?.({ done: found.length, total: found.length, label: "Done" });

  const findingOf = ({ quantity }: MeasuredClass): Finding => findings.get(quantity) as Finding;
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
      area: areaOf(boundary.zone, run),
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
