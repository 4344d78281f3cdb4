/** Metrics as the rows of a report's tables. */
import { groupRecords, isRecord, sum } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import type { SketchProperties } from "../sketch/types.js";
import type { Metric } from "./metric.js";

/** A sketch, with or without geometry, or just its properties. */
export type SketchOrProperties = { properties: SketchProperties } | SketchProperties;

/** A sketch's id and name, and its value for each class under that class's id. */
export type SketchRow = { sketchId: string; sketchName: string } & Record<string, string | number>;

/** A group's totals, and its share of each class under that class's id. */
export type GroupMetricAgg = {
  groupId: string;
  value: number;
  percValue: number;
  numSketches: number;
} & Record<string, string | number>;

function propertiesOf(sketch: SketchOrProperties): SketchProperties {
  return (isRecord(sketch.properties) ? sketch.properties : sketch) as SketchProperties;
}

/**
 * A row for each sketch, with a column for each class. Classes go by display name unless `compare`
 * orders them. A class that a sketch has no metric for is 0.
 *
 * @example
 * const rows = flattenBySketchAllClass(shares, group.classes, toSketchArray(network));
 */
export function flattenBySketchAllClass<C extends { classId: string; display: string }>(
  metrics: readonly Metric[],
  classes: readonly C[],
  sketches: readonly SketchOrProperties[],
  compare: (a: C, b: C) => number = (a, b) => a.display.localeCompare(b.display, "en"),
): SketchRow[] {
  const values = new Map(
    metrics.map(({ sketchId, classId, value }) => [JSON.stringify([sketchId, classId]), value]),
  );
  const sorted = classes.toSorted(compare);
  return sketches.map(propertiesOf).map(({ id, name }) => ({
    ...{ sketchId: String(id), sketchName: name },
    ...Object.fromEntries(
      sorted.map(({ classId }) => [
        classId,
        values.get(JSON.stringify([String(id), classId])) ?? 0,
      ]),
    ),
  }));
}

/**
 * A row for each group, such as a protection level. `value` is the collection's amount over all
 * classes. `percValue` is that over the total that has no class, or else over the classes' totals.
 *
 * @example
 * const rows = flattenByGroupAllClass(network, levelMetrics, totals);
 */
export function flattenByGroupAllClass(
  collection: SketchOrProperties,
  groupMetrics: readonly Metric[],
  totals: readonly Metric[],
): GroupMetricAgg[] {
  const collectionId = String(propertiesOf(collection).id);
  const totalOf = (classId: string | null): number => {
    const total = totals.find((metric) => metric.classId === classId);
    if (total) return total.value;
    throw new GpError(
      "UNKNOWN_ID",
      `There is no total for the class ${show(classId)}. Run gp precalc, or check the totals given.`,
    );
  };
  const grouped = groupRecords(
    groupMetrics.filter(({ groupId }) => groupId !== null),
    ({ groupId }) => groupId,
  );
  return Object.entries(grouped).map(([groupId, metrics]) => {
    const byClass = new Map(
      metrics
        .filter(({ sketchId }) => sketchId === collectionId)
        .map(({ classId, value }) => [classId, value]),
    );
    const value = sum(byClass.values());
    const whole =
      totals.find(({ classId }) => classId === null)?.value ??
      sum([...byClass.keys()].map(totalOf));
    return {
      ...Object.fromEntries(
        [...byClass].map(([classId, amount]) => [classId, amount / totalOf(classId)]),
      ),
      groupId,
      value,
      percValue: value / whole,
      numSketches: new Set(
        metrics.map(({ sketchId }) => sketchId).filter((id) => id !== collectionId),
      ).size,
    };
  });
}
