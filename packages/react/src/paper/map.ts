import type { MapContent, Overview } from "../content/types.js";
import { BODY, COLORS, type LegendEntry, levelColor, type Pages } from "./pages.js";

const INSET = 14;
const DASHES = [
  [6, 4],
  [2, 3],
  [12, 4],
];

function dashed(document: PDFKit.PDFDocument, index: number, scale: number): PDFKit.PDFDocument {
  const [length, space] = DASHES[index % DASHES.length].map((part) => part * scale);
  return document.dash(length, { space });
}

/** In the map's own units. */
function drawShapes(document: PDFKit.PDFDocument, { plan }: Overview, map: MapContent): void {
  const { width, height, boundary, land } = plan.map;
  document.rect(0, 0, width, height).clip().lineJoin("round");
  if (boundary) document.path(boundary).fill(COLORS.sea, "even-odd");
  if (land) document.path(land).fill(COLORS.land, "even-odd");
  for (const { level, area, line, points } of map.members) {
    const color = levelColor(level);
    // The fill covers half of the stroke, and with it any edge that two parts of one area share.
    if (area)
      document.path(area).lineWidth(2).stroke(COLORS.muted).path(area).fill(color, "even-odd");
    if (line) document.path(line).lineWidth(4).stroke(color);
    for (const [x, y] of points)
      document.circle(x, y, 4).lineWidth(1).fillAndStroke(color, COLORS.muted);
  }
  for (const [i, { lines }] of map.distances.entries())
    for (const { path, end } of lines) {
      dashed(document.path(path), i, 1).lineWidth(1.8).stroke(COLORS.text).undash();
      if (end.length > 0) document.circle(end[0], end[1], 3).fill(COLORS.text);
    }
  if (map.scaleBar)
    document
      .path(`M${INSET} ${height - INSET - 6}v6h${map.scaleBar.length}v-6`)
      .lineWidth(1.8)
      .stroke(COLORS.text);
}

export function mapLegend(pages: Pages, { levels, map }: Overview): LegendEntry[] {
  const lines = (map?.distances ?? []).map(
    ({ name }, i): LegendEntry => ({
      name,
      mark(x, y) {
        dashed(
          pages.document.moveTo(pages.left(x), y + 3.5).lineTo(pages.left(x + 10), y + 3.5),
          i,
          0.4,
        )
          .lineWidth(1)
          .stroke(COLORS.text)
          .undash();
      },
    }),
  );
  const named = ({ name, share }: Overview["levels"][number]): string =>
    share ? `\u2068${name}\u2069 \u2066${share}\u2069` : name;
  return [...levels.map((level) => pages.swatch(named(level), levelColor(level.level))), ...lines];
}

/** Points to a unit of the map, when it is at most `tallest`. */
export const mapScale = (pages: Pages, { plan }: Overview, tallest: number): number =>
  Math.min(pages.width / plan.map.width, tallest / plan.map.height);

/** A map is not mirrored in a right-to-left page. */
export function drawMap(pages: Pages, overview: Overview, map: MapContent, scale: number): void {
  const { document, type, y: top } = pages;
  const [width, height] = [overview.plan.map.width * scale, overview.plan.map.height * scale];
  const left = pages.left((pages.width - width) / 2, width);
  drawShapes(document.save().translate(left, top).scale(scale), overview, map);
  document.restore().rect(left, top, width, height).lineWidth(0.5).stroke(COLORS.whole);
  const style = { ...BODY, size: Math.min(9, map.labelSize * scale) };
  for (const { text, x, y } of map.labels) {
    const [line] = type.lines(text, style);
    type.draw(
      line,
      left + x * scale - line.width / 2,
      top + y * scale + style.size / 3,
      style,
      "white",
    );
  }
  if (map.scaleBar) {
    const [line] = type.lines(map.scaleBar.text, { ...style, isNumber: true });
    type.draw(line, left + (INSET + 5) * scale, top + height - (INSET + 7) * scale, style, "white");
  }
  pages.y += height + 6;
}
