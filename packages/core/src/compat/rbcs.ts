/** The regulation-based classification of zones and protected areas (Horta e Costa and others, 2016). */
import { sum } from "../base/collections.js";
import { oneOf } from "../base/errors.js";
import type { Objective, ObjectiveAnswer } from "../config/schemas.js";

export const FULLY_PROTECTED_LEVEL = "Fully Protected Area";
export const HIGHLY_PROTECTED_LEVEL = "Highly Protected Area";
export const MODERATELY_PROTECTED_LEVEL = "Moderately Protected Area";
export const POORLY_PROTECTED_LEVEL = "Poorly Protected Area";
export const UNPROTECTED_LEVEL = "Unprotected Area";

export const rbcsMpaProtectionLevels = [
  FULLY_PROTECTED_LEVEL,
  HIGHLY_PROTECTED_LEVEL,
  MODERATELY_PROTECTED_LEVEL,
  POORLY_PROTECTED_LEVEL,
  UNPROTECTED_LEVEL,
] as const;

export type RbcsMpaProtectionLevel = (typeof rbcsMpaProtectionLevels)[number];
export type RbcsMpaObjectiveAnswerMap = Record<RbcsMpaProtectionLevel, ObjectiveAnswer>;
export type RbcsObjective = Objective & { countsToward: RbcsMpaObjectiveAnswerMap };
export type ZoneId = number;
export type ZoneName = string;
export type ZoneColor = string;
export type Zone = [gearTypes: string[], aquaculture: string, anchoring: string, area: number];
export type MpaClassification = { scores: number[]; index: number; indexLabel: string };

/** A form's value, the name by which projects look it up, and its impact. */
type Regulations = Record<string, [name: string, score: number]>;

const GEARS: Regulations = {
  BEACH_SEINES: ["Beach seines", 8],
  CAST_NETS: ["Cast nets", 3],
  DREDGES: ["Dredges (bivalves)", 7],
  DRIFT_NETS: ["Drift nets", 5],
  FISH_TRAPS: ["Fish traps", 6],
  FIXED_FISH_TRAPS: ["Fixed fish traps “madrague”", 6],
  GILLNETS: ["Gillnets", 6],
  HAND_DREDGES: ["Hand dredges (bivalves)", 5],
  HAND_HARVESTING: ["Hand harvesting", 4],
  INTERTIDAL_HAND_CAPTURES: ["Intertidal hand captures", 3],
  LINES: ["Lines (jigs, hook and line, rod, troll)", 5],
  LONGLINES_BOTTOM: ["Longlines (bottom)", 5],
  LONGLINES_PELAGIC: ["Longlines (pelagic)", 4],
  PURSE_SEINING_BOTTOM: ["Purse seining (bottom)", 9],
  PURSE_SEINING_PELAGIC: ["Purse seining (pelagic)", 5],
  SPEARFISHING: ["Spearfishing/diving", 3],
  SURROUNDING_NETS: ["Surrounding nets near shore", 8],
  TRAMMEL_NETS: ["Trammel nets", 8],
  TRAPS: ["Traps (lobster/octopus/crab)", 4],
  TRAWL_BOTTOM: ["Trawl (bottom)", 9],
  TRAWL_PELAGIC: ["Trawl (pelagic)", 5],
};

// These names are keys in stored results, so they are spelled exactly as there.
const AQUACULTURE: Regulations = {
  NOT_ALLOWED: ["Aquaculture and bottom exploitation not allowed", 0],
  SOME_RESTRICTIONS: [
    "Aquaculture OR bottom exploitation allowed, but not mining/oil platforms/sand extraction/detonations",
    1,
  ],
  NO_RESTRICTIONS: [
    "Both aquaculture AND bottom exploitation allowed with no restrictions (or if aquaculture is not allowed but mining/oil platforms/sand ex-traction/detonations are)",
    2,
  ],
};

const ANCHORING: Regulations = {
  NOT_ALLOWED: ["No anchoring", 0],
  FULLY_REGULATED: [
    "Boating and/or anchoring allowed but anchoring is fully regulated: restricted to particular areas or mooring buoys",
    1,
  ],
  UNREGULATED: [
    "Boating and/or anchoring allowed but anchoring is only partially 2 regulated or unregulated",
    2,
  ],
};

