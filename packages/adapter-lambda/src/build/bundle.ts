/** Compiles code, with all that it imports, for Lambda's Node. */
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type BuildFailure, build } from "esbuild";
import { codeFault, oneCopy, REQUIRE_BANNER } from "gp-internal/bundling";
import { OwnThreads } from "gp-internal/own-threads";

const OWN_FOLDER = dirname(fileURLToPath(import.meta.url));

export interface Bundled {
  usesCompat: boolean;
  /** The project's own files that look for others beside themselves. */
  selfLocating: string[];
}

/** Writes `index.mjs`, and a file for each part that is loaded on demand. */
export async function bundle(project: string, code: string, folder: string): Promise<Bundled> {
  const packages = new Set<string>();
  const { metafile } = await build({
    stdin: { contents: code, resolveDir: project },
    absWorkingDir: project,
    outdir: folder,
    entryNames: "index",
    outExtension: { ".js": ".mjs" },
    bundle: true,
    splitting: true,
    minify: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // The AWS SDK sheds its unused commands only as ES modules.
    mainFields: ["module", "main"],
    banner: { js: REQUIRE_BANNER },
    metafile: true,
    logLevel: "silent",
    plugins: [
      oneCopy(/^@(gp\/|turf\/turf$)/, project, OWN_FOLDER, packages),
      new OwnThreads(project).plugin(),
    ],
  }).catch((cause: BuildFailure) => {
    throw codeFault(
      cause,
      /\.node\b/.test(cause.message)
        ? "Native modules cannot be bundled"
        : "Correct the function's code",
    );
  });
  const own = Object.keys(metafile.inputs).filter(
    (path) => !/node_modules|\/dist\//.test(path) && /\.[cm]?[jt]sx?$/.test(path),
  );
  return {
    usesCompat: packages.has("@gp/core/compat"),
    selfLocating: own.filter((path) =>
      /import\.meta\.(url|dirname|filename)|__dirname/.test(
        readFileSync(join(project, path), "utf8"),
      ),
    ),
  };
}
