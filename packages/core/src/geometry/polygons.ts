/**
 * Area and set operations on GeoJSON. Inputs may be invalid or cross the antimeridian in any
 * notation. A collection stands for the union of its polygons; points and lines are ignored.
 * Results are valid, wound as RFC 7946 asks, and cut at ±180°.
 */
import type { MultiPolygon, Polygon } from "geojson";
import { type Earth, ellipsoidOf } from "./earth.js";
import { type GeoJsonInput, readFigure, writeRegion } from "./geojson.js";
import { overlayArea } from "./overlay/kernel.js";
import { dissolve, intersectShapes, subtractShape, xorShapes } from "./overlay/operations.js";
import type { Shape } from "./shape.js";

export interface AreaOptions {
  /** Default `"sphere"`. */
  earth?: Earth;
}

function shapeOf(geojson: GeoJsonInput): Shape {
  return readFigure(geojson).polygons;
}

/**
 * Area in m². Ground that several polygons cover counts once.
 *
 * @example
 * const squareKilometres = area(collection, { earth: "wgs84" }) / 1e6;
 */
export function area(geojson: GeoJsonInput, options: AreaOptions = {}): number {
  const earth = ellipsoidOf(options.earth);
  return overlayArea("any", [shapeOf(geojson)], earth);
}

/**
 * What any of the inputs covers, or null if that is nothing. With one input, this is its repair:
 * each polygon becomes what its shell winds around, less its holes.
 *
 * @example
 * const network = union(reserveA, reserveB);
 * const repaired = union(bowTie); // two triangles
 */
export function union(...inputs: GeoJsonInput[]): Polygon | MultiPolygon | null {
  return writeRegion(dissolve(inputs.flatMap(shapeOf)));
}

/**
 * What all of the inputs cover, or null if that is nothing.
 *
 * @example
 * const withinEez = intersection(sketch, eezFeatures);
 */
export function intersection(...inputs: GeoJsonInput[]): Polygon | MultiPolygon | null {
  return writeRegion(intersectShapes(inputs.map(shapeOf)));
}

/**
 * What the first input covers and none of the others does, or null if that is nothing.
 *
 * @example
 * const atSea = difference(sketch, landFeatures);
 */
export function difference(
  first: GeoJsonInput,
  ...others: GeoJsonInput[]
): Polygon | MultiPolygon | null {
  return writeRegion(subtractShape(shapeOf(first), others.flatMap(shapeOf)));
}

/**
 * What an odd number of the inputs cover, or null if that is nothing.
 *
 * @example
 * const changed = xor(before, after);
 */
export function xor(...inputs: GeoJsonInput[]): Polygon | MultiPolygon | null {
  return writeRegion(xorShapes(inputs.map(shapeOf)));
}
