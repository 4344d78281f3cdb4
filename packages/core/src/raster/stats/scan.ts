/** Reads each block that the zones touch, once, and adds its cells to their tallies. */

import { GpError } from "../../base/errors.js";
import { checkpoints, type WorkOptions } from "../../base/work.js";
import { type Block, type BlockSource, takeNext, windowOfBlock } from "../blocks.js";
import type { CellAreas } from "../cell-area.js";
import type { Runs } from "../coverage/runs.js";
import type { Survey } from "../doubts.js";
import type { CellWindow } from "../grid.js";
import type { Raster } from "../raster.js";
import { type BlockVisit, planBlocks } from "./block-plan.js";
import { Tally } from "./tally.js";
import { ValueTable } from "./value-table.js";

type Edges = readonly [lower: number, upper: number];

export interface Scan extends WorkOptions {
  raster: Raster;
  /** Counted from 0. */
  bands: readonly number[];
  zones: readonly Runs[];
  /** One for each zone and band, all set up alike. */
  tallies: readonly (readonly Tally[])[];
  /** Given only if areas are wanted. */
  areas?: CellAreas;
  filter?: (value: number) => boolean;
  /** For each of `bands`: cells count only from the first up to the second. */
  edges?: readonly (Edges | undefined)[];
  /** One band with no missing cells, in the raster's layout. */
  weights?: BlockSource;
  /** Filled with the survey of each block of the weights. */
  weightSurveys?: Map<number, Survey>;
}

/** Enough for a block of categories. */
const MAX_VALUES_IN_SUMMARY = 64;

/** The first run from `low` up to `high` that ends after a column. */
function firstRunAfter({ to }: Runs, column: number, low: number, high: number): number {
  let [start, end] = [low, high];
  while (start < end) {
    const middle = (start + end) >>> 1;
    if (to[middle] <= column) start = middle + 1;
    else end = middle;
  }
  return start;
}

/** One band of one block, ready to be added to tallies. */
class BlockScanner {
  private readonly stride: number;
  private readonly filtered: Block | undefined;

  constructor(
    private readonly scan: Scan,
    private readonly window: CellWindow,
    private readonly block: Block,
    private readonly weights: Block | undefined,
    private readonly edges: Edges | undefined,
  ) {
    this.stride = scan.raster.blocks.blockWidth;
    const CellArray =
      block.values instanceof Float32Array && !scan.filter ? Float32Array : Float64Array;
    this.filtered = (scan.filter ?? edges) && {
      values: new CellArray(block.values.length),
      noData: block.noData,
    };
  }

  addZone(tally: Tally, runs: Runs): void {
    const { column, row, width, height } = this.window;
    const end = Math.min(row + height - runs.firstRow, runs.rowCount);
    for (let r = Math.max(0, row - runs.firstRow); r < end; r++) {
      const last = runs.rowStarts[r + 1];
      let run = firstRunAfter(runs, column, runs.rowStarts[r], last);
      for (; run < last && runs.from[run] < column + width; run++) {
        const from = Math.max(runs.from[run], column);
        this.addCells(
          tally,
          runs.firstRow + r,
          from,
          Math.min(runs.to[run], column + width),
          runs.weight[run],
        );
      }
    }
  }

  addAll(tally: Tally): void {
    const { column, row, width, height } = this.window;
    if (width === this.stride && !(this.scan.areas || this.filtered || this.weights))
      tally.addRun(this.block, 0, width * height, 1, 1, 0);
    else
      for (let r = row; r < row + height; r++) this.addCells(tally, r, column, column + width, 1);
  }

  private addCells(tally: Tally, row: number, from: number, to: number, coverage: number): void {
    const { areas, filter } = this.scan;
    const { weights } = this;
    const { noData } = this.block;
    const base = (row - this.window.row) * this.stride - this.window.column;
    const block = this.filtered ?? this.block;
    const { values } = block;
    if (this.filtered) {
      const [lower, upper] = this.edges ?? [-Infinity, Infinity];
      for (let i = base + from; i < base + to; i++) {
        const value = this.block.values[i];
        const counts = value >= lower && value < upper && value !== noData;
        values[i] = counts && (!filter || filter(value)) ? value : Number.NaN;
      }
    }
    if (!weights && areas?.byRow !== false) {
      tally.addRun(
        block,
        base + from,
        base + to,
        coverage,
        coverage,
        areas ? areas.of(from, row) : 0,
      );
      return;
    }
    for (let column = from; column < to; column++) {
      const i = base + column;
      const weight = weights ? weights.values[i] : 1;
      const isValid = values[i] !== noData && !Number.isNaN(values[i]);
      if (weight < 0 && isValid) {
        throw new GpError(
          "INVALID_ARGUMENT",
          `The weight raster holds ${weight}. Weights must not be negative; is its nodata declared?`,
        );
      }
      tally.addRun(
        block,
        i,
        i + 1,
        coverage,
        coverage * weight,
        areas && isValid ? areas.of(column, row, coverage === 1) : 0,
      );
    }
  }
}

