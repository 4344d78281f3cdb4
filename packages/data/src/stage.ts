/** Puts a caller's input on disk, where every reader and thread can reach it. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GpError } from "@gp/core";
import { isUrl } from "gp-internal/files";
import type { DataFile, DataInput } from "./options.js";
import type { Staged } from "./source/locate.js";

/** How files start, as Latin-1 text with no zero bytes. The first that fits gives the ending. */
const STARTS: [RegExp, string][] = [
  [/^PK.*(\[Content_Types\]\.xml|xl\/)/s, ".xlsx"],
  [/^PK/, ".zip"],
  [/^SQLite format 3/, ".gpkg"],
  [/^fgb/, ".fgb"],
  [/^(II|MM)[*+]/, ".tif"],
  [/^PAR1/, ".parquet"],
  [/^(CDF[^ -~]|\x89HDF)/, ".nc"],
  [/^[^!-~]*[{[]/, ".json"],
  [/^[^!-~]*<.*<gpx/s, ".gpx"],
  [/^[^!-~]*</, ".kml"],
  [/^/, ".txt"],
];

function endingOfBytes(bytes: Uint8Array): string {
  const start = Buffer.from(bytes.subarray(0, 1024)).toString("latin1").replaceAll("\0", "");
  return (STARTS.find(([pattern]) => pattern.test(start)) as [RegExp, string])[1];
}

export function filesIn(input: DataInput): readonly DataFile[] {
  return Array.isArray(input) ? input : [input as DataFile];
}

/** The paths or URLs, or undefined for bytes. */
export function locationsOf(input: DataInput): string[] | undefined {
  const locations = filesIn(input).map((file) =>
    file instanceof URL ? (file.protocol === "file:" ? fileURLToPath(file) : file.href) : file,
  );
  return locations.every((file) => typeof file === "string") ? locations : undefined;
}

async function bytesOf(file: DataFile): Promise<Uint8Array> {
  if (ArrayBuffer.isView(file)) return file;
  if (file instanceof ArrayBuffer) return new Uint8Array(file);
  if (file instanceof Blob) return new Uint8Array(await file.arrayBuffer());
  throw new GpError(
    "INVALID_ARGUMENT",
    "Give paths, or else bytes: a Uint8Array, an ArrayBuffer or a File.",
  );
}

const describe = ([first, ...rest]: readonly string[]): string =>
  rest.length > 0 ? `${first} and ${rest.length} more` : first;

export async function stage(
  input: DataInput,
  name: string | undefined,
  scratch: string,
): Promise<Staged> {
  const files = filesIn(input);
  if (files.length === 0) throw new GpError("INVALID_ARGUMENT", "The list of files is empty.");
  const locations = locationsOf(input);
  if (locations) {
    const bad = locations.find(
      (file) => isUrl(file) && (locations.length > 1 || !URL.canParse(file)),
    );
    // A URL's query may hold a token.
    const shown = locations.map((file) =>
      isUrl(file) ? file.split("?")[0].replace(/\/\/[^/]*@/, "//") : file,
    );
    if (bad)
      throw new GpError(
        "INVALID_ARGUMENT",
        `${shown[locations.indexOf(bad)]} cannot be read. Give one whole URL, or paths.`,
      );
    return { paths: locations, name: name ?? describe(shown) };
  }
  const folder = join(scratch, "given");
  mkdirSync(folder);
  const [paths, names]: string[][] = [[], []];
  for (const [i, file] of files.entries()) {
    const bytes = await bytesOf(file);
    const own = (files.length === 1 && name) || (file as File).name || `data${i || ""}`;
    // An upload's name is anyone's text, so only a plain last part of it is used.
    const plain = own
      .replace(/^.*[\\/]/s, "")
      .replace(/^\.|[\p{Cc}:*?"<>|]/gu, "_")
      .slice(-60);
    const path = join(folder, /.\.\w+$/.test(plain) ? plain : `${plain}${endingOfBytes(bytes)}`);
    if (paths.includes(path))
      throw new GpError(
        "INVALID_ARGUMENT",
        `Two of the files are named ${JSON.stringify(plain)}. Rename one.`,
      );
    writeFileSync(path, bytes);
    paths.push(path);
    names.push(own);
  }
  return { paths, name: name ?? describe(names) };
}
