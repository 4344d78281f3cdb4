// Turns a choice of faces into rings that are valid by the OGC's rules, with the inside on their left.
// A ring's first `link` is how many points it has. Its last is its polygon, plus 1 for a shell.
import { faceOf, mergeFaces, rootOf } from "./faces";
import { HALF, halfAt, halves, halvesEnd, vertexAt } from "./graph";
import { takeArray, top } from "./memory";
import { addPoint, comesFirst, LAST, POINT, pointAt, turn } from "./points";

let keepsEveryPoint = false;

/** Whether a point is in the middle of a meridian or a parallel, such as cutting leaves behind. */
function isNeedless(before: usize, at: usize, after: usize): bool {
  const xy = v128.load(at);
  const same = v128.and(f64x2.eq(v128.load(before), xy), f64x2.eq(v128.load(after), xy));
  return v128.any_true(same) && !keepsEveryPoint;
}

/** Adds the ring that a list of half-edges makes. */
function addRing(from: usize, to: usize): void {
  const first = top;
  let before = halfAt(load<usize>(to - 4)).to - halfAt(load<usize>(to - 4)).step;
  let westmost = first;
  for (let item = from; item < to; item += 4) {
    const half = halfAt(load<usize>(item));
    const step = half.step;
    vertexAt(half.origin).place = 0;
    for (let at = half.from; at !== half.to; at += step) {
      if (!isNeedless(before, at, at + step)) {
        addPoint(v128.load(at), 0);
        if (comesFirst(top - POINT, westmost)) westmost = top - POINT;
      }
      before = at;
    }
  }
  const last = top;
  addPoint(v128.load(first), LAST);
  // A simple ring turns at its most westerly point the way that it winds.
  const isShell =
    turn(westmost, westmost + POINT, (westmost === first ? last : westmost) - POINT) > 0;
  pointAt(first).link = (top - first) / POINT;
  pointAt(last).link = rootOf(halfAt(load<usize>(from)).face) + usize(isShell);
}

function walkFrom(start: usize, walk: usize): void {
  let end = walk;
  for (let half = start; !halfAt(half).isWalked; ) {
    halfAt(half).isWalked = true;
    const vertex = vertexAt(halfAt(half).origin);
    // A walk that returns to a vertex has closed a ring: a hole may touch its shell, but no ring
    // may touch itself.
    const place = vertex.place;
    if (place !== 0) {
      addRing(place, end);
      end = place;
    }
    vertex.place = end;
    store<usize>(end, half);
    end += 4;
    half = halfAt(half).next;
    while (faceOf(half ^ HALF).isChosen) half = halfAt(half ^ HALF).next;
  }
  addRing(walk, end);
}

/** Returns where the rings start. They end at the top of the stack. */
export function traceOutline(isWhole: bool): usize {
  keepsEveryPoint = isWhole;
  // Chosen faces that share an edge are one polygon.
  for (let half = halves; half < halvesEnd; half += 2 * HALF) {
    if (faceOf(half).isChosen && faceOf(half + HALF).isChosen)
      mergeFaces(halfAt(half).face, halfAt(half + HALF).face);
  }
  const walk = takeArray((halvesEnd - halves) / HALF, 4);
  const rings = top;
  for (let edge = halves; edge < halvesEnd; edge += 2 * HALF) {
    const isLeft = faceOf(edge).isChosen;
    if (isLeft === faceOf(edge + HALF).isChosen) continue;
    // A ring that is turned round still starts at the same point.
    const start = isLeft ? edge : isWhole ? halfAt(edge + HALF).next : edge + HALF;
    if (!halfAt(start).isWalked) walkFrom(start, walk);
  }
  return rings;
}
