/** Statistics for any number of zones and bands, in one pass over the raster. */
import { GpError, oneOf, show } from "../../base/errors.js";
import { enforceLimit, type Limits } from "../../base/limits.js";
import type { WorkOptions } from "../../base/work.js";
import type { Zone } from "../../geometry/zone.js";
import { cellAreasOf } from "../cell-area.js";
import { COVERAGES, type Coverage } from "../coverage/rasterize.js";
import type { Runs } from "../coverage/runs.js";
import { ZoneCellsByGrid } from "../coverage/zone-cells.js";
import { type CellDoubts, describeDoubts } from "../doubts.js";
import type { Raster } from "../raster.js";
import type { BlockVisit } from "./block-plan.js";
import { quantileOf, quantilesByScanning } from "./quantiles.js";
import { type Scan, scanBlocks, surveysOf } from "./scan.js";
import { type Evidence, type Need, STATISTICS, type Stat, type ZonalStats } from "./statistics.js";
import { Tally } from "./tally.js";
import { edgesOf, type ValueRange } from "./value-range.js";
import { type Distribution, ValueTable } from "./value-table.js";
import { alignWeights, type WeightOptions } from "./weights.js";
import { doubtsByZone } from "./zone-doubts.js";

const WEIGHTINGS = ["coverage", "area"] as const;

/** Options shared by `zonalStats` and `rasterMetrics`. */
export interface RasterStatsOptions extends WorkOptions, WeightOptions {
  /** Default `"exact"`. */
  coverage?: Coverage;
  /** Fractions from 0 to 1, for the `quantiles` statistic. Default `[0.25, 0.5, 0.75]`. */
  quantiles?: readonly number[];
  /** Given each valid value. Cells for which it returns false count as invalid. */
  filter?: (value: number) => boolean;
  /** Only cells with lower ≤ value < upper are valid. Null is an open end. */
  range?: ValueRange;
  /**
   * With `"area"`, cells weigh as their ground area in `mean`, `variance`, `std`, `median`,
   * `quantiles` and `mode`. Default `"coverage"`.
   */
  weighting?: (typeof WEIGHTINGS)[number];
  /** Told of infinite cells and likely fill values in or near the zone. Default: the one given to `openRaster`. */
  onWarning?: (message: string) => void;
  limits?: Partial<Limits>;
}

export interface Measurement extends RasterStatsOptions {
  stats: readonly Stat[];
  /** Counted from 1. */
  bands: readonly number[];
  /** One for each of `bands`, which may repeat, so that several ranges take one pass. */
  ranges?: readonly (ValueRange | undefined)[];
  categories?: readonly number[];
  /** Lets several measurements share their zones' cells. It then sets the coverage. */
  cells?: ZoneCellsByGrid;
  /** Called, in place of `onWarning`, for each zone and band that has any. */
  onDoubts?: (zone: number, doubts: CellDoubts) => void;
}

export const DEFAULT_QUANTILES: readonly number[] = [0.25, 0.5, 0.75];
/** Beyond this many distinct values, quantiles take further passes and no further memory. */
const MAX_VALUES_FOR_RANKS = 500_000;

function needsOf({
  stats,
  quantiles = DEFAULT_QUANTILES,
  categories,
  filter,
  weighting = "coverage",
}: Measurement): Set<Need> {
  const refuse = (option: string, value: unknown, remedy: string): never => {
    throw new GpError("INVALID_ARGUMENT", `${option} is ${show(value)}. ${remedy}.`);
  };
  if (!Array.isArray(stats)) refuse("stats", stats, 'Give a list, such as ["sum"]');
  if (
    !Array.isArray(quantiles) ||
    !quantiles.every((q) => typeof q === "number" && q >= 0 && q <= 1)
  ) {
    refuse("quantiles", quantiles, "Give a list of fractions from 0 to 1");
  }
  if (categories && !(Array.isArray(categories) && categories.every(Number.isFinite))) {
    refuse("categories", categories, "Give a list of cell values");
  }
  if (filter && typeof filter !== "function")
    refuse("filter", filter, "Give a function of a cell's value");
  const known = Object.keys(STATISTICS) as Stat[];
  const needs = new Set(
    stats.flatMap((stat) => STATISTICS[oneOf("A statistic", stat, known)].needs),
  );
  if (oneOf("weighting", weighting, WEIGHTINGS) === "coverage") return needs;
  if (stats.includes("histogram"))
    refuse("weighting", weighting, "Ask for categoryAreas in place of histogram");
  return needs.add("area");
}

function newTally(needs: Set<Need>, { limits, weighting }: Measurement): Tally {
  const mayGrow = (size: number): boolean => {
    if (!needs.has("values")) return size <= MAX_VALUES_FOR_RANKS;
    enforceLimit(
      limits,
      "distinctValues",
      size,
      "The number of distinct values",
      "Classify the raster first",
    );
    return true;
  };
  return new Tally(
    needs.has("spread"),
    needs.has("values") || needs.has("ranks") ? new ValueTable(mayGrow) : undefined,
    weighting === "area",
  );
}

