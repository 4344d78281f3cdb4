import { GpError, type Raster, zonalStats } from "@gp/core";
import { openRaster } from "@gp/core/node";
import { countOf } from "gp-internal/words";
import { AmbiguityError, askForCrs } from "../ambiguity.js";
import type { ConvertedRaster } from "../conversion.js";
import { crsForGdal, type Dataset, type Gdal, type GdalBand, isKnownCrs } from "../gdal/gdal.js";
import type { ConvertOptions } from "../options.js";
import { MAX_BYTES, readStart, type Source, type Workplace } from "../source/source.js";

/** More values than this are measurements, not categories. */
const MAX_CATEGORIES = 1000;

/** GDAL notes a COG's layout at the start of the file, and marks it if an edit has spoilt that. */
function hasCogLayout(path: string): boolean {
  return /LAYOUT=IFDS_BEFORE_DATA.*KNOWN_INCOMPATIBLE_EDITION=NO/s.test(
    readStart(path, 512).toString("latin1"),
  );
}

/** The library's error about the file at `path`, with the user's name for it and flags as remedies. */
export function withRasterFlags(error: unknown, path: string, name: string): unknown {
  if (!(error instanceof GpError)) return error;
  const message = error.message.replace(path, () => name);
  return error.code === "UNKNOWN_CRS"
    ? askForCrs(message.replace(/\. [^.]*\.$/, "."))
    : new GpError(error.code, message);
}

/** The chosen band, or the only one. */
export function chooseBand(name: string, count: number, given: ConvertOptions["band"]): number {
  if (typeof given === "string" || Array.isArray(given))
    throw new GpError("INVALID_ARGUMENT", `Give one \`band\` for ${name}.`);
  const band = given;
  if (band === undefined ? count === 1 : band <= count) return band ?? 1;
  const cause = band === undefined ? `${name} has ${count} bands.` : `${name} has no band ${band}.`;
  throw new AmbiguityError(`${cause} Choose one with \`band\`, from 1 to ${count}.`, {
    option: "band",
    prompt: `Band (1 to ${count})`,
  });
}

async function categoriesOf(
  raster: Raster,
  band: number,
  name: string,
  work: Workplace,
): Promise<string[]> {
  const refusal = new GpError(
    "INVALID_ARGUMENT",
    `${name} has over ${MAX_CATEGORIES.toLocaleString("en")} different values, too many for categories. Use \`type: "quantitative"\`.`,
  );
  const onProgress: Workplace["report"] = (progress) =>
    work.report({ ...progress, label: "Listing categories" });
  const { histogram } = await zonalStats(raster, null, {
    stats: ["histogram"],
    band,
    onProgress,
    limits: { distinctValues: MAX_CATEGORIES },
  }).catch((error: unknown) => {
    throw error instanceof GpError && error.code === "LIMIT_EXCEEDED" ? refusal : error;
  });
  const values = Object.keys(histogram).sort((a, b) => Number(a) - Number(b));
  if (values.length > MAX_CATEGORIES) throw refusal;
  return values;
}

/** `band` is the raster's own band to describe. */
export async function describeRaster(
  raster: Raster,
  band: number,
  name: string,
  options: ConvertOptions,
  work: Workplace,
): Promise<Pick<ConvertedRaster, "kind" | "classes" | "notes">> {
  const classes =
    options.type === "categorical" ? await categoriesOf(raster, band, name, work) : [];
  const crs = raster.crs.startsWith("EPSG:") ? raster.crs : "a custom coordinate system";
  const missing = [...new Set([raster.noData, options.nodata].filter((value) => value != null))];
  const details = [
    missing.length > 0 ? `nodata ${missing.join(" and ")}` : "no nodata value",
    options.type === "categorical" && countOf(classes.length, "value"),
  ];
  return {
    kind: "raster",
    classes: classes.map((classId) => ({ classId })),
    notes: [
      `${raster.width.toLocaleString("en")} × ${raster.height.toLocaleString("en")} cells in ${crs}: ${details.filter(Boolean).join(", ")}.`,
    ],
  };
}

