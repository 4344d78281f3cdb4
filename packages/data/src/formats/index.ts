import { csv } from "./csv.js";
import { excel } from "./excel.js";
import { featureServer } from "./feature-server.js";
import { flatGeobuf } from "./flatgeobuf.js";
import type { Format } from "./format.js";
import { anyOfGdal } from "./gdal.js";
import { geoJson } from "./geojson.js";
import { geoParquet } from "./geoparquet.js";
import { geoTiff } from "./geotiff.js";
import { gpx } from "./gpx.js";
import { kml } from "./kml.js";
import { netCdf } from "./netcdf.js";
import { shapefile } from "./shapefile.js";
import { tiles } from "./tiles.js";
import { zarr } from "./zarr.js";

/** The first that recognises a file reads it. The last takes whatever is left. */
export const FORMATS: readonly Format[] = [
  featureServer,
  zarr,
  netCdf,
  geoJson,
  flatGeobuf,
  geoParquet,
  gpx,
  kml,
  shapefile,
  csv,
  excel,
  tiles,
  geoTiff,
  anyOfGdal,
];
