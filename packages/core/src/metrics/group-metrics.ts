/** Totals for groups of a collection's members, such as protection levels. */
import { GpError, show } from "../base/errors.js";
import { type Earth, ellipsoidOf } from "../geometry/earth.js";
import type { AnyFeature } from "../geometry/geojson.js";
import { rankZones, type Zone, zoneArea } from "../geometry/zone.js";
import { checkRaster, type RasterInput } from "../raster/georaster.js";

import { measureZones } from "../raster/stats/measure.js";
import { groundOf, readPlan } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import { Layer } from "../vector/layer.js";
import { type Metric, metricOfSubject } from "./metric.js";

export interface GroupMetricOptions {
  metricId: string;
  /** Where members overlap, the ground goes to the earliest group. */
  groupIds: readonly string[];
  sketch: SketchInput;
  /** The members' own metrics. Those of other ids, and the collection's, are ignored. */
  metrics: readonly Metric[];
  /** The group of the member that a metric is for. */
  metricToGroup: (metric: Metric) => string;
  /** True leaves out groups that have no members. Default false. */
  onlyPresentGroups?: boolean;
  /** Default `"sphere"`. */
  earth?: Earth;
}

export type MeasureClass = (zones: readonly Zone[]) => Promise<number[]>;

/** For each class and group: its members' metrics with their groupId, then the collection's total. */
export async function groupMetrics(
  options: GroupMetricOptions,
  classes: readonly (readonly [string, MeasureClass])[],
): Promise<Metric[]> {
  const { metricId, groupIds, metricToGroup, onlyPresentGroups } = options;
  const { members, whole } = readPlan(options.sketch);
  const memberIds = new Set(members.map(({ id }) => id));
  const labelled = options.metrics
    .filter((metric) => metric.metricId === metricId && memberIds.has(metric.sketchId))
    .map((metric) => ({ ...structuredClone(metric), groupId: metricToGroup(metric) }));
  const stray = labelled.find(({ groupId }) => !groupIds.includes(groupId));
  if (stray) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `The sketch ${show(stray.sketchId)} is in the group ${show(stray.groupId)}. Add that to groupIds, or correct the sketch.`,
    );
  }
  const groupOf = new Map(labelled.map(({ sketchId, groupId }) => [sketchId, groupId]));
  const groups = groupIds.filter(
    (groupId) => !onlyPresentGroups || labelled.some((metric) => metric.groupId === groupId),
  );
  const zones = rankZones(
    groups.map((groupId) =>
      members.filter(({ id }) => groupOf.get(id) === groupId).map(({ zone }) => zone),
    ),
  );
  const results: Metric[] = [];
  for (const [classId, measure] of classes) {
    const totals = await measure(zones);
    const isOfClass = (metric: Metric): boolean =>
      metric.classId === classId || (metric.classId === null && classes.length === 1);
    groups.forEach((groupId, i) => {
      const own = labelled.filter((metric) => metric.groupId === groupId && isOfClass(metric));
      for (const metric of own) results.push({ ...metric, classId });
      if (whole.isCollection || own.length === 0)
        results.push(metricOfSubject(whole, { metricId, classId, groupId, value: totals[i] }));
    });
  }
  return results;
}

/**
 * Gives each member's metric its groupId, and adds the area in m² that the collection holds in each
 * group. A lone sketch gets a zero for each group that it is not in.
 *
 * @example
 * await overlapAreaGroupMetrics({ metricId: "size", classId: "eez", groupIds: ["full", "partial"], sketch, metrics, metricToGroup });
 */
export async function overlapAreaGroupMetrics(
  options: GroupMetricOptions & {
    classId: string;
    /** Not needed, as the results are areas. */
    outerArea?: number;
  },
): Promise<Metric[]> {
  const earth = ellipsoidOf(options.earth);
  return groupMetrics(options, [
    [options.classId, async (zones) => zones.map((zone) => zoneArea(zone, earth))],
  ]);
}

/**
 * The same for the area in m² of each class's features.
 *
 * @example
 * await overlapFeaturesGroupMetrics({ metricId: "habitat", featuresByClass: { reef, sand }, groupIds, sketch, metrics, metricToGroup });
 */
export async function overlapFeaturesGroupMetrics(
  options: GroupMetricOptions & {
    featuresByClass: Readonly<Record<string, readonly AnyFeature[]>>;
  },
): Promise<Metric[]> {
  const earth = ellipsoidOf(options.earth);
  return groupMetrics(
    options,
    Object.entries(options.featuresByClass).map(([classId, features]) => [
      classId,
      (zones) => new Layer(features).measure(zones, { operation: "area", earth }),
    ]),
  );
}

/**
 * The same for the sum of each class's raster, in its first band.
 *
 * @example
 * await overlapRasterGroupMetrics({ metricId: "effort", featuresByClass: { trawl }, groupIds, sketch, metrics, metricToGroup });
 */
export async function overlapRasterGroupMetrics(
  options: GroupMetricOptions & { featuresByClass: Readonly<Record<string, RasterInput>> },
): Promise<Metric[]> {
  const sums =
    (raster: RasterInput): MeasureClass =>
    async (zones) =>
      (
        await measureZones(checkRaster(raster), zones.map(groundOf), { stats: ["sum"], bands: [1] })
      ).map(([{ sum }]) => sum as number);
  return groupMetrics(
    options,
    Object.entries(options.featuresByClass).map(([classId, raster]) => [classId, sums(raster)]),
  );
}
