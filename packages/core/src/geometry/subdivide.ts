import { type Box, halveBox } from "./box.js";
import { dissolve, windowAround } from "./overlay/operations.js";
import { countVertices, type Region, type Shape, splitBySide } from "./shape.js";
import { cutShape } from "./window.js";

/** Halving stops here, at about a centimetre, however many vertices are left. */
const MIN_DEGREES = 1e-7;

function* piecesWithin(shape: Shape, box: Box, maxVertices: number): Generator<Region> {
  const isSmall =
    countVertices(shape) <= maxVertices || Math.max(box[2] - box[0], box[3] - box[1]) < MIN_DEGREES;
  if (isSmall) {
    const piece = dissolve(shape);
    if (piece.length > 0) yield piece;
    return;
  }
  for (const half of halveBox(box)) yield* piecesWithin(cutShape(shape, half), half, maxVertices);
}

/**
 * A region as valid pieces of about `maxVertices` at most. Both sides of a cut get the same
 * vertices, so the pieces fit exactly. None has parts on both sides of the antimeridian.
 */
export function subdivide(region: Region, maxVertices: number): Region[] {
  return splitBySide(region).flatMap((side) =>
    countVertices(side) <= maxVertices
      ? [side as Region]
      : [...piecesWithin(side, windowAround(side), maxVertices)],
  );
}
