import { boxContains, shiftsInto, WORLD } from "./box.js";
import { type Part, type Path, pathOf, shiftPath } from "./shape.js";
import { cutLine, cutRing } from "./window.js";

/** A step from -180° to 180° is often saved with a little rounding error. */
const FULL_TURN_TOLERANCE = 1e-9;

/** What to add to a step in longitude so that it goes the short way round. */
function correction(step: number, keepFullTurns: boolean): number {
  if (Math.abs(step) <= 180) return 0;
  if (keepFullTurns && Math.abs(Math.abs(step) - 360) < FULL_TURN_TOLERANCE) return 0;
  return -360 * Math.round(step / 360);
}

/** Longitudes made continuous, and for a ring, how far its end then lies from its start. */
function unwrap(path: Path, keepFullTurns: boolean): { xy: readonly number[]; gap: number } {
  const { xy, box } = path;
  if (box[2] - box[0] <= 180) return { xy, gap: 0 };
  const unwrapped = xy.slice();
  let shift = 0;
  for (let i = 2; i < xy.length; i += 2) {
    shift += correction(xy[i] - xy[i - 2], keepFullTurns);
    unwrapped[i] += shift;
  }
  return { xy: unwrapped, gap: shift + correction(xy[0] - xy[xy.length - 2], keepFullTurns) };
}

/** A ring that goes once round the globe encloses the nearer pole. */
function closeOverPole(xy: readonly number[], gap: number): number[] {
  const open = [...xy, xy[0] + gap, xy[1]];
  let latitudeSum = 0;
  for (let i = 2; i < open.length; i += 2) {
    latitudeSum += (open[i + 1] + open[i - 1]) * (open[i] - open[i - 2]) * Math.sign(gap);
  }
  const pole = latitudeSum >= 0 ? 90 : -90;
  return [...open, xy[0] + gap, pole, xy[0], pole];
}

/** A ring in any notation, with longitudes that run on past ±180° where it crosses. */
export function continuousRing(ring: Path): Path {
  const { xy, gap } = unwrap(ring, true);
  if (gap === 0) return xy === ring.xy ? ring : pathOf(xy);
  // A ring that crosses once by a jump and once by the pair 180, -180 closes only if that pair
  // is one place.
  const short = unwrap(ring, false);
  return pathOf(short.gap === 0 ? short.xy : closeOverPole(xy, gap));
}

/** A ring in any notation, as rings within ±180°. */
export function wrapRing(ring: Path): Path[] {
  const { box } = ring;
  if (box[0] >= -180 && box[2] <= 180 && box[2] - box[0] <= 180) return [ring];
  const whole = continuousRing(ring);
  if (boxContains(WORLD, whole.box)) return [whole];
  return shiftsInto(whole.box, -180, 180).flatMap(
    (shift) => cutRing(shiftPath(whole, shift), WORLD) ?? [],
  );
}

/** A line or a point in any notation, as lines or a point within ±180°. */
export function wrapLine(line: Path): Path[] {
  const { xy } = unwrap(line, true);
  const whole = xy === line.xy ? line : pathOf(xy);
  if (boxContains(WORLD, whole.box)) return [whole];
  const shifts = shiftsInto(whole.box, -180, 180);
  if (whole.box[0] === whole.box[2]) return [shiftPath(whole, shifts[0])];
  return shifts.flatMap((shift) => cutLine(shiftPath(whole, shift), WORLD));
}

/** The rings with continuous longitudes, and the holes in the same turn of the globe as the shell. */
export function inOneTurn(rings: readonly Path[]): Part {
  const whole = rings.map(continuousRing);
  const middleOf = ({ box }: Path): number => (box[0] + box[2]) / 2;
  return whole.map((ring) =>
    shiftPath(ring, 360 * Math.round((middleOf(whole[0]) - middleOf(ring)) / 360)),
  );
}
