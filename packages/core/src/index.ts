/** @module \@gp/core */
export type {
  Feature,
  FeatureCollection,
  Geometry,
  LineString,
  MultiPolygon,
  Point,
  Polygon,
} from "geojson";
export type { AnalyzeOptions } from "./analysis/analyze.js";
export type { PrecalcResult } from "./analysis/precalc.js";
export type { LoadProjectOptions, ProjectFiles } from "./analysis/project-data.js";
export type {
  Analysis,
  ClassSummary,
  DistanceSummary,
  ListedFeature,
  Nearest,
  ObjectiveResult,
  PlanSummary,
  StatisticsSummary,
} from "./analysis/result.js";
export type { ValidationCode } from "./base/errors.js";
export { type ErrorCode, GpError } from "./base/errors.js";
export type { Limits } from "./base/limits.js";
export type { Progress, WorkOptions } from "./base/work.js";
export { getMetricGroupObjectiveIds } from "./config/objective-ids.js";
export type { Protection } from "./config/protection.js";
export type {
  BasicConfig,
  DataClass,
  Datasource,
  Geography,
  MetricGroup,
  Objective,
  ObjectiveAnswer,
  RasterDatasource,
  Statistic,
  VectorDatasource,
} from "./config/schemas.js";
export type { SuitabilityConfig } from "./config/suitability.js";
export type { Box } from "./geometry/box.js";
export type { Crs } from "./geometry/crs/resolve.js";
export type { Earth } from "./geometry/earth.js";
export { type BufferOptions, buffer } from "./geometry/geodesic/buffer.js";
export { type DistanceOptions, distance } from "./geometry/geodesic/distance.js";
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
export { decodeText, type TextOptions } from "./io/text.js";
export {
  type PercentEdgeOptions,
  percentWithEdge,
  roundDecimal,
  roundLower,
  squareMeterToKilometer,
  squareMeterToMile,
  type ValueFormatter,
  valueFormatter,
} from "./metrics/format.js";
export {
  type GroupMetricOptions,
  overlapAreaGroupMetrics,
  overlapFeaturesGroupMetrics,
  overlapRasterGroupMetrics,
} from "./metrics/group-metrics.js";
export {
  firstMatchingMetric,
  isMetricArray,
  type MetricDimension,
  metricsWithSketchId,
  nestMetrics,
  sortMetrics,
  toPercentMetric,
} from "./metrics/helpers.js";
export { createMetric, type Metric } from "./metrics/metric.js";
export { type OverlapAreaOptions, overlapArea } from "./metrics/overlap-area.js";
export { type OverlapFeaturesOptions, overlapFeatures } from "./metrics/overlap-features.js";
export { type RasterMetricsOptions, rasterMetrics } from "./metrics/raster-metrics.js";
export {
  type DefaultExtraParams,
  getFirstFromParam,
  type JSONValue,
  type ReportResult,
  type ReportResultBase,
} from "./metrics/report.js";
export {
  flattenByGroupAllClass,
  flattenBySketchAllClass,
  type GroupMetricAgg,
} from "./metrics/tables.js";
export {
  type ClipOptions,
  clipToPolygonFeatures,
  type FeatureClipOperation,
} from "./preprocess/clip.js";
export { type ValidateOptions, validatePolygon } from "./preprocess/drawn.js";
export { ValidationError } from "./preprocess/validation-error.js";
export type { Problem } from "./project/check.js";
export { loadProject } from "./project/load.js";
export {
  clipToLand,
  clipToOcean,
  clipToOceanEez,
  clipToPolygonDatasources,
  type DatasourceClipOperation,
  type DatasourceClipOptions,
} from "./project/preprocessors.js";
export type { PrecalcOptions, Project } from "./project/project.js";
export { projectReport, type ReportData } from "./project/report.js";
export { type CalculateOptions, type Calculation, calculateRaster } from "./raster/calculate.js";
export type { Coverage } from "./raster/coverage/rasterize.js";
export { type RasterFromArrayOptions, rasterFromArray } from "./raster/from-array.js";
export type { RasterInput } from "./raster/georaster.js";
export type { CellWindow, GeoTransform } from "./raster/grid.js";
export type { Raster } from "./raster/raster.js";
export { sampleRaster } from "./raster/sample.js";
export type { Stat, ZonalStats } from "./raster/stats/statistics.js";
export type { ValueRange } from "./raster/stats/value-range.js";
export { type OpenRasterOptions, openRaster } from "./raster/tiff/geotiff.js";
export { type CogOptions, encodeCog } from "./raster/tiff/write-cog.js";
export { type ZonalStatsOptions, zonalStats } from "./raster/zonal-stats.js";
export {
  type ClientOptions,
  createClient,
  type RunOptions,
  type ServiceClient,
} from "./service/client.js";
export {
  type FunctionContext,
  type FunctionDefinition,
  type FunctionOptions,
  GeoprocessingHandler,
  type GeoprocessingOptions,
  PreprocessingHandler,
} from "./service/functions/definitions.js";
export type { Manifest } from "./service/http/manifest.js";
export type { TaskReply } from "./service/http/replies.js";
export {
  getUserAttribute,
  isPolygonFeature,
  isSketchCollection,
  toNullSketch,
  toSketchArray,
} from "./sketch/helpers.js";
export type {
  NullSketch,
  NullSketchCollection,
  Sketch,
  SketchCollection,
  SketchInput,
  SketchProperties,
  UserAttribute,
} from "./sketch/types.js";
export { type Assessment, type AssessOptions, assessSuitability } from "./suitability/assess.js";
export { type Criteria, type Criterion, parseCriterion } from "./suitability/criteria.js";
export { layerRanges, type PassingCell, passingCells } from "./suitability/look-up.js";
export {
  prepareRegion,
  type RegionOptions,
  type SuitabilityRegion,
} from "./suitability/region/region.js";
export { findSites, type SiteProperties, type Sites } from "./suitability/sites/find-sites.js";
export type { SiteSettings } from "./suitability/sites/settings.js";
export { renderTile, type TileOptions } from "./suitability/tiles/render-tile.js";
export { type TileAddress, tileAt, tileBounds } from "./suitability/tiles/xyz.js";
export { type EncodeOptions, encodeFlatGeobuf, encodeSubdivided } from "./vector/encode.js";
export type { PropertyFilter } from "./vector/filter.js";
export type { OpenVectorOptions } from "./vector/geojson-file.js";
export { openVector, readSketch } from "./vector/open.js";
export { type PreparedFeatures, type PrepareOptions, prepareFeatures } from "./vector/prepare.js";
export type { FeatureQuery, VectorSource } from "./vector/source.js";
