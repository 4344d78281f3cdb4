import fc from "fast-check";
import geoblaze from "geoblaze";
import clipping from "polygon-clipping";
import { describe, expect, it } from "vitest";
import {
  area,
  difference,
  intersection,
  rasterFromArray,
  rasterMetrics,
  zonalStats,
} from "../src/index.js";
import { deepFreeze, expectFailure, expectNear } from "./support/expect.js";
import {
  box,
  boxRing,
  check,
  collection,
  covers,
  feature,
  line,
  planarArea,
  point,
  polygon,
  random,
  tangles,
  validPolygons,
} from "./support/shapes.js";

const ALL = [
  "valid",
  "invalid",
  "count",
  "outside",
  "area",
  "sum",
  "min",
  "max",
  "range",
  "mean",
  "median",
  "mode",
  "variance",
  "std",
  "quantiles",
  "histogram",
  "categoryAreas",
];
const wgs84Area = (geometry) => area(geometry, { earth: "wgs84" });
const grid = (width, height, bbox, valueAt, options = {}) =>
  rasterFromArray({
    width,
    height,
    bbox,
    values: Array.from({ length: width * height }, (_, i) =>
      valueAt(i % width, Math.floor(i / width)),
    ),
    ...options,
  });

/** One-degree cells from 0° to 3° east and north. */
const small = rasterFromArray({
  values: [
    [1, 2, 3],
    [4, -1, 6],
    [7, 8, 8],
  ],
  width: 3,
  height: 3,
  bbox: [0, 0, 3, 3],
  noData: -1,
});

