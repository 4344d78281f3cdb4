/** A plan and its surroundings as a drawing. */
import type { Analysis } from "../analysis/result.js";
import { type Box, narrowestBox, padBox, shiftsInto } from "../geometry/box.js";
import { type Ellipsoid, lineLength, RADIANS } from "../geometry/earth.js";
import { Surface } from "../geometry/geodesic/surface.js";
import { readFigure } from "../geometry/geojson.js";
import { dissolve } from "../geometry/overlay/operations.js";
import {
  boxesOfFigure,
  type Part,
  type Path,
  pathOf,
  type Shape,
  shiftPath,
} from "../geometry/shape.js";
import { cutLine, cutShape } from "../geometry/window.js";
import type { Zone } from "../geometry/zone.js";

/** SVG paths, in a box of `width` by `height` units with y downwards. Clip them to it. */
export interface Thumbnail {
  width: number;
  height: number;
  boundary: string;
  /** One for each member of the plan, in order. */
  members: string[];
  /** The same for members' lines, which are to be stroked and not filled, and for their points. */
  memberLines?: string[];
  memberPoints?: [x: number, y: number][][];
  /** To be filled and not stroked. It is there if the project has its own land. */
  land?: string;
  /** The shortest line from each member to each class of a `distance` group, unless they meet. */
  distances?: { metricId: string; classId: string; member: number; meters: number; path: string }[];
  /** A round distance, and its length in the drawing's units at the middle latitude. */
  scaleBar?: { meters: number; length: number };
}

const SIZE = 600;
/** Vertices nearer than this to the last are left out. */
const FINEST_UNITS = 0.6;
const MARGIN = 0.25;
const DEGREES_AROUND_A_POINT = 0.1;
/** A distance is drawn in this many steps, as the shortest way curves on the map. */
const STEPS = 8;

/** Its east may run past 180°. */
function boxAround(boxes: readonly Box[]): Box {
  const [west, south, east, north] = narrowestBox(boxes);
  return [west, south, east < west ? east + 360 : east, north];
}

const squeezeOf = (box: Box): number => Math.max(0.05, Math.cos(((box[1] + box[3]) / 2) * RADIANS));
const spanOf = (box: Box): number => Math.max((box[2] - box[0]) * squeezeOf(box), box[3] - box[1]);

/** The plan with a margin, but no further than its geography. It is rounded, so that a small edit leaves it be. */
function frameOf(boundary: Shape, plan: readonly Box[]): Box {
  const all = boxAround([...boundary.map(([shell]) => shell.box), ...plan]);
  const own = plan.length > 0 ? boxAround(plan) : all;
  const span = spanOf(own) || DEGREES_AROUND_A_POINT;
  const [high, wide] = [span * MARGIN, (span * MARGIN) / squeezeOf(own)];
  const turn = 360 * Math.round((own[0] + own[2] - all[0] - all[2]) / 720);
  const isWorld = boundary.length === 0 || all[2] - all[0] >= 360;
  const limit = isWorld
    ? padBox(own, 360)
    : padBox([all[0] + turn, all[1], all[2] + turn, all[3]], span / 100);
  const step = 2 ** Math.floor(Math.log2(span / 32));
  const [down, up] = [
    (value: number) => Math.floor(value / step) * step,
    (value: number) => Math.ceil(value / step) * step,
  ];
  const west = down(Math.min(own[0], Math.max(limit[0], own[0] - wide)));
  const east = up(Math.max(own[2], Math.min(limit[2], own[2] + wide)));
  const excess = Math.max(0, east - west - 360) / 2;
  return [
    west + excess,
    Math.max(-90, down(Math.max(limit[1], own[1] - high))),
    east - excess,
    Math.min(90, up(Math.min(limit[3], own[3] + high))),
  ];
}

/** A part of the Earth as a drawing, in which 180° is a meridian like any other. */
export class Frame {
  /** What is drawn, which is a little more than is shown. */
  readonly window: Box;
  private readonly squeeze: number;
  private readonly scale: number;

  constructor(readonly box: Box) {
    this.squeeze = squeezeOf(box);
    this.scale = SIZE / spanOf(box);
    this.window = padBox(box, 10 / this.scale / this.squeeze);
  }

  place(lon: number, lat: number): [number, number] {
    const round = (units: number): number => Math.round(units * this.scale * 10) / 10 + 0;
    return [round((lon - this.box[0]) * this.squeeze), round(this.box[3] - lat)];
  }

