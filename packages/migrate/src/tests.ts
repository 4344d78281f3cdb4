/** Tests run in Vitest, which SeaSketch's command used to configure. */
import type { Node } from "@babel/types";
import type { Draft } from "./draft.js";
import { UPSTREAM } from "./entries.js";
import { editJson, readJson } from "./json.js";
import type { Source } from "./source.js";

const STEP = "tests";

const CONFIG = `import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { globals: true, passWithNoTests: true, globalSetup: "./vitest.setup.mjs" },
});
`;

const SETUP = `import { serveProjectData } from "@gp/core/testing";

/** Serves data/dist to the tests. */
export default async function setup() {
  const server = await serveProjectData({ port: 0 });
  process.env.GP_DATA_URL ??= server.url;
  return () => server.close();
}
`;

function functionAround(source: Source, node: Node): Node | undefined {
  const parent = source.parents.get(node);
  return parent && ("async" in parent ? parent : functionAround(source, parent));
}

/** Says whether the file needs a browser's globals. */
export function moveTest(source: Source): boolean {
  if (!/\.(test|spec)\.\w+$/.test(source.file)) return false;
  for (const call of source.all("CallExpression")) {
    const name = source.textOf(call.callee);
    if (name.startsWith("jest.")) source.note(call, "Tests now run in Vitest. Use vi for jest.");
    // Inside a test the helper runs at once, and its failure must reach that test.
    const owner = functionAround(source, call);
    const test = owner && source.parents.get(owner);
    const isInTest =
      test?.type === "CallExpression" && /^(test|it)\b/.test(source.textOf(test.callee));
    const isLoose = source.parents.get(call)?.type === "ExpressionStatement";
    if (!owner || !isInTest || !isLoose || !/^polygon(Preprocessor)?SmokeTest$/.test(name))
      continue;
    if (!Object(owner).async) source.insert(owner.start, "async ", STEP);
    source.insert(call.start, "await ", STEP);
  }
  const renders = source.references.some(({ literal }) =>
    /^(@testing-library\/|react-dom)/.test(literal.value),
  );
  if (renders && !/@(vitest|jest)-environment/.test(source.text))
    source.insert(Number(source.text.startsWith("\ufeff")), "// @vitest-environment jsdom\n", STEP);
  return renders;
}

export function configureTests(draft: Draft, files: readonly string[]): void {
  const own = files.find((file) => /^vitest\.config\./.test(file));
  if (!files.includes("vitest.setup.mjs")) draft.write("vitest.setup.mjs", SETUP, STEP);
  if (!own) draft.write("vitest.config.mjs", CONFIG, STEP);
  else if (!draft.read(own)?.includes("vitest.setup.mjs"))
    draft.note(own, "test:", 'Add globals: true and globalSetup: "./vitest.setup.mjs" to test.');
}

interface TsConfig {
  compilerOptions?: { typeRoots?: string[]; types?: string[]; skipLibCheck?: boolean };
}

/** Types no longer come from inside upstream's package, nor the tests' globals from Jest's. */
export function configureTypes(draft: Draft): void {
  const options = readJson<TsConfig>(draft, "tsconfig.json")?.compilerOptions;
  if (!options) return;
  const { typeRoots = [], types = ["node"] } = options;
  const roots = typeRoots.filter((root) => !root.includes(UPSTREAM));
  const isDefault = roots.every((root) => /^(\.\/)?node_modules\/@types\/?$/.test(root));
  const wanted = new Set([
    ...types.filter((one) => one !== "jest"),
    "vitest/globals",
    "vite/client",
  ]);
  const changed = Object.entries({
    typeRoots: isDefault ? undefined : roots,
    types: [...wanted],
    skipLibCheck: options.skipLibCheck ?? true,
  }).filter(([key, value]) => String(value) !== String(Object(options)[key]));
  editJson(
    draft,
    "tsconfig.json",
    changed.map(([key, value]) => [["compilerOptions", key], value]),
    "types",
  );
}
