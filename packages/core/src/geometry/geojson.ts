/** Reads GeoJSON into flat paths within ±180°, checking it on the way, and writes regions back. */
import type {
  Feature,
  FeatureCollection,
  Geometry,
  MultiPolygon,
  Polygon,
  Position,
} from "geojson";
import { isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import { isOnOneSide, wrapLine, wrapPolygon } from "./antimeridian.js";
import { type Box, narrowestBox } from "./box.js";
import {
  boxesOfFigure,
  type Figure,
  newCoordinates,
  type Path,
  pathOf,
  type Region,
  type Shape,
} from "./shape.js";

/** A feature whose geometry may be null, as GeoJSON allows. */
export type AnyFeature = Feature<Geometry | null>;

/** Any GeoJSON object. */
export type GeoJsonDocument = Geometry | AnyFeature | FeatureCollection<Geometry | null>;

/** Any GeoJSON object, or a list of features, in WGS 84 longitude and latitude. */
export type GeoJsonInput =
  GeoJsonDocument | { type: "FeatureCollection"; features: null } | readonly AnyFeature[];

const MAX_LONGITUDE = 720;
/** World layers often overshoot the pole by a rounding error. */
const MAX_LATITUDE = 90.001;
const MAX_NESTING = 64;

function invalid(message: string): GpError {
  return new GpError("INVALID_GEOMETRY", message);
}

function listOf(value: unknown, what: string): unknown[] {
  if (Array.isArray(value)) return value;
  throw invalid(
    `Expected ${what} but found ${show(value)}. Check that the geometry's type matches its coordinates.`,
  );
}

function badPosition(position: unknown): GpError {
  const [x, y] = Array.isArray(position) ? position : [];
  if (!Number.isFinite(x) || !Number.isFinite(y)) {
    return invalid(
      `Position ${show(position)} is not a pair of numbers. Write it as [longitude, latitude].`,
    );
  }
  const remedy =
    Math.abs(x) <= 90 && Math.abs(y) <= 360
      ? "The axes look swapped: longitude comes first."
      : "The coordinates look projected: convert them to WGS 84 (EPSG:4326).";
  return invalid(`Position ${show(position)} is not a longitude and latitude. ${remedy}`);
}

/** Returns their box. A second loop for that would cost a cold run as much again. */
function copyPositions(positions: readonly (Position | undefined)[], xy: number[]): Box {
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < xy.length; i += 2) {
    const position = positions[i >> 1];
    const x = position?.[0];
    const y = position?.[1];
    const isNumeric = typeof x === "number" && typeof y === "number";
    if (!(isNumeric && Math.abs(x) <= MAX_LONGITUDE && Math.abs(y) <= MAX_LATITUDE))
      throw badPosition(position);
    xy[i] = x;
    xy[i + 1] = y;
    box[0] = Math.min(box[0], x);
    box[1] = Math.min(box[1], y);
    box[2] = Math.max(box[2], x);
    box[3] = Math.max(box[3], y);
  }
  return box;
}

/** With `isRing`, a last position that repeats the first is left out. */
function readPath(value: unknown, isRing = false): Path {
  const positions = listOf(value, "a list of positions") as (Position | undefined)[];
  const first = positions[0];
  const last = positions[positions.length - 1];
  const isClosed =
    isRing && positions.length > 1 && first?.[0] === last?.[0] && first?.[1] === last?.[1];
  const xy = newCoordinates(positions.length - (isClosed ? 1 : 0));
  const box = copyPositions(positions, xy);
  if (box[1] >= -90 && box[3] <= 90) return { xy, box };
  return pathOf(xy.map((value, i) => (i % 2 === 1 ? Math.max(-90, Math.min(90, value)) : value)));
}

/** The ring as it is written, or nothing if it has too few vertices to enclose anything. */
function readRawRing(value: unknown): Path[] {
  const ring = readPath(value, true);
  return ring.xy.length < 6 ? [] : [ring];
}

/** The rings of each polygon, checked but left in their own longitudes. */
export function readDrawnPolygons({ type, coordinates }: Polygon | MultiPolygon): Path[][] {
  const polygons = type === "Polygon" ? [coordinates] : listOf(coordinates, "a list of polygons");
  return polygons.flatMap((polygon) => {
    const [shell = [], ...holes] = listOf(polygon, "a list of rings").map(readRawRing);
    return shell.length === 0 ? [] : [[...shell, ...holes.flat()]];
  });
}

function addPolygon(figure: Figure, coordinates: unknown): void {
  const rings = listOf(coordinates, "a list of rings");
  const shell = readPath(rings[0] ?? [], true);
  const isRing = shell.xy.length >= 6;
  // Nearly every polygon is one ring, on one side of 180°.
  if (isRing && rings.length === 1 && isOnOneSide(shell.box)) figure.polygons.push([shell]);
  else {
    const holes = rings.slice(1).flatMap(readRawRing);
    if (isRing) figure.polygons.push(...wrapPolygon(shell, holes));
  }
}

