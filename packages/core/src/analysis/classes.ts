/** Chooses the classes of an analysis, and reads from each one's settings what it measures. */
import { GpError, show, withContext } from "../base/errors.js";
import { settingsOf } from "../config/class-settings.js";
import { CONFIG_FILES } from "../config/files.js";
import {
  type ClassSettings,
  METRIC_TYPES,
  type MetricType,
  TARGET,
} from "../config/metric-schemas.js";
import { suggestion } from "../config/near-name.js";
import type { ProjectConfig } from "../config/project-config.js";
import type { DataClass, Datasource, MetricGroup, Objective } from "../config/schemas.js";
import { MEASURE_OF_TYPE, MEASURES } from "./measures/index.js";
import { rangeOf } from "./measures/range.js";
import { type Quantity, quantityKey } from "./quantity.js";

export interface MeasuredClass {
  group: MetricGroup;
  dataClass: DataClass;
  quantity: Quantity;
}

export interface ChosenClass extends MeasuredClass {
  objectives: Objective[];
}

type Warn = (message: string) => void;

/** Settings that only some measures read. One that none reads is a mistake. */
const OPTIONAL = [
  "range",
  "valueProperty",
  "sumProperty",
  "distinctBy",
  "capProperty",
  "stats",
  "properties",
  "maxFeatures",
] as const;

/** False for what is no amount, and so has no share of a total. */
export function hasShare({ measure }: Quantity): boolean {
  return measure !== "statistics" && measure !== "distance";
}

function measureOf(
  { type }: ClassSettings,
  datasource: Datasource,
  warn: Warn,
): Quantity["measure"] {
  if (METRIC_TYPES.includes(type as MetricType)) return MEASURE_OF_TYPE[type as MetricType];
  const usual =
    datasource.geo_type === "vector"
      ? "area"
      : datasource.measurementType === "categorical"
        ? "count"
        : "sum";
  if (type) {
    warn(
      `its type ${show(type)} is unknown, so the ${usual} is measured.${suggestion(type, METRIC_TYPES)} The types are ${METRIC_TYPES.join(", ")}.`,
    );
  }
  return usual;
}

/** The cell value of a class of a categorical raster, or undefined if it stands for every cell. */
function categoryOf(
  { classId, numericClassId }: ClassSettings,
  { datasourceId }: Datasource,
): string | undefined {
  const value = numericClassId ?? (classId.trim() === "" ? Number.NaN : Number(classId));
  if (Number.isFinite(value)) return String(value);
  if (classId === datasourceId) return undefined;
  throw new GpError(
    "INVALID_CONFIG",
    `the class ${show(classId)} is not a cell value of the categorical raster ${show(datasourceId)}. Give the value as its numericClassId.`,
  );
}

/** Which features or cells are the class. Statistics of a category would say nothing, so they are of every cell. */
function selectionOf(
  settings: ClassSettings,
  datasource: Datasource,
  measure: Quantity["measure"],
): Partial<Quantity> {
  const { classId, classKey } = settings;
  const range = rangeOf(settings, datasource);
  if (datasource.geo_type === "vector")
    return { classKey, classValue: classKey && classId, ...range };
  const isCategory =
    datasource.measurementType === "categorical" && !range.range && measure !== "statistics";
  return isCategory ? { classValue: categoryOf(settings, datasource) } : range;
}

function quantityOf(settings: ClassSettings, datasource: Datasource, warn: Warn): Quantity {
  const measure = measureOf(settings, datasource, warn);
  const kind = MEASURES[measure];
  if (datasource.geo_type === "raster" && !kind.inRaster) {
    throw new GpError(
      "INVALID_CONFIG",
      `the type ${show(settings.type)} is of features, and ${show(datasource.datasourceId)} is a raster. Choose a vector datasource, or another type.`,
    );
  }
  return Object.assign(
    { datasource, measure, bufferMeters: settings.bufferMeters || undefined },
    selectionOf(settings, datasource, measure),
    kind.needs?.(settings, datasource, warn),
  );
}

function warnOfUnread(classes: readonly MeasuredClass[], warn: Warn): void {
  for (const key of OPTIONAL) {
    const isRead = ({ quantity }: MeasuredClass): boolean =>
      quantity[key] !== undefined || (key === "sumProperty" && quantity.measure === "sum");
    for (const one of classes) {
      const { group, dataClass, quantity } = one;
      const isForOthers = dataClass[key] === undefined && classes.some(isRead);
      if (settingsOf(group, dataClass)[key] === undefined || isRead(one) || isForOthers) continue;
      const remedy = key === "range" ? " Give the valueProperty that it is a range of." : "";
      warn(
        `${key} has no effect on the ${quantity.measure === "valid" ? "count" : quantity.measure} of a ${quantity.datasource.geo_type}, and is ignored.${remedy}`,
      );
    }
  }
}