describe("statistics", () => {
  it("weighs each cell by the fraction covered", async () => {
    // Half of 1, all of 2, half of 4, and all of the missing cell.
    const stats = await zonalStats(small, box(0.5, 1, 2, 3), {
      stats: ALL,
      quantiles: [0, 0.25, 1],
    });
    expect(stats).toMatchObject({
      valid: 2,
      invalid: 1,
      count: 3,
      outside: 0,
      sum: 4.5,
      min: 1,
      max: 4,
      range: 3,
      mean: 2.25,
      median: 2,
      mode: 2,
    });
    expect(stats.quantiles).toEqual([1, 1.5, 4]);
    expect(stats.histogram).toEqual({ 1: 0.5, 2: 1, 4: 0.5 });
    expectNear(stats.variance, (0.5 * 1.25 ** 2 + 0.25 ** 2 + 0.5 * 1.75 ** 2) / 2);
    expectNear(stats.std, Math.sqrt(stats.variance));
    expectNear(stats.categoryAreas[4], wgs84Area(box(0.5, 1, 1, 2)));
    expectNear(stats.area, wgs84Area(box(0.5, 1, 2, 3)) - wgs84Area(box(1, 1, 2, 2)));
  });

  it("takes the whole raster when there is no zone", async () => {
    expect(
      await zonalStats(small, undefined, { stats: ["sum", "valid", "median", "mode"] }),
    ).toEqual({ sum: 39, valid: 8, median: 5, mode: 8 });
    expect(await zonalStats(small)).toMatchObject({ sum: 39, min: 1, max: 8 });
  });

  it.each([
    ["off the raster", box(50, 50, 51, 51)],
    ["on nodata", box(1.2, 1.2, 1.8, 1.8)],
    ["with no geometry", feature(null)],
    ["that is an empty collection", collection(null)],
  ])("gives zeros and nulls for a zone %s", async (_, zone) => {
    expect(await zonalStats(small, zone, { stats: ALL, categories: [1, 99] })).toMatchObject({
      valid: 0,
      sum: 0,
      area: 0,
      min: null,
      max: null,
      range: null,
      mean: null,
      median: null,
      mode: null,
      variance: null,
      std: null,
      quantiles: [null, null, null],
      histogram: { 1: 0, 99: 0 },
      categoryAreas: { 1: 0, 99: 0 },
    });
  });

  it.each(["exact", "center"])(
    "reports valid, nodata and outside apart, by %s coverage",
    async (coverage) => {
      const stats = await zonalStats(small, box(1, -2, 5, 2), {
        stats: ["valid", "invalid", "outside"],
        coverage,
      });
      expect(stats).toEqual({ valid: 3, invalid: 1, outside: 12 });
    },
  );

  it("finds a zone that is smaller than a cell", async () => {
    const zone = box(2.1, 2.1, 2.101, 2.101);
    expectNear((await zonalStats(small, zone, { stats: ["sum"] })).sum, 3e-6);
    expect(await zonalStats(small, zone, { stats: ["sum"], coverage: "center" })).toEqual({
      sum: 0,
    });
  });

  it("keeps a cell's coverage within 0 to 1 under many holes and overlapping parts", async () => {
    const holes = Array.from({ length: 40 }, (_, i) =>
      boxRing(0.01 + i * 0.02, 0.2, 0.04 + i * 0.02, 0.7),
    );
    const parts = {
      type: "MultiPolygon",
      coordinates: [
        polygon(boxRing(0, 0, 1, 1), ...holes).coordinates,
        box(0, 0, 1, 0.2).coordinates,
      ],
    };
    expectNear((await zonalStats(small, parts, { stats: ["valid"] })).valid, 1 - 0.81 * 0.5);
  });

  it("leaves no sliver in the neighbours of a zone drawn along cell borders", async () => {
    const fine = grid(
      30,
      30,
      [1 / 3, 1 / 3, 1 / 3 + 0.003, 1 / 3 + 0.003],
      (column, row) => column + 100 * row,
    );
    const zone = box(1 / 3 + 0.001, 1 / 3 + 0.001, 1 / 3 + 0.002, 1 / 3 + 0.002);
    expect(await zonalStats(fine, zone, { stats: ["valid", "min", "max"] })).toEqual({
      valid: 100,
      min: 1010,
      max: 1919,
    });
  });

  it("sums integers past 2^32, and keeps a small spread on a large mean", async () => {
    const large = rasterFromArray({
      values: new Uint32Array(10_000).fill(4_000_000_001),
      width: 100,
      height: 100,
      bbox: [0, 0, 1, 1],
    });
    expect((await zonalStats(large)).sum).toBe(40_000_000_010_000);
    expectNear(
      (await zonalStats(grid(100, 100, [0, 0, 1, 1], (column) => 1e9 + (column % 2)))).std,
      0.5,
    );
  });

  it("never counts NaN, and rounds nodata to the band's type", async () => {
    const raster = rasterFromArray({
      values: Float32Array.of(1, Number.NaN, -3.4e38, 2),
      width: 2,
      height: 2,
      bbox: [0, 0, 2, 2],
      noData: -3.4e38,
    });
    expect(await zonalStats(raster)).toMatchObject({ valid: 2, invalid: 2, sum: 3, min: 1 });
  });

  it("counts cells that the filter rejects as invalid, and never shows it nodata", async () => {
    const seen = new Set();
    const stats = await zonalStats(small, null, {
      filter: (value) => seen.add(value) && value > 5,
    });
    expect(stats).toMatchObject({ valid: 4, invalid: 5, sum: 29, min: 6 });
    expect(seen.has(-1)).toBe(false);
  });

  it("gives a result for each band", async () => {
    const bands = rasterFromArray({
      values: [
        [1, 2, 3, 4],
        [10, 20, null, 40],
      ],
      width: 2,
      height: 2,
      bbox: [0, 0, 2, 2],
    });
    expect(await zonalStats(bands, null, { stats: ["sum"], band: "all" })).toEqual([
      { sum: 10 },
      { sum: 70 },
    ]);
    expect(await zonalStats(bands, null, { stats: ["sum"], band: [2] })).toEqual([{ sum: 70 }]);
    expect(await zonalStats(bands, null, { stats: ["valid"], band: 2 })).toEqual({ valid: 3 });
  });

  it("samples the cells that points and lines meet, each once", async () => {
    const sample = (...shapes) =>
      zonalStats(small, collection(shapes.map((shape) => feature(shape))), {
        stats: ["valid", "sum"],
      });
    expect(await sample(point(0.5, 2.5), point(0.6, 2.6), point(9, 9))).toEqual({
      valid: 1,
      sum: 1,
    });
    expect(await sample(line([0.2, 0.5], [2.5, 0.6], [2.5, 7]))).toEqual({ valid: 5, sum: 32 });
    expect(await sample(line([0.1, 2.5], [0.9, 2.5]), box(0.5, 2, 1.5, 3))).toEqual({
      valid: 1.5,
      sum: 2,
    });
  });

  it("finds exact quantiles among more distinct values than it lists", async () => {
    const next = random(5);
    const values = Float64Array.from({ length: 1000 * 1000 }, () => Math.exp(next() * 40));
    values[17] = Number.MAX_VALUE;
    const raster = rasterFromArray({ values, width: 1000, height: 1000, bbox: [0, 0, 10, 10] });
    const halves = collection([feature(box(0, 0, 10, 9)), feature(box(0, 9.5, 10, 10))]);
    const sorted = Float64Array.from([
      ...values.subarray(0, 50_000),
      ...values.subarray(100_000),
    ]).sort();
    const stats = await zonalStats(raster, halves, {
      stats: ["median", "quantiles"],
      quantiles: [0, 0.1234567, 1],
    });
    expect(stats).toEqual({
      median: (sorted[474_999] + sorted[475_000]) / 2,
      quantiles: [sorted[0], sorted[117_283], Number.MAX_VALUE],
    });
    await expectFailure(
      zonalStats(raster, null, { stats: ["histogram"], limits: { distinctValues: 1000 } }),
      "LIMIT_EXCEEDED",
      /distinctValues/,
    );
  });

  it.each([
    [{ stats: ["average"] }, /mean/],
    [{ stats: "sum" }, /list/],
    [{ band: 0 }, /1 to 1/],
    [{ coverage: "centre" }, /exact, center/],
    [{ quantiles: [50] }, /fractions/],
  ])("refuses the options %j", (options, text) =>
    expectFailure(zonalStats(small, null, options), "INVALID_ARGUMENT", text),
  );

  it("refuses a bad raster, an unknown CRS and too large a sketch", async () => {
    await expectFailure(zonalStats(Promise.resolve(small)), "INVALID_ARGUMENT", /await/);
    await expectFailure(
      () => rasterFromArray({ values: [1, 2, 3], width: 2, height: 2, bbox: [0, 0, 1, 1] }),
      "INVALID_ARGUMENT",
      /4 cells/,
    );
    await expectFailure(() => grid(1, 1, [0, 5, 1, 1], () => 1), "INVALID_ARGUMENT", /bbox/);
    for (const crs of [999_999, "+proj=nonsense", "metres"]) {
      await expectFailure(
        zonalStats(
          grid(1, 1, [0, 0, 1, 1], () => 1, { crs }),
          box(0, 0, 1, 1),
        ),
        "UNKNOWN_CRS",
        /crs option/,
      );
    }
    await expectFailure(
      zonalStats(
        grid(1, 1, [4e5, 8e6, 5e5, 9e6], () => 1),
        box(0, 0, 1, 1),
      ),
      "UNKNOWN_CRS",
      /not on the Earth/,
    );
    await expectFailure(
      zonalStats(small, box(0, 0, 1, 1), { limits: { sketchVertices: 3 } }),
      "LIMIT_EXCEEDED",
      /sketchVertices/,
    );
    const pair = collection([feature(null), feature(null)]);
    await expectFailure(
      zonalStats(small, pair, { limits: { collectionMembers: 1 } }),
      "LIMIT_EXCEEDED",
      /collectionMembers/,
    );
  });
});

