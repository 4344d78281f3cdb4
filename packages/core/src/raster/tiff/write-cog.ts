import { GpError } from "../../base/errors.js";
import { enforceLimit, type Limits } from "../../base/limits.js";
import type { WorkOptions } from "../../base/work.js";
import { concatBytes } from "../../io/source.js";
import { checkRaster, type RasterInput } from "../georaster.js";
import type { Raster } from "../raster.js";
import { georeferenceFields } from "./write-georeference.js";
import { asciiField, encodeDirectory, type Fields } from "./write-tags.js";
import {
  type CellType,
  type KeptTile,
  type Level,
  type TileOptions,
  TileWriter,
} from "./write-tiles.js";

export interface CogOptions extends WorkOptions {
  /** Default `"float64"`, which loses nothing. `"float32"` rounds. A value that an integer type cannot hold is an error. */
  type?: CellType;
  /**
   * What missing cells are stored as. Default: NaN, 255 for `"uint8"`, or the type's least value.
   * With null, the file has no nodata: missing cells become 0, and tiles of zeros are left out.
   */
  noData?: number | null;
  limits?: Partial<Limits>;
}

export interface CogLayoutOptions extends TileOptions {
  /** Noted for the first band, whose cells are then raw values. */
  scale?: number;
  offset?: number;
}

const DEFLATE = 8;
/** Each tile is stored between its length and a copy of its last bytes. */
const FRAME_BYTES = 4;

/** GDAL calls a file a COG only if it starts with this description of its layout. */
const LAYOUT_NOTE =
  "LAYOUT=IFDS_BEFORE_DATA\nBLOCK_ORDER=ROW_MAJOR\nBLOCK_LEADER=SIZE_AS_UINT4\n" +
  "BLOCK_TRAILER=LAST_4_BYTES_REPEATED\nKNOWN_INCOMPATIBLE_EDITION=NO\n ";

function framed(tile: Uint8Array): Uint8Array {
  const length = new Uint8Array(Uint32Array.of(tile.length).buffer);
  return concatBytes([length, tile, tile.subarray(-FRAME_BYTES)]);
}

function scalingFields({ scale = 1, offset = 0 }: CogLayoutOptions): Fields {
  if (scale === 1 && offset === 0) return {};
  const items = Object.entries({ offset, scale }).map(
    ([role, value]) =>
      `<Item name="${role.toUpperCase()}" sample="0" role="${role}">${value}</Item>`,
  );
  return { gdalMetadata: asciiField(`<GDALMetadata>${items.join("")}</GDALMetadata>`) };
}

function imageFields(
  writer: TileWriter<KeptTile>,
  level: Level<KeptTile>,
  bandCount: number,
  tileSize: number,
  offsets: readonly number[],
): Fields {
  const perBand = (value: number, count = bandCount): Fields["width"] => [
    "short",
    new Array(count).fill(value),
  ];
  return {
    subfileType: ["long", [level === writer.levels[0] ? 0 : 1]],
    width: ["long", [level.width]],
    height: ["long", [level.height]],
    bitsPerSample: perBand(writer.type.array.BYTES_PER_ELEMENT * 8),
    sampleFormat: perBand(writer.type.format),
    ...(bandCount > 1 && { extraSamples: perBand(0, bandCount - 1) }),
    compression: ["short", [DEFLATE]],
    photometric: ["short", [1]],
    samplesPerPixel: ["short", [bandCount]],
    planarConfiguration: ["short", [1]],
    tileWidth: ["short", [tileSize]],
    tileHeight: ["short", [tileSize]],
    tileOffsets: ["long", offsets],
    tileByteCounts: ["long", level.tiles.map((tile) => (tile ? tile.length - 2 * FRAME_BYTES : 0))],
    ...(writer.declaresNoData && { gdalNoData: asciiField(String(writer.noData).toLowerCase()) }),
  };
}

/** A COG is the header and then the tiles. `keep` is handed each tile's bytes as they are made. */
export async function layOutCog<Tile extends KeptTile>(
  raster: Raster,
  options: CogLayoutOptions,
  keep: (bytes: Uint8Array) => Tile,
): Promise<{ header: Uint8Array; tiles: Tile[] }> {
  const first = { ...(await georeferenceFields(raster)), ...scalingFields(options) };
  let bytes = 0;
  const writer = new TileWriter(raster, options, (tile) => {
    bytes += tile.length + 4 * FRAME_BYTES;
    if (bytes < 0.99 * 2 ** 32) return keep(framed(tile));
    throw new GpError(
      "LIMIT_EXCEEDED",
      `${raster.name} takes over 4 GB even when compressed, which is more than gp writes. Cut it to your region, or make a COG of it with desktop GDAL.`,
    );
  });
  const { levels } = writer;
  await writer.writeAll();

  const note = `GDAL_STRUCTURAL_METADATA_SIZE=${String(LAYOUT_NOTE.length).padStart(6, "0")} bytes\n${LAYOUT_NOTE}`;
  const start = new Uint8Array(8 + note.length + (note.length % 2));
  start.set(new TextEncoder().encode(`II*\0\0\0\0\0${note}`));
  new DataView(start.buffer).setUint32(4, start.length, true);
  const offsets = levels.map(({ tiles }) => tiles.map(() => 0));
  const encodeHeader = (): Uint8Array =>
    levels.reduce<Uint8Array>((header, level, depth) => {
      const fields = {
        ...imageFields(writer, level, raster.bandCount, options.tileSize, offsets[depth]),
        ...(depth === 0 && first),
      };
      return concatBytes([
        header,
        encodeDirectory(fields, header.length, depth === levels.length - 1),
      ]);
    }, start);

  // The header's length does not depend on the offsets in it. The coarsest tiles come first.
  let end = encodeHeader().length;
  const tiles: Tile[] = [];
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    levels[depth].tiles.forEach((tile, i) => {
      if (!tile) return;
      tiles.push(tile);
      offsets[depth][i] = end + FRAME_BYTES;
      end += tile.length;
    });
  }
  return { header: encodeHeader(), tiles };
}

/**
 * A raster as the bytes of a Cloud Optimized GeoTIFF: tiled, deflated, sparse and with overviews.
 * It is read block by block, and only the compressed result is held.
 *
 * @example
 * await writeFileAtomic("shallows.tif", await encodeCog(shallows, { type: "uint8" }));
 */
export async function encodeCog(input: RasterInput, options: CogOptions = {}): Promise<Uint8Array> {
  const { type, noData, signal, onProgress, limits } = options;
  const layout = { type, noData, signal, onProgress, tileSize: 256 };
  let bytes = 0;
  const { header, tiles } = await layOutCog(checkRaster(input), layout, (tile) => {
    bytes += tile.length;
    enforceLimit(
      limits,
      "loadedBytes",
      bytes,
      "The size in bytes of the COG",
      "Choose a smaller type",
    );
    return tile;
  });
  return concatBytes([header, ...tiles]);
}
