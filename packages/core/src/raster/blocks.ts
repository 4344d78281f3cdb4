import type { Survey } from "./doubts.js";
import type { CellWindow } from "./grid.js";

/** Cells come in only two array types, so that the loops over them stay specialised and fast. */
export type Cells = Float32Array | Float64Array;

/** So many cells stay in the processor's cache. */
export const CHUNK = 8192;

/** Of the cells in a run that are not missing. */
export interface RunTotals {
  present: number;
  sum: number;
  min: number;
  max: number;
}

/** One band of one block, row by row, each row `blockWidth` long. */
export interface Block {
  readonly values: Cells;
  /** A cell is missing if it equals this, or is NaN. */
  readonly noData: number;
  /** Set if every cell is known to hold this. Such a block may be shared. */
  readonly fill?: number;
  /** Of each `CHUNK` of cells, if screening them has already added them up. */
  readonly chunks?: readonly RunTotals[];
  /** What was noticed in the raw cells that this block comes from. */
  readonly survey?: Survey;
}

/** How a grid is divided into blocks, which count row by row from 0. */
export interface BlockLayout {
  readonly width: number;
  readonly height: number;
  readonly blockWidth: number;
  readonly blockHeight: number;
}

export interface BlockRequest {
  /** In increasing order. */
  indices: readonly number[];
  /** Counted from 0. */
  bands: readonly number[];
  signal?: AbortSignal;
  /** True for a block that the caller is done with before it takes the next, and will not want again. */
  isFleeting?: (index: number) => boolean;
}

/** What a raster format provides. */
export interface BlockSource extends BlockLayout {
  readonly bandCount: number;
  /** Gives the requested bands of each block, in order. */
  read(request: BlockRequest): AsyncGenerator<Block[], void>;
  /** Present if the cells are in memory. */
  readonly readNow?: (index: number, band: number) => Block;
  /** Set if its cells come from blocks of another width: the widest of those. */
  readonly rowLength?: number;
  /** The one value of a block that is known without reading it: NaN if its cells are missing. */
  readonly fillOf?: (index: number, band: number) => number | undefined;
}

export function inMemory(
  layout: BlockLayout,
  bandCount: number,
  readNow: (index: number, band: number) => Block,
): BlockSource {
  async function* read({ indices, bands }: BlockRequest): AsyncGenerator<Block[], void> {
    for (const index of indices) yield bands.map((band) => readNow(index, band));
  }
  return { ...layout, bandCount, read, readNow };
}

/** The same source, which also shows each block that it gives to `see`. */
export function watched(source: BlockSource, see: (block: Block) => void): BlockSource {
  async function* read(request: BlockRequest): AsyncGenerator<Block[], void> {
    for await (const blocks of source.read(request)) {
      blocks.forEach(see);
      yield blocks;
    }
  }
  return { ...source, read };
}

export function blocksAcross({ width, blockWidth }: BlockLayout): number {
  return Math.ceil(width / blockWidth);
}

export function blockCount(layout: BlockLayout): number {
  return blocksAcross(layout) * Math.ceil(layout.height / layout.blockHeight);
}

/** The cells of a block that lie on the grid. */
export function windowOfBlock(layout: BlockLayout, index: number): CellWindow {
  const across = blocksAcross(layout);
  const column = (index % across) * layout.blockWidth;
  const row = Math.floor(index / across) * layout.blockHeight;
  return {
    column,
    row,
    width: Math.min(layout.blockWidth, layout.width - column),
    height: Math.min(layout.blockHeight, layout.height - row),
  };
}

export function overlapOf(a: CellWindow, b: CellWindow): CellWindow {
  const column = Math.max(a.column, b.column);
  const row = Math.max(a.row, b.row);
  return {
    column,
    row,
    width: Math.min(a.column + a.width, b.column + b.width) - column,
    height: Math.min(a.row + a.height, b.row + b.height) - row,
  };
}

export function blocksInWindow(layout: BlockLayout, window: CellWindow): number[] {
  const { column, row, width, height } = overlapOf(window, {
    column: 0,
    row: 0,
    width: layout.width,
    height: layout.height,
  });
  const indices: number[] = [];
  if (width <= 0 || height <= 0) return indices;
  for (
    let down = Math.floor(row / layout.blockHeight);
    down * layout.blockHeight < row + height;
    down++
  ) {
    for (
      let along = Math.floor(column / layout.blockWidth);
      along * layout.blockWidth < column + width;
      along++
    ) {
      indices.push(down * blocksAcross(layout) + along);
    }
  }
  return indices;
}

function copyIntoWindow(
  cells: Float64Array,
  window: CellWindow,
  { values, noData }: Block,
  layout: BlockLayout,
  index: number,
): void {
  const block = windowOfBlock(layout, index);
  const shared = overlapOf(block, window);
  for (let row = shared.row; row < shared.row + shared.height; row++) {
    const from = (row - block.row) * layout.blockWidth + shared.column - block.column;
    const to = (row - window.row) * window.width + shared.column - window.column;
    for (let i = 0; i < shared.width; i++) {
      if (values[from + i] !== noData) cells[to + i] = values[from + i];
    }
  }
}

function emptyWindow({ width, height }: CellWindow): Float64Array {
  return new Float64Array(width * height).fill(Number.NaN);
}

/** Some bands of a window, row by row, with NaN where a cell is missing or off the grid. */
export async function readWindow(
  source: BlockSource,
  bands: readonly number[],
  window: CellWindow,
  signal?: AbortSignal,
  reused?: readonly Float64Array[],
): Promise<Float64Array[]> {
  const cells = bands.map((_, b) => reused?.[b].fill(Number.NaN) ?? emptyWindow(window));
  const indices = blocksInWindow(source, window);
  let position = 0;
  for await (const blocks of source.read({ indices, bands, signal })) {
    const index = indices[position++];
    for (const [b, block] of blocks.entries())
      copyIntoWindow(cells[b], window, block, source, index);
  }
  return cells;
}

/** The same from a source that is in memory. */
export function readWindowNow(
  source: BlockSource,
  bands: readonly number[],
  window: CellWindow,
): Float64Array[] {
  return bands.map((band) => {
    const cells = emptyWindow(window);
    for (const index of blocksInWindow(source, window))
      copyIntoWindow(cells, window, source.readNow?.(index, band) as Block, source, index);
    return cells;
  });
}

/** Whether a window is known, without reading it, to hold only missing cells and `blank`. */
export function isBlank(
  source: BlockSource,
  band: number,
  window: CellWindow,
  blank: number = Number.NaN,
): boolean {
  return blocksInWindow(source, window).every((index) => {
    const fill = source.fillOf?.(index, band);
    return fill === blank || Number.isNaN(fill);
  });
}

/** Takes the next item of a stream that is known to have one. */
export async function takeNext<T>(stream: AsyncGenerator<T, void>): Promise<T> {
  return (await stream.next()).value as T;
}
