/** Where a variable's cells lie on the Earth. */
import { GpError } from "@gp/core";
import { resolveCrs } from "@gp/core/internal";
import { askForCrs } from "../../ambiguity.js";
import { type CoordinatePair, coordinatesOf, readBounds } from "../cf/coordinates.js";
import {
  definitionFromParameters,
  definitionIn,
  mappingOf,
  metresIn,
  type ToLonLat,
  unitOfDefinition,
  unrotation,
} from "../cf/grid-mapping.js";
import { MAX_HELD_CELLS, readCoordinate } from "../cf/packing.js";
import { baseName, type Found, numbersOf, textOf } from "../dataset.js";
import { type Line, type LineInput, lineOf, scaled } from "./line.js";
import { inDegrees, linesIn, type Mesh, readMesh } from "./mesh.js";

const WGS84 = "EPSG:4326";

export type Placement = {
  crs: string;
  /** The variable's dimensions that columns and rows run along. */
  columns: number;
  rows: number;
  /** Why it is no regular grid, as the end of a sentence. */
  irregularity?: string;
} & ({ x: Line; y: Line; mesh?: undefined } | { mesh: Mesh });

export interface PlacementInput extends Found {
  /** Replaces the file's. */
  crs?: string;
  /** The range to keep of a coordinate that goes by one of these names. */
  rangeOf(names: string[]): readonly [number, number] | undefined;
  warn(message: string): void;
}

const ALIASES = { x: ["x"], y: ["y"], lon: ["lon", "longitude"], lat: ["lat", "latitude"] };

function describeUneven(name: string, { lower, upper, centres }: Line): string {
  const widths = lower.map((edge, i) => upper[i] - edge).sort();
  const [least, most] = [widths[0], widths.at(-1) as number].map((width) =>
    Number(width.toPrecision(4)),
  );
  const detail =
    least < most
      ? `its cells are from ${least} to ${most} wide`
      : `its ${centres.length} cells do not meet evenly`;
  return `is unevenly spaced along ${JSON.stringify(name)}: ${detail}`;
}

/** `given` has the values of the coordinates, where those are not simply the variables' own. */
async function onLines(
  { dataset, variable, rangeOf, warn }: PlacementInput,
  pair: CoordinatePair,
  crs: string,
  { isAngular, factor = 1, given }: { isAngular: boolean; factor?: number; given?: Float64Array[] },
): Promise<Placement> {
  const lines: Line[] = [];
  let irregularity: string | undefined;
  for (const [i, coordinate] of [pair.x, pair.y].entries()) {
    const own = baseName(coordinate.path);
    const name = `${JSON.stringify(own)} in ${dataset.name}`;
    const convert = (values: Float64Array): Float64Array =>
      isAngular ? inDegrees(values, coordinate) : values;
    const values = given?.[i] ?? convert(await readCoordinate(coordinate, dataset.name));
    const bounds = given ? undefined : await readBounds(dataset, coordinate);
    const kind: LineInput["kind"] = isAngular ? (i === 0 ? "longitude" : "latitude") : "length";
    if (isAngular && values.some((value) => Math.abs(value) > (i === 0 ? 720 : 90.01)))
      throw askForCrs(`${name} has values that are no ${kind}s.`);
    const aliases = isAngular ? [ALIASES.lon, ALIASES.lat] : [ALIASES.x, ALIASES.y];
    const range = rangeOf([
      own,
      variable.dimensions[i === 0 ? pair.columns : pair.rows],
      ...aliases[i],
    ]);
    const line = lineOf({ name, kind, values, bounds: bounds && convert(bounds), range, warn });
    if (!line.step) irregularity ??= describeUneven(own, line);
    lines.push(factor === 1 ? line : scaled(line, factor));
  }
  return { crs, columns: pair.columns, rows: pair.rows, x: lines[0], y: lines[1], irregularity };
}

const isInDegrees = async (crs: string, name: string): Promise<boolean> =>
  (await resolveCrs(crs, name)).period === 360;

async function byDegrees(input: PlacementInput, pair: CoordinatePair): Promise<Placement> {
  const { dataset, variable } = input;
  const mapping = mappingOf(dataset, variable, pair);
  const isOnLines = pair.x.shape.length === 1 && pair.y.shape.length === 1;
  // Rotated coordinates are often labelled as if they were true ones.
  if (isOnLines && input.crs === undefined && unrotation(mapping))
    return (await byProjection(input, pair)) as Placement;
  const stated = definitionIn(mapping);
  const isOwnDatum =
    stated !== undefined && (await isInDegrees(stated, dataset.name).catch(() => false));
  const crs = input.crs ?? (isOwnDatum ? stated : WGS84);
  const isAngular = await isInDegrees(crs, dataset.name);
  if (isOnLines) return onLines(input, pair, crs, { isAngular });
  if (!isAngular)
    throw new GpError(
      "INVALID_ARGUMENT",
      `${dataset.name} gives a longitude and a latitude for each cell. Leave out \`crs\`.`,
    );
  const mesh = await readMesh(input, pair);
  const lines = linesIn(mesh);
  const { columns, rows } = pair;
  if (!lines)
    return {
      crs,
      columns,
      rows,
      mesh,
      irregularity: "is curvilinear: its rows and columns do not follow parallels and meridians",
    };
  return onLines(input, lines.isTurned ? { ...pair, columns: rows, rows: columns } : pair, crs, {
    isAngular,
    given: lines.values,
  });
}

