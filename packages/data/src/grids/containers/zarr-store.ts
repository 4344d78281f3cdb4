/** The arrays of a Zarr 2 or 3 folder, described as xarray and GDAL describe them. */
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { GpError } from "@gp/core";
import { isRecord } from "@gp/core/internal";
import {
  type Attribute,
  type Dataset,
  damaged,
  type NumberType,
  netcdfFillOf,
  numbersOf,
  productOf,
  unnamedDimension,
  type Variable,
} from "../dataset.js";
import { ChunkReader } from "./zarr-chunks.js";

type Json = Record<string, unknown>;
type Warn = (message: string) => void;

const MAX_CHUNK_CELLS = 2 ** 27;
const STRING_OR_NON_FINITE = /"(?:[^"\\]|\\.)*"|(NaN|-?Infinity)/g;
/** JSON has one type of number, but a writer marks its floats, and the rules for ranges need that. */
const FLOAT_ATTRIBUTE = /"(\w+)"\s*:\s*\[?\s*-?\d+[.eE]/g;
const TIME_UNITS: Record<string, string> = { D: "days", m: "minutes", M: "months", Y: "years" };

interface Document {
  content: Json;
  /** The keys whose values are written as floats. */
  floats: Set<string>;
}

function readDocument(folder: string, file: string, name: string): Document | undefined {
  if (!existsSync(join(folder, file))) return undefined;
  const text = new TextDecoder().decode(readFileSync(join(folder, file)));
  let content: unknown;
  try {
    // Python writes these without quotes, which is not JSON.
    content = JSON.parse(
      text.replace(STRING_OR_NON_FINITE, (all, bare) => (bare ? `"${bare}"` : all)),
    );
  } catch (cause) {
    throw damaged(name, `its ${file} is not JSON`, cause);
  }
  if (!isRecord(content)) throw damaged(name, `its ${file} describes nothing`);
  return { content, floats: new Set([...text.matchAll(FLOAT_ATTRIBUTE)].map(([, key]) => key)) };
}

function attributesOf(given: unknown, floats = new Set<string>()): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const [key, value] of Object.entries(isRecord(given) ? given : {})) {
    const values = [value].flat();
    // GDAL keeps the coordinate system in an object.
    if (isRecord(value)) attributes.set(key, String(value.wkt ?? value.url ?? ""));
    else if (values.every((one) => typeof one === "number"))
      attributes.set(key, { values, type: floats.has(key) ? "float64" : "int64" });
    else attributes.set(key, values.map((one) => (isRecord(one) ? "" : one)).join(" "));
  }
  return attributes;
}

/** Undefined for a type that no grid has, such as complex numbers. */
function typeOf(stored: unknown): Variable["type"] | undefined {
  const text = String(isRecord(stored) ? stored.name : stored);
  const [, kind, bytes] = /^[<>|]([iuf])([1248])$/.exec(text) ?? [];
  const name = kind ? `${{ i: "int", u: "uint", f: "float" }[kind]}${Number(bytes) * 8}` : text;
  if (/^(u?int(8|16|32|64)|float(32|64))$/.test(name)) return name as NumberType;
  if (/^(bool|\|b1)$/.test(name)) return "uint8";
  return /^(string|\|O|[<>|][SU]\d+)$/.test(name) ? "text" : undefined;
}

/** NumPy's dates are whole numbers since 1970. */
function withPlainTimes(metadata: Json, attributes: Map<string, Attribute>): Json {
  const { dtype, data_type: type } = metadata;
  const isDate = isRecord(type) && type.name === "numpy.datetime64" && isRecord(type.configuration);
  const [, order, unit = isDate ? String((type.configuration as Json).unit) : undefined] =
    /^([<>])M8\[(\w+)\]$/.exec(String(dtype)) ?? [];
  if (!unit) return metadata;
  attributes.set("units", `${TIME_UNITS[unit] ?? unit} since 1970-01-01`);
  attributes.set("calendar", "proleptic_gregorian");
  return { ...metadata, dtype: `${order}i8`, data_type: "int64", fill_value: null };
}

/** A float may be given by its bits, in hexadecimal. */
function fillOf({ fill_value: fill }: Json): number | undefined {
  if (fill === null || fill === undefined || typeof fill === "object") return undefined;
  if (!/^0x([\da-f]{8}){1,2}$/i.test(String(fill))) return Number(fill);
  const bits = Buffer.from(String(fill).slice(2), "hex");
  return bits.length === 4 ? bits.readFloatBE() : bits.readDoubleBE();
}

function chunksOf(metadata: Json): unknown {
  const within = (holder: unknown): unknown =>
    isRecord(holder) && isRecord(holder.configuration)
      ? holder.configuration.chunk_shape
      : undefined;
  const shards = [metadata.codecs]
    .flat()
    .find((one) => isRecord(one) && one.name === "sharding_indexed");
  return metadata.chunks ?? within(shards ?? metadata.chunk_grid);
}

