/** The geometries of SQL/MM, as WKB and FlatGeobuf hold them, made into GeoJSON's. */
import type { Geometry, Position } from "geojson";
import { GpError } from "../base/errors.js";
import { RADIANS } from "./earth.js";

/** Both formats number their types alike. */
export const SQL_TYPE = {
  point: 1,
  lineString: 2,
  polygon: 3,
  multiPoint: 4,
  multiLineString: 5,
  multiPolygon: 6,
  collection: 7,
  circularString: 8,
  compoundCurve: 9,
  curvePolygon: 10,
  multiCurve: 11,
  multiSurface: 12,
  polyhedralSurface: 15,
  tin: 16,
  triangle: 17,
} as const;

/** A geometry has runs of positions, or else other geometries. */
export interface SqlGeometry {
  type: number;
  paths: Position[][];
  parts: SqlGeometry[];
}

const MIN_STEPS = 16;
/** An arc whose height is less than this share of its chord has no centre that can be computed. */
const FLAT = 1e-7;

/**
 * The vertices between the ends of an arc of the unit circle, at most 1° apart. They lie a hair
 * outside it, so that the chords enclose exactly the area that the arc does.
 */
export function unitArc(start: number, sweep: number): Position[] {
  const steps = Math.max(MIN_STEPS, Math.ceil(Math.abs(sweep) / RADIANS));
  const step = sweep / steps;
  const radius = (Math.sqrt(1 + ((steps - 2) * sweep) / Math.sin(step)) - 1) / (steps - 2);
  return Array.from({ length: steps - 1 }, (_, i) => [
    radius * Math.cos(start + step * (i + 1)),
    radius * Math.sin(start + step * (i + 1)),
  ]);
}

/** The vertices between the ends of the arc through three points. Equal ends make a circle. */
export function arcThrough(from: Position, via: Position, to: Position): Position[] {
  // Neighbours run along a shared arc in opposite directions, and must get the same vertices.
  if ((from[0] - to[0] || from[1] - to[1]) > 0) return arcThrough(to, via, from).reverse();
  const [ux, uy, vx, vy] = [via[0] - from[0], via[1] - from[1], to[0] - from[0], to[1] - from[1]];
  const [cross, toVia, chord] = [ux * vy - uy * vx, ux * ux + uy * uy, vx * vx + vy * vy];
  const isCircle = chord === 0 && toVia > 0;
  if (!isCircle && !(Math.abs(cross) > FLAT * chord)) return [via];
  const [x, y] = isCircle
    ? [ux / 2, uy / 2]
    : [(vy * toVia - uy * chord) / (2 * cross), (ux * chord - vx * toVia) / (2 * cross)];
  const start = Math.atan2(-y, -x);
  const turn = cross < 0 ? -2 * Math.PI : 2 * Math.PI;
  const between = isCircle ? 0 : Math.atan2(vy - y, vx - x) - start;
  const sweep = between * turn > 0 ? between : between + turn;
  if (!Number.isFinite(sweep)) return [via];
  const radius = Math.hypot(x, y);
  return unitArc(start, sweep).map(([a, b]) => [
    from[0] + x + a * radius,
    from[1] + y + b * radius,
  ]);
}

function linesOf({ type, paths, parts }: SqlGeometry): Position[][] {
  if (type === SQL_TYPE.compoundCurve)
    return [parts.flatMap(linesOf).flatMap((line, i) => (i === 0 ? line : line.slice(1)))];
  if (type !== SQL_TYPE.circularString) return [...paths, ...parts.flatMap(linesOf)];
  return paths.map((path) =>
    path.flatMap((position, i) =>
      i % 2 === 1 && path[i + 1] ? arcThrough(path[i - 1], position, path[i + 1]) : [position],
    ),
  );
}

function polygonsOf(geometry: SqlGeometry): Position[][][] {
  const { type, paths, parts } = geometry;
  if (type === SQL_TYPE.polygon || type === SQL_TYPE.triangle || type === SQL_TYPE.curvePolygon)
    return [linesOf(geometry)].filter((rings) => rings.length > 0);
  return [...paths.map((ring) => [ring]), ...parts.flatMap(polygonsOf)];
}

/** Arcs become chords that keep the area. Null if the geometry is empty. */
export function toGeoJsonGeometry(geometry: SqlGeometry): Geometry | null {
  const { type, paths, parts } = geometry;
  if (parts.length === 0 && paths.every((path) => path.length === 0)) return null;
  switch (type) {
    case SQL_TYPE.point:
      return { type: "Point", coordinates: paths[0][0] };
    case SQL_TYPE.multiPoint:
      return { type: "MultiPoint", coordinates: linesOf(geometry).flat() };
    case SQL_TYPE.lineString:
    case SQL_TYPE.circularString:
    case SQL_TYPE.compoundCurve:
      return { type: "LineString", coordinates: linesOf(geometry)[0] };
    case SQL_TYPE.multiLineString:
    case SQL_TYPE.multiCurve:
      return { type: "MultiLineString", coordinates: linesOf(geometry) };
    case SQL_TYPE.polygon:
    case SQL_TYPE.triangle:
    case SQL_TYPE.curvePolygon:
      return { type: "Polygon", coordinates: linesOf(geometry) };
    case SQL_TYPE.multiPolygon:
    case SQL_TYPE.multiSurface:
    case SQL_TYPE.polyhedralSurface:
    case SQL_TYPE.tin:
      return { type: "MultiPolygon", coordinates: polygonsOf(geometry) };
    case SQL_TYPE.collection:
      return {
        type: "GeometryCollection",
        geometries: parts.flatMap((part) => toGeoJsonGeometry(part) ?? []),
      };
    default:
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `A geometry has the unknown type ${type}. Export the data again, as points, lines or polygons.`,
      );
  }
}
