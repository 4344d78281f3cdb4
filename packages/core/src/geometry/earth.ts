/** Area and length on the Earth, for edges that are straight in longitude and latitude. */
import { oneOf } from "../base/errors.js";
import type { Path, Region } from "./shape.js";

/** `"sphere"` has Turf's radius, 6,371,008.8 m. `"wgs84"` is the ellipsoid, as in a GIS. */
export type Earth = "sphere" | "wgs84";

const EARTHS = ["sphere", "wgs84"] as const;
export const RADIANS: number = Math.PI / 180;

export interface Ellipsoid {
  /** Equatorial radius in metres. */
  readonly a: number;
  /** Eccentricity squared. */
  readonly e2: number;
  /** The area between the equator and latitude φ, per radian of longitude, is Σ cₙ sin((2n + 1)φ). */
  readonly areaSeries: readonly number[];
}

function binomial(n: number, k: number): number {
  return k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k;
}

/** That area is b² Σ (k + 1)/(2k + 1) e²ᵏ sin²ᵏ⁺¹φ; each power of a sine is a sum of sines. */
function ellipsoid(a: number, flattening: number): Ellipsoid {
  const e2 = flattening * (2 - flattening);
  const areaSeries = new Array<number>(e2 === 0 ? 1 : 7).fill(0);
  for (let k = 0; k < areaSeries.length; k++) {
    const factor = (a * a * (1 - e2) * (k + 1) * (e2 / 4) ** k) / (2 * k + 1);
    for (let n = 0; n <= k; n++) areaSeries[n] += factor * (-1) ** n * binomial(2 * k + 1, k - n);
  }
  return { a, e2, areaSeries };
}

const SPHERE = ellipsoid(6371008.8, 0);
export const WGS84: Ellipsoid = ellipsoid(6378137, 1 / 298.257223563);

export function ellipsoidOf(earth: Earth = "sphere"): Ellipsoid {
  return oneOf("earth", earth, EARTHS) === "sphere" ? SPHERE : WGS84;
}

/** The signed area in m² between the equator and an edge that spans `width` degrees eastward. */
export function areaUnderEdge(earth: Ellipsoid, width: number, lat1: number, lat2: number): number {
  if (width === 0) return 0;
  // Along the edge, sin(mφ) averages sin(m·middle) · sin(m·half) / (m·half).
  const half = ((lat2 - lat1) / 2) * RADIANS;
  let middleTerm = Math.sin(((lat1 + lat2) / 2) * RADIANS);
  let halfTerm = Math.abs(half) < 1e-4 ? 1 - (half * half) / 6 : Math.sin(half) / half;
  // sin((m + 2)x) = 2 cos(2x) sin(mx) − sin((m − 2)x)
  const middleStep = 2 - 4 * middleTerm * middleTerm;
  const halfStep = 2 - 4 * (halfTerm * half) ** 2;
  let middleBefore = -middleTerm;
  let halfBefore = -halfTerm;
  let mean = 0;
  const series = earth.areaSeries;
  for (let n = 0; n < series.length; n++) {
    mean += (series[n] * middleTerm * halfTerm) / (2 * n + 1);
    const nextMiddle = middleStep * middleTerm - middleBefore;
    const nextHalf = halfStep * halfTerm - halfBefore;
    middleBefore = middleTerm;
    halfBefore = halfTerm;
    middleTerm = nextMiddle;
    halfTerm = nextHalf;
  }
  return mean * width * RADIANS;
}

/** Square metres. */
export function regionArea(region: Region, earth: Ellipsoid): number {
  let total = 0;
  for (const part of region) {
    for (const { xy } of part) {
      let ringArea = 0;
      for (let i = 0, previous = xy.length - 2; i < xy.length; previous = i, i += 2) {
        ringArea -= areaUnderEdge(earth, xy[i] - xy[previous], xy[previous + 1], xy[i + 1]);
      }
      total += ringArea;
    }
  }
  return Math.max(0, total);
}

/** Three-point Gauss quadrature on 0 to 1, as `[position, weight]`. */
const GAUSS_NODES = [
  [0.5 - Math.sqrt(0.15), 5 / 18],
  [0.5, 8 / 18],
  [0.5 + Math.sqrt(0.15), 5 / 18],
] as const;

/** Metres. */
export function lineLength({ xy }: Path, { a, e2 }: Ellipsoid): number {
  let total = 0;
  for (let i = 2; i < xy.length; i += 2) {
    // Steps of at most 1° of latitude keep the quadrature's error near rounding level.
    const steps = Math.max(1, Math.ceil(Math.abs(xy[i + 1] - xy[i - 1])));
    const dLon = ((xy[i] - xy[i - 2]) * RADIANS) / steps;
    const dLat = ((xy[i + 1] - xy[i - 1]) * RADIANS) / steps;
    for (let step = 0; step < steps; step++) {
      for (const [position, weight] of GAUSS_NODES) {
        const lat = xy[i - 1] * RADIANS + (step + position) * dLat;
        const w2 = 1 - e2 * Math.sin(lat) ** 2;
        const east = Math.cos(lat) * dLon;
        const north = ((1 - e2) / w2) * dLat;
        total += weight * a * Math.sqrt((east * east + north * north) / w2);
      }
    }
  }
  return total;
}

/** Earth-centred x, y and z in metres. */
export function toCartesian(
  lon: number,
  lat: number,
  { a, e2 }: Ellipsoid,
): [number, number, number] {
  const sin = Math.sin(lat * RADIANS);
  const radius = a / Math.sqrt(1 - e2 * sin * sin);
  const fromAxis = radius * Math.cos(lat * RADIANS);
  return [
    fromAxis * Math.cos(lon * RADIANS),
    fromAxis * Math.sin(lon * RADIANS),
    radius * (1 - e2) * sin,
  ];
}
