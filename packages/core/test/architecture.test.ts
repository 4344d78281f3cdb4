import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { expect, it } from "vitest";
import { ROOT } from "./support/files.js";

/** From the bottom up. A folder imports only from its own row and those before it. */
const ROWS = [
  ["base"],
  ["geometry", "io"],
  ["raster", "vector", "sketch"],
  ["metrics", "preprocess", "suitability"],
  ["config"],
  ["analysis"],
  ["project"],
  ["service"],
  ["index.ts", "node", "compat", "geoblaze", "present", "testing", "internal"],
];

const SOURCE = join(ROOT, "packages/core/src");
const modules = readdirSync(SOURCE, { recursive: true })
  .map((path) => path.replaceAll(sep, "/"))
  .filter((path) => path.endsWith(".ts") && !path.endsWith(".d.ts"))
  .map((path) => {
    const code = readFileSync(join(SOURCE, path), "utf8").replace(
      /\/\*.*?\*\/|(?<!:)\/\/[^\n]*/gs,
      "",
    );
    const local = (pattern) =>
      [...code.matchAll(pattern)].map(([, target]) =>
        posix.join(dirname(path), target).replace(/\.js$/, ".ts"),
      );
    return {
      path,
      code,
      imports: local(/(?:from |import\()"(\.[^"]*\.js)"/g),
      valueImports: local(/(?:^(?:import|export) (?!type )[^;]*?from |import\()"(\.[^"]*\.js)"/gm),
    };
  });
const folderOf = (path) => path.split("/")[0];
const rowOf = (path) => ROWS.findIndex((row) => row.includes(folderOf(path)));

function findCycle(edges: Map<string, string[]>) {
  const cleared = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) return [...trail, node];
    if (cleared.has(node)) return undefined;
    const cycle = (edges.get(node) ?? []).reduce(
      (found, next) => found ?? visit(next, [...trail, node]),
      undefined,
    );
    cleared.add(node);
    return cycle;
  };
  return [...edges.keys()].reduce((found, node) => found ?? visit(node, []), undefined);
}

it("imports only from the same row or below", () => {
  expect(modules.length).toBeGreaterThan(50);
  expect(modules.filter(({ path }) => rowOf(path) < 0).map(({ path }) => path)).toEqual([]);
  expect(
    modules.flatMap(({ path, imports }) =>
      imports
        .filter((target) => rowOf(target) > rowOf(path))
        .map((target) => `${path} → ${target}`),
    ),
  ).toEqual([]);
});

it("has no cycles between folders or between files", () => {
  const folders = new Map();
  for (const { path, imports } of modules) {
    const from = folderOf(path);
    folders.set(from, [
      ...(folders.get(from) ?? []),
      ...imports.map(folderOf).filter((to) => to !== from),
    ]);
  }
  expect(findCycle(folders)).toBeUndefined();
  expect(
    findCycle(new Map(modules.map(({ path, valueImports }) => [path, valueImports]))),
  ).toBeUndefined();
});

it("is pure outside node/ and testing/", () => {
  const impure = /"node:|\bprocess\.|\bconsole\.|\bBuffer\b|^(export )?let /m;
  const pure = modules.filter(({ path }) => !["node", "testing"].includes(folderOf(path)));
  expect(pure.filter(({ code }) => impure.test(code)).map(({ path }) => path)).toEqual([]);
});
