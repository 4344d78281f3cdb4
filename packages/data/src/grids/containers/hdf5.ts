/** NetCDF-4, which is HDF5 with named dimensions. The library reads only the chunks that it needs. */
import { GpError } from "@gp/core";
import { messageOf } from "@gp/core/internal";
import type * as H5 from "h5wasm/node";
import {
  type Attribute,
  baseName,
  countUp,
  cutShort,
  type Dataset,
  damaged,
  decodeLabel,
  type NumberType,
  netcdfFillOf,
  numbersOf,
  textOf,
  toNumbers,
  unnamedDimension,
  type Variable,
} from "../dataset.js";

const CLASSES = { integer: 0, float: 1, text: 3, enumeration: 8 };
const UTF8 = 1;
/** Deflate, shuffle, checksums, szip, n-bit and scale-offset are built in. Others are plugins. */
const LAST_BUILT_IN_FILTER = 6;
const FILTER_NAMES: Record<number, string> = { 307: "bzip2", 32001: "Blosc", 32015: "Zstandard" };

type WithFile = <T>(use: (file: H5.File) => T) => T;

function typeOf({ type, size, signed }: H5.Metadata): Variable["type"] | undefined {
  if (type === CLASSES.text) return "text";
  if (type === CLASSES.float)
    return size === 4 || size === 8 ? `float${size === 4 ? 32 : 64}` : undefined;
  const isInteger = type === CLASSES.integer || type === CLASSES.enumeration;
  return isInteger && [1, 2, 4, 8].includes(size)
    ? (`${signed ? "int" : "uint"}${size * 8}` as NumberType)
    : undefined;
}

/** NetCDF marks its characters as ASCII whatever they are, so the library decodes them byte by byte. */
function decodedAgain(text: string, { cset, vlen }: H5.Metadata): string {
  if (cset === UTF8 || vlen || /^[ -~\s]*$/.test(text)) return text;
  const characters = new TextDecoder("ascii").decode(Uint8Array.from(countUp(256)));
  return decodeLabel(Uint8Array.from(text, (character) => characters.indexOf(character)));
}

function attributesOf({ attrs }: H5.Group | H5.Dataset): Map<string, Attribute> {
  const attributes = new Map<string, Attribute>();
  for (const [name, attribute] of Object.entries(attrs)) {
    const type = typeOf(attribute.metadata);
    if (!type || !attribute.shape) continue;
    const values = [attribute.json_value].flat();
    attributes.set(
      name,
      type === "text"
        ? decodedAgain(values.join(" "), attribute.metadata)
        : { values: values.map(Number), type },
    );
  }
  return attributes;
}

/** A dimension that has no coordinate is stored as an empty variable with this note. */
const isBareDimension = (variable: Variable): boolean =>
  textOf(variable, "NAME").startsWith("This is a netCDF dimension but not a netCDF variable");

