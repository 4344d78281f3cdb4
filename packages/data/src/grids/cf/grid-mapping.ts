/** The coordinate system that a `grid_mapping` describes. */
import {
  type Attributes,
  baseName,
  type Dataset,
  findVariable,
  numbersOf,
  textOf,
  type Variable,
} from "../dataset.js";
import { type CoordinatePair, listedBy } from "./coordinates.js";
import { shortestDecimal } from "./packing.js";

type Described = { attributes: Attributes };
export type ToLonLat = (x: number, y: number) => readonly [number, number];

const RADIANS = Math.PI / 180;

const PROJECTIONS: Record<string, string> = {
  albers_conical_equal_area: "aea",
  azimuthal_equidistant: "aeqd",
  geostationary: "geos",
  lambert_azimuthal_equal_area: "laea",
  lambert_conformal_conic: "lcc",
  lambert_cylindrical_equal_area: "cea",
  mercator: "merc",
  orthographic: "ortho",
  polar_stereographic: "stere",
  sinusoidal: "sinu",
  stereographic: "stere",
  transverse_mercator: "tmerc",
};

/** Where CF, GDAL and others write a whole definition. Codes are bare numbers, or have a prefix. */
const DEFINITIONS =
  "crs_wkt spatial_ref esri_pe_string _CRS proj:wkt2 proj:code proj:epsg epsg_code epsg proj4 proj4text proj4string proj4_string proj4_params crs".split(
    " ",
  );

/** The variable that describes the system of a pair of coordinates, or else the variable itself. */
export function mappingOf(dataset: Dataset, variable: Variable, { x }: CoordinatePair): Described {
  const text = textOf(variable, "grid_mapping");
  // The long form is "name: x y other: lon lat".
  const forms = [...text.matchAll(/(\S+):((?:\s+[^\s:]+(?=\s|$))+)/g)];
  const name =
    forms.length === 0
      ? text
      : forms.find(([, , names]) => names.split(/\s+/).includes(baseName(x.path)))?.[1];
  if (name) return findVariable(dataset, variable, name) ?? variable;
  const isMapping = (one: Described): boolean =>
    one.attributes.has("grid_mapping_name") || definitionIn(one) !== undefined;
  const loose = dataset.variables.filter((one) => one.shape.length === 0 && isMapping(one));
  const likely = [
    variable,
    ...listedBy(dataset, variable, "coordinates"),
    ...(loose.length === 1 ? loose : []),
    dataset,
  ];
  return (forms.length === 0 && likely.find(isMapping)) || variable;
}

