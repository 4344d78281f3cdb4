/** Seeded random sketches. */
import {
  area,
  boundingBox,
  GpError,
  type Polygon,
  type Project,
  type Sketch,
  type SketchCollection,
} from "@gp/core";
import { genRandomPolygons } from "@gp/core/testing";

export interface SketchRecipe {
  name: string;
  /** `[west, south, east, north]`. Default: around the geography. */
  bbox?: number[];
  geography?: string;
  /** More than one makes a collection. */
  count: number;
  /** Kilometres from a centre to the furthest vertex. Default: a tenth of the box. */
  radius?: number;
  vertices?: number;
  seed: number;
}

const KM_PER_DEGREE = 111.2;
const TRIES_PER_SKETCH = 100;
const MAX_HALVINGS = 8;

async function boxOf(project: Project, geographyId: string | undefined): Promise<number[]> {
  const ring = [
    [-180, -85],
    [180, -85],
    [180, 85],
    [-180, 85],
    [-180, -85],
  ];
  const world = {
    type: "Feature",
    properties: {},
    geometry: { type: "Polygon", coordinates: [ring] } as Polygon,
  } as const;
  return boundingBox(await project.clipToGeography(world, geographyId)) ?? [];
}

/** Sketches that do not fit in a narrow geography are drawn again, smaller. */
async function drawPolygons(project: Project, recipe: SketchRecipe): Promise<Polygon[]> {
  const { geography, count, vertices, seed } = recipe;
  const bounds = recipe.bbox ?? (await boxOf(project, geography));
  const [west, south, east, north] = bounds;
  const reach = recipe.radius
    ? recipe.radius / KM_PER_DEGREE
    : Math.min(east - west + (east < west ? 360 : 0), north - south) / 10;
  const isAnywhere = recipe.bbox && geography === undefined;
  const polygons: Polygon[] = [];
  for (let halvings = 0; halvings <= (recipe.radius ? 0 : MAX_HALVINGS); halvings++) {
    const numPolygons = isAnywhere ? count : count * TRIES_PER_SKETCH;
    const options = {
      bounds,
      numPolygons,
      max_radial_length: reach / 2 ** halvings,
      num_vertices: vertices,
      seed: seed + halvings * 7919,
    };
    for (const drawn of genRandomPolygons(options).features) {
      const coordinates = drawn.geometry.coordinates.map((ring) =>
        ring.map((point) => point.map((value) => Number(value.toFixed(7)))),
      );
      const feature = { ...drawn, geometry: { ...drawn.geometry, coordinates } };
      if (
        isAnywhere ||
        area(await project.clipToGeography(feature, geography)) >= area(feature) * (1 - 1e-7)
      )
        polygons.push(feature.geometry);
      if (polygons.length === count) return polygons;
    }
  }
  throw new GpError(
    "INVALID_ARGUMENT",
    `Only ${polygons.length} of ${count} sketches fit in the geography. Give a smaller --radius, or a --bbox around part of it.`,
  );
}

export async function drawSketch(
  project: Project,
  recipe: SketchRecipe,
): Promise<Sketch | SketchCollection> {
  const { name, count } = recipe;
  const { attribute, defaultLevel } = project.protection;
  const userAttributes = [
    { exportId: attribute, label: "Protection level", fieldType: "ComboBox", value: defaultLevel },
  ];
  const features = (await drawPolygons(project, recipe)).map((geometry, i): Sketch => {
    const own = count === 1 ? name : `${name}-${i + 1}`;
    return {
      type: "Feature",
      properties: { id: own, name: own, isCollection: false, userAttributes },
      geometry,
    };
  });
  return count === 1
    ? features[0]
    : { type: "FeatureCollection", properties: { id: name, name, isCollection: true }, features };
}
