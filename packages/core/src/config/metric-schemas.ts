/** `project/metrics.json` and `project/objectives.json`. */
import * as z from "zod/mini";
import { about, DISPLAY, id, LIST, OBJECT, optionalText, size, text, textList } from "./fields.js";

export const METRIC_TYPES = [
  "areaOverlap",
  "lengthOverlap",
  "countOverlap",
  "valueOverlap",
  "sumOverlap",
  "statistics",
  "distance",
  "featureList",
] as const;
export type MetricType = (typeof METRIC_TYPES)[number];

export const STATISTICS = [
  "min",
  "max",
  "range",
  "mean",
  "median",
  "mode",
  "variance",
  "std",
  "sum",
  "count",
] as const;
/** What a `statistics` group can ask for. */
export type Statistic = (typeof STATISTICS)[number];

const RANGE = { error: "Give [lower, upper], with lower below upper, and null for no limit" };
const bound = z.nullable(z.number(RANGE));
const BUFFER = { error: "Give metres from 0 to 5,000,000, without quotes" };
const WHOLE = { error: "Give a whole number above 0, without quotes" };
const wholeNumber = (): z.ZodMiniInt => z.int(WHOLE).check(z.gte(1, WHOLE));

/** Fields that a group sets for all its classes, and that a class can set for itself. */
const inheritedFields = {
  type: optionalText(
    "What to measure. areaOverlap: area. lengthOverlap: lines in the sketch, or a sketch's lines in polygons or cells. countOverlap: features or cells. sumOverlap and valueOverlap: a sum. statistics: such as the mean. distance: to the nearest feature. featureList: the features met. Default: area of a vector, sum of a quantitative raster, count of a categorical one.",
    { examples: METRIC_TYPES },
  ),
  datasourceId: optionalText("The datasource to measure."),
  classKey: optionalText(
    "Vector: a class takes the features whose value of this property is its classId.",
  ),
  sumProperty: optionalText(
    "Vector: the property that a sum adds. Without it, each feature adds 1.",
  ),
  layerId: optionalText("The map layer that shows this data."),
  objectiveId: optionalText("The objective to judge by, from objectives.json."),
  stats: textList('For statistics: which to give. Default ["min", "mean", "max"].', {
    items: { type: "string", examples: STATISTICS },
  }),
  valueProperty: optionalText("Vector: the property that statistics, or a range, are of."),
  range: about(
    "Take only the values from lower, up to but not including upper: [lower, upper]. null is no limit.",
    z.optional(
      z
        .tuple([bound, bound], RANGE)
        .check(z.refine(([a, b]) => (a ?? -Infinity) < (b ?? Infinity), RANGE)),
    ),
    { minItems: 2, maxItems: 2 },
  ),
  properties: textList(
    "For featureList: the properties to list. Default: all. For distance: those to give of the nearest feature. Default: none.",
  ),
  maxFeatures: about(
    "For featureList: the most features to list for one sketch. The rest are counted. Default 100.",
    z.optional(wholeNumber()),
  ),
  distinctBy: optionalText(
    "Vector: count each value of this property once, such as a species. A sum takes the largest sumProperty of each value, such as a respondent.",
  ),
  capProperty: optionalText(
    "Vector: the property that holds the most that a feature can add to a sum.",
  ),
  bufferMeters: about(
    "Measure within this many metres of the sketch. The total is of the geography, buffered alike.",
    z.optional(z.number(BUFFER).check(z.gte(0, BUFFER), z.lte(5_000_000, BUFFER))),
  ),
};

const dataClassSchema = z.looseObject(
  {
    classId: about(
      "The class's name in results. It is also the value of the classKey, or the cell value of a categorical raster.",
      id('Give the class\'s id or value as text in quotes, such as "1"'),
    ),
    display: about("The name that planners see.", text(DISPLAY)),
    numericClassId: about(
      "The cell value of a category, where the classId is not that.",
      z.optional(z.number({ error: "Give the cell value, without quotes" })),
    ),
    ...inheritedFields,
  },
  OBJECT,
);

export const metricGroupsSchema = z.array(
  z.looseObject(
    {
      metricId: about(
        "The group's name in results, and of its function in the service.",
        id("Give a name for the metric group"),
      ),
      display: optionalText("The title that planners see."),
      unit: optionalText('What a sum, a count or a statistic is in, such as "hours".'),
      classes: about(
        "The rows of the group. A class can set for itself what the group sets for all.",
        z.array(dataClassSchema, {
          error: "Give a list of classes, each with a classId and a display name",
        }),
      ),
      ...inheritedFields,
    },
    OBJECT,
  ),
  LIST,
);

export const TARGET = { error: "Give a fraction from 0 to 1, such as 0.3 for 30%" };

const replicatesSchema = z.looseObject(
  {
    count: about("How many separate areas are needed. Members that touch are one.", wholeNumber()),
    minimum: size(
      "What each area must hold, in the class's unit: m² for an area. Default: more than 0.",
      "Give an amount in the class's unit, without quotes",
    ),
    spacingMeters: size(
      "The areas must all be joined by links no longer than this, edge to edge.",
      "Give metres, without quotes",
    ),
  },
  { error: 'Give an object, such as { "count": 3, "minimum": 1000000 }' },
);

export const objectivesSchema = z.array(
  z.looseObject(
    {
      objectiveId: about(
        "The name by which a metric group or a class takes this objective.",
        id("Give a name for the objective"),
      ),
      shortDesc: about("What planners read.", text("Give a short description for planners")),
      target: about(
        "The share to reach, as a fraction: 0.3 is 30%.",
        // SeaSketch projects also keep counts here, for reports of their own.
        z.number(TARGET).check(z.gte(0, TARGET)),
        { maximum: 1 },
      ),
      countsToward: about(
        'For each protection level, whether it counts: "yes", "no" or "maybe".',
        z.record(
          z.string(),
          z.enum(["yes", "no", "maybe"], { error: 'Use "yes", "no" or "maybe"' }),
          {
            error: 'Say which protection levels count, such as { "Fully Protected Area": "yes" }',
          },
        ),
      ),
      replicates: about(
        "Also needs enough separate areas, close enough together.",
        z.optional(replicatesSchema),
      ),
    },
    OBJECT,
  ),
  LIST,
);

/** An entry of `project/metrics.json`. */
export type MetricGroup = z.infer<typeof metricGroupsSchema>[number];
export type DataClass = z.infer<typeof dataClassSchema>;
/** What a class says of itself, or else takes from its group. */
export type ClassSettings = Pick<
  DataClass,
  keyof typeof inheritedFields | "classId" | "numericClassId"
>;
/** An entry of `project/objectives.json`. */
export type Objective = z.infer<typeof objectivesSchema>[number];
export type ObjectiveAnswer = Objective["countsToward"][string];

export const INHERITED: ReadonlySet<string> = new Set(Object.keys(inheritedFields));
