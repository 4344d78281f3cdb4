import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  createClient,
  overlapArea,
  overlapRasterGroupMetrics,
  rasterFromArray,
  rasterMetrics,
  toNullSketch,
  toSketchArray,
} from "../src/index.js";
import { readServiceConfig } from "../src/node/adapter.js";
import { loadProject } from "../src/node/index.js";
import { resultRows, toCsv } from "../src/present/index.js";
import { createService, inlineHost } from "../src/service/index.js";
import { expectFailure, expectNear } from "./support/expect.js";
import { CORPUS, FIJI, hasCorpus, ROOT, scratchFolder, writeAt } from "./support/files.js";
import { grid, group, loadLayers, valueIn, writeLayers } from "./support/layers.js";
import { FULL, planOf, sketchAt, writeProject } from "./support/project.js";
import { box, boxArea, collection, feature, line, point } from "./support/shapes.js";

const scratch = scratchFolder();
const load = (change?) => loadProject(writeProject(scratch, change));
const fixture = join(ROOT, "packages/core/test/fixtures/first-project");
const sea = [feature(box(0, 0, 4, 2))];
const matching = (text) => expect.stringMatching(text);

describe("points and lines", () => {
  const flat = [sketchAt("p", point(0.5, 0.5)), sketchAt("l", line([0.1, 1.5], [3.9, 1.5]))];
  const plan = planOf(...flat, sketchAt("a", box(0, 0, 0.5, 1)));
  const rows = [
    [1, 1, 1, 1],
    [2, 2, 2, 2],
  ];

  it("hold no part of a raster in an analysis, unless they are buffered", async () => {
    const types = ["areaOverlap", "countOverlap", "sumOverlap"];
    const project = await loadLayers(scratch, { cells: grid(rows, [0, 0, 4, 2]) }, [
      ...types.map((type) => group(type, type, "cells")),
      group("near", "areaOverlap", "cells", { bufferMeters: 1000 }),
    ]);
    const result = await project.analyze(plan);
    for (const type of types) {
      expect(["p", "l"].map((id) => valueIn(result, type, { id }))).toEqual([0, 0]);
      expect(valueIn(result, type)).toBe(valueIn(result, type, { id: "a" }));
    }
    expectNear(valueIn(result, "near", { id: "p" }), Math.PI * 1e6, 0.01);
    expect(result.warnings).toEqual([
      matching(/^"Area p", "Area l": points and lines cover no ground/),
    ]);
  });

  it("hold none in the metric helpers, but still sample it", async () => {
    const raster = rasterFromArray({
      values: rows.flat(),
      width: 4,
      height: 2,
      bbox: [0, 0, 4, 2],
    });
    const metrics = await rasterMetrics(raster, { feature: plan, stats: ["sum", "valid", "max"] });
    expect(metrics.map(({ value }) => value)).toEqual([0, 0, 2, 0, 0, 1, 1, 0.5, 2, 1, 0.5, 2]);
    const options = {
      metricId: "sum",
      groupIds: ["g"],
      sketch: plan,
      metrics,
      metricToGroup: () => "g",
    };
    expect(
      (await overlapRasterGroupMetrics({ ...options, featuresByClass: { raster } })).at(-1).value,
    ).toBe(1);
  });
});

describe("collections inside collections", () => {
  const inner = (properties, ...members) => collection(members, properties);
  const plan = planOf(
    sketchAt("a", box(0, 0, 1, 1), FULL),
    inner(
      { id: "x", designation: "Open" },
      sketchAt("b", box(1, 0, 2, 1)),
      inner({ id: "y" }, sketchAt("c", box(2, 0, 12, 1), "Partial")),
    ),
    { type: "FeatureCollection", features: null },
  );

  it("give their members, each at its own level or else its collection's", async () => {
    const project = await load();
    for (const sketch of [plan, await project.clipToGeography(plan)]) {
      const {
        sketch: { members },
        objectives,
        warnings,
      } = await project.analyze(sketch);
      expect(members.map(({ id, level }) => `${id} ${level}`)).toEqual([
        `a ${FULL}`,
        "b Open",
        "c Partial",
      ]);
      expectNear(objectives[0].value, boxArea(0, 0, 1, 1));
      expect(warnings).toEqual([]);
    }
  });

  it("are flat in the helpers, and count toward the limits", async () => {
    const ids = ["a", "b", "c"];
    expect(toSketchArray(toNullSketch(plan)).map(({ properties }) => properties.id)).toEqual(ids);
    expect(
      (await overlapArea("m", plan, 1, { includePercMetric: false })).map(
        ({ sketchId }) => sketchId,
      ),
    ).toEqual([...ids, "plan"]);
    await expectFailure(
      overlapArea("m", planOf(plan), 1, { limits: { collectionMembers: 2 } }),
      "LIMIT_EXCEEDED",
    );
    const loop = planOf();
    loop.features.push(loop);
    await expectFailure(overlapArea("m", loop, 1), "LIMIT_EXCEEDED", /nesting/);
  });
});

