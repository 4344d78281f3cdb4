import type { Command } from "commander";
import { printWarnings, withProgress } from "../output/status.js";
import { openProject, type ProjectFlags, projectOption } from "./options.js";

async function precalc({
  project: folder,
  force,
}: ProjectFlags & { force?: boolean }): Promise<void> {
  const project = await openProject({ project: folder });
  const result = await withProgress((onProgress) => project.precalculate({ force, onProgress }));
  printWarnings(result.warnings);
  const removed =
    result.removed > 0
      ? ` Removed ${result.removed} totals whose geography or datasource is gone.`
      : "";
  process.stdout.write(
    `project/precalc.json holds ${result.metrics.length} totals. Pairs of a geography and a datasource: ` +
      `${result.computed} computed, ${result.unchanged} unchanged.${removed}\n`,
  );
}

export function addPrecalc(program: Command): void {
  program
    .command("precalc")
    .aliases(["precalc:data", "precalc:data:clean"])
    .description(
      "store each datasource's totals in each geography, so that analyses need not compute them",
    )
    .addOption(projectOption())
    .option("--force", "also compute the totals that are still current")
    .action(precalc);
}
