import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { area, intersection, loadProject as loadPortable, zonalStats } from "../src/index.js";
import { loadProject, readSketch } from "../src/node/index.js";
import { deepFreeze, expectFailure, expectNear } from "./support/expect.js";
import { FIJI, scratchFolder, writeAt } from "./support/files.js";
import { FULL, planOf, sketchAt, writeProject } from "./support/project.js";
import { sendRange, serve } from "./support/server.js";
import { box, boxArea, collection, feature, point } from "./support/shapes.js";

const scratch = scratchFolder();
const load = (change?) => loadProject(writeProject(scratch, change));
const strip = (west, east) => box(west, -1, east, 2);
const metricIn = ({ metrics }, metricId, classId, sketchId = "plan", groupId = null) => {
  const found = metrics.filter(
    (m) =>
      m.metricId === metricId &&
      m.classId === classId &&
      m.sketchId === sketchId &&
      m.groupId === groupId,
  );
  expect(found).toHaveLength(1);
  return found[0].value;
};
const plan = deepFreeze(
  planOf(
    sketchAt("a", strip(1, 6), "Partial"),
    sketchAt("b", strip(-3, 2)),
    sketchAt("c", strip(5, 7), "Open"),
  ),
);

const NO_LEVEL = expect.stringMatching(/^"Area b" has no protection level/);

