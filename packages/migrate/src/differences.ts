/** Where two results of a function differ. */
import { area, type GeoJsonInput, isMetricArray, type Metric, xor } from "@gp/core";
import { isRecord } from "@gp/core/internal";

export interface Difference {
  /** Such as `metrics[reefArea, coral, 12].value`. */
  path: string;
  recorded: unknown;
  now: unknown;
}

/** Outlines that differ by less than this share of their area are one shape. */
const SAME_SHAPE = 1e-5;

/** SeaSketch rounds to 6 decimals, and sums in another order. */
function isSameNumber(a: number, b: number): boolean {
  return Math.abs(a - b) <= Math.max(1e-9 * Math.abs(a), Math.min(1e-6, 1e-3 * Math.abs(a)));
}

function isPolygonal(value: unknown): value is GeoJsonInput {
  return isRecord(value) && /Polygon$/.test(String(value.type)) && "coordinates" in value;
}

/** By what each is of, since the order of a list of metrics means nothing. */
function byDimensions(metrics: Metric[]): Map<string, unknown> {
  const keyed = new Map<string, unknown>();
  for (const metric of metrics) {
    const { geographyId, metricId, classId, groupId, sketchId } = metric;
    let key = [geographyId, metricId, classId, groupId, sketchId].filter(Boolean).join(", ");
    while (keyed.has(key)) key += "'";
    keyed.set(key, metric);
  }
  return keyed;
}

function partsOf(value: unknown, areMetrics: boolean): Map<string, unknown> {
  if (!Array.isArray(value))
    return new Map(Object.entries(Object(value)).map(([key, part]) => [`.${key}`, part]));
  const items = areMetrics ? [...byDimensions(value)] : [...value.entries()];
  return new Map(items.map(([key, item]) => [`[${key}]`, item]));
}

export function differences(recorded: unknown, now: unknown, path = ""): Difference[] {
  if (isPolygonal(recorded) && isPolygonal(now)) {
    const [before, after] = [area(recorded), area(now)];
    const apart = area(xor(recorded, now) ?? []);
    if (apart <= SAME_SHAPE * before) return [];
    const [was, is] = [before, after].map((size) => `a shape of ${Math.round(size)} m²`);
    return [{ path: path.replace(/^\./, ""), recorded: was, now: is }];
  }
  const areLists = Array.isArray(recorded) && Array.isArray(now);
  if (areLists || (isRecord(recorded) && isRecord(now))) {
    const areMetrics = isMetricArray(recorded) && isMetricArray(now);
    const [before, after] = [recorded, now].map((value) => partsOf(value, areMetrics));
    // A feature's box only repeats its geometry.
    const isGeoJson = /^Feature/.test(Object(recorded).type);
    return [...new Set([...before.keys(), ...after.keys()])]
      .filter((key) => !(isGeoJson && key === ".bbox"))
      .flatMap((key) => differences(before.get(key), after.get(key), path + key));
  }
  const areNumbers = typeof recorded === "number" && typeof now === "number";
  const isSame = areNumbers ? isSameNumber(recorded, now) : recorded === now;
  return isSame ? [] : [{ path: path.replace(/^\./, ""), recorded, now }];
}
