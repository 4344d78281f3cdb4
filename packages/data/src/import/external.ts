import { GpError } from "@gp/core";
import { openRaster, openVector } from "@gp/core/node";
import type { Conversion } from "../conversion.js";
import type { ConvertOptions } from "../options.js";
import { chooseBand } from "../raster/bands.js";
import { describeRaster } from "../raster/describe.js";
import type { Workplace } from "../source/source.js";
import { describeUnconverted } from "../vector/convert.js";
import { refuseOptions } from "./convert.js";

function formatAt(url: string, { format }: ConvertOptions): string | undefined {
  const path = URL.canParse(url) ? new URL(url).pathname : "";
  if (format?.includes("subdivided") || path.endsWith("/")) return "subdivided";
  return /\.(tiff?|cog)$/i.test(path)
    ? "tif"
    : /\.(geo)?json$/i.test(path)
      ? "json"
      : /\.fgb$/i.test(path)
        ? "fgb"
        : format?.[0];
}

/** Checks that the data at a URL can be read where it is, and finds its classes. */
export async function inspectExternal(
  url: string,
  options: ConvertOptions,
  work: Workplace,
  signal?: AbortSignal,
): Promise<{ conversion: Conversion; format: string }> {
  const format = formatAt(url, options);
  const name = url.split("?")[0];
  if (
    !format ||
    [options.crs, options.keep, options.swapAxes, options.layer].some(
      (option) => option !== undefined,
    )
  ) {
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `A URL is read where it is, so it must be a COG, FlatGeobuf, GeoJSON or subdivided data that needs no change. Download ${name} and import the file.`,
    );
  }
  refuseOptions(format === "tif" ? "raster" : "vector", options, name);
  if (format === "tif") {
    const raster = await openRaster(url, { noData: options.nodata, signal });
    const band = chooseBand(name, raster.bandCount, options.band);
    return {
      format,
      conversion: {
        ...(await describeRaster(raster, band, name, options, work)),
        band,
        outputs: [],
      },
    };
  }
  const file = await openVector(url, {
    format: format === "subdivided" ? format : undefined,
    signal,
  });
  if (format === "fgb" && !file.isIndexed)
    work.warn(
      `${name} has no index in WGS 84, so every analysis reads all of it. Importing a copy is faster.`,
    );
  return {
    format,
    conversion: { ...(await describeUnconverted(file, options)), outputs: [], notes: [] },
  };
}
