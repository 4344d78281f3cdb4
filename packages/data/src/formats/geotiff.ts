import type { Format } from "./format.js";

export const geoTiff: Format = {
  name: "GeoTIFF",
  endings: [".tif", ".tiff"],
  recognises: ({ ending }) => /^\.(tiff?|cog)$/.test(ending),
  layers: ({ path }) => [{ kind: "raster", read: () => ({ path }) }],
};
