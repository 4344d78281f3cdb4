import type { RasterFiles } from "../raster/reader.js";
import type { Source, Workplace } from "../source/source.js";
import type { Format, LayerDetails } from "./format.js";

export async function detailsOfTiff(
  path: string,
  { name, options }: Source,
  work: Workplace,
): Promise<LayerDetails> {
  const { openTiff } = await import("../raster/sheet.js");
  const sheet = await openTiff(path, { name, options, work });
  const { crs, bbox, width, height } = sheet.raster;
  const bands = await sheet.sourceBands();
  return {
    crs: crs || undefined,
    extent: [...bbox],
    width,
    height,
    unit: bands[0].unit,
    bands: bands.map(({ band, description, isAlpha }) => ({
      band,
      description: description ?? (isAlpha ? "alpha" : undefined),
      type: sheet.type,
      noData: sheet.bands[band - 1].noData,
    })),
  };
}

export const geoTiff: Format = {
  name: "GeoTIFF",
  endings: [".tif", ".tiff"],
  recognises: ({ ending }) => /^\.(tiff?|cog)$/.test(ending),
  layers: (source, work) => [
    {
      kind: "raster",
      details: () => detailsOfTiff(source.path, source, work),
      read: (): RasterFiles => ({ path: source.path, files: [source.path] }),
    },
  ],
};
