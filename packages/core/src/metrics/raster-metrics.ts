import { GpError } from "../base/errors.js";
import { checkRaster, type RasterInput } from "../raster/georaster.js";
import {
  DEFAULT_QUANTILES,
  measureZones,
  type RasterStatsOptions,
} from "../raster/stats/measure.js";
import type { Stat, ZonalStats } from "../raster/stats/statistics.js";
import { type BandChoice, chosenBands } from "../raster/zonal-stats.js";
import { readPlan, subjectsOf } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import { createMetric, type Metric, metricOfSubject } from "./metric.js";

/** The fields of a metric that can hold a band's or a category's name. */
export type MetricLabel = "classId" | "groupId" | "geographyId";

export interface RasterMetricsOptions extends RasterStatsOptions {
  /** A sketch or a collection. Default: the whole raster. */
  feature?: SketchInput;
  /** Default `["sum"]`, or `["valid"]` if categorical. */
  stats?: readonly Stat[];
  /** Default: the name of each statistic. */
  metricId?: string;
  metricIdPrefix?: string;
  /** False leaves out the members of a collection. Default true. */
  includeChildMetrics?: boolean;
  /** Counted from 1. Default `"all"`. */
  band?: BandChoice;
  /** Where the band's name goes. Default `"groupId"`. */
  bandMetricProperty?: MetricLabel;
  /** A name for each band of the raster. Default `band-0`, `band-1` and so on. */
  bandMetricValues?: readonly string[];
  /** True gives `valid` (cells) and `area` (m²) for each cell value. Default false. */
  categorical?: boolean;
  /** Where the cell value goes. Default `"classId"`. */
  categoryMetricProperty?: MetricLabel;
  /** The cell values to report, absent ones as 0. Default: those that the sketch holds. */
  categoryMetricValues?: readonly (string | number)[];
}

/** The statistic that stands in for another when it is wanted for each category. */
const PER_CATEGORY: Partial<Record<Stat, Stat>> = { valid: "histogram", area: "categoryAreas" };

function measuredAs(stat: Stat, categorical: boolean | undefined): Stat {
  if (!categorical || stat === "histogram" || stat === "categoryAreas") return stat;
  const measured = PER_CATEGORY[stat];
  if (measured) return measured;
  throw new GpError(
    "INVALID_ARGUMENT",
    `A categorical raster has no "${stat}" for each category. Ask for valid or area.`,
  );
}

/**
 * Raster statistics as metrics: for each member and then the collection, each band and statistic.
 * Histograms and category areas give a metric for each value, and quantiles one for each fraction.
 * A statistic that needs cells, such as the mean, has the value null where there are none.
 *
 * @example
 * const effort = await rasterMetrics(fishing, { feature: network, stats: ["sum"] });
 * const cover = await rasterMetrics(habitat, { feature: network, categorical: true, stats: ["area"] });
 */
export async function rasterMetrics(
  input: RasterInput,
  options: RasterMetricsOptions = {},
): Promise<Metric[]> {
  const {
    feature,
    categorical,
    metricIdPrefix = "",
    categoryMetricValues,
    bandMetricValues,
  } = options;
  const {
    bandMetricProperty = "groupId",
    categoryMetricProperty = "classId",
    quantiles = DEFAULT_QUANTILES,
  } = options;
  const stats = options.stats ?? [categorical ? "valid" : "sum"];
  const raster = checkRaster(input);
  const bands = chosenBands(raster, options.band ?? "all");
  const subjects = feature
    ? subjectsOf(readPlan(feature, options.limits), options.includeChildMetrics)
    : [undefined];
  const measured = Array.isArray(stats)
    ? stats.map((stat) => measuredAs(stat, categorical))
    : stats;
  const results = await measureZones(
    raster,
    subjects.map((subject) => subject?.zone),
    {
      ...options,
      bands,
      stats: measured,
      categories: categoryMetricValues?.map(Number),
    },
  );

  // The last zone holds all the others, so its values are the categories of every member.
  const entriesOf = (
    stat: Stat,
    value: ZonalStats[Stat] | undefined,
    b: number,
  ): [string | null, unknown][] => {
    if (Array.isArray(value)) return value.map((quantile, i) => [String(quantiles[i]), quantile]);
    if (typeof value !== "object" || value === null) return [[null, value]];
    const found = Object.keys(results[results.length - 1][b][stat] as object).sort(
      (p, q) => Number(p) - Number(q),
    );
    return (categoryMetricValues ?? found).map((category) => [
      String(category),
      value[Number(category)] ?? 0,
    ]);
  };
  return subjects.flatMap((subject, s) =>
    bands.flatMap((band, b) =>
      stats.flatMap((stat, i) =>
        entriesOf(measured[i], results[s][b][measured[i]], b).map(([category, value]) => {
          const fields: Partial<Metric> = {
            metricId: metricIdPrefix + (options.metricId ?? stat),
            [bandMetricProperty]: bandMetricValues?.[band - 1] ?? `band-${band - 1}`,
            ...(category !== null && { [categoryMetricProperty]: category }),
            value: value as number,
          };
          return subject ? metricOfSubject(subject, fields) : createMetric(fields);
        }),
      ),
    ),
  );
}
