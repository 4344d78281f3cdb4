/** The statistics on offer, and how each follows from a tally. */
import type { Tally } from "./tally.js";
import type { Distribution } from "./value-table.js";

/** With no valid cells, totals are 0 and the rest are null. */
export interface ZonalStats {
  /** Cells with data, each counted by its coverage. */
  valid: number;
  /** Cells that are missing, or that the filter rejects. */
  invalid: number;
  /** `valid` plus `invalid`. */
  count: number;
  /** The part of the zone's polygons that is off the raster, in cells. */
  outside: number;
  /** Ground area of the valid cells on the WGS 84 ellipsoid, in m². */
  area: number;
  sum: number;
  /** Of every cell that the zone covers at all, as are `max` and `range`. */
  min: number | null;
  max: number | null;
  range: number | null;
  mean: number | null;
  median: number | null;
  /** The value with the most weight; the smallest, if several tie. */
  mode: number | null;
  /** Of the population, as is `std`. */
  variance: number | null;
  std: number | null;
  /** One for each entry of the `quantiles` option. */
  quantiles: (number | null)[];
  /** Cells of each value. */
  histogram: Record<string, number>;
  /** Ground area of each value, in m². */
  categoryAreas: Record<string, number>;
}

export type Stat = keyof ZonalStats;

/** What has been gathered for one zone and band. The functions do their work when called. */
export interface Evidence {
  tally: Tally;
  /** Converts the tally's cells to the user's, which are larger if weights were finer. */
  cellShare: number;
  outside(): number;
  distribution(): Distribution;
  median: number | null;
  quantiles: (number | null)[];
  categories: readonly number[] | undefined;
}

/** What a scan has to gather beyond counts and the sum. */
export type Need = "area" | "spread" | "ranks" | "values";

interface Definition<T> {
  needs: readonly Need[];
  from(evidence: Evidence): T;
}

function variance({ tally }: Evidence): number | null {
  if (tally.weight === 0) return null;
  return tally.min === tally.max ? 0 : tally.spread / tally.weight;
}

function mode({ tally, distribution }: Evidence): number | null {
  if (tally.weight === 0) return null;
  const { values, weights } = distribution();
  const heaviest = weights.reduce((most, weight) => Math.max(most, weight));
  return values[weights.findIndex((weight) => weight >= heaviest * (1 - 1e-12))];
}

function byValue(
  { categories, distribution }: Evidence,
  column: "weights" | "areas",
  scale: number,
): Record<string, number> {
  const { values, [column]: totals } = distribution();
  const table: Record<string, number> = Object.fromEntries(
    categories?.map((value) => [value, 0]) ?? [],
  );
  values.forEach((value, i) => {
    if (!categories || value in table) table[value] = totals[i] * scale;
  });
  return table;
}

export const STATISTICS: { readonly [S in Stat]: Definition<ZonalStats[S]> } = {
  valid: { needs: [], from: ({ tally, cellShare }) => tally.valid * cellShare },
  invalid: {
    needs: [],
    from: ({ tally, cellShare }) => Math.max(0, tally.count - tally.valid) * cellShare,
  },
  count: { needs: [], from: ({ tally, cellShare }) => tally.count * cellShare },
  outside: { needs: [], from: ({ outside, cellShare }) => outside() * cellShare },
  area: { needs: ["area"], from: ({ tally }) => tally.area },
  sum: { needs: [], from: ({ tally, cellShare }) => tally.total * cellShare },
  min: { needs: ["spread"], from: ({ tally }) => (tally.valid > 0 ? tally.min : null) },
  max: { needs: ["spread"], from: ({ tally }) => (tally.valid > 0 ? tally.max : null) },
  range: {
    needs: ["spread"],
    from: ({ tally }) => (tally.valid > 0 ? tally.max - tally.min : null),
  },
  mean: { needs: [], from: ({ tally }) => (tally.weight > 0 ? tally.sum / tally.weight : null) },
  median: { needs: ["ranks"], from: ({ median }) => median },
  mode: { needs: ["values"], from: mode },
  variance: { needs: ["spread"], from: variance },
  std: {
    needs: ["spread"],
    from: (evidence) => {
      const squared = variance(evidence);
      return squared === null ? null : Math.sqrt(squared);
    },
  },
  quantiles: { needs: ["ranks"], from: ({ quantiles }) => quantiles },
  histogram: {
    needs: ["values"],
    from: (evidence) => byValue(evidence, "weights", evidence.cellShare),
  },
  categoryAreas: { needs: ["values", "area"], from: (evidence) => byValue(evidence, "areas", 1) },
};
