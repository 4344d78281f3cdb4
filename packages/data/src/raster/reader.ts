/** The contract between a kind of raster source and the steps that all kinds share. */
import type { RasterData } from "../formats/format.js";
import type { ClassTable } from "./class-names.js";

/** A user's own file, or several tiles. Other `RasterData` was made by a format that has heeded the options. */
export interface RasterFiles extends RasterData {
  files: readonly string[];
}

export interface SourceBand {
  /** From 1. */
  band: number;
  isAlpha: boolean;
  description?: string;
  unit?: string;
}

/** A COG that needs no side file. */
export interface Written {
  path: string;
  /** Its band that holds the data. Default 1. */
  band?: number;
  /** The coordinate system that it should have, which its tags may have lost. Undefined if only they say. */
  crs?: string;
  notes?: string[];
}

export interface RasterReader {
  bands: readonly SourceBand[];
  write(band: number, isOnlyBand: boolean): Promise<Written>;
  /** The likeliest to name the classes first. Tiles each have their own. */
  tables(band: number): Promise<ClassTable[][]>;
}
