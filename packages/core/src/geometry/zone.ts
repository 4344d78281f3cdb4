import type { Geometry } from "geojson";
import { DisjointSets, getOrCreate, sum } from "../base/collections.js";
import { type Box, enclose, indexBoxes, padBox } from "./box.js";
import { type Ellipsoid, regionArea } from "./earth.js";
import { collectGeometry, writeLine, writeRegion } from "./geojson.js";
import { Locator } from "./locator.js";
import { STEPS_PER_DEGREE } from "./overlay/kernel.js";
import { dissolve, intersectShapes, subtractShape, windowAround } from "./overlay/operations.js";
import {
  boxOfShape,
  type Figure,
  joinRegions,
  type Part,
  type Path,
  type Region,
  type Shape,
} from "./shape.js";
import { cutShape, windingOverBox } from "./window.js";

/** Ground to be measured. */
export interface Zone {
  /**
   * Regions that do not overlap. A collection's zone holds the very regions of those
   * members that stand apart, so a measurement of one can serve both.
   */
  readonly regions: readonly Region[];
  readonly lines: readonly Path[];
  readonly points: readonly Path[];
}

/** Gives what `make` does, or what it did before for the same operation on the same objects. */
export type Recall = (operation: string, inputs: readonly object[], make: () => Region) => Region;

const afresh: Recall = (_operation, _inputs, make) => make();

function nonEmpty(regions: readonly Region[]): Region[] {
  return regions.filter((region) => region.length > 0);
}

export function zoneOfFigure({ polygons, lines, points }: Figure): Zone {
  return { regions: nonEmpty([dissolve(polygons)]), lines, points };
}

export function isEmptyZone({ regions, lines, points }: Zone): boolean {
  return regions.length + lines.length + points.length === 0;
}

/** Square metres. */
export function zoneArea(zone: Zone, earth: Ellipsoid): number {
  return sum(zone.regions.map((region) => regionArea(region, earth)));
}

const CROWD = 200;

/** Groups the regions that have parts whose boxes meet. */
function clustersOf(regions: readonly Region[]): Region[][] {
  const parts = regions.flatMap((region, owner) =>
    region.map(([shell]) => ({ owner, box: shell.box })),
  );
  const search = indexBoxes(parts.map(({ box }) => box));
  const sets = new DisjointSets(regions.length);
  const isDone = new Uint8Array(parts.length);
  parts.forEach(({ owner, box }, i) => {
    if (isDone[i]) return;
    let met = search(box);
    // In a crowd, one wider search stands for everyone's. It may take in a few that stand apart.
    if (met.length > CROWD) {
      for (const other of met) isDone[other] = 1;
      met = search(enclose(met.map((other) => parts[other].box)));
    }
    for (const other of met) sets.merge(parts[other].owner, owner);
  });
  const clusters = new Map<number, Region[]>();
  regions.forEach((region, i) => {
    getOrCreate(clusters, sets.find(i), (): Region[] => []).push(region);
  });
  return [...clusters.values()];
}

/** Zones that are known not to overlap, as one. */
export function joinZones(zones: readonly Zone[]): Zone {
  return {
    regions: zones.flatMap((zone) => zone.regions),
    lines: zones.flatMap((zone) => zone.lines),
    points: zones.flatMap((zone) => zone.points),
  };
}

/** A cluster with fewer regions is united whole. */
const MIN_REGIONS_FOR_SQUARES = 16;
/** The squares start at no round number, so that no line or row of cells runs along a side of one. */
const SQUARES_ORIGIN = 0.0012345679;

/** The union of some parts. Many are united half by half, so that a change to one redoes little. */
function unite(parts: Shape, square: Box, recall: Recall): Region {
  return recall(`union ${square}`, parts, () => {
    if (parts.length <= MIN_REGIONS_FOR_SQUARES) return dissolve(cutShape(parts, square));
    const half = parts.length >> 1;
    return dissolve(
      [parts.slice(0, half), parts.slice(half)].flatMap((some) => unite(some, square, recall)),
    );
  });
}

