/** The protection levels that a project knows, and their order. */
import { sum } from "../base/collections.js";
import type { BasicConfig, Objective, ObjectiveAnswer } from "./schemas.js";

export interface Protection {
  /** The sketch attribute that holds the level. */
  attribute: string;
  /** The level of a sketch without that attribute. */
  defaultLevel: string;
  /** Highest first. */
  levels: string[];
}

export function answerFor({ countsToward }: Objective, level: string): ObjectiveAnswer | undefined {
  return Object.hasOwn(countsToward, level) ? countsToward[level] : undefined;
}

/** Levels that the project does not put in order rank by how many objectives they count toward. */
export function protectionOf(basic: BasicConfig, objectives: readonly Objective[]): Protection {
  const {
    attribute = "designation",
    defaultLevel = "Fully Protected Area",
    levels = [],
  } = basic.protection ?? {};
  const votes = (level: string, answer: ObjectiveAnswer): number =>
    sum(objectives.map((objective) => Number(answerFor(objective, level) === answer)));
  const named = objectives
    .flatMap(({ countsToward }) => Object.keys(countsToward))
    .sort((a, b) => votes(b, "yes") - votes(a, "yes") || votes(b, "maybe") - votes(a, "maybe"));
  return { attribute, defaultLevel, levels: [...new Set([...levels, ...named])] };
}
