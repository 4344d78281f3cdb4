import { isRecord } from "../base/collections.js";
import { enclose } from "../geometry/box.js";
import type { BandRows, CellBounds } from "../raster/georaster.js";
import { windowOfBox } from "./cells.js";
import { badGeometry, type GeometryInput, readGeometry } from "./geometry.js";
import { andThen, type MaybePromise, readRows, wholeOf } from "./georaster.js";
import { type GeoRasterInput, toGeoRaster } from "./open.js";

/**
 * The cells whose centres are in a box, or in a polygon's box, by band, row and column. With `flat`,
 * each band is one list. The box may also be given in cells, as `{ left, top, right, bottom }`.
 *
 * @example
 * const [red, green, blue] = await get(url, [178, -18, 179, -17], true);
 */
export function get(
  georaster: GeoRasterInput,
  box?: GeometryInput | CellBounds,
  flat?: false,
): MaybePromise<BandRows>;
export function get(
  georaster: GeoRasterInput,
  box: GeometryInput | CellBounds,
  flat: true,
): MaybePromise<number[][]>;
export function get(
  georaster: GeoRasterInput,
  box?: GeometryInput | CellBounds,
  flat = false,
): MaybePromise<BandRows | number[][]> {
  return andThen(toGeoRaster(georaster), (raster) => {
    const cells = isRecord(box) && "left" in box ? (box as unknown as CellBounds) : undefined;
    const window = cells
      ? {
          column: cells.left,
          row: cells.top,
          width: cells.right - cells.left,
          height: cells.bottom - cells.top,
        }
      : andThen(readGeometry(box as GeometryInput, raster), (shape) => {
          if (shape?.polygons.length === 0) throw badGeometry(box, "a box");
          return shape
            ? windowOfBox(enclose(shape.polygons.map(([shell]) => shell.box)), raster)
            : wholeOf(raster);
        });
    const reading = andThen(window, (found) => readRows(raster, found));
    return andThen(reading, (bands): BandRows | number[][] =>
      flat ? bands.map((rows) => rows.flatMap((row) => Array.from(row))) : bands,
    );
  });
}

/**
 * Each band's value at a point in the raster's CRS, or null if the point is off the raster.
 *
 * @example
 * const [red, green, blue] = await identify(url, [-122.37, 40.58]);
 */
export function identify(
  georaster: GeoRasterInput,
  point: GeometryInput,
): MaybePromise<number[] | null> {
  return andThen(toGeoRaster(georaster), (raster) =>
    andThen(readGeometry(point, raster), (shape): MaybePromise<number[] | null> => {
      if (shape?.points.length !== 1) throw badGeometry(point, "one point, as [x, y] or GeoJSON");
      const [[x, y]] = shape.points;
      const column = Math.floor((x - raster.xmin) / raster.pixelWidth);
      const row = Math.floor((raster.ymax - y) / raster.pixelHeight);
      if (column < 0 || row < 0 || column >= raster.width || row >= raster.height) return null;
      return andThen(readRows(raster, { column, row, width: 1, height: 1 }), (bands) =>
        bands.map(([[value]]) => value),
      );
    }),
  );
}
