/** Sketches for tests and examples. An id that is not given follows from the content, so it repeats. */
import type { Feature, FeatureCollection, Geometry } from "geojson";
import { hashJson } from "../base/hash.js";
import { boundingBox, type GeoJsonInput } from "../geometry/geojson.js";
import { toSketchArray } from "./helpers.js";
import type { Sketch, SketchCollection, SketchProperties } from "./types.js";

const CREATED = "2020-01-01T00:00:00.000Z";

interface Identity {
  name?: string;
  id?: string;
}

function describe(
  content: unknown,
  { name = "Sketch", id }: Identity,
  isCollection: boolean,
): SketchProperties {
  return {
    id: id ?? hashJson([name, content]),
    name,
    sketchClassId: isCollection ? "2" : "1",
    isCollection,
    userAttributes: [],
    createdAt: CREATED,
    updatedAt: CREATED,
  };
}

function withBox<T extends GeoJsonInput>(geojson: T): T {
  const bbox = boundingBox(geojson);
  return bbox ? { ...geojson, bbox } : geojson;
}

/**
 * A feature as a sketch. Its own properties are kept.
 *
 * @example
 * const sketch = featureToSketch(feature, "North reef");
 */
export function featureToSketch<G extends Geometry>(
  feature: Feature<G>,
  name = "Sketch",
): Sketch<G> {
  const id = feature.properties?.id ?? feature.id;
  const defaults = describe(
    feature.geometry,
    { name, id: id === undefined ? id : String(id) },
    false,
  );
  return withBox({
    ...feature,
    properties: { ...defaults, ...feature.properties, id: defaults.id, name },
  });
}

/**
 * A sketch with a geometry.
 *
 * @example
 * const sketch = genSampleSketch(polygon, "North reef");
 */
export function genSampleSketch<G extends Geometry>(geometry: G, name = "Sketch"): Sketch<G> {
  return featureToSketch({ type: "Feature", properties: {}, geometry }, name);
}

/**
 * A collection of sketches.
 *
 * @example
 * const network = genSketchCollection([north, south], { name: "Network" });
 */
export function genSketchCollection<G extends Geometry>(
  sketches: readonly Sketch<G>[],
  options: Identity = {},
): SketchCollection<G> {
  const properties = describe(sketches, { ...options, name: options.name ?? "Collection" }, true);
  return withBox({ type: "FeatureCollection", properties, features: [...sketches] });
}

/**
 * Features as a collection of sketches, named `{name}-1`, `{name}-2` and so on.
 *
 * @example
 * const network = featureToSketchCollection(genRandomPolygons({ bounds, numPolygons: 10 }), "Network");
 */
export function featureToSketchCollection<G extends Geometry>(
  collection: FeatureCollection<G>,
  name = "Collection",
): SketchCollection<G> {
  return genSketchCollection(
    toSketchArray(collection).map((feature, i) => featureToSketch(feature, `${name}-${i + 1}`)),
    { name },
  );
}

/**
 * A plain feature with an id and a name, as preprocessors take. The default is a 1° square.
 *
 * @example
 * const drawn = genFeature({ feature, name: "Over land" });
 */
export function genFeature<G extends Geometry>(
  options: Identity & { feature?: Feature<G> } = {},
): Feature<G> {
  const square = {
    type: "Polygon",
    coordinates: [
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
        [0, 0],
      ],
    ],
  } as G;
  const { feature = { type: "Feature", properties: {}, geometry: square }, name = "Feature" } =
    options;
  const id = options.id ?? hashJson([name, feature.geometry]);
  return withBox({ ...feature, id, properties: { ...feature.properties, id, name } });
}

/**
 * A plain collection with a name.
 *
 * @example
 * const drawn = genFeatureCollection([a, b], { name: "Both" });
 */
export function genFeatureCollection<G extends Geometry>(
  features: readonly Feature<G>[],
  options: Identity = {},
): FeatureCollection<G> & { properties: { id: string; name: string } } {
  const { name = "Collection", id = hashJson([name, features]) } = options;
  return withBox({ type: "FeatureCollection", properties: { id, name }, features: [...features] });
}
