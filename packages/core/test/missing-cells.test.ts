import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import * as geoblaze from "../src/geoblaze/index.js";
import {
  calculateRaster,
  encodeCog,
  rasterFromArray,
  sampleRaster,
  zonalStats,
} from "../src/index.js";
import { FileSource } from "../src/node/file-source.js";
import { openRaster } from "../src/node/index.js";
import { versionOfRaster } from "../src/raster/tiff/geotiff.js";
import { rasterFile } from "../src/raster/tiff/side-files.js";
import { expectFailure } from "./support/expect.js";
import { GDAL_PYTHON, gdal, hasGdal, hasGdalPython, scratchFolder } from "./support/files.js";
import { sendRange, serve, serveBytes, serveFiles } from "./support/server.js";
import { box } from "./support/shapes.js";

const scratch = scratchFolder();
const rowOf = (values, options = {}) =>
  rasterFromArray({ values, width: values.length, height: 1, bbox: [0, 0, 1, 1], ...options });
const cogOf = (values, type = "float32") => encodeCog(rowOf(values), { type, noData: null });
const sumOf = async (input, options?) => (await zonalStats(await openRaster(input, options))).sum;
const bandNote = (xml) => `<PAMDataset><PAMRasterBand band="1">${xml}</PAMRasterBand></PAMDataset>`;
const NODATA_NOTE = bandNote("<NoDataValue>-9.99900000000000E+03</NoDataValue>");
const filled = await cogOf([10, -9999, 20, 30]);

async function warningsOf(raster, zone?, options = {}) {
  const warnings = [];
  await zonalStats(raster, zone, { ...options, onWarning: (message) => warnings.push(message) });
  return warnings;
}

it.skipIf(!hasGdalPython)("misses the cells that GDAL does, in any type and layout", async () => {
  const folder = scratch.path("sweep");
  mkdirSync(folder);
  const script = join(import.meta.dirname, "support/masked-rasters.py");
  for (const { path, label } of JSON.parse(gdal(GDAL_PYTHON, script, folder, 91))) {
    const all = new Float64Array(new Uint8Array(readFileSync(`${path}.expected`)).buffer);
    const raster = await openRaster(path);
    const size = raster.width * raster.height;
    const stats = await zonalStats(raster, null, { band: "all", stats: ["valid"] });
    const blazed = await geoblaze.stats(await geoblaze.load(raster), null, { stats: ["valid"] });
    for (let band = 0; band < raster.bandCount; band++) {
      const expected = all.subarray(band * size, (band + 1) * size);
      const cells = await (await openRaster(path)).read({ band: band + 1 });
      const wrong = cells.findIndex((value, i) => !Object.is(value, expected[i]));
      expect([cells[wrong], wrong], `${label}, band ${band + 1}`).toEqual([expected[wrong], -1]);
      const valid = expected.filter((value) => !Number.isNaN(value)).length;
      expect([stats[band].valid, blazed[band].valid], label).toEqual([valid, valid]);
    }
  }
});

describe("infinite cells", () => {
  const values = Array.from({ length: 100 }, (_, i) => [1, Infinity, 2, -Infinity][i % 4]);
  const place = { width: 100, height: 1, xmin: 0, ymax: 1, pixelWidth: 0.01, pixelHeight: 1 };

  it.each([
    ["a list", async () => rowOf(values)],
    ["a typed array", async () => rowOf(Float32Array.from(values))],
    ["a GeoRaster", async () => ({ ...place, projection: 4326, values: [[values]] })],
    ["a calculation", async () => calculateRaster(rowOf(values), "a * 1")],
    [
      "a file",
      async () =>
        openRaster(
          await encodeCog(rowOf(values.map((v) => Math.max(-1e300, Math.min(v, 1e300)))), {
            type: "float32",
          }),
        ),
    ],
  ])("are missing from %s, with a warning", async (_, make) => {
    const raster = await make();
    expect(await zonalStats(raster)).toMatchObject({ valid: 50, invalid: 50, sum: 75, max: 2 });
    expect(await warningsOf(raster)).toEqual([expect.stringMatching(/infinite cells/)]);
  });

  it("need no warning when they are the nodata, and are missing from a sample", async () => {
    expect(await warningsOf(rowOf([1, -Infinity], { noData: -Infinity }))).toEqual([]);
    const sample = await sampleRaster(rowOf([1, Infinity]), [0.2, 0.7], [0.5]);
    expect([...sample]).toEqual([1, Number.NaN]);
  });
});

