/** The coordinate system that a GeoTIFF's keys describe. What is not understood is never guessed. */
import { definitionFromGeoKeys, definitionOfEpsg, type GeoKeys } from "../../geometry/crs/epsg.js";

const USER_DEFINED = 32767;
const PROJECTED_MODEL = 1;
const GEOGRAPHIC_MODEL = 2;
const DEGREES = [9102, 9122];
const METRES_PER_UNIT: Record<number, number | undefined> = {
  9001: 1,
  9002: 0.3048,
  9003: 1200 / 3937,
  9036: 1000,
};

/** For each PROJ parameter, the keys that writers put it in, without "Proj" and "GeoKey". */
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

type Values = Partial<Record<keyof typeof PARAMETER_KEYS, number>>;
type Parameters = Record<string, number | string | undefined>;

const centred =
  (proj: string) =>
  ({ lat_0 = 0, k_0 }: Values): Parameters => ({ proj, lat_0, k_0 });
const conic =
  (proj: string) =>
  ({ lat_0 = 0, lat_1, lat_2 }: Values): Parameters => ({ proj, lat_0, lat_1, lat_2 });

function obliqueMercator({ lat_0, lon_0, k_0, alpha, gamma = alpha }: Values): Parameters {
  return { proj: "omerc", lat_0, lon_0: undefined, lonc: lon_0, k_0, alpha, gamma };
}

/** The one latitude is the pole when there is a scale factor, and otherwise where the scale is true. */
function polarStereographic({ lat_0 = 90, k_0 = 1 }: Values): Parameters {
  return Math.abs(lat_0) === 90
    ? { proj: "stere", lat_0, k_0 }
    : { proj: "stere", lat_0: 90 * Math.sign(lat_0), lat_ts: lat_0 };
}

/** By the standard's code for each coordinate transformation. */
const METHODS: Record<number, ((values: Values) => Parameters) | undefined> = {
  1: centred("tmerc"),
  3: (values) => ({ ...obliqueMercator(values), no_uoff: "" }),
  7: ({ lat_1, k_0 }) =>
    lat_1 === undefined ? { proj: "merc", k_0 } : { proj: "merc", lat_ts: lat_1 },
  8: conic("lcc"),
  9: (values) => ({ ...centred("lcc")(values), lat_1: values.lat_0 }),
  10: centred("laea"),
  11: conic("aea"),
  12: centred("aeqd"),
  13: conic("eqdc"),
  14: centred("stere"),
  15: polarStereographic,
  16: centred("sterea"),
  17: ({ lat_0 = 0, lat_1 = 0 }) => ({ proj: "eqc", lat_0, lat_ts: lat_1 }),
  18: centred("cass"),
  19: centred("gnom"),
  20: centred("mill"),
  21: centred("ortho"),
  22: centred("poly"),
  23: centred("robin"),
  24: centred("sinu"),
  25: centred("vandg"),
  26: centred("nzmg"),
  27: (values) => ({ ...centred("tmerc")(values), axis: "wsu" }),
  28: ({ lat_1 = 0 }) => ({ proj: "cea", lat_ts: lat_1 }),
  9815: obliqueMercator,
};

function numberOf(keys: GeoKeys, name: string): number | undefined {
  const value = keys[`${name}GeoKey`];
  return typeof value === "number" ? value : undefined;
}

function codeOf(keys: GeoKeys, name: string): number | undefined {
  const value = numberOf(keys, name);
  return value && value < USER_DEFINED ? value : undefined;
}

function toText(parameters: Parameters): string {
  return Object.entries(parameters)
    .flatMap(([name, value]) =>
      value === undefined ? [] : `+${name}${value === "" ? "" : "="}${value}`,
    )
    .join(" ");
}

