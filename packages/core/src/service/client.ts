/** Calls a service, from a browser or from Node. */
import type { Feature, Geometry } from "geojson";
import type { Analysis } from "../analysis/result.js";
import { GpError, messageOf, show } from "../base/errors.js";
import { sleep, type WorkOptions } from "../base/work.js";
import type { SketchInput } from "../sketch/types.js";
import { errorOf, type Failure, redact } from "./failure.js";
import type { Manifest } from "./http/manifest.js";
import type { TaskReply } from "./http/replies.js";

export interface ClientOptions {
  /** Sent with every request. */
  headers?: Record<string, string>;
  fetch?: typeof fetch;
}

export interface RunOptions<Params> extends WorkOptions {
  extraParams?: Params;
}

/** The result of a title: that of your own handler, or else of a built-in function. */
type ResultOf<Own, Title> = Title extends keyof Own
  ? Own[Title] extends { func: (...args: never[]) => infer Result }
    ? Awaited<Result>
    : unknown
  : Analysis;

type ParamsOf<Own, Title> = Title extends keyof Own
  ? Own[Title] extends { func: (input: never, params: infer Params, context: never) => unknown }
    ? Partial<Params>
    : object
  : { geographyIds?: string[]; metricIds?: string[] };

export interface ServiceClient<Own> {
  manifest(): Promise<Manifest>;
  /** Waits for the result. `sketch` can be its URI. Aborting the signal cancels the task. */
  run<Title extends string>(
    title: Title,
    sketch: SketchInput | string,
    options?: RunOptions<ParamsOf<Own, Title>>,
  ): Promise<ResultOf<Own, Title>>;
  /** Rejects with a `ValidationError` if the shape is not accepted. */
  preprocess(
    title: string,
    feature: Feature<Geometry | null>,
    options?: RunOptions<object>,
  ): Promise<Feature>;
}

type AnyReply = Omit<TaskReply, "status"> & Pick<Failure, "position"> & { status: string };

const [FIRST_POLL_MS, LONGEST_POLL_MS] = [50, 1000];

/**
 * A client of the service at a URL. Give your own handlers as the type argument, to type their
 * parameters and results.
 *
 * @example
 * const client = createClient<{ reefs: typeof reefs }>("https://example.org/gp");
 * const { metrics } = await client.run("analyze", sketch);
 */
export function createClient<Own = unknown>(
  url: string,
  options: ClientOptions = {},
): ServiceClient<Own> {
  const base = url.replace(/\/?$/, "/");
  const endpoint = (title: string): string => `functions/${encodeURIComponent(title)}`;

  async function send(
    method: string,
    path: string,
    signal?: AbortSignal,
    body?: object,
  ): Promise<AnyReply> {
    const headers = { ...(body && { "Content-Type": "application/json" }), ...options.headers };
    const init = { method, headers, signal, body: body && JSON.stringify(body) };
    let status = "no reply";
    let reply: AnyReply;
    try {
      const response = await (options.fetch ?? fetch)(base + path, init);
      status = `HTTP ${response.status}`;
      reply = await response.json();
      if (!response.ok && !reply.error) throw new Error("it gave no cause");
    } catch (cause) {
      signal?.throwIfAborted();
      const message = `${show(base)} did not answer as a gp service (${status}; ${messageOf(cause)}).`;
      throw new GpError("HTTP_ERROR", redact(message), { cause });
    }
    if (!reply.error) return reply;
    const { code = "FUNCTION_FAILED", error: message, position } = reply;
    throw errorOf({ code, message, position, isValidation: reply.status === "validationError" });
  }

  return {
    manifest: async () => (await send("GET", "")) as unknown as Manifest,
    async run(title, sketch, { extraParams, signal, onProgress } = {}) {
      const input = typeof sketch === "string" ? { geometryUri: sketch } : { geometry: sketch };
      const geometry = Array.isArray(sketch) && {
        geometry: { type: "FeatureCollection", features: sketch },
      };
      let task = await send("POST", endpoint(title), signal, {
        ...(geometry || input),
        extraParams,
      });
      // The path is built here so that the headers go to no other host.
      const path = `tasks/${task.id}`;
      try {
        for (let wait = FIRST_POLL_MS; task.status === "pending"; wait *= 1.5) {
          if (task.progress) onProgress?.(task.progress);
          await sleep(Math.min(wait, LONGEST_POLL_MS), signal);
          task = await send("GET", path, signal);
        }
      } catch (error) {
        if (signal?.aborted) await send("DELETE", path).catch(() => undefined);
        throw error;
      }
      return task.data as never;
    },
    preprocess: async (title, feature, { extraParams, signal } = {}) =>
      (await send("POST", endpoint(title), signal, { feature, extraParams })).data as Feature,
  };
}
