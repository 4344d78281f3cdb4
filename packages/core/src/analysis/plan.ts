/** Reads a sketch as a plan within a geography, and says what is doubtful about it. */
import { getOrCreate } from "../base/collections.js";
import { show } from "../base/errors.js";
import type { Limits } from "../base/limits.js";
import { nearName, suggestion } from "../config/near-name.js";
import type { ProjectConfig } from "../config/project-config.js";
import { answerFor, type Protection } from "../config/protection.js";
import type { Figure } from "../geometry/shape.js";
import { clipZone, isEmptyZone, type Zone, zoneOfFigure } from "../geometry/zone.js";
import { attributeNames } from "../sketch/attributes.js";
import { type Plan, readPlan, type Subject } from "../sketch/plan.js";
import type { SketchInput } from "../sketch/types.js";
import type { Boundary } from "./boundary.js";
import { givenLevelOf, levelOf } from "./levels.js";
import type { Quantity } from "./quantity.js";
import type { Run } from "./run.js";
import { withoutRepeats } from "./shared-lines.js";

export interface ClippedPlan extends Plan {
  boundary: Boundary;
  protection: Protection;
  /** The level of each member. */
  levels: string[];
}

const MAX_NAMED = 5;

function labelOf({ name, id }: Subject): string {
  const label = name ?? id;
  return label === null ? "The sketch" : show(label);
}

/** Such as `"A", "B" and 3 more`. */
function listMembers(members: readonly Subject[]): string {
  const more = members.length > MAX_NAMED ? ` and ${members.length - MAX_NAMED} more` : "";
  return `${members.slice(0, MAX_NAMED).map(labelOf).join(", ")}${more}`;
}

function warnOfPlace({ members, boundary }: ClippedPlan, warn: Run["warn"]): void {
  if (members.length === 0) warn("The collection is empty.");
  const outside = members.filter(({ zone }) => isEmptyZone(zone));
  for (const member of outside.slice(0, MAX_NAMED))
    warn(`${labelOf(member)} has nothing within ${boundary.display}.`);
  if (outside.length > MAX_NAMED)
    warn(`In all, ${outside.length} members have nothing within ${boundary.display}.`);
}

function warnOfLevels(
  { objectives }: ProjectConfig,
  { members, whole, levels, protection }: ClippedPlan,
  warn: Run["warn"],
): void {
  const { attribute, defaultLevel } = protection;
  const without = members.filter((member) => givenLevelOf(member, attribute) === undefined);
  const isNear = new Map<string, boolean>();
  const slipIn = (member: Subject): string | undefined =>
    [member.properties, ...(member.inherited ?? [])]
      .flatMap((properties) => attributeNames(properties))
      .find(
        (name) =>
          getOrCreate(
            isNear,
            name,
            () => name.toLowerCase() !== attribute.toLowerCase() && !!nearName(name, [attribute]),
          ) && givenLevelOf(member, name),
      );
  const slip = without.map(slipIn).find(Boolean);
  const ofWhole = whole.isCollection ? givenLevelOf(whole, attribute) : undefined;
  const isOverruled = ofWhole !== undefined && levelOf(whole, protection) !== defaultLevel;
  if (without.length > 0 && (slip || isOverruled || without.length < members.length)) {
    const [has, counts] = without.length === 1 ? ["has", "it counts"] : ["have", "they count"];
    const clue = slip
      ? `but ${has} ${show(slip)}`
      : isOverruled
        ? `though the collection is ${show(ofWhole)}`
        : "though other members do";
    warn(
      `${listMembers(without)} ${has} no protection level in ${show(attribute)}, ${clue}, so ${counts} as ${show(defaultLevel)}. Set the level of each.`,
    );
  }
  const isKnown = (level: string): boolean =>
    objectives.some((objective) => answerFor(objective, level));
  const known = protection.levels.filter(isKnown);
  for (const level of objectives.length > 0 ? new Set(levels) : []) {
    if (isKnown(level)) continue;
    const holders = listMembers(members.filter((_, i) => levels[i] === level));
    warn(
      `${holders}: the protection level ${show(level)} counts toward no objective.${suggestion(level, known)} Set the sketch's ${show(attribute)} to one of: ${known.join(", ")}.`,
    );
  }
}

export function readPlanWithin(
  config: ProjectConfig,
  run: Run,
  sketch: SketchInput,
  boundary: Boundary,
  limits: Partial<Limits> | undefined,
): ClippedPlan {
  const memo = run.data.zones;
  const clipped = (figure: Figure): Zone =>
    withoutRepeats([clipZone(zoneOfFigure(figure), boundary.region)])[0];
  const { members, whole } = readPlan(
    sketch,
    { ...run.data.options.limits, ...limits },
    (figure) => memo.zoneOf(figure, boundary.version, clipped),
    memo.recall,
  );
  const { protection } = config;
  const plan = {
    members,
    whole: members.length > 1 ? { ...whole, zone: withoutRepeats([whole.zone])[0] } : whole,
    boundary,
    protection,
    levels: members.map((member) => levelOf(member, protection)),
  };
  warnOfPlace(plan, run.warn);
  warnOfLevels(config, plan, run.warn);
  return plan;
}

/** Warns of members whose shape can hold nothing of some classes. */
export function warnOfShapes(
  { members }: ClippedPlan,
  quantities: readonly Quantity[],
  warn: Run["warn"],
): void {
  const needsGround = ({ measure, datasource, bufferMeters }: Quantity): boolean =>
    !bufferMeters &&
    (measure === "area" ||
      (datasource.geo_type === "raster" && (measure === "sum" || measure === "valid")));
  const hasNoLines = members.length > 0 && members.every(({ zone }) => zone.lines.length === 0);
  for (const { measure, datasource, bufferMeters } of quantities) {
    if (measure === "length" && datasource.geo_type === "raster" && (hasNoLines || bufferMeters))
      warn(
        `Datasource ${show(datasource.datasourceId)}: a length on a raster is that of a sketch's own lines, with no buffer, so here it is 0.`,
      );
  }
  const flat = members.filter(({ zone }) => zone.regions.length === 0 && !isEmptyZone(zone));
  if (flat.length > 0 && quantities.some(needsGround))
    warn(
      `${listMembers(flat)}: points and lines cover no ground, so they hold no area and no share of a raster's total.`,
    );
}
