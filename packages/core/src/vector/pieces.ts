/**
 * A large polygon is stored as pieces. Each carries the feature's properties and one more, such as
 * `"3f9c…@174.1,-19,181.2,-16"`: an id of the whole feature, and its box.
 */
import type { Box } from "../geometry/box.js";
import type { Properties } from "./filter.js";

export const PIECE_OF = "gp_piece_of";

export function describeWhole(id: string, box: Box): string {
  return `${id}@${box.join(",")}`;
}

/** Equal for the pieces of one feature, and undefined for a feature that is whole. */
export function wholeOf(properties: Properties): string | undefined {
  const whole = properties?.[PIECE_OF];
  return typeof whole === "string" ? whole : undefined;
}

export function boxOfWhole(whole: string): number[] {
  return whole
    .slice(whole.indexOf("@") + 1)
    .split(",")
    .map(Number);
}
