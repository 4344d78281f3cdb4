import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { zonalStats } from "@gp/core";
import { loadProject } from "@gp/core/node";
import { importData, reimportData } from "@gp/data";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { emptyFolder } from "../../../cli/test/support/gp.js";
import { scratchFolder } from "../../../core/test/support/files.js";
import { FIXTURES, readGrid, withLayers } from "./support.js";

const scratch = scratchFolder();
const SST = JSON.parse(readFileSync(join(FIXTURES, "sst.json"), "utf8"));
const sumOf = (...planes) => planes.flat(2).reduce((total, value) => total + value, 0);

async function totalIn(project) {
  const raster = await (await loadProject(project)).openRaster("sst");
  const ring = [
    [176, -20],
    [-170, -20],
    [-170, -16],
    [176, -16],
    [176, -20],
  ];
  return (await zonalStats(raster, { type: "Polygon", coordinates: [ring] }, { stats: ["sum"] }))
    .sum;
}

test("a series is imported with what was taken said, and a reimport repeats it on new data", async () => {
  const [project, sources] = [emptyFolder(scratch), emptyFolder(scratch)];
  const files = ["first.nc", "second.nc"].map((name) => join(sources, name));
  cpSync(join(FIXTURES, "hdf5.nc"), files[0]);
  cpSync(join(FIXTURES, "later.nc"), files[1]);
  const select = { time: "2020-04..2021-01", depth: 10 };
  const { notes } = await importData(project, files, { id: "sst", select, reduce: "sum" });
  expect(notes).toContain(
    'Took the sum of "sst" (degC) at time 2020-04-15 to 2021-01-15 (2 steps), depth 10 m, from 2 files.',
  );
  // The later file has the same values plus 1.
  const added = SST[0][1].flat().filter((value) => value !== null).length;
  expect(await totalIn(project)).toBeCloseTo(sumOf(SST[3][1], SST[0][1]) + added, 3);

  cpSync(join(FIXTURES, "cdf1.nc"), files[1]);
  const { warnings } = await reimportData(project, "sst");
  expect(warnings).toEqual([expect.stringContaining("repeats time 2020-04-15")]);
  expect(await totalIn(project)).toBeCloseTo(sumOf(SST[3][1]), 3);
}, 120_000);

test("a zipped store is imported, and a refusal leaves the project empty", async () => {
  const store = join(FIXTURES, "blosc.zarr");
  const entries = readdirSync(store, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [path.slice(FIXTURES.length + 1).replaceAll("\\", "/"), readFileSync(path)]);
  const zip = scratch.write("sst.zip", zipSync(Object.fromEntries(entries)));
  const project = emptyFolder(scratch);
  await expect(importData(project, zip, { id: "sst" })).rejects.toMatchObject({
    code: "AMBIGUOUS_INPUT",
    question: { option: "reduce" },
  });
  expect(readdirSync(project)).toEqual([]);
  await importData(project, zip, { id: "sst", select: { time: "2020-02", depth: 50 } });
  expect(await totalIn(project)).toBeCloseTo(sumOf(SST[1][2]), 9);
}, 120_000);

test("a layer's details give its place and axes", async () => {
  const files = ["cdf5.nc", "later.nc"].map((name) => join(FIXTURES, name));
  expect(await withLayers(files, {}, ({ chosen }) => chosen().details())).toEqual({
    crs: "EPSG:4326",
    extent: [177, -19, 180.5, -16.5],
    width: 7,
    height: 5,
    unit: "degC",
    bands: [{ band: 1, type: "int16", noData: -32_768 }],
    axes: [
      { name: "time", size: 8, first: "2020-01-15", last: "2021-04-16" },
      { name: "depth", size: 3, first: "0.494025", last: "50", unit: "m" },
    ],
  });
});

test("progress counts every cell that is read", async () => {
  const { progress } = await readGrid(join(FIXTURES, "sharded.zarr"), { reduce: "min" });
  expect(progress.at(-1)).toEqual({
    done: 4 * 3 * 5 * 7,
    total: 4 * 3 * 5 * 7,
    label: "Reducing sst",
  });
});

test("files that lie side by side, across 180°, are joined as tiles", async () => {
  const files = ["cdf1.nc", "east.nc"].map((name) => join(FIXTURES, name));
  const select = { time: "2020-03", depth: 10 };
  const project = emptyFolder(scratch);
  await importData(project, files, { id: "sst", select });
  expect(await totalIn(project)).toBeCloseTo(2 * sumOf(SST[2][1]), 3);
  const { notes } = await readGrid(files, { select: { ...select, lon: "177..179" } });
  expect(notes[0]).toContain("from 1 file");
}, 120_000);
