import { GpError, messageOf } from "../base/errors.js";
import { decodeText, describePosition, type TextOptions } from "./text.js";

const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
const COMMENTS = new RegExp(String.raw`${STRING}|//.*|/\*[^]*?\*/`, "g");
const TRAILING_COMMAS = new RegExp(String.raw`${STRING}|,(?=\s*[\]}])(?<![,[{]\s*,)|\u00a0`, "g");

/** Blanks what people add when they edit by hand. Positions stay as they were, for messages. */
function withoutHandEdits(text: string): string {
  const blank = (found: string): string =>
    found.startsWith('"') ? found : found.replace(/[^\r\n]/g, " ");
  return text.replace(COMMENTS, blank).replace(TRAILING_COMMAS, blank).trimEnd();
}

function explain(text: string, name: string, cause: unknown): GpError {
  const message = messageOf(cause);
  const position = Number(/position (\d+)/.exec(message)?.[1] ?? Number.NaN);
  if (position >= text.length || /end of (JSON|data)/i.test(message)) {
    const state = text.trim() === "" ? "is empty" : "is cut short: its JSON does not end";
    return new GpError("TRUNCATED_FILE", `${name} ${state}. Copy or export it again.`, { cause });
  }
  const reason = message
    .replace(/( in JSON)? at position.*|,? is not valid JSON$/s, "")
    .replace(/\s+/g, " ");
  // Some messages give the text around the fault in place of its position.
  const excerpt = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not valid JSON$/s.exec(message)?.[1];
  const at = excerpt === undefined ? position : text.indexOf(excerpt) + (excerpt.length >> 1);
  const where = at >= 0 ? ` at ${describePosition(text, at)}` : "";
  const remedy = /[“”‘’']/.test(text.slice(Math.max(0, at - 2), at + 2))
    ? 'Use plain double quotes (").'
    : "Correct it there.";
  return new GpError("INVALID_JSON", `${name} is not valid JSON${where}: ${reason}. ${remedy}`, {
    cause,
  });
}

/** Comments and trailing commas are allowed. */
export function parseJson(bytes: Uint8Array, name: string, options?: TextOptions): unknown {
  const text = decodeText(bytes, name, options);
  try {
    return JSON.parse(text);
  } catch {
    const plain = withoutHandEdits(text);
    try {
      return JSON.parse(plain);
    } catch (cause) {
      throw explain(plain, name, cause);
    }
  }
}