/** A COG of one band, or one too large to convert, as it is. Undefined for any other file. */
export async function takeFitRaster(
  source: Source,
  options: ConvertOptions,
  work: Workplace,
): Promise<ConvertedRaster | undefined> {
  if (!/\.(tiff?|cog)$/i.test(source.path)) return undefined;
  const isForced = options.asIs || source.bytes >= MAX_BYTES;
  if (options.crs !== undefined || !(options.asIs || hasCogLayout(source.path))) return undefined;
  const raster = await openRaster(source.path, { noData: options.nodata }).catch(
    (error: unknown) => {
      // GDAL may know a codec or a side file that the library does not.
      if (isForced || !(error instanceof GpError) || error.code === "TRUNCATED_FILE") throw error;
    },
  );
  if (!raster || (raster.bandCount > 1 && !isForced)) return undefined;
  const band = chooseBand(source.name, raster.bandCount, options.band);
  const described = await describeRaster(raster, band, source.name, options, work);
  return {
    ...described,
    band,
    outputs: [{ format: "tif", path: source.path }],
    notes: [...described.notes, "It was already fit, and is taken as it is."],
  };
}

function translateFlags(band: GdalBand, { crs, nodata, type }: ConvertOptions): string[] {
  const creation = [
    "COMPRESS=DEFLATE",
    "BIGTIFF=IF_SAFER",
    `OVERVIEW_RESAMPLING=${type === "categorical" ? "NEAREST" : "AVERAGE"}`,
  ];
  return [
    ...["-of", "COG", "-b", String(band.band), ...creation.flatMap((option) => ["-co", option])],
    ...(band.mask?.flags?.includes("PER_DATASET") ? ["-mask", `mask,${band.band}`] : []),
    ...(crs === undefined ? [] : ["-a_srs", crsForGdal(crs)]),
    // Replacing the file's own nodata would turn those cells into data. The datasource names both.
    ...(nodata !== undefined && band.noDataValue === undefined && isStorable(nodata, band.type)
      ? ["-a_nodata", String(nodata)]
      : []),
  ];
}

/** GDAL would move a nodata that the type cannot hold onto a value that it can, and hide that value. */
function isStorable(value: number, type: string): boolean {
  if (type.startsWith("Float")) return true;
  const bits = Number(/\d+/.exec(type)?.[0] ?? 8);
  const least = type.startsWith("Int") ? -(2 ** (bits - 1)) : 0;
  return Number.isInteger(value) && value >= least && value < least + 2 ** bits;
}

/** One band as a tiled COG with overviews, on its own grid and with its own values. */
export async function convertRaster(
  gdal: Gdal,
  opened: Dataset,
  source: Source,
  options: ConvertOptions,
  work: Workplace,
): Promise<ConvertedRaster> {
  const { name } = source;
  const isRoundedText =
    /^(AAIGrid|GRASSASCIIGrid)$/.test(opened.info.driverShortName ?? "") &&
    opened.info.bands?.[0].type === "Float32";
  // Left alone, GDAL rounds the numbers of a text grid to 7 digits.
  const dataset = isRoundedText ? await gdal.open(source.path, name, ["DATATYPE=Float64"]) : opened;
  const { bands = [], geoTransform, coordinateSystem } = dataset.info;
  const measured = bands.filter(({ colorInterpretation }) => colorInterpretation !== "Alpha");
  const band = chooseBand(name, measured.length || bands.length, options.band);
  if (!geoTransform)
    throw new GpError(
      "UNKNOWN_CRS",
      `${name} is not georeferenced on a regular grid. Export or warp it as a GeoTIFF that is.`,
    );
  if (options.crs === undefined && !isKnownCrs(coordinateSystem))
    throw askForCrs(
      `${name} does not say what its coordinates are, and has no .prj file that does.`,
    );
  work.report({ done: 0, total: 1, label: "Writing the COG" });
  const path = await dataset.convertRaster(translateFlags(bands[band - 1], options));
  const raster = await openRaster(path, { noData: options.nodata }).catch((error: unknown) => {
    throw withRasterFlags(error, path, name);
  });
  return {
    ...(await describeRaster(raster, 1, name, options, work)),
    band,
    outputs: [{ format: "tif", path }],
  };
}
