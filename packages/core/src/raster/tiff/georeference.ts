/** Where a GeoTIFF lies: its keys and its transform. */
import { GpError } from "../../base/errors.js";
import { cellToCrs, checkTransform, type GeoKeys, type GeoTransform } from "../grid.js";
import type { Directory } from "./directory.js";

const PIXEL_IS_POINT = 2;

/** The standard numbers its keys in three runs. Each name here lacks its ending, "GeoKey". */
const KEY_NAMES: Record<number, string> = {
  1024: "GTModelType GTRasterType GTCitation",
  2048:
    "GeographicType GeogCitation GeogGeodeticDatum GeogPrimeMeridian GeogLinearUnits " +
    "GeogLinearUnitSize GeogAngularUnits GeogAngularUnitSize GeogEllipsoid GeogSemiMajorAxis " +
    "GeogSemiMinorAxis GeogInvFlattening GeogAzimuthUnits GeogPrimeMeridianLong GeogTOWGS84",
  3072:
    "ProjectedCSType PCSCitation Projection ProjCoordTrans ProjLinearUnits ProjLinearUnitSize " +
    "ProjStdParallel1 ProjStdParallel2 ProjNatOriginLong ProjNatOriginLat ProjFalseEasting " +
    "ProjFalseNorthing ProjFalseOriginLong ProjFalseOriginLat ProjFalseOriginEasting " +
    "ProjFalseOriginNorthing ProjCenterLong ProjCenterLat ProjCenterEasting ProjCenterNorthing " +
    "ProjScaleAtNatOrigin ProjScaleAtCenter ProjAzimuthAngle ProjStraightVertPoleLong " +
    "ProjRectifiedGridAngle",
};

/** The number of a key that `readGeoKeys` can give. */
export function geoKeyId(name: string): number {
  const places = Object.entries(KEY_NAMES).map(([first, names]) => [
    Number(first),
    names.split(" ").indexOf(name.replace(/GeoKey$/, "")),
  ]);
  const [first, position] = places.find(([, found]) => found >= 0) as number[];
  return first + position;
}

export async function readGeoKeys(directory: Directory): Promise<GeoKeys> {
  const entries = await directory.numbers("geoKeys");
  const doubles = await directory.numbers("geoDoubles");
  const text = await directory.text("geoAscii");
  const keys: GeoKeys = {};
  for (let at = 4; at + 3 < entries.length; at += 4) {
    const [id, storedIn, count, value] = entries.slice(at, at + 4);
    const name = KEY_NAMES[id - (id % 1024)]?.split(" ")[id % 1024];
    if (!name) continue;
    const key = `${name}GeoKey`;
    if (storedIn === 0) keys[key] = value;
    else if (storedIn === 34737) keys[key] = text.slice(value, value + count).replace(/\|$/, "");
    else if (storedIn === 34736)
      keys[key] = count === 1 ? doubles[value] : doubles.slice(value, value + count);
  }
  return keys;
}

/** Undefined for a picture that is not georeferenced by a transform. */
async function readStoredTransform(directory: Directory): Promise<GeoTransform | undefined> {
  const [scaleX, scaleY] = await directory.numbers("pixelScale");
  const [column, row, , x, y] = await directory.numbers("tiepoints");
  if (scaleX && scaleY && y !== undefined) {
    // GDAL takes a negative y scale as a writer's slip, and the grid as north-up.
    const down = -Math.abs(scaleY);
    return [x - column * scaleX, scaleX, 0, y - row * down, 0, down];
  }
  const matrix = await directory.numbers("transformation");
  return matrix.length === 16
    ? [matrix[3], matrix[0], matrix[1], matrix[7], matrix[4], matrix[5]]
    : undefined;
}

export async function readTransform(
  directory: Directory,
  keys: GeoKeys,
  name: string,
): Promise<GeoTransform> {
  const stored = await readStoredTransform(directory);
  if (!stored) {
    const has = directory.has("tiepoints")
      ? "is placed only by control points"
      : "is not georeferenced";
    throw new GpError(
      "UNKNOWN_CRS",
      `${name} ${has}. Export or warp it as a GeoTIFF with a regular grid.`,
    );
  }
  const shift = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? -0.5 : 0;
  const [x, y] = cellToCrs(stored, shift, shift);
  return checkTransform([x, stored[1], stored[2], y, stored[4], stored[5]], name);
}
