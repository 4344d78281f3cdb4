import { GpError, messageOf } from "../base/errors.js";

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // JSON starts with an ASCII character, so a zero byte there shows UTF-16 with no mark.
  if (first === 0 && second > 0) return "utf-16be";
  return first > 0 && second === 0 ? "utf-16le" : undefined;
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. Other code pages are not guessed. */
export function decodeText(bytes: Uint8Array, name: string): string {
  const encoding = markedEncoding(bytes) ?? "utf-8";
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch (cause) {
    if (!(cause instanceof TypeError)) {
      throw new GpError(
        "LIMIT_EXCEEDED",
        `${name} is too large to read as text. Convert it to FlatGeobuf.`,
        { cause },
      );
    }
    const text = new TextDecoder(encoding).decode(bytes);
    const where = describePosition(text, text.indexOf("\ufffd"));
    throw new GpError("INVALID_JSON", `${name} is not UTF-8 text (${where}). Save it as UTF-8.`, {
      cause,
    });
  }
}

function describePosition(text: string, position: number): string {
  const lines = text.slice(0, position).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

export function parseJson(bytes: Uint8Array, name: string): unknown {
  const text = decodeText(bytes, name).trimEnd();
  try {
    return JSON.parse(text);
  } catch (cause) {
    const message = messageOf(cause);
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? Number.NaN);
    if (position >= text.length || /end of (JSON|data)/i.test(message)) {
      const state = text === "" ? "is empty" : "is cut short: its JSON does not end";
      throw new GpError("TRUNCATED_FILE", `${name} ${state}. Copy or export it again.`, { cause });
    }
    const reason = message
      .replace(/( in JSON)? at position.*|,? is not valid JSON$/s, "")
      .replace(/\s+/g, " ");
    const where = Number.isNaN(position) ? "" : ` at ${describePosition(text, position)}`;
    throw new GpError(
      "INVALID_JSON",
      `${name} is not valid JSON${where}: ${reason}. Correct it there.`,
      { cause },
    );
  }
}
