import { inOneTurn } from "../geometry/antimeridian.js";
import type { Point } from "../geometry/crs/projection.js";
import { Arrangement } from "../geometry/overlay/arrangement.js";
import { asSimpleRegion } from "../geometry/overlay/simple.js";
import { type Path, planarArea } from "../geometry/shape.js";

/**
 * A place where a polygon's rings cross themselves or each other, or undefined. Rings that only
 * touch, or double back along a line, leave no doubt about what is inside, and pass.
 */
export function findCrossing(rings: readonly Path[]): Point | undefined {
  const part = inOneTurn(rings);
  if (asSimpleRegion(part)) return undefined;
  const arrangement = new Arrangement(part.map((ring) => [[ring]]));
  const senses = part.map(({ xy }) => Math.sign(planarArea(xy)) || 1);
  const doubtful = new Set<number>();
  arrangement.visitFaces((cover, face) => {
    const isTwisted = cover.operands.some((ring) => cover.windingOf(ring) !== senses[ring]);
    const isStrayHole = cover.has(0) ? cover.operands.length > 2 : cover.operands.length > 0;
    if (isTwisted || isStrayHole) doubtful.add(face);
  });
  return arrangement.findJunction(doubtful);
}