/** The ellipsoid, the prime meridian and the shift to WGS 84, as PROJ parameters. */
async function datumOf(keys: GeoKeys): Promise<string | undefined> {
  const shift = Array.isArray(keys.GeogTOWGS84GeoKey)
    ? keys.GeogTOWGS84GeoKey.join(",")
    : undefined;
  // EPSG numbers a datum 2,000 above its geographic CRS.
  const datum = codeOf(keys, "GeogGeodeticDatum");
  const code = codeOf(keys, "GeographicType") ?? (datum && datum > 6000 ? datum - 2000 : undefined);
  const known = code === undefined ? undefined : await definitionOfEpsg(code);
  if (known) {
    const kept = known.match(
      shift ? /\+(datum|ellps|a|b|rf|pm)=\S+/g : /\+(datum|ellps|a|b|rf|pm|towgs84)=\S+/g,
    );
    return `${kept?.join(" ")} ${toText({ towgs84: shift })}`.trim();
  }
  const a = numberOf(keys, "GeogSemiMajorAxis");
  const inverseFlattening = numberOf(keys, "GeogInvFlattening");
  if (!a) return undefined;
  const b =
    numberOf(keys, "GeogSemiMinorAxis") ?? (inverseFlattening ? a - a / inverseFlattening : a);
  return toText({ a, b, pm: numberOf(keys, "GeogPrimeMeridianLong") || undefined, towgs84: shift });
}

async function projectionOf(keys: GeoKeys): Promise<string | undefined> {
  const unit =
    numberOf(keys, "ProjLinearUnitSize") ??
    METRES_PER_UNIT[numberOf(keys, "ProjLinearUnits") ?? 9001];
  const method = METHODS[numberOf(keys, "ProjCoordTrans") ?? 0];
  const conversion = codeOf(keys, "Projection");
  if (!unit) return undefined;
  if (!method) {
    // An EPSG conversion, such as a UTM zone, on a datum of the file's own.
    const known =
      conversion &&
      (await definitionFromGeoKeys({ GTModelTypeGeoKey: 1, ProjectionGeoKey: conversion }));
    const parameters = known ? known.match(/\+(proj|lat_\w+|lon_0|k_0|x_0|y_0)=\S+/g) : undefined;
    return parameters ? `${parameters.join(" ")} +to_meter=${unit}` : undefined;
  }
  const values: Values = Object.fromEntries(
    Object.entries(PARAMETER_KEYS).map(([parameter, names]) => [
      parameter,
      names.map((name) => numberOf(keys, `Proj${name}`)).find((value) => value !== undefined),
    ]),
  );
  const { lon_0 = 0, x_0 = 0, y_0 = 0 } = values;
  return toText({
    proj: "",
    lon_0,
    ...method(values),
    x_0: x_0 * unit,
    y_0: y_0 * unit,
    to_meter: unit,
  });
}

/** `EPSG:n`, or for a custom system a PROJ string or WKT. Undefined if the keys do not say. */
export async function crsOfGeoKeys(keys: GeoKeys): Promise<string | undefined> {
  const model = keys.GTModelTypeGeoKey;
  const hasProjection = ["ProjectedCSType", "Projection", "ProjCoordTrans"].some(
    (key) => `${key}GeoKey` in keys,
  );
  const esriText = [keys.PCSCitationGeoKey, keys.GTCitationGeoKey, keys.GeogCitationGeoKey]
    .map((citation) => /ESRI PE String = (.*\])/s.exec(String(citation))?.[1])
    .find(Boolean);
  const isProjected =
    model === PROJECTED_MODEL || (model !== GEOGRAPHIC_MODEL && Boolean(hasProjection || esriText));
  const code = codeOf(keys, isProjected ? "ProjectedCSType" : "GeographicType");
  if (code) return `EPSG:${code}`;
  if (esriText) return esriText;
  const isInDegrees = DEGREES.includes(numberOf(keys, "GeogAngularUnits") ?? DEGREES[0]);
  if (!isInDegrees || (!isProjected && model !== GEOGRAPHIC_MODEL)) return undefined;
  const projection = isProjected ? await projectionOf(keys) : "+proj=longlat";
  const datum = await datumOf(keys);
  return projection && datum && `${projection} ${datum}`;
}
