import { GpError, show } from "../base/errors.js";
import { enforceLimit, type Limits, MEGABYTE } from "../base/limits.js";
import { type HttpOptions, HttpSource } from "./http.js";
import { type ByteSource, blobSource, bytesSource, concatBytes } from "./source.js";

/** A file: its URL, its bytes, or your own reader. `@gp/core/node` also takes a path. */
export type FileInput = string | URL | Uint8Array | ArrayBuffer | Blob | ByteSource;

export interface OpenOptions extends HttpOptions {
  signal?: AbortSignal;
  limits?: Partial<Limits>;
}

export function isUrl(location: string): boolean {
  return /^(https?|data|blob):/i.test(location);
}

export function parseUrl(location: string | URL): URL {
  // In a page or a worker, a relative URL is relative to that.
  const base = globalThis.location?.href;
  const url = URL.canParse(location, base) ? new URL(location, base) : undefined;
  if (url && isUrl(url.href)) return url;
  throw new GpError(
    "INVALID_ARGUMENT",
    `${show(String(location).split("?")[0])} is not an HTTP URL. To open a path, import from "@gp/core/node".`,
  );
}

export function toSource(input: FileInput, options: OpenOptions): ByteSource {
  if (typeof input === "string" || input instanceof URL)
    return new HttpSource(parseUrl(input), options);
  if (ArrayBuffer.isView(input))
    return bytesSource(new Uint8Array(input.buffer, input.byteOffset, input.byteLength));
  if (input instanceof ArrayBuffer) return bytesSource(new Uint8Array(input));
  if (input instanceof Blob) return blobSource(input);
  if (typeof input?.read === "function") return input;
  throw new GpError(
    "INVALID_ARGUMENT",
    `Cannot open ${show(input)}. Give a URL, a path, bytes or a Blob.`,
  );
}

/** The whole of a file. */
export async function readAll(source: ByteSource, options: OpenOptions = {}): Promise<Uint8Array> {
  const step = 16 * MEGABYTE;
  const pieces: Uint8Array[] = [];
  for (let offset = 0; ; offset += step) {
    const size = source.size ?? offset;
    enforceLimit(
      options.limits,
      "loadedBytes",
      size,
      `The size in bytes of ${source.name}`,
      "Use FlatGeobuf, which is read in parts",
    );
    const piece = await source.read(offset, step, options.signal);
    pieces.push(piece);
    if (piece.length < step) return concatBytes(pieces);
  }
}
