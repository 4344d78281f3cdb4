/** Chooses and applies the shift between a datum and WGS 84, as PROJ does when it has no grids. */
import type { Box } from "../box.js";
import { type Ellipsoid, RADIANS, toCartesian, WGS84 } from "../earth.js";
import type { Datum, Shift } from "./definition.js";
import type { Point } from "./projection.js";

const ARC_SECOND = RADIANS / 3600;
const HUGHES_RADIUS = 6378273;
/** A shift that is listed as less accurate than this gets a warning. */
const ROUGH_METRES = 30;
/** Modern datums differ from WGS 84 by less than this. */
const SLIGHT_METRES = 5;

export function ellipsoidOfDatum({
  a,
  inverseFlattening,
}: Pick<Datum, "a" | "inverseFlattening">): Ellipsoid {
  const flattening = inverseFlattening && 1 / inverseFlattening;
  return { a, e2: flattening * (2 - flattening), areaSeries: [] };
}

/** Modern datums, and the spheres and the Hughes ellipsoid on which satellite data is mapped. */
function isTakenAsWgs84({ a, inverseFlattening }: Datum): boolean {
  return (
    !inverseFlattening || Math.abs(inverseFlattening - 298.25722) < 1e-4 || a === HUGHES_RADIUS
  );
}

function isSlight(datum: Datum, { values }: Shift): boolean {
  return isTakenAsWgs84(datum) && Math.hypot(...values.slice(0, 5)) < SLIGHT_METRES;
}

/** How far a place is from an area, roughly, in degrees. */
function degreesFrom([west, south, east, north]: Readonly<Box>, lon: number, lat: number): number {
  const halfWidth = (east - west + (east < west ? 360 : 0)) / 2;
  const fromMiddle = lon - west - halfWidth;
  const sideways = Math.abs(fromMiddle - 360 * Math.round(fromMiddle / 360)) - halfWidth;
  return Math.max(0, sideways) + Math.max(0, south - lat, lat - north);
}

/** More accurate, or as accurate and made for a part of the other's area. */
function isBetter({ accuracy, area, isOffshore }: Shift, other: Shift): boolean {
  if (accuracy < 0 || isOffshore) return false;
  const isInside = area.every((side, i) => (i < 2 ? side > other.area[i] : side < other.area[i]));
  return accuracy < other.accuracy || (accuracy === other.accuracy && isInside);
}

/** The most accurate shift for a place. Outside every area, the one for the nearest. */
export function shiftAt(datum: Datum, lon: number, lat: number): Shift | undefined {
  let best: Shift | undefined;
  let least = Infinity;
  for (const shift of datum.shifts) {
    const degrees = degreesFrom(shift.area, lon, lat);
    if (degrees < least || (best && degrees === least && isBetter(shift, best)))
      [best, least] = [shift, degrees];
  }
  return best && least > 0 && isSlight(datum, best) ? undefined : best;
}

/** True if one shift holds in all of a box, which may run past ±180°. */
export function hasOneShift(datum: Datum, [west, south, east, north]: Readonly<Box>): boolean {
  // The choice changes only at the sides of areas, so a place between each two stands for the rest.
  const between = (low: number, high: number, sides: number[]): number[] =>
    [low, ...sides.filter((side) => side > low && side < high), high]
      .sort((a, b) => a - b)
      .flatMap((side, i, all) => (i === 0 ? [] : (all[i - 1] + side) / 2));
  const areas = datum.shifts.map(({ area }) => area);
  const sides = areas.flatMap((area) =>
    [-360, 0, 360].flatMap((turn) => [area[0] + turn, area[2] + turn]),
  );
  const latitudes = between(
    south,
    north,
    areas.flatMap((area) => [area[1], area[3]]),
  );
  const chosen = between(west, east, sides).flatMap((lon) =>
    latitudes.map((lat) => shiftAt(datum, lon, lat)?.values.join() ?? ""),
  );
  return new Set(chosen).size === 1;
}

/** Why positions at this place may be wrong, as sentences about "it", the data. */
export function doubtAt(datum: Datum, lon: number, lat: number): string | undefined {
  const shift = shiftAt(datum, lon, lat);
  if (shift ? isSlight(datum, shift) : isTakenAsWgs84(datum)) return undefined;
  const named = datum.name ? `its datum, ${datum.name},` : "its datum";
  const remedy = "If you know the shift, give it as +towgs84 in a PROJ string.";
  if (!shift)
    return `No shift from ${named} to WGS 84 is known, so none is applied, and positions may be hundreds of metres off. ${remedy}`;
  if (degreesFrom(shift.area, lon, lat) > 0)
    return `It reaches beyond the areas where the shift from ${named} to WGS 84 is known. The nearest area's is applied, and positions there may be tens of metres off. ${remedy}`;
  if (shift.accuracy >= 0 && shift.accuracy <= ROUGH_METRES) return undefined;
  return `The shift from ${named} to WGS 84 is only roughly known, so positions may be tens of metres off or more. ${remedy}`;
}

/** Bowring's formula, which near the surface is exact to well under a millimetre. */
function toGeodetic(x: number, y: number, z: number, { a, e2 }: Ellipsoid): Point {
  const b = a * Math.sqrt(1 - e2);
  const fromAxis = Math.hypot(x, y);
  const reduced = Math.atan2(z * a, fromAxis * b);
  const lat = Math.atan2(
    z + (e2 / (1 - e2)) * b * Math.sin(reduced) ** 3,
    fromAxis - e2 * a * Math.cos(reduced) ** 3,
  );
  return [Math.atan2(y, x) / RADIANS, lat / RADIANS];
}

/** Longitudes are from Greenwich, and stay in their turn of the globe. */
export function applyShift(
  { values }: Shift,
  ownEllipsoid: Ellipsoid,
  direction: "toWgs84" | "fromWgs84",
  lon: number,
  lat: number,
): Point {
  const sign = direction === "toWgs84" ? 1 : -1;
  const [seconds = 0, secondsNorth = 0, tx, ty, tz, rx = 0, ry = 0, rz = 0, ppm = 0] = values;
  const [east, north] = [(sign * seconds) / 3600, (sign * secondsNorth) / 3600];
  if (tx === undefined) return [lon + east, lat + north];
  // Offsets may lead to another datum, from which the rest starts.
  const ellipsoid = values[9]
    ? ellipsoidOfDatum({ a: values[9], inverseFlattening: values[10] })
    : ownEllipsoid;
  const scale = (1 + ppm / 1e6) ** sign;
  const turned = (x: number, y: number, z: number): number[] => [
    scale * (x + sign * ARC_SECOND * (ry * z - rz * y)),
    scale * (y + sign * ARC_SECOND * (rz * x - rx * z)),
    scale * (z + sign * ARC_SECOND * (rx * y - ry * x)),
  ];
  let moved: Point;
  if (sign > 0) {
    const [x, y, z] = turned(...toCartesian(lon + east, lat + north, ellipsoid));
    moved = toGeodetic(x + tx, y + ty, z + tz, WGS84);
  } else {
    const from = toCartesian(lon, lat, WGS84);
    const [x, y, z] = turned(from[0] - tx, from[1] - ty, from[2] - tz);
    const local = toGeodetic(x, y, z, ellipsoid);
    moved = [local[0] + east, local[1] + north];
  }
  return [moved[0] + 360 * Math.round((lon - moved[0]) / 360), moved[1]];
}
