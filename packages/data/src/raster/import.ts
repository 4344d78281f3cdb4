import { GpError } from "@gp/core";
import type { ConvertedRaster } from "../conversion.js";
import type { RasterLayer } from "../formats/format.js";
import { gdalOf } from "../gdal/gdal.js";
import type { ConvertOptions } from "../options.js";
import { MAX_BYTES, type Source, tooLarge, type Workplace } from "../source/source.js";
import { convertRaster, takeFitRaster } from "./convert.js";
import { convertByDecoding } from "./decode.js";
import { withPlainText } from "./text-grid.js";

/** A COG for each chosen band. */
export async function importRaster(
  layer: RasterLayer,
  given: Source,
  options: ConvertOptions,
  work: Workplace,
): Promise<ConvertedRaster[]> {
  const { path, openOptions } = await layer.read();
  const { name, bytes } = given;
  const fit = await takeFitRaster({ ...given, path }, options, work);
  if (fit) return [fit];
  if (options.asIs)
    throw new GpError(
      "INVALID_ARGUMENT",
      `\`asIs\` needs FlatGeobuf or a GeoTIFF, and no \`crs\`. Import ${name} without it.`,
    );
  if (bytes >= MAX_BYTES) throw tooLarge(name, bytes, MAX_BYTES);
  work.report({ done: 0, total: 1, label: "Opening" });
  const gdal = await gdalOf(work);
  const source = withPlainText({ ...given, path }, work.scratch);
  const dataset = await gdal.open(source.path, name, openOptions).catch((error: unknown) => {
    if (!(error instanceof GpError && /missing codec/.test(error.message))) throw error;
  });
  return [
    await (dataset
      ? convertRaster(gdal, dataset, source, options, work)
      : convertByDecoding(gdal, source, options, work)),
  ];
}
