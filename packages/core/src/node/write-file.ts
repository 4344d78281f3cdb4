import { randomUUID } from "node:crypto";
import { mkdir, open, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { GpError, messageOf } from "../base/errors.js";

/**
 * Writes a file so that a failure or an interruption leaves the old one whole. Missing folders are
 * made; a link is followed, and a file's permissions are kept.
 *
 * @example
 * await writeFileAtomic("results/network.json", JSON.stringify(analysis));
 */
export async function writeFileAtomic(path: string, content: string | Uint8Array): Promise<void> {
  const target = await realpath(path).catch(() => path);
  const temporary = join(dirname(target), `.${randomUUID()}.tmp`);
  try {
    const existing = await stat(target).catch(() => undefined);
    // A device or a pipe has no old content to keep, and must not be replaced by a file.
    if (existing && !existing.isFile()) return await writeFile(target, content);
    await mkdir(dirname(target), { recursive: true });
    const file = await open(temporary, "wx", existing?.mode);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporary, target);
  } catch (cause) {
    await rm(temporary, { force: true }).catch(() => undefined);
    const reason = messageOf(cause).replace(/, \w+ '.*/s, "");
    throw new GpError(
      "WRITE_FAILED",
      `Could not write ${path}: ${reason}. Check the path and that you may write there.`,
      { cause },
    );
  }
}
