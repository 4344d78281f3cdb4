/** The kinds of measure, and the `type` in `metrics.json` that asks for each. */
import type { MetricType } from "../../config/metric-schemas.js";
import type { Quantity } from "../quantity.js";
import { area } from "./area.js";
import { count } from "./count.js";
import { distance } from "./distance.js";
import { featureList } from "./feature-list.js";
import { length } from "./length.js";
import type { MeasureKind } from "./measure.js";
import { statistics } from "./statistics.js";
import { sum } from "./sum.js";

export const MEASURES: Readonly<Record<Quantity["measure"], MeasureKind<unknown>>> = {
  area,
  length,
  count,
  valid: count,
  sum,
  statistics,
  distance,
  featureList,
};

export const MEASURE_OF_TYPE: Readonly<Record<MetricType, Quantity["measure"]>> = {
  areaOverlap: "area",
  lengthOverlap: "length",
  countOverlap: "count",
  valueOverlap: "sum",
  sumOverlap: "sum",
  statistics: "statistics",
  distance: "distance",
  featureList: "featureList",
};

/** What is measured in the geography for a quantity, if anything. */
export function totalOf(quantity: Quantity): Quantity | null {
  const kind = MEASURES[quantity.measure];
  return kind.totalOf ? kind.totalOf(quantity) : quantity;
}
