/** One band put together from pieces of other rasters, whose cells coincide with its own. */
import { getOrCreate } from "../base/collections.js";
import {
  type Block,
  type BlockLayout,
  type BlockRequest,
  type BlockSource,
  blocksInWindow,
  isBlank,
  overlapOf,
  readWindow,
  watched,
  windowOfBlock,
} from "./blocks.js";
import type { CellWindow } from "./grid.js";
import type { Raster } from "./raster.js";

export interface MosaicPiece {
  raster: Raster;
  /** Counted from 1. */
  band: number;
  /** Where the raster's first cell goes. */
  column: number;
  row: number;
  /** The part of the mosaic that it may fill. Default: as far as it reaches. */
  clip?: CellWindow;
  /** Applied to each value. NaN makes the cell missing. */
  convert?: (value: number) => number;
}

/** What the blocks that have been read so far held. */
export interface MosaicFindings {
  /** Cells where a piece hid a different value of an earlier one. */
  conflicts: number;
  hasInfinite: boolean;
}

/** Pieces that differ only in their type still agree. */
const AGREEMENT = 1e-6;

/** Where pieces overlap, the last with a value wins. Cells that none fills are missing. */
export function mosaicOf(
  layout: BlockLayout,
  pieces: readonly MosaicPiece[],
): { blocks: BlockSource; findings: MosaicFindings } {
  const findings = { conflicts: 0, hasInfinite: false };
  const piecesOf = new Map<number, { piece: MosaicPiece; reach: CellWindow }[]>();
  for (const piece of pieces) {
    const whole = {
      column: piece.column,
      row: piece.row,
      width: piece.raster.width,
      height: piece.raster.height,
    };
    const reach = overlapOf(whole, piece.clip ?? whole);
    for (const index of blocksInWindow(layout, reach))
      getOrCreate(piecesOf, index, () => []).push({ piece, reach });
  }
  const within = ({ column, row }: MosaicPiece, window: CellWindow): CellWindow => ({
    ...window,
    column: window.column - column,
    row: window.row - row,
  });

  async function readBlock(index: number, signal?: AbortSignal): Promise<Block> {
    const block = windowOfBlock(layout, index);
    const values = new Float64Array(layout.blockWidth * block.height).fill(Number.NaN);
    for (const { piece, reach } of piecesOf.get(index) ?? []) {
      const shared = overlapOf(block, reach);
      const source = watched(piece.raster.blocks, ({ survey }) => {
        findings.hasInfinite ||= Boolean(survey?.hasInfinite);
      });
      const [raw] = await readWindow(source, [piece.band - 1], within(piece, shared), signal);
      const cells = piece.convert ? raw.map(piece.convert) : raw;
      for (let row = 0, from = 0; row < shared.height; row++) {
        let to = (shared.row - block.row + row) * layout.blockWidth + shared.column - block.column;
        for (const end = from + shared.width; from < end; from++, to++) {
          const value = cells[from];
          if (Number.isNaN(value)) continue;
          if (Math.abs(values[to] - value) > AGREEMENT * Math.abs(value)) findings.conflicts++;
          values[to] = value;
        }
      }
    }
    return { values, noData: Number.NaN };
  }

  async function* read({ indices, signal }: BlockRequest): AsyncGenerator<Block[], void> {
    for (const index of indices) yield [await readBlock(index, signal)];
  }
  const fillOf = (index: number): number | undefined => {
    const isEmpty = (piecesOf.get(index) ?? []).every(({ piece, reach }) => {
      const shared = overlapOf(windowOfBlock(layout, index), reach);
      return isBlank(piece.raster.blocks, piece.band - 1, within(piece, shared));
    });
    return isEmpty ? Number.NaN : undefined;
  };
  const rowLength = pieces.reduce(
    (most, { raster }) => Math.max(most, raster.blocks.blockWidth),
    0,
  );
  return { blocks: { ...layout, bandCount: 1, read, fillOf, rowLength }, findings };
}
