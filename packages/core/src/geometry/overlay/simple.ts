/** Most drawn polygons are already valid. Showing that costs far less than rebuilding them. */
import { boxContains } from "../box.js";
import { type Part, type Path, pathOf, planarArea, type Region, type Shape } from "../shape.js";
import { ringsAreApart } from "./noding.js";
import { Segments, STEPS_PER_DEGREE } from "./segments.js";

/** Each hole is tested against the other rings, which is cheap only for a few. */
const MAX_HOLES = 16;

function encloses({ xy, box }: Path, inner: Path): boolean {
  if (!boxContains(box, inner.box)) return false;
  const [x, y] = inner.xy;
  let inside = false;
  for (let i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2) {
    if (xy[i + 1] > y === xy[before + 1] > y) continue;
    const crossing =
      xy[i] + ((xy[before] - xy[i]) * (y - xy[i + 1])) / (xy[before + 1] - xy[i + 1]);
    if (x < crossing) inside = !inside;
  }
  return inside;
}

/** The ring that some segments make, in degrees. */
function ringOf({ ends }: Segments, from: number, to: number, isReversed: boolean): Path {
  const xy: number[] = [];
  for (let i = from; i < to; i++) {
    const at = isReversed ? (from + to - 1 - i) * 4 + 2 : i * 4;
    // Adding 0 turns -0 into 0.
    xy.push(ends[at] / STEPS_PER_DEGREE + 0, ends[at + 1] / STEPS_PER_DEGREE + 0);
  }

  return pathOf(xy);
}

/** The polygon as a region if its rings touch nothing and nest properly, and otherwise undefined. */
export function asSimpleRegion(part: Part): Region | undefined {
  if (part.length > MAX_HOLES + 1) return undefined;
  const segments = new Segments(part.reduce((count, { xy }) => count + xy.length / 2, 0));
  const rings: Path[] = [];
  for (const [i, { xy, box }] of part.entries()) {
    const from = segments.count;
    segments.addRing(xy, i);
    const area = planarArea(xy);
    // Rounding to the grid could turn a thinner ring inside out.
    const isWide =
      Math.abs(area) * STEPS_PER_DEGREE >
      (segments.count - from) * (box[2] - box[0] + box[3] - box[1]);
    if (segments.count - from < 3 || !isWide) return undefined;
    rings.push(ringOf(segments, from, segments.count, area > 0 !== (i === 0)));
  }
  const [shell, ...holes] = rings;
  const isNested = (hole: Path): boolean =>
    encloses(shell, hole) && holes.every((other) => other === hole || !encloses(other, hole));
  return ringsAreApart(segments) && holes.every(isNested)
    ? ([rings] as Shape as Region)
    : undefined;
}
