import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { GpError } from "@gp/core";
import { type UnzipFileInfo, unzipSync } from "fflate";
import { sizeOf } from "gp-internal/files";
import { MAX_BYTES, tooLarge } from "./source.js";

/** Returns the folder that it filled. */
export function unzip(path: string, name: string, scratch: string): string {
  if (sizeOf(path) >= MAX_BYTES) throw tooLarge(name, sizeOf(path), MAX_BYTES);
  const archive = readFileSync(path);
  const isWanted = ({ name: entry }: UnzipFileInfo): boolean =>
    !/(^|[\\/])(__MACOSX|\.[^\\/]*)([\\/]|$)|[\\/]$/.test(entry.replace(/^\.\//, ""));
  const folder = join(scratch, "unpacked");
  let entries: Record<string, Uint8Array>;
  try {
    let total = 0;
    const addUp = (entry: UnzipFileInfo): boolean => {
      total += entry.originalSize;
      return false;
    };
    unzipSync(archive, { filter: addUp });
    if (total >= MAX_BYTES) throw tooLarge(`${name}, unpacked,`, total, MAX_BYTES);
    // Names with a part that starts with a dot are left out, so none can climb out of the folder.
    entries = unzipSync(archive, { filter: isWanted });
  } catch (cause) {
    if (cause instanceof GpError) throw cause;
    throw new GpError(
      "CORRUPT_FILE",
      `${name} cannot be unzipped: it is cut short, damaged or locked. Copy it again, or unzip it yourself.`,
      { cause },
    );
  }
  mkdirSync(folder, { recursive: true });
  for (const [entry, bytes] of Object.entries(entries)) {
    const target = join(folder, ...entry.split(/[\\/]/).map((part) => part.replace(/[:\0]/g, "_")));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, bytes);
  }
  return folder;
}
