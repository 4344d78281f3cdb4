/** One text, and one id, for JSON values that are equal. */
import { isRecord } from "../base/collections.js";
import { GpError } from "../base/errors.js";

const DEFAULT_NESTING = 64;

/** JSON with its keys in order. `what` names the value in an error. */
export function canonicalJson(value: unknown, what: string, maxDepth = DEFAULT_NESTING): string {
  const write = (item: unknown, depth: number): string => {
    if (typeof item !== "object" || item === null) return JSON.stringify(item) ?? "null";
    if (depth >= maxDepth) {
      throw new GpError(
        "LIMIT_EXCEEDED",
        `${what} is nested over ${maxDepth} deep. Flatten it, or raise limits.nesting.`,
      );
    }
    if (isRecord(item)) {
      const keys = Object.keys(item).sort();
      return `{${keys.map((key) => `${JSON.stringify(key)}:${write(item[key], depth + 1)}`).join()}}`;
    }
    const list = item as unknown[];
    // Nearly all of a sketch is lists of positions, which the engine writes much faster.
    return list.every(isPosition)
      ? JSON.stringify(list)
      : `[${list.map((member) => write(member, depth + 1)).join()}]`;
  };
  return write(value, 0);
}

function isPosition(value: unknown): boolean {
  return Array.isArray(value) && value.every((number) => typeof number === "number");
}

/** SHA-256, in hex. Ids must resist forgery, or one caller could plant another's result. */
export async function digest(text: string): Promise<string> {
  const bytes = await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, "0")).join("");
}
