/** The flatgeobuf library decodes the header and single features. */
import { ByteBuffer } from "flatbuffers";
import { Feature as StoredFeature } from "flatgeobuf/lib/mjs/flat-geobuf/feature.js";
import { parseProperties } from "flatgeobuf/lib/mjs/generic/feature.js";
import { fromGeometry } from "flatgeobuf/lib/mjs/geojson/geometry.js";
import { fromByteBuffer, type HeaderMeta } from "flatgeobuf/lib/mjs/header-meta.js";
import type { Geometry } from "geojson";
import { GpError } from "../../base/errors.js";
import type { AnyFeature } from "../../geometry/geojson.js";
import type { PropertyTest } from "../filter.js";

export type Header = HeaderMeta;

/** Geometry types above this are curves and surfaces, which GeoJSON lacks. */
const GEOMETRY_COLLECTION = 7;

/** Coordinates are read in place, so a record must start at a multiple of 8 bytes. */
function bufferOf(record: Uint8Array): ByteBuffer {
  return new ByteBuffer(new Uint8Array(record));
}

/** `record` starts with its size, as does that of a feature. */
export function decodeHeader(record: Uint8Array): Header {
  return fromByteBuffer(bufferOf(record));
}

/** Undefined if the feature does not match, in which case its geometry is never decoded. */
export function decodeFeature(
  record: Uint8Array,
  header: Header,
  matches: PropertyTest,
  name: string,
): AnyFeature | undefined {
  const stored = StoredFeature.getSizePrefixedRootAsFeature(bufferOf(record));
  const properties = parseProperties(stored, header.columns);
  if (!matches(properties)) return undefined;
  const shape = stored.geometry();
  if (!shape || shape.xyLength() + shape.partsLength() === 0)
    return { type: "Feature", properties, geometry: null };
  if ((header.geometryType || shape.type()) > GEOMETRY_COLLECTION) {
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${name} holds curves or surfaces. Convert them to lines and polygons.`,
    );
  }
  return {
    type: "Feature",
    properties,
    geometry: fromGeometry(shape, header.geometryType) as Geometry,
  };
}
