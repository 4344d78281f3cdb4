/** Calls to POEditor's API, version 2. */
import { setTimeout as sleep } from "node:timers/promises";
import { GpError } from "@gp/core";

export interface PoeditorOptions {
  /** Default: `POEDITOR_PROJECT`. */
  projectId?: string;
  /** Default: `POEDITOR_API_TOKEN`. */
  token?: string;
  /** Default: `POEDITOR_API_URL`, or POEditor itself. */
  url?: string;
  /** The first wait after a passing failure, in milliseconds. It doubles. Default 1,000. */
  retryDelay?: number;
  /** Told before each wait. */
  onWait?: (message: string) => void;
}

interface Envelope {
  response?: { status?: string; code?: string; message?: string };
  result?: Record<string, unknown>;
}

/** The waits add up to over a minute, which is the span of the shortest rate limit. */
const MAX_RETRIES = 7;
const MAX_WAIT_MS = 120_000;
const TIMEOUT_MS = 60_000;
/** A rate limit, an import in progress, and uploads that come too often. */
const PASSING = ["429", "4033", "4048"];
const REMEDIES: Record<string, string> = {
  401: "Check POEDITOR_API_TOKEN.",
  4011: "Check POEDITOR_API_TOKEN.",
  403: "Check POEDITOR_PROJECT.",
  4030: "Use a token that may write.",
  4032: "The account has no room for more strings.",
};

export type Call = (
  path: string,
  fields?: Record<string, string>,
) => Promise<Record<string, unknown>>;

/** Every call that gp makes is safe to repeat. */
export function connect(options: PoeditorOptions): Call {
  const { env } = process;
  const { url = env.POEDITOR_API_URL || "https://api.poeditor.com/v2", retryDelay = 1000 } =
    options;
  const id = (options.projectId ?? env.POEDITOR_PROJECT)?.trim();
  const token = (options.token ?? env.POEDITOR_API_TOKEN)?.trim();
  if (!id || !token)
    throw new GpError(
      "INVALID_CONFIG",
      `Set ${id ? "POEDITOR_API_TOKEN" : "POEDITOR_PROJECT"}, from API Access in your POEditor account.`,
    );

  return async (path, fields) => {
    for (let tries = 0; ; tries++) {
      const body = new URLSearchParams({ api_token: token, id, ...fields });
      const init = {
        method: "POST",
        body,
        redirect: "manual",
        signal: AbortSignal.timeout(TIMEOUT_MS),
      } as const;
      const reply = await fetch(`${url.replace(/\/$/, "")}/${path}`, init).catch(() => undefined);
      const envelope: Envelope | undefined = await reply?.json().catch(() => undefined);
      // A failure usually comes with HTTP 200.
      if (envelope?.response?.status === "success") return envelope.result ?? {};
      const { code, message } = envelope?.response ?? {};
      const cause = code
        ? `${message} (code ${code})`
        : reply
          ? `HTTP ${reply.status}, and no answer that gp can read`
          : "no reply";
      const text = `POEditor's ${path} failed: ${cause}.`.replaceAll(token, "[token]");
      const isPassing =
        !reply ||
        reply.status === 429 ||
        (code ? PASSING.includes(String(code)) : reply.ok || reply.status >= 500);
      if (!isPassing || tries === MAX_RETRIES)
        throw new GpError(
          "HTTP_ERROR",
          `${text} ${REMEDIES[code ?? ""] ?? "Running it again is safe."}`,
        );
      const wait = Math.min(
        MAX_WAIT_MS,
        Number(reply?.headers.get("retry-after")) * 1000 || retryDelay * 2 ** tries,
      );
      options.onWait?.(`${text} Trying again in ${Math.ceil(wait / 1000)} s.`);
      await sleep(wait);
    }
  };
}
