import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { zonalStats } from "@gp/core";
import fc from "fast-check";
import { beforeAll, describe, expect, it } from "vitest";
import { expectFailure } from "../../core/test/support/expect.js";
import { gdal, hasGdalPython, scratchFolder } from "../../core/test/support/files.js";
import { box } from "../../core/test/support/shapes.js";
import { converter, rasterMaker } from "./support/rasters.js";

const scratch = scratchFolder();
const make = rasterMaker(scratch);
const convert = converter(scratch);
beforeAll(make.writeAll);

const ZSTD = ["COMPRESS=ZSTD"];
const note = (path, xml) =>
  writeFileSync(
    `${path}.aux.xml`,
    `<PAMDataset><PAMRasterBand band="1">${xml}</PAMRasterBand></PAMDataset>`,
  );

describe.skipIf(!hasGdalPython)("missing cells", () => {
  const data = [[0, 5, 0, 7]];
  const alpha = { bands: [data, [[255, 1, 0, 255]]], alpha: true };
  const masked = { bands: [data], mask: [[1, 1, 0, 1]] };
  it.each([
    ["a float alpha band", make.file("a.tif", { ...alpha, type: "float32" })],
    ["an alpha band in a COG", make.file("a.tif", { ...alpha, type: "uint8", driver: "COG" })],
    ["an alpha band in a PNG", make.file("a.png", { ...alpha, type: "uint8", driver: "PNG" })],
    [
      "an alpha band in a .vrt",
      make.add(scratch.path("a.vrt"), { vrt: [make.file("a.tif", { ...alpha, type: "uint8" })] }),
    ],
    ["a mask beside a TIFF", make.file("a.tif", { ...masked, options: ZSTD })],
    ["a mask beside another format", make.file("a.img", { ...masked, driver: "HFA" })],
  ])("keeps those of %s", async (_, path) => {
    const { rows, warnings } = await convert(path);
    expect(rows).toEqual([[0, 5, null, 7]]);
    expect(warnings).toEqual([]);
  });

  const cog = make.file("a.tif", { bands: [[[4, -1, 6]]], driver: "COG" });
  it.each([{}, { asIs: true }])(
    "keeps the nodata and scale that are noted beside a COG: %o",
    async (options) => {
      note(cog, "<NoDataValue>-1</NoDataValue><Scale>0.5</Scale><Offset>1</Offset>");
      expect((await convert(cog, options)).rows).toEqual([[3, null, 4]]);
      expect((await convert(cog, { ...options, nodata: 4 })).rows).toEqual([[null, null, 4]]);
      note(cog, '<Metadata><MDI key="STATISTICS_MEAN">3</MDI></Metadata>');
      expect((await convert(cog, options)).notes.join()).toContain("already fit");
    },
  );

  const doubtful = { bands: [[[1, Infinity, -9999, 2]]], type: "float32" };
  it.each([
    ["a COG", make.file("a.tif", { ...doubtful, driver: "COG" })],
    ["a TIFF", make.file("a.tif", doubtful)],
    ["a TIFF that GDAL cannot read here", make.file("a.tif", { ...doubtful, options: ZSTD })],
    ["another format", make.file("a.img", { ...doubtful, driver: "HFA" })],
  ])("warns of infinite cells and a fill value in %s", async (_, path) => {
    const { rows, warnings } = await convert(path);
    expect(rows).toEqual([[1, null, -9999, 2]]);
    expect(warnings).toEqual([
      expect.stringMatching(/^data has infinite/),
      expect.stringContaining("--nodata -9999"),
    ]);
    expect((await convert(path, { nodata: -9999 })).warnings).toHaveLength(1);
  });
});

