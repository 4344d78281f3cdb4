import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { area, boundingBox, createClient, difference } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { describe, expect, it } from "vitest";
import { expectNear } from "../../core/test/support/expect.js";
import { scratchFolder, writeAt } from "../../core/test/support/files.js";
import { writeProject } from "../../core/test/support/project.js";
import { box, collection, feature, point } from "../../core/test/support/shapes.js";
import { emptyFolder, GP, gp, readJson, refuse, start, succeed } from "./support/gp.js";

const scratch = scratchFolder();

describe("gp init", () => {
  it("makes a project for the world that serves at once, with nothing installed", async () => {
    const project = join(emptyFolder(scratch), "7 Récifs");
    await succeed(join(project, ".."), "init", "7 Récifs");
    expect((await succeed(project, "check")).stdout).toBe("No problems found.\n");
    await succeed(project, "translation:extract", "--check");
    await succeed(project, "build:client");
    expect([
      readJson(project, "package.json").name,
      existsSync(join(project, "src/i18n/baseLang/fr")),
    ]).toEqual(["recifs", true]);

    const client = createClient((await start(project, "serve", "--port", 0)).url);
    const iceland = feature(box(-26, 63, -12, 67.5));
    const [land, sea, eez, whole] = await Promise.all(
      ["clipToLand", "clipToOcean", "clipToOceanEez", "validatePolygon"].map(async (title) =>
        area(await client.preprocess(title, iceland)),
      ),
    );
    expectNear(land, 103_000e6, 0.03);
    expectNear(sea, whole - land, 2e-3);
    expect(eez).toBe(sea);
    const [marker] = (await client.run("markers", iceland)).features;
    expect(marker.geometry).toEqual(point(-19, 65.25));
    expectNear(marker.properties.hectares, area(iceland, { earth: "wgs84" }) / 1e4);
    expectNear((await client.run("size", box(-180, 0, 180, 90))).objectives[0].share, 0.5);
  });

  it("starts from a boundary across 180°, and keeps the files that a folder has", async () => {
    const folder = emptyFolder(scratch);
    const boundary = box(178, -18, -179, -16);
    writeAt(join(folder, "in/area.geojson"), feature(boundary));
    writeAt(join(folder, "package.json"), "{}");
    const { stderr } = await succeed(
      folder,
      "init",
      ".",
      "--boundary",
      "in/area.geojson",
      "--title",
      'A "sea" $1',
    );
    expect([readJson(folder, "package.json"), stderr]).toEqual([
      {},
      expect.stringMatching(/Merge package.json.gp-new/),
    ]);
    const project = await loadProject(folder);
    expect([project.basic.bbox, project.getGeographyById().display]).toEqual([
      [178, -18, 181, -16],
      'A "sea" $1',
    ]);
    expect(difference(readJson(folder, "examples/sketches/network.json"), boundary)).toBeNull();
    await succeed(folder, "data:reimport");
    expect((await succeed(folder, "check")).stdout).toBe("No problems found.\n");
    await refuse(folder, ["init", "."], /would be overwritten, so nothing was written/);
  });

  it("leaves nothing behind when it fails", async () => {
    const folder = emptyFolder(scratch);
    writeAt(join(folder, "ports.geojson"), collection([feature(point(1, 1))]));
    writeAt(join(folder, "taken/src/examples.ts"), "mine");
    await refuse(folder, ["init", "new", "--boundary", "ports.geojson"], /polygons/);
    await refuse(folder, ["init", "new", "--boundary", "absent.shp"], /absent.shp/);
    await refuse(folder, ["init", "taken"], /src\/examples.ts.* would be overwritten/);
    expect((await gp(folder, "init")).status).toBe(2);
  });
});

