/** Lays out a report on pages, in the order of the one on screen. */
import type { TFunction } from "i18next";
import type { Detail, GroupContent, Overview, ReportContent } from "../content/types.js";
import { drawHistogram, drawObjectives } from "./charts.js";
import { drawMap, mapLegend, mapScale } from "./map.js";
import { BODY, COLORS, lineHeight, NOTE, type Pages, STRONG } from "./pages.js";
import { drawTable } from "./table.js";

const TALLEST_MAP = 380;
const INDENT = 16;

const isolated = (text: string): string => `\u2068${text}\u2069`;

function drawHead(
  pages: Pages,
  { title, geography, edited, overviews }: ReportContent,
  date: string,
): void {
  pages.paragraph(title, { ...STRONG, size: title.length > 80 ? 14 : 20 });
  pages.paragraph([geography, date, edited ?? []].flat().map(isolated).join(" · "), {
    ...BODY,
    color: COLORS.muted,
  });
  for (const { verdict, plan } of overviews) {
    if (!verdict) continue;
    const style = { ...BODY, size: 11.5 };
    pages.y += 8;
    pages.reserve(2 * lineHeight(style));
    pages.sign(verdict.status, 0, pages.y + 3.5);
    pages.paragraph(
      overviews.length > 1 ? `${isolated(plan.title)}: ${verdict.text}` : verdict.text,
      style,
      INDENT,
    );
  }
}

function drawDetail(pages: Pages, { title, table, note }: Detail): void {
  pages.heading(title);
  drawTable(pages, table);
  if (note) pages.paragraph(note, NOTE);
}

function drawOverview(pages: Pages, overview: Overview): void {
  const { headline, facts, map, members } = overview;
  const scale = mapScale(pages, overview, TALLEST_MAP);
  pages.reserve(70 + (map ? overview.plan.map.height * scale : 0));
  pages.paragraph(headline, { ...STRONG, size: 18, isNumber: true });
  pages.paragraph(
    facts
      .map(({ text, isNumber }) => (isNumber ? `\u2066${text}\u2069` : isolated(text)))
      .join(" · "),
  );
  pages.y += 6;
  if (map) drawMap(pages, overview, map, scale);
  pages.legend(mapLegend(pages, overview));
  if (members) drawDetail(pages, members);
}

function drawGroup(pages: Pages, { title, notes, histogram, table, details }: GroupContent): void {
  pages.section(title);
  if (notes.length > 0) pages.heading(notes.join(" · "), NOTE, 0);
  if (histogram) drawHistogram(pages, histogram);
  drawTable(pages, table);
  for (const detail of details) drawDetail(pages, detail);
}

export function drawReport(pages: Pages, content: ReportContent, t: TFunction, date: string): void {
  const { warnings, overviews, objectives, groups, method, credits } = content;
  const titles = overviews.map(({ plan }) => plan.title);
  drawHead(pages, content, date);
  if (warnings.length > 0) pages.section(t("Warnings"));
  for (const warning of warnings) {
    pages.reserve(2 * lineHeight(BODY));
    pages.sign("maybe", 0, pages.y + 2);
    pages.paragraph(warning, BODY, INDENT);
    pages.y += 2;
  }
  pages.section(t("Overview"));
  for (const overview of overviews) {
    if (overviews.length > 1) pages.heading(overview.plan.title, { ...STRONG, size: 11 });
    drawOverview(pages, overview);
  }
  if (objectives) drawObjectives(pages, objectives, titles, t);
  for (const group of groups) drawGroup(pages, group);
  pages.section(t("Method and data"));
  pages.reserve(pages.heightOf(method, BODY) + 4 + Math.min(12, credits.length) * lineHeight(NOTE));
  pages.paragraph(method);
  pages.y += 4;
  for (const { name, source } of credits)
    pages.paragraph(source ? `${isolated(name)}: ${isolated(source)}` : name, NOTE);
  pages.number(content.title);
}
