import { LON_LAT } from "../geometry/crs/projection.js";
import { transformToLonLat } from "../geometry/crs/reproject.js";
import { type Crs, crsLabel, resolveCrs } from "../geometry/crs/resolve.js";
import type { AnyFeature } from "../geometry/geojson.js";
import { memoryReader } from "./memory.js";
import { VectorSource } from "./source.js";

/** A layer in memory, from features that are in `crs`. Without one, they are in WGS 84. */
export async function sourceInLonLat(
  features: AnyFeature[],
  crs: Crs | undefined,
  name: string,
  onWarning: ((message: string) => void) | undefined,
): Promise<VectorSource> {
  const projection = crs === undefined ? LON_LAT : await resolveCrs(crs, name);
  if (crs === undefined || projection === LON_LAT)
    return new VectorSource(name, memoryReader(features, name));
  const warnings: string[] = [];
  const converted = transformToLonLat(features, projection, name, {
    crs: crsLabel(crs),
    onWarning: (doubt) => warnings.push(doubt),
  });
  for (const warning of warnings) onWarning?.(`${name}: ${warning}`);
  return new VectorSource(name, memoryReader(converted, name), { isReprojected: true, warnings });
}
