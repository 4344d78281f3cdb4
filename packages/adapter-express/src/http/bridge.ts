/** Translates between Express and web requests and responses. */
import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type { ReadableStream as NodeStream } from "node:stream/web";
import type { TLSSocket } from "node:tls";

/** What Express adds to a request, in versions 4 and 5. */
export interface RoutedRequest extends IncomingMessage {
  baseUrl?: string;
  body?: unknown;
}

function forwarded({ headers }: IncomingMessage, name: string, shape: RegExp): string | undefined {
  const standard = new RegExp(`(?:^|;) *${name}="?([^;"]+)`, "i").exec(
    headers.forwarded?.split(",")[0] ?? "",
  );
  const value = String(headers[`x-forwarded-${name}`] ?? standard?.[1] ?? "")
    .split(",")[0]
    .trim();
  return shape.test(value) ? value : undefined;
}

/**
 * The URL at which the caller reached the router. A proxy's headers need no trust here: they shape
 * only the links in this caller's own reply, which is never cached.
 */
export function baseOf(request: RoutedRequest): string {
  const own = (request.socket as TLSSocket).encrypted ? "https" : "http";
  const scheme = forwarded(request, "proto", /^https?$/) ?? own;
  const host = [forwarded(request, "host", /./), request.headers.host].find(
    (name) => name && /^[\w.:[\]-]+$/.test(name) && URL.canParse(`http://${name}`),
  );
  const prefix = forwarded(request, "prefix", /^(\/[\w.~%-]+)+\/?$/)?.replace(/\/$/, "") ?? "";
  return new URL(`${scheme}://${host ?? "localhost"}${prefix}${request.baseUrl ?? ""}/`).href;
}

function bodyOf(request: RoutedRequest): BodyInit | undefined {
  const { method, body } = request;
  if (method === "GET" || method === "HEAD") return undefined;
  // The app's own parser has read it.
  if (request.readableEnded)
    return typeof body === "string" || body instanceof Uint8Array
      ? (body as BodyInit)
      : JSON.stringify(body);
  const chunks = request.iterator({ destroyOnReturn: false });
  return new ReadableStream(
    {
      async pull(controller) {
        const { done, value } = await chunks.next();
        if (done) controller.close();
        else controller.enqueue(value);
      },
    },
    { highWaterMark: 0 },
  );
}

export function toRequest(request: RoutedRequest, base: string, signal: AbortSignal): Request {
  const headers = new Headers();
  for (const [name, value] of Object.entries(request.headers))
    if (!name.startsWith(":")) headers.set(name, String(value));
  const init = { method: request.method, headers, body: bodyOf(request), signal, duplex: "half" };
  return new Request(base + (request.url ?? "/").slice(1), init);
}

export async function sendResponse(
  reply: Response,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  response.statusCode = reply.status;
  for (const [name, value] of reply.headers) response.setHeader(name, value);
  // A client that is still sending a refused body would not hear the refusal.
  request.removeAllListeners("readable").resume();
  if (reply.body && reply.headers.has("content-length"))
    await pipeline(Readable.fromWeb(reply.body as NodeStream), response);
  else response.end(new Uint8Array(await reply.arrayBuffer()));
}
