/** `project/suitability.json`: the criteria, and the regions that have layers for them. */
import * as z from "zod/mini";
import { GpError, show } from "../base/errors.js";
import { CONFIG_FILES } from "./files.js";
import { filters, id, LIST, OBJECT, optionalText } from "./schemas.js";
import { checkUnique, validateFile } from "./validate.js";

/** The one zone of a region that declares none. */
const WHOLE_REGION = "all";

/** The keys of a query that are not criteria. */
export const QUERY_KEYS: readonly string[] = [
  ...["region", "rtype", "layer", "offsets", "criteria_names", "lb", "ub"],
  ...[
    "xdist",
    "ydist",
    "SuitabilityThreshold",
    "minScore",
    "step",
    "rotations",
    "spacing",
    "keepFlagged",
  ],
];

const CRITERION = { error: 'Give [lower, upper], lower first, or { "classes": [13, 15] }' };
const bound = z.nullable(z.number(CRITERION));
const criterion = z.union(
  [
    z
      .tuple([bound, bound])
      .check(z.refine(([a, b]) => (a ?? -Infinity) <= (b ?? Infinity), CRITERION)),
    z.object({ classes: z.array(z.number()).check(z.minLength(1, CRITERION)) }),
  ],
  CRITERION,
);

const DATASOURCE = 'Give a datasource\'s id, or { "datasourceId": … }';
/** A datasource's id alone stands for an object with nothing else. */
const reference = <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
  z.pipe(
    z.transform((value) => (typeof value === "string" ? { datasourceId: value } : value)),
    z.looseObject({ datasourceId: id(DATASOURCE), ...shape }, DATASOURCE),
  );
const band = z.optional(z.int("Give a whole number").check(z.gte(1, "Bands count from 1")));

const NAME = `Give a name with no comma or "=", that is none of: ${QUERY_KEYS.join(", ")}`;
const criterionSchema = z.looseObject(
  {
    criterionId: id(NAME).check(
      z.refine((name) => !/[,=]/.test(name) && !QUERY_KEYS.includes(name), NAME),
    ),
    display: optionalText(),
    subtitle: optionalText(),
    /** For a distance, "NM" (the default), "km" or "m". */
    unit: optionalText(),
    /** Where its control starts. A request that omits a criterion has no limit on it. */
    default: z.optional(criterion),
    /** The names of its classes, by value. */
    classes: z.optional(z.record(z.string(), z.string("Give the class's name in quotes"), OBJECT)),
    minTooltip: optionalText(),
    maxTooltip: optionalText(),
  },
  OBJECT,
);

const regionSchema = z.looseObject(
  {
    regionId: id("Give a name for the region"),
    display: optionalText(),
    /** By criterion. A vector datasource gives the distance to its points. */
    layers: z.record(z.string(), reference({ band, ...filters }), OBJECT),
    zones: z.optional(
      z.record(z.string(), reference({ band, where: z.optional(criterion) }), OBJECT),
    ),
    outlines: z.optional(
      reference({
        vertices: z.optional(z.int("Give a whole number")),
        buffer: z.optional(z.number("Give metres")),
        ...filters,
      }),
    ),
    resample: z.optional(z.literal("nearest", 'Use "nearest", or leave it out')),
  },
  OBJECT,
);

const schema = z.looseObject(
  {
    formatVersion: z.optional(z.literal(1, "This release of gp reads version 1. Upgrade gp")),
    criteria: z.array(criterionSchema, LIST),
    regions: z.array(regionSchema, LIST),
    /** Of valid cells to keep in each thread, for all regions together. Default 512. */
    cacheMegabytes: z.optional(z.number("Give a number").check(z.gte(0, "Give 0 or more"))),
  },
  OBJECT,
);

/** `project/suitability.json`. */
export type SuitabilityConfig = z.infer<typeof schema>;
export type RegionConfig = SuitabilityConfig["regions"][number];

export function readSuitabilityConfig(json: unknown): SuitabilityConfig {
  const config = validateFile(
    schema,
    json ?? { criteria: [], regions: [] },
    CONFIG_FILES.suitability,
  );
  checkUnique(config.criteria, "criterionId", CONFIG_FILES.suitability);
  checkUnique(config.regions, "regionId", CONFIG_FILES.suitability);
  for (const { regionId, layers } of config.regions) {
    const stray = Object.keys(layers).find((name) => !criterionIdsOf(config).includes(name));
    if (stray === undefined) continue;
    throw new GpError(
      "INVALID_CONFIG",
      `${CONFIG_FILES.suitability}: ${show(regionId)} has a layer for ${show(stray)}, which is not among the criteria. Add it there, or correct the name.`,
    );
  }
  return config;
}

export function criterionIdsOf({ criteria }: SuitabilityConfig): string[] {
  return criteria.map(({ criterionId }) => criterionId);
}

export function zoneIdsOf({ zones = {} }: RegionConfig): string[] {
  return Object.keys(zones).length > 0 ? Object.keys(zones) : [WHOLE_REGION];
}

export function datasourceIdsOf({ layers, zones = {}, outlines }: RegionConfig): string[] {
  return [...Object.values(layers), ...Object.values(zones), ...(outlines ? [outlines] : [])].map(
    ({ datasourceId }) => datasourceId,
  );
}

/** Without an id, the first. */
export function findRegion(
  { regions }: SuitabilityConfig,
  regionId?: string,
  zoneId?: string,
): { region: RegionConfig; zoneId: string } {
  const refuse = (what: string, known: readonly string[]): never => {
    const remedy =
      known.length > 0
        ? `Use one of: ${known.join(", ")}`
        : `Declare it in ${CONFIG_FILES.suitability}`;
    throw new GpError("NOT_FOUND", `There is no ${what}. ${remedy}.`);
  };
  const region =
    regions.find((one) => regionId === undefined || one.regionId === regionId) ??
    refuse(
      `region${regionId === undefined ? "" : ` ${show(regionId)}`}`,
      regions.map((one) => one.regionId),
    );
  const zoneIds = zoneIdsOf(region);
  if (zoneId !== undefined && !zoneIds.includes(zoneId))
    refuse(`zone ${show(zoneId)} in ${show(region.regionId)}`, zoneIds);
  return { region, zoneId: zoneId ?? zoneIds[0] };
}
