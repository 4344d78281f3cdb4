/** A GPS unit's waypoints, routes and tracks. */
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@gp/core";
import { gdalOf } from "../gdal/gdal.js";
import { MAX_VECTOR_BYTES, type Source, tooLarge, type Workplace } from "../source/source.js";
import type { Format } from "./format.js";
import { vectorLayers } from "./gdal-vector.js";

/** The vertices of the routes and tracks, which are read only if asked for. */
const VERTEX_LAYERS = ["route_points", "track_points"];

/** GDAL knows GPX only in UTF-8, with nothing before its first tag. */
function inUtf8({ path, name, options }: Source, work: Workplace): string {
  const bytes = readFileSync(path);
  const declared = /<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(
    bytes.toString("latin1", 0, 200),
  );
  const encoding = options.encoding ?? declared?.[1];
  const text = decodeText(bytes, name, { encoding, onWarning: work.warn });
  const copy = join(mkdtempSync(join(work.scratch, "gpx")), "layer.gpx");
  writeFileSync(copy, text.replace(/^\s*(<\?xml[^>]*>)?/, ""));
  return copy;
}

export const gpx: Format = {
  name: "GPX",
  endings: [".gpx"],
  recognises: ({ ending }) => ending === ".gpx",
  async layers(source, work) {
    const { name, bytes, options } = source;
    if (bytes > MAX_VECTOR_BYTES) throw tooLarge(name, bytes, MAX_VECTOR_BYTES);
    const dataset = await (await gdalOf(work)).open(inUtf8(source, work), name);
    const filled = dataset.info.layers?.filter(({ featureCount }) => featureCount !== 0);
    const layers = vectorLayers(
      { ...dataset, info: { ...dataset.info, layers: filled } },
      source,
      work,
    );
    const main = layers.filter((layer) => !VERTEX_LAYERS.includes(layer.name as string));
    return main.length === 1 && options.layer === undefined ? main : layers;
  },
};
