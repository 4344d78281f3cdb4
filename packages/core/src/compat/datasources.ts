import type { BBox } from "geojson";
import { isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import type {
  BasicConfig,
  Datasource,
  RasterDatasource,
  VectorDatasource,
} from "../config/schemas.js";
import { findById } from "./lists.js";
import type { Untyped } from "./types.js";

export type GeoTypes = Datasource["geo_type"];
export type SupportedFormats = "fgb" | "json" | "tif" | "subdivided";

// SeaSketch's files have fields that gp's may leave out, so its types require them.

export type BaseDatasource = {
  datasourceId: string;
  geo_type: GeoTypes;
  formats: SupportedFormats[];
  precalc: boolean;
  metadata?: { description?: string } & Record<
    "name" | "version" | "publisher" | "publishDate" | "publishLink",
    string
  >;
};

type Imported = { src: string; created: string; lastUpdated: string };

/** Projects read these once they know a datasource's kind, in ways that gp's guards do not follow. */
type OfSomeKinds = Partial<Record<keyof Imported | "url" | "propertyFilter", Untyped>>;

export type LegacyVectorDatasource = VectorDatasource &
  BaseDatasource &
  OfSomeKinds & { classKeys: string[] };
export type LegacyRasterDatasource = RasterDatasource &
  BaseDatasource &
  OfSomeKinds & {
    measurementType: "quantitative" | "categorical";
    band: number;
    noDataValue?: number;
  };
export type LegacyDatasource = LegacyVectorDatasource | LegacyRasterDatasource;
export type InternalVectorDatasource = LegacyVectorDatasource &
  Imported & { propertiesToKeep: string[]; explodeMulti: boolean };
export type InternalRasterDatasource = LegacyRasterDatasource & Imported;
export type ExternalVectorDatasource = LegacyVectorDatasource & { url: string };
export type ExternalRasterDatasource = LegacyRasterDatasource & { url: string };

/** `project/basic.json`, which SeaSketch calls `Project`. */
export type LegacyBasicConfig = BasicConfig & {
  bbox: BBox;
  languages: string[];
  planningAreaType: "eez" | "other";
  planningAreaId: string;
  planningAreaName: string;
  externalLinks: Record<string, string>;
};

export function isVectorDatasource(value: unknown): value is VectorDatasource {
  return isRecord(value) && value.geo_type === "vector";
}

export function isRasterDatasource(value: unknown): value is RasterDatasource {
  return isRecord(value) && value.geo_type === "raster";
}

/** True if the project holds the data itself, and does not name a `url`. */
export function isInternalDatasource(value: unknown): boolean {
  return isRecord(value) && !value.url;
}

export function isExternalDatasource(value: unknown): boolean {
  return isRecord(value) && Boolean(value.url);
}

export function isInternalVectorDatasource(value: unknown): value is VectorDatasource {
  return isVectorDatasource(value) && isInternalDatasource(value);
}

export function isInternalRasterDatasource(value: unknown): value is RasterDatasource {
  return isRasterDatasource(value) && isInternalDatasource(value);
}

export function isExternalVectorDatasource(value: unknown): value is VectorDatasource {
  return isVectorDatasource(value) && isExternalDatasource(value);
}

export function isExternalRasterDatasource(value: unknown): value is RasterDatasource {
  return isRasterDatasource(value) && isExternalDatasource(value);
}

/** Finds a datasource in a list. It throws if there is none, or if it is of another kind. */
type LookUp<D> = (datasourceId: string, datasources: readonly Datasource[]) => D;

const lookUp =
  <D>(kind: string, isOfKind: (value: unknown) => boolean): LookUp<D> =>
  (datasourceId, datasources) => {
    const found = findById(datasources, "datasourceId", datasourceId);
    if (isOfKind(found)) return found as D;
    const place = found.url ? "external" : "internal";
    throw new GpError(
      "INVALID_CONFIG",
      `The datasource ${show(datasourceId)} is ${place}, and a ${found.geo_type}. Look it up as that, or name ${kind}.`,
    );
  };

export const getDatasourceById = lookUp<LegacyDatasource>("another", Boolean);
export const getVectorDatasourceById = lookUp<LegacyVectorDatasource>(
  "a vector",
  isVectorDatasource,
);
export const getRasterDatasourceById = lookUp<LegacyRasterDatasource>(
  "a raster",
  isRasterDatasource,
);
export const getInternalVectorDatasourceById = lookUp<InternalVectorDatasource>(
  "an internal vector",
  isInternalVectorDatasource,
);
export const getInternalRasterDatasourceById = lookUp<InternalRasterDatasource>(
  "an internal raster",
  isInternalRasterDatasource,
);
export const getExternalVectorDatasourceById = lookUp<ExternalVectorDatasource>(
  "an external vector",
  isExternalVectorDatasource,
);
export const getExternalRasterDatasourceById = lookUp<ExternalRasterDatasource>(
  "an external raster",
  isExternalRasterDatasource,
);

/** Before version 3, an id stood for its datasource. */
type Named = Pick<Datasource, "datasourceId"> | string;

const idOf = (named: Named): string => (typeof named === "string" ? named : named.datasourceId);
const within = (folder: string, file: string): string => `${folder.replace(/\/$/, "")}/${file}`;

export function getCogFilename(datasource: Named, suffix = ""): string {
  return `${idOf(datasource)}${suffix}.tif`;
}

export function getFlatGeobufFilename(datasource: Named): string {
  return `${idOf(datasource)}.fgb`;
}

export function getJsonFilename(datasource: Named): string {
  return `${idOf(datasource)}.json`;
}

/** The folder can be a URL. */
export function getFlatGeobufPath(folder: string, datasourceId: string): string {
  return within(folder, getFlatGeobufFilename(datasourceId));
}

export function getJsonPath(folder: string, datasourceId: string): string {
  return within(folder, getJsonFilename(datasourceId));
}

export function getGeopackagePath(folder: string, datasourceId: string): string {
  return within(folder, `${datasourceId}.gpkg`);
}