/** Undefined if the file does not say what its x and y are. */
async function byProjection(
  input: PlacementInput,
  pair: CoordinatePair,
): Promise<Placement | undefined> {
  const { dataset, variable } = input;
  const mapping = mappingOf(dataset, variable, pair);
  const units = textOf(pair.x, "units");
  const onMesh = async (toLonLat: ToLonLat, irregularity: string): Promise<Placement> => {
    const mesh = await readMesh(input, pair, toLonLat);
    return { crs: WGS84, columns: pair.columns, rows: pair.rows, mesh, irregularity };
  };
  const unrotate = input.crs === undefined && unrotation(mapping);
  if (unrotate) return onMesh(unrotate, "is on a grid with a rotated pole");

  const isScanned =
    input.crs === undefined && textOf(mapping, "grid_mapping_name") === "geostationary";
  // A satellite's coordinates are the angles that it looks along.
  const height =
    isScanned && /^rad/i.test(units)
      ? numbersOf(mapping, "perspective_point_height")[0]
      : undefined;
  const metres = height ?? metresIn(units);
  const built = definitionFromParameters(mapping, metres ?? 1);
  const crs = input.crs ?? (isScanned ? built : (definitionIn(mapping) ?? built));
  if (crs === undefined) {
    const isPlain = textOf(mapping, "grid_mapping_name") === "latitude_longitude";
    return isPlain ? onLines(input, pair, WGS84, { isAngular: true }) : undefined;
  }
  const { period, inverse } = await resolveCrs(crs, dataset.name);
  if (period === 360)
    return metres && !input.crs ? undefined : onLines(input, pair, crs, { isAngular: true });
  // A code does not say its unit. Coordinates in feet come with a system in feet.
  const factor = metres === undefined ? 1 : metres / (unitOfDefinition(crs) ?? Math.min(1, metres));
  if (isScanned) return onMesh((x, y) => inverse(x * factor, y * factor), "is a satellite's view");
  return onLines(input, pair, crs, { isAngular: false, factor });
}

/** A file with both kinds of coordinates shows whether its projection was understood. */
async function checkAgainst(
  input: PlacementInput,
  placement: Placement,
  pair: CoordinatePair,
): Promise<void> {
  const { dataset, variable } = input;
  if (
    placement.mesh ||
    [pair.columns, pair.rows].some((d) => d !== placement.columns && d !== placement.rows)
  )
    return;
  if (variable.shape[pair.columns] * variable.shape[pair.rows] > MAX_HELD_CELLS / 8) return;
  const { x, y, columns, rows, crs } = placement;
  const { lon, lat, width } = await readMesh(input, { ...pair, columns, rows });
  const { forward, period = Infinity } = await resolveCrs(crs, dataset.name);
  const misses = [0, 0.5, 1].map((share) => {
    const [column, row] = [x, y].map(({ indices }) => Math.floor(share * (indices.length - 1)));
    const at = y.indices[row] * width + x.indices[column];
    const [east, north] = forward(lon[at], lat[at]);
    const aside = Math.abs(east - x.centres[column]) % period;
    return Math.hypot(
      Math.min(aside, period - aside) / (x.upper[column] - x.lower[column]),
      (north - y.centres[row]) / (y.upper[row] - y.lower[row]),
    );
  });
  const worst = Math.max(0, ...misses.filter(Number.isFinite));
  if (worst > 0.5)
    input.warn(
      `The projection of ${dataset.name} puts cells up to ${Number(worst.toPrecision(2))} cells from the longitudes and latitudes that it lists. Check it on a map, and give the right one with \`crs\`.`,
    );
}

/** Beside true longitudes and latitudes, x and y may be a mere count of columns and rows. */
async function areMapCoordinates(
  { dataset, variable, crs }: PlacementInput,
  { x }: CoordinatePair,
  geographic: CoordinatePair | undefined,
): Promise<boolean> {
  if (!geographic) return true;
  if (geographic.x.shape.length === 1 && geographic.y.shape.length === 1) return false;
  if (crs !== undefined) return !(await isInDegrees(crs, dataset.name));
  return textOf(x, "units") !== "" || textOf(variable, "grid_mapping") !== "";
}

export async function placementOf(input: PlacementInput): Promise<Placement> {
  const { dataset, variable } = input;
  const { projected, geographic } = coordinatesOf(dataset, variable);
  const isOnMap = projected && (await areMapCoordinates(input, projected, geographic));
  const mapped = isOnMap ? await byProjection(input, projected) : undefined;
  if (mapped && geographic) await checkAgainst(input, mapped, geographic);
  if (mapped) return mapped;
  if (geographic) return byDegrees(input, geographic);
  const kind = textOf(
    mappingOf(dataset, variable, projected as CoordinatePair),
    "grid_mapping_name",
  );
  throw askForCrs(
    kind
      ? `${dataset.name} has the grid mapping ${JSON.stringify(kind)}, which is incomplete or unknown to gp.`
      : `${dataset.name} does not say what its x and y are.`,
  );
}
