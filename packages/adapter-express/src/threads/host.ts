/** A project's folder, as functions that run in threads. */
import { existsSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { GpError, type Limits } from "@gp/core";
import { loadProject } from "@gp/core/node";
import {
  type Catalog,
  type DataFiles,
  type FunctionHost,
  type FunctionInfo,
  ProjectWatch,
  readServiceConfig,
  warmRegions,
} from "@gp/core/service";
import { type Fault, faultsError, missingSource } from "gp-internal/bundling";
import { bundle, missingNames } from "./bundle.js";
import type { Loaded } from "./messages.js";
import { type Needs, Pool } from "./pool.js";

export interface HostOptions {
  /** The project's folder. Default: the current one. */
  project?: string;
  /** Files that export functions, from the project's folder, besides those in `geoprocessing.json`. */
  functions?: readonly string[];
  /** How many functions run at once. Default: the number of cores. */
  threads?: number;
  /** Reads the layers of every suitability region in each thread, before any request. Default false. */
  warm?: boolean;
  limits?: Partial<Limits>;
  /** Is told of the function files that do not load, and the rest are served. Default: they stop the start. */
  onLoadError?: (error: GpError) => void;
}

export interface ThreadHost extends FunctionHost {
  folder: string;
  data: DataFiles;
  close(): Promise<void>;
}

/** Listing the functions is as urgent as preprocessing, and its thread then serves the built-in ones. */
const LISTING: Needs = { kind: "preprocessing", title: "", timeout: 120, memory: 2048 };

function raise(error: GpError): never {
  throw error;
}

async function loadError(folder: string, sources: string[], faults: Fault[]): Promise<GpError> {
  const names = await missingNames(folder, sources);
  const isRetold = ({ text }: Fault): boolean =>
    names.length > 0 && text.includes("does not provide an export named");
  const all = [...names, ...faults.filter((fault) => !isRetold(fault))];
  return faultsError(all, "Correct the function's code");
}

export async function startThreadHost(options: HostOptions): Promise<ThreadHost> {
  const { project = ".", functions = [], threads = availableParallelism(), limits } = options;
  if (!(Number.isInteger(threads) && threads > 0))
    throw new GpError("INVALID_ARGUMENT", `threads is ${threads}. Give a whole number above 0.`);
  await loadProject(project);
  const folder = realpathSync(project);
  const config = await readServiceConfig(folder);
  const sources = [
    ...new Set([...config.sources, ...functions.map((path) => resolve(folder, path))]),
  ];
  const cleanUps: (() => unknown)[] = [];
  const close = async (): Promise<void> => {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  };
  try {
    const { onLoadError = raise } = options;
    const present = sources.filter((source) => existsSync(source));
    for (const source of sources)
      if (!present.includes(source)) onLoadError(missingSource(folder, source));
    const scratch = present.length > 0 ? mkdtempSync(join(tmpdir(), "gp-functions-")) : undefined;
    if (scratch) cleanUps.push(() => rmSync(scratch, { recursive: true, force: true }));
    const code = scratch ? await bundle(folder, present, scratch) : undefined;
    // Functions written for SeaSketch's tools read the project's data by URL, and any package may hold one.
    const dataServer =
      code &&
      (await (await import("@gp/core/testing")).serveProjectData({ project: folder, port: 0 }));
    if (dataServer) cleanUps.push(dataServer.close);

    let known: FunctionInfo[] = [];
    const modules = code?.modules ?? [];
    const pool = new Pool(
      threads,
      { project: folder, modules, lacksSources: modules.length < sources.length, limits },
      { ...process.env, GP_DATA_URL: process.env.GP_DATA_URL || dataServer?.url || "" },
      (title) => known.find((info) => info.title === title) ?? LISTING,
    );
    cleanUps.push(() => pool.close());

    const watch = new ProjectWatch(folder);
    let latest: { version: string; catalog: Promise<Catalog> } | undefined;
    const list = async (version: string): Promise<Catalog> => {
      const { listing, faults }: Loaded = JSON.parse(
        await pool.run({ title: "", input: "", extraParams: "", version }),
      );
      const all = [...(code?.faults ?? []), ...faults];
      if (all.length > 0 && known.length === 0) onLoadError(await loadError(folder, present, all));
      known = listing.functions;
      return { ...(await readServiceConfig(folder)).about, version, ...listing };
    };
    const catalog = async (): Promise<Catalog> => {
      const version = `${await watch.version()}${code?.version ?? ""}`;
      if (latest?.version !== version) latest = { version, catalog: list(version) };
      return latest.catalog.catch((error: unknown) => {
        latest = undefined;
        throw error;
      });
    };
    const invoke: FunctionHost["invoke"] = (call, callOptions) => pool.run(call, callOptions);
    await catalog();
    if (options.warm) await warmRegions({ catalog, invoke }, threads);
    return {
      folder,
      catalog,
      invoke,
      data: async (path) => watch.file(`data/dist/${path}`),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}
