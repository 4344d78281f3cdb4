import { type Buckets, bucketBy, sortRange } from "../../base/collections.js";
import { REMOVED, type Segments } from "./segments.js";

export const NONE = -1;

/**
 * Noded segments as a planar graph. Coinciding segments are one edge, and edge `e` has the two
 * half-edges `2e` and `2e + 1`, so `half ^ 1` is the opposite direction.
 */
export interface Graph {
  vertexCount: number;
  halfCount: number;
  /** Grid coordinates of each vertex. */
  x: Float64Array;
  y: Float64Array;
  /** The vertex that each half-edge leaves. */
  origin: Int32Array;
  /** The half-edge that follows each one around the face on its left. */
  next: Int32Array;
  /** The half-edges that leave each vertex, anticlockwise from just after due south. */
  fans: Buckets;
  /** The half-edge that each segment runs along. */
  halfOfSegment: Int32Array;
  /** The segments of each edge, as a linked list that ends in NONE. */
  firstSegment: Int32Array;
  nextSegment: Int32Array;
}

/** Gives each distinct pair of integers a number, counting from 0. */
class PairTable {
  readonly first: Float64Array;
  readonly second: Float64Array;
  count = 0;
  private readonly slots: Int32Array;
  private readonly shift: number;

  constructor(capacity: number) {
    const bits = Math.ceil(Math.log2(capacity * 1.5 + 4));
    this.shift = 32 - bits;
    this.slots = new Int32Array(2 ** bits);
    this.first = new Float64Array(capacity);
    this.second = new Float64Array(capacity);
  }

  /** The number of the pair at `pairs[at]` and `pairs[at + 1]`. */
  numberOf(pairs: Float64Array, at: number): number {
    const { slots, first, second } = this;
    const a = pairs[at];
    const b = pairs[at + 1];
    const mixed = Math.imul(a | 0, 0x9e3779b1) ^ (a / 2 ** 22) ^ Math.imul(b / 2 ** 22, 0xc2b2ae35);
    let slot = Math.imul((mixed ^ (mixed >>> 15)) + (b | 0), 0x85ebca6b) >>> this.shift;
    for (; slots[slot] !== 0; slot = (slot + 1) & (slots.length - 1)) {
      const found = slots[slot] - 1;
      if (first[found] === a && second[found] === b) return found;
    }
    first[this.count] = a;
    second[this.count] = b;
    slots[slot] = ++this.count;
    return this.count - 1;
  }
}

/** True if the half-edge points east of the meridian through its origin, or due north. */
export function headsEast(
  { x, y, origin }: Pick<Graph, "x" | "y" | "origin">,
  half: number,
): boolean {
  const from = origin[half];
  const to = origin[half ^ 1];
  return x[to] > x[from] || (x[to] === x[from] && y[to] > y[from]);
}

/** Positive if the path through three vertices turns left. */
export function turn({ x, y }: Pick<Graph, "x" | "y">, a: number, b: number, c: number): number {
  return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
}

function linkFans(graph: Graph): void {
  const { origin, next } = graph;
  const { starts, items } = graph.fans;
  const byAngle = (a: number, b: number): number => {
    const east = headsEast(graph, a);
    if (east !== headsEast(graph, b)) return east ? -1 : 1;
    return turn(graph, origin[a], origin[a ^ 1], origin[b ^ 1]) > 0 ? -1 : 1;
  };
  for (let vertex = 0; vertex < graph.vertexCount; vertex++) {
    const from = starts[vertex];
    const to = starts[vertex + 1];
    sortRange(items, from, to, byAngle);
    for (let i = from; i < to; i++) next[items[i] ^ 1] = items[i > from ? i - 1 : to - 1];
  }
}

export function buildGraph({ ends, ring, count }: Segments): Graph {
  // Rings are closed, so there are no more vertices than segments.
  const vertices = new PairTable(count);
  const edges = new PairTable(count);
  const origin = new Int32Array(count * 2);
  const halfOfSegment = new Int32Array(count);
  const firstSegment = new Int32Array(count).fill(NONE);
  const nextSegment = new Int32Array(count);
  const key = new Float64Array(2);
  let to = NONE;
  for (let segment = 0; segment < count; segment++) {
    if (ring[segment] === REMOVED) continue;
    const at = segment * 4;
    const continues =
      to !== NONE && vertices.first[to] === ends[at] && vertices.second[to] === ends[at + 1];
    const from: number = continues ? to : vertices.numberOf(ends, at);
    to = vertices.numberOf(ends, at + 2);
    key[0] = Math.min(from, to);
    key[1] = Math.max(from, to);
    const edge = edges.numberOf(key, 0);
    const half = edge * 2 + (from < to ? 0 : 1);
    origin[half] = from;
    origin[half ^ 1] = to;
    halfOfSegment[segment] = half;
    nextSegment[segment] = firstSegment[edge];
    firstSegment[edge] = segment;
  }
  const halfCount = edges.count * 2;
  const graph: Graph = {
    vertexCount: vertices.count,
    halfCount,
    x: vertices.first,
    y: vertices.second,
    origin,
    next: new Int32Array(halfCount),
    fans: bucketBy(origin, halfCount, vertices.count),
    halfOfSegment,
    firstSegment,
    nextSegment,
  };
  linkFans(graph);
  return graph;
}
