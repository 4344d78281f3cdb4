/** Where each of SeaSketch's entries and names went. */
import { CORE_NAMES, REACT_NAMES, TESTING_NAMES } from "./upstream-names.js";

export const UPSTREAM = "@seasketch/geoprocessing";

export interface Entry {
  /** The entry of gp. */
  path: string;
  /** Upstream's entries, after the package's name. */
  from: string[];
  names: ReadonlySet<string>;
  /** For each name that has no like there, what replaces it. */
  replaced: ReadonlyMap<string, string>;
  /** For each name that means something else there, the name of upstream's meaning. */
  renamed: ReadonlyMap<string, string>;
}

const byName = (rows: [names: string, use: string][]): Map<string, string> =>
  new Map(rows.flatMap(([names, use]) => names.split(/\s+/).map((name) => [name, use] as const)));

const CORE_REPLACED = byName([
  [
    `ReportContext ReportContextValue PartialReportContextValue TestExampleOutput defaultReportContext
     sampleSketchReportContextValue`,
    "The same name from `@gp/react/compat`",
  ],
  ["genSampleSketchContext", "`sampleSketchReportContextValue` from `@gp/react/compat`"],
  [
    `bandArithmetic get histogram identify load max mean median min mode rasterCalculator stats sum`,
    "The `typeof` of the same name from `@gp/core/geoblaze`",
  ],
  ["parseGeoraster", "`parse` from `@gp/core/geoblaze`, or `rasterFromArray`"],
  ["loadFgbFromDisk fgbDeserialize", "`openVector(path)` from `@gp/core/node`, then `features()`"],
  ["toJsonFile", "`writeFile` from `node:fs/promises`, with `JSON.stringify`"],
  ["fetchGeoJSON", "Nothing: the service fetches the sketch and passes it to your function"],
  ["fixtures", "`genSketch` or `genRandomPolygons`, or your own example sketches"],
  ["testWithinPerc", "`expect(value / expected).toBeCloseTo(1)`"],
  ["version", "The version in `@gp/core/package.json`"],
  [
    "globalDatasources globalDatasourcesById",
    "An entry in `project/datasources.json`, and `project.openVector(id)`",
  ],
  [
    "DEFAULTS FeatureTree Node VectorDataSourceDetails VectorDataSourceOptions",
    "Nothing: `VectorDataSource` needs no settings",
  ],
  [
    `BaseImportDatasourceConfig ImportRasterDatasourceConfig ImportRasterDatasourceOptions
     ImportVectorDatasourceConfig ImportVectorDatasourceOptions datasourceConfig
     datasourceFormatDescriptions importDatasource importRasterDatasourceOptionsSchema
     importVectorDatasourceOptionsSchema internalImportSchema internalVectorImportSchema
     isImportRasterDatasourceConfig isImportVectorDatasourceConfig`,
    "`gp data:import`, or `importData` from `@gp/data`",
  ],
  ["getDatasetBucketName", "`project.dataBucketUrl()`"],
  [
    "Stats ClassStats statsSchema classStatsSchema",
    "`gp precalc`, and `project.getPrecalcMetrics`",
  ],
  [
    `LoadedPackage PLANNING_AREA_TYPES baseDatasourceSchema clientJsonConfigSchema dataClassSchema
     datasourceSchema externalDatasourceSchema externalRasterDatasourceSchema
     externalVectorDatasourceSchema genZodErrorMessage geoTypesSchema geographySchema
     geoprocessingConfigSchema internalDatasourceSchema internalRasterDatasourceSchema
     internalVectorDatasourceSchema loadedPackageSchema measurementScalesSchema measurementTypesSchema
     metricGroupSchema objectiveAnswerMapSchema objectiveAnswerSchema objectiveSchema packageSchema
     planningAreaTypesSchema rasterDatasourceSchema supportedFormatsSchema vectorDatasourceSchema`,
    "`ProjectClientBase` or `gp check`, which check every project file",
  ],
  ["metricSchema", "`isMetric`"],
  [
    `bboxSchema box2dSchema box3dSchema fcSchema featureSchema featuresSchema jsonSchema
     multipolygonSchema polygonSchema`,
    "`isFeature` and its like, or `readSketch`, which checks GeoJSON",
  ],
  ["extraParamsSchema", "Your own zod schema, as the handler's `extraParams` option"],
  [
    `GeoprocessingProject GeoprocessingServiceMetadata PreprocessingService
     PreprocessingServiceMetadata`,
    "`Manifest`",
  ],
  [
    "GeoprocessingRequest PreprocessingRequest PreprocessingResponse commonHeaders",
    "`createClient(url)`, which makes the requests",
  ],
  [
    `MetricGroupItem RootTaskItem TaskKey batchDelete batchDeleteTasks scanTasks updateCommandsSync`,
    "Nothing: the adapters store tasks, and stop using them when code or data changes",
  ],
  [
    `SeaSketchReportingMessageEvent SeaSketchReportingToggleLanguageEvent
     SeaSketchReportingToggleLayerVisibilityEvent SeaSketchReportingVisibleLayersChangeEvent
     seaSketchReportingLanguageChangeEvent seaSketchReportingMessageEventType
     seaSketchReportingVisibleLayersChangeEvent`,
    "`SeaSketchBridge` from `@gp/react`, which exchanges these messages",
  ],
]);

