import { readFileSync, rmSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { zonalStats } from "@gp/core";
import { loadProject, openRaster } from "@gp/core/node";
import { describe, expect, it } from "vitest";
import { expectNear } from "../../core/test/support/expect.js";
import {
  CORPUS,
  GDAL_PYTHON,
  gdal,
  hasCorpus,
  hasGdalPython,
  scratchFolder,
  writeAt,
} from "../../core/test/support/files.js";
import { box, feature, random } from "../../core/test/support/shapes.js";
import { emptyFolder, readJson, refuse, succeed, valuesIn, zipFolder } from "./support/gp.js";

const scratch = scratchFolder();
const [WIDTH, HEIGHT] = [700, 600];
const next = random(3);
const cells = Array.from({ length: WIDTH * HEIGHT }, () =>
  next() < 0.1 ? -9999 : Math.floor(next() * 4),
);
const rows = Array.from({ length: HEIGHT }, (_, y) => cells.slice(y * WIDTH, (y + 1) * WIDTH));
const asciiGrid = (values, header = "") =>
  `ncols ${values[0].length}\nnrows ${values.length}\nxllcorner 500000\nyllcorner 8000000\ncellsize 100\n${header}${values.map((row) => row.join(" ")).join("\n")}\n`;
const text = scratch.write("depth.asc", asciiGrid(rows, "NODATA_value -9999\n"));
const TOTAL = cells.reduce((total, value) => total + Math.max(0, value), 0);
const SKETCH = feature(box(177.1, -18, 177.4, -17.7), { id: "sketch" });
const WORLD = feature(box(176, -19, 179, -16), { id: "all" });

function convert(name, ...flags) {
  const path = join(emptyFolder(scratch, "mes données"), name);
  gdal("gdal_translate", "-a_srs", "EPSG:32760", flags, text, path);
  return path;
}

async function importRaster(file, ...flags) {
  const folder = emptyFolder(scratch);
  const { stdout } = await succeed(folder, "data:import", file, "--id", "data", ...flags);
  return { folder, stdout, written: join(folder, "data/dist/data.tif") };
}

let twinPath: string;

async function expectTwin(file, ...flags) {
  const imported = await importRaster(file, "--metric-group", ...flags);
  twinPath ??= convert("twin.tif");
  const twin = await openRaster(twinPath);
  const { sum } = await zonalStats(twin, SKETCH, { stats: ["sum"] });
  expect(sum).toBeGreaterThan(TOTAL / 10);
  expectNear((await valuesIn(imported.folder, "data", SKETCH)).data, sum, 1e-9);
  expectNear((await valuesIn(imported.folder, "data", WORLD)).data, TOTAL, 1e-12);
  const info = JSON.parse(gdal("gdalinfo", "-json", imported.written));
  expect(info).toMatchObject({
    size: [WIDTH, HEIGHT],
    metadata: { IMAGE_STRUCTURE: { LAYOUT: "COG" } },
    bands: [{ block: [512, 512], overviews: [{ size: [WIDTH / 2, HEIGHT / 2] }] }],
  });
  expect(info.coordinateSystem.wkt).toMatch(/UTM zone 60S/);
  const validator = "osgeo_utils.samples.validate_cloud_optimized_geotiff";
  expect(gdal(GDAL_PYTHON, "-m", validator, imported.written)).toContain("is a valid");
  return imported;
}

describe.skipIf(!hasGdalPython).concurrent("each grid gives its GeoTIFF twin's metrics", () => {
  const withSidecars = () => convert("a.asc", "-of", "AAIGrid");
  it.each([
    ["a GeoTIFF in strips", () => convert("é a.TIF", "-of", "GTiff", "-co", "COMPRESS=LZW")],
    ["a TIFF with side files", () => convert("a.tif", "-co", "PROFILE=BASELINE", "-co", "TFW=YES")],
    ["a mask", () => convert("a.tif", "-a_nodata", "none", "-mask", "mask,1")],
    ["an ASCII grid", withSidecars],
    ["a codec that GDAL lacks here", () => convert("a.tif", "-co", "COMPRESS=ZSTD")],
    ["LERC", () => convert("a.tif", "-co", "COMPRESS=LERC")],
    ["a zipped ASCII grid", () => scratch.write("a.zip", zipFolder(join(withSidecars(), "..")))],
    ["Erdas Imagine", () => convert("a.img")],
    ["ENVI", () => convert("a.dat", "-of", "ENVI")],
    ["ESRI BIL", () => convert("a.bil", "-of", "EHdr")],
    ["a GeoPackage", () => convert("a.gpkg", "-ot", "Float32")],
  ])("%s", (_, make) => expectTwin(make()));

  it.each([
    ["a byte-order mark and CRLF", (grid) => `\ufeff${grid.replaceAll("\n", "\r\n")}`],
    ["UTF-16", (grid) => Buffer.from(`\ufeff${grid}`, "utf16le")],
    ["decimal commas", (grid) => grid.replace(/(?<=[ \n])(\d)(?= )/g, "$1,0")],
  ])("an ASCII grid with %s", (_, save) =>
    expectTwin(scratch.write("a.TXT", save(readFileSync(text, "utf8"))), "--crs", "EPSG:32760"),
  );

  it("a .prj saved by Notepad", () => {
    const path = withSidecars();
    const projection = path.replace(/asc$/, "prj");
    rmSync(`${path}.aux.xml`, { force: true });
    writeAt(projection, Buffer.from(`\ufeff${readFileSync(projection, "utf8")}`, "utf16le"));
    return expectTwin(path);
  });

  it("asks for what the file does not say, and remembers it", async () => {
    const bare = scratch.write("bare.asc", asciiGrid(rows));
    await refuse(emptyFolder(scratch), ["data:import", bare, "--id", "a"], /no \.prj.*--crs/);
    const { folder } = await expectTwin(bare, "--crs", "32760", "--nodata", "-9999");
    await succeed(folder, "data:reimport", "data");
    expectNear((await valuesIn(folder, "data", WORLD)).data, TOTAL, 1e-12);
  });

  it("asks which band", async () => {
    const path = convert("two.tif", "-b", 1, "-b", 1, "-scale_1", 0, 1, 0, 7);
    await refuse(emptyFolder(scratch), ["data:import", path, "--id", "a"], /2 bands.*--band/);
    await expectTwin(path, "--band", 2);
  });

  it("asks which table of a GeoPackage", async () => {
    const path = convert("two.gpkg", "-ot", "Float32", "-co", "RASTER_TABLE=depth");
    const flags = ["-co", "RASTER_TABLE=other", "-co", "APPEND_SUBDATASET=YES", "-ot", "Float32"];
    gdal("gdal_translate", flags, "-a_srs", "EPSG:32760", "-srcwin", 0, 0, 9, 9, text, path);
    await refuse(emptyFolder(scratch), ["data:import", path, "--id", "a"], /--layer: "depth"/);
    await expectTwin(path, "--layer", "depth");
  });

  it("notices metres that are said to be degrees", () =>
    refuse(
      emptyFolder(scratch),
      ["data:import", text, "--id", "a", "--crs", "EPSG:4326"],
      /metres.*--crs/,
    ));
});

describe.skipIf(!hasGdalPython).concurrent("values", () => {
  it("keeps every digit of a text grid", async () => {
    const path = scratch.write("a.asc", asciiGrid([[0.123456789012, 16777217.5]]));
    const { written } = await importRaster(path, "--crs", "EPSG:32760");
    expect([...(await (await openRaster(written)).read())]).toEqual([0.123456789012, 16777217.5]);
  });

  it("makes a class of each category, and honours both nodata values", async () => {
    const flags = ["--type", "categorical", "--nodata", 0, "--metric-group"];
    const { folder } = await importRaster(convert("a.tif"), ...flags);
    const values = await valuesIn(folder, "data", WORLD);
    expect(Object.keys(values)).toEqual(["1", "2", "3"]);
    for (const [value, squareMetres] of Object.entries(values))
      expectNear(squareMetres, cells.filter((cell) => cell === Number(value)).length * 1e4, 0.01);
  });

  it("refuses measurements as categories, and flags meant for vectors", async () => {
    const path = scratch.write("a.asc", asciiGrid([cells.slice(0, 2000).map((_, i) => i)]));
    const args = ["data:import", path, "--id", "a", "--crs", "32760"];
    await refuse(emptyFolder(scratch), [...args, "--type", "categorical"], /too many for categ/);
    await refuse(emptyFolder(scratch), [...args, "--class-key", "a"], /--class-key is for vector/);
  });

  it.each(["a.tif", "a.asc", "a.img"])("refuses %s when it is cut short", (name) => {
    const path = convert(name);
    truncateSync(path, 500_000);
    return refuse(emptyFolder(scratch), ["data:import", path, "--id", "a"], name);
  });

  it("takes a COG as it is, unless it is cut short", async () => {
    const path = convert("a.tif", "-of", "COG");
    const { written, stdout } = await expectTwin(path);
    expect(stdout).toContain("already fit");
    expect(readFileSync(written).equals(readFileSync(path))).toBe(true);
    truncateSync(path, readFileSync(path).length - 1000);
    await refuse(emptyFolder(scratch), ["data:import", path, "--id", "a"], /a\.tif.*cut short/);
  });
});

describe.skipIf(!hasCorpus).concurrent("the corpus's rasters, once imported", () => {
  const cases = hasCorpus ? readJson(CORPUS, "expected/zonal.json") : [];
  const names = ["formats/", "pacific-elevation", "fiji-fishing-presence", "nz-habitat"];
  const files = [...new Set(cases.map(({ raster }) => raster))].filter((file) =>
    names.some((name) => file.includes(name)),
  );
  it.each(files)("%s keeps its totals", async (file) => {
    const { folder, written } = await importRaster(join(CORPUS, file));
    expect((await loadProject(folder)).datasources).toHaveLength(1);
    const sketch = readJson(CORPUS, cases.find(({ raster }) => raster === file).sketch);
    for (const zone of [null, sketch]) {
      const [before, after] = await Promise.all(
        [join(CORPUS, file), written].map(async (path) =>
          zonalStats(await openRaster(path), zone, { stats: ["sum", "valid"] }),
        ),
      );
      expectNear(after.sum, before.sum, 1e-10);
      expectNear(after.valid, before.valid, 1e-10);
    }
  });
});
