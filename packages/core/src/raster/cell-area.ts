/** The ground area of cells on the WGS 84 ellipsoid, in m². */
import { getOrCreate } from "../base/collections.js";
import type { Projection } from "../geometry/crs/projection.js";
import { areaUnderEdge, toCartesian, WGS84 } from "../geometry/earth.js";
import { cellToCrs, determinant, type Grid, isRotated } from "./grid.js";

export interface CellAreas {
  /** True if all the cells of a row have the same area. */
  readonly byRow: boolean;
  of(column: number, row: number): number;
}

/** Scale changes so slowly that interpolating over this distance errs by under 1e-7. */
const LATTICE_METRES = 4000;
/** Patches of this size are flat to about 1e-7. */
const PATCH_METRES = 4000;
const MAX_PATCHES_PER_SIDE = 4;

function rowAreas(grid: Grid, projection: Projection, period: number): CellAreas {
  const { transform } = grid;
  const degreesWide = Math.abs((transform[1] / period) * 360);
  const latitudeOf = (row: number): number => {
    const [x, y] = cellToCrs(transform, 0, row);
    const [, lat] = projection.inverse(x, y);
    // A grid may overhang the pole.
    return Number.isFinite(lat) ? Math.max(-90, Math.min(90, lat)) : 90 * Math.sign(y);
  };
  const fromEquator = (lat: number): number => areaUnderEdge(WGS84, degreesWide, lat, lat);
  const areas = new Float64Array(grid.height).fill(-1);
  return {
    byRow: true,
    of(_column, row) {
      if (areas[row] < 0)
        areas[row] = Math.abs(fromEquator(latitudeOf(row)) - fromEquator(latitudeOf(row + 1)));
      return areas[row];
    },
  };
}

/** For any projection: measures small patches in three dimensions, which also holds at the poles. */
function measuredAreas(grid: Grid, projection: Projection): CellAreas {
  const position = (column: number, row: number): number[] =>
    toCartesian(...projection.inverse(...cellToCrs(grid.transform, column, row)), WGS84);
  const span = (a: number[], b: number[]): number[] => a.map((value, i) => value - b[i]);
  /** m² per cell at a point, from a patch `size` cells wide. 0 off the Earth. */
  const density = (column: number, row: number, size: number): number => {
    const u = span(position(column + size / 2, row), position(column - size / 2, row));
    const v = span(position(column, row + size / 2), position(column, row - size / 2));
    const cross = Math.hypot(
      u[1] * v[2] - u[2] * v[1],
      u[2] * v[0] - u[0] * v[2],
      u[0] * v[1] - u[1] * v[0],
    );
    return cross / size ** 2 || 0;
  };
  const unitMetres = projection.period === undefined ? 1 : 40_075_000 / projection.period;
  const cellMetres = Math.sqrt(Math.abs(determinant(grid.transform))) * unitMetres;
  const patch = Math.min(1, PATCH_METRES / cellMetres);
  const step = Math.floor(LATTICE_METRES / cellMetres);

  if (step < 2) {
    const sides = Math.min(MAX_PATCHES_PER_SIDE, Math.ceil(cellMetres / (10 * PATCH_METRES)));
    const of = (column: number, row: number): number => {
      let total = 0;
      for (let i = 0; i < sides * sides; i++) {
        total += density(
          column + ((i % sides) + 0.5) / sides,
          row + (Math.floor(i / sides) + 0.5) / sides,
          patch / sides,
        );
      }
      return total / sides ** 2;
    };
    return { byRow: false, of };
  }

  const nodes = new Map<number, number>();
  const nodesAcross = Math.ceil(grid.width / step) + 1;
  const node = (i: number, j: number): number =>
    getOrCreate(nodes, j * nodesAcross + i, () => density(i * step, j * step, step / 4));
  let [heldI, heldJ, corners] = [-1, -1, [0, 0, 0, 0]];
  const of = (column: number, row: number): number => {
    const i = Math.floor(column / step);
    const j = Math.floor(row / step);
    if (i !== heldI || j !== heldJ) {
      [heldI, heldJ, corners] = [
        i,
        j,
        [node(i, j), node(i + 1, j), node(i, j + 1), node(i + 1, j + 1)],
      ];
    }
    const x = (column + 0.5) / step - i;
    const y = (row + 0.5) / step - j;
    return (
      (corners[0] * (1 - x) + corners[1] * x) * (1 - y) +
      (corners[2] * (1 - x) + corners[3] * x) * y
    );
  };
  return { byRow: false, of };
}

export function cellAreasOf(grid: Grid, projection: Projection): CellAreas {
  if (projection.isEqualArea) {
    const area = Math.abs(determinant(grid.transform));
    return { byRow: true, of: () => area };
  }
  return projection.isCylindrical && projection.period && !isRotated(grid)
    ? rowAreas(grid, projection, projection.period)
    : measuredAreas(grid, projection);
}
