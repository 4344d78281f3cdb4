/** The features met, each once: how many, and the properties of the first of them. */
import { once } from "../../base/collections.js";
import { lackingWarnings } from "../reading/feature-notes.js";
import { chosenProperties } from "../reading/features-near.js";
import type { MeasureKind } from "./measure.js";

const DEFAULT_MAX_FEATURES = 100;

interface Entry {
  properties: Record<string, unknown>;
  /** Its values as text, by which the list is sorted. */
  order: string;
}

/** By the feature's name. */
type Part = Map<string, Entry>;

const merge = (parts: readonly Part[]): Part => new Map(parts.flatMap((part) => [...part]));
const collator = /* @__PURE__ */ once(() => new Intl.Collator("en", { numeric: true }));

export const featureList: MeasureKind<Part> = {
  needs: ({ properties, maxFeatures = DEFAULT_MAX_FEATURES }) => ({ properties, maxFeatures }),
  inVector: async (near, quantity) =>
    (await near.met(quantity)).map(
      (met) =>
        new Map(
          met.map(({ name, feature }) => {
            const properties = chosenProperties(feature, quantity.properties);
            const order = Object.values(properties)
              .map((value) => value ?? "\uffff")
              .join("\n");
            return [name, { properties, order }];
          }),
        ),
    ),
  combine(parts, { maxFeatures }) {
    const { compare } = collator();
    const entries = [...merge(parts)].sort(
      ([name, a], [other, b]) => compare(a.order, b.order) || (name < other ? -1 : 1),
    );
    return {
      value: entries.length,
      listed: entries
        .slice(0, maxFeatures)
        .map(([, { properties }]) => structuredClone(properties)),
    };
  },
  doubts(parts, { properties: wanted = [] }, properties) {
    const entries = [...merge(parts).values()];
    return wanted
      .filter((name) => entries.every((entry) => entry.properties[name] === null))
      .flatMap((name) => lackingWarnings(entries.length, name, properties, "listed without it"));
  },
  totalOf: ({ properties: _, maxFeatures: __, ...selection }) => ({
    ...selection,
    measure: "count",
  }),
  sizeOf: (part) => 4 * part.size,
};
