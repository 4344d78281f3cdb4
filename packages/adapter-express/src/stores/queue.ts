/** Jobs in a BullMQ queue, for workers on any machine. */
import { setTimeout as sleep } from "node:timers/promises";
import { GpError } from "@gp/core";
import { type ErrorLog, type FunctionHost, type Job, runJob } from "@gp/core/service";
import { Queue, Worker } from "bullmq";
import type { Backend } from "./backend.js";
import { complainTo, connect, prefixOf, redisStore } from "./redis.js";

const JOBS = "jobs";
/** A task is stored a moment before it is queued. */
const MS_TO_QUEUE = 15_000;
/** A job whose worker has been silent for this long goes to another. */
const LOCK_MS = 10_000;
/** A job that has outlived this many workers probably kills them. */
const MAX_LOST_WORKERS = 3;

export async function queueBackend(url: string, name: string, onError: ErrorLog): Promise<Backend> {
  const store = await redisStore(url, name, onError);
  const connection = await connect(url, () => undefined);
  const queue = new Queue<Job>(JOBS, { connection, prefix: prefixOf(name) });
  queue.on("error", () => undefined);
  const retries = { attempts: MAX_LOST_WORKERS, backoff: { type: "exponential", delay: 1000 } };
  return {
    store,
    runner: {
      name: "bullmq",
      async submit(job) {
        const options = { jobId: job.attemptId, removeOnComplete: true, removeOnFail: true };
        await queue.add(job.call.title, job, { ...options, ...retries });
      },
      holds: async ({ attemptId, startedAt }) =>
        Date.now() - startedAt < MS_TO_QUEUE || (await queue.getJobState(attemptId)) !== "unknown",
      count: () => queue.getJobCountByTypes("waiting", "active", "delayed"),
    },
    drain: async () => undefined,
    async close() {
      await queue.close();
      connection.disconnect();
      store.close();
    },
  };
}

/** A result made from other code or data must not be stored under the server's version. */
function atSameVersion(host: FunctionHost): FunctionHost {
  return {
    catalog: host.catalog,
    async invoke(call, options) {
      if ((await host.catalog()).version === call.version) return host.invoke(call, options);
      throw new GpError(
        "DATA_CHANGED",
        "The worker's code or data differs from the server's. Give both the same project, and run it again.",
      );
    },
  };
}

/** Takes jobs until the returned function is called, which waits `grace` milliseconds for them. */
export async function consumeQueue(
  url: string,
  name: string,
  host: FunctionHost,
  concurrency: number,
  onError: ErrorLog,
): Promise<(grace: number) => Promise<void>> {
  const store = await redisStore(url, name, onError);
  const connection = await connect(url, () => undefined, { maxRetriesPerRequest: null });
  const running = new Map<Promise<void>, AbortController>();
  const checked = atSameVersion(host);
  const process = async ({ data }: { data: Job }): Promise<void> => {
    const stop = new AbortController();
    const done = runJob(data, { store, host: checked, onError, signal: stop.signal });
    running.set(done, stop);
    await done.finally(() => running.delete(done));
    // An abandoned job is left unanswered, so that its lock lapses and another worker takes it.
    if (stop.signal.aborted) await new Promise(() => undefined);
  };
  const worker = new Worker<Job>(JOBS, process, {
    connection,
    prefix: prefixOf(name),
    concurrency,
    lockDuration: LOCK_MS,
    stalledInterval: LOCK_MS / 4,
    maxStalledCount: MAX_LOST_WORKERS,
  });
  worker.on("error", complainTo(onError));
  await worker.waitUntilReady();
  return async (grace) => {
    const timer = new AbortController();
    await Promise.race([worker.pause(), sleep(grace, undefined, { signal: timer.signal })]);
    timer.abort();
    for (const stop of running.values()) stop.abort();
    await worker.close(true);
    connection.disconnect();
    store.close();
  };
}
