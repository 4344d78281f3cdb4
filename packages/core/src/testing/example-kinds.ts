/** SeaSketch's ways to choose examples by kind. `All` takes collections as well as single sketches. */
import type { Feature, Geometry, LineString, MultiPolygon, Point, Polygon } from "geojson";
import { genSampleSketch } from "../compat/fixtures.js";
import type {
  FeatureMap,
  LegacyPlan,
  LegacySketch,
  LegacySketchCollection,
  SketchGeometryTypes,
  SketchMap,
} from "../compat/sketch-types.js";
import { toSketchArray } from "../sketch/helpers.js";
import { type ExampleOptions, getExampleFeatures, readExamples } from "./examples.js";

type Finder<E> = (partialName?: string, options?: ExampleOptions) => Promise<E[]>;
type Polygonal = Polygon | MultiPolygon;

function finder<E>(
  folder: "sketches" | "features",
  type: LegacyPlan["type"] | undefined,
  geometries: Geometry["type"][],
): Finder<E> {
  const isOfKind = ({ geometry }: LegacySketch): boolean =>
    geometries.length === 0 || geometries.includes(geometry?.type);
  return async (partialName, options = {}) =>
    (await readExamples<LegacyPlan>(folder, partialName, options)).filter(
      (example) =>
        example.type === (type ?? example.type) &&
        toSketchArray<LegacySketch>(example).every(isOfKind),
    ) as E[];
}

const all = <G extends Geometry>(...types: G["type"][]): Finder<LegacyPlan<G>> =>
  finder("sketches", undefined, types);
const single = <G extends Geometry>(...types: G["type"][]): Finder<LegacySketch<G>> =>
  finder("sketches", "Feature", types);
const collected = <G extends Geometry>(...types: G["type"][]): Finder<LegacySketchCollection<G>> =>
  finder("sketches", "FeatureCollection", types);

export const getExampleMultiPolygonSketchAll = all<MultiPolygon>("MultiPolygon");
export const getExamplePolygonAllSketchAll = all<Polygonal>("Polygon", "MultiPolygon");
export const getExampleLineStringSketchAll = all<LineString>("LineString");
export const getExamplePointSketchAll = all<Point>("Point");

export const getExampleSketches = single<SketchGeometryTypes>();
export const getExamplePolygonSketches = single<Polygon>("Polygon");
export const getExampleMultiPolygonSketches = single<MultiPolygon>("MultiPolygon");
export const getExamplePolygonAllSketches = single<Polygonal>("Polygon", "MultiPolygon");
export const getExampleLineStringSketches = single<LineString>("LineString");
export const getExamplePointSketches = single<Point>("Point");

export const getExampleSketchCollections = collected<SketchGeometryTypes>();
export const getExamplePolygonSketchCollections = collected<Polygon>("Polygon");
export const getExampleLineStringSketchCollections = collected<LineString>("LineString");
export const getExamplePointSketchCollections = collected<Point>("Point");

export const getExampleFeaturesAll = finder<Feature<SketchGeometryTypes>>(
  "features",
  undefined,
  [],
);
export const getExamplePolygonFeatures = finder<Feature<Polygon>>("features", "Feature", [
  "Polygon",
]);

function byName<E extends { properties: { name: string } }>(examples: E[]): Record<string, E> {
  return Object.fromEntries(examples.map((example) => [example.properties.name, example]));
}

export async function getExampleSketchesByName(
  partialName?: string,
  options?: ExampleOptions,
): Promise<SketchMap> {
  return byName(await getExampleSketches(partialName, options));
}

export async function getExampleFeaturesByName(
  partialName?: string,
  options?: ExampleOptions,
): Promise<FeatureMap> {
  return byName(await getExampleFeatures(partialName, options));
}

/** A bow tie, which preprocessors reject. */
export const selfCrossingSketchPolygon = genSampleSketch<Polygon>(
  {
    type: "Polygon",
    coordinates: [
      [
        [0, 0],
        [1, 1],
        [1, 0],
        [0, 1],
        [0, 0],
      ],
    ],
  },
  "Self-crossing",
);
