/** Numbers as reports show them. Each formatter takes a `locale`, by default `"en"`. */
import { oneOf } from "../base/errors.js";

export interface PercentEdgeOptions {
  /** Most digits after the point. Default 1. */
  digits?: number;
  /** Values between `lowerBound` and this read as "< 0.1%". Default 0.001. */
  lower?: number;
  /** Default 0. */
  lowerBound?: number;
  /** Text to show in place of "< 0.1%". */
  lowerOverride?: string;
  /** Values between this and `upperBound` read as this, so that they do not round up to a target. */
  upper?: number;
  upperBound?: number;
  upperOverride?: string;
  locale?: string;
}

/**
 * A fraction as a percentage that does not round a small amount to nothing.
 *
 * @example
 * [0.1234, 0, 0.00001].map((share) => percentWithEdge(share)); // ["12.3%", "0%", "< 0.1%"]
 */
export function percentWithEdge(value: number, options: PercentEdgeOptions = {}): string {
  const { digits = 1, lower = 0.001, lowerBound = 0, upper, upperBound, locale = "en" } = options;
  const format = (share: number, maximumFractionDigits: number): string =>
    share.toLocaleString(locale, { style: "percent", maximumFractionDigits });
  // An edge is shown in full, whatever `digits` is: "< 0%" would be untrue.
  if (value > lowerBound && value < lower) return options.lowerOverride ?? `< ${format(lower, 10)}`;
  if (upper !== undefined && upperBound !== undefined && value > upper && value < upperBound) {
    return options.upperOverride ?? format(upper, 10);
  }
  return format(value, digits);
}

/**
 * Rounds to some decimals, by default 1, with halves going up. With `keepSmallValues`, a value that
 * would become 0 is returned as it is.
 *
 * @example
 * roundDecimal(1.005, 2); // 1.01
 */
export function roundDecimal(
  value: number,
  decimals = 1,
  options: { keepSmallValues?: boolean } = {},
): number {
  // Moving the point in text avoids the binary error of multiplying by a power of ten.
  const shift = (number: number, places: number): number => {
    const [digits, exponent] = number.toExponential().split("e");
    return Number(`${digits}e${Number(exponent) + places}`);
  };
  if (!Number.isFinite(value)) return value;
  const rounded = shift(Math.round(shift(value, decimals)), -decimals);
  return rounded === 0 && options.keepSmallValues ? value : rounded;
}

/**
 * A number to one decimal, or "< 1" for anything below `lower`, which is 1 by default.
 *
 * @example
 * [1234.56, 0.4].map((value) => roundLower(value)); // ["1,234.6", "< 1"]
 */
export function roundLower(
  value: number,
  options: { lower?: number; locale?: string } = {},
): string {
  const { lower = 1, locale = "en" } = options;
  return value < lower
    ? `< ${lower.toLocaleString(locale, { maximumFractionDigits: 10 })}`
    : roundDecimal(value).toLocaleString(locale);
}

const FORMATS = {
  number: (value, locale) => value.toLocaleString(locale),
  number1dig: (value, locale) => roundDecimal(value, 1).toLocaleString(locale),
  number2dig: (value, locale) => roundDecimal(value, 2).toLocaleString(locale),
  integer: (value, locale) => roundDecimal(value, 0).toLocaleString(locale),
  percent: (value, locale) => percentWithEdge(value, { locale }),
  percent0dig: (value, locale) => percentWithEdge(value, { locale, digits: 0 }),
  percent1dig: (value, locale) => percentWithEdge(value, { locale, digits: 1 }),
  percent2dig: (value, locale) => percentWithEdge(value, { locale, digits: 2 }),
} satisfies Record<string, (value: number, locale: string) => string>;

/** A format's name, or your own function. `"value"` leaves the value as it is. */
export type ValueFormatter =
  "value" | keyof typeof FORMATS | ((value: number | string) => number | string);

/**
 * A value in a named format.
 *
 * @example
 * valueFormatter(1234.567, "number1dig"); // "1,234.6"
 */
export function valueFormatter(
  value: number | string,
  formatter: ValueFormatter,
  options: { locale?: string } = {},
): number | string {
  if (typeof formatter === "function") return formatter(value);
  const name = oneOf("The format", formatter, [
    "value",
    ...(Object.keys(FORMATS) as (keyof typeof FORMATS)[]),
  ]);
  return name === "value" ? value : FORMATS[name](Number(value), options.locale ?? "en");
}

/**
 * m² to km².
 *
 * @example
 * squareMeterToKilometer(2.5e6); // 2.5
 */
export function squareMeterToKilometer(squareMetres: number): number {
  return squareMetres / 1e6;
}

/**
 * m² to square statute miles.
 *
 * @example
 * squareMeterToMile(2_589_988.110336); // 1
 */
export function squareMeterToMile(squareMetres: number): number {
  return squareMetres / 1609.344 ** 2;
}
