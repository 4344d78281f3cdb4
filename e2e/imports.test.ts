// How the source's files and packages may depend on each other.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { ROOT } from "../packages/core/test/support/files.js";
import { PACKAGES } from "./support/packages.js";

const withoutEnding = (path) => path.replace(/\.(tsx?|js)$/, "");

/** Each file with all that it names: values, types, re-exports and imports on demand. */
function importsUnder(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => {
      const path = join(folder, name);
      const { importedFiles } = ts.preProcessFile(readFileSync(path, "utf8"));
      return { path, names: importedFiles.map(({ fileName }) => fileName) };
    });
}

function circlesIn(files) {
  const edges = new Map(
    files.map(({ path, names }) => [
      withoutEnding(path),
      names
        .filter((name) => name.startsWith("."))
        .map((name) => withoutEnding(resolve(dirname(path), name))),
    ]),
  );
  const [cleared, circles] = [new Set(), []];
  const visit = (node, trail) => {
    if (trail.includes(node))
      circles.push([...trail.slice(trail.indexOf(node)), node].join(" → ").replaceAll(ROOT, ""));
    else if (!cleared.has(node)) {
      for (const next of edges.get(node) ?? []) visit(next, [...trail, node]);
      cleared.add(node);
    }
  };
  for (const node of edges.keys()) visit(node, []);
  return circles;
}

it("finds a circle where there is one", () => {
  const files = [
    { path: "/a.ts", names: ["./b.js"] },
    { path: "/b.tsx", names: ["react", "./a.js"] },
  ];
  expect(circlesIn(files)).toHaveLength(1);
});

it.each([...PACKAGES, { name: "internal", folder: join(ROOT, "internal") }])(
  "has no circle of imports in $name, type imports included",
  ({ folder }) => {
    const files = importsUnder(join(folder, "src"));
    expect(files.length).toBeGreaterThan(2);
    expect(circlesIn(files)).toEqual([]);
  },
);

it.each(PACKAGES.filter(({ name }) => name !== "cli"))(
  "lets $name depend on no sibling but core",
  ({ manifest }) => {
    expect(
      Object.keys(manifest.dependencies).filter((name) => /^@gp\/(?!core$)/.test(name)),
    ).toEqual([]);
  },
);