function toVariable(stored: H5.Dataset, withFile: WithFile, name: string): Variable | undefined {
  const { metadata, filters } = stored;
  const type = typeOf(metadata);
  if (!type || !metadata.shape) return undefined;
  const attributes = attributesOf(stored);
  const members = Object.entries(metadata.enum_type?.members ?? {});
  if (members.length > 0 && type !== "text" && !attributes.has("flag_meanings")) {
    attributes.set("flag_values", { values: members.map(([, value]) => value), type });
    attributes.set("flag_meanings", members.map(([one]) => one.replace(/\s+/g, "_")).join(" "));
  }
  const isScale = attributes.get("CLASS") === "DIMENSION_SCALE";
  const dimensions = metadata.shape.map((size, i) => {
    const [scale] = isScale ? (i === 0 ? [stored.path] : []) : stored.get_attached_scales(i);
    return scale ? baseName(scale) : unnamedDimension(size);
  });
  const path = stored.path.replace(/^\//, "").replace("_nc4_non_coord_", "");
  const reopen = (file: H5.File): H5.Dataset => {
    const plugin = filters.find(({ id }) => id > LAST_BUILT_IN_FILTER);
    if (!plugin && !metadata.virtual_sources) return file.get(stored.path) as H5.Dataset;
    // The missing parts of a virtual variable would read as its fill value.
    const cause = plugin
      ? `is compressed with ${FILTER_NAMES[plugin.id] ?? `the HDF5 filter ${plugin.id}`}`
      : "is stored in other files";
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${JSON.stringify(path)} in ${name} ${cause}, which gp cannot read. Make a plain copy with: nccopy -F none IN.nc OUT.nc`,
    );
  };
  // The last dimension of single characters runs along each string.
  const isSpelt = type === "text" && !metadata.vlen && metadata.size === 1 && dimensions.length > 0;
  const shape = metadata.shape.slice(0, isSpelt ? -1 : undefined);
  return {
    path,
    dimensions: dimensions.slice(0, shape.length),
    shape,
    chunks: metadata.chunks ?? undefined,
    type,
    attributes,
    defaultFill: netcdfFillOf(type),
    read: ({ start, count }) =>
      withFile((file) => {
        if (shape.length === 0) return [Number(reopen(file).value)];
        const ranges = start.map((first, d): [number, number] => [first, first + count[d]]);
        return toNumbers(reopen(file).slice(ranges) as Float64Array);
      }),
    readText() {
      const texts = withFile((file) => [reopen(file).value].flat().map(String));
      if (!isSpelt) return texts.map((text) => decodedAgain(text, metadata));
      const length = metadata.shape?.at(-1) ?? 1;
      return Array.from({ length: texts.length / length }, (_, i) =>
        decodedAgain(texts.slice(i * length, (i + 1) * length).join(""), metadata),
      );
    },
  };
}

/** A variable that shares its first dimension's name lists the others only by number. */
function nameByNumbers(variables: readonly Variable[]): void {
  const scales = variables.filter((one) => textOf(one, "CLASS") === "DIMENSION_SCALE");
  const names = new Map(scales.map((one) => [numbersOf(one, "_Netcdf4Dimid")[0], one.path]));
  for (const scale of scales) {
    const numbers = numbersOf(scale, "_Netcdf4Coordinates");
    scale.dimensions = scale.dimensions.map((name, i) =>
      i > 0 && i in numbers ? baseName(names.get(numbers[i]) ?? name) : name,
    );
  }
}

function toError(thrown: unknown, name: string): GpError {
  if (thrown instanceof GpError) return thrown;
  // The library gives its whole call stack, with the cause last.
  const message = messageOf(thrown);
  const [, size, needed] = /truncated file: eof = (\d+).*stored_eof = (\d+)/.exec(message) ?? [];
  const shown = (bytes: string): string => Number(bytes).toLocaleString("en");
  if (size) return cutShort(name, `it has ${shown(size)} of ${shown(needed)} bytes`);
  const reason = [...message.matchAll(/\(\): (.*)/g)].at(-1)?.[1] ?? message.split("\n")[0];
  return damaged(name, `HDF5 reports ${JSON.stringify(reason.slice(0, 80))}`, thrown);
}

export async function openHdf5(path: string, name: string): Promise<Dataset> {
  const h5 = await import("h5wasm/node");
  // Left alone, the library prints an error and returns whatever was in its memory.
  (await h5.ready).activate_throwing_error_handler();
  // A series can have more files than may be open at once, so none stays open.
  const withFile: WithFile = (use) => {
    try {
      const file = new h5.File(path, "r");
      try {
        return use(file);
      } finally {
        file.close();
      }
    } catch (thrown) {
      throw toError(thrown, name);
    }
  };
  return withFile((file) => {
    const variables = file.paths().flatMap((inner) => {
      const stored = file.get(inner);
      return (stored instanceof h5.Dataset && toVariable(stored, withFile, name)) || [];
    });
    nameByNumbers(variables);
    const attributes = attributesOf(file);
    return { name, attributes, variables: variables.filter((one) => !isBareDimension(one)) };
  });
}
