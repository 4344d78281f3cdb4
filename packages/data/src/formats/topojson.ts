import { GpError } from "@gp/core";
import { checkGeoJson, isRecord, listFeatures } from "@gp/core/internal";
import type { Source } from "../source/source.js";
import type { VectorData, VectorLayer } from "./format.js";

type ToFeatures = (topology: unknown, object: unknown) => VectorData["features"][number];

async function read(
  topology: unknown,
  object: unknown,
  name: string,
): Promise<VectorData["features"]> {
  const toFeatures = (await import("topojson-client")).feature as ToFeatures;
  try {
    return listFeatures(toFeatures(topology, object)).map((feature) => {
      // Web maps often name their shapes by nothing else.
      const { id, properties } = feature;
      return id === undefined ? feature : { ...feature, properties: { id, ...properties } };
    });
  } catch (cause) {
    throw new GpError(
      "CORRUPT_FILE",
      `${name} is damaged TopoJSON: its shapes do not fit its arcs. Export it again.`,
      { cause },
    );
  }
}

/** A layer for each object. As in GeoJSON, coordinates are degrees unless a `crs` member says not. */
export function topoJsonLayers(
  topology: Record<string, unknown>,
  { name, options }: Source,
): VectorLayer[] {
  const empty = { type: "FeatureCollection", features: [], crs: topology.crs };
  const own = checkGeoJson(empty, name).crs?.toString();
  return Object.entries(isRecord(topology.objects) ? topology.objects : {}).map(
    ([key, object]) => ({
      kind: "vector",
      name: key,
      details: () => ({ crs: own ?? "EPSG:4326" }),
      read: async () => ({ features: await read(topology, object, name), crs: options.crs ?? own }),
    }),
  );
}
