/** Imports a file, or registers a URL, as a datasource. The project changes only if all goes well. */
import { existsSync, realpathSync, statSync } from "node:fs";
import { join, relative, resolve, sep } from "node:path";
import { type Datasource, GpError, type Project } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { Ambiguity, type Workplace } from "../read/options.js";
import { inspectExternal, isUrl } from "./external.js";
import { runJob, withScratch } from "./job.js";
import {
  type Conversion,
  type ConvertOptions,
  EXTRA_FORMATS,
  type VectorFormat,
} from "./options.js";
import { IMPORT_FORMAT, type Registration, register } from "./register.js";
import { type Transaction, transact } from "./transaction.js";

export interface ImportOptions extends ConvertOptions {
  id: string;
  replace?: boolean;
  /** True names the group after the datasource. Undefined leaves it to `offerMetricGroup`. */
  metricGroup?: string | boolean;
  geography?: boolean;
}

export interface ImportContext extends Pick<Workplace, "warn" | "report"> {
  /** The project's folder. */
  project: string;
  signal: AbortSignal;
  /** Asked once the data's classes are known. */
  offerMetricGroup?(conversion: Conversion): Promise<boolean>;
}

const SAFE_ID = /^[\p{L}\p{N}_](?:[\p{L}\p{N}_.-]{0,98}[\p{L}\p{N}_])?$/u;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** An id names files, so it must be one plain name on every system. */
export function checkId(id: string): void {
  if (SAFE_ID.test(id) && !RESERVED_ON_WINDOWS.test(id)) return;
  throw new GpError(
    "INVALID_ARGUMENT",
    `${JSON.stringify(id)} cannot be an id, since an id names a file. Use letters, digits, - and _.`,
  );
}

function pathOf(project: string, id: string, format: string): string {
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

/** Undefined for a folder that is not yet a project. A project with a bad file is not touched. */
async function openProject({ project, warn }: ImportContext): Promise<Project | undefined> {
  if (!statSync(project, { throwIfNoEntry: false })?.isDirectory())
    throw new GpError("FILE_NOT_FOUND", `The folder ${project} does not exist. Check --project.`);
  return existsSync(join(project, "project/datasources.json"))
    ? loadProject(project, { onWarning: warn })
    : undefined;
}

function checkFree(
  { id, replace }: ImportOptions,
  folder: string,
  project: Project | undefined,
  file: string,
): void {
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
  throw new Ambiguity(`${cause} Give --replace to replace it, or another --id.`, {
    option: "replace",
    prompt: "Replace it?",
    choices: "yes/no",
  });
}

async function stageData(
  transaction: Transaction,
  project: string,
  file: string,
  { id, conversion }: Registration,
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
        `${path} is in the way, and is not this datasource's. Move it, or choose another --id.`,
      );
    }
    if (from) await transaction.copy(from, path);
    else transaction.remove(path);
  }
}

/** Returns lines that say what was done. */
export async function importDatasource(
  file: string,
  options: ImportOptions,
  context: ImportContext,
): Promise<string[]> {
  const { id, replace: _replace, metricGroup, geography, ...convertOptions } = options;
  const { project: folder, signal, warn, report } = context;
  checkId(id);
  const project = await openProject(context);
  checkFree(options, folder, project, file);
  return withScratch(async (scratch) => {
    const work: Workplace = { scratch, projectBox: project?.basic.bbox, warn, report };
    const external = isUrl(file)
      ? await inspectExternal(file, convertOptions, work, signal)
      : undefined;
    const conversion =
      external?.conversion ?? (await runJob("convert", [file, id, convertOptions], work, signal));
    const wantsGroup = metricGroup ?? (await context.offerMetricGroup?.(conversion));
    const registration: Registration = {
      id,
      place: external ? { url: file } : { src: relative(folder, file).split(sep).join("/") },
      formats: external ? [external.format] : conversion.outputs.map(({ format }) => format),
      conversion,
      options: convertOptions,
      metricGroup: wantsGroup === true ? id : wantsGroup || undefined,
      geography,
    };
    const notes = [
      `${external ? "Registered" : "Imported"} ${JSON.stringify(id)}.`,
      ...conversion.notes,
    ];
    await transact(folder, async (transaction) => {
      report({ done: 0, total: 1, label: "Copying into the project" });
      await stageData(transaction, folder, file, registration);
      await transaction.commit(() => {
        signal.throwIfAborted();
        const registered = register(folder, registration);
        notes.push(...registered.notes);
        return registered.files;
      });
    });
    return notes;
  });
}

/** The source and the options with which a datasource was imported, by gp or by SeaSketch's tools. */
export function importOf(
  datasource: Datasource,
  project: string,
): { file: string; options: ImportOptions } {
  const { datasourceId: id, src, formats = [] } = datasource;
  if (!src || isUrl(src.trim())) {
    throw new GpError(
      "INVALID_CONFIG",
      `The datasource ${JSON.stringify(id)} has no src file to import again. Use gp data:import with --replace.`,
    );
  }
  const { formatVersion = IMPORT_FORMAT, ...reading } = (datasource.importOptions ??
    {}) as ConvertOptions & { formatVersion?: number };
  if (formatVersion !== IMPORT_FORMAT) {
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `The datasource ${JSON.stringify(id)} was imported by a newer gp (format ${formatVersion}). Upgrade gp.`,
    );
  }
  const file = resolve(project, src.trim().replaceAll("\\", "/"));
  const common = { ...reading, id, replace: true, metricGroup: false };
  if (datasource.geo_type === "raster") {
    return {
      file,
      options: {
        ...common,
        band: datasource.band || 1,
        nodata: datasource.noDataValue ?? undefined,
        type: datasource.measurementType,
      },
    };
  }
  const { layerName, classKeys, propertiesToKeep } = datasource;
  const format = formats.filter((name): name is VectorFormat =>
    EXTRA_FORMATS.includes(name as VectorFormat),
  );
  // SeaSketch's tools give every source a layerName, though few formats have layers to choose from.
  const layer = reading.layer ?? (/\.(gpkg|gdb|sqlite)\/?$/i.test(file) ? layerName : undefined);
  return {
    file,
    options: {
      ...common,
      layer,
      classKey: classKeys,
      keep: propertiesToKeep?.length ? propertiesToKeep : undefined,
      format,
    },
  };
}
