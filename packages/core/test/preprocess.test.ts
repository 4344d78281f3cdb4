import { join } from "node:path";
import { kinks } from "@turf/turf";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  area,
  clipToLand,
  clipToOcean,
  clipToOceanEez,
  clipToPolygonDatasources,
  clipToPolygonFeatures,
  difference,
  GpError,
  ValidationError,
  validatePolygon,
} from "../src/index.js";
import { loadProject, openVector, readSketch } from "../src/node/index.js";
import { deepFreeze, expectFailure, expectNear } from "./support/expect.js";
import { askGeos, CORPUS, FIJI, hasCorpus, hasGdal, scratchFolder } from "./support/files.js";
import { writeProject } from "./support/project.js";
import {
  box,
  boxArea,
  boxRing,
  check,
  collection,
  feature,
  line,
  polygon,
  random,
  validPolygons,
} from "./support/shapes.js";

const scratch = scratchFolder();
const keep = (...shapes) => ({
  operation: "intersection",
  clipFeatures: shapes.map((shape) => feature(shape)),
});
const remove = (...shapes) => ({
  operation: "difference",
  clipFeatures: shapes.map((shape) => feature(shape)),
});
const clip = (shape, operations, options?) =>
  clipToPolygonFeatures(deepFreeze(feature(shape)), operations, options);
const longitudes = ({ geometry }) =>
  [...new Set(geometry.coordinates[0].map(([x]) => x))].sort((a, b) => a - b);

async function expectRejection(work, code, text: RegExp | string = "") {
  const error = await work.then(
    () => expect.fail(`Expected ${code}`),
    (thrown) => thrown,
  );
  expect(error).toBeInstanceOf(ValidationError);
  expect(error).toMatchObject({
    name: "ValidationError",
    code,
    message: expect.stringMatching(text),
  });
  return error;
}

