import fc from "fast-check";
import geodesic from "geographiclib-geodesic";
import { describe, expect, it } from "vitest";
import { ellipsoidOf } from "../src/geometry/earth.js";
import { indexFigures, indexZone } from "../src/geometry/geodesic/cluster.js";
import { shortestLine } from "../src/geometry/geodesic/nearest.js";
import { Surface } from "../src/geometry/geodesic/surface.js";
import { readFigure } from "../src/geometry/geojson.js";
import { lengthWithin } from "../src/geometry/line-overlap.js";
import { zoneOfFigure } from "../src/geometry/zone.js";
import { expectNear } from "./support/expect.js";
import {
  box,
  boxRing,
  check,
  covers,
  line,
  point,
  polygon,
  RADIANS,
  random,
  star,
  tangle,
} from "./support/shapes.js";

const { WGS84 } = geodesic.Geodesic;
const earth = ellipsoidOf("wgs84");
const metres = ([x1, y1], [x2, y2]) => WGS84.Inverse(y1, x1, y2, x2).s12;
const layerOf = (geometries) => indexFigures(geometries.map(readFigure), earth);
const zoneOf = (geometry) => indexZone(zoneOfFigure(readFigure(geometry)), earth);
const pathOf = ({ type, coordinates }) =>
  type === "Point" ? [coordinates, coordinates] : type === "Polygon" ? coordinates[0] : coordinates;
const edgesOf = (geometry) =>
  pathOf(geometry)
    .slice(1)
    .map((end, i) => [pathOf(geometry)[i], end]);
const pointAt = ([[x1, y1], [x2, y2]], t) => [x1 + t * (x2 - x1), y1 + t * (y2 - y1)];

/** By golden section, with GeographicLib. */
function toEdge(position, edge) {
  const at = (t) => metres(position, pointAt(edge, t));
  let [low, high] = [0, 1];
  for (let i = 0; i < 30; i++) {
    const step = (high - low) * 0.382;
    if (at(low + step) < at(high - step)) high -= step;
    else low += step;
  }
  return Math.min(at(0), at(low), at(1));
}

const fromVertices = (a, b) =>
  Math.min(...pathOf(a).flatMap((vertex) => edgesOf(b).map((edge) => toEdge(vertex, edge))));

it("short paths, which are taken as arcs, are GeographicLib's", () => {
  const next = random(3);
  for (let i = 0; i < 2000; i++) {
    const from = [360 * next() - 180, i < 20 ? 90 : 180 * next() - 90];
    const [azimuth, length, slack] = [360 * next(), 250_000 * next() ** 2, 0.1];
    const { lon2, lat2, azi2 } = WGS84.Direct(from[1], from[0], azimuth, length);
    const surface = new Surface(earth, slack);
    expectNear(surface.length(from, [lon2, lat2]), length, 0, 1e-5);
    const end = surface.travel(from, azimuth, length);
    expect(metres(end.point, [lon2, lat2])).toBeLessThan(slack);
    expectNear(Math.sin(((end.azimuth - azi2) * RADIANS) / 2), 0, 0, 1e-6);
  }
});

describe("the shortest line to a layer", () => {
  it("is what trying every vertex and edge gives, at any latitude and across 180°", () =>
    check(
      fc.property(
        fc.integer(),
        fc.constantFrom(-87, -17, 0, 60, 80),
        fc.constantFrom(0.5, 3, 150),
        (seed, lat, apart) => {
          const next = random(seed);
          const sketch = polygon(star(next, 179.9, lat, 0.2, 4));
          const layer = Array.from({ length: 6 }, (_, i) => {
            const ring = star(next, 179.9 + (i % 2 ? apart : -apart), lat + next() - 0.5, 0.2, 3);
            return [polygon(ring), line(...ring), point(...ring[0])][i % 3];
          });
          const each = layer.map((one) =>
            Math.min(fromVertices(sketch, one), fromVertices(one, sketch)),
          );
          const found = shortestLine(zoneOf(sketch), layerOf(layer));
          expectNear(found.metres, Math.min(...each), 0, 0.02);
          expectNear(each[found.item], found.metres, 0, 0.02);
          expectNear(metres(found.from, found.to), found.metres);
          expect(shortestLine(zoneOf(point(...found.from)), zoneOf(sketch)).metres).toBe(0);
        },
      ),
      15,
    ));

  it("is 0 exactly for the points that some invalid polygon covers", () =>
    check(
      fc.property(fc.integer(), (seed) => {
        const next = random(seed);
        const layer = [0, 0.3, 0].map((jitter) => tangle(next, 179, 70, jitter));
        const index = layerOf(layer);
        for (let i = 0; i < 20; i++) {
          const [x, y] = [179 + 2 * next(), 70 + 2 * next()];
          const found = shortestLine(zoneOf(point(x, y)), index);
          expect(found.metres === 0).toBe(layer.some((one) => covers(one, x, y)));
          expect(found).toEqual(shortestLine(zoneOf(point(x, y)), layerOf(layer)));
        }
      }),
      30,
    ));

  it("does not measure to a hole outside its shell", () => {
    const layer = layerOf([polygon(boxRing(0, 0, 1, 1), boxRing(0.5, 0.2, 3, 0.4))]);
    expectNear(shortestLine(zoneOf(point(4, 0)), layer).metres, metres([4, 0], [1, 0]));
  });

  it("is undefined for nothing, and beyond a limit", () => {
    const [a, b] = [zoneOf(box(0, 0, 1, 1)), zoneOf(box(2, 0, 3, 1))];
    const gap = metres([1, 1], [2, 1]);
    expect([shortestLine(a, layerOf([])), shortestLine(a, b, gap - 1)]).toEqual([
      undefined,
      undefined,
    ]);
    expectNear(shortestLine(a, b, gap + 1).metres, gap);
  });
});

describe("the length of a line in polygons", () => {
  const lengthOf = (route, polygons) =>
    lengthWithin(
      readFigure(route).lines,
      polygons.flatMap((one) => readFigure(one).polygons),
      earth,
    );

  it("counts overlapping polygons once, and an edge as inside, on either side of 180°", () => {
    const beds = [box(10, 0, 11, 1), box(10, 0.5, 11, 1), box(-180, 0, -179, 1)];
    for (const lon of [10, 10.5, 180, -180])
      expectNear(lengthOf(line([lon, -1], [lon, 1.5]), beds), metres([0, 0], [0, 1]));
    expectNear(lengthOf(line([179, 0], [-170, 0]), beds), metres([0, 0], [1, 0]));
    expect(lengthOf(line([12, 0], [13, 1]), beds)).toBe(0);
  });

  it("is what sampling gives, among many vertices", () => {
    const next = random(5);
    const layer = Array.from({ length: 60 }, () =>
      polygon(star(next, 3 * next(), 70 + 3 * next(), 0.3, 60)),
    );
    const route = line([0, 70], [3, 72], [0.5, 73]);
    const steps = 2000;
    let sampled = 0;
    for (const edge of edgesOf(route))
      for (let i = 0; i < steps; i++)
        if (layer.some((one) => covers(one, ...pointAt(edge, (i + 0.5) / steps))))
          sampled += metres(pointAt(edge, i / steps), pointAt(edge, (i + 1) / steps));
    expectNear(lengthOf(route, layer), sampled, 5e-3);
  });
});
