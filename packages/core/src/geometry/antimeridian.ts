import { type Box, boxContains, shiftsInto, WORLD } from "./box.js";
import { type Part, type Path, pathOf, shiftPath } from "./shape.js";
import { cutLine, cutRing } from "./window.js";

/** A step of 180° or 360° may be saved this much too long. */
export const OVERSHOOT = 2e-3;
/** A step of 360° is this much too short if its ends were saved as float32. */
const SHORTFALL = 4e-5;
const EXACT = 1e-9;
/** A path that ends no further past ±180° than this, 11 cm, was meant to end there. */
export const SPILL = 1.000001e-6;
/** About a kilometre: an edge along 180° that is longer is a map's border, and not part of a small shape there. */
const BORDER_DEGREES = 0.01;

/** True if a box lies within ±180°, and is too narrow for any step in it to cross the antimeridian. */
export function isOnOneSide(box: Readonly<Box>): boolean {
  return box[0] >= -180 && box[2] <= 180 && box[2] - box[0] <= 180;
}

/** Whether the edge that ends at a position runs a long way along a meridian. */
function isBorder(xy: readonly number[], end: number): boolean {
  const [from, to] = [end - 2, end].map((at) => (at + xy.length) % xy.length);
  return (
    Math.abs(xy[to] - xy[from]) < SHORTFALL && Math.abs(xy[to + 1] - xy[from + 1]) > BORDER_DEGREES
  );
}

/** What to add to the step in longitude that ends at a position, so that it goes the short way round. */
function correction(xy: readonly number[], end: number, keepFullTurns: boolean): number {
  const step = xy[end % xy.length] - xy[end - 2];
  if (Math.abs(step) <= 180 + OVERSHOOT) return 0;
  const excess = Math.abs(step) - 360;
  // A step that falls just short is also how a dense outline crosses 180°, so it needs more evidence.
  const isFullTurn =
    excess < OVERSHOOT &&
    (excess > -EXACT || (excess > -SHORTFALL && isBorder(xy, end - 2) && isBorder(xy, end + 2)));
  return keepFullTurns && isFullTurn ? 0 : -360 * Math.round(step / 360);
}

/** Longitudes made continuous. For a ring, `gap` is how far its end then lies from its start. */
interface Unwrapped {
  xy: readonly number[];
  gap: number;
}

function unwrap({ xy, box }: Path, keepFullTurns: boolean): Unwrapped {
  if (box[2] - box[0] <= 180) return { xy, gap: 0 };
  const unwrapped = xy.slice();
  let shift = 0;
  for (let i = 2; i < xy.length; i += 2) {
    shift += correction(xy, i, keepFullTurns);
    unwrapped[i] += shift;
  }
  return { xy: unwrapped, gap: shift + correction(xy, xy.length, keepFullTurns) };
}

function unwrapRing(ring: Path): Unwrapped {
  const literal = unwrap(ring, true);
  // A parallel from -180 to 180 encloses nothing, unless its two ends are one place.
  if (literal.gap === 0) return ring.box[1] === ring.box[3] ? unwrap(ring, false) : literal;
  // A ring that crosses once by a jump and once by the pair 180, -180 closes only if that pair
  // is one place.
  const short = unwrap(ring, false);
  return short.gap === 0 ? short : literal;
}

/** Of a ring that goes round the globe. */
function meanLatitude({ xy, gap }: Unwrapped): number {
  const open = [...xy, xy[0] + gap, xy[1]];
  let total = 0;
  for (let i = 2; i < open.length; i += 2)
    total += (open[i + 1] + open[i - 1]) * (open[i] - open[i - 2]);
  return total / 2 / gap;
}

/** A ring that goes round the globe encloses the pole that it touches, or else the nearer one. */
function poleOf(ring: Unwrapped, [, south, , north]: Box): number {
  const touched = Number(north === 90) - Number(south === -90);
  return (touched || meanLatitude(ring)) >= 0 ? 90 : -90;
}

