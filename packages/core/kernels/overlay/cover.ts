// Tours the faces, and follows which operands cover each. A part covers a face if its shell winds
// around it and none of its holes does, which is also what repairs invalid polygons. A tour ends
// outside, where it began, and so leaves every count ready for the next.
import { faceAt, faceOf, outside } from "./faces";
import { HALF, halfAt, useAt } from "./graph";
import { pointAt, turn } from "./points";

/** Which faces are chosen. The functions of geometry/overlay/kernel.ts say what each means. */
export enum Rule {
  Any = 0,
  All = 1,
  Odd = 2,
  FirstOnly = 3,
  Twisted = 4,
  Met = 5,
}

/** SeaSketch rounds to 9 decimals, so a sketch clipped along a feature overlaps it by slivers. */
const SLIVER_STEPS: f64 = 100;

export const OPERAND: usize = 16;
export const PART: usize = 48;
export const RING: usize = 16;

@unmanaged
export class Operand {
  /** 1 once it has shared more than a sliver with the first operand. */
  isMet: i32 = 0;
  /** Where its parts start in the list of all. */
  parts: usize = 0;
  coveringParts: i32 = 0;
  /** `widePassed` when the tour entered it. */
  widePassedBefore: i32 = 0;
}

@unmanaged
export class Part {
  minX: f64 = 0;
  minY: f64 = 0;
  maxX: f64 = 0;
  maxY: f64 = 0;
  /** The range of its rings' points. */
  from: usize = 0;
  to: usize = 0;
  operand: usize = 0;
  /** The reasons why it does not cover the face: no shell, and each hole. */
  objections: i32 = 0;
}

@unmanaged
export class Ring {
  part: usize = 0;
  /** How often it winds anticlockwise around the face. */
  winding: i32 = 0;
  isShell: bool = false;
}

export function operandAt(address: usize): Operand {
  return changetype<Operand>(address);
}

export function partAt(address: usize): Part {
  return changetype<Part>(address);
}

export function ringAt(address: usize): Ring {
  return changetype<Ring>(address);
}

let covering = 0;
/** The rings that wind backward or more than once. */
let twisted = 0;
/** The faces of the first operand so far that were more than slivers. */
let widePassed = 0;

/** `change` is 1 towards the ring's left, and -1 towards its right. */
function crossRing(ring: Ring, change: i32): void {
  const before = ring.winding;
  ring.winding += change;
  twisted += i32(u32(before + change) > 1) - i32(u32(before) > 1);
  if (before !== 0 && before + change !== 0) return;
  const part = partAt(ring.part);
  const operand = operandAt(part.operand);
  if ((before === 0) === ring.isShell) {
    if (--part.objections !== 0 || operand.coveringParts++ !== 0) return;
    covering++;
    operand.widePassedBefore = widePassed;
  } else if (part.objections++ === 0 && --operand.coveringParts === 0) {
    covering--;
    if (operand.widePassedBefore !== widePassed) operand.isMet = 1;
  }
}

function crossUses(half: usize, change: i32): void {
  for (let use = halfAt(half).uses; use !== 0; use = useAt(use).next)
    crossRing(ringAt(useAt(use).ring), change);
}

/** By its mean width: twice its area over its perimeter. */
function isSliver(face: usize): bool {
  const anchor = halfAt(faceAt(face).halves).from;
  let twiceArea: f64 = 0;
  let perimeter: f64 = 0;
  for (let half = faceAt(face).halves; half !== 0; half = halfAt(half).sibling) {
    const step = halfAt(half).step;
    for (let at = halfAt(half).from; at !== halfAt(half).to; at += step) {
      const dx = pointAt(at + step).x - pointAt(at).x;
      const dy = pointAt(at + step).y - pointAt(at).y;
      twiceArea += turn(anchor, at, at + step);
      perimeter += sqrt(dx * dx + dy * dy);
    }
  }
  return twiceArea < SLIVER_STEPS * perimeter;
}

function isChosen(rule: Rule, isInFirst: bool, operands: i32): bool {
  if (rule === Rule.Any) return covering > 0;
  if (rule === Rule.All) return covering === operands;
  if (rule === Rule.Odd) return (covering & 1) === 1;
  if (rule === Rule.FirstOnly) return isInFirst && covering === 1;
  if (rule === Rule.Twisted) return twisted > 0 || covering > (isInFirst ? 2 : 0);
  return isInFirst && covering > 1;
}

/** `first` is the first of the operands that are in play. */
export function chooseFaces(rule: Rule, first: usize, operands: i32): void {
  let face = faceAt(outside);
  while (true) {
    let half = face.halves;
    let isNew = false;
    if (half !== 0) {
      face.halves = halfAt(half).sibling;
      isNew = halfAt(half ^ HALF).face !== outside && faceOf(half ^ HALF).exit === 0;
      if (!isNew) continue;
    } else if (face.exit !== 0) half = face.exit;
    else return;
    crossUses(half, -1);
    crossUses(half ^ HALF, 1);
    face = faceOf(half ^ HALF);
    if (!isNew) continue;
    face.exit = half ^ HALF;
    face.isChosen = isChosen(rule, operandAt(first).coveringParts > 0, operands);
    if (rule === Rule.Met && face.isChosen && !isSliver(changetype<usize>(face))) widePassed++;
  }
}
