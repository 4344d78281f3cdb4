import type { Definition } from "./definition.js";
import { readProjString } from "./proj-string.js";
import { listedSystem } from "./registry.js";
import { readWkt } from "./wkt.js";

/** This table has newer codes but no shifts, so it serves only for datums close to WGS 84. */
async function newerSystem(code: number): Promise<Definition | undefined> {
  const { toProj4 } = await import("geotiff-geokeys-to-proj4");
  for (const keys of [
    { GTModelTypeGeoKey: 1, ProjectedCSTypeGeoKey: code },
    { GTModelTypeGeoKey: 2, GeographicTypeGeoKey: code },
  ]) {
    const { proj4, errors } = toProj4(keys);
    // A grid's x is easting, whatever order the system lists its axes in.
    if (Object.keys(errors).length === 0 && /\+proj=.*\+a=6378137 /.test(proj4))
      return readProjString(proj4.replace(/ \+axis=\w+/, ""));
  }
  return undefined;
}

/** `name` is `EPSG:n`, `ESRI:n`, a PROJ string or WKT. Throws a plain Error that gives the cause. */
export async function readDefinition(name: string): Promise<Definition> {
  const [, authority, code] = /^(EPSG|ESRI):(\d+)$/.exec(name) ?? [];
  if (!code) return /^\w+\s*[[(]/.test(name) ? readWkt(name) : readProjString(name);
  // Software often puts one's code under the other's name.
  const definition =
    (await listedSystem(name)) ??
    (await listedSystem(`${authority === "EPSG" ? "ESRI" : "EPSG"}:${code}`)) ??
    (await newerSystem(Number(code)));
  if (!definition) throw new Error("it has no reliable definition for that code");
  return definition;
}
