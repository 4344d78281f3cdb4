/** Follows edges that are straight on a map, and gives their course in longitude and latitude. */
import { boxOfCoordinates } from "../box.js";
import { RADIANS, toCartesian, WGS84 } from "../earth.js";
import { planarArea } from "../shape.js";
import type { Point } from "./projection.js";

/** From a map's x and y to WGS 84 degrees. Off the Earth, the result is not finite. */
export type Inverse = (x: number, y: number) => Point;

/** A place on the map, and on the Earth. */
export type Station = readonly [x: number, y: number, lon: number, lat: number];

const METRES_PER_DEGREE = 111_320;
/** An edge is halved until it strays less than 5 cm from a straight one. */
const MAX_BOW_DEGREES = 0.05 / METRES_PER_DEGREE;
/** Away from the poles, an edge this short in metres and in the map's units cannot stray so far. */
const SHORT_EDGE = 100;
const POLAR_LATITUDE = 85;
/** A longer edge may bend both ways, and so be straight at its middle. */
const LONG_EDGE_DEGREES = 0.25;
const WIDEST_STEP_DEGREES = 45;
/** Ends the search for a pole, or for the rim of the map. */
const MAX_HALVINGS = 32;
/** Within 2 m of a pole, longitude may be mere rounding, which no halving would straighten. */
const AT_POLE_LATITUDE = 90 - 2e-5;
/** Enough to follow a pole that is drawn as a line. */
const HALVINGS_AT_POLE = 6;
/** No true edge needs this many points. Past it the inverse is noisy, and is followed less closely. */
const MAX_POINTS_PER_EDGE = 50_000;
const HALVINGS_IN_NOISE = 15;

function eastward(from: number, to: number): number {
  return to - from - 360 * Math.round((to - from) / 360);
}

function isOnEarth(station: Station): boolean {
  return Number.isFinite(station[2] + station[3]);
}

function onMap(stations: readonly Station[]): number[] {
  return stations.flatMap((station) => station.slice(0, 2));
}

function between(a: Station, b: Station, inverse: Inverse): Station {
  const [x, y] = [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
  const [lon, lat] = inverse(x, y);
  return [x, y, lon, lat];
}

function isShort(a: Station, b: Station): boolean {
  if (Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]) > SHORT_EDGE) return false;
  const degrees = Math.abs(b[2] - a[2]) + Math.abs(b[3] - a[3]);
  return degrees * METRES_PER_DEGREE < SHORT_EDGE && Math.abs(a[3]) < POLAR_LATITUDE;
}

/** Neighbours share edges, so the answer is the same in both directions. */
function isOnChord(a: Station, middle: Station, b: Station): boolean {
  const [toA, toB] = [eastward(middle[2], a[2]), eastward(middle[2], b[2])];
  if (!(Math.abs(toA) + Math.abs(toB) <= WIDEST_STEP_DEGREES)) return false;
  const narrowing = Math.cos(
    Math.min(Math.abs(a[3]), Math.abs(middle[3]), Math.abs(b[3])) * RADIANS,
  );
  const [ax, ay, bx, by] = [toA * narrowing, a[3] - middle[3], toB * narrowing, b[3] - middle[3]];
  const bow =
    ax * bx + ay * by >= 0
      ? Math.min(Math.hypot(ax, ay), Math.hypot(bx, by))
      : Math.abs(ax * by - ay * bx) / Math.hypot(bx - ax, by - ay);
  return bow <= MAX_BOW_DEGREES;
}

function isStraight(a: Station, middle: Station, b: Station, inverse: Inverse): boolean {
  if (!isOnChord(a, middle, b)) return false;
  if (Math.abs(eastward(a[2], b[2])) + Math.abs(b[3] - a[3]) < LONG_EDGE_DEGREES) return true;
  return [a, b].every((end) => isOnChord(a, between(end, middle, inverse), b));
}

/** Where an edge leaves the map, as over an interruption, it is joined to where it comes back. */
function bend(added: Point[], a: Station, b: Station, inverse: Inverse, halvings: number): void {
  const isAtPole = Math.min(Math.abs(a[3]), Math.abs(b[3])) > AT_POLE_LATITUDE;
  const isNoisy = added.length > MAX_POINTS_PER_EDGE;
  if (halvings >= (isAtPole ? HALVINGS_AT_POLE : isNoisy ? HALVINGS_IN_NOISE : MAX_HALVINGS))
    return;
  if (isShort(a, b) || !(isOnEarth(a) || isOnEarth(b))) return;
  const middle = between(a, b, inverse);
  if (isStraight(a, middle, b, inverse)) return;
  bend(added, a, middle, inverse, halvings + 1);
  if (isOnEarth(middle)) added.push([middle[2], middle[3]]);
  bend(added, middle, b, inverse, halvings + 1);
}

