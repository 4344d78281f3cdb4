import type { Feature, FeatureCollection, Geometry } from "geojson";
import { isSubdivided } from "../analysis/project-data.js";
import { isRecord } from "../base/collections.js";
import { GpError } from "../base/errors.js";
import type { ProjectJson } from "../config/files.js";
import type { Datasource, Geography, MetricGroup } from "../config/schemas.js";
import { folderAtUrl } from "../io/folder.js";
import { Project } from "../project/project.js";
import * as kinds from "./datasources.js";
import { withZeroPolygons } from "./sketches.js";
import type { Untyped } from "./types.js";

export interface ProjectClientConfig extends ProjectJson {
  /** The project's package.json. */
  package?: unknown;
  /** Its geoprocessing.json. */
  geoprocessing?: unknown;
}

export interface DataBucketUrlOptions {
  /** True for `data/dist` as served on this machine. */
  local?: boolean;
  /** Default 8080. */
  port?: number;
  /** A folder between the base and the file. */
  subPath?: string;
}

export interface DatasourceUrlOptions extends DataBucketUrlOptions {
  /** Default: `"tif"` for a raster, `"fgb"` for a vector. */
  format?: string;
}

export type Package = { name: string } & Record<string, Untyped>;
export type ClientJsonConfig = Record<"name" | "description" | "source", string>;
export type GeoprocessingJsonConfig = Record<string, unknown> & {
  author: string;
  organization?: string;
  region: string;
  geoprocessingFunctions: string[];
  preprocessingFunctions: string[];
  clients: ClientJsonConfig[];
};

/** Lets `clipToGeography` find the project of a geography that it is handed. */
const OWNER = Symbol("project");

/**
 * A project made from imported JSON files, whose data is in its S3 bucket or is served locally.
 * It has every method of `Project` too.
 *
 * @example
 * const project = new ProjectClientBase({ basic, datasources, metricGroups, geographies, objectives, precalc, package: pkg, geoprocessing });
 */
export class ProjectClientBase extends Project {
  readonly package: Package;
  readonly geoprocessing: GeoprocessingJsonConfig;
  declare readonly basic: kinds.LegacyBasicConfig;
  declare readonly datasources: kinds.LegacyDatasource[];

  constructor(config: ProjectClientConfig) {
    super(
      config,
      {
        source: (path) =>
          folderAtUrl(this.dataBucketUrl(), {}).source(path.replace(/^data\/dist\//, "")),
      },
      {},
    );
    this.package = (isRecord(config.package) ? config.package : {}) as Package;
    this.geoprocessing = (
      isRecord(config.geoprocessing) ? config.geoprocessing : {}
    ) as GeoprocessingJsonConfig;
    for (const geography of this.geographies)
      Object.defineProperty(geography, OWNER, { value: this });
  }

  get internalDatasources(): kinds.LegacyDatasource[] {
    return this.datasources.filter(kinds.isInternalDatasource);
  }

  get externalDatasources(): kinds.LegacyDatasource[] {
    return this.datasources.filter(kinds.isExternalDatasource);
  }

  /** The base URL of the project's own data, with a final slash. Older projects pass `local` and `port`. */
  dataBucketUrl(options: DataBucketUrlOptions | boolean = {}, olderPort?: number): string {
    const {
      local,
      port,
      subPath = "",
    } = isRecord(options)
      ? (options as DataBucketUrlOptions)
      : { local: Boolean(options), port: olderPort };
    const folders = subPath.split("/").filter(Boolean);
    return this.dataOrigin(Boolean(local), port) + folders.map((name) => `${name}/`).join("");
  }

  protected dataOrigin(local: boolean, port = 8080): string {
    if (local) return `http://127.0.0.1:${port}/`;
    const [{ name }, { region }] = [this.package, this.geoprocessing];
    if (name && region) return `https://gp-${name}-datasets.s3.${region}.amazonaws.com/`;
    throw new GpError(
      "INVALID_CONFIG",
      "The project's bucket is unknown. Give package.name and geoprocessing.region, or use loadProject.",
    );
  }

  getDatasourceUrl(datasource: Datasource, options: DatasourceUrlOptions = {}): string {
    if (datasource.url) return datasource.url;
    const usual =
      datasource.geo_type === "raster" ? "tif" : isSubdivided(datasource) ? "subdivided" : "fgb";
    const { format = usual, local = false, port, subPath = "" } = options;
    const file =
      encodeURIComponent(datasource.datasourceId) + (format === "subdivided" ? "/" : `.${format}`);
    return (
      this.dataBucketUrl(local, port) + [...subPath.split("/").filter(Boolean), file].join("/")
    );
  }

  /** From the project's folder. */
  getFgbPath({ datasourceId }: Pick<Datasource, "datasourceId">): string {
    return kinds.getFlatGeobufPath("data/dist", datasourceId);
  }

  getGeographyByGroup(group: string): Geography[] {
    return this.geographies.filter(({ groups }) => groups?.includes(group));
  }

  override getDatasourceById(datasourceId: string): kinds.LegacyDatasource {
    return super.getDatasourceById(datasourceId) as kinds.LegacyDatasource;
  }

  override getVectorDatasourceById(datasourceId: string): kinds.LegacyVectorDatasource {
    return super.getVectorDatasourceById(datasourceId) as kinds.LegacyVectorDatasource;
  }

  override getRasterDatasourceById(datasourceId: string): kinds.LegacyRasterDatasource {
    return super.getRasterDatasourceById(datasourceId) as kinds.LegacyRasterDatasource;
  }

  override getMetricGroupDatasource(
    group: MetricGroup,
    options?: { classId?: string },
  ): kinds.LegacyDatasource {
    return super.getMetricGroupDatasource(group, options) as kinds.LegacyDatasource;
  }

  getInternalVectorDatasourceById(id: string): kinds.InternalVectorDatasource {
    return kinds.getInternalVectorDatasourceById(id, [this.getVectorDatasourceById(id)]);
  }

  getExternalVectorDatasourceById(id: string): kinds.ExternalVectorDatasource {
    return kinds.getExternalVectorDatasourceById(id, [this.getVectorDatasourceById(id)]);
  }

  getInternalRasterDatasourceById(id: string): kinds.InternalRasterDatasource {
    return kinds.getInternalRasterDatasourceById(id, [this.getRasterDatasourceById(id)]);
  }

  getExternalRasterDatasourceById(id: string): kinds.ExternalRasterDatasource {
    return kinds.getExternalRasterDatasourceById(id, [this.getRasterDatasourceById(id)]);
  }
}

export type ProjectClientInterface = ProjectClientBase;

export function projectOf(geography: Geography): Project | undefined {
  return (geography as { [OWNER]?: Project } | undefined)?.[OWNER];
}

/**
 * `project.clipToGeography`, for a geography from a ProjectClientBase. A member that lies outside
 * becomes `zeroPolygon()`. The result is exact, so a `tolerance` is not needed and has no effect.
 */
export async function clipToGeography<
  S extends Feature<Geometry | null> | FeatureCollection<Geometry | null>,
>(
  sketch: S,
  geography: Geography,
  _simplifyOptions?: { tolerance?: number; highQuality?: boolean },
): Promise<S> {
  const project = projectOf(geography);
  if (project)
    return withZeroPolygons(await project.clipToGeography(sketch, geography.geographyId));
  throw new GpError(
    "INVALID_ARGUMENT",
    "This geography is not from a ProjectClientBase. Use project.clipToGeography(sketch, geographyId).",
  );
}
