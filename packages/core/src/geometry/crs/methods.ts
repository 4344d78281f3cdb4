/** The names that OGC, EPSG and Esri give to projections and their parameters, and PROJ's for them. */
import { type Parameters, plainName } from "./definition.js";

/** `a` is the equatorial radius. The rest are as the file gives them, in degrees and metres. */
export type Values = Partial<Record<keyof typeof PARAMETER_NAMES | "a", number>>;

const PARAMETER_NAMES = {
  lat_0:
    /^(latitudeof(natural|false|topocentric)?origin|latitudeof(projection)?cent(er|re)|centralparallel)$/,
  lon_0:
    /^(longitudeof(natural|false|topocentric)?origin|longitudeof(projection)?cent(er|re)|centralmeridian)$/,
  lat_1: /^(standardparallel1|latitudeof(1st)?standardparallel|latitudeof(1stpoint|point1))$/,
  lat_2: /^(standardparallel2|latitudeof2ndstandardparallel|latitudeof(2ndpoint|point2))$/,
  lon_1: /^longitudeof(1stpoint|point1)$/,
  lon_2: /^longitudeof(2ndpoint|point2)$/,
  alpha: /^(azimuth(ofinitialline|atprojectioncentre)?|colatitudeofconeaxis)$/,
  gamma: /^(anglefromrectifiedtoskewgrid|rectifiedgridangle|xyplanerotation)$/,
  lat_pseudo: /^(pseudostandardparallel1|latitudeofpseudostandardparallel)$/,
  x_0: /^(falseeasting|eastingat(falseorigin|projectioncentre))$/,
  y_0: /^(falsenorthing|northingat(falseorigin|projectioncentre))$/,
  h: /^(satellite|viewpoint|projectionplaneorigin)?height$/,
  k_0: /^(scalefactor.*|ellipsoidscalingfactor)$/,
  x_scale: /^xscale$/,
  y_scale: /^yscale$/,
  option: /^(option|auxiliaryspheretype)$/,
};

/** Which of `Values` a parameter of this name is, and what it measures. */
export function parameterNamed(
  name: string,
): { key: keyof Values; kind: "angle" | "length" | "number" } | undefined {
  const plain = plainName(name);
  const key = Object.entries(PARAMETER_NAMES).find(([, names]) => names.test(plain))?.[0];
  if (!key) return undefined;
  const kind = /^(l|alpha|gamma)/.test(key)
    ? "angle"
    : /^([xy]_0|h)$/.test(key)
      ? "length"
      : "number";
  return { key: key as keyof Values, kind };
}

/** Undefined for a variant that gp lacks. */
type Method = (values: Values) => Parameters | undefined;

const centred =
  (proj: string, more?: Parameters): Method =>
  ({ lat_0, k_0 }) => ({ proj, lat_0, k_0, ...more });
const conic =
  (proj: string): Method =>
  ({ lat_0 = 0, lat_1 = lat_0, lat_2 = lat_1, k_0 }) => ({ proj, lat_0, lat_1, lat_2, k_0 });
const withParallel =
  (proj: string, parallel: string): Method =>
  ({ lat_1 }) => ({ proj, [parallel]: lat_1 });

function obliqueMercator(more?: Parameters): Method {
  return ({ lat_0, lon_0, k_0, alpha, gamma = alpha }) =>
    [alpha, gamma].every((angle = 0) => Math.abs(angle - 90) < 1e-4)
      ? { proj: "somerc", lat_0, k_0 }
      : { proj: "omerc", lat_0, lon_0: undefined, lonc: lon_0, k_0, alpha, gamma, ...more };
}

/** The one latitude is the pole when there is a scale factor, and otherwise where the scale is true. */
function polarStereographic({ lat_0 = 90, lat_1 = lat_0, k_0 }: Values): Parameters {
  return Math.abs(lat_1) === 90
    ? { proj: "stere", lat_0: lat_1, k_0 }
    : { proj: "stere", lat_0: lat_1 < 0 ? -90 : 90, lat_ts: lat_1 };
}

/** Esri turns and mirrors the axes by parameters. */
function krovak({ lat_0, k_0, x_scale, y_scale, gamma }: Values): Parameters | undefined {
  const turn = [x_scale ?? -1, y_scale ?? 1, gamma ?? 90].join();
  if (turn !== "-1,1,90" && turn !== "1,1,0") return undefined;
  return { proj: "krovak", lat_0, k_0, axis: turn === "1,1,0" ? "swu" : undefined };
}

/** Projections of the world that have only a central meridian, by the names that Esri writes. */
export const WORLD_METHODS: Record<string, string | undefined> = {
  aitoff: "Aitoff",
  comill: "Compact_Miller",
  crast: "Craster_Parabolic",
  eck1: "Eckert_I",
  eck2: "Eckert_II",
  eck3: "Eckert_III",
  eck4: "Eckert_IV",
  eck5: "Eckert_V",
  eck6: "Eckert_VI",
  eqearth: "Equal_Earth",
  gall: "Gall_Stereographic",
  mbtfpq: "Flat_Polar_Quartic",
  mill: "Miller_Cylindrical",
  moll: "Mollweide",
  natearth: "Natural_Earth",
  natearth2: "Natural_Earth_II",
  patterson: "Patterson",
  qua_aut: "Quartic_Authalic",
  robin: "Robinson",
  sinu: "Sinusoidal",
  times: "Times",
  vandg: "Van_der_Grinten_I",
  wag4: "Wagner_IV",
  wag5: "Wagner_V",
  wag7: "Wagner_VII",
};

