import fc from "fast-check";

export const polygon = (...rings) => ({
  type: "Polygon",
  coordinates: rings.map((ring) => [...ring, ring[0]]),
});
export const boxRing = (west, south, east, north) => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];
export const box = (...bounds) => polygon(boxRing(...bounds));
export const line = (...coordinates) => ({ type: "LineString", coordinates });
export const point = (...coordinates) => ({ type: "Point", coordinates });
export const feature = (geometry, properties = {}) => ({ type: "Feature", properties, geometry });
export const collection = (features, properties?) => ({
  type: "FeatureCollection",
  features,
  ...(properties && { properties }),
});

export const RADIUS = 6371008.8;
export const RADIANS = Math.PI / 180;

/** The closed form for a box on the sphere, in m². */
export const boxArea = (west, south, east, north) =>
  RADIUS ** 2 * (east - west) * RADIANS * (Math.sin(north * RADIANS) - Math.sin(south * RADIANS));

export const polygonsOf = (geometry) =>
  geometry === null
    ? []
    : geometry.type === "Polygon"
      ? [geometry.coordinates]
      : geometry.coordinates;

export function ringArea(ring) {
  const [[x0, y0]] = ring;
  return ring.reduce((sum, [x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    return sum + ((x - x0) * (nextY - y0) - (nextX - x0) * (y - y0)) / 2;
  }, 0);
}

/** In square degrees, for a valid geometry. */
export const planarArea = (geometry) =>
  polygonsOf(geometry).reduce(
    (sum, rings) =>
      sum + rings.reduce((own, ring, i) => own + Math.abs(ringArea(ring)) * (i === 0 ? 1 : -1), 0),
    0,
  );

function winds(ring, x, y) {
  let winding = 0;
  ring.slice(1).forEach(([x2, y2], i) => {
    const [x1, y1] = ring[i];
    if (y1 > y !== y2 > y && x < x1 + ((x2 - x1) * (y - y1)) / (y2 - y1))
      winding += y2 > y1 ? 1 : -1;
  });
  return winding !== 0;
}

/** Brute force: some polygon's shell winds around the point, and none of its holes does. */
export const covers = (geometry, x, y) =>
  polygonsOf(geometry).some(
    ([shell, ...holes]) => winds(shell, x, y) && !holes.some((hole) => winds(hole, x, y)),
  );

/** Seeded numbers from 0 to 1. */
export function random(seed) {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

/** A ring that goes once round a centre, so it never crosses itself. */
export function star(next, x, y, radius, vertices) {
  return Array.from({ length: vertices }, (_, i) => {
    const angle = ((i + next() * 0.8) / vertices) * 2 * Math.PI;
    const reach = radius * (0.4 + 0.6 * next());
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)];
  });
}

/** Valid polygons, some with a hole, within about 4° of a centre. */
export const validPolygons = (x, y) =>
  fc.integer().map((seed) => {
    const next = random(seed);
    const [cx, cy, radius] = [x + next() * 3 - 1.5, y + next() * 3 - 1.5, 0.05 + next() * 2.4];
    const shell = star(next, cx, cy, radius, 7 + Math.floor(next() * 20));
    return next() < 0.4 ? polygon(shell, star(next, cx, cy, radius * 0.2, 5)) : polygon(shell);
  });

/** Rings on a coarse lattice, which cross, touch and share edges; `jitter` makes those near misses. */
export function tangle(next, x, y, jitter = 0, size = 1) {
  const coordinate = (origin) =>
    origin + (Math.floor(next() * 7) * size) / 3 + (next() - 0.5) * jitter;
  const ring = () =>
    Array.from({ length: 3 + Math.floor(next() * 9) }, () => [coordinate(x), coordinate(y)]);
  return polygon(...Array.from({ length: next() < 0.3 ? 2 : 1 }, ring));
}

export const tangles = (x, y) =>
  fc
    .tuple(fc.integer(), fc.constantFrom(0, 1e-13, 2e-11, 1e-10, 1e-6, 0.3))
    .map(([seed, jitter]) => tangle(random(seed), x, y, jitter));

export const check = (property, numRuns = 100) =>
  fc.assert(property, { seed: 20_261_220, numRuns });
