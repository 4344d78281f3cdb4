/** Bundles a page for the browser. */
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { BuildFailure } from "esbuild";
import { codeFault, faultOf, oneCopy } from "gp-internal/bundling";
import { replaceFolder } from "gp-internal/folders";
import { printWarnings } from "../output/status.js";
import { ASSET_TYPES, viteImports } from "./vite-imports.js";

export const OWN_FOLDER: string = dirname(fileURLToPath(import.meta.url));

/** Each holds state that a second copy would not share. */
const SINGLE = /^(react|react-dom|i18next|react-i18next|@gp\/react|@gp\/core)(\/|$)/;

const UNBUNDLED = "unsupported-dynamic-import";

const page = (title: string, isLight: boolean): string => `<!doctype html>
<html lang="en"${isLight ? ' data-theme="light"' : ""}>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,">
<title>${title}</title>
<link rel="stylesheet" href="page.css">
<style>html{color-scheme:${isLight ? "light" : "light dark"}}body{margin:0}@media screen{body{background:var(--gp-page)}}</style>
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
  await replaceFolder(folder, async (draft) => {
    const packages = new Set<string>();
    const { warnings } = await build({
      stdin: { contents: code, resolveDir: from, loader: "jsx" },
      absWorkingDir: from,
      outdir: draft,
      entryNames: "page",
      bundle: true,
      splitting: true,
      minify: true,
      format: "esm",
      jsx: "automatic",
      define: {
        "process.env.NODE_ENV": '"production"',
        // Pages that other bundlers built count on these.
        "process.env": "{}",
        "import.meta.env": '{"MODE":"production","PROD":true,"DEV":false}',
        global: "globalThis",
      },
      loader: Object.fromEntries(ASSET_TYPES.map((type) => [`.${type}`, "file"])),
      logLevel: "silent",
      logOverride: { [UNBUNDLED]: "warning" },
      plugins: [oneCopy(SINGLE, from, OWN_FOLDER, packages), viteImports()],
    }).catch((cause: BuildFailure) => {
      throw codeFault(cause, "Correct the report's code");
    });
    const own = warnings.filter(
      ({ id, location }) => id === UNBUNDLED && !/^\.\.|node_modules/.test(location?.file ?? ".."),
    );
    printWarnings(
      own.map(
        (warning) =>
          `${faultOf(warning).place}: the page will lack what this imports. Start the path with "./" or, if it loads translations, run gp migrate.`,
      ),
    );
    // SeaSketch's cards name light colours of their own.
    writeFileSync(join(draft, "index.html"), page(title, packages.has("@gp/react/compat")));
  });
}
