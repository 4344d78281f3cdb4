/** Opens a project's suitability regions, and keeps them while their data is unchanged. */
import type { Feature } from "geojson";
import { bandOf, type ProjectData } from "../analysis/project-data.js";
import { GpError, show, withContext } from "../base/errors.js";
import { MEGABYTE } from "../base/limits.js";
import { CONFIG_FILES } from "../config/files.js";
import type { ProjectConfig } from "../config/project-config.js";
import { datasourceIdsOf, findRegion, type RegionConfig } from "../config/suitability.js";
import type { Raster } from "../raster/raster.js";
import type { DistanceInput } from "../suitability/region/distance-layer.js";
import {
  buildRegion,
  createTableCache,
  type SuitabilityRegion,
} from "../suitability/region/region.js";
import type { TableCache } from "../suitability/region/table.js";

type Reference = Pick<
  RegionConfig["layers"][string],
  "datasourceId" | "band" | "propertyFilter" | "bboxFilter"
>;

export class Regions {
  readonly #opened = new Map<string, { version: string; region: SuitabilityRegion }>();
  readonly #cache: TableCache;

  constructor(
    private readonly config: ProjectConfig,
    private readonly data: ProjectData,
  ) {
    const { cacheMegabytes } = config.suitability;
    this.#cache = createTableCache(cacheMegabytes && cacheMegabytes * MEGABYTE);
  }

  async open(
    regionId?: string,
    wantedZone?: string,
    signal?: AbortSignal,
  ): Promise<SuitabilityRegion> {
    const { region: declared, zoneId } = findRegion(this.config.suitability, regionId, wantedZone);
    const key = JSON.stringify([declared.regionId, zoneId]);
    try {
      const versions = datasourceIdsOf(declared).map((id) =>
        this.data.version(this.config.getDatasourceById(id), signal),
      );
      const version = (await Promise.all(versions)).join();
      const held = this.#opened.get(key);
      if (held?.version === version) return held.region;
      const region = await this.#build(declared, zoneId, signal);
      this.#opened.set(key, { version, region });
      return region;
    } catch (error) {
      // Whoever asked gave nothing wrong: the fault is in the file.
      const isSetting = error instanceof GpError && /^(INVALID_|UNKNOWN_ID)/.test(error.code);
      const fault = isSetting
        ? new GpError("INVALID_CONFIG", error.message, { cause: error })
        : error;
      throw withContext(fault, `${CONFIG_FILES.suitability}, in ${show(declared.regionId)}`);
    }
  }

  async #band(
    { datasourceId, band }: Reference,
    signal?: AbortSignal,
  ): Promise<{ raster: Raster; band: number }> {
    const datasource = this.config.getRasterDatasourceById(datasourceId);
    const { value: raster } = await this.data.raster(datasource, signal);
    return { raster, band: band ?? bandOf(datasource, raster) };
  }

  #features(
    { datasourceId, propertyFilter, bboxFilter }: Reference,
    signal?: AbortSignal,
  ): Promise<Feature[]> {
    const datasource = this.config.getVectorDatasourceById(datasourceId);
    return this.data.features(datasource, undefined, { propertyFilter, bbox: bboxFilter, signal });
  }

  async #build(
    declared: RegionConfig,
    zoneId: string,
    signal?: AbortSignal,
  ): Promise<SuitabilityRegion> {
    const { criteria } = this.config.suitability;
    const layerOf = async (name: string, layer: Reference): Promise<object> => {
      if (this.config.getDatasourceById(layer.datasourceId).geo_type === "raster")
        return this.#band(layer, signal);
      const unit = criteria.find(({ criterionId }) => criterionId === name)
        ?.unit as DistanceInput["unit"];
      return { distanceTo: await this.#features(layer, signal), unit };
    };
    const own = await Promise.all(
      Object.entries(declared.layers).map(async ([name, layer]) => [
        name,
        await layerOf(name, layer),
      ]),
    );
    const lacking = criteria
      .filter(({ criterionId }) => !Object.hasOwn(declared.layers, criterionId))
      .map(({ criterionId }) => [criterionId, null]);
    const { outlines, resample } = declared;
    const zone = declared.zones?.[zoneId];
    const options = {
      layers: Object.fromEntries([...own, ...lacking]),
      zone: zone && { ...(await this.#band(zone, signal)), where: zone.where },
      outlines: outlines && (await this.#features(outlines, signal)),
      outlineVertices: outlines?.vertices,
      outlineBuffer: outlines?.buffer,
      resample,
    };
    return buildRegion(options, this.#cache);
  }
}
