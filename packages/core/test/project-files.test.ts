import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { loadProject } from "../src/node/index.js";
import { expectFailure, expectNear } from "./support/expect.js";
import { CORPUS, hasCorpus, scratchFolder, writeAt } from "./support/files.js";
import { writeProject } from "./support/project.js";
import { box, boxArea, collection, feature } from "./support/shapes.js";

const scratch = scratchFolder();
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));

describe("configuration", () => {
  it.each([
    [
      "objectives",
      (json) => Object.assign(json[0], { target: "30%" }),
      /objectives\.json: \[0\]\.target \(in "quarter"\) is "30%"\. Give a fraction/,
    ],
    [
      "objectives",
      (json) => Object.assign(json[0].countsToward, { Open: true }),
      /countsToward\.Open.*Use "yes"/,
    ],
    [
      "metrics",
      (json) => delete json[0].classes[1].display,
      /metrics\.json: \[0\]\.classes\[1\]\.display \(in "habitat" > "sand"\) is missing\. Give/,
    ],
    ["metrics", (json) => json.push(json[0]), /metricId "habitat" is used twice/],
    [
      "datasources",
      (json) => Object.assign(json[0], { geo_type: "shape" }),
      /geo_type.*"shape".*"vector" or "raster"/,
    ],
    ["datasources", (json) => Object.assign(json[0], { datasourceId: "../secret" }), /no slashes/],
    [
      "geographies",
      (json) => Object.assign(json[1], { propertyFilter: { name: "west" } }),
      /propertyFilter.*"property"/,
    ],
    [
      "geographies",
      (json) => Object.assign(json[2], { bboxFilter: [1, 2, 3] }),
      /bboxFilter.*west, south/,
    ],
    [
      "basic",
      (json) => Object.assign(json, { earth: "WGS84" }),
      /basic\.json: earth is "WGS84"\. Use/,
    ],
  ])("names the file, the field and the remedy in %s (%#)", (name, change, text) =>
    expectFailure(
      loadProject(writeProject(scratch, (files) => change(files[`project/${name}.json`]))),
      "INVALID_CONFIG",
      text,
    ),
  );

  it("loads a target that is no fraction, but never judges by it", async () => {
    const project = await loadProject(
      writeProject(scratch, (files) =>
        Object.assign(files["project/objectives.json"][0], { target: 30 }),
      ),
    );
    const fault = /objectives\.json: the target of "quarter" is 30\. Give a fraction/;
    await expectFailure(project.analyze(box(0, 0, 1, 1)), "INVALID_CONFIG", fault);
    expect(await project.check()).toContainEqual({
      severity: "error",
      message: expect.stringMatching(fault),
    });
    expect((await project.analyze(box(0, 0, 1, 1), { metricIds: ["ports"] })).objectives).toEqual(
      [],
    );
  });

  it("names bad JSON and a folder that is no project", async () => {
    const folder = writeProject(scratch, (files) =>
      Object.assign(files, { "project/metrics.json": '[\n{"a": 1 "b": 2}]' }),
    );
    await expectFailure(loadProject(folder), "INVALID_JSON", /metrics\.json.*line 2/);
    await expectFailure(loadProject(scratch.path("nothing")), "FILE_NOT_FOUND", /no project here/);
  });

  it.skipIf(!hasCorpus).each(["azores", "bermuda", "fiji"])(
    "loads the real %s project with every key",
    async (name) => {
      const folder = join(CORPUS, "projects", name);
      const project = await loadProject(folder);
      for (const [part, file] of Object.entries({
        basic: "basic",
        datasources: "datasources",
        geographies: "geographies",
        metricGroups: "metrics",
        objectives: "objectives",
        precalc: "precalc",
      })) {
        expect(project[part]).toEqual(readJson(folder, "project", `${file}.json`));
      }
      expect(project.getGeographyById().groups).toContain("default-boundary");
      if (name === "azores")
        expect(project.warnings).toContainEqual(expect.stringContaining("ous_demographics.fgb"));
    },
  );
});

