/** Finds the variables that say where a variable's cells are, from their attributes alone. */
import { baseName, type Dataset, findVariable, textOf, type Variable } from "../dataset.js";
import { readCoordinate } from "./packing.js";

type Role = "longitude" | "latitude" | "x" | "y";

/** The strongest evidence comes first. `axis` does not say whether a coordinate is in degrees. */
const EVIDENCE: [attribute: string, Partial<Record<Role, RegExp>>][] = [
  ["standard_name", { x: /^(projection_x_|grid_longitude)/, y: /^(projection_y_|grid_latitude)/ }],
  [
    "units",
    {
      longitude: /^deg(rees?)?[_ ]?(e|east|w|west)$/i,
      latitude: /^deg(rees?)?([_ ]?(n|north|south)|[_ ]s)$/i,
    },
  ],
  ["standard_name", { longitude: /^longitude$/i, latitude: /^latitude$/i }],
  ["_CoordinateAxisType", { longitude: /^lon$/i, latitude: /^lat$/i, x: /^geox$/i, y: /^geoy$/i }],
  [
    "",
    {
      longitude: /^(nav_)?(lon|long|lng|longitude)s?([_\d].*)?$/i,
      latitude: /^(nav_)?(lat|latitude)s?([_\d].*)?$/i,
    },
  ],
  ["long_name", { longitude: /^longitude$/i, latitude: /^latitude$/i }],
  ["axis", { x: /^x$/i, y: /^y$/i }],
  ["cartesian_axis", { x: /^x$/i, y: /^y$/i }],
  ["", { x: /^(xc?|x\d|xgrid|eastings?|rlon)$/i, y: /^(yc?|y\d|ygrid|northings?|rlat)$/i }],
];

export function roleOf(variable: Variable): Role | undefined {
  if (variable.type === "text") return undefined;
  // A name alone does not make "long_wave" or "lat_heat" a coordinate.
  const isMeasured = variable.shape.length > 1 && !/^(deg|rad|$)/i.test(textOf(variable, "units"));
  for (const [attribute, patterns] of EVIDENCE) {
    if (!attribute && isMeasured) continue;
    const text = attribute ? textOf(variable, attribute) : baseName(variable.path);
    const found = Object.entries(patterns).find(([, pattern]) => pattern.test(text));
    if (found) return found[0] as Role;
  }
  return undefined;
}

/** The variables that an attribute such as `coordinates` lists. */
export function listedBy(dataset: Dataset, variable: Variable, attribute: string): Variable[] {
  return textOf(variable, attribute)
    .split(/[\s,]+/)
    .flatMap((name) => (name && findVariable(dataset, variable, name)) || []);
}

/** The variables that run along one dimension of another, with the one that has its name first. */
export function coordinatesAlong(
  dataset: Dataset,
  variable: Variable,
  dimension: number,
): Variable[] {
  const name = variable.dimensions[dimension];
  const own = findVariable(dataset, variable, name);
  return [...(own ? [own] : []), ...listedBy(dataset, variable, "coordinates")].filter(
    ({ dimensions }) => dimensions.length === 1 && dimensions[0] === name,
  );
}

/** Two coordinates, and the variable's dimensions that its columns and rows run along. */
export interface CoordinatePair {
  x: Variable;
  y: Variable;
  columns: number;
  rows: number;
}

/** The dimensions of `variable` that a coordinate varies on. Undefined if it has others. */
export function spanOf(coordinate: Variable, variable: Variable): number[] | undefined {
  const span = coordinate.dimensions
    .map((name, i) => [variable.dimensions.indexOf(name), coordinate.shape[i]])
    .filter(([, size], i, all) => size !== 1 || i >= all.length - 2);
  return span.every(([at, size]) => variable.shape[at] === size)
    ? span.map(([at]) => at)
    : undefined;
}

function pairOf(variable: Variable, x?: Variable, y?: Variable): CoordinatePair | undefined {
  const [across, down] = [x && spanOf(x, variable), y && spanOf(y, variable)];
  if (!x || !y || !across?.length || !down?.length) return undefined;
  const all = [...new Set([...across, ...down])].sort((a, b) => a - b);
  if (all.length !== 2) return undefined;
  const columns =
    across.length === 1 ? across[0] : down.length === 1 ? all[0] + all[1] - down[0] : all[1];
  return { x, y, columns, rows: all[0] + all[1] - columns };
}

/** A variable can have both: coordinates on a map, and the longitude and latitude of each cell. */
export interface Coordinates {
  projected?: CoordinatePair;
  geographic?: CoordinatePair;
}

export function coordinatesOf(dataset: Dataset, variable: Variable): Coordinates {
  const named = [
    ...variable.dimensions.flatMap((_, d) => coordinatesAlong(dataset, variable, d).slice(0, 1)),
    ...listedBy(dataset, variable, "coordinates"),
  ];
  // Where a model lists each cell's place, the longitudes of its columns are only nominal.
  named.sort((a, b) => b.shape.length - a.shape.length);
  const find = (role: Role): Variable | undefined => {
    const fits = (one: Variable): boolean =>
      Boolean(spanOf(one, variable)?.length) && roleOf(one) === role;
    // One that the variable does not name counts only if no other could be meant.
    const others = dataset.variables.filter(fits);
    return named.find(fits) ?? (others.length === 1 ? others[0] : undefined);
  };
  const projected = pairOf(variable, find("x"), find("y"));
  const isOnLines = projected?.x.shape.length === 1 && projected.y.shape.length === 1;
  return {
    projected: isOnLines ? projected : undefined,
    geographic: pairOf(variable, find("longitude"), find("latitude")),
  };
}

/** The variables that are maps of something, and not coordinates or their bounds. */
export function griddedVariables(dataset: Dataset): Variable[] {
  const bounds = new Set(dataset.variables.flatMap((one) => listedBy(dataset, one, "bounds")));
  return dataset.variables.filter((variable) => {
    if (variable.type === "text" || variable.shape.length < 2 || bounds.has(variable)) return false;
    const { projected, geographic } = coordinatesOf(dataset, variable);
    return (projected ?? geographic) && !/itude$/.test(roleOf(variable) ?? "");
  });
}

/** The two ends of each cell in turn, from CF's `bounds` or Ferret's `edges`, if it has them. */
export async function readBounds(
  dataset: Dataset,
  coordinate: Variable,
): Promise<Float64Array | undefined> {
  const [stored] = ["bounds", "edges"].flatMap((key) => listedBy(dataset, coordinate, key));
  const [size = 1] = coordinate.shape;
  if (!stored || stored.type === "text") return undefined;
  const layouts: Record<string, (i: number) => number> = {
    [`2,${size}`]: (i) => (i >> 1) + (i & 1) * size,
    [`${size + 1}`]: (i) => (i + 1) >> 1,
    [`${size},2`]: (i) => i,
  };
  const place = layouts[stored.shape.join()];
  if (!place) return undefined;
  const values = await readCoordinate(stored, dataset.name);
  return Float64Array.from({ length: 2 * size }, (_, i) => values[place(i)]);
}
