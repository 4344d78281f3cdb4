/**
 * The project files. Each field's error text is the remedy, shown after the file, the field and
 * the value found. Unknown keys are kept.
 */
import * as z from "zod/mini";

const text = (remedy: string): z.ZodMiniString<string> => z.string({ error: remedy });
export const id = (remedy: string): z.ZodMiniString<string> =>
  text(remedy).check(z.minLength(1, { error: remedy }));
export const optionalText = (): z.ZodMiniOptional<z.ZodMiniString<string>> =>
  z.optional(text("Give text in quotes, or leave it out"));
const textList = (): z.ZodMiniArray<z.ZodMiniString<string>> =>
  z.array(text("Give text in quotes"), { error: 'Give a list, such as ["a", "b"]' });
const flag = (): z.ZodMiniOptional<z.ZodMiniBoolean<boolean>> =>
  z.optional(z.boolean({ error: "Give true or false, without quotes" }));
export const OBJECT = { error: "Give an object, in { }" };
export const LIST = { error: "Give a list, in [ ]" };

const BOX = { error: "Give [west, south, east, north] in degrees" };
const box = z
  .array(z.number(BOX), BOX)
  .check(
    z.refine(
      (numbers) =>
        numbers.length === 4 &&
        numbers[1] <= numbers[3] &&
        numbers.every((n) => Math.abs(n) <= 720),
      BOX,
    ),
  );

const FILTER = { error: 'Give { "property": "name", "values": ["a", "b"] }' };
const oneFilter = z.looseObject({
  property: z.string(),
  values: z.array(z.union([z.string(), z.number(), z.boolean(), z.null()])),
});
export const filters = {
  propertyFilter: z.optional(z.union([oneFilter, z.array(oneFilter)], FILTER)),
  bboxFilter: z.optional(box),
};

const SIZE = { error: "Give square metres, without quotes" };

export const basicSchema = z.looseObject(
  {
    bbox: z.optional(box),
    languages: z.optional(textList()),
    planningAreaType: optionalText(),
    planningAreaId: optionalText(),
    planningAreaName: optionalText(),
    externalLinks: z.optional(z.record(z.string(), text("Give a URL in quotes"), OBJECT)),
    /** The shape of the Earth for vector areas and lengths. Default "sphere". */
    earth: z.optional(z.enum(["sphere", "wgs84"], { error: 'Use "sphere" or "wgs84"' })),
    /** How raster cells count. Default "exact". */
    coverage: z.optional(z.enum(["exact", "center"], { error: 'Use "exact" or "center"' })),
    /** Settings of the ready-made preprocessors. */
    preprocessing: z.optional(
      z.looseObject(
        {
          /** Default: the datasource "land", or SeaSketch's global one. */
          landDatasourceId: optionalText(),
          /** Default: SeaSketch's global EEZs, or else the default geography. */
          eezDatasourceId: optionalText(),
          /** The property that names an EEZ. Default: the datasource's idProperty. */
          eezProperty: optionalText(),
          minSize: z.optional(z.number(SIZE).check(z.gte(0, SIZE))),
          maxSize: z.optional(z.number(SIZE).check(z.gte(0, SIZE))),
          ensurePolygon: flag(),
        },
        OBJECT,
      ),
    ),
    protection: z.optional(
      z.looseObject(
        {
          /** The sketch attribute that holds the level. Default "designation". */
          attribute: optionalText(),
          /** The level of a sketch without that attribute. Default "Fully Protected Area". */
          defaultLevel: optionalText(),
          /** Highest first. Default: by how many objectives each counts toward. */
          levels: z.optional(textList()),
        },
        OBJECT,
      ),
    ),
  },
  OBJECT,
);

const FILE_NAME =
  "Give a name for the datasource that has no slashes, since it also names its file";
const datasourceFields = {
  datasourceId: id(FILE_NAME).check(z.regex(/^(?!\.+$)[^/\\]+$/, { error: FILE_NAME })),
  formats: z.optional(textList()),
  /** Whether `gp precalc` stores its totals. Default: true unless it has a `url`. */
  precalc: flag(),
  /** Where external data is. Without it, the data is in `data/dist`. */
  url: optionalText(),
  /** The file from which it was imported. */
  src: optionalText(),
  created: optionalText(),
  lastUpdated: optionalText(),
  metadata: z.optional(z.looseObject({}, OBJECT)),
};

const vectorDatasourceSchema = z.looseObject({
  ...datasourceFields,
  geo_type: z.literal("vector"),
  classKeys: z.optional(textList()),
  layerName: optionalText(),
  idProperty: optionalText(),
  nameProperty: optionalText(),
  propertiesToKeep: z.optional(textList()),
  explodeMulti: flag(),
  ...filters,
});

