/** Which of a band's raw values are missing. Every block of every source passes through here once. */
import type { Block, Cells, RunTotals } from "./blocks.js";
import { addUpChunks, extremesOf } from "./cell-kernels.js";
import { asSuspect, type Survey, type Suspect, standsApart } from "./doubts.js";

/** How a band's cells were stored. With `"exact"`, only a value equal to a nodata matches it. */
export type Precision = "exact" | "float32" | "float64";

export interface CellRules {
  /** The nodata values, as the band stores them. */
  markers: readonly number[];
  precision: Precision;
  /** True if nothing says which cells are missing, so that even 255 may be meant to. */
  isUnmarked: boolean;
}

const FLOAT32_MAX = 3.4028234663852886e38;
/** GDAL's tolerance for floats of both sizes, as a share of the sum of a cell and the nodata. */
const NEAR = 2 ** -22;
const MAX_PEELS = 3;
/** No measurement repeats a block's lowest value so often, far from all the others. */
const PLAIN_FILL_CELLS = 8;

/** Nodata is kept as decimal text, which seldom equals what a float32 can store. */
export function markersOf(
  noData: readonly (number | null | undefined)[],
  precision: Precision,
): number[] {
  const markers = noData.flatMap((value) => {
    if (value == null || Number.isNaN(value)) return [];
    if (precision !== "float32") return [value];
    // Programs print the largest float32 to 6 or 7 digits, or give a float64's limit in its place.
    const meansLimit = Number.isFinite(value) && Math.abs(value) >= FLOAT32_MAX * (1 - 2e-6);
    return [meansLimit ? Math.sign(value) * FLOAT32_MAX : Math.fround(value)];
  });
  return [...new Set(markers)];
}

export function precisionOf(cells: unknown): Precision {
  if (cells instanceof Float32Array) return "float32";
  return cells instanceof Float64Array ? "float64" : "exact";
}

/** As in GDAL, the sum may overflow, so a nodata near the type's limit matches every huge value of its sign. */
function matches(value: number, marker: number, precision: Precision): boolean {
  if (value === marker) return true;
  if (precision === "exact") return false;
  const sum = precision === "float32" ? Math.fround(value + marker) : value + marker;
  return Math.abs(value - marker) < NEAR * Math.abs(sum);
}

/** Adding float32 cells up on the way costs little, and spares a sum of the whole block its own pass. */
function rangeOf(values: Cells, noData: number): { range: number[]; chunks?: RunTotals[] } {
  if (values instanceof Float64Array) return { range: extremesOf(values, noData) };
  const chunks = addUpChunks(values, noData);
  const min = chunks.reduce((least, chunk) => Math.min(least, chunk.min), Infinity);
  const max = chunks.reduce((most, chunk) => Math.max(most, chunk.max), -Infinity);
  return { range: [min, max], chunks };
}

/** Whether any cell is missing but for being NaN or equal to the first marker. */
function needsClearing(
  values: Cells,
  [min, max]: readonly number[],
  { markers, precision }: CellRules,
): boolean {
  if (min === -Infinity || max === Infinity) return true;
  return markers.some((marker, i) => {
    if (matches(min, marker, precision) || matches(max, marker, precision)) return true;
    if (!(min < marker && marker < max)) return false;
    if (i > 0) return true;
    const reach = precision === "exact" ? 0 : 4 * NEAR * Math.abs(marker);
    return reach > 0 && extremesOf(values, marker, marker - reach, marker + reach)[0] < Infinity;
  });
}

/** Turns missing cells into NaN, and returns whether any was infinite without being declared so. */
function clear(values: Cells, { markers, precision }: CellRules): boolean {
  let hasInfinite = false;
  for (const marker of markers) {
    for (let i = 0; i < values.length; i++)
      if (matches(values[i], marker, precision)) values[i] = Number.NaN;
  }
  for (let i = 0; i < values.length; i++) {
    if (Math.abs(values[i]) !== Infinity) continue;
    values[i] = Number.NaN;
    hasInfinite = true;
  }
  return hasInfinite;
}

function isRepeated(values: Cells, value: number): boolean {
  let at = -1;
  for (let count = 0; count < PLAIN_FILL_CELLS; count++) {
    at = values.indexOf(value, at + 1);
    if (at < 0) return false;
  }
  return true;
}

/** Takes suspects off both ends of the range, and keeps those that stand apart from what is left. */
function peel(
  { values, noData }: Block,
  range: readonly number[],
  takesWeak: boolean,
): Omit<Survey, "hasInfinite"> {
  let [min, max] = range;
  let [low, high] = [Number.NaN, Number.NaN];
  const peeled: Suspect[] = [];
  for (let round = 0; round < MAX_PEELS; round++) {
    const lowest = min < 0 ? asSuspect(min, takesWeak) : undefined;
    const highest = max > 0 ? asSuspect(max, takesWeak) : undefined;
    if (!lowest && !highest) break;
    peeled.push(...[lowest, highest].filter((suspect) => suspect !== undefined));
    [low, high] = [lowest?.value ?? low, highest?.value ?? high];
    [min, max] = extremesOf(values, noData, low, high);
  }
  const suspects: Suspect[] = [];
  // From the inside out, since each that proves ordinary widens the range.
  for (const suspect of peeled.reverse()) {
    const { value, isWeak } = suspect;
    if (standsApart(suspect, min, max)) {
      const isPlain = value < 0 && !isWeak && min <= max && isRepeated(values, value);
      suspects.push({ ...suspect, isPlain });
    } else [min, max] = [Math.min(min, value), Math.max(max, value)];
  }
  return { min, max, suspects };
}

/**
 * A block in which every missing cell is NaN or its `noData`, with a survey of the rest. It changes
 * `values`. `clearPadding` blanks any cells that are off the grid, and is called only if that matters.
 */
export function screenCells(values: Cells, rules: CellRules, clearPadding?: () => void): Block {
  const noData = rules.markers[0] ?? Number.NaN;
  let { range, chunks } = rangeOf(values, noData);
  const mustClear = needsClearing(values, range, rules);
  if (clearPadding && (mustClear || range.some((end) => asSuspect(end, rules.isUnmarked)))) {
    clearPadding();
    return screenCells(values, rules);
  }
  const hasInfinite = mustClear && clear(values, rules);
  if (mustClear) ({ range, chunks } = rangeOf(values, noData));
  const survey = { ...peel({ values, noData }, range, rules.isUnmarked), hasInfinite };
  return { values, noData, survey, chunks };
}
