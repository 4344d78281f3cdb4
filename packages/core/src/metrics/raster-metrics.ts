import { GpError } from "../base/errors.js";
import type { Zone } from "../geometry/zone.js";
import { checkRaster, type RasterInput } from "../raster/georaster.js";
import {
  DEFAULT_QUANTILES,
  measureZones,
  type RasterStatsOptions,
} from "../raster/stats/measure.js";
import type { Stat, ZonalStats } from "../raster/stats/statistics.js";
import { type BandChoice, chosenBands } from "../raster/zonal-stats.js";
import { groundOf, readPlan, subjectsOf } from "../sketch/plan.js";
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

/** What adds up over the ground. The other statistics describe the cells met, also by a line or a point. */
const AMOUNTS: readonly Stat[] = [
  "valid",
  "invalid",
  "count",
  "area",
  "sum",
  "histogram",
  "categoryAreas",
];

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
 * Points and lines cover no ground: they add to no sum, area or count of cells, but do have a mean.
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
  const measure = (
    zones: readonly (Zone | undefined)[],
    wanted: readonly Stat[],
  ): Promise<Partial<ZonalStats>[][]> =>
    measureZones(raster, zones, {
      ...options,
      bands,
      stats: wanted,
      categories: categoryMetricValues?.map(Number),
    });
  const zones = subjects.map((subject) => subject?.zone);
  const results = await measure(zones, measured);
  const grounds = zones.map((zone) => zone && groundOf(zone));
  if (grounds.some((ground, i) => ground !== zones[i])) {
    const amounts = await measure(
      grounds,
      measured.filter((stat) => AMOUNTS.includes(stat)),
    );
    for (const [s, perBand] of amounts.entries())
      for (const [b, values] of perBand.entries()) Object.assign(results[s][b], values);
  }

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
