/** Where a GeoTIFF lies. A `.aux.xml` file overrides its tags; a world file and a `.prj` only stand in for them. */
import { GpError, show } from "../../base/errors.js";
import { type Crs, crsName, resolveCrs } from "../../geometry/crs/resolve.js";
import { cellToCrs, checkTransform, crsToCell, type GeoTransform, type Grid } from "../grid.js";
import type { Raster } from "../raster.js";
import { crsOfGeoKeys } from "./crs.js";
import type { Directory } from "./directory.js";
import { readGeoKeys, readTransform } from "./georeference.js";
import type { Image } from "./image.js";
import type { SideNotes } from "./notes.js";
import type { RasterFile } from "./side-files.js";

/** In cells. */
const SAME_PLACE = 1e-3;

/** A world file gives the centre of the first cell. */
function transformOfWorldFile([a, d, b, e, x, y]: readonly number[]): GeoTransform {
  return [x - (a + b) / 2, a, b, y - (d + e) / 2, d, e];
}

/** The code that WKT gives for the whole system, or else the text itself. */
export function nameOfText(text: string): string {
  const code = /^(?:PROJ|GEOG)CR?S\[.*(?:AUTHORITY|ID)\["EPSG", ?"?(\d+)"?\]\s*\]$/s.exec(
    text,
  )?.[1];
  return crsName(code ?? text);
}

/** Whether a grid lies in the same place in another coordinate system. */
export async function placesAlike(
  { crs, transform, width, height }: Grid,
  other: string,
): Promise<boolean> {
  if (crs === other) return true;
  const [from, to] = await Promise.all(
    [crs, other].map((each) => resolveCrs(each, "").catch(() => undefined)),
  );
  if (!from || !to) return false;
  const misses = [0.3, 0.4, 0.55, 0.7].flatMap((share) => {
    const [column, row] = [width * share, height * share];
    const lonLat = from.inverse(...cellToCrs(transform, column, row));
    const [x, y] = crsToCell(transform, ...to.forward(...lonLat));
    // Part of a world map is off the Earth.
    return Number.isNaN(lonLat[0]) ? [] : Math.hypot(x - column, y - row);
  });
  return misses.length > 0 && misses.every((cells) => cells < SAME_PLACE);
}

export async function readPlacing(
  file: RasterFile,
  directory: Directory,
  image: Image,
  notes: SideNotes | undefined,
  options: { crs?: Crs; signal?: AbortSignal },
): Promise<Pick<Raster, "transform" | "crs" | "geoKeys">> {
  const { name } = file;
  const keys = await readGeoKeys(directory);
  if (notes?.hasControlPoints && !notes.transform) {
    throw new GpError(
      "UNKNOWN_CRS",
      `${name} is placed by control points in its .aux.xml file. Export or warp it as a GeoTIFF with a regular grid.`,
    );
  }
  const isPlaced =
    notes?.transform || directory.has("pixelScale") || directory.has("transformation");
  const world = isPlaced ? undefined : await file.worldFile(options.signal);
  if (world && !(world.length === 6 && world.every(Number.isFinite))) {
    throw new GpError(
      "CORRUPT_FILE",
      `The world file of ${name} holds ${show(world)}, not six numbers. Copy or export it again.`,
    );
  }
  const given =
    (notes?.transform as GeoTransform | undefined) ?? (world && transformOfWorldFile(world));
  const transform = given
    ? checkTransform(given, name)
    : await readTransform(directory, keys, name);
  if (options.crs !== undefined)
    return { transform, crs: crsName(options.crs), geoKeys: undefined };

  const own = await crsOfGeoKeys(keys);
  const text = notes?.crs ?? (own ? undefined : await file.prj(options.signal));
  const crs = text && nameOfText(text);
  // ArcGIS repeats a file's system in words of its own. The file's name for it is the more useful.
  return !crs || (own && (await placesAlike({ ...image, transform, crs: own }, crs)))
    ? { transform, crs: own ?? "", geoKeys: keys }
    : { transform, crs, geoKeys: undefined };
}
