import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, readdirSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { encodeFlatGeobuf } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { zipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { expectNear } from "../../core/test/support/expect.js";
import { FIJI, gdal, hasGdal, scratchFolder, writeAt } from "../../core/test/support/files.js";
import { writeProject } from "../../core/test/support/project.js";
import { serveFiles } from "../../core/test/support/server.js";
import {
  box,
  boxArea,
  collection,
  feature,
  polygon,
  random,
  star,
} from "../../core/test/support/shapes.js";
import {
  emptyFolder,
  GP,
  gp,
  readJson,
  refuse,
  snapshot,
  succeed,
  valuesIn,
} from "./support/gp.js";

const scratch = scratchFolder();
const KELP = [feature(box(0, 0, 1, 1), { age: "old" }), feature(box(1, 0, 3, 1), { age: "new" })];
const kelp = scratch.write("kelp.geojson", collection(KELP));
const importKelp = (file = kelp) => ["data:import", file, "--id", "kelp", "--class-key", "age"];
const SKETCH = feature(box(0.5, 0, 2, 1), { name: "Bay" });

describe.concurrent("registering", () => {
  it("builds a project in an empty folder", async () => {
    const folder = emptyFolder(scratch);
    const sea = scratch.write("sea.json", box(0, 0, 2.5, 1));
    await succeed(folder, "data:import", sea, "--id", "sea", "--geography");
    await succeed(folder, importKelp(), "--metric-group");
    await succeed(folder, "precalc:data");
    expect((await succeed(folder, "check")).stdout).toBe("No problems found.\n");
    const { stdout } = await succeed(folder, "analyze", scratch.write("bay.json", SKETCH));
    expect(stdout).toMatch(/new .* 66\.7%.*\n.*old .* 50\.0%/);
    expect((await succeed(folder, "data:list")).stdout).toMatch(/kelp +vector +fgb +age +\S+ +\d/);
  });

  it("offers the metric group, and adds it only when told to", async () => {
    const folder = emptyFolder(scratch);
    const { stderr } = await succeed(folder, importKelp());
    expect(stderr).toMatch(/2 classes \("new", "old"\).*--metric-group/);
    expect(readdirSync(join(folder, "project"))).toEqual(["datasources.json"]);
  });

  it("keeps what the user wrote, and adds new classes to their group", async () => {
    const folder = emptyFolder(scratch);
    const source = writeAt(join(folder, "data/src/kelp.json"), collection(KELP.slice(0, 1)));
    await succeed(folder, importKelp(source), "--metric-group");
    const edit = (name, change) =>
      writeAt(join(folder, name), change(readFileSync(join(folder, name), "utf8")));
    edit("project/datasources.json", (text) => text.replace("{", '{ // ours\n "owner": "Ré",'));
    edit("project/metrics.json", (text) => text.replace('"display": "old"', '"display": "Old"'));
    writeAt(source, collection(KELP));
    await refuse(folder, importKelp(source), /"kelp" exists.*--replace/);
    await succeed(folder, importKelp(source), "--replace", "--metric-group");
    expect(readFileSync(join(folder, "project/datasources.json"), "utf8")).toMatch(
      /\/\/ ours\s+"owner": "Ré".*"src": "data\/src\/kelp.json"/s,
    );
    expect(readJson(folder, "project/metrics.json")[0].classes).toEqual([
      { classId: "old", display: "Old" },
      { classId: "new", display: "new" },
    ]);
  });

  it("loses none of several imports at once", async () => {
    const folder = emptyFolder(scratch);
    const ids = ["a", "b", "c", "d"];
    await Promise.all(ids.map((id) => succeed(folder, "data:import", kelp, "--id", id)));
    const { datasources } = await loadProject(folder);
    expect(datasources.map(({ datasourceId }) => datasourceId).sort()).toEqual(ids);
  });

  it("imports again what SeaSketch's tools registered, past a source that is gone", async () => {
    const entry = { geo_type: "vector", formats: ["fgb"], classKeys: ["age"], layerName: "kelp" };
    const folder = writeProject(scratch, (files) => {
      files["data/src/kelp.json"] = collection(KELP);
      files["project/datasources.json"].push(
        { ...entry, datasourceId: "gone", src: "data/src/gone.shp" },
        { ...entry, datasourceId: "kelp", src: "data\\src\\kelp.json", propertiesToKeep: [] },
      );
    });
    const { status, stdout, stderr } = await gp(folder, "reimport:data");
    expect([status, stdout]).toEqual([1, expect.stringContaining('Imported "kelp". 2 features')]);
    expect(stderr).toMatch(/gone: .*gone\.shp does not exist.*1 of 2 datasources/s);
  });
});

it("registers a URL that it can read, and copies nothing", async () => {
  const { url } = await serveFiles({
    "kelp.fgb": await encodeFlatGeobuf(KELP),
    "volume.tif": readFileSync(join(FIJI, "data/dist/water-volume.tif")),
  });
  const folder = emptyFolder(scratch);
  await refuse(folder, importKelp(`${url}/gone.fgb`), /gone\.fgb.*404/);
  await refuse(folder, importKelp(`${url}/kelp.zip`), /Download .*kelp\.zip/);
  await succeed(folder, importKelp(`${url}/kelp.fgb`), "--metric-group");
  await succeed(folder, "data:import", `${url}/volume.tif`, "--id", "volume");
  expect(readdirSync(folder)).toEqual(["project"]);
  expectNear((await valuesIn(folder, "kelp", SKETCH)).new, boxArea(1, 0, 2, 1));
  expect((await succeed(folder, "check", "--external")).stdout).not.toContain("error:");
});

describe.concurrent("safety", () => {
  it.each(["../out", "a/b", "a\\b", "/tmp/a", "..", ".a", "", "con", "a:b"])("id %j", (id) =>
    refuse(emptyFolder(scratch), ["data:import", kelp, "--id", id], /cannot be an id/),
  );

  it("does not take an id that leaves the project from its files either", async () => {
    const folder = writeProject(scratch, (files) =>
      Object.assign(files["project/datasources.json"][2], { datasourceId: "../x", src: kelp }),
    );
    await refuse(folder, ["data:reimport"], /\.\.\/x/);
  });

  it("unpacks nothing outside its own folder", async () => {
    const bytes = readFileSync(kelp);
    const archive = scratch.write("a.zip", zipSync({ "../../a.geojson": bytes }));
    await refuse(emptyFolder(scratch), importKelp(archive), /holds no spatial data/);
  });

  it("changes nothing when the last step fails", async () => {
    const args = [...importKelp(), "--format", "subdivided", "--metric-group", "ports"];
    await refuse(writeProject(scratch), args, /"ports" exists, and measures something else/);
    const broken = writeProject(scratch, (files) => {
      files["project/metrics.json"] = "[{";
    });
    await refuse(broken, importKelp(), /metrics\.json/);
  });

  it("never overwrites the source", async () => {
    const folder = writeProject(scratch);
    const args = ["data:import", "data/dist/ports.json", "--id", "ports", "--replace"];
    await refuse(folder, args, /would overwrite it/);
  });

  it.each(["SIGINT", "SIGKILL"])("changes nothing when ended by %s", async (signal) => {
    const next = random(4);
    const tangle = Array.from({ length: 3000 }, () => [next(), next()]);
    const slow = scratch.write("slow.json", feature(polygon(tangle), { age: "old" }));
    const folder = writeProject(scratch);
    const before = snapshot(folder);
    const running = gp(folder, importKelp(slow));
    const [progress] = await once(running.child.stderr, "data");
    expect(progress).toMatch(/\d+% \w+/);
    running.child.kill(signal);
    expect((await running).status).toBe(signal === "SIGINT" ? 130 : null);
    expect(snapshot(folder)).toEqual(before);
  });

  it.each(["a.gpkg", "a.geojson", "a.tif", "a.zip"])("refuses a huge %s unread", (name) => {
    const path = scratch.write(name, "");
    truncateSync(path, 2 ** 31);
    const args = ["data:import", path, "--id", "a"];
    return refuse(emptyFolder(scratch), args, /2,048 MB.*ogr2ogr.*gdal_translate/);
  });

  it("takes FlatGeobuf that is too large to convert as it is", async () => {
    const path = scratch.write("large.fgb", await encodeFlatGeobuf(KELP));
    truncateSync(path, 501 * 2 ** 20);
    const folder = emptyFolder(scratch);
    const { stdout } = await succeed(folder, importKelp(path), "--metric-group");
    expect(stdout).toMatch(/Taken as it is.*2 classes/);
    expectNear((await valuesIn(folder, "kelp", SKETCH)).old, boxArea(0.5, 0, 1, 1));
    rmSync(folder, { recursive: true });
  });
});

describe.concurrent("gp check", () => {
  it("finds dangling ids and missing files, all in one run", async () => {
    const folder = writeProject(scratch, (files) => {
      files["project/metrics.json"][0].objectiveId = "half";
      files["project/metrics.json"][1].classes[0].datasourceId = "harbours";
      files["data/dist/cables.json"] = undefined;
    });
    const { status, stdout } = await gp(folder, "check");
    expect(status).toBe(1);
    for (const cause of ["half", "harbours", "cables"])
      expect(stdout).toMatch(new RegExp(`^error: .*${cause}`, "m"));
  });

  it("finds stale totals, of which precalc redoes only those", async () => {
    const folder = writeProject(scratch);
    const source = scratch.write("kelp.json", collection(KELP));
    await succeed(folder, importKelp(source), "--metric-group");
    await succeed(folder, "precalc");
    writeAt(source, collection([...KELP, feature(polygon(star(random(5), 5, 0.5, 0.2, 9)))]));
    await succeed(folder, "data:reimport");
    const { stdout } = await gp(folder, "check");
    expect(stdout).toMatch(/kelp.*gp precalc/);
    expect(stdout).not.toContain("habitat");
    expect((await succeed(folder, "precalc")).stdout).toMatch(/\b3\b/);
    expect((await succeed(folder, "check")).stdout).toBe("No problems found.\n");
  });
});

describe.skipIf(!hasGdal).concurrent("a sketch in any vector format", () => {
  const folder = writeProject(scratch);
  const plan = scratch.write(
    "plan.json",
    collection([
      feature(box(0, 0, 2, 1), { name: "Baie é", designation: "Fully Protected Area" }),
      feature(box(3, 0, 7, 1), { name: "Cap", designation: "Partial" }),
    ]),
  );
  const report = async (file) =>
    (await succeed(folder, "analyze", file)).stdout.split("\n").slice(1);
  it.each([
    ["plan.shp", "-lco", "ENCODING=CP1252"],
    ["plan.gpkg", "-t_srs", "EPSG:3857"],
    ["plan.kml"],
    ["plan.fgb", "-lco", "SPATIAL_INDEX=NO"],
    ["plan.csv", "-lco", "GEOMETRY=AS_WKT"],
  ])("%s", async (name, ...flags) => {
    const path = join(emptyFolder(scratch), name);
    gdal("ogr2ogr", path, plan, flags);
    const expected = await report(plan);
    expect(expected.join("\n")).toMatch(/Baie é +Fully Protected Area/);
    expect(await report(path)).toEqual(expected);
  });
});

const hasScript = spawnSync("script", ["-qec", "true", "/dev/null"]).status === 0;

it.skipIf(!hasScript)("asks at a terminal", async () => {
  const folder = emptyFolder(scratch);
  cpSync(scratch.write("a.csv", "e,n,kind\n500000,0,port\n"), join(folder, "My ports.csv"));
  const answers = [
    ["Datasource id [My-ports]", "ports"],
    ["Longitude or x column:", "1"],
    ["Latitude or y column:", "n"],
    ["(such as EPSG:4326):", "32631"],
    ["Add a metric group", ""],
  ];
  const env = { ...process.env, CI: "", NODE: process.execPath, GP };
  const command = '"$NODE" "$GP" data:import "My ports.csv"';
  const terminal = spawn("script", ["-qec", command, "/dev/null"], { cwd: folder, env });
  let screen = "";
  terminal.stdout.on("data", (text) => {
    screen += text;
    if (answers[0] && screen.includes(answers[0][0]))
      terminal.stdin.write(`${answers.shift()[1]}\r`);
  });
  expect([(await once(terminal, "close"))[0], answers], screen).toEqual([0, []]);
  expect(await valuesIn(folder, "ports", feature(box(2, -1, 4, 1)))).toEqual({ ports: 1 });
});
