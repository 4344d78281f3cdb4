/** Finds the cells of a zone by walking its edges, so the cost follows the perimeter. */
import { sum } from "../../base/collections.js";
import { kernelsWith } from "../../base/kernels.js";
import type { Box } from "../../geometry/box.js";
import { type Path, planarArea } from "../../geometry/shape.js";
import { cutLine, cutRing } from "../../geometry/window.js";
import type { PlacedZone } from "./place.js";
import { ENTRY_BYTES, RunBuilder, type Runs } from "./runs.js";

/**
 * `"exact"` weighs each cell by the fraction of it inside the zone. `"center"` takes whole cells
 * by their centres, as GDAL and geoblaze do.
 */
export type Coverage = "exact" | "center";

export const COVERAGES = ["exact", "center"] as const;

/** A ring that meets more cells than this is walked twice. */
const USUAL_ENTRIES = 400_000;

/** `sign` is 1 for an edge that has the inside on its right as seen in the grid, else -1. */
type EdgeVisitor = (
  topX: number,
  topY: number,
  bottomX: number,
  bottomY: number,
  sign: number,
) => void;

/** Visits every edge that is not level, from its upper end. */
function visitEdges(rings: readonly Path[], visit: EdgeVisitor): void {
  const upward = upwardSign(rings);
  for (const { xy } of rings) {
    for (let i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2) {
      if (xy[before + 1] > xy[i + 1]) visit(xy[i], xy[i + 1], xy[before], xy[before + 1], upward);
      else if (xy[before + 1] < xy[i + 1])
        visit(xy[before], xy[before + 1], xy[i], xy[i + 1], -upward);
    }
  }
}

function signedArea(rings: readonly Path[]): number {
  return sum(rings.map(({ xy }) => planarArea(xy)));
}

/** Projections and transforms can mirror a zone, which reverses all its rings alike. */
function upwardSign(rings: readonly Path[]): number {
  return Math.sign(signedArea(rings));
}

/** Splits an edge at the rows' borders. */
function visitStretches(
  topX: number,
  topY: number,
  bottomX: number,
  bottomY: number,
  visit: (row: number, left: number, right: number) => void,
): void {
  const slope = (bottomX - topX) / (bottomY - topY);
  const least = Math.min(topX, bottomX);
  const most = Math.max(topX, bottomX);
  let x = topX;
  for (let y = topY, row = Math.floor(topY); y < bottomY; y = ++row) {
    const endY = Math.min(bottomY, row + 1);
    const endX =
      endY === bottomY ? bottomX : Math.min(most, Math.max(least, topX + (endY - topY) * slope));
    visit(row, Math.min(x, endX), Math.max(x, endX));
    x = endX;
  }
}

/** The rings are cut to the grid. */
function addAreas(
  builder: RunBuilder,
  rings: readonly Path[],
  width: number,
  height: number,
): void {
  const upward = upwardSign(rings);
  for (const { xy } of rings) {
    const output = 8 * xy.length;
    for (let room = 0, count = xy.length + USUAL_ENTRIES; count > room; ) {
      room = count;
      const { walkRing, memory } = kernelsWith(output + room * ENTRY_BYTES);
      new Float64Array(memory.buffer).set(xy);
      count = walkRing(0, xy.length / 2, upward, width, height, output, room);
      if (count <= room)
        builder.addAll(new Int32Array(memory.buffer, output, count * (ENTRY_BYTES / 4)));
    }
  }
}

/** Visits the first column whose centre is right of each edge, in each row whose centre it passes. */
export function visitCentreCrossings(
  rings: readonly Path[],
  firstRow: number,
  endRow: number,
  visit: (row: number, column: number, sign: number) => void,
): void {
  visitEdges(rings, (topX, topY, bottomX, bottomY, sign) => {
    for (
      let row = Math.max(firstRow, Math.ceil(topY - 0.5));
      row < endRow && row + 0.5 < bottomY;
      row++
    ) {
      const x = topX + ((row + 0.5 - topY) * (bottomX - topX)) / (bottomY - topY);
      visit(row, Math.floor(x + 0.5), sign);
    }
  });
}

/** Gives full weight to each cell that a line or a point meets. */
function addSamples(builder: RunBuilder, { xy }: Path): void {
  const mark = (row: number, left: number, right: number): void => {
    const last = Math.max(Math.floor(left), Math.ceil(right) - 1);
    for (let column = Math.floor(left); column <= last; column++) builder.add(row, column, 1, 0);
  };
  if (xy.length === 2) mark(Math.floor(xy[1]), xy[0], xy[0]);
  for (let i = 2; i < xy.length; i += 2) {
    const [top, bottom] = xy[i - 1] < xy[i + 1] ? [i - 2, i] : [i, i - 2];
    if (xy[top + 1] < xy[bottom + 1])
      visitStretches(xy[top], xy[top + 1], xy[bottom], xy[bottom + 1], mark);
    else mark(Math.floor(xy[i + 1]), Math.min(xy[i - 2], xy[i]), Math.max(xy[i - 2], xy[i]));
  }
}

function cutRings(rings: readonly Path[], box: Box): Path[] {
  return rings.flatMap((ring) => cutRing(ring, box) ?? []);
}

export function rasterize(
  { rings, lines }: PlacedZone,
  width: number,
  height: number,
  coverage: Coverage,
): Runs {
  const box: Box = [0, 0, width, height];
  const builder = new RunBuilder(width, height);
  if (coverage === "exact") addAreas(builder, cutRings(rings, box), width, height);
  else
    visitCentreCrossings(rings, 0, height, (row, column, sign) =>
      builder.add(row, Math.max(0, column), sign, sign),
    );
  for (const line of lines) for (const piece of cutLine(line, box)) addSamples(builder, piece);
  return builder.finish();
}

/** The weight that the polygons would give to cells beyond the grid, if it went on. */
export function weightOutside(
  rings: readonly Path[],
  width: number,
  height: number,
  coverage: Coverage,
): number {
  if (coverage === "exact") {
    const whole = Math.abs(signedArea(rings));
    const outside = whole - Math.abs(signedArea(cutRings(rings, [0, 0, width, height])));
    return outside > whole * 1e-12 ? outside : 0;
  }
  let outside = 0;
  visitCentreCrossings(rings, -Infinity, Infinity, (row, column, sign) => {
    const onGrid = row >= 0 && row < height ? Math.min(width, Math.max(0, column)) : 0;
    outside -= sign * (column - onGrid);
  });
  return outside;
}
