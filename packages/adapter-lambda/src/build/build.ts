import { createHash } from "node:crypto";
import { cpSync, existsSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { basename, join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import { type FunctionDefinition, GpError, type Project } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { definitionsIn, Program, ProjectWatch, readServiceConfig } from "@gp/core/service";
import { listingOf } from "gp-internal/bundling";
import { replaceFolder } from "gp-internal/folders";
import { BUILD_FOLDER, DEPLOYMENT_FILE, type Deployment } from "../deployment.js";
import { bundle } from "./bundle.js";
import { filesUnder, listData } from "./data-files.js";
import { BUILT_IN_BUNDLE, nameFor, unitsOf } from "./units.js";

export interface BuildOptions {
  /** The project's folder. Default: the current one. */
  project?: string;
}

export interface BuildResult {
  /** `.gp/lambda` in the project. */
  folder: string;
  /** The Lambda functions. Memory is in megabytes, timeouts in seconds, and `bytes` is the size of the code. */
  functions: { name: string; memory: number; timeout: number; titles: string[]; bytes: number }[];
  warnings: string[];
}

const SETTINGS_FILES = ["src/lambda.ts", "src/lambda.js"];

function entryOf(settings: string | undefined, source: string | undefined): string {
  return `
    import { dirname } from "node:path";
    import { fileURLToPath } from "node:url";
    import { createLambdaHandler } from "@gp/adapter-lambda";
    ${settings ? `import settings from ${JSON.stringify(settings)};` : "const settings = {};"}
    export const handler = createLambdaHandler({
      ...settings,
      folder: dirname(fileURLToPath(import.meta.url)),
      functions: ${source ? `() => import(${JSON.stringify(source)})` : undefined},
    });`;
}

/** Runs the files, to learn what each defines. */
async function readSources(
  project: string,
  sources: readonly string[],
  scratch: string,
): Promise<[name: string, module: object][]> {
  await bundle(project, listingOf(project, sources), scratch);
  const loaded = await import(pathToFileURL(join(scratch, "index.mjs")).href).catch(
    (cause: Error) => {
      throw new GpError(
        "INVALID_CONFIG",
        `The functions cannot be loaded once they are bundled: ${cause.message}`,
        { cause },
      );
    },
  );
  rmSync(scratch, { recursive: true });
  return sources.map((source, i) => [relative(project, source), loaded.default[i]]);
}

async function buildInto(
  project: string,
  loaded: Project,
  draft: string,
): Promise<Omit<BuildResult, "folder">> {
  const { about, sources } = await readServiceConfig(project);
  const modules = await readSources(project, sources, join(draft, "listing"));
  const { listing } = new Program(loaded, definitionsIn(modules));
  const names = modules.map(([name]) => nameFor(`${basename(name)} ${name.replaceAll("\\", "/")}`));
  const titleOf = ({ options }: FunctionDefinition): string => options.title;
  const bundleByTitle = new Map(
    modules.flatMap((module, i) => definitionsIn([module]).map((one) => [titleOf(one), names[i]])),
  );
  const units = unitsOf(listing.functions, bundleByTitle);

  const settings = SETTINGS_FILES.map((path) => join(project, path)).find(existsSync);
  const bundles = [BUILT_IN_BUNDLE, ...names];
  const made = await Promise.all(
    bundles.map((name, i) => bundle(project, entryOf(settings, sources[i - 1]), join(draft, name))),
  );
  const code = bundles.map((name) =>
    filesUnder(draft, name).map((path) => readFileSync(join(draft, path))),
  );
  const data = await listData(project, loaded);
  const hash = createHash("sha256")
    .update(await new ProjectWatch(project).version())
    .update(JSON.stringify(data));
  for (const file of code.flat()) hash.update(file);
  const deployment: Deployment = {
    formatVersion: 1,
    catalog: { ...about, ...listing, version: hash.digest("hex").slice(0, 32) },
    units,
    data,
    usesCompat: made.some(({ usesCompat }) => usesCompat),
  };
  for (const name of ["", ...bundles])
    writeFileSync(join(draft, name, DEPLOYMENT_FILE), JSON.stringify(deployment));
  for (const path of filesUnder(project, "project").filter((name) => name.endsWith(".json")))
    for (const name of bundles)
      cpSync(join(project, path), join(draft, name, path), { dereference: true });
  return {
    functions: units.map(({ name, memory, timeout, titles, bundle: used }) => {
      const bytes = code[bundles.indexOf(used)].reduce((total, { length }) => total + length, 0);
      return { name, memory, timeout, titles, bytes };
    }),
    warnings: [...new Set(made.flatMap(({ selfLocating }) => selfLocating))].map(
      (path) =>
        `${path} uses its own location. On Lambda, only what it imports and the project's data are there.`,
    ),
  };
}

/**
 * Bundles the project's functions for Lambda, with its configuration and the versions of its data.
 * An earlier build is replaced only if all goes well.
 *
 * @example
 * const { functions } = await buildLambda({ project: "examples/fiji" });
 */
export async function buildLambda({
  project: given = ".",
}: BuildOptions = {}): Promise<BuildResult> {
  const loaded = await loadProject(given);
  const project = realpathSync(given);
  const folder = join(project, BUILD_FOLDER);
  return { folder, ...(await replaceFolder(folder, (draft) => buildInto(project, loaded, draft))) };
}
