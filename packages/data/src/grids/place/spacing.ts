/** Whether coordinates are evenly spaced, allowing for the way that they were rounded. */

export interface Spacing {
  first: number;
  step: number;
}

/** In cells: what arithmetic in float32 leaves. Gaussian latitudes stray four times as far. */
const LEAST_TOLERANCE = 0.002;
const MOST_TOLERANCE = 0.25;

/** How far rounding to float32, or to a few decimals, can have moved these values. */
export function roundingOf(values: Float64Array, step: number): number {
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  const binary =
    largest * (values.every((value) => Math.fround(value) === value) ? 2 ** -23 : 2 ** -48);
  const unit = [1, 0.1, 1e-2, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7].find((one) =>
    values.every((value) => Math.abs(value - Math.round(value / one) * one) <= binary),
  );
  // Coarser values than these are more likely meant than rounded.
  const isRounded = unit !== undefined && unit < 0.1 && unit <= step / 8 && unit > 4 * binary;
  return binary + (isRounded ? unit / 2 : 0);
}

const strayOf = (values: Float64Array, { first, step }: Spacing): number =>
  values.reduce((most, value, i) => Math.max(most, Math.abs(value - first - i * step)), 0);

/** The round numbers that the values were made from, if there are such. */
function roundSpacing(
  values: Float64Array,
  mean: number,
  step: number,
  rounding: number,
): Spacing | undefined {
  const steps = [
    Number(step.toPrecision(2)),
    1 / Math.round(1 / step),
    Math.round(step * 60) / 60,
    360 / Math.round(360 / step),
    Number(step.toPrecision(4)),
  ];
  for (const round of steps.filter((one) => one > 0 && one < Infinity)) {
    const start = mean - (round * (values.length - 1)) / 2;
    const firsts = [
      (Math.round((2 * start) / round) * round) / 2,
      ...[2, 3, 4].map((digits) => Number(start.toFixed(digits))),
    ];
    const first = firsts.find(
      (one) => strayOf(values, { first: one, step: round }) <= rounding * 1.001,
    );
    if (first !== undefined) return { first, step: round };
  }
  return undefined;
}

/** The spacing of at least two rising values, or undefined if they are uneven. */
export function evenSpacing(values: Float64Array, rounding: number): Spacing | undefined {
  const { length } = values;
  const exact = { first: values[0], step: (values[length - 1] - values[0]) / (length - 1) };
  if (length > 2 && strayOf(values, exact) <= exact.step * 1e-9) return exact;
  const middle = (length - 1) / 2;
  const mean = values.reduce((total, value) => total + value, 0) / length;
  const moment = values.reduce((total, value, i) => total + (value - mean) * (i - middle), 0);
  const step = (12 * moment) / (length * (length ** 2 - 1));
  const fitted = { first: mean - step * middle, step };
  const tolerance = Math.min(MOST_TOLERANCE * step, Math.max(2 * rounding, LEAST_TOLERANCE * step));
  if (!(strayOf(values, fitted) <= tolerance)) return undefined;
  return roundSpacing(values, mean, step, Math.min(rounding, tolerance)) ?? fitted;
}
