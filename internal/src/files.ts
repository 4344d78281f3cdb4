import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { GpError } from "@gp/core";

export function isUrl(location: string): boolean {
  return /^https?:\/\//i.test(location);
}

/** The bytes of a file, or of all that a folder holds. */
export function sizeOf(path: string): number {
  const stats = statSync(path);
  return stats.isDirectory()
    ? readdirSync(path).reduce((total, file) => total + sizeOf(join(path, file)), 0)
    : stats.size;
}

/** Gives `use` a temporary folder, which is removed however it ends. */
export async function withScratch<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "gp-"));
  try {
    return await use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const SAFE_ID = /^[\p{L}\p{N}_](?:[\p{L}\p{N}_.-]{0,98}[\p{L}\p{N}_])?$/u;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** An id names files, so it must be one plain name on every system. */
export function checkId(id: string): void {
  if (SAFE_ID.test(id) && !RESERVED_ON_WINDOWS.test(id)) return;
  throw new GpError(
    "INVALID_ARGUMENT",
    `${JSON.stringify(id)} cannot be an id, since an id names a file. Use letters, digits, - and _.`,
  );
}
