import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  area,
  boundingBox,
  buffer,
  overlapFeatures,
  prepareFeatures,
  union,
} from "../src/index.js";
import { expectNear } from "./support/expect.js";
import { askGeos, hasGdal, scratchFolder } from "./support/files.js";
import {
  box,
  boxArea,
  boxRing,
  check,
  covers,
  feature,
  line,
  planarArea,
  point,
  polygon,
  RADIANS,
  RADIUS,
  random,
  star,
} from "./support/shapes.js";

const scratch = scratchFolder();
const wrapped = (lon) => lon - 360 * Math.round(lon / 360);
const parallel = (lat, from = -180) =>
  Array.from({ length: 12 }, (_, i) => [wrapped(from + 30 * i), lat]);
const rotated = (ring, by) => ring.map((_, i) => ring[(i + by) % ring.length]);

describe("a rounding error past the edge of the map", () => {
  it.each([6e-14, 1e-9, 1e-7, 1.53e-5, 5e-4])(
    "of %s changes an area by no more than itself",
    (error) => {
      for (const [west, east] of [
        [-180, 180],
        [0, 180],
        [-180, 0],
        [170, 180],
      ]) {
        const [low, high] = [west, east].map((lon) =>
          Math.abs(lon) === 180 ? lon + Math.sign(lon) * error : lon,
        );
        expectNear(
          area(box(low, 60, high, 90 + error)),
          boxArea(west, 60, east, 90),
          error + 1e-12,
        );
        expectNear(
          area(box(low, -90 - error, east, 5)),
          boxArea(west, -90, east, 5),
          error + 1e-12,
        );
      }
    },
  );

  it("leaves no sliver on the far side", async () => {
    const east = feature(box(170, 0, 180.0000001, 1));
    expect(boundingBox(east)).toEqual([170, 0, 180, 1]);
    expect(prepareFeatures([east])).toMatchObject({
      features: [feature(box(170, 0, 180, 1))],
      wrapped: 0,
      repaired: 0,
    });
    const counted = async (one, zone) =>
      (await overlapFeatures("n", [one], zone, { operation: "count" }))[0].value;
    expect(await counted(east, box(-180, 0, -179, 1))).toBe(0);
    expect(await counted(feature(point(180.0000001, 0.5)), box(179, 0, 180, 1))).toBe(1);
  });

  it("reads a band that falls just short as a band, and an outline that crosses 180° as crossing", () => {
    const edge = 179.99998474;
    expectNear(area(box(-edge, -30, edge, 30)), boxArea(-edge, -30, edge, 30));
    const crossing = [
      [179, 0],
      [edge, 0],
      [-edge, 0],
      [-179, 0],
      [-179, 1],
      [-edge, 1],
      [edge, 1],
      [179, 1],
    ];
    expectNear(area(polygon(crossing)), boxArea(179, 0, 181, 1));
    expectNear(area(box(edge, 0, -edge, 1e-4)), boxArea(edge, 0, 360 - edge, 1e-4), 1e-5);
  });
});

describe("long edges", () => {
  it("keep their way round when a step of 180° is rounded up", () =>
    expect(boundingBox(box(-72.1, 0, 107.90000000001, 1))).toEqual([-72.1, 0, 107.90000000001, 1]));

  it("read back the same after a line is stored", async () => {
    const [stored] = prepareFeatures([feature(line([-100, 5], [260, 5]))]).features;
    const [{ value }] = await overlapFeatures("m", [stored], box(-180, 0, 180, 9), {
      operation: "length",
    });
    expectNear(value, 2 * Math.PI * RADIUS * Math.cos(5 * RADIANS));
  });

  it("along 180° are buffered like any others", () => {
    const [along, elsewhere] = [180, 20].map((lon) =>
      area(buffer(line([lon, 0], [lon, 1], [lon, 3]), 1)),
    );
    expectNear(along, elsewhere, 1e-4);
  });
});

