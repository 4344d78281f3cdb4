import type { FileInput } from "../io/input.js";
import { checkRaster, isGeoRaster, type RasterInput } from "../raster/georaster.js";
import { Raster } from "../raster/raster.js";
import { type OpenRasterOptions, readGeoTiff } from "../raster/tiff/geotiff.js";
import { GeoRaster, loadWhole, type MaybePromise } from "./georaster.js";

/** A raster of gp's or of geoblaze's, or a GeoTIFF's URL, bytes or Blob. */
export type GeoRasterInput = RasterInput | FileInput;

/** Above this, `parse` leaves bytes undecoded until they are needed. */
const MAX_PARSED_CELLS = 2 ** 25;

/** geoblaze works in the raster's own coordinates, so it needs no usable CRS. */
export function toGeoRaster(
  input: GeoRasterInput,
  options: OpenRasterOptions = {},
): MaybePromise<GeoRaster> {
  if (input instanceof GeoRaster) return input;
  if (input instanceof Raster || isGeoRaster(input) || input instanceof Promise)
    return new GeoRaster(checkRaster(input));
  return (async () => new GeoRaster(await readGeoTiff(input, options, {})))();
}

/**
 * A GeoRaster for the other functions. A URL is read in parts, as they are needed.
 *
 * @example
 * const georaster = await parse("https://example.org/naip.tif");
 */
export async function parse(
  input: GeoRasterInput,
  options: OpenRasterOptions = {},
): Promise<GeoRaster> {
  const raster = await toGeoRaster(input, options);
  const isBytes = input instanceof ArrayBuffer || ArrayBuffer.isView(input);
  return isBytes && raster.width * raster.height * raster.bandCount <= MAX_PARSED_CELLS
    ? loadWhole(raster)
    : raster;
}

/**
 * A GeoRaster with all its cells in memory, up to 2 GB at 8 bytes each. The statistics then return
 * at once, not as promises.
 *
 * @example
 * const mins = min(await load("https://example.org/naip.tif"));
 */
export async function load(
  input: GeoRasterInput,
  options: OpenRasterOptions = {},
): Promise<GeoRaster> {
  return loadWhole(await toGeoRaster(input, options));
}
