import { GpError } from "../../base/errors.js";
import { type Box, boxOfCoordinates, enclose } from "../box.js";
import type { Point } from "../crs/projection.js";
import { type Earth, ellipsoidOf, toCartesian } from "../earth.js";
import { type GeoJsonInput, readFigure } from "../geojson.js";
import { Locator } from "../locator.js";
import { joinRegions, type Path } from "../shape.js";
import { type Zone, zoneOfFigure } from "../zone.js";
import { Surface } from "./surface.js";

export interface DistanceOptions {
  /** Default `"sphere"`. */
  earth?: Earth;
}

type Edge = [x1: number, y1: number, x2: number, y2: number];

/** An edge this short bows from the shortest path by centimetres at most. */
const STRAIGHT_METRES = 1000;
const NEGLIGIBLE_METRES = 1e-6;

/** Edges, within a circle that holds them all. It divides only when a search needs that. */
class Cluster {
  readonly centre: Point;
  readonly radius: number;
  readonly box: Box;
  private parts: Cluster[] | undefined;

  constructor(
    readonly edges: readonly Edge[],
    private readonly surface: Surface,
  ) {
    this.box = enclose(edges.map(boxOfCoordinates));
    const [west, south, east, north] = this.box;
    this.centre = [(west + east) / 2, (south + north) / 2];
    this.radius = surface.longestStep(east - west, north - south, south, north) / 2;
  }

  get isStraight(): boolean {
    // Near a pole, even a short edge curves if it spans many meridians.
    const bow = this.radius * (this.box[2] - this.box[0]);
    return this.edges.length === 1 && this.radius * 2 <= STRAIGHT_METRES && bow <= 10;
  }

  halves(): Cluster[] {
    this.parts ??= this.divide().map((edges) => new Cluster(edges, this.surface));
    return this.parts;
  }

  private divide(): Edge[][] {
    const { edges, box, centre } = this;
    if (edges.length === 1) {
      const [[x1, y1, x2, y2]] = edges;
      return [[[x1, y1, ...centre]], [[...centre, x2, y2]]];
    }
    const isWide =
      this.surface.longestStep(box[2] - box[0], 0, box[1], box[3]) > this.radius * Math.SQRT2;
    const axis = isWide ? 0 : 1;
    const sorted = edges.toSorted((a, b) => a[axis] + a[axis + 2] - b[axis] - b[axis + 2]);
    return [sorted.slice(0, edges.length >> 1), sorted.slice(edges.length >> 1)];
  }
}

function pointToEdge(point: Point, [x1, y1, x2, y2]: Edge, surface: Surface): number {
  const [p, a, b] = [point, [x1, y1], [x2, y2]].map(([lon, lat]) =>
    toCartesian(lon, lat, surface.earth),
  );
  let along = 0;
  let squaredLength = 0;
  for (let axis = 0; axis < 3; axis++) {
    along += (p[axis] - a[axis]) * (b[axis] - a[axis]);
    squaredLength += (b[axis] - a[axis]) ** 2;
  }
  // The chord only finds the place. The distance is measured to the edge itself.
  const t = Math.max(0, Math.min(1, along / squaredLength || 0));
  return surface.between(point, [x1 + t * (x2 - x1), y1 + t * (y2 - y1)]).length;
}

function straddles([x1, y1, x2, y2]: Edge, other: Edge): boolean {
  const side = (x: number, y: number): number => (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
  return side(other[0], other[1]) * side(other[2], other[3]) < 0;
}

function edgeToEdge(a: Edge, b: Edge, surface: Surface): number {
  if (straddles(a, b) && straddles(b, a)) return 0;
  const fromEnds = (from: Edge, to: Edge): number =>
    Math.min(
      pointToEdge([from[0], from[1]], to, surface),
      pointToEdge([from[2], from[3]], to, surface),
    );
  return Math.min(fromEnds(a, b), fromEnds(b, a));
}

/** Searches the nearer pairs first, and skips any that cannot beat the best so far. */
function nearest(first: Cluster, second: Cluster, surface: Surface): number {
  let best = Infinity;
  const leastBetween = (a: Cluster, b: Cluster): number => {
    const byCircles = surface.between(a.centre, b.centre).length - a.radius - b.radius;
    // Borders often follow parallels, and are then equally near all along. Latitudes settle that.
    const [low, high] = [Math.min(a.box[3], b.box[3]), Math.max(a.box[1], b.box[1])];
    if ((high - low) * surface.metresPerDegree <= Math.max(0, byCircles)) return byCircles;
    return Math.max(byCircles, surface.between([0, low], [0, high]).length);
  };
  const search = (a: Cluster, b: Cluster): void => {
    if (a.isStraight && b.isStraight) {
      best = Math.min(best, edgeToEdge(a.edges[0], b.edges[0], surface));
      return;
    }
    const [divided, other] =
      b.isStraight || (!a.isStraight && a.radius >= b.radius) ? [a, b] : [b, a];
    const halves = divided.halves().map((half) => ({ half, least: leastBetween(half, other) }));
    for (const { half, least } of halves.sort((p, q) => p.least - q.least)) {
      if (best > 0 && least < best - NEGLIGIBLE_METRES) search(half, other);
    }
  };
  search(first, second);
  return best;
}

function pathsOf({ regions, lines, points }: Zone): Path[] {
  const closed = regions.flat(2).map(({ xy, box }) => ({ xy: [...xy, xy[0], xy[1]], box }));
  return [...closed, ...lines, ...points.map(({ xy, box }) => ({ xy: [...xy, ...xy], box }))];
}

function edgesOf({ xy }: Path): Edge[] {
  return Array.from({ length: xy.length / 2 - 1 }, (_, i) => xy.slice(i * 2, i * 2 + 4) as Edge);
}

function holdsAny(zone: Zone, paths: readonly Path[]): boolean {
  const locator = new Locator(joinRegions(zone.regions));
  return paths.some(({ xy }) => locator.contains(xy[0], xy[1]));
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
  const surface = new Surface(ellipsoidOf(options.earth));
  const zones = [from, to].map((geojson) => zoneOfFigure(readFigure(geojson)));
  const paths = zones.map(pathsOf);
  const empty = paths.findIndex((list) => list.length === 0);
  if (empty >= 0) {
    throw new GpError(
      "INVALID_GEOMETRY",
      `The ${empty === 0 ? "first" : "second"} shape is empty, so there is no distance. Check it first.`,
    );
  }
  if (holdsAny(zones[0], paths[1]) || holdsAny(zones[1], paths[0])) return 0;
  const [first, second] = paths.map((list) => new Cluster(list.flatMap(edgesOf), surface));
  return nearest(first, second, surface);
}
