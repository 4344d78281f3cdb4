/** Whatever GDAL makes of a file, which may hold both vectors and rasters. */
import { readdirSync } from "node:fs";
import { GpError } from "@gp/core";
import { isUrl } from "gp-internal/files";
import { gdalOf } from "../gdal/gdal.js";
import type { ConvertOptions } from "../options.js";
import { withPlainText } from "../raster/text-grid.js";
import { endingOf, MAX_BYTES, tooLarge } from "../source/source.js";
import type { Format } from "./format.js";
import { rasterLayers } from "./gdal-raster.js";
import { vectorLayers } from "./gdal-vector.js";

export const anyOfGdal: Format = {
  name: "GDAL",
  endings: [".gpkg", ".gdb", ".tab", ".gml", ".asc", ".img", ".bil", ".grd"],
  recognises: () => true,
  ownsFolder: (folder) =>
    endingOf(folder) === ".gdb" ||
    readdirSync(folder).some((file) => endingOf(file) === ".gdbtable"),
  async layers(given, work) {
    if (isUrl(given.path))
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `gp cannot read ${given.name} where it is. Download it, and give the file.`,
      );
    if (given.bytes >= MAX_BYTES) throw tooLarge(given.name, given.bytes, MAX_BYTES);
    work.report({ done: 0, total: 1, label: "Opening" });
    const source = withPlainText(given, work.scratch);
    const dataset = await (await gdalOf(work)).open(source.path, source.name);
    // A File Geodatabase keeps rings as a shapefile does.
    const isEsri = dataset.info.driverShortName === "OpenFileGDB";
    const vectors = vectorLayers(dataset, source, work, isEsri);
    const rasters = rasterLayers(dataset, source);
    // Only a raster has bands, so `band` answers which kind is meant.
    const { band } = source.options as ConvertOptions;
    if (vectors.length === 0 || (rasters.length > 0 && band !== undefined)) return rasters;
    const named = rasters.map((raster) => {
      const name = raster.name ?? dataset.info.metadata?.[""]?.IDENTIFIER ?? "raster";
      return {
        ...raster,
        name: vectors.some((one) => one.name === name) ? `${name} raster` : name,
      };
    });
    return [...vectors, ...named];
  },
};
