/**
 * The ground within a distance of a line, as one overlapping strip for each short stretch:
 *
 *       ,------------.
 *      <   *------*   )     An end is round where the line turns or stops. Elsewhere the next
 *       `------------'      strip covers it, so a point will do.
 */
import { wrapRing } from "../antimeridian.js";
import type { Point } from "../crs/projection.js";
import { RADIANS } from "../earth.js";
import { type Part, pathOf } from "../shape.js";
import { simplify, squaredDistance } from "../simplify.js";
import type { Surface } from "./surface.js";

/** A shortest path. `azimuth` is its heading at the start, and `endAzimuth` at the end. */
interface Stretch {
  start: Point;
  end: Point;
  azimuth: number;
  endAzimuth: number;
  length: number;
}

const MAX_HALVINGS = 16;
/** A stretch stays far short of half the globe, so that its strip is a simple ring. */
const MAX_STRETCH_DEGREES = 5;

/** An angle or a step in longitude, the short way round. */
function shortWay(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}

export class StripMaker {
  /** The angle between the points of an arc. */
  private readonly arcStep: number;

  /** A quarter of `tolerance` goes to simplifying, a quarter to straightening, and half to outlines. */
  constructor(
    private readonly surface: Surface,
    private readonly radius: number,
    private readonly tolerance: number,
  ) {
    this.arcStep = Math.min(
      30,
      (2 * Math.acos(1 - Math.min(1, (0.45 * tolerance) / radius))) / RADIANS,
    );
  }

  /** `xy` is a point, or a line, which may end where it starts. */
  *along(xy: readonly number[]): Generator<Part> {
    const plain = simplify(xy, this.tolerance / 4 / this.surface.metresPerDegree);
    const stretches: Stretch[] = [];
    for (let i = 2; i < plain.length; i += 2) {
      this.straighten([plain[i - 2], plain[i - 1]], [plain[i], plain[i + 1]], stretches, 0);
    }
    if (stretches.length === 0) {
      const start: Point = [xy[0], xy[1]];
      stretches.push({ start, end: start, azimuth: 0, endAzimuth: 0, length: 0 });
    }
    for (const [i, stretch] of stretches.entries()) {
      const turn =
        i + 1 < stretches.length
          ? shortWay(stretches[i + 1].azimuth - stretch.endAzimuth)
          : undefined;
      yield* this.strip(stretch, i === 0, turn);
    }
  }

  /** Halves an edge, which is straight in degrees, until its pieces are shortest paths too. */
  private straighten(start: Point, end: Point, stretches: Stretch[], halvings: number): void {
    const { length, azimuth } = this.surface.between(start, end);
    const middle: Point = [(start[0] + end[0]) / 2, (start[1] + end[1]) / 2];
    const isShort =
      Math.abs(end[0] - start[0]) + Math.abs(end[1] - start[1]) <= MAX_STRETCH_DEGREES;
    const bow = this.strayOf(this.surface.travel(start, azimuth, length / 2).point, start, end);
    if (halvings < MAX_HALVINGS && (!isShort || bow > this.tolerance / 4)) {
      this.straighten(start, middle, stretches, halvings + 1);
      this.straighten(middle, end, stretches, halvings + 1);
    } else if (length > 0) {
      stretches.push({
        start,
        end,
        azimuth,
        length,
        endAzimuth: this.surface.travel(start, azimuth, length).azimuth,
      });
    }
  }

  /** About how many metres a point lies from the edge between two others. */
  private strayOf([x, y]: Point, from: Point, to: Point): number {
    const scale = Math.cos(Math.min(Math.abs(y), Math.abs(from[1]), Math.abs(to[1])) * RADIANS);
    const east = (lon: number): number => shortWay(lon - from[0]) * scale;
    return (
      Math.sqrt(squaredDistance(east(x), y, 0, from[1], east(to[0]), to[1])) *
      this.surface.metresPerDegree
    );
  }

  /** `turn` is how far the line then turns to the right, or undefined where it stops. */
  private strip(stretch: Stretch, isFirst: boolean, turn: number | undefined): Part[] {
    const { surface, radius } = this;
    const { start, end, azimuth, endAzimuth, length } = stretch;
    const ring: number[] = [];
    const around =
      (centre: Point, heading: number) =>
      (angle: number): Point =>
        surface.travel(centre, heading + angle, radius).point;
    const beside =
      (side: number) =>
      (metres: number): Point => {
        if (metres === 0) return around(start, azimuth)(side);
        if (metres === length) return around(end, endAzimuth)(side);
        const foot = surface.travel(start, azimuth, metres);
        return surface.travel(foot.point, foot.azimuth + side, radius).point;
      };
    // Where meridians converge fast, a straight short cut could leave the circle, and an arc's steps bow.
    const furthestLatitude =
      Math.max(Math.abs(start[1]), Math.abs(end[1])) + radius / surface.metresPerDegree;
    const mayCutCorners =
      furthestLatitude < 89 &&
      (radius / surface.earth.a) * (1 + Math.tan(furthestLatitude * RADIANS)) < 0.1;
    /** Half a circle, round between two angles and pointed elsewhere. */
    const cap = (at: (angle: number) => Point, from: number, to: number): void => {
      const [low, high] = mayCutCorners ? [Math.max(-90, from), Math.min(90, to)] : [-90, 90];
      if (low > -90) ring.push(...at(-90));
      if (low > 0) ring.push(...at(0));
      const steps = Math.ceil((high - low) / this.arcStep);
      if (!mayCutCorners) this.trace(at, low, high, steps, ring);
      else for (let i = 0; i < steps; i++) ring.push(...at(low + ((high - low) * i) / steps));
      if (high < 90) ring.push(...at(high));
      if (high < 0) ring.push(...at(0));
    };
    this.trace(beside(-90), 0, length, 1, ring);
    if (turn === undefined) cap(around(end, endAzimuth), -90, 90);
    else if (turn > 0) cap(around(end, endAzimuth), -90, turn - 90);
    else cap(around(end, endAzimuth), turn + 90, 90);
    this.trace(beside(90), length, 0, 1, ring);
    cap(around(start, azimuth + 180), isFirst ? -90 : 0, isFirst ? 90 : 0);
    // Where it runs along 180°, a step from 180 to -180 must not be taken for a full turn.
    for (let i = 2; i < ring.length; i += 2)
      ring[i] -= 360 * Math.round((ring[i] - ring[i - 2]) / 360);
    return wrapRing(pathOf(ring)).map((piece) => [piece]);
  }

  /** Adds the points of a curve, from its start up to its end, as closely as the tolerance needs. */
  private trace(
    at: (t: number) => Point,
    from: number,
    to: number,
    steps: number,
    ring: number[],
  ): void {
    const add = (low: number, high: number, first: Point, last: Point, halvings: number): void => {
      const middle = at((low + high) / 2);
      const isClose =
        Math.abs(shortWay(last[0] - first[0])) < 30 &&
        this.strayOf(middle, first, last) <= this.tolerance / 2;
      if (isClose || halvings === MAX_HALVINGS) ring.push(first[0], first[1]);
      else {
        add(low, (low + high) / 2, first, middle, halvings + 1);
        add((low + high) / 2, high, middle, last, halvings + 1);
      }
    };
    let low = from;
    let first = at(from);
    for (let step = 1; step <= steps; step++) {
      const high = from + ((to - from) * step) / steps;
      const last = at(high);
      add(low, high, first, last, 0);
      low = high;
      first = last;
    }
  }
}