/** A cluster's union, in squares about as large as its members. An edit then changes only the squares that it reaches. */
function uniteInSquares(cluster: readonly Region[], recall: Recall): Region[] {
  const sizes = cluster
    .map((region) =>
      region.reduce((most, [{ box }]) => Math.max(most, box[2] - box[0], box[3] - box[1]), 0),
    )
    .sort((a, b) => a - b);
  const side =
    2 **
    Math.ceil(Math.log2(Math.max(sizes[sizes.length >> 1], sizes[sizes.length - 1] / 8, 1e-4)));
  const stepOf = (degrees: number): number => Math.floor((degrees - SQUARES_ORIGIN) / side);
  const squares = new Map<string, { square: Box; parts: Part[] }>();
  for (const part of cluster.flat()) {
    const [west, south, east, north] = part[0].box.map(stepOf);
    for (let x = west; x <= east; x++) {
      for (let y = south; y <= north; y++) {
        const square = [x, y, x + 1, y + 1].map((step) => SQUARES_ORIGIN + step * side) as Box;
        getOrCreate(squares, `${x} ${y}`, () => ({ square, parts: [] })).parts.push(part);
      }
    }
  }
  return nonEmpty(
    Array.from(squares.values(), ({ square, parts }) => unite(parts, square, recall)),
  );
}

/** The ground of any of the zones. With `recall`, a large cluster comes as regions that fit together. */
export function mergeZones(zones: readonly Zone[], recall: Recall = afresh): Zone {
  if (zones.length === 1) return zones[0];
  const joined = joinZones(zones);
  const regions = clustersOf(joined.regions).flatMap((cluster) => {
    if (cluster.length === 1) return cluster;
    return recall === afresh || cluster.length < MIN_REGIONS_FOR_SQUARES
      ? [recall("union", cluster, () => dissolve(cluster.flat()))]
      : uniteInSquares(cluster, recall);
  });
  return { ...joined, regions };
}

/** Keeps the lines and points that lie in the region. */
function linesAndPointsWithin({ lines, points }: Zone, region: Region): Omit<Zone, "regions"> {
  if (lines.length + points.length === 0) return { lines, points };
  const locator = new Locator(region);
  return {
    lines: lines.flatMap((line) => locator.clip(line)),
    points: points.filter(({ xy }) => locator.contains(xy[0], xy[1])),
  };
}

function clipRegion(region: Region, boundary: Region): Region {
  const window = windowAround(region);
  const near = cutShape(boundary, window);
  // Most sketches are nowhere near the boundary's edge.
  return windingOverBox(near, window) === 1 ? region : intersectShapes([region, near]);
}

export function clipZone(zone: Zone, boundary: Region): Zone {
  return {
    regions: nonEmpty(zone.regions.map((region) => clipRegion(region, boundary))),
    ...linesAndPointsWithin(zone, boundary),
  };
}

/** The zone less the other's polygons. Lines and points have no area to give up, and stay. */
function subtractZone(zone: Zone, other: Zone, recall: Recall): Zone {
  const removed = joinRegions(other.regions);
  const search = indexBoxes(removed.map(([shell]) => shell.box));
  const regions = zone.regions.map((region) => {
    // What only touches its box takes nothing away.
    const near = search(padBox(boxOfShape(region), -0.5 / STEPS_PER_DEGREE))
      .sort((a, b) => a - b)
      .map((i) => removed[i]);
    return near.length === 0
      ? region
      : recall("difference", [region, ...near], () => subtractShape(region, near));
  });
  return { ...zone, regions: nonEmpty(regions) };
}

/** The ground of each group of zones. Where groups overlap, the earlier one takes it. */
export function rankZones(groups: readonly (readonly Zone[])[], recall: Recall = afresh): Zone[] {
  const merged = groups.map((zones) => mergeZones(zones, recall));
  return merged.map((zone, i) =>
    merged.slice(0, i).reduce((rest, higher) => subtractZone(rest, higher, recall), zone),
  );
}

/** The zone as a GeoJSON geometry, or null if it is empty. */
export function writeZone({ regions, lines, points }: Zone): Geometry | null {
  const polygons = writeRegion(joinRegions(regions));
  const coordinates =
    polygons?.type === "Polygon" ? [polygons.coordinates] : (polygons?.coordinates ?? []);
  return collectGeometry(coordinates, lines.map(writeLine), points.flatMap(writeLine));
}
