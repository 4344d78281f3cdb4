/** Looks up EPSG's and Esri's codes and names in the tables that are made from PROJ's database. */
import { type Datum, type Definition, plainName, readParameters } from "./definition.js";
import { CONSTANTS } from "./tables/constants.js";
import { DATUMS } from "./tables/datums.js";

/** The fields of the first row that holds the text. */
function rowWith(table: string, text: string): string[] | undefined {
  const at = table.indexOf(text);
  if (at < 0) return undefined;
  return table.slice(table.lastIndexOf("\n", at) + 1, table.indexOf("\n", at + 1)).split("|");
}

function numbersOf(text: string): number[] {
  return text.split(" ").map(Number);
}

/** By PROJ's name or EPSG's code: `[a, inverse flattening]`, `[degrees]` or `[metres or degrees]`. */
export function constantOf(
  kind: "ellipsoid" | "meridian" | "unit",
  key: string | number,
): number[] | undefined {
  const row = rowWith(CONSTANTS, `\n${kind}:${String(key).toLowerCase()}|`);
  return row && numbersOf(row[1]);
}

function geographicOf([code, name, figure, , listed]: string[]): Definition {
  const [a, inverseFlattening, primeMeridian, unit] = numbersOf(figure);
  const shifts = (listed ? listed.split(";") : []).map((text) => {
    const [west, south, east, north, accuracy, offshore, ...values] = numbersOf(text);
    return {
      area: [west, south, east, north],
      accuracy,
      isOffshore: offshore === 1,
      values,
    } as const;
  });
  const datum = { code, name, a, inverseFlattening, primeMeridian, shifts };
  return { parameters: { proj: "longlat" }, unit, datum };
}

/** `code` is such as `EPSG:4267`. */
export function geographicSystem(code: string): Definition | undefined {
  const row = rowWith(DATUMS, `\n${code}|`);
  return row && geographicOf(row);
}

/** By any of its names, or by its own code, such as `EPSG:6267`. */
export function datumNamed(name: string): Datum | undefined {
  const key = plainName(name);
  // Each of a row's names has a space on both sides, as have some numbers and words of other fields.
  const row = key
    ? new RegExp(`^[^|\\n]*\\|[^|]*\\|[^|]*\\|[^|]* ${key} .*$`, "m").exec(DATUMS)
    : null;
  return row ? geographicOf(row[0].split("|")).datum : undefined;
}

function projectedOf([, base, , text]: string[]): Definition {
  const { to_meter = 1, ...parameters } = readParameters(text);
  return {
    parameters,
    unit: Number(to_meter),
    datum: (geographicSystem(base) as Definition).datum,
  };
}

/** The horizontal part of the system with this code, such as `ESRI:54009`. */
export async function listedSystem(code: string): Promise<Definition | undefined> {
  const geographic = geographicSystem(code);
  if (geographic) return geographic;
  const { SYSTEMS } = await import("./tables/systems.js");
  const row = rowWith(SYSTEMS, `\n${code}|`);
  return row && (row.length === 2 ? listedSystem(row[1]) : projectedOf(row));
}

/** The projection that EPSG lists under this code, such as 16031 for UTM zone 31N. */
export async function listedConversion(code: number): Promise<Definition | undefined> {
  const { SYSTEMS } = await import("./tables/systems.js");
  const row = rowWith(SYSTEMS, `|${code}|+`);
  return row && projectedOf(row);
}
