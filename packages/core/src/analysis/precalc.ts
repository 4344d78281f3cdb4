/** Works out the totals that percentages are taken of, for every geography and datasource. */
import { GpError } from "../base/errors.js";
import type { ProjectConfig } from "../config/project-config.js";
import type { Datasource, Geography } from "../config/schemas.js";
import type { Metric } from "../metrics/metric.js";
import { type Boundary, boundaryOf } from "./boundary.js";
import { measuredClasses } from "./classes.js";
import { totalOf } from "./measures/index.js";
import { isFiniteReading, overflowError } from "./measuring.js";
import { openingWarnings } from "./project-data.js";
import { type Quantity, quantityKey } from "./quantity.js";
import { cellWarnings } from "./reading/cell-notes.js";
import { rasterStats } from "./reading/cells-under.js";
import type { Measure } from "./result.js";
import { type Run, stepOf } from "./run.js";
import {
  findCurrent,
  hasStamp,
  isFirstRevision,
  rowOf,
  type Stamp,
  stampOf,
} from "./total-rows.js";
import { computeTotals, warningsOfTotal } from "./totals.js";

export interface PrecalcResult {
  /** The new content of `project/precalc.json`. */
  metrics: Metric[];
  /** Pairs of a geography and a datasource that were computed, and that were still current. */
  computed: number;
  unchanged: number;
  /** Rows that were dropped because their geography or datasource is gone. */
  removed: number;
  warnings: string[];
}

/** What the metric groups need. A group that names something unknown is only warned of here. */
function neededQuantities(config: ProjectConfig, warn: (message: string) => void): Quantity[] {
  return config.metricGroups.flatMap((group) => {
    try {
      return measuredClasses(config, group, () => undefined).flatMap(
        ({ quantity }) => totalOf(quantity) ?? [],
      );
    } catch (error) {
      if (!(error instanceof GpError)) throw error;
      if (error.code !== "UNKNOWN_ID") warn(error.message);
      return [];
    }
  });
}

/**
 * The totals that SeaSketch projects expect of every datasource, whether or not a group uses them.
 * A class that is `needed` gets them even where the data lacks it.
 */
async function standardQuantities(
  run: Run,
  boundary: Boundary,
  datasource: Datasource,
  needed: readonly Quantity[],
): Promise<Quantity[]> {
  const each = (measures: Measure[], selection?: Partial<Quantity>): Quantity[] =>
    measures.map((measure) => ({ datasource, measure, ...selection }));
  const classes = needed.map(
    ({ classKey, classValue }): Partial<Quantity> => ({ classKey, classValue }),
  );
  if (datasource.geo_type === "raster") {
    if (datasource.measurementType !== "categorical")
      return each(["valid", "count", "sum", "area"]);
    const [[{ histogram }]] = await rasterStats(run, datasource, [boundary.zone], {
      stats: ["histogram"],
    });
    for (const classValue of Object.keys(histogram)) classes.push({ classValue });
    // The total is there so that a geography with no cells still has a row.
    return [undefined, ...classes].flatMap((selection) => each(["valid", "area"], selection));
  }
  const { value: source } = await run.open(datasource);
  for (const classKey of datasource.classKeys ?? []) {
    for (const classValue of await source.values(classKey, run))
      classes.push({ classKey, classValue });
  }
  return [undefined, ...classes].flatMap((selection) => each(["area", "count"], selection));
}

/** Rows from other programs name their datasource only at the start of the class id. */
function datasourceOfRow(
  { extra, classId }: Metric,
  datasources: readonly Datasource[],
): Datasource | undefined {
  if (extra?.datasourceId)
    return datasources.find(({ datasourceId }) => datasourceId === extra.datasourceId);
  return datasources
    .filter(({ datasourceId }) => classId?.startsWith(`${datasourceId}-`))
    .sort((a, b) => b.datasourceId.length - a.datasourceId.length)[0];
}

function compareRows(a: Metric, b: Metric): number {
  const key = ({ geographyId, metricId, classId }: Metric): string =>
    [geographyId, metricId, classId].join("\0");
  return key(a) < key(b) ? -1 : Number(key(a) > key(b));
}

/** Which totals a project should store, and which it does. */
export interface PrecalcScope {
  /** Undefined stands for the world, in a project with no geographies. */
  geographies: (Geography | undefined)[];
  datasources: Datasource[];
  needed: Quantity[];
  /** The datasource of each stored row whose geography and datasource still exist. */
  owners: Map<Metric, Datasource>;
  removed: number;
}

