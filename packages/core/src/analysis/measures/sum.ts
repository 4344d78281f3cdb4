/** The whole value of a property for each feature met, or the values of cells by their coverage. */
import { amountOf, lackingValuesWarnings } from "../../vector/layer.js";
import type { Quantity } from "../quantity.js";
import { NEGATIVE_VALUES } from "../reading/cell-notes.js";
import { lackingWarnings } from "../reading/feature-notes.js";
import type { Met } from "../reading/features-near.js";
import {
  addTerms,
  mergeTerms,
  sizeOfTerms,
  type Terms,
  termsOf,
  unnamedWarnings,
} from "./distinct.js";
import type { MeasureKind } from "./measure.js";

type Part = (Terms & { uncapped: string[] }) | number;

function partOf(met: readonly Met[], quantity: Quantity): Part {
  const { sumProperty, capProperty } = quantity;
  const uncapped: string[] = [];
  const terms = termsOf(met, quantity, ({ name, feature }) => {
    const amount = sumProperty ? amountOf(feature, sumProperty) : 1;
    const cap = capProperty ? amountOf(feature, capProperty) : Infinity;
    if (cap === null) uncapped.push(name);
    return amount === null ? null : Math.min(amount, cap ?? Infinity);
  });
  return { ...terms, uncapped };
}

export const sum: MeasureKind<Part> = {
  needs({ sumProperty, distinctBy, capProperty }, { geo_type }, warn) {
    if (geo_type === "raster") return {};
    if (!sumProperty) warn("it names no sumProperty, so each feature adds 1.");
    return { sumProperty, distinctBy, capProperty };
  },
  inVector: async (near, quantity) =>
    (await near.met(quantity)).map((met) => partOf(met, quantity)),
  inRaster: (under, quantity) => under.amounts(quantity),
  combine: (parts) => ({ value: addTerms(parts) }),
  doubts(parts, quantity, properties) {
    const { sumProperty = "", capProperty = "" } = quantity;
    const terms = mergeTerms(parts);
    const uncapped = new Set(
      parts.flatMap((part) => (typeof part === "number" ? [] : part.uncapped)),
    );
    return [
      ...unnamedWarnings(parts, quantity, properties),
      ...lackingValuesWarnings(terms, sumProperty, properties),
      ...lackingWarnings(uncapped.size, capProperty, properties, "not capped"),
      ...(terms.some((term) => (term ?? 0) < 0) ? [NEGATIVE_VALUES] : []),
    ];
  },
  sizeOf: sizeOfTerms,
};
