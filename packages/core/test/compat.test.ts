import fc from "fast-check";
import { describe, expect, it, vi } from "vitest";
import * as compat from "../src/node/compat.js";
import * as testing from "../src/testing/index.js";
import { deepFreeze, expectNear } from "./support/expect.js";
import { scratchFolder, writeAt } from "./support/files.js";
import {
  box,
  boxArea,
  boxRing,
  check,
  collection,
  feature,
  point,
  polygon,
} from "./support/shapes.js";

const scratch = scratchFolder();
const sketch = (id, geometry, answers = {}) =>
  feature(geometry, {
    id,
    name: id.toUpperCase(),
    userAttributes: Object.entries(answers).map(([exportId, value]) => ({ exportId, value })),
  });
const [west, east] = [sketch("w", box(0, 0, 2, 1)), sketch("e", box(1, 0, 3, 1))];
const both = deepFreeze(collection([west, east], { id: "both", name: "Both" }));
const SQUARE = boxArea(0, 0, 1, 1);
const inSquares = (metrics) =>
  metrics.map(({ metricId, sketchId, value }) => [
    sketchId,
    Number((metricId.endsWith("Perc") ? value : value / SQUARE).toFixed(6)),
  ]);

describe("areas", () => {
  it("keeps gp's area, and offers SeaSketch's as metrics", async () => {
    expectNear(compat.area(both), 3 * SQUARE);
    const metrics = await compat.areaMetrics(both, { includePercMetric: true });
    expect(inSquares(metrics)).toEqual([
      ["w", 2],
      ["w", 0.666667],
      ["e", 2],
      ["e", 0.666667],
      ["both", 3],
    ]);
    expect(metrics.at(-1)).toMatchObject({
      metricId: "area",
      extra: { sketchName: "Both", isCollection: true },
    });
    expect(inSquares(await compat.areaMetrics(west, { includePercMetric: true }))).toEqual([
      ["w", 2],
    ]);
  });

  it("measures inside and outside a subarea", async () => {
    const subarea = feature(box(0, 0, 1, 1));
    expect(inSquares(await compat.overlapSubarea("a", both, subarea))).toEqual([
      ["w", 1],
      ["w", 1],
      ["e", 0],
      ["e", 0],
      ["both", 1],
      ["both", 1],
    ]);
    const options = { operation: "difference", outerArea: 5 * SQUARE };
    expect(inSquares(await compat.overlapSubarea("a", both, subarea, options)).slice(4)).toEqual([
      ["both", 2],
      ["both", 0.5],
    ]);
  });

  it("sums each feature once, and gives a group's ground to a measure of the project's", async () => {
    const boats = [feature(box(1.2, 0, 1.4, 1), { n: 5 }), feature(box(2.5, 0, 2.6, 1), { n: 2 })];
    const sums = await compat.overlapPolygonSum("n", boats, both, { sumProperty: "n" });
    expect(sums.map(({ value }) => value)).toEqual([5, 7, 7]);
    expect(compat.intersectSum(west, boats, "n")).toEqual({ sum: 5, indices: [0] });
    const grouped = await compat.overlapGroupMetrics({
      metricId: "area",
      groupIds: ["e", "w", "none"],
      sketch: both,
      metrics: await compat.areaMetrics(both),
      metricToGroup: ({ sketchId }) => sketchId,
      featuresByClass: { all: [] },
      operation: async (_id, _data, ground) => compat.area(ground),
    });
    expect(inSquares(compat.metricsWithSketchId(grouped, "both"))).toEqual([
      ["both", 2],
      ["both", 1],
      ["both", 0],
    ]);
  });

  it("unites, picks and fills polygons without changing its input", () => {
    expectNear(compat.area(compat.removeOverlap(both)), 3 * SQUARE);
    const parts = compat.toMultiPolygon([feature(box(5, 0, 6, 1)), west]);
    expect(compat.biggestPolygon(parts).geometry).toEqual(west.geometry);
    const holed = deepFreeze(sketch("h", polygon(boxRing(0, 0, 3, 3), boxRing(1, 1, 2, 2))));
    expect(compat.removeSketchPolygonHoles(holed).geometry).toEqual(box(0, 0, 3, 3));
  });
});

