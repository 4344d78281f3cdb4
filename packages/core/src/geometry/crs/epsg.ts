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

export async function definitionOfEpsg(code: number): Promise<string | undefined> {
  // This table has datum shifts but is some years old. The other has the newer codes.
  const { default: withShifts } = await import("proj4js-definitions");
  const name = `EPSG:${code}`;
  return (
    withShifts.find(([listed]) => listed === name)?.[1] ||
    (await definitionFromGeoKeys({ GTModelTypeGeoKey: 1, ProjectedCSTypeGeoKey: code }))
  );
}
