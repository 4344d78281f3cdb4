import { GpError } from "../base/errors.js";
import type { GeoJsonDocument } from "../geometry/geojson.js";
import { type Folder, folderAtUrl } from "../io/folder.js";
import { type FileInput, toSource } from "../io/input.js";
import { type ByteSource, preview } from "../io/source.js";
import {
  listFeatures,
  type OpenVectorOptions,
  readGeoJson,
  readNativeGeoJson,
} from "./geojson-file.js";
import { sourceInLonLat } from "./reprojected.js";
import { VectorSource } from "./source.js";

const FIRST_READ_BYTES = 16_384;

function isFlatGeobuf(start: Uint8Array): boolean {
  return String.fromCharCode(...start.subarray(0, 3)) === "fgb";
}

/** Looks past white space, byte-order marks and the zero bytes of UTF-16. */
function couldBeJson(start: Uint8Array): boolean {
  const first = start.find((byte) => byte > 0x20 && byte < 0x80);
  return first === undefined || "{[/".includes(String.fromCharCode(first));
}

/** The file's first bytes. Throws unless they are those of FlatGeobuf or JSON. */
async function readStart(source: ByteSource, options: OpenVectorOptions): Promise<Uint8Array> {
  const start = await source.read(0, FIRST_READ_BYTES, options.signal);
  if (isFlatGeobuf(start) || couldBeJson(start)) return start;
  throw new GpError(
    "UNSUPPORTED_FORMAT",
    `${source.name} is neither GeoJSON nor FlatGeobuf: ${preview(start)}. Convert it to one of them.`,
  );
}

export const SUBDIVIDED_METADATA = "metadata.json";

export async function openVectorFolder(
  folder: Folder,
  options: OpenVectorOptions,
  metadata: ByteSource = folder.source(SUBDIVIDED_METADATA),
): Promise<VectorSource> {
  const { openSubdivided } = await import("./subdivided.js");
  return new VectorSource(metadata.name, await openSubdivided(folder, metadata, options));
}

/**
 * Opens FlatGeobuf or GeoJSON from a URL or from bytes. FlatGeobuf is read through its index as
 * queries need it; GeoJSON is read whole.
 *
 * @example
 * const reefs = await openVector("https://example.org/reefs.fgb");
 * const near = await reefs.features({ bbox: [177, -19, 179, -17] });
 */
export async function openVector(
  input: FileInput,
  options: OpenVectorOptions = {},
): Promise<VectorSource> {
  if (options.format === "subdivided")
    return openVectorFolder(folderAtUrl(input as string | URL, options), options);
  const source = toSource(input, options);
  const start = await readStart(source, options);
  if (isFlatGeobuf(start)) {
    const { openFlatGeobuf } = await import("./flatgeobuf/reader.js");
    return openFlatGeobuf(source, start, options);
  }
  const { json, crs } = await readNativeGeoJson(source, options);
  return sourceInLonLat(listFeatures(json), crs, source.name, options.onWarning);
}

/**
 * Reads a sketch or a collection from a GeoJSON or FlatGeobuf file, in WGS 84.
 *
 * @example
 * const result = await project.analyze(await readSketch("https://example.org/network.json"));
 */
export async function readSketch(
  input: FileInput,
  options: OpenVectorOptions = {},
): Promise<GeoJsonDocument> {
  const source = toSource(input, options);
  if (!isFlatGeobuf(await readStart(source, options))) return readGeoJson(source, options);
  return {
    type: "FeatureCollection",
    features: await (await openVector(source, options)).features(options),
  };
}