/** It leaves for the pole from the nearest vertex, whose meridian cannot cross the ring on the way. */
function closeOverPole({ xy, gap }: Unwrapped, pole: number): Path {
  let start = 0;
  for (let i = 2; i < xy.length; i += 2) if (xy[i + 1] * pole > xy[start + 1] * pole) start = i;
  const rest = xy.slice(0, start + 2).map((value, i) => (i % 2 === 0 ? value + gap : value));
  return pathOf([...xy.slice(start), ...rest, xy[start] + gap, pole, xy[start], pole]);
}

/** A ring in any notation, with longitudes that run on past ±180° where it crosses. */
export function continuousRing(ring: Path, pole?: number): Path {
  const unwrapped = unwrapRing(ring);
  if (unwrapped.gap !== 0) return closeOverPole(unwrapped, pole ?? poleOf(unwrapped, ring.box));
  return unwrapped.xy === ring.xy ? ring : pathOf(unwrapped.xy);
}

/** Cutting off a rounding error would leave a sliver on the far side of the map. */
function withoutSpill(path: Path): Path {
  const [west, east] = [-180 - path.box[0], path.box[2] - 180].map(
    (past) => past > 0 && past <= SPILL,
  );
  if (!west && !east) return path;
  const [least, most] = [west ? -180 : -Infinity, east ? 180 : Infinity];
  return pathOf(
    path.xy.map((value, i) => (i % 2 === 0 ? Math.max(least, Math.min(most, value)) : value)),
  );
}

/** A ring in any notation, as rings within ±180°. `pole` is the one to enclose if it goes round the globe. */
export function wrapRing(ring: Path, pole?: number): Path[] {
  if (isOnOneSide(ring.box)) return [ring];
  const whole = continuousRing(withoutSpill(ring), pole);
  if (boxContains(WORLD, whole.box)) return [whole];
  return shiftsInto(whole.box, -180, 180).flatMap(
    (shift) => cutRing(shiftPath(whole, shift), WORLD) ?? [],
  );
}

/** If a shell and a hole both go round the globe, the polygon is the band between them, and both close on the hole's side. */
function poleOfBand(shell: Path, holes: readonly Path[]): number | undefined {
  const outer = unwrapRing(shell);
  const inner = outer.gap === 0 ? undefined : holes.map(unwrapRing).find(({ gap }) => gap !== 0);
  return inner && (meanLatitude(inner) >= meanLatitude(outer) ? 90 : -90);
}

/** A polygon in any notation, as polygons within ±180°. */
export function wrapPolygon(shell: Path, holes: readonly Path[]): Part[] {
  const pole = holes.length > 0 ? poleOfBand(shell, holes) : undefined;
  const inner = holes.flatMap((hole) => wrapRing(hole, pole));
  return wrapRing(shell, pole).map((piece) => [piece, ...inner]);
}

/** A line or a point in any notation, as lines or a point within ±180°. */
export function wrapLine(given: Path): Path[] {
  if (isOnOneSide(given.box)) return [given];
  const line = withoutSpill(given);
  const { xy } = unwrap(line, true);
  const whole = xy === line.xy ? line : pathOf(xy);
  if (boxContains(WORLD, whole.box)) return [whole];
  const shifts = shiftsInto(whole.box, -180, 180);
  if (whole.box[0] === whole.box[2]) return [shiftPath(whole, shifts[0])];
  return shifts.flatMap((shift) => cutLine(shiftPath(whole, shift), WORLD));
}

/** The rings with continuous longitudes, and the holes in the same turn of the globe as the shell. */
export function inOneTurn(rings: readonly Path[]): Part {
  const whole = rings.map((ring) => continuousRing(ring));
  const middleOf = ({ box }: Path): number => (box[0] + box[2]) / 2;
  return whole.map((ring) =>
    shiftPath(ring, 360 * Math.round((middleOf(whole[0]) - middleOf(ring)) / 360)),
  );
}