describe("rasters", () => {
  const raster = compat.rasterFromArray({
    values: [1, 2, 2],
    width: 3,
    height: 1,
    bbox: [0, 0, 3, 1],
  });
  const values = async (metrics) => (await metrics).map(({ value }) => value);

  it("takes SeaSketch's options", async () => {
    expect(await values(compat.rasterMetrics(raster, { filterFn: (value) => value > 1 }))).toEqual([
      4,
    ]);
    expect(await values(compat.rasterMetrics(raster, { noData: 2 }))).toEqual([1]);
    expect(
      await values(compat.rasterMetrics(raster, { categorical: true, stats: ["sum"] })),
    ).toEqual([1, 2]);
    expect(await compat.rasterStats(raster, { feature: west, stats: ["sum", "max"] })).toEqual([
      { sum: 3, max: 2 },
    ]);
    const options = { categorical: true, categoryMetricValues: ["2", "9"] };
    const stats = await compat.rasterStats(raster, options);
    expect(compat.rasterStatsToMetrics(stats, options)).toEqual(
      await compat.rasterMetrics(raster, options),
    );
    expect(compat.getRasterBoxSpherical(raster)).toEqual([0, 0, 3, 1]);
  });

  it("gives the older sums and classes no band", async () => {
    expect(await compat.overlapRaster("fish", raster, both)).toMatchObject(
      [3, 4, 5].map((value) => ({ metricId: "fish", groupId: null, value })),
    );
    expect(
      await compat.overlapRasterClass("bed", raster, east, { 1: "sand", 2: "rock" }),
    ).toMatchObject([
      { classId: "sand", groupId: null, value: 0 },
      { classId: "rock", groupId: null, value: 2 },
    ]);
  });
});

describe("boxes", () => {
  it("wraps longitudes onto the same meridian", () =>
    check(
      fc.property(fc.integer({ min: -900, max: 900 }), (longitude) => {
        const [wrapped] = compat.cleanBBox([longitude, 0, 0, 0]);
        expect(Math.abs(wrapped)).toBeLessThanOrEqual(180);
        expect(Math.abs((wrapped - longitude) % 360)).toBe(0);
        expect(compat.cleanCoords(deepFreeze(feature(point(longitude, 1)))).geometry).toEqual(
          point(wrapped, 1),
        );
      }),
    ));

  it("splits at 180°, and measures sides on the globe", () => {
    expect(compat.splitBBoxAntimeridian([170, 0, 190, 1])).toEqual([
      [170, 0, 180, 1],
      [-180, 0, -170, 1],
    ]);
    expectNear(compat.minWidth([0, 60, 0.01, 61]), 0.005, 1e-6);
    expectNear(compat.maxWidth(west), 2);
  });
});

describe("metrics and objectives", () => {
  const metrics = compat.createMetrics([
    { sketchId: "w", classId: "sand", groupId: "full", value: 2 },
    { sketchId: "w", classId: "rock", groupId: "full", value: 3, extra: { a: 1 } },
  ]);

  it("reshapes metrics", () => {
    expect(compat.unpackMetrics(compat.packMetrics(metrics))).toEqual(metrics);
    expect(compat.sortMetricsDisplayOrder([...metrics], "classId", ["rock"])).toEqual(
      metrics.toReversed(),
    );
    expect(compat.flattenSketchAllId(metrics, "classId")).toEqual([
      { sketchId: "w", sand: 2, rock: 3 },
    ]);
    const totals = compat.createMetrics([
      { classId: "sand", value: 4 },
      { classId: "rock", value: 12 },
      { value: 20 },
    ]);
    expect(compat.flattenByGroupSketchAllClass([west], metrics, totals)).toEqual([
      { groupId: "full", sketchId: "w", value: 5, percValue: 0.25, sand: 0.5, rock: 0.25 },
    ]);
  });

  it("looks up objectives", () => {
    const objectives = [
      { objectiveId: "a", countsToward: { full: "yes", high: "yes", low: "no" } },
    ];
    expect(compat.getMinYesCountMap(objectives)).toEqual({ a: "high" });
    expect(() => compat.getObjectiveById("b", objectives)).toThrow(/objectiveId "b"/);
    const group = {
      objectiveId: "a",
      classes: [{ classId: "x", objectiveId: "b" }, { classId: "y" }],
    };
    expect(["x", "y"].map((id) => compat.getMetricGroupObjectiveId(group, id))).toEqual(["b", "a"]);
  });

  it("formats and chunks", () => {
    expect(compat.roundDecimalFormat(1234.56)).toBe("1,234.6");
    expect(compat.percentGoalWithEdge(0.2999, 0.3)).toBe("29.9%");
    expect(compat.chunk([1, 2, 3], 2)).toEqual([[1, 2], [3]]);
    expect(compat.getFlatGeobufPath("https://example.org/", "a")).toBe("https://example.org/a.fgb");
  });
});

