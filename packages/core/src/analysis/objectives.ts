/** Judges an objective: by the share that the plan holds, and by its replicates. */
import type { Objective, ObjectiveAnswer } from "../config/schemas.js";
import type { Zone } from "../geometry/zone.js";
import type { ChosenClass } from "./classes.js";
import { largestGap } from "./measures/replicates.js";
import type { ClippedPlan } from "./plan.js";
import type { Reading } from "./quantity.js";
import { type ClassSummary, type ObjectiveResult, shareOf } from "./result.js";
import type { Run } from "./run.js";
import { type PlanZones, POSSIBLY, SURELY } from "./zones.js";

/** A class, with what has been measured of it. */
export interface ClassResult extends ChosenClass, Pick<ClassSummary, "totalSource"> {
  zones: PlanZones;
  /** For any of `zones.all`. */
  readingOf(zone: Zone): Reading;
  total: Reading;
}

/** A plan that holds exactly its target must not miss it by a rounding error. */
const ROUNDING = 1e-9;

const reaches = (amount: number, target: number): boolean => amount >= target * (1 - ROUNDING);

function replicatesOf(
  run: Run,
  plan: ClippedPlan,
  { zones, readingOf }: ClassResult,
  objective: Objective,
  answers: readonly ObjectiveAnswer[],
): ObjectiveResult["replicates"] {
  if (!objective.replicates) return undefined;
  const { count, minimum, spacingMeters } = objective.replicates;
  const areas = zones.areas(objective, answers).filter(({ zone }) => {
    const { value = 0 } = readingOf(zone);
    return minimum === undefined ? value > 0 : reaches(value, minimum);
  });
  const gap = largestGap(
    run,
    areas.map(({ members }) => members.map((i) => plan.members[i].zone)),
  );
  return {
    count: areas.length,
    largestGapMeters: gap,
    met: areas.length >= count && reaches(spacingMeters ?? Infinity, gap),
    required: {
      count,
      ...(minimum !== undefined && { minimum }),
      ...(spacingMeters !== undefined && { spacingMeters }),
    },
  };
}

export function judge(
  run: Run,
  plan: ClippedPlan,
  result: ClassResult,
  objective: Objective,
): ObjectiveResult {
  const { objectiveId, shortDesc, target } = objective;
  const { group, dataClass, zones, readingOf } = result;
  const total = result.total.value ?? 0;
  const [value, possible] = [SURELY, POSSIBLY].map(
    (answers) => readingOf(zones.counting(objective, answers)).value ?? 0,
  );
  const share = shareOf(value, total);
  const maybeShare = shareOf(possible - value, total);
  const replicates = replicatesOf(run, plan, result, objective, SURELY);
  const isReplicated = replicates?.met ?? true;
  const met = reaches(share, target) && isReplicated;
  const mayBeMet = (): boolean | undefined =>
    reaches(share + maybeShare, target) &&
    (isReplicated || replicatesOf(run, plan, result, objective, POSSIBLY)?.met);
  return {
    objectiveId,
    shortDesc,
    metricId: group.metricId,
    classId: dataClass.classId,
    target,
    share,
    maybeShare,
    met,
    status: met ? "yes" : mayBeMet() ? "maybe" : "no",
    value,
    total,
    shortfall: reaches(share, target) ? 0 : target * total - value,
    ...(replicates && { replicates }),
  };
}
