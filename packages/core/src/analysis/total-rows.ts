/** Totals as the rows of `precalc.json`, and whether a row still holds. */
import { hashJson } from "../base/hash.js";
import { precalcClassId } from "../config/class-settings.js";
import type { Datasource } from "../config/schemas.js";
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

/** Whether the first revision may have read a datasource, or the boundary, otherwise than this one does. */
export async function isRevised(
  run: Run,
  boundary: Boundary,
  datasource: Datasource,
): Promise<boolean> {
  if (datasource.geo_type === "raster" || boundary.isReprojected) return true;
  return Reflect.get((await run.data.vector(datasource, run.signal)).value, "isReprojected");
}

/** Differs whenever anything does that a datasource's totals in a geography depend on. */
export async function stampOf(
  run: Run,
  boundary: Boundary,
  datasource: Datasource,
): Promise<string> {
  const settings =
    datasource.geo_type === "vector"
      ? [run.method.earth, datasource.propertyFilter, datasource.bboxFilter, datasource.classKeys]
      : [run.method.coverage, datasource.band, datasource.noDataValue, datasource.measurementType];
  const revision = (await isRevised(run, boundary, datasource)) ? [REVISION] : [];
  return hashJson([await run.versionOf(datasource), boundary.version, settings, ...revision]);
}

/** False for a row that another program wrote, whose data cannot be checked. */
export function isStamped({ extra }: Metric): boolean {
  return extra?.formatVersion !== undefined;
}

export function hasStamp({ extra }: Metric, stamp: string): boolean {
  return extra?.formatVersion === PRECALC_FORMAT && extra.stamp === stamp;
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
  stamp: string,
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
  stamp: string,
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
      stamp,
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
