/** Boxes and longitudes. gp's own functions take them on either side of ±180° as they are. */
import type { BBox } from "geojson";
import { isRecord } from "../base/collections.js";
import { type Box, boxesMeet } from "../geometry/box.js";
import { boundingBox, type GeoJsonInput } from "../geometry/geojson.js";
import type { Untyped } from "./types.js";

export interface FgBoundingBox {
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
}

const RADIANS = Math.PI / 180;

function wrap(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

export function fgBoundingBox([minX, minY, maxX, maxY]: BBox): FgBoundingBox {
  return { minX, maxX, minY, maxY };
}

export function bboxOverlap(a: BBox, b: BBox): boolean {
  return boxesMeet(a as Box, b as Box);
}

/** Both longitudes within ±180°. */
export function cleanBBox([west, south, east, north]: BBox): Box {
  return [wrap(west), south, wrap(east), north];
}

/** The box, or its two halves if it crosses ±180°. */
export function splitBBoxAntimeridian(box: BBox): Box[] {
  const [west, south, east, north] = cleanBBox(box);
  if (west <= east) return [[west, south, east, north]];
  return [
    [west, south, 180, north],
    [-180, south, east, north],
  ];
}

/** GeoJSON with every longitude within ±180°: a copy, unless `mutate` is set. */
export function cleanCoords(geojson: Untyped, options: { mutate?: boolean } = {}): Untyped {
  const clean = (part: unknown): void => {
    if (isRecord(part))
      [part.features, part.geometry, part.geometries, part.coordinates].forEach(clean);
    else if (Array.isArray(part) && typeof part[0] === "number") part[0] = wrap(part[0]);
    else if (Array.isArray(part)) part.forEach(clean);
  };
  const result = options.mutate ? geojson : structuredClone(geojson);
  clean(result);
  return result;
}

/** A box's southern and eastern sides, in degrees of a great circle. */
function sidesOf(input: GeoJsonInput | BBox): number[] {
  const isBox = Array.isArray(input) && typeof input[0] === "number";
  const [west, south, east, north] = isBox
    ? (input as BBox)
    : (boundingBox(input as GeoJsonInput) ?? [0, 0, 0, 0]);
  const halfChord = Math.cos(south * RADIANS) * Math.abs(Math.sin(((east - west) * RADIANS) / 2));
  return [(2 * Math.asin(halfChord)) / RADIANS, north - south];
}

/** The longer side of a box, or of GeoJSON's, in degrees of a great circle. */
export function maxWidth(input: GeoJsonInput | BBox): number {
  return Math.max(...sidesOf(input));
}

export function minWidth(input: GeoJsonInput | BBox): number {
  return Math.min(...sidesOf(input));
}