/** Classes that nothing tells apart each get the whole layer. */
function warnOfTwins(classes: readonly MeasuredClass[], warn: Warn): void {
  const seen = new Map<string, string>();
  for (const { dataClass, quantity } of classes) {
    const { datasourceId, geo_type } = quantity.datasource;
    const key = `${datasourceId} ${quantityKey(quantity)}`;
    const twin = seen.get(key);
    const remedy =
      geo_type === "raster"
        ? 'Give each a range, or make the datasource\'s measurementType "categorical".'
        : "Give the classKey whose values they are.";
    if (twin !== undefined) {
      warn(
        `the classes ${show(twin)} and ${show(dataClass.classId)} measure the same thing in ${show(datasourceId)}. ${remedy}`,
      );
      return;
    }
    seen.set(key, dataClass.classId);
  }
}

/** The classes of a group that name a datasource. Any others are left out, with a warning. */
export function measuredClasses(
  config: ProjectConfig,
  group: MetricGroup,
  onWarning: Warn,
): MeasuredClass[] {
  const where = `${CONFIG_FILES.metricGroups}, in ${show(group.metricId)}`;
  const warn: Warn = (message) => onWarning(`${where}: ${message}`);
  try {
    const classes = group.classes.flatMap((dataClass) => {
      const settings = settingsOf(group, dataClass, (key, value) =>
        warn(
          `${key} is ${show(value)}, and is ignored. As a setting, it is ${key === "range" ? "[lower, upper]" : key === "type" ? "text" : "a list of names"}.`,
        ),
      );
      if (settings.datasourceId)
        return {
          group,
          dataClass,
          quantity: quantityOf(settings, config.getDatasourceById(settings.datasourceId), warn),
        };
      warn("classes that name no datasourceId are not measured.");
      return [];
    });
    if (classes.some(({ dataClass }) => OPTIONAL.some((key) => key in dataClass || key in group)))
      warnOfUnread(classes, warn);
    if (classes.length > 1) warnOfTwins(classes, warn);
    return classes;
  } catch (error) {
    throw withContext(error, where);
  }
}

/** Nothing, unless the target is no share. Such an objective cannot be judged. */
export function targetFault({ objectiveId, target }: Objective): string[] {
  return target > 1
    ? [
        `${CONFIG_FILES.objectives}: the target of ${show(objectiveId)} is ${target}. ${TARGET.error}.`,
      ]
    : [];
}

/** A class's own objective, or else its group's. One that no class would take applies to all. */
function objectivesOf(
  config: ProjectConfig,
  { group, dataClass, quantity }: MeasuredClass,
  warn: Warn,
): Objective[] {
  const where = `${CONFIG_FILES.metricGroups}, in ${show(group.metricId)}`;
  const isOverriddenByAll = group.classes.every(
    ({ objectiveId }) => objectiveId && objectiveId !== group.objectiveId,
  );
  const ids = [dataClass.objectiveId || group.objectiveId, isOverriddenByAll && group.objectiveId];
  try {
    const objectives = ids.flatMap((id) => (id ? config.getObjectiveById(id) : []));
    const [fault] = objectives.flatMap(targetFault);
    if (fault) throw new GpError("INVALID_CONFIG", fault);
    if (hasShare(quantity)) return objectives;
    for (const { objectiveId } of objectives)
      warn(
        `${where}: the objective ${show(objectiveId)} is not judged, as the type ${show(quantity.measure)} has no share of a total.`,
      );
    return [];
  } catch (error) {
    throw withContext(error, where);
  }
}

/** A warning for each objective that nothing is judged by. */
export function unlinkedObjectives({ metricGroups, objectives }: ProjectConfig): string[] {
  const linked = new Set(
    metricGroups
      .flatMap((group) => [group, ...group.classes])
      .map(({ objectiveId }) => objectiveId),
  );
  return objectives
    .filter(({ objectiveId }) => !linked.has(objectiveId))
    .map(
      ({ objectiveId }) =>
        `The objective ${show(objectiveId)} is not judged: no metric group or class has it as its objectiveId.`,
    );
}

/** Those of some metric groups, or of all. No data is read, so a wrong id shows at once. */
export function chooseClasses(
  config: ProjectConfig,
  metricIds: readonly string[] | undefined,
  warn: Warn,
): ChosenClass[] {
  const groups = metricIds
    ? [...new Set(metricIds)].map((id) => config.getMetricGroup(id))
    : config.metricGroups;
  config.misspellings.forEach(warn);
  const classes = groups
    .flatMap((group) => measuredClasses(config, group, warn))
    .map((measured) =>
      Object.assign(measured, { objectives: objectivesOf(config, measured, warn) }),
    );
  if (metricIds) return classes;
  if (groups.length === 0)
    warn(`${CONFIG_FILES.metricGroups} has no metric groups, so only sizes are measured.`);
  for (const message of unlinkedObjectives(config)) warn(message);
  return classes;
}
