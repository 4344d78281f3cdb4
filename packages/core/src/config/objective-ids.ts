import type { MetricGroup } from "./schemas.js";

/**
 * The distinct objectives of a group's classes: each class's own, or else the group's.
 *
 * @example
 * getMetricGroupObjectiveIds(project.getMetricGroup("habitats")); // ["reef30", "seagrass10"]
 */
export function getMetricGroupObjectiveIds(group: MetricGroup): string[] {
  return [
    ...new Set(group.classes.flatMap(({ objectiveId }) => objectiveId || group.objectiveId || [])),
  ];
}
