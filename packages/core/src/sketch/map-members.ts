import type { Feature, FeatureCollection, Geometry } from "geojson";
import { boundingBox } from "../geometry/geojson.js";

type Member = Feature<Geometry | null>;

function withBox<T extends Member | FeatureCollection<Geometry | null>>(geojson: T): T {
  const { bbox: _stale, ...rest } = geojson;
  const bbox = boundingBox(geojson);
  return (bbox ? { ...rest, bbox } : rest) as T;
}

/** A copy of a sketch or a collection with new geometry for each member, and boxes to match. */
export function mapMembers<S extends Member | FeatureCollection<Geometry | null>>(
  sketch: S,
  geometryOf: (member: Member) => Geometry | null,
): S {
  if (sketch.type !== "FeatureCollection")
    return withBox({ ...sketch, geometry: geometryOf(sketch) });
  const features = (sketch.features ?? []).map((member) => mapMembers(member, geometryOf));
  return withBox({ ...sketch, features });
}
