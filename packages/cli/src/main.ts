import { GpError } from "@gp/core";
import { Command, CommanderError } from "commander";
import manifest from "../package.json" with { type: "json" };
import { addAnalyze } from "./commands/analyze.js";
import { addCheck } from "./commands/check.js";
import { addCreate } from "./commands/create.js";
import { addDataFiles } from "./commands/data-files.js";
import { addDataImport } from "./commands/data-import.js";
import { addDataList } from "./commands/data-list.js";
import { addDev } from "./commands/dev.js";
import { addInit } from "./commands/init.js";
import { addLambda } from "./commands/lambda.js";
import { addMigrate } from "./commands/migrate.js";
import { addPrecalc } from "./commands/precalc.js";
import { Interrupted } from "./commands/prompts.js";
import { addServe } from "./commands/serve.js";
import { addSuitability } from "./commands/suitability.js";
import { addTranslation } from "./commands/translation.js";
import { printError } from "./output/status.js";
import { oneLine } from "./output/text.js";

export function createProgram(): Command {
  const program = new Command("gp")
    .description(
      "Spatial planning: what drawn areas contain, and whether a plan meets its objectives.",
    )
    .version(manifest.version)
    .exitOverride()
    .configureOutput({
      outputError: (text, write) => write(`gp: ${oneLine(text.replace(/^error: /, ""))}\n`),
    });
  addInit(program);
  addMigrate(program);
  addCreate(program);
  addAnalyze(program);
  addPrecalc(program);
  addCheck(program);
  addDataFiles(program);
  addDataImport(program);
  addDataList(program);
  addSuitability(program);
  addServe(program);
  addDev(program);
  addLambda(program);
  addTranslation(program);
  return program;
}

/** Runs the command line, and returns the exit code: 1 for bad input or data, 2 for bad usage, 130 if interrupted. */
export async function main(argv: readonly string[]): Promise<number> {
  // A reader such as `head` may close the pipe before the output ends.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    await createProgram().parseAsync(argv);
    return 0;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    // Anything else is a fault in gp, and its stack is what a bug report needs.
    if (!(error instanceof GpError || error instanceof Interrupted)) throw error;
    printError(error.message);
    return error instanceof Interrupted ? 130 : 1;
  }
}
