/** A table that runs over pages, under its headings on each. */
import type { Cell, TextTable } from "../content/types.js";
import { BODY, COLORS, levelColor, lineHeight, NOTE, type Pages } from "./pages.js";
import type { Line, Style } from "./text.js";

const GAP = 10;
const PADDING = 2.5;
const BAR = { least: 24, most: 110, height: 6 };
/** A longer word is cut, so that one address does not take the whole page. */
const WIDEST_WORD = 110;

const CELL: Style = { ...BODY, size: 9 };
const HEAD: Style = { ...NOTE, isBold: true };

const styleOf = ({ isNumber }: Cell): Style => ({ ...CELL, isNumber });
const sum = (values: readonly number[]): number =>
  values.reduce((total, value) => total + value, 0);

interface Column {
  index: number;
  least: number;
  /** On one line. */
  natural: number;
  /** Of the widest text, beside which any bars end. */
  textWidth: number;
}

function measure({ type }: Pages, { columns, rows }: TextTable): Column[] {
  return columns.map(({ title, plan = "" }, index) => {
    let [least, textWidth] = [0, 0];
    for (const { [index]: cell } of rows) {
      least = Math.max(
        least,
        Math.min(type.leastWidth(cell.text, styleOf(cell)), cell.isNumber ? Infinity : WIDEST_WORD),
      );
      textWidth = Math.max(textWidth, type.lines(cell.text, styleOf(cell))[0].width);
    }
    const hasBar = Number(rows.some((cells) => cells[index].bar));
    const heading = Math.min(
      WIDEST_WORD,
      Math.max(type.leastWidth(title, HEAD), type.leastWidth(plan, HEAD) / 2),
    );
    least = Math.max(
      least + hasBar * (BAR.least + 5),
      heading,
      index === 0 ? Math.min(textWidth, 90) : 0,
    );
    const natural = Math.max(
      least,
      textWidth + hasBar * (BAR.most + 5),
      Math.min(type.lines(title, HEAD)[0].width, 100),
    );
    return { index, least, natural, textWidth };
  });
}

/** A table too wide for the page is continued below itself, with its first column again. */
function inParts([first, ...others]: readonly Column[], width: number): Column[][] {
  const parts = [[first]];
  for (const column of others) {
    const part = parts[parts.length - 1];
    if (part.length > 1 && sum([...part, column].map(({ least }) => least + GAP)) - GAP > width)
      parts.push([first, column]);
    else part.push(column);
  }
  return parts;
}

function widthsOf(columns: readonly Column[], width: number): number[] {
  const room = width - GAP * (columns.length - 1);
  const [least, natural] = [
    sum(columns.map((one) => one.least)),
    sum(columns.map((one) => one.natural)),
  ];
  if (natural <= room) return columns.map((one) => one.natural + (room - natural) / columns.length);
  if (least >= room) return columns.map((one) => (one.least * room) / least);
  return columns.map(
    (one) => one.least + ((one.natural - one.least) * (room - least)) / (natural - least),
  );
}

function drawPart(pages: Pages, table: TextTable, columns: readonly Column[]): void {
  const widths = widthsOf(columns, pages.width);
  const xs = widths.map((_, i) => sum(widths.slice(0, i)) + GAP * i);
  const heads = columns.map(({ index }) => table.columns[index]);
  const alignOf = (i: number): "start" | "end" => (i === 0 || heads[i].isText ? "start" : "end");
  const spans = heads.flatMap(({ plan, planIndex }, i) => {
    if (plan === undefined || heads[i - 1]?.planIndex === planIndex) return [];
    const last = heads.findLastIndex((head) => head.planIndex === planIndex);
    const width = xs[last] + widths[last] - xs[i];
    return { x: xs[i], width, lines: pages.type.lines(plan, HEAD, width).slice(0, 3) };
  });
  const titles = heads.map(({ title }, i) => pages.type.lines(title, HEAD, widths[i]).slice(0, 6));
  const heightOf = (all: readonly Line[][], style: Style): number =>
    Math.max(0, ...all.map(({ length }) => length)) * lineHeight(style);
  const [spanHeight, titleHeight] = [
    heightOf(
      spans.map(({ lines }) => lines),
      HEAD,
    ),
    heightOf(titles, HEAD),
  ];
  const headHeight = spanHeight + titleHeight + 2 * PADDING;
  const drawHead = (): void => {
    for (const { x, width, lines } of spans) pages.put(lines, HEAD, x, pages.y, width, "end");
    for (const [i, lines] of titles.entries())
      pages.put(
        lines,
        HEAD,
        xs[i],
        pages.y + PADDING + spanHeight + titleHeight - heightOf([lines], HEAD),
        widths[i],
        alignOf(i),
      );
    pages.y += headHeight;
    pages.box(0, pages.y, pages.width, 0.75, COLORS.whole);
  };
  const drawBar = (shares: readonly number[], i: number): void => {
    const length = Math.min(BAR.most, widths[i] - columns[i].textWidth - 5);
    let x = xs[i] + widths[i] - columns[i].textWidth - 5 - length;
    const [end, y] = [x + length, pages.y + PADDING + (lineHeight(CELL) - BAR.height) / 2];
    pages.box(x, y, length, BAR.height, COLORS.line);
    for (const [level, share] of shares.entries()) {
      const part = Math.max(0, Math.min(share * length, end - x));
      pages.box(x, y, part, BAR.height, levelColor(level));
      x += part;
    }
  };
  const linesOnAPage = Math.floor((pages.height - headHeight - 80) / lineHeight(CELL));
  for (const [row, all] of table.rows.entries()) {
    const cells = columns.map(({ index }) => all[index]);
    const lines = cells.map((cell, i) => pages.type.lines(cell.text, styleOf(cell), widths[i]));
    // Only a row that is taller than a page is cut.
    for (let from = 0; lines.some(({ length }) => length > from); from += linesOnAPage) {
      const shown = lines.map((own) => own.slice(from, from + linesOnAPage));
      const height = heightOf(shown, CELL) + 2 * PADDING;
      const isFirst = row === 0 && from === 0;
      if (isFirst)
        pages.reserve(
          headHeight +
            height +
            Math.min(2, table.rows.length - 1) * (lineHeight(CELL) + 2 * PADDING),
        );
      const isOnNewPage = !isFirst && !pages.fits(height);
      if (isOnNewPage) pages.turn();
      if (isFirst || isOnNewPage) drawHead();
      for (const [i, cell] of cells.entries()) {
        pages.put(shown[i], styleOf(cell), xs[i], pages.y + PADDING, widths[i], alignOf(i));
        if (cell.bar && from === 0) drawBar(cell.bar, i);
      }
      pages.y += height;
      pages.box(0, pages.y, pages.width, 0.4, COLORS.line);
    }
  }
  pages.y += 5;
}

export function drawTable(pages: Pages, table: TextTable): void {
  if (table.rows.length === 0) pages.reserve(0);
  else for (const part of inParts(measure(pages, table), pages.width)) drawPart(pages, table, part);
}