describe("coverage", () => {
  const valueAt = (column, row) => ((column * 7 + row * 13) % 11) + 1;
  const coarse = grid(12, 10, [16, 26, 25, 34], valueAt);
  const cells = Array.from({ length: 120 }, (_, i) => {
    const [column, row] = [i % 12, Math.floor(i / 12)];
    return {
      value: valueAt(column, row),
      bounds: [16 + column * 0.75, 34 - (row + 1) * 0.8, 16 + (column + 1) * 0.75, 34 - row * 0.8],
    };
  });
  // Several blocks, and across the antimeridian.
  const fine = grid(600, 500, [174, -23, 186, -12], valueAt);
  const zones = fc.oneof(validPolygons(180, -17), tangles(179, -18));

  it("equals clipping each cell with polygon-clipping", () =>
    check(
      fc.asyncProperty(validPolygons(20, 30), async (zone) => {
        const expected = cells.reduce((sum, { value, bounds }) => {
          const coordinates = clipping.intersection(zone.coordinates, box(...bounds).coordinates);
          return sum + (value * planarArea({ type: "MultiPolygon", coordinates })) / 0.6;
        }, 0);
        expectNear(
          (await zonalStats(coarse, deepFreeze(zone), { stats: ["sum"] })).sum,
          expected,
          1e-8,
        );
      }),
      40,
    ));

  it("by centres equals testing each centre, and geoblaze", async () => {
    const rows = Array.from({ length: 10 }, (_, row) =>
      Array.from({ length: 12 }, (_, column) => valueAt(column, row)),
    );
    const georaster = {
      values: [rows],
      width: 12,
      height: 10,
      xmin: 16,
      xmax: 25,
      ymin: 26,
      ymax: 34,
      pixelWidth: 0.75,
      pixelHeight: 0.8,
      noDataValue: null,
      projection: 4326,
      numberOfRasters: 1,
    };
    // geoblaze drops the cell at the tip of some zones, so it is asked about one with none there.
    const convex = polygon([
      [17.2, 27.1],
      [23.9, 28.3],
      [22.4, 33.3],
      [18.1, 32.2],
    ]);
    expect(await geoblaze.sum(georaster, convex)).toEqual([
      (await zonalStats(coarse, convex, { coverage: "center" })).sum,
    ]);
    await check(
      fc.asyncProperty(validPolygons(20, 30), async (zone) => {
        const inside = cells.filter(({ bounds: [w, s, e, n] }) =>
          covers(zone, (w + e) / 2, (s + n) / 2),
        );
        const { sum } = await zonalStats(coarse, zone, { stats: ["sum"], coverage: "center" });
        expect(sum).toBe(inside.reduce((total, { value }) => total + value, 0));
      }),
    );
  });

  it("adds up to the zone's area", () =>
    check(
      fc.asyncProperty(zones, async (zone) => {
        const stats = await zonalStats(fine, zone, { stats: ["count", "area"] });
        const moved = {
          ...zone,
          coordinates: zone.coordinates.map((ring) => ring.map(([x, y]) => [x - 100, y])),
        };
        expectNear(stats.count * 0.02 * 0.022, planarArea(intersection(moved)), 1e-8, 1e-9);
        expectNear(stats.area, wgs84Area(zone), 1e-4, 10);
      }),
    ));

  it.each([
    ["EPSG:6933", [16.7e6, -2.9e6, 18e6, -1.5e6], 1e-6],
    ["EPSG:3857", [19.3e6, -2.7e6, 20.8e6, -1.3e6], 1e-4],
    ["EPSG:3832", [2.6e6, -2.7e6, 4.1e6, -1.3e6], 1e-4],
    [32760, [0.1e6, 7.4e6, 1.5e6, 8.7e6], 1e-5],
    ["+proj=laea +lat_0=-17 +lon_0=179 +datum=WGS84", [-7e5, -7e5, 8e5, 7e5], 2e-6],
  ])("adds up to the zone's ground area in %s", (crs, bbox, tolerance) => {
    const raster = grid(400, 400, bbox, () => 1, { crs });
    return check(
      fc.asyncProperty(validPolygons(180, -17), async (zone) => {
        expectNear(
          (await zonalStats(raster, zone, { stats: ["area"] })).area,
          wgs84Area(zone),
          tolerance,
        );
      }),
      8,
    );
  });

  it.each(["exact", "center"])("of split zones adds up to the whole, by %s coverage", (coverage) =>
    check(
      // Lattice edges pass through cell centres, where the least rounding decides.
      fc.asyncProperty(
        coverage === "exact" ? zones : validPolygons(180, -17),
        validPolygons(180, -17),
        async (zone, knife) => {
          const measure = (geometry) =>
            zonalStats(fine, feature(geometry), {
              stats: ["sum", "valid", "area", "histogram"],
              coverage,
              categories: [3],
            });
          const [whole, a, b] = await Promise.all(
            [zone, intersection(zone, knife), difference(zone, knife)].map(measure),
          );
          for (const stat of ["sum", "valid", "area"])
            expectNear(a[stat] + b[stat], whole[stat], 1e-8, stat === "area" ? 10 : 1e-5);
          expectNear(a.histogram[3] + b.histogram[3], whole.histogram[3], 1e-8, 1e-5);
        },
      ),
      50,
    ),
  );

  it("adds up for a comb whose outline meets a million cells", async () => {
    const side = 1500;
    const values = new Uint8Array(side * side).fill(1);
    const ones = rasterFromArray({ values, width: side, height: side, bbox: [0, 0, 1, 1] });
    const teeth = Array.from({ length: 801 }, (_, i) => [i / 800, i % 2 === 0 ? 0.1 : 0.95]);
    const comb = polygon([...teeth, [1, 0], [0, 0]]);
    expectNear((await zonalStats(ones, comb)).sum, (0.1 + 0.85 / 2) * side * side, 1e-9);
  });

  it("gives a cell on a shared edge to one side, by centres", async () => {
    const count = async (...bounds) =>
      (await zonalStats(small, box(...bounds), { coverage: "center" })).count;
    expect((await count(0, 0, 1.5, 3)) + (await count(1.5, 0, 3, 3))).toBe(9);
    expect((await count(0, 0, 3, 1.5)) + (await count(0, 1.5, 3, 3))).toBe(9);
  });

  it("gives the same bits from a cold and a warm raster", async () => {
    const raster = grid(600, 500, [174, -23, 186, -12], (column, row) => Math.sin(column * row));
    const zone = box(170, -22.37, 190, -12.61);
    const cold = await zonalStats(raster, zone);
    expect(await zonalStats(raster, zone)).toEqual(cold);
  });

  it.each([[[-180, -90, 180, 90]], [[0, -90, 360, 90]], [[-181, -90, 181, 90]]])(
    "sees both sides of a seam on the world grid %j",
    async (bbox) => {
      const world = grid(bbox[2] - bbox[0], 180, bbox, () => 1);
      for (const zone of [box(177.5, 0, -177.5, 2), box(-2.5, 0, 2.5, 2)])
        expect((await zonalStats(world, zone)).sum).toBe(10);
      expectNear((await zonalStats(world, box(-180, -90, 180, 90))).area, 510_065_621_724_088);
    },
  );

  it("handles a pole, a world map with corners off the Earth, and a far zone", async () => {
    const polar = grid(200, 200, [-2e6, -2e6, 2e6, 2e6], () => 1, { crs: 3031 });
    const cap = box(-180, -90, 180, -80);
    expectNear((await zonalStats(polar, cap)).area, wgs84Area(cap), 1e-5);
    const mollweide = grid(720, 360, [-18.1e6, -9.05e6, 18.1e6, 9.05e6], () => 1, {
      crs: "+proj=moll +datum=WGS84",
    });
    expectNear(
      (await zonalStats(mollweide, box(20, 30, 40, 50))).area,
      wgs84Area(box(20, 30, 40, 50)),
      1e-4,
    );
    const utm = grid(10, 10, [4e5, 8e6, 5e5, 8.1e6], () => 1, { crs: 32760 });
    expect((await zonalStats(utm, box(-10, -20, 100, 20))).count).toBe(0);
    expect((await zonalStats(utm, box(-180, -90, 180, 90))).count).toBe(100);
  });

  it("fails when a zone has no place in the raster's CRS", () => {
    const globe = grid(10, 10, [-7e6, -7e6, 7e6, 7e6], () => 1, {
      crs: "+proj=ortho +lat_0=0 +lon_0=0 +R=6371000",
    });
    return expectFailure(
      zonalStats(globe, box(60, 0, 120, 10)),
      "PROJECTION_FAILED",
      /Clip the zone/,
    );
  });
});

