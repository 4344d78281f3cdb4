import { join } from "node:path";
import { GpError } from "@gp/core";
import { fileOf, isSameCode, LANG, readStrings, type Strings, writeStrings } from "./files.js";
import type { TranslationProvider } from "./provider.js";
import { readScopes } from "./settings.js";
import { mismatchedKeys, toStrings } from "./terms.js";

export interface ImportResult {
  /** The files that changed. */
  written: string[];
  /** One for each translation whose placeholders or tags differ from the English. */
  warnings: string[];
}

/**
 * Replaces the project's translations with those of its context. No file is written until every
 * language has arrived, and a language with no translations there keeps its file.
 *
 * @example
 * const { written, warnings } = await importTranslations(".", poeditor());
 */
export async function importTranslations(
  project: string,
  provider: TranslationProvider,
): Promise<ImportResult> {
  const folder = join(project, LANG);
  const scopes = readScopes(project);
  const languages = (await provider.languages()).filter((code) => !isSameCode(code, "en"));
  const files = new Map<string, Strings>();
  const warnings: string[] = [];
  let termCount = 0;
  for (const { namespace, context } of scopes) {
    const english = readStrings(fileOf(folder, "en", namespace));
    for (const language of languages) {
      const terms = await provider.terms(context, language);
      termCount += terms.length;
      const strings = toStrings(
        terms.map(({ term, content }) => [term, content]),
        language,
      );
      if (Object.keys(strings).length > 0) files.set(fileOf(folder, language, namespace), strings);
      for (const key of mismatchedKeys(strings, english))
        warnings.push(
          `In ${language}, the placeholders or tags of ${JSON.stringify(key)} differ from the English.`,
        );
    }
  }
  if (languages.length > 0 && termCount === 0) {
    throw new GpError(
      "INVALID_CONFIG",
      `The service has no terms in the context ${JSON.stringify(scopes[0].context)}. Publish first, or check remoteContext.`,
    );
  }
  const written: string[] = [];
  for (const [path, strings] of files) if (await writeStrings(path, strings)) written.push(path);
  return { written, warnings };
}
