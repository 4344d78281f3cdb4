import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import * as gp from "../src/index.js";
import * as compat from "../src/node/compat.js";
import { loadProject, openVector } from "../src/node/index.js";
import * as testing from "../src/testing/index.js";
import { deepFreeze, expectFailure, expectNear } from "./support/expect.js";
import { CORPUS, FIJI, hasCorpus, scratchFolder, writeAt } from "./support/files.js";
import { planOf, sketchAt, writeProject } from "./support/project.js";
import { serveFiles } from "./support/server.js";
import { box, boxArea, collection, feature, line, point } from "./support/shapes.js";
import { subdividedFiles } from "./support/subdivided.js";

const scratch = scratchFolder();
const metric = (sketchId, classId, value, more = {}) =>
  gp.createMetric({ metricId: "m", sketchId, classId, value, ...more });
const strip = (west, east) => box(west, 0, east, 1);
const UNIT = boxArea(0, 0, 1, 1);
const plan = deepFreeze(
  planOf(sketchAt("a", strip(0, 2), "low"), sketchAt("b", strip(1, 4), "high")),
);

describe("metric helpers", () => {
  const metrics = deepFreeze([
    metric("2", "sand", 4),
    metric("1", "sand", 1),
    metric("1", "Reef", 3),
    metric(null, null, 9),
  ]);

  it("sort, filter and nest", async () => {
    expect(gp.sortMetrics(metrics).map(({ value }) => value)).toEqual([9, 3, 1, 4]);
    expect(gp.sortMetrics(metrics, ["sketchId"]).map(({ value }) => value)).toEqual([9, 1, 3, 4]);
    const inPlace = [...metrics];
    expect(compat.sortMetrics(inPlace)).toBe(inPlace);
    expect(inPlace).toEqual(gp.sortMetrics(metrics));
    expect([
      gp.metricsWithSketchId(metrics, 1).length,
      gp.metricsWithSketchId(metrics, ["1", "2"]).length,
    ]).toEqual([2, 3]);
    expect(gp.firstMatchingMetric(metrics, ({ classId }) => classId === "sand").value).toBe(4);
    await expectFailure(() => gp.firstMatchingMetric(metrics, () => false), "UNKNOWN_ID");
    expect(gp.nestMetrics(metrics, ["sketchId", "classId"])[1].Reef).toEqual([metrics[2]]);
    expect([metrics, [], [{}], null].map(gp.isMetricArray)).toEqual([true, false, false, false]);
    expect(
      Object.keys(compat.rekeyMetrics([{ extra: {}, value: 1, ...metric("1", "a", 1) }])[0]),
    ).toEqual(["geographyId", "metricId", "classId", "sketchId", "groupId", "value", "extra"]);
    expect(Object.keys(compat.groupBy(["__proto__", "a", "a"], String))).toEqual([
      "__proto__",
      "a",
    ]);
    expect(compat.keyBy(metrics, ({ classId }) => classId).sand.value).toBe(1);
  });

  it("turn values into shares", async () => {
    const totals = [metric(null, "sand", 8), metric(null, "Reef", 0), metric(null, null, 18)];
    expect(
      gp
        .toPercentMetric(metrics, totals, { metricIdOverride: "mPerc" })
        .map(({ metricId, value }) => [metricId, value]),
    ).toEqual([0.5, 0.125, Number.NaN, 0.5].map((share) => ["mPerc", share]));
    expect(
      gp.toPercentMetric([metrics[0]], [metric("2", "x", 16)], { idProperty: "sketchId" })[0].value,
    ).toBe(0.25);
    await expectFailure(() => gp.toPercentMetric(metrics, []), "UNKNOWN_ID", /"sand"/);
  });

  it("make a row for each sketch, from sketches or their properties", () => {
    const classes = deepFreeze([
      { classId: "sand", display: "Sand" },
      { classId: "Reef", display: "Coral" },
    ]);
    const rows = gp.flattenBySketchAllClass(metrics, classes, [
      { id: 1, name: "One" },
      feature(null, { id: "2", name: "Two" }),
    ]);
    expect(JSON.stringify(rows)).toBe(
      '[{"sketchId":"1","sketchName":"One","Reef":3,"sand":1},{"sketchId":"2","sketchName":"Two","Reef":0,"sand":4}]',
    );
  });
});

