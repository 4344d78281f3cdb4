/**
 * Keeps the zones of recent sketches. An unchanged member, and any union or difference of unchanged
 * members, then comes back as the very same region, under which its measurements can be kept too.
 */
import { sum } from "../base/collections.js";
import { type Ellipsoid, regionArea } from "../geometry/earth.js";
import {
  countVertices,
  type Figure,
  type Path,
  type Region,
  type Shape,
} from "../geometry/shape.js";
import type { Recall, Zone } from "../geometry/zone.js";
import type { ByteCache } from "../io/cache.js";

const BYTES_PER_VERTEX = 16;
const BYTES_PER_ENTRY = 1024;

const bytesOf = (...shapes: Shape[]): number =>
  BYTES_PER_ENTRY + BYTES_PER_VERTEX * sum(shapes.map(countVertices));
const listsOf = ({ polygons, lines, points }: Figure): Shape => [lines, points, ...polygons];

function isSamePath({ xy }: Path, { xy: other }: Path): boolean {
  if (xy.length !== other.length) return false;
  for (let i = 0; i < xy.length; i++) if (xy[i] !== other[i]) return false;
  return true;
}

function isSameShape(a: Shape, b: Shape): boolean {
  return (
    a.length === b.length &&
    a.every(
      (paths, i) =>
        paths.length === b[i].length && paths.every((path, k) => isSamePath(path, b[i][k])),
    )
  );
}

/** It differs for nearly any edit. Equal ones are then compared in full. */
function fingerprintOf(shape: Shape): number {
  let total = 0;
  for (const paths of shape)
    for (const { xy } of paths) for (let i = 0; i < xy.length; i++) total += xy[i] * (1 + (i & 15));
  return total;
}

export class ZoneMemo {
  readonly #ids = new WeakMap<object, number>();
  readonly #areas = new WeakMap<Region, { earth: Ellipsoid; area: number }>();
  #lastId = 0;

  constructor(private readonly cache: ByteCache<unknown>) {}

  /** A number that no other object has. */
  idOf(object: object): number {
    if (!this.#ids.has(object)) this.#ids.set(object, ++this.#lastId);
    return this.#ids.get(object) as number;
  }

  /** `scope` names whatever else `make` depends on. */
  zoneOf(figure: Figure, scope: string, make: (figure: Figure) => Zone): Zone {
    const shape = listsOf(figure);
    const key = `zone ${scope} ${fingerprintOf(shape)}`;
    const held = this.cache.get(key) as { shape: Shape; zone: Zone } | undefined;
    if (held && isSameShape(held.shape, shape)) return held.zone;
    const zone = make(figure);
    this.cache.set(key, { shape, zone }, bytesOf(shape, ...zone.regions));
    return zone;
  }

  /** Square metres. */
  areaOf({ regions }: Zone, earth: Ellipsoid): number {
    let total = 0;
    for (const region of regions) {
      const held = this.#areas.get(region);
      const known = held?.earth === earth ? held : { earth, area: regionArea(region, earth) };
      this.#areas.set(region, known);
      total += known.area;
    }
    return total;
  }

  readonly recall: Recall = (operation, inputs, make) => {
    const key = `${operation} ${inputs.map((input) => this.idOf(input))}`;
    const held = this.cache.get(key) as Region | undefined;
    if (held) return held;
    const region = make();
    this.cache.set(key, region, bytesOf(region));
    return region;
  };
}
