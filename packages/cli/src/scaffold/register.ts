/** Adds generated code to a project, and lists it in `geoprocessing.json`. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { GpError } from "@gp/core";
import { writeFileAtomic } from "@gp/core/node";
import { readServiceConfig } from "@gp/core/service";
import { JsonFile } from "gp-internal/json-file";
import { addFiles, isTaken } from "./add-files.js";
import { type Files, template } from "./templates.js";

export type Entry =
  | { list: "geoprocessingFunctions" | "preprocessingFunctions"; value: string }
  | { list: "clients"; value: { name: string; description?: string; source: string } };

/** Returns the paths that it wrote. */
export async function addCode(
  project: string,
  code: Files,
  { list, value }: Entry,
): Promise<string[]> {
  const { about } = await readServiceConfig(project);
  if (list === "clients" && about.clients?.some(({ title }) => title === value.name))
    throw new GpError(
      "INVALID_ARGUMENT",
      `There is already a client named ${value.name}. Choose another title.`,
    );
  // Older projects keep the file at their root.
  const places = ["project/geoprocessing.json", "geoprocessing.json"].map((path) =>
    join(project, path),
  );
  const config = new JsonFile<Record<string, unknown[] | null>>(
    places.find(existsSync) ?? places[0],
    "{}\n",
  );
  if (!config.content[list]) config.set([list], [value]);
  else if (!config.content[list].includes(value)) config.set([list, -1], value);
  const hasStory = [...code.keys()].some((path) => path.endsWith(".stories.tsx"));
  const helpers = [...template("stories")].filter(([path]) => hasStory && !isTaken(project, path));
  const files = new Map([...code, ...helpers]);
  await addFiles(project, files, "Choose another title", () =>
    writeFileAtomic(config.path, config.text),
  );
  return [...files.keys()];
}