describe("formatting", () => {
  it("keeps small and nearly reached percentages honest", () => {
    expect([0.1234, 0, 0.0004, 0.001, 1, -0.2].map((share) => gp.percentWithEdge(share))).toEqual([
      "12.3%",
      "0%",
      "< 0.1%",
      "0.1%",
      "100%",
      "-20%",
    ]);
    expect(gp.percentWithEdge(0.19999, { upper: 0.199, upperBound: 0.2 })).toBe("19.9%");
    expect(gp.percentWithEdge(0.0004, { lowerOverride: "trace" })).toBe("trace");
    expect(gp.percentWithEdge(0.1234, { locale: "de", digits: 2 })).toBe("12,34\u00a0%");
  });

  it("rounds and converts", async () => {
    expect([
      gp.roundDecimal(1.26),
      gp.roundDecimal(1.005, 2),
      gp.roundDecimal(1e-9, 2),
      gp.roundDecimal(1e-9, 2, { keepSmallValues: true }),
      gp.roundDecimal(1e21),
    ]).toEqual([1.3, 1.01, 0, 1e-9, 1e21]);
    expect([0, 0.4, 1234.56].map((value) => gp.roundLower(value))).toEqual([
      "< 1",
      "< 1",
      "1,234.6",
    ]);
    expect(
      ["value", "number", "number1dig", "number2dig", "integer", (value) => value * 0].map(
        (format) => gp.valueFormatter(1234.5678, format),
      ),
    ).toEqual([1234.5678, "1,234.568", "1,234.6", "1,234.57", "1,235", 0]);
    expect(
      ["percent", "percent0dig", "percent1dig", "percent2dig"].map((format) =>
        gp.valueFormatter("0.12345", format),
      ),
    ).toEqual(["12.3%", "12%", "12.3%", "12.35%"]);
    await expectFailure(() => gp.valueFormatter(1, "money"), "INVALID_ARGUMENT");
    expect(gp.squareMeterToKilometer(2.5e6)).toBe(2.5);
    expectNear(gp.squareMeterToMile(2_589_988.110336), 1);
  });
});

