/** Whatever GDAL makes of a file, which may hold both vectors and rasters. */
import { readdirSync } from "node:fs";
import { GpError } from "@gp/core";
import { isUrl } from "gp-internal/files";
import { gdalOf } from "../gdal/gdal.js";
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
    const vectors = vectorLayers(dataset, source, work);
    return vectors.length > 0 ? vectors : rasterLayers(dataset, source);
  },
};
