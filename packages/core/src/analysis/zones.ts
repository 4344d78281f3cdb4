/** The zones in which a plan is measured: its members, its levels, and what each objective counts. */
import { getOrCreate } from "../base/collections.js";
import { answerFor } from "../config/protection.js";
import type { Objective, ObjectiveAnswer } from "../config/schemas.js";
import { joinZones, mergeZones, rankZones, type Zone } from "../geometry/zone.js";
import type { ChosenClass } from "./classes.js";
import { buffered } from "./measures/buffer.js";
import { separateAreas } from "./measures/replicates.js";
import type { ClippedPlan } from "./plan.js";
import type { Run } from "./run.js";
import { withoutRepeats } from "./shared-lines.js";

/** An objective is judged by the levels that count, and again with those that may. */
export const SURELY: readonly ObjectiveAnswer[] = ["yes"];
export const POSSIBLY: readonly ObjectiveAnswer[] = ["yes", "maybe"];

/** Members that touch, and so are one replicate. */
export interface SeparateArea {
  members: number[];
  zone: Zone;
}

/** A plan's zones as they are, or all buffered alike. Members are buffered first, so shared ground counts once. */
export class PlanZones {
  readonly members: Zone[];
  readonly whole: Zone;
  /** The ground of each level that the members have, highest first. Higher levels take overlaps. */
  readonly levels: ReadonlyMap<string, Zone>;
  /** Every zone whose contents are wanted. The last is the whole plan. */
  readonly all: Zone[];
  readonly #positions: Map<Zone, number>;
  readonly #counting = new Map<string, Zone>();
  readonly #areas = new Map<string, SeparateArea[]>();

  constructor(
    private readonly run: Run,
    private readonly plan: ClippedPlan,
    objectives: readonly Objective[],
    bufferMeters: number,
  ) {
    this.members = plan.members.map(({ zone }) => buffered(run, zone, bufferMeters));
    this.whole = bufferMeters ? mergeZones(this.members, run.data.zones.recall) : plan.whole.zone;
    this.levels = this.#rankLevels();
    const judged = objectives.flatMap((objective) =>
      [SURELY, POSSIBLY].flatMap((answers) => [
        this.counting(objective, answers),
        ...(objective.replicates ? this.areas(objective, answers).map(({ zone }) => zone) : []),
      ]),
    );
    const parts = new Set([...this.members, ...this.levels.values(), ...judged]);
    parts.delete(this.whole);
    this.all = [...parts, this.whole];
    this.#positions = new Map(this.all.map((zone, i) => [zone, i]));
  }

  /** In `all`. */
  positionOf(zone: Zone): number {
    return this.#positions.get(zone) as number;
  }

  /** The ground that counts toward an objective, as one zone, so that a feature counts once. */
  counting(objective: Objective, answers: readonly ObjectiveAnswer[]): Zone {
    const levels = this.#levelsCounting(objective, answers);
    if (levels.length === this.levels.size) return this.whole;
    return getOrCreate(this.#counting, JSON.stringify(levels), () => {
      const zones = levels.map((level) => this.levels.get(level) as Zone);
      return zones.length === 1 ? zones[0] : joinZones(zones);
    });
  }

  /** The members that count toward an objective, joined where they touch as they were drawn. */
  areas(objective: Objective, answers: readonly ObjectiveAnswer[]): SeparateArea[] {
    const { run, plan } = this;
    const levels = this.#levelsCounting(objective, answers);
    return getOrCreate(this.#areas, JSON.stringify(levels), () => {
      const chosen = [...plan.levels.keys()].filter((i) => levels.includes(plan.levels[i]));
      return separateAreas(
        run,
        plan.members.map(({ zone }) => zone),
        chosen,
      ).map((members) => {
        const zone = mergeZones(
          members.map((i) => this.members[i]),
          run.data.zones.recall,
        );
        return { members, zone: members.length > 1 ? withoutRepeats([zone])[0] : zone };
      });
    });
  }

  #levelsCounting(objective: Objective, answers: readonly ObjectiveAnswer[]): string[] {
    return [...this.levels.keys()].filter((level) =>
      answers.includes(answerFor(objective, level) ?? "no"),
    );
  }

  #rankLevels(): Map<string, Zone> {
    const { levels: held, protection } = this.plan;
    const levels = [
      ...new Set([
        ...protection.levels.filter((level) => held.includes(level)),
        ...held.toSorted(),
      ]),
    ];
    if (levels.length === 1) return new Map([[levels[0], this.whole]]);
    const groups = levels.map((level) => this.members.filter((_, i) => held[i] === level));
    const zones = withoutRepeats(rankZones(groups, this.run.data.zones.recall));
    return new Map(levels.map((level, i) => [level, zones[i]]));
  }
}

/** The plan's zones for a `bufferMeters`, each made when it is first wanted. */
export type ZonesFor = (bufferMeters?: number) => PlanZones;

export function zonesOfPlan(
  run: Run,
  plan: ClippedPlan,
  classes: readonly ChosenClass[],
): ZonesFor {
  const made = new Map<number, PlanZones>();
  return (metres = 0) =>
    getOrCreate(made, metres, () => {
      const own = classes.filter(({ quantity }) => (quantity.bufferMeters ?? 0) === metres);
      return new PlanZones(
        run,
        plan,
        [...new Set(own.flatMap(({ objectives }) => objectives))],
        metres,
      );
    });
}
