/** The world projections that proj4 lacks, or places otherwise than PROJ. Most are of a sphere. */
import { RADIANS } from "../../earth.js";
import { numberIn, type Parameters } from "../definition.js";
import type { Point } from "../projection.js";
import { curvedMap } from "./curved.js";
import { cylinder, type Lobe, type Parallel, pseudocylinder } from "./level.js";
import { HALF_PI, type Plane, solve } from "./plane.js";

const { abs, atanh, cos, log, PI, sin, sqrt, tan } = Math;

/** c₀ + c₁t² + c₂t⁴ + … */
function evenSeries(t: number, coefficients: readonly number[]): number {
  return coefficients.reduceRight((total, coefficient) => total * t * t + coefficient, 0);
}

/** Equal-area maps whose parallels follow from an angle θ, where `area(θ)` grows as sin φ does. */
function byAuxiliary(area: (theta: number) => number, shape: Parallel, limit = HALF_PI): Parallel {
  return (phi) => shape(solve(area, area(limit) * sin(phi), limit));
}

function elliptical(width: number, height: number, limit = HALF_PI): Parallel {
  return byAuxiliary(
    (t) => 2 * t + sin(2 * t),
    (t) => [width * cos(t), height * sin(t)],
    limit,
  );
}

const mollweide: Parallel = elliptical((2 * Math.SQRT2) / PI, Math.SQRT2);

/** Sinusoidal up to the latitude where Mollweide's parallels are as long, and Mollweide beyond. */
function homolosine(drop: number): Parallel {
  const join = (40 + 44 / 60 + 11.8 / 3600) * RADIANS;
  return (phi) => {
    if (abs(phi) <= join) return [cos(phi), phi];
    const [width, y] = mollweide(phi);
    return [width, y - Math.sign(phi) * drop];
  };
}

/** How far the Mollweide parts move to meet the sinusoidal one. PROJ rounds it for the unbroken map. */
const GOODE_DROP = 0.0528035273685;
const ROUNDED_GOODE_DROP = 0.0528;

const LAND_NORTH: Lobe[] = [
  [-180, -100, -40],
  [-40, 30, 180],
];
const LAND_SOUTH: Lobe[] = [
  [-180, -160, -100],
  [-100, -60, -20],
  [-20, 20, 80],
  [80, 140, 180],
];
const OCEAN_NORTH: Lobe[] = [
  [-180, -140, -90],
  [-90, -10, 60],
  [60, 130, 180],
];
const OCEAN_SOUTH: Lobe[] = [
  [-180, -110, -60],
  [-60, 20, 90],
  [90, 150, 180],
];

function aitoff(lambda: number, phi: number): Point {
  const [east, north] = [cos(phi) * sin(lambda / 2), sin(phi)];
  const sine = Math.hypot(east, north);
  const stretch = sine ? Math.atan2(sine, cos(phi) * cos(lambda / 2)) / sine : 1;
  return [2 * east * stretch, north * stretch];
}

/** Hammer's map and Wagner's, which takes a part of it and stretches that. */
function hammer(lambda: number, sine: number, width: number, height: number): Point {
  const cosine = sqrt(1 - sine * sine);
  const stretch = sqrt(2 / (1 + cosine * cos(lambda)));
  return [width * cosine * sin(lambda) * stretch, height * sine * stretch];
}

/** `e2` is the eccentricity squared. */
function equalAreaCylinder(parameters: Parameters, e2: number): Plane {
  const [e, parallel] = [sqrt(e2), numberIn(parameters, "lat_ts") * RADIANS];
  const width =
    parameters.lat_ts === undefined
      ? numberIn(parameters, "k_0", 1)
      : cos(parallel) / sqrt(1 - e2 * sin(parallel) ** 2);
  const band = (s: number): number =>
    e ? ((1 - e2) / 2) * (s / (1 - e2 * s * s) + atanh(e * s) / e) : s;
  return cylinder(width, (phi) => band(sin(phi)) / width);
}

