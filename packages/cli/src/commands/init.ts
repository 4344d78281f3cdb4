import { basename, resolve } from "node:path";
import { type ImportOptions, importData, type ReadOptions } from "@gp/data";
import { type Command, Option } from "commander";
import { withScratch } from "gp-internal/files";
import { printWarnings, say } from "../output/status.js";
import { addFiles, checkFree, isTaken } from "../scaffold/add-files.js";
import { newProject } from "../scaffold/new-project.js";
import { runImport } from "./data-import.js";
import { addReadOptions } from "./options.js";
import { ask, canPrompt } from "./prompts.js";

interface Flags extends ReadOptions {
  project?: string;
  title?: string;
  boundary?: string;
  example?: string;
}

/** A folder may well have these already, and its own are kept. */
const OPTIONAL = [
  "package.json",
  "README.md",
  ".gitignore",
  "tsconfig.json",
  ".vscode/settings.json",
];
const REMEDY = "Choose another folder";

async function init(argument: string | undefined, flags: Flags, command: Command): Promise<void> {
  const given =
    argument ??
    flags.project ??
    (canPrompt()
      ? await ask("Folder", "reports")
      : command.error("give a folder, such as gp init reports"));
  const folder = resolve(given);
  checkFree(folder, ["project/datasources.json"], REMEDY);
  const isAsking = canPrompt() && !flags.example;
  const title = flags.title ?? (isAsking ? await ask("Title", basename(folder)) : basename(folder));
  const file =
    flags.boundary ??
    (isAsking ? await ask("A file with the planning area, or nothing for the whole world") : "");
  const importAs = (id: string, draft: string): Promise<void> =>
    runImport<ImportOptions>({ ...flags, id, geography: true }, (options) =>
      importData(draft, file, options),
    );
  const recipe = {
    folder,
    title,
    example: flags.example,
    boundary: file ? { file, importAs } : undefined,
  };
  const files = await withScratch((scratch) => newProject(recipe, scratch));

  const kept = OPTIONAL.filter((path) => isTaken(folder, path));
  for (const path of kept) {
    if (path !== "README.md") files.set(`${path}.gp-new`, files.get(path) as Uint8Array);
    files.delete(path);
  }
  await addFiles(folder, files, REMEDY);
  printWarnings(
    kept
      .filter((path) => files.has(`${path}.gp-new`))
      .map((path) => `Your ${path} is unchanged. Merge ${path}.gp-new into it.`),
  );
  say(`Made a project in ${given}. There, run npm install, and then npm run dev.`);
}

export function addInit(program: Command): void {
  const command = program
    .command("init")
    .description("make a project that runs at once")
    .argument("[dir]", "where; none of its files is replaced")
    .addOption(new Option("--project <dir>").hideHelp())
    .option("--title <text>", "default: the folder's name")
    .option("--boundary <file>", "the planning area, in any vector format (default: the world)")
    .addOption(
      new Option("--example <name>", "start from an example")
        .choices(["fiji"])
        .conflicts("boundary"),
    );
  addReadOptions(command).action(init);
}
