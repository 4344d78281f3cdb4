/** Finds the dataset that a user's paths hold, and unpacks it if it is an archive. */
import { realpathSync } from "node:fs";
import { basename, parse } from "node:path";
import { GpError } from "@gp/core";
import { isUrl, sizeOf } from "gp-internal/files";
import { matchName } from "gp-internal/words";
import { chooseLayer } from "../ambiguity.js";
import type { Format } from "../formats/format.js";
import { FORMATS } from "../formats/index.js";
import type { ReadOptions } from "../options.js";
import { joinParts } from "../vector/parts.js";
import { isArchive, Unpacker } from "./archive.js";
import {
  datasetsAmong,
  type Found,
  filesUnder,
  isDatasetFolder,
  isFolder,
  isTable,
  nameDatasets,
  withArchivesOpened,
} from "./datasets.js";
import { endingOf, type Source, sidecarsOf, type Workplace } from "./source.js";

/** A user's input, once it is on disk. */
export interface Staged {
  paths: string[];
  name: string;
}

export interface Located {
  source: Source;
  format: Format;
  /** What goes before a layer's name in `layer`, if that also chose the file: `"survey/"`. */
  prefix?: string;
}

const SHAPEFILE_PARTS = [".dbf", ".shx", ".prj"];
/** Files that only describe another. */
const SIDE_FILE = /\.(dbf|shx|prj|cpg|qpj|qix|sb[nx]|xml|qm[dl]|ovr|msk|hdr|\w\ww|wld|pdf|md)$/i;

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

const isKml = ({ path }: Found): boolean => endingOf(path) === ".kml";
const isMainKml = ({ label }: Found): boolean => label.toLowerCase() === "doc.kml";

class Locator {
  private readonly unpacker: Unpacker;

  constructor(
    private readonly name: string,
    private readonly options: ReadOptions,
    private readonly work: Workplace,
  ) {
    this.unpacker = new Unpacker(work, options.encoding);
  }

  async one(given: string): Promise<Located> {
    const { name, options } = this;
    const path = realPath(given);
    if (isFolder(path) && !isDatasetFolder(path)) {
      const files = filesUnder(path);
      // A folder's zips are often the downloads that its data came from.
      return datasetsAmong(files).every(isTable)
        ? this.among(files, 0)
        : this.pick(datasetsAmong(files));
    }
    if (isFolder(path) || !isArchive(given)) return this.file(path, name, endingOf(given), options);
    const [folder] = await this.unpacker.unpack([{ path, name, file: given }], 1);
    const inner = endingOf(parse(given).name);
    if (isDatasetFolder(folder)) return this.file(folder, name, inner, options);
    const files = filesUnder(folder);
    if (
      files.some(isMainKml) &&
      datasetsAmong(files).every((file) => isKml(file) || /\.tiff?$/i.test(file.path))
    )
      return this.kmz(folder, name, options);
    const isLone = endingOf(given) === ".gz" && inner !== ".tar" && files.length === 1;
    return isLone && !isArchive(files[0].path)
      ? this.file(files[0].path, name, inner, options)
      : this.among(files, 1);
  }

  /** Files that are listed by hand count whatever their endings, unless they are side files. */
  async several(given: readonly string[]): Promise<Located> {
    const files = given.map(realPath).map((path) => ({ path, label: path }));
    if (files.some(({ path }) => isArchive(path))) return this.among(files, 0);
    const likely = new Set(datasetsAmong(files));
    const stems = new Set([...likely].map(({ path }) => parse(path).name));
    const isSide = ({ path }: Found): boolean =>
      SIDE_FILE.test(path) || stems.has(parse(path).name);
    return this.pick(files.filter((file) => likely.has(file) || !isSide(file)));
  }

  private async among(files: readonly Found[], depth: number): Promise<Located> {
    return this.pick(
      datasetsAmong(await withArchivesOpened(files, this.name, depth, this.unpacker)),
    );
  }

