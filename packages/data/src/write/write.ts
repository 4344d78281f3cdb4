import { parse } from "node:path";
import { GpError, type SketchInput } from "@gp/core";
import { oneOf } from "@gp/core/internal";
import { writeFileAtomic } from "@gp/core/node";
import { withScratch } from "gp-internal/files";
import type { CallOptions } from "../options.js";
import { runJob, workplaceOf } from "../thread/run.js";
import { encode, WRITERS } from "./encode.js";
import { featuresToWrite } from "./rows.js";

export interface WriteOptions extends Pick<CallOptions, "signal" | "onWarning"> {
  /** A shapefile is zipped. Default: by the path's ending. */
  format?: "geojson" | "flatgeobuf" | "geopackage" | "kml" | "shapefile";
  /** The layer's name in the file. Default: the file's name, or `"features"`. */
  layer?: string;
}

const FORMATS = Object.keys(WRITERS) as (keyof typeof WRITERS)[];

/**
 * The bytes of a file that a desktop GIS opens, in WGS 84. A plan's members are its features, and
 * their form answers its fields. Shapes are cut at 180°. Whatever a format cannot hold is warned of.
 *
 * @example
 * response.type("zip").send(await encodeFeatures(plan, { format: "shapefile", layer: "plan" }));
 */
export async function encodeFeatures(
  input: SketchInput,
  options: WriteOptions & Required<Pick<WriteOptions, "format">>,
): Promise<Uint8Array> {
  options.signal?.throwIfAborted();
  const format = oneOf("format", options.format, FORMATS);
  const { type, properties } = Object(input) as Record<string, unknown>;
  const content = {
    features: featuresToWrite(input),
    layer: options.layer || "features",
    head: type === "FeatureCollection" ? { properties } : {},
  };
  if (!("needsGdal" in WRITERS[format])) return encode(format, content, workplaceOf(options, ""));
  return withScratch((scratch) =>
    runJob("encode", [format, content], workplaceOf(options, scratch), options.signal),
  );
}

/**
 * Writes `encodeFeatures` to a `.geojson`, `.fgb`, `.gpkg`, `.kml` or `.zip` (shapefile) file. A
 * failure leaves any old file whole.
 *
 * @example
 * await writeFeatures("plan.gpkg", plan);
 */
export async function writeFeatures(
  path: string,
  input: SketchInput,
  options: WriteOptions = {},
): Promise<void> {
  const { name, ext } = parse(path);
  const format =
    options.format ?? FORMATS.find((one) => WRITERS[one].endings.includes(ext.toLowerCase()));
  if (!format)
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `gp cannot write ${path}. End its name in .geojson, .fgb, .gpkg, .kml, or .zip for a shapefile.`,
    );
  const layer = options.layer ?? name.replace(/\.shp$/i, "");
  await writeFileAtomic(path, await encodeFeatures(input, { ...options, format, layer }));
}
