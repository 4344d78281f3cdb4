/** GeoParquet, with geometry as WKB or in GeoArrow's lists, and Parquet's own geometry types. */
import { isUtf8 } from "node:buffer";
import { openAsBlob } from "node:fs";
import { GpError } from "@gp/core";
import { exactInteger, messageOf, show } from "@gp/core/internal";
import type { Geometry } from "geojson";
import {
  type AsyncBuffer,
  type FileMetaData,
  parquetMetadataAsync,
  parquetReadObjects,
  parquetSchema,
  type SchemaElement,
} from "hyparquet";
import { parquetHeader } from "hyparquet/src/column.js";
import { compressors } from "hyparquet-compressors";
import { askForCrs } from "../ambiguity.js";
import type { VectorData, VectorLayer } from "../formats/format.js";
import type { Source } from "../source/source.js";
import { followGreatCircles } from "./great-circles.js";
import { parseWkb } from "./wkb.js";

/** What the file says of a column of geometries. */
interface GeometryColumn {
  encoding: string;
  /** PROJJSON or text. Null if it is unknown, and absent for WGS 84. */
  crs?: unknown;
  edges?: string;
  bbox?: number[];
  covering?: { bbox?: { xmin?: string[] } };
}

/** By GeoArrow's name: GeoJSON's, and how many lists enclose a position. */
const NATIVE = new Map<string, [string, number]>([
  ["point", ["Point", 0]],
  ["linestring", ["LineString", 1]],
  ["polygon", ["Polygon", 2]],
  ["multipoint", ["MultiPoint", 1]],
  ["multilinestring", ["MultiLineString", 2]],
  ["multipolygon", ["MultiPolygon", 3]],
]);
const USUAL_NAME = /^(wkb_?)?(the_)?geom(etry)?$|^wkb$|^shape$/i;
const DAY_MS = 86_400_000;

const PARSERS = {
  geometryFromBytes: (bytes: Uint8Array): unknown => bytes,
  geographyFromBytes: (bytes: Uint8Array): unknown => bytes,
  dateFromDays: (days: number): unknown => new Date(days * DAY_MS).toJSON()?.slice(0, 10),
};

const elementsOf = (metadata: FileMetaData): SchemaElement[] =>
  parquetSchema(metadata).children.map(({ element }) => element);

/** The columns of geometries, with the main one first. */
function geometryColumns(metadata: FileMetaData): [string, GeometryColumn][] {
  const entry = (wanted: string): string | undefined =>
    metadata.key_value_metadata?.find(({ key }) => key === wanted)?.value;
  const { primary_column: main, columns = {} } = JSON.parse(entry("geo") ?? "{}");
  const listed = Object.entries<GeometryColumn>(columns);
  if (listed.length > 0) return listed.sort(([a], [b]) => Number(b === main) - Number(a === main));
  return elementsOf(metadata).flatMap(({ name, type, converted_type, logical_type: logical }) => {
    const column = (more: Partial<GeometryColumn>): [string, GeometryColumn][] => [
      [name, { encoding: "WKB", ...more }],
    ];
    if (logical?.type !== "GEOMETRY" && logical?.type !== "GEOGRAPHY")
      return type === "BYTE_ARRAY" && !converted_type && USUAL_NAME.test(name)
        ? column({ crs: null })
        : [];
    const { crs: text } = logical;
    const crs = text?.startsWith("projjson:")
      ? (entry(text.slice(9)) ?? null)
      : text?.replace(/^srid:/, "EPSG:");
    return column({
      crs: crs || (crs === null ? null : undefined),
      edges: logical.type === "GEOGRAPHY" ? "spherical" : "planar",
    });
  });
}

function crsOf({ crs }: GeometryColumn): string | undefined {
  if (crs === undefined) return "EPSG:4326";
  return crs === null ? undefined : typeof crs === "string" ? crs : JSON.stringify(crs);
}

