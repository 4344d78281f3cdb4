import { show, withContext } from "../base/errors.js";
import { CONFIG_FILES } from "../config/files.js";
import type { ProjectConfig } from "../config/project-config.js";
import type { Objective, ObjectiveAnswer } from "../config/schemas.js";
import type { MeasuredClass } from "./quantity.js";

/** How a plan does on one objective, for one class of data. Shares are fractions of `total`. */
export interface ObjectiveResult {
  objectiveId: string;
  shortDesc: string;
  metricId: string;
  classId: string;
  target: number;
  /** The share held at levels that count as "yes". */
  share: number;
  /** The further share held at levels that count as "maybe". */
  maybeShare: number;
  /** Whether `share` reaches the target, and any `replicates` are met. */
  met: boolean;
  /** `"maybe"` if the target is reached only with `maybeShare`. */
  status: ObjectiveAnswer;
  /** The amount behind `share`, in the class's unit. */
  value: number;
  total: number;
  /** How much more is needed at levels that count as "yes", in the class's unit. */
  shortfall: number;
  /** Set if the objective asks for replicates. They are the areas at levels that count as "yes". */
  replicates?: {
    count: number;
    /** The longest link that joining them all needs, edge to edge. 0 for fewer than two. */
    largestGapMeters: number;
    met: boolean;
    /** What the objective asks for. `minimum` is in the class's unit. */
    required: { count: number; minimum?: number; spacingMeters?: number };
  };
}

/** A plan that holds exactly its target must not miss it by a rounding error. */
const ROUNDING = 1e-9;

/** A class's own objective, or else its group's. One that no class would take applies to all. */
export function objectivesOf(
  config: ProjectConfig,
  { group, dataClass }: MeasuredClass,
): Objective[] {
  const isOverriddenByAll = group.classes.every(
    ({ objectiveId }) => objectiveId && objectiveId !== group.objectiveId,
  );
  const ids = [dataClass.objectiveId || group.objectiveId, isOverriddenByAll && group.objectiveId];
  try {
    return ids.flatMap((id) => (id ? config.getObjectiveById(id) : []));
  } catch (error) {
    throw withContext(error, `${CONFIG_FILES.metricGroups}, in ${show(group.metricId)}`);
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

export function shareOf(value: number, total: number): number {
  return total === 0 || value === 0 ? 0 : value / total;
}

/** `amountAt` gives what the plan holds at the levels that count with any of the given answers. */
export function judge(
  objective: Objective,
  { group, dataClass }: MeasuredClass,
  amountAt: (answers: readonly ObjectiveAnswer[]) => number,
  total: number,
): ObjectiveResult {
  const { objectiveId, shortDesc, target } = objective;
  const value = amountAt(["yes"]);
  const share = shareOf(value, total);
  const maybeShare = shareOf(amountAt(["yes", "maybe"]) - value, total);
  const reaches = (fraction: number): boolean => fraction >= target * (1 - ROUNDING);
  const met = reaches(share);
  return {
    objectiveId,
    shortDesc,
    metricId: group.metricId,
    classId: dataClass.classId,
    target,
    share,
    maybeShare,
    met,
    status: met ? "yes" : reaches(share + maybeShare) ? "maybe" : "no",
    value,
    total,
    shortfall: met ? 0 : target * total - value,
  };
}
