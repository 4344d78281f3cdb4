/** Sets text in any script: breaks it into lines, and each line into runs of one font and direction. */
import bidiFactory from "bidi-js";
import type { Fonts } from "./fonts.js";

export interface Style {
  size: number;
  color: string;
  isBold?: boolean;
  /** It stays on one line, and left to right. */
  isNumber?: boolean;
}

interface Run {
  text: string;
  font: string;
  /** Odd levels go right to left. */
  level: number;
}

export interface Line {
  /** From left to right. */
  runs: (Run & { width: number })[];
  width: number;
}

const DIRECTION_MARKS = /[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;
/** The shaper lays out these scripts right to left, and any other left to right, whatever the run's level. */
const SHAPED_BACKWARDS = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Thaana}\p{Script=Syriac}]/u;
const BREAKS_ANYWHERE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}，。、；：]/u;
/** With no features at all, the PDF library would shape word by word, and set the words left to right. */
const WHOLE_RUN = {
  features: [],
  lineBreak: false,
  baseline: "alphabetic",
} satisfies PDFKit.Mixins.TextOptions;

/** From the highest level down, each stretch at or above a level is reversed. */
function inVisualOrder(runs: Run[]): Run[] {
  for (let level = Math.max(0, ...runs.map((run) => run.level)); level > 0; level--)
    for (let start = 0; start < runs.length; start++) {
      let end = start;
      while (runs[end]?.level >= level) end++;
      runs.splice(start, end - start, ...runs.slice(start, end).reverse());
      start = end;
    }
  return runs;
}

export class Typesetter {
  readonly #bidi = bidiFactory();
  readonly #graphemes = new Intl.Segmenter("en");
  readonly #widths = new Map<string, number>();

  constructor(
    private readonly document: PDFKit.PDFDocument,
    private readonly fonts: Fonts,
    private readonly isRightToLeft: boolean,
  ) {}

  /** At least one line. A word wider than `width` is cut. */
  lines(given: string, style: Style, width = Infinity): Line[] {
    const words = this.#wordsOf(
      this.#lettersOf(
        given
          .normalize("NFC")
          .replace(/[\p{Cc}\u2028\u2029 ]+/gu, " ")
          // A number stays with its unit.
          .replace(/(?<=\d) (?=k?m[²³]?(?!\p{L}))/gu, "\u00a0")
          .trim(),
        style,
      ),
    );
    const widthOf = (letters: Run[]): number => this.#lineOf(letters, style).width;
    const limit = style.isNumber ? Infinity : width + 0.01;
    const lines: Run[][] = [[]];
    let used = 0;
    for (const piece of words.flatMap((word) =>
      widthOf(word) > limit ? word.map((letter) => [letter]) : [word],
    )) {
      const own = widthOf(piece);
      if (used > 0 && own > 0 && used + own > limit) {
        lines.push([]);
        used = 0;
      }
      lines[lines.length - 1].push(...piece);
      used +=
        own +
        (piece.at(-1)?.text === " " ? this.#widthOf(piece[piece.length - 1]) * style.size : 0);
    }
    return lines.map((letters) => this.#lineOf(letters, style));
  }

  /** The width of the widest word, below which a column would cut it. */
  leastWidth(text: string, style: Style): number {
    const parts = style.isNumber ? [text] : text.split(/ |(?<=\p{Script=Han})/u);
    return parts.reduce((most, part) => Math.max(most, this.lines(part, style)[0].width), 0);
  }

  draw(
    { runs }: Line,
    left: number,
    baseline: number,
    { size, color }: Style,
    halo?: string,
  ): void {
    let x = left;
    for (const { text, font, width } of runs) {
      const { document } = this;
      document.font(font).fontSize(size);
      // A halo, or letters that the shaper reorders, would be copied wrongly without their true text.
      const isMarked = halo !== undefined || /\p{Script=Devanagari}/u.test(text);
      if (isMarked) document.markContent("Span", { actual: text });
      if (halo)
        document
          .strokeColor(halo)
          .lineWidth(size / 4)
          .lineJoin("round")
          .text(text, x, baseline, { ...WHOLE_RUN, stroke: true });
      document.fillColor(color).text(text, x, baseline, WHOLE_RUN);
      if (isMarked) document.endMarkedContent();
      x += width;
    }
  }

  #lettersOf(text: string, { isBold = false, isNumber }: Style): Run[] {
    const isPlain = /^[ -~]*$/.test(text);
    // A name in Latin letters keeps its own direction in a right-to-left page.
    const hasDirection = /\p{L}/u.test(text.replace(/[\u2066-\u2068][^\u2069]*\u2069/g, ""));
    const direction = isNumber
      ? "ltr"
      : !this.isRightToLeft || (hasDirection && !SHAPED_BACKWARDS.test(text))
        ? undefined
        : "rtl";
    const levels =
      isPlain && direction !== "rtl" ? [] : this.#bidi.getEmbeddingLevels(text, direction).levels;
    const clusters = isPlain
      ? Array.from(text, (segment, index) => ({ segment, index }))
      : [...this.#graphemes.segment(text)];
    let font: string | undefined;
    return clusters.flatMap(({ segment, index }) => {
      const letter = segment.replace(DIRECTION_MARKS, "").replace(/[\u202f\u2009]/, "\u00a0");
      if (letter === "") return [];
      const level = levels[index] ?? 0;
      const shown = (level % 2 === 1 && this.#bidi.getMirroredCharacter(letter)) || letter;
      font = this.fonts.choose(shown, isBold, font);
      return { text: shown, font, level };
    });
  }

  /** Each ends where a line may break. */
  #wordsOf(letters: readonly Run[]): Run[][] {
    const words: Run[][] = [];
    for (const [i, letter] of letters.entries()) {
      const before = letters[i - 1]?.text ?? " ";
      const mayBreak =
        before === " " || (BREAKS_ANYWHERE.test(before) && !/[\p{P} ]/u.test(letter.text));
      if (mayBreak) words.push([]);
      words[words.length - 1].push(letter);
    }
    return words;
  }

  #lineOf(letters: readonly Run[], { size }: Style): Line {
    const groups: Run[][] = [];
    for (const letter of letters.at(-1)?.text === " " ? letters.slice(0, -1) : letters) {
      const last = groups.at(-1);
      if (last?.[0].font === letter.font && last[0].level === letter.level) last.push(letter);
      else groups.push([letter]);
    }
    const shaped = groups.map((group) => {
      const texts = group.map(({ text }) => text);
      const isTurned = (group[0].level % 2 === 1) !== SHAPED_BACKWARDS.test(texts.join(""));
      return { ...group[0], text: (isTurned ? texts.reverse() : texts).join("") };
    });
    const runs = inVisualOrder(shaped).map((run) => ({ ...run, width: this.#widthOf(run) * size }));
    return { runs, width: runs.reduce((total, run) => total + run.width, 0) };
  }

  /** At a size of 1. */
  #widthOf({ text, font }: Run): number {
    const key = `${font} ${text}`;
    if (!this.#widths.has(key))
      this.#widths.set(key, this.document.font(font).fontSize(1).widthOfString(text, WHOLE_RUN));
    return this.#widths.get(key) as number;
  }
}
