import { GpError, show } from "../base/errors.js";
import { createMetric, type Metric } from "../metrics/metric.js";
import { precalcClassId, readMetricGroups, settingsOf } from "./class-settings.js";
import { CONFIG_FILES, type ProjectJson } from "./files.js";
import { metricGroupsSchema, objectivesSchema } from "./metric-schemas.js";
import { misspeltKeys, misspeltLevels } from "./misspellings.js";
import { getMetricGroupObjectiveIds } from "./objective-ids.js";
import { type Protection, protectionOf } from "./protection.js";
import {
  type BasicConfig,
  basicSchema,
  type DataClass,
  type Datasource,
  datasourcesSchema,
  type Geography,
  type GeographyLayer,
  geographiesSchema,
  type MetricGroup,
  type Objective,
  precalcSchema,
  type RasterDatasource,
  type VectorDatasource,
} from "./schemas.js";
import {
  datasourceIdsOf,
  readSuitabilityConfig,
  type SuitabilityConfig,
  suitabilitySchema,
} from "./suitability.js";
import { checkUnique, validateFile } from "./validate.js";

const DEFAULT_BOUNDARY_GROUP = "default-boundary";

const SCHEMAS = {
  basic: basicSchema,
  datasources: datasourcesSchema,
  geographies: geographiesSchema,
  metricGroups: metricGroupsSchema,
  objectives: objectivesSchema,
  suitability: suitabilitySchema,
};

const MAX_IDS_SHOWN = 8;

function findById<T extends Record<K, string>, K extends string>(
  items: readonly T[],
  key: K,
  id: string,
  file: string,
): T {
  const found = items.find((item) => item[key] === id);
  if (found) return found;
  const known = items
    .slice(0, MAX_IDS_SHOWN)
    .map((item) => item[key])
    .join(", ");
  const choices =
    items.length === 0
      ? ""
      : `, or use one of: ${known}${items.length > MAX_IDS_SHOWN ? ", …" : ""}`;
  throw new GpError("UNKNOWN_ID", `${file} has no ${key} ${show(id)}. Add it${choices}.`);
}

/** Turns English text into the reader's language, as i18next's `t` does. */
export type Translate = (text: string) => string;

function classOf(group: MetricGroup, classId: string | undefined): DataClass | undefined {
  return classId === undefined
    ? undefined
    : findById(group.classes, "classId", classId, `The metric group ${show(group.metricId)}`);
}

/** All that a geography is made from. */
export function layersOf(geography: Geography): GeographyLayer[] {
  return [geography, ...(geography.intersect ?? []), ...(geography.subtract ?? [])];
}

/** A project's checked configuration, without its data. */
export class ProjectConfig {
  readonly basic: BasicConfig;
  readonly datasources: Datasource[];
  readonly geographies: Geography[];
  readonly metricGroups: MetricGroup[];
  readonly objectives: Objective[];
  readonly suitability: SuitabilityConfig;
  /** Stored totals for each geography and datasource. */
  precalc: Metric[];
  /** Ids that name nothing. Each becomes an error when it is used. */
  readonly warnings: string[];
  /** Warnings of keys and levels that look like slips. @internal */
  readonly misspellings: string[];

  constructor(json: ProjectJson) {
    this.basic = validateFile(basicSchema, json.basic ?? {}, CONFIG_FILES.basic);
    this.datasources = validateFile(
      datasourcesSchema,
      json.datasources ?? [],
      CONFIG_FILES.datasources,
    );
    this.geographies = validateFile(
      geographiesSchema,
      json.geographies ?? [],
      CONFIG_FILES.geographies,
    );
    this.metricGroups = readMetricGroups(json.metricGroups ?? []);
    this.objectives = validateFile(
      objectivesSchema,
      json.objectives ?? [],
      CONFIG_FILES.objectives,
    );
    this.precalc = validateFile(precalcSchema, json.precalc ?? [], CONFIG_FILES.precalc).filter(
      (row) => row.value !== null,
    ) as Metric[];
    this.suitability = readSuitabilityConfig(json.suitability);
    checkUnique(this.datasources, "datasourceId", CONFIG_FILES.datasources);
    checkUnique(this.geographies, "geographyId", CONFIG_FILES.geographies);
    checkUnique(this.metricGroups, "metricId", CONFIG_FILES.metricGroups);
    checkUnique(this.objectives, "objectiveId", CONFIG_FILES.objectives);
    for (const { metricId, classes } of this.metricGroups) {
      checkUnique(classes, "classId", `${CONFIG_FILES.metricGroups}, in ${show(metricId)}`);
    }
    this.warnings = this.#danglingIds();
    this.misspellings = [
      ...Object.entries(SCHEMAS).flatMap(([part, schema]) =>
        misspeltKeys(
          schema,
          json[part as keyof ProjectJson],
          CONFIG_FILES[part as keyof ProjectJson],
        ),
      ),
      ...misspeltLevels(this.basic, this.objectives),
    ];
  }

