import { readFile } from "node:fs/promises";
import { readSketch } from "@gp/core/node";
import { isUrl } from "gp-internal/files";
import type { Source, Workplace } from "../source/source.js";
import type { Format, VectorData } from "./format.js";

async function read({ path, name, options }: Source, work: Workplace): Promise<VectorData> {
  const file = isUrl(path) ? path : new File([(await readFile(path)) as BlobPart], name);
  const { crs, encoding } = options;
  const document = await readSketch(file, { crs, encoding, onWarning: work.warn });
  if (document.type === "FeatureCollection") return { document, features: document.features ?? [] };
  return {
    document,
    features: [
      document.type === "Feature"
        ? document
        : { type: "Feature", properties: {}, geometry: document },
    ],
  };
}

export const geoJson: Format = {
  name: "GeoJSON",
  endings: [".geojson"],
  recognises: ({ ending }) => ending === ".geojson" || ending === ".json",
  layers: (source, work) => [{ kind: "vector", read: () => read(source, work) }],
};
