/** Asks a feature server for JSON: with retries, on one origin, and with no secret in any message. */
import { GpError } from "@gp/core";
import { isRecord, MEGABYTE, messageOf, parseExactJson, sleep } from "@gp/core/internal";
import { MAX_VECTOR_BYTES } from "../source/source.js";
import { isSecret } from "./secrets.js";

export type Json = Record<string, unknown>;

const RETRIES = 3;
const FIRST_DELAY_MS = 200;
const MAX_DELAY_MS = 60_000;
const TIMEOUT_MS = 120_000;
const MAX_REDIRECTS = 5;
/** The last two are ArcGIS's, for a bad token and for none. */
const UNAUTHORISED = [401, 403, 498, 499];

/** An answer that is not the data. */
export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: number,
    readonly waitMs = 0,
  ) {
    super(message);
  }
}

/** The status with which a request finally failed, if the server gave one. */
export function statusOf(error: unknown): number | undefined {
  return error instanceof GpError && error.cause instanceof Refusal
    ? error.cause.status
    : undefined;
}

function waitOf({ headers }: Response): number {
  const after = headers.get("retry-after") ?? "";
  return Math.min(MAX_DELAY_MS, Number(after) * 1000 || Date.parse(after) - Date.now() || 0);
}

export class Client {
  private readonly headers = new Headers({ accept: "application/geo+json, application/json" });
  private readonly secrets: [string, string][];
  private received = 0;

  /** `name` is for messages. */
  constructor(
    private readonly given: URL,
    private readonly name: string,
  ) {
    this.secrets = [...given.searchParams].filter(([key]) => isSecret(key));
    if (given.username === "") return;
    const login = Buffer.from(unescape(`${given.username}:${given.password}`), "latin1");
    this.headers.set("authorization", `Basic ${login.toString("base64")}`);
  }

  async get(url: URL): Promise<Json> {
    for (let attempt = 0; ; attempt++) {
      try {
        return await this.request(url);
      } catch (error) {
        if (error instanceof GpError) throw error;
        const { status = 500, waitMs = 0 } = error instanceof Refusal ? error : {};
        const mayPass = status === 408 || status === 429 || status >= 500;
        if (!mayPass || attempt === RETRIES) throw this.failure(error, status, attempt + 1);
        await sleep(Math.max(FIRST_DELAY_MS * 2 ** attempt, waitMs));
      }
    }
  }

  /** Where a link or a redirect leads, which must be the server that the user named. */
  follow(link: unknown, from: URL): URL {
    const { given } = this;
    const url =
      typeof link === "string" && URL.canParse(link, from) ? new URL(link, from) : undefined;
    // A server behind a proxy often writes http in its own links.
    if (url?.protocol === "http:" && from.protocol === "https:") url.protocol = "https:";
    const isUpgrade = url?.protocol === "https:" && url.host === given.host;
    if (url && (url.origin === given.origin || isUpgrade)) return url;
    throw new GpError(
      "HTTP_ERROR",
      `${this.name} leads on to ${url?.origin ?? "no address"}, and gp follows links only on the server that you name. If you trust that one, give its URL.`,
    );
  }

  private async request(target: URL, redirects = 0): Promise<Json> {
    const url = new URL(target);
    url.username = url.password = "";
    for (const [key, value] of this.secrets)
      if (!url.searchParams.has(key)) url.searchParams.set(key, value);
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await fetch(url, { headers: this.headers, redirect: "manual", signal });
    if (!response.ok) {
      await response.body?.cancel();
      const { status, headers } = response;
      if (status < 400 && headers.has("location") && redirects < MAX_REDIRECTS)
        return this.request(this.follow(headers.get("location"), url), redirects + 1);
      throw new Refusal(`the server answered HTTP ${status}`, status, waitOf(response));
    }
    const json = await this.jsonOf(response);
    if (!isRecord(json.error)) return json;
    // ArcGIS reports a failure with HTTP 200.
    const { code, message, details } = json.error;
    const said = [message, details].flat().filter((line) => line && typeof line === "string");
    throw new Refusal(`the server said "${said.join(" ")}"`, Number(code) || 500);
  }

  private async jsonOf(response: Response): Promise<Json> {
    const chunks: Uint8Array[] = [];
    let bytes = this.received;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      chunks.push(chunk);
      bytes += chunk.length;
      if (bytes > MAX_VECTOR_BYTES)
        throw new GpError(
          "LIMIT_EXCEEDED",
          `${this.name} has sent more than the ${MAX_VECTOR_BYTES / MEGABYTE} MB that gp copies. Add a filter to the URL, or download the layer.`,
        );
    }
    let json: unknown;
    try {
      json = parseExactJson(Buffer.concat(chunks), this.name);
    } catch {
      // The parser's own message would quote the page, which may repeat the URL.
    }
    if (!isRecord(json)) throw new Refusal("the server's answer is not whole JSON", 502);
    this.received = bytes;
    return json;
  }

  private failure(error: unknown, status: number, attempts: number): GpError {
    let reason = messageOf((error as Error).cause ?? error);
    const hidden = this.secrets.flatMap(([, value]) => [value, encodeURIComponent(value)]);
    for (const secret of hidden) if (secret) reason = reason.replaceAll(secret, "…");
    const remedy = UNAUTHORISED.includes(status)
      ? "Import the URL with a valid token in it, such as ?token=…, which gp does not store."
      : "Check the URL, or try again later.";
    return new GpError(
      "HTTP_ERROR",
      `Could not read ${this.name}${attempts > 1 ? ` after ${attempts} tries` : ""}: ${reason.replace(/\s+/g, " ").slice(0, 200)}. ${remedy}`,
      { cause: new Refusal(reason, status) },
    );
  }
}

/** A copy with features missing or repeated would give wrong totals. */
export function checkCount(name: string, copied: number, stated: number): void {
  if (copied === stated) return;
  throw new GpError(
    "DATA_CHANGED",
    `${name} has ${stated.toLocaleString("en")} features by the server's count, but its pages held ${copied.toLocaleString("en")}. ` +
      "It may have changed meanwhile: try again, or download the layer.",
  );
}
