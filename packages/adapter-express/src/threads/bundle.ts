/** Compiles a project's functions, in TypeScript or JavaScript, into one module. */
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, extname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { BuildFailure, Plugin, PluginBuild } from "esbuild";
import { codeFault, listingOf, REQUIRE_BANNER } from "gp-internal/bundling";

export interface Bundle {
  /** A module whose default export lists the modules of the sources. */
  path: string;
  /** The same for equal code, on any machine. */
  version: string;
  usesCompat: boolean;
}

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));
/** A project with no packages installed can still import these. */
const LENT = /^(@gp\/core|@turf\/turf)(\/|$)/;
const LOCK_FILES = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock"];

/** Packages stay where they are installed, since many load files or binaries beside them. */
function leavePackages(build: PluginBuild, packages: Map<string, string>): void {
  build.onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
    if (pluginData || isBuiltin(path)) return undefined;
    for (const folder of LENT.test(path) ? [resolveDir, OWN_FOLDER] : [resolveDir]) {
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

/** Code finds its own files from `import.meta`, which would otherwise name the bundle. */
function keepLocations(build: PluginBuild): void {
  build.onLoad({ filter: /\.m?[jt]s$/ }, async ({ path }) => {
    const source = readFileSync(path, "utf8");
    if (!source.includes("import.meta.")) return undefined;
    const places = { url: pathToFileURL(path).href, dirname: dirname(path), filename: path };
    const define = Object.fromEntries(
      Object.entries(places).map(([key, value]) => [`import.meta.${key}`, JSON.stringify(value)]),
    );
    const loader = extname(path).endsWith("ts") ? "ts" : "js";
    const options = { define, loader, sourcefile: path } as const;
    return { contents: (await build.esbuild.transform(source, options)).code };
  });
}

export async function bundle(
  project: string,
  sources: readonly string[],
  folder: string,
): Promise<Bundle> {
  const contents = listingOf(project, sources);
  const packages = new Map<string, string>();
  const plugin: Plugin = {
    name: "gp",
    setup(build) {
      leavePackages(build, packages);
      keepLocations(build);
    },
  };
  const path = join(folder, "functions.mjs");
  const { build } = await import("esbuild");
  const { metafile } = await build({
    stdin: { contents, resolveDir: project },
    absWorkingDir: project,
    outfile: path,
    bundle: true,
    format: "esm",
    platform: "node",
    // These two make packages resolve as they do in Node.
    conditions: [],
    mainFields: ["main"],
    banner: { js: REQUIRE_BANNER },
    metafile: true,
    logLevel: "silent",
    plugins: [plugin],
  }).catch((cause: BuildFailure) => {
    throw codeFault(cause, "Correct the function's code");
  });
  const files = [
    ...[...Object.keys(metafile.inputs).sort(), ...LOCK_FILES].map((name) =>
      join(project, name.replace(/ with \{.*/, "")),
    ),
    ...[...packages].sort().map(([, entry]) => entry),
  ];
  const hash = createHash("sha256");
  for (const file of files) hash.update(existsSync(file) ? readFileSync(file) : "").update("\0");
  const version = hash.digest("hex").slice(0, 16);
  return { path, version, usesCompat: packages.has("@gp/core/compat") };
}
