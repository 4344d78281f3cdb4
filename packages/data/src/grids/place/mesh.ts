/** Grids whose cells each have their own longitude and latitude. */
import { GpError } from "@gp/core";
import { type CoordinatePair, spanOf } from "../cf/coordinates.js";
import type { ToLonLat } from "../cf/grid-mapping.js";
import { MAX_HELD_CELLS, readCoordinate } from "../cf/packing.js";
import { type Found, textOf, type Variable } from "../dataset.js";

/** A longitude and a latitude for each cell, row by row. NaN where they are missing. */
export interface Mesh {
  width: number;
  height: number;
  lon: Float64Array;
  lat: Float64Array;
}

/** Eastward and northward, and in degrees if the file has radians. */
export function inDegrees(values: Float64Array, coordinate: Variable): Float64Array {
  const units = textOf(coordinate, "units");
  if (/^rad(ians?)?$/i.test(units)) return values.map((value) => (value * 180) / Math.PI);
  return /^deg(rees?)?[_ ]?(west|south)$|^deg(rees?)?[_ ][ws]$/i.test(units)
    ? values.map((value) => -value)
    : values;
}

/** The values of two coordinates at every cell. */
export async function readMesh(
  { dataset, variable }: Found,
  pair: CoordinatePair,
  toLonLat?: ToLonLat,
): Promise<Mesh> {
  const [width, height] = [variable.shape[pair.columns], variable.shape[pair.rows]];
  if (width * height > MAX_HELD_CELLS) throw tooLargeToResample(dataset.name, width, height);
  const spread = async (coordinate: Variable): Promise<Float64Array> => {
    const stored = await readCoordinate(coordinate, dataset.name);
    const values = toLonLat ? stored : inDegrees(stored, coordinate);
    const span = spanOf(coordinate, variable) as number[];
    const strideOn = (dimension: number): number =>
      span.at(-1) === dimension ? 1 : span[0] === dimension ? variable.shape[span[1]] : 0;
    const [across, down] = [strideOn(pair.columns), strideOn(pair.rows)];
    if (across === 1 && down === width) return values;
    return new Float64Array(width * height).map(
      (_, i) => values[(i % width) * across + Math.floor(i / width) * down],
    );
  };
  const [lon, lat] = [await spread(pair.x), await spread(pair.y)];
  for (let i = 0; i < lon.length; i++) {
    if (toLonLat) [lon[i], lat[i]] = toLonLat(lon[i], lat[i]);
    if (!(Math.abs(lon[i]) <= 720 && Math.abs(lat[i]) <= 90.01)) lon[i] = lat[i] = Number.NaN;
  }
  return { width, height, lon, lat };
}

export function tooLargeToResample(name: string, width: number, height: number): GpError {
  const size = [width, height].map((cells) => cells.toLocaleString("en")).join(" × ");
  return new GpError(
    "LIMIT_EXCEEDED",
    `${name} has ${size} cells on an irregular grid, too many to resample in memory. Cut out the part that you need, with ncks for example.`,
  );
}

/** A longitude for each column and a latitude for each row, if that is all that a mesh holds. */
export function linesIn({
  width,
  height,
  lon,
  lat,
}: Mesh): { values: Float64Array[]; isTurned: boolean } | undefined {
  const isLevel = (values: Float64Array): boolean =>
    values.every((value, i) => Math.abs(value - values[i - (i % width)]) < 1e-9);
  const isUpright = (values: Float64Array): boolean =>
    values.every((value, i) => Math.abs(value - values[i % width]) < 1e-9);
  const down = (values: Float64Array): Float64Array =>
    Float64Array.from({ length: height }, (_, row) => values[row * width]);
  if (isUpright(lon) && isLevel(lat))
    return { values: [lon.slice(0, width), down(lat)], isTurned: false };
  if (isLevel(lon) && isUpright(lat))
    return { values: [down(lon), lat.slice(0, width)], isTurned: true };
  return undefined;
}
