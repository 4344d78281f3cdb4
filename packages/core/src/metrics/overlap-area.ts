import { GpError, show } from "../base/errors.js";
import type { Limits } from "../base/limits.js";
import { type Earth, ellipsoidOf } from "../geometry/earth.js";
import { zoneArea } from "../geometry/zone.js";
import { readPlan, subjectsOf } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import { type Metric, metricOfSubject } from "./metric.js";

export interface OverlapAreaOptions {
  /** Default true. */
  includePercMetric?: boolean;
  /** False leaves out the members of a collection. Default true. */
  includeChildMetrics?: boolean;
  /** Default `"sphere"`. */
  earth?: Earth;
  limits?: Partial<Limits>;
}

/**
 * The sketch's own area in m², for each member and then the collection. Each is followed by
 * `{metricId}Perc`, its fraction of `outerArea`, which is in m² too.
 *
 * @example
 * const size = await overlapArea("size", network, eezArea);
 */
export async function overlapArea(
  metricId: string,
  sketch: SketchInput,
  outerArea: number,
  options: OverlapAreaOptions = {},
): Promise<Metric[]> {
  const { includePercMetric = true } = options;
  if (includePercMetric && !(typeof outerArea === "number" && outerArea > 0)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `outerArea is ${show(outerArea)}. Give the planning area's size in m².`,
    );
  }
  const earth = ellipsoidOf(options.earth);
  return subjectsOf(readPlan(sketch, options.limits), options.includeChildMetrics).flatMap(
    (subject) => {
      const value = zoneArea(subject.zone, earth);
      const share = metricOfSubject(subject, {
        metricId: `${metricId}Perc`,
        value: value / outerArea,
      });
      return [metricOfSubject(subject, { metricId, value }), ...(includePercMetric ? [share] : [])];
    },
  );
}
