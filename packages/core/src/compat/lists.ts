/** Small helpers for lists, records and calls. */
import { groupRecords } from "../base/collections.js";
import { GpError, messageOf, show } from "../base/errors.js";
import { sleep } from "../base/work.js";
import type { JSONValue } from "../metrics/report.js";

type KeyOf<T> = (item: T) => PropertyKey | null | undefined;

export function groupBy<T, _Key = unknown>(
  list: readonly T[],
  keyOf: KeyOf<T>,
): Record<string, T[]> {
  return groupRecords(list, keyOf);
}

/** Where items share a key, the last wins. */
export function keyBy<T, _Key = unknown>(list: readonly T[], keyOf: KeyOf<T>): Record<string, T> {
  return Object.fromEntries(list.map((item) => [String(keyOf(item)), item]));
}

/** The list in runs of `size` items. */
export function chunk<T>(list: readonly T[], size: number): T[][] {
  if (list.length === 0) return [];
  if (!(size >= 1))
    throw new GpError("INVALID_ARGUMENT", `The chunk size is ${show(size)}. Give 1 or more.`);
  const count = Math.max(1, Math.ceil(list.length / size));
  return Array.from({ length: count }, (_, i) => list.slice(i && i * size, (i + 1) * size));
}

/** Throws if nothing passes the test. */
export function firstMatching<T>(list: readonly T[], test: (item: T) => boolean): T {
  const index = list.findIndex((item) => test(item));
  if (index >= 0) return list[index];
  throw new GpError("UNKNOWN_ID", `None of the ${list.length} items matches. Check the test.`);
}

export function findById<K extends string, T extends Record<K, string>>(
  list: readonly T[],
  key: K,
  id: string,
): T {
  const found = list.find((item) => item[key] === id);
  if (found) return found;
  throw new GpError("UNKNOWN_ID", `Nothing in the list has the ${key} ${show(id)}. Check the id.`);
}

export function getKeys<T extends object>(record: T): (keyof T)[] {
  return Object.keys(record) as (keyof T)[];
}

export function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}

/** A copy with the named keys first. */
export function rekeyObject(
  record: Record<string, JSONValue>,
  order: string[],
): Record<string, JSONValue> {
  const first = order.filter((key) => Object.hasOwn(record, key));
  return { ...Object.fromEntries(first.map((key) => [key, null])), ...record };
}

/** A parameter that is a list of text. Undefined if it is empty, or no list. */
export function getParamStringArray<P extends object>(
  name: string,
  params: P,
): string[] | undefined {
  const list: unknown = params[name as keyof P];
  if (!Array.isArray(list) || list.length === 0) return undefined;
  if (list.every((item) => typeof item === "string")) return list;
  throw new GpError("INVALID_ARGUMENT", `The parameter ${name} is ${show(list)}. List only text.`);
}

/** From 0 up to, and not including, `max`. */
export function randomInt(max = Number.MAX_VALUE): number {
  return Math.floor(randomFloat(0, Math.floor(max)));
}

export function randomFloat(min = 0, max = Number.MAX_VALUE): number {
  return min + (max - min) * Math.random();
}

/** Calls a function, and again up to `maxTry` times (default 3) if it throws. gp's readers retry already. */
export async function callWithRetry<F extends (...args: never[]) => unknown>(
  call: F,
  args: Parameters<F>,
  options: {
    maxTry?: number;
    retryCount?: number;
    /** Has no effect. */
    logEachFailure?: boolean;
    /** Other errors, except a socket's, are thrown at once. */
    ifErrorMsgContains?: string;
  } = {},
): Promise<Awaited<ReturnType<F>>> {
  const { maxTry = 3, retryCount = 1, ifErrorMsgContains = "" } = options;
  for (let attempt = retryCount; ; attempt++) {
    try {
      return (await call(...args)) as Awaited<ReturnType<F>>;
    } catch (error) {
      const mayPass = [ifErrorMsgContains, "socket"].some((text) =>
        messageOf(error).includes(text),
      );
      if (!mayPass || attempt > maxTry) throw error;
      await sleep(200 * 2 ** attempt);
    }
  }
}
