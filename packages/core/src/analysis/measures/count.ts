/** The features met, or their distinct values of a property; or cells. */
import { addTerms, sizeOfTerms, type Terms, termsOf, unnamedWarnings } from "./distinct.js";
import type { MeasureKind } from "./measure.js";

export const count: MeasureKind<Terms | number> = {
  needs: ({ distinctBy }, { geo_type }) =>
    geo_type === "raster" ? { measure: "valid" } : { distinctBy },
  inVector: async (near, quantity) =>
    (await near.met(quantity)).map((met) => termsOf(met, quantity, () => 1)),
  inRaster: (under, quantity) => under.amounts(quantity),
  combine: (parts) => ({ value: addTerms(parts) }),
  doubts: unnamedWarnings,
  sizeOf: sizeOfTerms,
};
