import { GpError } from "../../base/errors.js";
import { type Earth, ellipsoidOf } from "../earth.js";
import { type GeoJsonInput, readFigure } from "../geojson.js";
import { indexFigures } from "./cluster.js";
import { shortestLine } from "./nearest.js";

export interface DistanceOptions {
  /** Default `"sphere"`. */
  earth?: Earth;
}

/**
 * The shortest distance over the Earth between two shapes, in metres, from edge to edge. It is 0
 * if they touch or one holds the other. Each may be any GeoJSON.
 *
 * @example
 * const kilometresToPort = distance(reserve, ports, { earth: "wgs84" }) / 1000;
 */
export function distance(
  from: GeoJsonInput,
  to: GeoJsonInput,
  options: DistanceOptions = {},
): number {
  const earth = ellipsoidOf(options.earth);
  const [first, second] = [from, to].map((one) => indexFigures([readFigure(one)], earth));
  const line = shortestLine(first, second);
  if (line) return line.metres;
  throw new GpError(
    "INVALID_GEOMETRY",
    `The ${shortestLine(first, first) ? "second" : "first"} shape is empty, so there is no distance. Check it first.`,
  );
}