function follow(stations: readonly Station[], inverse: Inverse): Point[] {
  const path: Point[] = [];
  stations.forEach((station, i) => {
    const added: Point[] = [];
    if (i > 0) bend(added, stations[i - 1], station, inverse, 0);
    for (const point of added) path.push(point);
    path.push([station[2], station[3]]);
  });
  return path;
}

/** A line or a ring on a map that ends at a rim, whose longitudes are continuous as they come. */
export function traceWithinRim(stations: readonly Station[], inverse: Inverse): Point[] {
  return follow(stations, inverse).flatMap((point, i, path) => {
    // Only where the map draws a pole as a point can a step be so wide.
    const step = i === 0 ? 0 : point[0] - path[i - 1][0];
    return Math.abs(step) < 180 ? [point] : alongPole(path[i - 1][0], step, point[1]).slice(1);
  });
}

/** The line through the stations, with longitudes that run on past ±180° where it crosses. */
export function traceLine(stations: readonly Station[], inverse: Inverse): Point[] {
  const path = follow(stations, inverse);
  for (let i = 1; i < path.length; i++)
    path[i][0] -= 360 * Math.round((path[i][0] - path[i - 1][0]) / 360);
  return path;
}

/** True if the inside of the ring is on the left of someone who walks along it on the ground. */
function hasInsideOnLeft(stations: readonly Station[], inverse: Inverse): boolean {
  // A map may be a mirror image. Its vertices vote, since some may be at a pole or on its rim.
  let votes = 0;
  for (let i = 1; i < stations.length; i += Math.ceil(stations.length / 16)) {
    const [x, y, lon, lat] = stations[i];
    const size = Math.hypot(x - stations[i - 1][0], y - stations[i - 1][1]) * 1e-3;
    for (const step of [size, -size]) {
      const [u, v] = [inverse(x + step, y), inverse(x, y + step)];
      votes +=
        Math.sign(eastward(lon, u[0]) * (v[1] - lat) - eastward(lon, v[0]) * (u[1] - lat)) || 0;
    }
  }
  return planarArea(onMap(stations)) > 0 === votes >= 0;
}

/** The same closed path, from the vertex with the highest score. `gap` is its change in longitude. */
function startingAt(path: readonly Point[], gap: number, score: (point: Point) => number): Point[] {
  let best = 0;
  for (let i = 1; i < path.length - 1; i++) if (score(path[i]) > score(path[best])) best = i;
  return [
    ...path.slice(best, -1),
    ...path.slice(0, best + 1).map(([lon, lat]): Point => [lon + gap, lat]),
  ];
}

/** Steps along a pole that are too short to be read as going the other way round. */
function alongPole(lon: number, gap: number, lat: number): Point[] {
  return [0, 1, 2, 3].map((step) => [lon + (gap * step) / 3, lat]);
}

/** On a map that is torn at one point, a ring round both poles comes out turning the other way. */
function holdsBothPoles(
  stations: readonly Station[],
  path: readonly Point[],
  inverse: Inverse,
): boolean {
  const [lon, lat] = path[0];
  if (path.every((other) => Math.abs(other[0] - lon) + Math.abs(other[1] - lat) < 1)) return false;
  // Rounding can turn a sliver over too, but the middle of its box is not far from all its vertices.
  const [minX, minY, maxX, maxY] = boxOfCoordinates(onMap(stations));
  const middle = toCartesian(...inverse((minX + maxX) / 2, (minY + maxY) / 2), WGS84);
  const isFarFromMiddle = stations.every((station) => {
    const [x, y, z] = toCartesian(station[2], station[3], WGS84);
    return Math.hypot(x - middle[0], y - middle[1], z - middle[2]) > WGS84.a / 2;
  });
  return isFarFromMiddle && planarArea(path.flat()) > 0 !== hasInsideOnLeft(stations, inverse);
}

/** As `traceLine`, for a closed ring. A pole that is inside it on the map stays inside. */
export function traceRing(stations: readonly Station[], inverse: Inverse): Point[] {
  const path = traceLine(stations, inverse);
  const gap = 360 * Math.round((path[path.length - 1][0] - path[0][0]) / 360);
  if (gap !== 0) {
    const pole = gap > 0 === hasInsideOnLeft(stations, inverse) ? 90 : -90;
    // From the vertex nearest the pole, the way there crosses no edge.
    const open = startingAt(path, gap, ([, lat]) => lat * pole);
    return [...open, ...alongPole(open[0][0] + gap, -gap, pole), [...open[0]]];
  }
  if (!holdsBothPoles(stations, path, inverse)) return path;
  // It is then the outline of a hole in the world, joined to the world's western side.
  const hole = startingAt(path, 0, ([lon]) => -lon);
  const [west] = hole[0];
  const [first, second] = planarArea(hole.flat()) > 0 ? [90, -90] : [-90, 90];
  return [
    ...hole,
    ...alongPole(west, 360, first),
    ...alongPole(west + 360, -360, second),
    [...hole[0]],
  ];
}
