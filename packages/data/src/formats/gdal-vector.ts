import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { GpError } from "@gp/core";
import { quoteLongs } from "@gp/core/internal";
import type { Geometry } from "geojson";
import { askForCrs } from "../ambiguity.js";
import { type Dataset, type GdalLayer, isKnownCrs } from "../gdal/gdal.js";
import type { Source, Workplace } from "../source/source.js";
import { parseWkb } from "../vector/wkb.js";
import type { VectorData, VectorLayer } from "./format.js";

/** In these formats a step from 179° to -179° crosses the antimeridian. */
const SHORT_WAY_DRIVER = /^(GeoJSON|TopoJSON|KML|GPX|GeoRSS)/;

function ownCrsOf({ geometryFields }: GdalLayer): string | undefined {
  const crs = geometryFields?.[0].coordinateSystem;
  return isKnownCrs(crs) ? crs?.wkt : undefined;
}

/** Each of GDAL's outputs has a feature on a line, so a file of any size can be read in pieces. */
async function* linesOf(dataset: Dataset, options: string[]): AsyncGenerator<string> {
  const path = await dataset.convertVector(options);
  yield* createInterface({ input: createReadStream(path), crlfDelay: Infinity });
}

async function readProperties(dataset: Dataset, layer: GdalLayer): Promise<VectorData["features"]> {
  const features: VectorData["features"] = [];
  const options = ["-f", "GeoJSON", "-lco", "SIGNIFICANT_FIGURES=17", "-nlt", "NONE", layer.name];
  for await (const line of linesOf(dataset, options))
    if (line.startsWith('{ "type": "Feature"'))
      features.push(JSON.parse(quoteLongs(line.replace(/,$/, ""))));
  return features;
}

/** A PostgreSQL dump ends each row with its WKB, which keeps true arcs and every bit of a number. */
async function* readGeometries(
  dataset: Dataset,
  { name: layer, geometryFields = [] }: GdalLayer,
  hasLooseRings: boolean,
  name: string,
): AsyncGenerator<Geometry | null> {
  const column = geometryFields.length > 1 ? (geometryFields[0] as { name: string }).name : "";
  let isInRows = false;
  for await (const line of linesOf(dataset, [
    ...["-f", "PGDUMP", "--config", "PG_USE_COPY", "YES", "-lco", "CREATE_TABLE=OFF"],
    ...["--config", "OGR_ORGANIZE_POLYGONS", hasLooseRings ? "SKIP" : ""],
    ...["-select", column, "-nln", "shapes", "-nlt", "GEOMETRY", "-dim", "XY", "-lco", "SRID=0"],
    layer,
  ])) {
    if (line === "\\.") isInRows = false;
    // A null is not hexadecimal, and so gives no bytes.
    if (isInRows) yield parseWkb(Buffer.from(line.slice(line.lastIndexOf("\t") + 1), "hex"), name);
    else isInRows = line.startsWith("COPY ");
  }
}

async function read(
  dataset: Dataset,
  layer: GdalLayer,
  { name, ending, options }: Source,
  work: Workplace,
  hasLooseRings: boolean,
): Promise<VectorData> {
  const crs = options.crs ?? ownCrsOf(layer);
  if (crs === undefined) {
    throw askForCrs(
      ending === ".shp"
        ? `${name} has no .prj file that gp can read.`
        : `${name} does not say what its coordinates are.`,
    );
  }
  // Properties come first: once GDAL has been told to ignore a layer's fields, it goes on doing so.
  const features = await readProperties(dataset, layer);
  let done = 0;
  for await (const geometry of readGeometries(dataset, layer, hasLooseRings, name)) {
    if (done < features.length) features[done].geometry = geometry;
    if (++done % 1000 === 0)
      work.report({ done, total: features.length, label: "Reading features" });
  }
  const isPlanar = !SHORT_WAY_DRIVER.test(dataset.info.driverShortName ?? "");
  if (done === features.length) return { features, crs, isPlanar, hasLooseRings };
  throw new GpError(
    "CORRUPT_FILE",
    `${name} gave ${features.length} rows and ${done} geometries. Check that it is whole, or save it as GeoPackage.`,
  );
}

/** With `hasLooseRings`, GDAL is kept from sorting rings into polygons by their direction. */
export function vectorLayers(
  dataset: Dataset,
  source: Source,
  work: Workplace,
  hasLooseRings = false,
): VectorLayer[] {
  return (dataset.info.layers ?? [])
    .filter(({ geometryFields }) => geometryFields?.length)
    .map((layer) => ({
      kind: "vector",
      name: layer.name,
      details: () => ({ crs: ownCrsOf(layer), extent: layer.geometryFields?.[0].extent }),
      read: () => read(dataset, layer, source, work, hasLooseRings),
    }));
}
