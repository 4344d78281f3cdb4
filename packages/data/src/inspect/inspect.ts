import { withScratch } from "gp-internal/files";
import { type CallOptions, type DataInput, type ReadOptions, readOptionsOf } from "../options.js";
import { stage } from "../stage.js";
import { runJob, workplaceOf } from "../thread/run.js";
import type { LayerReport } from "./layers.js";

/**
 * What a file holds: each layer, variable or sheet, with the options that would import it.
 *
 * @example
 * const [{ fields, options }] = await inspectData("habitats.zip");
 * await importData("fiji", "habitats.zip", { ...options, id: "habitats" });
 */
export function inspectData(
  input: DataInput,
  options: ReadOptions & CallOptions = {},
): Promise<LayerReport[]> {
  return withScratch(async (scratch) => {
    const staged = await stage(input, options.name, scratch);
    return runJob(
      "inspect",
      [staged, readOptionsOf(options)],
      workplaceOf(options, scratch),
      options.signal,
    );
  });
}
