import { GpError, show } from "../base/errors.js";
import type { Limits } from "../base/limits.js";
import {
  type Block,
  type BlockRequest,
  type BlockSource,
  inMemory,
  windowOfBlock,
} from "./blocks.js";
import { cachedBlocks, createBlockCache } from "./cached-blocks.js";
import { mergeSurveys } from "./doubts.js";
import { type CellFunction, parseExpression } from "./expression.js";
import { checkRaster, type RasterInput } from "./georaster.js";
import { Raster } from "./raster.js";

/** An expression over the bands `a`, `b`, `c`…, or a function of their values. */
export type Calculation = string | ((...bands: number[]) => number | boolean | null | undefined);

export interface CalculateOptions {
  /** A result that is missing. NaN and infinite results always are. */
  noData?: number | null;
  /** Bytes of computed blocks to keep. Default 128 MB. */
  cacheBytes?: number;
  limits?: Partial<Limits>;
}

function toCellFunction(
  calculation: Calculation,
  bandCount: number,
  limits?: Partial<Limits>,
): CellFunction {
  if (typeof calculation === "string") return parseExpression(calculation, bandCount, limits);
  if (typeof calculation !== "function") {
    throw new GpError(
      "INVALID_ARGUMENT",
      `The calculation is ${show(calculation)}. Give an expression such as "a - b", or a function.`,
    );
  }
  const list = new Array<number>(bandCount);
  return (bands) => {
    for (let band = 0; band < bandCount; band++) list[band] = bands[band];
    return Number(calculation(...list) ?? Number.NaN);
  };
}

function calculateBlock(
  source: BlockSource,
  index: number,
  inputs: readonly Block[],
  compute: CellFunction,
  noData: number,
): Block {
  const { width, height } = windowOfBlock(source, index);
  const values = new Float64Array(source.blockWidth * height).fill(Number.NaN);
  const cell = new Float64Array(inputs.length);
  for (let row = 0; row < height; row++) {
    for (let i = row * source.blockWidth, end = i + width; i < end; i++) {
      let band = 0;
      for (; band < inputs.length; band++) {
        cell[band] = inputs[band].values[i];
        if (cell[band] === inputs[band].noData || Number.isNaN(cell[band])) break;
      }
      const value = band === inputs.length ? compute(cell) : Number.NaN;
      if (Number.isFinite(value)) values[i] = value;
    }
  }
  return { values, noData, survey: mergeSurveys(inputs.map(({ survey }) => survey)) };
}

/**
 * A one-band raster computed from another's bands. Nothing is computed until a block is needed, so
 * the source may be of any size. A cell is missing where any band is.
 *
 * @example
 * const greenness = calculateRaster(imagery, "(d - a) / (d + a)");
 * const shallows = calculateRaster(elevation, (metres) => metres < 0 && metres > -30);
 */
export function calculateRaster(
  raster: RasterInput,
  calculation: Calculation,
  options: CalculateOptions = {},
): Raster {
  const from = checkRaster(raster);
  const source = from.blocks;
  const compute = toCellFunction(calculation, source.bandCount, options.limits);
  const noData = options.noData ?? Number.NaN;
  const bands = Array.from({ length: source.bandCount }, (_, band) => band);
  async function* read(request: BlockRequest): AsyncGenerator<Block[], void> {
    let position = 0;
    for await (const inputs of source.read({ ...request, bands })) {
      const block = calculateBlock(source, request.indices[position++], inputs, compute, noData);
      yield request.bands.map(() => block);
    }
  }
  const { width, height, blockWidth, blockHeight, readNow } = source;
  const layout = { width, height, blockWidth, blockHeight };
  const blocks = readNow
    ? inMemory(layout, 1, (index) =>
        calculateBlock(
          source,
          index,
          bands.map((band) => readNow(index, band)),
          compute,
          noData,
        ),
      )
    : cachedBlocks({ ...layout, bandCount: 1, read }, createBlockCache(options.cacheBytes));
  return new Raster(
    {
      ...from,
      name: `The raster calculated from ${from.name}`,
      noData: options.noData ?? null,
      scaledNoData: undefined,
    },
    blocks,
  );
}
