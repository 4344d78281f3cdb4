import { join } from "node:path";
import { differingKeys, fileOf, LANG, readStrings, writeStrings } from "./files.js";
import { readNamespaces } from "./settings.js";
import { type Found, stringsInCode, stringsInConfiguration } from "./source-strings.js";

export interface ExtractResult {
  count: number;
  /** The keys that are new, changed or gone. */
  changed: string[];
  warnings: string[];
}

/**
 * Writes the English strings of a project's code, configuration and `src/i18n/extraTerms.json` to
 * `src/i18n/lang/en`. With `check`, it only compares.
 *
 * @example
 * const isCurrent = (await extractStrings(".", { check: true })).changed.length === 0;
 */
export async function extractStrings(
  project: string,
  options: { check?: boolean } = {},
): Promise<ExtractResult> {
  const namespaces = readNamespaces(project);
  const found = [...(await stringsInCode(project)), ...(await stringsInConfiguration(project))];
  const extra = readStrings(join(project, "src/i18n/extraTerms.json"));
  const result: ExtractResult = { count: 0, changed: [], warnings: [] };
  for (const [i, namespace] of namespaces.entries()) {
    const chosen = new Map<string, Found>();
    // The first namespace takes whatever names no other.
    for (const one of found.filter(
      (other) => Math.max(0, namespaces.indexOf(other.namespace ?? "")) === i,
    )) {
      const earlier = chosen.get(one.key);
      if (earlier?.text === undefined) chosen.set(one.key, one);
      else if (one.text !== undefined && one.text !== earlier.text)
        result.warnings.push(
          `${JSON.stringify(one.key)} has one text in ${earlier.file} and another in ${one.file}. The first is used.`,
        );
    }
    const strings = {
      ...Object.fromEntries([...chosen].map(([key, { text }]) => [key, text ?? key])),
      ...(i === 0 && extra),
    };
    const path = fileOf(join(project, LANG), "en", namespace);
    result.count += Object.keys(strings).length;
    result.changed.push(...differingKeys(readStrings(path), strings));
    if (!options.check) await writeStrings(path, strings);
  }
  return result;
}
