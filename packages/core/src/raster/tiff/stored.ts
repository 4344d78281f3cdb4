/** GeoTIFFs as an import sees them: raw values, joined into one file, whether or not gp can place them. */
import { GpError } from "../../base/errors.js";
import type { WorkOptions } from "../../base/work.js";
import { LON_LAT } from "../../geometry/crs/projection.js";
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
  /** True if `raster.crs` comes from the file's keys, or nothing gives one. */
  hasOwnCrs: boolean;
  warnings: readonly string[];
}

export interface Mosaic {
  name: string;
  width: number;
  height: number;
  transform: GeoTransform;
  pieces: readonly MosaicPiece[];
  /** The file whose coordinate system is written. With none, or one that keys cannot name, it is left out. */
  crsFrom?: Raster;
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
    const { warnings, geoKeys, storage } = raster;
    return { ...(storage as Storage), raster, hasOwnCrs: geoKeys !== undefined, warnings };
  };
}

export function storageOf({ storage }: Raster): Storage | undefined {
  return storage;
}

/** `lacksCrs` is true if the coordinate system was left out. */
export async function layOutMosaic<Tile extends KeptTile>(
  { name, width, height, transform, pieces, crsFrom }: Mosaic,
  options: Omit<CogLayoutOptions, "tileSize">,
  keep: (bytes: Uint8Array) => Tile,
): Promise<{ header: Uint8Array; tiles: Tile[]; lacksCrs: boolean } & MosaicFindings> {
  const layout = { width, height, blockWidth: TILE_SIZE, blockHeight: TILE_SIZE };
  if (blockCount(layout) > MAX_TILES) {
    throw new GpError(
      "LIMIT_EXCEEDED",
      `${name} spans ${width.toLocaleString("en")} × ${height.toLocaleString("en")} cells, too many for one raster. Import the parts that lie far apart one by one.`,
    );
  }
  const { blocks, findings } = mosaicOf(layout, pieces);
  const code = Number(/^EPSG:(\d+)$/.exec(crsFrom?.crs ?? "")?.[1]);
  const isNamed = code < 32_767 && (await crsFrom?.loadProjection().then(Boolean, () => false));
  // Keys are copied without being understood.
  const place = isNamed
    ? { crs: `EPSG:${code}`, knownProjection: crsFrom?.knownProjection }
    : { crs: "", geoKeys: crsFrom?.geoKeys ?? {}, knownProjection: LON_LAT };
  const raster = new Raster({ name, transform, noData: null, ...place }, blocks);
  const cog = await layOutCog(raster, { ...options, tileSize: TILE_SIZE }, keep);
  return { ...cog, ...findings, lacksCrs: !isNamed && !crsFrom?.geoKeys };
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
