/** Loading data by URL. `openRaster` and `openVector` do the same, and can be kept for reuse. */
import type { BBox, Feature, FeatureCollection, Geometry, MultiPolygon, Polygon } from "geojson";
import { featuresOfDatasource, isSubdivided } from "../analysis/project-data.js";
import { groupRecords } from "../base/collections.js";
import type { Datasource, VectorDatasource } from "../config/schemas.js";
import { GeoRaster } from "../geoblaze/georaster.js";
import { splitQueryBox } from "../geometry/box.js";
import { readFigure } from "../geometry/geojson.js";
import { union } from "../geometry/polygons.js";
import { boxesOfFigure, queryBoxes } from "../geometry/shape.js";
import type { FileInput } from "../io/input.js";
import { type OpenRasterOptions, openRaster } from "../raster/tiff/geotiff.js";
import type { SketchInput } from "../sketch/types.js";
import { type PropertyFilters, propertyText } from "../vector/filter.js";
import { openVector } from "../vector/open.js";
import type { VectorSource } from "../vector/source.js";
import { getExternalVectorDatasourceById } from "./datasources.js";

type Polygonal = Feature<Polygon | MultiPolygon>;

/** Version 7 names the geometry as a type argument, and earlier versions the feature. */
type FeatureOf<T> = [T] extends [Geometry] ? Feature<T> : T;

export type VectorFeature = Polygonal & { bbox: BBox };
export type VectorPropertyFilter = { property: string; values: (string | number)[] };

/** A raster that gp's functions and the real geoblaze's both take. */
export async function loadCog(url: FileInput, options?: OpenRasterOptions): Promise<GeoRaster> {
  return new GeoRaster(await openRaster(url, options));
}

/** `loadCog`. Only the cells that a call needs are read, so the window's options have no effect. */
export function loadCogWindow(url: FileInput, _window?: object): Promise<GeoRaster> {
  return loadCog(url);
}

/** The features of a FlatGeobuf file, or those whose boxes meet `bbox`. */
export async function loadFgb<F extends Feature<Geometry> = Feature>(
  url: FileInput,
  bbox?: readonly number[],
): Promise<F[]> {
  return (await (await openVector(url)).features({ bbox })) as F[];
}

/** One feature for each value of the property, or one for all. It has the first piece's properties. */
function uniteBy(features: readonly Feature[], property: string | undefined): Polygonal[] {
  const groups = groupRecords(
    features,
    ({ properties }) => property && propertyText(properties, property),
  );
  return Object.values(groups).flatMap((pieces) => {
    const geometry = union(pieces);
    return geometry
      ? { type: "Feature" as const, properties: { ...pieces[0].properties }, geometry }
      : [];
  });
}

export interface GetFeaturesOptions {
  bbox?: readonly number[];
  /** Takes the features near each of its members, in place of `bbox`. */
  sketch?: SketchInput;
  propertyFilter?: PropertyFilters;
  /** Joins the pieces of subdivided data that share this property's value. */
  unionProperty?: string;
}

/** A datasource's features. Its own filters apply as well as the options'. */
export async function getFeatures<T extends Feature | Geometry = Feature>(
  datasource: VectorDatasource,
  url: FileInput,
  options: GetFeaturesOptions = {},
): Promise<FeatureOf<T>[]> {
  const { bbox, sketch, propertyFilter, unionProperty } = options;
  const format = isSubdivided(datasource) ? "subdivided" : undefined;
  const boxes = sketch
    ? queryBoxes(boxesOfFigure(readFigure(sketch)))
    : bbox && splitQueryBox(bbox);
  const features = await featuresOfDatasource(
    await openVector(url, { format }),
    datasource,
    boxes,
    { propertyFilter },
  );
  return (format && unionProperty ? uniteBy(features, unionProperty) : features) as FeatureOf<T>[];
}

/** The name of `getFeatures` in version 7. */
export const getDatasourceFeatures: <G extends Geometry = Geometry>(
  datasource: VectorDatasource,
  url: FileInput,
  options?: GetFeaturesOptions,
) => Promise<Feature<G>[]> = getFeatures as never;

const ANY_FILE: VectorDatasource = { datasourceId: "features", geo_type: "vector" };

/** The features near each member of a sketch. Each comes once, so `uniqueIdProperty` has no effect. */
export function getFeaturesForSketchBBoxes<T extends Feature | Geometry = Feature>(
  sketch: SketchInput,
  url: FileInput,
  _options?: { uniqueIdProperty?: string },
): Promise<FeatureOf<T>[]> {
  return getFeatures<T>(ANY_FILE, url, { sketch });
}

/** The same for some boxes. */
export async function getFeaturesForBBoxes<G extends Geometry = Geometry>(
  boxes: readonly BBox[],
  url: FileInput,
  _options?: { uniqueIdProperty?: string },
): Promise<Feature<G>[]> {
  const source = await openVector(url);
  const found = await featuresOfDatasource(source, ANY_FILE, boxes.flatMap(splitQueryBox), {});
  return found as Feature<G>[];
}

/** A subdivided datasource, by the URL of its folder. */
export class VectorDataSource<F extends Polygonal = Polygonal> {
  #source: VectorSource | undefined;

  /** The options were sizes of caches, and have no effect. */
  constructor(
    readonly url: string,
    _options?: object,
  ) {}

  /** The pieces whose boxes meet `bbox`. */
  async fetch(bbox: readonly number[]): Promise<F[]> {
    this.#source ??= await openVector(this.url, { format: "subdivided" });
    return (await this.#source.features({ bbox })) as F[];
  }

  /** Those pieces joined: one feature for each value of `unionProperty`, or one for all. */
  async fetchUnion(
    bbox: readonly number[],
    unionProperty?: string,
  ): Promise<FeatureCollection<Polygon | MultiPolygon>> {
    return { type: "FeatureCollection", features: uniteBy(await this.fetch(bbox), unionProperty) };
  }
}

/** SeaSketch's global land, as versions 1 and 2 find it among a project's datasources. */
export function getLandVectorDatasource(datasources: readonly Datasource[]): VectorDataSource {
  return new VectorDataSource(
    getExternalVectorDatasourceById("global-clipping-osm-land", datasources).url,
  );
}

/** The same for its union of land and exclusive economic zones. */
export function getEezVectorDatasource(datasources: readonly Datasource[]): VectorDataSource {
  return new VectorDataSource(
    getExternalVectorDatasourceById("global-clipping-eez-land-union", datasources).url,
  );
}