describe("validatePolygon", () => {
  it("accepts a valid shape as it is", async () => {
    const drawn = feature(polygon(boxRing(0, 0, 3, 3), boxRing(1, 1, 2, 2)));
    expect(await validatePolygon(drawn)).toBe(drawn);
  });

  it.each([
    [
      "a bow tie",
      polygon([
        [10, -20],
        [12, -18],
        [12, -20],
        [10, -18],
      ]),
      [11, -19],
      "19.0000°S, 11.0000°E",
    ],
    [
      "a bow tie that crosses on 180°",
      polygon([
        [179, 0],
        [-179, 2],
        [-179, 0],
        [179, 2],
      ]),
      [180, 1],
      "180.0000°E",
    ],
    [
      "a bow tie past 180°",
      polygon([
        [181, 0],
        [183, 2],
        [183, 0],
        [181, 2],
      ]),
      [-178, 1],
      "178.0000°W",
    ],
    [
      "a crossing at a repeated vertex",
      polygon([
        [0, 0],
        [1, 1],
        [2, 2],
        [2, 0],
        [1, 1],
        [0, 2],
      ]),
      [1, 1],
      "",
    ],
    [
      "a hole across its shell",
      polygon(boxRing(0, 0, 2, 2), [
        [1, 1],
        [3, 1],
        [1, 1.5],
      ]),
      [2, expect.any(Number)],
      "",
    ],
  ])("says where %s crosses", async (_, shape, position, text) => {
    expect(
      (await expectRejection(validatePolygon(feature(shape)), "SELF_CROSSING", text)).position,
    ).toEqual(position);
    expect(
      area(await clip(shape, [], { allowSelfCrossing: true, ensurePolygon: false })),
    ).toBeCloseTo(area(shape), 0);
  });

  it("accepts rings that only touch, and a repeated point", async () => {
    const touching = [
      polygon(boxRing(0, 0, 2, 2), [
        [0, 1],
        [1, 0.5],
        [1, 1.5],
      ]),
      polygon([
        [0, 0],
        [1, 0],
        [1, 0],
        [1, 1],
      ]),
    ];
    for (const shape of touching)
      await expect(validatePolygon(feature(shape))).resolves.toBeTruthy();
  });

  it("finds a crossing exactly when Turf does", () =>
    check(
      fc.asyncProperty(fc.integer(), fc.integer({ min: 3, max: 7 }), async (seed, count) => {
        const next = random(seed);
        const drawn = feature(polygon(Array.from({ length: count }, () => [next(), next()])));
        const found = await validatePolygon(drawn).then(
          () => undefined,
          ({ position }) => position,
        );
        const crossings = kinks(drawn).features.map(({ geometry }) => geometry.coordinates);
        expect(found !== undefined).toBe(crossings.length > 0);
        if (found)
          expect(
            Math.min(...crossings.map(([x, y]) => Math.hypot(x - found[0], y - found[1]))),
          ).toBeLessThan(1e-9);
      }),
      300,
    ));

  it("holds sizes between 500 m² and 1,000,000 km², or as told", async () => {
    const [tiny, huge] = [feature(box(0, 0, 0.0002, 0.0002)), feature(box(0, 0, 10, 10))];
    await expectRejection(
      validatePolygon(tiny),
      "TOO_SMALL",
      "covers 494 m², and must cover at least 500 m². Draw it larger.",
    );
    await expectRejection(validatePolygon(huge), "TOO_LARGE", "at most 1,000,000 km²");
    await expect(validatePolygon(tiny, { minSize: 400 })).resolves.toBe(tiny);
    await expect(validatePolygon(huge, { enforceMaxSize: false })).resolves.toBe(huge);
  });

  it("rejects what is not an area", async () => {
    for (const drawn of [feature(line([0, 0], [1, 1])), feature(null), box(0, 0, 1, 1), undefined])
      await expectRejection(validatePolygon(drawn), "NOT_A_POLYGON");
    await expectRejection(
      validatePolygon(
        feature(
          polygon([
            [0, 0],
            [1, 1],
            [2, 2],
          ]),
        ),
      ),
      "TOO_SMALL",
      "no area",
    );
    expect(new ValidationError("No.")).toMatchObject({ code: "INVALID_SHAPE", message: "No." });
    expect(new ValidationError("No.")).toBeInstanceOf(GpError);
  });
});

