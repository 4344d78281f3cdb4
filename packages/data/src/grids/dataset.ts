/** What NetCDF and Zarr have in common: named arrays with dimensions and attributes. */
import { isUtf8 } from "node:buffer";
import { GpError } from "@gp/core";

export type NumberType = `${"int" | "uint"}${8 | 16 | 32 | 64}` | `float${32 | 64}`;

/** The rules for packed values depend on an attribute's type. */
export type Attribute = string | { values: number[]; type: NumberType };
export type Attributes = ReadonlyMap<string, Attribute>;

/** A box of an array: where it starts on each dimension, and how many cells it spans. */
export interface Slab {
  start: readonly number[];
  count: readonly number[];
}

export interface Variable {
  /** With its groups, as `"ocean/sst"`. */
  path: string;
  dimensions: string[];
  shape: number[];
  /** The shape of the pieces that are stored, and so decoded, as one. */
  chunks?: number[];
  type: NumberType | "text";
  attributes: Attributes;
  /** What the format puts in cells that were never written, if no `_FillValue` is given. */
  defaultFill?: number;
  /** The stored numbers, with the last dimension running fastest. */
  read(slab: Slab): ArrayLike<number> | Promise<ArrayLike<number>>;
  /** All the strings of a text variable. */
  readText(): string[] | Promise<string[]>;
}

export interface Dataset {
  /** For messages. */
  name: string;
  attributes: Attributes;
  variables: Variable[];
}

/** A variable in one file. */
export interface Found {
  dataset: Dataset;
  variable: Variable;
}

const NETCDF_FILLS: Partial<Record<NumberType, number>> = {
  int16: -32_767,
  uint16: 65_535,
  int32: -2_147_483_647,
  uint32: 4_294_967_295,
  int64: -(2 ** 63),
  uint64: 2 ** 64,
  float32: 15 * 2 ** 119,
  float64: 15 * 2 ** 119,
};

/** Bytes have none, since all their values are in use. */
export const netcdfFillOf = (type: Variable["type"]): number | undefined =>
  NETCDF_FILLS[type as NumberType];

export const productOf = (sizes: readonly number[]): number => sizes.reduce((a, b) => a * b, 1);

export const wholeOf = ({ shape }: Pick<Variable, "shape">): Slab => ({
  start: shape.map(() => 0),
  count: shape,
});

/** How far apart neighbours on each dimension are, when the last runs fastest. */
export const stridesOf = (shape: readonly number[]): number[] =>
  shape.map((_, i) => productOf(shape.slice(i + 1)));

/** Every way to take one item of each list, with the last running fastest. */
export function* combinations<T>(
  lists: readonly (readonly T[])[],
  taken: T[] = [],
): Generator<T[]> {
  if (taken.length === lists.length) yield taken;
  else for (const item of lists[taken.length]) yield* combinations(lists, [...taken, item]);
}

export const countUp = (length: number, from = 0): number[] =>
  Array.from({ length }, (_, i) => from + i);

export const baseName = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

export function toNumbers(values: ArrayLike<number> | ArrayLike<bigint>): ArrayLike<number> {
  return typeof values[0] === "bigint"
    ? Float64Array.from(values as ArrayLike<bigint>, Number)
    : (values as ArrayLike<number>);
}

/** An attribute as trimmed text, or `""`. */
export function textOf({ attributes }: { attributes: Attributes }, name: string): string {
  const value = attributes.get(name);
  return typeof value === "string" ? value.trim() : "";
}

/** An attribute's numbers, even if they were written as text. */
export function numbersOf({ attributes }: { attributes: Attributes }, name: string): number[] {
  const value = attributes.get(name) ?? "";
  if (typeof value !== "string") return value.values;
  const words = value.split(/[\s,]+/).filter(Boolean);
  const numbers = words.map((word) => Number(word.replace(/(?<=[\d.])[fs]$/i, "")));
  return numbers.some(Number.isNaN) ? [] : numbers;
}

/** The variable that another names: by its path, or else in the same group or the nearest above. */
export function findVariable(dataset: Dataset, from: Variable, name: string): Variable | undefined {
  const groups = name.startsWith("/") ? [] : from.path.split("/").slice(0, -1);
  const plain = name.replace(/^(\.{0,2}\/)+/, "");
  for (let depth = groups.length; depth >= 0; depth--) {
    const path = [...groups.slice(0, depth), plain].join("/");
    const found = dataset.variables.find((variable) => variable.path === path);
    if (found) return found;
  }
  return undefined;
}

/** Dimensions that a file leaves unnamed are told apart by their sizes. */
export const unnamedDimension = (size: number): string => `axis_of_${size}`;

export function damaged(name: string, reason: string, cause?: unknown): GpError {
  return new GpError("CORRUPT_FILE", `${name} is damaged: ${reason}. Download or copy it again.`, {
    cause,
  });
}

export function cutShort(name: string, detail: string): GpError {
  return new GpError(
    "TRUNCATED_FILE",
    `${name} is cut short: ${detail}. Download or copy it again.`,
  );
}

/** NetCDF's text is meant to be UTF-8, and in older files is Latin-1. */
export function decodeLabel(bytes: Uint8Array): string {
  return Buffer.from(bytes)
    .toString(isUtf8(bytes) ? "utf8" : "latin1")
    .replace(/\0.*/s, "");
}
