/** Translation files: flat JSON, from key to text. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText, GpError } from "@gp/core";
import { writeFileAtomic } from "@gp/core/node";

export type Strings = Record<string, string>;

export const LANG = "src/i18n/lang";
export const BASE_LANG = "src/i18n/baseLang";
export const DEFAULT_NAMESPACE = "translation";

/** Empty if the file does not exist. */
export function readObject(path: string): Record<string, unknown> {
  if (!existsSync(path)) return {};
  const text = decodeText(readFileSync(path), path);
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (cause) {
    const reason = (cause as Error).message.replace(/\s+/g, " ");
    throw new GpError("INVALID_JSON", `${path} is not valid JSON (${reason}). Correct it.`, {
      cause,
    });
  }
  if (json?.constructor === Object) return json as Record<string, unknown>;
  throw new GpError("INVALID_CONFIG", `${path} must hold an object, in braces.`);
}

/**
 * The strings in a translation file, without those that are empty. None if it does not exist.
 *
 * @example
 * const french = readStrings("src/i18n/lang/fr/translation.json");
 */
export function readStrings(path: string): Strings {
  const entries = Object.entries(readObject(path)).filter(
    ([, text]) => text !== "" && text !== null,
  );
  const bad = entries.find(([, text]) => typeof text !== "string");
  if (bad)
    throw new GpError(
      "INVALID_CONFIG",
      `${path}: ${JSON.stringify(bad[0])} must be text. Keys are flat.`,
    );
  return Object.fromEntries(entries) as Strings;
}

export function differingKeys(a: Strings, b: Strings): string[] {
  return Object.keys({ ...a, ...b })
    .filter((key) => a[key] !== b[key])
    .sort();
}

/** Sorted, so that equal strings give an equal file. Returns whether the file changed. */
export async function writeStrings(path: string, strings: Strings): Promise<boolean> {
  // An object would put keys that are numbers first.
  const lines = Object.keys(strings)
    .sort()
    .map((key) => `\n  ${JSON.stringify(key)}: ${JSON.stringify(strings[key])}`);
  const text = `{${lines.join()}\n}\n`;
  if (existsSync(path) && readFileSync(path, "utf8").replaceAll("\r\n", "\n") === text)
    return false;
  await writeFileAtomic(path, text);
  return true;
}

export function isSameCode(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}

export function languagesIn(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries.flatMap((entry) => (entry.isDirectory() ? entry.name : [])).sort();
}

/** A language's file. A folder that exists is used, whatever its case. */
export function fileOf(folder: string, code: string, namespace: string): string {
  if (!/^[a-z][\w-]*$/i.test(code))
    throw new GpError("INVALID_ARGUMENT", `${JSON.stringify(code)} is not a language code.`);
  return join(
    folder,
    languagesIn(folder).find((name) => isSameCode(name, code)) ?? code,
    `${namespace}.json`,
  );
}
