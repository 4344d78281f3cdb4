/** A shape as a planner drew it, and the checks that it must pass. */
import type { Feature, Geometry, MultiPolygon, Polygon } from "geojson";
import { GpError, show } from "../base/errors.js";
import { enforceLimit, type Limits } from "../base/limits.js";
import { type Earth, ellipsoidOf, regionArea } from "../geometry/earth.js";
import { readDrawnPolygons, readFigure } from "../geometry/geojson.js";
import { dissolve } from "../geometry/overlay/operations.js";
import type { Path, Region } from "../geometry/shape.js";
import { countVertices } from "../geometry/shape.js";
import { isPolygonFeature } from "../sketch/helpers.js";
import { findCrossing } from "./crossing.js";
import { ValidationError } from "./validation-error.js";

export interface ValidateOptions {
  /** In m². Default 500. */
  minSize?: number;
  /** In m². Default 1e12, which is 1,000,000 km². */
  maxSize?: number;
  /** Default: true when validating; when clipping, true only if `minSize` is given. */
  enforceMinSize?: boolean;
  /** Default: true when validating; when clipping, true only if `maxSize` is given. */
  enforceMaxSize?: boolean;
  /** True repairs a shape that crosses itself, where it would be rejected. Default false. */
  allowSelfCrossing?: boolean;
  /** For sizes. Default `"sphere"`. */
  earth?: Earth;
  limits?: Partial<Limits>;
}

export interface Drawn {
  feature: Feature<Polygon | MultiPolygon>;
  /** The rings of each polygon, in the longitudes in which they were drawn. */
  polygons: Path[][];
  region: Region;
}

/** Rounds away from the limit that was passed, so that the two never read the same. */
function describeArea(squareMetres: number, round: (value: number) => number = Math.round): string {
  const [value, unit] = squareMetres < 1e6 ? [squareMetres, "m²"] : [squareMetres / 1e6, "km²"];
  const scale = value < 100 ? 100 : 1;
  return `${(round(value * scale) / scale).toLocaleString("en")} ${unit}`;
}

function describePosition([lon, lat]: [number, number]): string {
  return `${Math.abs(lat).toFixed(4)}°${lat < 0 ? "S" : "N"}, ${Math.abs(lon).toFixed(4)}°${lon < 0 ? "W" : "E"}`;
}

/** `subject` starts the sentence, such as "The shape". */
export function checkSize(region: Region, options: ValidateOptions, subject: string): void {
  const { minSize = 500, maxSize = 1e12 } = options;
  if (
    typeof minSize !== "number" ||
    typeof maxSize !== "number" ||
    !(minSize >= 0 && maxSize >= 0)
  ) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `minSize and maxSize are ${show(minSize)} and ${show(maxSize)}. Give square metres.`,
    );
  }
  const size = regionArea(region, ellipsoidOf(options.earth));
  if ((options.enforceMinSize ?? options.minSize !== undefined) && size < minSize) {
    const message = `${subject} covers ${describeArea(size, Math.floor)}, and must cover at least ${describeArea(minSize)}. Draw it larger.`;
    throw new ValidationError(message, { code: "TOO_SMALL" });
  }
  if ((options.enforceMaxSize ?? options.maxSize !== undefined) && size > maxSize) {
    const message = `${subject} covers ${describeArea(size, Math.ceil)}, and may cover at most ${describeArea(maxSize)}. Draw it smaller.`;
    throw new ValidationError(message, { code: "TOO_LARGE" });
  }
}

function checkCrossings(polygons: readonly Path[][]): void {
  for (const rings of polygons) {
    const found = findCrossing(rings);
    if (!found) continue;
    const position: [number, number] = [
      found[0] - (Math.abs(found[0]) > 180 ? 360 * Math.round(found[0] / 360) : 0),
      found[1],
    ];
    const message = `The shape's outline crosses itself near ${describePosition(position)}. Move the points there so that it does not.`;
    throw new ValidationError(message, { code: "SELF_CROSSING", position });
  }
}

export function readDrawn(feature: unknown, options: ValidateOptions): Drawn {
  if (!isPolygonFeature(feature) && !isPolygonFeature(feature, "MultiPolygon")) {
    throw new ValidationError("The shape must be a polygon. Draw an area, not a point or a line.", {
      code: "NOT_A_POLYGON",
    });
  }
  const drawn = feature as Feature<Polygon | MultiPolygon>;
  const polygons = readDrawnPolygons(drawn.geometry);
  enforceLimit(
    options.limits,
    "sketchVertices",
    countVertices(polygons),
    "The number of vertices in the shape",
    "Simplify it",
  );
  if (!options.allowSelfCrossing) checkCrossings(polygons);
  const region = dissolve(readFigure(drawn).polygons);
  if (region.length === 0) {
    throw new ValidationError(
      "The shape has no area. Draw at least three points that are not in a line.",
      { code: "TOO_SMALL" },
    );
  }
  checkSize(region, options, "The shape");
  return { feature: drawn, polygons, region };
}

/** The options with both size limits enforced, unless they say otherwise. */
export function enforcingSizes<T extends ValidateOptions>(options: T): T {
  return {
    ...options,
    enforceMinSize: options.enforceMinSize ?? true,
    enforceMaxSize: options.enforceMaxSize ?? true,
  };
}

/**
 * Resolves to the feature if it is a polygon of 500 m² to 1,000,000 km² that does not cross itself.
 * Otherwise it rejects with a ValidationError.
 *
 * @example
 * const accepted = await validatePolygon(drawn, { maxSize: 5000e6 });
 */
export async function validatePolygon<F extends Feature<Geometry | null>>(
  feature: F,
  options: ValidateOptions = {},
): Promise<F> {
  readDrawn(feature, enforcingSizes(options));
  return feature;
}
