import { sum } from "../base/collections.js";
import { GpError, oneOf } from "../base/errors.js";
import { quantileOf } from "../raster/stats/quantiles.js";
import type { Tally } from "../raster/stats/tally.js";
import type { Distribution, ValueTable } from "../raster/stats/value-table.js";
import type { Vrm } from "./cells.js";
import type { GeometryInput } from "./geometry.js";
import { andThen, type MaybePromise } from "./georaster.js";
import type { GeoRasterInput } from "./open.js";
import { tallyBands } from "./tally.js";

/** With no valid cells, `min`, `max`, `median` and `product` are undefined, and averages are NaN. */
export interface BandStats {
  count: number;
  valid: number;
  invalid: number;
  median: number | undefined;
  min: number | undefined;
  max: number | undefined;
  product: number | undefined;
  sum: number;
  range: number;
  mean: number;
  variance: number;
  std: number;
  /** For each value `n`, its count `ct`. */
  histogram: Record<string, { n: number; ct: number }>;
  frequency: Record<string, { n: number; freq: number }>;
  /** The commonest values, in increasing order. */
  modes: number[];
  /** The mean of `modes`. */
  mode: number;
  uniques: number[];
}

export type StatName = keyof BandStats;

/** Keeps a cell if it returns true for the cell's value. */
export type CellTest = (value: number) => boolean;

/** The options of the calc-stats package. `calcMedian: false` and the like leave one out. */
export type CalcStatsOptions<S extends StatName = StatName> = {
  /** Default: all. */
  stats?: readonly S[];
  /** Values that are missing, besides the raster's nodata. */
  noData?: number | readonly number[];
  filter?: (cell: { value: number }) => boolean;
} & { [Name in StatName as `calc${Capitalize<Name>}`]?: boolean };

export interface ResampleOptions {
  /** Default 1. */
  vrm?: Vrm;
  /** True counts each part of a divided cell as its share of the cell. Default false. */
  rescale?: boolean;
  /** True adds `_meta`, with the `vrm` used and the parts' width and height. */
  include_meta?: boolean;
}

interface Band {
  tally: Tally;
  /** What a part of a cell counts as. */
  share: number;
  distribution: Distribution;
}

const orNone = ({ valid }: Tally, value: number): number | undefined =>
  valid > 0 ? value : undefined;
const variance = ({ tally }: Band): number =>
  tally.min === tally.max ? 0 : tally.spread / tally.weight;

function modesOf({ distribution: { values, weights } }: Band): number[] {
  const most = weights.reduce((a, b) => Math.max(a, b), 0);
  return Array.from(values.filter((_, i) => weights[i] === most));
}

function byValue<T>(
  { values, weights }: Distribution,
  entry: (n: number, count: number) => T,
): Record<string, T> {
  return Object.fromEntries(Array.from(values, (n, i) => [n, entry(n, weights[i])]));
}

const STATS: { [S in StatName]: (band: Band) => BandStats[S] } = {
  count: ({ tally, share }) => tally.count * share,
  valid: ({ tally, share }) => tally.valid * share,
  invalid: ({ tally, share }) => (tally.count - tally.valid) * share,
  median: ({ tally, distribution }) => orNone(tally, quantileOf(distribution, 0.5)),
  min: ({ tally }) => orNone(tally, tally.min),
  max: ({ tally }) => orNone(tally, tally.max),
  product: ({ tally, share, distribution: { values, weights } }) =>
    orNone(
      tally,
      values.includes(0)
        ? 0
        : values.reduce((product, value, i) => product * value ** (weights[i] * share), 1),
    ),
  sum: ({ tally, share }) => tally.sum * share,
  range: ({ tally }) => orNone(tally, tally.max - tally.min) ?? Number.NaN,
  mean: ({ tally }) => tally.sum / tally.weight,
  variance,
  std: (band) => Math.sqrt(variance(band)),
  histogram: ({ distribution, share }) =>
    byValue(distribution, (n, count) => ({ n, ct: count * share })),
  frequency: ({ distribution, tally }) =>
    byValue(distribution, (n, count) => ({ n, freq: count / tally.valid })),
  modes: modesOf,
  mode: (band) => sum(modesOf(band)) / modesOf(band).length,
  uniques: ({ distribution }) => Array.from(distribution.values),
};

const NEED_SPREAD: readonly StatName[] = ["min", "max", "range", "variance", "std"];
const NEED_VALUES: readonly StatName[] = [
  "median",
  "product",
  "histogram",
  "frequency",
  "modes",
  "mode",
  "uniques",
];

function chosenStats(options: CalcStatsOptions & { precise?: boolean }): StatName[] {
  if (options.precise)
    throw new GpError(
      "INVALID_ARGUMENT",
      "The precise option is not supported. Leave it out; sums use 64-bit numbers.",
    );
  const all = Object.keys(STATS) as StatName[];
  const isOn = (name: StatName): boolean =>
    options[`calc${name[0].toUpperCase()}${name.slice(1)}` as "calcSum"] !== false;
  return options.stats
    ? options.stats.map((name) => oneOf("A statistic", name, all))
    : all.filter(isOn);
}

function filterOf(
  { noData, filter }: CalcStatsOptions,
  test: CellTest | undefined | null,
): CellTest | undefined {
  const missing = [noData ?? []].flat();
  if (missing.length === 0 && !filter) return test ?? undefined;
  return (value) =>
    !missing.includes(value) && (filter?.({ value }) ?? true) && (test?.(value) ?? true);
}

/**
 * Statistics of each band, over the cells whose centres are in a geometry, or over the whole raster.
 *
 * @example
 * const [{ sum, count }] = await stats(url, polygon, { stats: ["sum", "count"] }, undefined, { vrm: 10, rescale: true });
 */
export function stats<S extends StatName = StatName>(
  georaster: GeoRasterInput,
  geometry?: GeometryInput,
  calcStatsOptions?: CalcStatsOptions<S> | null,
  test?: CellTest | null,
  options: ResampleOptions = {},
): MaybePromise<Pick<BandStats, S>[]> {
  const names = chosenStats(calcStatsOptions ?? {});
  const tallying = tallyBands(georaster, geometry, {
    needsSpread: names.some((name) => NEED_SPREAD.includes(name)),
    needsValues: names.some((name) => NEED_VALUES.includes(name)),
    filter: filterOf(calcStatsOptions ?? {}, test),
    vrm: options.vrm,
  });
  return andThen(tallying, ({ raster, tallies, vrm }) =>
    tallies.map((tally) => {
      const share = options.rescale ? 1 / (vrm[0] * vrm[1]) : 1;
      const band: Band = {
        tally,
        share,
        distribution: (tally.sink as ValueTable | undefined)?.distribution() as Distribution,
      };
      const meta = options.include_meta && {
        _meta: { vph: raster.pixelHeight / vrm[1], vpw: raster.pixelWidth / vrm[0], vrm },
      };
      return {
        ...Object.fromEntries(names.map((name) => [name, STATS[name](band)])),
        ...meta,
      } as Pick<BandStats, S>;
    }),
  );
}

/**
 * One statistic of `stats`, for each band.
 *
 * @example
 * const spreads = await stat(url, polygon, "std");
 */
export function stat<S extends StatName>(
  georaster: GeoRasterInput,
  geometry: GeometryInput,
  name: S,
  test?: CellTest | null,
  options?: ResampleOptions,
): MaybePromise<BandStats[S][]> {
  return andThen(stats(georaster, geometry, { stats: [name] }, test, options), (bands) =>
    bands.map((band) => band[name]),
  );
}
