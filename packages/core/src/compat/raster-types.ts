import type { GeoRaster } from "../geoblaze/georaster.js";
import type { RasterMetricsOptions } from "../metrics/raster-metrics.js";
import type { Nullable } from "./types.js";

/** What `loadCog` gives. */
export type Georaster = GeoRaster;

export type GeorasterMetadata = Record<
  "noDataValue" | "projection" | "xmin" | "ymax" | "pixelWidth" | "pixelHeight",
  number
>;

export type TypedArray =
  | Int8Array
  | Uint8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | Uint32Array
  | Float32Array
  | Float64Array;

export type WindowOptions = { resampleMethod?: string } & Record<
  "left" | "top" | "right" | "bottom" | "width" | "height",
  number
>;

export type GEOBLAZE_RASTER_STAT = string;
export type EXTRA_RASTER_STAT = string;
export type SUPPORTED_RASTER_STAT = string;

const TOTALS = ["valid", "invalid", "count", "sum"] as const;
const SUMMARIES = ["min", "max", "mean", "median", "mode", "range", "std", "variance"] as const;

export const GEOBLAZE_RASTER_STATS: readonly string[] = [...TOTALS, ...SUMMARIES];
export const EXTRA_RASTER_STATS: readonly string[] = ["area", "histogram"];
export const SUPPORTED_RASTER_STATS: readonly string[] = [
  ...GEOBLAZE_RASTER_STATS,
  ...EXTRA_RASTER_STATS,
];

/** Cells of each value. */
export type Histogram = Record<string, number>;

export type StatsObject = Partial<
  Record<(typeof TOTALS)[number] | "area", number> &
    Record<(typeof SUMMARIES)[number], Nullable<number>> & { histogram: Nullable<object> }
>;

/** Each statistic where there are no cells. */
export const geoblazeDefaultStatValues: StatsObject = Object.fromEntries([
  ...TOTALS.map((stat) => [stat, 0]),
  ...SUMMARIES.map((stat) => [stat, null]),
]);
export const defaultStatValues: StatsObject = {
  ...geoblazeDefaultStatValues,
  area: 0,
  histogram: {},
};

export interface HistogramOptions {
  scaleType: "nominal" | "ratio";
  numClasses?: number;
  classType?: "equal-interval" | "quantile";
}

export interface CalcStatsOptions {
  /** Default `["sum"]`. */
  stats?: readonly string[];
  /** A further value that counts as missing. */
  noData?: number;
  /** Has no effect. */
  chunked?: boolean;
}

export interface OverlapRasterOptions
  extends Omit<RasterMetricsOptions, "stats">,
    CalcStatsOptions {
  /** The older name of `filter`. */
  filterFn?: (value: number) => boolean;
  /** Has no effect: there is a result for every band. */
  numBands?: number;
  /** Has no effect: values are not rounded. */
  truncate?: boolean;
}

export type RasterStatsOptions = OverlapRasterOptions;
