import type { Dataset } from "../gdal/gdal.js";
import type { Source } from "../source/source.js";
import type { RasterLayer } from "./format.js";

export function rasterLayers({ info }: Dataset, { path }: Source): RasterLayer[] {
  if (info.bands?.length) return [{ kind: "raster", read: () => ({ path }) }];
  // A GeoPackage lists its rasters, when it has several, as "GPKG:file:table".
  return Object.entries(info.metadata?.SUBDATASETS ?? {})
    .filter(([key, value]) => key.endsWith("_NAME") && value.startsWith("GPKG:"))
    .map(([, value]) => value.slice(value.lastIndexOf(":") + 1))
    .map((name) => ({
      kind: "raster",
      name,
      read: () => ({ path, openOptions: [`TABLE=${name}`] }),
    }));
}