const REACT_REPLACED = byName([
  [
    "App AppProps ReportContextState",
    "`gp build:client`, or `SeaSketchBridge` in a page of your own",
  ],
  ["runTask finishTask", "`useFunction` in a card, and elsewhere `createClient(url).run`"],
  [
    "registerExampleStories",
    "A story with `createReportDecorator`, which `gp migrate` writes for a plain call",
  ],
  [
    "StyledHorizontalStackedBarProps StyledLegendProps DataFormatters DownloadOption",
    "`HorizontalStackedBarProps`, `LegendProps` and `DataDownloadProps`",
  ],
]);

const asLegacy = (names: string): [string, string][] =>
  names.split(/\s+/).map((name) => [name, `Legacy${name}`]);

const CORE_RENAMED = new Map([
  ["area", "areaMetrics"],
  ["genFeatureCollection", "genNamedFeatures"],
  ["Project", "LegacyBasicConfig"],
  ["GeoprocessingRequestModel", "LegacyRequestModel"],
  ...asLegacy(`Datasource GroupMetricAgg NullSketch NullSketchCollection RasterDatasource ReportResult
    Sketch SketchCollection SketchProperties UserAttribute VectorDatasource`),
]);

export const ENTRIES: Entry[] = [
  {
    path: "@gp/core/compat",
    from: ["", "/client-core", "/dataproviders"],
    names: CORE_NAMES,
    replaced: CORE_REPLACED,
    renamed: CORE_RENAMED,
  },
  {
    path: "@gp/react/compat",
    from: ["/client-ui", "/storybook"],
    names: REACT_NAMES,
    replaced: REACT_REPLACED,
    renamed: new Map(
      asLegacy("ClassTableColumnConfig HorizontalStackedBarProps HorizontalStackedBarRow"),
    ),
  },
  {
    path: "@gp/core/testing",
    from: ["/scripts/testing"],
    names: TESTING_NAMES,
    replaced: new Map(),
    renamed: new Map(),
  },
];

export function isUpstream(path: string): boolean {
  return path === UPSTREAM || path.startsWith(`${UPSTREAM}/`);
}

/** A path into upstream's source, such as `/dist/src/helpers`, is told by the names that it gives. */
export function entryFor(path: string, names: readonly string[] = []): Entry | undefined {
  const rest = path
    .slice(UPSTREAM.length)
    .replace(/^\/dist(?=\/)|\.[jt]sx?$|\/$/g, "")
    .replace(/^\/src(\/index)?$/, "");
  return (
    ENTRIES.find(({ from }) => from.includes(rest)) ??
    ENTRIES.find((entry) => names.length > 0 && names.every((name) => entry.names.has(name)))
  );
}

/** The name in gp of what upstream's `name` meant in its `major` version. */
export function nameIn(entry: Entry, name: string, major: number): string {
  if (name === "ReportResult" && major < 7) return "ReportResultWithSketch";
  return entry.renamed.get(name) ?? name;
}
