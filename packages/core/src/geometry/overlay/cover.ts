import type { Shape } from "../shape.js";

/** Which of an overlay's operands cover a face. Operands go by their position in the input. */
export interface Cover {
  has(operand: number): boolean;
  /** How often a ring winds anticlockwise around the face. Rings count through all the operands. */
  windingOf(ring: number): number;
  /** The covering operands, in no order. */
  readonly operands: readonly number[];
}

/**
 * Follows the cover from face to face. A part covers a face if its shell winds around it and none
 * of its holes does, which is also what repairs invalid polygons. Rings count through all operands.
 */
export class CoverTracker implements Cover {
  readonly operands: number[] = [];
  private readonly partOfRing: number[] = [];
  private readonly shellOfPart: number[] = [];
  private readonly operandOfPart: number[] = [];
  private readonly winding: Int32Array;
  /** For each part, the reasons why it does not cover the face: no shell, and each hole. */
  private readonly objections: Int32Array;
  private readonly coveringParts: Int32Array;
  private readonly placeInList: Int32Array;

  constructor(shapes: readonly Shape[]) {
    shapes.forEach((shape, operand) => {
      for (const part of shape) {
        this.shellOfPart.push(this.partOfRing.length);
        for (let ring = 0; ring < part.length; ring++)
          this.partOfRing.push(this.operandOfPart.length);
        this.operandOfPart.push(operand);
      }
    });
    this.winding = new Int32Array(this.partOfRing.length);
    this.objections = new Int32Array(this.operandOfPart.length).fill(1);
    this.coveringParts = new Int32Array(shapes.length);
    this.placeInList = new Int32Array(shapes.length);
  }

  has(operand: number): boolean {
    return this.coveringParts[operand] > 0;
  }

  windingOf(ring: number): number {
    return this.winding[ring];
  }

  /** Steps over a ring: `change` is 1 towards its left, -1 towards its right. */
  cross(ring: number, change: number): void {
    const before = this.winding[ring];
    this.winding[ring] += change;
    if (before !== 0 && before + change !== 0) return;
    const part = this.partOfRing[ring];
    const entersRing = before === 0;
    const operand = this.operandOfPart[part];
    if (entersRing === (this.shellOfPart[part] === ring)) {
      if (--this.objections[part] === 0 && this.coveringParts[operand]++ === 0) this.list(operand);
    } else if (this.objections[part]++ === 0 && --this.coveringParts[operand] === 0) {
      this.unlist(operand);
    }
  }

  private list(operand: number): void {
    this.placeInList[operand] = this.operands.push(operand) - 1;
  }

  private unlist(operand: number): void {
    const last = this.operands.pop() as number;
    if (last === operand) return;
    this.operands[this.placeInList[operand]] = last;
    this.placeInList[last] = this.placeInList[operand];
  }
}
