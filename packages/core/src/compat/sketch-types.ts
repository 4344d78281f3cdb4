/**
 * SeaSketch's sketch types, which promise more than gp's of the same names: every standard property
 * is present, and a form's answers are untyped. `gp migrate` imports each under its plain name.
 */
import type {
  BBox,
  Feature,
  FeatureCollection,
  LineString,
  MultiPolygon,
  Point,
  Polygon,
} from "geojson";
import type { Metric } from "../metrics/metric.js";
import type { Untyped } from "./types.js";

export type SketchGeometryTypes = Polygon | MultiPolygon | LineString | Point;

type ValueLabel = string | string[] | null;

export type LegacyUserAttribute = Record<string, unknown> & {
  exportId: string;
  label: string;
  fieldType: string;
  value: Untyped;
  valueLabel?: ValueLabel;
  alternateLanguages?: Record<string, { label: string; valueLabel: ValueLabel }>;
};

export type LegacySketchProperties = Record<string, Untyped> & {
  id: string;
  name: string;
  sketchClassId: string;
  createdAt: string;
  updatedAt: string;
  isCollection: boolean;
  userAttributes: LegacyUserAttribute[];
  childProperties?: LegacySketchProperties[];
};

export interface LegacySketch<G = SketchGeometryTypes>
  extends Omit<Feature, "geometry" | "properties"> {
  geometry: G;
  properties: LegacySketchProperties;
}

export interface LegacySketchCollection<G = SketchGeometryTypes>
  extends Omit<FeatureCollection, "features"> {
  bbox: BBox;
  features: LegacySketch<G>[];
  properties: LegacySketchProperties;
}

export interface LegacyNullSketch extends Omit<LegacySketch, "geometry"> {
  geometry?: null;
}

export interface LegacyNullSketchCollection extends Omit<FeatureCollection, "features"> {
  features: LegacyNullSketch[];
  properties: LegacySketchProperties;
}

export type LegacyPlan<G = SketchGeometryTypes> = LegacySketch<G> | LegacySketchCollection<G>;
export type LegacyNullPlan = LegacyNullSketch | LegacyNullSketchCollection;

export interface LegacyReportResult {
  metrics: Metric[];
  sketch?: LegacyNullPlan;
}

/** `ReportResult` before version 7. */
export interface ReportResultWithSketch extends LegacyReportResult {
  sketch: LegacyNullPlan;
}

export type SketchMap = Record<string, LegacyPlan>;
export type FeatureMap = Record<string, Feature>;
