/** The coordinate system that a GeoTIFF's keys describe. What is not understood is never guessed. */
import { type GeoKeys, USER_DEFINED } from "../grid.js";

const PROJECTED_MODEL = 1;
const GEOGRAPHIC_MODEL = 2;
const METRE = 9001;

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
    model === PROJECTED_MODEL || (model !== GEOGRAPHIC_MODEL && Boolean(hasProjection || esriText));
  const code = Number(keys[isProjected ? "ProjectedCSTypeGeoKey" : "GeographicTypeGeoKey"]);
  // Above the standard's range are Esri's codes, and private ones.
  const hasCode =
    code > 0 &&
    (code < USER_DEFINED || (code > USER_DEFINED && !esriText && !keys.ProjCoordTransGeoKey));
  const isPlain =
    (keys.ProjLinearUnitsGeoKey ?? METRE) === METRE &&
    /^(3857|6933|32[67]\d\d)$/.test(String(code));
  if (hasCode && (!isProjected || isPlain || !keys.ProjLinearUnitsGeoKey)) return `EPSG:${code}`;
  if (!hasCode && esriText) return esriText;
  if (!isProjected && model !== GEOGRAPHIC_MODEL) return undefined;
  const { customCrs, inStatedUnit } = await import("./custom-crs.js");
  return hasCode ? inStatedUnit(`EPSG:${code}`, keys) : customCrs(keys, isProjected);
}
