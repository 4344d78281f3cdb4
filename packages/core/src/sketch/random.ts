import type { Feature, FeatureCollection, Polygon } from "geojson";
import { GpError, show } from "../base/errors.js";
import { splitQueryBox } from "../geometry/box.js";

export interface RandomPolygonOptions {
  /** `[west, south, east, north]`, which may cross 180°. The polygons lie wholly inside. */
  bounds: readonly number[];
  /** Default 300. */
  numPolygons?: number;
  /** The furthest that a vertex is from its polygon's centre, in degrees. Default 0.25. */
  max_radial_length?: number;
  /** Default 10. */
  num_vertices?: number;
  /** The same seed gives the same polygons. Default 1. */
  seed?: number;
}

/** Repeatable numbers from 0 up to 1: a counter, scrambled. */
function seededNumbers(seed: number): () => number {
  let counter = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let mixed = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
  };
}

/**
 * Seeded random polygons, each of them valid.
 *
 * @example
 * const { features } = genRandomPolygons({ bounds: [177, -19, -178, -16], numPolygons: 20, seed: 7 });
 */
export function genRandomPolygons(options: RandomPolygonOptions): FeatureCollection<Polygon> {
  const {
    bounds,
    numPolygons = 300,
    max_radial_length: longest = 0.25,
    num_vertices: vertices = 10,
    seed = 1,
  } = options;
  splitQueryBox(bounds);
  const [west, south, , north] = bounds;
  const east = bounds[2] < west ? bounds[2] + 360 : bounds[2];
  const reach = Math.min(longest, (east - west) / 2, (north - south) / 2);
  if (
    !(
      reach > 0 &&
      vertices >= 3 &&
      [numPolygons, vertices, seed].every(Number.isInteger) &&
      numPolygons >= 0
    )
  ) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `Cannot draw ${show(options)}. Give bounds with some area, whole numbers, and at least 3 vertices.`,
    );
  }
  const next = seededNumbers(seed);
  const between = (low: number, high: number): number => low + next() * (high - low);
  const features = Array.from({ length: numPolygons }, (): Feature<Polygon> => {
    const [x, y] = [between(west + reach, east - reach), between(south + reach, north - reach)];
    // Each vertex keeps to its own sector, so the ring cannot cross itself.
    const ring = Array.from({ length: vertices }, (_, i) => {
      const [angle, radius] = [
        (between(i, i + 0.45) / vertices) * 2 * Math.PI,
        between(reach / 3, reach),
      ];
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    });
    return {
      type: "Feature",
      properties: {},
      geometry: { type: "Polygon", coordinates: [[...ring, [...ring[0]]]] },
    };
  });
  return { type: "FeatureCollection", features };
}
