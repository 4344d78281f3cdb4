import type { Project } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { type Command, InvalidArgumentError, Option } from "commander";
import { printWarnings } from "../output/status.js";

export interface ProjectFlags {
  project: string;
}

export function projectOption(): Option {
  return new Option("--project <dir>", "the project's folder").default(".", "the current folder");
}

export function openProject({ project }: ProjectFlags): Promise<Project> {
  return loadProject(project, { onWarning: (message) => printWarnings([message]) });
}

export function toNumber(
  isFit: (value: number) => boolean,
  remedy: string,
): (text: string) => number {
  return (text) => {
    if (text.trim() !== "" && isFit(Number(text))) return Number(text);
    throw new InvalidArgumentError(remedy);
  };
}

/** For a flag that can be repeated. */
export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

/** The flags that settle how a file is read. */
export function addReadOptions(command: Command): Command {
  return command
    .optionsGroup("Reading the file:")
    .option("--layer <name>", "the layer, variable, sheet, KML folder, or file within a zip")
    .option(
      "--crs <crs>",
      "its coordinate system, such as EPSG:32760, if it names none or a wrong one",
    )
    .option("--encoding <name>", "the code page of its text, such as windows-1251")
    .option("--swap-axes", "latitude comes before longitude")
    .option("--no-swap-axes", "the axes are right, though they look swapped")
    .addOption(
      new Option(
        "--wide-edges <way>",
        "how an edge over 180° wide goes: across the antimeridian, or as a GIS draws it",
      ).choices(["short", "long"]),
    )
    .option("--x-column <name>", "table: the column of longitude or x")
    .option("--y-column <name>", "table: the column of latitude or y")
    .option("--wkt-column <name>", "table: the column of WKT geometry")
    .addOption(
      new Option("--decimal <mark>", "table: the decimal mark").choices(["point", "comma"]),
    );
}
