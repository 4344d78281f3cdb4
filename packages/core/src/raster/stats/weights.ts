/** Brings a raster and its weights onto one grid: the finer of the two, along each axis. */
import { GpError, show } from "../../base/errors.js";
import {
  type Block,
  type BlockLayout,
  type BlockRequest,
  type BlockSource,
  readWindow,
  watched,
  windowOfBlock,
} from "../blocks.js";
import { mergeSurveys, type Survey } from "../doubts.js";
import { checkRaster, type RasterInput } from "../georaster.js";
import type { GeoTransform } from "../grid.js";
import { Raster } from "../raster.js";

export interface WeightOptions {
  /**
   * Multiplies each cell's coverage in `sum`, `mean`, `variance`, `std`, `median`, `quantiles`,
   * `mode` and `histogram`. It must share the raster's CRS, with cells that coincide or nest.
   */
  weights?: RasterInput;
  /** Counted from 1. Default 1. */
  weightsBand?: number;
  /** The weight where `weights` has no value. Default 0. */
  defaultWeight?: number;
  /** True to divide a coarse weight among the finer cells in it, as for people. Default false. */
  weightsAreCounts?: boolean;
}

export interface Weighted {
  raster: Raster;
  weights: BlockSource;
  /** The share of one of the original raster's cells that a cell of the common grid is. */
  cellShare: number;
}

/** Cell `i` of the common grid lies in the source's cell `floor((i + shift) / repeat)`. */
interface AxisMap {
  repeat: number;
  shift: number;
}

const BLOCK_SIZE = 256;
/** In cells of the finer grid, over the whole raster. */
const MAX_MISALIGNMENT = 1e-2;

function mismatch(raster: Raster, reason: string): GpError {
  return new GpError(
    "GRID_MISMATCH",
    `The weights do not line up with ${raster.name}: ${reason}. Resample them onto its grid.`,
  );
}

/** How each raster maps onto the common grid along one axis. A negative repeat runs backwards. */
function alignAxis(
  raster: Raster,
  weights: Raster,
  axis: 0 | 1,
  period = 0,
): [values: AxisMap, weights: AxisMap] {
  const [originAt, stepAt] = axis === 0 ? [0, 1] : [3, 5];
  const step = raster.transform[stepAt];
  const split = Math.max(1, Math.round(Math.abs(step / weights.transform[stepAt])));
  const repeat = weights.transform[stepAt] / (step / split);
  // The same ground may be given as 185° in one grid and -175° in the other.
  const centreGap = (raster.bbox[0] + raster.bbox[2] - weights.bbox[0] - weights.bbox[2]) / 2;
  const turns = period && Math.round(centreGap / period) * period;
  const shift = (raster.transform[originAt] - weights.transform[originAt] - turns) / (step / split);
  const cells = (axis === 0 ? raster.width : raster.height) * split + Math.abs(shift);
  const drift = Math.abs(repeat / Math.round(repeat) - 1) * cells;
  if (!(drift + Math.abs(shift - Math.round(shift)) < MAX_MISALIGNMENT)) {
    throw mismatch(raster, "their cells neither coincide with its cells nor nest with them");
  }
  return [
    { repeat: split, shift: 0 },
    { repeat: Math.round(repeat), shift: Math.round(shift) },
  ];
}