  /** Where a sketch's protection level is read from, and the levels in order, with defaults filled in. */
  get protection(): Protection {
    return protectionOf(this.basic, this.objectives);
  }

  /** Like the other look-ups, throws a GpError with the code `UNKNOWN_ID` if there is none. */
  getDatasourceById(datasourceId: string): Datasource {
    return findById(this.datasources, "datasourceId", datasourceId, CONFIG_FILES.datasources);
  }

  getVectorDatasourceById(datasourceId: string): VectorDatasource {
    const datasource = this.getDatasourceById(datasourceId);
    if (datasource.geo_type === "vector") return datasource;
    throw new GpError(
      "INVALID_CONFIG",
      `The datasource ${show(datasourceId)} is a raster. Name a vector datasource.`,
    );
  }

  getRasterDatasourceById(datasourceId: string): RasterDatasource {
    const datasource = this.getDatasourceById(datasourceId);
    if (datasource.geo_type === "raster") return datasource;
    throw new GpError(
      "INVALID_CONFIG",
      `The datasource ${show(datasourceId)} is a vector. Name a raster datasource.`,
    );
  }

  /** With `translate`, a copy whose display names are translated. */
  getMetricGroup(metricId: string, translate?: Translate): MetricGroup {
    const group = findById(this.metricGroups, "metricId", metricId, CONFIG_FILES.metricGroups);
    if (!translate) return group;
    const classes = group.classes.map((dataClass) => ({
      ...dataClass,
      display: translate(dataClass.display),
    }));
    return { ...group, ...(group.display && { display: translate(group.display) }), classes };
  }

  /** The objectives of the group's classes. With `translate`, their descriptions are translated. */
  getMetricGroupObjectives(group: MetricGroup, translate?: Translate): Objective[] {
    const objectives = getMetricGroupObjectiveIds(group).map((id) => this.getObjectiveById(id));
    return translate
      ? objectives.map((objective) => ({ ...objective, shortDesc: translate(objective.shortDesc) }))
      : objectives;
  }

  /** The id of the group's metrics as fractions of the total. */
  getMetricGroupPercId(group: Pick<MetricGroup, "metricId">): string {
    return `${group.metricId}Perc`;
  }

  /** The class's `classKey`, or else the group's. */
  getMetricGroupClassKey(
    group: MetricGroup,
    options: { classId?: string } = {},
  ): string | undefined {
    return classOf(group, options.classId)?.classKey || group.classKey || undefined;
  }

  /** The class's datasource, or else the group's. */
  getMetricGroupDatasource(group: MetricGroup, options: { classId?: string } = {}): Datasource {
    const datasourceId = classOf(group, options.classId)?.datasourceId || group.datasourceId;
    if (datasourceId) return this.getDatasourceById(datasourceId);
    throw new GpError(
      "INVALID_CONFIG",
      `${CONFIG_FILES.metricGroups}: ${show(group.metricId)} names no datasource. Give it or its class a datasourceId.`,
    );
  }

