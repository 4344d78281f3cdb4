/** EPSG definitions as PROJ strings. Both tables are large, so they load on first use. */

/** GeoTIFF keys by their names in the standard, such as `ProjectedCSTypeGeoKey`. */
export type GeoKeys = Record<string, number | string | number[]>;

/** The PROJ string that GeoTIFF keys describe, without a datum shift, or undefined. */
export async function definitionFromGeoKeys(keys: GeoKeys): Promise<string | undefined> {
  const { toProj4 } = await import("geotiff-geokeys-to-proj4");
  const { proj4, errors } = toProj4(keys);
  // Projected files commonly name their geographic CRS as well.
  const failed = Object.keys(errors).some((error) => error !== "bothGCSAndPCSAreSet");
  // A grid's x is easting, whatever order the CRS lists its axes in.
  return failed || !proj4.includes("+proj=") ? undefined : proj4.replace(/ \+axis=\w+/, "");
}

/** Krovak grids whose axes point south and west, which the table gives as east and north. */
const MISDEFINED = [2065, 5513];

export async function definitionOfEpsg(code: number): Promise<string | undefined> {
  if (MISDEFINED.includes(code)) return undefined;
  const { default: withShifts } = await import("proj4js-definitions");
  const name = `EPSG:${code}`;
  const listed = withShifts.find(([candidate]) => candidate === name)?.[1];
  if (listed) return listed;
  // That table is some years old. This one has newer codes but no datum shifts, so it serves only
  // for modern datums, which lie close to WGS 84.
  const newer = await definitionFromGeoKeys({ GTModelTypeGeoKey: 1, ProjectedCSTypeGeoKey: code });
  return newer?.includes("+a=6378137 ") ? newer : undefined;
}
