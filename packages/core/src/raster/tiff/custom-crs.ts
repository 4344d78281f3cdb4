/** A coordinate system that GeoTIFF keys spell out, for want of a code. */
import {
  type Datum,
  type Definition,
  inverseFlatteningOf,
  type Parameters,
  withStatedShift,
} from "../../geometry/crs/definition.js";
import { parametersOf, type Values } from "../../geometry/crs/methods.js";
import {
  constantOf,
  datumNamed,
  geographicSystem,
  listedConversion,
  listedSystem,
} from "../../geometry/crs/registry.js";
import { toText } from "../../geometry/crs/write-definition.js";
import { RADIANS } from "../../geometry/earth.js";
import { type GeoKeys, USER_DEFINED } from "../grid.js";

/** For each parameter, the keys that writers put it in, without "Proj" and "GeoKey". */
const PARAMETER_KEYS = {
  lat_0: ["NatOriginLat", "FalseOriginLat", "CenterLat"],
  lon_0: ["StraightVertPoleLong", "NatOriginLong", "FalseOriginLong", "CenterLong"],
  lat_1: ["StdParallel1"],
  lat_2: ["StdParallel2"],
  k_0: ["ScaleAtNatOrigin", "ScaleAtCenter"],
  x_0: ["FalseEasting", "FalseOriginEasting", "CenterEasting"],
  y_0: ["FalseNorthing", "FalseOriginNorthing", "CenterNorthing"],
  alpha: ["AzimuthAngle"],
  gamma: ["RectifiedGridAngle"],
};

/** By the standard's code for each coordinate transformation. */
const METHODS: Record<number, string | undefined> = {
  1: "Transverse_Mercator",
  3: "Hotine_Oblique_Mercator",
  4: "Laborde_Oblique_Mercator",
  7: "Mercator",
  8: "Lambert_Conformal_Conic_2SP",
  9: "Lambert_Conformal_Conic_1SP",
  10: "Lambert_Azimuthal_Equal_Area",
  11: "Albers",
  12: "Azimuthal_Equidistant",
  13: "Equidistant_Conic",
  14: "Stereographic",
  15: "Polar_Stereographic",
  16: "Oblique_Stereographic",
  17: "Equirectangular",
  18: "Cassini_Soldner",
  19: "Gnomonic",
  20: "Miller_Cylindrical",
  21: "Orthographic",
  22: "Polyconic",
  23: "Robinson",
  24: "Sinusoidal",
  25: "VanDerGrinten",
  26: "New_Zealand_Map_Grid",
  27: "Transverse_Mercator_South_Orientated",
  28: "Cylindrical_Equal_Area",
  9815: "Hotine_Oblique_Mercator_Azimuth_Center",
};

function numberOf(keys: GeoKeys, name: string): number | undefined {
  const value = keys[`${name}GeoKey`];
  return typeof value === "number" ? value : undefined;
}

function codeOf(keys: GeoKeys, name: string): number | undefined {
  const value = numberOf(keys, name);
  return value && value < USER_DEFINED ? value : undefined;
}

function listedDatum(keys: GeoKeys): Datum | undefined {
  const citation = String(keys.GeogCitationGeoKey ?? "");
  return (
    geographicSystem(`EPSG:${codeOf(keys, "GeographicType")}`)?.datum ??
    datumNamed(`EPSG:${codeOf(keys, "GeogGeodeticDatum")}`) ??
    datumNamed(/Datum = ([^|]*)/.exec(citation)?.[1] ?? citation.replace(/^GCS_/, ""))
  );
}

