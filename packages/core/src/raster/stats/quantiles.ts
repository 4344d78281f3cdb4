/**
 * The q quantile is the first value at which the running weight reaches q of the total. If it
 * reaches it exactly, the result is the mean of that value and the next. With equal weights, the
 * 0.5 quantile is then the usual median.
 */
import type { Distribution, ValueSink } from "./value-table.js";

/** Running weights this close, as a share of the total, differ only by rounding. */
const TIE = 1e-12;
const BINS = 65_536;

/** The running weights just before and just after the quantile. */
function targetsOf(quantile: number, total: number): [number, number] {
  return [(quantile - TIE) * total, (quantile + TIE) * total];
}

function midpoint(low: number, high: number): number {
  return low === high ? low : (low + high) / 2;
}

/** The entry in which the running weight passes `target`, and the weight before it. */
function locate(weights: Float64Array, target: number): { index: number; before: number } {
  let index = 0;
  let before = 0;
  for (let i = 0, running = 0; i < weights.length && (running <= target || running === 0); i++) {
    if (weights[i] === 0) continue;
    index = i;
    before = running;
    running += weights[i];
  }
  return { index, before };
}

export function quantileOf({ values, weights }: Distribution, quantile: number): number {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const [low, high] = targetsOf(quantile, total).map(
    (target) => values[locate(weights, target).index],
  );
  return midpoint(low, high);
}

/** The weight in each of many bins of a range. The ends get bins of their own, so it narrows. */
class Bins {
  readonly weights = new Float64Array(BINS + 2);
  readonly least = new Float64Array(BINS + 2).fill(Infinity);
  readonly most = new Float64Array(BINS + 2).fill(-Infinity);

  constructor(
    readonly low: number,
    readonly high: number,
  ) {}

  add(value: number, weight: number): void {
    const { low, high } = this;
    if (value < low || value > high) return;
    const inner = Math.min(BINS, 1 + ((((value / 2 - low / 2) / (high / 2 - low / 2)) * BINS) | 0));
    const bin = value === low ? 0 : value === high ? BINS + 1 : inner;
    this.weights[bin] += weight;
    if (value < this.least[bin]) this.least[bin] = value;
    if (value > this.most[bin]) this.most[bin] = value;
  }
}

/**
 * Exact quantiles in fixed memory, for zones with too many distinct values to list. Each `scan` of
 * the zone narrows the range that holds each answer, until it holds one value.
 */
export async function quantilesByScanning(
  quantiles: readonly number[],
  totals: { weight: number; min: number; max: number },
  scan: (sink: ValueSink) => Promise<void>,
): Promise<number[]> {
  const searches = quantiles
    .flatMap((quantile) => targetsOf(quantile, totals.weight))
    .map((target) => ({ target, low: totals.min, high: totals.max }));
  for (let open = searches; open.length > 0; open = open.filter(({ low, high }) => low < high)) {
    const ranges: Bins[] = [];
    const binsOfSearch = open.map(({ low, high }) => {
      const shared = ranges.find((bins) => bins.low === low && bins.high === high);
      return shared ?? ranges[ranges.push(new Bins(low, high)) - 1];
    });
    await scan({
      add(value, weight) {
        for (let i = 0; i < ranges.length; i++) ranges[i].add(value, weight);
      },
    });
    open.forEach((search, i) => {
      const { weights, least, most } = binsOfSearch[i];
      const { index, before } = locate(weights, search.target);
      Object.assign(search, {
        target: search.target - before,
        low: least[index],
        high: most[index],
      });
    });
  }
  return quantiles.map((_, i) => midpoint(searches[2 * i].low, searches[2 * i + 1].low));
}
