/** What stands on a plan's map. */
import { formatDistance, isOfClass } from "@gp/core/present";
import type { MapContent, Plan } from "./types.js";
import { memberName, type Words } from "./words.js";

/** More lines of one class would hide the plan, so only the shortest is drawn. */
const MAX_LINES = 12;
const MAX_LABELS = 30;
const LABEL_SIZE = 15;
const LABEL_LETTERS = 24;

function pointsOf(path: string): number[][] {
  const numbers = (path.match(/-?[\d.]+/g) ?? []).map(Number);
  return numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : []));
}

/** The middle of the widest stretch of an area, on the line half way up its tallest ring. */
function pointWithin(path: string): number[] | undefined {
  const rings = path
    .split("M")
    .map(pointsOf)
    .filter((ring) => ring.length > 0);
  const spans = rings.map((ring) =>
    ring.reduce(
      ([low, high], [, y]) => [Math.min(low, y), Math.max(high, y)],
      [Infinity, -Infinity],
    ),
  );
  const [tallest] = spans.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  if (!tallest) return undefined;
  const y = (tallest[0] + tallest[1]) / 2;
  const crossings = rings
    .flatMap((ring) =>
      ring.flatMap(([x1, y1], i) => {
        const [x2, y2] = ring[(i + 1) % ring.length];
        return y1 <= y === y2 <= y ? [] : x1 + ((y - y1) * (x2 - x1)) / (y2 - y1);
      }),
    )
    .sort((a, b) => a - b);
  const stretches = crossings.flatMap((x, i) => (i % 2 === 0 ? [[x, crossings[i + 1]]] : []));
  const [widest] = stretches.sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
  return widest ? [(widest[0] + widest[1]) / 2, y] : rings[0][0];
}

function labelsOf({ map, analysis }: Plan, members: MapContent["members"]): MapContent["labels"] {
  if (!analysis.sketch.isCollection || members.length > MAX_LABELS) return [];
  const placed: (MapContent["labels"][number] & { half: number })[] = [];
  for (const { name, area, line, points } of members) {
    const along = pointsOf(line);
    const mark = along[along.length >> 1] ?? points[0];
    const at = pointWithin(area) ?? (mark && [mark[0], mark[1] - LABEL_SIZE]);
    if (!at) continue;
    const letters = [...name];
    const text =
      letters.length > LABEL_LETTERS ? `${letters.slice(0, LABEL_LETTERS - 1).join("")}…` : name;
    const half = 0.3 * LABEL_SIZE * text.length;
    const x = Math.round(Math.max(half, Math.min(map.width - half, at[0])));
    const y = Math.round(Math.max(LABEL_SIZE, at[1]));
    const isFree = placed.every(
      (one) => Math.abs(one.x - x) > one.half + half || Math.abs(one.y - y) > 1.2 * LABEL_SIZE,
    );
    if (isFree) placed.push({ text, x, y, half });
  }
  return placed;
}

export function describeMap(
  { t, levels, locale, name }: Words,
  plan: Plan,
): MapContent | undefined {
  const { map, analysis } = plan;
  if (map.height === 0) return undefined;
  const members = analysis.sketch.members.map(({ level }, i) => ({
    name: memberName(plan, i),
    level: levels.indexOf(level),
    area: map.members[i],
    line: map.memberLines?.[i] ?? "",
    points: map.memberPoints?.[i] ?? [],
  }));
  const distances = (analysis.distances ?? []).map((summary) => {
    const all = (map.distances ?? [])
      .filter((one) => isOfClass(one, summary))
      .sort((a, b) => a.meters - b.meters);
    const drawn = all.length > MAX_LINES ? all.slice(0, 1) : all;
    return {
      name: t("Shortest line: {{name}}", { name: name(t(summary.display)) }),
      lines: drawn.map(({ path }) => ({ path, end: pointsOf(path).at(-1) ?? [] })),
    };
  });
  return {
    labels: labelsOf(plan, members),
    labelSize: LABEL_SIZE,
    members: members.sort((a, b) => b.level - a.level),
    distances: distances.filter(({ lines }) => lines.length > 0),
    scaleBar: map.scaleBar && {
      text: formatDistance(map.scaleBar.meters, locale),
      length: map.scaleBar.length,
    },
  };
}
