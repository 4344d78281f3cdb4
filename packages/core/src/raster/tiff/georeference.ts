/** Where a GeoTIFF lies: its transform and its coordinate system. */
import { GpError } from "../../base/errors.js";
import { definitionFromGeoKeys, definitionOfEpsg, type GeoKeys } from "../../geometry/crs/epsg.js";
import { cellToCrs, checkTransform, type GeoTransform } from "../grid.js";
import type { Directory } from "./directory.js";

const USER_DEFINED = 32767;
const PROJECTED_MODEL = 1;
const GEOGRAPHIC_MODEL = 2;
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

function epsgCode(value: GeoKeys[string] | undefined): number | undefined {
  return typeof value === "number" && value > 0 && value < USER_DEFINED ? value : undefined;
}

/** The PROJ parameter that ties the file's datum to WGS 84, or "". */
async function datumShift(keys: GeoKeys): Promise<string> {
  if (Array.isArray(keys.GeogTOWGS84GeoKey)) return ` +towgs84=${keys.GeogTOWGS84GeoKey.join(",")}`;
  const code = epsgCode(keys.GeographicTypeGeoKey);
  const geographic = code && code !== 4326 ? await definitionOfEpsg(code) : undefined;
  return / \+(towgs84|datum)=\S+/.exec(geographic ?? "")?.[0] ?? "";
}

/** `EPSG:n`, or for a custom system a PROJ string or WKT. Undefined if the keys do not say. */
export async function crsOfGeoKeys(keys: GeoKeys): Promise<string | undefined> {
  const model = keys.GTModelTypeGeoKey;
  const hasProjection = ["ProjectedCSType", "Projection", "ProjCoordTrans"].some(
    (key) => `${key}GeoKey` in keys,
  );
  const esriText = [keys.PCSCitationGeoKey, keys.GTCitationGeoKey, keys.GeogCitationGeoKey]
    .map((citation) => /ESRI PE String = (.*\])/s.exec(String(citation))?.[1])
    .find(Boolean);
  const isProjected =
    model === PROJECTED_MODEL || (model !== GEOGRAPHIC_MODEL && (hasProjection || esriText));
  const code = epsgCode(isProjected ? keys.ProjectedCSTypeGeoKey : keys.GeographicTypeGeoKey);
  if (code) return `EPSG:${code}`;
  if (esriText) return esriText;
  const isDescribed = isProjected
    ? (epsgCode(keys.ProjectionGeoKey) ?? epsgCode(keys.ProjCoordTransGeoKey))
    : model === GEOGRAPHIC_MODEL &&
      (keys.GeogSemiMajorAxisGeoKey ?? epsgCode(keys.GeogGeodeticDatumGeoKey));
  const definition = isDescribed ? await definitionFromGeoKeys(keys) : undefined;
  return definition && definition.replace(/ \+towgs84=\S+/, "") + (await datumShift(keys));
}
