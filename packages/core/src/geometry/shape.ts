import { type Box, boxOfCoordinates, enclose } from "./box.js";

/** Flat `x, y, x, y…` coordinates and their box. A ring does not repeat its first vertex. */
export interface Path {
  readonly xy: readonly number[];
  readonly box: Box;
}

/** A shell, then its holes. It covers what the shell winds around and no hole does. */
export type Part = readonly Path[];

/** The union of its parts, which may overlap, cross themselves and wind either way. */
export type Shape = readonly Part[];

declare const valid: unique symbol;

/** A shape that overlay has produced: valid, with the inside on the left of every edge. */
export type Region = Shape & { readonly [valid]: true };

/** Any geometry, cut at the antimeridian so that it lies within ±180°. */
export interface Figure {
  polygons: Part[];
  lines: Path[];
  /** Paths of one vertex. */
  points: Path[];
}

/** V8 makes an array of more numbers than this twice over, unless it is lengthened from a short one. */
const LARGE_ARRAY = 8192;

/** Room for x and y. It is laid out for fractions from the start, so loops over paths see one kind of array. */
export function newCoordinates(vertices: number): number[] {
  const xy = new Array<number>(2 * vertices > LARGE_ARRAY ? 1 : 2 * vertices);
  if (vertices > 0) xy[0] = Number.NaN;
  if (2 * vertices > LARGE_ARRAY) xy.length = 2 * vertices;
  return xy;
}

export function pathOf(xy: readonly number[]): Path {
  return { xy, box: boxOfCoordinates(xy) };
}

export function ringOfBox([west, south, east, north]: Readonly<Box>): Path {
  return pathOf([west, south, east, south, east, north, west, north]);
}

export function shiftPath(path: Path, dx: number): Path {
  if (dx === 0) return path;
  return pathOf(path.xy.map((value, i) => (i % 2 === 0 ? value + dx : value)));
}

export function reversePath({ xy, box }: Path): Path {
  return { xy: xy.map((_, i) => xy[xy.length - 1 - (i ^ 1)]), box };
}

export function boxOfShape(shape: Shape): Box {
  return enclose(shape.map((part) => part[0].box));
}

/** A box for each polygon, line and point. */
export function boxesOfFigure(
  figure: Readonly<Record<"lines" | "points", readonly Path[]>> & { polygons: Shape },
): Box[] {
  const boxes = figure.polygons.map((part) => part[0].box);
  for (const { box } of figure.lines) boxes.push(box);
  for (const { box } of figure.points) boxes.push(box);
  return boxes;
}

export function countVertices(shape: Shape): number {
  let count = 0;
  for (let p = 0; p < shape.length; p++)
    for (let r = 0; r < shape[p].length; r++) count += shape[p][r].xy.length / 2;
  return count;
}

/** The area in coordinate units, positive if the ring runs anticlockwise. */
export function planarArea(xy: readonly number[]): number {
  let twice = 0;
  for (let i = 2; i + 2 < xy.length; i += 2) {
    twice += (xy[i] - xy[0]) * (xy[i + 3] - xy[1]) - (xy[i + 2] - xy[0]) * (xy[i + 1] - xy[1]);
  }
  return twice / 2;
}

/** Regions that are known not to overlap, as one. */
export function joinRegions(regions: readonly Region[]): Region {
  return regions.length === 1 ? regions[0] : (regions.flat() as Shape as Region);
}

/** A shape whose box is world-wide, as its western and eastern parts. Any other stays as it is. */
export function splitBySide(shape: Shape): Shape[] {
  const [west, , east] = boxOfShape(shape);
  if (east - west <= 180) return [shape];
  const sides = [true, false].map((isEast) =>
    shape.filter(([shell]) => shell.box[0] >= 0 === isEast),
  );
  return sides.filter((side) => side.length > 0);
}

/** More boxes than this cost more to test than they save in reading. */
const MAX_QUERY_BOXES = 64;

/** The boxes, or if they are many, one for each side of the antimeridian. */
export function queryBoxes(boxes: readonly Box[]): readonly Box[] {
  if (boxes.length <= MAX_QUERY_BOXES) return boxes;
  const sides = [true, false].map((east) => boxes.filter((box) => box[0] >= 0 === east));
  return sides.filter((side) => side.length > 0).map(enclose);
}
