/**
 * Shapefiles and Esri JSON give a polygon as a bare list of rings. Shells should run clockwise and
 * holes anticlockwise, but scripts often write them otherwise, so where a ring lies decides first.
 */
import Flatbush from "flatbush";
import type { MultiPolygon, Polygon, Position } from "geojson";
import { countOf } from "gp-internal/words";
import type { Workplace } from "../source/source.js";
import { boxOfPath, type Features, signedArea } from "./paths.js";
import { hasWideEdge, takenShort } from "./wide-edges.js";

/** Rings are compared along this many level lines, which is blind to where they merely touch. */
const SCANS = 16;
const EDGES_PER_BAND = 16;
const MAX_BANDS = 1024;
/** Shares of a ring that lie in another: above the one it is inside, below the other outside. */
const [INSIDE, OUTSIDE] = [0.999, 0.001];

const scansOf = (south: number, north: number): number[] =>
  Array.from({ length: SCANS }, (_, i) => south + ((north - south) * (i + 0.5)) / SCANS);

/** The length that two sorted lists of starts and ends have in common. */
function sharedLength(these: readonly number[], those: readonly number[]): number {
  let length = 0;
  for (let i = 0, j = 0; i + 1 < these.length && j + 1 < those.length; ) {
    length += Math.max(0, Math.min(these[i + 1], those[j + 1]) - Math.max(these[i], those[j]));
    if (these[i + 1] < those[j + 1]) i += 2;
    else j += 2;
  }
  return length;
}

class Ring {
  readonly box: number[];
  readonly isClockwise: boolean;
  readonly size: number;
  /** Set for a hole. */
  shell?: Ring;
  /** The edges that each level band of the box holds, by the places of their ends. */
  private readonly bands: number[][];

  /** `drawn` is `given` as it lies in the plane. */
  constructor(
    readonly given: Position[],
    private readonly drawn: readonly Position[],
  ) {
    this.box = boxOfPath(drawn);
    const count = Math.min(MAX_BANDS, Math.ceil(drawn.length / EDGES_PER_BAND));
    this.bands = Array.from({ length: count }, () => []);
    for (const [i, [, y]] of drawn.entries()) {
      const [from, to] = [this.bandOf(y), this.bandOf((drawn.at(i - 1) as Position)[1])];
      for (let band = Math.min(from, to); band <= Math.max(from, to); band++)
        this.bands[band].push(i);
    }
    const area = signedArea(drawn);
    this.isClockwise = area < 0;
    // The lobes of a bow tie cancel in its area, so a rough measure of them stands in.
    const [, south, , north] = this.box;
    const rough = (this.lengthIn(this, scansOf(south, north)) * (north - south)) / SCANS;
    this.size = Math.max(Math.abs(area), rough / 2);
  }

  /** Roughly how much of this ring lies in the other, from 0 to 1. */
  shareIn(other: Ring): number {
    const [south, north] = [
      Math.max(this.box[1], other.box[1]),
      Math.min(this.box[3], other.box[3]),
    ];
    const scans = scansOf(south, north);
    const share = this.lengthIn(other, scans) / this.lengthIn(this, scans);
    return (share * (north - south)) / (this.box[3] - this.box[1]) || 0;
  }

  private lengthIn(other: Ring, scans: readonly number[]): number {
    return scans.reduce((sum, y) => sum + sharedLength(this.crossings(y), other.crossings(y)), 0);
  }

  private bandOf(y: number): number {
    const { box, bands } = this;
    const band = Math.floor(((y - box[1]) / (box[3] - box[1])) * bands.length) || 0;
    return Math.max(0, Math.min(bands.length - 1, band));
  }

  private crossings(y: number): number[] {
    const xs: number[] = [];
    for (const i of this.bands[this.bandOf(y)]) {
      const [a, b] = [this.drawn.at(i - 1) as Position, this.drawn[i]];
      if (a[1] > y !== b[1] > y) xs.push(a[0] + ((y - a[1]) / (b[1] - a[1])) * (b[0] - a[0]));
    }
    return xs.sort((a, b) => a - b);
  }
}

