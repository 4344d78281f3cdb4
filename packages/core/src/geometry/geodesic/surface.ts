import geographiclib from "geographiclib-geodesic";
import { once } from "../../base/collections.js";
import type { Point } from "../crs/projection.js";
import { type Ellipsoid, RADIANS, toCartesian } from "../earth.js";

/** Over a shorter chord, an arc is as long as the shortest path, to a hundredth of a millimetre. */
const SHORT_CHORD_METRES = 200_000;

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
  private readonly solver: () => InstanceType<typeof geographiclib.Geodesic.Geodesic>;

  /** Up to this length, a path is taken as an arc of the circle that it starts along. */
  private readonly longestArc: number;

  /** `travel` may miss by up to `slack` metres, which makes short paths ten times as quick. */
  constructor(
    readonly earth: Ellipsoid,
    slack = 0,
  ) {
    this.longestArc = earth.e2 === 0 ? Infinity : Math.cbrt((slack * earth.a ** 2) / earth.e2);
    this.solver = once(
      () => new geographiclib.Geodesic.Geodesic(earth.a, 1 - Math.sqrt(1 - earth.e2)),
    );
    this.metresPerDegree = longestDegree(earth);
  }

  between(from: Point, to: Point): { length: number; azimuth: number } {
    const { s12, azi1 } = this.solver().Inverse(from[1], from[0], to[1], to[0]);
    return { length: s12 as number, azimuth: azi1 as number };
  }

  /** As `between`, and far quicker for places that are near each other. */
  length(from: Point, to: Point): number {
    const { a, e2 } = this.earth;
    const p = toCartesian(from[0], from[1], this.earth);
    const q = toCartesian(to[0], to[1], this.earth);
    const rise = (q[2] - p[2]) ** 2;
    const squared = (q[0] - p[0]) ** 2 + (q[1] - p[1]) ** 2 + rise;
    if (squared === 0) return 0;
    if (squared > SHORT_CHORD_METRES ** 2) return this.between(from, to).length;
    // The Earth's curvature along the chord, at its middle.
    const height = (p[2] + q[2]) / 2 / (1 - e2);
    const normal = Math.sqrt(a * a + e2 * height * height);
    const diameter = (2 * normal) / (1 + ((e2 / (1 - e2)) * rise) / squared);
    return diameter * Math.asin(Math.sqrt(squared) / diameter);
  }

  /** Where a path ends, and which way it then heads. */
  travel(from: Point, azimuth: number, length: number): { point: Point; azimuth: number } {
    if (Math.abs(length) <= this.longestArc) return this.alongArc(from, azimuth, length);
    const { lon2, lat2, azi2 } = this.solver().Direct(from[1], from[0], azimuth, length);
    return { point: [lon2 as number, lat2 as number], azimuth: azi2 as number };
  }

  /** It works in Earth-centred axes, turned so that x lies in the start's meridian. */
  private alongArc(
    from: Point,
    azimuth: number,
    length: number,
  ): { point: Point; azimuth: number } {
    const { a, e2 } = this.earth;
    const sin = Math.sin(from[1] * RADIANS);
    const cos = Math.cos(from[1] * RADIANS);
    const east = Math.sin(azimuth * RADIANS);
    const north = Math.cos(azimuth * RADIANS);
    const squash = 1 - e2 * sin * sin;
    const normal = a / Math.sqrt(squash);
    const radius = normal / (east * east + (north * north * squash) / (1 - e2));
    const ahead = Math.sin(length / radius);
    const level = Math.cos(length / radius);
    const height = radius * (level - 1);
    const x = (normal + height) * cos - radius * ahead * north * sin;
    const y = radius * ahead * east;
    const z = (normal * (1 - e2) + height) * sin + radius * ahead * north * cos;
    const fromAxis = Math.sqrt(x * x + y * y);
    const flattened = (1 - e2) * fromAxis;
    // The way ahead at the end, along those axes and then over the ground there.
    const dx = -level * north * sin - ahead * cos;
    const dy = level * east;
    const dz = level * north * cos - ahead * sin;
    const northward =
      (dz * flattened * fromAxis - z * (dx * x + dy * y)) /
      Math.sqrt(z * z + flattened * flattened);
    const lon = from[0] + Math.atan2(y, x) / RADIANS;
    return {
      point: [lon - 360 * Math.round(lon / 360), Math.atan2(z, flattened) / RADIANS],
      azimuth: Math.atan2(dy * x - dx * y, northward) / RADIANS,
    };
  }
}
