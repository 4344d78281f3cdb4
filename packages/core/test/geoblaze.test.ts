import { readFileSync } from "node:fs";
import { join } from "node:path";
import { convex } from "@turf/turf";
import fc from "fast-check";
import real from "geoblaze";
import { beforeAll, describe, expect, it, vi } from "vitest";
import { loadCog, toRasterProjection } from "../src/compat/index.js";
import ours, * as named from "../src/geoblaze/index.js";
import { encodeCog, rasterFromArray, rasterMetrics, zonalStats } from "../src/index.js";
import { expectFailure, expectNear } from "./support/expect.js";
import { CORPUS, FIJI, hasCorpus } from "./support/files.js";
import { serveFiles } from "./support/server.js";
import {
  box,
  boxRing,
  check,
  collection,
  covers,
  feature,
  point,
  polygon,
  random,
  star,
  tangle,
} from "./support/shapes.js";

const elevation = readFileSync(join(FIJI, "data/src/elevation.tif"));
const [WEST, SOUTH, EAST, NORTH, CELL] = [500_000, 8_000_000, 506_000, 8_004_000, 100];

/** Three bands of 60 × 40 cells in UTM, with some nodata. */
async function makeTiff(seed) {
  const next = random(seed);
  const values = [12, 200, 3].map((spread) =>
    Array.from({ length: 2400 }, () => (next() < 0.1 ? null : 1 + Math.floor(next() * spread))),
  );
  return Buffer.from(
    await encodeCog(
      rasterFromArray({
        values,
        width: 60,
        height: 40,
        bbox: [WEST, SOUTH, EAST, NORTH],
        crs: 32760,
      }),
      { type: "int16", noData: -9 },
    ),
  );
}

const pairs = [];
beforeAll(async () => {
  vi.spyOn(console, "error").mockImplementation(() => undefined);
  for (const bytes of await Promise.all([1, 2, 3].map(makeTiff)))
    pairs.push([await ours.parse(bytes), await real.parse(bytes)]);
});

/** Numbers agree to rounding, and everything else exactly. */
function expectSame(actual, expected) {
  if (Number.isFinite(expected)) return expectNear(actual, expected, 1e-11, 1e-11);
  if (typeof expected !== "object" || expected === null) return void expect(actual).toBe(expected);
  expect(Object.keys(actual).sort()).toEqual(Object.keys(expected).sort());
  for (const key of Object.keys(expected)) expectSame(actual[key], expected[key]);
}

const boxOf = (next) => {
  const [x, y] = [WEST - 500 + next() * 4000, SOUTH - 500 + next() * 2500];
  return [x, y, x + 800 + next() * 3000, y + 800 + next() * 2000];
};
/** geoblaze can drop the cell at a polygon's tip, unless the tip is on the border between two rows. */
function hullOf(next, radius) {
  const ring = star(next, WEST + 1000 + next() * 4000, SOUTH + 1000 + next() * 2000, radius, 9);
  return convex(polygon(ring.map(([x, y]) => [x, Math.round(y / CELL) * CELL]))).geometry;
}

/** Every form that a geometry takes. */
const FORMS = [
  () => undefined,
  boxOf,
  (next) =>
    Object.fromEntries(boxOf(next).map((value, i) => [["xmin", "ymin", "xmax", "ymax"][i], value])),
  (next) => box(...boxOf(next)),
  (next) => hullOf(next, 2000),
  (next) => feature(hullOf(next, 900)),
  (next) => collection([feature(hullOf(next, 900))]),
  (next) => hullOf(next, 1500).coordinates,
  (next) => JSON.stringify(hullOf(next, 1500)),
  (next) => ({ rings: [hullOf(next, 1500).coordinates[0]] }),
];

function differential(compare, forms = FORMS, runs = 60) {
  return check(
    fc.asyncProperty(
      fc.noShrink(fc.integer()),
      fc.nat(forms.length - 1),
      fc.nat(2),
      (seed, form, pair) => compare(...pairs[pair], forms[form](random(seed)), random(seed + 1)),
    ),
    runs,
  );
}

