import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { ROOT } from "../../core/test/support/files.js";
import { ENTRIES, nameIn } from "../src/entries.js";

const SOURCES = {
  "@gp/core/compat": "packages/core/src/compat/index.ts",
  "@gp/core/testing": "packages/core/src/testing/index.ts",
  "@gp/react/compat": "packages/react/src/compat/index.tsx",
};

const program = ts.createProgram(
  Object.values(SOURCES).map((path) => join(ROOT, path)),
  { module: ts.ModuleKind.NodeNext, jsx: ts.JsxEmit.ReactJSX, types: [], noLib: true },
);

function exportsOf(path) {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(join(ROOT, SOURCES[path])));
  return new Set(checker.getExportsOfModule(module).map(({ name }) => name));
}

it("covers all six of SeaSketch's entries", () => {
  expect(ENTRIES.flatMap(({ from }) => from).sort()).toEqual([
    "",
    "/client-core",
    "/client-ui",
    "/dataproviders",
    "/scripts/testing",
    "/storybook",
  ]);
});

it.each(ENTRIES)(
  "has each of SeaSketch's names in $path or in the table, and not both",
  (entry) => {
    const offered = exportsOf(entry.path);
    const isOffered = (name) => [6, 7].every((major) => offered.has(nameIn(entry, name, major)));
    expect(entry.names.size).toBeGreaterThan(20);
    expect([...entry.names].filter((name) => isOffered(name) === entry.replaced.has(name))).toEqual(
      [],
    );
  },
);

it("has every row of the tables in the manual", () => {
  const code = (names) => names.map((name) => `\`${name}\``).join(", ");
  const renamed = ENTRIES.flatMap((entry) =>
    [...entry.renamed].map(([name, own]) => `| \`${name}\` | \`${own}\` | \`${entry.path}\` |`),
  );
  const replaced = ENTRIES.flatMap(({ replaced }) =>
    [...new Set(replaced.values())].map(
      (use) =>
        `| ${code([...replaced.keys()].filter((name) => replaced.get(name) === use))} | ${use} |`,
    ),
  );
  const page = readFileSync(join(ROOT, "docs/seasketch-names.md"), "utf8").replace(/ +/g, " ");
  expect([...renamed, ...replaced].filter((row) => !page.includes(row))).toEqual([]);
});
