/** The innermost loops, as WebAssembly with SIMD. Their source and their comments are in `kernels/`. */
import { fromBase64 } from "./base64.js";
import { once } from "./collections.js";
import { KERNELS_BASE64 } from "./kernels.generated.js";
import { MEGABYTE } from "./limits.js";

type Keep = (values: number, words: number, flags: number, a: number, b: number) => void;

type Extremes = (
  cells: number,
  count: number,
  skipped: number,
  low: number,
  high: number,
  extremes: number,
) => void;

export interface Kernels {
  memory: WebAssembly.Memory;
  decodeLzw(input: number, length: number, output: number, capacity: number, table: number): number;
  sumCells(cells: number, count: number, noData: number, results: number): number;
  spreadOfCells(cells: number, count: number, noData: number, mean: number): number;
  findRunEnds(cells: number, count: number, ends: number): number;
  extremesOf32: Extremes;
  extremesOf64: Extremes;
  walkRing(
    xy: number,
    vertices: number,
    upward: number,
    width: number,
    height: number,
    output: number,
    room: number,
  ): number;
  startOverlay(operands: number, rings: number, isFramed: boolean, mayGrow: boolean): void;
  roomForRing(vertices: number): number;
  addRing(isShell: boolean): void;
  endOperand(): void;
  findRings(rule: number, operands: number): number;
  findEdges(rule: number, operands: number): number;
  findMet(operands: number): number;
  findTwist(): number;
  endOfResult(): number;
  keepWithin32: Keep;
  keepWithin64: Keep;
  keepEqual32: Keep;
  keepEqual64: Keep;
  listFlagged(flags: number, words: number, first: number, list: number): number;
  addUp(sums: number, stride: number, rows: number): void;
}

const PAGE_BYTES = 65_536;
/** Pages cost nothing until they are touched. */
export const SCRATCH_BYTES: number = 16 * MEGABYTE;

export const compiledKernels: () => WebAssembly.Module = once(
  () => new WebAssembly.Module(fromBase64(KERNELS_BASE64)),
);

function instantiate(bytes: number): Kernels {
  const kernels = new WebAssembly.Instance(compiledKernels()).exports as unknown as Kernels;
  kernels.memory.grow(Math.ceil(bytes / PAGE_BYTES));
  return kernels;
}

const shared = once(() => instantiate(SCRATCH_BYTES));

/**
 * Kernels with at least this much memory. It is scratch space that all callers share, so nothing in
 * it outlasts an await or a call to a user's function. A larger need gets memory of its own.
 */
export function kernelsWith(bytes: number): Kernels {
  return bytes <= SCRATCH_BYTES ? shared() : instantiate(bytes);
}