describe("fill values that are not declared", () => {
  it.each([
    [[-32768, 10, 12], "-32768"],
    [[-9999, -5000, 800], "-9999"],
    [Float32Array.of(-3.4e38, 0.5), "-3.4e+38"],
    [Float32Array.of(9.96921e36, 28), "9.96921e+36"],
    [Float32Array.of(-999.9, 28), "-999.9"],
    [[1e20, 28], "100000000000000000000"],
    [[65535, 1, 4000], "65535"],
    [[-2147483648, 3], "-2147483648"],
    [[255, 1, 2, 12], "255"],
    [[-9999, -9999], "-9999"],
  ])("warns of %s, naming a value that ends the warning", async (values, fill) => {
    expect(await warningsOf(rowOf(values))).toEqual([expect.stringContaining(`--nodata ${fill},`)]);
    expect(await warningsOf(rowOf(values, { noData: Number(fill) }))).toEqual([]);
  });

  it.each([
    ["a trench", [-9999, -9950, -4000]],
    ["a depth among deeper ones", [-10900, -9999, 0]],
    ["a picture", [0, 200, 255]],
    ["a picture of a mask", [0, 255]],
    ["large amounts", [1e18, 2e18, 3e18, 4e18, 5e18, 6e18]],
    ["an outlier", [1, 2, 70_123]],
  ])("is quiet about %s", async (_, values) => {
    expect(await warningsOf(rowOf(values))).toEqual([]);
  });

  it("names each of several, and one in the weights", async () => {
    expect(await warningsOf(rowOf([-32768, -9999, 5, 65535]))).toHaveLength(3);
    expect(await warningsOf(rowOf([1, 2]), null, { weights: rowOf([65535, 2]) })).toEqual([
      expect.stringMatching(/^The weight raster has cells of 65535/),
    ]);
  });

  it("judges by the blocks that a zone touches, whatever is cached", async () => {
    const values = new Float32Array(600 * 600).map((_, i) => -1 - (i % 7));
    values.fill(-999, 0, 20).fill(-4000, 599 * 600);
    const bytes = await encodeCog(
      rasterFromArray({ values, width: 600, height: 600, bbox: [0, 0, 6, 6] }),
    );
    const told = [];
    const raster = await openRaster(bytes, { onWarning: (message) => told.push(message) });
    for (let pass = 0; pass < 2; pass++) {
      expect(await warningsOf(raster)).toEqual([expect.stringContaining("--nodata -999,")]);
      expect(await warningsOf(raster, box(4, 1, 5, 2))).toEqual([]);
      await zonalStats(raster);
    }
    expect(told).toHaveLength(1);
  });

  it("names the raw value of a scaled band", async () => {
    const path = scratch.write("scaled.tif", await cogOf([10, -32768], "int16"));
    writeFileSync(`${path}.aux.xml`, bandNote("<Scale>0.01</Scale>"));
    expect(await warningsOf(await openRaster(path))).toEqual([
      expect.stringContaining("--nodata -32768,"),
    ]);
  });
});

describe("side files", () => {
  it.each([
    ["with a byte-order mark", `\ufeff<?xml version="1.0"?>\r\n${NODATA_NOTE}`],
    ["as UTF-16", Buffer.from(`\ufeff${NODATA_NOTE}`, "utf16le")],
    [
      "in a code page",
      Buffer.from(NODATA_NOTE.replace("<No", "<Description>é</Description><No"), "latin1"),
    ],
    ["with much else", NODATA_NOTE.replace("<No", `${"<Histograms/>".repeat(999)}<No`)],
  ])("reads notes saved %s", async (_, note) => {
    const path = scratch.write("noted.tif", filled);
    writeFileSync(`${path}.aux.xml`, note);
    expect(await sumOf(path)).toBe(60);
    expect(await sumOf(path, { sideFiles: false })).toBe(60 - 9999);
  });

  it("refuses damaged notes and a mask of another size, and passes over an empty file", async () => {
    const path = scratch.write("noted.tif", filled);
    writeFileSync(`${path}.aux.xml`, NODATA_NOTE.slice(0, 60));
    await expectFailure(openRaster(path), "CORRUPT_FILE", /aux\.xml is damaged/);
    writeFileSync(`${path}.aux.xml`, "");
    expect(await sumOf(path)).toBe(60 - 9999);
    if (!hasGdal) return;
    gdal(
      "gdal_create",
      "-of",
      "GTiff",
      "-outsize",
      2,
      2,
      "-mo",
      "INTERNAL_MASK_FLAGS_1=2",
      `${path}.msk`,
    );
    await expectFailure(openRaster(path), "GRID_MISMATCH", /msk has 2 × 2 cells/);
  });

  it("changes the version when they change a result, and only then", async () => {
    const path = scratch.write("noted.tif", filled);
    const folder = { source: (name) => new FileSource(join(dirname(path), name)) };
    let file = rasterFile(folder, basename(path), {});
    const versions = [await versionOfRaster(file)];
    expect(versions[0]).toBe(await new FileSource(path).version());
    const statistics = bandNote('<Metadata><MDI key="STATISTICS_MEAN">3</MDI></Metadata>');
    for (const note of [statistics, NODATA_NOTE, bandNote("<NoDataValue>10</NoDataValue>"), null]) {
      expect(await file.isCurrent()).toBe(true);
      if (note) writeFileSync(`${path}.aux.xml`, note);
      else rmSync(`${path}.aux.xml`);
      expect(await file.isCurrent()).toBe(false);
      file = rasterFile(folder, basename(path), {});
      versions.push(await versionOfRaster(file));
    }
    expect(versions.map((version) => versions.indexOf(version))).toEqual([0, 0, 2, 3, 0]);
  });

  it("finds them beside a plain URL, and not beside one with a query", async () => {
    const files = { "a b.tif": filled, "a b.tif.aux.xml": Buffer.from(NODATA_NOTE) };
    const { url } = await serveFiles(files);
    expect(await sumOf(`${url}/a b.tif`)).toBe(60);
    expect(await geoblaze.sum(`${url}/a b.tif`)).toEqual([60]);
    const signed = await serveBytes(filled);
    await openRaster(`${signed.url}/a.tif?signature=1`);
    expect(signed.requests).toBe(1);
  });

  it.each([
    ["403", (response) => response.writeHead(403).end(), 0],
    [
      "a page",
      (response) => response.writeHead(200, { "Content-Type": "text/html" }).end("<html>"),
      0,
    ],
    ["text", (response) => response.end("No such file"), 0],
    ["the raster", (response) => response.end(filled), 0],
    ["500", (response) => response.writeHead(500).end(), 2],
  ])("copes with a server that answers %s for them", async (_, answer, warnings) => {
    const { url } = await serve((request, response) =>
      request.url === "/a.tif" ? sendRange(request, response, filled) : answer(response),
    );
    const told = [];
    await openRaster(`${url}/a.tif`, { retries: 0, onWarning: (message) => told.push(message) });
    expect(told).toEqual(new Array(warnings).fill(expect.stringMatching(/no side file.*HTTP 500/)));
  });
});

