/** Makes users' features fit to be a datasource. */
import type { Feature, Geometry, MultiPolygon, Polygon, Position } from "geojson";
import { sum } from "../base/collections.js";
import { GpError, show, withContext } from "../base/errors.js";
import { hashJson } from "../base/hash.js";
import type { WorkOptions } from "../base/work.js";
import { inOneTurn, OVERSHOOT, SPILL } from "../geometry/antimeridian.js";
import { narrowestBox } from "../geometry/box.js";
import { type AnyFeature, readDrawnPolygons, readFigure } from "../geometry/geojson.js";
import { dissolve } from "../geometry/overlay/operations.js";
import { boxesOfFigure, type Path, planarArea, type Shape } from "../geometry/shape.js";
import { subdivide } from "../geometry/subdivide.js";
import { isEmptyZone, writeZone, type Zone, zoneOfFigure } from "../geometry/zone.js";
import { describeWhole, PIECE_OF, wholeOf } from "./pieces.js";

export interface PrepareOptions extends WorkOptions {
  /** Polygons with more vertices are cut into pieces. Default 1,000; `Infinity` keeps them whole. */
  maxVertices?: number;
}

export interface PreparedFeatures {
  features: Feature[];
  /** How many of the given features were invalid polygons. */
  repaired: number;
  /** How many had no geometry, or none left after repair. */
  skipped: number;
  /** How many crossed 180° or lay beyond it. */
  wrapped: number;
  /** How many became several pieces, other than by the cut at 180°. */
  subdivided: number;
}

const FEATURES_PER_REPORT = 200;
/** Overlay's rounding changes a length or an area by no more than this for each vertex, in degrees. */
const ROUNDING = 4e-11;

function perimeterOf({ xy }: Path): number {
  let length = 0;
  for (let i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2)
    length += Math.hypot(xy[i] - xy[before], xy[i + 1] - xy[before + 1]);
  return length;
}

/** Repair leaves a valid shape with the same polygons and rings, of the same length and area. */
function differ(drawn: Shape, repaired: Shape): boolean {
  const rings = [drawn.flat(), repaired.flat()];
  if (drawn.length !== repaired.length || rings[0].length !== rings[1].length) return true;
  const [before, after] = rings.map((all) => sum(all.map(perimeterOf)));
  const areaOf = (shape: Shape): number =>
    sum(
      shape.flatMap((part) =>
        part.map(({ xy }, i) => Math.abs(planarArea(xy)) * (i === 0 ? 1 : -1)),
      ),
    );
  const vertices = sum(rings[0].map(({ xy }) => xy.length / 2));
  return (
    Math.abs(before - after) > vertices * ROUNDING ||
    Math.abs(areaOf(drawn) - areaOf(repaired)) > before * ROUNDING
  );
}

function isPolygonal(geometry: Geometry): geometry is Polygon | MultiPolygon {
  return geometry.type === "Polygon" || geometry.type === "MultiPolygon";
}

function leavesTheMap(geometry: Geometry): boolean {
  if (geometry.type === "GeometryCollection") return geometry.geometries.some(leavesTheMap);
  const leaves = (value: unknown[]): boolean => {
    if (typeof value[0] === "number") return Math.abs(value[0]) > 180 + SPILL;
    const isPath =
      typeof (value[0] as Position | undefined)?.[0] === "number" && geometry.type !== "MultiPoint";
    const jumps = (i: number): boolean => {
      const step = Math.abs((value[i] as Position)[0] - (value[i - 1] as Position)[0]);
      return step > 180 + OVERSHOOT && step < 360;
    };
    return value.some((item, i) => leaves(item as unknown[]) || (isPath && i > 0 && jumps(i)));
  };
  return leaves(geometry.coordinates);
}

function piecesOf(zone: Zone, maxVertices: number): Zone[] {
  if (zone.regions.length === 0 || maxVertices === Infinity) return [zone];
  // Any lines and points of the feature go with its first piece.
  return subdivide(zone.regions[0], maxVertices).map((region, i) =>
    i === 0 ? { ...zone, regions: [region] } : { regions: [region], lines: [], points: [] },
  );
}

function addFeature(
  result: PreparedFeatures,
  feature: AnyFeature,
  position: number,
  maxVertices: number,
): void {
  const figure = readFigure(feature);
  const zone = zoneOfFigure(figure);
  const { geometry } = feature;
  if (!geometry || isEmptyZone(zone)) {
    result.skipped++;
    return;
  }
  const isWrapped = leavesTheMap(geometry);
  if (isWrapped) result.wrapped++;
  if (isPolygonal(geometry)) {
    const drawn = isWrapped ? readDrawnPolygons(geometry).map(inOneTurn) : figure.polygons;
    if (differ(drawn, isWrapped ? dissolve(drawn) : zone.regions[0])) result.repaired++;
  }
  const pieces = piecesOf(zone, maxVertices);
  const properties = { ...feature.properties };
  if (pieces.length > (isWrapped ? 2 : 1)) result.subdivided++;
  if (pieces.length > 1) {
    const box = narrowestBox(boxesOfFigure(figure));
    properties[PIECE_OF] =
      wholeOf(properties) ?? describeWhole(hashJson([position, box, properties]), box);
  }
  for (const piece of pieces)
    result.features.push({ type: "Feature", properties, geometry: writeZone(piece) as Geometry });
}

/**
 * Features in longitude and latitude, made fit to store: repaired, without heights, cut at ±180°,
 * and with large polygons in pieces. Pieces share the property `gp_piece_of`, by which gp counts
 * them as one feature, so no area, count or sum changes.
 *
 * @example
 * const { features, repaired } = prepareFeatures(coast);
 * await writeFileAtomic("data/dist/coast.fgb", await encodeFlatGeobuf(features));
 */
export function prepareFeatures(
  features: readonly AnyFeature[],
  options: PrepareOptions = {},
): PreparedFeatures {
  const { maxVertices = 1000, signal, onProgress } = options;
  if (!(maxVertices >= 16))
    throw new GpError("INVALID_ARGUMENT", `maxVertices is ${show(maxVertices)}. Give 16 or more.`);
  const result: PreparedFeatures = {
    features: [],
    repaired: 0,
    skipped: 0,
    wrapped: 0,
    subdivided: 0,
  };
  features.forEach((feature, i) => {
    if (i % FEATURES_PER_REPORT === 0) {
      signal?.throwIfAborted();
      onProgress?.({ done: i, total: features.length, label: "Repairing and subdividing" });
    }
    try {
      addFeature(result, feature, i, maxVertices);
    } catch (error) {
      throw withContext(error, `Feature ${i + 1}`);
    }
  });
  return result;
}
