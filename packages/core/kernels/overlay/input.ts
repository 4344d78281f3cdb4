// Reads the caller's rings, which come one by one in the order of their operands, each shell before its holes.
import { OPERAND, operandAt, PART, partAt, RING, ringAt } from "./cover";
import { release, startStack, takeArray, takeZeros, top } from "./memory";
import { addPoint, coincide, FLAGS, LAST, NEW, POINT, pointAt } from "./points";

const STEPS_PER_DEGREE: f64 = 1e11;
/** Keeps 0 free, to stand for nothing. */
const FIRST_ADDRESS: usize = 1024;

/** After the caller's come one that ends the list of parts, and two for outlines that are combined. */
export let operands: usize = 0;
/** The points of all the rings run from here to the top of the stack. */
export let points: usize = 0;
/** The next free part, ring, and place in the list of parts. */
let parts: usize = 0;
let rings: usize = 0;
export let listed: usize = 0;
/** What is being read. The part is 0 if its shell was left out. */
let operand: usize = 0;
let part: usize = 0;
let coordinates: usize = 0;
let coordinatesEnd: usize = 0;
let framesOthers = false;
/** The corners of the box outside which nothing matters. */
let windowLeast = f64x2.splat(0);
let windowMost = f64x2.splat(0);

function newPart(owner: usize): usize {
  partAt(parts).operand = owner;
  partAt(parts).objections = 1;
  partAt(parts).from = top;
  parts += PART;
  return parts - PART;
}

function newRing(owner: usize, isShell: bool): usize {
  ringAt(rings).part = owner;
  ringAt(rings).isShell = isShell;
  rings += RING;
  return rings - RING;
}

/** A ring with an operand to itself. Any number of loops can share it, if they make an outline. */
export function spareRing(owner: usize): usize {
  return newRing(newPart(owner), true);
}

/** A bit for each side of the window that a point lies beyond. */
function sidesOf(xy: v128): i32 {
  return i64x2.bitmask(f64x2.lt(xy, windowLeast)) | (i64x2.bitmask(f64x2.gt(xy, windowMost)) << 2);
}

/**
 * Of a run of points beyond one side of the window it keeps only the ends, which changes nothing
 * within. Returns false for a ring that is left out, because it is a point or is all beyond one side.
 */
function readRing(from: usize, to: usize, ring: usize): bool {
  const first = top;
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(-Infinity);
  let before = least;
  let lastSides = 0;
  /** Those that the last two points share. */
  let runSides = 0;
  for (let at = from; at < to; at += 16) {
    const steps = f64x2.mul(v128.load(at), f64x2.splat(STEPS_PER_DEGREE));
    const xy = f64x2.floor(f64x2.add(steps, f64x2.splat(0.5)));
    if (!v128.any_true(f64x2.ne(xy, before))) continue;
    const sides = sidesOf(xy);
    if (runSides & sides && v128.any_true(f64x2.ne(xy, v128.load(top - 2 * POINT)))) {
      runSides &= sides;
      v128.store(top - POINT, xy);
    } else {
      runSides = lastSides & sides;
      addPoint(xy, ring | NEW);
    }
    lastSides = sides;
    before = xy;
    least = f64x2.pmin(least, xy);
    most = f64x2.pmax(most, xy);
  }
  if (top - first <= POINT || (sidesOf(least) & sidesOf(most)) !== 0) {
    release(first);
    return false;
  }
  if (!coincide(first, top - POINT)) addPoint(v128.load(first), 0);
  pointAt(top - POINT).tag = ring | LAST;
  if (ringAt(ring).isShell) {
    v128.store(ringAt(ring).part, least);
    v128.store(ringAt(ring).part, most, 16);
  }
  return true;
}

function frameByFirstOperand(): void {
  windowLeast = f64x2.splat(Infinity);
  windowMost = f64x2.splat(-Infinity);
  for (let at = operandAt(operands).parts; at < listed; at += 4) {
    windowLeast = f64x2.pmin(windowLeast, v128.load(load<usize>(at)));
    windowMost = f64x2.pmax(windowMost, v128.load(load<usize>(at), 16));
  }
}

/** If `isFramed`, only the ground in the box of the first operand matters. */
export function startOverlay(
  operandCount: usize,
  ringCount: usize,
  isFramed: bool,
  mayGrow: bool,
): void {
  startStack(FIRST_ADDRESS, mayGrow);
  operands = takeZeros(operandCount + 3, OPERAND);
  parts = takeZeros(ringCount + 2, PART);
  rings = takeZeros(ringCount + 2, RING);
  listed = takeArray(ringCount, 4);
  points = top;
  operand = operands;
  operandAt(operand).parts = listed;
  framesOthers = isFramed;
  windowLeast = f64x2.splat(-Infinity);
  windowMost = f64x2.splat(Infinity);
}

/**
 * Returns the address at which to write a ring's x and y in degrees. It is just far enough ahead
 * that the ring's points, which are larger, never catch up with them.
 */
export function roomForRing(vertices: usize): usize {
  const mark = takeArray(vertices + 2, POINT);
  coordinatesEnd = top;
  coordinates = top - 16 * vertices;
  release(mark);
  return coordinates;
}

export function addRing(isShell: bool): void {
  if (isShell) part = newPart(operand);
  if (part === 0) return;
  const isKept = readRing(coordinates, coordinatesEnd, newRing(part, isShell));
  partAt(part).to = top;
  if (!isShell) return;
  if (isKept) {
    store<usize>(listed, part);
    listed += 4;
  } else part = 0;
}

export function endOperand(): void {
  if (framesOthers && operand === operands) frameByFirstOperand();
  operand += OPERAND;
  operandAt(operand).parts = listed;
}

export function ringOf(point: usize): usize {
  return pointAt(point).tag & ~FLAGS;
}

export function hasHoles(whole: usize): bool {
  return ringOf(partAt(whole).from) !== ringOf(partAt(whole).to - POINT);
}

/** Leaves a part only its shell. Each hole becomes a part, at the end of the list. */
export function detachHoles(whole: usize): void {
  const end = partAt(whole).to;
  let at = partAt(whole).from;
  while (ringAt(ringOf(at)).isShell) at += POINT;
  partAt(whole).to = at;
  while (at < end) {
    const hole = newPart(partAt(whole).operand);
    const ring = ringOf(at);
    ringAt(ring).part = hole;
    ringAt(ring).isShell = true;
    // A point of it places it well enough.
    v128.store(hole, v128.load(at));
    v128.store(hole, v128.load(at), 16);
    partAt(hole).from = at;
    while (at < end && ringOf(at) === ring) at += POINT;
    partAt(hole).to = at;
    store<usize>(listed, hole);
    listed += 4;
  }
}
