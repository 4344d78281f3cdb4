// Reads the caller's rings. Each is three numbers, and then its x and y in degrees:
// its operand, 1 for a shell or 0 for a hole, and how many coordinates follow.
import { OPERAND, operandAt, PART, partAt, RING, ringAt } from "./cover";
import { release, takeArray, takeZeros, top } from "./memory";
import { addPoint, coincide, LAST, NEW, POINT, pointAt } from "./points";

const STEPS_PER_DEGREE: f64 = 1e11;

/** After the caller's come one that ends the list of parts, and two for outlines that are combined. */
export let operands: usize = 0;
let parts: usize = 0;
let rings: usize = 0;

function newPart(operand: usize): usize {
  const part = parts;
  parts += PART;
  partAt(part).operand = operand;
  partAt(part).objections = 1;
  partAt(part).from = top;
  return part;
}

function newRing(part: usize, isShell: bool): usize {
  const ring = rings;
  rings += RING;
  ringAt(ring).part = part;
  ringAt(ring).isShell = isShell;
  return ring;
}

/** A ring with an operand to itself. Any number of loops can share it, if they make an outline. */
export function spareRing(operand: usize): usize {
  return newRing(newPart(operand), true);
}

/** Returns false for a ring that rounds to a point, and is left out. */
function readRing(from: usize, to: usize, ring: usize): bool {
  const first = top;
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(-Infinity);
  let before = least;
  for (let at = from; at < to; at += 16) {
    const steps = f64x2.mul(v128.load(at), f64x2.splat(STEPS_PER_DEGREE));
    const xy = f64x2.floor(f64x2.add(steps, f64x2.splat(0.5)));
    if (v128.any_true(f64x2.ne(xy, before))) addPoint(xy, ring | NEW);
    before = xy;
    least = f64x2.pmin(least, xy);
    most = f64x2.pmax(most, xy);
  }
  if (top - first <= POINT) {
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

export function readInput(from: usize, to: usize, operandCount: usize, ringCount: usize): void {
  operands = takeZeros(operandCount + 3, OPERAND);
  parts = takeZeros(ringCount + 2, PART);
  rings = takeZeros(ringCount + 2, RING);
  let listed = takeArray(ringCount, 4);
  let begun: usize = 0;
  let part: usize = 0;
  for (let at = from; at < to; ) {
    const operand = usize(load<f64>(at));
    const isShell = load<f64>(at, 8) !== 0;
    const start = at + 24;
    at = start + 8 * usize(load<f64>(at, 16));
    for (; begun <= operand; begun++) operandAt(operands + OPERAND * begun).parts = listed;
    if (isShell) part = newPart(operands + OPERAND * operand);
    if (part === 0) continue;
    const isKept = readRing(start, at, newRing(part, isShell));
    partAt(part).to = top;
    if (isShell && isKept) {
      store<usize>(listed, part);
      listed += 4;
    } else if (isShell) part = 0;
  }
  for (; begun <= operandCount; begun++) operandAt(operands + OPERAND * begun).parts = listed;
}
