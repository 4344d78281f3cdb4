/** Says what is in a file, and which options would import each of its layers. */
import { boundingBox, GpError } from "@gp/core";
import { AmbiguityError, type Question } from "../ambiguity.js";
import type { Layer, LayerDetails, VectorData } from "../formats/format.js";
import type { ConvertOptions, ReadOptions } from "../options.js";
import { type Located, locate, type Staged } from "../source/locate.js";
import { layerOf } from "../source/open.js";
import type { Workplace } from "../source/source.js";
import { readVector } from "../vector/read.js";
import { fieldsOf } from "../write/rows.js";

export interface FieldReport {
  name: string;
  type: "text" | "integer" | "real" | "boolean";
  /** How many different values it has, and the first few. */
  distinct: number;
  samples: (string | number | boolean)[];
}

/** One layer, variable or sheet of a file. */
export interface LayerReport extends LayerDetails {
  /** Undefined for the whole file. */
  name?: string;
  format?: string;
  kind?: "vector" | "raster";
  /** How many features have each type of geometry. */
  geometries?: Record<string, number>;
  /** Of features, as `[west, south, east, north]` in degrees. */
  bbox?: number[];
  fields?: FieldReport[];
  /** What `importData` needs for this layer, besides an id and the answer to `question`. */
  options: ConvertOptions;
  /** Why it cannot be read as it is. */
  problem?: string;
  question?: Question;
}

const MAX_SAMPLES = 5;
/** A field with more values than this is more likely to hold names than classes. */
const MAX_CLASSES = 30;

function describeFeatures({
  features,
}: VectorData): Pick<LayerReport, "geometries" | "bbox" | "fields" | "options"> {
  const geometries: Record<string, number> = {};
  for (const { geometry } of features)
    geometries[geometry?.type ?? "none"] = (geometries[geometry?.type ?? "none"] ?? 0) + 1;
  const fields = fieldsOf(features).map(({ name, type, values }) => {
    const distinct = [...new Set(values.filter((value) => value !== null))];
    return { name, type, distinct: distinct.length, samples: distinct.slice(0, MAX_SAMPLES) };
  });
  const classes = fields.find(
    ({ type, distinct }) =>
      type === "text" && distinct > 1 && distinct <= Math.min(MAX_CLASSES, features.length / 2),
  );
  return {
    geometries,
    bbox: boundingBox(features) ?? undefined,
    fields,
    options: classes ? { classKey: [classes.name] } : {},
  };
}

function rasterOptions({ axes = [], bands = [], needs }: LayerDetails): ConvertOptions {
  const open = axes.filter(({ size }) => size > 1);
  return {
    ...needs,
    ...(open.length > 0 && {
      select: Object.fromEntries(open.map(({ name, first }) => [name, first])),
    }),
    ...(bands.length > 1 && { band: bands[0].band }),
  };
}

/** One layer's fault must not hide the others. */
function faultOf(error: unknown): Pick<LayerReport, "problem" | "question"> {
  if (!(error instanceof GpError)) throw error;
  return {
    problem: error.message,
    question: error instanceof AmbiguityError ? error.question : undefined,
  };
}

async function describe(
  layer: Layer,
  { source, format }: Located,
  given: ReadOptions,
  work: Workplace,
): Promise<LayerReport> {
  const report: LayerReport = {
    name: given.layer ?? layer.name,
    format: format.name,
    kind: layer.kind,
    options: given,
  };
  try {
    Object.assign(report, await layer.details?.());
    if (layer.kind === "raster")
      return { ...report, options: { ...rasterOptions(report), ...given } };
    const read = async (): Promise<VectorData> => {
      const data = await layer.read();
      report.crs ??= data.crs ?? "EPSG:4326";
      // The fields are worth knowing even if the features cannot be placed.
      report.fields = describeFeatures({
        features: data.features.map((one) => ({ ...one, geometry: null })),
      }).fields;
      return data;
    };
    const found = describeFeatures(await readVector({ ...layer, read }, source, work));
    return { ...report, ...found, options: { ...given, ...found.options } };
  } catch (error) {
    return { ...report, ...faultOf(error) };
  }
}

export async function inspect(
  input: Staged,
  options: ReadOptions,
  work: Workplace,
): Promise<LayerReport[]> {
  const reports: LayerReport[] = [];
  let located: Located;
  try {
    located = await locate(input, options, work);
  } catch (error) {
    // A folder or an archive with several datasets.
    const choices =
      error instanceof AmbiguityError && options.layer === undefined && error.question.choices;
    if (!Array.isArray(choices)) throw error;
    for (const layer of choices) {
      const own = { ...options, layer };
      reports.push(
        ...(await inspect(input, own, work).catch((fault) => [
          { name: layer, options: own, ...faultOf(fault) },
        ])),
      );
    }
    return reports;
  }
  const all = await located.format.layers(located.source, work);
  const isSettled = located.source.options.layer !== undefined || all.length <= 1;
  for (const layer of isSettled ? [layerOf(all, located)] : all) {
    const named =
      isSettled || layer.name === undefined
        ? options
        : { ...options, layer: (located.prefix ?? "") + layer.name };
    reports.push(await describe(layer, located, named, work));
  }
  return reports;
}
