import { DisjointSets } from "../../base/collections.js";
import { type Graph, headsEast, NONE, turn } from "./graph.js";
import { type ChunkIndex, type Segments, visitNear } from "./segments.js";

/** The unbounded face. */
export const OUTSIDE = 0;

export interface Faces {
  /** The face on the left of each half-edge. */
  leftOf: Int32Array;
  /** One more than the largest face number. Some numbers are unused. */
  count: number;
}

/** Of two northward half-edges that span a common latitude, whether `a` lies east of `b`. */
function liesEastOf(graph: Graph, a: number, b: number): boolean {
  const { origin, y } = graph;
  if (origin[a] === origin[b]) return turn(graph, origin[b], origin[b ^ 1], origin[a ^ 1]) < 0;
  return y[origin[a]] >= y[origin[b]]
    ? turn(graph, origin[b], origin[b ^ 1], origin[a]) < 0
    : turn(graph, origin[a], origin[a ^ 1], origin[b]) > 0;
}

/** The first northward half-edge met going west from a vertex, or NONE. */
function edgeToTheWest(
  graph: Graph,
  segments: Segments,
  indexes: readonly ChunkIndex[],
  vertex: number,
): number {
  const { x, y, origin } = graph;
  const level = y[vertex];
  const { minX, maxX } = indexes[0].tree;
  let nearest = NONE;
  const consider = (segment: number): void => {
    const startsAbove = segments.ends[segment * 4 + 1] > level;
    if (startsAbove === segments.ends[segment * 4 + 3] > level) return;
    const half = graph.halfOfSegment[segment] ^ (startsAbove ? 1 : 0);
    if (turn(graph, origin[half], origin[half ^ 1], vertex) >= 0) return;
    if (nearest === NONE || liesEastOf(graph, half, nearest)) nearest = half;
  };
  // Look further and further, so that the cost follows the distance to the edge.
  let searched = x[vertex];
  for (
    let reach = (maxX - minX) / Math.sqrt(segments.count / 64) + 1;
    searched > minX;
    reach *= 3
  ) {
    visitNear(segments, indexes, [searched - reach, level, searched, level], consider);
    searched -= reach;
    if (nearest === NONE) continue;
    const [low, high] = [origin[nearest], origin[nearest ^ 1]];
    const hit = x[low] + ((x[high] - x[low]) * (level - y[low])) / (y[high] - y[low]);
    if (hit > searched + 1) break;
  }
  return nearest;
}

/** Numbers the cycles of `next` from 1, and finds the most westerly vertex of each. */
function traceCycles({ halfCount, next, origin, x, y }: Graph): {
  cycleOf: Int32Array;
  westmost: number[];
} {
  const cycleOf = new Int32Array(halfCount);
  const westmost = [NONE];
  for (let start = 0; start < halfCount; start++) {
    if (cycleOf[start] !== 0) continue;
    let best = origin[start];
    for (let half = start; cycleOf[half] === 0; half = next[half]) {
      cycleOf[half] = westmost.length;
      const vertex = origin[half];
      if (x[vertex] < x[best] || (x[vertex] === x[best] && y[vertex] < y[best])) best = vertex;
    }
    westmost.push(best);
  }
  return { cycleOf, westmost };
}

/**
 * A face is bounded by one cycle, and by the outlines of the islands within it. An outline has
 * open space west of its most westerly vertex, and belongs to the face that is found there.
 */
export function findFaces(graph: Graph, segments: Segments, indexes: readonly ChunkIndex[]): Faces {
  const { cycleOf, westmost } = traceCycles(graph);
  const faces = new DisjointSets(westmost.length);
  for (let cycle = 1; cycle < westmost.length; cycle++) {
    const vertex = westmost[cycle];
    const topEdge = graph.fans.items[graph.fans.starts[vertex + 1] - 1];
    if (cycleOf[topEdge] !== cycle || !headsEast(graph, topEdge)) continue;
    const wall = edgeToTheWest(graph, segments, indexes, vertex);
    faces.merge(cycle, wall === NONE ? OUTSIDE : cycleOf[wall ^ 1]);
  }
  for (let half = 0; half < cycleOf.length; half++) cycleOf[half] = faces.find(cycleOf[half]);
  return { leftOf: cycleOf, count: westmost.length };
}
