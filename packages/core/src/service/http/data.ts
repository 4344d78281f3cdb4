/** The files of `data/dist`, with range requests. */
import { GpError } from "../../base/errors.js";
import { MEGABYTE } from "../../base/limits.js";
import type { ByteSource } from "../../io/source.js";

/** A file by its path within `data/dist`, or undefined if there is none. */
export type DataFiles = (path: string) => Promise<ByteSource | undefined>;

function typeOf(path: string): string {
  if (/\.(geo)?json$/i.test(path)) return "application/json";
  return /\.tiff?$/i.test(path) ? "image/tiff" : "application/octet-stream";
}

/** The first and last byte. Undefined for the whole file, which is also the answer to several ranges. */
function rangeOf({ headers }: Request, size: number, etag: string): [number, number] | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(headers.get("range") ?? "") ?? [];
  if (!(first || last) || (headers.get("if-range") ?? etag) !== etag) return undefined;
  if (!first) return [Math.max(0, size - Number(last)), size - 1];
  return [Number(first), Math.min(last ? Number(last) : Infinity, size - 1)];
}

function streamOf(source: ByteSource, first: number, last: number): ReadableStream<Uint8Array> {
  let offset = first;
  return new ReadableStream({
    async pull(controller) {
      const length = Math.min(MEGABYTE, last + 1 - offset);
      if (length <= 0) return controller.close();
      controller.enqueue(await source.read(offset, length));
      offset += length;
    },
  });
}

export async function dataRoute(
  request: Request,
  parts: readonly string[],
  files: DataFiles | undefined,
): Promise<Response> {
  const path = parts.join("/");
  const isPlain = parts.every((part) => /^[^./\\:\0][^/\\:\0]*$/.test(part));
  const source = isPlain ? await files?.(path) : undefined;
  if (!source) throw new GpError("NOT_FOUND", "There is no such file in the project's data.");
  const etag = `"${(await source.version()).replace(/[^\w:-]/g, "")}"`;
  const size = source.size ?? 0;
  const headers = new Headers({
    ETag: etag,
    "Accept-Ranges": "bytes",
    "Cache-Control": "no-cache",
  });
  if (request.headers.get("if-none-match")?.includes(etag))
    return new Response(null, { status: 304, headers });
  const range = rangeOf(request, size, etag);
  const [first, last] = range ?? [0, size - 1];
  if (range && first > last) {
    headers.set("Content-Range", `bytes */${size}`);
    return new Response(null, { status: 416, headers });
  }
  if (range) headers.set("Content-Range", `bytes ${first}-${last}/${size}`);
  headers.set("Content-Type", typeOf(path));
  headers.set("Content-Length", String(last + 1 - first));
  const body = request.method === "HEAD" ? null : streamOf(source, first, last);
  return new Response(body, { status: range ? 206 : 200, headers });
}
