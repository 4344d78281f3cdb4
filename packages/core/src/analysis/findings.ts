/** Measures datasources in the zones of an analysis, here or in other processes. */
import { getOrCreate } from "../base/collections.js";
import { CONFIG_FILES } from "../config/files.js";
import type { ProjectConfig } from "../config/project-config.js";
import type { Metric } from "../metrics/metric.js";
import { measureQuantities, type Run, stepOf } from "./measure.js";
import type { Quantity } from "./quantity.js";
import type { ClassSummary } from "./result.js";
import type { Setting } from "./setting.js";
import { type Boundary, computeTotals, findCurrent, findUnstamped, stampOf } from "./totals.js";

/** Totals that earlier analyses had to compute, by geography and datasource. */
export type TotalsMemo = Map<string, { stamp: string; rows: Metric[]; warnings: string[] }>;

export type Total = Pick<ClassSummary, "total" | "totalSource">;

/** What one datasource holds. It is plain JSON. */
export interface Findings {
  /** For each of its quantities: the value in each zone, and the geography's total. */
  values: number[][];
  totals: Total[];
  version: string;
  warnings: string[];
}

/** Gives the findings of some datasources, in order. */
export type Finder = (datasourceIds: string[]) => Promise<Findings[]>;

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
  const kept = memo.get(key);
  const earlier = kept?.stamp === stamp ? kept : { rows: [], warnings: [] };
  const missing = quantities.filter(
    (quantity, i) => !stored[i] && !findCurrent(earlier.rows, geographyId, quantity, stamp),
  );
  const warnings = [...earlier.warnings];
  const warn = (message: string): void => void warnings.push(message);
  const computed = await computeTotals({ ...run, warn }, boundary, missing, stamp);
  const rows = [...earlier.rows, ...computed];
  memo.set(key, { stamp, rows, warnings });
  if (stored.includes(undefined)) warnings.forEach(run.warn);
  return quantities.map(
    (quantity, i) =>
      stored[i] ?? {
        total: (findCurrent(rows, geographyId, quantity, stamp) as Metric).value,
        totalSource: "computed",
      },
  );
}

export async function findHere(
  config: ProjectConfig,
  run: Run,
  memo: TotalsMemo,
  setting: Setting,
  datasourceIds: readonly string[],
): Promise<Findings[]> {
  const found: Findings[] = [];
  for (const [index, id] of datasourceIds.entries()) {
    const quantities = setting.quantities.get(id) as Quantity[];
    const warnings: string[] = [];
    const step = {
      ...stepOf(run, index, datasourceIds.length, id),
      warn: (message: string) => void warnings.push(message),
    };
    const values = await measureQuantities(step, quantities, setting.zones);
    const held = values.map((perZone) => perZone[perZone.length - 1]);
    const totals = await totalsOf(config, step, memo, setting.boundary, quantities, held);
    found.push({
      values,
      totals,
      warnings,
      version: await run.versionOf(quantities[0].datasource),
    });
  }
  return found;
}

/** The datasources of each metric group. One that groups share goes with the first, and so is read once. */
export function datasourcesByGroup({ classes }: Setting): string[][] {
  const groups = new Map<string, string[]>();
  const seen = new Set<string>();
  for (const { group, quantity } of classes) {
    const { datasourceId } = quantity.datasource;
    if (!seen.has(datasourceId)) getOrCreate(groups, group.metricId, () => []).push(datasourceId);
    seen.add(datasourceId);
  }
  return [...groups.values()];
}