describe("a ring round a pole", () => {
  it("encloses the same cap from any vertex, either way round, even with a hook", () => {
    const hook = [
      [0, 60],
      [100, 60],
      [100, 70],
      [40, 70],
      [40, 80],
      [170, 80],
      [170, 60],
      [-90, 60],
    ];
    const expected =
      boxArea(-180, 60, 180, 90) - boxArea(100, 60, 170, 80) - boxArea(40, 70, 100, 80);
    const withStops = [hook[0], [70, 60], ...hook.slice(1, 3), [60, 70], ...hook.slice(3)];
    for (const sign of [1, -1]) {
      const ring = withStops.map(([x, y]) => [x, y * sign]);
      for (let start = 0; start < ring.length; start++)
        for (const drawn of [rotated(ring, start), rotated(ring, start).reverse()])
          expectNear(area(polygon(drawn)), expected);
    }
  });

  it("with a hole that goes round too is the band between them", () => {
    for (const [shell, hole] of [
      [60, 80],
      [-10, 60],
      [10, -60],
      [80, 60],
    ]) {
      const band = polygon(
        parallel(shell),
        parallel(hole, 17),
        boxRing(178, (shell + hole) / 2, -178, (shell + hole) / 2 + 1),
      );
      const island = boxArea(178, (shell + hole) / 2, 182, (shell + hole) / 2 + 1);
      expectNear(area(band), Math.abs(boxArea(-180, shell, 180, hole)) - island);
    }
  });

  it("may be a parallel that ends where it began, under another name", () => {
    for (const from of [-180, 0]) {
      const ring = Array.from({ length: 13 }, (_, i) => [from + 30 * i, -70]);
      expectNear(area(polygon(ring)), boxArea(-180, -90, 180, -70));
    }
  });

  it("encloses the pole that it touches", () => {
    const sector = polygon([
      [-150, -60],
      [0, -60],
      [150, -60],
      [150, 90],
      [-150, 90],
    ]);
    expectNear(area(sector), boxArea(-150, -60, 150, 90));
  });

  it("covers what a polar map shows inside it", () =>
    check(
      fc.property(fc.integer(), fc.constantFrom(1, -1), (seed, sign) => {
        const next = random(seed);
        const toLonLat = ([x, y]) => [
          (Math.atan2(y, x) * 180) / Math.PI,
          sign * (90 - Math.hypot(x, y)),
        ];
        const flat = polygon(star(next, 8 * next(), 8 * next(), 20, 14));
        const [corners] = flat.coordinates;
        const dense = corners
          .slice(1)
          .flatMap(([x, y], i) =>
            Array.from({ length: 200 }, (_, step) => [
              corners[i][0] + ((x - corners[i][0]) * step) / 200,
              corners[i][1] + ((y - corners[i][1]) * step) / 200,
            ]),
          );
        const result = union(
          polygon(rotated(dense, Math.floor(next() * dense.length)).map(toLonLat)),
        );
        const places = Array.from({ length: 30 }, () => [50 * next() - 25, 50 * next() - 25]);
        expect(places.map((at) => covers(result, ...toLonLat(at)))).toEqual(
          places.map((at) => covers(flat, ...at)),
        );
      }),
      40,
    ));
});

it.skipIf(!hasGdal)(
  "takes from a shell what GEOS does, for holes that touch, cross or leave it",
  () => {
    const next = random(11);
    const lattice = (x, y) => {
      const [west, south, wide, high] = [5, 5, 3, 3].map((most) => Math.floor(next() * most) / 2);
      const ring = boxRing(x + west, y + south, x + west + wide + 0.5, y + south + high + 0.5);
      return next() < 0.5 ? ring.toSpliced(Math.floor(next() * 4), 1) : ring;
    };
    const cases = Array.from({ length: 200 }, (_, i) => {
      const ring = (radius) =>
        i % 2 ? lattice(178.5, 60) : star(next, 179 + 2 * next(), 60 + next(), radius, 9);
      return [i % 4 === 1 ? boxRing(178.5, 60, 181.5, 63) : ring(2), ring(1), ring(1)];
    });
    const apart = cases.map((rings) => ({
      type: "MultiPolygon",
      coordinates: rings.map((ring) => polygon(ring).coordinates),
    }));
    const [shell, a, b] = [1, 2, 3].map((n) => `ST_GeometryN(geometry, ${n})`);
    const theirs = askGeos(
      scratch,
      apart,
      `coalesce(ST_Area(ST_Difference(${shell}, ST_Union(${a}, ${b}))), 0.0)`,
    );
    const ours = cases.map((rings) =>
      union(
        polygon(
          ...rings.map((ring) =>
            (next() < 0.5 ? ring : ring.toReversed()).map(([x, y]) => [wrapped(x), y]),
          ),
        ),
      ),
    );
    for (const [i, result] of ours.entries()) expectNear(planarArea(result), theirs[i], 0, 1e-9);
    expect(new Set(askGeos(scratch, ours.filter(Boolean), "ST_IsValidReason(geometry)"))).toEqual(
      new Set(["Valid Geometry"]),
    );
  },
);