describe("sketch helpers", () => {
  it("list members, drop geometry and read attributes", async () => {
    expect([
      gp.toSketchArray(plan),
      compat.getSketchFeatures(plan.features[0]),
      gp.toSketchArray({ ...plan, features: null }),
    ]).toEqual([plan.features, [plan.features[0]], []]);
    expect([plan, plan.features[0]].map(gp.isSketchCollection)).toEqual([true, false]);
    expect([plan.features[0], feature(point(0, 0))].filter(gp.isPolygonFeature)).toHaveLength(1);
    expect(compat.toNullSketchArray(plan).map((member) => "geometry" in member)).toEqual([
      false,
      false,
    ]);
    expect(gp.toNullSketch(plan, true)).toMatchObject({
      properties: plan.properties,
      features: [{ geometry: null }, { geometry: null }],
    });
    expect(
      [plan.features[0], plan.features[1].properties, plan].map((from) =>
        gp.getUserAttribute(from, "designation", "none"),
      ),
    ).toEqual(["low", "high", "none"]);
    expect(
      [{ a: "x" }, { a: ["x", "y"] }, { a: [] }, {}].map((params) =>
        gp.getFirstFromParam("a", params),
      ),
    ).toEqual(["x", "x", undefined, undefined]);
    await expectFailure(
      () => gp.getFirstFromParam("a", {}, { required: true }),
      "INVALID_ARGUMENT",
    );
  });

  it("split at 180°, clip, and find overlaps", async () => {
    expect(compat.splitSketchAntimeridian(sketchAt("a", strip(179, 181)))).toMatchObject({
      properties: { id: "a" },
      geometry: { type: "MultiPolygon" },
      bbox: [179, 0, -179, 1],
    });
    expect(
      compat.splitSketchAntimeridian(feature(line([179, 0], [181, 2]))).geometry.coordinates,
    ).toEqual(
      expect.arrayContaining([
        [
          [179, 0],
          [180, 1],
        ],
        [
          [-180, 1],
          [-179, 2],
        ],
      ]),
    );
    for (const [operation, degrees] of Object.entries({
      union: 4,
      intersection: 1,
      difference: 1,
      xor: 3,
    }))
      expectNear(gp.area(compat.clip(plan, operation)), degrees * UNIT);
    expectNear(
      gp.area(compat.clipMultiMerge(feature(strip(-1, 3)), plan, "intersection")),
      3 * UNIT,
    );
    expect([
      compat.clip(collection([]), "union"),
      compat.clip(plan, "union", { properties: { a: 1 } }).properties,
    ]).toEqual([null, { a: 1 }]);
    const others = [strip(1, 9), strip(0.2, 0.4), strip(4, 5), strip(3, 9)].map((shape, i) =>
      feature(shape, { key: i % 3 }),
    );
    expect([
      await compat.booleanOverlap(plan, others),
      await compat.booleanOverlap(plan, others, "key"),
    ]).toEqual([[others[0], others[1], others[3]], others.slice(0, 2)]);
    expect(
      await gp.overlapFeatures("m", others, compat.zeroSketchArray(plan.features)[0]),
    ).toMatchObject([{ sketchId: "a", value: 0 }]);
  });

  it("take km² in ensureValidPolygon", async () => {
    expect(compat.ensureValidPolygon(feature(strip(0, 1)), { maxSize: 13_000 })).toBe(true);
    expect(() => compat.ensureValidPolygon(feature(strip(0, 1)), { maxSize: 12_000 })).toThrow(
      gp.ValidationError,
    );
    await expect(
      compat.genPreprocessor(() => [{ operation: "intersection", clipFeatures: [] }])(
        feature(strip(0, 1)),
      ),
    ).rejects.toThrow(/outside the boundary/);
  });
});

describe("areas and groups", () => {
  const options = {
    metricId: "m",
    groupIds: ["high", "low", "none"],
    metricToGroup: ({ sketchId }) => (sketchId === "a" ? "low" : "high"),
  };
  const rows = (metrics, unit = UNIT) =>
    metrics.map(({ sketchId, groupId, classId, value }) => [
      sketchId,
      groupId,
      classId,
      Number((value / unit).toFixed(6)),
    ]);

  it("measure a sketch's own area and share", async () => {
    const metrics = await gp.overlapArea("m", plan, 10 * UNIT);
    expect(metrics.map(({ metricId, sketchId }) => metricId + sketchId)).toEqual([
      "ma",
      "mPerca",
      "mb",
      "mPercb",
      "mplan",
      "mPercplan",
    ]);
    expectNear(metrics[5].value, 0.4);
    expect(
      rows(
        await compat.overlapPolygonArea("m", [feature(strip(0, 9))], plan, {
          solveOverlap: false,
          includeChildMetrics: false,
        }),
      ),
    ).toEqual([["plan", null, null, 5]]);
    expect(
      String((await compat.overlapFeatures("m", [feature(box(0, 0, 1e-5, 1e-5))], plan))[0].value),
    ).toMatch(/^1\.\d{1,6}$/);
  });

  it("give overlaps to the earlier group", async () => {
    const metrics = deepFreeze(await gp.overlapArea("m", plan, UNIT));
    const grouped = await gp.overlapAreaGroupMetrics({
      ...options,
      sketch: plan,
      metrics,
      classId: "eez",
      outerArea: UNIT,
    });
    expect(rows(grouped)).toEqual([
      ["b", "high", "eez", 3],
      ["plan", "high", "eez", 3],
      ["a", "low", "eez", 2],
      ["plan", "low", "eez", 1],
      ["plan", "none", "eez", 0],
    ]);
    const table = gp.flattenByGroupAllClass(gp.toNullSketch(plan), grouped, [
      metric(null, "eez", 10 * UNIT),
    ]);
    expect(
      table.map(({ groupId, numSketches, percValue, eez }) => [
        groupId,
        numSketches,
        percValue.toFixed(6),
        eez.toFixed(6),
      ]),
    ).toEqual([
      ["high", 1, "0.300000", "0.300000"],
      ["low", 1, "0.100000", "0.100000"],
      ["none", 0, "0.000000", "0.000000"],
    ]);
    const alone = await gp.overlapAreaGroupMetrics({
      ...options,
      sketch: plan.features[0],
      metrics,
      classId: "eez",
    });
    expect(rows(alone)).toEqual([
      ["a", "high", "eez", 0],
      ["a", "low", "eez", 2],
      ["a", "none", "eez", 0],
    ]);
    await expectFailure(
      gp.overlapAreaGroupMetrics({
        ...options,
        groupIds: ["high"],
        sketch: plan,
        metrics,
        classId: "eez",
      }),
      "INVALID_ARGUMENT",
      /"low"/,
    );
  });

  it("total features and rasters for each class", async () => {
    const metrics = ["a", "b"].flatMap((id) =>
      ["reef", "sand"].map((classId) => metric(id, classId, 0)),
    );
    const common = { ...options, sketch: plan, metrics, onlyPresentGroups: true };
    const totals = (all, unit?) =>
      rows(gp.metricsWithSketchId(all, "plan"), unit).map((row) => row.slice(1).join());
    const featuresByClass = { reef: [feature(strip(0.5, 1.5))], sand: [feature(strip(3, 9))] };
    expect(totals(await gp.overlapFeaturesGroupMetrics({ ...common, featuresByClass }))).toEqual([
      "high,reef,0.5",
      "low,reef,0.5",
      "high,sand,1",
      "low,sand,0",
    ]);
    const reef = gp.rasterFromArray({
      values: [1, 10, 100, 1000],
      width: 4,
      height: 1,
      bbox: [0, 0, 4, 1],
    });
    expect(
      totals(await gp.overlapRasterGroupMetrics({ ...common, featuresByClass: { reef } }), 1),
    ).toEqual(["high,reef,1110", "low,reef,1"]);
  });
});

