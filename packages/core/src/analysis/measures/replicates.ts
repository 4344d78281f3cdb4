/** An objective's `replicates`: which members are one area, and how far apart the areas are. */
import { DisjointSets, getOrCreate } from "../../base/collections.js";
import { toCartesian } from "../../geometry/earth.js";
import { type DistanceIndex, indexZone } from "../../geometry/geodesic/cluster.js";
import { shortestLine } from "../../geometry/geodesic/nearest.js";
import { boxesOfFigure } from "../../geometry/shape.js";
import { isEmptyZone, type Zone } from "../../geometry/zone.js";
import type { Run } from "../run.js";

/** Rounding leaves a gap between members that were drawn to touch. */
const TOUCHING_METRES = 0.02;
/** The ground between two places is at most this much longer than their chord, up to antipodes. */
const MOST_OVER_CHORD = 1.58;
const BYTES_PER_GAP = 256;

/** A member, with a ball that holds it, from which gaps are bounded without being measured. */
interface Site {
  id: string;
  zone: Zone;
  index?: DistanceIndex;
  centre: number[];
  radius: number;
}

const chord = (a: readonly number[], b: readonly number[]): number =>
  Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);

function siteOf({ data, earth }: Run, zone: Zone): Site {
  const { regions, lines, points } = zone;
  const balls = boxesOfFigure({ polygons: regions.flat(), lines, points }).map(
    ([west, south, east, north]) => ({
      centre: toCartesian((west + east) / 2, (south + north) / 2, earth),
      // No degree is longer than a 56th of the radius.
      radius: (Math.hypot(east - west, north - south) / 2) * (earth.a / 56),
    }),
  );
  const { centre } = balls[0];
  return {
    id: String([...regions, ...lines, ...points].map((piece) => data.zones.idOf(piece))),
    zone,
    centre,
    radius: balls.reduce(
      (most, ball) => Math.max(most, chord(centre, ball.centre) + ball.radius),
      0,
    ),
  };
}

const leastGap = (a: Site, b: Site): number => chord(a.centre, b.centre) - a.radius - b.radius;

function gapBetween({ data, earth, signal }: Run, a: Site, b: Site): number {
  const key = `gap ${a.id} ${b.id}`;
  const held = data.recent.get(key) as number | undefined;
  if (held !== undefined) return held;
  signal?.throwIfAborted();
  a.index ??= indexZone(a.zone, earth);
  b.index ??= indexZone(b.zone, earth);
  const gap = shortestLine(a.index, b.index)?.metres ?? Infinity;
  data.recent.set(key, gap, BYTES_PER_GAP);
  return gap;
}

/** Groups the positions of the chosen members, so that those which touch are together. Empty ones are left out. */
export function separateAreas(
  run: Run,
  members: readonly Zone[],
  chosen: readonly number[],
): number[][] {
  const present = chosen.filter((member) => !isEmptyZone(members[member]));
  const sites = present.map((member) => siteOf(run, members[member]));
  const sets = new DisjointSets(sites.length);
  for (const [i, site] of sites.entries()) {
    for (let k = 0; k < i; k++) {
      if (leastGap(sites[k], site) > TOUCHING_METRES || sets.find(i) === sets.find(k)) continue;
      if (gapBetween(run, sites[k], site) <= TOUCHING_METRES) sets.merge(i, k);
    }
  }
  const areas = new Map<number, number[]>();
  for (const [i, member] of present.entries())
    getOrCreate(areas, sets.find(i), (): number[] => []).push(member);
  return [...areas.values()];
}

/**
 * The longest link of the minimum spanning tree of some areas, in metres from edge to edge. Each
 * round joins every group to its nearest, which is Borůvka's method.
 */
export function largestGap(run: Run, areas: readonly (readonly Zone[])[]): number {
  const sites = areas.flatMap((zones, area) =>
    zones.map((zone) => ({ ...siteOf(run, zone), area })),
  );
  const sets = new DisjointSets(areas.length);
  let largest = 0;
  for (let groups = areas.length; groups > 1; ) {
    const groupOf = sites.map(({ area }) => sets.find(area));
    const eachPair = (visit: (i: number, k: number) => void): void => {
      for (let i = 0; i < sites.length; i++)
        for (let k = 0; k < i; k++) if (groupOf[i] !== groupOf[k]) visit(i, k);
    };
    const bounds = new Float64Array(areas.length).fill(Infinity);
    eachPair((i, k) => {
      const most =
        1 +
        MOST_OVER_CHORD * (leastGap(sites[i], sites[k]) + 2 * (sites[i].radius + sites[k].radius));
      bounds[groupOf[i]] = Math.min(bounds[groupOf[i]], most);
      bounds[groupOf[k]] = Math.min(bounds[groupOf[k]], most);
    });
    const nearest = new Map<number, number>();
    eachPair((i, k) => {
      const [own, other] = [groupOf[i], groupOf[k]];
      if (leastGap(sites[i], sites[k]) > Math.max(bounds[own], bounds[other])) return;
      const gap = gapBetween(run, sites[k], sites[i]);
      for (const [from, to] of [
        [own, other],
        [other, own],
      ]) {
        if (gap >= bounds[from]) continue;
        bounds[from] = gap;
        nearest.set(from, to);
      }
    });
    for (const [from, to] of nearest) {
      largest = Math.max(largest, bounds[from]);
      if (sets.find(from) !== sets.find(to)) groups--;
      sets.merge(from, to);
    }
  }
  return largest;
}
