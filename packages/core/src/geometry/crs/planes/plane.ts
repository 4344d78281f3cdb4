import type { Box } from "../../box.js";
import type { Point } from "../projection.js";

/**
 * A projection's own mathematics, with no datum, false origin or unit. Angles are in radians, with
 * longitude from the central meridian, and lengths in equatorial radii. With no answer, it gives NaN.
 */
export interface Plane {
  forward(lambda: number, phi: number): Point;
  /** On a world map, a point up to `slack` beyond the rim counts as on it. */
  inverse(x: number, y: number, slack: number): Point;
  /** How far x advances in a turn, for a cylinder. */
  readonly period?: number;
  /** For a world map with a rim: the boxes, in degrees, that it shows unbroken. */
  readonly lobes?: readonly Box[];
}

export const NOWHERE: Point = [Number.NaN, Number.NaN];
export const HALF_PI: number = Math.PI / 2;

export function clamp(value: number, limit: number): number {
  return Math.max(-limit, Math.min(limit, value));
}

/** Where a rising function reaches `target`, between `-limit` and `limit`. */
export function solve(rising: (t: number) => number, target: number, limit = HALF_PI): number {
  let [low, high] = [-limit, limit];
  let [below, above] = [rising(low) - target, rising(high) - target];
  if (below >= 0) return low;
  if (above <= 0) return high;
  // False position, with the Illinois rule against an end that never moves.
  let t = Number.NaN;
  for (let step = 0, side = 0; step < 80 && high - low > 1e-15; step++) {
    t = (low * above - high * below) / (above - below);
    const miss = rising(t) - target;
    if (!(Math.abs(miss) > 1e-15)) break;
    if (miss < 0) [low, below, above, side] = [t, miss, side < 0 ? above / 2 : above, -1];
    else [high, above, below, side] = [t, miss, side > 0 ? below / 2 : below, 1];
  }
  return t;
}