  /** What is stroked has its parts joined at 180°. A speck of an island is left out, but a tiny member still shows. */
  polygons(shape: Shape, { isStroked = true, keepsSpecks = false } = {}): string {
    const [whole, cut]: Part[][] = [[], []];
    for (const part of shape) {
      const { box } = part[0];
      const copies = this.#shifts(box).map((shift) => part.map((ring) => shiftPath(ring, shift)));
      (isStroked && (box[0] === -180 || box[2] === 180) ? cut : whole).push(
        ...cutShape(copies, this.window),
      );
    }
    return [...whole, ...(cut.length > 0 ? dissolve(cut) : [])]
      .flat()
      .map((ring) => this.#thin(ring))
      .map((points) => (keepsSpecks || points.length > 3 ? `M${points.join(" ")}Z` : ""))
      .join("");
  }

  lines(lines: readonly Path[]): string {
    return this.#within(lines)
      .map((line) => `M${this.#thin(line).join(" ")}`)
      .join("");
  }

  points(points: readonly Path[]): [number, number][] {
    return this.#within(points).map(({ xy }) => this.place(xy[0], xy[1]));
  }

  scaleBar(earth: Ellipsoid): Thumbnail["scaleBar"] {
    const [west, south, east, north] = this.box;
    const across = lineLength(
      pathOf([west, (south + north) / 2, east, (south + north) / 2]),
      earth,
    );
    const power = 10 ** Math.floor(Math.log10(across / 4));
    const meters = power * ([5, 2].find((factor) => factor * power <= across / 4) ?? 1);
    return { meters, length: Math.round((10 * this.place(east, south)[0] * meters) / across) / 10 };
  }

  #shifts(box: Box): number[] {
    return shiftsInto(box, this.window[0], this.window[2]);
  }

  #within(paths: readonly Path[]): Path[] {
    return paths.flatMap((path) =>
      this.#shifts(path.box).flatMap((shift) => cutLine(shiftPath(path, shift), this.window)),
    );
  }

  #thin({ xy }: Path): string[] {
    const points: string[] = [];
    const finest = FINEST_UNITS / this.scale;
    for (let i = 0, last = 0; i < xy.length; i += 2) {
      const away = Math.abs(xy[i] - xy[last]) * this.squeeze + Math.abs(xy[i + 1] - xy[last + 1]);
      if (i > 0 && i + 2 < xy.length && away < finest) continue;
      points.push(this.place(xy[i], xy[i + 1]).join(" "));
      last = i;
    }
    return points;
  }
}

type Way = Omit<NonNullable<Thumbnail["distances"]>[number], "path"> & { lines: Path[] };

function shortestWays({ distances = [] }: Analysis, earth: Ellipsoid): Way[] {
  const surface = new Surface(earth);
  return distances.flatMap(({ metricId, classId, members }) =>
    members.flatMap((nearest, member) => {
      if (!nearest?.meters) return [];
      const [from, to] = nearest.line.coordinates as [number, number][];
      const { azimuth } = surface.between(from, to);
      const coordinates = Array.from(
        { length: STEPS + 1 },
        (_, i) => surface.travel(from, azimuth, (nearest.meters * i) / STEPS).point,
      );
      return {
        metricId,
        classId,
        member,
        meters: nearest.meters,
        lines: readFigure({ type: "LineString", coordinates }).lines,
      };
    }),
  );
}

/** `backdrop` draws what does not change with the plan. */
export async function thumbnailOf(
  analysis: Analysis,
  members: readonly Zone[],
  boundary: Shape,
  earth: Ellipsoid,
  backdrop: (frame: Frame) => Promise<Pick<Thumbnail, "boundary" | "land">>,
): Promise<Thumbnail> {
  const boxes = members.flatMap((zone) =>
    boxesOfFigure({ ...zone, polygons: zone.regions.flat() }),
  );
  if (boxes.length + boundary.length === 0)
    return { width: SIZE, height: 0, boundary: "", members: members.map(() => "") };
  const ways = shortestWays(analysis, earth);
  // A far port must not shrink the plan to a speck.
  const reach = 3 * (spanOf(boxAround(boxes)) || DEGREES_AROUND_A_POINT) * earth.a * RADIANS;
  const shown = ways
    .filter(({ meters }) => meters <= reach)
    .flatMap(({ lines }) => lines.map(({ box }) => box));
  const frame = new Frame(frameOf(boundary, [...boxes, ...shown]));
  const [width, height] = frame.place(frame.box[2], frame.box[1]).map(Math.ceil);
  return {
    width,
    height,
    ...(await backdrop(frame)),
    members: members.map(({ regions }) => frame.polygons(regions.flat(), { keepsSpecks: true })),
    memberLines: members.map(({ lines }) => frame.lines(lines)),
    memberPoints: members.map(({ points }) => frame.points(points)),
    distances: ways.map(({ lines, ...way }) => ({ ...way, path: frame.lines(lines) })),
    scaleBar: frame.scaleBar(earth),
  };
}