describe("the project client", () => {
  const FILES = {
    basic: "basic",
    datasources: "datasources",
    geographies: "geographies",
    metricGroups: "metrics",
    objectives: "objectives",
    precalc: "precalc",
  };
  const clientOf = (folder) =>
    new compat.ProjectClientBase({
      ...Object.fromEntries(
        Object.entries(FILES).map(([part, file]) => [
          part,
          JSON.parse(readFileSync(join(folder, `project/${file}.json`), "utf8")),
        ]),
      ),
      package: { name: "fiji" },
      geoprocessing: { region: "us-west-1" },
    });
  const project = clientOf(FIJI);
  const stubEnv = (name, value) => {
    vi.stubEnv(name, value);
    onTestFinished(() => vi.unstubAllEnvs());
  };

  it("looks up groups, objectives and totals", async () => {
    const shout = (text) => text.toUpperCase();
    const group = project.getMetricGroup("depthZones", shout);
    expect([
      group.classes[0].display,
      project.getMetricGroup("depthZones").classes[0].display,
    ]).toEqual(["SHELF (TO 200 M)", "Shelf (to 200 m)"]);
    expect(
      project.getMetricGroupObjectives(group, shout).map(({ shortDesc }) => shortDesc),
    ).toEqual(["FULLY PROTECT 15% OF EACH DEPTH ZONE"]);
    expect(gp.getMetricGroupObjectiveIds(project.getMetricGroup("size"))).toEqual(["30x30"]);
    expect([
      project.getMetricGroupPercId(group),
      project.getMetricGroupClassKey(group, { classId: "Slope" }),
      project.getMetricGroupDatasource(group).datasourceId,
    ]).toEqual(["depthZonesPerc", "zone", "depth-zones"]);
    const { classes } = await (await loadProject(FIJI)).analyze(feature(null));
    for (const metricId of ["size", "depthZones", "coolestMonth"]) {
      const totals = project.getPrecalcMetrics(project.getMetricGroup(metricId), "area", "waters");
      expect(totals.map(({ classId, value }) => [classId, value])).toEqual(
        classes
          .filter((summary) => summary.metricId === metricId)
          .map(({ classId, total }) => [classId, total]),
      );
    }
    await expectFailure(
      () => project.getPrecalcMetrics(group, "sum", "waters"),
      "UNKNOWN_ID",
      /gp precalc/,
    );
    await expectFailure(
      () => project.getRasterDatasourceById("sea"),
      "INVALID_CONFIG",
      /is a vector/,
    );
    await expectFailure(
      () => project.getExternalVectorDatasourceById("sea"),
      "INVALID_CONFIG",
      /is internal/,
    );
  });

  it.skipIf(!hasCorpus).each([
    ["bermuda", "nearshoreHabitat", "valid", "world"],
    ["bermuda", "existingProtections", "area", "world"],
    ["azores", "gfwValueOverlap", "sum", "corvo"],
    ["fiji", "geomorphology", "area", "eez"],
  ])("finds the real totals of %s %s", (name, metricId, measure, geographyId) => {
    const client = clientOf(join(CORPUS, "projects", name));
    const group = client.getMetricGroup(metricId);
    const totals = client.getPrecalcMetrics(group, measure, geographyId);
    expect(totals.map(({ classId }) => classId)).toEqual(
      group.classes.map(({ classId }) => classId),
    );
    expect(Math.max(...totals.map(({ value }) => value))).toBeGreaterThan(0);
  });

  it("names the bucket, or local data under test", () => {
    const [sea, volume] = [
      project.getInternalVectorDatasourceById("sea"),
      project.getInternalRasterDatasourceById("water-volume"),
    ];
    expect(project.getDatasourceUrl(sea)).toBe("http://127.0.0.1:8080/sea.fgb");
    stubEnv("NODE_ENV", "production");
    expect(project.getDatasourceUrl(volume)).toBe(
      "https://gp-fiji-datasets.s3.us-west-1.amazonaws.com/water-volume.tif",
    );
    expect(
      project.getDatasourceUrl(sea, { local: true, port: 9, format: "json", subPath: "v2/" }),
    ).toBe("http://127.0.0.1:9/v2/sea.json");
    expect([
      compat.getCogFilename(volume),
      compat.getFlatGeobufFilename(sea),
      compat.isInternalVectorDatasource(sea),
      compat.isRasterDatasource(sea),
    ]).toEqual(["water-volume.tif", "sea.fgb", true, false]);
  });

  it("reads data from the test server, and agrees with analyze", async () => {
    const server = await testing.serveProjectData({ project: FIJI, port: 0 });
    onTestFinished(() => server.close());
    stubEnv("GP_DATA_PORT", String(server.port));
    const [network] = await testing.getExamplePolygonSketchAll("network", { project: FIJI });
    const clipped = await compat.clipToGeography(network, project.getGeographyById("shelf"));
    // A worker gets its geography as JSON.
    const shelfCopy = JSON.parse(JSON.stringify(project.getGeographyById("shelf")));
    expect(await compat.clipToGeography(network, shelfCopy)).toEqual(clipped);
    expect(
      await compat.clipToGeography(compat.genSketch({ name: "Far" }), shelfCopy),
    ).toMatchObject({
      geometry: compat.zeroPolygon(),
      properties: { name: "Far" },
    });
    const zones = project.getVectorDatasourceById("depth-zones");
    const near = await compat.getFeaturesForSketchBBoxes(clipped, project.getDatasourceUrl(zones));
    const shelf = await compat.getFeatures(zones, project.getDatasourceUrl(zones), {
      sketch: clipped,
      propertyFilter: { property: "zone", values: ["Shelf"] },
    });
    expect(shelf).toEqual(near.filter(({ properties }) => properties.zone === "Shelf"));
    expectNear(
      (await compat.overlapFeatures("m", shelf, clipped, { earth: "wgs84" })).at(-1).value,
      (await project.analyze(network, { geographyId: "shelf" })).sketch.area,
    );
    expect(await compat.fgbFetchAll(`${server.url}land.fgb`)).toHaveLength(160);
    expect((await fetch(`${server.url}..%2Fsrc%2Fland.geojson`)).status).toBe(404);
  });
});

