import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { GpError } from "@gp/core";
import { crsForGdal, type Dataset, type GdalInfo, type GdalLayer, isKnownCrs } from "./gdal.js";
import { askForCrs, chooseLayer, type Workplace } from "./options.js";
import type { Source } from "./source.js";
import type { Layer } from "./vector.js";

export function spatialLayers({ layers = [] }: GdalInfo): GdalLayer[] {
  return layers.filter(({ geometryFields }) => geometryFields?.length);
}

function checkCrs(layer: GdalLayer, { name, format, options }: Source): void {
  const { coordinateSystem, extent } = layer.geometryFields?.[0] ?? {};
  if (options.crs !== undefined) return;
  if (!isKnownCrs(coordinateSystem)) {
    throw askForCrs(
      format === "shapefile"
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
      `--swap-axes is for degrees, and ${name} is projected. Leave it out.`,
    );
}

/** GDAL writes GeoJSON with a feature on each line, so a file of any size can be read in pieces. */
async function readFeatureLines(
  path: string,
  total: number,
  work: Workplace,
): Promise<Layer["features"]> {
  const features: Layer["features"] = [];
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
export async function readWithGdal(
  dataset: Dataset,
  source: Source,
  work: Workplace,
): Promise<Layer> {
  const layers = spatialLayers(dataset.info);
  const isNamed = source.format !== "shapefile" && source.format !== "flatgeobuf";
  const layerName = chooseLayer(
    source.name,
    layers.map(({ name }) => name),
    isNamed ? source.options.layer : undefined,
  );
  const layer = layers.find(({ name }) => name === layerName) as GdalLayer;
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
    layerName,
  ]);
  return {
    features: await readFeatureLines(path, layer.featureCount ?? Infinity, work),
    layerName: isNamed ? layerName : undefined,
  };
}
