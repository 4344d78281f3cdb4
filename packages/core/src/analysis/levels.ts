/** Protection levels: which one a sketch has, and which wins where sketches overlap. */
import { getOrCreate } from "../base/collections.js";
import { answerFor, type Protection } from "../config/protection.js";
import type { Objective, ObjectiveAnswer } from "../config/schemas.js";
import { joinZones, type Recall, rankZones, type Zone } from "../geometry/zone.js";
import { readAttribute } from "../sketch/attributes.js";
import type { Subject } from "../sketch/plan.js";

/** A choice may be saved as a list of one, and in older data as that list's JSON text. */
function choicesOf(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  if (typeof value !== "string" || !value.startsWith("[")) return [value];
  try {
    return JSON.parse(value);
  } catch {
    return [value];
  }
}

/** The same for text that differs only in case, spacing or how its accents are encoded. */
function loosely(text: string): string {
  return text.normalize("NFKC").replace(/\s+/g, " ").trim().toLowerCase();
}

/** A member's own level, or else that of the nearest inner collection that has one. */
export function givenLevelOf(
  { properties, inherited = [] }: Subject,
  attribute: string,
): string | undefined {
  return [properties, ...inherited]
    .map((holder) =>
      choicesOf(readAttribute(holder, attribute) ?? "")
        .join(", ")
        .trim(),
    )
    .find(Boolean);
}

export function levelOf(member: Subject, { attribute, defaultLevel, levels }: Protection): string {
  const given = givenLevelOf(member, attribute) ?? defaultLevel;
  return levels.includes(given)
    ? given
    : (levels.find((level) => loosely(level) === loosely(given)) ?? given);
}

/** The ground held at each level that the members have, highest first. Higher levels take overlaps. */
export function zonesByLevel(
  members: readonly Subject[],
  whole: Zone,
  protection: Protection,
  recall: Recall,
): Map<string, Zone> {
  const held = members.map((member) => levelOf(member, protection));
  const levels = [
    ...new Set([...protection.levels.filter((level) => held.includes(level)), ...held.toSorted()]),
  ];
  if (levels.length === 1) return new Map([[levels[0], whole]]);
  const zones = rankZones(
    levels.map((level) => members.filter((_, i) => held[i] === level).map(({ zone }) => zone)),
    recall,
  );
  return new Map(levels.map((level, i) => [level, zones[i]]));
}

/** Gives the ground that counts toward an objective, as one zone, so that a feature counts once. */
export function countingZones(
  levels: ReadonlyMap<string, Zone>,
  whole: Zone,
): (objective: Objective, answers: readonly ObjectiveAnswer[]) => Zone {
  const zones = new Map<string, Zone>();
  return (objective, answers) => {
    const counting = [...levels].filter(([level]) =>
      answers.includes(answerFor(objective, level) ?? "no"),
    );
    if (counting.length === levels.size) return whole;
    return getOrCreate(zones, JSON.stringify(counting.map(([level]) => level)), () =>
      counting.length === 1 ? counting[0][1] : joinZones(counting.map(([, zone]) => zone)),
    );
  };
}
