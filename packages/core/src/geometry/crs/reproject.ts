/** The one way in which vectors get from their own coordinate system to WGS 84. */
import type { Position } from "geojson";
import { isRecord } from "../../base/collections.js";
import { GpError, show } from "../../base/errors.js";
import { wrapLine } from "../antimeridian.js";
import { readFigure, writeParts } from "../geojson.js";
import { dissolve } from "../overlay/operations.js";
import { pathOf } from "../shape.js";
import { LON_LAT, type Point, type Projection } from "./projection.js";
import { type Crs, crsLabel, resolveCrs } from "./resolve.js";
import { type Inverse, type Station, traceLine, traceRing, traceWithinRim } from "./trace.js";

/** Only `inverse` is needed. In a geographic system edges are straight already, and only vertices move. */
export type PointTransform = Pick<Projection, "inverse" | "isGeographic" | "rim" | "datum">;

type Json = Record<string, unknown>;

/** A vertex on the 180th meridian comes back this far to either side of it, about a centimetre. */
const ANTIMERIDIAN_NOISE_DEGREES = 1e-7;
/** Programs draw the rims of some world maps a little apart. */
const NEAR_RIM_METRES = 5000;

/** A copy of any GeoJSON with each geometry converted. Its boxes and `crs` no longer hold, and go. */
function mapGeometries<T>(geojson: T, convert: (geometry: Json) => Json): T {
  if (Array.isArray(geojson)) return geojson.map((item) => mapGeometries(item, convert)) as T;
  if (!isRecord(geojson)) return geojson;
  const { bbox: _bbox, crs: _crs, ...copy } = geojson as Json;
  for (const key of ["features", "geometry", "geometries"]) {
    if (key in copy) copy[key] = mapGeometries(copy[key], convert);
  }
  return ("coordinates" in copy ? { ...copy, ...convert(copy) } : copy) as T;
}

function mapPositions(value: unknown, convert: (position: Position) => Point): unknown {
  if (!Array.isArray(value)) return value;
  return typeof value[0] === "number"
    ? convert(value)
    : value.map((item) => mapPositions(item, convert));
}

/** True for lists, `depth` deep and none of them empty, of positions. */
function hasDepth(value: unknown, depth: number): boolean {
  if (!Array.isArray(value) || value.length === 0) return false;
  return depth === 0
    ? typeof value[0] === "number"
    : value.every((item) => hasDepth(item, depth - 1));
}

/** Moves a path to the turn of the globe round 0°. True if it then lies within ±180°. */
function bringWithinWorld(path: Point[]): boolean {
  let [west, east] = [Infinity, -Infinity];
  for (const [lon] of path) {
    if (lon < west) west = lon;
    if (lon > east) east = lon;
  }
  const turns = 360 * Math.round((west + east) / 720);
  for (const point of path) {
    point[0] -= turns;
    if (Math.abs(Math.abs(point[0]) - 180) <= ANTIMERIDIAN_NOISE_DEGREES)
      point[0] = 180 * Math.sign(point[0]);
  }
  return path.every(([lon]) => Math.abs(lon) <= 180);
}

function cutLine(path: Point[]): Position[][] {
  if (bringWithinWorld(path)) return [path];
  return wrapLine(pathOf(path.flat())).map(({ xy }) =>
    Array.from({ length: xy.length / 2 }, (_, i) => xy.slice(i * 2, i * 2 + 2)),
  );
}

function closed(ring: Position[]): Position[] {
  const [first, last] = [ring[0], ring[ring.length - 1]];
  return first[0] === last[0] && first[1] === last[1] ? ring : [...ring, first];
}

function cutPolygon(paths: Point[][]): Position[][][] {
  if (paths.map(bringWithinWorld).every(Boolean)) return [paths];
  const cut = writeParts(dissolve(readFigure({ type: "Polygon", coordinates: paths }).polygons));
  return cut.type === "Polygon" ? [cut.coordinates] : cut.coordinates;
}

class Converter {
  readonly doubts = new Set<string>();

  constructor(
    private readonly transform: PointTransform,
    private readonly offEarth: (position: Position) => GpError,
  ) {}

