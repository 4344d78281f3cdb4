/** geoblaze's raster objects, which work wherever a raster does. */
import { isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import { crsName } from "../geometry/crs/resolve.js";
import {
  type Block,
  type BlockLayout,
  type BlockRequest,
  type BlockSource,
  inMemory,
  windowOfBlock,
} from "./blocks.js";
import { type CellWindow, checkTransform } from "./grid.js";
import { markersOf, precisionOf, screenCells } from "./missing-cells.js";
import { Raster } from "./raster.js";

/** Cells by band, row and column. */
export type BandRows = ArrayLike<number>[][];

/** Columns from `left` up to `right`, and rows from `top` up to `bottom`. */
export interface CellBounds {
  left: number;
  top: number;
  right: number;
  bottom: number;
  /** The size of the result, which is resampled to the nearest cell. Default: that of the bounds. */
  width?: number;
  height?: number;
}

/** What gp needs of a GeoRaster from the georaster or geoblaze packages. */
export interface GeoRasterLike {
  width: number;
  height: number;
  xmin: number;
  ymax: number;
  pixelWidth: number;
  pixelHeight: number;
  /** An EPSG code; 32767 if it has none. */
  projection?: number | string;
  noDataValue?: number | null;
  numberOfRasters?: number;
  values?: BandRows;
  getValues?(bounds: CellBounds): Promise<BandRows>;
}

export type RasterInput = Raster | GeoRasterLike;

export const CUSTOM_PROJECTION = 32767;
const REMOTE_BLOCK_SIZE = 512;
const CELLS_PER_STRIP = 65_536;

export function isGeoRaster(value: unknown): value is GeoRasterLike {
  if (!isRecord(value)) return false;
  const isPlaced = ["width", "height", "xmin", "ymax", "pixelWidth", "pixelHeight"].every((key) =>
    Number.isFinite(value[key]),
  );
  return isPlaced && (typeof value.getValues === "function" || Array.isArray(value.values));
}

/** `rows` holds the window's cells, starting at `rows[first.row][first.column]`. */
function toBlock(
  rows: BandRows[number],
  first: Pick<CellWindow, "row" | "column">,
  window: CellWindow,
  layout: BlockLayout,
  noData: number,
): Block {
  const values = new Float64Array(layout.blockWidth * window.height);
  if (window.width < layout.blockWidth) values.fill(Number.NaN);
  for (let r = 0; r < window.height; r++) {
    const row = rows[first.row + r];
    for (let c = 0, to = r * layout.blockWidth; c < window.width; c++)
      values[to + c] = row[first.column + c] ?? Number.NaN;
  }
  const precision = precisionOf(rows[0]);
  return screenCells(values, {
    markers: markersOf([noData], precision),
    precision,
    isUnmarked: false,
  });
}

function blocksOf(georaster: GeoRasterLike): BlockSource {
  const { width, height, values } = georaster;
  const noData = georaster.noDataValue ?? Number.NaN;
  if (values) {
    const layout = {
      width,
      height,
      blockWidth: width,
      blockHeight: Math.ceil(CELLS_PER_STRIP / width),
    };
    return inMemory(layout, values.length, (index, band) => {
      const window = windowOfBlock(layout, index);
      return toBlock(values[band], window, window, layout, noData);
    });
  }
  const layout = { width, height, blockWidth: REMOTE_BLOCK_SIZE, blockHeight: REMOTE_BLOCK_SIZE };
  async function* read({ indices, bands }: BlockRequest): AsyncGenerator<Block[], void> {
    for (const index of indices) {
      const window = windowOfBlock(layout, index);
      const { column: left, row: top, ...size } = window;
      const all = (await georaster.getValues?.({
        left,
        top,
        right: left + size.width,
        bottom: top + size.height,
        ...size,
      })) as BandRows;
      yield bands.map((band) => toBlock(all[band], { row: 0, column: 0 }, window, layout, noData));
    }
  }
  return { ...layout, bandCount: georaster.numberOfRasters ?? 1, read };
}

function adopt(georaster: GeoRasterLike): Raster {
  const {
    xmin,
    ymax,
    pixelWidth,
    pixelHeight,
    projection = CUSTOM_PROJECTION,
    noDataValue = null,
  } = georaster;
  const name = "The GeoRaster";
  const transform = checkTransform([xmin, pixelWidth, 0, ymax, 0, -pixelHeight], name);
  return new Raster(
    { name, transform, crs: crsName(projection), noData: noDataValue },
    blocksOf(georaster),
  );
}

/** A user's raster as our own kind. `what` names the argument in an error. */
export function checkRaster(value: unknown, what = "The raster"): Raster {
  if (value instanceof Raster) return value;
  if (isGeoRaster(value)) return adopt(value);
  const found = value instanceof Promise ? "a promise" : show(value);
  throw new GpError(
    "INVALID_ARGUMENT",
    `${what} is ${found}. Give the result of rasterFromArray, or await openRaster.`,
  );
}