/** Rings in degrees, unbroken at 180° and in one turn of the globe with the first that crosses it. */
function inThePlane(rings: readonly Position[][]): readonly Position[][] {
  const crossing = rings.find(hasWideEdge);
  if (!crossing) return rings;
  const middleOf = (ring: readonly Position[]): number => {
    const [west, , east] = boxOfPath(ring);
    return (west + east) / 2;
  };
  const middle = middleOf(takenShort(crossing));
  return rings.map((given) => {
    const ring = takenShort(given);
    const [first, last] = [ring[0], ring[ring.length - 1]];
    const pole = ring.reduce((sum, [, y]) => sum + y, 0) < 0 ? -90 : 90;
    if (Math.abs(first[0] - last[0]) > 180) ring.push([last[0], pole], [first[0], pole]);
    const shift = 360 * Math.round((middle - middleOf(ring)) / 360);
    return ring.map(([x, y]) => [x + shift, y]);
  });
}

/**
 * The ring that this one is a hole or an island in: the smallest that holds it. One that it only
 * crosses counts if they run opposite ways, since two that run alike are overlapping parts.
 */
function parentOf(ring: Ring, smallestFirst: readonly Ring[]): Ring | undefined {
  let crossed: Ring | undefined;
  let most = OUTSIDE;
  for (const other of smallestFirst) {
    const share = ring.shareIn(other);
    const isOpposite = other.isClockwise !== ring.isClockwise;
    if (share >= INSIDE && isOpposite) return other;
    // A ring that is given twice is no hole in itself.
    if (share >= INSIDE && ring.size < other.size * (1 - 1e-9)) return crossed ?? other;
    if (isOpposite && share > most) [crossed, most] = [other, share];
  }
  return crossed;
}

function nest(given: readonly Position[][], isInDegrees: boolean): Ring[] {
  const drawn = isInDegrees ? inThePlane(given) : given;
  const rings = given.map((ring, i) => new Ring(ring, drawn[i]));
  const bySize = rings.toSorted(
    (a, b) => b.size - a.size || Number(b.isClockwise) - Number(a.isClockwise),
  );
  const index = new Flatbush(rings.length);
  for (const { box } of bySize) index.add(box[0], box[1], box[2], box[3]);
  index.finish();
  for (const [i, ring] of bySize.entries()) {
    const [west, south, east, north] = ring.box;
    const larger = index.search(west, south, east, north, (j) => j < i).sort((a, b) => b - a);
    const parent = parentOf(
      ring,
      larger.map((j) => bySize[j]),
    );
    if (parent && !parent.shell) ring.shell = parent;
  }
  return rings;
}

function polygonsOf(rings: readonly Ring[]): Polygon | MultiPolygon {
  const polygons = new Map(rings.filter(({ shell }) => !shell).map((ring) => [ring, [ring.given]]));
  for (const { shell, given } of rings) if (shell) polygons.get(shell)?.push(given);
  const coordinates = [...polygons.values()];
  return coordinates.length === 1
    ? { type: "Polygon", coordinates: coordinates[0] }
    : { type: "MultiPolygon", coordinates };
}

/** Sorts the rings of each feature into shells and holes, in place. */
export function nestRings(
  features: Features,
  isInDegrees: boolean,
  name: string,
  work: Workplace,
): void {
  const miswound: number[] = [];
  for (const [i, feature] of features.entries()) {
    const { geometry } = feature;
    if (geometry?.type !== "Polygon" && geometry?.type !== "MultiPolygon") continue;
    const all = geometry.type === "Polygon" ? geometry.coordinates : geometry.coordinates.flat();
    const given = all.filter(({ length }) => length >= 3);
    if (given.length <= 1) {
      feature.geometry = { type: "Polygon", coordinates: given.length === 1 ? given : all };
      continue;
    }
    const rings = nest(given, isInDegrees);
    feature.geometry = polygonsOf(rings);
    if (rings.some(({ shell, isClockwise, size }) => size > 0 && isClockwise === Boolean(shell)))
      miswound.push(i + 1);
  }
  if (miswound.length === 0) return;
  work.warn(
    `${name} has ${countOf(miswound.length, "feature")} whose rings run in the wrong direction, such as feature ${miswound[0]}. ` +
      "A ring inside another was taken as a hole, and any other as a shell.",
  );
}
