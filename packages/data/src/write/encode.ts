import { encodeFlatGeobuf, type Feature } from "@gp/core";
import { countOf } from "gp-internal/words";
import type { Workplace } from "../source/source.js";
import { kmlOf } from "./kml.js";
import { type AnyFeature, fieldsOf, geoJsonOf, plainProperties, recordAt } from "./rows.js";
import { geoPackageOf, shapefileZipOf } from "./with-gdal.js";

export interface Content {
  features: AnyFeature[];
  layer: string;
  /** A collection's own members besides its features, which only GeoJSON can hold. */
  head: object;
}

interface Writer {
  endings: string[];
  needsGdal?: boolean;
  write(content: Content, work: Workplace): string | Uint8Array | Promise<Uint8Array>;
}

function flatGeobufOf({ features, layer }: Content, work: Workplace): Promise<Uint8Array> {
  const fields = fieldsOf(features);
  const placed = features
    .map((feature, i) => ({ ...feature, properties: recordAt(fields, i) }))
    .filter(({ geometry }) => geometry);
  const lost = features.length - placed.length;
  if (lost > 0)
    work.warn(
      `FlatGeobuf's index has no place for ${countOf(lost, "feature")} with no geometry, which it leaves out.`,
    );
  return encodeFlatGeobuf(placed as Feature[], { name: layer });
}

/** The answers are also kept as they were, so that the file is still a sketch. */
const withAnswers = (feature: AnyFeature): AnyFeature => ({
  ...feature,
  properties: { ...feature.properties, ...plainProperties(feature) },
});

export const WRITERS = {
  geojson: {
    endings: [".geojson", ".json"],
    write: ({ features, head }) => geoJsonOf(features.map(withAnswers), head),
  },
  flatgeobuf: { endings: [".fgb"], write: flatGeobufOf },
  geopackage: {
    endings: [".gpkg"],
    needsGdal: true,
    write: ({ features, layer }, work) => geoPackageOf(features, layer, work),
  },
  kml: { endings: [".kml"], write: ({ features, layer }) => kmlOf(features, layer) },
  shapefile: {
    endings: [".zip"],
    needsGdal: true,
    write: ({ features, layer }, work) => shapefileZipOf(features, layer, work),
  },
} satisfies Record<string, Writer>;

export async function encode(
  format: keyof typeof WRITERS,
  content: Content,
  work: Workplace,
): Promise<Uint8Array> {
  const written = await (WRITERS[format] as Writer).write(content, work);
  return typeof written === "string" ? new TextEncoder().encode(written) : written;
}
