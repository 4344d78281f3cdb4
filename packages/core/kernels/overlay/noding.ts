// Iterated snap rounding. Every vertex and every crossing owns the grid square around it, and a
// segment that passes through such a square is bent through its centre:
//
//        +---+                      +---+
//   -----|---|------    →    ---___ | * | ___---
//        | * |                     ‾‾   ‾‾
//
// Rounds repeat on the new pieces until nothing changes. Segments then meet only at their ends,
// or coincide. A cut lies within its segment's box, so pieces only shrink and the rounds end.
import { release, sort, squeezeOut, take, takeArray, top } from "./memory";
import {
  addPoint,
  coincide,
  FLAGS,
  firstAtPlace,
  JUNCTION,
  NEW,
  POINT,
  pointAt,
  startPlaces,
} from "./points";
import { boxMeets, join, newNode, nodeAt, treeOfSegments } from "./tree";

/** Work is counted in pairs of segments compared. A cut, with all that follows from it, is worth many. */
const WORK_PER_CUT: i64 = 80;
/** It is granted as each leaf is reached, and a quarter as much at the start, so a crowd shows early. */
const WORK_PER_POINT: i64 = 20;
const FREE_WORK: i64 = 2000;
const ENDLESS_WORK: i64 = i64.MAX_VALUE >> 1;

/** A segment's cuts are a list that starts at its point's `link`. */
@unmanaged
class Cut {
  x: f64 = 0;
  y: f64 = 0;
  /** Increases along the segment. */
  along: f64 = 0;
  next: usize = 0;

  precedes(address: usize): bool {
    const other = changetype<Cut>(address);
    return this.along < other.along || (this.along === other.along && this.x < other.x);
  }
}

/** After noding, the end of the points, and the tree of their segments. */
export let pointsEnd: usize = 0;
export let segmentTree: usize = 0;

/** Whether noding took so little work that twice as many such segments may not be crowded either. */
export let wasEasy = false;

let workLeft: i64 = 0;
let cutCount: usize = 0;
let crossingCount: usize = 0;
let lastCrossing: usize = 0;

function cutWithinBox(segment: usize, x: f64, y: f64): void {
  const fromX = x - pointAt(segment).x;
  const fromY = y - pointAt(segment).y;
  const toX = pointAt(segment + POINT).x - x;
  const toY = pointAt(segment + POINT).y - y;
  if (fromX * toX < 0 || fromY * toY < 0) return;
  if ((fromX === 0 && fromY === 0) || (toX === 0 && toY === 0)) return;
  const cut = changetype<Cut>(take(32));
  cut.x = x;
  cut.y = y;
  cut.along = abs(fromX) + abs(fromY);
  cut.next = pointAt(segment).link;
  pointAt(segment).link = changetype<usize>(cut);
  cutCount++;
  workLeft -= WORK_PER_CUT;
}

/** Nearly every call is for a place where the segment ends too, which needs no cut. */
function cutAtEnd(segment: usize, end: usize): void {
  if (end === segment || end === segment + POINT) return;
  const twin = coincide(end, segment) ? segment : segment + POINT;
  if (coincide(end, twin)) {
    pointAt(twin).tag |= JUNCTION;
    pointAt(end).tag |= JUNCTION;
  } else cutWithinBox(segment, pointAt(end).x, pointAt(end).y);
}

function roundBetween(value: f64, a: f64, b: f64): f64 {
  return min(max(floor(value + 0.5), min(a, b)), max(a, b));
}

