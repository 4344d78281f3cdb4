import { existsSync, statSync } from "node:fs";
import { join } from "node:path";
import { GpError } from "@gp/core";
import { DEFAULT_NAMESPACE, readObject } from "./files.js";

/** A file of strings, and where it is kept in the translation service. */
export interface Scope {
  namespace: string;
  context: string;
}

/** The second is where older projects keep it. */
const FILES = ["project/i18n.json", "src/i18n/config.json"];

function readSettings(project: string): { path: string; namespaces: string[]; contexts: string[] } {
  if (!statSync(project, { throwIfNoEntry: false })?.isDirectory())
    throw new GpError("FILE_NOT_FOUND", `The folder ${project} does not exist.`);
  const paths = FILES.map((name) => join(project, name));
  const path = paths.find(existsSync) ?? paths[0];
  const json = readObject(path);
  const list = (key: string, fallback: unknown, shape: RegExp): string[] => {
    const names = [json[key] ?? fallback].flat();
    if (names.every((name): name is string => typeof name === "string" && shape.test(name)))
      return names;
    throw new GpError("INVALID_CONFIG", `${path}: ${key} must be a plain name, or a list of them.`);
  };
  const namespaces = list("localNamespace", DEFAULT_NAMESPACE, /^\w[\w.-]*$/);
  const contexts = list(
    "remoteContext",
    readObject(join(project, "package.json")).name ?? [],
    /\S/,
  );
  return { path, namespaces: namespaces.length > 0 ? namespaces : [DEFAULT_NAMESPACE], contexts };
}

export function readNamespaces(project: string): string[] {
  return readSettings(project).namespaces;
}

export function readScopes(project: string): Scope[] {
  const { path, namespaces, contexts } = readSettings(project);
  if (contexts.length !== namespaces.length || new Set(contexts).size < contexts.length)
    throw new GpError(
      "INVALID_CONFIG",
      `${path} needs a remoteContext of its own for each localNamespace.`,
    );
  return namespaces.map((namespace, i) => ({ namespace, context: contexts[i] }));
}
