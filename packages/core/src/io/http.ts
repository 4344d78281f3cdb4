import { GpError, messageOf } from "../base/errors.js";
import { hashBytes } from "../base/hash.js";
import { enforceLimit, type Limits } from "../base/limits.js";
import { sleep } from "../base/work.js";
import { type ByteSource, concatBytes } from "./source.js";

export interface HttpOptions {
  /** Sent with every request. */
  headers?: Record<string, string>;
  /** Further tries after a network failure, a timeout, or HTTP 408, 429 or 5xx. Default 3. */
  retries?: number;
  /** The wait before the first retry, in milliseconds. It doubles each time. Default 200. */
  retryDelay?: number;
  /** Milliseconds allowed for one request. Default 120,000. */
  timeout?: number;
  /** Default: the global `fetch`. */
  fetch?: typeof fetch;
}

const MAX_RETRY_AFTER_MS = 10_000;
const SAMPLE_BYTES = 65_536;

/** A reply that is not the data. */
class BadReply extends Error {
  constructor(
    message: string,
    readonly mayPass: boolean,
    readonly status?: number,
    readonly retryAfterMs = 0,
  ) {
    super(message);
  }
}

/** True for the error of a file that is not there, on disk or on a server. */
export function isMissingFile(error: unknown): boolean {
  if (!(error instanceof GpError)) return false;
  return (
    error.code === "FILE_NOT_FOUND" ||
    (error.cause instanceof BadReply && error.cause.status === 404)
  );
}

/** True if a server answered with something other than the file, and would do so again. */
export function isRefusal(error: unknown): boolean {
  return error instanceof GpError && error.cause instanceof BadReply && !error.cause.mayPass;
}

function refusal(response: Response): BadReply {
  const { status, statusText, headers } = response;
  const mayPass = status === 408 || status === 429 || status >= 500;
  const retryAfterMs = Math.min(Number(headers.get("retry-after")) * 1000 || 0, MAX_RETRY_AFTER_MS);
  return new BadReply(
    `the server answered HTTP ${status} ${statusText}`.trim(),
    mayPass,
    status,
    retryAfterMs,
  );
}

/** A file on a web server, read by range requests. */
export class HttpSource implements ByteSource {
  readonly name: string;
  size: number | undefined;
  private validator: string | undefined;
  private hasChanged = false;
  /** The whole file, from a server that ignores Range. */
  private whole: Uint8Array | undefined;

  constructor(
    private readonly url: URL,
    private readonly options: HttpOptions & { limits?: Partial<Limits> },
  ) {
    // The query is left out because it may hold a signature or a token.
    this.name = /^https?:$/.test(url.protocol)
      ? url.origin + url.pathname
      : `The ${url.protocol} URL`;
  }

  async read(offset: number, length: number, signal?: AbortSignal): Promise<Uint8Array> {
    const pieces: Uint8Array[] = [];
    // A server may send less than was asked, and say so.
    for (let at = offset; at < Math.min(offset + length, this.size ?? Infinity); ) {
      const piece = await this.withRetries(at, offset + length, signal);
      pieces.push(piece);
      at += piece.length;
      if (piece.length === 0) break;
    }
    return concatBytes(pieces);
  }

  async version(signal?: AbortSignal): Promise<string> {
    if (this.validator === undefined) {
      const sample = await this.read(0, SAMPLE_BYTES, signal);
      if (this.validator === undefined)
        return `hash:${hashBytes(this.whole ?? sample)}:${this.size}`;
    }
    return `http:${this.validator}`;
  }

  async isCurrent(): Promise<boolean> {
    return !this.hasChanged;
  }

  private async withRetries(from: number, to: number, signal?: AbortSignal): Promise<Uint8Array> {
    const { retries = 3, retryDelay = 200, timeout = 120_000 } = this.options;
    for (let attempt = 0; ; attempt++) {
      signal?.throwIfAborted();
      if (this.whole) return this.whole.subarray(from, to);
      try {
        const deadline = AbortSignal.timeout(timeout);
        return await this.request(
          from,
          to,
          signal ? AbortSignal.any([signal, deadline]) : deadline,
        );
      } catch (error) {
        signal?.throwIfAborted();
        if (error instanceof GpError) throw error;
        const reply = error instanceof BadReply ? error : undefined;
        if (reply?.mayPass === false || attempt >= retries) throw this.failure(error, attempt + 1);
        await sleep(Math.max(retryDelay * 2 ** attempt, reply?.retryAfterMs ?? 0), signal);
      }
    }
  }