describe("classifications", () => {
  it.each([
    [[], "1a"],
    [["RECREATE_NE"], "1b"],
    [["TOURISM"], "2/3"],
    [["SHIPPING", "WORKS"], "4/6"],
    [["HABITATION"], "5"],
    [["UNTREATED_WATER"], "None"],
  ])("puts %j in the IUCN category %s", (activities, category) => {
    const one = sketch("a", null, { ACTIVITIES: JSON.stringify(activities) });
    expect(compat.getIucnCategoryNameForSketches([one])).toEqual({ a: category });
  });

  it("classes zones by their regulations, and an area by its zones", () => {
    const rules = { AQUACULTURE: "NOT_ALLOWED", BOATING: "FULLY_REGULATED" };
    const members = [
      sketch("a", null, rules),
      sketch("b", null, { ...rules, GEAR_TYPES: ["TRAWL_BOTTOM"] }),
    ];
    const areas = compat.createMetrics([
      { sketchId: "a", value: 3 },
      { sketchId: "b", value: 1 },
    ]);
    const plan = collection(members, { id: "all", name: "All" });
    expect(compat.zoneClassMetrics(plan, areas).map(({ value }) => value)).toEqual([2, 6, 3]);
    expect(compat.getSketchToMpaProtectionLevel(plan, areas)).toEqual({
      a: "Fully Protected Area",
      b: "Poorly Protected Area",
    });
  });
});

describe("a project's surroundings", () => {
  it("answers a worker's call in AWS's form too", async () => {
    const call = (run) => compat.runLambdaWorker(west, "", "part", "", {}, { run });
    const asFromAws = ({ StatusCode, Payload }) =>
      compat.parseLambdaResponse({ StatusCode, Payload });
    expect(asFromAws(await call(async () => [1]))).toEqual([1]);
    const failed = await call(() => Promise.reject(new Error("No reefs")));
    expect(() => asFromAws(failed)).toThrow("No reefs");
    await expect(call(undefined)).rejects.toThrow(/third argument/);
  });

  it("says once that it reads the production bucket, and takes options for a local address", ({
    onTestFinished,
  }) => {
    const warn = vi.spyOn(process, "emitWarning").mockReturnValue();
    vi.stubEnv("NODE_ENV", "production");
    onTestFinished(() => void vi.restoreAllMocks().unstubAllEnvs());
    const project = new compat.ProjectClientBase({
      package: { name: "a" },
      geoprocessing: { region: "r" },
    });
    expect(project.dataBucketUrl({ local: true, port: 9, subPath: "v2" })).toBe(
      "http://127.0.0.1:9/v2/",
    );
    expect(warn).not.toHaveBeenCalled();
    expect(project.dataBucketUrl({})).toBe(project.dataBucketUrl());
    expect(warn.mock.calls).toEqual([
      [expect.stringContaining("gp-a-datasets.s3.r.amazonaws.com")],
    ]);
  });

  it("chooses examples by kind", async () => {
    const project = scratch.path("kinds");
    for (const one of [west, both, sketch("p", point(0, 0))])
      writeAt(`${project}/examples/sketches/${one.properties.id}.json`, one);
    const ids = async (find) =>
      (await find(undefined, { project })).map(({ properties }) => properties.id);
    expect(await ids(testing.getExamplePolygonSketches)).toEqual(["w"]);
    expect(await ids(testing.getExamplePolygonSketchCollections)).toEqual(["both"]);
    expect(await ids(testing.getExamplePointSketchAll)).toEqual(["p"]);
    expect(await ids(testing.getExampleFeatures)).toEqual([]);
  });
});
