/** How much of a line lies inside polygons. */
import { type Box, padBox } from "./box.js";
import { type Ellipsoid, lineLength } from "./earth.js";
import { Locator } from "./locator.js";
import { dissolve } from "./overlay/operations.js";
import { countVertices, type Path, pathOf, type Shape } from "./shape.js";
import { cutShape } from "./window.js";

/** Polygons with fewer vertices near a stretch are dissolved. With more, the stretch is halved. */
const VERTICES_PER_STRETCH = 2000;
const MAX_HALVINGS = 16;
/** Stops the halving where most polygons reach both halves. */
const MAX_GROWTH = 1.3;
const MARGIN_DEGREES = 1e-6;

/** What lies on the antimeridian is on both sides of it. */
function cutAround(polygons: Shape, box: Readonly<Box>): Shape {
  const window = padBox(box, MARGIN_DEGREES);
  const near = cutShape(polygons, window);
  const sides = window[2] - window[0] >= 360 ? [] : [box[0], box[2]];
  const seam = sides.find((lon) => Math.abs(lon) === 180);
  if (seam === undefined) return near;
  return [...near, ...cutShape(polygons, padBox([-seam, box[1], -seam, box[3]], MARGIN_DEGREES))];
}

function halveLine({ xy }: Path): Path[] {
  const whole =
    xy.length > 4 ? xy : [xy[0], xy[1], (xy[0] + xy[2]) / 2, (xy[1] + xy[3]) / 2, xy[2], xy[3]];
  const middle = (whole.length >> 2) * 2;
  return [pathOf(whole.slice(0, middle + 2)), pathOf(whole.slice(middle))];
}

/** The polygons are already cut to the line's surroundings. */
function stretchesWithin(line: Path, polygons: Shape, halvings: number): Path[] {
  const size = countVertices(polygons);
  if (size === 0) return [];
  if (size > VERTICES_PER_STRETCH && halvings < MAX_HALVINGS) {
    const halves = halveLine(line);
    const near = halves.map(({ box }) => cutAround(polygons, box));
    if (countVertices(near.flat()) < size * MAX_GROWTH)
      return halves.flatMap((half, i) => stretchesWithin(half, near[i], halvings + 1));
  }
  return new Locator(dissolve(polygons)).clip(line);
}

/**
 * The metres of some lines that lie in any of the polygons, or on an edge of one. The polygons may
 * overlap or be invalid. Only what is near the lines is looked at closely.
 */
export function lengthWithin(lines: readonly Path[], polygons: Shape, earth: Ellipsoid): number {
  let total = 0;
  for (const line of lines)
    for (const stretch of stretchesWithin(line, cutAround(polygons, line.box), 0))
      total += lineLength(stretch, earth);
  return total;
}
