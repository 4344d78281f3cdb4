/** npm's lock file: the versions that a project has been getting. */
import type { Draft } from "./draft.js";
import { readJson } from "./json.js";

const FILE = "package-lock.json";

export const LISTS = [
  "dependencies",
  "devDependencies",
  "peerDependencies",
  "optionalDependencies",
] as const;

export type Dependent = Partial<Record<(typeof LISTS)[number], Record<string, string>>>;

type Installed = Record<string, (Dependent & { version?: string; link?: boolean }) | undefined>;

export class Lock {
  readonly #json: { packages?: Installed; dependencies?: Installed } | undefined;

  constructor(private readonly draft: Draft) {
    this.#json = readJson(draft, FILE);
  }

  /** From the version that the project's own imports get. */
  rangeOf(name: string): string | undefined {
    const { version } =
      this.#json?.packages?.[`node_modules/${name}`] ??
      this.#json?.dependencies?.[name] ??
      readJson<{ version?: string }>(this.draft, `node_modules/${name}/package.json`) ??
      {};
    return version && /^\d/.test(version) ? `^${version}` : undefined;
  }

  /**
   * Keeps what `manifest` still needs, but for the packages that are `replaced`. npm would otherwise
   * hold React back, for the sake of tools that came with SeaSketch and are about to go.
   */
  prune(manifest: Dependent, replaced: readonly string[]): void {
    const { packages, dependencies: _forNpm6, ...rest } = this.#json ?? {};
    if (!packages) return;
    const isGone = new Set(replaced.map((name) => `node_modules/${name}`));
    const find = (name: string, from: string): string | undefined => {
      const path = `${from && `${from}/`}node_modules/${name}`;
      if (packages[path]) return isGone.has(path) ? undefined : path;
      return from
        ? find(name, from.slice(0, Math.max(0, from.lastIndexOf("/node_modules/"))))
        : undefined;
    };
    const kept = new Set(
      Object.keys(packages).filter(
        (path) => !path.includes("node_modules") || packages[path]?.link,
      ),
    );
    for (const path of kept.add("")) {
      const dependent = path ? packages[path] : manifest;
      for (const name of LISTS.flatMap((list) => Object.keys(dependent?.[list] ?? {})))
        kept.add(find(name, path) ?? "");
    }
    const left = Object.entries(packages).filter(([path]) => kept.has(path));
    const lists = Object.fromEntries(LISTS.map((list) => [list, manifest[list]]));
    const pruned = {
      ...rest,
      packages: { ...Object.fromEntries(left), "": { ...packages[""], ...lists } },
    };
    const text = this.draft.read(FILE) ?? "";
    const json = `${JSON.stringify(pruned, null, /^[ \t]+/m.exec(text)?.[0] ?? 2)}\n`;
    this.draft.write(
      FILE,
      text.includes("\r\n") ? json.replaceAll("\n", "\r\n") : json,
      "packages",
    );
  }
}
