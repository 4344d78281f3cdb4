/** Carries a zone from longitude and latitude into a raster's columns and rows. */
import { GpError } from "../../base/errors.js";
import { type Box, boxesMeet, shiftsInto } from "../../geometry/box.js";
import {
  LON_LAT,
  type Point,
  type Projection,
  unitsPerTurn,
} from "../../geometry/crs/projection.js";
import { STEPS_PER_DEGREE } from "../../geometry/overlay/kernel.js";
import { type Path, pathOf, type Shape, shiftPath } from "../../geometry/shape.js";
import { cutLine, cutShape } from "../../geometry/window.js";
import type { Zone } from "../../geometry/zone.js";
import { crsToCell, determinant } from "../grid.js";
import type { Raster } from "../raster.js";

/** A zone in cell coordinates. Holes wind against their shells. */
export interface PlacedZone {
  rings: Path[];
  /** Lines, and points as lines of one vertex. */
  lines: Path[];
}

/** An edge is halved until its projection bows by less than this many cells… */
const MAX_BOW_CELLS = 1e-4;
/** …and by less than this share of its ring's size, which matters for zones smaller than a cell. */
const MAX_BOW_SHARE = 1e-7;
/** Longer edges are always halved, since one that bends both ways can look straight. */
const LONGEST_EDGE_DEGREES = 1;
const SHORTEST_EDGE_DEGREES = 1e-4;

class Placer {
  /** How far overlay's rounding can have moved a vertex, in cells. */
  private readonly noise: number;

  constructor(
    private readonly raster: Raster,
    private readonly projection: Projection,
  ) {
    const unitsPerDegree = unitsPerTurn(projection) / 360;
    const [, a, b, , c, d] = raster.transform;
    const narrowSide =
      Math.abs(determinant(raster.transform)) / Math.max(Math.hypot(a, c), Math.hypot(b, d));
    this.noise = Math.min(1e-3, Math.max(1e-11, unitsPerDegree / STEPS_PER_DEGREE / narrowSide));
  }

  place({ xy, box }: Path, isRing: boolean): Path {
    const placed: number[] = [];
    let from = this.toCell(xy[0], xy[1]);
    this.append(placed, from);
    const [low, high] = [this.tryCell(box[0], box[1]), this.tryCell(box[2], box[3])];
    const size = Math.hypot(high[0] - low[0], high[1] - low[1]) || Infinity;
    const maxBow = Math.min(MAX_BOW_CELLS, size * MAX_BOW_SHARE);
    const straightDegrees = this.longestStraightEdge(box, maxBow);
    for (let i = 2; i < xy.length + (isRing ? 2 : 0); i += 2) {
      const next = i % xy.length;
      const to = this.toCell(xy[next], xy[next + 1]);
      const degrees = Math.abs(xy[next] - xy[i - 2]) + Math.abs(xy[next + 1] - xy[i - 1]);
      if (degrees > straightDegrees)
        this.bend(placed, [xy[i - 2], xy[i - 1]], [xy[next], xy[next + 1]], from, to, maxBow);
      if (next > 0) this.append(placed, to);
      from = to;
    }
    return pathOf(placed);
  }

  /** Edges in the box up to this many degrees long need no test. Most edges of a coast are. */
  private longestStraightEdge(box: Box, maxBow: number): number {
    if (this.projection === LON_LAT) return Infinity;
    if (!this.projection.isCylindrical) return SHORTEST_EDGE_DEGREES;
    // Only the spacing of parallels bends an edge, most of all near a pole, and by length squared.
    const step = 0.01;
    const bows = [box[1], box[3]].map((side) => {
      const lat = Math.max(step - 90, Math.min(90 - step, side));
      const [low, middle, high] = [-step, 0, step].map((offset) =>
        this.tryCell(box[0], lat + offset),
      );
      return Math.hypot(low[0] + high[0] - 2 * middle[0], low[1] + high[1] - 2 * middle[1]) / 2;
    });
    return Math.min(LONGEST_EDGE_DEGREES, 2 * step * Math.sqrt(maxBow / Math.max(...bows))) || 0;
  }

