import { readZone } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import { checkRaster, type RasterInput } from "./georaster.js";
import type { Raster } from "./raster.js";
import { measureZones, type RasterStatsOptions } from "./stats/measure.js";
import type { Stat, ZonalStats } from "./stats/statistics.js";

const DEFAULT_STATS = [
  "valid",
  "invalid",
  "count",
  "area",
  "sum",
  "min",
  "max",
  "range",
  "mean",
  "variance",
  "std",
] as const;

type DefaultStat = (typeof DEFAULT_STATS)[number];

/** A band counted from 1, a list of them, or all. */
export type BandChoice = number | readonly number[] | "all";

export interface ZonalStatsOptions<S extends Stat = Stat> extends RasterStatsOptions {
  /** Default: valid, invalid, count, area, sum, min, max, range, mean, variance and std. */
  stats?: readonly S[];
  /** Default 1. A list or `"all"` gives a list of results. */
  band?: BandChoice;
  /** The values that `histogram` and `categoryAreas` list, absent ones as 0. Default: those found. */
  categories?: readonly number[];
}

export function chosenBands(raster: Raster, band: BandChoice): readonly number[] {
  if (band === "all") return Array.from({ length: raster.bandCount }, (_, i) => i + 1);
  return Array.isArray(band) ? band : [band as number];
}

/**
 * Statistics of the cells in a zone, or of the whole raster if there is none. The zone is in
 * longitude and latitude, whatever the raster's CRS. A collection counts as the union of its
 * members; points and lines take the cells that they meet.
 *
 * @example
 * const { sum, median } = await zonalStats(fishing, sketch, { stats: ["sum", "median"] });
 * const months = await zonalStats(temperature, sketch, { stats: ["mean"], band: "all" });
 */
export function zonalStats<S extends Stat = DefaultStat>(
  raster: RasterInput,
  zone?: SketchInput | null,
  options?: ZonalStatsOptions<S> & { band?: number },
): Promise<Pick<ZonalStats, S>>;
export function zonalStats<S extends Stat = DefaultStat>(
  raster: RasterInput,
  zone: SketchInput | null | undefined,
  options: ZonalStatsOptions<S> & { band: readonly number[] | "all" },
): Promise<Pick<ZonalStats, S>[]>;
export async function zonalStats(
  raster: RasterInput,
  zone?: SketchInput | null,
  options: ZonalStatsOptions = {},
): Promise<Partial<ZonalStats> | Partial<ZonalStats>[]> {
  const { stats = DEFAULT_STATS, band = 1 } = options;
  const source = checkRaster(raster);
  const bands = chosenBands(source, band);
  const zones = [zone == null ? undefined : readZone(zone, options.limits)];
  const [perBand] = await measureZones(source, zones, { ...options, stats, bands });
  return typeof band === "number" ? perBand[0] : perBand;
}
