/** Commands on files, which need no project. */
import {
  type CallOptions,
  inspectData,
  type ReadOptions,
  readSketchFile,
  writeFeatures,
} from "@gp/data";
import { type Command, Option } from "commander";
import { formatInspection } from "../output/inspection.js";
import { printWarnings, say, withProgress } from "../output/status.js";
import { idFrom } from "./data-import.js";
import { addReadOptions, projectOption } from "./options.js";
import { interruptible, settle } from "./prompts.js";

const onWarning = (message: string): void => printWarnings([message]);

function watched<T>(work: (options: CallOptions) => Promise<T>): Promise<T> {
  return interruptible((signal) =>
    withProgress((onProgress) => work({ signal, onProgress, onWarning })),
  );
}

async function inspect(
  files: string[],
  flags: ReadOptions & { format: "table" | "json" },
): Promise<void> {
  const layers = await settle(flags, (options) =>
    watched((more) => inspectData(files, { ...options, ...more })),
  );
  process.stdout.write(
    flags.format === "json"
      ? `${JSON.stringify(layers, null, 2)}\n`
      : formatInspection(layers, files, (layer) => idFrom(layer ?? files[0]) || "data"),
  );
}

async function exportFile(file: string, flags: ReadOptions & { out: string }): Promise<void> {
  const plan = await settle(flags, (options) =>
    watched((more) => readSketchFile(file, { ...options, ...more })),
  );
  await watched((options) => writeFeatures(flags.out, plan, options));
  say(`Wrote ${flags.out}`);
}

export function addDataFiles(program: Command): void {
  const inspecting = program
    .command("data:inspect")
    .description("say what is in a file, and print the command that would import it")
    .argument("<file...>", "anything that data:import takes")
    .addOption(projectOption())
    .addOption(new Option("--format <format>").choices(["table", "json"]).default("table"));
  addReadOptions(inspecting).action(inspect);
  const exporting = program
    .command("data:export")
    .description("write a plan, or any vector file, in a format for a desktop GIS")
    .argument("<file>", "in any vector format that data:import reads")
    .addOption(projectOption())
    .requiredOption("--out <file>", "ending in .gpkg, .zip (a shapefile), .kml, .geojson or .fgb");
  addReadOptions(exporting).action(exportFile);
}
