/** A coordinate system in one form, whether it came as a code, a PROJ string, WKT or GeoTIFF keys. */
import type { Box } from "../box.js";

/** A way from a datum to WGS 84 that holds in one area. */
export interface Shift {
  /** West is greater than east if it crosses 180°. */
  readonly area: Readonly<Box>;
  /** In metres, or -1 if it is not known. */
  readonly accuracy: number;
  readonly isOffshore: boolean;
  /** Arc-seconds to add to longitude and latitude. Then the numbers of `+towgs84`, and an ellipsoid's a and rf, if any. */
  readonly values: readonly number[];
}

export interface Datum {
  readonly name?: string;
  /** The geographic system that lists the shifts, such as `EPSG:4267`. */
  readonly code?: string;
  /** The equatorial radius in metres. */
  readonly a: number;
  /** 0 for a sphere. */
  readonly inverseFlattening: number;
  /** Degrees east of Greenwich. */
  readonly primeMeridian: number;
  /** In PROJ's order of preference. */
  readonly shifts: readonly Shift[];
}

/** PROJ's parameters for the projection alone, in degrees and metres. A flag's value is `""`. */
export type Parameters = Readonly<Record<string, number | string | undefined>>;

export interface Definition {
  readonly parameters: Parameters;
  /** Metres in a unit of x and y, or for `longlat`, degrees. */
  readonly unit: number;
  readonly datum: Datum;
}

/** A name without case, spaces and punctuation, and without Esri's prefix for datums. */
export function plainName(name: string): string {
  return name
    .replace(/^D_/, "")
    .toLowerCase()
    .replace(/[^a-z0-9]/g, "");
}

/** A shift that a file states for itself, as the numbers of `+towgs84`. */
export function statedShift(helmert: readonly number[]): Shift {
  if (![3, 7].includes(helmert.length) || !helmert.every(Number.isFinite))
    throw new Error("its shift to WGS 84 is not 3 or 7 numbers");
  return { area: [-180, -90, 180, 90], accuracy: 0, isOffshore: false, values: [0, 0, ...helmert] };
}

/** Old software wrote zeros where it knew no shift, so those do not replace a listed datum's. */
export function withStatedShift(datum: Datum, helmert: readonly number[] | undefined): Datum {
  if (!helmert || (datum.shifts.length > 0 && !helmert.some(Boolean))) return datum;
  return { ...datum, code: undefined, shifts: [statedShift(helmert)] };
}

export function inverseFlatteningOf(a: number, b: number): number {
  return a === b ? 0 : a / (a - b);
}

export function readParameters(text: string): Record<string, string> {
  const words = text.replace(/\s*=\s*/g, "=").matchAll(/(?:^|\s)\+?(\w+)(?:=(\S*))?/g);
  return Object.fromEntries([...words].map(([, name, value = ""]) => [name, value]));
}

export function writeParameters(parameters: Parameters): string {
  return Object.entries(parameters)
    .flatMap(([name, value]) =>
      value === undefined ? [] : `+${name}${value === "" ? "" : "="}${value}`,
    )
    .join(" ");
}

/** A parameter that must be a number if it is there. */
export function numberIn(parameters: Parameters, name: string, fallback = 0): number {
  const value = parameters[name] ?? fallback;
  if (value !== "" && Number.isFinite(Number(value))) return Number(value);
  throw new Error(`its ${name} is not a decimal number`);
}
