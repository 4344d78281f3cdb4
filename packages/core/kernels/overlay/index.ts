// Overlay: any number of shapes divide the plane into faces, and a rule chooses among them.
//
// Shapes that lie on top of one another cross far more often than their outline shows: 300 near
// copies of an octagon cross half a million times. So when noding finds them crowded, they are
// split in two, each half is reduced to its outline, and only the two outlines are overlaid.
import { chooseFaces, OPERAND, operandAt, partAt, Rule } from "./cover";
import { faceOf, findFaces } from "./faces";
import { buildGraph, HALF, halfAt, halves, halvesEnd, ringsTouch, vertexAt } from "./graph";
import { operands, readInput, spareRing } from "./input";
import { release, squeezeOut, startStack, take, takeArray, top } from "./memory";
import { nodeSegments, pointsEnd, segmentTree, wasEasy } from "./noding";
import { traceOutline } from "./outline";
import { LAST, NEW, POINT, pointAt } from "./points";
import { partition } from "./tree";

/** Keeps 0 free, to stand for nothing. */
const INPUT: usize = 1024;

let inputEnd: usize = 0;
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
function arrange(points: usize, mayGiveUp: bool): bool {
  if (!nodeSegments(points, mayGiveUp)) return false;
  buildGraph(points, pointsEnd);
  findFaces(segmentTree);
  return true;
}

/** Arranges a list of parts with the points from an address on, unless they are crowded and can be split. */
function attempt(points: usize, from: usize, to: usize): bool {
  const bytes = bytesOf(from, to);
  const canSplit = to - from > 4;
  if (canSplit && bytes > mostToAttempt) return false;
  copyParts(from, to);
  const isArranged = arrange(points, canSplit);
  if (!isArranged) mostToAttempt = bytes - (bytes >> 2);
  else if (wasEasy && mostToAttempt >> 1 <= bytes) mostToAttempt = 2 * bytes + (bytes >> 2);
  return isArranged;
}

function tagAs(ring: usize, from: usize, to: usize): void {
  for (let at = from; at < to; at += POINT) {
    pointAt(at).tag = ring | (pointAt(at).tag & LAST ? LAST : NEW);
    pointAt(at).link = 0;
  }
}

/** Replaces two outlines, which lie at the top of the stack, with what a rule makes of them. */
function combine(rule: Rule, first: usize, second: usize): void {
  if (top === first) return;
  tagAs(firstSpareRing, first, second);
  tagAs(secondSpareRing, second, top);
  arrange(first, false);
  chooseFaces(rule, spareOperands, 2);
  squeezeOut(first, traceOutline(false));
}

/** Adds to the stack the outline of what a rule makes of some operands, whose parts are listed. */
function addOutline(rule: Rule, operand: usize, count: usize, from: usize, to: usize): void {
  if (from === to) return;
  const mark = top;
  if (attempt(mark, from, to)) {
    chooseFaces(count === 1 ? Rule.Any : rule, operand, i32(count));
    squeezeOut(mark, traceOutline(to - from === 4 && !ringsTouch));
    return;
  }
  release(mark);
  const half = count >> 1;
  const other = operand + OPERAND * half;
  const middle = count === 1 ? partition(from, to) : partsOf(other);
  addOutline(rule, operand, max(1, half), from, middle);
  const second = top;
  addOutline(rule, other, count - half, middle, to);
  combine(count === 1 ? Rule.Any : rule, mark, second);
}

/** Marks the operands of the listed parts that meet the first operand. */
function markMet(from: usize, to: usize): void {
  const mark = top;
  copyParts(partsOf(operands), partsOf(operands + OPERAND));
  const isArranged = attempt(mark, from, to);
  if (isArranged) chooseFaces(Rule.Met, operands, 0);
  release(mark);
  if (isArranged) return;
  const middle = partition(from, to);
  markMet(from, middle);
  markMet(middle, to);
}

/** Adds a corner of a chosen face where other edges meet it, if there is one. */
function addJunction(points: usize): void {
  for (let half = halves; half < halvesEnd; half += HALF) {
    if (!faceOf(half).isChosen || vertexAt(halfAt(half).origin).degree <= 2) continue;
    v128.store(points, v128.load(halfAt(half).origin));
    release(points + POINT);
    return;
  }
  release(points);
}

/** Returns the address at which to write this many numbers, as input.ts reads them. */
export function startOverlay(numbers: usize, mayGrow: bool): usize {
  startStack(INPUT, mayGrow);
  takeArray(numbers, 8);
  inputEnd = top;
  return INPUT;
}

/**
 * Returns where the result starts. It is an outline; for `Twisted`, a point or nothing; and for
 * `Met`, the operands.
 */
export function runOverlay(rule: Rule, operandCount: usize, ringCount: usize): usize {
  readInput(INPUT, inputEnd, operandCount, ringCount);
  spareOperands = operands + OPERAND * (operandCount + 1);
  firstSpareRing = spareRing(spareOperands);
  secondSpareRing = spareRing(spareOperands + OPERAND);
  mostToAttempt = usize.MAX_VALUE >> 1;
  const from = partsOf(operands);
  const to = partsOf(operands + OPERAND * operandCount);
  const result = top;
  if (rule === Rule.Met) {
    if (partsOf(operands + OPERAND) < to) markMet(partsOf(operands + OPERAND), to);
    return operands;
  }
  if (rule !== Rule.Twisted) addOutline(rule, operands, operandCount, from, to);
  else if (from < to) {
    copyParts(from, to);
    arrange(result, false);
    chooseFaces(rule, operands, 0);
    addJunction(result);
  }
  return result;
}

export function endOfOverlay(): usize {
  return top;
}