describe("gp create", () => {
  it("registers code that runs, keeps text as text, and keeps the file's comments", async () => {
    const project = writeProject(scratch, (files) => {
      files["project/geoprocessing.json"] =
        '\ufeff{\r\n\t// Ours\r\n\t"geoprocessingFunctions": null,\r\n}';
    });
    const description = '"; throw 1; // myTitle `$& \\';
    await succeed(
      project,
      "create:function",
      "reef area",
      "--description",
      description,
      "--mode",
      "async",
    );
    await succeed(project, "create:function", "trim", "--type", "preprocessing");
    await succeed(project, "create:report", "habitats", "--metric-group", "habitat");
    await succeed(project, "create:client", "reefs");
    await succeed(project, "build:client");
    expect(readFileSync(join(project, "project/geoprocessing.json"), "utf8")).toContain(
      "// Ours\r\n",
    );
    expect(readFileSync(join(project, "src/clients/Reefs.tsx"), "utf8")).toContain(
      "<HabitatsCard />",
    );

    const client = createClient((await start(project, "serve", "--port", 0)).url);
    const { geoprocessingServices, preprocessingServices, clients } = await client.manifest();
    expect(geoprocessingServices.at(-2)).toMatchObject({
      title: "reefArea",
      description,
      executionMode: "async",
    });
    expect([preprocessingServices.at(-1).title, clients]).toEqual(["trim", [{ title: "Reefs" }]]);
    const sketch = feature(box(-1, 0, 2, 1));
    expectNear((await client.run("reefArea", sketch)).area, area(box(0, 0, 2, 1)));
    expectNear((await client.run("habitats", sketch)).metrics[0].value, area(box(0, 0, 2, 1)));

    await refuse(project, ["create:function", "ReefArea"], /reefArea.* would be overwritten/);
    await refuse(project, ["create:client", "Reefs"], /already a client named Reefs/);
    await refuse(project, ["create:function", "3d"], /starts with a letter/);
    await refuse(project, ["create:report", "--metric-group", "kelp"], /no metricId "kelp"/);
    expect((await gp(project, "create:report")).stderr).toMatch(
      /give --metric-group, as one of: habitat, ports/,
    );
  });

  it("draws the same sketches from a seed, inside a box or a geography", async () => {
    const project = writeProject(scratch);
    const draw = async (name, ...flags) => {
      await succeed(project, "create:sketch", name, flags);
      return readJson(project, `examples/sketches/${name}.json`);
    };
    const [a, b, other] = [
      await draw("a", "--count", 9, "--geography", "west"),
      await draw("b", "--count", 9, "--geography", "west"),
      await draw("c", "--seed", 2),
    ];
    const shapes = ({ features }) => features.map(({ geometry }) => geometry);
    expect([shapes(a).length, shapes(a), difference(a, box(0, 0, 4, 1))]).toEqual([
      9,
      shapes(b),
      null,
    ]);
    expect([
      other.type,
      shapes(a).map(JSON.stringify).includes(JSON.stringify(other.geometry)),
    ]).toEqual(["Feature", false]);
    const [west, south, east, north] = boundingBox(
      await draw("d", "--bbox", "179,-2,-179,2", "--count", 30),
    );
    expect([west >= 179, south >= -2, east <= -179, north <= 2]).toEqual([true, true, true, true]);
    await refuse(project, ["create:sketch", "a"], /a.json.* would be overwritten/);
    await refuse(project, ["create:sketch", "../e"], /cannot be an id/);
    await refuse(
      project,
      ["create:sketch", "f", "--bbox", "50,50,51,51", "--geography", "west"],
      /Only 0 of 1 sketches fit/,
    );
  });

  it.skipIf(spawnSync("script", ["--version"]).status !== 0)("asks at a terminal", async () => {
    const project = writeProject(scratch);
    const child = spawn(
      "script",
      ["-qec", `"${process.execPath}" "${GP}" create:report`, "/dev/null"],
      { cwd: project, env: { ...process.env, CI: "" } },
    );
    const answers = [
      [/Metric group: /, "2"],
      [/Title \[ports\]: /, "harbours"],
      [/Description/, ""],
      [/Mode/, "async"],
    ];
    let heard = "";
    child.stdout.on("data", (text) => {
      heard += text;
      if (answers[0]?.[0].test(heard)) child.stdin.write(`${answers.shift()[1]}\n`);
    });
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(readFileSync(join(project, "src/functions/harbours.ts"), "utf8")).toMatch(
      /getMetricGroup\("ports"\).*executionMode: "async"/s,
    );
  });
});