describe("clipToPolygonFeatures", () => {
  it("applies the operations in order, and keeps the id and properties", async () => {
    const drawn = deepFreeze({
      ...feature(box(0, 0, 4, 4), { name: "Reef" }),
      id: 7,
      bbox: [0, 0, 4, 4],
    });
    const result = await clipToPolygonFeatures(drawn, [
      keep(box(1, 1, 2, 9), box(2, 1, 9, 9)),
      remove(box(3, 0, 9, 9)),
    ]);
    expect(result).toMatchObject({
      id: 7,
      properties: { name: "Reef" },
      bbox: [1, 1, 3, 4],
      geometry: { type: "Polygon" },
    });
    expectNear(area(result), boxArea(1, 1, 3, 4));
  });

  it("keeps the largest piece, or all", async () => {
    const cut = [remove(box(1, -1, 2, 5))];
    expect(longitudes(await clip(box(0, 0, 4, 4), cut))).toEqual([2, 4]);
    expect(
      (await clip(box(0, 0, 4, 4), cut, { ensurePolygon: false })).geometry.coordinates,
    ).toHaveLength(2);
  });

  it("rejects a shape with nothing left, even for an intersection with no features", async () => {
    for (const operation of [
      keep(),
      keep(box(5, 5, 6, 6)),
      keep(box(1, 0, 2, 1)),
      keep(box(1 - 5e-10, 0, 2, 1)),
    ]) {
      await expectRejection(
        clip(box(0, 0, 1, 1), [operation]),
        "OUTSIDE_BOUNDARY",
        "outside the boundary",
      );
    }
    await expectRejection(
      clip(box(0, 0, 1, 1), [{ ...remove(box(-1, -1, 2, 2)), label: "land" }]),
      "NOTHING_LEFT",
      "within land",
    );
    expect((await clip(box(0, 0, 1, 1), [remove()])).geometry).toEqual(box(0, 0, 1, 1));
  });

  it("enforces a size in m² that is given, unless told not to", async () => {
    const degree = box(0, 0, 1, 1);
    await expectRejection(clip(degree, [], { maxSize: 1e10 }), "TOO_LARGE", "10,000 km²");
    await expectRejection(clip(box(0, 0, 20, 20), [], { enforceMaxSize: true }), "TOO_LARGE");
    await expectRejection(
      clip(degree, [keep(box(0, 0, 0.01, 0.01))], { minSize: 2e6 }),
      "TOO_SMALL",
      "after clipping",
    );
    for (const options of [
      { maxSize: 1, enforceMaxSize: false },
      { minSize: 1e15, enforceMinSize: false },
      {},
    ]) {
      await expect(clip(box(0, 0, 20, 20), [], options)).resolves.toBeTruthy();
    }
  });

  it.each([
    ["past 180°", box(178, 0, 183, 1), [179, 182]],
    ["before -180°", box(-182, 0, -177, 1), [-181, -178]],
    ["with a jump", box(178, 0, -177, 1), [-178, 179]],
    [
      "in two halves",
      {
        type: "MultiPolygon",
        coordinates: [box(178, 0, 180, 1).coordinates, box(-180, 0, -177, 1).coordinates],
      },
      [179, 182],
    ],
  ])("returns a shape drawn %s whole", async (_, shape, expected) => {
    const result = await clip(shape, [keep(box(179, -1, 180, 2), box(-180, -1, -178, 2))]);
    expect([result.geometry.type, longitudes(result)]).toEqual(["Polygon", expected]);
    expectNear(area(result), boxArea(0, 0, 3, 1));
  });

  it("compares whole pieces across 180°, and keeps a piece beyond it in its drawn longitudes", async () => {
    expect(longitudes(await clip(box(175, 0, 182, 1), [remove(box(177.5, -1, 178, 2))]))).toEqual([
      178, 182,
    ]);
    expect(longitudes(await clip(box(179, 0, 183.1, 1), [remove(box(170, -1, 181, 2))]))).toEqual([
      181, 183.1,
    ]);
    expect(longitudes(await clip(box(179, 0, -177, 1), [remove(box(170, -1, 181, 2))]))).toEqual([
      -179, -177,
    ]);
    const slanted = polygon([
      [179, 0],
      [181.3, 0.7],
      [180.9, 2],
    ]);
    expect((await clip(slanted, [])).geometry.coordinates[0].slice(1).sort()).toEqual(
      slanted.coordinates[0].slice(1).sort(),
    );
  });

  it("measures the same as difference, and accepts its own result again", () =>
    check(
      fc.asyncProperty(validPolygons(180, -17), validPolygons(180, -17), async (shape, land) => {
        const expected = difference(shape, land);
        fc.pre(
          expected !== null && (await validatePolygon(feature(shape)).then(Boolean, () => false)),
        );
        const result = await clip(shape, [remove(land)], { ensurePolygon: false });
        expectNear(area(result), area(expected), 1e-9, 1);
        expectNear(
          area(await clip(result.geometry, [remove(land)], { ensurePolygon: false })),
          area(expected),
          1e-9,
          1,
        );
      }),
    ));

  it("refuses a bad operation", () =>
    expectFailure(
      clip(box(0, 0, 1, 1), [{ operation: "union", clipFeatures: [] }]),
      "INVALID_ARGUMENT",
      /intersection, difference/,
    ));

  it.skipIf(!hasCorpus || !hasGdal)(
    "takes Norway from its coast, with a result that GEOS calls valid",
    async () => {
      const clipFeatures = await (
        await openVector(join(CORPUS, "vectors/norway-land.fgb"))
      ).features();
      const coast = await readSketch(join(CORPUS, "sketches/norway-coast.json"));
      const results = await Promise.all(
        [true, false].map((ensurePolygon) =>
          clipToPolygonFeatures(coast, [{ operation: "difference", clipFeatures }], {
            ensurePolygon,
          }),
        ),
      );
      expect(
        askGeos(
          scratch,
          results.map(({ geometry }) => geometry),
          "ST_IsValidReason(geometry)",
        ),
      ).toEqual(["Valid Geometry", "Valid Geometry"]);
      expectNear(area(results[1]), 133_277_005_698.699 - 69_210_807_051.714, 1e-5);
    },
  );
});

