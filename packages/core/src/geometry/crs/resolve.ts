import { GpError, messageOf, show } from "../../base/errors.js";
import { RADIANS } from "../earth.js";
import { definitionOfEpsg } from "./epsg.js";
import { EASE_GRID, LON_LAT, type Point, type Projection, WEB_MERCATOR } from "./projection.js";

/** An EPSG code such as `32760` or `"EPSG:32760"`, a PROJ string, or WKT. */
export type Crs = string | number;

export const WGS84_CRS = "EPSG:4326";

/** The usual systems have closed forms, which spares loading proj4 and its tables. */
const BUILT_IN = new Map<string, Projection>([
  [WGS84_CRS, LON_LAT],
  ["EPSG:4979", LON_LAT],
  ["EPSG:3857", WEB_MERCATOR],
  ["EPSG:900913", WEB_MERCATOR],
  ["EPSG:6933", EASE_GRID],
]);

/** Any spelling of an EPSG code becomes `EPSG:n`; other definitions stay as they are. */
export function crsName(crs: Crs): string {
  const text = String(crs).trim();
  if (/^(wgs ?84|(urn:|http|ogc:|crs:?84)\S*)$/i.test(text) && /(crs:?|wgs ?)84h?$/i.test(text))
    return WGS84_CRS;
  const code = /^(?:\S*epsg[:/](?:[\d.]*[:/])?)?(\d+)$/i.exec(text)?.[1];
  return code ? `EPSG:${Number(code)}` : text;
}

/** A system's code or name, for messages. */
export function crsLabel(crs: Crs): string {
  const name = crsName(crs);
  return show(/^\w+\s*[[(]\s*"([^"]+)"/.exec(name)?.[1] ?? name);
}

function guarded(convert: (point: Point) => number[]): (a: number, b: number) => Point {
  return (a, b) => {
    try {
      const [x, y] = convert([a, b]);
      return [x ?? Number.NaN, y ?? Number.NaN];
    } catch {
      return [Number.NaN, Number.NaN];
    }
  };
}

/** The period of a cylindrical projection, found by trying points, or undefined for any other. */
function cylindricalPeriod({ forward, centralMeridian }: Projection): number | undefined {
  const [centre] = forward(centralMeridian, 0);
  const period = (forward(centralMeridian + 90, 0)[0] - centre) * 4;
  const fits = [
    [-150, 60],
    [35, -45],
    [120, 10],
  ].every(([east, lat]) => {
    const [x, y] = forward(centralMeridian + east, lat);
    const miss = Math.hypot(
      x - centre - (period * east) / 360,
      y - forward(centralMeridian, lat)[1],
    );
    return miss < period * 1e-11;
  });
  return fits ? period : undefined;
}

/** proj4 folds longitudes into one turn. This lets a repeating map run on past it. */
function repeating(folded: Projection, period: number, isCylindrical: boolean): Projection {
  const { centralMeridian } = folded;
  const [centre] = folded.forward(centralMeridian, 0);
  return {
    centralMeridian,
    period,
    isCylindrical,
    forward(lon, lat) {
      const [x, y] = folded.forward(lon - 360 * Math.round((lon - centralMeridian) / 360), lat);
      const turns = Math.round((lon - centralMeridian) / 360 - (x - centre) / period);
      return [x + turns * period, y];
    },
    inverse(x, y) {
      const [lon, lat] = folded.inverse(x - period * Math.round((x - centre) / period), y);
      const turns = Math.round((x - centre) / period - (lon - centralMeridian) / 360);
      return [lon + turns * 360, lat];
    },
  };
}

async function fromDefinition(definition: string): Promise<Projection> {
  const { default: proj4 } = await import("proj4");
  const target = new proj4.Proj(definition);
  const { projName, long0, longc, from_greenwich, datum } = target as unknown as {
    projName?: string;
    long0?: number;
    longc?: number;
    from_greenwich?: number;
    datum?: { grids?: { mandatory: boolean; isNull: boolean; name: string }[] };
  };
  const grid = datum?.grids?.find(({ mandatory, isNull }) => mandatory && !isNull);
  if (grid) throw new Error(`it needs the datum grid ${grid.name}`);
  const converter = proj4("WGS84", target);
  // Axes that point west or south change the numbers. Their order never does.
  const useAxes = /\+axis=(ws|es|wn)/.test(definition);
  const projection: Projection = {
    forward: guarded((point) => converter.forward(point, useAxes)),
    inverse: guarded((point) => converter.inverse(point, useAxes)),
    centralMeridian: ((long0 || longc || 0) + (from_greenwich || 0)) / RADIANS,
  };
  const period = cylindricalPeriod(projection);
  if (projName === "longlat")
    return { ...repeating(projection, 360, period !== undefined), isGeographic: true };
  return period === undefined ? projection : repeating(projection, period, true);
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
    const code = /^EPSG:(\d+)$/.exec(name)?.[1];
    const definition = code ? await definitionOfEpsg(Number(code)) : name;
    if (!definition) throw new Error("it has no reliable definition for that code");
    return await fromDefinition(definition);
  } catch (cause) {
    throw new GpError(
      "UNKNOWN_CRS",
      `${owner} uses the coordinate system ${show(name)}, which gp cannot use (${messageOf(cause).slice(0, 80)}). ` +
        "Reproject the data, or give its EPSG code or PROJ string as the crs option.",
      { cause },
    );
  }
}
