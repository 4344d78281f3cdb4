/** Pages that fill from the top. Lengths are in points, and x runs from the side at which lines start. */
import type { ObjectiveAnswer } from "@gp/core";
import type { Line, Style, Typesetter } from "./text.js";

/** Those of the light theme. */
export const COLORS = {
  text: "#17242d",
  muted: "#54636e",
  tint: "#eff3f6",
  line: "#dce3e9",
  sea: "#d3e7f3",
  land: "#dfd3ae",
  whole: "#b4c0c9",
  yes: "#1b7f4d",
  no: "#bb3a34",
  maybe: "#a06a00",
  plans: ["#5a6fae", "#1f9a94", "#b0578d"],
  levels: ["#0b6e99", "#e0912f", "#4a9d6e", "#9466b8", "#7d8b96"],
};
export const levelColor = (level: number): string =>
  COLORS.levels[Math.max(0, level) % COLORS.levels.length];

export const BODY: Style = { size: 9.5, color: COLORS.text };
export const STRONG: Style = { ...BODY, isBold: true };
export const NOTE: Style = { size: 8, color: COLORS.muted };

const MARGIN = 48;
const LEADING = 1.45;

export const lineHeight = ({ size }: Style): number => size * LEADING;

export type Align = "start" | "middle" | "end";

/** A key to a colour or a line. `mark` draws in a box of 10 by 7 points. */
export interface LegendEntry {
  name: string;
  mark(x: number, y: number): void;
}

export class Pages {
  y: number = MARGIN;
  readonly width: number;
  readonly height: number;
  /** Headings wait for what follows them, so that none is left alone at the foot of a page. */
  #headings: { text: string; style: Style; above: number; isSection: boolean }[] = [];

  constructor(
    readonly document: PDFKit.PDFDocument,
    readonly type: Typesetter,
    readonly isRightToLeft: boolean,
  ) {
    this.width = document.page.width - 2 * MARGIN;
    this.height = document.page.height - 2 * MARGIN;
  }

  /** Where a box starts on the paper, from its left edge. */
  left(x: number, width = 0): number {
    return MARGIN + (this.isRightToLeft ? this.width - x - width : x);
  }

  fits(height: number): boolean {
    return this.y + height <= MARGIN + this.height;
  }

  turn(): void {
    this.document.addPage();
    this.y = MARGIN;
  }

  /** Makes room for something that must not be cut, under any headings that are waiting. */
  reserve(height: number): void {
    const headings = this.#headings.splice(0);
    const above = headings.reduce(
      (total, one) => total + one.above + this.heightOf(one.text, one.style) + 5,
      0,
    );
    if (!this.fits(above + height) && this.y > MARGIN) this.turn();
    for (const { text, style, above, isSection } of headings) {
      if (this.y > MARGIN) this.y += above;
      if (isSection) this.document.outline.addItem(text);
      this.paragraph(text, style);
      if (isSection) this.box(0, this.y + 1, this.width, 0.75, COLORS.line);
      this.y += isSection ? 6 : 1;
    }
  }

  section(text: string): void {
    this.#headings.push({ text, style: { ...STRONG, size: 13 }, above: 18, isSection: true });
  }

  heading(text: string, style: Style = STRONG, above = 9): void {
    this.#headings.push({ text, style, above, isSection: false });
  }

  heightOf(text: string, style: Style, width: number = this.width): number {
    return this.type.lines(text, style, width).length * lineHeight(style);
  }

  /** Draws lines in a box whose top is at `y`, and returns their height. */
  put(
    lines: readonly Line[],
    style: Style,
    x: number,
    y: number,
    width: number,
    align: Align = "start",
  ): number {
    for (const [i, line] of lines.entries()) {
      const start = x + (width - line.width) * { start: 0, middle: 0.5, end: 1 }[align];
      this.type.draw(
        line,
        this.left(start, line.width),
        y + i * lineHeight(style) + 1.08 * style.size,
        style,
      );
    }
    return lines.length * lineHeight(style);
  }

  text(text: string, style: Style, x: number, y: number, width: number, align?: Align): number {
    return this.put(this.type.lines(text, style, width), style, x, y, width, align);
  }

  /** Text that flows on to the next page. */
  paragraph(text: string, style: Style = BODY, x = 0, width: number = this.width - x): void {
    for (const line of this.type.lines(text, style, width)) {
      this.reserve(lineHeight(style));
      this.y += this.put([line], style, x, this.y, width);
    }
  }

  box(x: number, y: number, width: number, height: number, color: string): void {
    if (width > 0 && height > 0)
      this.document.rect(this.left(x, width), y, width, height).fill(color);
  }

  /** A box with stripes, which stay distinct in black and white. */
  stripes(x: number, y: number, width: number, height: number, color: string): void {
    if (!(width > 0)) return;
    const [{ document }, left] = [this, this.left(x, width)];
    document.save().rect(left, y, width, height).clip();
    for (let at = left - height; at < left + width; at += 3.5)
      document.moveTo(at, y + height).lineTo(at + height, y);
    document.lineWidth(1.1).stroke(color).restore();
  }

  /** A disc of 10 points with a tick, a cross or an exclamation mark, so that colour is not the only sign. */
  sign(status: ObjectiveAnswer, x: number, y: number): void {
    const strokes = {
      yes: "M2.7 5.2L4.4 6.9L7.4 3.4",
      no: "M3.2 3.2L6.8 6.8M6.8 3.2L3.2 6.8",
      maybe: "M5 2.5V5.5M5 7.5V7.6",
    };
    this.document.save().translate(this.left(x, 10), y).circle(5, 5, 5).fill(COLORS[status]);
    this.document
      .path(strokes[status])
      .lineWidth(1.3)
      .lineCap("round")
      .lineJoin("round")
      .stroke("white")
      .restore();
  }

  legend(entries: readonly LegendEntry[]): void {
    let x = 0;
    this.reserve(lineHeight(NOTE));
    for (const { name, mark } of entries) {
      const lines = this.type.lines(name, NOTE, this.width - 14);
      const width = lines.length > 1 ? this.width : 14 + lines[0].width;
      if (x > 0 && x + width > this.width) {
        this.y += lineHeight(NOTE);
        x = 0;
      }
      this.reserve(lines.length * lineHeight(NOTE));
      mark(x, this.y + 2.5);
      this.y += this.put(lines, NOTE, x + 14, this.y, width - 14) - lineHeight(NOTE);
      x += width + 14;
    }
    this.y += lineHeight(NOTE) + 3;
  }

  swatch(name: string, color: string): LegendEntry {
    return { name, mark: (x, y) => this.box(x, y, 10, 7, color) };
  }

  /** Puts the title and the page's number at the foot of every page. */
  number(title: string): void {
    const { count } = this.document.bufferedPageRange();
    const y = MARGIN + this.height + 10;
    for (let page = 0; page < count; page++) {
      this.document.switchToPage(page);
      this.put(
        this.type.lines(title, NOTE, this.width - 60).slice(0, 1),
        NOTE,
        0,
        y,
        this.width - 60,
      );
      this.text(`${page + 1} / ${count}`, { ...NOTE, isNumber: true }, 0, y, this.width, "end");
    }
  }
}
