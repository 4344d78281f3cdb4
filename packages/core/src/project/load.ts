import type { LoadProjectOptions, ProjectFiles } from "../analysis/project-data.js";
import { GpError } from "../base/errors.js";
import { CONFIG_FILES } from "../config/files.js";
import { folderAtUrl } from "../io/folder.js";
import { isMissingFile } from "../io/http.js";
import { readAll } from "../io/input.js";
import { parseJson } from "../io/json.js";
import type { Decoders } from "../raster/tiff/codecs.js";
import type { Project } from "./project.js";

export async function readProject(
  files: ProjectFiles,
  options: LoadProjectOptions,
  decoders?: Decoders,
): Promise<Project> {
  const readPart = async ([part, path]: [string, string]): Promise<[string, unknown]> => {
    const source = files.source(path);
    try {
      return [part, parseJson(await readAll(source, options), source.name, options)];
    } catch (error) {
      if (!isMissingFile(error)) throw error;
      if (part !== "datasources") return [part, undefined];
      throw new GpError(
        "FILE_NOT_FOUND",
        `There is no project here: ${source.name} does not exist. Give the folder that holds "project" and "data".`,
        { cause: error },
      );
    }
  };
  const json = Object.fromEntries(await Promise.all(Object.entries(CONFIG_FILES).map(readPart)));
  // The schemas take longer to import than all the rest of the library.
  const loaded = await import("./project.js");
  return new loaded.Project(json, files, options, decoders);
}

/**
 * Loads the project whose folder is served at a URL, or is held in your own storage. Data is
 * opened when an analysis first needs it.
 *
 * @example
 * const project = await loadProject("https://example.org/fiji");
 */
export async function loadProject(
  folder: string | URL | ProjectFiles,
  options: LoadProjectOptions = {},
): Promise<Project> {
  return readProject(
    typeof folder === "string" || folder instanceof URL ? folderAtUrl(folder, options) : folder,
    options,
  );
}
