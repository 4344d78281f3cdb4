import { GpError } from "../base/errors.js";
import { enforceLimit } from "../base/limits.js";
import { type BlockSource, inMemory, readWindow, readWindowNow } from "../raster/blocks.js";
import {
  type BandRows,
  type CellBounds,
  CUSTOM_PROJECTION,
  type GeoRasterLike,
} from "../raster/georaster.js";
import { type CellWindow, isRotated } from "../raster/grid.js";
import { Raster } from "../raster/raster.js";
import { repeatCells } from "../raster/stats/weights.js";

/** A result at once for a raster that is in memory, and otherwise a promise, as in geoblaze. */
export type MaybePromise<T> = T | Promise<T>;

export function andThen<T, R>(
  value: MaybePromise<T>,
  next: (value: T) => MaybePromise<R>,
): MaybePromise<R> {
  return value instanceof Promise ? value.then(next) : next(value);
}

const CELLS_PER_STRIP = 65_536;

function toRows(cells: Float64Array, width: number, height: number): Float64Array[] {
  return Array.from({ length: height }, (_, row) => cells.subarray(row * width, (row + 1) * width));
}

/** Each band of a window, with missing cells as the raster's nodata. */
function readBands(raster: Raster, window: CellWindow): MaybePromise<Float64Array[]> {
  const { blocks, bandCount, noData } = raster;
  enforceLimit(
    undefined,
    "loadedBytes",
    window.width * window.height * bandCount * 8,
    `The size in bytes of the cells of ${raster.name}`,
    "Use parse, and ask for less",
  );
  const mark = (cells: Float64Array): Float64Array => {
    if (noData !== null)
      for (let i = 0; i < cells.length; i++) if (Number.isNaN(cells[i])) cells[i] = noData;
    return cells;
  };
  const bands = Array.from({ length: bandCount }, (_, band) => band);
  return blocks.readNow
    ? readWindowNow(blocks, bands, window).map(mark)
    : readWindow(blocks, bands, window).then((all) => all.map(mark));
}

export function readRows(raster: Raster, window: CellWindow): MaybePromise<Float64Array[][]> {
  return andThen(readBands(raster, window), (bands) =>
    bands.map((cells) => toRows(cells, window.width, window.height)),
  );
}

export function wholeOf({ width, height }: Raster): CellWindow {
  return { column: 0, row: 0, width, height };
}

/** geoblaze's grids run from the north-west. */
function northUp(raster: Raster): Raster {
  const [x, across, , y, , down] = raster.transform;
  if (isRotated(raster) || across < 0) {
    throw new GpError(
      "UNSUPPORTED_FORMAT",
      `${raster.name} is rotated or mirrored, which a GeoRaster cannot be. Use openRaster and zonalStats.`,
    );
  }
  if (down < 0) return raster;
  const layout = { width: raster.width, height: raster.height, blockWidth: 256, blockHeight: 256 };
  const flip = [
    { repeat: 1, shift: 0 },
    { repeat: -1, shift: -raster.height },
  ];
  const read = repeatCells(raster.blocks, layout, flip, (value) => value);
  return new Raster(
    { ...raster, transform: [x, across, 0, y + down * raster.height, 0, -down] },
    { ...layout, bandCount: raster.bandCount, read },
  );
}

/** A raster with geoblaze's fields as well as gp's, so that both can use it. */
export class GeoRaster extends Raster implements GeoRasterLike {
  readonly xmin: number;
  readonly ymin: number;
  readonly xmax: number;
  readonly ymax: number;
  readonly pixelWidth: number;
  readonly pixelHeight: number;
  /** The EPSG code, or 32767 if there is none. */
  readonly projection: number;
  readonly noDataValue: number | null;
  readonly numberOfRasters: number;
  #values: BandRows | undefined;
  #extremes: [min: number, max: number][] | undefined;

  /** @internal */
  constructor(raster: Raster, values?: BandRows) {
    const upright = northUp(raster);
    const { scaledNoData: noData = upright.noData } = upright;
    super({ ...upright, noData }, upright.blocks);
    [this.xmin, this.ymin, this.xmax, this.ymax] = this.bbox;
    this.pixelWidth = this.transform[1];
    this.pixelHeight = -this.transform[5];
    this.projection = Number(/^EPSG:(\d+)$/.exec(this.crs)?.[1] ?? CUSTOM_PROJECTION);
    this.noDataValue = this.noData;
    this.numberOfRasters = this.bandCount;
    this.#values = values;
  }

  /** All the cells, by band, row and column, if the raster is in memory. Treat them as read-only. */
  get values(): BandRows | undefined {
    if (this.blocks.readNow) this.#values ??= readRows(this, wholeOf(this)) as BandRows;
    return this.#values;
  }

  /** The least valid value of each band, if the raster is in memory; likewise `maxs` and `ranges`. */
  get mins(): number[] | undefined {
    return this.#findExtremes()?.map(([min]) => min);
  }

  get maxs(): number[] | undefined {
    return this.#findExtremes()?.map(([, max]) => max);
  }

  get ranges(): number[] | undefined {
    return this.#findExtremes()?.map(([min, max]) => max - min);
  }

  /** Some cells, by band, row and column. Those off the raster are nodata. */
  async getValues(bounds: Partial<CellBounds> = {}): Promise<BandRows> {
    const { left = 0, top = 0, right = this.width, bottom = this.height } = bounds;
    const window = {
      column: left,
      row: top,
      width: Math.max(0, right - left),
      height: Math.max(0, bottom - top),
    };
    const bands = await readRows(this, window);
    const { width = window.width, height = window.height } = bounds;
    if (width === window.width && height === window.height) return bands;
    const nearest = (i: number, from: number, to: number): number =>
      Math.floor(((i + 0.5) * from) / to);
    return bands.map((rows) =>
      Array.from({ length: height }, (_, r) =>
        Float64Array.from(
          { length: width },
          (_, c) => rows[nearest(r, window.height, height)][nearest(c, window.width, width)],
        ),
      ),
    );
  }

  #findExtremes(): [number, number][] | undefined {
    this.#extremes ??= this.values?.map((rows) => {
      let [min, max] = [Infinity, -Infinity];
      for (const row of rows) {
        for (let i = 0; i < row.length; i++) {
          if (row[i] === this.noData) continue;
          if (row[i] < min) min = row[i];
          if (row[i] > max) max = row[i];
        }
      }
      return [min, max];
    });
    return this.#extremes;
  }
}

/** The same raster with all its cells in memory. */
export async function loadWhole(raster: GeoRaster): Promise<GeoRaster> {
  const { width, height, bandCount } = raster;
  const bands = await readBands(raster, wholeOf(raster));
  const blockHeight = Math.ceil(CELLS_PER_STRIP / width);
  const blocks: BlockSource = inMemory(
    { width, height, blockWidth: width, blockHeight },
    bandCount,
    (index, band) => ({
      values: bands[band].subarray(index * blockHeight * width, (index + 1) * blockHeight * width),
      noData: raster.noData ?? Number.NaN,
    }),
  );
  return new GeoRaster(
    new Raster(raster, blocks),
    bands.map((cells) => toRows(cells, width, height)),
  );
}
