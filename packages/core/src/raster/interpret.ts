/** From the raw samples of a file to its values: masks first, then nodata, then scale and offset. */
import { getOrCreate } from "../base/collections.js";
import {
  type Block,
  type BlockRequest,
  type BlockSource,
  type Cells,
  readWindow,
  windowOfBlock,
} from "./blocks.js";
import type { Filler } from "./cached-blocks.js";
import { type CellRules, screenCells } from "./missing-cells.js";

export interface BandMeaning extends CellRules {
  scale: number;
  offset: number;
  /** A band of another image, which is 0 where this band's cells are missing. */
  mask?: { source: BlockSource; band: number };
}

export interface Meanings {
  bands: readonly BandMeaning[];
  /** The band that is above 0 where the others have data. */
  alpha?: number;
  /** A cell is missing if every band holds its value here. */
  missingTogether?: readonly number[];
}

function scaled(block: Block, { scale, offset }: BandMeaning): Block {
  if (scale === 1 && offset === 0) return block;
  const { values: raw, noData } = block;
  const values = raw instanceof Float64Array ? raw : new Float64Array(raw.length);
  for (let i = 0; i < raw.length; i++)
    values[i] = raw[i] === noData ? Number.NaN : raw[i] * scale + offset;
  return { values, noData: Number.NaN, survey: block.survey };
}

/** Above 0 where some band differs from its value in the list. */
function differing(blocks: readonly Block[], together: readonly number[]): Uint8Array {
  const differs = new Uint8Array(blocks[0].values.length);
  blocks.forEach(({ values }, band) => {
    for (let i = 0; i < differs.length; i++) if (values[i] !== together[band]) differs[i] = 1;
  });
  return differs;
}

function hide(values: Cells, validity: ArrayLike<number>): void {
  for (let i = 0; i < values.length; i++) if (!(validity[i] > 0)) values[i] = Number.NaN;
}

/** `raw` must give blocks that may be changed, unless they have a `fill`. */
export function interpret(raw: BlockSource, meanings: Meanings, filled: Filler): BlockSource {
  const { width, height, blockWidth, blockHeight, bandCount } = raw;
  const { alpha, missingTogether } = meanings;
  const isMasked = (band: number): boolean =>
    Boolean(meanings.bands[band].mask || missingTogether || (alpha ?? band) !== band);

  const finish = (values: Cells, band: number, clearPadding?: () => void): Block =>
    scaled(screenCells(values, meanings.bands[band], clearPadding), meanings.bands[band]);

  const uniform = new Map<string, Block>();
  const uniformBlock = (block: Block, band: number): Block => {
    const { values, noData, survey } = getOrCreate(uniform, `${band} ${block.fill}`, () =>
      finish(block.values.slice(0, 1), band),
    );
    return { values: filled(values, values[0]).values, fill: values[0], noData, survey };
  };

  const fillOf = (index: number, band: number): number | undefined => {
    const fill = raw.fillOf?.(index, band);
    if (fill === undefined || Number.isNaN(fill)) return fill;
    const { values, noData } = finish(Float64Array.of(fill), band);
    if (values[0] === noData || Number.isNaN(values[0])) return Number.NaN;
    return isMasked(band) ? undefined : values[0];
  };

  async function* read(request: BlockRequest): AsyncGenerator<Block[], void> {
    const { bands, signal } = request;
    const others = missingTogether?.keys() ?? [];
    const needed = [...new Set([...bands, ...others, ...(alpha === undefined ? [] : [alpha])])];
    let position = 0;
    for await (const stored of raw.read({ ...request, bands: needed })) {
      const window = windowOfBlock(raw, request.indices[position++]);
      const storedOf = (band: number): Block => stored[needed.indexOf(band)];
      const together =
        missingTogether &&
        differing(
          missingTogether.map((_, band) => storedOf(band)),
          missingTogether,
        );
      const masks = new Map<object, Float64Array>();
      const finished = new Map<number, Block>();
      // The alpha band comes last, since finishing it changes its cells.
      for (const band of [...new Set(bands)].sort(
        (a, b) => Number(a === alpha) - Number(b === alpha),
      )) {
        const block = storedOf(band);
        if (block.fill !== undefined && (!isMasked(band) || Number.isNaN(block.fill))) {
          finished.set(band, uniformBlock(block, band));
          continue;
        }
        const values = block.fill === undefined ? block.values : block.values.slice();
        const { mask } = meanings.bands[band];
        if (mask && !masks.has(mask)) {
          const padded = { ...window, width: blockWidth };
          masks.set(mask, (await readWindow(mask.source, [mask.band], padded, signal))[0]);
        }
        if (mask) hide(values, masks.get(mask) as Float64Array);
        if (together) hide(values, together);
        if (alpha !== undefined && band !== alpha) hide(values, storedOf(alpha).values);
        const clearPadding = (): void => {
          for (let start = 0; start < values.length; start += blockWidth)
            values.fill(Number.NaN, start + window.width, start + blockWidth);
          values.fill(Number.NaN, window.height * blockWidth);
        };
        const isWhole = window.width * window.height === values.length;
        finished.set(band, finish(values, band, isWhole ? undefined : clearPadding));
      }
      yield bands.map((band) => finished.get(band) as Block);
    }
  }

  return { width, height, blockWidth, blockHeight, bandCount, read, fillOf };
}
