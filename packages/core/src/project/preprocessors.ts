/** Clipping drawn shapes to a project's datasources. */
import type { Feature, Geometry } from "geojson";
import { GpError, show } from "../base/errors.js";
import { CONFIG_FILES } from "../config/files.js";
import { readFigure, writeRegion } from "../geometry/geojson.js";
import { boxesOfFigure, queryBoxes } from "../geometry/shape.js";
import {
  type ClipLoader,
  type ClipOptions,
  type Clipped,
  clipToPolygonFeatures,
  type FeatureClipOperation,
} from "../preprocess/clip.js";
import { enforcingSizes } from "../preprocess/drawn.js";
import type { PropertyFilters } from "../vector/filter.js";
import type { Project } from "./project.js";

export interface DatasourceClipOperation extends Omit<FeatureClipOperation, "clipFeatures"> {
  datasourceId: string;
  options?: {
    /** Applies besides the datasource's own filters. */
    propertyFilter?: PropertyFilters;
    /** Accepted for subdivided data. It changes nothing, as all the features are always united. */
    unionProperty?: string;
  };
}

export interface DatasourceClipOptions extends ClipOptions {
  signal?: AbortSignal;
}

type AnyFeature = Feature<Geometry | null>;

/** SeaSketch's global datasources, which its projects name without further settings. */
const GLOBAL_LAND = "global-clipping-osm-land";
const GLOBAL_EEZ = "global-clipping-eez-land-union";

/** Reads, for each operation, the features near the shape. */
export function datasourceLoader(
  project: Project,
  operations: readonly DatasourceClipOperation[],
  signal?: AbortSignal,
): ClipLoader {
  return (feature) => {
    const boxes = queryBoxes(boxesOfFigure(readFigure(feature)));
    const load = async ({
      datasourceId,
      operation,
      label,
      options,
    }: DatasourceClipOperation): Promise<FeatureClipOperation> => {
      const query = { propertyFilter: options?.propertyFilter, signal };
      return {
        operation,
        label,
        clipFeatures: await project.data.features(
          project.getVectorDatasourceById(datasourceId),
          boxes,
          query,
        ),
      };
    };
    return Promise.all(operations.map(load));
  };
}

/**
 * `clipToPolygonFeatures`, with features read from the project's datasources.
 *
 * @example
 * const atSea = await clipToPolygonDatasources(project, drawn, [{ datasourceId: "land", operation: "difference" }]);
 */
export async function clipToPolygonDatasources<F extends AnyFeature>(
  project: Project,
  feature: F,
  operations: readonly DatasourceClipOperation[],
  options: DatasourceClipOptions = {},
): Promise<Clipped<F>> {
  return clipToPolygonFeatures(feature, datasourceLoader(project, operations, options.signal), {
    earth: project.basic.earth,
    ...options,
  });
}

/** The project's settings for the ready-made preprocessors, under the caller's. */
function settingsOf({ basic }: Project, options: DatasourceClipOptions): DatasourceClipOptions {
  const { minSize, maxSize, ensurePolygon } = basic.preprocessing ?? {};
  return enforcingSizes({ earth: basic.earth, minSize, maxSize, ensurePolygon, ...options });
}

function firstPresent(project: Project, ...ids: string[]): string | undefined {
  return ids.find((id) => project.datasources.some(({ datasourceId }) => datasourceId === id));
}

/** The id of the datasource that is land, if there is one. */
export function landOf(project: Project): string | undefined {
  return (
    project.basic.preprocessing?.landDatasourceId ?? firstPresent(project, "land", GLOBAL_LAND)
  );
}

function landOperation(
  project: Project,
  operation: DatasourceClipOperation["operation"],
): DatasourceClipOperation {
  const datasourceId = landOf(project);
  if (datasourceId) return { datasourceId, operation, label: "land" };
  throw new GpError(
    "INVALID_CONFIG",
    `${CONFIG_FILES.basic} does not say which datasource is land. Set preprocessing.landDatasourceId.`,
  );
}

