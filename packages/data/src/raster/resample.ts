/** Puts a raster on another grid, which is done only when the user asks. */
import { GpError } from "@gp/core";
import { crsForGdal, type Dataset } from "../gdal/gdal.js";
import { bandFlags, openWithGdal } from "./convert.js";
import type { RasterJob } from "./job.js";
import { alone, fitsFloat32, joinPieces, MAX_MISALIGNMENT, scalingOf } from "./join.js";
import type { Written } from "./reader.js";
import { openTiff, QUICK_TIFF, type Sheet } from "./sheet.js";

/** North-up cells, of which one has its corner at `x` and `y`. */
export interface Lattice {
  crs: string;
  x: number;
  y: number;
  cellWidth: number;
  cellHeight: number;
}

const LON_LAT = "EPSG:4326";
/** The same with longitudes from 0 to 360. */
const PAST_180 = "+proj=longlat +datum=WGS84 +lon_wrap=180";

function methodFlags({ name, options: { resample, type }, work }: RasterJob): string[] {
  if (type === "categorical" && resample !== "nearest") {
    throw new GpError(
      "INVALID_ARGUMENT",
      `\`resample: "${resample}"\` would make up categories between those of ${name}. Use \`resample: "nearest"\`.`,
    );
  }
  if (type !== "categorical") {
    work.warn(
      `${name} was resampled. That suits depths, temperatures and densities, but changes the total of a count or an amount per cell.`,
    );
  }
  return ["-r", resample === "nearest" ? "near" : (resample as string), "-et", "0"];
}

/** The box that GDAL would give the dataset in another system. */
async function extentIn(dataset: Dataset, flags: readonly string[]): Promise<number[]> {
  const { geoTransform: [x, width, , y, , height] = [], size: [columns, rows] = [] } =
    await dataset.previewWarp(flags);
  return [x, y + height * rows, x + width * columns, y];
}

async function gridFlags(
  dataset: Dataset,
  from: readonly string[],
  lattice?: Lattice,
): Promise<string[]> {
  const into = (crs: string): string[] => [...from, "-t_srs", crsForGdal(crs)];
  // Across the seam of its longitudes, GDAL spreads a raster round the world, or fails.
  const widthIn = (crs: string): Promise<number> =>
    extentIn(dataset, into(crs)).then(
      ([west, , east]) => east - west,
      () => Infinity,
    );
  const wanted = lattice?.crs ?? LON_LAT;
  const isPast180 = wanted === LON_LAT && (await widthIn(PAST_180)) < (await widthIn(LON_LAT)) / 2;
  const target = into(isPast180 ? PAST_180 : wanted);
  if (!lattice) return target;
  const { x, y, cellWidth, cellHeight } = lattice;
  const box = (await extentIn(dataset, target)).map((edge, i) => {
    const [origin, step] = i % 2 === 0 ? [x, cellWidth] : [y, cellHeight];
    const cells = (edge - origin) / step;
    const whole =
      i < 2 ? Math.floor(cells + MAX_MISALIGNMENT) : Math.ceil(cells - MAX_MISALIGNMENT);
    return origin + step * whole;
  });
  return [...target, "-te", ...box.map(String), "-tr", String(cellWidth), String(cellHeight)];
}

async function warp(
  path: string,
  crs: string | undefined,
  isSingle: boolean,
  job: RasterJob,
  lattice?: Lattice,
): Promise<Sheet> {
  const method = methodFlags(job);
  const dataset = await openWithGdal(path, job);
  const grid = await gridFlags(dataset, crs ? ["-s_srs", crsForGdal(crs)] : [], lattice);
  job.work.report({ done: 0, total: 1, label: "Resampling" });
  const cells = ["-ot", isSingle ? "Float32" : "Float64", "-dstnodata", "nan"];
  const warped = await dataset.warp([...QUICK_TIFF, ...grid, ...method, ...cells]);
  await dataset.close();
  return openTiff(warped, { ...job, options: { crs: lattice?.crs ?? LON_LAT } });
}

/** One band, with its raw values. Missing cells are settled first, so that none is blended in. */
export async function resampleSheet(
  sheet: Sheet,
  band: number,
  crs: string | undefined,
  job: RasterJob,
  lattice?: Lattice,
): Promise<Sheet> {
  const { path } = await joinPieces(alone(sheet, band, { scale: 1, offset: 0 }), job);
  const warped = await warp(path, crs, fitsFloat32(sheet), job, lattice);
  return { ...warped, name: sheet.name, bands: [scalingOf({ sheet, band })] };
}

async function inLonLat(sheet: Sheet, job: RasterJob): Promise<Written> {
  const written = await joinPieces(alone(sheet, 1), job);
  return { ...written, notes: [`It was resampled (${job.options.resample}) to ${LON_LAT}.`] };
}

/** For a raster in a coordinate system that gp cannot place. */
export async function resampleToLonLat(
  { path, band = 1, crs }: Written,
  job: RasterJob,
): Promise<Written> {
  const sheet = await openTiff(path, { ...job, options: { nodata: job.options.nodata } });
  return inLonLat(await resampleSheet(sheet, band, crs, job), job);
}

/** For a raster that is placed only by control points. */
export async function resampleByPoints(
  dataset: Dataset,
  band: number,
  job: RasterJob,
): Promise<Written> {
  const path = await dataset.convertRaster([
    ...QUICK_TIFF,
    ...bandFlags(dataset.info, band, { nodata: job.options.nodata }),
  ]);
  return inLonLat(await warp(path, job.options.crs, false, job), job);
}
