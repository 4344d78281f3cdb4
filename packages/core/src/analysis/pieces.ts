/** Cuts a zone into the pieces that are measured and kept. */
import { DisjointSets, getOrCreate } from "../base/collections.js";
import { type Box, indexBoxes, padBox } from "../geometry/box.js";
import { boxesOfFigure } from "../geometry/shape.js";
import type { Zone } from "../geometry/zone.js";
import type { ZoneMemo } from "../sketch/zone-memo.js";
import type { Joining } from "./measures/measure.js";

export interface Piece {
  id: number | string;
  zone: Zone;
}

const NONE = [] as const;
const TOUCHING_DEGREES = 1e-9;

function asOne(pieces: readonly Piece[]): Piece {
  if (pieces.length === 1) return pieces[0];
  const zone = {
    regions: pieces.flatMap((piece) => piece.zone.regions),
    lines: pieces.flatMap((piece) => piece.zone.lines),
    points: pieces.flatMap((piece) => piece.zone.points),
  };
  return { id: String(pieces.map(({ id }) => id)), zone };
}

/** Groups the pieces whose boxes touch, also across 180°. */
function neighbourhoods(pieces: readonly Piece[]): Piece[][] {
  const placed = pieces.flatMap(({ zone }, owner) =>
    boxesOfFigure({ ...zone, polygons: zone.regions.flat() }).map((box) => ({
      owner,
      box: padBox(box, TOUCHING_DEGREES),
    })),
  );
  const search = indexBoxes(placed.map(({ box }) => box));
  const sets = new DisjointSets(pieces.length);
  for (const { owner, box } of placed) {
    const across: Box[] = box[2] >= 180 ? [[-180, box[1], -180, box[3]]] : [];
    for (const other of [box, ...across].flatMap((near) => search(near)))
      sets.merge(owner, placed[other].owner);
  }
  const groups = new Map<number, Piece[]>();
  for (const [i, piece] of pieces.entries())
    getOrCreate(groups, sets.find(i), (): Piece[] => []).push(piece);
  return [...groups.values()];
}

export function piecesOf(zone: Zone, memo: ZoneMemo, joining: Joining): Piece[] {
  const pieces: Piece[] = [];
  for (const region of zone.regions)
    pieces.push({ id: memo.idOf(region), zone: { regions: [region], lines: NONE, points: NONE } });
  for (const line of zone.lines)
    pieces.push({ id: memo.idOf(line), zone: { regions: NONE, lines: [line], points: NONE } });
  for (const point of zone.points)
    pieces.push({ id: memo.idOf(point), zone: { regions: NONE, lines: NONE, points: [point] } });
  if (joining === "none" || pieces.length < 2) return pieces;
  return (joining === "all" ? [pieces] : neighbourhoods(pieces)).map(asOne);
}
