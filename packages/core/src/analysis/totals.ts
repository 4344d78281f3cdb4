/** The totals of a geography, as the rows of `precalc.json`. */
import { hashJson } from "../base/hash.js";
import { precalcClassId } from "../config/project-config.js";
import type { Datasource, Geography } from "../config/schemas.js";
import { WORLD } from "../geometry/box.js";
import { dissolve } from "../geometry/overlay/operations.js";
import { type Region, ringOfBox } from "../geometry/shape.js";
import type { Zone } from "../geometry/zone.js";
import { createMetric, type Metric } from "../metrics/metric.js";
import { measureQuantities, type Run } from "./measure.js";
import type { Quantity } from "./quantity.js";

/** The version of what gp keeps in a row's `extra`. */
const PRECALC_FORMAT = 1;

/** A geography with its boundary. A project that has no geographies gets the world. */
export interface Boundary {
  geographyId: string;
  display: string;
  region: Region;
  zone: Zone;
  version: string;
}

export async function boundaryOf(run: Run, geography: Geography | undefined): Promise<Boundary> {
  const { value: region, version } = geography
    ? await run.data.boundary(geography, run.signal)
    : { value: dissolve([[ringOfBox(WORLD)]]), version: "world" };
  const { geographyId, display } = geography ?? { geographyId: "world", display: "World" };
  return {
    geographyId,
    display,
    region,
    version,
    zone: { regions: [region], lines: [], points: [] },
  };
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
  return hashJson([await run.versionOf(datasource), boundary.version, settings]);
}

/** False for a row that another program wrote, whose data cannot be checked. */
export function isStamped({ extra }: Metric): boolean {
  return extra?.formatVersion !== undefined;
}

export function hasStamp({ extra }: Metric, stamp: string): boolean {
  return extra?.formatVersion === PRECALC_FORMAT && extra.stamp === stamp;
}

function isAbout(
  row: Metric,
  geographyId: string,
  { datasource, measure, classValue }: Quantity,
): boolean {
  return (
    row.metricId === measure &&
    row.geographyId === geographyId &&
    row.classId === precalcClassId(datasource.datasourceId, classValue)
  );
}

/** The row with this total, if it was computed from the data as it is now. */
export function findCurrent(
  rows: readonly Metric[],
  geographyId: string,
  quantity: Quantity,
  stamp: string,
): Metric | undefined {
  return rows.find(
    (row) =>
      hasStamp(row, stamp) &&
      isAbout(row, geographyId, quantity) &&
      row.extra?.classKey === quantity.classKey &&
      row.extra?.sumProperty === quantity.sumProperty,
  );
}

export function findUnstamped(
  rows: readonly Metric[],
  geographyId: string,
  quantity: Quantity,
): Metric | undefined {
  return rows.find((row) => !isStamped(row) && isAbout(row, geographyId, quantity));
}

/** The quantities share a datasource. */
export async function computeTotals(
  run: Run,
  boundary: Boundary,
  quantities: readonly Quantity[],
  stamp: string,
): Promise<Metric[]> {
  const values = await measureQuantities(run, quantities, [boundary.zone]);
  return quantities.map(
    ({ datasource: { datasourceId, geo_type }, measure, classValue, classKey, sumProperty }, i) =>
      createMetric({
        geographyId: boundary.geographyId,
        metricId: measure,
        classId: precalcClassId(datasourceId, classValue),
        groupId: geo_type === "raster" ? "band-0" : null,
        value: values[i][0],
        extra: {
          formatVersion: PRECALC_FORMAT,
          datasourceId,
          stamp,
          ...(classKey && { classKey }),
          ...(sumProperty && { sumProperty }),
        },
      }),
  );
}
