/** The cells of a geometry, by their centres, on a grid that may be virtually divided. */
import { GpError, show } from "../base/errors.js";
import { type Box, boxesMeet, enclose, padBox } from "../geometry/box.js";
import { dissolve } from "../geometry/overlay/operations.js";
import { type Part, type Path, pathOf, ringOfBox, type Shape } from "../geometry/shape.js";
import { cutShape } from "../geometry/window.js";
import { visitCentreCrossings } from "../raster/coverage/rasterize.js";
import { RunBuilder, type Runs } from "../raster/coverage/runs.js";
import type { CellWindow } from "../raster/grid.js";
import { badGeometry, type PlanarShape } from "./geometry.js";
import { type GeoRaster, wholeOf } from "./georaster.js";

/**
 * The virtual resampling multiplier: into how many parts each cell is divided, across and down.
 * `"minimal"` divides only as much as a geometry narrower than a cell needs.
 */
export type Vrm = number | readonly [number, number] | "minimal";

const MAX_MINIMAL_VRM = 10_000;

/** The cells whose centres are in a box, or on its edge. */
export function windowOfBox([xmin, ymin, xmax, ymax]: Box, raster: GeoRaster): CellWindow {
  const within = (cell: number, size: number): number => Math.max(0, Math.min(size, cell));
  const column = within(Math.ceil((xmin - raster.xmin) / raster.pixelWidth - 0.5), raster.width);
  const row = within(Math.ceil((raster.ymax - ymax) / raster.pixelHeight - 0.5), raster.height);
  const right = within(Math.round((xmax - raster.xmin) / raster.pixelWidth), raster.width);
  const bottom = within(Math.round((raster.ymax - ymin) / raster.pixelHeight), raster.height);
  return { column, row, width: Math.max(0, right - column), height: Math.max(0, bottom - row) };
}

function mergeMeeting(boxes: readonly Box[]): Box[] {
  let merged: Box[] = [];
  for (const box of boxes) {
    const met = merged.filter((other) => boxesMeet(box, other));
    merged = [...merged.filter((other) => !met.includes(other)), enclose([box, ...met])];
  }
  return merged;
}

function minimalVrm(polygons: Shape, raster: GeoRaster): [number, number] {
  const sizeOf = (box: Box): number[] => [
    (box[2] - box[0]) / raster.pixelWidth,
    (box[3] - box[1]) / raster.pixelHeight,
  ];
  const isNarrow = (box: Box): boolean => Math.min(...sizeOf(box)) <= 1;
  const all = polygons.map(([shell]) => shell.box);
  const boxes = all.some(isNarrow)
    ? mergeMeeting(all).filter((box) => boxesMeet(box, raster.bbox))
    : [];
  if (!boxes.some(isNarrow)) return [1, 1];
  const along = (axis: number): number =>
    Math.min(
      MAX_MINIMAL_VRM,
      boxes.reduce((most, box) => Math.max(most, Math.ceil(2 / sizeOf(box)[axis])), 1),
    );
  return [along(0), along(1)];
}

function divisionsOf(vrm: Vrm, polygons: Shape, raster: GeoRaster): readonly [number, number] {
  if (vrm === "minimal") return minimalVrm(polygons, raster);
  const pair = typeof vrm === "number" ? ([vrm, vrm] as const) : vrm;
  if (
    Array.isArray(pair) &&
    pair.length === 2 &&
    pair.every((parts) => Number.isInteger(parts) && parts > 0)
  )
    return pair;
  throw new GpError(
    "INVALID_ARGUMENT",
    `vrm is ${show(vrm)}. Give a whole number above 0, a pair of them, or "minimal".`,
  );
}

/** The polygons as valid rings, in units of the divided cells. */
function placeRings(
  polygons: Shape,
  raster: GeoRaster,
  [across, down]: readonly [number, number],
): Path[] {
  const convert = (part: Part, to: (value: number, isX: boolean) => number): Part =>
    part.map(({ xy }) => pathOf(xy.map((value, i) => to(value, i % 2 === 0))));
  // Overlay takes numbers the size of degrees. A power of ten keeps cell centres on its grid.
  const scale = 10 ** Math.ceil(Math.log10(Math.max(raster.width, raster.height) / 100));
  const small = polygons.map((part) =>
    convert(
      part,
      (value, isX) =>
        (isX
          ? (value - raster.xmin) / raster.pixelWidth
          : (raster.ymax - value) / raster.pixelHeight) / scale,
    ),
  );
  const region = dissolve(
    cutShape(small, padBox([0, 0, raster.width / scale, raster.height / scale], 1)),
  );
  return region.flatMap((part) =>
    convert(part, (value, isX) => {
      const cell = value * scale * (isX ? across : down);
      const nearest = Math.round(cell * 2) / 2;
      return Math.abs(cell - nearest) < Math.abs(cell) * 1e-14 ? nearest : cell;
    }),
  );
}

/** A run's weight is the number of its cell's parts that the geometry holds. */
export function cellsOf(
  shape: PlanarShape | undefined,
  raster: GeoRaster,
  vrm: Vrm = 1,
): { runs: Runs; vrm: readonly [number, number] } {
  if (shape?.points.length) throw badGeometry(shape.points[0], "a box or a polygon");
  const polygons = shape?.polygons ?? [[ringOfBox(raster.bbox)]];
  const [across, down] = divisionsOf(vrm, polygons, raster);
  const parts = across * down;
  const builder = new RunBuilder(raster.width, raster.height, parts);
  if (!shape || (shape.box && parts === 1)) {
    const window = shape?.box ? windowOfBox(shape.box, raster) : wholeOf(raster);
    for (let row = window.row; row < window.row + window.height; row++) {
      builder.add(row, window.column, parts, parts);
      builder.add(row, window.column + window.width, -parts, -parts);
    }
  } else {
    visitCentreCrossings(
      placeRings(polygons, raster, [across, down]),
      0,
      raster.height * down,
      (row, column, sign) => {
        const first = Math.max(0, column);
        builder.add(
          Math.floor(row / down),
          Math.floor(first / across),
          sign * (across - (first % across)),
          sign * across,
        );
      },
    );
  }
  return { runs: builder.finish(), vrm: [across, down] };
}
