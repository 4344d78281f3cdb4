/** The totals of a geography: from `precalc.json` where they still hold, and else computed. */
import { getOrCreate } from "../base/collections.js";
import { CONFIG_FILES } from "../config/files.js";
import type { ProjectConfig } from "../config/project-config.js";
import type { Zone } from "../geometry/zone.js";
import type { Metric } from "../metrics/metric.js";
import type { Boundary } from "./boundary.js";
import { coverWarning, isOfSurface, littleCover } from "./data-cover.js";
import { buffered } from "./measures/buffer.js";
import { totalOf } from "./measures/index.js";
import { isFiniteReading, measureQuantities, overflowError } from "./measuring.js";
import { type Quantity, quantityKey, type Reading } from "./quantity.js";
import { cellWarnings } from "./reading/cell-notes.js";
import type { ClassSummary } from "./result.js";
import type { Run } from "./run.js";
import {
  type Computed,
  findCurrent,
  findUnstamped,
  isFirstRevision,
  readRow,
  rowOf,
  type Stamp,
  stampOf,
} from "./total-rows.js";

export interface Total extends Pick<ClassSummary, "totalSource"> {
  total: Reading;
}

/** One for each distinct quantity. They share a datasource. */
export async function computeTotals(
  run: Run,
  boundary: Boundary,
  wanted: readonly Quantity[],
): Promise<Computed[]> {
  const quantities = [
    ...new Map(wanted.map((quantity) => [quantityKey(quantity), quantity])).values(),
  ];
  const zones = new Map<number, Zone>();
  const zoneFor = (metres = 0): Zone =>
    getOrCreate(zones, metres, () => buffered(run, boundary.zone, metres));
  const measured = await measureQuantities(run, quantities, (metres) => [zoneFor(metres)], true);
  const covers = new Map<string, Promise<number | undefined>>();
  const computed: Computed[] = [];
  for (const [i, quantity] of quantities.entries()) {
    const {
      readings: [reading],
      warnings,
      cells,
      extent,
    } = measured[i];
    // What lies around a geography, such as farmland, is not meant to cover it.
    const isChecked = boundary.datasourceIds.length > 0 && !quantity.bufferMeters;
    const kind = `${isOfSurface(quantity)} ${extent && quantity.measure}`;
    const cover = isChecked
      ? await getOrCreate(covers, kind, () => littleCover(run, quantity, boundary.zone, extent))
      : undefined;
    computed.push({ quantity, reading, warnings, cells, covers: cover });
  }
  return computed;
}

/** What is doubtful about a total, and so about every share of it. */
export function warningsOfTotal(
  config: ProjectConfig,
  { display }: Boundary,
  { quantity: { datasource }, warnings, cells, covers }: Computed,
): string[] {
  const isLittle = covers !== undefined && !datasource.partialCoverage;
  return [
    ...cellWarnings(config, datasource, cells),
    ...warnings,
    ...(isLittle ? [coverWarning(datasource, covers, display)] : []),
  ];
}

/** Computes the totals that no earlier analysis has. */
async function computedRows(
  run: Run,
  boundary: Boundary,
  quantities: readonly Quantity[],
  stamp: Stamp,
): Promise<Metric[]> {
  const { geographyId } = boundary;
  const key = JSON.stringify([geographyId, quantities[0].datasource.datasourceId]);
  const earlier = (run.data.totals.get(key) ?? []).filter(
    (row) => row.extra?.stamp === stamp.current,
  );
  const missing = quantities.filter(
    (quantity) => !findCurrent(run, earlier, geographyId, quantity, stamp),
  );
  // What reading the file warns of is said when the sketch is measured, whether or not totals are.
  const computed = await computeTotals({ ...run, warn: () => undefined }, boundary, missing);
  const overflow = computed.find(({ reading }) => !isFiniteReading(reading));
  if (overflow) throw overflowError(overflow.quantity);
  const rows = [...earlier, ...computed.map((one) => rowOf(run, geographyId, stamp, one))];
  run.data.totals.set(key, rows);
  return rows;
}

/**
 * The quantities share a datasource. `held` is the plan's own amount of each, which no true total
 * of cells or ground is below. Without it, no total that cannot be checked is used.
 */
export async function takeTotals(
  config: ProjectConfig,
  run: Run,
  boundary: Boundary,
  quantities: readonly Quantity[],
  held?: readonly number[],
): Promise<Total[]> {
  const { geographyId } = boundary;
  const stamp = await stampOf(config, run, boundary, quantities[0].datasource);
  const { precalc } = config;
  const wanted = quantities.map(totalOf);
  const stored = wanted.map((quantity, i) => {
    if (!quantity) return undefined;
    const current = findCurrent(run, precalc, geographyId, quantity, stamp);
    if (current) return { row: current, totalSource: "precalc" as const };
    const row = findUnstamped(precalc, geographyId, quantity);
    if (!row || !held || Math.abs(held[i]) > Math.abs(row.value) * (1 + 1e-9)) return undefined;
    run.warn(
      `${CONFIG_FILES.precalc} has totals that cannot be checked against the data. Run gp precalc to renew them.`,
    );
    return { row, totalSource: "unchecked" as const };
  });
  // An early row of a sum is right, but does not say whether any of its terms are negative.
  const toCompute = wanted.filter(
    (quantity, i): quantity is Quantity =>
      !!quantity && (!stored[i] || (!!quantity.sumProperty && isFirstRevision(stored[i].row))),
  );
  const rows = toCompute.length > 0 ? await computedRows(run, boundary, toCompute, stamp) : [];
  return wanted.map((quantity, i) => {
    if (!quantity) return { total: {}, totalSource: "computed" };
    const row = toCompute.includes(quantity)
      ? findCurrent(run, rows, geographyId, quantity, stamp)
      : stored[i]?.row;
    const found = readRow(row as Metric);
    warningsOfTotal(config, boundary, Object.assign(found, { quantity })).forEach(run.warn);
    return { total: found.reading, totalSource: stored[i]?.totalSource ?? "computed" };
  });
}
