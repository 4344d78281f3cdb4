/**
 * Each function gives one number for each band, over the cells whose centres are in a geometry, or
 * over the whole raster. All but `sum` divide the cells if the geometry is narrower than one.
 */
import type { GeometryInput } from "./geometry.js";
import type { MaybePromise } from "./georaster.js";
import type { GeoRasterInput } from "./open.js";
import {
  type BandStats,
  type CellTest,
  type ResampleOptions,
  type StatName,
  stat,
} from "./stats.js";

type SingleStat<S extends StatName> = (
  georaster: GeoRasterInput,
  geometry?: GeometryInput,
  test?: CellTest | null,
) => MaybePromise<BandStats[S][]>;

function singleStat<S extends StatName>(name: S): SingleStat<S> {
  return (georaster, geometry, test) => stat(georaster, geometry, name, test, { vrm: "minimal" });
}

/** The least value of each band. @example const [deepest] = await min(url, polygon); */
export const min: SingleStat<"min"> = singleStat("min");
/** The greatest value of each band. @example const [warmest] = await max(url, polygon); */
export const max: SingleStat<"max"> = singleStat("max");
/** The greatest less the least. @example const [relief] = await range(url, polygon); */
export const range: SingleStat<"range"> = singleStat("range");
/** The mean of each band. @example const [depth] = await mean(url, polygon, (value) => value < 0); */
export const mean: SingleStat<"mean"> = singleStat("mean");
/** The median of each band. @example const [depth] = await median(url, polygon); */
export const median: SingleStat<"median"> = singleStat("median");
/** The commonest value, or the mean of several that tie. @example const [habitat] = await mode(url, polygon); */
export const mode: SingleStat<"mode"> = singleStat("mode");
/** All the commonest values of each band. @example const [habitats] = await modes(url, polygon); */
export const modes: SingleStat<"modes"> = singleStat("modes");

/**
 * The sum of each band. With `vrm`, set `rescale`, or each part of a cell adds its whole value.
 *
 * @example
 * const [people] = await sum(url, polygon, undefined, { vrm: 100, rescale: true });
 */
export function sum(
  georaster: GeoRasterInput,
  geometry?: GeometryInput,
  test?: CellTest | null,
  options?: ResampleOptions,
): MaybePromise<number[]> {
  return stat(georaster, geometry, "sum", test, options);
}