function chosenEezs(extraParams: { eezs?: unknown } | undefined): string[] {
  const eezs = [extraParams?.eezs ?? []].flat();
  if (eezs.every((name) => typeof name === "string")) return eezs;
  throw new GpError(
    "INVALID_ARGUMENT",
    `extraParams.eezs is ${show(extraParams?.eezs)}. Give a list of names.`,
  );
}

/** The boundary: some EEZs of a datasource that holds many, or else the default geography. */
function boundaryLoader(
  project: Project,
  eezs: readonly string[],
  signal: AbortSignal | undefined,
): ClipLoader {
  const { preprocessing, planningAreaType, planningAreaId } = project.basic;
  const ownEez = planningAreaType === "eez" && planningAreaId ? [planningAreaId] : [];
  const values = eezs.length > 0 ? eezs : ownEez;
  const named =
    preprocessing?.eezDatasourceId ??
    (values.length > 0 ? firstPresent(project, GLOBAL_EEZ) : undefined);
  if (!named && eezs.length === 0) {
    const geography = project.getGeographyById();
    return async () => {
      const boundary = writeRegion((await project.data.boundary(geography, signal)).value);
      return [
        { operation: "intersection", clipFeatures: boundary ?? [], label: geography.display },
      ];
    };
  }
  const { datasourceId, idProperty } = project.getVectorDatasourceById(
    named ?? project.getGeographyById().datasourceId,
  );
  const property =
    preprocessing?.eezProperty ?? idProperty ?? (datasourceId === GLOBAL_EEZ ? "UNION" : undefined);
  if (!property && eezs.length > 0) {
    throw new GpError(
      "INVALID_CONFIG",
      `${CONFIG_FILES.basic} does not say which property of ${show(datasourceId)} names an EEZ. Set preprocessing.eezProperty.`,
    );
  }
  const propertyFilter = property && values.length > 0 ? { property, values } : undefined;
  const label = propertyFilter && values.join(" and ");
  return datasourceLoader(
    project,
    [{ datasourceId, operation: "intersection", label, options: { propertyFilter } }],
    signal,
  );
}

/**
 * Validates a drawn polygon as `validatePolygon` does, and keeps the part on the project's land.
 *
 * @example
 * const onLand = await clipToLand(project, drawn);
 */
export async function clipToLand<F extends AnyFeature>(
  project: Project,
  feature: F,
  options: DatasourceClipOptions = {},
): Promise<Clipped<F>> {
  return clipToPolygonDatasources(
    project,
    feature,
    [landOperation(project, "intersection")],
    settingsOf(project, options),
  );
}

/**
 * Validates a drawn polygon as `validatePolygon` does, and takes the project's land away.
 *
 * @example
 * const atSea = await clipToOcean(project, drawn, { ensurePolygon: false });
 */
export async function clipToOcean<F extends AnyFeature>(
  project: Project,
  feature: F,
  options: DatasourceClipOptions = {},
): Promise<Clipped<F>> {
  return clipToPolygonDatasources(
    project,
    feature,
    [landOperation(project, "difference")],
    settingsOf(project, options),
  );
}

/**
 * `clipToOcean`, and then keeps the part within the project's boundary, or within the EEZs that
 * `extraParams.eezs` names. Nothing else in `extraParams` has any effect.
 *
 * @example
 * const inSamoa = await clipToOceanEez(project, drawn, { extraParams: { eezs: ["Samoa"] } });
 */
export async function clipToOceanEez<F extends AnyFeature>(
  project: Project,
  feature: F,
  options: DatasourceClipOptions & { extraParams?: { eezs?: unknown } } = {},
): Promise<Clipped<F>> {
  const loaders = [
    datasourceLoader(project, [landOperation(project, "difference")], options.signal),
    boundaryLoader(project, chosenEezs(options.extraParams), options.signal),
  ];
  const loadAll: ClipLoader = async (drawn) =>
    (await Promise.all(loaders.map((load) => load(drawn)))).flat();
  return clipToPolygonFeatures(feature, loadAll, settingsOf(project, options));
}
