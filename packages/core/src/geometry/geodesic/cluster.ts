/**
 * Geometry as a tree for finding what is nearest. Each cluster lies within `radius` of a straight
 * axis through the Earth, so 180° and the poles are places like any other:
 *
 *       ,--------------.
 *      (  *--/\---_--*  )     A stretch of a path has its ends as the axis. A group has its centre.
 *       `--------------'
 *
 * A cluster divides only when a search needs that, and always in the same way.
 */
import { type Box, enclose } from "../box.js";
import { type Ellipsoid, RADIANS, toCartesian } from "../earth.js";
import { dissolve } from "../overlay/operations.js";
import type { Part, Path, Shape } from "../shape.js";
import { squaredDistance } from "../simplify.js";
import type { Zone } from "../zone.js";
import { longestDegree, longestStep } from "./surface.js";

export type Edge = readonly [x1: number, y1: number, x2: number, y2: number];

/** A polygon, a line or a point. `item` says whose it is. */
interface Member {
  box: Box;
  item: number;
  open(): Cluster[];
  isPolygon: boolean;
}

export class Cluster {
  readonly x: number;
  readonly y: number;
  readonly z: number;
  readonly dx: number;
  readonly dy: number;
  readonly dz: number;
  /** Set if it is a single edge or point. */
  edge: Edge | undefined = undefined;
  /** Set if it is one whole polygon, line or point. */
  member: Member | undefined = undefined;
  private parts: Cluster[] | undefined = undefined;

  constructor(
    readonly earth: Ellipsoid,
    readonly box: Box,
    readonly axis: Edge,
    readonly radius: number,
    readonly item: number,
    private readonly divide: () => Cluster[],
  ) {
    const from = toCartesian(axis[0], axis[1], earth);
    const to = toCartesian(axis[2], axis[3], earth);
    this.x = from[0];
    this.y = from[1];
    this.z = from[2];
    this.dx = to[0] - from[0];
    this.dy = to[1] - from[1];
    this.dz = to[2] - from[2];
  }

  /** Two as a rule. A polygon that encloses nothing has none. */
  children(): Cluster[] {
    this.parts ??= this.divide();
    return this.parts;
  }
}

/** The vertices of `xy` from one position to another. A ring's last is its first again. */
function stretchOf(
  earth: Ellipsoid,
  xy: readonly number[],
  from: number,
  to: number,
  item: number,
): Cluster {
  const axis: Edge = [xy[from], xy[from + 1], xy[to % xy.length], xy[(to + 1) % xy.length]];
  const [x1, y1, x2, y2] = axis;
  const box: Box = [Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2)];
  for (let i = from + 2; i < to; i += 2) {
    box[0] = Math.min(box[0], xy[i]);
    box[1] = Math.min(box[1], xy[i + 1]);
    box[2] = Math.max(box[2], xy[i]);
    box[3] = Math.max(box[3], xy[i + 1]);
  }
  const scale = Math.cos(Math.max(0, box[1], -box[3]) * RADIANS);
  let stray = 0;
  for (let i = from + 2; i < to; i += 2) {
    const away = squaredDistance(xy[i] * scale, xy[i + 1], x1 * scale, y1, x2 * scale, y2);
    if (away > stray) stray = away;
  }
  // An edge that is straight in degrees leaves its chord by at most an eighth of its second derivative.
  const [wide, high] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
  const bow = ((wide * wide * scale + 2 * wide * high + 1.02 * high * high) * RADIANS) / 8;
  const radius = (Math.sqrt(stray) + bow) * longestDegree(earth);
  const cluster = new Cluster(earth, box, axis, radius, item, () => {
    if (to - from <= 2) {
      const halved = [x1, y1, (x1 + x2) / 2, (y1 + y2) / 2, x2, y2];
      return [stretchOf(earth, halved, 0, 2, item), stretchOf(earth, halved, 2, 4, item)];
    }
    const middle = from + ((to - from) >> 2) * 2;
    return [stretchOf(earth, xy, from, middle, item), stretchOf(earth, xy, middle, to, item)];
  });
  if (to - from <= 2) cluster.edge = axis;
  return cluster;
}

