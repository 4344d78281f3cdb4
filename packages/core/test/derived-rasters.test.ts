import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import {
  calculateRaster,
  encodeCog,
  rasterFromArray,
  rasterMetrics,
  sampleRaster,
  zonalStats,
} from "../src/index.js";
import { openRaster } from "../src/node/index.js";
import { expectFailure, expectNear } from "./support/expect.js";
import { FIJI, GDAL_PYTHON, gdal, hasGdal, hasGdalPython, scratchFolder } from "./support/files.js";
import { box } from "./support/shapes.js";

const scratch = scratchFolder();
const cell = rasterFromArray({ values: [[6], [2], [3]], width: 1, height: 1, bbox: [0, 0, 1, 1] });
const evaluate = async (expression) => (await calculateRaster(cell, expression).read())[0];
const pattern = (width, height, options = {}) =>
  rasterFromArray({
    width,
    height,
    bbox: [170, -20, 185, -10],
    values: [0, 1].map((band) =>
      Array.from({ length: width * height }, (_, i) =>
        i % width > 500 && i > width * 250 ? null : (i * 7 + band) % 201,
      ),
    ),
    ...options,
  });

describe("expressions", () => {
  it.each([
    ["a - b - c", 1],
    ["A + b * c", 12],
    ["(a + b) / (c + 1)", 2],
    ["-b ^ 2", -4],
    ["b ** c ** b", 512],
    ["2a + 3(b - 1) + .5e1", 20],
    ["a % 4 * 0", 0],
    ["a > b && !(b >= c) ? max(a, b, 9) : 0", 9],
    ["return Math.sqrt(a + c) === c;", 1],
    ["pow(b, -1) + abs(-1) + round(1.4)", 2.5],
    ["a / (b - 2)", Number.NaN],
    [`a${"+b".repeat(50_000)}`, 100_006],
  ])("computes case %#", async (expression, expected) =>
    expect(await evaluate(expression)).toBe(expected),
  );

  it.each([
    "d",
    "ab",
    "a +",
    "(a",
    "a b",
    "",
    "a.constructor",
    "process.exit(1)",
    "a; b",
    "`a`",
    "sqrt(a, b)",
    "constructor",
  ])("refuses %j without running it", (expression) =>
    expectFailure(() => calculateRaster(cell, expression), "INVALID_ARGUMENT", /where it needs/),
  );

  it("limits nesting to 64", async () => {
    expect(await evaluate(`${"(".repeat(64)}a${")".repeat(64)}`)).toBe(6);
    for (const deep of ["(".repeat(1e5), `${"-".repeat(65)}a`])
      await expectFailure(() => calculateRaster(cell, deep), "LIMIT_EXCEEDED", /nesting/);
  });
});

describe("calculateRaster", () => {
  it("computes only the blocks that are needed, once", async () => {
    const source = await openRaster(await encodeCog(pattern(1024, 512)));
    let calls = 0;
    const derived = calculateRaster(source, (a, b) => ++calls && a + b);
    const zone = box(170.1, -11, 171, -10.1);
    expect(calls).toBe(0);
    const [{ value }] = await rasterMetrics(derived, { feature: zone });
    const [a, b] = await zonalStats(source, zone, { band: "all" });
    expectNear(value, a.sum + b.sum);
    await zonalStats(derived, zone);
    expect(calls).toBe(256 * 256);
  });

  it("leaves missing cells missing, keeps zeros, and chains", async () => {
    const source = rasterFromArray({
      values: [1, 0, 5, 9],
      width: 2,
      height: 2,
      bbox: [0, 0, 2, 2],
      noData: 0,
    });
    expect([
      ...(await calculateRaster(calculateRaster(source, "a - 1"), (a) =>
        a > 5 ? null : a > 0,
      ).read()),
    ]).toEqual([0, Number.NaN, 1, Number.NaN]);
  });
});

