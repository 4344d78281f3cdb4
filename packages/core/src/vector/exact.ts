/** A double cannot tell neighbouring whole numbers apart beyond 2^53, so such ids become text. */
import { parseJson } from "../io/json.js";
import { decodeText, type TextOptions } from "../io/text.js";

export function exactInteger(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

const MAY_HOLD_LONG = /[:,[]\s*-?\d{16}/;
const STRING_OR_LONG = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|(?<![\w.+-])-?\d{16,20}(?![\w.])/g;

/** JSON text with its 64-bit integers in quotes. */
export function quoteLongs(text: string): string {
  if (!MAY_HOLD_LONG.test(text)) return text;
  return text.replace(STRING_OR_LONG, (found) =>
    found.startsWith('"') || Number.isSafeInteger(Number(found)) ? found : `"${found}"`,
  );
}

/** `parseJson`, with 64-bit integers as text. */
export function parseExactJson(bytes: Uint8Array, name: string, options?: TextOptions): unknown {
  const text = quoteLongs(decodeText(bytes, name, options));
  try {
    return JSON.parse(text);
  } catch {
    return parseJson(new TextEncoder().encode(text), name);
  }
}
