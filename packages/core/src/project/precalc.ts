/** Works out the totals that percentages are taken of, for every geography and datasource. */
import { GpError } from "../base/errors.js";
import type { Metric } from "../metrics/metric.js";
import { propertyText } from "../vector/filter.js";
import type { ProjectConfig } from "./config.js";
import { type Run, rasterStats, stepOf } from "./measure.js";
import { type Measure, measuredClasses, type Quantity, quantityKey } from "./quantity.js";
import type { Datasource } from "./schemas.js";
import {
  type Boundary,
  boundaryOf,
  computeTotals,
  findCurrent,
  hasStamp,
  stampOf,
} from "./totals.js";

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
export function neededQuantities(
  config: ProjectConfig,
  warn: (message: string) => void,
): Quantity[] {
  return config.metricGroups.flatMap((group) => {
    try {
      return measuredClasses(config, group, () => undefined).map(({ quantity }) => quantity);
    } catch (error) {
      if (!(error instanceof GpError)) throw error;
      if (error.code !== "UNKNOWN_ID") warn(error.message);
      return [];
    }
  });
}

/** The totals that SeaSketch projects expect of every datasource, whether or not a group uses them. */
async function standardQuantities(
  run: Run,
  boundary: Boundary,
  datasource: Datasource,
): Promise<Quantity[]> {
  const each = (measures: Measure[], selection?: Partial<Quantity>): Quantity[] =>
    measures.map((measure) => ({ datasource, measure, ...selection }));
  if (datasource.geo_type === "raster") {
    if (datasource.measurementType !== "categorical")
      return each(["valid", "count", "sum", "area"]);
    const [{ histogram }] = await rasterStats(run, datasource, ["histogram"], [boundary.zone]);
    return Object.keys(histogram).flatMap((classValue) => each(["valid", "area"], { classValue }));
  }
  const { classKeys = [] } = datasource;
  const features =
    classKeys.length > 0
      ? await run.data.features(datasource, undefined, { signal: run.signal })
      : [];
  const classes = classKeys.flatMap((classKey) =>
    [
      ...new Set(features.flatMap(({ properties }) => propertyText(properties, classKey) ?? [])),
    ].map((classValue) => ({ classKey, classValue })),
  );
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

export async function precalculate(
  config: ProjectConfig,
  run: Run,
  force: boolean,
): Promise<Omit<PrecalcResult, "warnings">> {
  const all = config.geographies.length > 0 ? config.geographies : [undefined];
  const geographies = all.filter((geography) => geography?.precalc !== false);
  const datasources = config.datasources.filter(({ precalc, url }) => precalc ?? !url);
  const needed = neededQuantities(config, run.warn);
  const owners = new Map(
    config.precalc.map((row) => [row, datasourceOfRow(row, config.datasources)]),
  );
  const geographyIds = new Set<string | null>(
    all.map((geography) => geography?.geographyId ?? "world"),
  );
  let rows = config.precalc.filter((row) => owners.get(row) && geographyIds.has(row.geographyId));
  const result = { computed: 0, unchanged: 0, removed: config.precalc.length - rows.length };
  const total = geographies.length * datasources.length;

  for (const geography of geographies) {
    const boundary = await boundaryOf(run, geography);
    const { geographyId } = boundary;
    for (const datasource of datasources) {
      const step = stepOf(
        run,
        result.computed + result.unchanged,
        total,
        `${datasource.datasourceId} in ${geographyId}`,
      );
      const stamp = await stampOf(step, boundary, datasource);
      const isOfPair = (row: Metric): boolean =>
        row.geographyId === geographyId && owners.get(row) === datasource;
      const stored = rows.filter(isOfPair);
      const wanted = needed.filter((quantity) => quantity.datasource === datasource);
      const isCurrent = stored.length > 0 && stored.every((row) => hasStamp(row, stamp));
      if (
        !force &&
        isCurrent &&
        wanted.every((quantity) => findCurrent(stored, geographyId, quantity, stamp))
      ) {
        result.unchanged++;
        continue;
      }
      const quantities = [...(await standardQuantities(step, boundary, datasource)), ...wanted];
      const distinct = [
        ...new Map(quantities.map((quantity) => [quantityKey(quantity), quantity])).values(),
      ];
      rows = [
        ...rows.filter((row) => !isOfPair(row)),
        ...(await computeTotals(step, boundary, distinct, stamp)),
      ];
      result.computed++;
    }
  }
  run.onProgress?.({ done: total, total, label: "Totals" });
  return { metrics: rows.sort(compareRows), ...result };
}
