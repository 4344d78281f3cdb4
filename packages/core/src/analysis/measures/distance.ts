/** Metres over the ground to the nearest feature, wherever that is. */
import { getOrCreate, sum } from "../../base/collections.js";
import { type Box, enclose, splitQueryBox, WORLD } from "../../geometry/box.js";
import { RADIANS } from "../../geometry/earth.js";
import { type DistanceIndex, indexFigures, indexZone } from "../../geometry/geodesic/cluster.js";
import { shortestLine } from "../../geometry/geodesic/nearest.js";
import { readFigure } from "../../geometry/geojson.js";
import { countVertices, splitBySide } from "../../geometry/shape.js";
import type { Zone } from "../../geometry/zone.js";
import { type Quantity, quantityKey } from "../quantity.js";
import { isInClass } from "../reading/feature-notes.js";
import { chosenProperties, type FeaturesNear } from "../reading/features-near.js";
import type { Nearest } from "../result.js";
import type { MeasureKind } from "./measure.js";

/** Features are read ever further around a piece, so that a world-wide layer need not be read whole. */
const REACHES_IN_DEGREES = [1, 4, 16, Infinity];
/** No degree of arc is shorter. */
const METRES_PER_DEGREE = 110_500;
/** An index grows only where searches go. */
const BYTES_PER_VERTEX = 64;
const BYTES_PER_FEATURE = 512;

interface Targets {
  index: DistanceIndex;
  properties: Record<string, unknown>[];
}

/** Boxes that hold all within `reach` of a zone. They are rounded outward, so that neighbours share them. */
function windowsAround({ regions, lines, points }: Zone, reach: number): Box[] {
  if (reach === Infinity) return [[...WORLD]];
  const parts = [...regions.flat(), ...[...lines, ...points].map((path) => [path])];
  const step = 2 * reach;
  return splitBySide(parts).flatMap((side) => {
    const box = enclose(side.map(([outline]) => outline.box));
    const south = Math.max(-90, Math.floor((box[1] - reach) / step) * step);
    const north = Math.min(90, Math.ceil((box[3] + reach) / step) * step);
    const wide = reach / Math.cos(Math.max(-south, north) * RADIANS);
    if (box[2] - box[0] + 2 * (wide + step) >= 360) return [[-180, south, 180, north]];
    const [west, east] = [Math.floor((box[0] - wide) / step), Math.ceil((box[2] + wide) / step)];
    return splitQueryBox([west * step, south, east * step, north]);
  });
}

async function targetsIn(
  { run, datasource, scope }: FeaturesNear,
  quantity: Quantity,
  boxes: readonly Box[],
): Promise<Targets> {
  const key = `targets ${scope} ${quantityKey(quantity)} ${boxes}`;
  const held = run.data.chunks.get(key) as Targets | undefined;
  if (held) return held;
  const features = (await run.data.features(datasource, boxes, { signal: run.signal })).filter(
    (feature) => isInClass(feature, quantity),
  );
  const figures = features.map(readFigure);
  const targets = {
    index: indexFigures(figures, run.earth),
    properties: features.map((feature) => chosenProperties(feature, quantity.properties ?? [])),
  };
  const vertices = sum(figures.map(({ polygons, lines }) => countVertices([...polygons, lines])));
  run.data.chunks.set(
    key,
    targets,
    BYTES_PER_FEATURE * (1 + figures.length) + BYTES_PER_VERTEX * vertices,
  );
  return targets;
}

async function nearestTo(
  piece: Zone,
  { run }: FeaturesNear,
  read: (boxes: Box[]) => Promise<Targets>,
): Promise<Nearest | null> {
  const own = indexZone(piece, run.earth);
  for (const reach of REACHES_IN_DEGREES) {
    run.signal?.throwIfAborted();
    const { index, properties } = await read(windowsAround(piece, reach));
    const found = shortestLine(own, index, reach * METRES_PER_DEGREE);
    if (!found) continue;
    const { metres, from, to, item } = found;
    const end = [to[0] - 360 * Math.round((to[0] - from[0]) / 360), to[1]];
    return {
      meters: metres,
      line: { type: "LineString", coordinates: [[...from], end] },
      properties: properties[item],
    };
  }
  return null;
}

export const distance: MeasureKind<Nearest | null> = {
  needs: ({ properties }) => ({ properties }),
  async inVector(near, quantity) {
    // A window may be too large for the project's cache, and must still serve every piece.
    const windows = new Map<string, Promise<Targets>>();
    const read = (boxes: Box[]): Promise<Targets> =>
      getOrCreate(windows, String(boxes), () => targetsIn(near, quantity, boxes));
    const parts = [];
    for (const piece of near.pieces) parts.push(await nearestTo(piece, near, read));
    return parts;
  },
  combine(parts) {
    const nearest = parts.reduce(
      (best, part) => (part && part.meters < (best?.meters ?? Infinity) ? part : best),
      null,
    );
    return nearest ? { value: nearest.meters, nearest: structuredClone(nearest) } : {};
  },
  doubts: (parts, { classKey, classValue }) =>
    parts.includes(null)
      ? [
          `it has no feature${classKey ? ` whose ${classKey} is ${JSON.stringify(classValue)}` : ""}, so there is no distance.`,
        ]
      : [],
  totalOf: () => null,
};
