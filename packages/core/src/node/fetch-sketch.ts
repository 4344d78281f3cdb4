/** Fetches a caller's URL without letting the caller reach the server's own network. */
import { lookup } from "node:dns/promises";
import type { IncomingMessage } from "node:http";
import { isIP, type LookupFunction } from "node:net";
import { GpError, show } from "../base/errors.js";
import { tooLarge } from "../service/http/body.js";
import type { SketchFetcher, SketchRequest } from "../service/http/sketch-input.js";

export interface SketchFetcherOptions {
  /** Origins that may be fetched though they are private or plain HTTP, such as `"http://localhost:3857"`. */
  allowOrigins?: readonly string[];
  /** Gives a host name's addresses. Default: the system's resolver. */
  resolve?: (hostname: string) => Promise<string[]>;
}

const MAX_REDIRECTS = 5;

export async function isPublicAddress(address: string): Promise<boolean> {
  const { default: ipaddr } = await import("ipaddr.js");
  if (!isIP(address)) return false;
  const parsed = ipaddr.parse(address);
  // IPv6 outside this block is unassigned, or wraps an IPv4 address.
  const isAssigned = parsed.kind() === "ipv4" || parsed.match(ipaddr.parseCIDR("2000::/3"));
  return isAssigned && parsed.range() === "unicast";
}

function originOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`) return url.origin;
  throw new GpError(
    "INVALID_ARGUMENT",
    `${show(text)} is not an origin. Give a scheme, a host and a port, such as http://localhost:3857.`,
  );
}

function refused(url: URL): GpError {
  return new GpError(
    "URI_REFUSED",
    `geometryUri leads to ${show(`${url.protocol}//${url.host}`)}, which is not a public HTTPS address. The operator can allow that origin.`,
  );
}

async function readWhole(
  response: IncomingMessage,
  url: URL,
  maxBytes: number,
): Promise<Uint8Array> {
  if (response.statusCode !== 200) {
    throw new GpError(
      "URI_FAILED",
      `${url.origin} answered HTTP ${response.statusCode} for the sketch. It may be deleted or not shared, or its link may have expired.`,
    );
  }
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of response) {
    length += chunk.length;
    if (Math.max(length, Number(response.headers["content-length"] ?? 0)) > maxBytes)
      throw tooLarge("The sketch at geometryUri", maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * Fetches sketches from public HTTPS addresses and the allowed origins only. Each redirect is
 * checked, and the connection goes to the very address that was checked.
 *
 * @example
 * createService({ host, fetchSketch: sketchFetcher({ allowOrigins: ["http://localhost:3857"] }) });
 */
export function sketchFetcher(options: SketchFetcherOptions = {}): SketchFetcher {
  const allowed = new Set(options.allowOrigins?.map(originOf));
  const {
    resolve = async (name) => (await lookup(name, { all: true })).map(({ address }) => address),
  } = options;

  async function addressesOf(url: URL): Promise<string[]> {
    const isAllowed = allowed.has(url.origin);
    if (!isAllowed && url.protocol !== "https:") throw refused(url);
    const host = url.hostname.replace(/^\[|\]$/g, "");
    // A name that does not resolve gets the same answer as a private one, and so reveals nothing.
    const addresses = isIP(host) ? [host] : await resolve(host).catch(() => []);
    if (isAllowed && addresses.length === 0)
      throw Object.assign(new Error(), { code: "ENOTFOUND" });
    const verdicts = isAllowed ? [true] : await Promise.all(addresses.map(isPublicAddress));
    if (verdicts.length === 0 || verdicts.includes(false)) throw refused(url);
    return addresses;
  }

  async function get(url: URL, { token, signal }: SketchRequest): Promise<IncomingMessage> {
    const { request } = await (url.protocol === "https:"
      ? import("node:https")
      : import("node:http"));
    return new Promise((done, fail) => {
      signal.throwIfAborted();
      signal.addEventListener("abort", () => fail(signal.reason));
      const connect = (addresses: string[]): void => {
        const all = addresses.map((address) => ({ address, family: isIP(address) }));
        const pinned: LookupFunction = (_name, wants, answer) =>
          wants.all ? answer(null, all) : answer(null, all[0].address, all[0].family);
        const headers = { Accept: "application/json", ...(token && { Authorization: token }) };
        request(url, { headers, signal, lookup: pinned, agent: false }, done)
          .on("error", fail)
          .end();
      };
      addressesOf(url).then(connect).catch(fail);
    });
  }

  return async (first, request) => {
    let url = first;
    try {
      for (let hop = 0; hop <= MAX_REDIRECTS; hop++) {
        const token = url.origin === first.origin ? request.token : undefined;
        const response = await get(url, { ...request, token });
        const { statusCode = 0, headers } = response;
        try {
          if (statusCode < 300 || statusCode > 399 || !headers.location)
            return await readWhole(response, url, request.maxBytes);
          url = new URL(headers.location, url);
        } finally {
          response.destroy();
        }
      }
    } catch (error) {
      request.signal.throwIfAborted();
      if (error instanceof GpError) throw error;
      // Only the code is passed on, since the message may quote the URL or the token.
      const { code = "no reply" } = error as NodeJS.ErrnoException;
      throw new GpError("URI_FAILED", `Could not fetch the sketch from ${url.origin} (${code}).`);
    }
    throw new GpError("URI_FAILED", `geometryUri redirects over ${MAX_REDIRECTS} times.`);
  };
}
