import { GpError, oneOf, show } from "../base/errors.js";
import type { Distribution, ValueTable } from "../raster/stats/value-table.js";
import type { GeometryInput } from "./geometry.js";
import { andThen, type MaybePromise } from "./georaster.js";
import type { GeoRasterInput } from "./open.js";
import { tallyBands } from "./tally.js";

export type HistogramOptions =
  | { scaleType: "nominal" }
  | { scaleType: "ratio"; numClasses: number; classType: "equal-interval" | "quantile" };

type Counts = Record<string, number>;

const MAX_CLASSES = 1e6;

/** Classes are named like `"1 - 5"`, and after the first like `">5 - 9"`. */
function labelled(edges: readonly number[], counts: readonly number[]): Counts {
  const classes: Counts = {};
  counts.forEach((count, i) => {
    const label = `${i === 0 ? "" : ">"}${edges[i]} - ${edges[i + 1]}`;
    classes[label] = (classes[label] ?? 0) + count;
  });
  return classes;
}

/** The edges are rounded to two decimals, as they are shown. */
function equalIntervals({ values, weights }: Distribution, classCount: number): Counts {
  const interval = (values[values.length - 1] - values[0]) / classCount;
  const edges = Array.from({ length: classCount + 1 }, (_, i) =>
    Number((values[0] + i * interval).toFixed(2)),
  );
  const counts = [0];
  values.forEach((value, i) => {
    while (counts.length < classCount && value > edges[counts.length]) counts.push(0);
    counts[counts.length - 1] += weights[i];
  });
  return labelled(edges, counts);
}

/** Classes of one size, and a smaller last one. Equal values may fall either side of an edge. */
function quantiles({ values, weights }: Distribution, classCount: number): Counts {
  const total = weights.reduce((a, b) => a + b);
  const size = Math.ceil(total / classCount);
  const edges = [values[0]];
  const counts: number[] = [];
  for (let taken = 0, i = 0, reached = weights[0]; taken < total; ) {
    counts.push(Math.min(total - taken, taken === 0 ? Math.max(2, size) : size));
    taken += counts[counts.length - 1];
    while (reached < taken) reached += weights[++i];
    edges.push(values[i]);
  }
  return labelled(edges, counts);
}

function classifierOf(options: HistogramOptions): (distribution: Distribution) => Counts {
  oneOf("scaleType", options?.scaleType, ["nominal", "ratio"]);
  if (options.scaleType === "nominal")
    return ({ values, weights }) =>
      Object.fromEntries(Array.from(values, (value, i) => [value, weights[i]]));
  const { numClasses, classType } = options;
  if (!(Number.isInteger(numClasses) && numClasses > 0 && numClasses <= MAX_CLASSES)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `numClasses is ${show(numClasses)}. Give a whole number above 0.`,
    );
  }
  const classify =
    oneOf("classType", classType, ["equal-interval", "quantile"]) === "quantile"
      ? quantiles
      : equalIntervals;
  return (distribution) =>
    distribution.values.length === 0 ? {} : classify(distribution, numClasses);
}

/**
 * For each band, how many cells have each value or fall in each class. The default is nominal.
 *
 * @example
 * const [depths] = await histogram(url, polygon, { scaleType: "ratio", numClasses: 10, classType: "equal-interval" });
 */
export function histogram(
  georaster: GeoRasterInput,
  geometry?: GeometryInput,
  options: HistogramOptions = { scaleType: "nominal" },
): MaybePromise<Counts[]> {
  const classify = classifierOf(options);
  return andThen(
    tallyBands(georaster, geometry, { needsSpread: false, needsValues: true }),
    ({ tallies }) => tallies.map(({ sink }) => classify((sink as ValueTable).distribution())),
  );
}
