/** The projections that proj4 computes. Datums, units and axes are kept from it. */
import { type Ellipsoid, RADIANS } from "../../earth.js";
import { numberIn, type Parameters, writeParameters } from "../definition.js";
import { lacksMethod } from "../methods.js";
import type { Point } from "../projection.js";
import { pseudocylinder } from "./level.js";
import { HALF_PI, NOWHERE, type Plane, solve } from "./plane.js";

type Step = (point: { x: number; y: number }) => { x: number; y: number } | null | undefined;

const METHODS =
  /^(e?tmerc|gstmerc|lcc|aea|eqdc|merc|s?omerc|labrd|sterea?|laea|aeqd|gnom|ortho|geos|cass|poly|bonne|nzmg|krovak|col_urban|vandg|qsc|tpers|ob_tran|robin|eqearth|sinu)$/;
/** Their inverses from proj4 hide the map's rim. */
const PSEUDOCYLINDRICAL = /^(robin|eqearth|sinu)$/;
/** Their inverses may give a place for a point that is off the map. */
const BOUNDED = /^(aea|eqdc|laea|aeqd|ortho|bonne|vandg|tpers)$/;

function withDefaults(parameters: Parameters, e2: number): Parameters {
  const { proj, lat_1, lat_2, lat_0 } = parameters;
  if (proj === "tmerc" && e2 === 0) return { ...parameters, approx: "" };
  if (!/^(lcc|aea|eqdc)$/.test(String(proj))) return parameters;
  const isTangent = proj === "lcc" && lat_2 === undefined;
  // It takes a standard parallel of 0 as one that is missing.
  const [first, second] = [lat_1, isTangent ? lat_1 : lat_2].map((lat) => Number(lat) || 1e-12);
  return { ...parameters, lat_1: first, lat_2: second, lat_0: lat_0 ?? (isTangent ? lat_1 : 0) };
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

export async function proj4Plane(parameters: Parameters, { a, e2 }: Ellipsoid): Promise<Plane> {
  const method = String(parameters.proj);
  if (!METHODS.test(method)) throw lacksMethod(method);
  for (const name of Object.keys(parameters))
    if (/^(lat_|lon_|k_0|alpha|gamma|h$)/.test(name)) numberIn(parameters, name);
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
  const forward = (lambda: number, phi: number): Point => {
    const [x, y] = run("forward", lambda + origin * RADIANS, phi);
    return [x / a, y / a];
  };
  if (PSEUDOCYLINDRICAL.test(method)) return pseudocylinder((phi) => forward(1, phi));
  if (method === "poly") return { forward, inverse: polyconicInverse(forward, e2) };
  const period = method === "merc" ? forward(1, 0)[0] * 2 * Math.PI : undefined;
  const [isBounded, isConic] = [BOUNDED.test(method), /^(lcc|aea|eqdc|bonne)$/.test(method)];
  const inverse = (x: number, y: number): Point => {
    const [lon, phi] = run("inverse", x * a, y * a);
    const lambda = lon - origin * RADIANS;
    if (Math.abs(phi) > HALF_PI + 1e-9 || (isConic && Math.abs(lambda) > Math.PI + 1e-6))
      return NOWHERE;
    if (!isBounded || x * x + y * y < 0.25) return [lambda, phi];
    const back = forward(lambda, phi);
    return Math.hypot(back[0] - x, back[1] - y) < 1e-5 ? [lambda, phi] : NOWHERE;
  };
  return { forward, inverse, period };
}
