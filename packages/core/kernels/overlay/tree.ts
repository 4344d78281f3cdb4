// A tree of boxes, over segments or over crossings.
import { take, takeArray, top } from "./memory";
import { LAST, NEW, POINT, pointAt } from "./points";

const SEGMENTS_PER_LEAF: usize = 8;
export const NODE: usize = 48;

@unmanaged
export class Node {
  minX: f64 = 0;
  minY: f64 = 0;
  maxX: f64 = 0;
  maxY: f64 = 0;
  /** Its two children; a leaf's range of segments, which follow one another; or the two that cross. */
  first: usize = 0;
  second: usize = 0;
  /** The crossing that was found before this one. */
  previous: usize = 0;
  isLeaf: bool = false;
  hasNew: bool = false;
  /** False for a leaf whose x and y each go only one way, so that its segments cannot meet. */
  turnsBack: bool = false;
}

export function nodeAt(address: usize): Node {
  return changetype<Node>(address);
}

export function newNode(least: v128, most: v128, first: usize, second: usize, isLeaf: bool): usize {
  const at = take(NODE);
  v128.store(at, least);
  v128.store(at, most, 16);
  nodeAt(at).first = first;
  nodeAt(at).second = second;
  nodeAt(at).isLeaf = isLeaf;
  return at;
}

export function boxMeets(node: usize, least: v128, most: v128): bool {
  return i64x2.all_true(
    v128.and(f64x2.le(v128.load(node), most), f64x2.le(least, v128.load(node, 16))),
  );
}

function twiceCentre(box: usize): v128 {
  return f64x2.add(v128.load(box), v128.load(box, 16));
}

/** Moves to the front the listed boxes that lie before the middle of the longer side, and returns their end. */
export function partition(from: usize, to: usize): usize {
  if (to - from === 8) return from + 4;
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(-Infinity);
  for (let at = from; at < to; at += 4) {
    const centre = twiceCentre(load<usize>(at));
    least = f64x2.pmin(least, centre);
    most = f64x2.pmax(most, centre);
  }
  const size = f64x2.sub(most, least);
  const axis = f64x2.extract_lane(size, 0) >= f64x2.extract_lane(size, 1) ? 0 : 1;
  const middle = f64x2.mul(f64x2.add(least, most), f64x2.splat(0.5));
  let end = from;
  for (let at = from; at < to; at += 4) {
    const box = load<usize>(at);
    store<usize>(at, load<usize>(end));
    store<usize>(end, box);
    end += 4 * ((i64x2.bitmask(f64x2.lt(twiceCentre(box), middle)) >> axis) & 1);
  }
  return end > from && end < to ? end : from + ((to - from) >> 3) * 4;
}

/** The root of a tree over a list of nodes. */
export function join(from: usize, to: usize): usize {
  if (to - from === 4) return load<usize>(from);
  const middle = partition(from, to);
  const a = join(from, middle);
  const b = join(middle, to);
  const least = f64x2.pmin(v128.load(a), v128.load(b));
  const node = newNode(least, f64x2.pmax(v128.load(a, 16), v128.load(b, 16)), a, b, false);
  nodeAt(node).hasNew = nodeAt(a).hasNew || nodeAt(b).hasNew;
  return node;
}

/** Returns the point after the leaf's segments. */
function addLeaf(first: usize): usize {
  let least = v128.load(first);
  let most = least;
  let tags: usize = 0;
  let rises = i64x2.splat(0);
  let falls = rises;
  let at = first;
  do {
    tags |= pointAt(at).tag;
    rises = v128.or(rises, f64x2.lt(v128.load(at), v128.load(at + POINT)));
    falls = v128.or(falls, f64x2.gt(v128.load(at), v128.load(at + POINT)));
    at += POINT;
    least = f64x2.pmin(least, v128.load(at));
    most = f64x2.pmax(most, v128.load(at));
  } while (at < first + SEGMENTS_PER_LEAF * POINT && !(pointAt(at).tag & LAST));
  const leaf = nodeAt(newNode(least, most, first, at, true));
  leaf.hasNew = (tags & NEW) !== 0;
  leaf.turnsBack = v128.any_true(v128.and(rises, falls));
  return at;
}

/** There must be some points. */
export function treeOfSegments(from: usize, to: usize): usize {
  const leaves = top;
  for (let at = from; at < to; ) {
    at = addLeaf(at);
    if (pointAt(at).tag & LAST) at += POINT;
  }
  const count = (top - leaves) / NODE;
  const list = takeArray(count, 4);
  for (let i: usize = 0; i < count; i++) store<usize>(list + 4 * i, leaves + NODE * i);
  return join(list, list + 4 * count);
}
