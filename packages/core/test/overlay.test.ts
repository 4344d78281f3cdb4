import { join } from "node:path";
import fc from "fast-check";
import clipping from "polygon-clipping";
import { describe, expect, it } from "vitest";
import { area, difference, intersection, union, xor } from "../src/index.js";
import { openVector, readSketch } from "../src/node/index.js";
import { deepFreeze, expectNear } from "./support/expect.js";
import { askGeos, CORPUS, hasCorpus, hasGdal, scratchFolder } from "./support/files.js";
import {
  box,
  boxArea,
  boxRing,
  check,
  covers,
  feature,
  planarArea,
  polygon,
  polygonsOf,
  random,
  ringArea,
  star,
  tangle,
  tangles,
  validPolygons,
} from "./support/shapes.js";

const scratch = scratchFolder();
const OPERATIONS = { union, intersection, difference, xor };
const RULES = {
  union: (a, b) => a || b,
  intersection: (a, b) => a && b,
  difference: (a, b) => a && !b,
  xor: (a, b) => a !== b,
};
const areaOf = (geometry, earth?) => (geometry ? area(geometry, { earth }) : 0);

describe("set operations", () => {
  it("gives area(A∩B) + area(A−B) = area(A), on tangled shapes across 180°", () => {
    const shapes = fc.oneof(tangles(179, -18), validPolygons(180, -17));
    check(
      fc.property(shapes, shapes, fc.constantFrom("sphere", "wgs84"), (a, b, earth) => {
        const shared = areaOf(intersection(a, b), earth);
        expectNear(shared + areaOf(difference(a, b), earth), areaOf(a, earth), 1e-9, 5);
        expectNear(
          areaOf(union(a, b), earth),
          areaOf(a, earth) + areaOf(b, earth) - shared,
          1e-9,
          5,
        );
        expectNear(areaOf(xor(a, b), earth), areaOf(union(a, b), earth) - shared, 1e-9, 5);
      }),
      500,
    );
  });

  it("covers exactly the points that brute force says", () => {
    check(
      fc.property(tangles(10, 50), tangles(10, 50), (a, b) => {
        const next = random(1);
        const points = Array.from({ length: 40 }, () => [10 + next() * 2, 50 + next() * 2]);
        for (const [name, operate] of Object.entries(OPERATIONS)) {
          const result = operate(a, b);
          const expected = points.map(([x, y]) => RULES[name](covers(a, x, y), covers(b, x, y)));
          expect(points.map(([x, y]) => covers(result, x, y))).toEqual(expected);
        }
      }),
      300,
    );
  });

  it("does so for a small shape within a tangle, most of which is skipped", () => {
    check(
      fc.property(fc.integer(), fc.constantFrom(0, 0.3), (seed, jitter) => {
        const next = random(seed);
        const rings = Array.from({ length: 6 }, () => tangle(next, 10, 50, jitter).coordinates[0]);
        const large = polygon(rings.slice(0, 4).flat(), rings.slice(4).flat());
        const [x, y] = [10, 50].map((origin) => origin + Math.floor(next() * 6) / 3);
        const small = box(x, y, x + 1 / 3, y + 1 / 3);
        const points = Array.from({ length: 20 }, () => [x + next() / 3, y + next() / 3]);
        const rest = difference(small, large);
        expect(points.map((at) => covers(rest, ...at))).toEqual(
          points.map((at) => !covers(large, ...at)),
        );
      }),
      200,
    );
  });

  it("does so for a scribble that crosses itself 20,000 times", () => {
    const next = random(2);
    const somewhere = () => [10 + next(), 50 + next()];
    const scribble = polygon(Array.from({ length: 450 }, somewhere));
    const [result, points] = [union(scribble), Array.from({ length: 400 }, somewhere)];
    expect(points.map(([x, y]) => covers(result, x, y))).toEqual(
      points.map(([x, y]) => covers(scribble, x, y)),
    );
  });

  it("agrees with polygon-clipping on valid polygons", () => {
    check(
      fc.property(validPolygons(20, 30), validPolygons(20, 30), (a, b) => {
        for (const [name, operate] of Object.entries(OPERATIONS)) {
          const theirs = {
            type: "MultiPolygon",
            coordinates: clipping[name](a.coordinates, b.coordinates),
          };
          expectNear(planarArea(operate(a, b)), planarArea(theirs), 1e-9, 1e-10);
          expect(polygonsOf(operate(a, b))).toHaveLength(theirs.coordinates.length);
        }
      }),
    );
  });

  it("gives null for nothing, takes any number of inputs, and changes none", () => {
    const [a, b, c] = deepFreeze([box(0, 0, 2, 2), box(1, 0, 3, 2), box(0, 1, 3, 3)]);
    expect([
      intersection(a, box(2, 0, 3, 2)),
      difference(a, a),
      union(),
      intersection(),
      intersection(a, []),
    ]).toEqual([null, null, null, null, null]);
    expectNear(area(intersection(a, b, c)), boxArea(1, 1, 2, 2));
    expectNear(area(difference(a, b, c)), boxArea(0, 0, 1, 1));
    expect(union(a, b).coordinates[0]).toHaveLength(5);
  });

  it("winds shells anticlockwise and holes clockwise", () => {
    const given = polygon(boxRing(0, 0, 3, 3).reverse(), boxRing(1, 1, 2, 2));
    for (const result of [union(given), difference(box(0, 0, 3, 3), box(1, 1, 2, 2))]) {
      expect(result.coordinates.map(ringArea)).toEqual([9, -1]);
    }
  });

  it("keeps coordinates of up to 11 decimals as they are", () => {
    const ring = [
      [-25.074840062, 36.9],
      [-24.888811195, 36.93456789012],
      [-25, 37.1],
    ];
    expect(union(polygon(ring))).toEqual(polygon(ring));
  });

  it("writes wide results so that they read back the same", () => {
    const result = difference(box(-180, -90, 180, 90), box(170, 80, 180, 90));
    expectNear(area(result), boxArea(-180, -90, 180, 90) - boxArea(170, 80, 180, 90));
  });

  it("unites 1,000 shapes, and cuts a 150,000-vertex ring", () => {
    const next = random(3);
    const shapes = Array.from({ length: 1000 }, () =>
      polygon(star(next, next() * 10, next() * 10, 0.4, 12)),
    );
    const theirs = clipping.union(...shapes.map(({ coordinates }) => coordinates));
    expectNear(
      planarArea(union(...shapes)),
      planarArea({ type: "MultiPolygon", coordinates: theirs }),
    );
    const circle = polygon(
      Array.from({ length: 150_000 }, (_, i) =>
        [Math.cos, Math.sin].map((part) => part((i / 75_000) * Math.PI)),
      ),
    );
    expectNear(planarArea(intersection(circle, box(0, 0, 2, 2))), Math.PI / 4, 1e-8);
  });
});

