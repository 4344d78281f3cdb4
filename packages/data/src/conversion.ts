import type { VectorFormat } from "./options.js";

/** One class of a layer. Its name and colour are set where the file gives them. */
export interface FoundClass {
  classId: string;
  display?: string;
  /** As `#rrggbb`. */
  color?: string;
}

/** A file or a folder that is ready to go into `data/dist`. */
export interface Output {
  format: VectorFormat | "tif";
  path: string;
}

interface Converted {
  outputs: Output[];
  /** The values of the first class key, or of a categorical raster. */
  classes: FoundClass[];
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
  /** What the values are in, if the file says. */
  unit?: string;
  /** Set for each of several bands. Its `classId` ends the datasource's id. */
  part?: FoundClass;
}

export type Conversion = ConvertedVector | ConvertedRaster;
