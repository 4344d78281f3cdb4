import { GpError, show } from "../base/errors.js";
import { type Box, boxOfCoordinates } from "../geometry/box.js";
import type { Point } from "../geometry/crs/projection.js";

/**
 * GDAL's geotransform: the corner of cell (column, row) is at
 * `x = t[0] + column·t[1] + row·t[2]` and `y = t[3] + column·t[4] + row·t[5]`.
 */
export type GeoTransform = readonly [number, number, number, number, number, number];

/** GeoTIFF keys by their names in the standard, such as `ProjectedCSTypeGeoKey`. */
export type GeoKeys = Record<string, number | string | number[]>;

/** The value of a key whose subject has no code. */
export const USER_DEFINED = 32767;

/** Where a raster's cells lie. */
export interface Grid {
  readonly width: number;
  readonly height: number;
  readonly transform: GeoTransform;
  /** `EPSG:n`, `ESRI:n`, a PROJ string or WKT. */
  readonly crs: string;
}

/** A rectangle of cells. */
export interface CellWindow {
  column: number;
  row: number;
  width: number;
  height: number;
}

export function determinant(t: GeoTransform): number {
  return t[1] * t[5] - t[2] * t[4];
}

export function checkTransform(transform: GeoTransform, owner: string): GeoTransform {
  if (transform.length === 6 && transform.every(Number.isFinite) && determinant(transform) !== 0)
    return transform;
  throw new GpError(
    "INVALID_ARGUMENT",
    `${owner} has cells of no size: its transform is ${show(transform)}. Georeference it again.`,
  );
}

export function isRotated({ transform }: Grid): boolean {
  return transform[2] !== 0 || transform[4] !== 0;
}

export function cellToCrs(t: GeoTransform, column: number, row: number): Point {
  return [t[0] + column * t[1] + row * t[2], t[3] + column * t[4] + row * t[5]];
}

export function crsToCell(t: GeoTransform, x: number, y: number): Point {
  const dx = x - t[0];
  const dy = y - t[3];
  const scale = determinant(t);
  return [(dx * t[5] - dy * t[2]) / scale, (dy * t[1] - dx * t[4]) / scale];
}

/** The grid's box in its own CRS. */
export function extentOf({ width, height, transform }: Grid): Box {
  const corners = [
    [0, 0],
    [width, 0],
    [0, height],
    [width, height],
  ];
  return boxOfCoordinates(corners.flatMap(([column, row]) => cellToCrs(transform, column, row)));
}

/** Equal for grids whose cells coincide. */
export function gridKey({ width, height, transform, crs }: Grid): string {
  return `${width} ${height} ${transform.join(" ")} ${crs}`;
}
