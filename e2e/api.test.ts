// The public API, as the files in api/. After a deliberate change, npm run api writes them again.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { createProgram } from "../packages/cli/dist/main.js";
import { ROOT } from "../packages/core/test/support/files.js";
import { entriesOf, LIBRARIES, PACKAGES } from "./support/packages.js";

const printer = ts.createPrinter({ removeComments: true });
const parse = (path) =>
  ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest);

it.each(LIBRARIES)("of $name is as reported", async (library) => {
  const entries = entriesOf(library).filter(({ id }) => !id.endsWith("/internal"));
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, types: [], noLib: true },
  );
  const checker = program.getTypeChecker();
  const lists = entries.map(({ id, types }) => {
    const names = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(types)))
      .map(({ name }) => name);
    return `# ${id}\n\n${names.sort().join("\n")}`;
  });
  // The build keeps only the declarations that an export leads to.
  const declarations = readdirSync(join(library.folder, "dist"))
    .filter((name) => name.endsWith(".d.ts") && name !== "internal.d.ts")
    .map((name) => parse(join(library.folder, "dist", name)))
    .flatMap((file) =>
      file.statements
        .filter((node) => !ts.isImportDeclaration(node) && !ts.isExportDeclaration(node))
        .map((node) =>
          printer
            .printNode(ts.EmitHint.Unspecified, node, file)
            .replace(/^declare |\$\d+\b/g, "")
            .replaceAll("    ", "  "),
        ),
    );
  const report = [...lists, "# Declarations", ...[...new Set(declarations)].sort()].join("\n\n");
  await expect(`${report}\n`).toMatchFileSnapshot(join(ROOT, `api/${library.name}.txt`));
});

it("of the command line is as reported", async () => {
  const commands = createProgram().commands.map((command) =>
    [
      [
        `gp ${[command.name(), ...command.aliases()].join(" | ")}`,
        ...command.registeredArguments.map((one) =>
          one.required ? `<${one.name()}>` : `[${one.name()}]`,
        ),
      ].join(" "),
      ...command.options.map(
        ({ flags, argChoices }) => `  ${flags}${argChoices ? `: ${argChoices.join(", ")}` : ""}`,
      ),
    ].join("\n"),
  );
  await expect(`${commands.join("\n\n")}\n`).toMatchFileSnapshot(join(ROOT, "api/cli.txt"));
});

it("gives an install from git every dependency of the packages, and each package the licence", () => {
  const needed = PACKAGES.flatMap(({ manifest }) => Object.entries(manifest.dependencies)).filter(
    ([name]) => !name.startsWith("@gp/"),
  );
  const root = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));
  expect(Object.entries(root.dependencies).map(String).sort()).toEqual(
    [...new Set(needed.map(String))].sort(),
  );
  for (const { folder } of PACKAGES)
    expect(readFileSync(join(folder, "LICENSE"), "utf8")).toBe(
      readFileSync(join(ROOT, "LICENSE"), "utf8"),
    );
});
