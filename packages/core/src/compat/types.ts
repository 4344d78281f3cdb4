import type { Feature, GeoJsonProperties, Geometry, MultiPolygon, Polygon } from "geojson";
import type { Geography, MetricGroup, Objective, ObjectiveAnswer } from "../config/schemas.js";
import type { JSONValue } from "../metrics/report.js";

// biome-ignore lint/suspicious/noExplicitAny: SeaSketch projects rely on these values being untyped
export type Untyped = any;

export type Polygonal = Polygon | MultiPolygon;

export type Nullable<T> = T | null;
export type ISO8601DateTime = string;
export type ISO8601Duration = string;
export type Properties = GeoJsonProperties;
export type GeometryTypes = Geometry["type"];

export interface GeogProp {
  geographyId?: string;
}

export type Geographies = Geography[];
export type MetricGroups = MetricGroup[];
export type Objectives = Objective[];
export type ObjectiveId = string;
export type ClassificationId = string;
export type ObjectiveAnswerMap = Record<ClassificationId, ObjectiveAnswer>;

export interface Report {
  reportId: string;
  metrics: Record<string, MetricGroup>;
}

export interface FunctionExtraParams {
  geographies?: string[];
  eezs?: string[];
}

export type GeoprocessingRequestParams = Record<string, JSONValue>;
export type ExecutionMode = "sync" | "async";

export interface PreprocessingHandlerOptions {
  title: string;
  description: string;
  /** Seconds. */
  timeout: number;
  /** Megabytes. */
  memory?: number;
  requiresProperties?: string[];
}

export interface GeoprocessingHandlerOptions extends PreprocessingHandlerOptions {
  executionMode: ExecutionMode;
  workers?: string[];
}

export type OsmLandFeature = Feature<Polygon, { gid: number }>;
export type EezLandUnion = Feature<Polygon, { gid: number; UNION: string }>;