const BAND = { error: "Give a whole number; bands count from 1" };
const rasterDatasourceSchema = z.looseObject({
  ...datasourceFields,
  geo_type: z.literal("raster"),
  /** Default "quantitative". */
  measurementType: z.optional(
    z.enum(["quantitative", "categorical"], { error: 'Use "quantitative" or "categorical"' }),
  ),
  band: z.optional(z.int(BAND).check(z.gte(0, BAND))),
  noDataValue: z.optional(
    z.nullable(z.number({ error: "Give a number without quotes, or leave it out" })),
  ),
});

export const datasourcesSchema = z.array(
  z.discriminatedUnion("geo_type", [vectorDatasourceSchema, rasterDatasourceSchema], {
    error: 'Give an object whose geo_type is "vector" or "raster"',
  }),
  LIST,
);

const DISPLAY = "Give the name that planners will see";

export const geographiesSchema = z.array(
  z.looseObject(
    {
      geographyId: id("Give a name for the geography"),
      datasourceId: id("Give the id of the vector datasource that holds its boundary"),
      display: text(DISPLAY),
      /** Whether `gp precalc` stores its totals. Default true. */
      precalc: flag(),
      groups: z.optional(textList()),
      layerId: optionalText(),
      ...filters,
    },
    OBJECT,
  ),
  LIST,
);

/** Fields that a group sets for all its classes, and that a class can set for itself. */
const inheritedFields = {
  datasourceId: optionalText(),
  /** The property whose value is the classId. */
  classKey: optionalText(),
  /** The property that a sum of vector features adds. */
  sumProperty: optionalText(),
  layerId: optionalText(),
  objectiveId: optionalText(),
};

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

const dataClassSchema = z.looseObject(
  {
    classId: id('Give the class\'s id or value as text in quotes, such as "1"'),
    display: text(DISPLAY),
    /** The cell value of a category, where the classId is not that. */
    numericClassId: z.optional(z.number({ error: "Give the cell value, without quotes" })),
    ...inheritedFields,
  },
  OBJECT,
);

export const metricGroupsSchema = z.array(
  z.looseObject(
    {
      metricId: id("Give a name for the metric group"),
      /** areaOverlap, lengthOverlap, countOverlap, valueOverlap or sumOverlap. */
      type: optionalText(),
      display: optionalText(),
      /** What a sum is in, such as "hours". */
      unit: optionalText(),
      classes: z.array(dataClassSchema, {
        error: "Give a list of classes, each with a classId and a display name",
      }),
      ...inheritedFields,
    },
    OBJECT,
  ),
  LIST,
);

const TARGET = { error: "Give a fraction from 0 to 1, such as 0.3 for 30%" };

export const objectivesSchema = z.array(
  z.looseObject(
    {
      objectiveId: id("Give a name for the objective"),
      shortDesc: text("Give a short description for planners"),
      target: z.number(TARGET).check(z.gte(0, TARGET), z.lte(1, TARGET)),
      countsToward: z.record(
        z.string(),
        z.enum(["yes", "no", "maybe"], { error: 'Use "yes", "no" or "maybe"' }),
        {
          error: 'Say which protection levels count, such as { "Fully Protected Area": "yes" }',
        },
      ),
    },
    OBJECT,
  ),
  LIST,
);

const REDO = { error: "Delete the file and run gp precalc" };
const dimension = z._default(z.nullable(z.string(REDO)), null);

export const precalcSchema = z.array(
  z.looseObject(
    {
      geographyId: dimension,
      metricId: z.string(REDO),
      classId: dimension,
      sketchId: dimension,
      groupId: dimension,
      value: z.number(REDO),
      extra: z.optional(z.looseObject({}, REDO)),
    },
    REDO,
  ),
  REDO,
);

/** `project/basic.json`. */
export type BasicConfig = z.infer<typeof basicSchema>;
export type VectorDatasource = z.infer<typeof vectorDatasourceSchema>;
export type RasterDatasource = z.infer<typeof rasterDatasourceSchema>;
/** An entry of `project/datasources.json`. */
export type Datasource = VectorDatasource | RasterDatasource;
/** An entry of `project/geographies.json`. */
export type Geography = z.infer<typeof geographiesSchema>[number];
/** An entry of `project/metrics.json`. */
export type MetricGroup = z.infer<typeof metricGroupsSchema>[number];
export type DataClass = z.infer<typeof dataClassSchema>;
/** An entry of `project/objectives.json`. */
export type Objective = z.infer<typeof objectivesSchema>[number];
export type ObjectiveAnswer = Objective["countsToward"][string];