  private failure(error: unknown, attempts: number): GpError {
    const reason = messageOf((error as Error).cause ?? error).replaceAll(this.url.href, this.name);
    const tries = attempts > 1 ? ` after ${attempts} tries` : "";
    return new GpError(
      "HTTP_ERROR",
      `Could not read ${this.name}${tries}: ${reason}. Check the URL and that you may read it.`,
      { cause: error },
    );
  }

  private async request(
    from: number,
    to: number,
    signal: AbortSignal,
    useRange = true,
  ): Promise<Uint8Array> {
    const last = Math.min(to, this.size ?? Infinity) - 1;
    const headers = {
      ...this.options.headers,
      ...(useRange && { Range: `bytes=${from}-${last}` }),
    };
    const response = await (this.options.fetch ?? fetch)(this.url, { headers, signal });
    const range = /^bytes (?:(\d+)-\d+|\*)\/(\d+)?/.exec(
      response.headers.get("content-range") ?? "",
    );
    const size = range?.[2] === undefined ? undefined : Number(range[2]);
    if (response.status === 200) return (await this.keepWhole(response)).subarray(from, to);
    if (response.status === 206) {
      const bytes = new Uint8Array(await response.arrayBuffer());
      if (range && Number(range[1]) !== from)
        throw new BadReply("the server sent the wrong range", false);
      if (bytes.length === 0) throw new BadReply("the server sent an empty range", true);
      // A browser hides Content-Range unless CORS exposes it; a short reply then marks the end.
      const isEnd = !range && bytes.length < to - from;
      this.noteIdentity(response, isEnd ? from + bytes.length : size);
      return bytes.subarray(0, to - from);
    }
    await response.body?.cancel();
    if (response.status !== 416 || !useRange) throw refusal(response);
    // Some servers refuse a range that runs past the end instead of shortening it.
    if (size === undefined || last < size) return this.request(from, to, signal, false);
    this.noteIdentity(undefined, size);
    return from >= size ? new Uint8Array(0) : this.request(from, to, signal);
  }

  private async keepWhole(response: Response): Promise<Uint8Array> {
    const isPage = response.headers.get("content-type")?.startsWith("text/html");
    const pieces: Uint8Array[] = [];
    const reader = response.body?.getReader();
    try {
      let length = 0;
      for (let next = await reader?.read(); next?.value; next = await reader?.read()) {
        pieces.push(next.value);
        length += next.value.length;
        const stated = Math.max(length, Number(response.headers.get("content-length")));
        enforceLimit(
          this.options.limits,
          "loadedBytes",
          stated,
          `The size in bytes of ${this.name}`,
          "Serve it with range requests",
        );
      }
    } finally {
      await reader?.cancel().catch(() => undefined);
    }
    const whole = concatBytes(pieces);
    if (isPage && /^\s*</.test(new TextDecoder().decode(whole.subarray(0, 64)))) {
      throw new BadReply("the server sent a web page instead of the file", this.size !== undefined);
    }
    this.noteIdentity(response, whole.length);
    this.whole = whole;
    return whole;
  }

  /** Pieces of two versions of a file must never be mixed. */
  private noteIdentity(response: Response | undefined, size: number | undefined): void {
    const validator = (
      response?.headers.get("etag") ?? response?.headers.get("last-modified")
    )?.replace(/^W\//, "");
    this.validator ??= validator;
    this.size ??= size;
    if ((validator ?? this.validator) === this.validator && (size ?? this.size) === this.size)
      return;
    this.hasChanged = true;
    throw new GpError(
      "DATA_CHANGED",
      `${this.name} changed on the server while it was open. Open it again.`,
    );
  }
}
