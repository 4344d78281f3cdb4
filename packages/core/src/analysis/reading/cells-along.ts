/** The values of the cells under lines and points, with how much of them is on each. */
import { getOrCreate } from "../../base/collections.js";
import { type Box, boxOfCoordinates, shiftsInto } from "../../geometry/box.js";
import type { Point, Projection } from "../../geometry/crs/projection.js";
import { lineLength } from "../../geometry/earth.js";
import { type Path, pathOf, shiftPath } from "../../geometry/shape.js";
import { cutLine } from "../../geometry/window.js";
import { blocksAcross, readWindow } from "../../raster/blocks.js";
import { footprintOf } from "../../raster/coverage/footprint.js";
import { crsToCell } from "../../raster/grid.js";
import type { Raster } from "../../raster/raster.js";
import type { Run } from "../run.js";

/** An edge is halved until its middle is this near to that of its ends, in cells. */
const MAX_BOW_CELLS = 1e-5;
const LONGEST_EDGE_DEGREES = 1;
const SHORTEST_EDGE_DEGREES = 1e-6;
/** A line along a border of cells stays on one side of it, whatever the rounding. */
const ROUNDING_CELLS = 1e-7;

type Visit = (cell: Point, amount: number) => void;

const between = (a: Point, b: Point, t: number): Point => [
  a[0] + t * (b[0] - a[0]),
  a[1] + t * (b[1] - a[1]),
];

/** Calls back for each stretch of an edge that lies in one cell, with its metres. */
function walkEdge(
  start: Point,
  end: Point,
  toCell: (point: Point) => Point,
  raster: Raster,
  run: Run,
  visit: Visit,
): void {
  const [from, to] = [toCell(start), toCell(end)];
  const middle = between(start, end, 0.5);
  const [placed, straight] = [toCell(middle), between(from, to, 0.5)];
  const bow = Math.hypot(placed[0] - straight[0], placed[1] - straight[1]);
  const degrees = Math.max(Math.abs(end[0] - start[0]), Math.abs(end[1] - start[1]));
  // An edge with an end that has no place on the map may still have a part that does.
  const isBent =
    bow > MAX_BOW_CELLS ||
    (Number.isNaN(bow) && [from, to, placed].some(([x]) => Number.isFinite(x)));
  if (degrees > LONGEST_EDGE_DEGREES || (isBent && degrees > SHORTEST_EDGE_DEGREES)) {
    walkEdge(start, middle, toCell, raster, run, visit);
    walkEdge(middle, end, toCell, raster, run, visit);
    return;
  }
  if (!(bow < 1)) return;
  const cuts = [1];
  for (const [axis, size] of [raster.width, raster.height].entries()) {
    const [low, high] = [Math.min(from[axis], to[axis]), Math.max(from[axis], to[axis])];
    const last = Math.min(size, high - ROUNDING_CELLS);
    for (let border = Math.max(0, Math.ceil(low + ROUNDING_CELLS)); border <= last; border++)
      cuts.push((border - from[axis]) / (to[axis] - from[axis]));
  }
  const cells = Math.hypot(to[0] - from[0], to[1] - from[1]);
  let reached = 0;
  for (const cut of cuts.sort((a, b) => a - b)) {
    // A line through a corner enters neither of the cells beside it.
    if (cut < 1 && (cut - reached) * cells < ROUNDING_CELLS) continue;
    const stretch = pathOf([...between(start, end, reached), ...between(start, end, cut)]);
    visit(between(from, to, (reached + cut) / 2), lineLength(stretch, run.earth));
    reached = cut;
  }
}

function walkPath(
  path: Path,
  raster: Raster,
  projection: Projection,
  window: Box,
  run: Run,
  visit: Visit,
): void {
  const toCell = ([lon, lat]: Point): Point =>
    crsToCell(raster.transform, ...projection.forward(lon, lat));
  // The two sides of a world map are one meridian, which is taken in the west.
  const isRepeat = (west: number): boolean => west >= window[0] + 360;
  for (const shift of shiftsInto(path.box, window[0], window[2])) {
    for (const { xy } of cutLine(shiftPath(path, shift), window)) {
      if (xy.length === 2 && !isRepeat(xy[0])) visit(toCell([xy[0], xy[1]]), 1);
      for (let i = 2; i < xy.length; i += 2) {
        if (!isRepeat(Math.min(xy[i - 2], xy[i])))
          walkEdge([xy[i - 2], xy[i - 1]], [xy[i], xy[i + 1]], toCell, raster, run, visit);
      }
    }
  }
}

/** The far edges of a grid belong to its last cells. Off the grid, it is NaN. */
function cellIndex(position: number, size: number): number {
  const isOn = position >= -ROUNDING_CELLS && position <= size + ROUNDING_CELLS;
  return isOn ? Math.min(size - 1, Math.floor(position + ROUNDING_CELLS)) : Number.NaN;
}

/** For each list of paths: the metres of its lines, or the count of its points, on each value. */
export async function valuesAlong(
  run: Run,
  raster: Raster,
  band: number,
  lists: readonly (readonly Path[])[],
): Promise<Map<number, number>[]> {
  const found = lists.map(() => new Map<number, number>());
  if (lists.every((paths) => paths.length === 0)) return found;
  const projection = await raster.loadProjection();
  const window = footprintOf(raster, projection);
  const { blocks } = raster;
  const byBlock = new Map<
    number,
    { column: number; row: number; amount: number; list: number }[]
  >();
  for (const [list, paths] of lists.entries()) {
    const visit: Visit = ([x, y], amount) => {
      const [column, row] = [cellIndex(x, raster.width), cellIndex(y, raster.height)];
      const block =
        Math.floor(row / blocks.blockHeight) * blocksAcross(blocks) +
        Math.floor(column / blocks.blockWidth);
      if (block >= 0 && amount > 0)
        getOrCreate(byBlock, block, () => []).push({ column, row, amount, list });
    };
    for (const path of paths) walkPath(path, raster, projection, window, run, visit);
  }
  // In the file's order, so that a sum does not depend on what else is measured with it.
  for (const [, visits] of [...byBlock].sort(([a], [b]) => a - b)) {
    const [left, top, right, bottom] = boxOfCoordinates(
      visits.flatMap(({ column, row }) => [column, row]),
    );
    const around = { column: left, row: top, width: right - left + 1, height: bottom - top + 1 };
    const [cells] = await readWindow(blocks, [raster.bandIndex(band)], around, run.signal);
    for (const { column, row, amount, list } of visits) {
      const value = cells[(row - top) * around.width + column - left];
      if (Number.isFinite(value)) found[list].set(value, (found[list].get(value) ?? 0) + amount);
    }
  }
  return found;
}