  /** Adds the points between the ends of an edge that its projection needs. */
  private bend(
    placed: number[],
    start: Point,
    end: Point,
    from: Point,
    to: Point,
    maxBow: number,
  ): void {
    const degrees = Math.max(Math.abs(end[0] - start[0]), Math.abs(end[1] - start[1]));
    if (degrees < SHORTEST_EDGE_DEGREES) return;
    const middle: Point = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
    const cell = this.toCell(middle[0], middle[1]);
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const bowTimesChord = Math.abs(dx * (cell[1] - from[1]) - dy * (cell[0] - from[0]));
    if (
      degrees <= LONGEST_EDGE_DEGREES &&
      bowTimesChord <= maxBow * Math.sqrt(dx * dx + dy * dy) + 1e-18
    )
      return;
    this.bend(placed, start, middle, from, cell, maxBow);
    this.append(placed, cell);
    this.bend(placed, middle, end, cell, to, maxBow);
  }

  private tryCell(lon: number, lat: number): Point {
    const point = this.projection.forward(lon, lat);
    return crsToCell(this.raster.transform, point[0], point[1]);
  }

  private toCell(lon: number, lat: number): Point {
    const cell = this.tryCell(lon, lat);
    if (Math.abs(cell[0]) < 1e12 && Math.abs(cell[1]) < 1e12) return cell;
    throw new GpError(
      "PROJECTION_FAILED",
      `The zone reaches ${lon.toFixed(4)}, ${lat.toFixed(4)}, which has no place in the coordinate system of ${this.raster.name}. Clip the zone to the raster's area.`,
    );
  }

  private append(placed: number[], cell: Point): void {
    placed.push(this.snap(cell[0]), this.snap(cell[1]));
  }

  /** An edge drawn along cell borders or centres stays on them, and so leaves no sliver. */
  private snap(value: number): number {
    const nearest = Math.floor(value * 2 + 0.5) / 2;
    return Math.abs(value - nearest) <= this.noise ? nearest : value;
  }
}

/** The window, or on an interrupted map, its part in each lobe. */
function unbrokenParts(window: Box, { rim }: Projection): Box[] {
  if (!rim || rim.lobes.length === 1) return [window];
  return rim.lobes
    .filter((lobe) => boxesMeet(lobe, window))
    .map((lobe) => lobe.map((side, i) => (i < 2 ? Math.max : Math.min)(side, window[i])) as Box);
}

/** The parts of some polygons within `window`, a box in degrees that may run past ±180°. */
export function placePolygons(
  shape: Shape,
  raster: Raster,
  projection: Projection,
  window: Box,
): Shape {
  const placer = new Placer(raster, projection);
  return unbrokenParts(window, projection).flatMap((box) => {
    const copies = shape.flatMap((part) =>
      shiftsInto(part[0].box, box[0], box[2]).map((shift) =>
        part.map((ring) => shiftPath(ring, shift)),
      ),
    );
    return cutShape(copies, box).map((part) => part.map((ring) => placer.place(ring, true)));
  });
}

/** The same for all of a zone. */
export function placeZone(
  zone: Zone,
  raster: Raster,
  projection: Projection,
  window: Box,
): PlacedZone {
  const placer = new Placer(raster, projection);
  return {
    rings: placePolygons(zone.regions.flat(), raster, projection, window).flat(),
    lines: unbrokenParts(window, projection).flatMap((box) =>
      [...zone.lines, ...zone.points]
        .flatMap((line) =>
          shiftsInto(line.box, box[0], box[2]).map((shift) => shiftPath(line, shift)),
        )
        .flatMap((line) => cutLine(line, box))
        .map((line) => placer.place(line, false)),
    ),
  };
}
