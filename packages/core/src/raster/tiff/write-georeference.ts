import { wktOf } from "../../geometry/crs/resolve.js";
import { type GeoKeys, USER_DEFINED } from "../grid.js";
import type { Raster } from "../raster.js";
import { TAGS } from "./directory.js";
import { geoKeyId } from "./georeference.js";
import { asciiField, type Fields } from "./write-tags.js";

const PIXEL_IS_AREA = 1;

async function keysOf(raster: Raster): Promise<GeoKeys> {
  const { isGeographic } = await raster.loadProjection();
  const code = Number(/^EPSG:(\d+)$/.exec(raster.crs)?.[1]);
  if (code < USER_DEFINED) {
    return isGeographic
      ? { GTModelTypeGeoKey: 2, GeographicTypeGeoKey: code }
      : { GTModelTypeGeoKey: 1, ProjectedCSTypeGeoKey: code };
  }
  if (raster.geoKeys) return raster.geoKeys;
  // The tag holds only ASCII, and a bar would end the text.
  const wkt = (await wktOf(raster.crs)).replace(/[^ -{}~]/g, " ");
  return { GTModelTypeGeoKey: USER_DEFINED, PCSCitationGeoKey: `ESRI PE String = ${wkt}` };
}

function encodeKeys(keys: GeoKeys): Fields {
  const entries = Object.entries(keys).sort(([a], [b]) => geoKeyId(a) - geoKeyId(b));
  const directory = [1, 1, 0, entries.length];
  const doubles: number[] = [];
  let text = "";
  for (const [name, value] of entries) {
    if (typeof value === "string") {
      directory.push(geoKeyId(name), TAGS.geoAscii, value.length + 1, text.length);
      text += `${value}|`;
    } else if (/(Type|Datum|Meridian|Units|Ellipsoid|^Projection|Trans)GeoKey$/.test(name)) {
      directory.push(geoKeyId(name), 0, 1, value as number);
    } else {
      directory.push(geoKeyId(name), TAGS.geoDoubles, [value].flat().length, doubles.length);
      doubles.push(...[value].flat());
    }
  }
  return {
    geoKeys: ["short", directory],
    ...(doubles.length > 0 && { geoDoubles: ["double", doubles] }),
    ...(text && { geoAscii: asciiField(text) }),
  };
}

/** The tags that say where a raster lies. */
export async function georeferenceFields(raster: Raster): Promise<Fields> {
  const [x, a, b, y, c, d] = raster.transform;
  const isNorthUp = b === 0 && c === 0 && a > 0 && d < 0;
  const position: Fields = isNorthUp
    ? { pixelScale: ["double", [a, -d, 0]], tiepoints: ["double", [0, 0, 0, x, y, 0]] }
    : { transformation: ["double", [a, b, 0, x, c, d, 0, y, 0, 0, 0, 0, 0, 0, 0, 1]] };
  return {
    ...position,
    ...encodeKeys({ ...(await keysOf(raster)), GTRasterTypeGeoKey: PIXEL_IS_AREA }),
  };
}
