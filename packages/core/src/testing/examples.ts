/** A project's example shapes and the results saved for them, under its `examples` folder. */
import { existsSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { basename, join } from "node:path";
import type { Feature, MultiPolygon, Polygon } from "geojson";
import { isRecord } from "../base/collections.js";
import { GpError } from "../base/errors.js";
import type { LegacyPlan } from "../compat/sketch-types.js";
import { readSketch } from "../node/open.js";
import { writeFileAtomic } from "../node/write-file.js";
import { toSketchArray } from "../sketch/helpers.js";
import type { Sketch } from "../sketch/types.js";

export interface ExampleOptions {
  /** The project's folder. Default: the current one. */
  project?: string;
}

type Example = { type: string; properties: { name: string } };

/** Each file, in order of name. One with no name of its own takes the file's. */
export async function readExamples<E extends Example>(
  kind: string,
  partialName: string | undefined,
  { project = "." }: ExampleOptions,
): Promise<E[]> {
  const folder = join(project, "examples", kind);
  const files = await readdir(folder).catch((cause: unknown) => {
    // A project may have one kind of example and not the other.
    if (existsSync(join(project, "examples")) && !existsSync(folder)) return [];
    throw new GpError(
      "FILE_NOT_FOUND",
      `${folder} does not exist. Make it, and put example GeoJSON files in it.`,
      { cause },
    );
  });
  const examples = await Promise.all(
    files
      .filter((file) => /^[^.].*\.(geo)?json$/i.test(file))
      .sort()
      .map(async (file) => {
        const example = (await readSketch(join(folder, file))) as unknown as E;
        const properties: Record<string, unknown> = isRecord(example.properties)
          ? example.properties
          : {};
        return {
          ...example,
          properties: {
            ...properties,
            name: String(properties.name ?? basename(file).replace(/\.\w+$/, "")),
          },
        };
      }),
  );
  return examples.filter(({ properties }) => properties.name.includes(partialName ?? ""));
}

/**
 * The sketches and collections in `examples/sketches`, or those whose name holds `partialName`.
 *
 * @example
 * for (const sketch of await getExampleSketchAll("network")) await myFunction(sketch);
 */
export function getExampleSketchAll(
  partialName?: string,
  options: ExampleOptions = {},
): Promise<LegacyPlan<Polygon | MultiPolygon>[]> {
  return readExamples<LegacyPlan<Polygon | MultiPolygon>>("sketches", partialName, options);
}

/**
 * The same, keeping only those made of polygons.
 *
 * @example
 * const examples = await getExamplePolygonSketchAll();
 */
export async function getExamplePolygonSketchAll(
  partialName?: string,
  options: ExampleOptions = {},
): Promise<LegacyPlan<Polygon>[]> {
  const isPolygonal = ({ geometry }: Sketch): boolean => /Polygon$/.test(geometry?.type);
  const examples = await readExamples<LegacyPlan<Polygon>>("sketches", partialName, options);
  return examples.filter((example) => toSketchArray<Sketch>(example).every(isPolygonal));
}

/**
 * The single features in `examples/features`, as preprocessors take them.
 *
 * @example
 * const [drawn] = await getExampleFeatures("over-land");
 */
export async function getExampleFeatures(
  partialName?: string,
  options: ExampleOptions = {},
): Promise<Feature<Polygon | MultiPolygon, { name: string }>[]> {
  const examples = await readExamples<Feature<Polygon | MultiPolygon, { name: string }>>(
    "features",
    partialName,
    options,
  );
  return examples.filter(({ type }) => type === "Feature");
}

/** A sketch's name is a planner's text. As a file name it must stay one name, on any system. */
function toFileName(text: string): string {
  return String(text).replace(/[\\/:*?"<>|\p{Cc}]|^\.|[. ]$/gu, "_") || "_";
}

/**
 * Saves a result as `examples/output/{sketchName}/{functionName}.json`, for review and for stories.
 *
 * @example
 * await writeResultOutput(result, "habitats", sketch.properties.name);
 */
export function writeResultOutput(
  result: unknown,
  functionName: string,
  sketchName: string,
  { project = "." }: ExampleOptions = {},
): Promise<void> {
  const path = join(
    project,
    "examples",
    "output",
    toFileName(sketchName),
    `${toFileName(functionName)}.json`,
  );
  return writeFileAtomic(path, `${JSON.stringify(result ?? null, null, 2)}\n`);
}
