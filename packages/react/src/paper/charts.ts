/** The objectives' bars, and histograms. */
import type { TFunction } from "i18next";
import type { Histogram, Objectives, Outcome } from "../content/types.js";
import { BODY, COLORS, lineHeight, NOTE, type Pages, STRONG } from "./pages.js";

const [BAR_COLOR] = COLORS.plans;
const INDENT = 16;
const BAR_HEIGHT = 7;
const SHARE_WIDTH = 50;
const HISTOGRAM_HEIGHT = 90;
const MAX_NAMED_BINS = 8;
const MAX_NUMBERED_BARS = 16;

function drawOutcome(pages: Pages, outcome: Outcome, scale: number, target: number): void {
  const { label, status, share, maybeShare, shareText, notes, checks } = outcome;
  const width = pages.width - INDENT;
  const note = notes.join(" · ");
  const noteHeight = note ? pages.heightOf(note, NOTE, width) : 0;
  pages.reserve(
    pages.heightOf(label, BODY, width - SHARE_WIDTH) +
      BAR_HEIGHT +
      4 +
      noteHeight +
      checks.length * lineHeight(NOTE),
  );
  pages.sign(status, 0, pages.y + 2);
  pages.text(shareText, { ...STRONG, isNumber: true }, 0, pages.y, pages.width, "end");
  pages.paragraph(label, BODY, INDENT, width - SHARE_WIDTH);
  const at = (fraction: number): number => width * Math.max(0, Math.min(1, fraction / scale || 0));
  const y = pages.y + 1;
  pages.box(INDENT, y, width, BAR_HEIGHT, COLORS.tint);
  pages.box(INDENT, y, at(share), BAR_HEIGHT, BAR_COLOR);
  pages.stripes(INDENT + at(share), y, at(share + maybeShare) - at(share), BAR_HEIGHT, BAR_COLOR);
  pages.box(INDENT + at(target) - 0.6, y - 2, 1.2, BAR_HEIGHT + 4, COLORS.text);
  pages.y += BAR_HEIGHT + 4;
  if (note) pages.paragraph(note, NOTE, INDENT);
  for (const { text, isMet } of checks) {
    pages.reserve(lineHeight(NOTE));
    pages.sign(isMet ? "yes" : "no", INDENT, pages.y + 1);
    pages.paragraph(text, NOTE, 2 * INDENT - 2);
  }
  pages.y += 3;
}

export function drawObjectives(
  pages: Pages,
  objectives: Objectives,
  titles: readonly string[],
  t: TFunction,
): void {
  const { scale, scaleTexts, legend, list } = objectives;
  pages.section(t("Objectives"));
  // The key stays with the first objective.
  pages.reserve(90);
  pages.legend([
    pages.swatch(legend.yes, BAR_COLOR),
    ...(legend.maybe
      ? [
          {
            name: legend.maybe,
            mark: (x: number, y: number) => pages.stripes(x, y, 10, 7, BAR_COLOR),
          },
        ]
      : []),
    { name: t("Target"), mark: (x, y) => pages.box(x + 6, y - 1, 1.2, 9, COLORS.text) },
  ]);
  for (const { title, target, targetText, byPlan } of list) {
    pages.heading(`\u2068${title}\u2069 · ${t("Target")} \u2066${targetText}\u2069`, STRONG, 6);
    for (const [i, outcomes] of byPlan.entries()) {
      if (titles.length > 1) pages.heading(titles[i], NOTE, 0);
      for (const outcome of outcomes) drawOutcome(pages, outcome, scale, target);
    }
  }
  for (const [i, text] of scaleTexts.entries())
    pages.text(
      text,
      { ...NOTE, isNumber: true },
      INDENT,
      pages.y - 2,
      pages.width - INDENT,
      i === 0 ? "start" : "end",
    );
  pages.y += lineHeight(NOTE) - 2;
}

export function drawHistogram(pages: Pages, { caption, bins, series }: Histogram): void {
  const colorOf = (i: number): string =>
    series[i].isGeography ? COLORS.whole : COLORS.plans[i % COLORS.plans.length];
  const highest = Math.max(...series.flatMap(({ bars }) => bars.map(({ fraction }) => fraction)));
  const every = Math.ceil(bins.length / MAX_NAMED_BINS);
  const step = pages.width / bins.length;
  const barWidth = Math.min(40, (0.8 * step) / series.length);
  const names = bins.map((bin, at) =>
    at % every === 0 ? pages.type.lines(bin, NOTE, step * every - 4).slice(0, 3) : [],
  );
  const height =
    HISTOGRAM_HEIGHT + (1 + Math.max(...names.map(({ length }) => length))) * lineHeight(NOTE) + 8;
  pages.reserve(height + 4 * lineHeight(NOTE));
  pages.paragraph(caption, NOTE);
  pages.legend(series.map(({ name }, i) => pages.swatch(name, colorOf(i))));
  pages.reserve(height);
  const base = pages.y + lineHeight(NOTE) + HISTOGRAM_HEIGHT;
  for (const [at, lines] of names.entries()) {
    for (const [i, { bars }] of series.entries()) {
      const x = (at + 0.5) * step + (i - series.length / 2) * barWidth;
      const tall = (HISTOGRAM_HEIGHT * bars[at].fraction) / highest || 0;
      pages.box(x + 0.5, base - tall, barWidth - 1, tall, colorOf(i));
      if (bins.length * series.length <= MAX_NUMBERED_BARS || bars[at].fraction === highest)
        pages.text(
          bars[at].text,
          { ...NOTE, size: 7, isNumber: true },
          x,
          base - tall - 11,
          barWidth,
          "middle",
        );
    }
    pages.put(lines, NOTE, at * step, base + 2, step * every, every > 1 ? "start" : "middle");
  }
  pages.box(0, base, pages.width, 0.75, COLORS.whole);
  pages.y += height;
}
