/** FlatGeobuf's packed R-tree. A search fetches only the nodes that the query reaches. */
import { type Box, enclose } from "../../geometry/box.js";
import { type ByteRange, readRanges } from "../../io/ranges.js";
import { type ByteSource, corrupt, viewOf } from "../../io/source.js";

/** Four doubles for the box, and a 64-bit pointer. */
const NODE_BYTES = 40;

export interface Tree {
  offset: number;
  byteLength: number;
  nodeSize: number;
  /** The nodes of each level, from the root down to the leaves, numbered through the whole tree. */
  levels: { start: number; end: number }[];
}

/** A feature whose box meets a query. Its offset counts from the first feature. */
export interface Hit {
  offset: number;
  /** Undefined for the last feature of the file. */
  length: number | undefined;
  /** True if its box is so wide that it may really cross the antimeridian, and miss the query. */
  isDoubtful: boolean;
}

export function layOutTree(offset: number, featureCount: number, nodeSize: number): Tree {
  const sizes = [featureCount];
  do sizes.unshift(Math.ceil(sizes[0] / nodeSize));
  while (sizes[0] > 1);
  let end = 0;
  const levels = sizes.map((size) => {
    end += size;
    return { start: end - size, end };
  });
  return { offset, byteLength: end * NODE_BYTES, nodeSize, levels };
}

function isWide(node: DataView, at: number): boolean {
  return node.getFloat64(at + 16, true) - node.getFloat64(at, true) > 180;
}

function nodeMeets(node: DataView, at: number, boxes: readonly Box[]): boolean {
  const west = node.getFloat64(at, true);
  const south = node.getFloat64(at + 8, true);
  const east = node.getFloat64(at + 16, true);
  const north = node.getFloat64(at + 24, true);
  return boxes.some(
    (box) =>
      south <= box[3] &&
      north >= box[1] &&
      // Data may run past ±180°: some turn of the query must meet it.
      (east - west > 180 || Math.ceil((west - box[2]) / 360) * 360 + box[0] <= east),
  );
}

export async function searchTree(
  source: ByteSource,
  tree: Tree,
  boxes: readonly Box[],
  signal?: AbortSignal,
): Promise<Hit[]> {
  const hits: Hit[] = [];
  let groups = [0];
  for (const [depth, level] of tree.levels.entries()) {
    const isLeaves = depth === tree.levels.length - 1;
    if (!groups.every((first) => first >= level.start && first < level.end))
      throw corrupt(source, "its index is unreadable");
    // The leaf after a group says where the group's last feature ends.
    const span = tree.nodeSize + (isLeaves ? 1 : 0);
    const ranges = groups.map(
      (first): ByteRange => ({
        offset: tree.offset + first * NODE_BYTES,
        length: Math.min(span, level.end - first) * NODE_BYTES,
      }),
    );
    groups = [];
    for await (const bytes of readRanges(source, ranges, signal)) {
      const nodes = viewOf(bytes);
      const pointerAt = (at: number): number => Number(nodes.getBigUint64(at + 32, true));
      for (let at = 0; at < Math.min(bytes.length, tree.nodeSize * NODE_BYTES); at += NODE_BYTES) {
        if (!nodeMeets(nodes, at, boxes)) continue;
        const offset = pointerAt(at);
        if (!isLeaves) groups.push(offset);
        else {
          const length = at + NODE_BYTES < bytes.length ? pointerAt(at + NODE_BYTES) - offset : 0;
          hits.push({
            offset,
            length: length > 0 ? length : undefined,
            isDoubtful: isWide(nodes, at),
          });
        }
      }
    }
  }
  return hits.sort((a, b) => a.offset - b.offset);
}

/** The tree over features that have these boxes, and these lengths in bytes, in the file's order. */
export function encodeTree(
  boxes: readonly Box[],
  lengths: readonly number[],
  nodeSize: number,
): Uint8Array {
  const { levels, byteLength } = layOutTree(0, boxes.length, nodeSize);
  const view = new DataView(new ArrayBuffer(byteLength));
  let offset = 0;
  let nodes = boxes.map((box, i) => {
    offset += lengths[i];
    return { box, pointer: offset - lengths[i] };
  });
  for (const { start } of levels.toReversed()) {
    const children = nodes;
    children.forEach(({ box, pointer }, i) => {
      const at = (start + i) * NODE_BYTES;
      for (const [side, value] of box.entries()) view.setFloat64(at + side * 8, value, true);
      view.setBigUint64(at + 32, BigInt(pointer), true);
    });
    nodes = Array.from({ length: Math.ceil(children.length / nodeSize) }, (_, i) => ({
      box: enclose(children.slice(i * nodeSize, (i + 1) * nodeSize).map(({ box }) => box)),
      pointer: start + i * nodeSize,
    }));
  }
  return new Uint8Array(view.buffer);
}
