import { statSync } from "node:fs";
import { resolve } from "node:path";
import { GpError, type Problem, type Project } from "@gp/core";
import { readServiceConfig } from "@gp/core/service";
import type { Command } from "commander";
import { isUrl } from "gp-internal/files";
import { countOf } from "gp-internal/words";
import { withProgress } from "../output/status.js";
import { oneLine } from "../output/text.js";
import { openProject, type ProjectFlags, projectOption } from "./options.js";

/** Sources are often kept out of a project's repository, so one that is absent is only a warning. */
function checkSources({ datasources }: Project, folder: string): Problem[] {
  return datasources
    .filter(
      ({ src, url }) =>
        src &&
        !url &&
        !isUrl(src) &&
        !statSync(resolve(folder, src.trim()), { throwIfNoEntry: false }),
    )
    .map(({ datasourceId, src }) => ({
      severity: "warning",
      message: `The source of ${JSON.stringify(datasourceId)}, ${src}, does not exist, so it cannot be imported again.`,
    }));
}

async function check(flags: ProjectFlags & { external?: boolean }): Promise<void> {
  const project = await openProject(flags);
  const { warnings = [] } = await readServiceConfig(flags.project);
  const problems = [
    ...(await withProgress((onProgress) =>
      project.check({ external: flags.external, onProgress }),
    )),
    ...checkSources(project, flags.project),
    ...warnings.map((message): Problem => ({ severity: "warning", message })),
  ];
  const errors = problems.filter(({ severity }) => severity === "error");
  for (const { severity, message } of [
    ...errors,
    ...problems.filter((problem) => !errors.includes(problem)),
  ]) {
    process.stdout.write(`${severity}: ${oneLine(message)}\n`);
  }
  const unread = flags.external ? 0 : project.datasources.filter(({ url }) => url).length;
  const note =
    unread > 0 ? ` Give --external to read the ${countOf(unread, "external datasource")} too.` : "";
  const summary = `${countOf(errors.length, "error")} and ${countOf(problems.length - errors.length, "warning")}.${note}`;
  if (errors.length > 0) throw new GpError("INVALID_CONFIG", `The project has ${summary}`);
  process.stdout.write(`${problems.length === 0 ? `No problems found.${note}` : summary}\n`);
}

export function addCheck(program: Command): void {
  program
    .command("check")
    .description(
      "find dangling ids, misspelt settings, missing, damaged or doubtful data, and totals that are out of date",
    )
    .addOption(projectOption())
    .option("--external", "also read the datasources that are at URLs")
    .action(check);
}