describe("subdivided data", () => {
  const pieces = Array.from({ length: 300 }, (_, i) => [
    feature(strip(-180 + i * 1.2, -180 + (i + 1) * 1.2), { gid: i < 150 ? "west" : "east" }),
  ]);

  it("is read past 250 bundles, across 180°, and only where it is needed", async () => {
    const server = await serveFiles(subdividedFiles(pieces));
    const source = new compat.VectorDataSource(server.url);
    expect(await source.fetch([179, 0, -179, 1])).toHaveLength(2);
    expect(server.requests).toBe(4);
    const { features } = await source.fetchUnion([-180, -90, 180, 90], "gid");
    expect(features.map((united) => Math.round(gp.area(united) / UNIT))).toEqual([180, 180]);
  });

  it("serves a project from its folder", async () => {
    const folder = writeProject(scratch, (files) => {
      Object.assign(
        files,
        subdividedFiles(
          [[feature(strip(0, 1), { kind: "reef" })], [feature(strip(1, 4), { kind: "reef" })]],
          "data/dist/habitat/",
        ),
      );
      files["project/datasources.json"][1].formats = ["subdivided"];
    });
    expectNear((await (await loadProject(folder)).analyze(strip(0, 2))).objectives[0].share, 0.5);
    expect(
      await (
        await openVector(join(folder, "data/dist/habitat"), { format: "subdivided" })
      ).features(),
    ).toHaveLength(2);
  });

  it.each([
    ["3/1.pbf", undefined, "HTTP_ERROR"],
    ["3/1.pbf", -4, "CORRUPT_FILE"],
    ["3/index.bin", 40, "TRUNCATED_FILE"],
    ["metadata.json", 9, "TRUNCATED_FILE"],
  ])("fails when %s is missing or cut", async (path, length, code) => {
    const files = subdividedFiles(pieces.slice(0, 3));
    const { url } = await serveFiles({
      ...files,
      [path]: length && files[path].subarray(0, length),
    });
    await expectFailure(new compat.VectorDataSource(url).fetch([-180, 0, 180, 1]), code);
  });
});

