/** Sees that the project will place a written file where its source lies. */
import { GpError, type Raster } from "@gp/core";
import { placesAlike } from "@gp/core/internal";
import { openRaster } from "@gp/core/node";
import { AmbiguityError, askForCrs } from "../ambiguity.js";
import { NeedsResampling, usableCrs } from "../crs/raster.js";
import { crsOfInfo } from "../gdal/gdal.js";
import { RESAMPLINGS } from "../options.js";
import { openWithGdal } from "./convert.js";
import type { RasterJob } from "./job.js";
import { alone, joinPieces } from "./join.js";
import type { Written } from "./reader.js";
import { resampleToLonLat } from "./resample.js";
import { openTiff } from "./sheet.js";

export function askToResample(message: string): AmbiguityError {
  const question = { option: "resample", prompt: "Resample by", choices: RESAMPLINGS };
  return new AmbiguityError(message, question);
}

/** The library's error, with the user's name for the file and an option as the remedy. */
function reworded(error: unknown, path: string, name: string): unknown {
  if (!(error instanceof GpError)) return error;
  const message = error.message.replace(path, () => name);
  return error.code === "UNKNOWN_CRS"
    ? askForCrs(message.replace(/\. [^.]*\.$/, "."))
    : new GpError(error.code, message);
}

/** GDAL understands more of a GeoTIFF's keys than core does. */
async function trueCrs({ path, crs }: Written, job: RasterJob): Promise<string> {
  const found =
    crs || crsOfInfo((await openWithGdal(path, job).catch(() => undefined))?.info ?? {});
  if (found) return found;
  throw askForCrs(
    `${job.name} does not say what its coordinates are, and has no .prj file that does.`,
  );
}

/** It is written again if its tags cannot say what GDAL knew, and resampled if that is needed and allowed. */
export async function place(
  given: Written,
  job: RasterJob,
): Promise<{ written: Written; raster: Raster }> {
  const { name, options, work } = job;
  const open = ({ path }: Written): Promise<Raster> =>
    openRaster(path, { noData: options.nodata, sideFiles: options.asIs === true }).catch(
      (error: unknown) => {
        throw reworded(error, path, name);
      },
    );
  const redone = async (again: Written): ReturnType<typeof place> => {
    const notes = [...(given.band ? [] : (given.notes ?? [])), ...(again.notes ?? [])];
    return { written: { ...again, notes }, raster: await open(again) };
  };
  const source = await trueCrs(given, job);
  const crs = await usableCrs(source, name, work).catch((error: unknown) => {
    if (!(error instanceof NeedsResampling)) throw reworded(error, given.path, name);
    if (!options.resample) throw askToResample(error.message);
  });
  if (!crs) return redone(await resampleToLonLat({ ...given, crs: source }, job));
  const raster = await open(given).catch(() => undefined);
  if (raster && (await placesAlike(raster, crs))) return { written: given, raster };
  const sheet = await openTiff(given.path, { ...job, options: { crs, nodata: options.nodata } });
  return redone(await joinPieces(alone(sheet, given.band ?? 1), job));
}
