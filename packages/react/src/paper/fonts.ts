/** Chooses, for each character, the first font that has it. */
import { readFileSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { GpError } from "@gp/core";

/** The subsets of Noto Sans in `dist/fonts`, which cover every language that gp is translated to. */
const SUBSETS = [
  "latin",
  "latin-ext",
  "vietnamese",
  "greek",
  "cyrillic",
  "cyrillic-ext",
  "arabic",
  "devanagari",
  "chinese-simplified",
];
const SCRIPTS =
  "Han Hangul Hiragana Katakana Hebrew Thai Lao Khmer Myanmar Tamil Telugu Kannada Malayalam Sinhala Bengali Gujarati Gurmukhi Oriya Thaana Ethiopic Georgian Armenian Tibetan".split(
    " ",
  );
const NOTO_NAMES: Record<string, string | undefined> = {
  Han: "TC",
  Hangul: "KR",
  Hiragana: "JP",
  Katakana: "JP",
};

interface Face {
  hasGlyphForCodePoint(code: number): boolean;
}

/** A WOFF file as a plain font. The PDF library would otherwise inflate all the outlines again for each letter. */
function unpacked(font: Buffer): Buffer {
  if (font.toString("latin1", 0, 4) !== "wOFF") return font;
  const count = font.readUInt16BE(12);
  const head = Buffer.alloc(12 + 16 * count);
  font.copy(head, 0, 4, 8);
  head.writeUInt16BE(count, 4);
  let offset = head.length;
  const tables = Array.from({ length: count }, (_, i) => {
    const [tag, start, stored, length, checksum] = [0, 4, 8, 12, 16].map((at) =>
      font.readUInt32BE(44 + 20 * i + at),
    );
    for (const [at, value] of [tag, checksum, offset, length].entries())
      head.writeUInt32BE(value, 12 + 16 * i + 4 * at);
    const bytes = font.subarray(start, start + stored);
    const table = Buffer.concat(
      [stored < length ? inflateSync(bytes) : bytes],
      Math.ceil(length / 4) * 4,
    );
    offset += table.length;
    return table;
  });
  return Buffer.concat([head, ...tables]);
}

/** A collection, as Windows and macOS keep their Chinese fonts, is opened at its first font. */
function firstOfCollection(font: Buffer): Buffer {
  if (font.toString("latin1", 0, 4) !== "ttcf") return font;
  // A font's directory gives its tables' places from the start of the file, so it can be moved there.
  const start = font.readUInt32BE(12);
  const moved = Buffer.from(font);
  font.copy(moved, 0, start, start + 12 + 16 * font.readUInt16BE(start + 4));
  return moved;
}

export class Fonts {
  readonly #faces = new Map<string, Face>();
  readonly #chains: Record<"regular" | "bold", string[]>;
  /** The characters that no font has. */
  readonly #lacking = new Set<string>();

  constructor(
    private readonly document: PDFKit.PDFDocument,
    given: readonly (string | Uint8Array)[],
  ) {
    const own = given.map((font, i) => {
      const name = `given-${i}`;
      try {
        this.#load(name, typeof font === "string" ? readFileSync(font) : Buffer.from(font));
      } catch (cause) {
        const what = typeof font === "string" ? font : `Font ${i + 1}`;
        throw new GpError(
          "READ_FAILED",
          `${what} cannot be read as a font. Give a .ttf, .otf, .ttc or .woff file.`,
          { cause },
        );
      }
      return name;
    });
    // Latin stays in one design. A given font comes before the others, so that Japanese gets its own forms.
    const chain = (weight: number): string[] => {
      const built = SUBSETS.map(
        (subset) => `${subset}-${subset.startsWith("chinese") ? 400 : weight}`,
      );
      return [...built.slice(0, 6), ...own, ...built.slice(6)];
    };
    this.#chains = { regular: chain(400), bold: chain(600) };
  }

  /** The font for a letter with its accents. It is `current`, if that has it and it belongs to no script. */
  choose(cluster: string, isBold: boolean, current?: string): string {
    const codes = Array.from(
      cluster.replace(/\p{Cf}|\p{Variation_Selector}/gu, ""),
      (one) => one.codePointAt(0) as number,
    );
    const has = (name: string): boolean =>
      codes.every((code) => this.#face(name).hasGlyphForCodePoint(code));
    if (current && /^[\s\p{Cf}]+$/u.test(cluster) && has(current)) return current;
    const chain = this.#chains[isBold ? "bold" : "regular"];
    const found = chain.find(has);
    if (!found) this.#lacking.add(cluster);
    return found ?? chain[0];
  }

  /** Says which font would show the characters that came out as boxes. */
  warning(): string | undefined {
    if (this.#lacking.size === 0) return undefined;
    const text = [...this.#lacking].join("");
    const names = SCRIPTS.filter((script) =>
      new RegExp(`\\p{Script=${script}}`, "u").test(text),
    ).map((script) => `Noto Sans ${NOTO_NAMES[script] ?? script}`);
    const font =
      [...new Set(names)].join(" and ") ||
      (/\p{Emoji_Presentation}/u.test(text) ? "Noto Emoji" : "DejaVu Sans");
    return `The PDF's fonts lack ${[...this.#lacking].slice(0, 10).join(" ")}, which show as boxes. Give the file of a font such as ${font}, with \`fonts\`.`;
  }

  #load(name: string, bytes: Buffer): Face {
    this.document.registerFont(name, firstOfCollection(unpacked(bytes))).font(name);
    const { font } = (this.document as unknown as { _font: { font: Face } })._font;
    this.#faces.set(name, font);
    return font;
  }

  #face(name: string): Face {
    return (
      this.#faces.get(name) ??
      this.#load(name, readFileSync(new URL(`./fonts/${name}.woff`, import.meta.url)))
    );
  }
}
