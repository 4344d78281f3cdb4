/** Maps whose parallels are level lines, with the meridians evenly spaced along each. */
import { getOrCreate } from "../../../base/collections.js";
import type { Box } from "../../box.js";
import { RADIANS } from "../../earth.js";
import { clamp, HALF_PI, NOWHERE, type Plane, solve } from "./plane.js";

/** A parallel's x for each radian of longitude, and its y. */
export type Parallel = (phi: number) => [width: number, y: number];

/** A stretch of the map that has a central meridian of its own. In degrees. */
export type Lobe = readonly [west: number, middle: number, east: number];

const WHOLE: readonly Lobe[] = [[-180, 0, 180]];
/** Nothing further out than this share of the map's size is taken to be meant for it. */
const MARGIN = 1.2;
/** A lobe holds its eastern border, and starts this many degrees past its western one. */
const SEAM = 1e-9;

const REMEMBERED_PARALLELS = 256;

/** Rows of cells and level edges ask for the same few parallels many times running. */
function keepingLast<T>(find: (key: number) => T): (key: number) => T {
  const held = new Map<number, T>();
  return (key) => {
    if (held.size > REMEMBERED_PARALLELS) held.clear();
    return getOrCreate(held, key, () => find(key));
  };
}

function latitudeFinder(
  parallel: Parallel,
): (y: number) => [phi: number, width: number, beyond: number] {
  const [bottom, top] = [parallel(-HALF_PI)[1], parallel(HALF_PI)[1]];
  return keepingLast((y) => {
    const phi = solve((guess) => parallel(guess)[1], y);
    return [phi, parallel(phi)[0], Math.max(y - top, bottom - y)];
  });
}

export function cylinder(width: number, northing: (phi: number) => number): Plane {
  const latitudeAt = latitudeFinder((phi) => [width, northing(phi)]);
  return {
    period: 2 * Math.PI * width,
    forward: (lambda, phi) => [lambda * width, northing(phi)],
    inverse(x, y, slack) {
      const [phi, , beyond] = latitudeAt(y);
      return beyond <= slack ? [x / width, phi] : NOWHERE;
    },
  };
}

function boxesOf(lobes: readonly Lobe[], south: number, north: number): Box[] {
  return lobes.map(([west, , east], i) => [i === 0 ? west : west + SEAM, south, east, north]);
}

export function pseudocylinder(parallel: Parallel, north = WHOLE, south = north): Plane {
  const [parallelAt, latitudeAt] = [keepingLast(parallel), latitudeFinder(parallel)];
  const [equator, top] = [parallel(0)[0], parallel(HALF_PI)[1] - parallel(0)[1]];
  const lobeAt = (degrees: number, phi: number): Lobe => {
    const lobes = phi >= 0 ? north : south;
    return lobes.find(([, , east]) => degrees <= east + SEAM / 2) ?? lobes[lobes.length - 1];
  };
  return {
    // The lobes meet along the equator, where either gives the same point.
    lobes:
      north === south
        ? boxesOf(north, -90, 90)
        : [...boxesOf(north, 0, 90), ...boxesOf(south, -90, -SEAM)],
    forward(lambda, phi) {
      const [width, y] = parallelAt(phi);
      const middle = lobeAt(lambda / RADIANS, phi)[1] * RADIANS;
      return [middle * equator + (lambda - middle) * width, y];
    },
    inverse(x, y, slack) {
      const [phi, width, beyond] = latitudeAt(y);
      const [west, middle, east] = lobeAt(x / equator / RADIANS, phi).map((side) => side * RADIANS);
      const along = x - middle * equator;
      const outside = Math.max(
        beyond,
        along - (east - middle) * width,
        (west - middle) * width - along,
      );
      const isNear = Math.abs(x) <= MARGIN * Math.PI * equator && beyond <= (MARGIN - 1) * top;
      if (!(outside <= slack && isNear)) return NOWHERE;
      return [
        Math.max(west, Math.min(east, middle + (along && along / Math.abs(width)))),
        clamp(phi, HALF_PI),
      ];
    },
  };
}
