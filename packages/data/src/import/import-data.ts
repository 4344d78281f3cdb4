/** Imports a file, or registers a URL, as a datasource. The project changes only if all goes well. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { GpError, type Project } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { checkId, isUrl, withScratch } from "gp-internal/files";
import { AmbiguityError } from "../ambiguity.js";
import type { FoundClass } from "../conversion.js";
import type { CallOptions, ConvertOptions, DataInput } from "../options.js";
import { withoutSecrets } from "../servers/secrets.js";
import { locationsOf, stage } from "../stage.js";
import { runJob, workplaceOf } from "../thread/run.js";
import { filesOf, pathOf } from "./dist.js";
import { type Entry, type Place, register } from "./register.js";
import { type Transaction, transact } from "./transaction.js";

export interface ImportOptions extends ConvertOptions, CallOptions {
  /** The datasource's id, which also names its file. */
  id: string;
  /** Replaces a datasource that has this id. Default false. */
  replace?: boolean;
  /**
   * Adds a metric group for the data's classes: true names it after the datasource. A function is
   * asked once the classes are known. Default false.
   */
  metricGroup?: string | boolean | ((classes: FoundClass[]) => boolean | Promise<boolean>);
  /** Also adds the polygons as a geography. Default false. */
  geography?: boolean;
}

export interface ImportResult {
  /** One, unless several bands were imported. */
  datasourceIds: string[];
  kind: "vector" | "raster";
  /** The values of the first class key, a raster's categories, or the bands. */
  classes: FoundClass[];
  /** Sentences that say what was done. */
  notes: string[];
  warnings: string[];
}

/** Undefined for a folder that is not yet a project. A project with a bad file is not touched. */
async function openProject(
  folder: string,
  onWarning: (message: string) => void,
): Promise<Project | undefined> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new GpError("FILE_NOT_FOUND", `The folder ${folder} does not exist. Check the path.`);
  return existsSync(join(folder, "project/datasources.json"))
    ? loadProject(folder, { onWarning })
    : undefined;
}

function checkFree(
  id: string,
  replace: boolean | undefined,
  folder: string,
  project: Project | undefined,
  file: string,
): void {
  checkId(id);
  const twin = project?.datasources.find(
    ({ datasourceId }) => datasourceId.toLowerCase() === id.toLowerCase(),
  )?.datasourceId;
  if (twin !== undefined && twin !== id) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `The id ${JSON.stringify(id)} differs only in case from ${JSON.stringify(twin)}, and some systems would give them one file. Choose another.`,
    );
  }
  const inTheWay = filesOf(folder, id).find((path) => resolve(path) !== resolve(file));
  if (replace || (twin === undefined && !inTheWay)) return;
  const cause =
    twin === undefined ? `${inTheWay} exists.` : `The datasource ${JSON.stringify(id)} exists.`;
  throw new AmbiguityError(`${cause} Give \`replace\` to replace it, or another \`id\`.`, {
    option: "replace",
    prompt: "Replace it?",
    choices: "yes/no",
  });
}

async function stageData(
  transaction: Transaction,
  project: string,
  file: string,
  { id, conversion }: Entry,
): Promise<void> {
  const source = isUrl(file) ? undefined : realpathSync(file);
  const targets = new Map(
    conversion.outputs.map(({ format, path }) => [pathOf(project, id, format), path]),
  );
  for (const path of new Set([...targets.keys(), ...filesOf(project, id)])) {
    const from = targets.get(path);
    if (existsSync(path) && realpathSync(path) === source) {
      if (from === source) continue;
      throw new GpError(
        "INVALID_ARGUMENT",
        `Importing ${file} would overwrite it. Move it out of data/dist first, to data/src for example.`,
      );
    }
    if (existsSync(path) && !filesOf(project, id).includes(path)) {
      throw new GpError(
        "INVALID_ARGUMENT",
        `${path} is in the way, and is not this datasource's. Move it, or choose another \`id\`.`,
      );
    }
    if (from) await transaction.copy(from, path);
    else transaction.remove(path);
    // What a GIS left beside the old raster would override the new one.
    if (path.endsWith(".tif"))
      for (const ending of [".aux.xml", ".msk"]) transaction.remove(path + ending);
  }
}

function placeOf(
  folder: string,
  locations: readonly string[] | undefined,
  isExternal: boolean,
): Place {
  if (isExternal) return { url: locations?.[0] };
  const [src, ...files] = (locations ?? []).map((file) =>
    isUrl(file) ? withoutSecrets(file) : relative(folder, file).split(sep).join("/"),
  );
  return { src, files };
}

/** A URL is read where it is, unless it is a service that must be copied. */
async function isExternal(file: string): Promise<boolean> {
  if (!isUrl(file)) return false;
  const { FORMATS } = await import("../formats/index.js");
  return !FORMATS.some((format) => format.copies?.(new URL(file)));
}

/**
 * Converts a vector or raster file into `data/dist`, and enters it in the project's files. An empty
 * folder becomes a project. If it fails or is aborted, the project stays as it was.
 *
 * @example
 * await importData("fiji", "habitats.zip", { id: "habitats", classKey: ["class"], metricGroup: true });
 */
export async function importData(
  folder: string,
  input: DataInput,
  options: ImportOptions,
): Promise<ImportResult> {
  const {
    id,
    replace,
    metricGroup,
    geography,
    name,
    limits,
    signal,
    onProgress,
    onWarning,
    ...converting
  } = options;
  const warnings = new Set<string>();
  const warn = (message: string): void => {
    if (!warnings.has(message)) onWarning?.(message);
    warnings.add(message);
  };
  const project = await openProject(folder, warn);
  return withScratch(async (scratch) => {
    const staged = await stage(input, name, scratch);
    const [file] = staged.paths;
    checkFree(id, replace, folder, project, file);
    const work = workplaceOf({ limits, onProgress, onWarning: warn }, scratch, project?.basic.bbox);
    const external = (await isExternal(file))
      ? await (await import("./external.js")).inspectExternal(file, converting, work, signal)
      : undefined;
    const conversions = external
      ? [external.conversion]
      : await runJob("convert", [staged, id, converting], work, signal);
    const entries = conversions.map((conversion): Entry => {
      const part = conversion.kind === "raster" ? conversion.part : undefined;
      const formats = external ? [external.format] : conversion.outputs.map(({ format }) => format);
      return { id: part ? `${id}-${part.classId}` : id, part, formats, conversion };
    });
    for (const entry of entries) checkFree(entry.id, replace, folder, project, file);
    const classes = entries.flatMap(({ part, conversion }) => part ?? conversion.classes);
    const wantsGroup = typeof metricGroup === "function" ? await metricGroup(classes) : metricGroup;
    const notes = entries.flatMap((entry) => [
      `${external ? "Registered" : "Imported"} ${JSON.stringify(entry.id)}.`,
      ...entry.conversion.notes,
    ]);
    await transact(folder, async (transaction) => {
      work.report({ done: 0, total: 1, label: "Copying into the project" });
      for (const entry of entries) await stageData(transaction, folder, file, entry);
      await transaction.commit(() => {
        signal?.throwIfAborted();
        const registered = register(folder, {
          entries,
          place: placeOf(folder, locationsOf(input), external !== undefined),
          options: converting,
          metricGroup: wantsGroup === true ? id : wantsGroup || undefined,
          geography,
        });
        notes.push(...registered.notes);
        return registered.files;
      });
    });
    const datasourceIds = entries.map((entry) => entry.id);
    return { datasourceIds, kind: conversions[0].kind, classes, notes, warnings: [...warnings] };
  });
}
