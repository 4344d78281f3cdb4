/** Unpacks zip, tar and gzip files into the scratch folder, within the limits. */
import { createReadStream, mkdirSync, mkdtempSync } from "node:fs";
import { writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { pipeline, type Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import { GpError } from "@gp/core";
import { MEGABYTE, show } from "@gp/core/internal";
import { sizeOf } from "gp-internal/files";
import { MAX_BYTES, readStart, tooLarge, type Workplace } from "./source.js";

export interface Archive {
  path: string;
  /** As the user knows it, for messages. */
  name: string;
  /** Its own file name, whose ending tells its kind. */
  file: string;
}

const DEFAULT_DEPTH = 3;
const MAX_ENTRIES = 1_000_000;
/** Faults of the machine, not of the archive. */
const SYSTEM_FAULTS = ["ENOSPC", "EDQUOT", "EACCES", "EPERM", "EMFILE", "EROFS"];

/** An inspection looks for each of an archive's layers in turn, and it is unpacked only once. */
const unpacked = new WeakMap<Workplace, Map<string, string>>();

export const isArchive = (file: string): boolean => /\.(zip|shz|tar|tgz|gz)$/i.test(file);
const isTar = (file: string): boolean => /\.(tar(\.gz)?|tgz)$/i.test(file);
const isZip = (file: string): boolean => !/\.(tar|tgz|gz)$/i.test(file);

/** A browser may have decompressed a download and left its name. */
function decompressed(path: string): Readable {
  const file = createReadStream(path);
  if (readStart(path, 2).readUInt16BE() !== 0x1f8b) return file;
  // A failure reaches whoever reads the result.
  return pipeline(file, createGunzip(), () => undefined);
}

/** One for each input, so that the limits hold for all of its archives together. */
export class Unpacker {
  private bytes = 0;
  private entries = 0;

  constructor(
    private readonly work: Workplace,
    private readonly encoding: string | undefined,
  ) {}

  /** The folder that each archive filled. `depth` is 1 for archives that lie in no other. */
  async unpack(archives: readonly Archive[], depth: number): Promise<string[]> {
    const { archiveDepth = DEFAULT_DEPTH } = this.work.limits ?? {};
    if (archives.length > 0 && !(depth <= archiveDepth)) {
      throw new GpError(
        "LIMIT_EXCEEDED",
        `${archives[0].name} is an archive ${depth} deep, past the limit of ${archiveDepth} (limits.archiveDepth). Unpack it yourself, and give the data.`,
      );
    }
    const most = Math.max(MAX_BYTES, this.work.limits?.unpackedBytes ?? 0);
    for (const { path, name } of archives)
      if (sizeOf(path) >= most) throw tooLarge(name, sizeOf(path), most);
    // Zips state their sizes, so too much is refused before any of them is unpacked.
    for (const archive of archives.filter(({ file }) => isZip(file))) {
      await this.guard(archive, async () => {
        const { eachZipEntry } = await import("./zip.js");
        await eachZipEntry(archive.path, archive.name, undefined, ({ bytes }) =>
          this.count(archive, bytes, 1),
        );
      });
    }
    const folders: string[] = [];
    const done = unpacked.get(this.work) ?? new Map<string, string>();
    unpacked.set(this.work, done);
    for (const archive of archives) {
      this.work.report({ done: folders.length, total: archives.length, label: "Unpacking" });
      const key = `${this.encoding}:${archive.path}`;
      const folder = done.get(key) ?? mkdtempSync(join(this.work.scratch, "unpacked"));
      if (!done.has(key)) await this.guard(archive, () => this.fill(folder, archive));
      done.set(key, folder);
      folders.push(folder);
    }
    return folders;
  }

  private async fill(folder: string, archive: Archive): Promise<void> {
    const { path, name, file } = archive;
    if (isZip(file)) {
      const { eachZipEntry } = await import("./zip.js");
      return eachZipEntry(path, name, this.encoding, (entry) =>
        this.write(folder, entry.name, entry.content(), name),
      );
    }
    const source = decompressed(path);
    if (!isTar(file))
      return this.write(folder, basename(file).slice(0, -3), this.counted(archive, source), name);
    const tar = (await import("tar-stream")).extract();
    pipeline(this.counted(archive, source), tar, () => undefined);
    for await (const entry of tar) {
      const { name: entryName, size = 0, type } = entry.header;
      this.count(archive, 0, 1);
      this.check(archive, size);
      // Links are left out, since they could lead outside the folder.
      if (type === "file")
        await this.write(folder, entryName, entry as AsyncIterable<Uint8Array>, name);
      entry.resume();
    }
  }

  private async write(
    folder: string,
    entry: string,
    content: AsyncIterable<Uint8Array>,
    name: string,
  ): Promise<void> {
    const parts = entry.split(/[\\/]/).map((part) => part.replace(/[:\0]/g, "_"));
    if (parts.at(-1) === "" || parts.includes("__MACOSX")) return;
    // Windows ignores the dots and spaces that end a name.
    if (parts.some((part) => /^\.[. ]+$/.test(part))) {
      this.work.warn(
        `${name} has the entry ${show(entry)}, which leads outside it. It was left out.`,
      );
      return;
    }
    const target = join(folder, ...parts);
    mkdirSync(dirname(target), { recursive: true });
    await writeFile(target, content);
  }

  private async *counted(archive: Archive, source: Readable): AsyncGenerator<Uint8Array> {
    for await (const chunk of source) {
      this.count(archive, chunk.length, 0);
      yield chunk;
    }
  }

  private count(archive: Archive, bytes: number, entries: number): void {
    this.bytes += bytes;
    this.entries += entries;
    this.check(archive, this.bytes);
  }

  private check({ name }: Archive, bytes: number): void {
    const { unpackedBytes = MAX_BYTES } = this.work.limits ?? {};
    if (bytes <= unpackedBytes && this.entries <= MAX_ENTRIES) return;
    const [size, unit] =
      unpackedBytes < MEGABYTE ? [unpackedBytes, "bytes"] : [unpackedBytes / MEGABYTE, "MB"];
    const limit =
      this.entries > MAX_ENTRIES
        ? `${MAX_ENTRIES.toLocaleString("en")} files`
        : `${size.toLocaleString("en")} ${unit} (limits.unpackedBytes)`;
    throw new GpError(
      "LIMIT_EXCEEDED",
      `${name} unpacks to more than the limit of ${limit}. Unpack it yourself, and give the folder.`,
    );
  }

  private async guard({ name, file }: Archive, run: () => Promise<void>): Promise<void> {
    try {
      await run();
    } catch (cause) {
      const { code = "" } = cause as NodeJS.ErrnoException;
      if (cause instanceof GpError || SYSTEM_FAULTS.includes(code)) throw cause;
      throw new GpError(
        "CORRUPT_FILE",
        `${name} cannot be ${isZip(file) ? "unzipped" : "unpacked"}: it is cut short or damaged. Copy it again, or unpack it yourself.`,
        { cause },
      );
    }
  }
}
