import { type Block, CHUNK } from "../blocks.js";
import { RunSums } from "./run-sums.js";
import { type ValueSink, ValueTable } from "./value-table.js";

/** Running totals over the cells of one zone in one band. */
export class Tally {
  /** Coverage of all cells, of the valid ones, and the ground area of those. */
  count = 0;
  valid = 0;
  area = 0;
  /** The total weight of the values: `valid`, unless there is a weight raster. */
  weight = 0;
  sum = 0;
  /** The sum without any weighting by area. */
  total = 0;
  /** The weighted sum of squared distances from the mean. */
  spread = 0;
  min = Infinity;
  max = -Infinity;

  private readonly run: RunSums;

  constructor(
    /** Whether `min`, `max` and `spread` are wanted. They take a second pass over each run. */
    readonly tracksSpread: boolean,
    readonly sink?: ValueSink,
    /** Whether each value's weight is also multiplied by its cell's area. */
    readonly isByArea: boolean = false,
  ) {
    this.run = new RunSums(tracksSpread, sink);
  }

  /** Adds cells that each have this coverage, this weight in statistics of values, and this area. */
  addRun(
    block: Block,
    from: number,
    to: number,
    coverage: number,
    cellWeight: number,
    cellArea: number,
  ): void {
    const { run } = this;
    const weight = this.isByArea ? cellWeight * cellArea : cellWeight;
    this.count += (to - from) * coverage;
    for (let start = from; start < to; start += CHUNK) {
      run.measure(block, start, Math.min(to, start + CHUNK), weight, coverage * cellArea);
      const { present } = run;
      if (present === 0) continue;
      this.valid += present * coverage;
      this.area += present * coverage * cellArea;
      this.total += run.sum * cellWeight;
      this.addValues(present * weight, run.sum * weight, run.spread * weight);
      if (!this.tracksSpread) continue;
      if (run.min < this.min) this.min = run.min;
      if (run.max > this.max) this.max = run.max;
    }
  }

  merge(other: Tally): void {
    this.count += other.count;
    this.valid += other.valid;
    this.area += other.area;
    this.total += other.total;
    this.min = Math.min(this.min, other.min);
    this.max = Math.max(this.max, other.max);
    this.addValues(other.weight, other.sum, other.spread);
    if (this.sink instanceof ValueTable) this.sink.merge(other.sink as ValueTable);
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
}
