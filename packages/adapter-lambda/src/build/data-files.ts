import { existsSync, readdirSync, statSync } from "node:fs";
import { join, posix } from "node:path";
import type { Project } from "@gp/core";
import { ProjectWatch } from "@gp/core/service";
import type { DataFile } from "../deployment.js";

export function filesUnder(folder: string, path: string): string[] {
  if (!existsSync(join(folder, path))) return [];
  if (statSync(join(folder, path)).isFile()) return [path];
  return readdirSync(join(folder, path))
    .filter((name) => !name.startsWith("."))
    .sort()
    .flatMap((name) => filesUnder(folder, `${path}/${name}`));
}

/** What a GIS leaves beside a raster is part of its data. */
function withSideFiles(path: string): string[] {
  const stem = path.replace(/\.tiff?$/i, "");
  if (stem === path) return [path];
  const beside = [".tfw", ".tifw", ".wld", ".prj"].map((ending) => stem + ending);
  return [path, `${path}.aux.xml`, `${path}.msk`, ...beside];
}

/** `data/dist`, and any local file that a datasource names as its `url`. */
export async function listData(
  folder: string,
  { datasources }: Project,
): Promise<Record<string, DataFile>> {
  const named = datasources.flatMap(({ url }) =>
    url && !URL.canParse(url) ? withSideFiles(posix.normalize(url).replace(/\/$/, "")) : [],
  );
  const watch = new ProjectWatch(folder);
  const files: [string, DataFile][] = [];
  for (const path of new Set(
    ["data/dist", ...named].flatMap((start) => filesUnder(folder, start)),
  )) {
    const version = (await watch.file(path)?.version()) as string;
    files.push([path, { version, size: statSync(join(folder, path)).size }]);
  }
  return Object.fromEntries(files);
}
