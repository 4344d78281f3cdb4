/** The flatgeobuf library decodes the header and single features. */
import { ByteBuffer } from "flatbuffers";
import { ColumnType } from "flatgeobuf/lib/mjs/flat-geobuf/column-type.js";
import { Feature as StoredFeature } from "flatgeobuf/lib/mjs/flat-geobuf/feature.js";
import type { Geometry as StoredGeometry } from "flatgeobuf/lib/mjs/flat-geobuf/geometry.js";
import { parseProperties } from "flatgeobuf/lib/mjs/generic/feature.js";
import { fromGeometry } from "flatgeobuf/lib/mjs/geojson/geometry.js";
import { fromByteBuffer, type HeaderMeta } from "flatgeobuf/lib/mjs/header-meta.js";
import type { Geometry, Position } from "geojson";
import { withContext } from "../../base/errors.js";
import { SQL_TYPE, type SqlGeometry, toGeoJsonGeometry } from "../../geometry/curves.js";
import type { AnyFeature } from "../../geometry/geojson.js";
import { viewOf } from "../../io/source.js";
import { exactInteger } from "../exact.js";
import type { PropertyTest } from "../filter.js";

export type Header = HeaderMeta;

/** The bytes of a value, by its column's type. Values of later types start with their length. */
const WIDTHS = [1, 1, 1, 2, 2, 4, 4, 8, 8, 4, 8];

/** Coordinates are read in place, so a record must start at a multiple of 8 bytes. */
function bufferOf(record: Uint8Array): ByteBuffer {
  return new ByteBuffer(new Uint8Array(record));
}

/** `record` starts with its size, as does that of a feature. */
export function decodeHeader(record: Uint8Array): Header {
  return fromByteBuffer(bufferOf(record));
}

const isLong = (type: ColumnType): boolean => type === ColumnType.Long || type === ColumnType.ULong;

/** The library rounds 64-bit integers to doubles, so any that lost digits are read again. */
function propertiesOf(stored: StoredFeature, { columns }: Header): Record<string, unknown> {
  const properties: Record<string, unknown> = parseProperties(stored, columns);
  const isRounded = columns?.some(
    ({ name, type }) => isLong(type) && !Number.isSafeInteger(properties[name] ?? 0),
  );
  if (!columns || !isRounded) return properties;
  const view = viewOf(stored.propertiesArray() as Uint8Array);
  for (let at = 0; at < view.byteLength; ) {
    const { name, type } = columns[view.getUint16(at, true)];
    at += 2;
    if (type === ColumnType.Long) properties[name] = exactInteger(view.getBigInt64(at, true));
    if (type === ColumnType.ULong) properties[name] = exactInteger(view.getBigUint64(at, true));
    at += WIDTHS[type] ?? 4 + view.getUint32(at, true);
  }
  return properties;
}

function sqlGeometryOf(shape: StoredGeometry, type: number): SqlGeometry {
  const xy = shape.xyArray() ?? [];
  const positions: Position[] = [];
  for (let i = 0; i < xy.length; i += 2) positions.push([xy[i], xy[i + 1]]);
  const ends = shape.endsArray();
  const paths = ends?.length
    ? Array.from(ends, (end, i) => positions.slice(ends[i - 1] ?? 0, end))
    : [positions].filter(({ length }) => length > 0);
  const parts: SqlGeometry[] = [];
  for (let i = 0; i < shape.partsLength(); i++) {
    const part = shape.parts(i) as StoredGeometry;
    parts.push(sqlGeometryOf(part, part.type() || SQL_TYPE.polygon));
  }
  return { type, paths, parts };
}

/** True if the library can decode it: it holds no curve or surface. */
function isPlain(shape: StoredGeometry, type: number): boolean {
  if (type !== SQL_TYPE.collection) return type < SQL_TYPE.collection;
  for (let i = 0; i < shape.partsLength(); i++) {
    const part = shape.parts(i) as StoredGeometry;
    if (!isPlain(part, part.type())) return false;
  }
  return true;
}

/** Undefined if the feature does not match, in which case its geometry is never decoded. */
export function decodeFeature(
  record: Uint8Array,
  header: Header,
  matches: PropertyTest,
  name: string,
): AnyFeature | undefined {
  const stored = StoredFeature.getSizePrefixedRootAsFeature(bufferOf(record));
  const properties = propertiesOf(stored, header);
  if (!matches(properties)) return undefined;
  const shape = stored.geometry();
  if (!shape || shape.xyLength() + shape.partsLength() === 0)
    return { type: "Feature", properties, geometry: null };
  const type = header.geometryType || shape.type();
  try {
    const geometry = isPlain(shape, type)
      ? (fromGeometry(shape, header.geometryType) as Geometry)
      : toGeoJsonGeometry(sqlGeometryOf(shape, type));
    return { type: "Feature", properties, geometry };
  } catch (error) {
    throw withContext(error, name);
  }
}
