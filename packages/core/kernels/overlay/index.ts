// Overlay: any number of shapes divide the plane into faces, and a rule chooses among them.
//
// Shapes that lie on top of one another cross far more often than their outline shows: 300 near
// copies of an octagon cross half a million times. So when noding finds them crowded, they are
// split in two, each half is reduced to its outline, and only the two outlines are overlaid.
import { chooseFaces, OPERAND, operandAt, partAt, Rule } from "./cover";
import { faceOf, findFaces } from "./faces";
import { buildGraph, HALF, halfAt, halves, halvesEnd, ringsTouch, vertexAt } from "./graph";
import { detachHoles, hasHoles, listed, operands, points, ringOf, spareRing } from "./input";
import { release, squeezeOut, take, top } from "./memory";
import { nodeSegments, pointsEnd, segmentTree, wasEasy } from "./noding";
import { traceOutline } from "./outline";
import { LAST, NEW, POINT, pointAt } from "./points";
import { partition } from "./tree";

let spareOperands: usize = 0;
let firstSpareRing: usize = 0;
let secondSpareRing: usize = 0;
/** Parts with more bytes of points than this are split with no attempt, since ones like them were crowded. */
let mostToAttempt: usize = 0;

function partsOf(operand: usize): usize {
  return operandAt(operand).parts;
}

function bytesOf(from: usize, to: usize): usize {
  let bytes: usize = 0;
  for (let at = from; at < to; at += 4)
    bytes += partAt(load<usize>(at)).to - partAt(load<usize>(at)).from;
  return bytes;
}

function copyParts(from: usize, to: usize): void {
  for (let at = from; at < to; at += 4) {
    const part = partAt(load<usize>(at));
    memory.copy(take(part.to - part.from), part.from, part.to - part.from);
  }
}

/** Finds the faces of the points from an address on, unless it gives up. */
function arrange(start: usize, mayGiveUp: bool): bool {
  if (!nodeSegments(start, mayGiveUp)) return false;
  buildGraph(start, pointsEnd);
  findFaces(segmentTree);
  return true;
}

/** Arranges a list of parts with the points from an address on, unless they are crowded and can be split. */
function attempt(start: usize, from: usize, to: usize): bool {
  const bytes = bytesOf(from, to);
  const canSplit = to - from > 4 || hasHoles(load<usize>(from));
  if (canSplit && bytes > mostToAttempt) return false;
  // The first attempt takes all the parts, where they lie.
  if (start !== points) copyParts(from, to);
  const isArranged = arrange(start, canSplit);
  if (!isArranged) mostToAttempt = bytes - (bytes >> 2);
  else if (wasEasy && mostToAttempt >> 1 <= bytes) mostToAttempt = 2 * bytes + (bytes >> 2);
  return isArranged;
}

/**
 * Chooses the faces that a rule makes of some operands, whose parts are listed. Returns false if
 * there are none to choose from. `start` is the top of the stack, except in the first call.
 */
function choose(
  rule: Rule,
  operand: usize,
  count: usize,
  from: usize,
  to: usize,
  start: usize,
): bool {
  if (from === to) return false;
  const mark = top;
  let own = count === 1 ? Rule.Any : rule;
  if (attempt(start, from, to)) {
    chooseFaces(own, operand, i32(count));
    return true;
  }
  release(mark);
  if (count === 1 && to - from === 4) {
    const holes = listed;
    detachHoles(load<usize>(from));
    addOutline(rule, operand, 1, from, to, firstSpareRing);
    addOutline(rule, operand, 1, holes, listed, secondSpareRing);
    own = Rule.FirstOnly;
  } else {
    const half = count >> 1;
    const other = operand + OPERAND * half;
    const middle = count === 1 ? partition(from, to) : partsOf(other);
    addOutline(rule, operand, max(1, half), from, middle, firstSpareRing);
    addOutline(rule, other, count - half, middle, to, secondSpareRing);
  }
  if (top === mark) return false;
  arrange(mark, false);
  chooseFaces(own, spareOperands, 2);
  return true;
}

