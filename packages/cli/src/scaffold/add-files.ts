import { lstatSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { GpError } from "@gp/core";
import { listNames } from "gp-internal/words";
import type { Files } from "./templates.js";

export function isTaken(folder: string, path: string): boolean {
  try {
    return lstatSync(join(folder, path), { throwIfNoEntry: false }) !== undefined;
  } catch {
    return true;
  }
}

export function checkFree(folder: string, paths: Iterable<string>, remedy: string): void {
  const taken = [...paths].filter((path) => isTaken(folder, path));
  if (taken.length > 0)
    throw new GpError(
      "INVALID_ARGUMENT",
      `${listNames(taken)} would be overwritten, so nothing was written. ${remedy}.`,
    );
}

/** Writes all the files and then calls `finish`, or else leaves none of them. It never replaces one. */
export async function addFiles(
  folder: string,
  files: Files,
  remedy: string,
  finish?: () => Promise<void>,
): Promise<void> {
  checkFree(folder, files.keys(), remedy);
  const made: string[] = [];
  try {
    for (const [path, content] of files) {
      const target = join(folder, path);
      const newFolder = mkdirSync(dirname(target), { recursive: true });
      if (newFolder) made.push(newFolder);
      writeFileSync(target, "", { flag: "wx" });
      made.push(target);
      writeFileSync(target, content);
    }
    await finish?.();
  } catch (cause) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    if (cause instanceof GpError) throw cause;
    throw new GpError(
      "WRITE_FAILED",
      `Could not write in ${folder}: ${(cause as Error).message}. Check that you may write there.`,
      { cause },
    );
  }
}
