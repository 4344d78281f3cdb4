import { join } from "node:path";
import { type BaseTranslations, baseFor, readBase } from "./base.js";
import { fileOf, isSameCode, LANG, languagesIn, readObject, readStrings } from "./files.js";
import { readNamespaces } from "./settings.js";
import { mismatchedKeys, toTerms } from "./terms.js";

export interface Coverage {
  language: string;
  /** Of the project's terms. A plural is one term. */
  translated: number;
  total: number;
  /** Translations whose placeholders or tags differ from the English. */
  mismatched: number;
  /** Whether the library's own strings have this language. */
  hasBase: boolean;
}

/**
 * How far each language is translated: those with a folder, and the `languages` of `basic.json`.
 *
 * @example
 * const unfinished = translationStatus(".").filter(({ translated, total }) => translated < total);
 */
export function translationStatus(
  project: string,
  options: { base?: BaseTranslations } = {},
): Coverage[] {
  const folder = join(project, LANG);
  const namespaces = readNamespaces(project);
  const base = readBase(project, options.base);
  const wanted = [readObject(join(project, "project/basic.json")).languages ?? []]
    .flat()
    .map(String);
  const codes = ["en", ...languagesIn(folder), ...wanted];
  const languages = codes.filter(
    (code, i) => i > 0 && codes.findIndex((other) => isSameCode(code, other)) === i,
  );
  return languages.map((language) => {
    const library = baseFor(base, language);
    const coverage = {
      language,
      translated: 0,
      total: 0,
      mismatched: 0,
      hasBase: Object.keys(library).length > 0,
    };
    for (const namespace of namespaces) {
      const [english, parent, own] = ["en", language.split("-")[0], language].map((code) =>
        readStrings(fileOf(folder, code, namespace)),
      );
      const known = toTerms({ ...library, ...parent, ...own }, english);
      const terms = [...toTerms(english, english).keys()];
      coverage.total += terms.length;
      coverage.translated += terms.filter((term) => known.has(term)).length;
      coverage.mismatched += mismatchedKeys(own, english).length;
    }
    return coverage;
  });
}
