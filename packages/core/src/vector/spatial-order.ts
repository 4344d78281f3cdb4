import type { Feature } from "geojson";
import { GpError } from "../base/errors.js";
import { type Box, enclose } from "../geometry/box.js";
import { boxesOfFeature } from "./source.js";

export interface Placed {
  feature: Feature;
  box: Box;
}

const CURVE_SIZE = 2 ** 16;

/** How far along a Hilbert curve a cell lies. */
function alongCurve(column: number, row: number): number {
  let [x, y, distance] = [column, row, 0];
  for (let half = CURVE_SIZE / 2; half >= 1; half /= 2) {
    const [isEast, isNorth] = [(x & half) > 0, (y & half) > 0];
    distance += half * half * (isEast ? (isNorth ? 2 : 3) : isNorth ? 1 : 0);
    // The curve is turned in the two southern quarters.
    if (!isNorth) [x, y] = isEast ? [CURVE_SIZE - 1 - y, CURVE_SIZE - 1 - x] : [y, x];
  }
  return distance;
}

/** The features with their boxes, in an order that keeps neighbours together. */
export function inSpatialOrder(features: readonly Feature[]): Placed[] {
  const placed = features.map((feature, i) => {
    const boxes = boxesOfFeature(feature, `Feature ${i + 1}`);
    if (boxes.length > 0) return { feature, box: enclose(boxes) };
    throw new GpError(
      "INVALID_GEOMETRY",
      `Feature ${i + 1} has no geometry. Pass the features through prepareFeatures first.`,
    );
  });
  const all = enclose(placed.map(({ box }) => box));
  const cellOf = (box: Box, axis: number): number =>
    Math.floor(
      (((box[axis] + box[axis + 2]) / 2 - all[axis]) / (all[axis + 2] - all[axis] || 1)) *
        (CURVE_SIZE - 1),
    );
  const distances = placed.map(({ box }) => alongCurve(cellOf(box, 0), cellOf(box, 1)));
  return [...placed.keys()].sort((a, b) => distances[a] - distances[b]).map((i) => placed[i]);
}
