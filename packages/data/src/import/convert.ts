import { GpError } from "@gp/core";
import type { Conversion } from "../conversion.js";
import type { ConvertOptions } from "../options.js";
import { importRaster } from "../raster/import.js";
import type { Staged } from "../source/locate.js";
import { openLayer } from "../source/open.js";
import type { Workplace } from "../source/source.js";
import { convertVector } from "../vector/convert.js";

const OPTIONS_OF: Record<Conversion["kind"], (keyof ConvertOptions)[]> = {
  vector: ["keep", "format", "swapAxes", "wideEdges"],
  raster: ["band", "nodata", "type", "select", "reduce", "resample"],
};

/** An option that would be ignored is more likely a mistake about the file. */
export function refuseOptions(
  kind: Conversion["kind"],
  options: ConvertOptions,
  name: string,
): void {
  const other = kind === "vector" ? "raster" : "vector";
  const misplaced = OPTIONS_OF[other].find((option) => options[option] !== undefined);
  if (misplaced)
    throw new GpError(
      "INVALID_ARGUMENT",
      `\`${misplaced}\` is for ${other} data, and ${name} is ${kind} data. Leave it out.`,
    );
}

/** Turns a user's file into files for `data/dist`, in the scratch folder. */
export async function convert(
  input: Staged,
  id: string,
  options: ConvertOptions,
  work: Workplace,
): Promise<Conversion[]> {
  const { layer, source } = await openLayer(input, options, work);
  refuseOptions(layer.kind, options, source.name);
  return layer.kind === "vector"
    ? [await convertVector(layer, source, id, options, work)]
    : importRaster(layer, source, options, work);
}
