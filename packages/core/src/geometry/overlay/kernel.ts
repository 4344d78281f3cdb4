/** Passes shapes to the overlay in `kernels/overlay`, and reads its results. */
import { GpError } from "../../base/errors.js";
import { kernelsWith, SCRATCH_BYTES } from "../../base/kernels.js";
import { areaUnderEdge, type Ellipsoid } from "../earth.js";
import { type Path, pathOf, type Region, type Shape } from "../shape.js";

/** Overlay rounds to a grid of 1e-11°, about a thousandth of a millimetre. */
export const STEPS_PER_DEGREE = 1e11;

/** Keeps what any of the operands covers, what all do, what an odd number do, or what the first of two does alone. */
export type Rule = "any" | "all" | "odd" | "firstOnly";

const RULES = { any: 0, all: 1, odd: 2, firstOnly: 3, twisted: 4, met: 5 } as const;
/** A point is x, y and two integers. An operand is four integers, the first of which says if it was met. */
const [POINT, OPERAND] = [3, 4];
/** The memory that a number of the input takes, where there are few crossings. */
const BYTES_PER_NUMBER = 64;

/** The kernels' memory, as numbers and as integers, and the range of the result among the numbers. */
interface Result {
  numbers: Float64Array;
  integers: Int32Array;
  from: number;
  to: number;
}

function writeInput(operands: readonly Shape[], numbers: Float64Array, start: number): void {
  let at = start;
  for (let operand = 0; operand < operands.length; operand++) {
    const shape = operands[operand];
    for (let p = 0; p < shape.length; p++) {
      for (let r = 0; r < shape[p].length; r++) {
        const { xy } = shape[p][r];
        numbers[at] = operand;
        numbers[at + 1] = r === 0 ? 1 : 0;
        numbers[at + 2] = xy.length;
        numbers.set(xy, at + 3);
        at += 3 + xy.length;
      }
    }
  }
}

/** The result is good until another kernel runs. */
function run(rule: keyof typeof RULES, operands: readonly Shape[], leastBytes = 0): Result {
  let rings = 0;
  let size = 0;
  for (const shape of operands) {
    for (let p = 0; p < shape.length; p++) {
      const part = shape[p];
      rings += part.length;
      for (let r = 0; r < part.length; r++) size += 3 + part[r].xy.length;
    }
  }
  const bytes = Math.max(leastBytes, size * BYTES_PER_NUMBER);
  // Memory cannot shrink, so only memory of its own may grow.
  const mayGrow = bytes > SCRATCH_BYTES;
  const kernels = kernelsWith(Math.min(bytes, 2 * SCRATCH_BYTES));
  try {
    const start = kernels.startOverlay(size, mayGrow) / 8;
    writeInput(operands, new Float64Array(kernels.memory.buffer), start);
    const from = kernels.runOverlay(RULES[rule], operands.length, rings) / 8;
    const { buffer } = kernels.memory;
    const to = kernels.endOfOverlay() / 8;
    return { numbers: new Float64Array(buffer), integers: new Int32Array(buffer), from, to };
  } catch (cause) {
    const isOutOfRoom =
      cause instanceof WebAssembly.RuntimeError && /unreachable/i.test(cause.message);
    if (!isOutOfRoom) throw cause;
    if (!mayGrow) return run(rule, operands, 2 * SCRATCH_BYTES);
    throw new GpError(
      "LIMIT_EXCEEDED",
      "The shapes have too many vertices and crossings to overlay in 2 GB. Simplify them, or split them up.",
      { cause },
    );
  }
}

/** The integer that goes with a point. For a ring's first it is the count of its points. */
const linkOf = (integers: Int32Array, point: number): number => integers[2 * point + 5];

function ringOf(numbers: Float64Array, first: number, last: number): Path {
  const xy = new Array<number>((2 * (last - first)) / POINT).fill(Number.NaN);
  for (let at = first, i = 0; at < last; at += POINT, i += 2) {
    xy[i] = numbers[at] / STEPS_PER_DEGREE;
    xy[i + 1] = numbers[at + 1] / STEPS_PER_DEGREE;
  }
  return pathOf(xy);
}

export function overlayRegion(rule: Rule, operands: readonly Shape[]): Region {
  const { numbers, integers, from, to } = run(rule, operands);
  const polygons = new Map<number, Path[]>();
  for (let first = from; first < to; ) {
    const last = first + POINT * (linkOf(integers, first) - 1);
    const ring = ringOf(numbers, first, last);
    // A ring's last point names its polygon, and is odd for the shell.
    const name = linkOf(integers, last);
    const rings = polygons.get(name >> 1);
    if (!rings) polygons.set(name >> 1, [ring]);
    else if (name & 1) rings.unshift(ring);
    else rings.push(ring);
    first = last + POINT;
  }
  return [...polygons.values()] as Shape as Region;
}

function ringArea(numbers: Float64Array, first: number, last: number, earth: Ellipsoid): number {
  let area = 0;
  for (let at = first; at < last; at += POINT) {
    area -= areaUnderEdge(
      earth,
      (numbers[at + POINT] - numbers[at]) / STEPS_PER_DEGREE,
      numbers[at + 1] / STEPS_PER_DEGREE,
      numbers[at + POINT + 1] / STEPS_PER_DEGREE,
    );
  }
  return area;
}

/** The square metres of that region, which is never built. */
export function overlayArea(rule: Rule, operands: readonly Shape[], earth: Ellipsoid): number {
  const { numbers, integers, from, to } = run(rule, operands);
  let total = 0;
  for (let first = from; first < to; ) {
    const last = first + POINT * (linkOf(integers, first) - 1);
    total += ringArea(numbers, first, last, earth);
    first = last + POINT;
  }
  return Math.max(0, total);
}

/** The positions of the shapes that share more than a sliver, 1e-9° wide, with a region. */
export function operandsMet(region: Shape, shapes: readonly Shape[]): number[] {
  const { integers, from } = run("met", [region, ...shapes]);
  return [...shapes.keys()].filter((i) => integers[2 * from + OPERAND * (i + 1)] === 1);
}

/**
 * For a shell and its holes, all anticlockwise: a corner of some ground that a ring winds around
 * backward or twice, or that lies in two holes, or in a hole but not the shell.
 */
export function findTwist(rings: readonly Path[]): [number, number] | undefined {
  const { numbers, from, to } = run(
    "twisted",
    rings.map((ring) => [[ring]]),
  );
  return from < to
    ? [numbers[from] / STEPS_PER_DEGREE, numbers[from + 1] / STEPS_PER_DEGREE]
    : undefined;
}