describe("repair", () => {
  it.each([
    [
      "a bow tie",
      polygon([
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 2],
      ]),
      2,
      2,
    ],
    [
      "an hourglass with a repeated vertex",
      polygon([
        [0, 0],
        [2, 0],
        [1, 1],
        [2, 2],
        [0, 2],
        [1, 1],
      ]),
      2,
      2,
    ],
    [
      "a spike",
      polygon([
        [0, 0],
        [1, 0],
        [5, 0],
        [1, 0],
        [1, 1],
        [0, 1],
      ]),
      1,
      1,
    ],
    ["a ring drawn twice", polygon([...boxRing(0, 0, 1, 1), ...boxRing(0, 0, 1, 1)]), 1, 1],
    ["a hole outside its shell", polygon(boxRing(0, 0, 1, 1), boxRing(2, 2, 3, 3)), 1, 1],
    ["a hole across its shell", polygon(boxRing(0, 0, 2, 2), boxRing(1, 1, 3, 3)), 3, 1],
    [
      "a hole in a hole",
      polygon(boxRing(0, 0, 5, 5), boxRing(1, 1, 4, 4), boxRing(2, 2, 3, 3)),
      16,
      1,
    ],
    [
      "holes that overlap",
      polygon(boxRing(0, 0, 5, 5), boxRing(1, 1, 3, 3), boxRing(2, 2, 4, 4)),
      18,
      1,
    ],
    [
      "a hole that cuts it in two",
      polygon(boxRing(0, 0, 2, 2), [
        [1, 0],
        [1.5, 1],
        [1, 2],
        [0.5, 1],
      ]),
      3,
      2,
    ],
    ["a hole around its shell", polygon(boxRing(1, 1, 2, 2), boxRing(0, 0, 3, 3)), 0, 0],
    [
      "a ring with no width",
      polygon([
        [0, 0],
        [1, 1],
        [2, 2],
      ]),
      0,
      0,
    ],
  ])("mends %s", (_, shape, size, parts) => {
    expectNear(planarArea(union(shape)), size);
    expect(polygonsOf(union(shape))).toHaveLength(parts);
  });
});

describe.skipIf(!hasGdal)("validity by GEOS", () => {
  const reasons = (results) => [
    ...new Set(askGeos(scratch, results.filter(Boolean), "ST_IsValidReason(geometry)")),
  ];

  it("holds for shared edges, near misses, slivers and tiny shapes", () => {
    const next = random(7);
    const results = Array.from({ length: 1200 }, (_, i) => {
      const jitter = [0, 1e-13, 1e-11, 3e-11, 1e-10, 1e-8][i % 6];
      const size = [1, 1, 1e-4, 3e-10, 40][i % 5];
      const [a, b] = [0, 1].map(() => tangle(next, 179.3 - size, -17.1, jitter, size));
      return [union(a), ...Object.values(OPERATIONS).map((operate) => operate(a, b))];
    });
    expect(reasons(results.flat())).toEqual(["Valid Geometry"]);
  });

  it("holds for a bundle of nearly equal copies", () => {
    const next = random(8);
    const ring = star(next, 100, 10, 5, 9);
    const copies = Array.from({ length: 40 }, () =>
      polygon(ring.map((xy) => xy.map((value) => value + next() * 1e-10))),
    );
    expect(reasons([union(...copies), xor(...copies), intersection(...copies)])).toEqual([
      "Valid Geometry",
    ]);
    expectNear(planarArea(intersection(...copies)), ringArea(ring));
  });

  it.skipIf(!hasCorpus)("holds for real coasts and a real invalid sketch", async () => {
    const land = await (await openVector(join(CORPUS, "vectors/norway-land.fgb"))).features();
    const coast = await readSketch(join(CORPUS, "sketches/norway-coast.json"));
    const invalid = await readSketch(join(CORPUS, "sketches/fiji-invalid-50k.json"));
    const sea = difference(coast, land);
    expect(reasons([sea, union(invalid)])).toEqual(["Valid Geometry"]);
    expectNear(area(feature(sea)), 133_277_005_698.699 - 69_210_807_051.714, 1e-5);
  });
});
