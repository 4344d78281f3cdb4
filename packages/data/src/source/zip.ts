import { isUtf8 } from "node:buffer";
import { crc32 } from "node:zlib";
import { decodeText, GpError } from "@gp/core";
import { type Entry, getFileNameLowLevel, openPromise, type ZipFile } from "yauzl";

export interface ZipEntry {
  name: string;
  /** As the archive states it. `content` fails as soon as it goes past this. */
  bytes: number;
  content(): AsyncIterable<Uint8Array>;
}

const UTF8_FLAG = 0x800;
const UNICODE_NAME_FIELD = 0x7075;
const [STORED, DEFLATED] = [0, 8];

/** Old zips hold names in the maker's code page, and do not say which. */
function nameOf(entry: Entry, encoding: string | undefined): string {
  const { generalPurposeBitFlag: flags, fileNameRaw: raw, extraFields } = entry;
  if (!(flags & UTF8_FLAG) && !extraFields.some(({ id }) => id === UNICODE_NAME_FIELD)) {
    if (isUtf8(raw)) return raw.toString();
    try {
      // Russian Windows writes its files in one code page, and their names in another.
      if (encoding)
        return decodeText(raw, "", { encoding: /1251/.test(encoding) ? "866" : encoding });
    } catch {
      // The format's own default, below, takes any bytes.
    }
  }
  return getFileNameLowLevel(flags, raw, extraFields, false);
}

async function* contentOf(zip: ZipFile, entry: Entry, name: string): AsyncGenerator<Uint8Array> {
  if (entry.isEncrypted() || ![STORED, DEFLATED].includes(entry.compressionMethod)) {
    const cause = entry.isEncrypted() ? "is locked with a password" : "uses a rare compression";
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${name} cannot be unzipped: it ${cause}. Unzip it yourself, and give the folder.`,
    );
  }
  let sum = 0;
  for await (const chunk of await zip.openReadStreamPromise(entry)) {
    sum = crc32(chunk, sum);
    yield chunk;
  }
  if (sum !== entry.crc32) throw new Error("A checksum does not match.");
}

/** Gives `use` a zip's entries, one after another. `name` is for messages. */
export async function eachZipEntry(
  path: string,
  name: string,
  encoding: string | undefined,
  use: (entry: ZipEntry) => unknown,
): Promise<void> {
  const zip = await openPromise(path, { decodeStrings: false, autoClose: false });
  try {
    for await (const entry of zip.eachEntry()) {
      const content = (): AsyncIterable<Uint8Array> => contentOf(zip, entry, name);
      await use({ name: nameOf(entry, encoding), bytes: entry.uncompressedSize, content });
    }
  } finally {
    zip.close();
  }
}
