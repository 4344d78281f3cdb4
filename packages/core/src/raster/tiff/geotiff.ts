import { GpError } from "../../base/errors.js";
import type { Crs } from "../../geometry/crs/resolve.js";
import type { FileInput } from "../../io/input.js";
import type { ByteSource } from "../../io/source.js";
import type { BlockSource } from "../blocks.js";
import { type BlockCache, cachedBlocks, createBlockCache, fillerOf } from "../cached-blocks.js";
import { type BandMeaning, interpret, type Meanings } from "../interpret.js";
import { Raster } from "../raster.js";
import { combineNotes, meaningsOf } from "./bands.js";
import { type Decoders, loadCodec } from "./codecs.js";
import { type Directory, readDirectories } from "./directory.js";
import { type Image, readImage } from "./image.js";
import { readOwnNotes } from "./notes.js";
import { readPlacing } from "./placing.js";
import { TiffBlocks } from "./reader.js";
import { type RasterFile, type SideFileOptions, toRasterFile } from "./side-files.js";
import { describeStorage } from "./storage.js";

export interface OpenRasterOptions extends SideFileOptions {
  /** Replaces the file's coordinate system, or supplies one that it lacks. */
  crs?: Crs;
  /** A raw value that is missing, besides the file's own nodata. */
  noData?: number;
  /** Bytes of decoded blocks to keep. Default 128 MB. */
  cacheBytes?: number;
  /** Under Node, how many threads decode blocks. Default: the cores, up to 4; in a worker thread, 1. */
  threads?: number;
  /** Told, once each, of infinite cells and of likely fill values as statistics meet them. */
  onWarning?: (message: string) => void;
  /** For an import: the cache to use. Values then stay raw, and the CRS is not checked. @internal */
  storedIn?: BlockCache;
}

/** What a runtime or a project can lend to the reader. */
export interface RasterServices {
  cache?: BlockCache;
  decoders?: Decoders;
}

const TWO_SCALES =
  "Its .aux.xml file gives another scale or offset than its own tags. The tags are used, as in GDAL.";

/** The subfile type of a mask at full resolution. */
const MASK_IMAGE = 4;

/** Each band's mask. One inside the TIFF hides one beside it, as in GDAL. */
async function openMasks(
  file: RasterFile,
  directories: readonly Directory[],
  image: Image,
  { limits, signal }: OpenRasterOptions,
  { cache, decoders }: RasterServices & { cache: BlockCache },
): Promise<BandMeaning["mask"][]> {
  const open = async (source: ByteSource, directory: Directory): Promise<BlockSource> => {
    const mask = await readImage(directory, source, limits);
    const codec = await loadCodec(directory, mask, source, decoders);
    return cachedBlocks(new TiffBlocks(source, mask, codec, fillerOf(mask, cache)), cache);
  };
  const fits = ({ width, height }: BlockSource): boolean =>
    width === image.width && height === image.height;
  const choose = (
    source: BlockSource,
    bandFor: (band: number) => number | undefined,
  ): BandMeaning["mask"][] => {
    const masks = Array.from({ length: source.bandCount }, (_, band) => ({ source, band }));
    return Array.from({ length: image.bandCount }, (_, band) => masks[bandFor(band) ?? -1]);
  };
  for (const directory of directories.slice(1)) {
    if ((await directory.number("subfileType", 0)) !== MASK_IMAGE) continue;
    const source = await open(file, directory);
    if (fits(source)) return choose(source, (band) => (source.bandCount > 1 ? band : 0));
  }
  const side = await file.mask(signal);
  if (!side) return [];
  const source = await open(side.source, side.directory);
  if (fits(source)) return choose(source, (band) => side.bands.get(band));
  throw new GpError(
    "GRID_MISMATCH",
    `${side.source.name} has ${source.width} × ${source.height} cells, and its raster ${image.width} × ${image.height}. Delete the mask if it is left from another file.`,
  );
}

/** The raster's `crs` is empty if the file has none, and is not checked. */
export async function readGeoTiff(
  input: FileInput,
  options: OpenRasterOptions,
  { cache = options.storedIn ?? createBlockCache(options.cacheBytes), decoders }: RasterServices,
): Promise<Raster> {
  const file = toRasterFile(input, options);
  const directories = await readDirectories(file, options.signal);
  const [directory] = directories;
  const image = await readImage(directory, file, options.limits);
  const [sideNotes, masks] = await Promise.all([
    file.notes(options.signal),
    openMasks(file, directories, image, options, { cache, decoders }),
  ]);
  const placing = await readPlacing(file, directory, image, sideNotes, options);
  const notes = combineNotes(await readOwnNotes(directory, image.bandCount), sideNotes, image);
  const declared = notes.bands.map(({ noData }) => noData);
  const filled = fillerOf(image, cache);
  const raw = new TiffBlocks(
    file,
    image,
    await loadCodec(directory, image, file, decoders),
    filled,
    declared.map((noData) => (noData === undefined ? 0 : Number.NaN)),
  );
  const meanings = meaningsOf(image, notes, masks, options.noData);
  const noData = sharedBy(declared) ?? options.noData ?? null;
  const scaledNoData =
    noData === null
      ? null
      : (sharedBy(meanings.bands.map(({ scale, offset }) => noData * scale + offset)) ?? null);
  const { name } = file;
  const warnings = [...file.warnings, ...(notes.hasTwoScales ? [TWO_SCALES] : [])];
  const onWarning = options.onWarning && onceEach(options.onWarning);
  for (const warning of warnings) onWarning?.(`${name}: ${warning}`);
  const raster = new Raster(
    { name, ...placing, noData, scaledNoData, warnings, onWarning },
    cachedBlocks(interpret(raw, options.storedIn ? unscaled(meanings) : meanings, filled), cache),
  );
  const { hasSideFiles } = file;
  const isPlain = !hasSideFiles && meanings.alpha === undefined && !meanings.missingTogether;
  raster.storage = describeStorage(directory, image, notes.bands, { isPlain, hasSideFiles });
  return raster;
}

function unscaled(meanings: Meanings): Meanings {
  return { ...meanings, bands: meanings.bands.map((band) => ({ ...band, scale: 1, offset: 0 })) };
}

function sharedBy<T>(values: readonly T[]): T | undefined {
  return new Set(values).size === 1 ? values[0] : undefined;
}

function onceEach(warn: (message: string) => void): (message: string) => void {
  const said = new Set<string>();
  return (message) => {
    if (!said.has(message)) warn(message);
    said.add(message);
  };
}

export async function openGeoTiff(
  input: FileInput,
  options: OpenRasterOptions,
  services: RasterServices,
): Promise<Raster> {
  const raster = await readGeoTiff(input, options, services);
  // An unusable CRS is reported now, not at the first analysis.
  if (!options.storedIn) await raster.loadProjection();
  return raster;
}

/** Only opening shows which side files matter. */
export async function versionOfRaster(file: RasterFile): Promise<string> {
  await readGeoTiff(file, {}, {});
  if (file.warnings.length > 0) throw new GpError("HTTP_ERROR", file.warnings[0]);
  return file.version();
}

/**
 * Opens a GeoTIFF or a COG from a URL or from bytes. Only its header and side files are read now;
 * blocks are fetched as zones need them.
 *
 * @example
 * const depth = await openRaster("https://example.org/depth.tif");
 */
export async function openRaster(
  input: FileInput,
  options: OpenRasterOptions = {},
): Promise<Raster> {
  return openGeoTiff(input, options, {});
}
