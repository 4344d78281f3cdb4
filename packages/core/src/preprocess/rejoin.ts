/** Puts a clipped shape back together across 180°, in the longitudes in which it was drawn. */
import { continuousRing } from "../geometry/antimeridian.js";
import { enclose, narrowestBox } from "../geometry/box.js";
import { dissolve } from "../geometry/overlay/operations.js";
import { type Part, type Path, pathOf, type Region, shiftPath } from "../geometry/shape.js";
import { squaredDistance } from "../geometry/simplify.js";

/** Overlay's rounding moves a cut this far off its edge. */
const ON_EDGE_DEGREES = 2e-11;

/** Drops the vertices that the cut at 180° left in the middle of edges. */
function withoutCuts({ xy }: Path): Path {
  const isCut = (i: number): boolean => {
    if (xy[i] !== 180) return false;
    const [before, after] = [(i + xy.length - 2) % xy.length, (i + 2) % xy.length];
    const crosses = (xy[before] - 180) * (xy[after] - 180) < 0;
    return (
      crosses &&
      squaredDistance(180, xy[i + 1], xy[before], xy[before + 1], xy[after], xy[after + 1]) <
        ON_EDGE_DEGREES ** 2
    );
  };
  return pathOf(xy.filter((_, i) => !isCut(i - (i % 2))));
}

/** The region with what lies just east of the antimeridian moved past 180°, and joined on. */
export function rejoin(region: Region): readonly Part[] {
  const [west, , east] = narrowestBox(region.map(([shell]) => shell.box));
  if (west <= east) return region;
  const moved = region.map((part) =>
    part[0].box[0] < west ? part.map((ring) => shiftPath(ring, 360)) : part,
  );
  return dissolve(moved).map((part) => part.map(withoutCuts));
}

function mapLongitudes(part: Part, convert: (lon: number) => number): Part {
  // Adding 360 disturbs the last digits, which the grid of 11 decimals restores.
  const tidy = (lon: number): number =>
    convert(lon) === lon ? lon : Number(convert(lon).toFixed(11));
  return part.map(({ xy }) => pathOf(xy.map((value, i) => (i % 2 === 0 ? tidy(value) : value))));
}

/** `drawn` is the rings of the original, as they were written. */
export function inDrawnLongitudes(parts: readonly Part[], drawn: readonly Path[]): Part[] {
  const [west, , east] = enclose(drawn.map(({ box }) => box));
  const ranPast = west < -180 || east > 180;
  const jumped = drawn.some((ring) =>
    continuousRing(ring).box.some((side, i) => side !== ring.box[i]),
  );
  return parts.map((part) => {
    const [partWest, , partEast] = part[0].box;
    if (ranPast && !jumped) {
      const shift = 360 * Math.round((west + east - partWest - partEast) / 720);
      return mapLongitudes(part, (lon) => lon + shift);
    }
    if (partWest >= 180) return mapLongitudes(part, (lon) => lon - 360);
    return jumped ? mapLongitudes(part, (lon) => (lon > 180 ? lon - 360 : lon)) : part;
  });
}