export function surveysOf({ surveys }: Raster, band: number): Map<number, Survey> {
  surveys[band] ??= new Map();
  return surveys[band];
}

/** The steps of a scan. Whoever runs it supplies the blocks. */
class ScanPlan {
  readonly visits: Map<number, BlockVisit>;
  /** The blocks that must be read. The others have summaries. */
  readonly indices: number[];
  private readonly tracksSpread: boolean;
  private readonly isByArea: boolean;
  private readonly listsValues: boolean;
  private readonly usesSummaries: boolean;

  constructor(private readonly scan: Scan) {
    const { raster, bands } = scan;
    const tally: Tally | undefined = scan.tallies[0]?.[0];
    this.tracksSpread = tally?.tracksSpread;
    this.isByArea = tally?.isByArea;
    this.listsValues = tally?.sink instanceof ValueTable;
    this.usesSummaries = (!tally?.sink || this.listsValues) && !scan.filter && !scan.weights;
    this.visits = planBlocks(scan.zones, raster.blocks);
    const isKnown = (index: number): boolean =>
      bands.every((_, b) => raster.summaries.get(this.keyOf(index, b)));
    this.indices = [...this.visits.keys()].filter(
      (index) => !(this.needsOnlySummary(index) && isKnown(index)),
    );
  }

  needsOnlySummary(index: number): boolean {
    return this.usesSummaries && this.visits.get(index)?.partial.length === 0;
  }

  /** `blocks` has each band, unless the block is not among `indices`. */
  add(index: number, blocks: readonly Block[] | undefined, weights?: Block): void {
    const { scan } = this;
    const { raster, zones, tallies } = scan;
    const { whole, partial } = this.visits.get(index) as BlockVisit;
    if (weights?.survey) scan.weightSurveys?.set(index, weights.survey);
    scan.bands.forEach((band, b) => {
      const survey = blocks?.[b].survey;
      if (survey) surveysOf(raster, band).set(index, survey);
      const scanner =
        blocks &&
        new BlockScanner(
          scan,
          windowOfBlock(raster.blocks, index),
          blocks[b],
          weights,
          scan.edges?.[b],
        );
      for (const zone of partial) scanner?.addZone(tallies[zone][b], zones[zone]);
      for (const zone of whole) {
        // A whole block is always added through its summary, so the cache never changes a result.
        const summary = this.usesSummaries && this.summaryOf(index, b, scanner);
        if (summary) tallies[zone][b].merge(summary);
        else scanner?.addAll(tallies[zone][b]);
      }
    });
  }

  private keyOf(index: number, b: number): string {
    const { bands, areas, edges } = this.scan;
    return `${index} ${bands[b]} ${this.tracksSpread} ${this.listsValues} ${Boolean(areas)} ${this.isByArea} ${edges?.[b]}`;
  }

  /** Null for a block with too many distinct values to keep. */
  private summaryOf(index: number, b: number, scanner: BlockScanner | undefined): Tally | null {
    const { summaries } = this.scan.raster;
    const key = this.keyOf(index, b);
    if (!summaries.has(key)) {
      const table = this.listsValues
        ? new ValueTable((size) => size <= MAX_VALUES_IN_SUMMARY)
        : undefined;
      const summary = new Tally(this.tracksSpread, table, this.isByArea);
      scanner?.addAll(summary);
      summaries.set(key, table?.hasOverflowed ? null : summary);
    }
    return summaries.get(key) ?? null;
  }
}

/** Returns the blocks that the zones touch. */
export async function scanBlocks(scan: Scan): Promise<Map<number, BlockVisit>> {
  const { raster, bands, signal } = scan;
  const checkpoint = checkpoints(signal);
  await checkpoint();
  const plan = new ScanPlan(scan);
  const { indices } = plan;
  const cells = raster.blocks.read({
    indices,
    bands,
    signal,
    isFleeting: (index) => plan.needsOnlySummary(index),
  });
  const weights = scan.weights?.read({ indices, bands: [0], signal });
  try {
    let done = 0;
    for (const index of plan.visits.keys()) {
      const blocks = indices[done] === index ? await takeNext(cells) : undefined;
      plan.add(index, blocks, weights && (await takeNext(weights))[0]);
      if (!blocks) continue;
      done++;
      scan.onProgress?.({ done, total: indices.length, label: raster.name });
      await checkpoint();
    }
    return plan.visits;
  } finally {
    await cells.return();
    await weights?.return();
  }
}

/** The same without weights, for a raster that is in memory. */
export function scanBlocksNow(scan: Scan): void {
  const plan = new ScanPlan(scan);
  const needed = new Set(plan.indices);
  for (const index of plan.visits.keys()) {
    plan.add(
      index,
      needed.has(index)
        ? scan.bands.map((band) => scan.raster.blocks.readNow?.(index, band) as Block)
        : undefined,
    );
  }
}
