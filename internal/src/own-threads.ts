/** Threads that a project's code starts from files of its own, which a bundle would leave behind. */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { dirname, extname, relative } from "node:path";
import type { Plugin, PluginBuild } from "esbuild";

/** `new Worker("./file")` or `new Worker(new URL("./file", base)`, as esbuild prints them. */
const START = /(new [\w.]*Worker\(\s*)(?:"(\.[^"]+)"|new URL\(\s*"(\.[^"]+)",[^()]+\))/g;

/** Bundles each such file beside the code that starts it. */
export class OwnThreads {
  /** The files that went into them, from the project's folder. */
  readonly inputs = new Set<string>();
  readonly #begun = new Set<string>();

  constructor(private readonly project: string) {}

  /** `code` is the JavaScript of the file at `path`. The result starts the bundled threads. */
  async link(build: PluginBuild, code: string, path: string): Promise<string> {
    let linked = code;
    for (const [call, start, plain, inUrl] of code.matchAll(START)) {
      const where = { kind: "import-statement", resolveDir: dirname(path) } as const;
      const found = await build.resolve(plain ?? inUrl, where);
      if (found.errors.length > 0) continue;
      const file = JSON.stringify(`./${await this.#bundle(build, found.path)}.mjs`);
      // The threads package takes only a path, from the file that calls it.
      const target = /["']threads["']/.test(code) ? file : `new URL(${file}, import.meta.url)`;
      linked = linked.replace(call, () => start + target);
    }
    return linked;
  }

  /** For a bundle that has no other reason to rewrite the project's files. */
  plugin(): Plugin {
    return {
      name: "own-threads",
      setup: (build) =>
        build.onLoad({ filter: /\.m?[jt]s$/ }, async ({ path }) => {
          const source = /node_modules|[\\/]dist[\\/]/.test(path) ? "" : readFileSync(path, "utf8");
          if (!source.includes("Worker(")) return undefined;
          const loader = extname(path).endsWith("ts") ? "ts" : "js";
          const { code } = await build.esbuild.transform(source, { loader, sourcefile: path });
          return { contents: await this.link(build, code, path) };
        }),
    };
  }

  async #bundle(build: PluginBuild, path: string): Promise<string> {
    const id = createHash("sha256").update(relative(this.project, path)).digest("hex");
    const name = `thread-${id.slice(0, 12)}`;
    if (this.#begun.has(name)) return name;
    this.#begun.add(name);
    const { metafile } = await build.esbuild.build({
      ...build.initialOptions,
      stdin: undefined,
      entryPoints: [path],
      entryNames: name,
      splitting: false,
      metafile: true,
    });
    for (const input of Object.keys(metafile.inputs)) this.inputs.add(input);
    return name;
  }
}
