import { GpError, messageOf, show } from "../../base/errors.js";
import { EASE_GRID, LON_LAT, type Projection, WEB_MERCATOR } from "./projection.js";

/** A code such as `32760`, `"EPSG:32760"` or `"ESRI:54009"`, a PROJ string, or WKT. */
export type Crs = string | number;

export const WGS84_CRS = "EPSG:4326";

/** The usual systems have closed forms, which spares loading the tables. */
const BUILT_IN = new Map<string, Projection>([
  [WGS84_CRS, LON_LAT],
  ["EPSG:4979", LON_LAT],
  ["EPSG:3857", WEB_MERCATOR],
  ["EPSG:900913", WEB_MERCATOR],
  ["EPSG:6933", EASE_GRID],
]);

/** Any spelling of a code becomes `EPSG:n` or `ESRI:n`; other definitions stay as they are. */
export function crsName(crs: Crs): string {
  const text = String(crs).trim();
  if (/^(wgs ?84|(urn:|http|ogc:|crs:?84)\S*)$/i.test(text) && /(crs:?|wgs ?)84h?$/i.test(text))
    return WGS84_CRS;
  // A second code after a plus is that of the heights.
  const [, authority = "EPSG", code] =
    /^(?:\S*(epsg|esri) ?[:/] ?(?:[\d.]*[:/])?)?(\d+)(?:\+\d+)?$/i.exec(text) ?? [];
  return code ? `${authority.toUpperCase()}:${Number(code)}` : text;
}

/** A system's code or name, for messages. */
export function crsLabel(crs: Crs): string {
  const name = crsName(crs);
  return show(/^\w+\s*[[(]\s*"([^"]+)"/.exec(name)?.[1] ?? name);
}

export function builtInProjection(crs: Crs): Projection | undefined {
  return BUILT_IN.get(crsName(crs));
}

/** `owner` names the file or object that uses the CRS, for the error. */
export async function resolveCrs(crs: Crs, owner: string): Promise<Projection> {
  const name = crsName(crs);
  const builtIn = builtInProjection(name);
  if (builtIn) return builtIn;
  try {
    const { buildProjection } = await import("./build.js");
    return await buildProjection(name);
  } catch (cause) {
    throw new GpError(
      "UNKNOWN_CRS",
      `${owner} uses the coordinate system ${crsLabel(name)}, which gp cannot use (${messageOf(cause).slice(0, 80)}). ` +
        "Reproject the data, or give its EPSG code or PROJ string as the crs option.",
      { cause },
    );
  }
}

/** WKT for a system that `resolveCrs` takes. */
export async function wktOf(crs: Crs): Promise<string> {
  const name = crsName(crs);
  if (/^\w+\s*[[(]/.test(name)) return name;
  const [{ readDefinition }, { toWkt }] = await Promise.all([
    import("./read-definition.js"),
    import("./write-definition.js"),
  ]);
  return toWkt(await readDefinition(name));
}