/** Splits things at the middle of their box's longer side. */
function halve<T extends { box: Box }>(things: readonly T[], box: Box): T[][] {
  const scale = Math.cos(Math.max(0, box[1], -box[3]) * RADIANS);
  const axis = (box[2] - box[0]) * scale > box[3] - box[1] ? 0 : 1;
  const middle = box[axis] + box[axis + 2];
  const halves: T[][] = [[], []];
  for (const thing of things)
    halves[thing.box[axis] + thing.box[axis + 2] < middle ? 0 : 1].push(thing);
  if (Math.min(halves[0].length, halves[1].length) * 16 >= things.length) return halves;
  const sorted = things.toSorted(
    (a, b) => a.box[axis] + a.box[axis + 2] - b.box[axis] - b.box[axis + 2],
  );
  return [sorted.slice(0, things.length >> 1), sorted.slice(things.length >> 1)];
}

function aroundBox(earth: Ellipsoid, box: Box, divide: () => Cluster[]): Cluster {
  const [west, south, east, north] = box;
  const [x, y] = [(west + east) / 2, (south + north) / 2];
  const radius = longestStep(earth, east - west, north - south, south, north) / 2;
  return new Cluster(earth, box, [x, y, x, y], radius, -1, divide);
}

function groupOf<T extends { box: Box }>(
  earth: Ellipsoid,
  things: readonly T[],
  clusterOf: (thing: T) => Cluster,
): Cluster {
  if (things.length === 1) return clusterOf(things[0]);
  const box = enclose(things.map((thing) => thing.box));
  return aroundBox(earth, box, () =>
    halve(things, box).map((half) => groupOf(earth, half, clusterOf)),
  );
}

function membersOf(
  earth: Ellipsoid,
  { polygons, lines, points }: Outlines,
  item: number,
  repair: (part: Part) => Shape,
): Member[] {
  const ringOf = ({ xy }: Path): Cluster => stretchOf(earth, xy, 0, xy.length, item);
  return [
    ...polygons.map((part): Member => {
      const open = (): Cluster[] => {
        const rings = repair(part).flat();
        return rings.length === 0 ? [] : [groupOf(earth, rings, ringOf)];
      };
      return { box: part[0].box, item, open, isPolygon: true };
    }),
    ...[...lines, ...points].map(({ xy, box }): Member => {
      const open = (): Cluster[] => [stretchOf(earth, xy, 0, xy.length - 2, item)];
      return { box, item, open, isPolygon: false };
    }),
  ];
}

/** What a figure has. */
interface Outlines {
  polygons: Shape;
  lines: readonly Path[];
  points: readonly Path[];
}

/** Geometry that is ready for `shortestLine`, or undefined if there is none. Keep it: it gets faster with use. */
export type DistanceIndex = Cluster | undefined;

function indexMembers(earth: Ellipsoid, members: readonly Member[]): DistanceIndex {
  if (members.length === 0) return undefined;
  return groupOf(earth, members, (member) => {
    const cluster = aroundBox(earth, member.box, member.open);
    cluster.member = member;
    return cluster;
  });
}

/** Indexes a layer. Its polygons may overlap or be invalid: each is repaired when a search first reaches it. */
export function indexFigures(figures: readonly Outlines[], earth: Ellipsoid): DistanceIndex {
  return indexMembers(
    earth,
    figures.flatMap((figure, item) => membersOf(earth, figure, item, (part) => dissolve([part]))),
  );
}

export function indexZone({ regions, lines, points }: Zone, earth: Ellipsoid): DistanceIndex {
  const outlines = { polygons: regions.flat(), lines, points };
  return indexMembers(
    earth,
    membersOf(earth, outlines, 0, (part) => [part]),
  );
}
