// A face is bounded by one cycle of half-edges, and by the outlines of the islands within it. An
// outline has open space west of its most westerly vertex, and belongs to the face that is found there.
import { HALF, halfAt, halves, halvesEnd, VERTEX, vertexAt, vertices, verticesEnd } from "./graph";
import { take } from "./memory";
import { POINT, pointAt, turn } from "./points";
import { nodeAt } from "./tree";

@unmanaged
export class Face {
  /** Another that it has been merged into, or itself. */
  parent: usize = 0;
  /** The list of its half-edges that a tour has yet to cross. */
  halves: usize = 0;
  /** The half-edge by which a tour goes back, or 0 before the tour has come. */
  exit: usize = 0;
  isChosen: bool = false;
}

export function faceAt(address: usize): Face {
  return changetype<Face>(address);
}

export function faceOf(half: usize): Face {
  return faceAt(halfAt(half).face);
}

/** The unbounded face. */
export let outside: usize = 0;

function newFace(): usize {
  const face = take(16);
  v128.store(face, i32x4(i32(face), 0, 0, 0));
  return face;
}

/** The face that stands for all that have been merged with this one. */
export function rootOf(face: usize): usize {
  let at = face;
  while (faceAt(at).parent !== at) {
    faceAt(at).parent = faceAt(faceAt(at).parent).parent;
    at = faceAt(at).parent;
  }
  return at;
}

export function mergeFaces(face: usize, into: usize): void {
  faceAt(rootOf(face)).parent = rootOf(into);
}

/** The ends of the first segment met so far going west, or 0. */
let wallLow: usize = 0;
let wallHigh: usize = 0;
/** Where it is met, to well within a grid step. */
let wallX: f64 = 0;

/** Whether a northward segment lies east of the wall, with which it shares a latitude. */
function liesEastOfWall(low: usize, high: usize): bool {
  if (pointAt(low).y < pointAt(wallLow).y) return turn(low, high, wallLow) > 0;
  const side = turn(wallLow, wallHigh, low);
  return (side === 0 ? turn(wallLow, wallHigh, high) : side) < 0;
}

function searchWest(tree: usize, from: usize): void {
  const node = nodeAt(tree);
  const x = pointAt(from).x;
  const y = pointAt(from).y;
  if (node.minY > y || node.maxY <= y || node.minX > x || node.maxX < wallX - 1) return;
  if (!node.isLeaf) {
    const isFirstNearer = nodeAt(node.first).maxX > nodeAt(node.second).maxX;
    searchWest(isFirstNearer ? node.first : node.second, from);
    searchWest(isFirstNearer ? node.second : node.first, from);
    return;
  }
  for (let at = node.first; at < node.second; at += POINT) {
    const startsAbove = pointAt(at).y > y;
    if (startsAbove === pointAt(at + POINT).y > y) continue;
    const low = startsAbove ? at + POINT : at;
    const high = startsAbove ? at : at + POINT;
    if (turn(low, high, from) >= 0 || (wallLow !== 0 && !liesEastOfWall(low, high))) continue;
    wallLow = low;
    wallHigh = high;
    const a = pointAt(low);
    wallX = a.x + ((pointAt(high).x - a.x) * (y - a.y)) / (pointAt(high).y - a.y);
  }
}

function faceToTheWest(tree: usize, vertex: usize): usize {
  wallLow = 0;
  wallX = -Infinity;
  searchWest(tree, vertex);
  if (wallLow === 0) return outside;
  const southward = wallHigh < wallLow ? pointAt(wallHigh).link : pointAt(wallLow).link ^ HALF;
  return halfAt(southward).face;
}

/** Gives each half-edge the face on its left, and each face its half-edges. */
export function findFaces(tree: usize): void {
  outside = newFace();
  for (let start = halves; start < halvesEnd; start += HALF) {
    if (halfAt(start).face !== 0) continue;
    const face = newFace();
    for (let half = start; halfAt(half).face === 0; half = halfAt(half).next)
      halfAt(half).face = face;
  }
  for (let vertex = vertices; vertex < verticesEnd; vertex += VERTEX) {
    const last = halfAt(vertexAt(vertex).halves);
    if (vertexAt(vertex).isWestmost && last.headsEast)
      mergeFaces(last.face, faceToTheWest(tree, vertex));
  }
  outside = rootOf(outside);
  for (let half = halves; half < halvesEnd; half += HALF) {
    halfAt(half).face = rootOf(halfAt(half).face);
    halfAt(half).sibling = faceOf(half).halves;
    faceOf(half).halves = half;
  }
}
