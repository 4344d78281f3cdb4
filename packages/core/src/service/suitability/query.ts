/** Reads a query into an order. Queries that mean the same give equal orders, and so share a result. */
import { GpError, oneOf, show } from "../../base/errors.js";
import {
  criterionIdsOf,
  findRegion,
  QUERY_KEYS,
  type SuitabilityConfig,
} from "../../config/suitability.js";
import {
  type Criterion,
  parseCriterion,
  parseNumber,
  sortOutCriteria,
  unknownCriterion,
} from "../../suitability/criteria.js";
import { checkOffsets, type Offsets } from "../../suitability/scores.js";
import { type SiteSettings, settleSiteSettings } from "../../suitability/sites/settings.js";

const SITE_KEYS = { length: "xdist", width: "ydist", threshold: "SuitabilityThreshold" } as const;

export function numberIn(text: string, name: string): number {
  if (!Number.isNaN(parseNumber(text))) return parseNumber(text);
  throw new GpError("INVALID_ARGUMENT", `${name} is ${show(text)}. Give a number.`);
}

/** The form `criteria_names=Depth,Slope&lb=-9,0&ub=-2,40`. */
function fromParallelLists(query: URLSearchParams): [string, string][] {
  const [names, lowers, uppers] = ["criteria_names", "lb", "ub"].map((key) =>
    query.getAll(key).flatMap((list) => list.split(",")),
  );
  if (lowers.length === names.length && uppers.length === names.length)
    return names.flatMap((name, i) =>
      name || lowers[i] || uppers[i] ? [[name.trim(), `${lowers[i]}:${uppers[i]}`]] : [],
    );
  throw new GpError(
    "INVALID_ARGUMENT",
    `criteria_names lists ${names.length} (${names.join(", ")}), lb ${lowers.length} and ub ${uppers.length}. Give each criterion both bounds.`,
  );
}

export function readCriteria(
  query: URLSearchParams,
  config: SuitabilityConfig,
  regionId: string,
): { criteria: Record<string, Criterion>; ignored: string[] } {
  const known = criterionIdsOf(config);
  // Keys that start with _ are left to callers, such as for getting past a browser's cache.
  const named = [...query].filter(
    ([key]) => known.includes(key) || !(QUERY_KEYS.includes(key) || key.startsWith("_")),
  );
  const given = new Map<string, Criterion>();
  for (const [name, text] of [...named, ...fromParallelLists(query)]) {
    if (!known.includes(name)) throw unknownCriterion(name, known);
    if (given.has(name))
      throw new GpError(
        "INVALID_ARGUMENT",
        `The criterion ${show(name)} is given twice. Give it once.`,
      );
    given.set(name, parseCriterion(name, text));
  }
  const { layers } = findRegion(config, regionId).region;
  const { applied, ignored } = sortOutCriteria(Object.fromEntries(given), known, (name) =>
    Object.hasOwn(layers, name),
  );
  return { criteria: Object.fromEntries(applied), ignored };
}

export function readOffsets(query: URLSearchParams): Offsets {
  const parts = query.get("offsets")?.split(/[:,]/);
  return checkOffsets(parts?.map((part) => numberIn(part, "offsets")) as Offsets | undefined);
}

export function readSiteSettings(query: URLSearchParams): Required<SiteSettings> {
  const number = (key: string): number | undefined =>
    query.has(key) ? numberIn(query.get(key) as string, key) : undefined;
  const settings = {
    length: number(SITE_KEYS.length) as number,
    width: number(SITE_KEYS.width) as number,
    threshold: number(SITE_KEYS.threshold),
    minScore: number("minScore"),
    step: number("step"),
    rotations: number("rotations"),
    spacing: number("spacing"),
    keepFlagged:
      oneOf("keepFlagged", query.get("keepFlagged") ?? "false", ["true", "false"]) === "true",
  };
  return settleSiteSettings(settings, SITE_KEYS);
}