describe.skipIf(!hasGdal)("placing by side files, against gdalinfo", () => {
  const make = (...flags) => {
    const path = scratch.path("placed.tif");
    gdal("gdal_create", "-outsize", 4, 3, ...flags, path);
    return path;
  };
  const UTM = ["-a_srs", "EPSG:32759", "-a_ullr", 500_000, 8_003_000, 504_000, 8_000_000];
  const wktOf = (code, form) =>
    gdal("gdalsrsinfo", "--single-line", "-o", form, `EPSG:${code}`).trim();
  const expectPlaced = async (path, options?) => {
    const raster = await openRaster(path, options);
    const { geoTransform } = JSON.parse(gdal("gdalinfo", "-json", path));
    expect(raster.transform).toEqual(geoTransform);
    return raster;
  };

  it("lets notes override the tags, and keeps the file's name for a system that they repeat", async () => {
    const path = make(...UTM, "-mo", "AREA_OR_POINT=Point");
    const note = (xml) => writeFileSync(`${path}.aux.xml`, `<PAMDataset>${xml}</PAMDataset>`);
    note(`<SRS>${wktOf(32760, "wkt1")}</SRS><GeoTransform> 6e5, 10, 1, 8e6, 2, -10</GeoTransform>`);
    expect((await expectPlaced(path)).crs).toBe("EPSG:32760");
    note(`<SRS>${wktOf(32759, "wkt_esri")}</SRS>`);
    expect((await expectPlaced(path)).crs).toBe("EPSG:32759");
    const esri = (xml) =>
      note(
        `<Metadata domain="xml:ESRI" format="xml"><GeodataXform>${xml}</GeodataXform></Metadata>`,
      );
    esri(`<SpatialReference><WKT>${wktOf(32760, "wkt_esri")}</WKT></SpatialReference>`);
    expect((await zonalStats(await openRaster(path), box(176, -19, 178, -17))).count).toBe(12);
    esri("<SourceGCPs><Double>0</Double><Double>0</Double></SourceGCPs>");
    await expectFailure(openRaster(path), "UNKNOWN_CRS", /control points/);
  });

  it.each(["tfw", "TFW", "tifw", "wld"])("reads a .%s file and a .prj", async (ending) => {
    const path = make("-co", "PROFILE=BASELINE");
    writeFileSync(path.replace(/tif$/, ending), "10\r\n2\r\n1\r\n-10\r\n600005\r\n8000005\r\n");
    await expectFailure(openRaster(path), "UNKNOWN_CRS");
    writeFileSync(path.replace(/tif$/, "prj"), wktOf(32760, "wkt1"));
    expect((await expectPlaced(path)).crs).toBe("EPSG:32760");
  });

  it("prefers the tags to a world file, and refuses a short one", async () => {
    const [placed, bare] = [make(...UTM), make("-co", "PROFILE=BASELINE")];
    for (const path of [placed, bare])
      writeFileSync(path.replace(/tif$/, "tfw"), "10\n0\n0\n-10\n");
    await expectPlaced(placed);
    await expectFailure(openRaster(bare), "CORRUPT_FILE", /six numbers/);
  });
});
