import { GpError } from "@gp/core";
import { sizeOf } from "gp-internal/files";
import type { ConvertedRaster, FoundClass } from "../conversion.js";
import type { RasterData, RasterLayer } from "../formats/format.js";
import type { ConvertOptions } from "../options.js";
import { endingOf, MAX_BYTES, readStart, type Source, type Workplace } from "../source/source.js";
import { chooseBands, partOf } from "./bands.js";
import { nameClasses } from "./class-names.js";
import { openWithGdal, readerOfDataset, translate } from "./convert.js";
import { describeRaster } from "./describe.js";
import type { RasterJob } from "./job.js";
import { alone, joinPieces } from "./join.js";
import { place } from "./place.js";
import type { RasterFiles, RasterReader, Written } from "./reader.js";
import { resampleByPoints } from "./resample.js";
import { gdalMayRead, isTiff, openTiff, type Sheet } from "./sheet.js";
import { readerOfTiles } from "./tiles.js";
import { readerOfVrt } from "./vrt.js";

/** GDAL notes a COG's layout at the start of the file, and marks it if an edit has spoilt that. */
function hasCogLayout(path: string): boolean {
  return /LAYOUT=IFDS_BEFORE_DATA.*KNOWN_INCOMPATIBLE_EDITION=NO/s.test(
    readStart(path, 512).toString("latin1"),
  );
}

/** A fit file is taken as it is. Core converts one that GDAL cannot, or might read otherwise. */
async function writeTiff(
  sheet: Sheet,
  path: string,
  band: number,
  isOnlyBand: boolean,
  job: RasterJob,
): Promise<Written> {
  const { asIs, crs } = job.options;
  const isLarge = sizeOf(path) >= MAX_BYTES;
  const isFit =
    asIs || (hasCogLayout(path) && (sheet.bands.length === 1 || (isLarge && isOnlyBand)));
  // Only the one file is copied into the project, unless it is there already.
  const isWhole = !sheet.hasSideFiles || (/[\\/]data[\\/]dist[\\/][^\\/]+$/.test(path) && asIs);
  if (isFit && isWhole && crs === undefined && (asIs || sheet.raster.crs))
    return {
      path,
      band,
      crs: sheet.raster.crs,
      notes: ["It was already fit, and is taken as it is."],
    };
  const dataset =
    sheet.isPlain && !isLarge
      ? await openWithGdal(path, job).catch((error: unknown) => {
          // GDAL's WebAssembly build lacks codecs such as ZSTD and JPEG.
          if (!(error instanceof GpError && /missing codec/.test(error.message))) throw error;
        })
      : undefined;
  if (dataset) return translate(dataset, band, job);
  const written = await joinPieces(alone(sheet, band), job);
  return {
    ...written,
    notes: sheet.hasSideFiles ? ["What its side files say is now in the one file."] : [],
  };
}

async function readerOf(
  { path, openOptions, madeTiles }: RasterData,
  files: readonly string[],
  job: RasterJob,
): Promise<RasterReader> {
  const { name, options } = job;
  const isOneTiff = files.length <= 1 && isTiff(path);
  if (options.asIs && (!isOneTiff || options.crs !== undefined)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `\`asIs\` needs FlatGeobuf or a GeoTIFF, and no \`crs\`. Import ${name} without it.`,
    );
  }
  const tiles = madeTiles ?? files;
  if (tiles.length > 1) return readerOfTiles(tiles, job);
  const vrt = files.length === 1 && endingOf(path) === ".vrt" && (await readerOfVrt(path, job));
  if (vrt) return vrt;
  const sheet = isOneTiff
    ? await openTiff(path, job).catch((error: unknown) => {
        if (options.asIs || !gdalMayRead(error)) throw error;
      })
    : undefined;
  if (sheet) {
    return {
      bands: await sheet.sourceBands(),
      write: (band, isOnlyBand) => writeTiff(sheet, path, band, isOnlyBand, job),
      tables: async (band) => [await sheet.tables(band)],
    };
  }
  const dataset = await openWithGdal(path, job, openOptions);
  const reader = readerOfDataset(dataset, path, job);
  const isByPoints = !dataset.info.geoTransform && dataset.info.gcps && options.resample;
  return isByPoints ? { ...reader, write: (band) => resampleByPoints(dataset, band, job) } : reader;
}

/** A COG for each chosen band. */
export async function importRaster(
  layer: RasterLayer,
  { name }: Source,
  given: ConvertOptions,
  work: Workplace,
): Promise<ConvertedRaster[]> {
  const data: RasterData & Partial<RasterFiles> = await layer.read();
  const { files = [] } = data;
  const unheeded = (["select", "reduce"] as const).find((option) => given[option] !== undefined);
  if (unheeded && files.length > 0) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `\`${unheeded}\` is for NetCDF and Zarr, and ${name} is neither. Leave it out; \`band\` chooses among bands.`,
    );
  }
  const job = { name, options: files.length > 0 ? given : { ...given, crs: undefined }, work };
  const reader = await readerOf(data, files, job);
  const bands = chooseBands(name, reader.bands, given.band);
  const areParts = given.band === "all" ? bands.length > 1 : [given.band].flat().length > 1;
  const conversions: ConvertedRaster[] = [];
  for (const chosen of bands) {
    const { written, raster } = await place(
      await reader.write(chosen.band, bands.length === 1),
      job,
    );
    const tables = given.type === "categorical" ? await reader.tables(chosen.band) : [];
    const notes = [...(data.notes ?? []), ...(written.notes ?? [])];
    const label = (found: FoundClass[]): FoundClass[] => {
      const known = found.map((each) => ({
        ...data.classes?.find(({ classId }) => Number(classId) === Number(each.classId)),
        ...each,
      }));
      const named = nameClasses(known, tables, job);
      notes.push(...named.notes);
      return named.classes;
    };
    const subject = areParts ? `Band ${chosen.band} of ${name}` : name;
    const described = await describeRaster(raster, written.band ?? 1, subject, given, work, label);
    conversions.push({
      ...described,
      band: chosen.band,
      unit: data.unit ?? (chosen.unit || undefined),
      part: areParts ? partOf(chosen, reader.bands) : undefined,
      outputs: [{ format: "tif", path: written.path }],
      notes: [...described.notes, ...notes],
    });
  }
  return conversions;
}
