/** Finds the cells of a zone by walking its edges, so the cost follows the perimeter. */
import { sum } from "../../base/collections.js";
import type { Box } from "../../geometry/box.js";
import { type Path, planarArea } from "../../geometry/shape.js";
import { cutLine, cutRing } from "../../geometry/window.js";
import type { PlacedZone } from "./place.js";
import { RunBuilder, type Runs } from "./runs.js";

/**
 * `"exact"` weighs each cell by the fraction of it inside the zone. `"center"` takes whole cells
 * by their centres, as GDAL and geoblaze do.
 */
export type Coverage = "exact" | "center";

export const COVERAGES = ["exact", "center"] as const;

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
  // Projections and transforms can mirror a zone, which reverses all its rings alike.
  const upward = Math.sign(signedArea(rings));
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

/** A stretch of edge within one row, of signed height `rise`, shares that out among its cells. */
function addStretch(
  builder: RunBuilder,
  row: number,
  left: number,
  right: number,
  rise: number,
): void {
  let column = Math.floor(left);
  if (right <= column + 1) {
    builder.add(row, column, rise * (column + 1 - (left + right) / 2), rise);
    return;
  }
  const risePerColumn = rise / (right - left);
  let remaining = rise;
  for (let x = left; x < right; x = ++column) {
    const end = Math.min(right, column + 1);
    // The last cell takes the remainder, so that rounding does not leak along the row.
    const share = end === right ? remaining : risePerColumn * (end - x);
    builder.add(row, column, share * (column + 1 - (x + end) / 2), share);
    remaining -= share;
  }
}

/** Splits an edge at the rows' borders. */
function visitStretches(
  topX: number,
  topY: number,
  bottomX: number,
  bottomY: number,
  visit: (row: number, left: number, right: number, height: number) => void,
): void {
  const slope = (bottomX - topX) / (bottomY - topY);
  const least = Math.min(topX, bottomX);
  const most = Math.max(topX, bottomX);
  let x = topX;
  for (let y = topY, row = Math.floor(topY); y < bottomY; y = ++row) {
    const endY = Math.min(bottomY, row + 1);
    const endX =
      endY === bottomY ? bottomX : Math.min(most, Math.max(least, topX + (endY - topY) * slope));
    visit(row, Math.min(x, endX), Math.max(x, endX), endY - y);
    x = endX;
  }
}

function addAreas(builder: RunBuilder, rings: readonly Path[]): void {
  visitEdges(rings, (topX, topY, bottomX, bottomY, sign) => {
    visitStretches(topX, topY, bottomX, bottomY, (row, left, right, height) => {
      addStretch(builder, row, left, right, height * sign);
    });
  });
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
  if (coverage === "exact") addAreas(builder, cutRings(rings, box));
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
