import type { Position } from "geojson";
import { type Features, insertVertices, visitPaths } from "./paths.js";

const RADIANS = Math.PI / 180;
/** A great circle strays from a straight edge by about a metre over this many degrees. */
const STEP = 0.05;

const toVector = ([lon, lat]: Position): number[] => [
  Math.cos(lat * RADIANS) * Math.cos(lon * RADIANS),
  Math.cos(lat * RADIANS) * Math.sin(lon * RADIANS),
  Math.sin(lat * RADIANS),
];

function between(from: Position, to: Position): Position[] {
  const [a, b] = [from, to].map(toVector);
  const angle = 2 * Math.asin(Math.min(1, Math.hypot(...a.map((value, i) => value - b[i])) / 2));
  const steps = Math.ceil(angle / RADIANS / STEP) || 1;
  return Array.from({ length: steps - 1 }, (_, i) => {
    const [ofA, ofB] = [steps - i - 1, i + 1].map((share) => Math.sin((angle * share) / steps));
    const [x, y, z] = a.map((value, k) => value * ofA + b[k] * ofB);
    return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
  });
}

/** Adds vertices in place, so that straight edges follow the great circles that were meant. */
export function followGreatCircles(features: Features): void {
  visitPaths(features, (path, kind) => {
    if (kind !== "points") insertVertices(path, between);
  });
}
