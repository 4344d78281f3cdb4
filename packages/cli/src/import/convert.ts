import { GpError } from "@gp/core";
import { Gdal } from "../read/gdal.js";
import { spatialLayers } from "../read/gdal-vector.js";
import { chooseLayer, type Workplace } from "../read/options.js";
import { locateSource, MAX_BYTES, tooLarge } from "../read/source.js";
import { withPlainText } from "../read/text-grid.js";
import { convertRaster, takeFitRaster } from "./convert-raster.js";
import { convertVector } from "./convert-vector.js";
import { convertByDecoding } from "./decode-raster.js";
import type { Conversion, ConvertOptions } from "./options.js";

const FLAGS_OF = {
  vector: { classKey: "--class-key", keep: "--keep", format: "--format", swapAxes: "--swap-axes" },
  raster: { band: "--band", nodata: "--nodata", type: "--type" },
};

/** A flag that would be ignored is more likely a mistake about the file. */
export function refuseFlags(
  kind: keyof typeof FLAGS_OF,
  options: ConvertOptions,
  name: string,
): void {
  const other = kind === "vector" ? "raster" : "vector";
  const misplaced = Object.entries(FLAGS_OF[other]).find(
    ([option]) => options[option as keyof ConvertOptions] !== undefined,
  );
  if (misplaced)
    throw new GpError(
      "INVALID_ARGUMENT",
      `${misplaced[1]} is for ${other} data, and ${name} is ${kind} data. Leave it out.`,
    );
}

/** Turns a user's file into files for `data/dist`, in the scratch folder. */
export async function convert(
  file: string,
  id: string,
  options: ConvertOptions,
  work: Workplace,
): Promise<Conversion> {
  let source = locateSource(file, options, work.scratch);
  const { name } = source;
  if (source.format !== "other") {
    refuseFlags("vector", options, name);
    return convertVector(source, id, options, work);
  }
  const fit = await takeFitRaster(source, options, work);
  if (fit) refuseFlags("raster", options, name);
  if (fit) return fit;
  if (options.asIs)
    throw new GpError(
      "INVALID_ARGUMENT",
      `--as-is needs FlatGeobuf or a GeoTIFF, and no --crs. Import ${name} without it.`,
    );
  if (source.bytes >= MAX_BYTES) throw tooLarge(name, source.bytes, MAX_BYTES);

  work.report({ done: 0, total: 1, label: "Opening" });
  const gdal = await Gdal.start(work.scratch);
  source = withPlainText(source, work.scratch);
  const dataset = await gdal.open(source.path, name).catch((error: unknown) => {
    if (!(error instanceof GpError && /missing codec/.test(error.message))) throw error;
  });
  if (!dataset) {
    refuseFlags("raster", options, name);
    return convertByDecoding(gdal, source, options, work);
  }
  if (spatialLayers(dataset.info).length > 0) {
    refuseFlags("vector", options, name);
    return convertVector(source, id, options, work, dataset);
  }
  refuseFlags("raster", options, name);
  if (dataset.info.bands?.length) return convertRaster(gdal, dataset, source, options, work);
  // A GeoPackage lists its rasters, when it has several, as "GPKG:file:table".
  const listed = Object.entries(dataset.info.metadata?.SUBDATASETS ?? {}).filter(
    ([key, value]) => key.endsWith("_NAME") && value.startsWith("GPKG:"),
  );
  const table = chooseLayer(
    name,
    listed.map(([, value]) => value.slice(value.lastIndexOf(":") + 1)),
    source.options.layer,
  );
  return convertRaster(
    gdal,
    await gdal.open(source.path, name, [`TABLE=${table}`]),
    source,
    options,
    work,
  );
}
