/** The writers load on first use, as most programs only read. */
import type { Feature } from "geojson";

export interface EncodeOptions {
  /** The layer's name in the file. Default `"features"`. */
  name?: string;
}

/**
 * The bytes of an indexed FlatGeobuf file, from the features that `prepareFeatures` gives. They are
 * stored in spatial order. A property of mixed types, a list or an object is stored as JSON.
 *
 * @example
 * const bytes = await encodeFlatGeobuf(prepareFeatures(reefs).features, { name: "reefs" });
 */
export async function encodeFlatGeobuf(
  features: readonly Feature[],
  options: EncodeOptions = {},
): Promise<Uint8Array> {
  return (await import("./flatgeobuf/writer.js")).writeFlatGeobuf(
    features,
    options.name ?? "features",
  );
}

/**
 * Polygons as the files of a folder in SeaSketch's subdivided format, by path. That format rounds
 * coordinates to 6 decimals, about 11 cm.
 *
 * @example
 * for (const [path, bytes] of await encodeSubdivided(land)) await writeFileAtomic(`land/${path}`, bytes);
 */
export async function encodeSubdivided(
  features: readonly Feature[],
  options: EncodeOptions = {},
): Promise<Map<string, Uint8Array>> {
  return (await import("./subdivided-writer.js")).writeSubdivided(
    features,
    options.name ?? "features",
  );
}