  /**
   * The stored total of each class of a group, labelled with that class's id, ready for
   * `toPercentMetric`. With no arguments, every stored total.
   *
   * @example
   * const totals = project.getPrecalcMetrics(group, "area", "nearshore");
   */
  getPrecalcMetrics(group?: MetricGroup, metricId?: string, geographyId?: string): Metric[] {
    if (!group) return this.precalc;
    const geography = geographyId ?? this.getGeographyById().geographyId;
    return group.classes.map((dataClass) => {
      const { classId, numericClassId, classKey, ...settings } = settingsOf(group, dataClass);
      const datasource = this.getMetricGroupDatasource(group, { classId });
      const isRaster = datasource.geo_type === "raster";
      const range = isRaster || settings.valueProperty ? settings.range : undefined;
      const isCategory =
        isRaster &&
        datasource.measurementType === "categorical" &&
        classId !== datasource.datasourceId &&
        !range;
      const isOfFeatures = !isRaster && (metricId === "count" || metricId === "sum");
      const stored = precalcClassId(
        datasource.datasourceId,
        isCategory
          ? String(numericClassId ?? classId)
          : !isRaster && classKey
            ? classId
            : undefined,
        {
          range,
          valueProperty: range && !isRaster ? settings.valueProperty : undefined,
          distinctBy: isOfFeatures ? settings.distinctBy : undefined,
          capProperty: isOfFeatures && metricId === "sum" ? settings.capProperty : undefined,
          bufferMeters: settings.bufferMeters,
        },
      );
      const row = this.precalc.find(
        (row) =>
          row.classId === stored && row.metricId === metricId && row.geographyId === geography,
      );
      if (row) return createMetric({ ...row, classId, extra: undefined });
      throw new GpError(
        "UNKNOWN_ID",
        `${CONFIG_FILES.precalc} has no ${show(metricId)} of ${show(stored)} in ${show(geography)}. Run gp precalc.`,
      );
    });
  }

  getObjectiveById(objectiveId: string): Objective {
    return findById(this.objectives, "objectiveId", objectiveId, CONFIG_FILES.objectives);
  }

  /**
   * Without an id, the one geography in `fallbackGroup` (default `"default-boundary"`), or the
   * project's only geography.
   */
  getGeographyById(geographyId?: string, options: { fallbackGroup?: string } = {}): Geography {
    if (geographyId)
      return findById(this.geographies, "geographyId", geographyId, CONFIG_FILES.geographies);
    const group = options.fallbackGroup ?? DEFAULT_BOUNDARY_GROUP;
    const members = this.geographies.filter(({ groups }) => groups?.includes(group));
    if (members.length === 1) return members[0];
    if (this.geographies.length === 1 && group === DEFAULT_BOUNDARY_GROUP)
      return this.geographies[0];
    throw new GpError(
      "INVALID_CONFIG",
      `${CONFIG_FILES.geographies} has ${members.length} geographies in the group ${show(group)}. Put exactly one in it, or choose a geography by its id.`,
    );
  }

  #danglingIds(): string[] {
    const warnings = new Set<string>();
    const known = {
      datasourceId: new Set(this.datasources.map(({ datasourceId }) => datasourceId)),
      objectiveId: new Set(this.objectives.map(({ objectiveId }) => objectiveId)),
    };
    const check = (
      file: string,
      owner: string,
      key: keyof typeof known,
      id: string | undefined,
    ): void => {
      if (!id || known[key].has(id)) return;
      const list = key === "datasourceId" ? CONFIG_FILES.datasources : CONFIG_FILES.objectives;
      warnings.add(`${file}: ${show(owner)} names the ${key} ${show(id)}, which ${list} lacks.`);
    };
    for (const geography of this.geographies) {
      for (const { datasourceId } of layersOf(geography))
        check(CONFIG_FILES.geographies, geography.geographyId, "datasourceId", datasourceId);
    }
    for (const group of this.metricGroups) {
      for (const { datasourceId, objectiveId } of [group, ...group.classes]) {
        check(CONFIG_FILES.metricGroups, group.metricId, "datasourceId", datasourceId);
        check(CONFIG_FILES.metricGroups, group.metricId, "objectiveId", objectiveId);
      }
    }
    for (const region of this.suitability.regions) {
      for (const id of datasourceIdsOf(region))
        check(CONFIG_FILES.suitability, region.regionId, "datasourceId", id);
    }
    return [...warnings];
  }
}
