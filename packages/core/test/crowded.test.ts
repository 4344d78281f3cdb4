// Overlay splits crowded shapes, and a project unites a large cluster in squares. Neither may show.
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  area,
  difference,
  intersection,
  overlapFeatures,
  prepareFeatures,
  union,
  xor,
} from "../src/index.js";
import { loadProject } from "../src/node/index.js";
import { expectNear } from "./support/expect.js";
import { askGeos, FIJI, hasGdal, scratchFolder } from "./support/files.js";
import { FULL, planOf, sketchAt, writeProject } from "./support/project.js";
import {
  box,
  check,
  covers,
  feature,
  planarArea,
  polygon,
  random,
  star,
  tangle,
} from "./support/shapes.js";

const scratch = scratchFolder();

function nearCopies(next, count, noise, [x, y] = [180, -17]) {
  const ring = star(next, x, y, 0.3, 8);
  return Array.from({ length: count }, () =>
    polygon(ring.map((position) => position.map((value) => value + (next() - 0.5) * noise))),
  );
}
const asOne = (polygons) => ({
  type: "MultiPolygon",
  coordinates: polygons.map(({ coordinates }) => coordinates),
});

describe("crowded shapes", () => {
  it("give the points that brute force does, under every rule", () =>
    check(
      fc.property(fc.integer(), fc.constantFrom(0, 2e-11, 0.3), (seed, jitter) => {
        const next = random(seed);
        const shapes = Array.from({ length: 30 }, () => tangle(next, 10, 50, jitter));
        const [a, b] = [asOne(shapes.slice(0, 24)), asOne(shapes.slice(24))];
        const copies = nearCopies(next, 30, 0.05, [11, 51]);
        const results = [
          union(...shapes),
          xor(...shapes),
          difference(a, b),
          intersection(a, b),
          intersection(...copies),
        ];
        for (let i = 0; i < 40; i++) {
          const reach = i % 2 ? 2 : 0.5;
          const at = [11, 51].map((middle) => middle + (next() - 0.5) * reach);
          const count = shapes.filter((shape) => covers(shape, ...at)).length;
          const [inA, inB] = [covers(a, ...at), covers(b, ...at)];
          expect(results.map((result) => covers(result, ...at))).toEqual([
            count > 0,
            count % 2 === 1,
            inA && !inB,
            inA && inB,
            copies.every((copy) => covers(copy, ...at)),
          ]);
        }
      }),
      15,
    ));

  it.skipIf(!hasGdal)("unite as GEOS unites them, into valid polygons", () => {
    const next = random(4);
    const sets = [0, 1e-12, 1e-10, 1e-8, 1e-5, 1e-2].map((noise) =>
      asOne(nearCopies(next, 300, noise)),
    );
    const results = sets.map((set) => union(set));
    const theirs = askGeos(scratch, sets, "ST_Area(ST_UnaryUnion(geometry))");
    for (const [i, result] of results.entries()) expectNear(planarArea(result), theirs[i]);
    expect(new Set(askGeos(scratch, results, "ST_IsValidReason(geometry)"))).toEqual(
      new Set(["Valid Geometry"]),
    );
  });

  it("give one area on every path, and each counts", async () => {
    const copies = nearCopies(random(5), 600, 2e-5);
    const features = [...copies, box(179.99, -16, 180.01, -15)].map((one) => feature(one));
    const [expected, around] = [area(union(...copies)), box(179, -18, 181, -16)];
    expectNear(area(asOne(copies)), expected);
    expectNear(area(prepareFeatures([feature(asOne(copies))]).features), expected);
    expectNear((await overlapFeatures("m", features, around))[0].value, expected);
    expectNear(
      (await overlapFeatures("m", [feature(around)], features.slice(0, -1))).at(-1).value,
      expected,
    );
    expect((await overlapFeatures("m", features, around, { operation: "count" }))[0].value).toBe(
      600,
    );
  });

  it("may be the holes of one polygon", async () => {
    const copies = nearCopies(random(5), 300, 1e-10);
    const [shell, hole] = [box(179, -18, 181, -16), union(...copies)];
    const pierced = {
      type: "Polygon",
      coordinates: [shell, ...copies].map(({ coordinates }) => coordinates[0]),
    };
    expectNear(area(pierced), area(shell) - area(hole));
    const countIn = async (zone) =>
      (await overlapFeatures("m", [feature(pierced)], zone, { operation: "count" }))[0].value;
    expect([await countIn(shell), await countIn(hole)]).toEqual([1, 0]);
  });

  it("may need more memory than their size suggests", () => {
    const next = random(6);
    const scribble = polygon(Array.from({ length: 900 }, () => [next(), next()]));
    const halves = [box(0, 0, 0.5, 1), box(0.5, 0, 1, 1)].map((half) =>
      area(intersection(half, scribble)),
    );
    expectNear(halves[0] + halves[1], area(scribble));
  });
});

describe("a large cluster of members", () => {
  const wholeOf = ({ metrics, sketch }, groupId = null) =>
    metrics.filter((metric) => metric.sketchId === sketch.id && metric.groupId === groupId);

  it.each([
    ["polygons, lines and points", () => writeProject(scratch), (next) => [3 + 2 * next(), next()]],
    [
      "the example's data, across 180°",
      () => FIJI,
      (next) => [179.2 + 1.6 * next(), -17.5 + next()],
    ],
  ])("measures as its union does, warm or fresh: %s", async (_, folderOf, somewhere) => {
    const [next, folder] = [random(7), folderOf()];
    const member = (i) =>
      sketchAt(
        String(i),
        polygon(star(next, ...somewhere(next), 0.3, 9)),
        i % 2 ? "Partial" : FULL,
      );
    const members = Array.from({ length: 50 }, (_, i) => member(i));
    const project = await loadProject(folder);
    await project.analyze(planOf(...members));
    members[20] = member(20);
    const analysis = await project.analyze(planOf(...members));
    expect(analysis).toEqual(await (await loadProject(folder)).analyze(planOf(...members)));
    for (const [groupId, some] of [
      [null, members],
      [FULL, members.filter((_, i) => i % 2 === 0)],
    ]) {
      const expected = wholeOf(await project.analyze(sketchAt("one", union(some))));
      const found = wholeOf(analysis, groupId);
      expect(found.length).toBeGreaterThan(3);
      for (const { metricId, classId, value } of found) {
        const twin = expected.find((one) => one.metricId === metricId && one.classId === classId);
        expectNear(value, twin.value, 1e-6);
      }
    }
  });
});
