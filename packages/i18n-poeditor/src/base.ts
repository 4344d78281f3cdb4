/** The library's own translations, in a project. */
import { rmSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  BASE_LANG,
  DEFAULT_NAMESPACE,
  fileOf,
  isSameCode,
  languagesIn,
  readStrings,
  type Strings,
  writeStrings,
} from "./files.js";
import { readNamespaces } from "./settings.js";

/** By language code, as `@gp/react/languages` exports them. */
export type BaseTranslations = Readonly<Record<string, Strings>>;

/** A region's strings over those of its language. */
export function baseFor(base: BaseTranslations, code: string): Strings {
  const find = (wanted: string): Strings | undefined =>
    base[Object.keys(base).find((key) => isSameCode(key, wanted)) ?? ""];
  return { ...find(code.split("-")[0]), ...find(code) };
}

/** The installed ones, or `fallback` if there are none. */
export function readBase(project: string, fallback: BaseTranslations = {}): BaseTranslations {
  const folder = join(project, BASE_LANG);
  const installed = languagesIn(folder).map((code) => [
    code,
    readStrings(fileOf(folder, code, DEFAULT_NAMESPACE)),
  ]);
  return installed.length > 0 ? Object.fromEntries(installed) : fallback;
}

/**
 * Makes `src/i18n/baseLang` a copy of the library's translations, and returns how many files changed.
 *
 * @example
 * await installBase(".", baseTranslations);
 */
export async function installBase(project: string, base: BaseTranslations): Promise<number> {
  readNamespaces(project);
  const folder = join(project, BASE_LANG);
  const codes = Object.keys(base);
  let changed = 0;
  for (const code of codes)
    changed += Number(
      await writeStrings(fileOf(folder, code, DEFAULT_NAMESPACE), baseFor(base, code)),
    );
  for (const old of languagesIn(folder).filter(
    (name) => !codes.some((code) => isSameCode(code, name)),
  )) {
    rmSync(dirname(fileOf(folder, old, DEFAULT_NAMESPACE)), { recursive: true });
    changed++;
  }
  return changed;
}
