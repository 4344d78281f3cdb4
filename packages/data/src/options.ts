import type { WorkOptions } from "@gp/core";

/** A path or a URL, or a file's content. A `File` has its name; other bytes take the `name` option. */
export type DataFile = string | URL | Uint8Array | ArrayBuffer | Blob;

/** One file or folder, or several files: a shapefile's parts, tiles, or a time series. */
export type DataInput = DataFile | readonly DataFile[];

export const REDUCTIONS = ["mean", "min", "max", "sum"] as const;
export const RESAMPLINGS = ["nearest", "bilinear", "average"] as const;

/** What settles how a file is read. The `gp` command has a flag for each. */
export interface ReadOptions {
  /** The layer, variable, sheet, KML folder, or file within a zip. Needed if there are several. */
  layer?: string;
  /** Replaces the file's coordinate system, such as `"EPSG:32760"`. */
  crs?: string;
  /** The code page of its text, such as `"windows-1251"`. */
  encoding?: string;
  /** Whether latitude comes first. Needed if the axes look swapped. */
  swapAxes?: boolean;
  /**
   * An edge that spans more than 180° of longitude goes the `"short"` way, across the antimeridian,
   * or the `"long"` way, as a desktop GIS draws it. Needed if the file does not show which.
   */
  wideEdges?: "short" | "long";
  /** For a table: the names of the columns that hold the geometry, and the decimal mark. */
  xColumn?: string;
  yColumn?: string;
  wktColumn?: string;
  decimal?: "point" | "comma";
  /** For NetCDF and Zarr: a value of each axis, or a range, such as `{ time: "2020-01..2020-06" }`. */
  select?: Record<string, string | number>;
  /** Folds the axes that `select` leaves, skipping missing cells. */
  reduce?: (typeof REDUCTIONS)[number];
  /** Allows a raster that gp cannot place as it is to be put on a regular grid. */
  resample?: (typeof RESAMPLINGS)[number];
}

/** Sizes past which a file is refused. */
export interface DataLimits {
  /** Bytes that an archive unpacks to, with the archives in it. Default 2 GB. */
  unpackedBytes: number;
  /** How deeply archives may hold archives. Default 3. */
  archiveDepth: number;
}

/** What every call takes. */
export interface CallOptions extends WorkOptions {
  /** The file name of bytes, such as `"reefs.zip"`. Default: their format is told from their start. */
  name?: string;
  limits?: Partial<DataLimits>;
  /** Told of whatever was assumed or left out. */
  onWarning?: (message: string) => void;
}

/** Those options alone, out of a wider set. */
export function readOptionsOf(options: ReadOptions): ReadOptions {
  const keys: Record<keyof ReadOptions, 0> = {
    layer: 0,
    crs: 0,
    encoding: 0,
    swapAxes: 0,
    wideEdges: 0,
    xColumn: 0,
    yColumn: 0,
    wktColumn: 0,
    decimal: 0,
    select: 0,
    reduce: 0,
    resample: 0,
  };
  return Object.fromEntries(
    Object.entries(options).filter(
      ([key, value]) => Object.hasOwn(keys, key) && value !== undefined,
    ),
  );
}

export const EXTRA_FORMATS = ["fgb", "json", "subdivided"] as const;

export type VectorFormat = (typeof EXTRA_FORMATS)[number];

/** How a file becomes a datasource. */
export interface ConvertOptions extends ReadOptions {
  /** True takes a FlatGeobuf file or a GeoTIFF without converting it. */
  asIs?: boolean;
  /** Properties whose values are classes, or the column of a raster's attribute table that names them. */
  classKey?: string[];
  /** The properties to keep besides the class keys. Default: all. */
  keep?: string[];
  /** Written besides FlatGeobuf. */
  format?: VectorFormat[];
  /** From 1. Each of several becomes a datasource, and a class of the metric group. */
  band?: number | number[] | "all";
  /** A value that is missing, besides the file's own nodata. */
  nodata?: number;
  /** Default `"quantitative"`. */
  type?: "quantitative" | "categorical";
}
