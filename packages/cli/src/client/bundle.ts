/** Bundles a page for the browser. */
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { GpError } from "@gp/core";
import type { BuildFailure, Plugin } from "esbuild";

export const OWN_FOLDER: string = dirname(fileURLToPath(import.meta.url));

/** Each holds state that a second copy would not share. */
const SINGLE = /^(react|react-dom|i18next|react-i18next|@gp\/react|@gp\/core)(\/|$)/;

/** The project's copy of each, or else gp's own. */
function oneCopy(project: string): Plugin {
  return {
    name: "one-copy",
    setup(build) {
      build.onResolve({ filter: SINGLE }, async ({ path, kind, pluginData }) => {
        if (pluginData) return undefined;
        const own = await build.resolve(path, { kind, resolveDir: project, pluginData: true });
        return own.errors.length === 0
          ? own
          : build.resolve(path, { kind, resolveDir: OWN_FOLDER, pluginData: true });
      });
    },
  };
}

const page = (title: string): string => `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,">
<title>${title}</title>
<link rel="stylesheet" href="page.css">
<style>html{color-scheme:light dark}body{margin:0}@media screen{body{background:var(--gp-page)}}</style>
<main id="root"></main>
<script type="module" src="page.js"></script>
</html>
`;

/** `code` is JSX, whose imports start from `from`. The folder is replaced only if all goes well. */
export async function bundlePage(
  title: "Report" | "Workbench",
  code: string,
  from: string,
  folder: string,
): Promise<void> {
  const { build } = await import("esbuild");
  mkdirSync(dirname(folder), { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    await build({
      stdin: { contents: code, resolveDir: from, loader: "jsx" },
      absWorkingDir: from,
      outdir: draft,
      entryNames: "page",
      bundle: true,
      splitting: true,
      minify: true,
      format: "esm",
      jsx: "automatic",
      define: { "process.env.NODE_ENV": '"production"' },
      loader: Object.fromEntries(
        ["png", "jpg", "svg", "webp", "woff2"].map((type) => [`.${type}`, "file"]),
      ),
      logLevel: "silent",
      plugins: [oneCopy(from)],
    }).catch((cause: BuildFailure) => {
      const { text, location } = cause.errors?.[0] ?? { text: cause.message };
      const where =
        location && location.file !== "<stdin>" ? `${location.file}, line ${location.line}: ` : "";
      throw new GpError("INVALID_CONFIG", `${where}${text}. Correct the report's code.`, { cause });
    });
    writeFileSync(join(draft, "index.html"), page(title));
    if (existsSync(folder)) renameSync(folder, `${draft}-old`);
    renameSync(draft, folder);
  } finally {
    for (const path of [draft, `${draft}-old`]) rmSync(path, { recursive: true, force: true });
  }
}
