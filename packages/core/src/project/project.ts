import type { Feature, FeatureCollection, Geometry } from "geojson";
import {
  type AnalyzeOptions,
  analyze,
  analyzePart,
  type DatasourceResult,
} from "../analysis/analyze.js";
import { type PrecalcResult, precalculate } from "../analysis/precalc.js";
import {
  type LoadProjectOptions,
  ProjectData,
  type ProjectFiles,
} from "../analysis/project-data.js";
import type { Analysis } from "../analysis/result.js";
import { startRun } from "../analysis/run.js";
import type { WorkOptions } from "../base/work.js";
import { CONFIG_FILES, type ProjectJson } from "../config/files.js";
import { ProjectConfig } from "../config/project-config.js";
import { sketchInLonLat } from "../geometry/crs/named-crs.js";
import { clipZone, writeZone } from "../geometry/zone.js";
import type { Raster } from "../raster/raster.js";
import type { Decoders } from "../raster/tiff/codecs.js";
import { mapMembers } from "../sketch/map-members.js";
import { readZone } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import type { SuitabilityRegion } from "../suitability/region/region.js";
import type { VectorSource } from "../vector/source.js";
import { check, type Problem } from "./check.js";
import { Regions } from "./regions.js";

export interface PrecalcOptions extends WorkOptions {
  /** Also computes the totals that are still current. Default false. */
  force?: boolean;
}

/** A project's configuration and data, from `loadProject`. Keep it: later analyses reuse its data. */
export class Project extends ProjectConfig {
  /** @internal */
  readonly data: ProjectData;
  readonly #regions: Regions;

  /** @internal */
  constructor(
    json: ProjectJson,
    files: ProjectFiles,
    options: LoadProjectOptions,
    decoders?: Decoders,
  ) {
    super(json);
    this.data = new ProjectData(this, files, options, decoders);
    this.#regions = new Regions(this, this.data);
  }

  /**
   * Clips a sketch or a collection to a geography, measures every metric group in it, and judges
   * the objectives.
   *
   * @example
   * const { metrics, objectives } = await project.analyze(network, { geographyId: "nearshore" });
   */
  async analyze(sketch: SketchInput, options: AnalyzeOptions = {}): Promise<Analysis> {
    return analyze(this, this.data, sketch, options);
  }

  /** One process's share of an analysis that is spread over several. @internal */
  analyzePart(
    sketch: SketchInput,
    options: AnalyzeOptions,
    datasourceIds: readonly string[],
  ): Promise<DatasourceResult[]> {
    return analyzePart(this, this.data, sketch, options, datasourceIds);
  }

  /**
   * Brings the totals of each geography and datasource up to date. A project loaded from a folder
   * also saves them to `project/precalc.json`.
   *
   * @example
   * const { computed, unchanged } = await project.precalculate();
   */
  async precalculate(options: PrecalcOptions = {}): Promise<PrecalcResult> {
    const warnings = new Set([...this.warnings, ...this.misspellings]);
    const result = await precalculate(
      this,
      startRun(this.basic, this.data, options, warnings),
      options.force ?? false,
    );
    await this.data.files.write?.(
      CONFIG_FILES.precalc,
      `${JSON.stringify(result.metrics, null, 2)}\n`,
    );
    this.precalc = result.metrics;
    return { ...result, warnings: [...warnings] };
  }

  /**
   * Looks for dangling ids, misspelt settings, missing, damaged or doubtful data, classes that the
   * data lacks, and totals that are out of date. Datasources with a `url` are read only with
   * `external: true`.
   *
   * @example
   * const errors = (await project.check()).filter(({ severity }) => severity === "error");
   */
  async check(options: WorkOptions & { external?: boolean } = {}): Promise<Problem[]> {
    return check(
      this,
      startRun(this.basic, this.data, options, new Set()),
      this.#regions,
      options.external ?? false,
    );
  }

  /**
   * A copy of a sketch or a collection with each member cut to a geography, by default the
   * project's boundary. A member that lies outside gets a null geometry, and measures zero.
   *
   * @example
   * const nearshore = await project.clipToGeography(sketch, "nearshore");
   */
  async clipToGeography<S extends Feature<Geometry | null> | FeatureCollection<Geometry | null>>(
    sketch: S,
    geographyId?: string,
    options: { signal?: AbortSignal } = {},
  ): Promise<S> {
    const { value: boundary } = await this.data.boundary(
      this.getGeographyById(geographyId),
      options.signal,
    );
    return mapMembers(await sketchInLonLat(sketch), (member) =>
      writeZone(clipZone(readZone(member, this.data.options.limits), boundary)),
    );
  }

  /**
   * A raster datasource, for your own analysis.
   *
   * @example
   * const { mean } = await zonalStats(await project.openRaster("depth"), sketch);
   */
  async openRaster(datasourceId: string, options: { signal?: AbortSignal } = {}): Promise<Raster> {
    return (await this.data.raster(this.getRasterDatasourceById(datasourceId), options.signal))
      .value;
  }

  /**
   * The whole file of a vector datasource, for your own analysis.
   *
   * @example
   * const reefs = await (await project.openVector("reefs")).features({ bbox });
   */
  async openVector(
    datasourceId: string,
    options: { signal?: AbortSignal } = {},
  ): Promise<VectorSource> {
    return (await this.data.vector(this.getVectorDatasourceById(datasourceId), options.signal))
      .value;
  }

  /**
   * A region of `project/suitability.json`, ready for any criteria. Without ids, the first region
   * and its first zone.
   *
   * @example
   * const region = await project.openRegion("Cairns-Cooktown", "slopes");
   * const { scores } = await assessSuitability({ region, criteria: { Depth: [-9, -2] } });
   */
  openRegion(
    regionId?: string,
    zoneId?: string,
    options: { signal?: AbortSignal } = {},
  ): Promise<SuitabilityRegion> {
    return this.#regions.open(regionId, zoneId, options.signal);
  }
}
