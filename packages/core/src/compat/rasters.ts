/** Raster statistics under SeaSketch's names and options. */
import type { BBox } from "geojson";
import { GpError } from "../base/errors.js";
import { histogram } from "../geoblaze/histogram.js";
import { builtInProjection } from "../geometry/crs/resolve.js";
import type { MetricDimension } from "../metrics/helpers.js";
import { createMetric, type Metric } from "../metrics/metric.js";
import * as own from "../metrics/raster-metrics.js";
import { checkRaster, type RasterInput } from "../raster/georaster.js";
import type { Stat } from "../raster/stats/statistics.js";
import { zonalStats } from "../raster/zonal-stats.js";
import type { SketchInput } from "../sketch/types.js";
import { truncated } from "./format.js";
import type {
  Georaster,
  Histogram,
  HistogramOptions,
  OverlapRasterOptions,
  RasterStatsOptions,
  StatsObject,
} from "./raster-types.js";

const WHOLE_CELLS = Symbol("whole cells");

/** Has these functions take a raster's cells by their centres, as SeaSketch does. */
export function countingWholeCells(raster: Georaster): Georaster {
  return Object.defineProperty(raster, WHOLE_CELLS, { value: true });
}

function settle(raster: RasterInput, options: OverlapRasterOptions): own.RasterMetricsOptions {
  const { filterFn, filter = filterFn, noData, categorical } = options;
  const { coverage = WHOLE_CELLS in Object(raster) ? "center" : undefined } = options;
  const stats = options.stats as Stat[] | undefined;
  // Projects ask for a sum whatever the kind of raster, and get the cells of each category.
  const isOfCategories = (stat: Stat): boolean =>
    ["valid", "area", "histogram", "categoryAreas"].includes(stat);
  return {
    ...options,
    coverage,
    stats: categorical && !stats?.some(isOfCategories) ? undefined : stats,
    filter:
      noData === undefined ? filter : (value) => value !== noData && filter?.(value) !== false,
  };
}

/** gp's `rasterMetrics`, which also takes `filterFn` and `noData`. */
export async function rasterMetrics(
  raster: RasterInput,
  options: OverlapRasterOptions = {},
): Promise<Metric[]> {
  return own.rasterMetrics(raster, settle(raster, options));
}

/** Statistics of each band within `feature`: by default the sum, or a histogram if `categorical`. */
export async function rasterStats(
  raster: RasterInput,
  options: RasterStatsOptions = {},
): Promise<StatsObject[]> {
  const { feature, categorical, categoryMetricValues = [], ...rest } = settle(raster, options);
  return zonalStats(raster, feature, {
    ...rest,
    band: "all",
    stats: categorical ? ["histogram"] : (rest.stats ?? ["sum"]),
    categories: categoryMetricValues.length > 0 ? categoryMetricValues.map(Number) : undefined,
  });
}

/** The results of `rasterStats` as metrics, rounded to 6 decimals unless `truncate` is false. */
export function rasterStatsToMetrics(
  bands: StatsObject[],
  options: Omit<OverlapRasterOptions, "bandMetricProperty" | "categoryMetricProperty"> & {
    /** Fields for every metric. */
    metricPartial?: Partial<Metric>;
    bandMetricProperty?: MetricDimension;
    categoryMetricProperty?: MetricDimension;
  } = {},
): Metric[] {
  const { bandMetricProperty = "groupId", categoryMetricProperty = "classId" } = options;
  const { metricId, metricIdPrefix = "", categoryMetricValues, truncate } = options;
  return bands.flatMap((stats, band) => {
    const metricOf = (stat: string, value: number, fields?: Partial<Metric>): Metric =>
      createMetric({
        metricId: metricId ?? metricIdPrefix + stat,
        value: truncated(value, truncate),
        ...options.metricPartial,
        [bandMetricProperty]: options.bandMetricValues?.[band] ?? `band-${band}`,
        ...fields,
      });
    if (!options.categorical)
      return Object.entries(stats).map(([stat, value]) => metricOf(stat, value as number));
    const cells = (stats.histogram ?? {}) as Histogram;
    return (categoryMetricValues ?? Object.keys(cells)).map((category) =>
      metricOf("valid", cells[category] ?? 0, { [categoryMetricProperty]: String(category) }),
    );
  });
}

/** The sum of the first band. */
export async function getSum(raster: RasterInput, feature?: SketchInput): Promise<number> {
  return (await rasterStats(raster, { feature }))[0].sum as number;
}

/** The ground area in m² of the first band's valid cells. */
export async function getArea(raster: RasterInput, feature?: SketchInput): Promise<number> {
  return (await rasterStats(raster, { feature, stats: ["area"] }))[0].area as number;
}

/** The first band's cells of each value, or in classes on a `"ratio"` scale, as in geoblaze. */
export async function getHistogram(
  raster: RasterInput,
  feature?: SketchInput,
  options: Partial<HistogramOptions> = {},
): Promise<Histogram> {
  if (options.scaleType === "ratio")
    return (await histogram(raster, feature as never, options as never))[0] as Histogram;
  return (await rasterStats(raster, { feature, categorical: true }))[0].histogram as Histogram;
}

/** The sum of the first band, for each member and then the collection. */
export async function overlapRaster(
  metricId: string,
  raster: RasterInput,
  sketch: SketchInput,
  options: { truncate?: boolean } = {},
): Promise<Metric[]> {
  const metrics = await rasterMetrics(raster, { metricId, feature: sketch, band: 1 });
  return metrics.map((metric) => ({
    ...metric,
    groupId: null,
    value: truncated(metric.value, options.truncate),
  }));
}

/** The cells of each category, named by `mapping` from its cell value. */
export async function overlapRasterClass(
  metricId: string,
  raster: RasterInput,
  sketch: SketchInput | undefined,
  mapping: Record<string, string>,
  dimension: MetricDimension = "classId",
): Promise<Metric[]> {
  const metrics = await rasterMetrics(raster, {
    metricId,
    feature: sketch,
    band: 1,
    categorical: true,
    categoryMetricValues: Object.keys(mapping),
  });
  return metrics.map((metric) => ({
    ...metric,
    groupId: null,
    classId: null,
    [dimension]: mapping[metric.classId as string],
  }));
}

/** The longitude and latitude of a raster's south-west and north-east corners. */
export function getRasterBoxSpherical(input: RasterInput): BBox {
  const raster = checkRaster(input);
  const projection = raster.knownProjection ?? builtInProjection(raster.crs);
  if (!projection)
    throw new GpError(
      "UNKNOWN_CRS",
      `The coordinate system of ${raster.name} is not loaded. Open the raster with loadCog.`,
    );
  const [left, bottom, right, top] = raster.bbox;
  return [...projection.inverse(left, bottom), ...projection.inverse(right, top)] as BBox;
}
