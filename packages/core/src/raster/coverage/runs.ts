import { bucketBy, sortRange } from "../../base/collections.js";

/** The cells of a zone, as runs of equal weight along each row. */
export interface Runs {
  firstRow: number;
  rowCount: number;
  /** Row `firstRow + r` has the runs from `rowStarts[r]` up to `rowStarts[r + 1]`, left to right. */
  rowStarts: Int32Array;
  /** A run covers the columns from `from` up to `to`. */
  from: Int32Array;
  to: Int32Array;
  /** The share of each of its cells that the zone covers: above 0, and 1 for all of it unless the builder said otherwise. */
  weight: Float64Array;
}

/** Weights this close to 0 or 1 differ from it only by rounding. */
const ROUNDING = 1e-12;

/**
 * Collects what edges do to cells, then sweeps each row from the left. An edge adds `own` to the
 * weight of the cell that it is in, and `onward` to every cell to the right of that.
 */
export class RunBuilder {
  private count = 0;
  private rows = new Int32Array(256);
  private columns = new Int32Array(256);
  /** `own` and `onward` of each entry. */
  private changes = new Float64Array(512);
  private firstRow: number;
  private endRow = 0;

  constructor(
    private readonly width: number,
    private readonly height: number,
    /** The weight of a whole cell. */
    private readonly full = 1,
  ) {
    this.firstRow = height;
  }

  add(row: number, column: number, own: number, onward: number): void {
    if (row < 0 || row >= this.height || column < 0 || column >= this.width) return;
    let last = this.count - 1;
    if (last < 0 || this.rows[last] !== row || this.columns[last] !== column) {
      if (this.count === this.rows.length) this.grow();
      last = this.count++;
      this.rows[last] = row;
      this.columns[last] = column;
      if (row < this.firstRow) this.firstRow = this.rows[last];
      if (row >= this.endRow) this.endRow = this.rows[last] + 1;
    }
    this.changes[last * 2] += own;
    this.changes[last * 2 + 1] += onward;
  }

  private grow(): void {
    const { rows, columns, changes, count } = this;
    this.rows = new Int32Array(count * 4);
    this.columns = new Int32Array(count * 4);
    this.changes = new Float64Array(count * 8);
    this.rows.set(rows);
    this.columns.set(columns);
    this.changes.set(changes);
  }

  /** Call it once. */
  finish(): Runs {
    const { rows, columns, count, firstRow } = this;
    const rowCount = Math.max(0, this.endRow - firstRow);
    for (let i = 0; i < count; i++) rows[i] -= firstRow;
    const { starts, items } = bucketBy(rows, count, rowCount);
    const capacity = count * 2;
    const runs: Runs = {
      firstRow,
      rowCount,
      rowStarts: new Int32Array(rowCount + 1),
      from: new Int32Array(capacity),
      to: new Int32Array(capacity),
      weight: new Float64Array(capacity),
    };
    const byColumn = (a: number, b: number): number => columns[a] - columns[b];
    for (let r = 0; r < rowCount; r++) {
      sortRange(items, starts[r], starts[r + 1], byColumn);
      runs.rowStarts[r + 1] = runs.rowStarts[r];
      this.sweep(runs, r, items, starts[r], starts[r + 1]);
    }
    return runs;
  }

  private sweep(runs: Runs, r: number, events: Int32Array, start: number, end: number): void {
    const { columns } = this;
    let running = 0;
    for (let i = start; i < end; ) {
      const column = columns[events[i]];
      let weight = running;
      for (; i < end && columns[events[i]] === column; i++) {
        weight += this.changes[events[i] * 2];
        running += this.changes[events[i] * 2 + 1];
      }
      appendRun(runs, r, column, column + 1, Math.min(weight, this.full));
      appendRun(
        runs,
        r,
        column + 1,
        i < end ? columns[events[i]] : this.width,
        Math.min(running, this.full),
      );
    }
  }
}

function appendRun(runs: Runs, r: number, from: number, to: number, measured: number): void {
  if (measured < ROUNDING || from === to) return;
  const weight = Math.abs(measured - 1) < ROUNDING ? 1 : measured;
  const last = runs.rowStarts[r + 1] - 1;
  if (last >= runs.rowStarts[r] && runs.to[last] === from && runs.weight[last] === weight) {
    runs.to[last] = to;
    return;
  }
  runs.from[last + 1] = from;
  runs.to[last + 1] = to;
  runs.weight[last + 1] = weight;
  runs.rowStarts[r + 1]++;
}

/** Every cell of a grid. */
export function allCells(width: number, height: number): Runs {
  const builder = new RunBuilder(width, height);
  for (let row = 0; row < height; row++) builder.add(row, 0, 1, 1);
  return builder.finish();
}