  /** The datasets as one, the only one, or the one that `layer` names. */
  private async pick(datasets: readonly Found[]): Promise<Located> {
    const { name, options } = this;
    const named = nameDatasets(datasets);
    const labels = [...named.keys()];
    if (labels.length === 1 && endingOf(datasets[0].path) !== ".shp" && datasets.length === 1)
      return this.group(datasets, options);
    for (const dataset of datasets)
      if (!named.has(dataset.label)) named.set(dataset.label, [dataset]);
    const wanted = options.layer;
    const whole = wanted === undefined ? undefined : matchName(wanted, [...named.keys()]);
    const joined = whole === undefined ? await this.joined(datasets, options) : undefined;
    if (joined) return joined;
    const within = async (label: string, layer?: string): Promise<Located> => ({
      ...(await this.group(named.get(label) as Found[], { ...options, layer })),
      prefix: labels.length > 1 ? `${label}/` : undefined,
    });
    if (whole !== undefined) return within(whole);
    if (wanted === undefined) return within(chooseLayer(name, labels, wanted));
    const holder = [...named.keys()].find((label) => wanted.startsWith(`${label}/`));
    if (holder !== undefined) return within(holder, wanted.slice(holder.length + 1));
    // Beside tables, such as a list of sources, the one database is what `layer` looks in.
    const others = labels.filter((label) => !named.get(label)?.every(isTable));
    const isDatabase = (label: string): boolean =>
      /\.(gpkg|gdb|sqlite)$/i.test((named.get(label) as Found[])[0].path);
    if (others.length === 1 && isDatabase(others[0])) return within(others[0], wanted);
    return within(chooseLayer(name, labels, wanted));
  }

  private async joined(
    datasets: readonly Found[],
    options: ReadOptions,
  ): Promise<Located | undefined> {
    if (datasets.length < 2) return undefined;
    const files = datasets.map(({ path }) => path);
    const [path] = files;
    const bytes = files.reduce((total, file) => total + sizeOf(file), 0);
    const source = { path, files, name: this.name, ending: endingOf(path), options, bytes };
    for (const format of FORMATS)
      if (await format.joins?.(source, this.work)) return { source, format };
    return undefined;
  }

  private async group(parts: readonly Found[], options: ReadOptions): Promise<Located> {
    const joined = await this.joined(parts, options);
    if (joined) return joined;
    const located: Located[] = [];
    for (const { path, label, archive } of parts) {
      const name = `${archive === undefined ? basename(path) : label} in ${this.name}`;
      located.push(await this.file(path, name, endingOf(path), options));
    }
    if (located.length === 1) return located[0];
    const labels = parts.map(({ label }) => label);
    return joinParts(located, labels, `${basename(labels[0])} in ${this.name}`);
  }

  private async file(
    given: string,
    name: string,
    ending: string,
    options: ReadOptions,
  ): Promise<Located> {
    if (ending === ".kmz" && !isFolder(given)) {
      const [folder] = await this.unpacker.unpack([{ path: given, name, file: ending }], 1);
      return this.kmz(folder, name, options);
    }
    const isPart = SHAPEFILE_PARTS.includes(ending) && sidecarsOf(given).has(".shp");
    const path = isPart ? (sidecarsOf(given).get(".shp") as string) : given;
    const table = isPart || ending === ".shp" ? sidecarsOf(path).get(".dbf") : undefined;
    const bytes = sizeOf(path) + (table ? sizeOf(table) : 0);
    return identify({ path, name, ending: isPart ? ".shp" : ending, options, bytes });
  }

  /** A KMZ is one document, which may link to the archive's other files. `layer` can name one. */
  private kmz(folder: string, name: string, options: ReadOptions): Located {
    const documents = filesUnder(folder).filter(isKml);
    const named = nameDatasets(documents);
    const chosen =
      documents.length > 1 ? matchName(options.layer ?? "", [...named.keys()]) : undefined;
    const { path } =
      named.get(chosen as string)?.[0] ??
      documents.find(isMainKml) ??
      documents.find(({ label }) => !label.includes("/")) ??
      (named.get(chooseLayer(name, [...named.keys()], undefined)) as Found[])[0];
    return identify({
      path,
      archive: chosen === undefined ? folder : undefined,
      name,
      ending: ".kml",
      options: chosen === undefined ? options : { ...options, layer: undefined },
      bytes: documents.reduce((total, document) => total + sizeOf(document.path), 0),
    });
  }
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
  const locator = new Locator(name, options, work);
  return paths.length > 1 ? locator.several(paths) : locator.one(file);
}
