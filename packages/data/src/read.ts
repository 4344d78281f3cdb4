import { readFileSync, statSync } from "node:fs";
import type { Feature, Geometry, SketchInput } from "@gp/core";
import { withScratch } from "gp-internal/files";
import type { VectorData } from "./formats/format.js";
import { type CallOptions, type DataInput, type ReadOptions, readOptionsOf } from "./options.js";
import { stage } from "./stage.js";
import { runJob, workplaceOf } from "./thread/run.js";

export interface ReadFeaturesOptions extends ReadOptions, CallOptions {
  /** Where the data is expected, as `[west, south, east, north]`. It shows up swapped axes. */
  near?: readonly number[];
}

const MAX_BYTES_IN_THIS_THREAD = 16 * 2 ** 20;

/** Such a file names no coordinate system, so it needs no GDAL, and can skip the wait for a thread. */
function isPlainJson(path: string): boolean {
  try {
    const stats = statSync(path);
    if (!/\.(geo)?json$/i.test(path) || !stats.isFile() || stats.size > MAX_BYTES_IN_THIS_THREAD)
      return false;
    const bytes = readFileSync(path);
    return !['"crs"', '"spatialReference"', "\0"].some((text) => bytes.includes(text));
  } catch {
    // The reader says what is wrong with it.
    return false;
  }
}

function readData(input: DataInput, options: ReadFeaturesOptions): Promise<VectorData> {
  return withScratch(async (scratch) => {
    options.signal?.throwIfAborted();
    const staged = await stage(input, options.name, scratch);
    const work = workplaceOf(options, scratch, options.near);
    if (options.crs === undefined && staged.paths.every(isPlainJson))
      return (await import("./thread/jobs.js")).JOBS.read(staged, readOptionsOf(options), work);
    return runJob("read", [staged, readOptionsOf(options)], work, options.signal);
  });
}

/**
 * The features of a vector file in any format, in WGS 84. A row with no geometry has a null one.
 * Throws an `AmbiguityError` if an option is needed, such as `layer` or `crs`.
 *
 * @example
 * const reefs = await readFeatures("survey.gpkg", { layer: "reefs" });
 * const uploaded = await readFeatures(bytes, { name: "zones.zip" });
 */
export async function readFeatures(
  input: DataInput,
  options: ReadFeaturesOptions = {},
): Promise<Feature<Geometry | null>[]> {
  return (await readData(input, options)).features;
}

/**
 * A sketch or a collection from a vector file in any format. Outside GeoJSON, each feature is a
 * member of a collection.
 *
 * @example
 * const analysis = await project.analyze(await readSketchFile("network.kml"));
 */
export async function readSketchFile(
  input: DataInput,
  options: ReadFeaturesOptions = {},
): Promise<SketchInput> {
  const { document, features } = await readData(input, options);
  return document ?? { type: "FeatureCollection", features };
}
