import type { GeoTransform } from "@gp/core";
import { cellToCrs } from "@gp/core/internal";
import { crsOfInfo, type Dataset, type GdalInfo } from "../gdal/gdal.js";
import type { RasterFiles } from "../raster/reader.js";
import type { Source } from "../source/source.js";
import type { LayerDetails, RasterLayer } from "./format.js";

export function detailsOfInfo(info: GdalInfo): LayerDetails {
  const { size: [width, height] = [], geoTransform, bands = [] } = info;
  const corners = [
    [0, 0],
    [width, 0],
    [0, height],
    [width, height],
  ].map(([column, row]) => cellToCrs((geoTransform ?? []) as unknown as GeoTransform, column, row));
  const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
  return {
    crs: crsOfInfo(info),
    needs: !geoTransform && info.gcps ? { resample: "nearest" } : undefined,
    extent: geoTransform && [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)],
    width,
    height,
    unit: bands[0]?.unit,
    bands: bands.map(({ band, description, type, noDataValue }) => ({
      band,
      description,
      type: type.toLowerCase(),
      noData: noDataValue,
    })),
  };
}

export function rasterLayers({ info, reopen }: Dataset, { path }: Source): RasterLayer[] {
  const read = (openOptions?: string[]): RasterFiles => ({ path, files: [path], openOptions });
  if (info.bands?.length)
    return [{ kind: "raster", details: () => detailsOfInfo(info), read: () => read() }];
  // A GeoPackage lists its rasters, when it has several, as "GPKG:file:table".
  return Object.entries(info.metadata?.SUBDATASETS ?? {})
    .filter(([key, value]) => key.endsWith("_NAME") && value.startsWith("GPKG:"))
    .map(([, value]) => value.slice(value.lastIndexOf(":") + 1))
    .map((name) => ({
      kind: "raster",
      name,
      details: async () => detailsOfInfo((await reopen([`TABLE=${name}`])).info),
      read: () => read([`TABLE=${name}`]),
    }));
}
