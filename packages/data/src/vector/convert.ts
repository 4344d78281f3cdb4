import { closeSync, mkdirSync, openSync, writeFileSync, writeSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  encodeFlatGeobuf,
  encodeSubdivided,
  type Feature,
  GpError,
  type PreparedFeatures,
  prepareFeatures,
  type VectorSource,
} from "@gp/core";
import { openVector } from "@gp/core/node";
import { countOf, listNames, matchName } from "gp-internal/words";
import type { ConvertedVector, Output } from "../conversion.js";
import type { VectorData, VectorLayer } from "../formats/format.js";
import type { ConvertOptions } from "../options.js";
import { MAX_VECTOR_BYTES, type Source, tooLarge, type Workplace } from "../source/source.js";
import { readVector } from "./read.js";

/** Marks the pieces of a subdivided polygon, in data that gp has written before. */
const PIECE_OF = "gp_piece_of";

function resolveProperties(
  wanted: readonly string[],
  available: readonly string[],
  flag: string,
  name: string,
): string[] {
  return wanted.map((property) => {
    const found = matchName(property, available) ?? matchName(property.slice(0, 10), available);
    if (found !== undefined) return found;
    throw new GpError(
      "INVALID_ARGUMENT",
      `${name} has no property ${JSON.stringify(property)}. Choose ${flag} from: ${listNames(available)}.`,
    );
  });
}

/** A class is matched by its text, so stray spaces or differently encoded accents would split it. */
function tidyClass(value: unknown): unknown {
  return typeof value === "string"
    ? value.normalize("NFC").replace(/\s+/g, " ").trim() || null
    : value;
}

/** Changes the features in place, and returns whether anything changed. */
function selectProperties(
  { features }: VectorData,
  classKeys: readonly string[],
  kept: readonly string[] | undefined,
): boolean {
  let hasChanged = false;
  for (const feature of features) {
    const entries = Object.entries(feature.properties ?? {});
    const chosen = entries
      .filter(([key]) => !kept || kept.includes(key) || classKeys.includes(key) || key === PIECE_OF)
      .map(([key, value]) => [key, classKeys.includes(key) ? tidyClass(value) : value]);
    hasChanged ||=
      chosen.length !== entries.length ||
      chosen.some(([, value], i) => !Object.is(value, entries[i][1]));
    feature.properties = Object.fromEntries(chosen);
  }
  return hasChanged;
}

/** The kind of geometry that most features have, which decides how they are measured. */
function mainGeometry(features: readonly Feature[]): ConvertedVector["geometry"] {
  const counts = { polygons: 0, lines: 0, points: 0 };
  for (const { geometry } of features)
    counts[
      /Point/.test(geometry.type) ? "points" : /Line/.test(geometry.type) ? "lines" : "polygons"
    ]++;
  return (["polygons", "lines", "points"] as const).reduce((most, kind) =>
    counts[kind] > counts[most] ? kind : most,
  );
}

function writeGeoJson(path: string, features: readonly Feature[]): void {
  const file = openSync(path, "w");
  writeSync(file, '{"type":"FeatureCollection","features":[\n');
  for (const [i, feature] of features.entries())
    writeFileSync(file, `${i === 0 ? "" : ",\n"}${JSON.stringify(feature)}`);
  writeSync(file, "\n]}\n");
  closeSync(file);
}

async function writeExtraFormats(
  layer: VectorData,
  id: string,
  { format = [] }: ConvertOptions,
  scratch: string,
): Promise<Output[]> {
  const outputs: Output[] = [];
  const whole = format.some((name) => name !== "fgb")
    ? prepareFeatures(layer.features, { maxVertices: Infinity }).features
    : [];
  if (format.includes("json")) {
    outputs.push({ format: "json", path: join(scratch, "output.json") });
    writeGeoJson(outputs[0].path, whole);
  }
  if (format.includes("subdivided")) {
    const folder = join(scratch, "output");
    for (const [path, bytes] of await encodeSubdivided(whole, { name: id })) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), bytes);
    }
    outputs.push({ format: "subdivided", path: folder });
  }
  return outputs;
}

function describe(
  { repaired, skipped, wrapped, subdivided }: PreparedFeatures,
  layer: VectorData,
): string {
  const others = [
    wrapped > 0 && `${wrapped.toLocaleString("en")} cut or moved at 180°`,
    subdivided > 0 && `${subdivided.toLocaleString("en")} subdivided`,
  ];
  const counts = [
    `${repaired.toLocaleString("en")} repaired`,
    `${(skipped + (layer.skipped ?? 0)).toLocaleString("en")} skipped for having no geometry`,
    ...others,
  ];
  return `${countOf(layer.features.length - skipped, "feature")}: ${counts.filter(Boolean).join(", ")}.`;
}

