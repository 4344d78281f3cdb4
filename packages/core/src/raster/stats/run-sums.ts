/** The loops over a run of cells. Long runs of float32 go to the SIMD kernels. */
import { type Block, CHUNK } from "../blocks.js";
import { addUpRun, CELLS, markerIn, RUN_ENDS, scratch } from "../cell-kernels.js";
import type { ValueSink } from "./value-table.js";

/** A shorter run costs more to copy to the kernels than to add up here. */
const MIN_KERNEL_RUN = 48;

/** What one run holds, of the cells that are not missing. It is used again for each run. */
export class RunSums {
  present = 0;
  sum = 0;
  /** The sum of squared distances from the run's mean. This and the extremes are found only if wanted. */
  spread = 0;
  min = 0;
  max = 0;

  constructor(
    private readonly tracksSpread: boolean,
    private readonly sink: ValueSink | undefined,
  ) {}

  /** Takes at most a chunk of cells. The sink is given each value, with this weight and this area for each of its cells. */
  measure(block: Block, from: number, to: number, weight: number, area: number): void {
    const { values, noData, fill } = block;
    const isChunk = from % CHUNK === 0 && to === Math.min(from + CHUNK, values.length);
    const known =
      isChunk &&
      to - from >= MIN_KERNEL_RUN &&
      !this.tracksSpread &&
      !this.sink &&
      block.chunks?.[from / CHUNK];
    if (fill !== undefined) this.measureUniform(fill, noData, to - from, weight, area);
    else if (known) {
      this.present = known.present;
      this.sum = known.sum;
    } else if (to - from >= MIN_KERNEL_RUN && values instanceof Float32Array)
      this.measureByKernels(values.subarray(from, to), noData, weight, area);
    else this.measureHere(block, from, to, weight, area);
  }

  private measureUniform(
    value: number,
    noData: number,
    count: number,
    weight: number,
    area: number,
  ): void {
    this.present = value === noData || Number.isNaN(value) ? 0 : count;
    if (this.present === 0) return;
    this.sum = value * count;
    this.spread = 0;
    this.min = value;
    this.max = value;
    this.sink?.add(value, count * weight, count * area);
  }

  private measureByKernels(
    cells: Float32Array,
    noData: number,
    weight: number,
    area: number,
  ): void {
    const { kernels, words } = scratch();
    const count = cells.length;
    if (addUpRun(cells, noData, this).present === 0) return;
    if (this.tracksSpread) {
      const mean = this.sum / this.present;
      this.spread = kernels.spreadOfCells(CELLS, count, markerIn(cells, noData), mean);
    }
    const { sink } = this;
    if (!sink) return;
    const runs = kernels.findRunEnds(CELLS, count, RUN_ENDS);
    const ends = RUN_ENDS / 4;
    for (let run = 0, start = 0; run < runs; start = words[ends + run++]) {
      const value = cells[start];
      const length = words[ends + run] - start;
      if (value !== noData && !Number.isNaN(value)) sink.add(value, length * weight, length * area);
    }
  }

  private measureHere(
    { values, noData }: Block,
    from: number,
    to: number,
    weight: number,
    area: number,
  ): void {
    let sum = 0;
    let present = 0;
    for (let i = from; i < to; i++) {
      const value = values[i];
      if (value === noData || Number.isNaN(value)) continue;
      sum += value;
      present++;
    }
    this.sum = sum;
    this.present = present;
    if (present === 0) return;
    if (this.tracksSpread) this.findSpread(values, noData, from, to);
    const { sink } = this;
    for (let start = from, end = from; sink && start < to; start = end) {
      const value = values[start];
      do end++;
      while (end < to && values[end] === value);
      if (value !== noData && !Number.isNaN(value))
        sink.add(value, (end - start) * weight, (end - start) * area);
    }
  }

  private findSpread(values: Block["values"], noData: number, from: number, to: number): void {
    const mean = this.sum / this.present;
    let min = Infinity;
    let max = -Infinity;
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
    this.spread = spread;
  }
}
