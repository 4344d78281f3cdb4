import type { Feature, Geometry } from "geojson";
import {
  type ClipLoader,
  type ClipOptions,
  type Clipped,
  clipToPolygonFeatures,
  type FeatureClipOperation,
} from "../preprocess/clip.js";
import { enforcingSizes, readDrawn, type ValidateOptions } from "../preprocess/drawn.js";
import {
  clipToPolygonDatasources,
  type DatasourceClipOperation,
  datasourceLoader,
} from "../project/preprocessors.js";
import type { Project } from "../project/project.js";

/** Throws a ValidationError, or returns true. Here alone, sizes are in km²: 0 to 10,000,000 by default. */
export function ensureValidPolygon(
  feature: Feature<Geometry | null>,
  options: ValidateOptions = {},
): boolean {
  const { minSize = 0, maxSize = 1e7 } = options;
  readDrawn(
    feature,
    enforcingSizes({ ...options, minSize: minSize * 1e6, maxSize: maxSize * 1e6 }),
  );
  return true;
}

/** A function that loads the operations' features for a shape, for `clipToPolygonFeatures`. */
export function genClipLoader(
  project: Project,
  operations: readonly DatasourceClipOperation[],
): ClipLoader {
  return datasourceLoader(project, operations);
}

export function genPreprocessor(
  loader: ClipLoader,
  options: ClipOptions = {},
): <F extends Feature<Geometry | null>>(feature: F) => Promise<Clipped<F>> {
  return (feature) => clipToPolygonFeatures(feature, loader, options);
}

export function genClipToPolygonFeatures(
  operations: FeatureClipOperation[],
  options: ClipOptions = {},
): (feature: Feature) => Promise<Feature> {
  return (feature) => clipToPolygonFeatures(feature, operations, options);
}

export function genClipToPolygonDatasources(
  project: Project,
  operations: DatasourceClipOperation[],
  options: ClipOptions = {},
): (feature: Feature) => Promise<Feature> {
  return (feature) => clipToPolygonDatasources(project, feature, operations, options);
}

export type ClipOperations = FeatureClipOperation["operation"];

/** For your own code to throw when a shape is too complex. */
export class ComplexityError extends Error {}
