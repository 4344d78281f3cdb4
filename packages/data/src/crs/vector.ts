import { crsLabel, LON_LAT, transformToLonLat } from "@gp/core/internal";
import type { Workplace } from "../source/source.js";
import { settleCrs } from "./settle.js";

/** True if x and y are longitude and latitude. */
export async function isInDegrees(crs: string, name: string, work: Workplace): Promise<boolean> {
  return Boolean((await settleCrs(crs, name, work)).transform.isGeographic);
}

/** Any GeoJSON in WGS 84. If it is in that already, the very same object. */
export async function featuresToLonLat<T>(
  geojson: T,
  crs: string,
  name: string,
  work: Workplace,
): Promise<T> {
  const { crs: text, transform } = await settleCrs(crs, name, work);
  if (transform === LON_LAT) return geojson;
  return transformToLonLat(geojson, transform, name, {
    crs: crsLabel(text),
    onWarning: (doubt) => work.warn(`${name}: ${doubt}`),
  });
}
