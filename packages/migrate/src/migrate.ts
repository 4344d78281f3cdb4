import { spawnSync } from "node:child_process";
import { GpError } from "@gp/core";
import { messageOf } from "@gp/core/internal";
import { loadProject } from "@gp/core/node";
import own from "../package.json" with { type: "json" };
import { type Change, Draft, type Note } from "./draft.js";
import { UPSTREAM } from "./entries.js";
import { moveImports } from "./imports.js";
import { readJson } from "./json.js";
import { type Manifest, moveManifest, type Needs, packageOf, upstreamMajor } from "./manifest.js";
import { Source } from "./source.js";
import { configureStorybook, rewriteExampleStories } from "./stories.js";
import { configureTests, configureTypes, moveTest } from "./tests.js";
import { keepBaseTranslations, replaceTranslator } from "./translator.js";

export interface MigrateOptions {
  /** Works out the changes, and writes none. Default false. */
  dryRun?: boolean;
  /** Goes ahead though git has uncommitted changes in the folder. Default false. */
  force?: boolean;
  /** Where gp's packages come from. Default: the registry, at this version. */
  packages?: {
    ranges: Record<string, string>;
    /** Files that the ranges name, by path from the project's folder. Not called in a dry run. */
    files?(): Promise<Iterable<[path: string, content: string | Uint8Array]>>;
  };
}

export interface Migration {
  /** Empty if the project has moved already. */
  changes: Change[];
  notes: Note[];
}

const REGISTRY: NonNullable<MigrateOptions["packages"]> = {
  ranges: Object.fromEntries(
    ["cli", "core", "react"].map((name) => [`@gp/${name}`, `^${own.version}`]),
  ),
};

const CODE = /\.[cm]?[jt]sx?$/;
const TOOLING = /^(?!src\/|project\/)|^src\/i18n\/bin\/|[.-](test|spec|stories)\.\w+$/;

function checkCommitted(folder: string): void {
  const options = { cwd: folder, encoding: "utf8" } as const;
  // Outside a repository, git fails and lists nothing.
  const changed = spawnSync("git", ["status", "--short", "--", "."], options).stdout?.trimEnd();
  if (!changed) return;
  const [first, ...others] = changed.split("\n");
  throw new GpError(
    "INVALID_ARGUMENT",
    `${first.slice(3)}${others.length > 0 ? ` and ${others.length} more have` : " has"} uncommitted changes, which the move would mix with its own. Commit them, or force it.`,
  );
}

function parseFile(draft: Draft, file: string): Source | undefined {
  const text = draft.read(file) ?? "";
  try {
    return new Source(file, text);
  } catch (error) {
    const advice = `This file could not be read (${messageOf(error)}). Correct it, and migrate again.`;
    if (text.includes(UPSTREAM)) draft.note(file, Object(error).loc?.line ?? 1, advice);
    return undefined;
  }
}

/** Edits a file of code, and adds the packages that it imports to `needs`. */
function moveCode(draft: Draft, file: string, major: number, needs: Needs): void {
  const stories = draft.read(file)?.includes("registerExampleStories") && parseFile(draft, file);
  if (stories) {
    rewriteExampleStories(stories, draft);
    stories.saveTo(draft);
  }
  const source = parseFile(draft, file);
  if (!source) return;
  if (!replaceTranslator(source)) {
    moveImports(source, major);
    const paths = source.references.map(({ literal }) => literal.value);
    for (const name of [...paths, ...(moveTest(source) ? ["jsdom"] : [])].map(packageOf)) {
      if (name && needs.get(name)?.isForTools !== false)
        needs.set(name, { file, isForTools: TOOLING.test(file) });
    }
  }
  source.saveTo(draft);
  const inside = `node_modules/${UPSTREAM}`;
  if (source.text.includes(inside))
    draft.note(file, inside, "This reads from SeaSketch's package, which is gone. Delete it.");
}

function ignoreBuilds(draft: Draft): void {
  const text = draft.read(".gitignore") ?? "";
  const eol = text.includes("\r\n") ? "\r\n" : "\n";
  if (!/^\/?\.gp\/?\s*$/m.test(text))
    draft.write(".gitignore", `${text.replace(/(?<=[^\n])$/, eol)}.gp/${eol}`, "ignores .gp");
}

async function noteProjectFaults(draft: Draft, major: number): Promise<void> {
  await loadProject(draft.folder).catch((error: unknown) => {
    if (!(error instanceof GpError)) throw error;
    const [, file = "package.json", message] =
      /^(?:([\w/]+\.json): )?(.*)/s.exec(error.message) ?? [];
    draft.note(file, 1, message);
  });
  if (major < 3)
    draft.note(
      "package.json",
      '"@gp/core"',
      `Version ${major} needs more by hand: see "Versions 1 and 2" in docs/moving-from-seasketch.md.`,
    );
}

/**
 * Moves a SeaSketch geoprocessing project to gp: its imports, `package.json`, tests, translator and
 * stories. A second call changes nothing. Run `npm install` afterwards.
 *
 * @example
 * const { changes, notes } = await migrateProject("my-reports", { dryRun: true });
 */
export async function migrateProject(
  folder: string,
  { dryRun = false, force = false, packages = REGISTRY }: MigrateOptions = {},
): Promise<Migration> {
  const draft = new Draft(folder);
  const manifest = readJson<Manifest | null>(draft, "package.json") ?? {};
  const major = upstreamMajor(manifest);
  if (major === undefined && !JSON.stringify(manifest).includes('"@gp/core"'))
    throw new GpError(
      "INVALID_ARGUMENT",
      `${folder} has no package.json that depends on ${UPSTREAM}. Choose a SeaSketch project's folder.`,
    );
  const files = draft.list();
  const code = files.filter((file) => CODE.test(file));
  const needs: Needs = new Map();
  for (const file of code) moveCode(draft, file, major ?? 7, needs);
  if (major !== undefined) {
    keepBaseTranslations(draft, code.map((file) => draft.read(file)).join("\n"));
    configureTests(draft, files);
    configureTypes(draft);
    ignoreBuilds(draft);
    const hasNewStorybook = configureStorybook(draft, files);
    moveManifest(draft, manifest, { major, needs, own: packages.ranges, hasNewStorybook });
  }
  await noteProjectFaults(draft, major ?? 7);
  if (!dryRun && draft.changes.length > 0) {
    if (!force) checkCommitted(folder);
    for (const [path, content] of (major === undefined ? [] : await packages.files?.()) ?? [])
      draft.write(path, content, "packages");
    draft.save();
  }
  const notes = draft.notes.sort((a, b) => a.file.localeCompare(b.file, "en") || a.line - b.line);
  return { changes: draft.changes, notes };
}