const agree =
  (name, ...rest) =>
  async (mine, theirs, geometry) =>
    expectSame(
      await ours[name](mine, geometry, ...rest),
      await real[name](theirs, geometry, ...rest),
    );

describe("against the real geoblaze", () => {
  it("exports the 16 functions", () => {
    const names =
      "bandArithmetic get histogram identify load parse max min range mean median mode modes rasterCalculator stats sum".split(
        " ",
      );
    for (const name of names)
      expect([typeof named[name], ours[name]]).toEqual(["function", named[name]]);
  });

  it("parse and load give the same GeoRaster", async () => {
    const { url } = await serveFiles({ "a.tif": elevation, "b.tif": elevation });
    const fields = [
      "width",
      "height",
      "xmin",
      "ymin",
      "xmax",
      "ymax",
      "pixelWidth",
      "pixelHeight",
      "projection",
      "noDataValue",
      "numberOfRasters",
    ];
    const pick = (georaster, keys) => Object.fromEntries(keys.map((key) => [key, georaster[key]]));
    for (const [name, input, more] of [
      ["load", `${url}/a.tif`, ["values", "mins", "maxs", "ranges"]],
      ["parse", elevation, ["values"]],
      ["parse", `${url}/b.tif`, ["values"]],
    ]) {
      expectSame(
        pick(await ours[name](input), [...fields, ...more]),
        pick(await real[name](input), [...fields, ...more]),
      );
    }
  });

  it.each(["sum", "min", "max", "mean", "median", "mode"])(
    "%s agrees, with and without a test",
    async (name) => {
      await differential(agree(name));
      await differential(
        agree(name, (value) => value % 3 !== 0),
        FORMS,
        20,
      );
    },
  );

  it.each(["range", "modes"])("%s agrees with its stats", (name) =>
    differential(async (mine, theirs, geometry) => {
      const expected = (await real.stats(theirs, geometry, { stats: [name] })).map(
        (band) => band[name],
      );
      expectSame(await ours[name](mine, geometry), expected);
    }),
  );

  it("stats agrees on every statistic and option", async () => {
    await differential(agree("stats"));
    await differential(
      agree("stats", {
        calcProduct: false,
        calcHistogram: false,
        filter: ({ value }) => value > 1,
      }),
      FORMS,
      10,
    );
    await differential(
      agree("stats", { stats: ["count", "valid", "max"] }, (value) => value > 1000),
      FORMS,
      10,
    );
  });

  it("vrm and rescale agree, on shapes smaller than a cell too", async () => {
    const forms = [() => undefined, boxOf, (next) => hullOf(next, 600)];
    for (const options of [{ vrm: [3, 2] }, { vrm: 4, rescale: true }]) {
      await differential(agree("sum", undefined, options), forms, 15);
      await differential(agree("stats", { calcProduct: false }, undefined, options), forms, 15);
    }
    const speckOf = (next) => {
      const [x, y] = [WEST + next() * 5000, SOUTH + next() * 3000];
      return box(x, y, x + 5 + next() * 90, y + 5 + next() * 90);
    };
    const speck = [speckOf];
    await differential(
      agree("stats", { stats: ["count", "sum"] }, undefined, {
        vrm: "minimal",
        rescale: true,
        include_meta: true,
      }),
      speck,
      30,
    );
    for (const name of ["min", "mean", "median"]) await differential(agree(name), speck, 30);
  });

  it("histogram agrees, but for the one cell too many in geoblaze's last quantile", async () => {
    await differential(agree("histogram", { scaleType: "nominal" }));
    await differential(
      agree("histogram", { scaleType: "ratio", numClasses: 7, classType: "equal-interval" }),
    );
    await differential(async (mine, theirs, geometry) => {
      const options = { scaleType: "ratio", numClasses: 4, classType: "quantile" };
      const [, expected] = await real.histogram(theirs, geometry, options);
      const last = Object.keys(expected).at(-1);
      if (--expected[last] === 0) delete expected[last];
      expect((await ours.histogram(mine, geometry, options))[1]).toEqual(expected);
    });
  });

  it("get agrees", async () => {
    const cells = (next) => ({ left: 3, top: 2, right: 4 + Math.floor(next() * 50), bottom: 30 });
    for (const flat of [false, true])
      await differential(agree("get", flat), [...FORMS.slice(0, 4), cells], 15);
  });

  it("identify agrees", () => {
    const at = (next) => [WEST + CELL + next() * 7000, NORTH - CELL - next() * 5000];
    return differential(agree("identify"), [
      at,
      (next) => point(...at(next)),
      (next) => JSON.stringify(point(...at(next))),
    ]);
  });

  it.each([
    ["bandArithmetic", "(c - b)/(c + b)"],
    ["bandArithmetic", "a * 2 + b / (c - 2)"],
    ["bandArithmetic", "2A - (b + 1.5) * c"],
    ["rasterCalculator", (a, b, c) => (a + c > b ? 1 : a / (c - 1))],
    ["rasterCalculator", "return a > 5 ? b : c"],
  ])("%s agrees for %s", async (name, calculation) => {
    for (const [mine, theirs] of pairs) {
      const [result, expected] = [
        await ours[name](mine, calculation),
        await real[name](theirs, calculation),
      ];
      for (const key of ["values", "xmax", "ymin", "projection", "noDataValue", "mins", "maxs"])
        expectSame(result[key], expected[key]);
      expectSame(await real.sum(result), await ours.sum(expected));
    }
  });

  it("converts a geometry from another srs", async () => {
    const lonLat = polygon([
      [177.005, -18.08],
      [177.05, -18.075],
      [177.03, -18.055],
    ]);
    for (const geometry of [lonLat, [177.01, -18.08, 177.04, -18.06]])
      await agree("sum")(...pairs[0], { srs: 4326, geometry });
  });

  it("returns at once for a raster in memory, as geoblaze does", () => {
    const [mine, theirs] = pairs[0];
    for (const georaster of [mine, theirs]) expect(ours.max(georaster)).toEqual(real.max(theirs));
  });
});

