import { getOrCreate } from "../../base/collections.js";
import { type BlockLayout, blocksAcross, windowOfBlock } from "../blocks.js";
import type { Runs } from "../coverage/runs.js";

/** The zones, by position, that cover all of a block and those that cover part of it. */
export interface BlockVisit {
  whole: number[];
  partial: number[];
}

/** Calls back for each block that the runs touch. */
function visitBlocks(
  runs: Runs,
  layout: BlockLayout,
  visit: (index: number, isWhole: boolean) => void,
): void {
  const { blockWidth, blockHeight } = layout;
  const across = blocksAcross(layout);
  // For each block of the current row of blocks: its fully covered cells, or -1 if untouched.
  const fullCells = new Float64Array(across).fill(-1);
  for (let r = 0; r < runs.rowCount; r++) {
    for (let run = runs.rowStarts[r]; run < runs.rowStarts[r + 1]; run++) {
      const to = runs.to[run];
      const isFull = runs.weight[run] === 1;
      for (let from = runs.from[run], along = Math.floor(from / blockWidth); from < to; along++) {
        const end = Math.min(to, (along + 1) * blockWidth);
        fullCells[along] = Math.max(0, fullCells[along]) + (isFull ? end - from : 0);
        from = end;
      }
    }
    const row = runs.firstRow + r;
    if ((row + 1) % blockHeight !== 0 && r + 1 < runs.rowCount) continue;
    for (let along = 0; along < across; along++) {
      if (fullCells[along] < 0) continue;
      const index = Math.floor(row / blockHeight) * across + along;
      const { width, height } = windowOfBlock(layout, index);
      visit(index, fullCells[along] === width * height);
      fullCells[along] = -1;
    }
  }
}

/** The blocks that any zone touches, in file order. */
export function planBlocks(zones: readonly Runs[], layout: BlockLayout): Map<number, BlockVisit> {
  const visits = new Map<number, BlockVisit>();
  zones.forEach((runs, zone) => {
    visitBlocks(runs, layout, (index, isWhole) => {
      const visit = getOrCreate(visits, index, (): BlockVisit => ({ whole: [], partial: [] }));
      (isWhole ? visit.whole : visit.partial).push(zone);
    });
  });
  return new Map([...visits].sort(([a], [b]) => a - b));
}