/** Quantiles of one zone and band of a finished scan, whose table of values overflowed. */
async function rescanForQuantiles(
  scan: Scan,
  pieces: readonly Runs[],
  b: number,
  quantiles: readonly number[],
): Promise<number[]> {
  const { isByArea } = scan.tallies[0][b];
  const rescan = async (tally: Tally): Promise<void> => {
    await scanBlocks({
      ...scan,
      areas: isByArea ? scan.areas : undefined,
      edges: [scan.edges?.[b]],
      bands: [scan.bands[b]],
      zones: pieces,
      tallies: pieces.map(() => [tally]),
    });
  };
  const totals = new Tally(true, undefined, isByArea);
  await rescan(totals);
  return quantilesByScanning(quantiles, totals, (sink) => rescan(new Tally(false, sink, isByArea)));
}

function combine(tallies: readonly Tally[], makeTally: () => Tally): Tally {
  if (tallies.length === 1) return tallies[0];
  const whole = makeTally();
  for (const tally of tallies) whole.merge(tally);
  return whole;
}

function tellDoubts(
  source: Raster,
  scan: Scan,
  visits: Map<number, BlockVisit>,
  piecesOfZone: readonly (readonly Runs[])[],
  { onDoubts, onWarning = source.onWarning }: Measurement,
): void {
  if (!onDoubts && !onWarning) return;
  const zones = (): number[][] => {
    const positions = new Map(scan.zones.map((piece, i) => [piece, i]));
    return piecesOfZone.map((pieces) => pieces.map((piece) => positions.get(piece) as number));
  };
  const messages = new Set<string>();
  for (const band of new Set(scan.bands)) {
    const subject = source.bandCount > 1 ? `${source.name}, in band ${band + 1},` : source.name;
    for (const [zone, doubts] of doubtsByZone(visits, surveysOf(scan.raster, band), zones)) {
      if (onDoubts) onDoubts(zone, doubts);
      else for (const message of describeDoubts(doubts, subject)) messages.add(message);
    }
  }
  for (const doubts of doubtsByZone(visits, scan.weightSurveys ?? new Map(), zones).values())
    for (const message of describeDoubts(doubts, "The weight raster")) messages.add(message);
  for (const message of messages) onWarning?.(message);
}

/** The result holds, for each zone, one entry for each band. No zone means the whole raster. */
export async function measureZones(
  source: Raster,
  zones: readonly (Zone | undefined)[],
  measurement: Measurement,
): Promise<Partial<ZonalStats>[][]> {
  const {
    stats,
    categories,
    filter,
    signal,
    onProgress,
    quantiles = DEFAULT_QUANTILES,
  } = measurement;
  const needs = needsOf(measurement);
  const bands = measurement.bands.map((band) => source.bandIndex(band));
  const byGrid =
    measurement.cells ??
    new ZoneCellsByGrid(oneOf("coverage", measurement.coverage ?? "exact", COVERAGES));
  const { raster, weights, cellShare } = measurement.weights
    ? await alignWeights(source, measurement)
    : { raster: source, weights: undefined, cellShare: 1 };
  const cells = await byGrid.on(raster);
  const piecesOfZone = zones.map((zone) => cells.of(zone));
  const makeTally = (): Tally => newTally(needs, measurement);
  const tallies = new Map(
    [...new Set(piecesOfZone.flat())].map((piece) => [piece, bands.map(makeTally)]),
  );
  const scan: Scan = {
    raster,
    bands,
    zones: [...tallies.keys()],
    tallies: [...tallies.values()],
    areas: needs.has("area") ? cellAreasOf(raster, await raster.loadProjection()) : undefined,
    filter,
    edges: bands.map((_, b) => {
      const range = measurement.ranges?.[b] ?? measurement.range;
      return range && edgesOf(range);
    }),
    weights,
    weightSurveys: new Map(),
    signal,
    onProgress,
  };
  if (bands.length > 0) tellDoubts(source, scan, await scanBlocks(scan), piecesOfZone, measurement);

  const ranks = [0.5, ...(stats.includes("quantiles") ? quantiles : [])];
  const finish = async (zone: number, b: number): Promise<Partial<ZonalStats>> => {
    const pieces = piecesOfZone[zone];
    const tally = combine(
      pieces.map((piece) => (tallies.get(piece) as Tally[])[b]),
      makeTally,
    );
    const table = tally.sink as ValueTable;
    let sorted: Distribution | undefined;
    const distribution = (): Distribution => (sorted ??= table.distribution());
    let ranked: (number | null)[] = ranks.map(() => null);
    if (needs.has("ranks") && tally.weight > 0) {
      ranked = table.hasOverflowed
        ? await rescanForQuantiles(scan, pieces, b, ranks)
        : ranks.map((rank) => quantileOf(distribution(), rank));
    }
    const outside = (): number => cells.outside(zones[zone]);
    const evidence: Evidence = {
      tally,
      cellShare,
      outside,
      distribution,
      categories,
      median: ranked[0],
      quantiles: ranked.slice(1),
    };
    return Object.fromEntries(stats.map((stat) => [stat, STATISTICS[stat].from(evidence)]));
  };
  const results: Partial<ZonalStats>[][] = zones.map(() => []);
  for (const [zone, perBand] of results.entries()) {
    for (let b = 0; b < bands.length; b++) perBand.push(await finish(zone, b));
  }
  return results;
}
