import type { Feature, Geometry, MultiPolygon, Polygon } from "geojson";
import { isRecord } from "../base/collections.js";
import { readAttribute } from "./attributes.js";
import { membersOf } from "./members.js";
import type {
  NullSketch,
  NullSketchCollection,
  Sketch,
  SketchCollection,
  SketchProperties,
} from "./types.js";

/**
 * True for a Feature whose geometry is a Polygon, or has the other type given.
 *
 * @example
 * if (!isPolygonFeature(drawn)) throw new ValidationError("Draw an area.");
 */
export function isPolygonFeature<T extends "Polygon" | "MultiPolygon" = "Polygon">(
  value: unknown,
  type?: T,
): value is Feature<Extract<Polygon | MultiPolygon, { type: T }>> {
  const wanted = type === "MultiPolygon" ? type : "Polygon";
  return (
    isRecord(value) &&
    value.type === "Feature" &&
    isRecord(value.geometry) &&
    value.geometry.type === wanted
  );
}

/**
 * True for any FeatureCollection, as every function here treats that as a collection of sketches.
 *
 * @example
 * const title = isSketchCollection(sketch) ? "Network" : "Area";
 */
export function isSketchCollection(value: unknown): value is SketchCollection {
  return isRecord(value) && value.type === "FeatureCollection";
}

/**
 * A collection's members, or a lone sketch in a list of its own. A collection inside a collection
 * gives its own members.
 *
 * @example
 * const names = toSketchArray(sketch).map(({ properties }) => properties.name);
 */
export function toSketchArray<S extends { type: "Feature" }>(
  sketch: S | { type: "FeatureCollection"; features: S[] | null },
): S[] {
  if (sketch.type !== "FeatureCollection") return [sketch];
  return (membersOf(sketch.features ?? []) ?? []).map(({ feature }) => feature as S);
}

/**
 * A copy without geometry, which is small enough to send with results. With `useNull`, each
 * geometry is null, as GeoJSON requires, and not left out.
 *
 * @example
 * return { metrics, sketch: toNullSketch(sketch) };
 */
export function toNullSketch(
  sketch: Sketch<Geometry | null> | NullSketch,
  useNull?: boolean,
): NullSketch;
export function toNullSketch(
  sketch: SketchCollection<Geometry | null> | NullSketchCollection,
  useNull?: boolean,
): NullSketchCollection;
export function toNullSketch(
  sketch: AnySketch,
  useNull?: boolean,
): NullSketch | NullSketchCollection;
export function toNullSketch(
  sketch: AnySketch,
  useNull = false,
): NullSketch | NullSketchCollection {
  if (sketch.type === "FeatureCollection") {
    return {
      ...sketch,
      features: (sketch.features ?? []).map((member) => toNullSketch(member, useNull)),
    };
  }
  const { geometry: _geometry, ...rest } = sketch;
  return useNull ? { ...rest, geometry: null } : rest;
}

type AnySketch =
  Sketch<Geometry | null> | SketchCollection<Geometry | null> | NullSketch | NullSketchCollection;

/**
 * A form answer by its export id, from a sketch or from its properties. An answer that is null or
 * absent gives `defaultValue`.
 *
 * @example
 * const level = getUserAttribute(sketch, "designation", "Fully Protected Area");
 */
export function getUserAttribute<T = unknown>(
  from: AnySketch | SketchProperties,
  exportId: string,
): T | undefined;
export function getUserAttribute<T>(
  from: AnySketch | SketchProperties,
  exportId: string,
  defaultValue: T,
): T;
export function getUserAttribute(
  from: AnySketch | SketchProperties,
  exportId: string,
  defaultValue?: unknown,
): unknown {
  const isSketch =
    (from.type === "Feature" || from.type === "FeatureCollection") && "properties" in from;
  const properties = isSketch ? from.properties : from;
  return (isRecord(properties) ? readAttribute(properties, exportId) : undefined) ?? defaultValue;
}
