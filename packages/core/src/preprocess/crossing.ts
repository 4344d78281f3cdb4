import { inOneTurn } from "../geometry/antimeridian.js";
import type { Point } from "../geometry/crs/projection.js";
import { findTwist } from "../geometry/overlay/kernel.js";
import { type Path, planarArea, reversePath } from "../geometry/shape.js";

/**
 * A place where a polygon's rings cross themselves or each other, or undefined. Rings that only
 * touch, or double back along a line, leave no doubt about what is inside, and pass.
 */
export function findCrossing(rings: readonly Path[]): Point | undefined {
  return findTwist(
    inOneTurn(rings).map((ring) => (planarArea(ring.xy) < 0 ? reversePath(ring) : ring)),
  );
}
