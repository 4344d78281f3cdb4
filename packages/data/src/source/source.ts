/** A user's file, and what a reader has to work with. */
import { closeSync, openAsBlob, openSync, readdirSync, readSync } from "node:fs";
import { dirname, extname, join, parse } from "node:path";
import { GpError, type Progress } from "@gp/core";
import { MEGABYTE } from "@gp/core/internal";
import { isUrl } from "gp-internal/files";
import type { DataLimits, ReadOptions } from "../options.js";

export interface Source {
  /** A file, a folder, or the URL of a service. */
  path: string;
  /** Set if several files are one dataset. `path` is the first. */
  files?: string[];
  /** For a whole KMZ, the folder that it was unpacked to. Links must not lead outside it. */
  archive?: string;
  /** As the user knows it, for messages. */
  name: string;
  /** Such as `".shp"`, in lower case. */
  ending: string;
  bytes: number;
  /** The options, less a `layer` that chose this file from among several. */
  options: ReadOptions;
}

export interface Workplace {
  /** A folder for temporary files. */
  scratch: string;
  /** The planning area, against which swapped axes can be seen. */
  projectBox?: readonly number[];
  limits?: Partial<DataLimits>;
  warn(message: string): void;
  report(progress: Progress): void;
}

/** Features are held in memory while they are repaired and sorted. */
export const MAX_VECTOR_BYTES: number = 500 * MEGABYTE;
/** All the memory that GDAL has as WebAssembly. */
export const MAX_BYTES: number = 2048 * MEGABYTE;

export function endingOf(path: string): string {
  return extname(path).toLowerCase();
}

/** A file's first bytes, with zeros after the end of a shorter file. */
export function readStart(path: string, length: number): Buffer {
  const start = Buffer.alloc(length);
  const file = openSync(path, "r");
  try {
    readSync(file, start, 0, length, 0);
  } finally {
    closeSync(file);
  }
  return start;
}

export function tooLarge(name: string, bytes: number, limit: number): GpError {
  const size = (value: number): string => `${Math.ceil(value / MEGABYTE).toLocaleString("en")} MB`;
  return new GpError(
    "LIMIT_EXCEEDED",
    `${name} is ${size(bytes)}, and WebAssembly's memory allows gp to convert ${size(limit)}. Convert it with desktop GDAL ` +
      "(ogr2ogr -t_srs EPSG:4326 OUT.fgb IN, or gdal_translate -of COG IN OUT.tif) and import that, which is taken at any size.",
  );
}

/** The files beside this one that share its name, by their lower-case endings. */
export function sidecarsOf(path: string): Map<string, string> {
  const stem = (file: string): string => parse(file).name.normalize("NFC").toLowerCase();
  const files = readdirSync(dirname(path)).filter((file) => stem(file) === stem(path));
  // A file whose name matches in case too comes last, and so wins.
  files.sort(
    (a, b) =>
      Number(parse(a).name === parse(path).name) - Number(parse(b).name === parse(path).name),
  );
  return new Map(files.map((file) => [endingOf(file), join(dirname(path), file)]));
}

/** The source as core's readers take it, under the name that the user knows. */
export async function inputOf({ path, name }: Source): Promise<string | File> {
  return isUrl(path) ? path : new File([(await openAsBlob(path)) as Blob], name);
}