function addLine(figure: Figure, coordinates: unknown): void {
  const path = readPath(coordinates);
  if (path.xy.length >= 4) for (const line of wrapLine(path)) figure.lines.push(line);
}

function addPoint(figure: Figure, coordinates: unknown): void {
  if (listOf(coordinates, "a position").length === 0) return;
  figure.points.push(...wrapLine(readPath([coordinates])));
}

const PART_READERS = new Map<unknown, typeof addPoint>([
  ["Polygon", addPolygon],
  ["MultiPolygon", addPolygon],
  ["LineString", addLine],
  ["MultiLineString", addLine],
  ["Point", addPoint],
  ["MultiPoint", addPoint],
]);

function addAll(figure: Figure, children: unknown, depth: number): void {
  for (const child of listOf(children, "a list")) addObject(figure, child, depth + 1);
}

function addObject(figure: Figure, object: unknown, depth: number): void {
  if (depth > MAX_NESTING) throw invalid("The GeoJSON is nested too deeply. Flatten it.");
  const record = isRecord(object) ? object : {};
  const { type } = record;
  const add = PART_READERS.get(type);
  if (add) {
    const coordinates = record.coordinates === null ? [] : record.coordinates;
    if (!(type as string).startsWith("Multi")) add(figure, coordinates);
    else for (const part of listOf(coordinates, "coordinates")) add(figure, part);
  } else if (type === "Feature") {
    if (record.geometry != null) addObject(figure, record.geometry, depth + 1);
  } else if (type === "FeatureCollection")
    addAll(figure, record.features === null ? [] : record.features, depth);
  else if (type === "GeometryCollection") addAll(figure, record.geometries, depth);
  else if (Array.isArray(object) && depth === 0) addAll(figure, object, depth);
  else
    throw invalid(
      `${show(object)} is not GeoJSON. Give a Feature, a FeatureCollection or a geometry.`,
    );
}

export function readFigure(geojson: GeoJsonInput): Figure {
  const figure: Figure = { polygons: [], lines: [], points: [] };
  addObject(figure, geojson, 0);
  return figure;
}

function writePath({ xy }: Path, { xy: shown }: Path, isRing: boolean): Position[] {
  const positions: Position[] = [[shown[0], shown[1]]];
  for (let i = 2; i < xy.length + (isRing ? 2 : 0); i += 2) {
    const at = i === xy.length ? 0 : i;
    const step = xy[at] - xy[i - 2];
    // A step of more than 180° would be read back as going the other way round.
    if (Math.abs(step) > 180)
      positions.push([shown[i - 2] + step / 2, (xy[at + 1] + xy[i - 1]) / 2]);
    positions.push([shown[at], shown[at + 1]]);
  }
  return positions;
}

export function writeLine(line: Path): Position[] {
  return writePath(line, line, false);
}

/** `shown` is the same polygons with their longitudes in another notation. */
export function writeParts(parts: Shape, shown: Shape = parts): Polygon | MultiPolygon {
  const coordinates = parts.map((part, p) =>
    part.map((ring, r) => writePath(ring, shown[p][r], true)),
  );
  return coordinates.length === 1
    ? { type: "Polygon", coordinates: coordinates[0] }
    : { type: "MultiPolygon", coordinates };
}

/** The simplest geometry that holds all of these, or null if there are none. */
export function collectGeometry(
  polygons: Position[][][],
  lines: Position[][],
  points: Position[],
): Geometry | null {
  const kinds = { Polygon: polygons, LineString: lines, Point: points };
  const geometries = Object.entries(kinds)
    .filter(([, parts]) => parts.length > 0)
    .map(
      ([type, parts]) =>
        (parts.length === 1
          ? { type, coordinates: parts[0] }
          : { type: `Multi${type}`, coordinates: parts }) as Geometry,
    );
  return geometries.length > 1
    ? { type: "GeometryCollection", geometries }
    : (geometries[0] ?? null);
}

/** The region as a GeoJSON geometry, or null if it is empty. */
export function writeRegion(region: Region): Polygon | MultiPolygon | null {
  return region.length === 0 ? null : writeParts(region);
}

/**
 * The narrowest `[west, south, east, north]` around some GeoJSON, in degrees, or null if it has no
 * coordinates. Across the antimeridian, west is greater than east, as in RFC 7946.
 *
 * @example
 * boundingBox({ type: "LineString", coordinates: [[178, -18], [181, -17]] }); // [178, -18, -179, -17]
 */
export function boundingBox(geojson: GeoJsonInput): Box | null {
  const boxes = boxesOfFigure(readFigure(geojson));
  return boxes.length === 0 ? null : narrowestBox(boxes);
}
