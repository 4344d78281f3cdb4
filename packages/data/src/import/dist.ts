/** The files of a project's datasources, in `data/dist`. */
import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Datasource } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { sizeOf } from "gp-internal/files";
import type { CallOptions } from "../options.js";

export function pathOf(project: string, id: string, format: string): string {
  return join(project, "data/dist", format === "subdivided" ? id : `${id}.${format}`);
}

/** What is in `data/dist` under this id, in any format. */
export function filesOf(project: string, id: string): string[] {
  const files = ["fgb", "json", "geojson", "tif"]
    .map((format) => pathOf(project, id, format))
    .filter((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  const folder = pathOf(project, id, "subdivided");
  return existsSync(join(folder, "metadata.json")) ? [...files, folder] : files;
}

/** `bytes` is null for external or missing data. */
export type DatasourceEntry = Datasource & { bytes: number | null };

/**
 * A project's datasources, each with its size on disk.
 *
 * @example
 * const missing = (await listData("fiji")).filter(({ url, bytes }) => !url && bytes === null);
 */
export async function listData(
  project: string,
  { onWarning }: Pick<CallOptions, "onWarning"> = {},
): Promise<DatasourceEntry[]> {
  return (await loadProject(project, { onWarning })).datasources.map((datasource) => {
    const files = datasource.url ? [] : filesOf(project, datasource.datasourceId);
    const bytes = files.reduce((total, path) => total + sizeOf(path), 0);
    return { ...datasource, bytes: files.length > 0 ? bytes : null };
  });
}
