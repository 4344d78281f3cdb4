import { enforceLimit } from "../base/limits.js";
import { scanBlocks, scanBlocksNow } from "../raster/stats/scan.js";
import { Tally } from "../raster/stats/tally.js";
import { ValueTable } from "../raster/stats/value-table.js";
import { cellsOf, type Vrm } from "./cells.js";
import { type GeometryInput, readGeometry } from "./geometry.js";
import { andThen, type GeoRaster, type MaybePromise } from "./georaster.js";
import { type GeoRasterInput, toGeoRaster } from "./open.js";

export interface TallyRequest {
  needsSpread: boolean;
  needsValues: boolean;
  filter?: (value: number) => boolean;
  vrm?: Vrm;
}

export interface Tallied {
  raster: GeoRaster;
  /** One for each band. Each one's sink is a ValueTable, if values were asked for. */
  tallies: Tally[];
  vrm: readonly [number, number];
}

function mayGrow(size: number): boolean {
  enforceLimit(
    undefined,
    "distinctValues",
    size,
    "The number of distinct values",
    "Use zonalStats",
  );
  return true;
}

/** Adds up the cells of a geometry in every band. */
export function tallyBands(
  input: GeoRasterInput,
  geometry: GeometryInput,
  request: TallyRequest,
): MaybePromise<Tallied> {
  return andThen(toGeoRaster(input), (raster) =>
    andThen(readGeometry(geometry, raster), (shape) => {
      const { runs, vrm } = cellsOf(shape, raster, request.vrm);
      const bands = Array.from({ length: raster.bandCount }, (_, band) => band);
      const tallies = bands.map(
        () =>
          new Tally(request.needsSpread, request.needsValues ? new ValueTable(mayGrow) : undefined),
      );
      const scan = { raster, bands, zones: [runs], tallies: [tallies], filter: request.filter };
      const scanning: MaybePromise<unknown> = raster.blocks.readNow
        ? scanBlocksNow(scan)
        : scanBlocks(scan);
      return andThen(scanning, () => ({ raster, tallies, vrm }));
    }),
  );
}
