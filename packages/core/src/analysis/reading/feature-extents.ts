/** How much of each feature lies in a zone. */
import { once, sum } from "../../base/collections.js";
import { enclose, padBox } from "../../geometry/box.js";
import { lineLength, regionArea } from "../../geometry/earth.js";
import { lengthWithin } from "../../geometry/line-overlap.js";
import { Locator } from "../../geometry/locator.js";
import { overlapArea } from "../../geometry/overlap.js";
import { dissolve } from "../../geometry/overlay/operations.js";
import {
  boxOfShape,
  type Figure,
  joinRegions,
  type Path,
  type Shape,
} from "../../geometry/shape.js";
import { cutShape, windingOverBox } from "../../geometry/window.js";
import type { Zone } from "../../geometry/zone.js";
import type { Run } from "../run.js";

/** In m², metres and points. */
export interface Extent {
  area: number;
  length: number;
  count: number;
}

const MARGIN_DEGREES = 1e-6;

/** Halves the shapes and cuts the region to each half, so that a long outline is not met by every one. */
async function areasWithin(
  region: Shape,
  shapes: readonly Shape[],
  { earth, signal }: Run,
): Promise<number[]> {
  const areas = shapes.map(() => 0);
  const boxes = shapes.map(boxOfShape);
  const visit = async (outline: Shape, items: number[]): Promise<void> => {
    const box = padBox(enclose(items.map((item) => boxes[item])), MARGIN_DEGREES);
    const near = cutShape(outline, box);
    if (windingOverBox(near, box) === 1) {
      for (const item of items) areas[item] = regionArea(dissolve(shapes[item]), earth);
    } else if (items.length === 1) {
      areas[items[0]] = await overlapArea(near, [shapes[items[0]]], earth, signal);
    } else {
      const axis = box[2] - box[0] > box[3] - box[1] ? 0 : 1;
      const middleOf = (item: number): number => boxes[item][axis] + boxes[item][axis + 2];
      items.sort((a, b) => middleOf(a) - middleOf(b));
      await visit(near, items.slice(0, items.length >> 1));
      await visit(near, items.slice(items.length >> 1));
    }
  };
  const drawn = [...shapes.keys()].filter((item) => shapes[item].length > 0);
  if (region.length > 0 && drawn.length > 0) await visit(region, drawn);
  return areas;
}

/** The figures are ones that the zone meets. Where the two share neither ground nor length, that counts as one point. */
export async function extentsWithin(
  zone: Zone,
  figures: readonly Figure[],
  run: Run,
): Promise<Extent[]> {
  const region = joinRegions(zone.regions);
  const locator = once(() => new Locator(region));
  const areas = await areasWithin(
    region,
    figures.map(({ polygons }) => polygons),
    run,
  );
  const marked = new Set(zone.points.map(({ xy }) => String(xy)));
  const isInZone = ({ xy }: Path): boolean =>
    marked.has(String(xy)) || locator().contains(xy[0], xy[1]);
  const pointsOn = (polygons: Shape): number => {
    if (zone.points.length < 2 || polygons.length === 0) return 0;
    const ground = new Locator(dissolve(polygons));
    return zone.points.filter(({ xy }) => ground.contains(xy[0], xy[1])).length;
  };
  return figures.map(({ polygons, lines, points }, i) => ({
    area: areas[i],
    length:
      sum(
        lines.flatMap((line) => locator().clip(line)).map((line) => lineLength(line, run.earth)),
      ) + lengthWithin(zone.lines, polygons, run.earth),
    count: points.filter(isInZone).length + pointsOn(polygons) || 1,
  }));
}
