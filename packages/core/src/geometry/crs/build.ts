/** Puts a definition's datum, projection, false origin, unit and axes together. */
import { getOrCreate } from "../../base/collections.js";
import type { Box } from "../box.js";
import { type Ellipsoid, RADIANS } from "../earth.js";
import { applyShift, doubtAt, ellipsoidOfDatum, hasOneShift, shiftAt } from "./datum.js";
import { type Definition, numberIn, type Parameters, type Shift } from "./definition.js";
import { NOWHERE, type Plane } from "./planes/plane.js";
import { isRotatedPole, proj4Plane } from "./planes/proj4.js";
import { worldPlane } from "./planes/world.js";
import { LON_LAT, type Point, type Projection } from "./projection.js";
import { readDefinition } from "./read-definition.js";

/** Rounding can put a point of the rim this far outside it. */
const RIM_METRES = 1e-3;
/** Longitude means too little beyond this to be shifted on a map that draws the pole as a line. */
const POLAR_LATITUDE = 89.99;

/** Spells out UTM, and the names that PROJ takes for one parameter. */
function spelledOut({ k, ...given }: Parameters): Parameters {
  const parameters: Parameters = { ...given, k_0: given.k_0 ?? k };
  if ("geoc" in parameters) throw new Error("its latitudes are geocentric");
  if (parameters.proj === "webmerc") return { ...parameters, proj: "merc", R: 6378137 };
  // Esri turns a map upside down by its scale.
  if (numberIn(parameters, "k_0", 1) < 0)
    return { ...parameters, k_0: -numberIn(parameters, "k_0"), axis: "wsu" };
  if (/^(mill|vandg)$/.test(String(parameters.proj))) return { ...parameters, R_A: "" };
  if (parameters.proj === "krovak") return { lon_0: 24 + 5 / 6, ...parameters };
  if (parameters.proj !== "utm") return parameters;
  const zone = numberIn(parameters, "zone");
  if (!(zone >= 1 && zone <= 60)) throw new Error("it names no UTM zone from 1 to 60");
  const y_0 = "south" in parameters ? 1e7 : 0;
  return { proj: "tmerc", axis: given.axis, lon_0: zone * 6 - 183, k_0: 0.9996, x_0: 5e5, y_0 };
}

/** The figure on which the map is drawn, which may be a sphere though the datum's is not. */
function figureOf(parameters: Parameters, ellipsoid: Ellipsoid): Ellipsoid {
  const { a, e2 } = ellipsoid;
  if (parameters.R !== undefined) return { ...ellipsoid, a: numberIn(parameters, "R"), e2: 0 };
  if (parameters.R_A === undefined) return ellipsoid;
  const equalInArea = a * (1 - e2 * (1 / 6 + e2 * (17 / 360 + (e2 * 67) / 3024)));
  return { ...ellipsoid, a: equalInArea, e2: 0 };
}

/** Axes that point west or south change the numbers. North before east is only an order. */
function axesOf(axis: unknown): { swaps: boolean; signs: Point } {
  const text = /^(w[ns]|[ns]w|es|se)/.exec(String(axis))?.[0] ?? "en";
  return {
    swaps: /^[ns]/.test(text),
    signs: [text.includes("w") ? -1 : 1, text.includes("s") ? -1 : 1],
  };
}

function geographic({ unit, datum: { primeMeridian } }: Definition): Projection {
  if (unit === 1 && primeMeridian === 0) return LON_LAT;
  return {
    ...LON_LAT,
    forward: (lon, lat) => [(lon - primeMeridian) / unit, lat / unit],
    inverse: (x, y) => [x * unit + primeMeridian, y * unit],
    centralMeridian: primeMeridian,
    period: 360 / unit,
  };
}

