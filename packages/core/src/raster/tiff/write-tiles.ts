/** Cuts a raster into compressed tiles, at full resolution and at each half of that. */
import { GpError, oneOf, show } from "../../base/errors.js";
import { checkpoints, unheeded, type WorkOptions } from "../../base/work.js";
import { deflate } from "../../io/deflate.js";
import { isBlank, readWindow } from "../blocks.js";
import type { Raster } from "../raster.js";

/** Each type's array, its TIFF sample format, and its usual nodata. */
export const CELL_TYPES = {
  uint8: { array: Uint8Array, format: 1, noData: 255 },
  int16: { array: Int16Array, format: 2, noData: -32_768 },
  int32: { array: Int32Array, format: 2, noData: -(2 ** 31) },
  float32: { array: Float32Array, format: 3, noData: Number.NaN },
  float64: { array: Float64Array, format: 3, noData: Number.NaN },
} as const;

export type CellType = keyof typeof CELL_TYPES;

export interface TileOptions extends WorkOptions {
  type?: CellType;
  noData?: number | null;
  /** A power of two. */
  tileSize: number;
}

/** A compressed tile, wherever it is kept. */
export interface KeptTile {
  readonly length: number;
}

/** The raster at one resolution. A tile with no cells is left out of the file. */
export interface Level<Tile> {
  width: number;
  height: number;
  across: number;
  down: number;
  tiles: (Tile | undefined)[];
}

/** A coarser tile that waits for some of the four under it. */
interface Parent {
  bands?: Float64Array[];
  waiting: number;
}

const MAX_COMPRESSING = 16;
/** Rows longer than this are read from the top down, so that each is decoded once. */
const LONG_ROW = 4096;

function levelsOf<Tile>(width: number, height: number, size: number): Level<Tile>[] {
  const [across, down] = [Math.ceil(width / size), Math.ceil(height / size)];
  const level = { width, height, across, down, tiles: new Array(across * down).fill(undefined) };
  return level.tiles.length === 1
    ? [level]
    : [level, ...levelsOf<Tile>(Math.ceil(width / 2), Math.ceil(height / 2), size)];
}

/** Each cell takes the first of its four that has a value, so that thin features stay visible. */
function shrinkInto(
  parent: Float64Array,
  child: Float64Array,
  quarter: number,
  size: number,
): void {
  const corner = ((quarter >> 1) * size * size + (quarter & 1) * size) / 2;
  const twoRows = Math.log2(size) + 1;
  for (let i = 0; i < child.length; i++) {
    if (Number.isNaN(child[i])) continue;
    const to = corner + (i >> twoRows) * size + ((i & (size - 1)) >> 1);
    if (Number.isNaN(parent[to])) parent[to] = child[i];
  }
}

function hasValue(cells: Float64Array): boolean {
  for (let i = 0; i < cells.length; i++) if (!Number.isNaN(cells[i])) return true;
  return false;
}

export class TileWriter<Tile extends KeptTile> {
  readonly levels: Level<Tile>[];
  readonly type: (typeof CELL_TYPES)[CellType];
  readonly noData: number;
  readonly declaresNoData: boolean;
  /** Tiles that are still being compressed, which the runtime does in other threads. */
  private readonly compressing: Promise<unknown>[] = [];
  private readonly parents = new Map<string, Parent>();
  private readonly spare: Float64Array[][] = [];

  constructor(
    private readonly raster: Raster,
    private readonly options: TileOptions,
    private readonly keep: (compressed: Uint8Array) => Tile,
  ) {
    this.levels = levelsOf(raster.width, raster.height, options.tileSize);
    this.declaresNoData = options.noData !== null;
    const types = Object.keys(CELL_TYPES) as CellType[];
    this.type = CELL_TYPES[oneOf("type", options.type ?? "float64", types)];
    const wanted = options.noData === null ? 0 : (options.noData ?? this.type.noData);
    [this.noData] = new this.type.array([wanted]);
    if (this.type.format !== 3 && this.noData !== wanted) this.refuse(wanted);
  }

