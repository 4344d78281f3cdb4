import { hash, island } from "./noise.mjs";

const feature = (rings, properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type: "Polygon", coordinates: rings },
});
const collection = (features) => ({ type: "FeatureCollection", features });
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** 10,404 stair-stepped polygons that share their edges. */
function stairZones() {
  const [cells, steps] = [102, 12];
  const position = (x, y) => [
    Number((-31.7 + x * 0.006).toFixed(6)),
    Number((36.4 + y * 0.003).toFixed(6)),
  ];
  // Near the corners an edge stays straight, so that neighbouring edges cannot cross.
  const offsetOf = (seed, step) =>
    step < 3 || step > steps - 4 ? 0 : Math.floor(hash(seed, step) * 5) - 2;
  const edge = (column, row, isUpright) =>
    times(steps, (step) => step).flatMap((step) => {
      const offset = offsetOf((column * 128 + row) * 2 + isUpright, step);
      return [step, step + 1].map((along) =>
        isUpright
          ? position(column * steps + offset, row * steps + along)
          : position(column * steps + along, row * steps + offset),
      );
    });
  return times(cells * cells, (i) => {
    const [column, row] = [i % cells, Math.floor(i / cells)];
    const walk = [
      ...edge(column, row, 0),
      ...edge(column + 1, row, 1),
      ...edge(column, row + 1, 0).reverse(),
      ...edge(column, row, 1).reverse(),
    ];
    const ring = walk.filter((point, at) => at === 0 || String(point) !== String(walk[at - 1]));
    return feature([ring], {
      intensity: ["low", "medium", "high", "very high"][Math.floor(hash(i, 1) * 4)],
    });
  });
}

/** One ring of 148,000 vertices, and 5,286 islands along it. */
function coast() {
  const islands = times(5286, (i) => {
    const [angle, distance] = [hash(i, 2) * 2 * Math.PI, 0.95 + hash(i, 3) * 0.25];
    const centre = [10 + 4 * distance * Math.cos(angle), 62 + 3 * distance * Math.sin(angle)];
    const size = 0.002 + hash(i, 4) ** 4 * 0.03;
    return feature([island(i, centre, [size * 2, size], 8 + Math.floor(hash(i, 5) * 34))]);
  });
  return [feature([island(7, [10, 62], [4, 3], 148_000)]), ...islands];
}

export function seededVectors() {
  return { "azores-fishing-zones": collection(stairZones()), "norway-land": collection(coast()) };
}

export function seededSketches() {
  const members = times(16, (i) => {
    const centre = [
      -31.3 + (i % 4) * 1.9 + hash(i, 6) * 0.7,
      36.8 + Math.floor(i / 4) * 0.8 + hash(i, 7) * 0.5,
    ];
    const size = 0.04 + hash(i, 8) * 0.14;
    return feature([island(100 + i, centre, [size, size], 1530)], {
      id: String(i),
      name: `Area ${i + 1}`,
    });
  });
  return {
    "azores-network": collection(members),
    "azores-offshore": feature([
      island(1, [-28, 38.3], [5.6, 3.6], 7, 0.1),
      island(2, [-28.3, 38.5], [0.9, 0.6], 4).reverse(),
    ]),
    "norway-coast": feature([island(3, [7.5, 62], [3.4, 3.4], 6, 0.1)]),
  };
}

/** Islands on a lattice over the Azores. The more there are, the smaller; one in ten overlaps the next. */
export function scatteredMembers(count, vertices) {
  const across = Math.ceil(Math.sqrt(count));
  const [width, height] = [7 / across, 3 / across];
  const levels = ["Fully Protected Area", "Highly Protected Area"];
  return collection(
    times(count, (i) => {
      const column = (i % across) + (i % 10 === 4 ? 1.1 : 0.5);
      const centre = [-31.5 + column * width, 36.7 + (Math.floor(i / across) + 0.5) * height];
      const ring = island(i, centre, [0.3 * width, 0.3 * height], vertices);
      return feature([ring], { id: String(i), designation: levels[i % 2] });
    }),
  );
}

const closed = (ring) => feature([[...ring, ring[0]]]);

const circle = ([x, y], radius, vertices, noise = () => 0) =>
  closed(
    times(vertices, (i) => [
      x + radius * Math.cos((2 * Math.PI * i) / vertices) + noise(2 * i),
      y + radius * Math.sin((2 * Math.PI * i) / vertices) + noise(2 * i + 1),
    ]),
  );

/** A pen that wanders: each stroke is up to `stroke` long, and folds back at the sides of a square degree. */
function scribble(vertices, stroke) {
  const at = [0.5, 0.5];
  return closed(
    times(vertices, (i) =>
      [0, 1].map((axis) => {
        at[axis] = 1 - Math.abs(1 - Math.abs(at[axis] + stroke * (2 * hash(i, 20 + axis) - 1)));
        return at[axis] + [10, 50][axis];
      }),
    ),
  );
}

/** Shapes that cross one another, or themselves, far more than their outlines show. */
export function crowdedShapes() {
  return {
    circles: times(1000, (i) => circle([10 + 2 * hash(i, 10), 2 * hash(i, 11)], 0.1, 64)),
    "near-copies": times(1000, (i) => circle([10, 0], 0.1, 8, (k) => (hash(i, k) - 0.5) * 2e-5)),
    scribble: [scribble(2000, 0.03)],
    "dense-scribble": [scribble(2000, 0.3)],
    "densest-scribble": [scribble(2000, 1)],
  };
}

/** Islands on a lattice over the Azores, each of which overlaps its neighbours. */
export function clusteredMembers(count, vertices, reach = 0.75) {
  const across = Math.ceil(Math.sqrt(count));
  const [width, height] = [4 / across, 3 / across];
  const levels = ["Fully Protected Area", "Highly Protected Area"];
  return collection(
    times(count, (i) => {
      const centre = [-30 + (i % across) * width, 36.9 + Math.floor(i / across) * height];
      const ring = island(i, centre, [reach * width, reach * height], vertices);
      return feature([ring], { id: String(i), designation: levels[Math.floor(2 * hash(i, 12))] });
    }),
  );
}

/** Hexagons about 10 km across, from the west coast of Norway out to sea. */
export function coastalSketches() {
  return times(200, (i) => {
    const lat = 59 + 6 * hash(i, 13);
    const lon = 3 + 2 * hash(i, 14) + 1.8 * Math.max(0, lat - 62);
    return { type: "Polygon", coordinates: [island(200 + i, [lon, lat], [0.1, 0.05], 6)] };
  });
}