/** WKT, an EPSG code or a PROJ string. */
export function definitionIn(mapping: Described): string | undefined {
  for (const key of DEFINITIONS) {
    const text = textOf(mapping, key) || String(numbersOf(mapping, key)[0] ?? "");
    const code = /^(?:\S*epsg[:/]+(?:0\/)?)?(\d+)$/i.exec(text)?.[1];
    if (code) return `EPSG:${code}`;
    if (/^\w+\s*\[|\+proj=/.test(text)) return text;
  }
  return undefined;
}

const parameter = (mapping: Described, ...keys: string[]): number | undefined =>
  keys.flatMap((key) => numbersOf(mapping, key)).map(shortestDecimal)[0];

function figureOf(mapping: Described): Record<string, number | string | undefined> {
  const inMetres = (size?: number): number | undefined => (size && size < 1e4 ? size * 1000 : size);
  const a = inMetres(parameter(mapping, "semi_major_axis", "earth_radius"));
  const rf = parameter(mapping, "inverse_flattening") || undefined;
  const towgs84 = numbersOf(mapping, "towgs84").join(",") || undefined;
  const pm = parameter(mapping, "longitude_of_prime_meridian") || undefined;
  if (!a) return { datum: "WGS84", pm };
  return {
    a,
    rf,
    b: rf ? undefined : (inMetres(parameter(mapping, "semi_minor_axis")) ?? a),
    towgs84,
    pm,
  };
}

/**
 * A PROJ string in metres from CF's parameters, or undefined if the projection is unknown or lacks
 * one. `unit` is the length in metres of the coordinates' unit, which the false origin shares.
 */
export function definitionFromParameters(mapping: Described, unit: number): string | undefined {
  const name = textOf(mapping, "grid_mapping_name");
  const proj = Object.hasOwn(PROJECTIONS, name) ? PROJECTIONS[name] : undefined;
  const [first, second] = numbersOf(mapping, "standard_parallel").map(shortestDecimal);
  const isCone = proj === "aea" || proj === "lcc";
  const lon = parameter(
    mapping,
    "straight_vertical_longitude_from_pole",
    "longitude_of_central_meridian",
    "longitude_of_projection_origin",
  );
  const lat =
    parameter(mapping, "latitude_of_projection_origin") ??
    (name === "polar_stereographic" ? 90 * Math.sign(first) : undefined);
  if (!proj || lon === undefined || Number.isNaN(lat) || (isCone && first === undefined))
    return undefined;
  const fixed = textOf(mapping, "fixed_angle_axis").toLowerCase();
  const sweep = textOf(mapping, "sweep_angle_axis").toLowerCase() || (fixed === "y" ? "x" : "y");
  const parameters = {
    proj,
    lat_0: /^(merc|cea|sinu|geos)$/.test(proj) ? undefined : (lat ?? (proj === "lcc" ? first : 0)),
    lon_0: lon,
    ...(isCone
      ? { lat_1: first, lat_2: second ?? (proj === "aea" ? first : undefined) }
      : { lat_ts: first }),
    k_0:
      first === undefined
        ? parameter(
            mapping,
            "scale_factor_at_central_meridian",
            "scale_factor_at_projection_origin",
          )
        : undefined,
    ...(proj === "geos" && { h: parameter(mapping, "perspective_point_height"), sweep }),
    x_0: (parameter(mapping, "false_easting") ?? 0) * unit,
    y_0: (parameter(mapping, "false_northing") ?? 0) * unit,
    ...figureOf(mapping),
    units: "m",
  };
  return Object.entries(parameters)
    .flatMap(([key, value]) => (value === undefined ? [] : `+${key}=${value}`))
    .join(" ");
}

const LENGTHS: [RegExp, number][] = [
  [/^(m|met(er|re)s?)$/i, 1],
  [/^(km|kilomet(er|re)s?)$/i, 1000],
  [/^(ft|f[eo]{2}t|international_f[eo]{2}t)$/i, 0.3048],
  [/^(us-ft|us.survey.f[eo]{2}t)$/i, 1200 / 3937],
];

/** The metres in a unit such as `km` or `100 km`. Undefined if it is no length. */
export function metresIn(units: string): number | undefined {
  const [, count, unit] = /^([\d.]*)\s*(.*)$/s.exec(units) as RegExpExecArray;
  const length = LENGTHS.find(([pattern]) => pattern.test(unit))?.[1];
  return length && length * Number(count || 1);
}

/** The metres in a definition's unit, where its text says. */
export function unitOfDefinition(definition: string): number | undefined {
  const [, stated] =
    /\bCS\[.*?UNIT\["[^"]*",\s*([\d.e+-]+)/s.exec(definition) ??
    /^PROJCS.*UNIT\["[^"]*",\s*([\d.e+-]+)/s.exec(definition) ??
    /\+to_meter=(\S+)/.exec(definition) ??
    [];
  if (stated) return Number(stated);
  return definition.includes("+proj=")
    ? metresIn(/\+units=(\S+)/.exec(definition)?.[1] ?? "m")
    : undefined;
}

/** For a grid whose pole has been moved, as regional models do. Undefined for any other. */
export function unrotation(mapping: Described): ToLonLat | undefined {
  const poleLon = parameter(mapping, "grid_north_pole_longitude");
  const poleLat = parameter(mapping, "grid_north_pole_latitude");
  if (poleLon === undefined || poleLat === undefined) return undefined;
  const turn = parameter(mapping, "north_pole_grid_longitude") ?? 0;
  const [sin, cos] = [Math.sin(poleLat * RADIANS), Math.cos(poleLat * RADIANS)];
  return (x, y) => {
    const [lon, lat] = [(x - turn) * RADIANS, y * RADIANS];
    const [ahead, aside, up] = [
      Math.cos(lat) * Math.cos(lon),
      Math.cos(lat) * Math.sin(lon),
      Math.sin(lat),
    ];
    const outward = ahead * sin - up * cos;
    return [
      poleLon + 180 + Math.atan2(aside, outward) / RADIANS,
      Math.atan2(ahead * cos + up * sin, Math.hypot(aside, outward)) / RADIANS,
    ];
  };
}
