import Flatbush from "flatbush";

/**
 * Overlay works on a grid of 1e-11°, about a thousandth of a millimetre. Grid coordinates stay
 * below 2⁴⁶, so a double gives a point's distance from a line to a few hundredths of a grid step.
 * Noding leaves every vertex at least half a step from every other edge, which makes each later
 * side-of-line test exact.
 */
export const STEPS_PER_DEGREE = 1e11;

export const REMOVED = -1;

/** A growing list of directed segments in grid coordinates. */
export class Segments {
  /** `x1, y1, x2, y2` of each. */
  ends: Float64Array;
  /** The ring that each belongs to, or REMOVED once it has been replaced by its pieces. */
  ring: Int32Array;
  count = 0;

  constructor(capacity: number) {
    this.ends = new Float64Array(capacity * 4);
    this.ring = new Int32Array(capacity);
  }

  add(x1: number, y1: number, x2: number, y2: number, ring: number): void {
    if (x1 === x2 && y1 === y2) return;
    if (this.count === this.ring.length) this.grow();
    const at = this.count * 4;
    this.ends[at] = x1;
    this.ends[at + 1] = y1;
    this.ends[at + 2] = x2;
    this.ends[at + 3] = y2;
    this.ring[this.count++] = ring;
  }

  /** Adds a ring given in degrees. */
  addRing(xy: readonly number[], ring: number): void {
    let x1 = Math.round(xy[0] * STEPS_PER_DEGREE);
    let y1 = Math.round(xy[1] * STEPS_PER_DEGREE);
    for (let i = 2; i <= xy.length; i += 2) {
      const at = i === xy.length ? 0 : i;
      const x2 = Math.round(xy[at] * STEPS_PER_DEGREE);
      const y2 = Math.round(xy[at + 1] * STEPS_PER_DEGREE);
      this.add(x1, y1, x2, y2, ring);
      x1 = x2;
      y1 = y2;
    }
  }

  private grow(): void {
    const larger = new Segments(Math.ceil(this.count * 1.5) + 16);
    larger.ends.set(this.ends);
    larger.ring.set(this.ring);
    this.ends = larger.ends;
    this.ring = larger.ring;
  }
}

const SEGMENTS_PER_CHUNK = 8;

/** An index of a range of segments. Neighbours along a ring share an entry, called a chunk. */
export class ChunkIndex {
  /** Chunk `c` holds the segments from `starts[c]` up to `starts[c + 1]`. */
  readonly starts: number[] = [];
  /** `minX, minY, maxX, maxY` of each chunk. */
  readonly boxes: Float64Array;
  readonly tree: Flatbush;

  constructor({ ends }: Segments, from: number, to: number) {
    const { starts } = this;
    for (let segment = from, size = SEGMENTS_PER_CHUNK; segment < to; segment++, size++) {
      const at = segment * 4;
      if (
        size === SEGMENTS_PER_CHUNK ||
        ends[at] !== ends[at - 2] ||
        ends[at + 1] !== ends[at - 1]
      ) {
        starts.push(segment);
        size = 0;
      }
    }
    const chunks = starts.length;
    starts.push(to);
    this.boxes = new Float64Array(chunks * 4);
    this.tree = new Flatbush(chunks, 8);
    for (let chunk = 0; chunk < chunks; chunk++) this.addChunk(ends, chunk);
    this.tree.finish();
  }

  private addChunk(ends: Float64Array, chunk: number): void {
    const first = this.starts[chunk] * 4;
    let minX = ends[first];
    let minY = ends[first + 1];
    let maxX = minX;
    let maxY = minY;
    for (let at = first + 2; at < this.starts[chunk + 1] * 4; at += 4) {
      if (ends[at] < minX) minX = ends[at];
      else if (ends[at] > maxX) maxX = ends[at];
      if (ends[at + 1] < minY) minY = ends[at + 1];
      else if (ends[at + 1] > maxY) maxY = ends[at + 1];
    }
    this.boxes[chunk * 4] = minX;
    this.boxes[chunk * 4 + 1] = minY;
    this.boxes[chunk * 4 + 2] = maxX;
    this.boxes[chunk * 4 + 3] = maxY;
    this.tree.add(minX, minY, maxX, maxY);
  }
}

/** Visits the segments that may meet a box, and some that do not. */
export function visitNear(
  segments: Segments,
  indexes: readonly ChunkIndex[],
  box: readonly [number, number, number, number],
  visit: (segment: number) => void,
): void {
  for (const { tree, starts } of indexes) {
    for (const chunk of tree.search(box[0], box[1], box[2], box[3])) {
      for (let segment = starts[chunk]; segment < starts[chunk + 1]; segment++) {
        if (segments.ring[segment] !== REMOVED) visit(segment);
      }
    }
  }
}
