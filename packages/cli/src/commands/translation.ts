import { relative } from "node:path";
import { GpError } from "@gp/core";
import * as i18n from "@gp/i18n-poeditor";
import type { Command } from "commander";
import { countOf, listNames } from "gp-internal/words";
import { printWarnings, say } from "../output/status.js";
import { alignColumns } from "../output/text.js";
import { type ProjectFlags, projectOption } from "./options.js";

const provider = (): i18n.TranslationProvider =>
  i18n.poeditor({ onWait: (text) => printWarnings([text]) });
const loadBase = async (): Promise<i18n.BaseTranslations> =>
  (await import("@gp/react/languages")).baseTranslations;

function tellExtracted({ count, changed, warnings }: i18n.ExtractResult): void {
  printWarnings(warnings);
  say(`${countOf(count, "English string")}, ${changed.length} changed.`);
}

function tellPublished({ changes, warnings }: i18n.PublishResult, isDry = false): void {
  printWarnings(warnings);
  for (const { action, context, language, term } of isDry ? changes : [])
    say(`${context}, ${language}: ${action} ${JSON.stringify(term)}`);
  say(`${isDry ? "Would make" : "Made"} ${countOf(changes.length, "change")} in POEditor.`);
}

function tellImported({ written, warnings }: i18n.ImportResult, project: string): void {
  printWarnings(warnings);
  for (const path of written) say(`Wrote ${relative(project, path)}`);
  say(`${countOf(written.length, "file")} changed by import.`);
}

async function extract({ project, check }: ProjectFlags & { check?: boolean }): Promise<void> {
  const result = await i18n.extractStrings(project, { check });
  if (check && result.changed.length > 0)
    throw new GpError(
      "INVALID_CONFIG",
      `The English strings are out of date: ${listNames(result.changed)}. Run gp translation:extract.`,
    );
  tellExtracted(result);
}

async function sync({ project }: ProjectFlags): Promise<void> {
  const { extracted, published, imported } = await i18n.syncTranslations(project, provider(), {
    base: await loadBase(),
  });
  tellExtracted(extracted);
  tellPublished(published);
  tellImported(imported, project);
}

async function status({ project }: ProjectFlags): Promise<void> {
  const rows = i18n
    .translationStatus(project, { base: await loadBase() })
    .map((one) => [
      one.language,
      one.hasBase ? "translated" : "English",
      `${one.translated} of ${one.total}`,
      `${Math.floor((100 * one.translated) / one.total) || 0}%`,
      String(one.mismatched),
    ]);
  if (rows.length === 0) say("The project has no language but English.");
  else
    process.stdout.write(
      `${alignColumns([["Language", "Library", "Project", "Coverage", "Mismatched"], ...rows], 2)}\n`,
    );
}

export function addTranslation(program: Command): void {
  const add = (name: string, description: string): Command =>
    program.command(`translation:${name}`).description(description).addOption(projectOption());
  add("extract", "collect the English strings of the code and the configuration")
    .option("--check", "change nothing, and fail if they are out of date")
    .action(extract);
  add("publish", "send English to POEditor, and fill the translations that it lacks")
    .option("--dry-run", "list the changes, and make none")
    .action(async ({ project, dryRun }: ProjectFlags & { dryRun?: boolean }) =>
      tellPublished(
        await i18n.publishTranslations(project, provider(), { dryRun, base: await loadBase() }),
        dryRun,
      ),
    );
  add("import", "replace the project's translations with POEditor's").action(
    async ({ project }: ProjectFlags) =>
      tellImported(await i18n.importTranslations(project, provider()), project),
  );
  add("sync", "extract, publish and import").action(sync);
  add("install", "copy the library's translations to src/i18n/baseLang").action(
    async ({ project }: ProjectFlags) =>
      say(
        `${countOf(await i18n.installBase(project, await loadBase()), "file")} changed in src/i18n/baseLang.`,
      ),
  );
  add("status", "show how far each language is translated").action(status);
}