describe("deliberate differences", () => {
  it("takes every cell whose centre is inside, once, whatever the polygon", () =>
    check(
      fc.property(fc.integer(), (seed) => {
        const next = random(seed);
        const shapes = {
          type: "MultiPolygon",
          coordinates: [0, 1].map(() => tangle(next, WEST, SOUTH, 50, 2500).coordinates),
        };
        const inside = Array.from({ length: 2400 }, (_, i) =>
          covers(shapes, WEST + ((i % 60) + 0.5) * CELL, NORTH - (Math.floor(i / 60) + 0.5) * CELL),
        );
        expect(ours.stat(pairs[0][0], shapes, "count")[0]).toBe(inside.filter(Boolean).length);
      }),
    ));

  it("keeps the cell at a tip, which geoblaze drops", () => {
    const tipped = polygon(
      [
        [14.38, 11.48],
        [13.07, 12.6],
        [13.36, 15.68],
        [15.58, 17.6],
        [17.63, 15.71],
        [16.26, 13.63],
      ].map(([x, y]) => [WEST + x * CELL, SOUTH + y * CELL]),
    );
    const [mine, theirs] = pairs[0];
    expect(covers(tipped, WEST + 15.5 * CELL, SOUTH + 17.5 * CELL)).toBe(true);
    expect(ours.stat(mine, tipped, "count")[0]).toBe(real.stat(theirs, tipped, "count")[0] + 1);
  });

  it("gives empty results off the raster, and values in its first row and column", () => {
    const [mine] = pairs[0];
    const away = polygon([
      [0, 0],
      [900, 0],
      [0, 900],
    ]);
    expect([ours.sum(mine, away), ours.max(mine, away)[0], ours.histogram(mine, away)[0]]).toEqual([
      [0, 0, 0],
      undefined,
      {},
    ]);
    expect(ours.identify(mine, [WEST + 1, NORTH - 1])).toEqual(
      mine.values.map((rows) => rows[0][0]),
    );
  });

  it("rescales along one axis, and never loses the largest value of a histogram", () => {
    const [mine] = pairs[0];
    expect(ours.sum(mine, null, null, { vrm: [4, 1], rescale: true })).toEqual(ours.sum(mine));
    const fine = rasterFromArray({
      values: [0, 0.5, 1.004],
      width: 3,
      height: 1,
      bbox: [0, 0, 3, 1],
    });
    expect(
      ours.histogram(fine, null, {
        scaleType: "ratio",
        numClasses: 2,
        classType: "equal-interval",
      }),
    ).toEqual([{ "0 - 0.5": 2, ">0.5 - 1": 1 }]);
  });

  it.skipIf(!hasCorpus)("gives one answer for every layout of a grid", async () => {
    const zone = polygon(boxRing(176.5, -19, 179, -16), [
      [177, -18],
      [178, -18],
      [177.5, -17],
    ]);
    const results = await Promise.all(
      [
        "plain",
        "south-up",
        "scale-offset",
        "internal-mask",
        "float32-nodata",
        "pixel-is-point",
      ].map((name) => ours.sum(readFileSync(join(CORPUS, `formats/${name}.tif`)), zone)),
    );
    for (const result of results) expect(result).toEqual(results[0]);
  });

  it("throws typed errors", async () => {
    const [mine] = pairs[0];
    for (const geometry of [
      "{",
      point(1, 2),
      {
        type: "LineString",
        coordinates: [
          [0, 0],
          [1, 1],
          [2, 0],
        ],
      },
      {},
      [[[0, "a"]]],
    ]) {
      await expectFailure(() => ours.sum(mine, geometry), "INVALID_GEOMETRY");
    }
    await expectFailure(() => ours.sum(mine, null, null, { vrm: 0.5 }), "INVALID_ARGUMENT", /vrm/);
    await expectFailure(
      () => ours.histogram(mine, null, { scaleType: "ratio" }),
      "INVALID_ARGUMENT",
      /numClasses/,
    );
    await expectFailure(ours.load(`${(await serveFiles({})).url}/a.tif`), "HTTP_ERROR", /404/);
  });
});

