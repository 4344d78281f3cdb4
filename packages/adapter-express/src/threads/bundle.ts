/** Compiles a project's functions, in TypeScript or JavaScript, into a module for each file. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { BuildFailure, BuildOptions, PluginBuild } from "esbuild";
import { type Fault, faultOf, REQUIRE_BANNER } from "gp-internal/bundling";
import { OwnThreads } from "gp-internal/own-threads";

export interface Bundle {
  /** The module of each source that compiled, and that source's path from the project's folder. */
  modules: { name: string; path: string }[];
  /** Why the others did not. */
  faults: Fault[];
  /** The same for equal code, on any machine. */
  version: string;
}

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));
/** A project with no packages installed can still import these. */
const LENT = /^(@gp\/core|@turf\/turf)(\/|$)/;
const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock"];

/** Where a package is looked for: beside the importer and, if it is lent, beside gp and the running command. */
function homesOf(name: string, importer: string): string[] {
  const command = existsSync(process.argv[1] ?? "") ? [dirname(realpathSync(process.argv[1]))] : [];
  return LENT.test(name) ? [importer, OWN_FOLDER, ...command] : [importer];
}

/** Packages stay where they are installed, since many load files or binaries beside them. */
function leavePackages(build: PluginBuild, packages: Map<string, string>): void {
  build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
    if (pluginData || isBuiltin(path)) return undefined;
    for (const folder of homesOf(path, resolveDir)) {
      const found = await build.resolve(path, { kind, resolveDir: folder, pluginData: true });
      if (found.errors.length > 0) continue;
      const isInstalled = path.startsWith("@gp/") || found.path.includes("node_modules");
      if (!isInstalled || !/\.[cm]?js$|\.node$/.test(found.path)) return { path: found.path };
      packages.set(path, found.path);
      const isRequired = kind === "require-call";
      return { path: isRequired ? found.path : pathToFileURL(found.path).href, external: true };
    }
    return undefined;
  });
}

/** Code finds its own files from `import.meta` or `__dirname`, which would otherwise name the bundle. */
function keepLocations(build: PluginBuild, threads: OwnThreads): void {
  build.onLoad({ filter: /\.m?[jt]s$/ }, async ({ path }) => {
    const source = readFileSync(path, "utf8");
    if (!/import\.meta\.|__dirname|__filename|Worker\(/.test(source)) return undefined;
    const places = {
      "import.meta.url": pathToFileURL(path).href,
      "import.meta.dirname": dirname(path),
      "import.meta.filename": path,
      __dirname: dirname(path),
      __filename: path,
    };
    const define = Object.fromEntries(
      Object.entries(places).map(([name, value]) => [name, JSON.stringify(value)]),
    );
    const loader = extname(path).endsWith("ts") ? "ts" : "js";
    const { code } = await build.esbuild.transform(source, { define, loader, sourcefile: path });
    return { contents: await threads.link(build, code, path) };
  });
}

function optionsFor(project: string, sources: readonly string[], folder: string): BuildOptions {
  return {
    entryPoints: sources.map((source, i) => ({ in: source, out: `function-${i}` })),
    absWorkingDir: project,
    outdir: folder,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    // These two make packages resolve as they do in Node.
    conditions: [],
    mainFields: ["main"],
    banner: { js: REQUIRE_BANNER },
    logLevel: "silent",
  };
}

async function compile(
  project: string,
  sources: readonly string[],
  folder: string,
): Promise<Bundle> {
  const [packages, threads] = [new Map<string, string>(), new OwnThreads(project)];
  const setup = (build: PluginBuild): void => {
    leavePackages(build, packages);
    keepLocations(build, threads);
  };
  const { metafile } = await (await import("esbuild")).build({
    ...optionsFor(project, sources, folder),
    metafile: true,
    plugins: [{ name: "gp", setup }],
  });
  const inputs = [...Object.keys(metafile.inputs), ...threads.inputs].sort();
  const files = [
    ...[...inputs, ...LOCK_FILES].map((name) => join(project, name.replace(/ with \{.*/, ""))),
    ...[...packages].sort().map(([, entry]) => entry),
  ];
  const hash = createHash("sha256");
  for (const file of files) hash.update(existsSync(file) ? readFileSync(file) : "").update("\0");
  const modules = sources.map((source, i) => ({
    name: relative(project, source),
    path: join(folder, `function-${i}.mjs`),
  }));
  return { modules, faults: [], version: hash.digest("hex").slice(0, 16) };
}

/** Leaves out the sources that do not compile. */
export async function bundle(
  project: string,
  sources: readonly string[],
  folder: string,
): Promise<Bundle> {
  const whole = await compile(project, sources, folder).catch(() => undefined);
  if (whole) return whole;
  const [sound, faults]: [string[], Fault[]] = [[], []];
  for (const source of sources) {
    await compile(project, [source], join(folder, "trial")).then(
      () => sound.push(source),
      (cause: BuildFailure) =>
        faults.push(...(cause.errors?.map(faultOf) ?? [{ text: cause.message }])),
    );
  }
  return { ...(await compile(project, sound, folder)), faults };
}

/**
 * Every name that the project's files import and a package lacks. Node reports only the first, and
 * not where it is, so this links the packages too.
 */
export async function missingNames(project: string, sources: readonly string[]): Promise<Fault[]> {
  const isOwn = (path: string): boolean => !/node_modules/.test(path);
  const setup = (build: PluginBuild): void =>
    build.onResolve({ filter: /./ }, async ({ path, kind, importer, resolveDir, pluginData }) => {
      if (pluginData || kind === "entry-point") return undefined;
      const isNeeded = kind === "import-statement" && (isOwn(importer) || /^(\.|@gp\/)/.test(path));
      for (const folder of isNeeded ? homesOf(path, resolveDir) : []) {
        const found = await build.resolve(path, { kind, resolveDir: folder, pluginData: true });
        if (found.errors.length === 0) return found;
      }
      return { external: true };
    });
  const errors = await (await import("esbuild"))
    .build({
      ...optionsFor(project, sources, project),
      write: false,
      plugins: [{ name: "gp", setup }],
    })
    .then(
      () => [],
      (cause: BuildFailure) => cause.errors ?? [],
    );
  return errors
    .filter(({ text, location }) => /^No matching export/.test(text) && isOwn(location?.file ?? ""))
    .map(faultOf);
}
