import { GpError, show } from "../base/errors.js";
import { type Calculation, calculateRaster } from "../raster/calculate.js";
import { GeoRaster, loadWhole } from "./georaster.js";
import { type GeoRasterInput, toGeoRaster } from "./open.js";

/** A result up to this size is computed at once, so that it has `values` whatever its source. */
const MAX_EAGER_CELLS = 2 ** 20;

/**
 * A one-band raster from a function of the bands, or from an expression. Large results are computed
 * block by block as they are used. A cell is nodata where any band is, or the result is not finite.
 *
 * @example
 * const matches = await rasterCalculator(url, (a, b, c) => (a + b === c ? 1 : 0));
 */
export async function rasterCalculator(
  georaster: GeoRasterInput,
  calculation: Calculation,
): Promise<GeoRaster> {
  const source = await toGeoRaster(georaster);
  const result = new GeoRaster(calculateRaster(source, calculation, { noData: source.noData }));
  return !source.blocks.readNow && source.width * source.height <= MAX_EAGER_CELLS
    ? loadWhole(result)
    : result;
}

/**
 * `rasterCalculator` for an expression over the bands `a`, `b`, `c`…
 *
 * @example
 * const ndvi = await bandArithmetic(url, "(d - a) / (d + a)");
 */
export async function bandArithmetic(
  georaster: GeoRasterInput,
  expression: string,
): Promise<GeoRaster> {
  if (typeof expression === "string") return rasterCalculator(georaster, expression);
  throw new GpError(
    "INVALID_ARGUMENT",
    `The expression is ${show(expression)}. Give text such as "(d - a) / (d + a)".`,
  );
}
