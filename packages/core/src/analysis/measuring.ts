/** Measures the quantities of one datasource in some zones, piece by piece. */
import { getOrCreate, sum } from "../base/collections.js";
import { GpError, show, withContext } from "../base/errors.js";
import { hashJson } from "../base/hash.js";
import type { Box } from "../geometry/box.js";
import type { Zone } from "../geometry/zone.js";
import type { CellDoubts } from "../raster/doubts.js";
import { MEASURES } from "./measures/index.js";
import type { Joining } from "./measures/measure.js";
import { type Piece, piecesOf } from "./pieces.js";
import { type Quantity, quantityKey, type Reading } from "./quantity.js";
import { type CellNotes, isNegative, mergeDoubts, NEGATIVE_VALUES } from "./reading/cell-notes.js";
import { CellsUnder } from "./reading/cells-under.js";
import {
  type FeatureNotes,
  featureWarnings,
  mergeNotes,
  withKeysOfFile,
} from "./reading/feature-notes.js";
import { FeaturesNear } from "./reading/features-near.js";
import type { Run } from "./run.js";

/** What has been measured of one quantity. */
export interface Measured {
  /** For each zone. */
  readings: Reading[];
  /** What may make the last of them mislead. */
  warnings: string[];
  cells?: CellDoubts;
  /** The box of the features that are near the last zone. */
  extent?: Box;
}

interface PieceResult {
  /** For each quantity. */
  parts: unknown[];
  features?: FeatureNotes[];
  cells?: CellNotes[];
}

const BYTES_PER_RESULT = 1024;
const BYTES_PER_ITEM = 96;

async function readPieces(
  run: Run,
  quantities: readonly Quantity[],
  pieces: readonly Zone[],
  scope: string,
  isTotal: boolean,
): Promise<PieceResult[]> {
  const [{ datasource }] = quantities;
  const source =
    datasource.geo_type === "vector"
      ? new FeaturesNear(run, datasource, quantities, pieces, scope)
      : new CellsUnder(run, datasource, quantities, pieces, isTotal);
  const results: PieceResult[] = pieces.map((_, i) =>
    source instanceof FeaturesNear
      ? { parts: [], features: source.notes[i] }
      : { parts: [], cells: source.notes[i] },
  );
  for (const [done, quantity] of quantities.entries()) {
    const kind = MEASURES[quantity.measure];
    const parts = await (source instanceof FeaturesNear
      ? kind.inVector(source, quantity)
      : kind.inRaster?.(source, quantity));
    for (const [i, result] of results.entries()) result.parts.push(parts?.[i]);
    run.onProgress?.({ done: done + 1, total: quantities.length, label: datasource.datasourceId });
  }
  return results;
}

/** The results of each zone's pieces. Only those that no earlier analysis of the same data has are read. */
async function measurePieces(
  run: Run,
  quantities: readonly Quantity[],
  byZone: readonly (readonly Piece[])[],
  isTotal: boolean,
): Promise<PieceResult[][]> {
  const [{ datasource }] = quantities;
  const { recent: cache } = run.data;
  const scope = hashJson([
    datasource.datasourceId,
    (await run.open(datasource)).version,
    run.method,
    quantities.map(quantityKey),
  ]);
  const keyOf = (id: Piece["id"]): string => `piece ${scope} ${isTotal} ${id}`;
  const results = new Map<Piece["id"], PieceResult | undefined>();
  const lacking: Piece[] = [];
  for (const pieces of byZone) {
    for (const piece of pieces) {
      if (results.has(piece.id)) continue;
      const held = cache.get(keyOf(piece.id)) as PieceResult | undefined;
      results.set(piece.id, held);
      if (!held) lacking.push(piece);
    }
  }
  const read =
    lacking.length > 0
      ? await readPieces(
          run,
          quantities,
          lacking.map(({ zone }) => zone),
          scope,
          isTotal,
        )
      : [];
  for (const [i, { id }] of lacking.entries()) {
    const sizes = quantities.map(
      ({ measure }, q) => 1 + (MEASURES[measure].sizeOf?.(read[i].parts[q]) ?? 0),
    );
    results.set(id, read[i]);
    cache.set(keyOf(id), read[i], BYTES_PER_RESULT + BYTES_PER_ITEM * sum(sizes));
  }
  return byZone.map((pieces) => pieces.map(({ id }) => results.get(id) as PieceResult));
}

