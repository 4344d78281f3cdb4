// Noded rings as a planar graph. An edge is a whole run of segments from one junction to the next,
// so a ring that touches nothing is two edges however long it is. Coinciding segments are one edge.
import { release, sort, take, takeArray, top } from "./memory";
import {
  coincide,
  comesFirst,
  FLAGS,
  firstAtPlace,
  JUNCTION,
  LAST,
  POINT,
  pointAt,
  startPlaces,
  turn,
} from "./points";

export const HALF: usize = 32;
export const VERTEX: usize = 32;
const USE: usize = 8;

/** One direction of an edge. The other is at its address ^ HALF. */
@unmanaged
export class Half {
  /** Its first and last points. */
  from: usize = 0;
  to: usize = 0;
  origin: usize = 0;
  /** The half-edge that follows it around the face on its left. */
  next: usize = 0;
  /** The next in a list: at first of its origin's half-edges, and then of its face's. */
  sibling: usize = 0;
  face: usize = 0;
  /** The list of the rings that run along it. */
  uses: usize = 0;
  isWalked: bool = false;

  /** What leads from one of its points to the next. */
  get step(): usize {
    return this.from < this.to ? POINT : 0 - POINT;
  }

  /** True if it sets out east of its origin's meridian, or due north. */
  get headsEast(): bool {
    return comesFirst(this.from, this.from + this.step);
  }

  /** Anticlockwise around their origin, from just after due south. */
  precedes(address: usize): bool {
    const other = halfAt(address);
    const isEast = this.headsEast;
    if (isEast !== other.headsEast) return isEast;
    return turn(this.from, this.from + this.step, other.from + other.step) > 0;
  }
}

@unmanaged
export class Vertex {
  x: f64 = 0;
  y: f64 = 0;
  /** The list of the half-edges that leave it. Once they are in order, only the last of them. */
  halves: usize = 0;
  degree: i32 = 0;
  /** Where it is in the walk along an outline, or 0. */
  place: usize = 0;
  /** True if no point of some ring is further west. */
  isWestmost: bool = false;
}

@unmanaged
class Use {
  ring: usize = 0;
  next: usize = 0;
}

export function halfAt(address: usize): Half {
  return changetype<Half>(address);
}

export function vertexAt(address: usize): Vertex {
  return changetype<Vertex>(address);
}

export function useAt(address: usize): Use {
  return changetype<Use>(address);
}

export let halves: usize = 0;
export let halvesEnd: usize = 0;
export let vertices: usize = 0;
export let verticesEnd: usize = 0;
/** False if each segment meets only the one before it and the one after it in its ring. */
export let ringsTouch = false;

let junctionCount: usize = 0;
let usesEnd: usize = 0;

/** Marks a ring's ends, the tips of its spikes and its most westerly point, and returns its last point. */
function markJunctions(first: usize): usize {
  let westmost = first;
  let at = first + POINT;
  for (; !(pointAt(at).tag & LAST); at += POINT) {
    if (comesFirst(at, westmost)) westmost = at;
    if (coincide(at - POINT, at + POINT)) pointAt(at).tag |= JUNCTION;
    junctionCount += usize((pointAt(at).tag & JUNCTION) !== 0);
  }
  pointAt(first).tag |= JUNCTION;
  pointAt(at).tag |= JUNCTION;
  pointAt(westmost).tag |= JUNCTION;
  pointAt(first).link = westmost;
  junctionCount += 2;
  return at;
}

function vertexOf(point: usize): usize {
  v128.store(verticesEnd, v128.load(point));
  const vertex = firstAtPlace(verticesEnd);
  if (vertex === verticesEnd) {
    v128.store(vertex, i32x4.splat(0), 16);
    verticesEnd += VERTEX;
  } else ringsTouch = true;
  return vertex;
}

function addHalf(from: usize, to: usize, origin: usize): void {
  const half = halfAt(halvesEnd);
  v128.store(halvesEnd, i32x4.splat(0), 16);
  half.from = from;
  half.to = to;
  half.origin = origin;
  half.sibling = vertexAt(origin).halves;
  vertexAt(origin).halves = halvesEnd;
  vertexAt(origin).degree++;
  halvesEnd += HALF;
}

/** The half-edge of one segment from a vertex to another, or 0. Looking from the quieter end keeps this linear. */
function findHalf(origin: usize, target: usize): usize {
  if (vertexAt(origin).degree > vertexAt(target).degree) {
    const back = findHalf(target, origin);
    return back === 0 ? 0 : back ^ HALF;
  }
  for (let half = vertexAt(origin).halves; half !== 0; half = halfAt(half).sibling) {
    const isDirect = halfAt(half).from + halfAt(half).step === halfAt(half).to;
    if (isDirect && halfAt(half ^ HALF).origin === target) return half;
  }
  return 0;
}

/** Each segment's `link` becomes the half-edge that it runs along. Returns the ring's last point. */
function addRing(first: usize): usize {
  const westmost = pointAt(first).link;
  const start = vertexOf(first);
  let from = first;
  for (let origin = start; !(pointAt(from).tag & LAST); ) {
    if (from === westmost) vertexAt(origin).isWestmost = true;
    let to = from + POINT;
    for (; !(pointAt(to).tag & JUNCTION); to += POINT) pointAt(to).link = halvesEnd;
    const target = pointAt(to).tag & LAST ? start : vertexOf(to);
    let half = to === from + POINT ? findHalf(origin, target) : 0;
    if (half === 0) {
      half = halvesEnd;
      addHalf(from, to, origin);
      addHalf(to, from, target);
    }
    pointAt(from).link = half;
    useAt(usesEnd).ring = pointAt(from).tag & ~FLAGS;
    useAt(usesEnd).next = halfAt(half).uses;
    halfAt(half).uses = usesEnd;
    usesEnd += USE;
    from = to;
    origin = target;
  }
  return from;
}

function linkFan(vertex: Vertex): void {
  const mark = top;
  const list = take((4 * usize(vertex.degree) + 7) & ~7);
  let end = list;
  for (let half = vertex.halves; half !== 0; half = halfAt(half).sibling) {
    store<usize>(end, half);
    end += 4;
  }
  sort<Half>(list, end);
  let before = load<usize>(end - 4);
  vertex.halves = before;
  for (let at = list; at < end; at += 4) {
    halfAt(load<usize>(at) ^ HALF).next = before;
    before = load<usize>(at);
  }
  release(mark);
}

export function buildGraph(from: usize, to: usize): void {
  junctionCount = 0;
  for (let at = from; at < to; at += POINT) at = markJunctions(at);
  startPlaces(junctionCount);
  vertices = takeArray(junctionCount + 1, VERTEX);
  verticesEnd = vertices;
  usesEnd = takeArray(junctionCount, USE);
  halves = (takeArray(junctionCount + 1, 2 * HALF) + 2 * HALF - 1) & ~(2 * HALF - 1);
  halvesEnd = halves;
  ringsTouch = false;
  for (let at = from; at < to; at += POINT) at = addRing(at);
  for (let vertex = vertices; vertex < verticesEnd; vertex += VERTEX) linkFan(vertexAt(vertex));
}
