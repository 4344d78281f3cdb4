import { once } from "node:events";
import { createServer } from "node:http";
import { onTestFinished } from "vitest";

/** Answers a range request as a well-behaved file server does, and returns the bytes sent. */
export function sendRange(request, response, bytes, headers = {}) {
  const range = /bytes=(\d+)-(\d+)/.exec(request.headers.range ?? "");
  const [from, to] = range
    ? [Number(range[1]), Math.min(Number(range[2]), bytes.length - 1)]
    : [0, bytes.length - 1];
  if (from >= bytes.length)
    response.writeHead(416, { "Content-Range": `bytes */${bytes.length}` }).end();
  else if (!range) response.writeHead(200, headers).end(bytes);
  else
    response
      .writeHead(206, { ...headers, "Content-Range": `bytes ${from}-${to}/${bytes.length}` })
      .end(bytes.subarray(from, to + 1));
  return Math.max(0, to + 1 - from);
}

/** A loopback server for one test. The handler also gets the request's number, from 1. */
export async function serve(handler) {
  const state = { url: "", requests: 0, bytes: 0 };
  const server = createServer((request, response) => {
    const sent = handler(request, response, ++state.requests);
    if (typeof sent === "number") state.bytes += sent;
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  state.url = `http://127.0.0.1:${server.address().port}`;
  return state;
}

export const serveBytes = (bytes) =>
  serve((request, response) => sendRange(request, response, bytes));

/** Serves bytes by path, such as `{ "a/b.tif": bytes }`. */
export const serveFiles = (files) =>
  serve((request, response) => {
    const bytes = files[decodeURIComponent(request.url.slice(1))];
    return bytes ? sendRange(request, response, bytes) : response.writeHead(404).end();
  });
