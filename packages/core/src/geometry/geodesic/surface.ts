import geographiclib from "geographiclib-geodesic";
import type { Point } from "../crs/projection.js";
import { type Ellipsoid, RADIANS } from "../earth.js";

/** No degree of latitude or longitude is longer than this many metres. */
export function longestDegree({ a, e2 }: Ellipsoid): number {
  return (a * RADIANS) / Math.sqrt(1 - e2);
}

/** At least the length of a step in degrees, anywhere between two latitudes. */
export function longestStep(
  earth: Ellipsoid,
  dLon: number,
  dLat: number,
  south: number,
  north: number,
): number {
  const east = dLon * Math.cos(Math.max(0, south, -north) * RADIANS);
  return Math.sqrt(east * east + dLat * dLat) * longestDegree(earth);
}

/** Shortest paths on one shape of the Earth. Lengths are in metres, azimuths in degrees from north. */
export class Surface {
  readonly metresPerDegree: number;
  private readonly solver: InstanceType<typeof geographiclib.Geodesic.Geodesic>;

  constructor(readonly earth: Ellipsoid) {
    this.solver = new geographiclib.Geodesic.Geodesic(earth.a, 1 - Math.sqrt(1 - earth.e2));
    this.metresPerDegree = longestDegree(earth);
  }

  between(from: Point, to: Point): { length: number; azimuth: number } {
    const { s12, azi1 } = this.solver.Inverse(from[1], from[0], to[1], to[0]);
    return { length: s12 as number, azimuth: azi1 as number };
  }

  /** Where a path ends, and which way it then heads. */
  travel(from: Point, azimuth: number, length: number): { point: Point; azimuth: number } {
    const { lon2, lat2, azi2 } = this.solver.Direct(from[1], from[0], azimuth, length);
    return { point: [lon2 as number, lat2 as number], azimuth: azi2 as number };
  }
}
