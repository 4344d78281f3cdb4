/** `project/suitability.json`: the criteria, and the regions that have layers for them. */
import * as z from "zod/mini";
import { GpError, show } from "../base/errors.js";
import { about, filters, id, LIST, OBJECT, optionalText } from "./fields.js";
import { CONFIG_FILES } from "./files.js";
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
    z.object({
      classes: about(
        "The cell values that pass.",
        z.array(z.number()).check(z.minLength(1, CRITERION)),
      ),
    }),
  ],
  CRITERION,
);

const DATASOURCE = 'Give a datasource\'s id, or { "datasourceId": … }';
/** A datasource's id alone stands for an object with nothing else. */
const reference = <Shape extends z.core.$ZodLooseShape>(shape: Shape) =>
  z.pipe(
    z.transform((value) => (typeof value === "string" ? { datasourceId: value } : value)),
    z.looseObject(
      { datasourceId: about("The datasource to read.", id(DATASOURCE)), ...shape },
      DATASOURCE,
    ),
  );
const band = about(
  "The band to read, counted from 1.",
  z.optional(z.int("Give a whole number").check(z.gte(1, "Bands count from 1"))),
);

const NAME = `Give a name with no comma or "=", that is none of: ${QUERY_KEYS.join(", ")}`;
const criterionSchema = z.looseObject(
  {
    criterionId: about(
      "The criterion's name in requests.",
      id(NAME).check(z.refine((name) => !/[,=]/.test(name) && !QUERY_KEYS.includes(name), NAME)),
    ),
    display: optionalText("The name that planners see."),
    subtitle: optionalText("A line under that name."),
    unit: optionalText('What its values are in. For a distance, "NM" (the default), "km" or "m".'),
    default: about(
      'Where its control starts: [lower, upper], or { "classes": [13, 15] }. A request that omits a criterion has no limit on it.',
      z.optional(criterion),
    ),
    classes: about(
      "The names of its classes, by value.",
      z.optional(z.record(z.string(), z.string("Give the class's name in quotes"), OBJECT)),
    ),
    minTooltip: optionalText("Explains the lower limit."),
    maxTooltip: optionalText("Explains the upper limit."),
  },
  OBJECT,
);

const regionSchema = z.looseObject(
  {
    regionId: about("The region's name in requests.", id("Give a name for the region")),
    display: optionalText("The name that planners see."),
    layers: about(
      "The datasource of each criterion. A vector datasource gives the distance to its points.",
      z.record(z.string(), reference({ band, ...filters }), OBJECT),
    ),
    zones: about(
      "Parts of the region that can be searched, by name. Each is the cells of a raster.",
      z.optional(
        z.record(
          z.string(),
          reference({
            band,
            where: about("The cell values that are in the zone.", z.optional(criterion)),
          }),
          OBJECT,
        ),
      ),
    ),
    outlines: about(
      "Polygons, such as reefs, whose nearest edge a site is turned to follow.",
      z.optional(
        reference({
          vertices: about(
            "How many vertices each outline is simplified to.",
            z.optional(z.int("Give a whole number")),
          ),
          buffer: about(
            "Metres by which each outline is grown.",
            z.optional(z.number("Give metres")),
          ),
          ...filters,
        }),
      ),
    ),
    resample: about(
      '"nearest" lets the layers have different grids.',
      z.optional(z.literal("nearest", 'Use "nearest", or leave it out')),
    ),
  },
  OBJECT,
);

export const suitabilitySchema = z.looseObject(
  {
    formatVersion: about(
      "The version of this file's format.",
      z.optional(z.literal(1, "This release of gp reads version 1. Upgrade gp")),
    ),
    criteria: about("What a site can be chosen by.", z.array(criterionSchema, LIST)),
    regions: about("The ground to search, with its layers.", z.array(regionSchema, LIST)),
    cacheMegabytes: about(
      "Of valid cells to keep in each thread, for all regions together. Default 512.",
      z.optional(z.number("Give a number").check(z.gte(0, "Give 0 or more"))),
    ),
  },
  OBJECT,
);

/** `project/suitability.json`. */
export type SuitabilityConfig = z.infer<typeof suitabilitySchema>;
export type RegionConfig = SuitabilityConfig["regions"][number];

export function readSuitabilityConfig(json: unknown): SuitabilityConfig {
  const config = validateFile(
    suitabilitySchema,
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