describe("precalc", () => {
  const sketch = box(0, 0, 2, 1);
  const reefOf = async (folder) => {
    const { classes, warnings } = await (await loadProject(folder)).analyze(sketch);
    return { ...classes[0], warnings };
  };
  const row = (fields) => ({
    geographyId: "all",
    metricId: "area",
    classId: "habitat-reef",
    sketchId: null,
    groupId: null,
    ...fields,
  });

  it("writes SeaSketch's rows, which analyses then use", async () => {
    const folder = writeProject(scratch);
    expect((await reefOf(folder)).totalSource).toBe("computed");
    expect(await (await loadProject(folder)).precalculate()).toMatchObject({
      computed: 12,
      unchanged: 0,
    });
    const rows = readJson(folder, "project/precalc.json");
    const total = (geographyId, metricId, classId) =>
      rows.find(
        (r) => r.geographyId === geographyId && r.metricId === metricId && r.classId === classId,
      ).value;
    expectNear(total("all", "area", "habitat-total"), boxArea(0, 0, 10, 1));
    expect([
      total("west", "area", "habitat-sand"),
      total("west", "count", "habitat-total"),
      total("east", "sum", "ports-total"),
    ]).toEqual([0, 1, 100]);
    expect(rows[0]).toMatchObject({ sketchId: null, groupId: null, extra: { formatVersion: 1 } });
    expect(await reefOf(folder)).toMatchObject({
      totalSource: "precalc",
      total: total("all", "area", "habitat-reef"),
    });
    expect(readdirSync(join(folder, "project")).filter((name) => !name.endsWith(".json"))).toEqual(
      [],
    );
  });

  it.each([
    [
      "the data",
      "data/dist/habitat.json",
      collection([feature(box(0, 0, 3, 1), { kind: "reef" })]),
      3,
    ],
    [
      "the boundary",
      "data/dist/regions.json",
      collection([feature(box(0, 0, 3, 1), { name: "west" }), feature(box(8, 0, 9, 1))]),
      12,
    ],
    ["the method", "project/basic.json", { earth: "wgs84" }, 12],
  ])("notices a change to %s, and redoes only that", async (_, path, content, computed) => {
    const folder = writeProject(scratch);
    await (await loadProject(folder)).precalculate();
    const before = await reefOf(folder);
    writeAt(join(folder, path), content);
    const after = await reefOf(folder);
    expect(after.totalSource).toBe("computed");
    expect(after.total).not.toBe(before.total);
    expect(await (await loadProject(folder)).precalculate()).toMatchObject({
      computed,
      unchanged: 12 - computed,
    });
    expect(await reefOf(folder)).toMatchObject({ totalSource: "precalc", total: after.total });
  });

  it("uses another program's totals with a warning, unless the plan shows them wrong", async () => {
    const withTotal = (value) =>
      writeProject(scratch, (files) =>
        Object.assign(files, { "project/precalc.json": [row({ value })] }),
      );
    expect(await reefOf(withTotal(1e12))).toMatchObject({
      total: 1e12,
      totalSource: "unchecked",
      warnings: [expect.stringContaining("gp precalc")],
    });
    expect((await reefOf(withTotal(5))).totalSource).toBe("computed");
  });

  it("drops rows of what is gone, and keeps those that it does not compute", async () => {
    const kept = row({ classId: "cables-total", value: 3 });
    const folder = writeProject(scratch, (files) => {
      files["project/datasources.json"][3].precalc = false;
      files["project/precalc.json"] = [
        kept,
        row({ classId: "gone-total", value: 1 }),
        row({ geographyId: "gone", value: 1 }),
      ];
    });
    const { metrics, removed } = await (await loadProject(folder)).precalculate();
    expect(removed).toBe(2);
    expect(metrics.filter(({ extra }) => !extra)).toEqual([kept]);
  });

  it("leaves the file as it was when it fails", async () => {
    const rows = [row({ value: 1 })];
    const folder = writeProject(scratch, (files) =>
      Object.assign(files, { "project/precalc.json": rows, "data/dist/cables.json": undefined }),
    );
    await expectFailure((await loadProject(folder)).precalculate(), "FILE_NOT_FOUND", /cables/);
    expect(readJson(folder, "project/precalc.json")).toEqual(rows);
  });
});