async function measureBatch(
  run: Run,
  quantities: readonly Quantity[],
  zones: readonly Zone[],
  joining: Joining,
  isTotal: boolean,
): Promise<Measured[]> {
  const { datasourceId, geo_type } = quantities[0].datasource;
  const where = `Datasource ${show(datasourceId)}`;
  const pieces = zones.map((zone) => piecesOf(zone, run.data.zones, joining));
  const results = await measurePieces(run, quantities, pieces, isTotal).catch((error: unknown) => {
    throw withContext(error, where);
  });
  const whole = results[results.length - 1];
  const near = mergeNotes(whole.flatMap((result) => result.features ?? []));
  const features = isTotal ? await withKeysOfFile(run, near, quantities) : near;
  const cells = whole.flatMap((result) => result.cells ?? []);
  features.warnings.forEach(run.warn);
  const takesLines = isTotal || zones[zones.length - 1].lines.length > 0;
  return quantities.map((quantity, q) => {
    const kind = MEASURES[quantity.measure];
    const partsOf = (own: readonly PieceResult[]): unknown[] => own.map(({ parts }) => parts[q]);
    const doubts = [
      ...featureWarnings(features, quantity, takesLines),
      ...(isNegative(cells, quantity) ? [NEGATIVE_VALUES] : []),
      ...(kind.doubts?.(partsOf(whole), quantity, features.properties ?? []) ?? []),
    ];
    return {
      readings: results.map((own) => kind.combine(partsOf(own), quantity)),
      warnings: doubts.map((doubt) => `${where}: ${doubt}`),
      cells: mergeDoubts(cells),
      extent: geo_type === "vector" ? features.extent : undefined,
    };
  });
}

/**
 * The quantities share a datasource. `zonesFor` gives the zones for a `bufferMeters`, of which the
 * last holds all the others. `isTotal` is for a geography, whose data is looked at more closely.
 */
export async function measureQuantities(
  run: Run,
  quantities: readonly Quantity[],
  zonesFor: (bufferMeters: number) => readonly Zone[],
  isTotal = false,
): Promise<Measured[]> {
  const joiningOf = (quantity: Quantity): Joining =>
    MEASURES[quantity.measure].joins?.(quantity) ?? "none";
  const batches = new Map<string, Quantity[]>();
  for (const quantity of quantities)
    getOrCreate(
      batches,
      `${quantity.bufferMeters} ${joiningOf(quantity)}`,
      (): Quantity[] => [],
    ).push(quantity);
  const measured = new Map<Quantity, Measured>();
  for (const batch of batches.values()) {
    const results = await measureBatch(
      run,
      batch,
      zonesFor(batch[0].bufferMeters ?? 0),
      joiningOf(batch[0]),
      isTotal,
    );
    for (const [i, quantity] of batch.entries()) measured.set(quantity, results[i]);
  }
  return quantities.map((quantity) => measured.get(quantity) as Measured);
}

/** False for a reading that JSON cannot hold. */
export function isFiniteReading({ value = 0, statistics }: Reading): boolean {
  return (
    Number.isFinite(value) && (!statistics || Object.values(statistics).every(Number.isFinite))
  );
}

export function overflowError({ datasource, measure }: Quantity): GpError {
  return new GpError(
    "INVALID_CONFIG",
    `Datasource ${show(datasource.datasourceId)}: its values are too large for a finite ${measure}. If they mark missing data, import it again with --nodata, or set its noDataValue.`,
  );
}
