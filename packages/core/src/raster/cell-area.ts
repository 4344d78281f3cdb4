/** The ground area of cells on the WGS 84 ellipsoid, in m². */
import { getOrCreate } from "../base/collections.js";
import { EQUATOR_METRES, type Projection, unitsPerTurn } from "../geometry/crs/projection.js";
import { areaUnderEdge, toCartesian, WGS84 } from "../geometry/earth.js";
import { cellToCrs, determinant, type Grid, isRotated } from "./grid.js";

export interface CellAreas {
  /** True if all the cells of a row have the same area. */
  readonly byRow: boolean;
  /**
   * The area of a full cell at this one's scale. A zone covers only the part of a cell that is on
   * the Earth, so say if a cell is taken whole: on a world map's rim, only that part then counts.
   */
  of(column: number, row: number, isWhole?: boolean): number;
}

/** Scale changes so slowly that interpolating over this distance errs by under 1e-7. */
const LATTICE_METRES = 4000;
/** Patches of this size are flat to about 1e-7. */
const PATCH_METRES = 4000;
const MAX_PATCHES_PER_SIDE = 4;
const SAMPLES_ON_RIM = 8;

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

/** m² per cell at a point, from a patch `size` cells wide. NaN off the Earth. */
type Density = (column: number, row: number, size: number) => number;

/** Measures small patches in three dimensions, which also holds at the poles. */
function densityOf({ transform }: Grid, projection: Projection): Density {
  const position = (column: number, row: number): number[] =>
    toCartesian(...projection.inverse(...cellToCrs(transform, column, row)), WGS84);
  const span = (a: number[], b: number[]): number[] => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
  const ofPatch: Density = (column, row, size) => {
    const u = span(position(column + size / 2, row), position(column - size / 2, row));
    if (Number.isNaN(u[0])) return Number.NaN;
    const v = span(position(column, row + size / 2), position(column, row - size / 2));
    const cross = Math.hypot(
      u[1] * v[2] - u[2] * v[1],
      u[2] * v[0] - u[0] * v[2],
      u[0] * v[1] - u[1] * v[0],
    );
    return cross / size ** 2;
  };
  // By the rim, only a smaller patch may fit on the map.
  return (column, row, size) => ofPatch(column, row, size) || ofPatch(column, row, size / 256);
}

/** Measures each cell by itself, at `sides`² points. */
function cellByCell(density: Density, patch: number, sides: number): CellAreas["of"] {
  /** The mean density at those points of a lattice that are on the Earth, and their share of all. */
  const sample = (column: number, row: number, count: number, reach = 1): number[] => {
    let [total, found] = [0, 0];
    for (let i = 0; i < count * count; i++) {
      const value = density(
        column + 0.5 + reach * (((i % count) + 0.5) / count - 0.5),
        row + 0.5 + reach * ((Math.floor(i / count) + 0.5) / count - 0.5),
        patch / count,
      );
      if (value >= 0) [total, found] = [total + value, found + 1];
    }
    return [found && total / found, found / count ** 2];
  };
  return (column, row, isWhole) => {
    const [mean, share] = sample(column, row, sides);
    if (share === 1 || (share === 0 && isWhole)) return mean;
    const [finerMean, finerShare] = sample(column, row, SAMPLES_ON_RIM);
    if (isWhole) return finerMean * finerShare;
    return finerMean || sample(column, row, SAMPLES_ON_RIM, 2)[0];
  };
}

/** For any projection. */
function measuredAreas(grid: Grid, projection: Projection): CellAreas {
  const density = densityOf(grid, projection);
  const cellMetres =
    (Math.sqrt(Math.abs(determinant(grid.transform))) * EQUATOR_METRES) / unitsPerTurn(projection);
  const ofCell = cellByCell(
    density,
    Math.min(1, PATCH_METRES / cellMetres),
    Math.min(MAX_PATCHES_PER_SIDE, Math.ceil(cellMetres / (10 * PATCH_METRES))),
  );
  const step = Math.floor(LATTICE_METRES / cellMetres);
  if (step < 2) return { byRow: false, of: ofCell };

  const nodes = new Map<number, number>();
  const nodesAcross = Math.ceil(grid.width / step) + 1;
  const node = (i: number, j: number): number =>
    getOrCreate(nodes, j * nodesAcross + i, () => density(i * step, j * step, step / 4));
  let [heldI, heldJ, corners] = [-1, -1, [0, 0, 0, 0]];
  const of: CellAreas["of"] = (column, row, isWhole) => {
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
    const area =
      (corners[0] * (1 - x) + corners[1] * x) * (1 - y) +
      (corners[2] * (1 - x) + corners[3] * x) * y;
    if (area >= 0) return area;
    return isWhole && corners.every(Number.isNaN) ? 0 : ofCell(column, row, isWhole);
  };
  return { byRow: false, of };
}

export function cellAreasOf(grid: Grid, placed: Projection): CellAreas {
  // Where one datum shift gives way to another, the step between them is no ground.
  const middle = cellToCrs(grid.transform, grid.width / 2, grid.height / 2);
  const projection = placed.datum?.fixedAt(...placed.inverse(...middle)) ?? placed;
  if (projection.isEqualArea) {
    const area = Math.abs(determinant(grid.transform));
    return { byRow: true, of: () => area };
  }
  return projection.isCylindrical && projection.period && !isRotated(grid)
    ? rowAreas(grid, projection, projection.period)
    : measuredAreas(grid, projection);
}
