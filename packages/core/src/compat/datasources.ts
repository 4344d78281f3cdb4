import { isRecord } from "../base/collections.js";
import type { Datasource, RasterDatasource, VectorDatasource } from "../config/schemas.js";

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

export function isInternalVectorDatasource(value: unknown): value is VectorDatasource {
  return isVectorDatasource(value) && isInternalDatasource(value);
}

export function isInternalRasterDatasource(value: unknown): value is RasterDatasource {
  return isRasterDatasource(value) && isInternalDatasource(value);
}

export function isExternalVectorDatasource(value: unknown): value is VectorDatasource {
  return isVectorDatasource(value) && !isInternalDatasource(value);
}

export function isExternalRasterDatasource(value: unknown): value is RasterDatasource {
  return isRasterDatasource(value) && !isInternalDatasource(value);
}

export function getCogFilename({ datasourceId }: Pick<Datasource, "datasourceId">): string {
  return `${datasourceId}.tif`;
}

export function getFlatGeobufFilename({ datasourceId }: Pick<Datasource, "datasourceId">): string {
  return `${datasourceId}.fgb`;
}
