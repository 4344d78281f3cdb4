import { GpError, type SketchInput } from "@gp/core";
import type { ReadOptions, Workplace } from "./options.js";
import { locateSource } from "./source.js";
import { readVector } from "./vector.js";

/** A sketch from any vector format. Outside GeoJSON, each feature is a member of a collection. */
export async function readSketchFile(
  file: string,
  options: ReadOptions,
  work: Workplace,
): Promise<SketchInput> {
  const source = locateSource(file, options, work.scratch);
  if (/\.(tiff?|asc)$/i.test(source.path))
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${source.name} is a raster. A sketch must be vector data.`,
    );
  const { document, features } = await readVector(source, work);
  return document ?? { type: "FeatureCollection", features };
}
