/** The shortest line over the Earth between two indexed geometries. */
import FlatQueue from "flatqueue";
import { boxesMeet, padBox } from "../box.js";
import type { Point } from "../crs/projection.js";
import { RADIANS, toCartesian } from "../earth.js";
import { ON_EDGE_DEGREES } from "../locator.js";
import { squaredDistance } from "../simplify.js";
import type { Cluster, DistanceIndex, Edge } from "./cluster.js";
import { Surface } from "./surface.js";

export interface ShortestLine {
  /** 0 if the two meet. `from` and `to` are then a place that both have. */
  metres: number;
  from: Point;
  to: Point;
  /** The position of the nearest among the figures of the second index. */
  item: number;
}

/** An edge that leaves its chord by no more than this is not halved again. */
const STRAIGHT_METRES = 0.01;
const NEGLIGIBLE_METRES = 1e-6;

const clamp = (fraction: number): number => (fraction > 0 ? Math.min(fraction, 1) : 0);

/** The distance between two axes. `fractions` gets how far along each they are nearest. */
function betweenAxes(a: Cluster, b: Cluster, fractions: Float64Array): number {
  const x = a.x - b.x;
  const y = a.y - b.y;
  const z = a.z - b.z;
  const aa = a.dx * a.dx + a.dy * a.dy + a.dz * a.dz;
  const bb = b.dx * b.dx + b.dy * b.dy + b.dz * b.dz;
  const ab = a.dx * b.dx + a.dy * b.dy + a.dz * b.dz;
  const alongA = a.dx * x + a.dy * y + a.dz * z;
  const alongB = b.dx * x + b.dy * y + b.dz * z;
  // Any start will do for parallel axes, whose 0 / 0 is clamped to 0.
  const start = clamp((ab * alongB - bb * alongA) / (aa * bb - ab * ab));
  const t = clamp((ab * start + alongB) / bb);
  const s = clamp((ab * t - alongA) / aa);
  fractions[0] = s;
  fractions[1] = t;
  return Math.sqrt(
    (x + s * a.dx - t * b.dx) ** 2 +
      (y + s * a.dy - t * b.dy) ** 2 +
      (z + s * a.dz - t * b.dz) ** 2,
  );
}

function pointAt([x1, y1, x2, y2]: Edge, fraction: number): Point {
  return fraction === 1 ? [x2, y2] : [x1 + fraction * (x2 - x1), y1 + fraction * (y2 - y1)];
}

/** Equal steps in degrees are not quite equal along a chord. This finds the point over a fraction of it. */
function pointOver({ axis, earth, x, y, z, dx, dy, dz }: Cluster, fraction: number): Point {
  const guess = pointAt(axis, fraction);
  if (fraction === 0 || fraction === 1) return guess;
  const at = toCartesian(guess[0], guess[1], earth);
  const reached =
    ((at[0] - x) * dx + (at[1] - y) * dy + (at[2] - z) * dz) / (dx * dx + dy * dy + dz * dz);
  return pointAt(axis, clamp(2 * fraction - reached));
}

function endOn(ends: Edge, edge: Edge): Point | undefined {
  for (let i = 0; i < 4; i += 2) {
    const away = squaredDistance(ends[i], ends[i + 1], edge[0], edge[1], edge[2], edge[3]);
    if (away <= ON_EDGE_DEGREES ** 2) return [ends[i], ends[i + 1]];
  }
  return undefined;
}

/** Where two edges cross or touch. */
function meetingOf({ axis: a, box }: Cluster, { axis: b, box: other }: Cluster): Point | undefined {
  if (!boxesMeet(padBox(box, ON_EDGE_DEGREES), other)) return undefined;
  const side = (edge: Edge, x: number, y: number): number =>
    (edge[2] - edge[0]) * (y - edge[1]) - (edge[3] - edge[1]) * (x - edge[0]);
  const [first, last] = [side(b, a[0], a[1]), side(b, a[2], a[3])];
  const crosses = first * last < 0 && side(a, b[0], b[1]) * side(a, b[2], b[3]) < 0;
  return crosses ? pointAt(a, first / (first - last)) : (endOn(a, b) ?? endOn(b, a));
}

/** How many edges lie due north of a point. */
function countNorthOf(cluster: Cluster, x: number, y: number): number {
  const { box, axis } = cluster;
  if (x < box[0] || x >= box[2] || y > box[3]) return 0;
  const isStretch = cluster.item >= 0;
  // Only whether the count is odd matters, and a stretch that is all to the north tells that by its ends.
  if (isStretch && y < box[1]) return axis[0] > x === axis[2] > x ? 0 : 1;
  if (cluster.edge)
    return y < axis[1] + ((axis[3] - axis[1]) * (x - axis[0])) / (axis[2] - axis[0]) ? 1 : 0;
  let count = 0;
  for (const child of cluster.children()) count += countNorthOf(child, x, y);
  return count;
}

/** A vertex of one of a member's rings, or of its line, that lies in a polygon. */
function vertexIn(polygon: Cluster, cluster: Cluster): Point | undefined {
  if (!boxesMeet(polygon.box, cluster.box)) return undefined;
  if (cluster.item >= 0) {
    const [x, y] = cluster.axis;
    return countNorthOf(polygon, x, y) % 2 === 1 ? [x, y] : undefined;
  }
  for (const child of cluster.children()) {
    const found = vertexIn(polygon, child);
    if (found) return found;
  }
  return undefined;
}

