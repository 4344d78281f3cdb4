/** Walks the coordinates of features that are not yet checked. What is malformed is passed over. */
import type { Feature, Geometry, Position } from "geojson";

export type Features = readonly Feature<Geometry | null>[];
export type PathKind = "points" | "line" | "ring";

/** How many lists enclose a type's paths, and what those are. */
const LAYOUTS = new Map<unknown, [number, PathKind]>([
  ["MultiPoint", [0, "points"]],
  ["LineString", [0, "line"]],
  ["MultiLineString", [1, "line"]],
  ["Polygon", [1, "ring"]],
  ["MultiPolygon", [2, "ring"]],
]);

const isPosition = (value: unknown): boolean =>
  Array.isArray(value) && typeof value[0] === "number" && typeof value[1] === "number";

/**
 * `visit` may replace a path's items. It must not change a position, which paths may share.
 * `feature` counts from 0.
 */
export function visitPaths(
  features: Features,
  visit: (path: Position[], kind: PathKind, feature: number) => void,
): void {
  const inLists = (value: unknown, depth: number, kind: PathKind, feature: number): void => {
    if (!Array.isArray(value)) return;
    if (depth > 0) for (const item of value) inLists(item, depth - 1, kind, feature);
    else if (value.every(isPosition)) visit(value, kind, feature);
  };
  for (const [feature, item] of features.entries()) {
    const waiting = [item?.geometry];
    for (const geometry of waiting) {
      if (geometry?.type === "GeometryCollection") {
        if (Array.isArray(geometry.geometries))
          for (const part of geometry.geometries) waiting.push(part);
      } else if (geometry?.type === "Point") {
        const path = [geometry.coordinates];
        inLists(path, 0, "points", feature);
        geometry.coordinates = path[0];
      } else {
        const layout = LAYOUTS.get(geometry?.type);
        if (layout) inLists(geometry?.coordinates, ...layout, feature);
      }
    }
  }
}

/** `[west, south, east, north]`, widened from `box` if one is given. */
export function boxOfPath(
  path: readonly Position[],
  box: number[] = [Infinity, Infinity, -Infinity, -Infinity],
): number[] {
  for (const [x, y] of path) {
    if (x < box[0]) box[0] = x;
    if (y < box[1]) box[1] = y;
    if (x > box[2]) box[2] = x;
    if (y > box[3]) box[3] = y;
  }
  return box;
}

/** West is greater than east if there are no coordinates. */
export function extentOf(features: Features): number[] {
  const box = boxOfPath([]);
  visitPaths(features, (path) => boxOfPath(path, box));
  return box;
}

/** In square units of the coordinates, positive if the ring runs anticlockwise. */
export function signedArea(ring: readonly Position[]): number {
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    const [x, y] = ring[0];
    twice += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i][0] - x) * (ring[i - 1][1] - y);
  }
  return twice / 2;
}

/** A path with its inner vertices, which `between` gives for each edge. It is changed in place. */
export function insertVertices(
  path: Position[],
  between: (from: Position, to: Position) => Position[],
): void {
  const given = path.splice(0);
  for (const [i, position] of given.entries()) {
    if (i > 0) for (const added of between(given[i - 1], position)) path.push(added);
    path.push(position);
  }
}
