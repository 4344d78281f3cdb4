import { GpError, show } from "../base/errors.js";
import type { DataClass, MetricGroup, Objective, ObjectiveAnswer } from "../config/schemas.js";
import { findById } from "./lists.js";

export const OBJECTIVE_YES = "yes" satisfies ObjectiveAnswer;
export const OBJECTIVE_MAYBE = "maybe" satisfies ObjectiveAnswer;
export const OBJECTIVE_NO = "no" satisfies ObjectiveAnswer;
export const objectiveCountsAnswers = [OBJECTIVE_YES, OBJECTIVE_NO, OBJECTIVE_MAYBE] as const;

export const OBJECTIVE_GREEN = "#BEE4BE";
export const OBJECTIVE_YELLOW = "#FFE1A3";
export const OBJECTIVE_RED = "#F7A6B4";
export const objectiveCountsColorMap = {
  OBJECTIVE_YES: OBJECTIVE_GREEN,
  OBJECTIVE_MAYBE: OBJECTIVE_YELLOW,
  OBJECTIVE_NO: OBJECTIVE_RED,
};

export function getObjectiveById(objectiveId: string, objectives: Objective[]): Objective {
  return findById(objectives, "objectiveId", objectiveId);
}

/** The class's objective, or else the group's. Throws if neither has one. */
export function getMetricGroupObjectiveId(group: MetricGroup, classId?: string): string {
  const own = classId && findById(group.classes, "classId", classId).objectiveId;
  const objectiveId = own || group.objectiveId;
  if (objectiveId) return objectiveId;
  throw new GpError(
    "INVALID_CONFIG",
    `The metric group ${show(group.metricId)} names no objective. Give it or its class an objectiveId.`,
  );
}

/** For each objective, the lowest of the leading levels that count as "yes". */
export function getMinYesCountMap(objectives: Objective[]): Record<string, string> {
  return Object.fromEntries(
    objectives.map(({ objectiveId, countsToward }) => {
      const levels = Object.keys(countsToward);
      const end = levels.findIndex((level) => countsToward[level] !== OBJECTIVE_YES);
      return [objectiveId, levels[(end < 0 ? levels.length : end) - 1]];
    }),
  );
}

/** The classId of each `numericClassId`. */
export function classIdMapping(classes: DataClass[]): Record<string, string> {
  return Object.fromEntries(
    classes
      .filter(({ numericClassId }) => numericClassId !== undefined)
      .map(({ numericClassId, classId }) => [numericClassId, classId]),
  );
}
