// How each library is built: as ES modules and as CommonJS, with types for both.
import {
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import type { Options } from "tsup";

export interface Library extends Options {
  entry: Record<string, string>;
  /** Files that are not entry points, such as a thread's or a stylesheet. */
  others?: Record<string, string>;
  /** Dependencies that CommonJS cannot load. They are copied into that build, with their licences. */
  esmOnly?: string[];
  /** For the ES modules alone. The dependencies that they copy in also get their licences. */
  esm?: Pick<Options, "esbuildPlugins"> & { noExternal?: string[] };
}

/** The folders of some packages and of all that they depend on, as pnpm lays them out. */
function withDependencies(
  names: readonly string[],
  modules: string,
  found = new Map<string, string>(),
): Map<string, string> {
  for (const name of names.filter((one) => !found.has(one) && existsSync(join(modules, one)))) {
    const folder = realpathSync(join(modules, name));
    found.set(name, folder);
    const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    withDependencies(Object.keys(dependencies), folder.slice(0, -name.length), found);
  }
  return found;
}

function writeLicences(names: readonly string[]): void {
  const notices = [...withDependencies(names, "node_modules")].map(([name, folder]) => {
    const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
    const { license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return `# ${name}\n\n${file ? readFileSync(join(folder, file), "utf8") : license}`;
  });
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n\n"));
}

export function library({ entry, others, esmOnly = [], esm, ...options }: Library): Options[] {
  // A quick build keeps the types of the last full one, for the editor.
  const isQuick = process.env.GP_BUILD === "quick";
  for (const file of existsSync("dist") ? readdirSync("dist") : [])
    if (!isQuick || !/\.d\.c?ts$/.test(file)) rmSync(join("dist", file), { recursive: true });
  const copied = [...new Set([...esmOnly, ...(esm?.noExternal ?? [])])];
  const common: Options = { target: "node20", removeNodeProtocol: false, ...options };
  const modules: Options = {
    ...common,
    entry: { ...entry, ...others },
    format: "esm",
    sourcemap: true,
    ...esm,
  };
  if (isQuick) return [modules];
  return [
    modules,
    {
      ...common,
      entry,
      format: "cjs",
      shims: true,
      noExternal: esmOnly,
      onSuccess: async () => (copied.length > 0 ? writeLicences(copied) : undefined),
    },
    {
      entry,
      format: ["esm", "cjs"],
      dts: { only: true, compilerOptions: { stripInternal: true } },
    },
  ];
}
