/**
 * The project files. Each field's error text is the remedy, shown after the file, the field and
 * the value found. Unknown keys are kept.
 */
import * as z from "zod/mini";
import {
  about,
  box,
  DISPLAY,
  filters,
  flag,
  id,
  LIST,
  OBJECT,
  optionalText,
  size,
  text,
  textList,
} from "./fields.js";

export type {
  DataClass,
  MetricGroup,
  Objective,
  ObjectiveAnswer,
  Statistic,
} from "./metric-schemas.js";

export { metricGroupsSchema, objectivesSchema } from "./metric-schemas.js";

const SIZE = "Give square metres, without quotes";

const preprocessingSchema = z.looseObject(
  {
    landDatasourceId: optionalText(
      'The datasource that is land. Default: "land", or SeaSketch\'s global one.',
    ),
    eezDatasourceId: optionalText(
      "The datasource of EEZs. Default: SeaSketch's global one, or else the default geography.",
    ),
    eezProperty: optionalText(
      "The property that names an EEZ. Default: the datasource's idProperty.",
    ),
    minSize: size("Smaller sketches are rejected. In m².", SIZE),
    maxSize: size("Larger sketches are rejected. In m².", SIZE),
    ensurePolygon: flag("Keep only the largest piece of a sketch that clipping divides."),
  },
  OBJECT,
);

const protectionSchema = z.looseObject(
  {
    attribute: optionalText('The sketch attribute that holds the level. Default "designation".'),
    defaultLevel: optionalText(
      'The level of a sketch without that attribute. Default "Fully Protected Area".',
    ),
    levels: textList(
      "The levels, highest first. Default: by how many objectives each counts toward.",
    ),
  },
  OBJECT,
);

export const basicSchema = z.looseObject(
  {
    bbox: about(
      "The planning area's extent: [west, south, east, north] in degrees.",
      z.optional(box),
    ),
    languages: textList('The codes of the languages that reports are in, such as "EN".'),
    planningAreaType: optionalText(
      '"eez" if the planning area is a country\'s EEZ, or else "other".',
    ),
    planningAreaId: optionalText("For an EEZ, its name in the datasource of EEZs."),
    planningAreaName: optionalText("The name that planners see."),
    externalLinks: about(
      "URLs for your own reports, by name.",
      z.optional(z.record(z.string(), text("Give a URL in quotes"), OBJECT)),
    ),
    earth: about(
      'The shape of the Earth for vector areas, lengths and distances: "sphere" as in Turf, the default, or "wgs84" as in a GIS.',
      z.optional(z.enum(["sphere", "wgs84"], { error: 'Use "sphere" or "wgs84"' })),
    ),
    coverage: about(
      'How raster cells count: "exact", the default, by the fraction inside; or "center", whole, by their centres.',
      z.optional(z.enum(["exact", "center"], { error: 'Use "exact" or "center"' })),
    ),
    preprocessing: about(
      "Settings of the ready-made preprocessors.",
      z.optional(preprocessingSchema),
    ),
    protection: about(
      "How a sketch's protection level is read, and which level wins.",
      z.optional(protectionSchema),
    ),
  },
  OBJECT,
);

const FILE_NAME =
  "Give a name for the datasource that has no slashes, since it also names its file";
const GEO_TYPE = 'Whether the data is features, "vector", or a grid of cells, "raster".';
const datasourceFields = {
  datasourceId: about(
    "The datasource's name, and that of its file in data/dist.",
    id(FILE_NAME).check(z.regex(/^(?!\.+$)[^/\\]+$/, { error: FILE_NAME })),
  ),
  formats: textList('The formats in which it is stored, such as "fgb" or "tif".'),
  precalc: flag("Whether gp precalc stores its totals. Default: true unless it has a url."),
  url: optionalText("Where external data is. Without it, the data is in data/dist."),
  src: optionalText("The file from which it was imported."),
  created: optionalText("When it was first imported."),
  lastUpdated: optionalText("When it was last imported."),
  metadata: about(
    "Reports credit its name, publisher and license.",
    z.optional(z.looseObject({}, OBJECT)),
  ),
  partialCoverage: flag(
    "True if the data is meant to cover only part of a geography, so that no analysis warns of that.",
  ),
};

const vectorDatasourceSchema = z.looseObject({
  ...datasourceFields,
  geo_type: about(GEO_TYPE, z.literal("vector")),
  classKeys: textList("Properties for whose values gp precalc stores totals."),
  layerName: optionalText("The layer of the source file that was imported."),
  idProperty: optionalText("The property that identifies a feature."),
  nameProperty: optionalText("The property that names a feature."),
  propertiesToKeep: textList("The properties that an import keeps."),
  explodeMulti: flag("Whether an import makes each part of a multi-part feature a feature."),
  ...filters,
});

const BAND = { error: "Give a whole number; bands count from 1" };
const rasterDatasourceSchema = z.looseObject({
  ...datasourceFields,
  geo_type: about(GEO_TYPE, z.literal("raster")),
  measurementType: about(
    'Whether cells hold amounts, "quantitative", the default, or the codes of classes, "categorical".',
    z.optional(
      z.enum(["quantitative", "categorical"], { error: 'Use "quantitative" or "categorical"' }),
    ),
  ),
  band: about("The band to read, counted from 1.", z.optional(z.int(BAND).check(z.gte(0, BAND)))),
  noDataValue: about(
    "A value that marks a missing cell, besides the file's own.",
    z.optional(z.nullable(z.number({ error: "Give a number without quotes, or leave it out" }))),
  ),
});

export const datasourcesSchema = z.array(
  z.discriminatedUnion("geo_type", [vectorDatasourceSchema, rasterDatasourceSchema], {
    error: 'Give an object whose geo_type is "vector" or "raster"',
  }),
  LIST,
);

const LAYERS = { error: 'Give a list, such as [{ "datasourceId": "land" }]' };
const layers = z.array(
  z.looseObject(
    {
      datasourceId: about(
        "A vector datasource of polygons.",
        id("Give the id of a vector datasource"),
      ),
      ...filters,
    },
    LAYERS,
  ),
  LAYERS,
);

export const geographiesSchema = z.array(
  z.looseObject(
    {
      geographyId: about("The geography's name in results.", id("Give a name for the geography")),
      datasourceId: about(
        "The vector datasource whose polygons make the boundary.",
        id("Give the id of the vector datasource that holds its boundary"),
      ),
      display: about("The name that planners see.", text(DISPLAY)),
      precalc: flag("Whether gp precalc stores its totals. Default true."),
      groups: textList(
        'Put "default-boundary" here in the geography that is used when none is chosen.',
      ),
      layerId: optionalText("The map layer that shows the boundary."),
      ...filters,
      intersect: about("Keep only the ground that is also in each of these.", z.optional(layers)),
      subtract: about("Take away the ground that is in any of these.", z.optional(layers)),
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
      // JSON has null for a total that was infinite.
      value: z.nullable(z.number(REDO)),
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
/** Some features of a datasource, as a geography names them. */
export type GeographyLayer = z.infer<typeof layers>[number];