/** Finds a member of one that starts inside a polygon of the other, where no edges need meet. */
function findNested(a: Cluster, b: Cluster): ShortestLine | undefined {
  if (!boxesMeet(a.box, b.box)) return undefined;
  if (a.member && b.member) {
    const at =
      (b.member.isPolygon ? vertexIn(b, a) : undefined) ??
      (a.member.isPolygon ? vertexIn(a, b) : undefined);
    return at && { metres: 0, from: at, to: at, item: b.member.item };
  }
  const dividesA = b.member || (!a.member && a.radius >= b.radius);
  for (const child of (dividesA ? a : b).children()) {
    const found = dividesA ? findNested(child, b) : findNested(a, child);
    if (found) return found;
  }
  return undefined;
}

function isStraight({ edge, radius }: Cluster): boolean {
  return edge !== undefined && radius <= STRAIGHT_METRES;
}

/** Takes the pair that could be nearest, until none can beat the best so far. */
class Search {
  best: ShortestLine | undefined = undefined;
  private metres = Infinity;
  /** No two places further apart than this through the Earth are nearer than `metres` over it. */
  private chord = Infinity;
  private readonly waiting = new FlatQueue<[Cluster, Cluster]>();
  private readonly fractions = new Float64Array(2);

  constructor(
    private readonly surface: Surface,
    limit: number,
  ) {
    this.narrow(limit);
  }

  run(from: Cluster, to: Cluster): void {
    const { waiting } = this;
    waiting.push([from, to], 0);
    while (waiting.length > 0 && (waiting.peekValue() as number) < this.chord) {
      const pair = waiting.pop() as [Cluster, Cluster];
      this.descend(pair[0], pair[1]);
    }
  }

  /** Follows the nearer half, while nothing that waits could be nearer still. */
  private descend(a: Cluster, b: Cluster): void {
    if (a.edge && b.edge && this.settle(a, b)) return;
    const dividesA = isStraight(b) || (!isStraight(a) && a.radius >= b.radius);
    const other = dividesA ? b : a;
    const children = (dividesA ? a : b).children();
    if (children.length === 0) return;
    const first = this.leastBetween(children[0], other);
    const second = children.length > 1 ? this.leastBetween(children[1], other) : Infinity;
    const near = children[second < first ? 1 : 0];
    const far = children[second < first ? 0 : 1];
    const least = Math.min(first, second);
    const most = Math.max(first, second);
    if (most < this.chord) this.waiting.push(dividesA ? [far, b] : [a, far], most);
    if (least >= this.chord) return;
    // The first descent goes all the way, so that there is something to beat.
    if (this.best && least > 0 && least > (this.waiting.peekValue() ?? Infinity))
      this.waiting.push(dividesA ? [near, b] : [a, near], least);
    else if (dividesA) this.descend(near, b);
    else this.descend(a, near);
  }

  /** Returns false if two edges must be halved to tell how near they are. */
  private settle(a: Cluster, b: Cluster): boolean {
    if (this.areLatitudesTooFar(a, b)) return true;
    const west = Math.max(a.box[0], b.box[0]);
    if (a.box[1] === a.box[3] && b.box[1] === b.box[3] && west <= Math.min(a.box[2], b.box[2])) {
      this.offer([west, a.box[1]], [west, b.box[1]], b.item);
      return true;
    }
    const meeting = meetingOf(a, b);
    if (!meeting && !(isStraight(a) && isStraight(b))) return false;
    betweenAxes(a, b, this.fractions);
    const from = meeting ?? pointOver(a, this.fractions[0]);
    this.offer(from, meeting ?? pointOver(b, this.fractions[1]), b.item);
    return true;
  }

  private leastBetween(a: Cluster, b: Cluster): number {
    return betweenAxes(a, b, this.fractions) - a.radius - b.radius;
  }

  /** Borders often follow parallels, and are then equally near all along. Latitudes settle that. */
  private areLatitudesTooFar({ box: a }: Cluster, { box: b }: Cluster): boolean {
    const low = Math.min(a[3], b[3]);
    const high = Math.max(a[1], b[1]);
    const enough = this.metres - NEGLIGIBLE_METRES;
    return (
      high > low &&
      (high - low) * this.surface.metresPerDegree >= enough &&
      this.surface.length([0, low], [0, high]) >= enough
    );
  }

  private offer(from: Point, to: Point, item: number): void {
    const length = this.surface.length(from, to);
    if (length >= this.metres) return;
    this.best = { metres: length < NEGLIGIBLE_METRES ? 0 : length, from, to, item };
    this.narrow(this.best.metres);
  }

  private narrow(metres: number): void {
    // The Earth curves at least as much as a sphere of its largest radius of curvature.
    const diameter = (2 * this.surface.metresPerDegree) / RADIANS;
    this.metres = metres;
    if (metres === 0) this.chord = -Infinity;
    else if (metres < (diameter * Math.PI) / 2)
      this.chord = diameter * Math.sin((metres - NEGLIGIBLE_METRES) / diameter);
  }
}

/**
 * The shortest line from one geometry to another, edge to edge, right to a centimetre or so. It is
 * undefined if either is empty, or if they are `limit` metres apart or more. Both must be on one Earth.
 */
export function shortestLine(
  from: DistanceIndex,
  to: DistanceIndex,
  limit = Infinity,
): ShortestLine | undefined {
  if (!from || !to) return undefined;
  const nested = findNested(from, to);
  if (nested) return nested;
  const search = new Search(new Surface(from.earth), limit);
  search.run(from, to);
  return search.best;
}
