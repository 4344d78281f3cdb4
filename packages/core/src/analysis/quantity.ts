/** What each class of a metric group measures. */
import { GpError, show, withContext } from "../base/errors.js";
import { CONFIG_FILES } from "../config/files.js";
import type { ProjectConfig } from "../config/project-config.js";
import type { DataClass, Datasource, MetricGroup } from "../config/schemas.js";

/**
 * `area` is in m² and `length` in metres. `count` is of features, or of all cells; `valid` is of
 * cells with data. These are also the metric ids of `precalc.json`.
 */
export type Measure = "area" | "length" | "count" | "valid" | "sum";

/** One number that can be measured in any zone. */
export interface Quantity {
  datasource: Datasource;
  measure: Measure;
  /** Only the features with this value of `classKey`, or the cells with this value. */
  classValue?: string;
  classKey?: string;
  sumProperty?: string;
}

export interface MeasuredClass {
  group: MetricGroup;
  dataClass: DataClass;
  quantity: Quantity;
}

const MEASURES = new Map<string | undefined, Measure>([
  ["areaOverlap", "area"],
  ["lengthOverlap", "length"],
  ["countOverlap", "count"],
  ["valueOverlap", "sum"],
  ["sumOverlap", "sum"],
]);

function usualMeasure(datasource: Datasource): Measure {
  if (datasource.geo_type === "vector") return "area";
  return datasource.measurementType === "categorical" ? "count" : "sum";
}

/** The cell value of a class of a categorical raster, or undefined if it stands for every cell. */
function categoryOf(
  { classId, numericClassId }: DataClass,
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

function quantityOf(
  group: MetricGroup,
  dataClass: DataClass,
  datasource: Datasource,
  warn: (message: string) => void,
): Quantity {
  const measure = MEASURES.get(group.type) ?? usualMeasure(datasource);
  if (group.type && !MEASURES.has(group.type)) {
    warn(
      `its type ${show(group.type)} is unknown, so the ${measure} is measured. The types are ${[...MEASURES.keys()].join(", ")}.`,
    );
  }
  if (datasource.geo_type === "raster") {
    if (measure === "length") {
      throw new GpError(
        "INVALID_CONFIG",
        `the raster ${show(datasource.datasourceId)} has no length. Choose another type.`,
      );
    }
    const classValue =
      datasource.measurementType === "categorical" ? categoryOf(dataClass, datasource) : undefined;
    return { datasource, measure: measure === "count" ? "valid" : measure, classValue };
  }
  const classKey = dataClass.classKey || group.classKey || undefined;
  const sumProperty =
    measure === "sum" ? dataClass.sumProperty || group.sumProperty || undefined : undefined;
  if (measure === "sum" && !sumProperty) warn("it names no sumProperty, so each feature adds 1.");
  return { datasource, measure, classKey, classValue: classKey && dataClass.classId, sumProperty };
}

/** The classes of a group that name a datasource. Any others are left out, with a warning. */
export function measuredClasses(
  config: ProjectConfig,
  group: MetricGroup,
  onWarning: (message: string) => void,
): MeasuredClass[] {
  const where = `${CONFIG_FILES.metricGroups}, in ${show(group.metricId)}`;
  const warn = (message: string): void => onWarning(`${where}: ${message}`);
  try {
    return group.classes.flatMap((dataClass) => {
      const datasourceId = dataClass.datasourceId || group.datasourceId;
      if (datasourceId) {
        return {
          group,
          dataClass,
          quantity: quantityOf(group, dataClass, config.getDatasourceById(datasourceId), warn),
        };
      }
      warn("classes that name no datasourceId are not measured.");
      return [];
    });
  } catch (error) {
    throw withContext(error, where);
  }
}

/** Equal for quantities of one datasource that are the same number. */
export function quantityKey({
  measure,
  classKey,
  classValue,
  sumProperty,
}: Omit<Quantity, "datasource">): string {
  return JSON.stringify([measure, classKey, classValue, sumProperty]);
}
