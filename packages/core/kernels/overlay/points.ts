// Rings are runs of points on a grid of 1e-11°, about a thousandth of a millimetre. A ring's last
// point repeats its first. A segment is known by the address of the point at which it starts.
//
// Grid coordinates stay below 2⁴⁶, so a double gives a point's distance from a line to a few
// hundredths of a grid step. Noding leaves every vertex at least half a step from every other edge,
// which makes each later side-of-line test exact.
import { take, takeZeros } from "./memory";

export const POINT: usize = 24;

/** No segment starts here. */
export const LAST: usize = 1;
/** The point is a vertex of the graph: other points may lie on it. */
export const JUNCTION: usize = 2;
/** Its segment has not yet been compared with the others. */
export const NEW: usize = 4;
export const FLAGS: usize = 7;

@unmanaged
export class Point {
  x: f64 = 0;
  y: f64 = 0;
  /** The address of its `Ring`, and flags. */
  tag: usize = 0;
  /** What the step in hand attaches to it. */
  link: usize = 0;
}

export function pointAt(address: usize): Point {
  return changetype<Point>(address);
}

export function addPoint(xy: v128, tag: usize): void {
  const at = take(POINT);
  v128.store(at, xy);
  pointAt(at).tag = tag;
  pointAt(at).link = 0;
}

export function coincide(a: usize, b: usize): bool {
  return i64x2.all_true(f64x2.eq(v128.load(a), v128.load(b)));
}

/** Positive if the path through three points turns left. */
export function turn(first: usize, second: usize, third: usize): f64 {
  const a = pointAt(first);
  const b = pointAt(second);
  const c = pointAt(third);
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/** West of the other point, or due south of it. */
export function comesFirst(a: usize, b: usize): bool {
  return (
    pointAt(a).x < pointAt(b).x || (pointAt(a).x === pointAt(b).x && pointAt(a).y < pointAt(b).y)
  );
}

/** 2⁶⁴ over the golden ratio. */
const MIXER: u64 = (u64(0x9e3779b9) << 32) | 0x7f4a7c15;

let slots: usize = 0;
let slotBits: u64 = 0;

/** Starts a table of places, with room for this many. */
export function startPlaces(count: usize): void {
  slotBits = 33 - clz(u32(count) | 1);
  slots = takeZeros(1 << usize(slotBits), 4);
}

/** The first record that was given with the same x and y as this one starts with. */
export function firstAtPlace(record: usize): usize {
  const x = u64(i64(load<f64>(record)));
  const y = u64(i64(load<f64>(record, 8)));
  let slot = usize((((x * MIXER) ^ y) * MIXER) >> (64 - slotBits));
  while (true) {
    const held = load<usize>(slots + 4 * slot);
    if (held === 0) break;
    if (coincide(held, record)) return held;
    slot = (slot + 1) & ((1 << usize(slotBits)) - 1);
  }
  store<usize>(slots + 4 * slot, record);
  return record;
}