function geometryOf(value: unknown, encoding: string, name: string): Geometry | null {
  if (value == null) return null;
  if (value instanceof Uint8Array) return parseWkb(value, name);
  const [type, depth] = NATIVE.get(encoding.toLowerCase()) ?? [];
  if (depth === undefined)
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${name} has geometry in the encoding ${show(encoding)}. Export it with WKB.`,
    );
  const inLists = (item: unknown, left: number): unknown[] => {
    if (left > 0) return ((item ?? []) as unknown[]).map((inner) => inLists(inner, left - 1));
    return Array.isArray(item)
      ? item.slice(0, 2)
      : [(item as { x: number }).x, (item as { y: number }).y];
  };
  const coordinates = inLists(value, depth);
  const isEmpty = coordinates.length === 0 || Number.isNaN(coordinates[0]);
  return isEmpty ? null : ({ type, coordinates } as Geometry);
}

/** A value as JSON can hold it. */
function plain(value: unknown): unknown {
  if (typeof value === "bigint") return exactInteger(value);
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (value === null || typeof value !== "object") return value ?? null;
  if (value instanceof Date) return value.toJSON();
  if (value instanceof Uint8Array)
    return Buffer.from(value).toString(isUtf8(value) ? "utf8" : "hex");
  if (Symbol.iterator in value) return Array.from(value as Iterable<unknown>, plain);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, plain(inner)]));
}

/** Databases export ids as decimals with no fraction, which the library would round. */
function keepWholeDecimals(metadata: FileMetaData): string[] {
  const whole = elementsOf(metadata).filter(
    (one) => one.converted_type === "DECIMAL" && !one.scale,
  );
  for (const element of whole) element.converted_type = undefined;
  return whole.map(({ name }) => name);
}

const integerOf = (bytes: Uint8Array): bigint =>
  BigInt.asIntN(bytes.length * 8, BigInt(`0x0${Buffer.from(bytes).toString("hex")}`));

/** The library never finishes a page whose header has lost one of its sizes. */
function checkPages(bytes: ArrayBuffer, { row_groups: groups }: FileMetaData): void {
  for (const { meta_data: chunk } of groups.flatMap(({ columns }) => columns)) {
    if (!chunk?.num_values) continue;
    const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    const view = new DataView(bytes, start, Number(chunk.total_compressed_size));
    for (const reader = { view, offset: 0 }; reader.offset < view.byteLength - 1; ) {
      const { compressed_page_size: size, data_page_header_v2: page } = parquetHeader(reader);
      const levels = page
        ? [page.definition_levels_byte_length, page.repetition_levels_byte_length]
        : [];
      if (![size, ...levels].every((length) => length >= 0)) throw new Error("a page is damaged");
      reader.offset += size;
    }
  }
}

async function readRows(
  file: ArrayBuffer,
  metadata: FileMetaData,
  columns: [string, GeometryColumn][],
  name: string,
): Promise<VectorData["features"]> {
  const [[main, { encoding }]] = columns;
  const hidden = columns.flatMap(([key, { covering }]) => [key, covering?.bbox?.xmin?.[0]]);
  const keys = elementsOf(metadata).flatMap(({ name: key }) => (hidden.includes(key) ? [] : key));
  checkPages(file, metadata);
  const decimals = keepWholeDecimals(metadata);
  const options = { file, metadata, compressors, parsers: PARSERS, utf8: false };
  const rows = await parquetReadObjects({ ...options, columns: [main, ...keys] });
  if (rows.length !== Number(metadata.num_rows)) throw new Error("rows are missing");
  return rows.map((row) => {
    for (const key of decimals) if (row[key] instanceof Uint8Array) row[key] = integerOf(row[key]);
    const properties = Object.fromEntries(keys.map((key) => [key, plain(row[key])]));
    return { type: "Feature", properties, geometry: geometryOf(row[main], encoding, name) };
  });
}

export async function parquetLayer({ path, name, options }: Source): Promise<VectorLayer> {
  const guarded = <T>(run: () => Promise<T>): Promise<T> =>
    run().catch((cause: unknown) => {
      if (cause instanceof GpError) throw cause;
      throw new GpError(
        "CORRUPT_FILE",
        `${name} cannot be read as Parquet (${messageOf(cause).split("\n")[0].slice(0, 80)}). Check that it is whole, or export it again.`,
        { cause },
      );
    });
  const blob = await openAsBlob(path);
  const file: AsyncBuffer = {
    byteLength: blob.size,
    slice: (start, end) => blob.slice(start, end).arrayBuffer(),
  };
  return guarded(async () => {
    const metadata = await parquetMetadataAsync(file, { geoparquet: false, parsers: PARSERS });
    const columns = geometryColumns(metadata);
    if (columns.length === 0)
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `${name} is a Parquet table with no column of geometry. Export it as GeoParquet, or as CSV.`,
      );
    const [[, column]] = columns;
    const own = crsOf(column);
    return {
      kind: "vector",
      details: () => ({ crs: own, extent: column.bbox?.length === 4 ? column.bbox : undefined }),
      async read() {
        const crs = options.crs ?? own;
        if (crs === undefined) throw askForCrs(`${name} does not say what its coordinates are.`);
        const features = await guarded(async () =>
          readRows(await blob.arrayBuffer(), metadata, columns, name),
        );
        const isPlanar = (column.edges ?? "planar") === "planar";
        if (!isPlanar) followGreatCircles(features);
        return { features, crs, isPlanar };
      },
    };
  });
}