export function precalcScope(config: ProjectConfig, warn: (message: string) => void): PrecalcScope {
  const all = config.geographies.length > 0 ? config.geographies : [undefined];
  const geographyIds = new Set<string | null>(
    all.map((geography) => geography?.geographyId ?? "world"),
  );
  const owners = new Map<Metric, Datasource>();
  for (const row of config.precalc) {
    const datasource = datasourceOfRow(row, config.datasources);
    if (datasource && geographyIds.has(row.geographyId)) owners.set(row, datasource);
  }
  return {
    geographies: all.filter((geography) => geography?.precalc !== false),
    datasources: config.datasources.filter(({ precalc, url }) => precalc ?? !url),
    needed: neededQuantities(config, warn),
    owners,
    removed: config.precalc.length - owners.size,
  };
}

/** The rows of one geography and datasource, and whether they are complete and from today's data. */
export function storedTotals(
  run: Run,
  scope: PrecalcScope,
  geographyId: string,
  datasource: Datasource,
  stamp: Stamp,
): { rows: Metric[]; isCurrent: boolean } {
  const rows = [...scope.owners]
    .filter(([row, owner]) => owner === datasource && row.geographyId === geographyId)
    .map(([row]) => row);
  const isComplete = scope.needed.every(
    (quantity) =>
      quantity.datasource !== datasource || findCurrent(run, rows, geographyId, quantity, stamp),
  );
  return {
    rows,
    isCurrent: rows.length > 0 && isComplete && rows.every((row) => hasStamp(row, stamp)),
  };
}

/** Rows for all that a datasource has in a geography. Only its cells, and what a metric group needs, are warned of. */
async function computeRows(
  config: ProjectConfig,
  run: Run,
  scope: PrecalcScope,
  boundary: Boundary,
  datasource: Datasource,
  stamp: Stamp,
): Promise<Metric[]> {
  const needed = scope.needed.filter((quantity) => quantity.datasource === datasource);
  const standard = await standardQuantities(run, boundary, datasource, needed);
  const keys = new Set(needed.map(quantityKey));
  openingWarnings(datasource, await run.open(datasource)).forEach(run.warn);
  return (await computeTotals(run, boundary, [...standard, ...needed])).flatMap((computed) => {
    const { quantity, reading, cells } = computed;
    if (keys.has(quantityKey(quantity)))
      warningsOfTotal(config, boundary, computed).forEach(run.warn);
    else cellWarnings(config, datasource, cells).forEach(run.warn);
    if (isFiniteReading(reading)) return rowOf(run, boundary.geographyId, stamp, computed);
    run.warn(`${overflowError(quantity).message} That total is not stored.`);
    return [];
  });
}

/** SeaSketch's older projects give a raster's totals no band, and their reports select them by that. */
function namesBands({ owners }: PrecalcScope): boolean {
  const ofRasters = [...owners].filter(([, { geo_type }]) => geo_type === "raster");
  return ofRasters.length === 0 || ofRasters.some(([{ groupId }]) => groupId !== null);
}

export async function precalculate(
  config: ProjectConfig,
  run: Run,
  force: boolean,
): Promise<Omit<PrecalcResult, "warnings">> {
  const scope = precalcScope(config, run.warn);
  const metrics = new Set(scope.owners.keys());
  const band = namesBands(scope) ? {} : { groupId: null };
  const result = { computed: 0, unchanged: 0, removed: scope.removed };
  const total = scope.geographies.length * scope.datasources.length;
  for (const geography of scope.geographies) {
    const boundary = await boundaryOf(run, geography);
    for (const datasource of scope.datasources) {
      const label = `${datasource.datasourceId} in ${boundary.geographyId}`;
      const step = stepOf(run, result.computed + result.unchanged, total, label);
      const stamp = await stampOf(config, step, boundary, datasource);
      const { rows, isCurrent } = storedTotals(run, scope, boundary.geographyId, datasource, stamp);
      const lacksDoubts = rows.some((row) => row.extra?.sumProperty && isFirstRevision(row));
      if (isCurrent && !force && !lacksDoubts) {
        result.unchanged++;
        continue;
      }
      for (const row of rows) metrics.delete(row);
      for (const row of await computeRows(config, step, scope, boundary, datasource, stamp))
        metrics.add({ ...row, ...band });
      result.computed++;
    }
  }
  run.onProgress?.({ done: total, total, label: "Totals" });
  return { metrics: [...metrics].sort(compareRows), ...result };
}
