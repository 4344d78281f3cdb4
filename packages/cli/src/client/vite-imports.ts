/** Two of Vite's ways to import files, which reports use: `import.meta.glob`, and an asset's `new URL`. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, extname, resolve, sep } from "node:path";
import type { Loader, Plugin } from "esbuild";

export const ASSET_TYPES = ["png", "jpg", "jpeg", "gif", "svg", "webp", "woff", "woff2"];

const GLOB = /import\.meta\.glob\(\s*["`](\.[^"`]+)["`]\s*(?:,\s*(\{[^{}]*\})\s*)?\)/g;
const ASSET = /new URL\(\s*["`](\.[^"`]+)["`],\s*import\.meta\.url\s*\)/g;
const WILDCARDS: Record<string, string> = {
  "**/": "(.*/)?",
  "*": "[^/]*",
  "{": "(",
  ",": "|",
  "}": ")",
};

function matchesOf(pattern: string, folder: string): string[] {
  const base = pattern.replace(/[^/]*([*{].*)?$/, "");
  const source = pattern.replace(/\*\*\/|[^\w/]/g, (part) => WILDCARDS[part] ?? `\\${part}`);
  const root = resolve(folder, base);
  return (existsSync(root) ? readdirSync(root, { recursive: true, encoding: "utf8" }) : [])
    .map((path) => base + path.replaceAll(sep, "/"))
    .filter((path) => new RegExp(`^${source}$`).test(path))
    .sort();
}

function expand(code: string, folder: string): string {
  const imports: string[] = [];
  const imported = (path: string): string => {
    imports.push(`import * as viteImport${imports.length} from ${JSON.stringify(path)};`);
    return `viteImport${imports.length - 1}`;
  };
  const glob = (_call: string, pattern: string, options = ""): string => {
    const suffix = /(query|as): "\??raw"/.test(options) ? "?raw" : "";
    const name = /import: "(\w+)"/.exec(options)?.[1] ?? (/as: "raw"/.test(options) && "default");
    const pick = name ? `.${name}` : "";
    const entries = matchesOf(pattern, folder).map((path) => {
      const later = `() => import(${JSON.stringify(path + suffix)}).then((all) => all${pick})`;
      const value = /eager: true/.test(options) ? imported(path + suffix) + pick : later;
      return `${JSON.stringify(path)}: ${value}`;
    });
    return `({ ${entries} })`;
  };
  const asset = (call: string, path: string): string =>
    ASSET_TYPES.includes(extname(path).slice(1)) && existsSync(resolve(folder, path))
      ? `new URL(${imported(path)}.default, import.meta.url)`
      : call;
  return `${code.replace(GLOB, glob).replace(ASSET, asset)}\n${imports.join("\n")}`;
}

export function viteImports(): Plugin {
  return {
    name: "vite-imports",
    setup(build) {
      build.onLoad({ filter: /./, namespace: "file" }, async ({ path, suffix }) => {
        if (suffix === "?raw") return { contents: readFileSync(path), loader: "text" };
        if (!/\.[jt]sx?$/.test(path) || path.includes("node_modules")) return undefined;
        const source = readFileSync(path, "utf8");
        if (!/import\.meta\.(glob|url)/.test(source)) return undefined;
        // Without types and comments, and with one kind of quote, the calls are simple to find.
        const loader = extname(path).slice(1) as Loader;
        const options = { loader, jsx: "automatic", sourcefile: path } as const;
        const contents = expand(
          (await build.esbuild.transform(source, options)).code,
          dirname(path),
        );
        if (!contents.includes("import.meta.glob(")) return { contents };
        const line = source.slice(0, source.indexOf("import.meta.glob")).split("\n").length;
        const text = 'import.meta.glob needs one pattern in quotes, which starts with "."';
        return { errors: [{ text, location: { file: path, line } }] };
      });
    },
  };
}