describe("rasters pass both ways", () => {
  const sketch = feature(
    polygon([
      [176.3, -18.9],
      [179.4, -18.4],
      [178.2, -16.1],
    ]),
  );

  it("gp takes the real geoblaze's, loaded or not", async () => {
    const { url } = await serveFiles({ "a.tif": elevation });
    const expected = await zonalStats(await loadCog(elevation), sketch);
    for (const theirs of [await real.parse(elevation), await real.parse(`${url}/a.tif`)]) {
      expectSame(await zonalStats(theirs, sketch), expected);
      expectNear((await rasterMetrics(theirs, { feature: sketch }))[0].value, expected.sum);
      expect(await ours.median(theirs, sketch)).toEqual(await real.median(theirs, sketch));
    }
  });

  it("the real geoblaze takes loadCog's", async () => {
    const { url } = await serveFiles({ "a.tif": elevation });
    const raster = await loadCog(`${url}/a.tif`);
    const { min, sum } = await zonalStats(raster, sketch, { coverage: "center" });
    expect([await real.min(raster, sketch), await real.sum(raster, sketch)]).toEqual([
      [min],
      [sum],
    ]);
    expect(await real.identify(raster, [178, -17])).toEqual(
      await ours.identify(new Blob([elevation]), [178, -17]),
    );
  });

  it("toRasterProjection prepares a sketch for either", async () => {
    const raster = await loadCog(await makeTiff(1));
    const zone = collection([
      feature(
        polygon([
          [177.005, -18.08],
          [177.05, -18.075],
          [177.03, -18.055],
        ]),
        { name: "A" },
      ),
    ]);
    const projected = toRasterProjection(raster, zone);
    const expected = (await zonalStats(raster, zone, { coverage: "center", band: "all" })).map(
      ({ sum }) => sum,
    );
    expect([
      await ours.sum(raster, projected),
      await real.sum(raster, projected),
      projected.features[0].properties,
    ]).toEqual([expected, expected, { name: "A" }]);
  });
});
