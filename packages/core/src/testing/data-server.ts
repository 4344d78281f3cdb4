import { once } from "node:events";
import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join, resolve, sep } from "node:path";
import { pipeline } from "node:stream/promises";
import { GpError, messageOf } from "../base/errors.js";
import type { ExampleOptions } from "./examples.js";

export interface DataServer {
  /** With a final slash. */
  url: string;
  port: number;
  close(): Promise<void>;
}

async function sendFile(
  root: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const path = join(
    root,
    decodeURIComponent(new URL(request.url ?? "/", "http://localhost").pathname),
  );
  const file = path.startsWith(root + sep) ? await stat(path).catch(() => undefined) : undefined;
  if (!file?.isFile()) return void response.writeHead(404).end();
  const range = /^bytes=(\d+)-(\d*)$/.exec(request.headers.range ?? "");
  const start = Number(range?.[1] ?? 0);
  const end = Math.min(Number(range?.[2] || Infinity), file.size - 1);
  if (start > end)
    return void response
      .writeHead(range ? 416 : 200, { "Content-Range": `bytes */${file.size}` })
      .end();
  response.writeHead(range ? 206 : 200, {
    "Content-Length": end - start + 1,
    ETag: `"${file.size}-${file.mtimeMs}"`,
    ...(range && { "Content-Range": `bytes ${start}-${end}/${file.size}` }),
  });
  await pipeline(createReadStream(path, { start, end }), response);
}

/**
 * Serves a project's `data/dist` on loopback, with range requests, where a ProjectClientBase looks
 * for it in tests. The port is 8080 by default; 0 takes a free one.
 *
 * @example
 * const server = await serveProjectData();
 * afterAll(() => server.close());
 */
export async function serveProjectData(
  options: ExampleOptions & { port?: number } = {},
): Promise<DataServer> {
  const root = resolve(options.project ?? ".", "data", "dist");
  const server = createServer((request, response) => {
    sendFile(root, request, response).catch(() => response.destroy());
  });
  await once(server.listen(options.port ?? 8080, "127.0.0.1"), "listening").catch(
    (cause: unknown) => {
      throw new GpError(
        "INVALID_ARGUMENT",
        `Could not serve the data: ${messageOf(cause)}. Choose another port.`,
        { cause },
      );
    },
  );
  const { port } = server.address() as AddressInfo;
  return {
    url: `http://127.0.0.1:${port}/`,
    port,
    async close() {
      server.close();
      server.closeAllConnections();
      await once(server, "close");
    },
  };
}
