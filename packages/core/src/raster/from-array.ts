import { GpError, show } from "../base/errors.js";
import { type Crs, crsName, WGS84_CRS } from "../geometry/crs/resolve.js";
import { type Block, type Cells, inMemory } from "./blocks.js";
import type { GeoTransform } from "./grid.js";
import { markersOf, precisionOf, screenCells } from "./missing-cells.js";
import { Raster } from "./raster.js";

/** A band's cells from the north-west corner: all in one list, or a list of rows. */
export type BandValues = ArrayLike<number | null> | readonly ArrayLike<number | null>[];

export interface RasterFromArrayOptions {
  /** One band, or a list of bands. Null, NaN and infinities are missing. The values are copied. */
  values: BandValues | readonly BandValues[];
  width: number;
  height: number;
  /** `[west, south, east, north]` of the outer edges of the cells, in the CRS's units. */
  bbox: readonly number[];
  /** Default `"EPSG:4326"`. */
  crs?: Crs;
  /** A further value that marks a missing cell. */
  noData?: number | null;
}

const CELLS_PER_BLOCK = 65_536;

type Rows = readonly ArrayLike<number | null>[];

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || ArrayBuffer.isView(value);
}

/** A band as rows of equal length, or undefined if `values` is not one band of this size. */
function rowsOf(values: unknown, width: number, height: number): Rows | undefined {
  if (!isList(values)) return undefined;
  if (!isList(values[0])) return values.length === width * height ? ([values] as Rows) : undefined;
  const rows = Array.from(values);
  const fits =
    rows.length === height &&
    rows.every((row) => isList(row) && row.length === width && !isList(row[0]));
  return fits ? (rows as Rows) : undefined;
}

function toCells(rows: Rows): Cells {
  const fitsFloat32 = rows.every(
    (row) =>
      row instanceof Float32Array ||
      (row as Partial<Cells>).BYTES_PER_ELEMENT === 1 ||
      (row as Partial<Cells>).BYTES_PER_ELEMENT === 2,
  );
  const values = new (fitsFloat32 ? Float32Array : Float64Array)(rows.length * rows[0].length);
  rows.forEach((row, r) => {
    const start = r * row.length;
    if (ArrayBuffer.isView(row)) values.set(row as ArrayLike<number>, start);
    else {
      for (let i = 0; i < row.length; i++) {
        const value = row[i] ?? Number.NaN;
        if (typeof value !== "number") {
          throw new GpError(
            "INVALID_ARGUMENT",
            `values holds ${show(value)}. Give numbers, with null for a missing cell.`,
          );
        }
        values[start + i] = value;
      }
    }
  });
  return values;
}

function toBlocks(
  rows: Rows,
  noData: number | null,
  cellsPerBlock: number,
  isAlone: boolean,
): Block[] {
  const values = toCells(rows);
  const precision = precisionOf(rows[0]);
  const rules = {
    markers: markersOf([noData], precision),
    precision,
    isUnmarked: isAlone && noData === null,
  };
  return Array.from({ length: Math.ceil(values.length / cellsPerBlock) }, (_, index) =>
    screenCells(values.subarray(index * cellsPerBlock, (index + 1) * cellsPerBlock), rules),
  );
}

function transformOf({ width, height, bbox }: RasterFromArrayOptions, crs: string): GeoTransform {
  const [west, south, givenEast, north] = Array.isArray(bbox) && bbox.length === 4 ? bbox : [];
  const east = crs === WGS84_CRS && givenEast < west ? givenEast + 360 : givenEast;
  if (!([west, south, east, north].every(Number.isFinite) && east > west && north > south)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `bbox is ${show(bbox)}. Give [west, south, east, north].`,
    );
  }
  return [west, (east - west) / width, 0, north, 0, (south - north) / height];
}

/**
 * A raster from values in memory.
 *
 * @example
 * const depth = rasterFromArray({ values: [-5, -8, -20, null], width: 2, height: 2, bbox: [178, -18, 179, -17] });
 */
export function rasterFromArray(options: RasterFromArrayOptions): Raster {
  const { values, width, height, noData = null } = options;
  if (![width, height].every((size) => Number.isInteger(size) && size > 0)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `The size is ${show(width)} × ${show(height)}. Give width and height in whole cells.`,
    );
  }
  const isOneBand = rowsOf(values, width, height) || !Array.isArray(values) || !isList(values[0]);
  const blockHeight = Math.ceil(CELLS_PER_BLOCK / width);
  const bands = (isOneBand ? [values] : values).map((band: unknown, _, all) => {
    const rows = rowsOf(band, width, height);
    if (rows) return toBlocks(rows, noData, blockHeight * width, all.length === 1);
    const found = isList(band) ? `a list of ${band.length}` : show(band);
    throw new GpError(
      "INVALID_ARGUMENT",
      `values holds ${found}. Give ${width} × ${height} = ${width * height} cells for each band.`,
    );
  });

  const blocks = inMemory(
    { width, height, blockWidth: width, blockHeight },
    bands.length,
    (index, band) => bands[band][index],
  );
  const crs = crsName(options.crs ?? WGS84_CRS);
  return new Raster(
    { name: "The raster", transform: transformOf(options, crs), crs, noData },
    blocks,
  );
}