describe("encodeCog", () => {
  const source = pattern(1100, 700);

  it.each(["uint8", "int16", "int32", "float32", "float64"])(
    "reads back the same as %s",
    async (type) => {
      const copy = await openRaster(await encodeCog(source, { type }));
      expect([copy.transform, copy.crs]).toEqual([source.transform, source.crs]);
      expect(
        await zonalStats(copy, null, { band: "all", stats: ["sum", "valid", "histogram"] }),
      ).toEqual(
        await zonalStats(source, null, { band: "all", stats: ["sum", "valid", "histogram"] }),
      );
    },
  );

  it("refuses a value or a CRS that it cannot store", async () => {
    await expectFailure(
      encodeCog(calculateRaster(source, "a / 2"), { type: "int16" }),
      "INVALID_ARGUMENT",
      /3\.5 cannot be stored as int16/,
    );
    await expectFailure(
      encodeCog(source, { type: "uint8", noData: 7 }),
      "INVALID_ARGUMENT",
      /another type or noData/,
    );
    await expectFailure(
      encodeCog(pattern(2, 2, { crs: "+proj=nonsense" })),
      "UNKNOWN_CRS",
      /nonsense/,
    );
  });

  describe.skipIf(!hasGdal)("read by GDAL", () => {
    const describeFile = (path) => JSON.parse(gdal("gdalinfo", "-json", "-stats", "-proj4", path));

    it("is a valid COG with overviews, and the same statistics", async () => {
      const derived = calculateRaster(source, "(a - b) / 4");
      const path = scratch.write("derived.tif", await encodeCog(derived, { type: "float32" }));
      const info = describeFile(path);
      const stats = await zonalStats(derived);
      expect(info.metadata.IMAGE_STRUCTURE.LAYOUT).toBe("COG");
      expect(info.bands[0].overviews.map(({ size }) => size)).toEqual([
        [550, 350],
        [275, 175],
        [138, 88],
      ]);
      expect(info.bands[0]).toMatchObject({ minimum: stats.min, maximum: stats.max });
      expectNear(Number(info.bands[0].metadata[""].STATISTICS_MEAN), stats.mean, 1e-9, 1e-12);

      const overview = scratch.path("overview.tif");
      gdal("gdal_translate", "-q", "-oo", "OVERVIEW_LEVEL=0", path, overview);
      expect((await (await openRaster(overview)).read())[550 * 3 + 200]).toBe(
        (await derived.read())[1100 * 6 + 400],
      );
    });

    it.skipIf(!hasGdalPython)("passes GDAL's own COG validator", async () => {
      const path = scratch.write("checked.tif", await encodeCog(source, { type: "uint8" }));
      expect(
        gdal(
          GDAL_PYTHON,
          "-m",
          "osgeo_utils.samples.validate_cloud_optimized_geotiff",
          "--full-check=yes",
          path,
        ),
      ).toContain("is a valid cloud optimized GeoTIFF");
    });

    it.each(["EPSG:32760", "+proj=laea +lat_0=-17 +lon_0=179 +datum=WGS84", "ESRI:54009"])(
      "keeps the coordinate system %s",
      async (crs) => {
        const original = scratch.path("warped.tif");
        gdal(
          "gdalwarp",
          "-q",
          "-t_srs",
          crs,
          "-te_srs",
          "EPSG:4326",
          "-te",
          176,
          -19,
          179,
          -16,
          "-ts",
          40,
          40,
          join(FIJI, "data/src/elevation.tif"),
          original,
        );
        const copy = scratch.write(
          "copy.tif",
          await encodeCog(calculateRaster(await openRaster(readFileSync(original)), "a")),
        );
        const [before, after] = [original, copy].map(describeFile);
        expect([after.coordinateSystem.proj4, after.geoTransform]).toEqual([
          before.coordinateSystem.proj4,
          before.geoTransform,
        ]);
      },
    );
  });
});

it("sampleRaster finds the cell under each position, across 180° too", async () => {
  const raster = rasterFromArray({
    values: [1, 2, 3, 4],
    width: 2,
    height: 2,
    bbox: [179, 0, 181, 2],
  });
  const values = await sampleRaster(raster, [179.5, -179.5, 0], [1.5, 0.5, 9]);
  expect([...values].map((value) => value || 0)).toEqual([1, 2, 0, 3, 4, 0, 0, 0, 0]);
});
