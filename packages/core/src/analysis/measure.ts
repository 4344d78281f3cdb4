/** Measures the quantities of a datasource in some zones, reading the datasource once. */
import { sum } from "../base/collections.js";
import { show, withContext } from "../base/errors.js";
import { hashJson } from "../base/hash.js";
import type { Progress, WorkOptions } from "../base/work.js";
import type { BasicConfig, Datasource, RasterDatasource } from "../config/schemas.js";
import type { Earth } from "../geometry/earth.js";
import type { Region } from "../geometry/shape.js";
import type { Zone } from "../geometry/zone.js";
import type { Coverage } from "../raster/coverage/rasterize.js";
import type { ZoneCellsByGrid } from "../raster/coverage/zone-cells.js";
import { measureZones } from "../raster/stats/measure.js";
import type { Stat, ZonalStats } from "../raster/stats/statistics.js";
import { lackingValuesWarnings } from "../vector/layer.js";
import { type Facts, mergeFacts, nameOf, warningsAbout } from "./facts.js";
import { measureVector } from "./measure-vector.js";
import { bandOf, type ProjectData } from "./project-data.js";
import type { Quantity } from "./quantity.js";

/** The settings that change a project's numbers. */
export interface Method {
  earth: Earth;
  coverage: Coverage;
}

export function methodOf({ earth = "sphere", coverage = "exact" }: BasicConfig): Method {
  return { earth, coverage };
}

/** What the measurements of one analysis or precalc share. */
export interface Run extends WorkOptions {
  data: ProjectData;
  method: Method;
  cells: ZoneCellsByGrid;
  /** Asks the file only once. */
  versionOf(datasource: Datasource): Promise<string>;
  warn(message: string): void;
}

/** A number, or the features that are met, by name, each with what it adds or null for no value. */
export type Amount = number | Map<string, number | null>;

/** What one piece of a zone holds. */
export interface PieceResult {
  /** For each quantity. */
  amounts: Amount[];
  facts?: Facts;
}

const BYTES_PER_RESULT = 1024;
const BYTES_PER_FEATURE = 96;

export async function rasterStats(
  run: Run,
  datasource: RasterDatasource,
  stats: readonly Stat[],
  zones: readonly Zone[],
): Promise<ZonalStats[]> {
  const { value: raster } = await run.data.raster(datasource, run.signal);
  const { cells, signal, onProgress } = run;
  const bands = [bandOf(datasource, raster)];
  const results = await measureZones(raster, zones, {
    stats,
    bands,
    cells,
    signal,
    onProgress,
    limits: run.data.options.limits,
  });
  return results.map(([stats]) => stats as ZonalStats);
}

async function measureRaster(
  run: Run,
  datasource: RasterDatasource,
  quantities: readonly Quantity[],
  zones: readonly Zone[],
): Promise<PieceResult[]> {
  const statOf = ({ measure, classValue }: Quantity): Stat => {
    if (classValue === undefined) return measure as Stat;
    return measure === "area" ? "categoryAreas" : "histogram";
  };
  const results = await rasterStats(run, datasource, [...new Set(quantities.map(statOf))], zones);
  return results.map((stats) => ({
    amounts: quantities.map((quantity) => {
      const { classValue, measure } = quantity;
      const value = stats[statOf(quantity)];
      if (classValue === undefined) return value as number;
      // A category written as 0.1 is stored in a float32 band as a slightly different number.
      const table = value as Record<string, number>;
      const amount = table[classValue] ?? table[Math.fround(Number(classValue))] ?? 0;
      return measure === "sum" ? amount * Number(classValue) : amount;
    }),
  }));
}

/** Parts whose measurements add up. A line may meet the same cell as a polygon, so a zone with any stays whole. */
function piecesOf(zone: Zone): readonly (Zone | Region)[] {
  return zone.lines.length + zone.points.length > 0 ? [zone] : zone.regions;
}

function bytesOf({ amounts }: PieceResult): number {
  return (
    BYTES_PER_RESULT +
    sum(amounts.map((amount) => BYTES_PER_FEATURE * (typeof amount === "number" ? 1 : amount.size)))
  );
}

/** Measures only the pieces that an earlier analysis of the same data has not. */
async function measurePieces(
  run: Run,
  quantities: readonly Quantity[],
  pieces: readonly (Zone | Region)[],
): Promise<Map<Zone | Region, PieceResult>> {
  const [{ datasource }] = quantities;
  const { recent: cache, zones: memo } = run.data;
  const scope = hashJson([
    datasource.datasourceId,
    await run.versionOf(datasource),
    run.method,
    quantities.map(nameOf),
  ]);
  const keyOf = (piece: object): string => `piece ${scope} ${memo.idOf(piece)}`;
  const results = new Map(pieces.map((piece) => [piece, cache.get(keyOf(piece)) as PieceResult]));
  const lacking = [...results.keys()].filter((piece) => !results.get(piece));
  if (lacking.length === 0) return results;
  const zones = lacking.map(
    (piece): Zone => ("regions" in piece ? piece : { regions: [piece], lines: [], points: [] }),
  );
  const measured =
    datasource.geo_type === "vector"
      ? await measureVector(run, datasource, quantities, zones, scope)
      : await measureRaster(run, datasource, quantities, zones);
  for (const [i, piece] of lacking.entries()) {
    results.set(piece, measured[i]);
    cache.set(keyOf(piece), measured[i], bytesOf(measured[i]));
  }
  return results;
}

/** What each distinct feature adds, or else each piece. */
function termsOf(results: readonly PieceResult[], quantity: number): (number | null)[] {
  const amounts = results.map((result) => result.amounts[quantity]);
  if (typeof amounts[0] !== "object") return amounts as number[];
  return [
    ...new Map(amounts.flatMap((amount) => [...(amount as Map<string, number | null>)])).values(),
  ];
}

/**
 * For each quantity, its value in each zone. The quantities share a datasource, and the last zone
 * holds all the others.
 */
export async function measureQuantities(
  run: Run,
  quantities: readonly Quantity[],
  zones: readonly Zone[],
): Promise<number[][]> {
  if (quantities.length === 0) return [];
  const where = `Datasource ${show(quantities[0].datasource.datasourceId)}`;
  const byPiece = await measurePieces(run, quantities, zones.flatMap(piecesOf)).catch(
    (error: unknown) => {
      throw withContext(error, where);
    },
  );
  const results = zones.map((zone) =>
    piecesOf(zone).map((piece) => byPiece.get(piece) as PieceResult),
  );
  const whole = results[results.length - 1];
  const facts = mergeFacts(whole.flatMap((result) => result.facts ?? []));
  facts.warnings.forEach(run.warn);
  return quantities.map((quantity, i) => {
    const lacking = lackingValuesWarnings(
      termsOf(whole, i),
      quantity.sumProperty ?? "",
      facts.propertyNames ?? [],
    );
    for (const warning of [...warningsAbout(facts, quantity), ...lacking])
      run.warn(`${where}: ${warning}`);
    return results.map((own) =>
      termsOf(own, i).reduce((total: number, term) => total + (term ?? 0), 0),
    );
  });
}

/** The run for step `index` of `total`. Its own progress, which may restart, fills that step. */
export function stepOf(run: Run, index: number, total: number, label: string): Run {
  let done = index;
  run.onProgress?.({ done, total, label });
  run.signal?.throwIfAborted();
  const onProgress = (step: Progress): void => {
    done = Math.max(done, index + (0.9 * step.done) / step.total);
    run.onProgress?.({ done, total, label });
  };
  return { ...run, onProgress };
}
