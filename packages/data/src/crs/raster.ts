import { GpError } from "@gp/core";
import type { Workplace } from "../source/source.js";
import { settleCrs } from "./settle.js";

/** GDAL can convert the raster's coordinate system, and core cannot. */
export class NeedsResampling extends GpError {
  constructor(refusal: GpError) {
    const cause = refusal.message.replace(/\. [^.]*\.$/, ".");
    super(
      "UNKNOWN_CRS",
      `${cause} Give \`resample\` to import it on a new grid, which changes its cells.`,
    );
  }
}

/** The text with which core places a raster as PROJ does. Throws NeedsResampling if there is none. */
export async function usableCrs(crs: string, name: string, work: Workplace): Promise<string> {
  const settled = await settleCrs(crs, name, work);
  if (settled.refusal) throw new NeedsResampling(settled.refusal);
  return settled.crs;
}