describe("a project's preprocessors", () => {
  const load = (basic = {}) =>
    loadProject(
      writeProject(scratch, (files) => {
        files["project/basic.json"] = basic;
        files["project/datasources.json"].push({ datasourceId: "land", geo_type: "vector" });
        files["data/dist/land.json"] = collection([feature(box(-9, -9, 1, 9))]);
      }),
    );
  const drawn = feature(box(-1, 0, 12, 1));

  it("clip to land, to the ocean, and to the default geography", async () => {
    const project = await load();
    const results = await Promise.all(
      [clipToLand, clipToOcean, clipToOceanEez].map((preprocess) => preprocess(project, drawn)),
    );
    expect(results.map(longitudes)).toEqual([
      [-1, 1],
      [1, 12],
      [1, 10],
    ]);
    await expectRejection(
      clipToOceanEez(project, feature(box(50, 0, 51, 1))),
      "OUTSIDE_BOUNDARY",
      "of The sea",
    );
    await expectRejection(clipToOcean(project, feature(box(0, 0, 20, 20))), "TOO_LARGE");
  });

  it("choose EEZs by extraParams, or by the planning area", async () => {
    const project = await load({
      planningAreaType: "eez",
      planningAreaId: "west",
      preprocessing: { eezDatasourceId: "regions", eezProperty: "name" },
    });
    const within = (eezs) => clipToOceanEez(project, drawn, { extraParams: { eezs, maxSize: 1 } });
    expect(
      (await Promise.all([undefined, [], ["east"], ["east", "west"]].map(within))).map(longitudes),
    ).toEqual([
      [1, 4],
      [1, 4],
      [4, 10],
      [1, 10],
    ]);
    await expectRejection(within(["Atlantis"]), "OUTSIDE_BOUNDARY", "Atlantis");
    await expectFailure(within([{}]), "INVALID_ARGUMENT", /eezs/);
    await expectFailure(
      clipToOceanEez(await load(), drawn, { extraParams: { eezs: ["east"] } }),
      "INVALID_CONFIG",
      /eezProperty/,
    );
  });

  it("take their limits from basic.json, under the caller's", async () => {
    const project = await load({ preprocessing: { maxSize: 1e9, landDatasourceId: "regions" } });
    await expectRejection(clipToLand(project, drawn), "TOO_LARGE", "1,000 km²");
    expect(longitudes(await clipToLand(project, drawn, { maxSize: 1e12 }))).toEqual([0, 10]);
    await expectFailure(
      clipToLand(await loadProject(writeProject(scratch)), drawn),
      "INVALID_CONFIG",
      /landDatasourceId/,
    );
  });

  it("filter a datasource by property", async () => {
    const options = {
      propertyFilter: { property: "kind", values: ["sand"] },
      unionProperty: "kind",
    };
    expect(
      longitudes(
        await clipToPolygonDatasources(await load(), drawn, [
          { datasourceId: "habitat", operation: "intersection", options },
        ]),
      ),
    ).toEqual([4, 10]);
  });

  it("keep a shape around Taveuni whole, with the island as a hole", async () => {
    const result = await clipToOceanEez(
      await loadProject(FIJI),
      feature(box(179.8, -17.3, 180.4, -16.6)),
    );
    expect(result.geometry.type).toBe("Polygon");
    expect(longitudes(result).at(-1)).toBe(180.4);
    expect(area(result)).toBeLessThan(boxArea(179.8, -17.3, 180.4, -16.6) - 4e8);
  });
});
