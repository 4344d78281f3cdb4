import type { Box } from "../box.js";
import { areaUnderEdge, RADIANS, WGS84 } from "../earth.js";

export type Point = [number, number];

export const EQUATOR_METRES = 40_075_000;

/** Converts between WGS 84 degrees and a CRS. Where it cannot, the result is not finite. */
export interface Projection {
  forward(lon: number, lat: number): Point;
  inverse(x: number, y: number): Point;
  /** The map is torn half a turn from this longitude. */
  readonly centralMeridian: number;
  /** How far x advances in 360°, for a map that repeats sideways. Longitudes then run past ±180°. */
  readonly period?: number;
  /** For a map that is not in metres. */
  readonly metresPerUnit?: number;
  /** x and y are longitude and latitude, on some datum and in some unit. */
  readonly isGeographic?: boolean;
  /** Meridians are evenly spaced upright lines, and parallels are level ones. */
  readonly isCylindrical?: boolean;
  /** A unit square of the map is 1 m² of the ellipsoid. */
  readonly isEqualArea?: boolean;
  /** For a world map that ends at a rim. Its longitudes run on round the central meridian. */
  readonly rim?: {
    /** The boxes that the map shows unbroken. An interrupted map has several. */
    readonly lobes: readonly Box[];
    /** As `inverse`, but a point up to so many metres beyond the rim counts as on it. */
    inverseNear(x: number, y: number, metres: number): Point;
  };
  /** For a datum other than WGS 84, whose shift may differ from area to area. */
  readonly datum?: {
    /** The same system, with this place's shift everywhere. */
    fixedAt(lon: number, lat: number): Projection;
    isFixedIn(box: Box): boolean;
    /** A warning, if positions at this place may be well off. */
    doubtAt(lon: number, lat: number): string | undefined;
  };
}

/** Roughly how many of a map's units go round the Earth. */
export function unitsPerTurn({ period, metresPerUnit = 1 }: Projection): number {
  return period ?? EQUATOR_METRES / metresPerUnit;
}

export const LON_LAT: Projection = {
  forward: (lon, lat) => [lon, lat],
  inverse: (x, y) => [x, y],
  centralMeridian: 0,
  period: 360,
  isGeographic: true,
  isCylindrical: true,
};

/** EPSG:3857. */
export const WEB_MERCATOR: Projection = {
  forward: (lon, lat) => [
    WGS84.a * lon * RADIANS,
    Math.abs(lat) === 90 ? lat * Infinity : WGS84.a * Math.asinh(Math.tan(lat * RADIANS)),
  ],
  inverse: (x, y) => [x / WGS84.a / RADIANS, Math.atan(Math.sinh(y / WGS84.a)) / RADIANS],
  centralMeridian: 0,
  period: WGS84.a * 360 * RADIANS,
  isCylindrical: true,
};

/** Metres in a degree along the 30th parallel, where EPSG:6933 is true to scale. */
const EASE_METRES_PER_DEGREE = (WGS84.a * RADIANS * Math.sqrt(0.75)) / Math.sqrt(1 - WGS84.e2 / 4);

function easeNorthing(lat: number): number {
  return areaUnderEdge(WGS84, 1, lat, lat) / EASE_METRES_PER_DEGREE;
}

function easeLatitude(y: number): number {
  const atPole = easeNorthing(90);
  if (Math.abs(y) >= atPole) return 90 * Math.sign(y);
  // Northing is within 1% of proportional to the sine, so each step gains two digits.
  let sine = y / atPole;
  for (let step = 0; step < 8; step++) {
    sine = Math.max(-1, Math.min(1, sine + (y - easeNorthing(Math.asin(sine) / RADIANS)) / atPole));
  }
  return Math.asin(sine) / RADIANS;
}

/** EPSG:6933, in which SeaSketch projects keep their rasters. */
export const EASE_GRID: Projection = {
  forward: (lon, lat) => [lon * EASE_METRES_PER_DEGREE, easeNorthing(lat)],
  inverse: (x, y) => [x / EASE_METRES_PER_DEGREE, easeLatitude(y)],
  centralMeridian: 0,
  period: 360 * EASE_METRES_PER_DEGREE,
  isCylindrical: true,
  isEqualArea: true,
};
