import { GpError, show } from "../base/errors.js";

export interface TextOptions {
  /** The code page of text that is not Unicode, such as `"windows-1251"`, `"cp932"` or `"gbk"`. */
  encoding?: string;
  /** Told when a code page had to be assumed. */
  onWarning?: (message: string) => void;
}

const WESTERN = "windows-1252";

/** Windows's numbers for the code pages whose standard names do not hold them. */
const CODE_PAGES: Record<string, string | undefined> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  10000: "macintosh",
  65001: "utf-8",
};

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  if (first === 0xfe && second === 0xff) return "utf-16be";
  // These formats start with an ASCII character, so a zero byte there shows UTF-16 with no mark.
  if (first === 0 && second > 0) return "utf-16be";
  return first > 0 && second === 0 ? "utf-16le" : undefined;
}

function standardName(encoding: string): string {
  const number = /^(?:cp|ansi|oem|windows)?[- ]?(\d+)$/i.exec(encoding.trim())?.[1];
  if (!number) return encoding.trim();
  return (
    CODE_PAGES[number] ??
    (number.startsWith("8859") ? `iso-8859-${number.slice(4)}` : `windows-${number}`)
  );
}

/** Undefined if the bytes are not valid in that encoding. */
function tryDecoding(bytes: Uint8Array, encoding: string, name: string): string | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(standardName(encoding), { fatal: true });
  } catch (cause) {
    throw new GpError(
      "UNKNOWN_ENCODING",
      `${name} is said to be in the encoding ${show(encoding)}, which gp does not know. Save it as UTF-8.`,
      { cause },
    );
  }
  try {
    // Some Node 20 releases read Windows-1252 as Latin-1, except when they stream.
    return decoder.encoding === WESTERN
      ? decoder.decode(bytes, { stream: true })
      : decoder.decode(bytes);
  } catch (cause) {
    if (cause instanceof TypeError) return undefined;
    throw new GpError(
      "LIMIT_EXCEEDED",
      `${name} is too large to read as text. Convert it to FlatGeobuf.`,
      { cause },
    );
  }
}

/**
 * Western European text has a few accents and signs among plain letters. Other scripts, read as
 * Western, give runs of them, or signs inside words.
 */
function looksWestern(text: string): boolean {
  const isMisread =
    /[À-ÿ]{3}|[\u0080-\u009f¤¦¨¬¯¸þÞýÝƒ†‡ˆ‰˜]|\p{L}[¡¢£¥§©±µ¶¹³¼½¾¿×÷]\p{L}|[Â-ß][\u00a0-¿]|[^\0-\x7f]{4}/u;
  return !isMisread.test(text);
}

export function describePosition(text: string, position: number): string {
  const lines = text.slice(0, position).split(/\r\n|\r|\n/);
  return `line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
}

/**
 * The text of a file, however it was saved. A byte-order mark decides first, then `encoding`. Text
 * that is not UTF-8 is read as Windows-1252, with a warning, if it then looks Western European;
 * any other is an `UNKNOWN_ENCODING` error. `name` is for messages.
 *
 * @example
 * const text = decodeText(bytes, "sites.csv", { onWarning: console.warn });
 */
export function decodeText(bytes: Uint8Array, name: string, options: TextOptions = {}): string {
  const stated = markedEncoding(bytes) ?? options.encoding;
  const text = tryDecoding(bytes, stated ?? "utf-8", name);
  if (text !== undefined) return text;
  const western = tryDecoding(bytes, WESTERN, name) as string;
  if (!stated && looksWestern(western)) {
    const sample = /[\p{L} ]{0,20}[^\0-\x7f][\p{L} ]{0,20}/u.exec(western)?.[0].trim();
    options.onWarning?.(
      `${name} is not UTF-8, so it was read as Windows-1252. Check that ${show(sample)} is right.`,
    );
    return western;
  }
  const lenient = new TextDecoder(standardName(stated ?? "utf-8")).decode(bytes);
  throw new GpError(
    "UNKNOWN_ENCODING",
    `${name} is not ${stated ?? "UTF-8"} text (${describePosition(lenient, lenient.indexOf("\ufffd"))}), and its code page is unknown. Save it as UTF-8.`,
  );
}
