/** Square metres of polygons, or of cells. Ground under several features counts once. */
import { sum } from "../../base/collections.js";
import type { MeasureKind } from "./measure.js";

export const area: MeasureKind<number> = {
  inVector: (near, quantity) => near.areas(quantity),
  inRaster: (under, quantity) => under.amounts(quantity),
  combine: (parts) => ({ value: sum(parts) }),
};
