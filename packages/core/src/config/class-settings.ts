/** What a class of a metric group is set to measure, and the name of its totals. */
import { isRecord } from "../base/collections.js";
import { CONFIG_FILES } from "./files.js";
import {
  type ClassSettings,
  type DataClass,
  INHERITED,
  type MetricGroup,
  metricGroupsSchema,
} from "./metric-schemas.js";
import { validateFile } from "./validate.js";

/** Projects have keys of their own with these everyday names. One of another shape is left to them. */
function isOwnKey(key: string, value: unknown): boolean {
  if (key === "type") return typeof value !== "string";
  if (key === "range") return !Array.isArray(value);
  if (key !== "stats" && key !== "properties") return false;
  return !(Array.isArray(value) && value.every((item) => typeof item === "string"));
}

export function readMetricGroups(json: unknown): MetricGroup[] {
  const settingsIn = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(settingsIn);
    if (!isRecord(value)) return value;
    const entries = Object.entries(value).filter(([key, given]) => !isOwnKey(key, given));
    return { ...Object.fromEntries(entries), classes: settingsIn(value.classes) };
  };
  validateFile(metricGroupsSchema, settingsIn(json), CONFIG_FILES.metricGroups);
  return structuredClone(json) as MetricGroup[];
}

/** `onIgnored` is told of a key that is there, but not in a setting's shape. */
export function settingsOf(
  group: MetricGroup,
  dataClass: DataClass,
  onIgnored?: (key: string, value: unknown) => void,
): ClassSettings {
  const { classId, numericClassId } = dataClass;
  const settings: Record<string, unknown> = { classId, numericClassId };
  for (const holder of [group, dataClass]) {
    for (const key in holder) {
      const value = holder[key];
      if (!INHERITED.has(key) || value === undefined || value === "") continue;
      if (isOwnKey(key, value)) onIgnored?.(key, value);
      else settings[key] = value;
    }
  }
  return settings as ClassSettings;
}

const NARROWING = [
  "range",
  "valueProperty",
  "distinctBy",
  "capProperty",
  "stats",
  "bufferMeters",
] as const;

type Narrowing = Partial<Record<(typeof NARROWING)[number], unknown>>;

/**
 * The `classId` of a total in `precalc.json`. Settings that make it another number follow, so that
 * no program takes it for the plain one. It is built and compared, but never split.
 */
export function precalcClassId(
  datasourceId: string,
  classValue?: string,
  settings: Narrowing = {},
): string {
  let id = `${datasourceId}-${classValue ?? "total"}`;
  for (const key of NARROWING) if (settings[key]) id += ` ${key}=${settings[key]}`;
  return id;
}
