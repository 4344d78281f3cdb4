import { Builder } from "flatbuffers";
import type { ColumnMeta } from "flatgeobuf/lib/mjs/column-meta.js";
import { magicbytes } from "flatgeobuf/lib/mjs/constants.js";
import { Column } from "flatgeobuf/lib/mjs/flat-geobuf/column.js";
import { ColumnType } from "flatgeobuf/lib/mjs/flat-geobuf/column-type.js";
import { Crs } from "flatgeobuf/lib/mjs/flat-geobuf/crs.js";
import { Header } from "flatgeobuf/lib/mjs/flat-geobuf/header.js";
import { buildFeature } from "flatgeobuf/lib/mjs/generic/feature.js";
import { parseGC, parseGeometry } from "flatgeobuf/lib/mjs/geojson/geometry.js";
import type { HeaderMeta } from "flatgeobuf/lib/mjs/header-meta.js";
import type { Feature } from "geojson";
import { getOrCreate } from "../../base/collections.js";
import { type Box, enclose } from "../../geometry/box.js";
import { concatBytes } from "../../io/source.js";
import { inSpatialOrder } from "../spatial-order.js";
import { encodeTree } from "./tree.js";

const NODE_SIZE = 16;
/** The version of what gp adds to the format, which is the property that marks pieces. */
const METADATA = JSON.stringify({ gpFormatVersion: 1 });

type Field = Pick<ColumnMeta, "name" | "type">;

function typeOf(value: unknown): ColumnType {
  if (typeof value === "boolean") return ColumnType.Bool;
  if (typeof value === "number") return (value | 0) === value ? ColumnType.Int : ColumnType.Double;
  return typeof value === "string" ? ColumnType.String : ColumnType.Json;
}

/** The narrowest type that holds all of a property's values. JSON holds any mixture. */
function fieldsOf(features: readonly Feature[]): Field[] {
  const types = new Map<string, Set<ColumnType>>();
  for (const { properties } of features) {
    for (const [name, value] of Object.entries(properties ?? {})) {
      const seen = getOrCreate(types, name, () => new Set<ColumnType>());
      if (value != null) seen.add(typeOf(value));
    }
  }
  return [...types]
    .filter(([name]) => name !== "")
    .map(([name, seen]) => {
      if (seen.has(ColumnType.Double)) seen.delete(ColumnType.Int);
      return { name, type: seen.size > 1 ? ColumnType.Json : ([...seen][0] ?? ColumnType.String) };
    });
}

function encodeHeader(
  name: string,
  fields: readonly Field[],
  count: number,
  envelope: Box,
): Uint8Array {
  const builder = new Builder();
  const columns = fields.map((field) => {
    const text = builder.createString(field.name);
    Column.startColumn(builder);
    Column.addName(builder, text);
    Column.addType(builder, field.type);
    return Column.endColumn(builder);
  });
  const [title, metadata, authority] = [name, METADATA, "EPSG"].map((text) =>
    builder.createString(text),
  );
  const crs = Crs.createCrs(builder, authority, 4326, 0, 0, 0, 0);
  const columnList = Header.createColumnsVector(builder, columns);
  const box = count > 0 ? Header.createEnvelopeVector(builder, envelope) : 0;
  Header.startHeader(builder);
  Header.addName(builder, title);
  Header.addEnvelope(builder, box);
  Header.addColumns(builder, columnList);
  Header.addFeaturesCount(builder, BigInt(count));
  Header.addIndexNodeSize(builder, count > 0 ? NODE_SIZE : 0);
  Header.addCrs(builder, crs);
  Header.addMetadata(builder, metadata);
  builder.finishSizePrefixed(Header.endHeader(builder));
  return builder.asUint8Array();
}

export function writeFlatGeobuf(features: readonly Feature[], name: string): Uint8Array {
  const placed = inSpatialOrder(features);
  const fields = fieldsOf(features);
  const records = placed.map(({ feature: { geometry, properties } }) => {
    const shape =
      geometry.type === "GeometryCollection" ? parseGC(geometry) : parseGeometry(geometry);
    const own = (key: string): unknown =>
      properties && Object.hasOwn(properties, key) ? properties[key] : null;
    const values = Object.fromEntries(fields.map((field) => [field.name, own(field.name) ?? null]));
    // The builder's buffer is far larger than the record in it.
    return buildFeature(
      shape,
      values as Record<string, string>,
      { columns: fields } as HeaderMeta,
    ).slice();
  });
  const boxes = placed.map(({ box }) => box);
  const header = encodeHeader(name, fields, records.length, enclose(boxes));
  const tree =
    records.length > 0
      ? [
          encodeTree(
            boxes,
            records.map(({ length }) => length),
            NODE_SIZE,
          ),
        ]
      : [];
  return concatBytes([magicbytes, header, ...tree, ...records]);
}
