import type { Feature, FeatureCollection, Geometry, Polygon, Position } from "geojson";
import { GpError } from "../base/errors.js";
import type { Projection } from "../geometry/crs/projection.js";
import { builtInProjection } from "../geometry/crs/resolve.js";
import { collectGeometry, readFigure } from "../geometry/geojson.js";
import type { Path } from "../geometry/shape.js";
import { writeZone, zoneOfFigure } from "../geometry/zone.js";
import { worldOf } from "../raster/coverage/footprint.js";
import { placePolygons, placeZone } from "../raster/coverage/place.js";
import { checkRaster, type RasterInput } from "../raster/georaster.js";
import { cellToCrs } from "../raster/grid.js";
import type { Raster } from "../raster/raster.js";
import { toSketchArray } from "../sketch/helpers.js";
import { mapMembers } from "../sketch/map-members.js";
import type { LegacyPlan, LegacySketch, LegacySketchCollection } from "./sketch-types.js";
import type { Polygonal } from "./types.js";

type Features = Feature<Geometry | null> | FeatureCollection<Geometry | null>;

/** A stand-in for nothing: three rings of one position. gp measures it as zero. */
export function zeroPolygon(): Polygon {
  return { type: "Polygon", coordinates: [[[0, 0]], [[0, 0]], [[0, 0]]] };
}

export function zeroSketch<G extends Polygonal>(sketch: LegacySketch): LegacySketch<G> {
  return zeroSketchArray([sketch])[0] as LegacySketch<G>;
}

export function zeroSketchArray<G extends Polygonal>(
  sketches: LegacySketch<G>[],
): LegacySketch<G>[];
export function zeroSketchArray<S extends Feature<Geometry | null>>(sketches: readonly S[]): S[];
export function zeroSketchArray(sketches: readonly Feature<Geometry | null>[]): Feature[] {
  return sketches.map((sketch) => ({
    ...sketch,
    geometry: zeroPolygon(),
    ...(sketch.bbox && { bbox: [0, 0, 0, 0] }),
  }));
}

export function zeroSketchCollection<G extends Polygonal>(
  collection: LegacySketchCollection<G>,
): LegacySketchCollection<G> {
  return { ...collection, features: zeroSketchArray(collection.features) };
}

export function withZeroPolygons<S extends Features>(sketch: S): S {
  if (sketch.type !== "Feature")
    return { ...sketch, features: sketch.features.map(withZeroPolygons) };
  return sketch.geometry ? sketch : { ...sketch, geometry: zeroPolygon(), bbox: [0, 0, 0, 0] };
}

/** Cuts each member at ±180°. gp's own functions need no such call. */
export function splitSketchAntimeridian<S extends Features>(sketch: S): S;
export function splitSketchAntimeridian<G = Polygonal>(
  sketch: LegacyPlan<G>,
): LegacyPlan<Polygonal>;
export function splitSketchAntimeridian(sketch: Features): Features {
  return mapMembers(sketch, (member) => writeZone(zoneOfFigure(readFigure(member))));
}

export function splitFeatureAntimeridian<G extends Geometry = Polygonal>(
  features: Feature<G> | FeatureCollection<G>,
): Feature<Polygonal> | FeatureCollection<Polygonal> {
  return splitSketchAntimeridian(features as Feature<Polygonal>);
}

function projectGeometry(
  member: Feature<Geometry | null>,
  raster: Raster,
  projection: Projection,
): Geometry | null {
  const zone = zoneOfFigure(readFigure(member));
  const world = worldOf(raster, projection);
  const positionsOf = ({ xy }: Path): Position[] =>
    Array.from({ length: xy.length / 2 }, (_, i) =>
      cellToCrs(raster.transform, xy[i * 2], xy[i * 2 + 1]),
    );
  const polygons = placePolygons(zone.regions.flat(), raster, projection, world).map((part) =>
    part.map(positionsOf).map((ring) => [...ring, ring[0]]),
  );
  const lines = placeZone({ ...zone, regions: [] }, raster, projection, world).lines.map(
    positionsOf,
  );
  return collectGeometry(
    polygons,
    lines.filter((line) => line.length > 1),
    lines.filter((line) => line.length === 1).flat(),
  );
}

/**
 * A copy in a raster's own CRS, for geoblaze. Edges gain the points that they need to follow
 * their course. gp's own functions take longitude and latitude, and need no such call.
 */
export function toRasterProjection<S extends Features | undefined>(
  input: RasterInput,
  sketch?: S,
): S {
  if (!sketch) return sketch as S;
  const raster = checkRaster(input);
  const projection = raster.knownProjection ?? builtInProjection(raster.crs);
  if (!projection) {
    throw new GpError(
      "UNKNOWN_CRS",
      `The coordinate system of ${raster.name} is not loaded. Open the raster with loadCog.`,
    );
  }
  const project = (member: Feature<Geometry | null>): Feature<Geometry | null> => {
    const { bbox: _degrees, ...rest } = member;
    return { ...rest, geometry: projectGeometry(member, raster, projection) };
  };
  if (sketch.type === "Feature") return project(sketch) as S;
  const { bbox: _degrees, ...rest } = sketch;
  return {
    ...rest,
    features: toSketchArray<Feature<Geometry | null>>(sketch).map(project),
  } as unknown as S;
}