/** The classes of a layer, and a taste of its features, without holding it in memory. */
export async function describeUnconverted(
  file: VectorSource,
  options: ConvertOptions,
): Promise<Omit<ConvertedVector, "outputs" | "notes">> {
  const { classKey: classKeys = [] } = options;
  const classes: string[][] = [];
  for (const key of classKeys) {
    classes.push(await file.values(key));
    if (classes.at(-1)?.length === 0) {
      throw new GpError(
        "INVALID_ARGUMENT",
        `No feature of ${file.name} has the property ${JSON.stringify(key)}. Check the spelling of \`classKey\`.`,
      );
    }
  }
  const sample = await file.features({ limit: 100 });
  const properties = [
    ...new Set(sample.flatMap((feature) => Object.keys(feature.properties ?? {}))),
  ];
  return {
    kind: "vector",
    classKeys,
    classes: (classes[0] ?? []).map((classId) => ({ classId })),
    keep: [],
    properties,
    geometry: mainGeometry(sample),
  };
}

function needsRewriting({ crs, swapAxes, keep, format = [] }: ConvertOptions): boolean {
  return Boolean(crs ?? swapAxes ?? keep) || format.some((name) => name !== "fgb");
}

async function takeAsItIs(source: Source, options: ConvertOptions): Promise<ConvertedVector> {
  const refusal = options.asIs
    ? new GpError(
        "INVALID_ARGUMENT",
        `\`asIs\` needs indexed FlatGeobuf in WGS 84, and no flag that changes the data. Import ${source.name} without it.`,
      )
    : tooLarge(source.name, source.bytes, MAX_VECTOR_BYTES);
  if (source.ending !== ".fgb" || needsRewriting(options)) throw refusal;
  const file = await openVector(source.path, { limits: { loadedBytes: 0 } }).catch(
    (error: unknown) => {
      throw error instanceof GpError && error.code === "LIMIT_EXCEEDED" ? refusal : error;
    },
  );
  if (!file.isIndexed) throw refusal;
  const notes = ["Taken as it is, without repair or subdivision."];
  return {
    ...(await describeUnconverted(file, options)),
    outputs: [{ format: "fgb", path: source.path }],
    notes,
  };
}

export async function convertVector(
  chosen: VectorLayer,
  source: Source,
  id: string,
  options: ConvertOptions,
  work: Workplace,
): Promise<ConvertedVector> {
  if (options.asIs || source.bytes > MAX_VECTOR_BYTES) return takeAsItIs(source, options);
  const layer = await readVector(chosen, source, work);
  const properties = [
    ...new Set(layer.features.flatMap((feature) => Object.keys(feature.properties ?? {}))),
  ].filter((key) => key !== PIECE_OF);
  const prepare = (): PreparedFeatures => {
    try {
      return prepareFeatures(layer.features, { onProgress: work.report });
    } catch (error) {
      throw error instanceof GpError
        ? new GpError(error.code, `${source.name}: ${error.message}`, { cause: error })
        : error;
    }
  };
  const isEmpty = layer.features.length === 0;
  const classKeys = isEmpty
    ? []
    : resolveProperties(options.classKey ?? [], properties, "`classKey`", source.name);
  const keep = isEmpty
    ? []
    : options.keep && resolveProperties(options.keep, properties, "`keep`", source.name);
  const hasChanged = selectProperties(layer, classKeys, keep);
  const prepared = prepare();
  if (prepared.features.length === 0) {
    throw new GpError(
      "INVALID_GEOMETRY",
      `${source.name} has no features with geometry. Check that it is the right file and layer.`,
    );
  }

  work.report({ done: 0, total: 1, label: "Writing" });
  const isFit =
    layer.isIndexed &&
    !hasChanged &&
    !options.swapAxes &&
    prepared.repaired + prepared.skipped + prepared.wrapped + prepared.subdivided === 0;
  const path = isFit ? source.path : join(work.scratch, "output.fgb");
  if (!isFit) writeFileSync(path, await encodeFlatGeobuf(prepared.features, { name: id }));
  return {
    kind: "vector",
    outputs: [
      { format: "fgb", path },
      ...(await writeExtraFormats(layer, id, options, work.scratch)),
    ],
    layerName: chosen.name,
    classKeys,
    classes: (classKeys.length > 0 ? await (await openVector(path)).values(classKeys[0]) : []).map(
      (classId) => ({ classId }),
    ),
    keep: keep ? [...new Set([...classKeys, ...keep])] : [],
    properties,
    geometry: mainGeometry(prepared.features),
    notes: [
      describe(prepared, layer),
      ...(isFit ? ["It was already fit, and is taken as it is."] : []),
    ],
  };
}
