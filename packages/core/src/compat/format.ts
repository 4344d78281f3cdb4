import { type PercentEdgeOptions, percentWithEdge, roundDecimal } from "../metrics/format.js";

export interface RoundDecimalOptions {
  keepSmallValues?: boolean;
}

/** `roundDecimal`, as text with English grouping. */
export function roundDecimalFormat(
  value: number,
  decimals = 1,
  options: RoundDecimalOptions = {},
): string {
  return roundDecimal(value, decimals, options).toLocaleString("en");
}

/** With English grouping, unless it is negative. */
export function numberFormat(value: number): string {
  return value < 0 ? String(value) : value.toLocaleString("en");
}

/** `percentWithEdge` that does not round a fraction up to its goal. */
export function percentGoalWithEdge(
  value: number,
  goal: number,
  options?: PercentEdgeOptions,
): string {
  return percentWithEdge(value, { upper: goal - 0.001, upperBound: goal, ...options });
}

export function capitalize(text: string | null | undefined): string {
  return (text ?? "").replace(/^./u, (initial) => initial.toLocaleUpperCase());
}

/** The length of text in UTF-8. */
export function byteSize(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** Six decimals, as SeaSketch stores values. One that would become 0 is kept. */
export function truncated(value: number, truncate = true): number {
  return truncate ? roundDecimal(value, 6, { keepSmallValues: true }) : value;
}