describe.skipIf(!hasGdalPython)("bands", () => {
  const bands = [[[1, 2]], [[3, 4]], [[5, 6]]];
  const named = make.file("a.tif", { bands, descriptions: ["Pêche & <line>", "Net", "Trap"] });
  const twins = make.file("a.img", { bands, descriptions: ["Net", "Net", ""], driver: "HFA" });

  it("makes a class of each, named by its description", async () => {
    const { all, rasters } = await convert(named, { band: "all" });
    expect(all.map(({ band, part, unit }) => [band, part.classId, part.display, unit])).toEqual([
      [1, "peche-line", "Pêche & <line>", "hours"],
      [2, "net", "Net", "hours"],
      [3, "trap", "Trap", "hours"],
    ]);
    const sums = await Promise.all(rasters.map(async (raster) => (await zonalStats(raster)).sum));
    expect(sums).toEqual([3, 7, 11]);
  });

  it("numbers bands that their descriptions do not tell apart", async () => {
    const { all, rows } = await convert(twins, { band: [2, 1] });
    expect(all.map(({ part }) => part.classId)).toEqual(["band-2", "band-1"]);
    expect(rows).toEqual([[3, 4]]);
  });

  it("refuses a band that is not there, and options for other formats", async () => {
    await expectFailure(convert(named), "AMBIGUOUS_INPUT", /3 bands.*band: "all"/);
    await expectFailure(convert(named, { band: [1, 4] }), "AMBIGUOUS_INPUT", /no band 4/);
    await expectFailure(convert(named, { reduce: "mean" }), "INVALID_ARGUMENT", /NetCDF/);
  });
});

describe.skipIf(!hasGdalPython)("the names of classes", () => {
  const habitat = { bands: [[[1, 2, 2, 3]]], type: "uint8" };
  const NAMES = ["Récif", "Sand & rubble", "Seagrass"];
  const palette = [
    [0, 0, 0],
    [255, 0, 16],
    [1, 2, 3],
    [0, 128, 0],
  ];
  const COLOURS = ["#ff0010", "#010203", "#008000"];
  const parts = ["Red", "Green", "Blue"].map((name, i) => [
    name,
    6 + i,
    palette
      .slice(1)
      .map((colour) => colour[i])
      .reverse(),
  ]);
  const table = [
    ["Value", 5, [3, 2, 1]],
    ["Group", 0, ["Plants", "Bottom", "Bottom"]],
    ["Habitat", 0, NAMES.toReversed()],
    ...parts,
  ];
  const listed = { ...habitat, categories: ["", ...NAMES], palette };
  const classesOf = async (path, options = {}) =>
    (await convert(path, { type: "categorical", ...options })).classes;
  const expected = NAMES.map((display, i) => ({
    classId: String(i + 1),
    display,
    color: COLOURS[i],
  }));

  it.each([
    ["a table beside a TIFF", make.file("a.tif", { ...habitat, table })],
    ["a table beside a ZSTD TIFF", make.file("a.tif", { ...habitat, table, options: ZSTD })],
    ["a table beside a PNG", make.file("a.png", { ...habitat, table, driver: "PNG" })],
    ["a list and a palette", make.file("a.tif", listed)],
    ["an ENVI classification", make.file("a.dat", { ...listed, driver: "ENVI" })],
    [
      "tiles",
      make.folder({
        "a.tif": { ...habitat, bands: [[[1]]], table },
        "b.tif": { ...listed, corner: [178.1, -17] },
      }),
    ],
  ])("come from %s", async (_, path) => expect(await classesOf(path)).toEqual(expected));

  const flags = { flag_values: "{1,2,3}", flag_meanings: "coral_reef sand mud" };
  const flagged = make.file("a.tif", { ...habitat, metadata: flags });
  it("come from CF flags", async () =>
    expect((await classesOf(flagged)).map(({ display }) => display)).toEqual([
      "coral reef",
      "sand",
      "mud",
    ]));

  const arcgis = make.file("a.tif", habitat);
  const writeTable = (encoding) => {
    const rows = "1,7,Риф,A1,1,0,0.0627\n2,9,Песок,B1,0.004,0.008,0.012\n3,1,,C1,0,0.502,0\n";
    const text = scratch.write("table.csv", `VALUE,COUNT,CLASS_NAME,CODE,RED,GREEN,BLUE\n${rows}`);
    gdal(
      "ogr2ogr",
      "-oo",
      "AUTODETECT_TYPE=YES",
      "-lco",
      `ENCODING=${encoding}`,
      `${arcgis}.vat.dbf`,
      text,
    );
  };
  it("come from a .vat.dbf in its own code page, by the likeliest column or a chosen one", async () => {
    writeTable("CP1251");
    const { classes, notes } = await convert(arcgis, { type: "categorical" });
    expect(classes.map(({ display }) => display)).toEqual(["Риф", "Песок", undefined]);
    expect(classes.map(({ color }) => color)).toEqual(COLOURS);
    expect(notes.join()).toMatch(/"CLASS_NAME".*classKey.*"CODE"/);
    expect((await classesOf(arcgis, { classKey: ["code"] }))[2].display).toBe("C1");
    await expectFailure(classesOf(arcgis, { classKey: ["x"] }), "INVALID_ARGUMENT", /"CODE"/);
  });

  it("gives a result or a typed error, however the table is damaged", async () => {
    const { valueAttributeTable } = await import("../src/raster/side-tables.js");
    const { nameClasses } = await import("../src/raster/class-names.js");
    const whole = readFileSync(`${arcgis}.vat.dbf`);
    const job = { name: "data", options: {}, work: { warn: () => undefined } };
    const place = fc.nat(whole.length - 1);
    const property = fc.property(
      fc.array(fc.tuple(place, fc.nat(255))),
      fc.option(place),
      (changes, end) => {
        const bytes = Buffer.from(whole);
        for (const [at, byte] of changes) bytes[at] = byte;
        writeFileSync(`${arcgis}.vat.dbf`, bytes.subarray(0, end ?? undefined));
        try {
          expect(
            nameClasses([{ classId: "1" }], [valueAttributeTable(arcgis, job)], job).classes,
          ).toHaveLength(1);
        } catch (error) {
          expect(error.name).toBe("GpError");
        }
      },
    );
    fc.assert(property, { seed: 18, numRuns: 300 });
  });

  const unlike = make.folder({
    "a.tif": listed,
    "b.tif": { ...listed, categories: ["", "Mud", ...NAMES.slice(1)], corner: [178.4, -17] },
  });
  it("warns of tiles that number their classes differently", async () =>
    expect((await convert(unlike, { type: "categorical" })).warnings).toEqual([
      expect.stringMatching(/value 1 both "Récif" and "Mud"/),
    ]));
});

