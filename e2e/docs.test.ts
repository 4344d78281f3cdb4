// Compiles every code sample in the docs, and runs each that is not marked no-run.
import { execFile } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import ts from "typescript";
import { expect, it } from "vitest";
import { FIJI, ROOT, scratchFolder, writeAt } from "../packages/core/test/support/files.js";
import { blocksOf } from "./support/markdown.js";
import { PACKAGES } from "./support/packages.js";

const PAGES = [
  "CONTRIBUTING.md",
  "README.md",
  ...readdirSync(join(ROOT, "docs")).flatMap((name) =>
    name.endsWith(".md") ? `docs/${name}` : [],
  ),
  ...PACKAGES.map(({ name }) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, "examples")).map((name) => `examples/${name}/README.md`),
];
const OPTIONS = {
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  typeRoots: [join(ROOT, "node_modules/@types")],
  types: ["node"],
  strict: true,
  skipLibCheck: true,
};

const folder = scratchFolder().path("samples");
const values = readFileSync(new URL("support/sample-values.ts", import.meta.url), "utf8");
const given = [...values.matchAll(/^export const (\w+)/gm)].map(([, name]) => name);
writeAt(join(folder, "values.ts"), values);
writeAt(join(folder, "package.json"), { type: "module" });
symlinkSync(join(ROOT, "e2e/node_modules"), join(folder, "node_modules"), "junction");
cpSync(FIJI, join(folder, "examples/fiji"), {
  recursive: true,
  filter: (path) => !/node_modules$|\.gp$|derived$/.test(path),
});

cpSync(join(ROOT, "examples/tutorial"), join(folder, "examples/tutorial"), { recursive: true });

const samples = PAGES.flatMap(blocksOf)
  .filter(({ language }) => /^(tsx?|js)$/.test(language))
  .map(({ code, place, flags }, i) => {
    const isOwn = (name) =>
      new RegExp(`const (\\{[^}]*\\b${name}\\b[^}]*\\}|${name}) =`).test(code);
    const used = given.filter((name) => new RegExp(`\\b${name}\\b`).test(code) && !isOwn(name));
    const file = writeAt(
      join(folder, `sample-${i}.tsx`),
      `import { ${used} } from "./values.js"; ${code}`,
    );
    // A sample that names a host or opens a port must not be run.
    expect(flags.includes("no-run") || !/https?:\/\/|\.listen\(/.test(code), place).toBe(true);
    return { place, file, runs: !flags.includes("no-run") };
  });
const program = ts.createProgram(
  samples.map(({ file }) => file),
  OPTIONS,
);
program.emit();

it("has samples that compile", () => {
  expect(samples.length).toBeGreaterThan(25);
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
    const place = samples.find((sample) => sample.file === file?.fileName)?.place ?? file?.fileName;
    return `${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
  });
  expect(faults).toEqual([]);
});

it.concurrent.each(samples.filter(({ runs }) => runs))("runs $place", async ({ file }) => {
  const script = file.replace(/tsx$/, "js");
  // A stylesheet is for a bundler to load.
  writeAt(script, readFileSync(script, "utf8").replace(/^import ".*\.css";$/m, ""));
  expect((await promisify(execFile)(process.execPath, [script], { cwd: folder })).stderr).toBe("");
});

it("has JSON that parses, and links that lead somewhere", () => {
  for (const { language, code, place } of PAGES.flatMap(blocksOf))
    if (language === "json") expect(() => JSON.parse(code), place).not.toThrow();
  const anchorsOf = (path) =>
    [...readFileSync(path, "utf8").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const broken = PAGES.flatMap((page) =>
    [
      ...readFileSync(join(ROOT, page), "utf8").matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g),
    ].flatMap(([link, path, anchor]) => {
      const target = path ? join(ROOT, dirname(page), path) : join(ROOT, page);
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  expect(broken).toEqual([]);
  const readme = readFileSync(join(ROOT, "README.md"), "utf8");
  expect(PAGES.filter((page) => page.startsWith("docs/") && !readme.includes(`(${page})`))).toEqual(
    [],
  );
});
