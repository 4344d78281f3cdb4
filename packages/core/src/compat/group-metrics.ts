import type { Feature, Polygon } from "geojson";
import { writeZone } from "../geometry/zone.js";
import { type GroupMetricOptions, groupMetrics } from "../metrics/group-metrics.js";
import type { Metric } from "../metrics/metric.js";
import type { RasterInput } from "../raster/georaster.js";
import { genSampleSketch, genSketchCollection } from "./fixtures.js";
import type { Georaster } from "./raster-types.js";
import { getSum } from "./rasters.js";
import type { LegacySketchCollection } from "./sketch-types.js";

type ClassData = Feature<Polygon>[] | Georaster;

/** Group totals by a measure of your own, which is given the ground that each group holds. */
export async function overlapGroupMetrics(
  options: GroupMetricOptions & {
    featuresByClass: Readonly<Record<string, ClassData>>;
    operation(
      metricId: string,
      data: ClassData,
      ground: LegacySketchCollection<Polygon>,
    ): Promise<number>;
  },
): Promise<Metric[]> {
  const measure = (data: ClassData, ground: ReturnType<typeof writeZone>): Promise<number> | 0 => {
    if (ground?.type !== "Polygon" && ground?.type !== "MultiPolygon") return 0;
    const parts = ground.type === "Polygon" ? [ground.coordinates] : ground.coordinates;
    const members = parts.map((coordinates) =>
      genSampleSketch<Polygon>({ type: "Polygon", coordinates }),
    );
    return options.operation(options.metricId, data, genSketchCollection(members));
  };
  return groupMetrics(
    options,
    Object.entries(options.featuresByClass).map(([classId, data]) => [
      classId,
      (zones) => Promise.all(zones.map((zone) => measure(data, writeZone(zone)))),
    ]),
  );
}

/** gp's function of this name, counting cells as compat's other raster functions do. */
export async function overlapRasterGroupMetrics(
  options: GroupMetricOptions & { featuresByClass: Readonly<Record<string, RasterInput>> },
): Promise<Metric[]> {
  return groupMetrics(
    options,
    Object.entries(options.featuresByClass).map(([classId, raster]) => [
      classId,
      (zones) => Promise.all(zones.map((zone) => getSum(raster, writeZone(zone) ?? []))),
    ]),
  );
}
