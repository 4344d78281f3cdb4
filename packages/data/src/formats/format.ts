/** The contract of a file format. A new one is a file in this folder, and a line in `index.ts`. */
import type { SketchInput } from "@gp/core";
import type { Feature, Geometry } from "geojson";
import type { FoundClass } from "../conversion.js";
import type { ReadOptions } from "../options.js";
import type { Source, Workplace } from "../source/source.js";

export interface Format {
  /** As people call it. */
  name: string;
  /** Files with these endings count as datasets in a folder or an archive. */
  endings: readonly string[];
  /** Decides by the name or the first bytes. Heavy libraries load only in `layers`. */
  recognises(source: Source): boolean;
  /** True for a folder that is one dataset. */
  ownsFolder?(folder: string): boolean;
  /** True if the source's `files` are one dataset, such as tiles or a time series. */
  joins?(source: Source, work: Workplace): boolean | Promise<boolean>;
  /** True for the URL of a service whose data an import copies. */
  copies?(url: URL): boolean;
  layers(source: Source, work: Workplace): Layer[] | Promise<Layer[]>;
}

/** What a file says of a layer, without its data being read. */
export interface LayerDetails {
  crs?: string;
  /** In the layer's own coordinates. */
  extent?: number[];
  description?: string;
  unit?: string;
  /** Options without which it cannot be imported. */
  needs?: Pick<ReadOptions, "resample">;
  width?: number;
  height?: number;
  bands?: { band: number; description?: string; type?: string; noData?: number | string }[];
  /** Those besides x and y, with their first and last values as `select` takes them. */
  axes?: { name: string; size: number; first: string; last: string; unit?: string }[];
}

interface LayerOf<Kind, Data> {
  kind: Kind;
  /** Undefined for the whole file. */
  name?: string;
  /** For an inspection. */
  details?(): LayerDetails | Promise<LayerDetails>;
  read(): Data | Promise<Data>;
}

export type VectorLayer = LayerOf<"vector", VectorData>;
export type RasterLayer = LayerOf<"raster", RasterData>;
export type Layer = VectorLayer | RasterLayer;

export interface VectorData {
  features: Feature<Geometry | null>[];
  /** Set if the features are not yet in WGS 84. */
  crs?: string;
  /** True for a desktop GIS's file, in which an edge of more than 180° may go the long way round. */
  isPlanar?: boolean;
  /** True if each feature's rings are not yet sorted into shells and holes. */
  hasLooseRings?: boolean;
  /** True if `readVector` has already put the features in WGS 84. */
  isPlaced?: boolean;
  /** For GeoJSON, all of it: a collection's own properties matter in a sketch. */
  document?: SketchInput;
  /** True for FlatGeobuf in WGS 84 with an index. */
  isIndexed?: boolean;
  /** Features that the reader has already left out for having no geometry. */
  skipped?: number;
}

export interface RasterData {
  /** A file that GDAL or core can open: the source itself, or one made in the scratch folder. */
  path: string;
  /** Set if `path` is the first of several tiles that were made in the scratch folder. */
  madeTiles?: readonly string[];
  /** GDAL's options for opening it. */
  openOptions?: string[];
  /** The names of its categories, by cell value. */
  classes?: FoundClass[];
  unit?: string;
  /** Lines that say what was done. */
  notes?: string[];
}