function parallelsOf(proj: unknown, parameters: Parameters): Parallel | undefined {
  switch (proj) {
    case "moll":
      return mollweide;
    case "goode":
      return homolosine(ROUNDED_GOODE_DROP);
    case "eck1":
      return (phi) => [sqrt(8 / (3 * PI)) * (1 - abs(phi) / PI), sqrt(8 / (3 * PI)) * phi];
    case "eck2":
      return (phi) => {
        const root = sqrt(4 - 3 * sin(abs(phi)));
        return [(2 * root) / sqrt(6 * PI), Math.sign(phi) * sqrt((2 * PI) / 3) * (2 - root)];
      };
    case "eck3": {
      const scale = 2 / sqrt(4 * PI + PI * PI);
      return (phi) => [scale * (1 + sqrt(1 - (phi / HALF_PI) ** 2)), 2 * scale * phi];
    }
    case "eck4": {
      const scale = 2 / sqrt(4 * PI + PI * PI);
      return byAuxiliary(
        (t) => t + sin(t) * (cos(t) + 2),
        (t) => [scale * (1 + cos(t)), scale * PI * sin(t)],
      );
    }
    case "eck5":
      return (phi) => [(1 + cos(phi)) / sqrt(2 + PI), (2 * phi) / sqrt(2 + PI)];
    case "eck6":
      return byAuxiliary(
        (t) => t + sin(t),
        (t) => [(1 + cos(t)) / sqrt(2 + PI), (2 * t) / sqrt(2 + PI)],
      );
    case "wag4": {
      const size = sqrt((PI * sqrt(3)) / ((2 * PI) / 3 + sqrt(3) / 2));
      return elliptical((2 * size) / PI, (2 * size) / sqrt(3), PI / 3);
    }
    case "wag5":
      return elliptical(
        0.90977,
        1.65014,
        solve((t) => 2 * t + sin(2 * t), 3.00896),
      );
    case "mbtfpq": {
      const height = (2 * sqrt(3)) / sqrt(2 + Math.SQRT2);
      return byAuxiliary(
        (t) => sin(t / 2) + sin(t),
        (t) => [(height / 6) * (1 + (2 * cos(t)) / cos(t / 2)), height * sin(t / 2)],
      );
    }
    case "crast":
      return (phi) => [sqrt(3 / PI) * (2 * cos((2 * phi) / 3) - 1), sqrt(3 * PI) * sin(phi / 3)];
    case "qua_aut":
      return (phi) => [cos(phi) / cos(phi / 2), 2 * sin(phi / 2)];
    case "times":
      return (phi) => [
        0.74482 - 0.34588 * sin((PI / 4) * tan(phi / 2)) ** 2,
        1.70711 * tan(phi / 2),
      ];
    case "wink1":
      return (phi) => [(cos(numberIn(parameters, "lat_ts") * RADIANS) + cos(phi)) / 2, phi];
    case "natearth":
      return (phi) => [
        evenSeries(phi, [0.8707, -0.131979, -0.013791, 0, 0, 0.003971, -0.001529]),
        phi * evenSeries(phi, [1.007226, 0.015085, 0, -0.044475, 0.028874, -0.005916]),
      ];
    case "natearth2":
      return (phi) => [
        evenSeries(phi, [0.84719, -0.13063, 0, 0, 0, 0, -0.04515, 0.05494, -0.02326, 0.00331]),
        phi * evenSeries(phi, [1.01183, 0, 0, 0, -0.02625, 0.01926, -0.00396]),
      ];
    default:
      return undefined;
  }
}

/** Undefined for any other projection. */
export function worldPlane(parameters: Parameters, e2: number): Plane | undefined {
  const angle = (name: string): number => numberIn(parameters, name) * RADIANS;
  const parallels = parallelsOf(parameters.proj, parameters);
  if (parallels) return pseudocylinder(parallels);
  switch (parameters.proj) {
    case "eqc": {
      const origin = angle("lat_0");
      return cylinder(cos(angle("lat_ts")), (phi) => phi - origin);
    }
    case "cea":
      return equalAreaCylinder(parameters, e2);
    case "mill":
      return cylinder(1, (phi) => 1.25 * log(tan(PI / 4 + 0.4 * phi)));
    case "gall":
      return cylinder(Math.SQRT1_2, (phi) => (1 + Math.SQRT1_2) * tan(phi / 2));
    case "comill":
      return cylinder(1, (phi) => phi * evenSeries(phi, [0.9902, 0.1604, -0.03054]));
    case "patterson":
      return cylinder(1, (phi) => phi * evenSeries(phi, [1.0148, 0, 0.23185, -0.14499, 0.02406]));
    case "igh":
      return pseudocylinder(homolosine(GOODE_DROP), LAND_NORTH, LAND_SOUTH);
    case "igh_o":
      return pseudocylinder(homolosine(GOODE_DROP), OCEAN_NORTH, OCEAN_SOUTH);
    case "aitoff":
      return curvedMap(aitoff);
    case "hammer":
      if ("W" in parameters || "M" in parameters) return undefined;
      return curvedMap((lambda, phi) => hammer(lambda / 2, sin(phi), 2, 1));
    case "wag7":
      return curvedMap((lambda, phi) =>
        hammer(lambda / 3, sin(65 * RADIANS) * sin(phi), 2.66723, 1.24104),
      );
    case "wintri": {
      const width = cos(angle("lat_1"));
      return curvedMap((lambda, phi) => {
        const [x, y] = aitoff(lambda, phi);
        return [(x + lambda * width) / 2, (y + phi) / 2];
      });
    }
    default:
      return undefined;
  }
}
