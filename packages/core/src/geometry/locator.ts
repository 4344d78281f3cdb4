import {
  type Box,
  type BoxSearch,
  boxesMeet,
  boxOfCoordinates,
  indexBoxes,
  padBox,
} from "./box.js";
import { boxOfShape, type Path, pathOf, type Region } from "./shape.js";
import { squaredDistance } from "./simplify.js";

/** Overlay moves an edge by up to 1e-11°, and what lay on the edge should still count as on it. */
export const ON_EDGE_DEGREES = 2e-11;

type Edge = [x1: number, y1: number, x2: number, y2: number];

/** Says which points and which stretches of lines lie in a region. Its boundary counts as inside. */
export class Locator {
  private readonly edges: Edge[] = [];
  private readonly search: BoxSearch;
  private readonly box: Box;

  constructor(region: Region) {
    for (const { xy } of region.flat()) {
      for (let i = 0, before = xy.length - 2; i < xy.length; before = i, i += 2) {
        this.edges.push([xy[before], xy[before + 1], xy[i], xy[i + 1]]);
      }
    }
    this.search = indexBoxes(
      this.edges.map((edge) => padBox(boxOfCoordinates(edge), ON_EDGE_DEGREES)),
    );
    this.box = padBox(boxOfShape(region), ON_EDGE_DEGREES);
  }

  contains(x: number, y: number): boolean {
    return this.holds(x, y) || (Math.abs(x) === 180 && this.holds(-x, y));
  }

  /** The stretches of the line that lie in the region. */
  clip(line: Path): Path[] {
    const reachesSeam = line.box[0] === -180 || line.box[2] === 180;
    if (!reachesSeam && !boxesMeet(line.box, this.box)) return [];
    const { xy } = line;
    const stretches: number[][] = [];
    let wasInside = false;
    for (let i = 2; i < xy.length; i += 2) {
      const segment: Edge = [xy[i - 2], xy[i - 1], xy[i], xy[i + 1]];
      const [x, y, dx, dy] = [segment[0], segment[1], xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]];
      const length = Math.hypot(dx, dy);
      let from = 0;
      const stops = this.meetings(segment);
      // What lies on the antimeridian is on both sides of it.
      if (dx === 0 && Math.abs(x) === 180) stops.push(...this.meetings([-x, y, -x, segment[3]]));
      for (const to of [...stops.sort((a, b) => a - b), 1]) {
        // A line that only touches the region leaves a stretch as short as the tolerance.
        if ((to - from) * length <= 2 * ON_EDGE_DEGREES) continue;
        const middle = (from + to) / 2;
        const isInside = this.contains(x + middle * dx, y + middle * dy);
        if (isInside && !wasInside) stretches.push([x + from * dx, y + from * dy]);
        if (isInside) stretches[stretches.length - 1].push(x + to * dx, y + to * dy);
        wasInside = isInside;
        from = to;
      }
    }
    return stretches.map(pathOf);
  }

  private holds(x: number, y: number): boolean {
    if (!boxesMeet([x, y, x, y], this.box)) return false;
    let inside = false;
    for (const found of this.search([x, y, this.box[2], y])) {
      const edge = this.edges[found];
      if (squaredDistance(x, y, ...edge) <= ON_EDGE_DEGREES ** 2) return true;
      const [x1, y1, x2, y2] = edge;
      if (y1 > y !== y2 > y && x < x1 + ((x2 - x1) * (y - y1)) / (y2 - y1)) inside = !inside;
    }
    return inside;
  }

  /** The fractions of the segment at which it may enter or leave. */
  private meetings(segment: Edge): number[] {
    const [x, y] = segment;
    const [dx, dy] = [segment[2] - x, segment[3] - y];
    const fractions: number[] = [];
    for (const found of this.search(boxOfCoordinates(segment))) {
      const [x1, y1, x2, y2] = this.edges[found];
      const side1 = dx * (y1 - y) - dy * (x1 - x);
      const side2 = dx * (y2 - y) - dy * (x2 - x);
      const fractionAt = (share: number): number =>
        ((x1 + share * (x2 - x1) - x) * dx + (y1 + share * (y2 - y1) - y) * dy) /
        (dx * dx + dy * dy);
      const near = ON_EDGE_DEGREES * Math.hypot(dx, dy);
      if (Math.abs(side1) <= near) fractions.push(fractionAt(0));
      if (Math.abs(side2) <= near) fractions.push(fractionAt(1));
      if (side1 * side2 < 0) fractions.push(fractionAt(side1 / (side1 - side2)));
    }
    return fractions.filter((t) => t > 0 && t < 1);
  }
}
