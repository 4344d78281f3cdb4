import type { Feature, Geometry, MultiPolygon, Polygon } from "geojson";
import { GpError, oneOf, show } from "../base/errors.js";
import { enclose } from "../geometry/box.js";
import { ellipsoidOf, regionArea } from "../geometry/earth.js";
import { type GeoJsonInput, readFigure, writeParts } from "../geometry/geojson.js";
import { STEPS_PER_DEGREE } from "../geometry/overlay/kernel.js";
import { intersectShapes, subtractShape } from "../geometry/overlay/operations.js";
import { type Part, planarArea, type Region, type Shape } from "../geometry/shape.js";
import { checkSize, type Drawn, readDrawn, type ValidateOptions } from "./drawn.js";
import { inDrawnLongitudes, rejoin } from "./rejoin.js";
import { ValidationError } from "./validation-error.js";

export const CLIP_OPERATIONS = ["intersection", "difference"] as const;

export interface FeatureClipOperation {
  /** `"intersection"` keeps what is within the features, `"difference"` what is not. */
  operation: (typeof CLIP_OPERATIONS)[number];
  clipFeatures: GeoJsonInput;
  /** What the features are, for the planner's message, such as "land". */
  label?: string;
}

export interface ClipOptions extends ValidateOptions {
  /** True keeps only the largest piece of what is left. Default true. */
  ensurePolygon?: boolean;
}

/** The input with a new geometry. Its properties, id and any other members are kept. */
export type Clipped<F> = Omit<F, "geometry"> & { geometry: Polygon | MultiPolygon };

/** Finds the operations for a shape, once that is known to be valid. */
export type ClipLoader = (
  feature: Feature<Polygon | MultiPolygon>,
) => readonly FeatureClipOperation[] | Promise<readonly FeatureClipOperation[]>;

/** A shape that was clipped before, and saved to 9 decimals, strays from the edge by this much. */
const SLIVER_DEGREES = 100 / STEPS_PER_DEGREE;

function isSliver([{ xy, box }]: Part): boolean {
  return planarArea(xy) < SLIVER_DEGREES * Math.hypot(box[2] - box[0], box[3] - box[1]);
}

function apply(region: Region, { operation, clipFeatures, label }: FeatureClipOperation): Region {
  const keepsInside = oneOf("operation", operation, CLIP_OPERATIONS) === "intersection";
  const { polygons } = readFigure(clipFeatures);
  const result = keepsInside
    ? intersectShapes([region, polygons])
    : subtractShape(region, polygons);
  const left = result.filter((part) => !isSliver(part));
  if (left.length > 0) return left as Shape as Region;
  if (keepsInside) {
    const message = `The shape is outside the boundary${label ? ` of ${label}` : ""}. Draw at least part of it inside.`;
    throw new ValidationError(message, { code: "OUTSIDE_BOUNDARY" });
  }
  const message = `The whole shape lies within ${label ?? "an excluded area"}. Draw at least part of it elsewhere.`;
  throw new ValidationError(message, { code: "NOTHING_LEFT" });
}

function finish(
  { feature, polygons }: Drawn,
  region: Region,
  options: ClipOptions,
): Feature<Polygon | MultiPolygon> {
  let parts = rejoin(region);
  if (options.ensurePolygon ?? true) {
    const earth = ellipsoidOf(options.earth);
    const sizes = parts.map((part) => regionArea([part] as Shape as Region, earth));
    parts = [parts[sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b)))]];
  }
  checkSize(parts as Region, options, "What is left of the shape after clipping");
  const placed = inDrawnLongitudes(parts, polygons.flat());
  const geometry = writeParts(parts, placed);
  return {
    ...feature,
    geometry,
    ...(feature.bbox && { bbox: enclose(placed.map(([shell]) => shell.box)) }),
  };
}

/**
 * Checks a drawn polygon, then intersects it with features and takes features away from it, in
 * order. It rejects with a ValidationError if the shape crosses itself, is the wrong size, or has
 * nothing left. Sizes are in m². A shape across 180° comes back whole, in its own longitudes.
 *
 * @example
 * const atSea = await clipToPolygonFeatures(drawn, [
 *   { operation: "intersection", clipFeatures: eez },
 *   { operation: "difference", clipFeatures: land, label: "land" },
 * ], { maxSize: 5e11 });
 */
export async function clipToPolygonFeatures<F extends Feature<Geometry | null>>(
  feature: F,
  operations: readonly FeatureClipOperation[] | ClipLoader,
  options: ClipOptions = {},
): Promise<Clipped<F>> {
  const drawn = readDrawn(feature, options);
  const listed = typeof operations === "function" ? await operations(drawn.feature) : operations;
  if (!Array.isArray(listed)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `operations is ${show(listed)}. Give a list of { operation, clipFeatures }.`,
    );
  }
  return finish(drawn, listed.reduce(apply, drawn.region), options) as unknown as Clipped<F>;
}
