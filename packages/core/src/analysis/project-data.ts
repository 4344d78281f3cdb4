/** Opens a project's datasources and boundaries, and keeps them open while they are unchanged. */
import type { Feature } from "geojson";
import { show, withContext } from "../base/errors.js";
import { hashJson } from "../base/hash.js";
import { CONFIG_FILES } from "../config/files.js";
import { layersOf, type ProjectConfig } from "../config/project-config.js";
import type {
  Datasource,
  Geography,
  GeographyLayer,
  RasterDatasource,
  VectorDatasource,
} from "../config/schemas.js";
import { type Box, splitQueryBox } from "../geometry/box.js";
import { queryBoxes, type Region } from "../geometry/shape.js";
import { ByteCache } from "../io/cache.js";
import { type Folder, folderAtUrl, subfolder } from "../io/folder.js";
import { HttpSource, isMissingFile } from "../io/http.js";
import { isUrl, type OpenOptions, parseUrl } from "../io/input.js";
import type { ByteSource } from "../io/source.js";
import type { Metric } from "../metrics/metric.js";
import { createBlockCache, DEFAULT_CACHE_BYTES } from "../raster/cached-blocks.js";
import type { Raster } from "../raster/raster.js";
import type { Decoders } from "../raster/tiff/codecs.js";
import { openGeoTiff, type RasterServices } from "../raster/tiff/geotiff.js";
import { rasterFile } from "../raster/tiff/side-files.js";
import { ZoneMemo } from "../sketch/zone-memo.js";
import { listFilters } from "../vector/filter.js";
import { openVector, openVectorFolder, SUBDIVIDED_METADATA } from "../vector/open.js";
import { boxOfWhole, wholeOf } from "../vector/pieces.js";
import {
  boxesOfFeature,
  type FeatureQuery,
  meetsAny,
  type VectorSource,
} from "../vector/source.js";
import { composeGeography } from "./geography.js";

/** A project's folder, wherever it is kept. */
export interface ProjectFiles extends Folder {
  /** Replaces a file all at once. Absent if the project is read-only. */
  write?(path: string, text: string): Promise<void>;
}

export interface LoadProjectOptions extends OpenOptions {
  /** Told when the code page of a file had to be assumed. */
  onWarning?: (message: string) => void;
  /**
   * Bytes of decoded raster blocks to keep, for all datasources together; as many again of
   * prepared polygons; and an eighth as many of recent sketches' measurements. Default 128 MB.
   */
  cacheBytes?: number;
  /** Under Node, how many threads decode blocks. Default: the cores, up to 4; in a worker thread, 1. */
  threads?: number;
}

/** Something read from a file, with text that differs whenever the file does. */
export interface Versioned<T> {
  value: T;
  version: string;
}

export type Opened<D extends Datasource> = Versioned<
  D extends RasterDatasource ? Raster : VectorSource
>;

/** What opening a datasource found doubtful, such as its datum. */
export function openingWarnings(
  { datasourceId }: Datasource,
  { value }: Opened<Datasource>,
): string[] {
  return value.warnings.map((warning) => `Datasource ${show(datasourceId)}: ${warning}`);
}

interface OpenBoundary extends Versioned<Region> {
  warnings: string[];
}

/** True if that is the datasource's only format. Any other is faster to read. */
export function isSubdivided({ formats = [] }: Datasource): boolean {
  return formats.length > 0 && formats.every((format) => format === "subdivided");
}

/** An imported file holds only the band that was chosen from its source. */
export function bandOf(datasource: RasterDatasource, raster: Raster): number {
  return raster.bandCount === 1 && !datasource.url ? 1 : datasource.band || 1;
}

/** The features in some boxes, or all, that pass the datasource's own filters and the query's, whose `bbox` is a further box filter. */
export async function featuresOfDatasource(
  source: VectorSource,
  datasource: VectorDatasource,
  boxes: readonly Box[] | undefined,
  query: FeatureQuery,
): Promise<Feature[]> {
  const filtered = {
    ...query,
    propertyFilter: listFilters(datasource.propertyFilter, query.propertyFilter),
  };
  const limits = [datasource.bboxFilter, query.bbox].flatMap((bbox) =>
    bbox ? [splitQueryBox(bbox)] : [],
  );
  if (limits.length === 0) return source.featuresIn(boxes, filtered);
  // A box filter takes a feature whole, so one piece that meets it brings in the others.
  const passing = await Promise.all(limits.map((limit) => source.featuresIn(limit, filtered)));
  const wholes = passing.map(
    (features) => new Set(features.flatMap(({ properties }) => wholeOf(properties) ?? [])),
  );
  const reach = [
    ...limits[0],
    ...[...wholes[0]].flatMap((whole) => splitQueryBox(boxOfWhole(whole))),
  ];
  const isComplete = !boxes && wholes[0].size === 0;
  const candidates = isComplete
    ? passing[0]
    : await source.featuresIn(boxes ?? queryBoxes(reach), filtered);
  return candidates.filter((feature) => {
    const whole = wholeOf(feature.properties);
    return limits.every((limit, i) =>
      whole ? wholes[i].has(whole) : meetsAny(boxesOfFeature(feature, source.name), limit),
    );
  });
}

export class ProjectData {
  private readonly opened = new Map<
    string,
    Versioned<Raster | VectorSource> & { source: ByteSource }
  >();
  private readonly boundaries = new Map<string, OpenBoundary>();
  private readonly services: RasterServices;
  /** Prepared polygons. */
  readonly chunks: ByteCache<unknown>;
  /** The zones and measurements of recent sketches. Each key starts with its kind. */
  readonly recent: ByteCache<unknown>;
  readonly zones: ZoneMemo;
  /** Totals that analyses had to compute, by geography and datasource. */
  readonly totals: Map<string, Metric[]> = new Map();

