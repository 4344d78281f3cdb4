/** What a class asks of its datasource, and the answer for one zone. */
import type { Datasource, Statistic } from "../config/schemas.js";
import type { ValueRange } from "../raster/stats/value-range.js";
import type { Measure, Nearest, StatisticValues } from "./result.js";

/** Something that can be measured in any zone. It has only the settings that its measure reads. */
export interface Quantity {
  datasource: Datasource;
  measure: Measure | "statistics" | "distance" | "featureList";
  /** Only the features with this value of `classKey`, or the cells with this value. */
  classValue?: string;
  classKey?: string;
  /** Only the cells, or the features by their `valueProperty`, in this range. */
  range?: ValueRange;
  valueProperty?: string;
  sumProperty?: string;
  distinctBy?: string;
  capProperty?: string;
  stats?: Statistic[];
  properties?: string[];
  maxFeatures?: number;
  bufferMeters?: number;
}

/** What one zone holds of a quantity. It is plain JSON. */
export interface Reading {
  /** An amount, or a distance. */
  value?: number;
  statistics?: StatisticValues;
  nearest?: Nearest;
  /** The properties of the first features met. */
  listed?: Record<string, unknown>[];
}

const SETTINGS = [
  "measure",
  "classValue",
  "classKey",
  "range",
  "valueProperty",
  "sumProperty",
  "distinctBy",
  "capProperty",
  "stats",
  "properties",
  "maxFeatures",
  "bufferMeters",
] as const satisfies (keyof Quantity)[];

/** Equal for quantities of one datasource that are the same thing. */
export function quantityKey(quantity: Quantity): string {
  let key = "";
  for (const name of SETTINGS)
    if (quantity[name] !== undefined) key += `${name}${JSON.stringify(quantity[name])}`;
  return key;
}
