import type { Cells } from "../blocks.js";
import type { ValueSink } from "./value-table.js";

/** Running totals over the cells of one zone in one band. */
export class Tally {
  /** Coverage of all cells, of the valid ones, and the ground area of those. */
  count = 0;
  valid = 0;
  area = 0;
  /** The total weight of the values: `valid`, unless there is a weight raster. */
  weight = 0;
  sum = 0;
  /** The weighted sum of squared distances from the mean. */
  spread = 0;
  min = Infinity;
  max = -Infinity;

  constructor(
    /** Whether `min`, `max` and `spread` are wanted. They take a second pass over each run. */
    readonly tracksSpread: boolean,
    readonly sink?: ValueSink,
  ) {}

  /** Adds cells that each have this coverage, this weight in statistics of values, and this area. */
  addRun(
    values: Cells,
    noData: number,
    from: number,
    to: number,
    coverage: number,
    weight: number,
    cellArea: number,
  ): void {
    // Two chains of additions let the processor overlap them.
    let even = 0;
    let odd = 0;
    let missing = 0;
    let i = from;
    for (; i + 1 < to; i += 2) {
      const a = values[i];
      const b = values[i + 1];
      if (a === noData || Number.isNaN(a)) missing++;
      else even += a;
      if (b === noData || Number.isNaN(b)) missing++;
      else odd += b;
    }
    if (i < to) {
      if (values[i] === noData || Number.isNaN(values[i])) missing++;
      else even += values[i];
    }
    const present = to - from - missing;
    this.count += (to - from) * coverage;
    if (present === 0) return;
    const total = even + odd;
    const spread = this.tracksSpread
      ? this.scanSpread(values, noData, from, to, total / present)
      : 0;
    this.valid += present * coverage;
    this.area += present * coverage * cellArea;
    this.addValues(present * weight, total * weight, spread * weight);
    if (this.sink) feed(this.sink, values, noData, from, to, weight, coverage * cellArea);
  }

  merge(other: Tally): void {
    this.count += other.count;
    this.valid += other.valid;
    this.area += other.area;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    this.addValues(other.weight, other.sum, other.spread);
  }

  /** Spreads combine by the distance between the means, which avoids subtracting large squares. */
  private addValues(weight: number, sum: number, spread: number): void {
    if (weight === 0) return;
    if (this.tracksSpread && this.weight > 0) {
      const apart = sum / weight - this.sum / this.weight;
      this.spread += (apart * apart * weight * this.weight) / (weight + this.weight);
    }
    this.spread += spread;
    this.weight += weight;
    this.sum += sum;
  }

  private scanSpread(
    values: Cells,
    noData: number,
    from: number,
    to: number,
    mean: number,
  ): number {
    let { min, max } = this;
    let spread = 0;
    for (let i = from; i < to; i++) {
      const value = values[i];
      if (value === noData || Number.isNaN(value)) continue;
      if (value < min) min = value;
      if (value > max) max = value;
      spread += (value - mean) * (value - mean);
    }
    this.min = min;
    this.max = max;
    return spread;
  }
}

function feed(
  sink: ValueSink,
  values: Cells,
  noData: number,
  from: number,
  to: number,
  weight: number,
  area: number,
): void {
  for (let start = from, end = from; start < to; start = end) {
    const value = values[start];
    do end++;
    while (end < to && values[end] === value);
    if (value !== noData && !Number.isNaN(value))
      sink.add(value, (end - start) * weight, (end - start) * area);
  }
}