function comparePair(a: usize, b: usize): void {
  workLeft--;
  const ax = pointAt(a).x;
  const ay = pointAt(a).y;
  const adx = pointAt(a + POINT).x - ax;
  const ady = pointAt(a + POINT).y - ay;
  const bx = pointAt(b).x;
  const by = pointAt(b).y;
  const bdx = pointAt(b + POINT).x - bx;
  const bdy = pointAt(b + POINT).y - by;
  // Cross products: on which side of one segment each end of the other lies.
  const b1 = adx * (by - ay) - ady * (bx - ax);
  const b2 = adx * (by + bdy - ay) - ady * (bx + bdx - ax);
  const a1 = bdx * (ay - by) - bdy * (ax - bx);
  const a2 = bdx * (ay + ady - by) - bdy * (ax + adx - bx);
  const reachA = (abs(adx) + abs(ady)) / 2;
  const reachB = (abs(bdx) + abs(bdy)) / 2;
  const before = cutCount;
  if (b !== a + POINT) {
    if (abs(b1) < reachA) cutAtEnd(a, b);
    if (abs(a2) < reachB) cutAtEnd(b, a + POINT);
  }
  if (abs(b2) < reachA) cutAtEnd(a, b + POINT);
  if (abs(a1) < reachB) cutAtEnd(b, a);
  // A bend may undo the crossing. If not, the next round finds it.
  if (cutCount > before || max(b1 * b2, a1 * a2) >= 0) return;
  const t = a1 / (a1 - a2);
  const x = roundBetween(ax + t * adx, bx, bx + bdx);
  const y = roundBetween(ay + t * ady, by, by + bdy);
  cutWithinBox(a, x, y);
  cutWithinBox(b, x, y);
  const crossing = newNode(f64x2(x, y), f64x2(x, y), a, b, true);
  nodeAt(crossing).previous = lastCrossing;
  lastCrossing = crossing;
  crossingCount++;
}

function compareLeaves(own: usize, other: usize): void {
  const end = nodeAt(other).second;
  for (let a = nodeAt(own).first; a < nodeAt(own).second; a += POINT) {
    const least = f64x2.pmin(v128.load(a), v128.load(a + POINT));
    const most = f64x2.pmax(v128.load(a), v128.load(a + POINT));
    if (!boxMeets(other, least, most)) continue;
    for (let b = own === other ? a + POINT : nodeAt(other).first; b < end; b += POINT) {
      const start = v128.load(b);
      const stop = v128.load(b + POINT);
      const low = f64x2.pmax(least, f64x2.pmin(start, stop));
      if (!i64x2.all_true(f64x2.le(low, f64x2.pmin(most, f64x2.pmax(start, stop))))) continue;
      // The next segment can touch this one again only by turning through more than a right angle.
      const onward = f64x2.mul(f64x2.sub(start, v128.load(a)), f64x2.sub(stop, start));
      if (b !== a + POINT || f64x2.extract_lane(onward, 0) + f64x2.extract_lane(onward, 1) <= 0)
        comparePair(a, b);
    }
  }
}

function sizeOf(address: usize): f64 {
  const node = nodeAt(address);
  return node.isLeaf ? -1 : node.maxX - node.minX + node.maxY - node.minY;
}

function compareNodes(a: usize, b: usize): void {
  if (!boxMeets(a, v128.load(b), v128.load(b, 16))) return;
  if (!(nodeAt(a).hasNew || nodeAt(b).hasNew) || workLeft < 0) return;
  if (nodeAt(a).isLeaf && nodeAt(b).isLeaf) {
    // Rounding depends on which segment leads, and that must not depend on the tree.
    compareLeaves(min(a, b), max(a, b));
    return;
  }
  const larger = sizeOf(a) >= sizeOf(b) ? a : b;
  const other = larger === a ? b : a;
  compareNodes(nodeAt(larger).first, other);
  compareNodes(nodeAt(larger).second, other);
}

function compareWithin(address: usize): void {
  const node = nodeAt(address);
  if (!node.hasNew || workLeft < 0) return;
  if (node.isLeaf) {
    workLeft += WORK_PER_POINT * i64((node.second - node.first) / POINT);
    if (node.turnsBack) compareLeaves(address, address);
  } else {
    compareWithin(node.first);
    compareWithin(node.second);
    compareNodes(node.first, node.second);
  }
}

