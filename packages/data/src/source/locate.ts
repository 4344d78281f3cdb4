/** Finds the dataset that a user's paths hold, and unpacks it if it is an archive. */
import { readdirSync, realpathSync, statSync } from "node:fs";
import { basename, join, parse } from "node:path";
import { GpError } from "@gp/core";
import { isUrl, sizeOf } from "gp-internal/files";
import { chooseLayer } from "../ambiguity.js";
import type { Format } from "../formats/format.js";
import { FORMATS } from "../formats/index.js";
import type { ReadOptions } from "../options.js";
import { unzip } from "./archive.js";
import { endingOf, type Source, sidecarsOf, type Workplace } from "./source.js";

/** A user's input, once it is on disk. */
export interface Staged {
  paths: string[];
  name: string;
}

export interface Located {
  source: Source;
  format: Format;
}

const ENDINGS = new Set(FORMATS.flatMap(({ endings }) => endings));
/** Files that count as data only in a folder that has nothing likelier. */
const POSSIBLE_DATASET = /\.(json|tsv|txt|xyz)$|^hdr\.adf$/i;

const isFolder = (path: string): boolean => statSync(path).isDirectory();
const isDatasetFolder = (path: string): boolean =>
  FORMATS.some((format) => format.ownsFolder?.(path));

function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith(".")) return [];
    return entry.isDirectory() && !isDatasetFolder(path) ? filesUnder(path) : [path];
  });
}

function datasetsAmong(paths: readonly string[]): string[] {
  const likely = paths.filter((path) => ENDINGS.has(endingOf(path)) || isFolder(path));
  return likely.length > 0 ? likely : paths.filter((path) => POSSIBLE_DATASET.test(basename(path)));
}

function realPath(file: string): string {
  try {
    return realpathSync(file);
  } catch (cause) {
    throw new GpError("FILE_NOT_FOUND", `${file} does not exist. Check the path.`, { cause });
  }
}

function identify(source: Source): Located {
  return { source, format: FORMATS.find((format) => format.recognises(source)) as Format };
}

function locateFile(given: string, name: string, ending: string, options: ReadOptions): Located {
  const isPart = [".dbf", ".shx", ".prj"].includes(ending) && sidecarsOf(given).has(".shp");
  const path = isPart ? (sidecarsOf(given).get(".shp") as string) : given;
  const table = isPart || ending === ".shp" ? sidecarsOf(path).get(".dbf") : undefined;
  const bytes = sizeOf(path) + (table ? sizeOf(table) : 0);
  return identify({ path, name, ending: isPart ? ".shp" : ending, options, bytes });
}

/** The datasets as one, the only one, or the one that `layer` names. */
async function pickDataset(
  paths: string[],
  folder: string,
  name: string,
  options: ReadOptions,
  work: Workplace,
): Promise<Located> {
  const within = (path: string, rest: ReadOptions): Located =>
    locateFile(path, `${basename(path)} in ${name}`, endingOf(path), rest);
  if (paths.length === 1 && endingOf(paths[0]) !== ".shp") return within(paths[0], options);
  const stems = paths.map((path) => parse(path).name);
  const labels =
    new Set(stems).size === stems.length ? stems : paths.map((path) => path.slice(folder.length));
  if (paths.length > 1 && !labels.includes(options.layer as string)) {
    const bytes = paths.reduce((total, path) => total + sizeOf(path), 0);
    const [path] = paths;
    const source = { path, files: paths, name, ending: endingOf(path), options, bytes };
    for (const format of FORMATS) if (await format.joins?.(source, work)) return { source, format };
  }
  const chosen = paths[labels.indexOf(chooseLayer(name, labels, options.layer))];
  return within(chosen, { ...options, layer: undefined });
}

export async function locate(
  { paths, name }: Staged,
  options: ReadOptions,
  work: Workplace,
): Promise<Located> {
  const [file] = paths;
  if (isUrl(file)) {
    const ending = endingOf(new URL(file).pathname);
    return identify({ path: file, name, ending, options, bytes: 0 });
  }
  if (paths.length > 1)
    return pickDataset(datasetsAmong(paths.map(realPath)), "", name, options, work);
  const real = realPath(file);
  const isArchive = !isFolder(real) && [".zip", ".kmz"].includes(endingOf(file));
  const path = isArchive ? unzip(real, name, work.scratch) : real;
  if (!isFolder(path) || isDatasetFolder(path))
    return locateFile(path, name, endingOf(file), options);
  return pickDataset(datasetsAmong(filesUnder(path).sort()), join(path, "/"), name, options, work);
}
