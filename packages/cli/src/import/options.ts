import type { ReadOptions } from "../read/options.js";

export const EXTRA_FORMATS = ["fgb", "json", "subdivided"] as const;

export type VectorFormat = (typeof EXTRA_FORMATS)[number];

/** How a file becomes a datasource. Each is a flag of the same name. */
export interface ConvertOptions extends ReadOptions {
  /** True takes a FlatGeobuf file or a GeoTIFF without converting it. */
  asIs?: boolean;
  classKey?: string[];
  /** The properties to keep besides the class keys. Default: all. */
  keep?: string[];
  /** Written besides FlatGeobuf. */
  format?: VectorFormat[];
  band?: number;
  nodata?: number;
  type?: "quantitative" | "categorical";
}

/** A file or a folder that is ready to go into `data/dist`. */
export interface Output {
  format: VectorFormat | "tif";
  path: string;
}

interface Converted {
  outputs: Output[];
  /** The values of the first class key, or of a categorical raster. */
  classes: string[];
  /** Lines that say what was done. */
  notes: string[];
}

export interface ConvertedVector extends Converted {
  kind: "vector";
  layerName?: string;
  /** As the data spells them. */
  classKeys: string[];
  keep: string[];
  properties: string[];
  geometry: "polygons" | "lines" | "points";
}

export interface ConvertedRaster extends Converted {
  kind: "raster";
  band: number;
}

export type Conversion = ConvertedVector | ConvertedRaster;

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}