  async writeAll(): Promise<void> {
    const { raster, options, levels } = this;
    const checkpoint = checkpoints(options.signal);
    const { blockWidth } = raster.blocks;
    const isByRows = (raster.blocks.rowLength ?? blockWidth) > LONG_ROW;
    let done = 0;
    for (const [column, row] of isByRows ? this.byRows() : this.under(levels.length - 1, 0, 0)) {
      await checkpoint();
      options.onProgress?.({ done: ++done, total: levels[0].tiles.length, label: raster.name });
      await this.add(0, column, row, await this.read(column, row));
    }
    await Promise.all(this.compressing);
  }

  private *byRows(): Generator<[column: number, row: number]> {
    const [{ across, down }] = this.levels;
    for (let i = 0; i < across * down; i++) yield [i % across, Math.floor(i / across)];
  }

  /** The finest tiles under one. In this order, only one tile of each level is in hand at a time. */
  private *under(depth: number, column: number, row: number): Generator<[number, number]> {
    if (column >= this.levels[depth].across || row >= this.levels[depth].down) return;
    if (depth === 0) yield [column, row];
    for (let quarter = 0; depth > 0 && quarter < 4; quarter++)
      yield* this.under(depth - 1, column * 2 + (quarter & 1), row * 2 + (quarter >> 1));
  }

  /** Writes a tile, and then any coarser one that it completes. */
  private async add(
    depth: number,
    column: number,
    row: number,
    bands?: Float64Array[],
  ): Promise<void> {
    const level = this.levels[depth];
    const filled = bands?.some(hasValue) ? bands : undefined;
    if (filled) {
      const stored = this.encode(filled).then((tile) => {
        level.tiles[row * level.across + column] = this.keep(tile);
      });
      if (this.compressing.push(unheeded(stored)) > MAX_COMPRESSING) await this.compressing.shift();
    }
    if (depth + 1 === this.levels.length) return;
    const key = `${depth} ${column >> 1} ${row >> 1}`;
    const parent = this.parents.get(key) ?? {
      waiting: Math.min(2, level.across - (column & ~1)) * Math.min(2, level.down - (row & ~1)),
    };
    this.parents.set(key, parent);
    for (const [band, child] of filled?.entries() ?? []) {
      parent.bands ??= this.takeBands().map((cells) => cells.fill(Number.NaN));
      shrinkInto(parent.bands[band], child, (column & 1) + 2 * (row & 1), this.options.tileSize);
    }
    if (bands) this.spare.push(bands);
    if (--parent.waiting > 0) return;
    this.parents.delete(key);
    await this.add(depth + 1, column >> 1, row >> 1, parent.bands);
  }

  private async read(column: number, row: number): Promise<Float64Array[] | undefined> {
    const { raster, options, declaresNoData } = this;
    const size = options.tileSize;
    const window = { column: column * size, row: row * size, width: size, height: size };
    const all = Array.from({ length: raster.bandCount }, (_, band) => band);
    const blank = declaresNoData ? Number.NaN : 0;
    if (all.every((band) => isBlank(raster.blocks, band, window, blank))) return undefined;
    const bands = await readWindow(raster.blocks, all, window, options.signal, this.takeBands());
    for (const cells of declaresNoData ? [] : bands)
      for (let i = 0; i < cells.length; i++) if (cells[i] === 0) cells[i] = Number.NaN;
    return bands;
  }

  private takeBands(): Float64Array[] {
    const length = this.options.tileSize ** 2;
    return (
      this.spare.pop() ??
      Array.from({ length: this.raster.bandCount }, () => new Float64Array(length))
    );
  }

  private refuse(value: number): never {
    throw new GpError(
      "INVALID_ARGUMENT",
      `The value ${show(value)} cannot be stored as ${this.options.type ?? "float64"} with the nodata ${this.noData}. Choose another type or noData.`,
    );
  }

  /** It is done with the cells before it first waits. */
  private async encode(bands: readonly Float64Array[]): Promise<Uint8Array> {
    const samples = new this.type.array(bands[0].length * bands.length).fill(this.noData);
    const isInteger = this.type.format !== 3;
    bands.forEach((cells, band) => {
      for (let i = 0, to = band; i < cells.length; i++, to += bands.length) {
        if (Number.isNaN(cells[i])) continue;
        samples[to] = cells[i];
        if (samples[to] === this.noData || (isInteger && samples[to] !== cells[i]))
          this.refuse(cells[i]);
      }
    });
    return deflate(new Uint8Array(samples.buffer));
  }
}