describe("weights", () => {
  const values = rasterFromArray({
    values: [10, 20, 30, 40],
    width: 2,
    height: 2,
    bbox: [0, 0, 2, 2],
  });

  it("multiply coverage, with a stated weight where they are missing", async () => {
    const weights = rasterFromArray({
      values: [1, 3, null, 0],
      width: 2,
      height: 2,
      bbox: [0, 0, 2, 2],
    });
    expect(
      await zonalStats(values, null, { weights, stats: ["sum", "mean", "median", "valid", "max"] }),
    ).toEqual({ sum: 70, mean: 17.5, median: 20, valid: 4, max: 40 });
    expect((await zonalStats(values, null, { weights, defaultWeight: 1 })).sum).toBe(100);
  });

  it("on a finer grid keep the values' total, and weigh each part of a cell", async () => {
    expect(
      await zonalStats(values, null, { weights: grid(8, 8, [-1, -1, 3, 3], () => 1) }),
    ).toMatchObject({ sum: 100, valid: 4 });
    const westHalves = grid(4, 2, [0, 0, 2, 2], (column) => 1 - (column % 2));
    expect((await zonalStats(values, box(0.25, 1, 1, 2), { weights: westHalves })).sum).toBe(2.5);
  });

  it("on a coarser grid repeat, or keep their total if they are counts", async () => {
    const weights = grid(1, 1, [0, 0, 2, 2], () => 8);
    expect((await zonalStats(values, null, { weights })).sum).toBe(800);
    expect(
      await zonalStats(values, null, { weights, weightsAreCounts: true, stats: ["histogram"] }),
    ).toEqual({ histogram: { 10: 2, 20: 2, 30: 2, 40: 2 } });
  });

  it("line up across the antimeridian", async () => {
    const weights = grid(360, 2, [-180, 0, 180, 2], (column) => (column === 0 ? 100 : 1));
    expect(
      (
        await zonalStats(
          grid(2, 2, [179, 0, 181, 2], () => 1),
          null,
          { weights },
        )
      ).sum,
    ).toBe(202);
  });

  it("are refused if they do not line up or are negative", async () => {
    await expectFailure(
      zonalStats(values, null, { weights: grid(3, 3, [0, 0, 2, 2], () => 1) }),
      "GRID_MISMATCH",
      /nest/,
    );
    await expectFailure(
      zonalStats(values, null, { weights: grid(2, 2, [0, 0, 2, 2], () => 1, { crs: 3857 }) }),
      "GRID_MISMATCH",
      /3857/,
    );
    await expectFailure(
      zonalStats(values, null, { weights: grid(2, 2, [0, 0, 2, 2], () => -9999) }),
      "INVALID_ARGUMENT",
      /negative/,
    );
  });
});