describe("testing helpers", () => {
  it("draw valid polygons inside the bounds, the same for a seed", async () => {
    const draw = (seed) =>
      testing.genRandomPolygons({
        bounds: [179.9, -1, -179.8, 1],
        numPolygons: 200,
        num_vertices: 4,
        seed,
      });
    expect(draw(1)).toEqual(draw(1));
    expect(draw(1)).not.toEqual(draw(2));
    expect(gp.difference(draw(1), box(179.9, -1, 180.2, 1))).toBeNull();
    for (const drawn of draw(1).features) await gp.validatePolygon(drawn);
    const network = testing.featureToSketchCollection(draw(1), "net");
    expect(new Set(network.features.map(({ properties }) => properties.id)).size).toBe(200);
    expect([
      network.properties.isCollection,
      network.features[1].properties.name,
      testing.genFeatureCollection([testing.genFeature()], { name: "x" }).bbox,
    ]).toEqual([true, "net-2", [0, 0, 1, 1]]);
  });

  it("keep a sketch's name inside the output folder", async () => {
    const project = scratch.path("project");
    await testing.writeResultOutput({ a: 1 }, "size", "../../up: A/B", { project });
    expect(readdirSync(join(project, "examples/output"))).toEqual(["_._.._up_ A_B"]);
  });

  it("declare a smoke test that names the failing example, and fails with none", async () => {
    const project = scratch.path("project");
    writeAt(join(project, "examples/sketches/plan.json"), plan);
    const declared = [];
    await testing.polygonSmokeTest(() => null, "size", undefined, {
      project,
      test: (_, run) => declared.push(run),
    });
    await expect(declared[0]()).rejects.toThrow('size failed on "Plan": it gave null');
    await expectFailure(
      testing.polygonSmokeTest(() => 1, "size", []),
      "INVALID_ARGUMENT",
      /no examples/,
    );
  });
});
