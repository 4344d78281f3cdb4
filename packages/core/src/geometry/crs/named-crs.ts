/** GeoJSON from before RFC 7946 can name its coordinate system. */
import { isRecord } from "../../base/collections.js";
import { show } from "../../base/errors.js";
import { toLonLat } from "./reproject.js";
import { type Crs, resolveCrs } from "./resolve.js";

export function namedCrs(geojson: unknown): Crs | undefined {
  const crs = isRecord(geojson) ? geojson.crs : undefined;
  if (crs == null) return undefined;
  const named =
    isRecord(crs) && isRecord(crs.properties) ? (crs.properties.name ?? crs.properties.code) : crs;
  return typeof named === "number" || typeof named === "string" ? named : show(crs);
}

function couldBeDegrees(value: unknown): boolean {
  if (isRecord(value))
    return couldBeDegrees(
      value.features ?? value.geometry ?? value.geometries ?? value.coordinates,
    );
  if (!Array.isArray(value)) return true;
  return typeof value[0] === "number"
    ? Math.abs(value[0]) <= 360 && Math.abs(value[1]) <= 90
    : value.every(couldBeDegrees);
}

/**
 * A sketch in WGS 84: the very same object, unless it names another system. Programs that convert
 * coordinates often leave the old name behind, so degrees outrank the name of a projected system.
 */
export async function sketchInLonLat<T>(
  sketch: T,
  onWarning?: (message: string) => void,
): Promise<T> {
  const crs = namedCrs(sketch);
  if (crs === undefined) return sketch;
  if (couldBeDegrees(sketch)) {
    const projection = await resolveCrs(crs, "The sketch").catch(() => undefined);
    if (!projection?.isGeographic) {
      onWarning?.(`The sketch names the system ${show(crs)}, but is taken as WGS 84 degrees.`);
      return sketch;
    }
  }
  return toLonLat(sketch, crs, "The sketch", onWarning);
}