describe("rasterMetrics", () => {
  const network = collection(
    [
      feature(box(0, 2, 2, 3), { id: "a", name: "A" }),
      feature(box(1, 2, 3, 3), { id: "b", name: "B" }),
    ],
    { id: "n", name: "Net" },
  );
  const rows = (metrics) =>
    metrics.map(({ sketchId, metricId, classId, value }) => [sketchId, metricId, classId, value]);

  it("gives members and then the collection, which counts an overlap once", async () => {
    const metrics = await rasterMetrics(small, { feature: network });
    expect(rows(metrics)).toEqual([
      ["a", "sum", null, 3],
      ["b", "sum", null, 5],
      ["n", "sum", null, 6],
    ]);
    expect(metrics[0].extra).toEqual({ sketchName: "A" });
    expect(metrics[2]).toMatchObject({
      groupId: "band-0",
      geographyId: null,
      extra: { sketchName: "Net", isCollection: true },
    });
  });

  it("gives every category to every member", async () => {
    const metrics = await rasterMetrics(small, { feature: network, categorical: true });
    expect(metrics.map(({ value }) => value)).toEqual([1, 1, 0, 0, 1, 1, 1, 1, 1]);
    const chosen = await rasterMetrics(small, {
      feature: network,
      categorical: true,
      categoryMetricValues: ["3", "9"],
      includeChildMetrics: false,
      metricId: "habitat",
    });
    expect(rows(chosen)).toEqual([
      ["n", "habitat", "3", 1],
      ["n", "habitat", "9", 0],
    ]);
    await expectFailure(
      rasterMetrics(small, { categorical: true, stats: ["mean"] }),
      "INVALID_ARGUMENT",
      /valid or area/,
    );
  });

  it("names bands and quantiles, and gives null for a mean of nothing", async () => {
    const bands = rasterFromArray({ values: [[1], [5]], width: 1, height: 1, bbox: [0, 0, 1, 1] });
    const named = await rasterMetrics(bands, {
      bandMetricProperty: "classId",
      bandMetricValues: ["jan", "feb"],
      metricIdPrefix: "sst-",
      stats: ["max"],
    });
    expect(rows(named)).toEqual([
      [null, "sst-max", "jan", 1],
      [null, "sst-max", "feb", 5],
    ]);
    expect(rows(await rasterMetrics(small, { stats: ["quantiles"], quantiles: [0.5] }))).toEqual([
      [null, "quantiles", "0.5", 5],
    ]);
    expect(
      (await rasterMetrics(small, { feature: box(9, 9, 10, 10), stats: ["mean"] }))[0].value,
    ).toBeNull();
  });

  it("merges members that stand apart, even within one cell", async () => {
    const apart = collection([feature(box(0, 2, 0.25, 3)), feature(box(0.5, 2, 2, 3))]);
    const metrics = await rasterMetrics(small, {
      feature: apart,
      stats: ["valid", "median", "std"],
    });
    expect(rows(metrics.slice(-3, -1))).toEqual([
      [null, "valid", null, 1.75],
      [null, "median", null, 2],
    ]);
    expectNear(metrics.at(-1).value, Math.sqrt(0.75) / 1.75);
    expect(metrics[0].sketchId).toBe("sketch-1");
  });
});