/** Cuts a segment at the crossings through whose grid squares it passes. */
function attractSegment(segment: usize, crossings: usize): void {
  const start = v128.load(segment);
  const stop = v128.load(segment + POINT);
  if (!boxMeets(crossings, f64x2.pmin(start, stop), f64x2.pmax(start, stop))) return;
  const node = nodeAt(crossings);
  const from = pointAt(segment);
  const dx = pointAt(segment + POINT).x - from.x;
  const dy = pointAt(segment + POINT).y - from.y;
  const side =
    dx * ((node.minY + node.maxY) / 2 - from.y) - dy * ((node.minX + node.maxX) / 2 - from.x);
  if (node.isLeaf) {
    const isCut = segment === node.first || segment === node.second;
    if (!isCut && abs(side) < (abs(dx) + abs(dy)) / 2) cutWithinBox(segment, node.minX, node.minY);
  } else if (
    2 * abs(side) <=
    abs(dx) * (node.maxY - node.minY + 2) + abs(dy) * (node.maxX - node.minX + 2)
  ) {
    attractSegment(segment, node.first);
    attractSegment(segment, node.second);
  }
}

function attract(segments: usize, crossings: usize): void {
  if (workLeft < 0 || !boxMeets(segments, v128.load(crossings), v128.load(crossings, 16))) return;
  const node = nodeAt(segments);
  if (node.isLeaf) {
    for (let at = node.first; at < node.second; at += POINT) attractSegment(at, crossings);
  } else if (sizeOf(segments) >= sizeOf(crossings)) {
    attract(node.first, crossings);
    attract(node.second, crossings);
  } else {
    attract(segments, nodeAt(crossings).first);
    attract(segments, nodeAt(crossings).second);
  }
}

function treeOfCrossings(): usize {
  startPlaces(crossingCount);
  const list = takeArray(crossingCount, 4);
  let end = list;
  for (let crossing = lastCrossing; crossing !== 0; crossing = nodeAt(crossing).previous) {
    if (firstAtPlace(crossing) !== crossing) continue;
    store<usize>(end, crossing);
    end += 4;
  }
  return join(list, end);
}

function findCuts(from: usize, work: i64): void {
  pointsEnd = top;
  workLeft = work;
  cutCount = 0;
  crossingCount = 0;
  lastCrossing = 0;
  segmentTree = treeOfSegments(from, pointsEnd);
  compareWithin(segmentTree);
  // Every segment near a crossing bends in the same round, so that none is crossed anew.
  if (crossingCount > 0 && workLeft >= 0) attract(segmentTree, treeOfCrossings());
}

function addPieces(segment: usize, list: usize): void {
  let end = list;
  for (let cut = pointAt(segment).link; cut !== 0; cut = changetype<Cut>(cut).next) {
    store<usize>(end, cut);
    end += 4;
  }
  sort<Cut>(list, end);
  const tag = pointAt(segment).tag;
  addPoint(v128.load(segment), tag | NEW);
  for (let at = list; at < end; at += 4) {
    const cut = load<usize>(at);
    if (!coincide(cut, top - POINT)) addPoint(v128.load(cut), (tag & ~FLAGS) | NEW);
  }
}

function applyCuts(from: usize): void {
  const list = takeArray(cutCount, 4);
  // Touching fresh memory is slow. If the tree has room, the points move up into it, and are then
  // copied back down with their cuts.
  const isInPlace = cutCount <= (segmentTree - pointsEnd) / POINT;
  const shift = isInPlace ? cutCount * POINT : 0;
  if (isInPlace) {
    memory.copy(from + shift, from, pointsEnd - from);
    release(from);
  }
  const result = top;
  for (let at = from + shift; at < pointsEnd + shift; at += POINT) {
    if (pointAt(at).link !== 0) addPieces(at, list);
    else addPoint(v128.load(at), pointAt(at).tag & ~NEW);
  }
  squeezeOut(from, result);
}

/**
 * Cuts the segments from an address to the top of the stack until they meet only at their ends.
 * If it may give up, it does so where they prove to be crowded: it returns false, and leaves them uncut.
 */
export function nodeSegments(from: usize, mayGiveUp: bool): bool {
  const granted = WORK_PER_POINT * i64((top - from) / POINT);
  findCuts(from, mayGiveUp ? FREE_WORK + (granted >> 2) : ENDLESS_WORK);
  wasEasy = workLeft > (FREE_WORK + granted) >> 1;
  if (workLeft < 0) {
    for (let at = from; at < pointsEnd; at += POINT) pointAt(at).link = 0;
    release(pointsEnd);
    return false;
  }
  while (cutCount > 0) {
    applyCuts(from);
    findCuts(from, ENDLESS_WORK);
  }
  return true;
}
