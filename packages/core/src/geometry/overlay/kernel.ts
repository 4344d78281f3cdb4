/** Passes shapes to the overlay in `kernels/overlay`, and reads its results. */
import { GpError } from "../../base/errors.js";
import { type Kernels, kernelsWith, SCRATCH_BYTES } from "../../base/kernels.js";
import { areaUnderEdge, type Ellipsoid } from "../earth.js";
import { newCoordinates, type Path, pathOf, type Region, type Shape } from "../shape.js";

/** Overlay rounds to a grid of 1e-11°, about a thousandth of a millimetre. */
export const STEPS_PER_DEGREE = 1e11;

/** Keeps what any of the operands covers, what all do, what an odd number do, or what the first of two does alone. */
export type Rule = "any" | "all" | "odd" | "firstOnly";

const RULES = { any: 0, all: 1, odd: 2, firstOnly: 3 } as const;
/** A point is x, y and two integers. An operand is four integers, the first of which says if it was met. */
const [POINT, OPERAND] = [3, 4];
/** The memory that a coordinate takes at most, where there are few crossings. */
const BYTES_PER_NUMBER = 28;

function writeInput(kernels: Kernels, operands: readonly Shape[]): void {
  let numbers = new Float64Array(kernels.memory.buffer);
  for (const shape of operands) {
    for (let p = 0; p < shape.length; p++) {
      for (let r = 0; r < shape[p].length; r++) {
        const { xy } = shape[p][r];
        const at = kernels.roomForRing(xy.length / 2) / 8;
        // Growing the memory empties its views.
        if (numbers.length === 0) numbers = new Float64Array(kernels.memory.buffer);
        numbers.set(xy, at);
        kernels.addRing(r === 0);
      }
    }
    kernels.endOperand();
  }
}

/** The kernels' memory, as numbers and as integers, and the addresses between which the result lies. */
interface Result {
  numbers: Float64Array;
  integers: Int32Array;
  from: number;
  to: number;
}

/**
 * If `isFramed`, only the ground in the box of the first operand matters. The result is good until
 * another kernel runs.
 */
function run(
  operands: readonly Shape[],
  isFramed: boolean,
  find: (kernels: Kernels) => number,
  leastBytes = 0,
): Result {
  let rings = 0;
  let size = 0;
  for (const shape of operands) {
    for (let p = 0; p < shape.length; p++) {
      rings += shape[p].length;
      for (let r = 0; r < shape[p].length; r++) size += shape[p][r].xy.length;
    }
  }
  const bytes = Math.max(leastBytes, size * BYTES_PER_NUMBER);
  // Memory cannot shrink, so only memory of its own may grow.
  const mayGrow = bytes > SCRATCH_BYTES;
  const kernels = kernelsWith(Math.min(bytes, 2 * SCRATCH_BYTES));
  try {
    kernels.startOverlay(operands.length, rings, isFramed, mayGrow);
    writeInput(kernels, operands);
    const from = find(kernels);
    const { buffer } = kernels.memory;
    const to = kernels.endOfResult();
    return { numbers: new Float64Array(buffer), integers: new Int32Array(buffer), from, to };
  } catch (cause) {
    const isOutOfRoom =
      cause instanceof WebAssembly.RuntimeError && /unreachable/i.test(cause.message);
    if (!isOutOfRoom) throw cause;
    if (!mayGrow) return run(operands, isFramed, find, 2 * SCRATCH_BYTES);
    throw new GpError(
      "LIMIT_EXCEEDED",
      "The shapes have too many vertices and crossings to overlay in 2 GB. Simplify them, or split them up.",
      { cause },
    );
  }
}

const staysInFirst = (rule: Rule): boolean => rule === "all" || rule === "firstOnly";

/** The integer that goes with a point. For a ring's first it is the count of its points. */
const linkOf = (integers: Int32Array, point: number): number => integers[2 * point + 5];

function ringOf(numbers: Float64Array, first: number, last: number): Path {
  const xy = newCoordinates((last - first) / POINT);
  for (let at = first, i = 0; at < last; at += POINT, i += 2) {
    xy[i] = numbers[at] / STEPS_PER_DEGREE;
    xy[i + 1] = numbers[at + 1] / STEPS_PER_DEGREE;
  }
  return pathOf(xy);
}

export function overlayRegion(rule: Rule, operands: readonly Shape[]): Region {
  const { numbers, integers, from, to } = run(operands, staysInFirst(rule), (kernels) =>
    kernels.findRings(RULES[rule], operands.length),
  );
  const polygons = new Map<number, Path[]>();
  for (let first = from / 8; first < to / 8; ) {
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

/** The signed area between the equator and a run of points. */
function areaUnder(numbers: Float64Array, first: number, last: number, earth: Ellipsoid): number {
  let area = 0;
  for (let at = first; at < last; at += POINT) {
    area += areaUnderEdge(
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
  const { numbers, integers, from, to } = run(operands, staysInFirst(rule), (kernels) =>
    kernels.findEdges(RULES[rule], operands.length),
  );
  let total = 0;
  for (let at = from / 4; at < to / 4; at += 2) {
    const first = integers[at] / 8;
    const last = integers[at + 1] / 8;
    total +=
      first < last
        ? -areaUnder(numbers, first, last, earth)
        : areaUnder(numbers, last, first, earth);
  }
  return Math.max(0, total);
}

/** The positions of the shapes that share more than a sliver, 1e-9° wide, with a region. */
export function operandsMet(region: Shape, shapes: readonly Shape[]): number[] {
  const { integers, from } = run([region, ...shapes], true, (kernels) =>
    kernels.findMet(shapes.length + 1),
  );
  return [...shapes.keys()].filter((i) => integers[from / 4 + OPERAND * (i + 1)] === 1);
}

/**
 * For a shell and its holes, all anticlockwise: a corner of some ground that a ring winds around
 * backward or twice, or that lies in two holes, or in a hole but not the shell.
 */
export function findTwist(rings: readonly Path[]): [number, number] | undefined {
  const operands = rings.map((ring) => [[ring]]);
  const { numbers, from } = run(operands, false, (kernels) => kernels.findTwist());
  if (from === 0) return undefined;
  return [numbers[from / 8] / STEPS_PER_DEGREE, numbers[from / 8 + 1] / STEPS_PER_DEGREE];
}