  constructor(
    private readonly config: ProjectConfig,
    readonly files: ProjectFiles,
    readonly options: LoadProjectOptions,
    decoders?: Decoders,
  ) {
    this.services = { cache: createBlockCache(options.cacheBytes), decoders };
    const { cacheBytes = DEFAULT_CACHE_BYTES } = options;
    this.chunks = new ByteCache(cacheBytes);
    this.recent = new ByteCache(cacheBytes / 8);
    this.zones = new ZoneMemo(this.recent);
  }

  raster(datasource: RasterDatasource, signal?: AbortSignal): Promise<Versioned<Raster>> {
    const options = { ...this.options, signal, noData: datasource.noDataValue ?? undefined };
    const { datasourceId, url } = datasource;
    const file = rasterFile(this.files, url || `data/dist/${datasourceId}.tif`, this.options);
    return this.keepOpen(datasource, signal, [file], (source) =>
      openGeoTiff(source, options, this.services),
    );
  }

  vector(datasource: VectorDatasource, signal?: AbortSignal): Promise<Versioned<VectorSource>> {
    const options = { ...this.options, signal };
    if (!isSubdivided(datasource))
      return this.keepOpen(datasource, signal, this.filesOf(datasource), (source) =>
        openVector(source, options),
      );
    const { datasourceId, url = `data/dist/${datasourceId}` } = datasource;
    const folder = isUrl(url) ? folderAtUrl(url, this.options) : subfolder(this.files, url);
    return this.keepOpen(datasource, signal, [folder.source(SUBDIVIDED_METADATA)], (metadata) =>
      openVectorFolder(folder, options, metadata),
    );
  }

  open(datasource: Datasource, signal?: AbortSignal): Promise<Opened<Datasource>> {
    return datasource.geo_type === "raster"
      ? this.raster(datasource, signal)
      : this.vector(datasource, signal);
  }

  async version(datasource: Datasource, signal?: AbortSignal): Promise<string> {
    return (await this.open(datasource, signal)).version;
  }

  async features(
    datasource: VectorDatasource,
    boxes: readonly Box[] | undefined,
    query: FeatureQuery,
  ): Promise<Feature[]> {
    const { value: source } = await this.vector(datasource, query.signal);
    return featuresOfDatasource(source, datasource, boxes, query);
  }

  /** The ground of a geography. Its version also follows the filters. */
  async boundary(geography: Geography, signal?: AbortSignal): Promise<OpenBoundary> {
    const { geographyId, intersect = [], subtract = [] } = geography;
    const where = `${CONFIG_FILES.geographies}, in ${show(geographyId)}`;
    const datasourceOf = ({ datasourceId }: GeographyLayer): VectorDatasource =>
      this.config.getVectorDatasourceById(datasourceId);
    const identify = async (layer: GeographyLayer): Promise<unknown[]> => {
      const datasource = datasourceOf(layer);
      const filters = [layer, datasource].flatMap(({ propertyFilter, bboxFilter }) => [
        propertyFilter,
        bboxFilter,
      ]);
      return [await this.version(datasource, signal), filters];
    };
    try {
      const layers = layersOf(geography);
      const [own, ...others] = await Promise.all(layers.map(identify));
      const version = hashJson(
        others.length > 0 ? [own, others, intersect.length, subtract.length] : own,
      );
      const held = this.boundaries.get(geographyId);
      if (held?.version === version) return held;
      const { region, warnings } = await composeGeography(geography, (layer, boxes) =>
        this.features(datasourceOf(layer), boxes, {
          bbox: layer.bboxFilter,
          propertyFilter: layer.propertyFilter,
          signal,
        }),
      );
      const boundary = {
        value: region,
        version,
        warnings: warnings.map((text) => `${where}: ${text}`),
      };
      for (const datasource of layers.map(datasourceOf)) {
        boundary.warnings.push(...openingWarnings(datasource, await this.open(datasource, signal)));
      }
      this.boundaries.set(geographyId, boundary);
      return boundary;
    } catch (error) {
      throw withContext(error, where);
    }
  }

  /** The files that may hold a datasource, in the order in which they are tried. */
  private filesOf({ datasourceId, url }: VectorDatasource): ByteSource[] {
    if (url)
      return [isUrl(url) ? new HttpSource(parseUrl(url), this.options) : this.files.source(url)];
    return ["fgb", "json", "geojson"].map((extension) =>
      this.files.source(`data/dist/${datasourceId}.${extension}`),
    );
  }

  private async keepOpen<T extends Raster | VectorSource>(
    datasource: Datasource,
    signal: AbortSignal | undefined,
    candidates: readonly ByteSource[],
    read: (source: ByteSource) => Promise<T>,
  ): Promise<Versioned<T>> {
    const { datasourceId } = datasource;
    const held = this.opened.get(datasourceId);
    if (held && (await held.source.isCurrent?.()) !== false)
      return { value: held.value as T, version: held.version };
    let firstMiss: unknown;
    for (const source of candidates) {
      try {
        const opened = { value: await read(source), version: await source.version(signal), source };
        this.opened.set(datasourceId, opened);
        return opened;
      } catch (error) {
        if (!isMissingFile(error)) throw error;
        firstMiss ??= error;
      }
    }
    throw withContext(firstMiss, `The datasource ${show(datasourceId)} has no data`);
  }
}