/** Between a map and its own datum, with longitudes from Greenwich. */
async function projected(definition: Definition): Promise<Projection> {
  const { datum } = definition;
  const parameters = spelledOut(definition.parameters);
  const { x_0: _x, y_0: _y, axis, R: _radius, R_A: _isEqualInArea, ...own } = parameters;
  const figure = figureOf(parameters, ellipsoidOfDatum(datum));
  const unit = isRotatedPole(parameters) ? figure.a * RADIANS : definition.unit;
  const plane: Plane = worldPlane(own, figure.e2) ?? (await proj4Plane(own, figure));
  const [x0, y0] = [numberIn(parameters, "x_0"), numberIn(parameters, "y_0")];
  const centralMeridian =
    numberIn(parameters, "lonc", numberIn(parameters, "lon_0")) + datum.primeMeridian;
  const { swaps, signs } = axesOf(axis);
  const [scaleX, scaleY] = [signs[0] / unit, signs[1] / unit];
  const inverseNear = (x: number, y: number, metres: number): Point => {
    const [east, north] = [(swaps ? y : x) / scaleX - x0, (swaps ? x : y) / scaleY - y0];
    const [lambda, phi] = plane.inverse(east / figure.a, north / figure.a, metres / figure.a);
    return [centralMeridian + lambda / RADIANS, phi / RADIANS];
  };
  const period =
    plane.period && !swaps && scaleX > 0 ? plane.period * figure.a * scaleX : undefined;
  return {
    forward(lon, lat) {
      const [east, north] = plane.forward((lon - centralMeridian) * RADIANS, lat * RADIANS);
      const [x, y] = [(east * figure.a + x0) * scaleX, (north * figure.a + y0) * scaleY];
      return swaps ? [y, x] : [x, y];
    },
    inverse: (x, y) => inverseNear(x, y, RIM_METRES),
    centralMeridian,
    period,
    metresPerUnit: unit,
    isCylindrical: period !== undefined,
    rim: plane.lobes && {
      inverseNear,
      lobes: plane.lobes.map(
        ([west, south, east, north]): Box => [
          west + centralMeridian,
          south,
          east + centralMeridian,
          north,
        ],
      ),
    },
  };
}

/** Longitudes of a map that does not repeat come in any turn of the globe, and leave within ±180°. */
function inOneTurn(projection: Projection): Projection {
  if (projection.period !== undefined) return projection;
  const { forward, inverse, centralMeridian } = projection;
  const turnsIn = (degrees: number): number =>
    Math.abs(degrees) <= 180 + 1e-9 ? 0 : 360 * Math.round(degrees / 360);
  return {
    ...projection,
    forward: (lon, lat) => forward(lon - turnsIn(lon - centralMeridian), lat),
    inverse(x, y) {
      const [lon, lat] = inverse(x, y);
      return [lon - turnsIn(lon), lat];
    },
  };
}

function shifted(
  local: Projection,
  ellipsoid: Ellipsoid,
  choose: (lon: number, lat: number) => Shift | undefined,
): Projection {
  const reach = local.period || local.rim ? POLAR_LATITUDE : 90;
  const move = (direction: "toWgs84" | "fromWgs84", [lon, lat]: Point): Point => {
    if (Number.isNaN(lon + lat)) return NOWHERE;
    const shift = Math.abs(lat) <= reach ? choose(lon, lat) : undefined;
    return shift ? applyShift(shift, ellipsoid, direction, lon, lat) : [lon, lat];
  };
  const { rim } = local;
  return {
    ...local,
    forward: (lon, lat) => local.forward(...move("fromWgs84", [lon, lat])),
    inverse: (x, y) => move("toWgs84", local.inverse(x, y)),
    isCylindrical: false,
    rim: rim && {
      ...rim,
      inverseNear: (x, y, metres) => move("toWgs84", rim.inverseNear(x, y, metres)),
    },
  };
}

/** Throws a plain Error that gives the cause. */
export async function buildProjection(name: string): Promise<Projection> {
  const definition = await readDefinition(name);
  const { datum, unit, parameters } = definition;
  if (!(unit > 0 && datum.a > 0)) throw new Error("its unit or its ellipsoid has no size");
  const local =
    parameters.proj === "longlat" ? geographic(definition) : await projected(definition);
  const ellipsoid = ellipsoidOfDatum(datum);
  const isOfWgs84 =
    Math.abs(ellipsoid.a - 6378137) + 1e6 * Math.abs(ellipsoid.e2 - 0.00669438) < 0.01;
  const moves = (shift: Shift | undefined): shift is Shift =>
    Boolean(shift && (shift.values.some(Boolean) || (shift.values.length > 0 && !isOfWgs84)));
  const fixed = new Map<Shift | undefined, Projection>();
  const fixedAt = (lon: number, lat: number): Projection => {
    const shift = shiftAt(datum, lon, lat);
    return getOrCreate(fixed, shift, () =>
      inOneTurn(moves(shift) ? shifted(local, ellipsoid, () => shift) : local),
    );
  };
  const isShifted = datum.shifts.some(moves);
  if (isShifted && local.rim && local.rim.lobes.length > 1)
    throw new Error("it is interrupted, and its datum is not WGS 84");
  if (!isShifted && !doubtAt(datum, 0, 0)) return inOneTurn(local);
  return {
    ...inOneTurn(
      isShifted ? shifted(local, ellipsoid, (lon, lat) => shiftAt(datum, lon, lat)) : local,
    ),
    datum: {
      fixedAt,
      isFixedIn: (box) => hasOneShift(datum, box),
      doubtAt: (lon, lat) => doubtAt(datum, lon, lat),
    },
  };
}
