export { type ErrorCode, GpError } from "./base/errors.js";
export type { Limits } from "./base/limits.js";
export type { Progress, WorkOptions } from "./base/work.js";
export type { Box } from "./geometry/box.js";
export type { Crs } from "./geometry/crs/resolve.js";
export type { Earth } from "./geometry/earth.js";
export { boundingBox, type GeoJsonInput } from "./geometry/geojson.js";
export {
  type AreaOptions,
  area,
  difference,
  intersection,
  union,
  xor,
} from "./geometry/polygons.js";
export type { FileInput, OpenOptions } from "./io/input.js";
export type { ByteSource } from "./io/source.js";
export { createMetric, type Metric } from "./metrics/metric.js";
export { type OverlapFeaturesOptions, overlapFeatures } from "./metrics/overlap-features.js";
export { type RasterMetricsOptions, rasterMetrics } from "./metrics/raster-metrics.js";
export type { Analysis, AnalyzeOptions, ClassSummary, PlanSummary } from "./project/analysis.js";
export type { LoadProjectOptions, ProjectFiles } from "./project/data.js";
export type { ObjectiveResult } from "./project/objectives.js";
export type { PrecalcResult } from "./project/precalc.js";
export { loadProject, type PrecalcOptions, type Project } from "./project/project.js";
export type {
  BasicConfig,
  DataClass,
  Datasource,
  Geography,
  MetricGroup,
  Objective,
  ObjectiveAnswer,
  RasterDatasource,
  VectorDatasource,
} from "./project/schemas.js";
export type { Coverage } from "./raster/coverage/rasterize.js";
export { type RasterFromArrayOptions, rasterFromArray } from "./raster/from-array.js";
export type { CellWindow, GeoTransform } from "./raster/grid.js";
export type { Raster } from "./raster/raster.js";
export type { Stat, ZonalStats } from "./raster/stats/statistics.js";
export { type OpenRasterOptions, openRaster } from "./raster/tiff/geotiff.js";
export { type ZonalStatsOptions, zonalStats } from "./raster/zonal-stats.js";
export type {
  Sketch,
  SketchCollection,
  SketchInput,
  SketchProperties,
  UserAttribute,
} from "./sketch/types.js";
export type { PropertyFilter } from "./vector/filter.js";
export type { OpenVectorOptions } from "./vector/geojson-file.js";
export { openVector, readSketch } from "./vector/open.js";
export type { FeatureQuery, VectorSource } from "./vector/source.js";
