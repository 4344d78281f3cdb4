/** The documented ways in which a vector area can differ from SeaSketch's. */
import { area, type Feature, type SketchInput, toSketchArray } from "@gp/core";
import type { Difference } from "./differences.js";

export const REASONS = {
  cells: "raster cells count by the fraction covered",
  edges: "vector area is integrated along the edges",
  sphere: "vector area is on the sphere of version 7",
};

const RADIANS = Math.PI / 180;
const RADIUS = 6_371_008.8;
/** Turf 6, in versions before 7, took the equator's radius. */
const OLDER_SPHERE = (6_378_137 / RADIUS) ** 2;
/** For the edges of the data, and SeaSketch's rounding of coordinates. */
const LEAST_ERROR = 1e-4;

/** The most, in m², by which Turf's trapezoids can be off for these edges. */
function trapezoidError(rings: unknown[]): number {
  if (!Array.isArray(rings[0])) return 0;
  if (typeof rings[0][0] !== "number")
    return rings.reduce((total: number, part) => total + trapezoidError(part as unknown[]), 0);
  return (rings as number[][]).slice(1).reduce((total, [lon, lat], i) => {
    const [fromLon, fromLat] = (rings as number[][])[i];
    const across = Math.abs(((((lon - fromLon) % 360) + 540) % 360) - 180) * RADIANS;
    const sine = Math.max(...[lat, fromLat].map((one) => Math.abs(Math.sin(one * RADIANS))));
    return total + (RADIUS ** 2 * across * sine * ((lat - fromLat) * RADIANS) ** 2) / 12;
  }, 0);
}

/** Says why a number differs, if the way of measuring this sketch's area can account for it. */
export function vectorReasons(sketch: SketchInput): (difference: Difference) => string | undefined {
  const errors = toSketchArray<Feature>(sketch as Feature).map(
    (member) => trapezoidError(Object(member.geometry).coordinates ?? []) / area(member) || 0,
  );
  const bound = errors.reduce((most, error) => Math.max(most, error), 0) + LEAST_ERROR;
  return ({ recorded, now }) => {
    if (typeof recorded !== "number" || typeof now !== "number") return undefined;
    // A count is exact.
    if (Number.isInteger(recorded) && Number.isInteger(now)) return undefined;
    if (Math.abs(recorded / now - 1) <= bound) return REASONS.edges;
    return Math.abs(recorded / now / OLDER_SPHERE - 1) <= bound ? REASONS.sphere : undefined;
  };
}