const METHODS: [names: RegExp, method: Method][] = [
  [/^(transversemercator(3d|complex)?|gausskruger)$/, centred("tmerc")],
  [/^transversemercatorsouthorientated$/, centred("tmerc", { axis: "wsu" })],
  [/^lambert(conformalconic|conicconformal)([12]sp(belgium|michigan)?)?$/, conic("lcc")],
  [/^albers((conic)?equalarea)?$/, conic("aea")],
  [/^equidistantconic$/, conic("eqdc")],
  [
    /^mercator([12]sp|variant[ab])?$/,
    ({ lat_0, lat_1 = lat_0, k_0 }) =>
      lat_1 ? { proj: "merc", lat_ts: lat_1 } : { proj: "merc", k_0 },
  ],
  [
    /^(popularvisualisationpseudomercator|mercatorauxiliarysphere|mercator1spspherical)$/,
    ({ a, lat_1, option }) => (option ? undefined : { proj: "merc", lat_ts: lat_1, R: a }),
  ],
  [
    /^(hotineobliquemercator(varianta|azimuthnaturalorigin)?|rectifiedskeworthomorphicnaturalorigin)$/,
    obliqueMercator({ no_uoff: "" }),
  ],
  [
    /^(hotineobliquemercator(variantb|azimuthcenter)|obliquemercator|rectifiedskeworthomorphiccenter)$/,
    obliqueMercator(),
  ],
  [
    /^hotineobliquemercatortwopointnaturalorigin$/,
    ({ lat_0, lat_1, lon_1, lat_2, lon_2, k_0 }) => ({
      proj: "omerc",
      lat_0,
      lat_1,
      lon_1,
      lat_2,
      lon_2,
      k_0,
    }),
  ],
  [/^swissobliquecylindrical$/, centred("somerc")],
  [
    /^labordeobliquemercator$/,
    ({ lat_0, k_0, alpha }) => ({ proj: "labrd", lat_0, k_0, azi: alpha }),
  ],
  [/^(polarstereographic(variant[ab])?|stereographic(north|south)pole)$/, polarStereographic],
  [/^stereographic$/, centred("stere")],
  [/^(oblique|double)stereographic$/, centred("sterea")],
  [/^lambertazimuthalequalarea$/, centred("laea")],
  [/^(modified)?azimuthalequidistant$/, centred("aeqd")],
  [/^guamprojection$/, centred("aeqd", { guam: "" })],
  [/^gnomonic$/, centred("gnom")],
  [/^orthographic$/, centred("ortho")],
  [/^orthographicspherical$/, ({ a, lat_0 }) => ({ proj: "ortho", lat_0, R: a })],
  [/^cassini(soldner)?$/, centred("cass")],
  [/^hyperboliccassinisoldner$/, centred("cass", { hyperbolic: "" })],
  [/^(american)?polyconic$/, centred("poly")],
  [/^newzealandmapgrid$/, centred("nzmg")],
  [/^krovak(northorientated)?$/, krovak],
  [
    /^(colombiaurban|igacplanocartesiano)$/,
    ({ lat_0, h }) => ({ proj: "col_urban", lat_0, h_0: h }),
  ],
  [/^bonne$/, ({ lat_0, lat_1 = lat_0 }) => ({ proj: "bonne", lat_1 })],
  [
    /^geostationarysatellite(sweepy)?$/,
    ({ h, option }) => ({ proj: "geos", h, sweep: option ? "x" : undefined }),
  ],
  [/^geostationarysatellitesweepx$/, ({ h }) => ({ proj: "geos", h, sweep: "x" })],
  [
    /^(equidistantcylindrical(spherical)?|equirectangular|platecarree)$/,
    ({ lat_0, lat_1 }) => ({ proj: "eqc", lat_0, lat_ts: lat_1 }),
  ],
  [/^(lambert)?cylindricalequalarea$/, withParallel("cea", "lat_ts")],
  [/^behrmann$/, () => ({ proj: "cea", lat_ts: 30 })],
  [/^vandergrinten$/, () => ({ proj: "vandg" })],
  [/^winkeltripel$/, withParallel("wintri", "lat_1")],
  [/^winkeli$/, withParallel("wink1", "lat_ts")],
  [/^goodehomolosine$/, ({ option = 0 }) => ({ proj: ["goode", "igh", "igh_o"][option] })],
  [/^interruptedgoodehomolosine$/, () => ({ proj: "igh" })],
  [/^interruptedgoodehomolosineocean$/, () => ({ proj: "igh_o" })],
  [/^projhammer$/, () => ({ proj: "hammer" })],
];

export function lacksMethod(name: string): Error {
  return new Error(`gp lacks the ${name.replaceAll("_", " ")} projection`);
}

/** PROJ's parameters for the method of this name. `isSphere` is true of the datum. */
export function parametersOf(name: string, values: Values, isSphere: boolean): Parameters {
  // On a sphere, a method's spherical form is the method itself.
  const plain = isSphere ? plainName(name).replace(/(?<=area)spherical$/, "") : plainName(name);
  const proj = Object.keys(WORLD_METHODS).find(
    (key) => plainName(WORLD_METHODS[key] ?? "") === plain,
  );
  const own = proj ? { proj } : METHODS.find(([names]) => names.test(plain))?.[1](values);
  if (!own?.proj) throw lacksMethod(name);
  const { lon_0, x_0, y_0 } = values;
  return { proj: own.proj, lon_0, ...own, x_0, y_0 };
}