describe("analyze", () => {
  it("measures each member, the collection and each level, clipped to the geography", async () => {
    const result = await (await load()).analyze(plan);
    expectNear(metricIn(result, "habitat", "reef", "b"), boxArea(0, 0, 2, 1));
    const shares = [
      ["reef", "a", null, 3 / 4],
      ["reef", "plan", null, 1],
      ["sand", "plan", null, 3 / 6],
      ["reef", "plan", FULL, 2 / 4],
      ["reef", "plan", "Partial", 2 / 4],
      ["sand", "plan", "Partial", 2 / 6],
      ["sand", "plan", "Open", 1 / 6],
      ["reef", "c", null, 0],
    ];
    for (const [classId, sketchId, level, share] of shares)
      expectNear(metricIn(result, "habitatPerc", classId, sketchId, level), share);
    expect([
      metricIn(result, "ports", "ports"),
      metricIn(result, "portsPerc", "ports"),
      metricIn(result, "boats", "boats", "b"),
    ]).toEqual([3, 1, 11]);
    expectNear(metricIn(result, "cablesPerc", "cables"), 0.7);
    expect(new Set(result.metrics.map(({ geographyId }) => geographyId))).toEqual(new Set(["all"]));
    expect(result.sketch.levels.map(({ level }) => level)).toEqual([FULL, "Partial", "Open"]);
    expectNear(result.sketch.area, boxArea(0, 0, 7, 1));
    expect(result.warnings).toEqual([NO_LEVEL]);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  it("judges each class, with maybe beside yes", async () => {
    const [reef, sand] = (await (await load()).analyze(plan)).objectives;
    expect(reef).toMatchObject({
      objectiveId: "quarter",
      metricId: "habitat",
      classId: "reef",
      met: true,
      status: "yes",
      shortfall: 0,
    });
    expect(sand).toMatchObject({ share: 0, met: false, status: "maybe" });
    expectNear(sand.maybeShare, 1 / 3);
    expectNear(sand.shortfall, boxArea(0, 0, 1.5, 1));
  });

  it("counts a feature once toward an objective, though two levels meet it", async () => {
    const project = await load((files) => {
      files["project/metrics.json"][0].type = "countOverlap";
      files["project/objectives.json"][0].countsToward.Partial = "yes";
    });
    expect((await project.analyze(plan)).objectives[0]).toMatchObject({
      value: 1,
      share: 1,
      maybeShare: 0,
    });
  });

  it("meets a target that is held exactly, and not one missed by a little", async () => {
    const project = await load();
    expect((await project.analyze(strip(0.7, 1.7))).objectives[0].met).toBe(true);
    expect((await project.analyze(strip(0.7, 1.69999))).objectives[0].status).toBe("no");
  });

  it("takes the attribute and the order of levels from basic.json", async () => {
    const project = await load((files) => {
      files["project/basic.json"] = {
        earth: "wgs84",
        protection: { attribute: "zone", defaultLevel: "Open", levels: ["Partial", FULL] },
      };
    });
    const members = [
      feature(strip(0, 2), { zone: `["${FULL}"]` }),
      feature(strip(1, 3), { zone: ["Partial"] }),
      feature(strip(0, 4)),
    ];
    const result = await project.analyze(planOf(...members));
    for (const [level, share] of [
      ["Partial", 0.5],
      [FULL, 0.25],
      ["Open", 0.25],
    ])
      expectNear(metricIn(result, "habitatPerc", "reef", "plan", level), share);
    expectNear(metricIn(result, "habitat", "reef"), area(box(0, 0, 4, 1), { earth: "wgs84" }));
    expect(result.method).toMatchObject({
      earth: "wgs84",
      coverage: "exact",
      protection: { attribute: "zone" },
    });
  });

  it("applies a geography's property and box filters", async () => {
    const project = await load();
    const west = await project.analyze(plan, { geographyId: "west" });
    expectNear(west.geography.area, boxArea(0, 0, 4, 1));
    expect([metricIn(west, "habitatPerc", "sand"), west.objectives[1].met]).toEqual([0, false]);
    expect(west.warnings).toEqual(['"Area c" has nothing within West.', NO_LEVEL]);
    expectNear(
      (await project.analyze(plan, { geographyId: "east" })).sketch.area,
      boxArea(4, 0, 7, 1),
    );
  });

  it("applies a datasource's own filters", async () => {
    const project = await load((files) => {
      Object.assign(files["project/datasources.json"][2], {
        bboxFilter: [1, 0, 30, 1],
        propertyFilter: { property: "boats", values: [1, 10] },
      });
    });
    expect(metricIn(await project.analyze(plan), "boats", "boats")).toBe(10);
  });

  it.each([
    ["a sketch outside the geography", sketchAt("a", box(50, 50, 51, 51))],
    ["an empty collection", { ...planOf(), features: null }],
    ["null geometry", sketchAt("a", null)],
  ])("gives zeros and a warning for %s", async (_, sketch) => {
    const { metrics, objectives, warnings } = await (await load()).analyze(sketch);
    expect(new Set(metrics.map(({ value }) => value))).toEqual(new Set([0]));
    expect(objectives.map(({ met }) => met)).toEqual([false, false]);
    expect(warnings).toHaveLength(1);
  });

  it("takes plain GeoJSON, and the world if there are no geographies", async () => {
    const project = await load((files) => {
      files["project/geographies.json"] = undefined;
    });
    expectNear(metricIn(await project.analyze(strip(-5, -2)), "habitatPerc", "reef", null), 1 / 3);
    expect(metricIn(await project.analyze(point(0.5, 0.5)), "boats", "boats", null)).toBe(1);
  });

  it("warns of what would otherwise be a quiet zero", async () => {
    const project = await load((files) => {
      files["project/metrics.json"][0].classKey = "Kind";
      files["project/metrics.json"][2].sumProperty = undefined;
      files["project/metrics.json"].push({
        metricId: "custom",
        classes: [{ classId: "x", display: "X" }],
      });
      files["project/objectives.json"].push({
        objectiveId: "loose",
        shortDesc: "",
        target: 1,
        countsToward: {},
      });
    });
    const { warnings } = await project.analyze(sketchAt("a", strip(0, 5), "fully"));
    for (const text of [
      /classKey "Kind".*kind/,
      /no sumProperty/,
      /"custom".*not measured/,
      /"loose" is not judged/,
      /"fully" counts toward no objective/,
    ]) {
      expect(warnings).toContainEqual(expect.stringMatching(text));
    }
  });

  it("fails on a dangling id only when it is used", async () => {
    const project = await load((files) => {
      files["project/metrics.json"][1].classes[0].datasourceId = "harbours";
      files["project/metrics.json"][2].objectiveId = "gone";
    });
    expect(project.warnings).toHaveLength(2);
    await expectFailure(
      project.analyze(plan),
      "UNKNOWN_ID",
      /metrics\.json, in "ports".*"harbours"/,
    );
    await expectFailure(project.analyze(plan, { metricIds: ["boats"] }), "UNKNOWN_ID", /"gone"/);
    await expectFailure(
      project.analyze(plan, { metricIds: ["habitat"], geographyId: "north" }),
      "UNKNOWN_ID",
      /all, west, east/,
    );
    expect((await project.analyze(plan, { metricIds: ["habitat"] })).objectives).toHaveLength(2);
  });

  it("fails on missing or damaged data, and on an empty geography", async () => {
    const broken = (path, content) =>
      load((files) => Object.assign(files, { [path]: content })).then((project) =>
        project.analyze(plan),
      );
    await expectFailure(
      broken("data/dist/ports.json", undefined),
      "FILE_NOT_FOUND",
      /"ports".*ports\.fgb/,
    );
    await expectFailure(
      broken("data/dist/ports.json", '{"type":'),
      "TRUNCATED_FILE",
      /ports\.json/,
    );
    await expectFailure(
      broken("data/dist/regions.json", collection([])),
      "INVALID_CONFIG",
      /geographies\.json.*no polygon/,
    );
  });

  it("follows data that changes under a loaded project", async () => {
    const folder = writeProject(scratch);
    const project = await loadProject(folder);
    const before = await project.analyze(plan);
    writeAt(
      join(folder, "data/dist/ports.json"),
      collection([feature(point(1, 0.5), { boats: 7 }), feature(point(9, 0.5), { boats: 21 })]),
    );
    const after = await project.analyze(plan);
    expect(metricIn(after, "boatsPerc", "boats")).toBe(0.25);
    expect(after.dataVersions.ports).not.toBe(before.dataVersions.ports);
    expect(after.dataVersions.habitat).toBe(before.dataVersions.habitat);
  });

  it("reports progress in order, and can be cancelled", async () => {
    const project = await load();
    const fractions = [];
    await project.analyze(plan, { onProgress: ({ done, total }) => fractions.push(done / total) });
    expect([fractions[0], fractions.at(-1)]).toEqual([0, 1]);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    const controller = new AbortController();
    await expect(
      project.analyze(plan, { signal: controller.signal, onProgress: () => controller.abort() }),
    ).rejects.toMatchObject({ name: "AbortError" });
  });
});

describe("the Fiji example", async () => {
  const network = await readSketch(join(FIJI, "examples/sketches/network.json"));
  const project = await loadProject(FIJI);
  const result = await project.analyze(network);

  it("has current totals, an overlap and an area across 180°", () => {
    expect(new Set(result.classes.map(({ totalSource }) => totalSource))).toEqual(
      new Set(["precalc"]),
    );
    expect(result.warnings).toEqual([]);
    expect(intersection(network.features[0], network.features[1])).not.toBeNull();
    expect(intersection(network.features[2]).type).toBe("MultiPolygon");
  });

  it("measures rasters as zonalStats does on the clipped plan", async () => {
    const zone = intersection(network, await (await project.openVector("sea")).features());
    const { sum } = await zonalStats(await project.openRaster("water-volume"), zone);
    const { categoryAreas } = await zonalStats(await project.openRaster("coolest-month"), zone, {
      stats: ["categoryAreas"],
    });
    expectNear(metricIn(result, "waterVolume", "volume", "10"), sum);
    expectNear(metricIn(result, "coolestMonth", "24", "10"), categoryAreas[24]);
  });

  it("gives 100% of everything to a plan that covers everything", async () => {
    const { metrics } = await project.analyze(box(170, -30, 190, -5), { geographyId: "waters" });
    const shares = metrics.filter(({ metricId }) => metricId.endsWith("Perc"));
    expect(shares).toHaveLength(26);
    for (const { value } of shares) expectNear(value, 1);
  });

  it("gives the same metrics over HTTP", async () => {
    const server = await serve((request, response) => {
      const path = join(FIJI, decodeURIComponent(request.url));
      return existsSync(path)
        ? sendRange(request, response, readFileSync(path))
        : response.writeHead(404).end();
    });
    const remote = await (await loadPortable(server.url)).analyze(network);
    expect(remote.metrics).toHaveLength(result.metrics.length);
    for (const [i, { value }] of remote.metrics.entries())
      expectNear(value, result.metrics[i].value, 1e-12);
  });

  it("counts a category's cells, and honours band and noDataValue", async () => {
    const custom = await load((files) => {
      files["data/dist/cool.tif"] = readFileSync(join(FIJI, "data/dist/coolest-month.tif"));
      files["data/dist/monthly.tif"] = readFileSync(
        join(FIJI, "data/src/sea-temperature-monthly.tif"),
      );
      files["project/geographies.json"] = [];
      files["project/datasources.json"] = [
        {
          datasourceId: "cool",
          geo_type: "raster",
          measurementType: "categorical",
          band: 40,
          noDataValue: 23,
        },
        { datasourceId: "monthly", geo_type: "raster", band: 8 },
      ];
      const classes = [
        { classId: "mild", numericClassId: 24, display: "" },
        { classId: "23", display: "" },
      ];
      files["project/metrics.json"] = [
        { metricId: "cells", type: "countOverlap", datasourceId: "cool", classes },
        { metricId: "august", datasourceId: "monthly", classes: [{ classId: "t", display: "" }] },
      ];
    });
    const zone = box(174, -22, 177, -18);
    const found = await custom.analyze(zone);
    expect([
      metricIn(found, "cells", "mild", null),
      metricIn(found, "cellsPerc", "mild", null),
      metricIn(found, "cells", "23", null),
    ]).toEqual([1.5, 0.3, 0]);
    expect(metricIn(found, "august", "t", null)).toBe(
      (await zonalStats(await custom.openRaster("monthly"), zone, { band: 8 })).sum,
    );
  });
});

it("names a few members that lie outside, and counts the rest", async () => {
  const members = Array.from({ length: 30 }, (_, i) => sketchAt(String(i), box(50, i, 51, i + 1)));
  const { warnings } = await (await loadProject(writeProject(scratch))).analyze(planOf(...members));
  expect(warnings).toHaveLength(6);
  expect(warnings[5]).toBe("In all, 30 members have nothing within The sea.");
});
