/** What every bundle of a project's code has in common. */
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { GpError } from "@gp/core";
import type { BuildFailure, Message, Plugin } from "esbuild";

/** Lets CommonJS code that is bundled into an ES module use `require`. */
export const REQUIRE_BANNER =
  'import { createRequire as gpRequire } from "node:module"; const require = gpRequire(import.meta.url);';

/** A fault in a project's code. */
export type Fault = { text: string; place?: string };

export function faultOf({ text, location }: Pick<Message, "text" | "location">): Fault {
  const isPlaced = location && location.file !== "<stdin>";
  return {
    text: text.replace(
      /^No matching export in "(?:.*node_modules\/)?(.*)" for import (".*")$/,
      "$2 is not exported by $1",
    ),
    place: isPlaced ? `${location.file}, line ${location.line}` : undefined,
  };
}

/** A line for each fault, with all the places that have it. */
export function faultsError(faults: readonly Fault[], remedy: string, cause?: unknown): GpError {
  const lines = [...new Set(faults.map(({ text }) => text))].map((text) => {
    const places = faults.flatMap((one) => (one.text === text && one.place) || []);
    const where = [...new Set(places)].join("; ");
    return `${where && `${where}: `}${text.replace(/\.$/, "")}.`;
  });
  const isUnmoved = lines.some((line) => line.includes("@seasketch/geoprocessing"));
  const parts = [...lines, isUnmoved ? "Run gp migrate." : `${remedy}.`];
  return new GpError("INVALID_CONFIG", parts.join(lines.length > 1 ? "\n  " : " "), { cause });
}

export function codeFault(cause: BuildFailure, remedy: string): GpError {
  return faultsError(cause.errors?.map(faultOf) ?? [{ text: cause.message }], remedy, cause);
}

export function missingSource(project: string, source: string): GpError {
  return new GpError(
    "FILE_NOT_FOUND",
    `The function file ${relative(project, source)} does not exist. Correct the list of functions.`,
  );
}

/** The code of a module whose default export lists the modules of some function files. */
export function listingOf(project: string, sources: readonly string[]): string {
  const missing = sources.find((source) => !existsSync(source));
  if (missing) throw missingSource(project, missing);
  const imports = sources.map((source, i) => `import * as m${i} from ${JSON.stringify(source)};`);
  return `${imports.join("\n")}\nexport default [${sources.map((_, i) => `m${i}`)}];`;
}

/** One copy of each package that matches: the project's, or else the one that gp has. `found` collects their names. */
export function oneCopy(
  filter: RegExp,
  project: string,
  ownFolder: string,
  found?: Set<string>,
): Plugin {
  return {
    name: "one-copy",
    setup(build) {
      build.onResolve({ filter }, async ({ path, kind, pluginData }) => {
        if (pluginData) return undefined;
        found?.add(path);
        // A package can have one build for import and another for require, which would be two copies.
        const options = {
          kind: kind === "require-call" ? "import-statement" : kind,
          pluginData: true,
        } as const;
        const own = await build.resolve(path, { ...options, resolveDir: project });
        return own.errors.length === 0
          ? own
          : build.resolve(path, { ...options, resolveDir: ownFolder });
      });
    },
  };
}