  convert({ type, coordinates }: Json): Json {
    const { inverse, isGeographic } = this.transform;
    if (isGeographic)
      return { coordinates: mapPositions(coordinates, (at) => this.locate(at, inverse)) };
    const kind = String(type).replace(/^Multi/, "");
    const depth = ["Point", "LineString", "Polygon"].indexOf(kind);
    const parts = kind === type ? [coordinates] : coordinates;
    // Whatever is malformed is left for the reader of GeoJSON to describe.
    if (depth < 1 || !Array.isArray(parts)) return { coordinates: this.points(coordinates) };
    const converted = parts.flatMap((part): unknown[] => {
      const filled =
        depth === 2 && Array.isArray(part)
          ? part.filter((ring, i) => i === 0 || ring?.length !== 0)
          : part;
      if (!hasDepth(filled, depth)) return [this.points(part)];
      return depth === 1
        ? cutLine(this.trace(filled, traceLine, NEAR_RIM_METRES))
        : // Moving all that overhangs a map's rim onto it leaves just the ground that is covered.
          cutPolygon(
            filled.map((ring: Position[]) => this.trace(closed(ring), traceRing, Infinity)),
          );
    });
    return kind === type && converted.length === 1
      ? { coordinates: converted[0] }
      : { type: `Multi${kind}`, coordinates: converted };
  }

  private inverseNear(metres: number): Inverse {
    const { inverse, rim } = this.transform;
    return rim ? (x, y) => rim.inverseNear(x, y, metres) : inverse;
  }

  private locate(position: Position, inverse: Inverse): Point {
    const point = inverse(position[0], position[1]);
    if (!Number.isFinite(point[0] + point[1])) throw this.offEarth(position);
    const doubt = this.transform.datum?.doubtAt(point[0], point[1]);
    if (doubt) this.doubts.add(doubt);
    return point;
  }

  private points(coordinates: unknown): unknown {
    const inverse = this.inverseNear(NEAR_RIM_METRES);
    return mapPositions(coordinates, (position) => {
      const [lon, lat] = this.locate(position, inverse);
      return [Math.abs(lon) > 180 ? lon - 360 * Math.round(lon / 360) : lon, lat];
    });
  }

  private trace(path: Position[], follow: typeof traceLine, metresPastRim: number): Point[] {
    const inverse = this.inverseNear(metresPastRim);
    const stations = path.map((position): Station => {
      const [lon, lat] = this.locate(position, inverse);
      return [position[0], position[1], lon, lat];
    });
    return (this.transform.rim ? traceWithinRim : follow)(stations, inverse);
  }
}

export interface TransformOptions {
  /** The coordinate system's name, for errors. */
  crs?: string;
  /** Told, once for each cause, if positions may be well off. The text does not name the data. */
  onWarning?: (message: string) => void;
}

/**
 * Converts any GeoJSON, or a list of features, to WGS 84. Edges keep the course that they have on
 * the map, to 5 cm; an enclosed pole stays enclosed; and what crosses 180° is cut there. `owner`
 * names the data in an error.
 */
export function transformToLonLat<T>(
  geojson: T,
  transform: PointTransform,
  owner: string,
  { crs = "its coordinate system", onWarning }: TransformOptions = {},
): T {
  const converter = new Converter(
    transform,
    (position) =>
      new GpError(
        "PROJECTION_FAILED",
        `${owner} has the position ${show(position)}, which is not on the Earth in ${crs}. Check its coordinate system.`,
      ),
  );
  const converted = mapGeometries(geojson, (geometry) => converter.convert(geometry));
  for (const doubt of converter.doubts) onWarning?.(doubt);
  return converted;
}

/** `transformToLonLat` for a system that is given by its code or its definition. Warnings name `owner`. */
export async function toLonLat<T>(
  geojson: T,
  crs: Crs,
  owner: string,
  onWarning?: (message: string) => void,
): Promise<T> {
  const projection = await resolveCrs(crs, owner);
  if (projection === LON_LAT) return geojson;
  return transformToLonLat(geojson, projection, owner, {
    crs: crsLabel(crs),
    onWarning: (doubt) => onWarning?.(`${owner}: ${doubt}`),
  });
}
