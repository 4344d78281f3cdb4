/** Totals as the rows of `precalc.json`, and whether a row still holds. */
import { hashJson } from "../base/hash.js";
import { precalcClassId } from "../config/class-settings.js";
import type { ProjectConfig } from "../config/project-config.js";
import type { Datasource } from "../config/schemas.js";
import type { Box } from "../geometry/box.js";
import type { ByteCache } from "../io/cache.js";
import { createMetric, type Metric } from "../metrics/metric.js";
import type { CellDoubts } from "../raster/doubts.js";
import type { Boundary } from "./boundary.js";
import type { Quantity, Reading } from "./quantity.js";
import type { StatisticValues } from "./result.js";
import type { Run } from "./run.js";

/** The version of what gp keeps in a row's `extra`. */
const PRECALC_FORMAT = 1;
/** Raise it when the same files come to give other totals. Rows of the first have no `revision`. */
const REVISION = 2;

/** Differs whenever anything does that a datasource's totals in a geography depend on. */
export interface Stamp {
  current: string;
  /** Set if stored rows of the first revision have this stamp, and so are of the same files. */
  first?: string;
  /** True if this revision may read those files otherwise. */
  isRevised?: boolean;
}

const AT_180: Box[] = [
  [-180, -90, -179.999, 90],
  [179.999, -90, 180, 90],
];

/** What has changed is missing cells, coordinate systems, and rings at 180°, which a polar cap also crosses. */
async function isRevised(
  { data, signal }: Run,
  datasources: readonly Datasource[],
): Promise<boolean> {
  for (const datasource of datasources) {
    if (datasource.geo_type === "raster") return true;
    const { value: source } = await data.vector(datasource, signal);
    if (source.isReprojected || (await source.featuresIn(AT_180, { limit: 1, signal })).length > 0)
      return true;
  }
  return false;
}

export async function stampOf(
  config: ProjectConfig,
  run: Run,
  boundary: Boundary,
  datasource: Datasource,
): Promise<Stamp> {
  const settings =
    datasource.geo_type === "vector"
      ? [run.method.earth, datasource.propertyFilter, datasource.bboxFilter, datasource.classKeys]
      : [run.method.coverage, datasource.band, datasource.noDataValue, datasource.measurementType];
  const inputs = [(await run.open(datasource)).version, boundary.version, settings];
  const current = hashJson([...inputs, REVISION]);
  const first = config.precalc.some(isFirstRevision) ? hashJson(inputs) : undefined;
  if (!first || !config.precalc.some(({ extra }) => extra?.stamp === first)) return { current };
  const sources = [datasource, ...boundary.datasourceIds.map((id) => config.getDatasourceById(id))];
  const verdicts = run.data.recent as ByteCache<boolean>;
  const verdict = verdicts.get(`revised ${first}`) ?? (await isRevised(run, sources));
  verdicts.set(`revised ${first}`, verdict, first.length);
  return { current, first, isRevised: verdict };
}

/** False for a row that another program wrote, whose data cannot be checked. */
export function isStamped({ extra }: Metric): boolean {
  return extra?.formatVersion !== undefined;
}

export function hasStamp({ extra }: Metric, { current, first, isRevised }: Stamp): boolean {
  if (extra?.formatVersion !== PRECALC_FORMAT) return false;
  return extra.stamp === current || (isRevised === false && extra.stamp === first);
}

/** Such a row says nothing of what is doubtful about its data. */
export function isFirstRevision(row: Metric): boolean {
  return isStamped(row) && row.extra?.revision === undefined;
}

function classIdOf(quantity: Quantity): string {
  return precalcClassId(quantity.datasource.datasourceId, quantity.classValue, quantity);
}

function rowsAbout(rows: readonly Metric[], geographyId: string, quantity: Quantity): Metric[] {
  const classId = classIdOf(quantity);
  return rows.filter(
    (row) =>
      row.classId === classId &&
      row.metricId === quantity.measure &&
      row.geographyId === geographyId,
  );
}

/** A raster's stamp leaves out the shape of the Earth, which only a buffer depends on. */
const earthOf = (run: Run, { bufferMeters }: Quantity): string | undefined =>
  bufferMeters ? run.method.earth : undefined;

/** The row with this total, if it was computed from the data as it is now. */
export function findCurrent(
  run: Run,
  rows: readonly Metric[],
  geographyId: string,
  quantity: Quantity,
  stamp: Stamp,
): Metric | undefined {
  return rowsAbout(rows, geographyId, quantity).find(
    (row) =>
      hasStamp(row, stamp) &&
      row.extra?.classKey === quantity.classKey &&
      row.extra?.sumProperty === quantity.sumProperty &&
      row.extra?.earth === earthOf(run, quantity),
  );
}

export function findUnstamped(
  rows: readonly Metric[],
  geographyId: string,
  quantity: Quantity,
): Metric | undefined {
  return rowsAbout(rows, geographyId, quantity).find((row) => !isStamped(row));
}

export interface Computed {
  quantity: Quantity;
  reading: Reading;
  warnings: string[];
  cells?: CellDoubts;
  /** Set if the data has only this share of the geography, which is little. */
  covers?: number;
}

export function rowOf(
  run: Run,
  geographyId: string,
  stamp: Stamp,
  { quantity, reading, warnings, cells, covers }: Computed,
): Metric {
  const { datasource, measure, classKey, sumProperty } = quantity;
  const more = {
    classKey,
    sumProperty,
    earth: earthOf(run, quantity),
    statistics: reading.statistics,
    warnings: warnings.length > 0 ? warnings : undefined,
    cells,
    covers,
  };
  return createMetric({
    geographyId,
    metricId: measure,
    classId: classIdOf(quantity),
    groupId: datasource.geo_type === "raster" ? "band-0" : null,
    value: reading.value ?? 0,
    extra: {
      formatVersion: PRECALC_FORMAT,
      revision: REVISION,
      datasourceId: datasource.datasourceId,
      stamp: stamp.current,
      ...Object.fromEntries(Object.entries(more).filter(([, value]) => value !== undefined)),
    },
  });
}

export function readRow({ value, extra = {} }: Metric): Omit<Computed, "quantity"> {
  const { statistics, warnings, cells, covers } = extra;
  return {
    reading: statistics ? { statistics: statistics as StatisticValues } : { value },
    warnings: Array.isArray(warnings) ? warnings.map(String) : [],
    cells: cells as CellDoubts | undefined,
    covers: typeof covers === "number" ? covers : undefined,
  };
}
