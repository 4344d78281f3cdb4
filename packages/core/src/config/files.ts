/** Where each part of the configuration is kept, from the project's folder. */
export const CONFIG_FILES = {
  basic: "project/basic.json",
  datasources: "project/datasources.json",
  geographies: "project/geographies.json",
  metricGroups: "project/metrics.json",
  objectives: "project/objectives.json",
  precalc: "project/precalc.json",
  suitability: "project/suitability.json",
} as const;

/** The parsed content of the project files. One that is left out counts as empty. */
export type ProjectJson = { [Part in keyof typeof CONFIG_FILES]?: unknown };
