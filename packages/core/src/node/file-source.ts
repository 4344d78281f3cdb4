import { createHash } from "node:crypto";
import { type Stats, statSync } from "node:fs";
import { type FileHandle, open } from "node:fs/promises";
import { resolve } from "node:path";
import { GpError, messageOf } from "../base/errors.js";
import { MEGABYTE } from "../base/limits.js";
import type { ByteSource } from "../io/source.js";

const HASH_STEP_BYTES = 4 * MEGABYTE;
/** Node refuses a single read of 2 GB or more. */
const MAX_READ_BYTES = 1024 * MEGABYTE;

/** Undefined if the file cannot be reached. */
export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function identityOf({ size, mtimeMs, ino }: Stats): string {
  return `${size} ${mtimeMs} ${ino}`;
}

function readFailure(name: string, cause: unknown): GpError {
  const { code } = cause as NodeJS.ErrnoException;
  if (code === "ENOENT" || code === "ENOTDIR" || code === "ENAMETOOLONG") {
    return new GpError("FILE_NOT_FOUND", `${name} does not exist. Check the path.`, { cause });
  }
  const reason =
    code === "EISDIR"
      ? "it is a folder. Give a file"
      : `${messageOf(cause)}. Check that you may read it`;
  return new GpError("READ_FAILED", `Could not read ${name}: ${reason}.`, { cause });
}

/** A local file. It is open only during a read, so nothing has to be closed. */
export class FileSource implements ByteSource {
  size: number | undefined;
  private readonly path: string;
  private identity: string | undefined;
  private hash: string | undefined;

  constructor(readonly name: string) {
    this.path = resolve(name);
  }

  async read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array> {
    signal?.throwIfAborted();
    let file: FileHandle | undefined;
    try {
      file = await open(this.path);
      const stats = await file.stat();
      if (stats.isDirectory()) throw Object.assign(new Error("a folder"), { code: "EISDIR" });
      this.identity ??= identityOf(stats);
      if (this.identity !== identityOf(stats)) {
        throw new GpError("DATA_CHANGED", `${this.name} changed while it was open. Open it again.`);
      }
      this.size = stats.size;
      const bytes = new Uint8Array(Math.max(0, Math.min(length, stats.size - offset)));
      let filled = 0;
      while (filled < bytes.length) {
        const { bytesRead } = await file.read(
          bytes,
          filled,
          Math.min(MAX_READ_BYTES, bytes.length - filled),
          offset + filled,
        );
        if (bytesRead === 0) break;
        filled += bytesRead;
      }
      return bytes.subarray(0, filled);
    } catch (error) {
      throw error instanceof GpError ? error : readFailure(this.name, error);
    } finally {
      await file?.close();
    }
  }

  /** A hash of the content, which unlike a date survives a copy or a checkout. */
  async version(signal?: AbortSignal): Promise<string> {
    if (this.hash) return this.hash;
    const hash = createHash("sha256");
    for (let offset = 0; offset < (this.size ?? 1); offset += HASH_STEP_BYTES) {
      hash.update(await this.read(offset, HASH_STEP_BYTES, signal));
    }
    this.hash = `sha256:${hash.digest("hex").slice(0, 32)}`;
    return this.hash;
  }

  async isCurrent(): Promise<boolean> {
    // Through the thread pool, this would be a fifth of a small analysis.
    const stats = statsOf(this.path);
    // A side file that was not there is current while it stays away.
    return (stats && identityOf(stats)) === this.identity;
  }
}