function datumOf(keys: GeoKeys, degreesPerUnit: number): Datum | undefined {
  const listed = listedDatum(keys);
  const [listedA = listed?.a, listedFlattening = listed?.inverseFlattening] =
    constantOf("ellipsoid", codeOf(keys, "GeogEllipsoid") ?? "") ?? [];
  const isCoded = listed && listed.code === `EPSG:${codeOf(keys, "GeographicType")}`;
  const a = (isCoded ? listed.a : numberOf(keys, "GeogSemiMajorAxis")) ?? listedA;
  if (!a) return undefined;
  const b = numberOf(keys, "GeogSemiMinorAxis");
  const inverseFlattening =
    numberOf(keys, "GeogInvFlattening") ??
    (b ? inverseFlatteningOf(a, b) : a === listedA ? (listedFlattening ?? 0) : 0);
  // Some releases of GDAL store a wrong longitude for a meridian in grads, but the right name.
  const meridian =
    codeOf(keys, "GeogPrimeMeridian") ??
    (degreesPerUnit === 1 ? "" : /Primem = (\w+)\|/.exec(String(keys.GeogCitationGeoKey))?.[1]);
  const [codedMeridian] = constantOf("meridian", meridian ?? "") ?? [];
  const stated = numberOf(keys, "GeogPrimeMeridianLong");
  const primeMeridian =
    codedMeridian ??
    (stated === undefined ? (listed?.primeMeridian ?? 0) : stated * degreesPerUnit);
  const same = listed && Math.abs(listed.a - a) < 1 ? listed : undefined;
  const datum = isCoded ? listed : { shifts: [], ...same, a, inverseFlattening, primeMeridian };
  const shift = keys.GeogTOWGS84GeoKey;
  return withStatedShift(datum, Array.isArray(shift) ? shift : undefined);
}

function linearUnitOf(keys: GeoKeys): number | undefined {
  const code = numberOf(keys, "ProjLinearUnits") ?? "m";
  return constantOf("unit", code)?.[0] ?? numberOf(keys, "ProjLinearUnitSize");
}

async function projectionOf(
  keys: GeoKeys,
  unit: number,
  datum: Datum,
): Promise<Parameters | undefined> {
  const method = METHODS[numberOf(keys, "ProjCoordTrans") ?? 0];
  // An EPSG conversion, such as a UTM zone, may stand on a datum of the file's own.
  if (!method) return (await listedConversion(codeOf(keys, "Projection") ?? -1))?.parameters;
  const values: Values = Object.fromEntries(
    Object.entries(PARAMETER_KEYS).map(([parameter, names]) => [
      parameter,
      names.map((name) => numberOf(keys, `Proj${name}`)).find((value) => value !== undefined),
    ]),
  );
  const { x_0 = 0, y_0 = 0 } = values;
  const inMetres = { ...values, x_0: x_0 * unit, y_0: y_0 * unit };
  return parametersOf(method, inMetres, datum.inverseFlattening === 0);
}

/** A PROJ string or WKT, or undefined if the keys leave doubt. */
export async function customCrs(keys: GeoKeys, isProjected: boolean): Promise<string | undefined> {
  const [degrees = (numberOf(keys, "GeogAngularUnitSize") ?? Number.NaN) / RADIANS] =
    constantOf("unit", numberOf(keys, "GeogAngularUnits") ?? "deg") ?? [];
  const datum = degrees > 0 ? datumOf(keys, degrees) : undefined;
  if (!datum) return undefined;
  const isInDegrees = Math.abs(degrees - 1) < 1e-8;
  if (!isProjected)
    return toText({ parameters: { proj: "longlat" }, unit: isInDegrees ? 1 : degrees, datum });
  // Writers disagree on whether a projection's angles are in degrees when the system's are not.
  if (!isInDegrees && "ProjCoordTransGeoKey" in keys) return undefined;
  const unit = linearUnitOf(keys);
  const parameters = unit ? await projectionOf(keys, unit, datum) : undefined;
  return parameters && toText({ parameters, unit, datum } as Definition);
}

/** A file may name a system that is in metres, and say that its own numbers are feet. */
export async function inStatedUnit(code: string, keys: GeoKeys): Promise<string> {
  const [listed, unit] = [await listedSystem(code), linearUnitOf(keys)];
  return listed && unit && Math.abs(unit / listed.unit - 1) > 1e-9
    ? toText({ ...listed, unit })
    : code;
}
