import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { GpError } from "@gp/core";
import { askForCrs } from "../ambiguity.js";
import { crsForGdal, type Dataset, type GdalLayer, isKnownCrs } from "../gdal/gdal.js";
import type { Source, Workplace } from "../source/source.js";
import type { VectorData, VectorLayer } from "./format.js";

function checkCrs(layer: GdalLayer, { name, ending, options }: Source): void {
  const { coordinateSystem, extent } = layer.geometryFields?.[0] ?? {};
  if (options.crs !== undefined) return;
  if (!isKnownCrs(coordinateSystem)) {
    throw askForCrs(
      ending === ".shp"
        ? `${name} has no .prj file that gp can read.`
        : `${name} does not say what its coordinates are.`,
    );
  }
  if (!/PROJCRS\[/.test(coordinateSystem?.wkt ?? "")) return;
  if (extent?.every((value, i) => Math.abs(value) <= (i % 2 === 0 ? 360 : 90))) {
    throw askForCrs(`${name} is said to be projected, but its coordinates look like degrees.`);
  }
  if (options.swapAxes)
    throw new GpError(
      "INVALID_ARGUMENT",
      `\`swapAxes\` is for degrees, and ${name} is projected. Leave it out.`,
    );
}

/** GDAL writes GeoJSON with a feature on each line, so a file of any size can be read in pieces. */
async function readFeatureLines(
  path: string,
  total: number,
  work: Workplace,
): Promise<VectorData["features"]> {
  const features: VectorData["features"] = [];
  for await (const line of createInterface({
    input: createReadStream(path),
    crlfDelay: Infinity,
  })) {
    if (!line.startsWith('{ "type": "Feature"')) continue;
    features.push(JSON.parse(line.replace(/,$/, "")));
    if (features.length % 1000 === 0)
      work.report({ done: features.length, total, label: "Reading features" });
  }
  return features;
}

/** A layer's features in WGS 84, with curves as lines and without heights. */
async function read(
  dataset: Dataset,
  layer: GdalLayer,
  source: Source,
  work: Workplace,
): Promise<VectorData> {
  checkCrs(layer, source);
  work.report({ done: 0, total: 1, label: "Converting" });
  const { crs } = source.options;
  const path = await dataset.convertVector([
    ...[
      "-f",
      "GeoJSON",
      "-lco",
      "SIGNIFICANT_FIGURES=17",
      "-t_srs",
      "EPSG:4326",
      "-dim",
      "XY",
      "-nlt",
      "CONVERT_TO_LINEAR",
    ],
    ...(crs === undefined ? [] : ["-s_srs", crsForGdal(crs)]),
    layer.name,
  ]);
  return {
    features: await readFeatureLines(path, layer.featureCount ?? Infinity, work),
  };
}

export function vectorLayers(dataset: Dataset, source: Source, work: Workplace): VectorLayer[] {
  return (dataset.info.layers ?? [])
    .filter(({ geometryFields }) => geometryFields?.length)
    .map((layer) => ({
      kind: "vector",
      name: layer.name,
      read: () => read(dataset, layer, source, work),
    }));
}
