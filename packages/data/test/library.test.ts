// @gp/data as an app uses it.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { loadProject } from "@gp/core/node";
import {
  AmbiguityError,
  importData,
  inspectData,
  listData,
  readFeatures,
  reimportData,
} from "@gp/data";
import { unzipSync, zipSync } from "fflate";
import { expect, it } from "vitest";
import { emptyFolder, readJson, snapshot, succeed } from "../../cli/test/support/gp.js";
import { ROOT, scratchFolder, writeAt } from "../../core/test/support/files.js";
import { collection, feature, point } from "../../core/test/support/shapes.js";

const scratch = scratchFolder();
const WATERS = join(ROOT, "examples/tutorial/waters.zip");
const TABLE = Buffer.from("lon,lat,kind\n1,2,reef\n3,4,reef\n5,6,wreck\n7,8,wreck\n");

it("reads bytes as it reads a path, with or without a name, and a shapefile's loose parts", async () => {
  const bytes = readFileSync(WATERS);
  const parts = Object.entries(unzipSync(bytes)).map(
    ([name, content]) => new File([content], name),
  );
  const [expected, ...others] = await Promise.all(
    [WATERS, bytes, parts].map((input) => readFeatures(input)),
  );
  expect(expected).toHaveLength(1);
  expect(others).toEqual([expected, expected]);
  const json = Buffer.from(`\ufeff${JSON.stringify(collection([feature(point(1, 2))]))}`);
  expect(await readFeatures(json)).toEqual([feature(point(1, 2))]);
  expect(await readFeatures(TABLE, { name: "../../up.csv" })).toHaveLength(4);
});

it("gives ambiguity as an error with its choices, in the words of the options", async () => {
  const archive = zipSync({ "a.csv": TABLE, "b.csv": TABLE });
  const error = await readFeatures(archive, { name: "two.zip" }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(AmbiguityError);
  expect([error.message, error.question]).toEqual([
    'two.zip has 2 layers. Choose one with `layer`: "a", "b".',
    { option: "layer", prompt: "Layer", choices: ["a", "b"] },
  ]);
});

it("imports an upload, and changes nothing when it is aborted", async () => {
  const folder = emptyFolder(scratch);
  const result = await importData(folder, TABLE, {
    id: "sites",
    classKey: ["kind"],
    metricGroup: true,
  });
  expect(result).toMatchObject({
    datasourceIds: ["sites"],
    classes: [{ classId: "reef" }, { classId: "wreck" }],
  });
  expect(await listData(folder)).toMatchObject([
    { datasourceId: "sites", bytes: expect.any(Number) },
  ]);
  const [before, controller] = [snapshot(folder), new AbortController()];
  const metricGroup = () => {
    controller.abort(new Error("Stopped"));
    return true;
  };
  await expect(
    importData(folder, TABLE, { id: "more", metricGroup, signal: controller.signal }),
  ).rejects.toThrow("Stopped");
  expect(snapshot(folder)).toEqual(before);
});

it("repeats the importOptions that the first release stored", async () => {
  const folder = scratch.path("release");
  cpSync(new URL("fixtures/import-options-1", import.meta.url), folder, { recursive: true });
  const read = async () => (await (await loadProject(folder)).openVector("ports")).features();
  const [before, { importOptions }] = [
    await read(),
    readJson(folder, "project/datasources.json")[0],
  ];
  await reimportData(folder, "ports");
  const near = ({ coordinates }) => point(...coordinates.map((value) => expect.closeTo(value, 12)));
  expect(await read()).toEqual(before.map((one) => ({ ...one, geometry: near(one.geometry) })));
  expect(readJson(folder, "project/datasources.json")[0].importOptions).toEqual(importOptions);
});

it("inspects each layer, and names what a faulty one needs", async () => {
  const layers = await inspectData(
    zipSync({ "a.csv": TABLE, "b.csv": Buffer.from("x,y,n\n5e5,8e6,1\n") }),
  );
  expect(layers).toMatchObject([
    {
      name: "a",
      geometries: { Point: 4 },
      bbox: [1, 2, 7, 8],
      fields: [{ name: "kind", type: "text", distinct: 2, samples: ["reef", "wreck"] }],
      options: { layer: "a", classKey: ["kind"] },
    },
    { name: "b", fields: [{ name: "n" }], question: { option: "crs" } },
  ]);
});

it("prints a command that imports the file, and exports it again", async () => {
  const folder = emptyFolder(scratch);
  writeAt(join(folder, "my $ites.csv"), TABLE);
  const { stdout } = await succeed(folder, "data:inspect", "my $ites.csv");
  expect(stdout).toContain(
    "gp data:import 'my $ites.csv' --id my-ites --class-key kind --metric-group",
  );
  await succeed(folder, "data:export", "my $ites.csv", "--out", "sites.geojson");
  expect(readJson(folder, "sites.geojson").features).toEqual(await readFeatures(TABLE));
});
