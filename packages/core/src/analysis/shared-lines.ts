/** A plan is the union of its members, so a stretch of line or a point that several have counts once. */
import { boxOfCoordinates, indexBoxes, padBox } from "../geometry/box.js";
import { type Path, pathOf } from "../geometry/shape.js";
import type { Zone } from "../geometry/zone.js";

/** SeaSketch rounds coordinates to 1e-9°. */
const SAME_DEGREES = 2e-9;

type Edge = readonly number[];
/** From and to, as fractions of an edge. */
type Span = [number, number];

function edgesOf({ xy }: Path): Edge[] {
  return Array.from({ length: xy.length / 2 - 1 }, (_, i) => xy.slice(i * 2, i * 2 + 4));
}

const lengthOf = ([x1, y1, x2, y2]: Edge): number => Math.hypot(x2 - x1, y2 - y1);

function pointAt([x1, y1, x2, y2]: Edge, t: number): number[] {
  return t === 1 ? [x2, y2] : [x1 + t * (x2 - x1), y1 + t * (y2 - y1)];
}

/** The span of an edge that another runs along, if any. */
function sharedSpan(edge: Edge, other: Edge): Span[] {
  const [x1, y1, x2, y2] = edge;
  const length = lengthOf(edge);
  const [a, b] = [0, 2].map(
    (i) => ((other[i] - x1) * (x2 - x1) + (other[i + 1] - y1) * (y2 - y1)) / length ** 2,
  );
  const span: Span = [Math.max(0, Math.min(a, b)), Math.min(1, Math.max(a, b))];
  const isOnOther = ([x, y]: number[]): boolean =>
    Math.abs((other[2] - other[0]) * (y - other[1]) - (other[3] - other[1]) * (x - other[0])) <=
    SAME_DEGREES * lengthOf(other);
  return (span[1] - span[0]) * length > 4 * SAME_DEGREES &&
    span.every((t) => isOnOther(pointAt(edge, t)))
    ? [span]
    : [];
}

/** What is left of a line, given the spans to drop from each of its edges. */
function restOf(edges: readonly Edge[], dropped: readonly Span[][]): Path[] {
  const rest: number[][] = [];
  let isOpen = false;
  for (const [i, edge] of edges.entries()) {
    let reached = 0;
    for (const [from, to] of [...dropped[i].sort(([a], [b]) => a - b), [1, 1]]) {
      if ((from - reached) * lengthOf(edge) > SAME_DEGREES) {
        if (!isOpen) rest.push(pointAt(edge, reached));
        rest[rest.length - 1].push(...pointAt(edge, from));
        isOpen = true;
      }
      if (to > from) isOpen = false;
      reached = Math.max(reached, to);
    }
  }
  return rest.map(pathOf);
}

/** Each zone without what is on an earlier line or point, its own or another's. What loses nothing stays the same object. */
export function withoutRepeats(zones: readonly Zone[]): Zone[] {
  if (zones.every(({ lines, points }) => lines.length + points.length === 0)) return [...zones];
  const byLine = zones.map(({ lines }) => lines.map(edgesOf));
  const edges = byLine.flat(2);
  const boxes = edges.map((edge) => padBox(boxOfCoordinates(edge), SAME_DEGREES));
  const search = indexBoxes(boxes);
  const dropped = edges.map((edge, i) =>
    search(boxes[i]).flatMap((k) => (k < i ? sharedSpan(edge, edges[k]) : [])),
  );
  const seen = new Set<string>();
  const isNew = ({ xy }: Path): boolean => seen.size < seen.add(String(xy)).size;
  let next = 0;
  return zones.map((zone, z) => ({
    regions: zone.regions,
    lines: zone.lines.flatMap((line, l) => {
      const own = byLine[z][l].map(() => dropped[next++]);
      return own.some((spans) => spans.length > 0) ? restOf(byLine[z][l], own) : line;
    }),
    points: zone.points.filter(isNew),
  }));
}
