/** Project files may hold keys of their own, so only a key that is nearly a setting is warned of. */
import type * as z from "zod/mini";
import { isRecord } from "../base/collections.js";
import { show } from "../base/errors.js";
import { CONFIG_FILES } from "./files.js";
import { nearName } from "./near-name.js";
import type { BasicConfig, Objective } from "./schemas.js";
import { describeField } from "./validate.js";

/** Words in their own right, which are one slip from a setting. */
const ORDINARY_KEYS = [
  "status",
  "state",
  "states",
  "brand",
  "land",
  "county",
  "layerName",
  "updated",
];

/** What people call a setting when they do not look it up. */
const NICKNAMES: Record<string, RegExp | undefined> = {
  bufferMeters: /^buffer/i,
  spacingMeters: /^(max_?)?(spacing|gap|distance)/i,
  minimum: /^min(_?(area|size|amount|value))?$/i,
  distinctBy: /^(distinct|unique)(_?by)?$/i,
};

/** Settings that are easily put in the wrong place, and where each belongs. */
const HOMES = new Map([
  ["replicates", "an objective"],
  ["spacingMeters", "an objective's replicates"],
  ["bufferMeters", "a metric group or a class"],
  ["subtract", "a geography"],
  ["intersect", "a geography"],
]);

/** The schemas that a value may have to fit, without their wrappers. */
function choicesOf(schema: z.core.$ZodType): z.core.$ZodTypes["_zod"]["def"][] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if ("innerType" in def) return choicesOf(def.innerType);
  if (def.type === "pipe") return choicesOf(def.out);
  return def.type === "union" ? def.options.flatMap(choicesOf) : [def];
}

/** A warning for each key of a valid file that looks like a slip. */
export function misspeltKeys(schema: z.core.$ZodType, json: unknown, file: string): string[] {
  const visit = (
    schemas: readonly z.core.$ZodType[],
    value: unknown,
    path: PropertyKey[],
  ): string[] => {
    if (typeof value !== "object") return [];
    const choices = schemas.flatMap(choicesOf);
    if (Array.isArray(value)) {
      const elements = choices.flatMap((def) => (def.type === "array" ? def.element : []));
      return value.flatMap((item, i) => visit(elements, item, [...path, i]));
    }
    if (!isRecord(value)) return [];
    const shapes = choices.filter((def) => def.type === "object").map((def) => def.shape);
    const entries = choices.flatMap((def) => (def.type === "record" ? def.valueType : []));
    return Object.keys(value).flatMap((key) => {
      const own = [
        ...entries,
        ...shapes.flatMap((shape) => (Object.hasOwn(shape, key) ? shape[key] : [])),
      ];
      if (own.length > 0) return visit(own, value[key], [...path, key]);
      const unset = shapes.flatMap(Object.keys).filter((name) => value[name] === undefined);
      const near = ORDINARY_KEYS.includes(key)
        ? undefined
        : (nearName(key, unset) ?? unset.find((name) => NICKNAMES[name]?.test(key)));
      const remedy = near
        ? `Did you mean ${show(near)}?`
        : HOMES.has(key) && `It belongs on ${HOMES.get(key)}.`;
      return remedy
        ? `${file}: ${describeField(json, [...path, key]).field} is not a setting, and is ignored. ${remedy}`
        : [];
    });
  };
  return visit([schema], json, []);
}

/** Short words tell true levels apart, as in "Zone A" and "IUCN IV". */
function isSlipOf(level: string, other: string): boolean {
  const [words, others] = [level, other].map((text) => text.toLowerCase().split(/[\s_-]+/));
  if (words.join("") === others.join("")) return true;
  const isAlike = (word: string, i: number): boolean =>
    word === others[i] || (/^\p{L}{5,}$/u.test(others[i]) && !!nearName(word, [others[i]]));
  return words.length === others.length && words.every(isAlike);
}

/** A warning for each level that an objective spells otherwise than the rest of the project. */
export function misspeltLevels(
  { protection }: BasicConfig,
  objectives: readonly Objective[],
): string[] {
  const lists = [
    protection?.levels ?? [],
    ...objectives.map(({ countsToward }) => Object.keys(countsToward)),
  ];
  return objectives.flatMap(({ objectiveId }, i) =>
    lists[i + 1].flatMap((level) => {
      const meant = lists
        .slice(0, i + 1)
        .flat()
        .find(
          (other) =>
            isSlipOf(level, other) &&
            !lists.some((list) => list.includes(level) && list.includes(other)),
        );
      return meant
        ? `${CONFIG_FILES.objectives}, in ${show(objectiveId)}: the level ${show(level)} is spelt ${show(meant)} elsewhere, and the two count as different. Spell them alike.`
        : [];
    }),
  );
}