it("converts a sketch that names its coordinate system, in the library and in the service", async () => {
  const crs = { type: "name", properties: { name: "EPSG:4087" } };
  const metres = (6378137 * Math.PI) / 180;
  const sketch = { ...feature(box(metres, 0, 2 * metres, metres / 2)), crs };
  const project = await load();
  const service = createService({ host: inlineHost(project) });
  const client = createClient("http://localhost", {
    fetch: (...args) => service.handle(new Request(...args)),
  });
  for (const result of [await project.analyze(sketch), await client.run("analyze", sketch)])
    expectNear(result.sketch.area, boxArea(1, 0, 2, 0.5));
  const stale = await project.analyze({ ...feature(box(1, 0, 2, 0.5)), crs });
  expect(stale.warnings).toEqual([matching(/taken as WGS 84/)]);
});

describe("a doubtful level", () => {
  const warningsOf = async (properties, change?) =>
    (
      await (
        await load(change)
      ).analyze(
        planOf(
          ...properties.map((own, i) => feature(box(i, 0, i + 1, 1), { name: `N${i}`, ...own })),
        ),
      )
    ).warnings;

  it("is warned of by the member's name", async () => {
    expect(
      await warningsOf([{ DESIGNATIO: "Open" }, { DESIGNATIO: " " }, { designation: [] }]),
    ).toEqual([matching(/^"N1", "N2" have no protection level.*count as "Fully/)]);
    expect(await warningsOf([{ designation: "Parital" }])).toEqual([
      matching(/^"N0".*"Parital".*Did you mean "Partial"/),
    ]);
    expect(await warningsOf([{ desigantion: "Open" }])).toEqual([
      matching(/but has "desigantion"/),
    ]);
    const listed = (files) =>
      Object.assign(files["project/basic.json"], { protection: { levels: ["Park"] } });
    expect(await warningsOf([{ designation: "Park" }], listed)).toEqual([
      matching(/"Park" counts toward no objective/),
    ]);
  });

  it("is not one that no member has", async () =>
    expect(await warningsOf([{}, { designation: null }])).toEqual([]));
});

describe("a misspelt setting", () => {
  const level = (name) => ({
    objectiveId: "b",
    shortDesc: "",
    target: 0,
    countsToward: { [name]: "yes" },
  });

  it.each([
    ["basic", (json) => Object.assign(json, { Earth: "wgs84" }), /basic\.json: Earth .*"earth"/],
    [
      "basic",
      (json) => Object.assign(json, { protection: { atribute: "x" } }),
      /protection\.atribute.*"attribute"/,
    ],
    [
      "datasources",
      (json) => Object.assign(json[1], { property_filter: {} }),
      /"habitat".*"propertyFilter"/,
    ],
    ["geographies", (json) => Object.assign(json[0], { substract: [] }), /substract.*"subtract"/],
    [
      "geographies",
      (json) => Object.assign(json[0], { intersect: [{ datasourceId: "regions", bboxFiter: [] }] }),
      /"bboxFilter"/,
    ],
    [
      "metrics",
      (json) => Object.assign(json[0].classes[0], { bufferMetres: 5 }),
      /"reef".*"bufferMeters"/,
    ],
    [
      "metrics",
      (json) => Object.assign(json[1], { type: "countoverlap" }),
      /Did you mean "countOverlap"/,
    ],
    [
      "metrics",
      (json) => Object.assign(json[0], { distinctBy: "kind" }),
      /distinctBy has no effect on the area/,
    ],
    [
      "metrics",
      (json) => Object.assign(json[0].classes[0], { range: "0-30 m" }),
      /range is "0-30 m", and is ignored/,
    ],
    [
      "objectives",
      (json) => Object.assign(json[0], { replicates: { count: 1, spacingMetres: 5 } }),
      /"spacingMeters"/,
    ],
    [
      "objectives",
      (json) => json.push(level("Fully Protcted Area")),
      /"Fully Protcted Area" is spelt "Fully Protected Area"/,
    ],
  ])("in %s is named by an analysis and by a check (%#)", async (file, change, text) => {
    const project = await load((files) => change(files[`project/${file}.json`]));
    expect((await project.analyze(box(0, 0, 1, 1))).warnings).toContainEqual(matching(text));
    expect(await project.check()).toContainEqual({ severity: "warning", message: matching(text) });
  });

  it("is named where it leaves a required one missing, and in geoprocessing.json", async () => {
    const slip = (files) =>
      Object.assign(files["project/objectives.json"][0], { target: undefined, traget: 0.3 });
    await expectFailure(load(slip), "INVALID_CONFIG", /missing, though there is "traget"/);
    const folder = writeProject(scratch, (files) =>
      Object.assign(files, { "project/geoprocessing.json": { cleints: [] } }),
    );
    expect((await readServiceConfig(folder)).warnings).toEqual([matching(/"clients"/)]);
  });

  it("is not a project's own key, or a level of its own", async () => {
    const own = {
      name: "",
      description: "",
      color: "",
      status: "",
      noDataValue: 0,
      label: "",
      source: "",
    };
    const project = await load((files) => {
      for (const file of ["datasources", "geographies", "metrics", "objectives"])
        Object.assign(files[`project/${file}.json`][0], own);
      files["project/objectives.json"].push(
        ...["IUCN II", "IUCN IV", "Zone A", "Zone B"].map((name) => ({
          ...level(name),
          objectiveId: name,
        })),
      );
    });
    expect(project.misspellings).toEqual([]);
    const real = hasCorpus
      ? readdirSync(join(CORPUS, "projects")).map((name) => join(CORPUS, "projects", name))
      : [];
    for (const folder of [FIJI, ...real]) {
      expect((await loadProject(folder)).misspellings).toEqual([]);
      expect((await readServiceConfig(folder)).warnings).toEqual([]);
    }
  });
});

describe("doubtful data, though it lies outside the sketch", () => {
  const cells = (last, more?) =>
    grid(
      [
        [1, 2, 3, 4],
        [5, 6, 7, last],
      ],
      [0, 0, 4, 2],
      more,
    );
  const gains = [feature(point(0.5, 0.5), { gain: 3 }), feature(point(3, 1), { gain: -1 })];
  const gaps = grid([[1, Number.NaN, Number.NaN, Number.NaN]], [0, 0, 4, 2]);
  const sum = { type: "sumOverlap", sumProperty: "gain" };

  it.each([
    ["negative cells", cells(-1), sum, /negative values/],
    ["negative features", gains, sum, /negative values/],
    [
      "an infinite cell",
      { ...cells(0), tiff: readFileSync(join(fixture, "data/dist/ratio.tif")) },
      sum,
      /infinite cells/,
    ],
    ["a fill value", cells(-32768), { type: "areaOverlap" }, /-32768.*--nodata/],
    ["a small raster", grid([[1]], [0, 0, 1, 1]), sum, /covers only 1[23]% of The sea/],
    ["a surface with gaps", gaps, { type: "statistics" }, /covers only 25%/],
    [
      "a small survey",
      [feature(box(0, 0, 0.1, 0.1))],
      { type: "areaOverlap" },
      /covers only 0\.13%/,
    ],
    [
      "features elsewhere",
      [feature(point(50, 50))],
      { type: "countOverlap" },
      /covers none of The sea/,
    ],
  ])("is warned of everywhere, before and after precalc: %s", async (_, data, settings, text) => {
    const folder = await writeLayers(scratch, { sea, data }, [
      group("m", undefined, "data", settings),
    ]);
    for (let round = 0; round < 2; round++) {
      const project = await loadProject(folder);
      expect((await project.analyze(box(0, 0, 1, 1))).warnings).toEqual([matching(text)]);
      expect(await project.check()).toContainEqual({
        severity: "warning",
        message: matching(text),
      });
      if (round === 0) expect((await project.precalculate()).warnings).toEqual([matching(text)]);
    }
  });

  it.each([
    ["one sign of a layer", cells(-1), { ...sum, range: [0, null] }],
    ["the area of negative cells", cells(-1), { type: "areaOverlap" }],
    ["a habitat that is mostly nodata", gaps, sum],
    ["data that is meant to be partial", grid([[1]], [0, 0, 1, 1], { partialCoverage: true }), sum],
    [
      "a category like a fill",
      cells(9999, { measurementType: "categorical" }),
      { classes: [{ classId: "9999", display: "" }] },
    ],
  ])("is not %s", async (_, data, settings) => {
    const project = await loadLayers(scratch, { sea, data }, [
      group("m", undefined, "data", settings),
    ]);
    expect((await project.precalculate()).warnings).toEqual([]);
    expect((await project.analyze(box(0, 0, 1, 1))).warnings).toEqual([]);
  });

  it("never stores a total that is not finite", async () => {
    const huge = grid([[-Number.MAX_VALUE, -Number.MAX_VALUE, 1, 1]], [0, 0, 4, 2]);
    const folder = await writeLayers(scratch, { sea, huge }, [
      group("m", "sumOverlap", "huge"),
      group("a", "areaOverlap", "sea"),
    ]);
    expect((await (await loadProject(folder)).precalculate()).warnings).toContainEqual(
      matching(/not stored/),
    );
    expect(readFileSync(join(folder, "project/precalc.json"), "utf8")).not.toContain(
      '"value": null',
    );
    const project = await loadProject(folder);
    await expectFailure(project.analyze(box(3, 0, 4, 1)), "INVALID_CONFIG", /too large.*--nodata/);
    expectNear(valueIn(await project.analyze(box(0, 0, 2, 2), { metricIds: ["a"] }), "aPerc"), 0.5);
  });
});

describe("totals for SeaSketch's reports", () => {
  const classes = ["1", "7"].map((classId) => ({ classId, display: "" }));
  const layers = { sea, floor: grid([[1, 2]], [0, 0, 4, 2], { measurementType: "categorical" }) };
  const groups = [
    group("m", "areaOverlap", "floor", { classes }),
    group("v", "areaOverlap", "sea", { classKey: "kind", classes }),
  ];

  it("has zeros for a class that the data lacks", async () => {
    const project = await loadLayers(scratch, layers, groups);
    await project.precalculate();
    const values = (i, measure) =>
      project.getPrecalcMetrics(project.metricGroups[i], measure).map(({ value }) => value);
    expect([values(0, "valid"), values(1, "count")]).toEqual([
      [1, 0],
      [0, 0],
    ]);
    expect(project.getPrecalcMetrics(project.metricGroups[0], "area")[0].groupId).toBe("band-0");
  });

  it("names no band where the stored totals name none", async () => {
    const precalc = [
      { geographyId: "sea", metricId: "valid", classId: "floor-1", groupId: null, value: 1 },
    ];
    const project = await loadLayers(scratch, layers, groups, { precalc });
    for (const force of [false, true])
      expect(
        new Set((await project.precalculate({ force })).metrics.map(({ groupId }) => groupId)),
      ).toEqual(new Set([null]));
  });
});

describe("what the first release stored", () => {
  const read = (name) => readFileSync(join(fixture, name), "utf8");
  const [plan, stored] = ["plan.geojson", "analysis.json"].map((name) => JSON.parse(read(name)));

  it("loads with a null total, and only totals that no fix can change are used", async () => {
    expect(read("project/precalc.json")).toContain('"value": null');
    const project = await loadProject(fixture);
    const { classes, warnings } = await project.analyze(plan);
    expect(
      Object.fromEntries(classes.map(({ metricId, totalSource }) => [metricId, totalSource])),
    ).toEqual({
      sea: "precalc",
      change: "precalc",
      mercator: "computed",
      world: "computed",
      effort: "computed",
      ratio: "computed",
    });
    expect(classes.at(-1).total).toBe(7);
    expect(warnings).toEqual([matching(/"change".*negative/), matching(/"ratio".*infinite/)]);
    const problems = await project.check();
    expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
    expect(problems.filter(({ message }) => message.includes("earlier release"))).toHaveLength(4);
  });

  it("is renewed by precalc, and a side file then outdates a raster's totals", async () => {
    const folder = scratch.path("copy");
    cpSync(fixture, folder, { recursive: true });
    const project = await loadProject(folder);
    expect(await project.precalculate()).toMatchObject({ computed: 5, unchanged: 1 });
    const effort = async () => (await project.analyze(plan, { metricIds: ["effort"] })).classes[0];
    expect(await effort()).toMatchObject({ total: 36, totalSource: "precalc" });
    writeAt(
      join(folder, "data/dist/effort.tif.aux.xml"),
      '<PAMDataset><PAMRasterBand band="1"><NoDataValue>8</NoDataValue></PAMRasterBand></PAMDataset>',
    );
    expect(await effort()).toMatchObject({ total: 28, totalSource: "computed" });
  });

  it("has an analysis that is given again, and that is still presented alike", async () => {
    const project = await loadProject(fixture);
    const again = await project.analyze(plan, { metricIds: ["sea", "change", "effort"] });
    expect(Object.keys(again)).toEqual(Object.keys(stored));
    for (const key of ["metrics", "objectives", "sketch", "geography"])
      expect(again[key]).toEqual(stored[key]);
    expect(
      `\ufeff${toCsv(resultRows([{ title: "Plan", analysis: stored }], project.metricGroups))}`,
    ).toBe(read("analysis.csv"));
  });
});
