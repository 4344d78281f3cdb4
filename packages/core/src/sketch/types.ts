import type { Feature, FeatureCollection, Geometry, MultiPolygon, Polygon } from "geojson";
import type { GeoJsonInput } from "../geometry/geojson.js";

/** One answer from a sketch's form. */
export interface UserAttribute {
  exportId: string;
  label: string;
  /** Any JSON; null if unanswered. Older data holds lists as JSON text. */
  value: unknown;
  fieldType: string;
  valueLabel?: string | string[] | null;
  formElementId?: number;
  /** Translations, by language code. */
  alternateLanguages?: Record<
    string,
    { label?: string | null; valueLabel?: string | string[] | null }
  >;
}

/** What SeaSketch says about a sketch or a collection. Form answers appear again as further keys. */
export interface SketchProperties {
  id: string;
  name: string;
  sketchClassId?: string;
  createdAt?: string;
  updatedAt?: string;
  isCollection?: boolean;
  userAttributes?: UserAttribute[] | null;
  childProperties?: SketchProperties[];
  [key: string]: unknown;
}

/** A shape that a planner drew. */
export interface Sketch<G extends Geometry | null = Polygon | MultiPolygon>
  extends Feature<G, SketchProperties> {}

/** Sketches that together make a plan. */
export interface SketchCollection<G extends Geometry | null = Polygon | MultiPolygon>
  extends FeatureCollection<G, SketchProperties> {
  id?: string | number;
  properties: SketchProperties;
}

/** A sketch, a collection, or any plain GeoJSON. */
export type SketchInput =
  Sketch<Geometry | null> | SketchCollection<Geometry | null> | GeoJsonInput;

/** A sketch without its geometry. */
export interface NullSketch extends Omit<Sketch, "geometry"> {
  geometry?: null;
}

export interface NullSketchCollection extends Omit<SketchCollection, "features"> {
  features: NullSketch[];
}
