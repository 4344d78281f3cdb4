/** The many ways in which geoblaze takes a geometry. */
import type { GeoJSON, Geometry, Position } from "geojson";
import { isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import { type Box, boxOfCoordinates } from "../geometry/box.js";
import type { Point } from "../geometry/crs/projection.js";
import { type Crs, crsName, resolveCrs } from "../geometry/crs/resolve.js";
import { type Part, pathOf, planarArea, ringOfBox } from "../geometry/shape.js";
import type { GeoRaster, MaybePromise } from "./georaster.js";

type PlainGeometry =
  | GeoJSON<Geometry | null>
  | string
  | readonly number[]
  | readonly Position[]
  | readonly Position[][]
  | readonly Position[][][]
  | { xmin: number; ymin: number; xmax: number; ymax: number }
  | { rings: Position[][] };

/**
 * In the raster's own CRS: a box, rings, GeoJSON or its text. `{ srs, geometry }` is converted from
 * another CRS, with `densify` (default 3) points added to each edge.
 */
export type GeometryInput =
  PlainGeometry | { srs: Crs; geometry: PlainGeometry; densify?: number } | null | undefined;

/** A geometry in the raster's CRS. `box` is set if it is an upright rectangle. */
export interface PlanarShape {
  polygons: Part[];
  points: Point[];
  box?: Box;
}

const MAX_NESTING = 64;
const POINTS_PER_BOX_SIDE = 10;

export function badGeometry(geometry: unknown, wanted: string): GpError {
  return new GpError(
    "INVALID_GEOMETRY",
    `The geometry is ${show(geometry)}. Give ${wanted}, in the raster's coordinate system.`,
  );
}

function depthOf(value: unknown): number {
  let depth = 0;
  for (let inner = value; Array.isArray(inner) && depth < 5; inner = inner[0]) depth++;
  return depth;
}

function toPart(rings: readonly Position[][]): Part {
  return rings.map((ring) => {
    const xy = Array.isArray(ring)
      ? ring.flatMap((position) => [position?.[0], position?.[1]])
      : [Number.NaN];
    if (!xy.every(Number.isFinite)) throw badGeometry(ring, "positions as [x, y]");
    return pathOf(xy[0] === xy.at(-2) && xy[1] === xy.at(-1) ? xy.slice(0, -2) : xy);
  });
}

/** Esri lists all rings together: shells run clockwise, and each is followed by its holes. */
function fromEsri(rings: readonly Position[][]): Part[] {
  const parts: Part[number][][] = [];
  for (const ring of toPart(rings)) {
    if (planarArea(ring.xy) < 0 || parts.length === 0) parts.push([ring]);
    else parts[parts.length - 1].push(ring);
  }
  return parts;
}

function collect(value: unknown, shape: PlanarShape, nesting: number): void {
  const depth = depthOf(value);
  const list = value as never[];
  const record = isRecord(value) ? value : {};
  const inner = record.coordinates ?? record.geometry ?? record.features ?? record.geometries;
  const isBox = depth === 1 && list.length === 4 && list.every(Number.isFinite);
  if (nesting > MAX_NESTING || /LineString/.test(String(record.type)))
    throw badGeometry(value, "a box or a polygon");
  if (isBox) shape.polygons.push([ringOfBox(value as Box)]);
  else if (depth === 1 && list.length <= 3 && Number.isFinite(list[0]) && Number.isFinite(list[1]))
    shape.points.push([list[0], list[1]]);
  else if (depth === 2 || depth === 3) shape.polygons.push(toPart(depth === 2 ? [list] : list));
  else if (depth > 0 && list.every((item) => typeof item === "object"))
    for (const item of list) collect(item, shape, nesting + 1);
  else if ("xmin" in record)
    collect([record.xmin, record.ymin, record.xmax, record.ymax], shape, nesting + 1);
  else if (depthOf(record.rings) === 3)
    shape.polygons.push(...fromEsri(record.rings as Position[][]));
  else if (inner != null) collect(inner, shape, nesting + 1);
  else if (record.type !== "Feature" && record.type !== "FeatureCollection")
    throw badGeometry(value, "a box, rings or GeoJSON");
}

function rectangleOf(polygons: readonly Part[]): Box | undefined {
  if (polygons.length !== 1 || polygons[0].length !== 1) return undefined;
  const [[{ xy, box }]] = polygons;
  const isUpright = (i: number): boolean =>
    (xy[i] === xy[(i + 2) % 8]) !== (xy[i + 1] === xy[(i + 3) % 8]);
  return xy.length === 8 && [0, 2, 4, 6].every(isUpright) ? box : undefined;
}

function readPlain(geometry: unknown): PlanarShape {
  const shape: PlanarShape = { polygons: [], points: [] };
  collect(geometry, shape, 0);
  const polygons = shape.polygons.filter(([shell]) => shell?.xy.length >= 6);
  return { polygons, points: shape.points, box: rectangleOf(polygons) };
}

async function reproject(
  geometry: unknown,
  srs: Crs,
  densify: number,
  raster: GeoRaster,
): Promise<PlanarShape> {
  const [from, to] = [await resolveCrs(srs, "The geometry"), await raster.loadProjection()];
  const convert = (x: number, y: number): Point => {
    const point = to.forward(...from.inverse(x, y));
    if (point.every(Number.isFinite)) return point;
    throw new GpError(
      "PROJECTION_FAILED",
      `The position ${x}, ${y} has no place in the coordinate system of ${raster.name}. Check the srs.`,
    );
  };
  const { polygons, points } = readPlain(geometry);
  const isBox = depthOf(geometry) === 1 && polygons.length === 1;
  const steps = (isBox ? POINTS_PER_BOX_SIDE : Math.round(densify)) + 1;
  const convertRing = ({ xy }: Part[number]): number[] =>
    Array.from({ length: (xy.length / 2) * steps }, (_, i) => {
      const [at, t] = [Math.floor(i / steps) * 2, (i % steps) / steps];
      const next = (at + 2) % xy.length;
      return convert(
        xy[at] + t * (xy[next] - xy[at]),
        xy[at + 1] + t * (xy[next + 1] - xy[at + 1]),
      );
    }).flat();
  if (isBox) return readPlain(boxOfCoordinates(convertRing(polygons[0][0])));
  return {
    polygons: polygons.map((part) => part.map((ring) => pathOf(convertRing(ring)))),
    points: points.map((point) => convert(...point)),
  };
}

function parseText(geometry: unknown): unknown {
  try {
    return typeof geometry === "string" ? JSON.parse(geometry) : geometry;
  } catch {
    throw badGeometry(geometry, "the text of GeoJSON");
  }
}

/** Undefined, for no geometry, means the whole raster. */
export function readGeometry(
  input: GeometryInput,
  raster: GeoRaster,
): MaybePromise<PlanarShape | undefined> {
  const geometry = parseText(input);
  if (geometry == null) return undefined;
  if (!isRecord(geometry) || !("srs" in geometry) || crsName(geometry.srs as Crs) === raster.crs)
    return readPlain(geometry);
  return reproject(
    parseText(geometry.geometry),
    geometry.srs as Crs,
    Number(geometry.densify ?? 3),
    raster,
  );
}
