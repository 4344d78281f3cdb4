/** GeoTIFFs as an import sees them: raw values, joined into one file, whether or not gp can place them. */
import { GpError } from "../../base/errors.js";
import type { WorkOptions } from "../../base/work.js";
import { LON_LAT } from "../../geometry/crs/projection.js";
import { crsName, resolveCrs } from "../../geometry/crs/resolve.js";
import { blockCount } from "../blocks.js";
import { createBlockCache } from "../cached-blocks.js";
import { type CellDoubts, doubtsOf, mergeSurveys, type Survey } from "../doubts.js";
import type { GeoTransform } from "../grid.js";
import { type MosaicFindings, type MosaicPiece, mosaicOf } from "../mosaic.js";
import { Raster } from "../raster.js";
import type { OpenRasterOptions } from "./geotiff.js";
import type { Storage } from "./storage.js";
import { type CogLayoutOptions, layOutCog } from "./write-cog.js";
import type { KeptTile } from "./write-tiles.js";

export interface StoredTiff extends Storage {
  /** Its values are not scaled, and its `crs` is not checked and may be empty. */
  raster: Raster;
  warnings: readonly string[];
}

export interface Mosaic {
  name: string;
  width: number;
  height: number;
  transform: GeoTransform;
  pieces: readonly MosaicPiece[];
  /** Its coordinate system, or a file that has it. One that core cannot use is left out, unless keys give it. */
  crs: Raster | string;
}

const TILE_SIZE = 512;
/** The list of tiles is held in memory, and is read whenever the file is opened. */
const MAX_TILES = 2 ** 21;

type Open = (path: string, options: OpenRasterOptions) => Promise<Raster>;

/** Files that are opened with the result share one cache. */
export function storedOpener(
  open: Open,
): (path: string, options?: OpenRasterOptions) => Promise<StoredTiff> {
  const storedIn = createBlockCache();
  return async (path, options) => {
    const raster = await open(path, { ...options, storedIn });
    const { warnings, storage } = raster;
    return { ...(storage as Storage), raster, warnings };
  };
}

export function warningsOf({ warnings }: Raster): readonly string[] {
  return warnings;
}

export async function layOutMosaic<Tile extends KeptTile>(
  { name, width, height, transform, pieces, crs: from }: Mosaic,
  options: Omit<CogLayoutOptions, "tileSize">,
  keep: (bytes: Uint8Array) => Tile,
): Promise<{ header: Uint8Array; tiles: Tile[] } & MosaicFindings> {
  const layout = { width, height, blockWidth: TILE_SIZE, blockHeight: TILE_SIZE };
  if (blockCount(layout) > MAX_TILES) {
    throw new GpError(
      "LIMIT_EXCEEDED",
      `${name} spans ${width.toLocaleString("en")} × ${height.toLocaleString("en")} cells, too many for one raster. Import the parts that lie far apart one by one.`,
    );
  }
  const { blocks, findings } = mosaicOf(layout, pieces);
  const { crs, geoKeys } =
    typeof from === "string" ? { crs: crsName(from), geoKeys: undefined } : from;
  const knownProjection = crs ? await resolveCrs(crs, name).catch(() => undefined) : undefined;
  // Keys are copied without being understood.
  const place = knownProjection
    ? { crs, geoKeys, knownProjection }
    : { crs: "unknown", geoKeys: geoKeys ?? {}, knownProjection: LON_LAT };
  const raster = new Raster({ name, transform, noData: null, ...place }, blocks);
  const cog = await layOutCog(raster, { ...options, tileSize: TILE_SIZE }, keep);
  return { ...cog, ...findings };
}

/** What is doubtful in a band, from evenly spread blocks of about `maxCells` cells in all. */
export async function sampleDoubts(
  raster: Raster,
  band: number,
  maxCells: number,
  { signal, onProgress }: WorkOptions = {},
): Promise<CellDoubts | undefined> {
  const { blocks } = raster;
  const count = blockCount(blocks);
  const total = Math.min(count, Math.ceil(maxCells / blocks.blockWidth / blocks.blockHeight));
  const indices = Array.from({ length: total }, (_, i) =>
    Math.round((i * (count - 1)) / Math.max(1, total - 1)),
  );
  const surveys: (Survey | undefined)[] = [];
  const request = { indices, bands: [raster.bandIndex(band)], signal, isFleeting: () => true };
  for await (const [{ survey }] of blocks.read(request))
    onProgress?.({ done: surveys.push(survey), total, label: raster.name });
  return doubtsOf(mergeSurveys(surveys));
}
