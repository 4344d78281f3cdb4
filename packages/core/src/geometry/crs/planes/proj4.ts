/** The projections that proj4 computes. Datums, units and axes are kept from it. */
import { type Ellipsoid, RADIANS } from "../../earth.js";
import { numberIn, type Parameters, writeParameters } from "../definition.js";
import { lacksMethod } from "../methods.js";
import type { Point } from "../projection.js";
import { curvedMap } from "./curved.js";
import { pseudocylinder } from "./level.js";
import { HALF_PI, NOWHERE, type Plane, solve } from "./plane.js";

type Step = (point: { x: number; y: number }) => { x: number; y: number } | null | undefined;

const METHODS =
  /^(e?tmerc|lcc|aea|eqdc|merc|s?omerc|labrd|sterea?|laea|aeqd|gnom|ortho|geos|cass|poly|bonne|nzmg|krovak|col_urban|vandg|qsc|tpers|ob_tran|robin|eqearth|sinu)$/;
/** Their inverses from proj4 hide the map's rim. */
const PSEUDOCYLINDRICAL = /^(robin|eqearth|sinu)$/;
/** Their inverses may give a place for a point that is off the map. */
const BOUNDED = /^(aea|eqdc|laea|aeqd|ortho|bonne|tpers)$/;

/** Its x and y are degrees on a globe that has been turned. */
export function isRotatedPole({ proj, o_proj }: Parameters): boolean {
  return proj === "ob_tran" && /^(long?lat|latlong?)$/.test(String(o_proj));
}

function withDefaults(parameters: Parameters, e2: number): Parameters {
  const { proj, lat_1, lat_2 } = parameters;
  if (proj === "ob_tran" && "o_lat_p" in parameters) return { o_lon_p: 0, ...parameters };
  if (proj === "tmerc" && e2 === 0) return { ...parameters, approx: "" };
  if (!/^(lcc|aea|eqdc)$/.test(String(proj))) return parameters;
  const isTangent = proj === "lcc" && lat_2 === undefined;
  // It takes a standard parallel of 0 as one that is missing.
  const [first, second] = [lat_1, isTangent ? lat_1 : lat_2].map((lat) => Number(lat) || 1e-12);
  return { ...parameters, lat_1: first, lat_2: second };
}

/** proj4's fails far from the central meridian. Parallels are nested circles, and one holds the point. */
function polyconicInverse(forward: Plane["forward"], e2: number): Plane["inverse"] {
  const radiusOf = (phi: number): number => Math.cos(phi) / Math.sqrt(1 - e2 * Math.sin(phi) ** 2);
  return (x, y) => {
    const above = (phi: number): number => y - forward(0, phi)[1];
    const phi = solve((t) => Math.sin(t) * (x * x + above(t) ** 2) - 2 * radiusOf(t) * above(t), 0);
    const sine = Math.sin(phi);
    const lambda =
      Math.abs(sine) < 1e-10 ? x : Math.atan2(x * sine, radiusOf(phi) - above(phi) * sine) / sine;
    return Math.abs(lambda) <= Math.PI + 1e-6 ? [lambda, phi] : NOWHERE;
  };
}

function mirrored(plane: Plane): Plane {
  const flip = ([x, y]: Point): Point => [x, -y];
  return {
    forward: (lambda, phi) => flip(plane.forward(lambda, -phi)),
    inverse: (x, y, slack) => flip(plane.inverse(x, -y, slack)),
  };
}

export async function proj4Plane(parameters: Parameters, ellipsoid: Ellipsoid): Promise<Plane> {
  const { a, e2 } = ellipsoid;
  const method = String(parameters.proj);
  if (!METHODS.test(method)) throw lacksMethod(method);
  // On an ellipsoid, Cassini is a series that holds only near its meridian, as a local grid does.
  if (method === "cass" && e2 > 0 && !Number(parameters.lat_0) && !Number(parameters.x_0))
    throw lacksMethod("world Cassini");
  for (const name of Object.keys(parameters))
    if (/^(lat_|lon_|k_0|alpha|gamma|h$)/.test(name)) numberIn(parameters, name);
  // Its inverse of Bonne holds only in the north.
  if (method === "bonne" && numberIn(parameters, "lat_1") < 0)
    return mirrored(
      await proj4Plane({ ...parameters, lat_1: -numberIn(parameters, "lat_1") }, ellipsoid),
    );
  const { default: proj4 } = await import("proj4");
  // Krovak would take a central meridian of 0 as its usual one.
  const origin = method === "krovak" ? 1 : 0;
  const figure = e2 ? { a, rf: 1 / (1 - Math.sqrt(1 - e2)) } : { a, b: a };
  const own = { lon_0: origin, lonc: parameters.lonc === undefined ? undefined : 0, over: "" };
  const text = writeParameters({
    proj: method,
    ...withDefaults(parameters, e2),
    ...own,
    ...figure,
  });
  const raw = new proj4.Proj(text) as unknown as Record<"forward" | "inverse", Step>;
  const run = (step: "forward" | "inverse", x: number, y: number): Point => {
    try {
      const result = raw[step]({ x, y });
      return typeof result?.x === "number" ? [result.x, result.y] : NOWHERE;
    } catch {
      return NOWHERE;
    }
  };
  const radius = isRotatedPole(parameters) ? 1 / RADIANS : a;
  const forward = (lambda: number, phi: number): Point => {
    const [x, y] = run("forward", lambda + origin * RADIANS, phi);
    return [x / radius, y / radius];
  };
  if (PSEUDOCYLINDRICAL.test(method)) return pseudocylinder((phi) => forward(1, phi));
  if (method === "vandg") return curvedMap(forward);
  if (method === "poly") return { forward, inverse: polyconicInverse(forward, e2) };
  const period = method === "merc" ? forward(1, 0)[0] * 2 * Math.PI : undefined;
  const [isBounded, isConic] = [BOUNDED.test(method), /^(lcc|aea|eqdc|bonne)$/.test(method)];
  const inverse = (x: number, y: number): Point => {
    const [lon, phi] = run("inverse", x * radius, y * radius);
    const lambda = lon - origin * RADIANS;
    if (Math.abs(phi) > HALF_PI + 1e-9 || (isConic && Math.abs(lambda) > Math.PI + 1e-6))
      return NOWHERE;
    if (!isBounded || x * x + y * y < 0.25) return [lambda, phi];
    const back = forward(lambda, phi);
    return Math.hypot(back[0] - x, back[1] - y) < 1e-5 ? [lambda, phi] : NOWHERE;
  };
  return { forward, inverse, period };
}
