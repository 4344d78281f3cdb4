import { existsSync, readdirSync } from "node:fs";
import { resolve } from "node:path";

/** The project's translation files, by language code. */
export function translationFiles(project: string): [code: string, path: string][] {
  const folder = resolve(project, "src/i18n/lang");
  return (existsSync(folder) ? readdirSync(folder) : [])
    .map((code): [string, string] => [code, resolve(folder, code, "translation.json")])
    .filter(([, path]) => existsSync(path));
}
