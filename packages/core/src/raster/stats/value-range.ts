import { GpError, show } from "../../base/errors.js";

/** Values from the first up to but not including the second. Null is open. */
export type ValueRange = readonly [lower: number | null, upper: number | null];

/** The least value that stands for a bound, once stored as a float32 or as a scaled integer. */
function edgeOf(bound: number): number {
  const size = Math.abs(bound);
  const rounding = 1e-13 * (size > 0 && size < 1e-6 ? size : Math.max(size, 10));
  return (Number.isInteger(bound) ? bound : Math.min(bound, Math.fround(bound))) - rounding;
}

/** A cell is in the range if `lower <= cell && cell < upper`. */
export function edgesOf(range: ValueRange): [lower: number, upper: number] {
  const isBound = (bound: unknown): boolean =>
    bound === null || (typeof bound === "number" && !Number.isNaN(bound));
  if (
    !(Array.isArray(range) && range.length === 2 && range.every(isBound)) ||
    (range[0] ?? -Infinity) > (range[1] ?? Infinity)
  ) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `range is ${show(range)}. Give [lower, upper], with null for an open end.`,
    );
  }
  const [lower, upper] = [range[0] ?? -Infinity, range[1] ?? Infinity].map((bound) =>
    Number.isFinite(bound) ? edgeOf(bound) : bound,
  );
  return [lower, upper];
}

export function isInRange(value: number, range: ValueRange): boolean {
  const [lower, upper] = edgesOf(range);
  return value >= lower && value < upper;
}