/** Adds to the stack the outline of what a rule makes of some operands, as the loops of one ring. */
function addOutline(
  rule: Rule,
  operand: usize,
  count: usize,
  from: usize,
  to: usize,
  ring: usize,
): void {
  const mark = top;
  if (!choose(rule, operand, count, from, to, mark)) return;
  squeezeOut(mark, traceOutline(false));
  for (let at = mark; at < top; at += POINT) {
    pointAt(at).tag = ring | (pointAt(at).tag & LAST ? LAST : NEW);
    pointAt(at).link = 0;
  }
}

/** Marks the operands of the listed parts that meet the first operand. */
function markMet(from: usize, to: usize, start: usize): void {
  const mark = top;
  if (start !== points) copyParts(partsOf(operands), partsOf(operands + OPERAND));
  const isArranged = attempt(start, from, to);
  if (isArranged) chooseFaces(Rule.Met, operands, 0);
  release(mark);
  if (isArranged) return;
  if (to - from > 4) {
    const middle = partition(from, to);
    markMet(from, middle, mark);
    markMet(middle, to, mark);
    return;
  }
  // A part whose own holes are crowded is reduced to its outline first.
  const part = partAt(load<usize>(from));
  copyParts(partsOf(operands), partsOf(operands + OPERAND));
  addOutline(Rule.Any, part.operand, 1, from, to, ringOf(part.from));
  if (top > mark && arrange(mark, false)) chooseFaces(Rule.Met, operands, 0);
  release(mark);
}

function prepareToSplit(count: usize): void {
  spareOperands = operands + OPERAND * (count + 1);
  firstSpareRing = spareRing(spareOperands);
  secondSpareRing = spareRing(spareOperands + OPERAND);
  mostToAttempt = usize.MAX_VALUE >> 1;
}

function chooseAmongAll(rule: Rule, count: usize): bool {
  prepareToSplit(count);
  return choose(
    rule,
    operands,
    count,
    partsOf(operands),
    partsOf(operands + OPERAND * count),
    points,
  );
}

// Each of these ends an overlay of `count` operands, and returns where its result starts.

/** Rings, as outline.ts writes them, up to `endOfResult`. */
export function findRings(rule: Rule, count: usize): usize {
  const isOnePart = partsOf(operands + OPERAND * count) - partsOf(operands) === 4;
  return chooseAmongAll(rule, count) ? traceOutline(isOnePart && !ringsTouch) : top;
}

/** The addresses of the first and last points of each edge with the result on its left, up to `endOfResult`. */
export function findEdges(rule: Rule, count: usize): usize {
  if (!chooseAmongAll(rule, count)) return top;
  const result = top;
  for (let half = halves; half < halvesEnd; half += HALF) {
    if (!faceOf(half).isChosen || faceOf(half ^ HALF).isChosen) continue;
    const edge = take(8);
    store<usize>(edge, halfAt(half).from);
    store<usize>(edge, halfAt(half).to, 4);
  }
  return result;
}

/** The operands, with those marked that meet the first. */
export function findMet(count: usize): usize {
  const from = partsOf(operands + OPERAND);
  const to = partsOf(operands + OPERAND * count);
  prepareToSplit(count);
  if (from < to) markMet(from, to, points);
  return operands;
}

/** A corner of a twisted face where other edges meet it, or 0. */
export function findTwist(): usize {
  if (top === points) return 0;
  arrange(points, false);
  chooseFaces(Rule.Twisted, operands, 0);
  for (let half = halves; half < halvesEnd; half += HALF) {
    if (faceOf(half).isChosen && vertexAt(halfAt(half).origin).degree > 2)
      return halfAt(half).origin;
  }
  return 0;
}

export function endOfResult(): usize {
  return top;
}