describe.skipIf(!hasGdalPython)("tiles", () => {
  const tile = (rows, column, row, more = {}) => ({
    bands: [rows],
    corner: [178 + column / 10, -17 - row / 10],
    ...more,
  });
  const three = (ending, more = {}) => ({
    [`a.${ending}`]: tile([[5, 6]], 0, 1, more),
    [`b.${ending}`]: tile([[0, 2]], 0, 0, more),
    [`deeper/c.${ending}`]: tile([[3, 4]], 2, 0, more),
  });
  const THREE = [
    [0, 2, 3, 4],
    [5, 6, null, null],
  ];
  const plain = make.folder(three("tif"));
  const files = Object.keys(three("tif")).map((name) => join(plain, name));
  const vrt = make.add(scratch.path("elsewhere/mosaic.vrt"), { vrt: files });

  it.each([
    ["a folder", plain],
    ["a list", files],
    ["a .vrt in another folder", vrt],
    ["text grids", make.folder(three("asc", { driver: "AAIGrid" }))],
    ["ZSTD tiles", make.folder(three("tif", { options: ZSTD, type: "uint8", noData: 9 }))],
  ])("joins %s, with gaps as missing cells", async (_, input) => {
    const { rows, raster, warnings } = await convert(input);
    expect(rows).toEqual(THREE);
    expect(raster.bbox).toEqual([178, -17.2, 178.4, -17].map((edge) => expect.closeTo(edge, 9)));
    expect(warnings).toEqual([]);
  });

  const mixed = make.folder({
    "a.tif": tile([[255, 0]], 0, 0, { type: "uint8", noData: 0 }),
    "b.tif": tile([[0, 255]], 2, 0, { noData: 255 }),
    "c.tif": tile([[0.5, -9999]], 4, 0, { type: "float32", noData: -9999 }),
    "d.tif": tile([[2 ** 30 + 1, 8]], 6, 0, { type: "int32" }),
    "e.tif": tile([[10, 8]], 8, 0, { scale: [0.5, 100], noData: 8 }),
  });
  it("keeps each tile's own type, nodata and scale", async () =>
    expect((await convert(mixed)).rows).toEqual([
      [255, null, 0, null, 0.5, null, 2 ** 30 + 1, 8, 105, null],
    ]));

  const overlapping = make.folder({
    "a.tif": tile([[1, 2, 3, 4, 5]], 0, 0),
    "b.tif": tile([[-1, 4, 9, 6, 7]], 2, 0, { noData: -1 }),
  });
  it("counts an overlap once, and warns where the tiles differ", async () => {
    const { rows, warnings } = await convert(overlapping);
    expect(rows).toEqual([[1, 2, 3, 4, 9, 6, 7]]);
    expect(warnings).toEqual([expect.stringContaining("differ in 1 cell.")]);
  });

  const sides = make.folder({
    "east.tif": { bands: [[[3, 4]]], corner: [-180, -17] },
    "west.tif": { bands: [[[1, 2]]], corner: [179.8, -17] },
  });
  it("joins across 180°", async () => {
    const { rows, raster } = await convert(sides);
    expect(rows).toEqual([[1, 2, 3, 4]]);
    expect((await zonalStats(raster, box(-180, -18, -179, -16))).sum).toBeCloseTo(7, 9);
  });

  const layers = make.folder({
    "depth.tif": tile([[1, 2, 3]], 0, 0),
    "slope.tif": tile([[7]], 1, 0),
  });
  const indexed = make.folder(three("tif"));
  it("asks which, of rasters that cover one place and of tiles beside other data", async () => {
    await expectFailure(convert(layers), "AMBIGUOUS_INPUT", /"depth", "slope"/);
    expect((await convert(layers, { layer: "slope" })).rows).toEqual([[7]]);
    expect((await convert(layers, { layer: "tiles" })).rows).toEqual([[1, 7, 3]]);
    writeFileSync(join(indexed, "index.geojson"), JSON.stringify(box(178, -18, 179, -17)));
    await expectFailure(convert(indexed), "AMBIGUOUS_INPUT", /"tiles", "index"/);
    expect((await convert(indexed, { layer: "tiles" })).rows).toEqual(THREE);
  });

  const beside = (other) =>
    make.folder({
      "a.tif": tile(
        [
          [1, 2],
          [3, 4],
        ],
        0,
        0,
      ),
      "b.tif": other,
    });
  const coarse = beside(tile([[8, -1]], 2, 0, { cell: 0.2, noData: -1 }));
  const mercator = {
    bands: [
      [
        [8, 8],
        [8, 8],
      ],
    ],
    crs: "EPSG:3857",
    corner: [19_837_134, -1_920_825],
    cell: 11_500,
  };
  it.each([
    [/another size/, coarse],
    [
      /shifted by part of a cell/,
      beside(
        tile(
          [
            [8, 8],
            [8, 8],
          ],
          2.3,
          0,
        ),
      ),
    ],
    [/another coordinate system/, beside(mercator)],
  ])("refuses a tile that %s, unless it may be resampled", async (cause, path) => {
    const error = await expectFailure(convert(path), "AMBIGUOUS_INPUT", cause);
    expect(error.message).toMatch(/^b\.tif.*`resample/);
    const { rows, warnings } = await convert(path, { resample: "bilinear" });
    expect(rows.slice(0, 2).map((row) => row.slice(0, 4))).toEqual([
      [1, 2, 8, 8],
      [3, 4, 8, 8],
    ]);
    expect(rows.flat().filter((value) => value !== null)).toHaveLength(8);
    expect(warnings).toEqual([expect.stringContaining("changes the total")]);
  });

  it("does not blend categories", () =>
    expectFailure(
      convert(coarse, { resample: "average", type: "categorical" }),
      "INVALID_ARGUMENT",
      /nearest/,
    ));

  const cropped = make.add(scratch.path("cropped.vrt"), {
    vrt: files,
    flags: ["-te", "178.1", "-17.2", "178.3", "-17", "-srcnodata", "6"],
  });
  it("follows a .vrt's window and nodata, and names a tile that it lacks", async () => {
    expect((await convert(cropped)).rows).toEqual([
      [2, 3],
      [null, null],
    ]);
    const broken = scratch.write(
      "broken.vrt",
      readFileSync(cropped, "utf8").replace("c.tif", "gone.tif"),
    );
    await expectFailure(convert(broken), "FILE_NOT_FOUND", /gone\.tif/);
  });

  const wide = (column) =>
    tile(
      Array.from({ length: 530 }, (_, y) =>
        Array.from({ length: 4100 }, (_, x) => (x * 7 + y * 3 + column) % 251),
      ),
      0,
      0,
      { cell: 0.001, corner: [column / 1000, 0], type: "uint8" },
    );
  const strips = make.folder({
    "a.tif": wide(0),
    "b.tif": { bands: [[[9]]], cell: 0.001, corner: [5.2, -1.1] },
  });
  it("writes a valid COG, with overviews, from long rows", async () => {
    const { outputs, raster } = await convert(strips);
    const sum = wide(0)
      .bands.flat(2)
      .reduce((total, value) => total + value, 9);
    expect(await zonalStats(raster)).toMatchObject({ sum, valid: 4100 * 530 + 1 });
    const [{ path }] = outputs;
    expect(
      gdal("/usr/bin/python3", "-m", "osgeo_utils.samples.validate_cloud_optimized_geotiff", path),
    ).toContain("is a valid");
    expect(gdal("gdallocationinfo", "-valonly", "-overview", 4, path, 5200, 1100).trim()).toBe("9");
  });
});

describe.skipIf(!hasGdalPython)("resampling", () => {
  const rows = Array.from({ length: 20 }, () =>
    Array.from({ length: 20 }, (_, x) => (x < 10 ? 4 : 8)),
  );
  // Its middle is a degree east of the origin, at 180°.
  const crs = "+proj=tpeqd +lat_1=0 +lon_1=178.5 +lat_2=0 +lon_2=179.5 +datum=WGS84";
  const odd = { bands: [rows], crs, corner: [101_319, 10_000], cell: 1000, scale: [0.5, 0] };
  it.each([
    ["a TIFF", make.file("a.tif", odd)],
    ["another format", make.file("a.img", { ...odd, driver: "HFA" })],
  ])("places %s in a system that gp lacks, only when asked", async (_, path) => {
    await expectFailure(convert(path), "AMBIGUOUS_INPUT", /`resample/);
    const { raster } = await convert(path, { resample: "nearest" });
    expect(raster.width).toBeLessThan(30);
    expect((await zonalStats(raster)).area / 4e8).toBeCloseTo(1, 1);
    expect((await zonalStats(raster, box(179, -1, 179.98, 1))).mean).toBeCloseTo(2, 9);
    expect((await zonalStats(raster, box(-179.98, -1, -179, 1))).mean).toBeCloseTo(4, 9);
  });

  const points = [
    [0, 0, 10, 2],
    [20, 0, 12, 2],
    [0, 20, 10, 0],
    [20, 20, 12, 0],
  ];
  const scanned = make.file("a.tif", { bands: [rows], points });
  it("places a raster by its control points, only when asked", async () => {
    await expectFailure(convert(scanned), "UNKNOWN_CRS", /control points.*`resample/);
    const { raster } = await convert(scanned, { resample: "nearest" });
    expect((await zonalStats(raster, box(11, 0, 12, 2))).sum).toBeCloseTo(1600, 6);
  });
});
