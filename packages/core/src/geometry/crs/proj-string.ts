/** Reads a PROJ string. */
import {
  type Datum,
  type Definition,
  inverseFlatteningOf,
  numberIn,
  readParameters,
  statedShift,
} from "./definition.js";
import { constantOf, datumNamed } from "./registry.js";

/** PROJ's own names for datums, where the registry has others. */
const DATUM_NAMES: Record<string, string | undefined> = {
  nad83: "EPSG:6269",
  potsdam: "EPSG:6314",
  hermannskogel: "EPSG:6312",
  ire65: "EPSG:6299",
};

const OF_THE_DATUM = /^(datum|ellps|a|b|rf|f|es|R|pm|towgs84|nadgrids|units|to_meter)$/;
const OF_NO_EFFECT = /^(no_defs|wktext|type|title|vunits|vto_meter|geoidgrids|geoid_crs|lon_wrap)$/;

type Words = Record<string, string | undefined>;

function known<T>(found: T | undefined, what: string, name: string): T {
  if (found === undefined) throw new Error(`gp does not know the ${what} ${name}`);
  return found;
}

function figureOf(words: Words, named: Datum | undefined): number[] {
  if (words.R) return [numberIn(words, "R"), 0];
  const [listedA, listedFlattening] = words.ellps
    ? known(constantOf("ellipsoid", words.ellps), "ellipsoid", words.ellps)
    : [named?.a ?? 6378137, named?.inverseFlattening ?? (words.a ? 0 : 298.257223563)];
  const a = numberIn(words, "a", listedA);
  if (words.b) return [a, inverseFlatteningOf(a, numberIn(words, "b"))];
  if (words.es) return [a, inverseFlatteningOf(1, Math.sqrt(1 - numberIn(words, "es")))];
  if (words.f) return [a, inverseFlatteningOf(1, 1 - numberIn(words, "f"))];
  return [a, numberIn(words, "rf", listedFlattening)];
}

function datumOf(words: Words): Datum {
  const { datum: name, pm = "greenwich", towgs84, nadgrids = "" } = words;
  const grid = nadgrids.split(",").find((file) => file && !/^(@|null$)/.test(file));
  if (grid) throw new Error(`it needs the datum grid ${grid}`);
  const named =
    name && name !== "none"
      ? known(datumNamed(DATUM_NAMES[name.toLowerCase()] ?? name), "datum", name)
      : undefined;
  const [a, inverseFlattening] = figureOf(words, named);
  const primeMeridian = /^[-+.\d]/.test(pm)
    ? numberIn(words, "pm")
    : known(constantOf("meridian", pm), "prime meridian", pm)[0];
  const own = { a, inverseFlattening, primeMeridian };
  // The null grid says that latitudes and longitudes are WGS 84's, whatever the ellipsoid.
  if (/^@?null$/.test(nadgrids))
    return { ...own, shifts: [{ ...statedShift([0, 0, 0]), values: [] }] };
  if (towgs84) return { ...own, shifts: [statedShift(towgs84.split(",").map(Number))] };
  return { shifts: [], ...named, ...own };
}

export function readProjString(text: string): Definition {
  const words: Words = readParameters(text);
  if (!words.proj) throw new Error("it is no code, PROJ string or WKT");
  const parameters = Object.fromEntries(
    Object.entries(words).filter(([name]) => !OF_THE_DATUM.test(name) && !OF_NO_EFFECT.test(name)),
  );
  const datum = datumOf(words);
  if (/^(long?lat|latlong?)$/.test(words.proj))
    return { parameters: { ...parameters, proj: "longlat" }, unit: 1, datum };
  const [unit] = words.units ? known(constantOf("unit", words.units), "unit", words.units) : [1];
  return { parameters, unit: numberIn(words, "to_meter", unit), datum };
}
