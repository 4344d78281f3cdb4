/** Rasters that GDAL reads, and turns into COGs. */
import { GpError } from "@gp/core";
import { sizeOf } from "gp-internal/files";
import { askForCrs } from "../ambiguity.js";
import {
  crsForGdal,
  crsOfInfo,
  type Dataset,
  type GdalBand,
  type GdalInfo,
  gdalOf,
} from "../gdal/gdal.js";
import type { ConvertOptions } from "../options.js";
import { MAX_BYTES, tooLarge } from "../source/source.js";
import { type ClassTable, flagTable, listedTable } from "./class-names.js";
import type { RasterJob } from "./job.js";
import type { RasterReader, SourceBand, Written } from "./reader.js";
import { valueAttributeTable } from "./side-tables.js";
import { withPlainText } from "./text-grid.js";

const TEXT_FIELD = 2;

export async function openWithGdal(
  path: string,
  { name, work }: RasterJob,
  openOptions?: string[],
): Promise<Dataset> {
  const bytes = sizeOf(path);
  if (bytes >= MAX_BYTES) throw tooLarge(name, bytes, MAX_BYTES);
  work.report({ done: 0, total: 1, label: "Opening" });
  const gdal = await gdalOf(work);
  const plain = withPlainText({ path }, work.scratch).path;
  const dataset = await gdal.open(plain, name, openOptions);
  const { driverShortName = "", bands } = dataset.info;
  if (!bands?.length)
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${name} holds no raster that gp can read. Check that it is the right file.`,
    );
  if (!/^(AAIGrid|GRASSASCIIGrid)$/.test(driverShortName) || bands[0].type !== "Float32")
    return dataset;
  // Left alone, GDAL rounds the numbers of a text grid to 7 digits.
  await dataset.close();
  return gdal.open(plain, name, ["DATATYPE=Float64"]);
}

/** GDAL would move a nodata that the type cannot hold onto a value that it can, and hide that value. */
export function isStorable(value: number, type: string): boolean {
  if (/^float/i.test(type)) return true;
  const bits = Number(/\d+/.exec(type)?.[0] ?? 8);
  const least = /^int/i.test(type) ? -(2 ** (bits - 1)) : 0;
  return Number.isInteger(value) && value >= least && value < least + 2 ** bits;
}

function cogFlags({ type }: ConvertOptions): string[] {
  const creation = [
    "COMPRESS=DEFLATE",
    "BIGTIFF=IF_SAFER",
    `OVERVIEW_RESAMPLING=${type === "categorical" ? "NEAREST" : "AVERAGE"}`,
  ];
  return ["-of", "COG", ...creation.flatMap((option) => ["-co", option])];
}

/** GDAL's own mask heeds an alpha band only of bytes or words, and only if there is no nodata. */
function maskOf({ band, mask }: GdalBand, all: readonly GdalBand[]): string | undefined {
  const flags = mask?.flags;
  if (flags && !flags.includes("ALL_VALID") && flags.join() !== "NODATA") return `mask,${band}`;
  const alpha = all.findLast(({ colorInterpretation }) => colorInterpretation === "Alpha");
  return alpha && alpha.band !== band ? String(alpha.band) : undefined;
}

/** One band, with what marks its missing cells. */
export function bandFlags(
  { bands = [] }: GdalInfo,
  number: number,
  { crs, nodata }: ConvertOptions,
): string[] {
  const band = bands[number - 1];
  const mask = maskOf(band, bands);
  return [
    ...["-b", String(number)],
    ...(mask ? ["-mask", mask] : []),
    ...(crs === undefined ? [] : ["-a_srs", crsForGdal(crs)]),
    // Replacing the file's own nodata would turn those cells into data. The datasource names both.
    ...(nodata !== undefined && band.noDataValue === undefined && isStorable(nodata, band.type)
      ? ["-a_nodata", String(nodata)]
      : []),
  ];
}

export function bandsOfInfo({ bands = [] }: GdalInfo): SourceBand[] {
  return bands.map(({ band, colorInterpretation, description, unit }) => ({
    band,
    isAlpha: colorInterpretation === "Alpha",
    description,
    unit,
  }));
}

export function tablesOfInfo(info: GdalInfo, number: number): ClassTable[] {
  const { rat = info.rat, categories = [], colorTable, metadata } = info.bands?.[number - 1] ?? {};
  const attributeTable = rat && {
    columns: rat.fieldDefn.map(({ name, type, usage }) => ({
      name,
      usage,
      isText: type === TEXT_FIELD,
    })),
    rows: rat.row.map(({ f }) => f.map(String)),
    first: rat.row0Min,
    size: rat.binSize,
  };
  return [
    ...(attributeTable ? [attributeTable] : []),
    ...listedTable(categories, colorTable?.entries ?? []),
    ...flagTable(metadata?.[""]?.flag_values, metadata?.[""]?.flag_meanings),
  ];
}

export function notOnAGrid(name: string, { gcps }: GdalInfo): GpError {
  return new GpError(
    "UNKNOWN_CRS",
    gcps
      ? `${name} is placed only by control points. Give \`resample: "nearest"\` to put it on a regular grid, or warp it in a GIS.`
      : `${name} is not georeferenced on a regular grid. Export or warp it as a GeoTIFF that is.`,
  );
}

/** One band as a tiled COG with overviews, on its own grid and with its own values. */
export async function translate(
  dataset: Dataset,
  band: number,
  { name, options, work }: RasterJob,
): Promise<Written> {
  const { info } = dataset;
  if (!info.geoTransform) throw notOnAGrid(name, info);
  const crs = options.crs ?? crsOfInfo(info);
  if (crs === undefined)
    throw askForCrs(
      `${name} does not say what its coordinates are, and has no .prj file that does.`,
    );
  work.report({ done: 0, total: 1, label: "Writing the COG" });
  const path = await dataset.convertRaster([
    ...cogFlags(options),
    ...bandFlags(info, band, options),
  ]);
  return { path, crs };
}

export function readerOfDataset(dataset: Dataset, path: string, job: RasterJob): RasterReader {
  return {
    bands: bandsOfInfo(dataset.info),
    write: (band) => translate(dataset, band, job),
    tables: async (band) => [
      [...valueAttributeTable(path, job), ...tablesOfInfo(dataset.info, band)],
    ],
  };
}