const isSizes = (value: unknown, least: number): value is number[] =>
  Array.isArray(value) && value.every((size) => Number.isSafeInteger(size) && size >= least);

function toVariable(
  { folder, path, name, warn }: { folder: string; path: string; name: string; warn: Warn },
  file: string,
  document: Document,
): Variable | undefined {
  const isOld = file === ".zarray";
  const about = isOld ? readDocument(folder, ".zattrs", name) : document;
  const described = isOld ? about?.content : document.content.attributes;
  const attributes = attributesOf(described, about?.floats);
  const metadata = withPlainTimes(document.content, attributes);
  const type = typeOf(isOld ? metadata.dtype : metadata.data_type);
  if (!type) return undefined;
  const [{ shape }, chunks] = [metadata, chunksOf(metadata)];
  if (!isSizes(shape, 0) || !isSizes(chunks, 1) || chunks.length !== shape.length)
    throw damaged(name, `its ${file} gives no shape and chunks`);
  const named = metadata.dimension_names ?? (isRecord(described) && described._ARRAY_DIMENSIONS);
  const dimensions = shape.map((size, i) =>
    Array.isArray(named) && typeof named[i] === "string" ? named[i] : unnamedDimension(size),
  );

  // xarray writes a float's `_FillValue` in Zarr 3 as the Base64 of a double.
  const encoded = attributes.get("_FillValue");
  if (typeof encoded === "string" && /^[\w+/]{11}=$/.test(encoded))
    attributes.set("_FillValue", {
      values: [Buffer.from(encoded, "base64").readDoubleLE()],
      type: "float64",
    });
  const fill = type === "text" ? undefined : fillOf(metadata);
  // Zarr 3 needs a fill value, and 0 is what writers put when there are no missing cells.
  // Zarr 2 has null for that, but a coordinate of 0 is never missing.
  const isMissingMark = fill !== 0 || (isOld && shape.length > 1 && metadata.dtype !== "|b1");
  const isZeroMissing = fill === 0 && isMissingMark && !attributes.has("_FillValue");
  if (fill !== undefined && isMissingMark && !attributes.has("_FillValue"))
    attributes.set("_FillValue", { values: [fill], type: "float64" });
  const isFillData =
    fill !== undefined &&
    !Number.isNaN(fill) &&
    !["_FillValue", "missing_value"].some((key) => numbersOf({ attributes }, key).includes(fill));

  const reader = new ChunkReader({
    folder,
    file,
    metadata: Number.isFinite(fill)
      ? { ...metadata, fill_value: fill }
      : Number.isNaN(fill)
        ? { ...metadata, fill_value: "NaN" }
        : metadata,
    name,
    onAbsent() {
      if (isFillData && productOf(shape) > 1)
        warn(
          `${name} has no file for some chunks, so their cells are its fill value, ${fill}. If the store was copied, check that all of it arrived.`,
        );
    },
  });
  return {
    path,
    dimensions,
    shape,
    chunks,
    type,
    attributes,
    defaultFill: type.startsWith("float") ? netcdfFillOf(type) : undefined,
    async read(slab) {
      if (productOf(chunks) > MAX_CHUNK_CELLS)
        throw new GpError(
          "LIMIT_EXCEEDED",
          `${name} has chunks of ${chunks.join(" × ")} cells, too many to hold in memory. Save it with smaller chunks.`,
        );
      const values = await reader.read(slab);
      if (isZeroMissing && slab.count.length > 1 && values.includes(0))
        warn(
          `${name} has a fill_value of 0, so its zeros count as missing. If they are data, set fill_value to null in its .zarray.`,
        );
      return values;
    },
    readText: () => reader.readText(),
  };
}

function arraysUnder(root: string, path: string, store: string, warn: Warn): Variable[] {
  const folder = join(root, path);
  const name = path ? `${JSON.stringify(path)} in ${store}` : store;
  for (const file of ["zarr.json", ".zarray"]) {
    const document = readDocument(folder, file, name);
    if (!document || (file === "zarr.json" && document.content.node_type === "group")) continue;
    return [toVariable({ folder, path, name, warn }, file, document) ?? []].flat();
  }
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => (path ? `${path}/${entry.name}` : entry.name))
    .sort()
    .flatMap((inner) => arraysUnder(root, inner, store, warn));
}

export function openZarr(root: string, name: string, warn: Warn): Dataset {
  const warned = new Set<string>();
  const warnOnce: Warn = (message) => {
    if (!warned.has(message)) warn(message);
    warned.add(message);
  };
  const attributes = attributesOf(
    readDocument(root, "zarr.json", name)?.content.attributes ??
      readDocument(root, ".zattrs", name)?.content,
  );
  return { name, attributes, variables: arraysUnder(root, "", name, warnOnce) };
}