const namesOf = (table: Regulations): Record<string, string> =>
  Object.fromEntries(Object.entries(table).map(([value, [name]]) => [value, name]));
const scoresOf = (table: Regulations): Record<string, number> =>
  Object.fromEntries(Object.values(table));
const scorer =
  (kind: string, scores: Record<string, number>) =>
  (name: string): number =>
    scores[oneOf(kind, name, Object.keys(scores))];

export const rbcsConstants: Record<string, Record<string, string>> = {
  GEAR_TYPES: namesOf(GEARS),
  AQUACULTURE_AND_BOTTOM_EXPLOITATION: namesOf(AQUACULTURE),
  BOATING_AND_ANCHORING: namesOf(ANCHORING),
};

export const rbcsGearTypes = scoresOf(GEARS);
export const rbcsAquacultureActivities = scoresOf(AQUACULTURE);
export const rbcsAnchoringActivities = scoresOf(ANCHORING);
export const gearTypeScore = scorer("The gear type", rbcsGearTypes);
export const aquacultureScore = scorer("The aquaculture rule", rbcsAquacultureActivities);
export const anchorScore = scorer("The anchoring rule", rbcsAnchoringActivities);

export const rbcsScores: Record<ZoneId, { label: ZoneName; color: ZoneColor }> = {
  1: { label: "No-take/No-go", color: "rgb(78, 142, 135)" },
  2: { label: "No-take/Regulated access", color: "rgb(147,181,54)" },
  3: { label: "No-take/Unregulated access", color: "rgb(235,204,53)" },
  4: { label: "Highly regulated extraction", color: "rgb(203,131,44)" },
  5: { label: "Moderately regulated extraction", color: "rgb(176,33,97)" },
  6: { label: "Weakly regulated extraction", color: "rgb(115,25,74)" },
  7: { label: "Very weakly regulated extraction", color: "rgb(68,25,105)" },
  8: { label: "Unregulated extraction", color: "rgb(72,46,19)" },
};

/** A zone's class, from 1 (no-take, no-go) to 8 (unregulated). */
export function classifyZone(gearTypes: string[], aquaculture: string, anchoring: string): number {
  const [bottom, access] = [aquacultureScore(aquaculture), anchorScore(anchoring)];
  const [gears, worst] = [gearTypes.length, Math.max(0, ...gearTypes.map(gearTypeScore))];
  if (gears > 15) return gears > 20 ? 8 : 7;
  if (gears > 10 || worst === 9 || bottom === 2) return 6;
  if (gears > 5 || worst > 5) return 5;
  return gears > 0 || bottom === 1 ? 4 : 1 + access;
}

/** 0 for full protection, to 4 for none. */
const rankOf = (index: number): number => [3, 5, 6, 7].filter((step) => !(index < step)).length;

export function getMpaClassificationName(index: number): RbcsMpaProtectionLevel {
  return rbcsMpaProtectionLevels[rankOf(index)];
}

export function getZoneClassificationName(zoneId: ZoneId): ZoneName {
  return rbcsScores[zoneId].label;
}

/** How full an index's icon is, from 0 to 100. */
export function getIndexIconPerc(index: number): number {
  return 100 - 25 * rankOf(index);
}

/** The zones' classes, and their mean by area. */
export function classifyMPA(zones: Zone[]): MpaClassification {
  const scores = zones.map(([gears, bottom, access]) => classifyZone(gears, bottom, access));
  const total = sum(zones.map((zone) => zone[3]));
  // Measured from the first class, so that zones of one class give exactly it, even at a step.
  const index = scores[0] + sum(zones.map((zone, i) => (scores[i] - scores[0]) * zone[3])) / total;
  return { scores, index, indexLabel: getMpaClassificationName(index) };
}

export function isRbcsProtectionLevel(level: string): level is RbcsMpaProtectionLevel {
  return rbcsMpaProtectionLevels.includes(level as RbcsMpaProtectionLevel);
}
