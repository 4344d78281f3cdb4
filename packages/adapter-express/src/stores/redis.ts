import { GpError } from "@gp/core";
import { type ErrorLog, redact, type TaskStore, Watchers } from "@gp/core/service";
import { Redis, type RedisOptions } from "ioredis";

export interface RedisStore extends TaskStore {
  close(): void;
}

const SWAP = `
if (redis.call("GET", KEYS[1]) or "") ~= ARGV[1] then return 0 end
redis.call("SET", KEYS[1], ARGV[2], "PX", ARGV[3])
redis.call("PUBLISH", ARGV[4], KEYS[1])
return 1`;

const MS_BETWEEN_COMPLAINTS = 10_000;

/** The keys of format 1. */
export function prefixOf(queue: string): string {
  return `gp:v1:${queue}`;
}

/** A lost connection fails every retry, and one line now and then says as much. */
export function complainTo(onError: ErrorLog): (error: Error) => void {
  let lastAt = 0;
  return ({ message }) => {
    if (Date.now() - lastAt < MS_BETWEEN_COMPLAINTS) return;
    lastAt = Date.now();
    onError(redact(`Redis: ${message}`));
  };
}

/** By default a command fails at once while Redis is away, so that callers hear of it. */
export async function connect(
  url: string,
  onError: ErrorLog,
  options?: RedisOptions,
): Promise<Redis> {
  if (!/^rediss?:\/\//.test(url) || !URL.canParse(url))
    throw new GpError("INVALID_ARGUMENT", "The Redis URL must look like redis://HOST:PORT.");
  const prompt = { enableOfflineQueue: false, maxRetriesPerRequest: 1, commandTimeout: 10_000 };
  const redis = new Redis(url, { lazyConnect: true, ...(options ?? prompt) });
  let reason = "no reply";
  const note = (error: Error): void => {
    reason = error.message;
  };
  redis.on("error", note);
  try {
    await redis.connect();
    await redis.ping();
  } catch {
    redis.disconnect();
    throw new GpError(
      "UNAVAILABLE",
      redact(`Redis cannot be reached at ${url} (${reason}). Check the URL.`),
    );
  }
  return redis.off("error", note).on("error", complainTo(onError));
}

export async function redisStore(
  url: string,
  queue: string,
  onError: ErrorLog,
): Promise<RedisStore> {
  const prefix = `${prefixOf(queue)}:store:`;
  const redis = await connect(url, onError);
  const listener = await connect(url, () => undefined);
  const watchers = new Watchers();
  listener.on("message", (_channel, key: string) => watchers.tell(key.slice(prefix.length)));
  await listener.subscribe(prefix);
  return {
    get: async (key) => (await redis.get(prefix + key)) ?? undefined,
    put: async (key, value, lifetime) =>
      void (await redis.set(prefix + key, value, "PX", Math.ceil(lifetime))),
    swap: async (key, expected, value, lifetime) =>
      (await redis.eval(
        SWAP,
        1,
        prefix + key,
        expected ?? "",
        value,
        Math.ceil(lifetime),
        prefix,
      )) === 1,
    watch: (key, tell) => watchers.add(key, tell),
    close() {
      redis.disconnect();
      listener.disconnect();
    },
  };
}
