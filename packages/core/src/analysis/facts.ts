/** What the features near a sketch are like, from which an analysis warns of a likely mistake. */
import type { Feature } from "geojson";
import { show } from "../base/errors.js";
import type { Figure } from "../geometry/shape.js";
import { propertyText } from "../vector/filter.js";
import { lackingShapesWarning } from "../vector/layer.js";
import type { Quantity } from "./quantity.js";

/** Those of several places merge into those of them all. */
export interface Facts {
  /** Those of the first feature, if there is one. */
  propertyNames?: string[];
  /** The class keys that any feature has. */
  classKeys: string[];
  /** Which quantities have a feature, and which have one of the shape that they measure. */
  present: string[];
  measurable: string[];
  warnings: string[];
}

const kindOf = ({ measure }: Quantity): "polygons" | "lines" | undefined =>
  measure === "area" ? "polygons" : measure === "length" ? "lines" : undefined;

export function isInClass({ properties }: Feature, { classKey, classValue }: Quantity): boolean {
  return !classKey || propertyText(properties, classKey) === classValue;
}

export const nameOf = ({ measure, classKey, classValue, sumProperty }: Quantity): string =>
  JSON.stringify([measure, classKey, classValue, sumProperty]);

export function factsOf(
  near: readonly [Feature, Figure][],
  quantities: readonly Quantity[],
  warnings: string[],
): Facts {
  const having = (
    test: (feature: Feature, figure: Figure, quantity: Quantity) => boolean,
  ): Quantity[] =>
    quantities.filter((quantity) =>
      near.some(([feature, figure]) => test(feature, figure, quantity)),
    );
  return {
    propertyNames: near[0] && Object.keys(near[0][0].properties ?? {}),
    classKeys: having(
      ({ properties }, _, { classKey = "" }) => propertyText(properties, classKey) !== null,
    ).map(({ classKey = "" }) => classKey),
    present: having((feature, _, quantity) => isInClass(feature, quantity)).map(nameOf),
    measurable: having(
      (feature, figure, quantity) =>
        figure[kindOf(quantity) ?? "points"].length > 0 && isInClass(feature, quantity),
    ).map(nameOf),
    warnings,
  };
}

export function mergeFacts(all: readonly Facts[]): Facts {
  const union = (key: Exclude<keyof Facts, "propertyNames">): string[] => [
    ...new Set(all.flatMap((facts) => facts[key])),
  ];
  return {
    propertyNames: all.find(({ propertyNames }) => propertyNames)?.propertyNames,
    classKeys: union("classKeys"),
    present: union("present"),
    measurable: union("measurable"),
    warnings: union("warnings"),
  };
}

export function warningsAbout(facts: Facts, quantity: Quantity): string[] {
  const { classKey } = quantity;
  const kind = kindOf(quantity);
  if (classKey && facts.propertyNames && !facts.classKeys.includes(classKey))
    return [
      `no feature here has the classKey ${show(classKey)}. They have: ${facts.propertyNames.join(", ")}.`,
    ];
  const name = nameOf(quantity);
  return kind && facts.present.includes(name) && !facts.measurable.includes(name)
    ? [lackingShapesWarning(kind)]
    : [];
}
