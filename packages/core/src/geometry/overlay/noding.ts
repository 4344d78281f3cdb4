/**
 * Iterated snap rounding. Every vertex and every crossing owns the grid square around it, and a
 * segment that passes through such a square is bent through its centre:
 *
 *        +---+                      +---+
 *   -----|---|------    →    ---___ | * | ___---
 *        | * |                     ‾‾   ‾‾
 *
 * Rounds repeat on the new pieces until nothing changes. Segments then meet only at their ends,
 * or coincide. A cut lies within its segment's box, so pieces only shrink and the rounds end.
 */
import { ChunkIndex, REMOVED, type Segments, visitNear } from "./segments.js";

interface Cut {
  segment: number;
  x: number;
  y: number;
  /** Increases along the segment. */
  along: number;
}

function clampBetween(value: number, a: number, b: number): number {
  return Math.min(Math.max(value, Math.min(a, b)), Math.max(a, b));
}

/** One round: finds where the newest segments meet any others, and cuts both there. */
class Round {
  private readonly ends: Float64Array;
  private readonly ring: Int32Array;
  readonly cuts: Cut[] = [];
  /** How often an end of one segment was found to be an end of another. */
  sharedEnds = 0;
  private readonly crossings: [number, number][] = [];

  constructor(
    private readonly segments: Segments,
    private readonly indexes: readonly ChunkIndex[],
  ) {
    this.ends = segments.ends;
    this.ring = segments.ring;
  }

  findCuts(): void {
    const newest = this.indexes[this.indexes.length - 1];
    for (let chunk = 0; chunk < newest.starts.length - 1; chunk++) {
      for (const index of this.indexes) this.compareChunk(newest, chunk, index);
    }
  }

  private compareChunk(newest: ChunkIndex, chunk: number, index: ChunkIndex): void {
    const { boxes, starts } = newest;
    const at = chunk * 4;
    for (const other of index.tree.search(boxes[at], boxes[at + 1], boxes[at + 2], boxes[at + 3])) {
      if (index === newest && other < chunk) continue;
      const isSelf = index === newest && other === chunk;
      for (let a = starts[chunk]; a < starts[chunk + 1]; a++) {
        this.compareSegment(a, isSelf ? a + 1 : index.starts[other], index, other);
      }
    }
  }

  private compareSegment(a: number, from: number, index: ChunkIndex, chunk: number): void {
    const { ends, ring } = this;
    const x1 = ends[a * 4];
    const y1 = ends[a * 4 + 1];
    const x2 = ends[a * 4 + 2];
    const y2 = ends[a * 4 + 3];
    const minX = Math.min(x1, x2);
    const maxX = Math.max(x1, x2);
    const minY = Math.min(y1, y2);
    const maxY = Math.max(y1, y2);
    const { boxes } = index;
    const box = chunk * 4;
    if (
      maxX < boxes[box] ||
      maxY < boxes[box + 1] ||
      minX > boxes[box + 2] ||
      minY > boxes[box + 3]
    )
      return;
    for (let b = from, to = index.starts[chunk + 1]; b < to; b++) {
      const at = b * 4;
      if (ends[at] < minX ? ends[at + 2] < minX : ends[at] > maxX && ends[at + 2] > maxX) continue;
      if (ends[at + 1] < minY ? ends[at + 3] < minY : ends[at + 1] > maxY && ends[at + 3] > maxY)
        continue;
      if (ring[b] !== REMOVED) this.comparePair(a, b);
    }
  }

  private comparePair(a: number, b: number): void {
    const { ends } = this;
    const ax = ends[a * 4];
    const ay = ends[a * 4 + 1];
    const adx = ends[a * 4 + 2] - ax;
    const ady = ends[a * 4 + 3] - ay;
    const bx = ends[b * 4];
    const by = ends[b * 4 + 1];
    const bdx = ends[b * 4 + 2] - bx;
    const bdy = ends[b * 4 + 3] - by;
    // Cross products: on which side of one segment each end of the other lies.
    const b1 = adx * (by - ay) - ady * (bx - ax);
    const b2 = adx * (by + bdy - ay) - ady * (bx + bdx - ax);
    const a1 = bdx * (ay - by) - bdy * (ax - bx);
    const a2 = bdx * (ay + ady - by) - bdy * (ax + adx - bx);
    const reachA = (Math.abs(adx) + Math.abs(ady)) / 2;
    const reachB = (Math.abs(bdx) + Math.abs(bdy)) / 2;
    const cutsBefore = this.cuts.length;
    if (Math.abs(b1) < reachA) this.cutAtEnd(a, b * 4);
    if (Math.abs(b2) < reachA) this.cutAtEnd(a, b * 4 + 2);
    if (Math.abs(a1) < reachB) this.cutAtEnd(b, a * 4);
    if (Math.abs(a2) < reachB) this.cutAtEnd(b, a * 4 + 2);
    // A bend may undo the crossing. If not, the next round finds it.
    if (this.cuts.length > cutsBefore || !(b1 * b2 < 0 && a1 * a2 < 0)) return;
    const t = a1 / (a1 - a2);
    const x = clampBetween(Math.round(ax + t * adx), bx, bx + bdx);
    const y = clampBetween(Math.round(ay + t * ady), by, by + bdy);
    this.cutWithinBox(a, x, y);
    this.cutWithinBox(b, x, y);
    this.crossings.push([x, y]);
  }

