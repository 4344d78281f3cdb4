import { Worker } from "node:worker_threads";
import { GpError, type Progress } from "@gp/core";
import { AmbiguityError } from "../ambiguity.js";
import type { CallOptions } from "../options.js";
import type { Workplace } from "../source/source.js";
import type { JOBS, JobMessage, JobRequest } from "./jobs.js";

type Jobs = typeof JOBS;
type ArgumentsOf<Job> = Job extends (...args: [...infer Given, Workplace]) => unknown
  ? Given
  : never;

const HEAP_MEGABYTES = 8192;
const HEARTBEAT_MS = 250;

/** Runs a job in a thread of its own, which is ended when the signal is aborted. */
export async function runJob<Name extends keyof Jobs>(
  name: Name,
  args: ArgumentsOf<Jobs[Name]>,
  work: Workplace,
  signal?: AbortSignal,
): Promise<Awaited<ReturnType<Jobs[Name]>>> {
  signal?.throwIfAborted();
  const { scratch, projectBox, limits } = work;
  const workerData: JobRequest = { name, args, scratch, projectBox, limits };
  const worker = new Worker(new URL("./worker.js", import.meta.url), {
    workerData,
    // The caller's own flags, such as --input-type, are not for this thread.
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  const started = performance.now();
  let latest: Progress = { done: 0, total: 1, label: "Starting" };
  // GDAL says nothing while it works, so the time taken shows that it still is.
  const heartbeat = setInterval(() => {
    work.report({
      ...latest,
      label: `${latest.label} (${Math.round((performance.now() - started) / 1000)} s)`,
    });
  }, HEARTBEAT_MS);
  let abort = (): void => undefined;
  try {
    return await new Promise<Awaited<ReturnType<Jobs[Name]>>>((resolve, reject) => {
      abort = () => reject(signal?.reason);
      signal?.addEventListener("abort", abort);
      worker.on("message", (message: JobMessage) => {
        if ("progress" in message) latest = message.progress;
        else if ("warning" in message) work.warn(message.warning);
        else if ("result" in message) resolve(message.result as Awaited<ReturnType<Jobs[Name]>>);
        else {
          const { code, message: text, question } = message.failure;
          reject(question ? new AmbiguityError(text, question) : new GpError(code, text));
        }
      });
      worker.on("error", (error: NodeJS.ErrnoException) => {
        const advice =
          "The data needs more memory than gp has. Convert it to FlatGeobuf or a COG with desktop GDAL, and import that with `asIs`.";
        reject(
          error.code === "ERR_WORKER_OUT_OF_MEMORY" ? new GpError("LIMIT_EXCEEDED", advice) : error,
        );
      });
      worker.on("exit", () =>
        reject(
          new GpError(
            "READ_FAILED",
            "GDAL stopped while reading the file. Check that it is whole, or save it in another format.",
          ),
        ),
      );
    });
  } finally {
    clearInterval(heartbeat);
    signal?.removeEventListener("abort", abort);
    await worker.terminate();
  }
}

export function workplaceOf(
  { onWarning, onProgress, limits }: CallOptions,
  scratch: string,
  projectBox?: readonly number[],
): Workplace {
  return {
    scratch,
    projectBox,
    limits,
    warn: (message) => onWarning?.(message),
    report: (progress) => onProgress?.(progress),
  };
}