/** The source's cells repeated over a finer grid. `wrap` is the columns in one turn of the globe. */
export function repeatCells(
  source: BlockSource,
  layout: BlockLayout,
  [across, down]: readonly AxisMap[],
  convert: (value: number) => number,
  wrap = 0,
): BlockSource["read"] {
  const cellsOf = ({ repeat, shift }: AxisMap, first: number, count: number): number[] =>
    Array.from({ length: count }, (_, i) => Math.floor((first + i + 0.5 + shift) / repeat));
  const readBlock = async (index: number, band: number, signal?: AbortSignal): Promise<Block> => {
    const target = windowOfBlock(layout, index);
    const columns = cellsOf(across, target.column, target.width).map((column) =>
      wrap && (column < 0 || column >= source.width) ? ((column % wrap) + wrap) % wrap : column,
    );
    const rows = cellsOf(down, target.row, target.height);
    const [column, row] = [Math.min(...columns), Math.min(...rows)];
    const window = {
      column,
      row,
      width: Math.max(...columns) - column + 1,
      height: Math.max(...rows) - row + 1,
    };
    const surveys: (Survey | undefined)[] = [];
    const seen = watched(source, ({ survey }) => surveys.push(survey));
    const [cells] = await readWindow(seen, [band], window, signal);
    const values = new Float64Array(layout.blockWidth * rows.length);
    rows.forEach((sourceRow, r) => {
      const base = (sourceRow - row) * window.width - column;
      for (let c = 0; c < columns.length; c++)
        values[r * layout.blockWidth + c] = convert(cells[base + columns[c]]);
    });
    return { values, noData: Number.NaN, survey: mergeSurveys(surveys) };
  };
  return async function* ({ indices, bands, signal }: BlockRequest) {
    for (const index of indices) {
      const blocks: Block[] = [];
      for (const band of bands) blocks.push(await readBlock(index, band, signal));
      yield blocks;
    }
  };
}

export async function alignWeights(raster: Raster, options: WeightOptions): Promise<Weighted> {
  const weights = checkRaster(options.weights, "weights");
  const band = weights.bandIndex(options.weightsBand ?? 1);
  const { defaultWeight = 0 } = options;
  if (!(Number.isFinite(defaultWeight) && defaultWeight >= 0)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `defaultWeight is ${show(defaultWeight)}. Give a number of 0 or more.`,
    );
  }
  if (weights.crs !== raster.crs)
    throw mismatch(raster, `they are in ${show(weights.crs)}, not ${show(raster.crs)}`);
  const isTurned = [raster, weights].some(
    ({ transform }) => transform[2] !== 0 || transform[4] !== 0,
  );
  if (isTurned && raster.transform.some((value, i) => value !== weights.transform[i])) {
    throw mismatch(raster, "rotated grids must be identical");
  }
  const { period } = await raster.loadProjection();
  const same: AxisMap = { repeat: 1, shift: 0 };
  const [valuesAcross, weightsAcross] = isTurned
    ? [same, same]
    : alignAxis(raster, weights, 0, period);
  const [valuesDown, weightsDown] = isTurned ? [same, same] : alignAxis(raster, weights, 1);

  const t = raster.transform;
  const transform: GeoTransform = [
    t[0],
    t[1] / valuesAcross.repeat,
    t[2],
    t[3],
    t[4],
    t[5] / valuesDown.repeat,
  ];
  const layout = {
    width: raster.width * valuesAcross.repeat,
    height: raster.height * valuesDown.repeat,
    blockWidth: BLOCK_SIZE,
    blockHeight: BLOCK_SIZE,
  };
  const share = options.weightsAreCounts
    ? 1 / Math.abs(weightsAcross.repeat * weightsDown.repeat)
    : 1;
  const toWeight = (value: number): number => (Number.isNaN(value) ? defaultWeight : value) * share;
  const columnsPerTurn = period && !isTurned ? Math.abs(period / weights.transform[1]) : 0;
  const wrap =
    Math.abs(columnsPerTurn - Math.round(columnsPerTurn)) < MAX_MISALIGNMENT
      ? Math.round(columnsPerTurn)
      : 0;
  const readWeights = repeatCells(
    weights.blocks,
    layout,
    [weightsAcross, weightsDown],
    toWeight,
    wrap,
  );
  return {
    raster: new Raster(
      { name: raster.name, crs: raster.crs, noData: raster.noData, transform },
      {
        ...layout,
        bandCount: raster.bandCount,
        read: repeatCells(raster.blocks, layout, [valuesAcross, valuesDown], (value) => value),
      },
    ),
    weights: {
      ...layout,
      bandCount: 1,
      read: (request) => readWeights({ ...request, bands: [band] }),
    },
    cellShare: 1 / (valuesAcross.repeat * valuesDown.repeat),
  };
}
