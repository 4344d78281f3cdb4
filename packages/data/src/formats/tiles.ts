/** Rasters that lie side by side, as files or as a `.vrt` over them. */
import { basename, parse } from "node:path";
import { countOf } from "gp-internal/words";
import { chooseLayer } from "../ambiguity.js";
import { gdalOf } from "../gdal/gdal.js";
import type { RasterFiles } from "../raster/reader.js";
import { endingOf, readStart, type Source, type Workplace } from "../source/source.js";
import type { Format, LayerDetails } from "./format.js";
import { detailsOfInfo } from "./gdal-raster.js";
import { detailsOfTiff } from "./geotiff.js";

const TILE_ENDINGS = [".tif", ".tiff", ".asc", ".img", ".bil", ".grd", ".flt", ".hgt", ".xyz"];
/** The `layer` that chooses the tiles from among other data, such as their index. */
const ALL_TILES = "tiles";
/** A raster with more than this share of it under another is a different layer of the same place. */
const MAX_OVERLAP = 0.9;

const tilesOf = ({ files = [] }: Source): string[] =>
  files.filter((path) => TILE_ENDINGS.includes(endingOf(path)));

async function detailsOf(path: string, source: Source, work: Workplace): Promise<LayerDetails> {
  if (/^\.tiff?$/.test(endingOf(path))) return detailsOfTiff(path, source, work);
  const dataset = await (await gdalOf(work)).open(path, basename(path));
  await dataset.close();
  return detailsOfInfo(dataset.info);
}

/** A file that cannot be read is left out here, and reported when it is imported. */
async function detailsOfAll(source: Source, work: Workplace): Promise<Required<LayerDetails>[]> {
  const all = [];
  for (const path of tilesOf(source))
    all.push(await detailsOf(path, source, work).catch(() => undefined));
  return all.filter((details): details is Required<LayerDetails> => details?.extent !== undefined);
}

function covers(a: readonly number[], b: readonly number[]): boolean {
  const across = Math.min(a[2], b[2]) - Math.max(a[0], b[0]);
  const down = Math.min(a[3], b[3]) - Math.max(a[1], b[1]);
  return across > 0 && down > 0 && across * down > MAX_OVERLAP * (b[2] - b[0]) * (b[3] - b[1]);
}

async function detailsOfTiles(source: Source, work: Workplace): Promise<LayerDetails> {
  const all = await detailsOfAll(source, work);
  const { crs, unit, bands } = all[0] ?? {};
  const extent = [Math.min, Math.min, Math.max, Math.max].map((pick, i) =>
    pick(...all.filter((tile) => tile.crs === crs).map((tile) => tile.extent[i])),
  );
  return { crs, extent, unit, bands, description: countOf(tilesOf(source).length, "tile") };
}

export const tiles: Format = {
  name: "Tiles",
  endings: [".flt", ".hgt"],
  recognises: ({ ending, path, bytes }) =>
    ending === ".vrt" && bytes > 0 && readStart(path, 1024).includes("<VRTDataset"),
  async joins(source, work) {
    if (tilesOf(source).length < 2 || (source.options.layer ?? ALL_TILES) !== ALL_TILES)
      return false;
    if (source.options.layer === ALL_TILES) return true;
    const all = await detailsOfAll(source, work);
    return !all.some((a) =>
      all.some((b) => a !== b && a.crs === b.crs && covers(a.extent, b.extent)),
    );
  },
  layers(source, work) {
    const { path, files = [path], name, options } = source;
    const found = source.files ? tilesOf(source) : files;
    const others = files.filter((file) => !found.includes(file)).map((file) => parse(file).name);
    if (others.length > 0)
      chooseLayer(
        name,
        [ALL_TILES, ...others, ...found.map((file) => parse(file).name)],
        options.layer,
      );
    return [
      {
        kind: "raster",
        details: () =>
          source.files ? detailsOfTiles(source, work) : detailsOf(path, source, work),
        read: (): RasterFiles => ({ path: found[0], files: found }),
      },
    ];
  },
};
