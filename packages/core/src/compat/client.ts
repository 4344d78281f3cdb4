import type { Feature, FeatureCollection, Geometry } from "geojson";
import { isSubdivided } from "../analysis/project-data.js";
import { isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import type { ProjectJson } from "../config/files.js";
import type {
  Datasource,
  Geography,
  RasterDatasource,
  VectorDatasource,
} from "../config/schemas.js";
import { folderAtUrl } from "../io/folder.js";
import { Project } from "../project/project.js";
import { isInternalDatasource } from "./datasources.js";
import { withZeroPolygons } from "./sketches.js";

export interface ProjectClientConfig extends ProjectJson {
  /** The project's package.json. */
  package?: unknown;
  /** Its geoprocessing.json. */
  geoprocessing?: unknown;
}

export interface DatasourceUrlOptions {
  /** Default: `"tif"` for a raster, `"fgb"` for a vector. */
  format?: string;
  /** True for `data/dist` as served on this machine. */
  local?: boolean;
  /** Default 8080. */
  port?: number;
  /** A folder between the base and the file. */
  subPath?: string;
}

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
  readonly package: { name?: string } & Record<string, unknown>;
  readonly geoprocessing: { region?: string } & Record<string, unknown>;

  constructor(config: ProjectClientConfig) {
    super(
      config,
      {
        source: (path) =>
          folderAtUrl(this.dataBucketUrl(), {}).source(path.replace(/^data\/dist\//, "")),
      },
      {},
    );
    this.package = isRecord(config.package) ? config.package : {};
    this.geoprocessing = isRecord(config.geoprocessing) ? config.geoprocessing : {};
    for (const geography of this.geographies)
      Object.defineProperty(geography, OWNER, { value: this });
  }

  /** The base URL of the project's own data, with a final slash. */
  dataBucketUrl(local = false, port = 8080): string {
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
    const { format = usual, local, port, subPath = "" } = options;
    const file =
      encodeURIComponent(datasource.datasourceId) + (format === "subdivided" ? "/" : `.${format}`);
    return (
      this.dataBucketUrl(local, port) + [...subPath.split("/").filter(Boolean), file].join("/")
    );
  }

  getInternalVectorDatasourceById(datasourceId: string): VectorDatasource {
    return ofPlace(this.getVectorDatasourceById(datasourceId), true);
  }

  getExternalVectorDatasourceById(datasourceId: string): VectorDatasource {
    return ofPlace(this.getVectorDatasourceById(datasourceId), false);
  }

  getInternalRasterDatasourceById(datasourceId: string): RasterDatasource {
    return ofPlace(this.getRasterDatasourceById(datasourceId), true);
  }

  getExternalRasterDatasourceById(datasourceId: string): RasterDatasource {
    return ofPlace(this.getRasterDatasourceById(datasourceId), false);
  }
}

function ofPlace<D extends Datasource>(datasource: D, isInternal: boolean): D {
  if (isInternalDatasource(datasource) === isInternal) return datasource;
  throw new GpError(
    "INVALID_CONFIG",
    `The datasource ${show(datasource.datasourceId)} is ${isInternal ? "external" : "internal"}. Look it up as that.`,
  );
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
  const project = (geography as { [OWNER]?: Project })?.[OWNER];
  if (project)
    return withZeroPolygons(await project.clipToGeography(sketch, geography.geographyId));
  throw new GpError(
    "INVALID_ARGUMENT",
    "This geography is not from a ProjectClientBase. Use project.clipToGeography(sketch, geographyId).",
  );
}