  /** Nearly every call is for an end that the two segments share, which needs no cut. */
  private cutAtEnd(segment: number, end: number): void {
    const { ends } = this;
    const at = segment * 4;
    const isShared =
      (ends[end] === ends[at] && ends[end + 1] === ends[at + 1]) ||
      (ends[end] === ends[at + 2] && ends[end + 1] === ends[at + 3]);
    if (isShared) this.sharedEnds++;
    else this.cutWithinBox(segment, ends[end], ends[end + 1]);
  }

  private cutWithinBox(segment: number, x: number, y: number): void {
    const { ends } = this;
    const fromX = x - ends[segment * 4];
    const fromY = y - ends[segment * 4 + 1];
    const toX = ends[segment * 4 + 2] - x;
    const toY = ends[segment * 4 + 3] - y;
    if (fromX * toX < 0 || fromY * toY < 0) return;
    if ((fromX === 0 && fromY === 0) || (toX === 0 && toY === 0)) return;
    this.cuts.push({ segment, x, y, along: Math.abs(fromX) + Math.abs(fromY) });
  }

  /** Bends every segment near a crossing in the same round, so that none is crossed anew. */
  attractToCrossings(): void {
    const { ends } = this;
    this.crossings.sort((p, q) => p[0] - q[0] || p[1] - q[1]);
    this.crossings.forEach(([x, y], i, all) => {
      if (i > 0 && all[i - 1][0] === x && all[i - 1][1] === y) return;
      visitNear(this.segments, this.indexes, [x, y, x, y], (segment) => {
        const at = segment * 4;
        const dx = ends[at + 2] - ends[at];
        const dy = ends[at + 3] - ends[at + 1];
        const side = dx * (y - ends[at + 1]) - dy * (x - ends[at]);
        if (Math.abs(side) < (Math.abs(dx) + Math.abs(dy)) / 2) this.cutWithinBox(segment, x, y);
      });
    });
  }

  applyCuts(): void {
    const { segments, ends, cuts } = this;
    cuts.sort((p, q) => p.segment - q.segment || p.along - q.along || p.x - q.x);
    for (let i = 0; i < cuts.length; ) {
      const { segment } = cuts[i];
      const ring = segments.ring[segment];
      let x = ends[segment * 4];
      let y = ends[segment * 4 + 1];
      for (; i < cuts.length && cuts[i].segment === segment; i++) {
        segments.add(x, y, cuts[i].x, cuts[i].y, ring);
        ({ x, y } = cuts[i]);
      }
      segments.add(x, y, ends[segment * 4 + 2], ends[segment * 4 + 3], ring);
      segments.ring[segment] = REMOVED;
    }
  }
}

/** Cuts the segments until they meet only at their ends. Returns indexes that cover them all. */
export function nodeSegments(segments: Segments): ChunkIndex[] {
  const indexes: ChunkIndex[] = [];
  for (let done = 0; done < segments.count; ) {
    indexes.push(new ChunkIndex(segments, done, segments.count));
    done = segments.count;
    const round = new Round(segments, indexes);
    round.findCuts();
    round.attractToCrossings();
    round.applyCuts();
  }
  return indexes;
}

/** True if each segment meets only the one before it and the one after it in its ring. */
export function ringsAreApart(segments: Segments): boolean {
  const round = new Round(segments, [new ChunkIndex(segments, 0, segments.count)]);
  round.findCuts();
  // Each joint of a ring is seen from both of its segments.
  return round.cuts.length === 0 && round.sharedEnds === segments.count * 2;
}
