/** Reading sketches and their members. */
import type { Feature, FeatureCollection } from "geojson";
import { GpError, messageOf, show } from "../base/errors.js";
import { boundingBox } from "../geometry/geojson.js";
import * as own from "../sketch/helpers.js";
import type {
  NullSketch,
  NullSketchCollection,
  Sketch,
  SketchCollection,
  SketchProperties,
} from "../sketch/types.js";
import type {
  LegacyNullPlan,
  LegacyNullSketch,
  LegacyNullSketchCollection,
  LegacyPlan,
  LegacySketch,
  LegacySketchCollection,
  LegacySketchProperties,
  SketchGeometryTypes,
} from "./sketch-types.js";
import type { Polygonal } from "./types.js";

type AnyPlan = LegacyPlan | LegacyNullPlan;

// These are gp's own functions, which also take and give SeaSketch's types.

export const toSketchArray = own.toSketchArray as typeof own.toSketchArray &
  (<G>(sketch: LegacyPlan<G>) => LegacySketch<G>[]);

export const toNullSketch = own.toNullSketch as ((
  sketch: LegacyPlan,
  useNull?: boolean,
) => LegacyNullPlan) &
  typeof own.toNullSketch;

export const getSketchFeatures = own.toSketchArray as typeof own.toSketchArray &
  ((sketch: AnyPlan) => LegacySketch[] | LegacyNullSketch[]);

export const isSketchCollection = own.isSketchCollection as ((
  value: AnyPlan,
) => value is LegacySketchCollection) &
  typeof own.isSketchCollection;

export function toNullSketchArray(sketch: AnyPlan): LegacyNullSketch[];
export function toNullSketchArray(
  sketch: Sketch | SketchCollection | NullSketch | NullSketchCollection,
): NullSketch[];
export function toNullSketchArray(sketch: object): NullSketch[] {
  return own.toSketchArray<NullSketch>(own.toNullSketch(sketch as Sketch | SketchCollection));
}

export function toFeatureArray(input: Feature | FeatureCollection): Feature[] {
  return own.toSketchArray<Feature>(input);
}

export function toFeaturePolygonArray(
  input: Feature<Polygonal> | FeatureCollection<Polygonal>,
): Feature<Polygonal>[] {
  return own.toSketchArray<Feature<Polygonal>>(input);
}

export function toSketchPropertiesArray(
  sketches: readonly (LegacySketch | LegacyNullSketch)[],
): LegacySketchProperties[] {
  return sketches.map(({ properties }) => properties);
}

export function toChildProperties(collection: LegacySketchCollection): LegacySketchProperties[] {
  return toSketchPropertiesArray(collection.features);
}

export function sketchToId(
  sketch: LegacySketch | LegacyNullSketch | readonly (LegacySketch | LegacyNullSketch)[],
): string | string[] {
  return "properties" in sketch
    ? sketch.properties.id
    : sketch.map(({ properties }) => properties.id);
}

export function getSketchCollectionChildIds(
  collection: LegacySketchCollection | LegacyNullSketchCollection,
): string[] {
  return collection.features.map(({ properties }) => properties.id);
}

/** The id and name of a sketch, or of a collection and then its members. */
export function toShortSketches(sketch: AnyPlan): { id: string; name: string }[] {
  const all = sketch.type === "Feature" ? [sketch] : [sketch, ...sketch.features];
  return all.map(({ properties: { id, name } }) => ({ id, name }));
}

/** A form answer that may be stored as JSON text. */
export function getJsonUserAttribute<T>(
  from: LegacySketch | LegacyNullSketch | SketchProperties,
  exportId: string,
  defaultValue: T,
): T {
  const value = own.getUserAttribute(from, exportId, defaultValue);
  try {
    return typeof value === "string" ? JSON.parse(value) : value;
  } catch (cause) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `The attribute ${show(exportId)} is not JSON (${messageOf(cause)}). Use getUserAttribute.`,
      { cause },
    );
  }
}

export function isTruthyAttributeValue(value: unknown): boolean {
  return value === true || value === "Yes" || value === "yes";
}

/** The collection with another's members added, if it passes the test. */
export function includeVirtualSketch<G extends SketchGeometryTypes>(
  collection: LegacySketchCollection<G>,
  added: LegacySketchCollection<G>,
  test: (collection: LegacySketchCollection) => boolean,
): LegacySketchCollection<G> {
  if (!test(collection)) return collection;
  const merged = { ...collection, features: [...collection.features, ...added.features] };
  return { ...merged, bbox: boundingBox(merged) ?? collection.bbox };
}
