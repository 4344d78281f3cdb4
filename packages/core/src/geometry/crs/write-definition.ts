/** Writes a coordinate system as text that gp, GDAL and PROJ read back. */
import { RADIANS } from "../earth.js";
import { type Datum, type Definition, numberIn, writeParameters } from "./definition.js";
import { WORLD_METHODS } from "./methods.js";

const WGS84_CODE = "EPSG:4326";

/** The first shift, as `+towgs84` takes it. */
function helmertOf({ shifts }: Datum): string | undefined {
  return shifts[0]?.values.slice(2, 9).join(",") || undefined;
}

function toProjString({ parameters, unit, datum }: Definition): string {
  const { a, inverseFlattening, primeMeridian, code, shifts } = datum;
  const figure = inverseFlattening ? { a, rf: inverseFlattening } : { R: a };
  return writeParameters({
    ...parameters,
    ...(parameters.R ? {} : code === WGS84_CODE ? { datum: "WGS84" } : figure),
    pm: primeMeridian || undefined,
    // GDAL reads only this string, and not the datum beside it.
    towgs84: helmertOf(datum),
    nadgrids: !code && shifts[0]?.values.length === 0 ? "@null" : undefined,
    to_meter: unit === 1 ? undefined : unit,
  });
}

function geographicWkt(datum: Datum, degrees: number): string {
  const { name = "unknown", code, a, inverseFlattening, primeMeridian } = datum;
  const quoted = `"${name.replaceAll('"', "")}"`;
  const helmert = code ? undefined : helmertOf(datum);
  const parts = [
    quoted,
    `DATUM[${quoted},SPHEROID["unknown",${a},${inverseFlattening}]${helmert ? `,TOWGS84[${helmert}]` : ""}]`,
    `PRIMEM["${primeMeridian ? "unknown" : "Greenwich"}",${primeMeridian}]`,
    `UNIT["${degrees === 1 ? "degree" : "unknown"}",${degrees * RADIANS}]`,
    ...(code ? [`AUTHORITY["${code.replace(":", '","')}"]`] : []),
  ];
  return `GEOGCS[${parts.join(",")}]`;
}

/** Version 1. A method that it has no plain name for goes in GDAL's extension. */
export function toWkt(definition: Definition): string {
  const { parameters, unit, datum } = definition;
  if (parameters.proj === "longlat") return geographicWkt(datum, unit);
  const start = `PROJCS["unknown",${geographicWkt(datum, 1)}`;
  const inUnit = `UNIT["${unit === 1 ? "metre" : "unknown"}",${unit}]`;
  const { proj, lon_0: _lon, x_0: _x, y_0: _y, ...rest } = parameters;
  const method = WORLD_METHODS[String(proj)];
  // These two are always drawn on the sphere of equal area.
  const isImplied = /^(mill|vandg)$/.test(String(proj));
  if (!method || writeParameters({ ...rest, R_A: isImplied ? undefined : rest.R_A }))
    return `${start},PROJECTION["custom_proj4"],${inUnit},EXTENSION["PROJ4","${toProjString(definition)}"]]`;
  const listed = [
    `"Central_Meridian",${numberIn(parameters, "lon_0")}`,
    `"False_Easting",${numberIn(parameters, "x_0") / unit}`,
    `"False_Northing",${numberIn(parameters, "y_0") / unit}`,
  ];
  return `${start},PROJECTION["${method}"],PARAMETER[${listed.join("],PARAMETER[")}],${inUnit}]`;
}

/** A PROJ string, or WKT if that would lose the datum or the unit of angles. */
export function toText(definition: Definition): string {
  const { parameters, unit, datum } = definition;
  const needsName = datum.code && (datum.code !== WGS84_CODE || parameters.R);
  return needsName || (parameters.proj === "longlat" && unit !== 1)
    ? toWkt(definition)
    : toProjString(definition);
}
