/** What the features near a zone are like, from which an analysis warns of a likely mistake. */
import type { Feature } from "geojson";
import { show } from "../../base/errors.js";
import { suggestion } from "../../config/near-name.js";
import { type Box, enclose } from "../../geometry/box.js";
import { boxesOfFigure, type Figure } from "../../geometry/shape.js";
import { isInRange } from "../../raster/stats/value-range.js";
import { propertyText } from "../../vector/filter.js";
import { amountOf, lackingShapesWarning } from "../../vector/layer.js";
import { PIECE_OF } from "../../vector/pieces.js";
import { type Quantity, quantityKey } from "../quantity.js";
import type { Run } from "../run.js";

/** Those of several places merge into those of them all. */
export interface FeatureNotes {
  /** The properties of the first feature, if there is one. */
  properties?: string[];
  extent: Box;
  /** The properties that choose classes, and that any feature has. */
  keys: string[];
  /** For each quantity, the kinds of shape that its features have. */
  shapes: string[];
  /** The quantities with a `range` for which some feature has no value. */
  unranged: string[];
  /** What reading the file warned of. */
  warnings: string[];
}

const SHAPES = ["polygons", "lines", "points"] as const;

export function isInClass(
  feature: Feature,
  { classKey, classValue, range, valueProperty }: Quantity,
): boolean {
  if (classKey && propertyText(feature.properties, classKey) !== classValue) return false;
  return !range || isInRange(amountOf(feature, valueProperty as string) ?? Number.NaN, range);
}

const keysOf = ({ classKey, range, valueProperty }: Quantity): string[] =>
  [classKey, range && valueProperty].flatMap((key) => key ?? []);

export function notesOf(
  near: readonly [Feature, Figure][],
  quantities: readonly Quantity[],
  warnings: string[],
): FeatureNotes {
  return {
    properties:
      near[0] && Object.keys(near[0][0].properties ?? {}).filter((key) => key !== PIECE_OF),
    extent: enclose(near.flatMap(([, figure]) => boxesOfFigure(figure))),
    keys: [...new Set(quantities.flatMap(keysOf))].filter((key) =>
      near.some(([{ properties }]) => propertyText(properties, key) !== null),
    ),
    shapes: quantities.flatMap((quantity) =>
      SHAPES.filter((shape) =>
        near.some(([feature, figure]) => figure[shape].length > 0 && isInClass(feature, quantity)),
      ).map((shape) => shape + quantityKey(quantity)),
    ),
    unranged: quantities
      .filter(
        (quantity) =>
          quantity.range &&
          near.some(
            ([feature]) =>
              isInClass(feature, { ...quantity, range: undefined }) &&
              amountOf(feature, quantity.valueProperty as string) === null,
          ),
      )
      .map(quantityKey),
    warnings,
  };
}

export function mergeNotes(all: readonly FeatureNotes[]): FeatureNotes {
  if (all.length === 1) return all[0];
  const union = (key: "keys" | "shapes" | "unranged" | "warnings"): string[] => [
    ...new Set(all.flatMap((notes) => notes[key])),
  ];
  return {
    properties: all.find(({ properties }) => properties)?.properties,
    extent: enclose(all.map(({ extent }) => extent)),
    keys: union("keys"),
    shapes: union("shapes"),
    unranged: union("unranged"),
    warnings: union("warnings"),
  };
}

/** A geography may just have no feature of a class. That is a slip only if the whole file lacks the class's property. */
export async function withKeysOfFile(
  run: Run,
  notes: FeatureNotes,
  quantities: readonly Quantity[],
): Promise<FeatureNotes> {
  const [{ datasource }] = quantities;
  if (datasource.geo_type !== "vector" || datasource.url || !notes.properties) return notes;
  const { value: source } = await run.open(datasource);
  const keys = [...notes.keys];
  for (const key of new Set(quantities.flatMap(keysOf)))
    if (!keys.includes(key) && (await source.values(key, run)).length > 0) keys.push(key);
  return { ...notes, keys };
}

const theyHave = (property: string, properties: readonly string[]): string =>
  `${suggestion(property, properties)} They have: ${properties.join(", ") || "none"}.`;

/** `outcome` says what becomes of features that lack a property. */
export function lackingWarnings(
  count: number,
  property: string,
  properties: readonly string[],
  outcome: string,
): string[] {
  if (count === 0) return [];
  const [has, is] = count === 1 ? ["feature has", "is"] : ["features have", "are"];
  const others = properties.includes(property) ? "" : theyHave(property, properties);
  return [`${count} ${has} no value for ${show(property)}, and ${is} ${outcome}.${others}`];
}

/** Polygons can give a length where `takesLines`: to the lines of a sketch. */
export function featureWarnings(
  { properties, keys, shapes, unranged }: FeatureNotes,
  quantity: Quantity,
  takesLines: boolean,
): string[] {
  const { measure, classKey } = quantity;
  const lacking = properties && keysOf(quantity).find((key) => !keys.includes(key));
  if (lacking) {
    const setting = lacking === classKey ? "classKey" : "valueProperty";
    return [`no feature here has the ${setting} ${show(lacking)}.${theyHave(lacking, properties)}`];
  }
  if (quantity.range && unranged.includes(quantityKey(quantity)))
    return [
      `some features have no value for ${show(quantity.valueProperty)}, and are in no range.`,
    ];
  if (measure !== "area" && measure !== "length") return [];
  const key = quantityKey(quantity);
  const has = SHAPES.filter((shape) => shapes.includes(shape + key));
  const wanted = measure === "area" ? "polygons" : "lines";
  const isMeasurable = has.includes(wanted) || (takesLines && has.includes("polygons"));
  return has.length > 0 && !isMeasurable ? [lackingShapesWarning(wanted)] : [];
}
