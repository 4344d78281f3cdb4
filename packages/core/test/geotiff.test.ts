import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it } from "vitest";
import { openRaster as openPortable, rasterMetrics, zonalStats } from "../src/index.js";
import { bytesSource } from "../src/io/source.js";
import { openRaster } from "../src/node/index.js";
import { decodeLzw } from "../src/raster/tiff/lzw.js";
import { expectFailure, expectNear } from "./support/expect.js";
import { CORPUS, FIJI, gdal, hasCorpus, hasGdal, scratchFolder } from "./support/files.js";
import { box, collection, feature, polygon, random } from "./support/shapes.js";

const scratch = scratchFolder();
const ELEVATION = join(FIJI, "data/src/elevation.tif");
const [WIDTH, HEIGHT, BANDS] = [77, 45, 3];

/** Three bands of float64 as a raw file that GDAL reads. */
function rawFile(valueAt, width = WIDTH, height = HEIGHT) {
  const values = Float64Array.from({ length: width * height * BANDS }, (_, i) => valueAt(i));
  const path = scratch.write("source.raw", values);
  writeFileSync(
    `${path}.hdr`,
    `ENVI\nsamples = ${width}\nlines = ${height}\nbands = ${BANDS}\ndata type = 5\ninterleave = bsq\nbyte order = 0\n`,
  );
  return path;
}

function translate(source, flags, place = "-a_srs EPSG:4326 -a_ullr 10 50 17.7 45.5") {
  const path = scratch.path("made.tif");
  const words = [place, flags].flatMap((part) =>
    Array.isArray(part) ? part : part.replace(/\b([A-Z_]+=)/g, "-co $1").split(" "),
  );
  gdal(
    "gdal_translate",
    "-q",
    words.filter((word) => word !== ""),
    source,
    path,
  );
  return path;
}

/** What GDAL reads from a band, with NaN for what it masks. */
function readWithGdal(path, band) {
  const read = (which) => {
    const output = scratch.path("read.raw");
    gdal(
      "gdal_translate",
      "-q",
      "-of",
      "ENVI",
      "-ot",
      "Float64",
      "-unscale",
      "-b",
      which,
      path,
      output,
    );
    return new Float64Array(new Uint8Array(readFileSync(output)).buffer);
  };
  const mask = read(`mask,${band}`);
  return read(band).map((value, i) => (mask[i] === 0 ? Number.NaN : value));
}

describe.skipIf(!hasGdal)("layouts, against GDAL's reading", () => {
  const next = random(1);
  const sources = hasGdal && {
    bytes: rawFile((i) => (i % 50 < 20 ? 7 : Math.floor(next() * 256))),
    signed: rawFile((i) => (i % 13 === 0 ? -9999 : Math.round((next() - 0.5) * 60_000))),
    wide: rawFile(() => Math.floor(next() * 4e9)),
    floats: rawFile((i) => (i % 17 === 0 ? Number.NaN : (next() - 0.5) * 1000)),
    bits: rawFile(() => Math.floor(next() * 2)),
    half: rawFile((i) => (i % (WIDTH * HEIGHT) < WIDTH * 32 ? 0 : 5)),
  };
  const TILES = "TILED=YES BLOCKXSIZE=32 BLOCKYSIZE=16";
  const BIG = "ENDIANNESS=BIG";

  it.each([
    ["bytes", "-ot Byte"],
    ["bytes", "-ot Byte COMPRESS=PACKBITS BLOCKYSIZE=7"],
    ["bytes", `-ot Byte COMPRESS=LZW PREDICTOR=2 ${TILES} -a_nodata 7`],
    ["bytes", "-ot Byte COMPRESS=LZW INTERLEAVE=BAND BLOCKYSIZE=45"],
    ["bytes", "-ot Byte -of COG BLOCKSIZE=32 COMPRESS=DEFLATE"],
    ["bytes", `-ot Byte ${TILES} COMPRESS=LERC`],
    ["bytes", "-ot Byte --config GDAL_TIFF_INTERNAL_MASK YES -mask 2"],
    ["bits", `-ot Byte --config GDAL_TIFF_INTERNAL_MASK YES -mask 2 ${TILES} COMPRESS=LZW`],
    ["bits", "-ot Byte -of COG BLOCKSIZE=32 -mask 2"],
    ["bits", "-ot Byte NBITS=1 INTERLEAVE=BAND"],
    ["bits", `-ot Byte NBITS=1 COMPRESS=LZW ${TILES}`],
    ["bytes", "-ot Byte NBITS=4 -scale 0 255 0 15"],
    ["bytes", "-ot UInt16 NBITS=12 -scale 0 255 0 4095 COMPRESS=DEFLATE"],
    ["wide", "-ot UInt32 NBITS=24 -scale 0 4e9 0 16e6"],
    ["wide", `-ot UInt32 NBITS=24 -scale 0 4e9 0 16e6 ${BIG}`],
    ["signed", "-ot Int16 -a_nodata -9999 COMPRESS=DEFLATE PREDICTOR=2"],
    ["signed", `-ot Int16 -a_nodata -9999 COMPRESS=LZW PREDICTOR=2 ${BIG} ${TILES}`],
    ["signed", `-ot Int32 COMPRESS=ZSTD PREDICTOR=2 BIGTIFF=YES ${BIG} ${TILES} INTERLEAVE=BAND`],
    ["signed", "-ot Int64 COMPRESS=LZW PREDICTOR=2"],
    ["signed", "-ot Int16 -a_nodata -9999 -a_scale 0.1 -a_offset 5"],
    ["signed", "-ot Int16 -a_nodata -9999 COMPRESS=LERC_DEFLATE INTERLEAVE=BAND"],
    ["wide", "-ot UInt32 COMPRESS=LZW"],
    ["wide", "-ot UInt64"],
    ["floats", "-ot Float32 -a_nodata nan COMPRESS=DEFLATE PREDICTOR=3"],
    ["floats", `-ot Float32 COMPRESS=LZW PREDICTOR=2 ${BIG}`],
    ["floats", `-ot Float64 COMPRESS=ZSTD PREDICTOR=3 ${TILES}`],
    ["floats", `-ot Float64 COMPRESS=DEFLATE PREDICTOR=3 ${BIG} INTERLEAVE=BAND`],
    ["floats", `-ot Float64 COMPRESS=LZW PREDICTOR=2 ${BIG}`],
    ["floats", "-ot Float32 NBITS=16"],
    ["floats", `-ot Float32 COMPRESS=LERC_ZSTD INTERLEAVE=BAND ${TILES}`],
    ["half", `-ot Int16 SPARSE_OK=YES ${TILES}`],
    ["half", `-ot Int16 SPARSE_OK=YES ${TILES} -a_nodata 0`],
  ])("%s %s", async (source, flags) => {
    const path = translate(sources[source], flags);
    const expected = readWithGdal(path, 3);
    for (const raster of [await openRaster(path), await openPortable(readFileSync(path))]) {
      const cells = await raster.read({ band: 3 });
      const wrong = cells.findIndex(
        (value, i) =>
          !Object.is(value + 0, expected[i] + 0) && !(Math.abs(value - expected[i]) < 1e-9),
      );
      expect(wrong, `${cells[wrong]} should be ${expected[wrong]}`).toBe(-1);
      const [, , { sum }] = await zonalStats(raster, null, { stats: ["sum"], band: "all" });
      expectNear(
        sum,
        expected.reduce((total, value) => total + (value || 0), 0),
      );
    }
  });

  it.each(["-b 1", "", "PHOTOMETRIC=YCBCR TILED=YES"])(
    "reads JPEG to within its rounding: %s",
    async (flags) => {
      const path = translate(
        rawFile((i) => 60 + (i % WIDTH) + 40 * Math.floor(i / WIDTH / HEIGHT)),
        `-ot Byte COMPRESS=JPEG ${flags}`,
      );
      const expected = readWithGdal(path, 1);
      const cells = await (await openRaster(path)).read();
      expect(
        Math.max(...cells.map((value, i) => Math.abs(value - expected[i]))),
      ).toBeLessThanOrEqual(3);
    },
  );

  it("reads LZW that fills its table, and one enormous strip", async () => {
    const source = rawFile((i) => (i % 90_000 < 40_000 ? 1 : next()), 700, 600);
    for (const flags of [
      "COMPRESS=LZW BLOCKYSIZE=600 -b 1",
      "BLOCKYSIZE=600 INTERLEAVE=BAND",
      "BLOCKYSIZE=250",
    ]) {
      const path = translate(source, flags);
      expect(
        Buffer.from((await (await openRaster(path)).read()).buffer).equals(
          Buffer.from(readWithGdal(path, 1).buffer),
        ),
      ).toBe(true);
    }
    const strip = translate(source, "COMPRESS=LZW BLOCKYSIZE=600");
    await expectFailure(
      openRaster(strip, { limits: { blockBytes: 1e6 } }),
      "LIMIT_EXCEEDED",
      /tiled COG/,
    );
  });

  it("treats the largest float32 as nodata, however few digits name it", async () => {
    const path = translate(
      rawFile((i) => (i % 2 ? -3.4028234663852886e38 : 1)),
      "-ot Float32 -b 1",
    );
    for (const noData of [-3.402823e38, -3.40282e38, -1.7e308])
      expect((await zonalStats(await openRaster(path, { noData }))).min).toBe(1);
  });

  it.each([
    ["-ot Byte COMPRESS=WEBP", /WebP/],
    ["-ot Byte COMPRESS=LZMA", /LZMA/],
    ["-ot CFloat32", /complex/],
  ])("names what it cannot read: %s", (flags, text) =>
    expectFailure(openRaster(translate(sources.bytes, flags)), "UNSUPPORTED_FORMAT", text),
  );

  it("reads only the blocks that a zone touches, once for all zones and bands", async () => {
    const path = translate(
      rawFile(() => next(), 1024, 512),
      "TILED=YES BLOCKXSIZE=64 BLOCKYSIZE=64",
      "-a_srs EPSG:4326 -a_ullr -180 90 180 -90",
    );
    const source = bytesSource(readFileSync(path));
    let bytes = 0;
    const counting = {
      ...source,
      read: (offset, length) =>
        source.read(offset, length).finally(() => {
          bytes += length;
        }),
    };
    const raster = await openPortable(counting, { cacheBytes: 0 });
    bytes = 0;
    await rasterMetrics(raster, {
      feature: collection([feature(box(175, 2, -175, 9)), feature(box(176, 3, 183, 12))]),
    });
    expect(bytes).toBe(2 * 64 * 64 * 8 * BANDS);
  });
});

describe.skipIf(!hasGdal)("georeferencing, against GDAL's", () => {
  const source = hasGdal && rawFile((i) => i % (WIDTH * HEIGHT));

  async function expectSamePlaces(path, lon, lat, reach) {
    const next = random(2);
    const points = Array.from({ length: 12 }, () => [
      lon + (next() - 0.5) * reach,
      lat + (next() - 0.5) * reach,
    ]);
    const expected = gdalAt(path, points);
    const raster = await openRaster(path);
    const found = await Promise.all(
      points.map(
        async (coordinates) =>
          (await zonalStats(raster, { type: "Point", coordinates }, { stats: ["max"] })).max,
      ),
    );
    expect(found).toEqual(expected);
  }
  function gdalAt(path, points) {
    const input = points.map((point) => point.join(" ")).join("\n");
    const output = execFileSync("gdallocationinfo", ["-valonly", "-b", "1", "-wgs84", path], {
      input,
      encoding: "utf8",
    });
    return output.trim().split("\n").map(Number.parseFloat);
  }

  /** A grid of 200 m cells around a place. */
  function gridAround(crs, lon, lat, flags = "") {
    const marker = scratch.write("marker.geojson", { type: "Point", coordinates: [lon, lat] });
    const [x, y] = JSON.parse(
      gdal("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", marker, "-t_srs", crs),
    ).features[0].geometry.coordinates;
    const size = Math.abs(x) + Math.abs(y) < 400 && /longlat|:4\d{3}$/.test(crs) ? 0.002 : 200;
    return translate(source, `-b 1 ${flags}`, [
      "-a_srs",
      crs,
      "-a_ullr",
      x - 38.5 * size,
      y + 22.5 * size,
      x + 38.5 * size,
      y - 22.5 * size,
    ]);
  }

  it.each([
    ["EPSG:3857", 10, 60],
    ["EPSG:6933", -28, 38],
    ["EPSG:3460", 179.99, -17],
    ["EPSG:2193", 174, -41],
    ["EPSG:27700", -3, 55],
    ["EPSG:2263", -73.9, 40.7],
    ["EPSG:7856", 153, -27],
    ["EPSG:3577", 146, -18],
    ["EPSG:3035", 12, 56],
    ["EPSG:3413", -40, 75],
    ["EPSG:2053", 29, -26],
    ["EPSG:4283", 146, -18],
    ["EPSG:4272", 174, -41],
    ["ESRI:54009", 20, 30],
    ["ESRI:54034", -64, 32],
    ["ESRI:54008", 20, 30],
    [
      "+proj=aea +lat_1=34 +lat_2=40.5 +lat_0=1 +lon_0=-120 +x_0=10 +y_0=-4000000 +datum=NAD83",
      -122,
      37,
    ],
    [
      "+proj=lcc +lat_1=33 +lat_2=45 +lat_0=39 +lon_0=-96 +x_0=5000 +datum=WGS84 +units=us-ft",
      -80,
      30,
    ],
    ["+proj=lcc +lat_1=33 +lat_0=33 +lon_0=-96 +k_0=0.999 +datum=WGS84", -80, 30],
    ["+proj=laea +lat_0=-17 +lon_0=179 +datum=WGS84", -179, -18],
    ["+proj=aeqd +lat_0=-17 +lon_0=179 +datum=WGS84", 178, -18],
    ["+proj=cea +lat_ts=10 +lon_0=-160 +datum=WGS84", 178, -18],
    ["+proj=merc +lat_ts=-41 +lon_0=100 +datum=WGS84", 174, -41],
    ["+proj=eqc +lat_ts=20 +lon_0=150 +R=6371000", -170, 10],
    ["+proj=stere +lat_0=-90 +lat_ts=-65 +lon_0=100 +datum=WGS84", 140, -66],
    [
      "+proj=tmerc +lat_0=5 +lon_0=170 +k=0.9999 +x_0=100000 +ellps=intl +towgs84=260,-380,-190",
      171,
      7,
    ],
    [
      "+proj=omerc +lat_0=4 +lonc=115 +alpha=53.3 +gamma=53.1 +k=0.99984 +x_0=590476 +y_0=442857 +ellps=GRS80",
      116,
      6,
    ],
    [
      "+proj=omerc +no_uoff +lat_0=4 +lonc=115 +alpha=53.3 +gamma=53.1 +k=0.99984 +ellps=GRS80",
      116,
      6,
    ],
    ["+proj=utm +zone=59 +ellps=intl +towgs84=260,-380,-190", 171, 7],
    ["+proj=stere +lat_0=90 +k=0.994 +lon_0=-30 +datum=WGS84", 10, 80],
    ["+proj=sterea +lat_0=52 +k=0.9999 +lon_0=5 +datum=WGS84", 3, 54],
    ["+proj=merc +k=0.997 +lon_0=110 +datum=WGS84", 120, -5],
    ["+proj=eqdc +lat_1=20 +lat_2=60 +lat_0=40 +lon_0=-90 +datum=WGS84", -80, 30],
    ["+proj=cass +lat_0=10 +lon_0=-61 +datum=WGS84", -60.5, 11],
    ["+proj=poly +lat_0=0 +lon_0=-54 +datum=WGS84", -40, -20],
    ["+proj=sinu +lon_0=10 +R=6371007.181", 40, -20],
    ["+proj=longlat +ellps=intl +towgs84=260,-380,-190", 171, 7],
  ])("places cells in %s", (crs, lon, lat) =>
    expectSamePlaces(gridAround(crs, lon, lat), lon, lat, 0.015),
  );

  it("reads a CRS that is given as ESRI text", () =>
    expectSamePlaces(
      gridAround("ESRI:102003", -80, 30, "GEOTIFF_KEYS_FLAVOR=ESRI_PE"),
      -80,
      30,
      0.015,
    ));

  it("follows a rotated grid, and pixel-is-point", async () => {
    const vrt = scratch.path("turned.vrt");
    gdal(
      "gdal_translate",
      "-q",
      "-of",
      "VRT",
      "-b",
      1,
      "-a_srs",
      "EPSG:4326",
      "-a_ullr",
      0,
      1,
      1,
      0,
      source,
      vrt,
    );
    writeFileSync(
      vrt,
      readFileSync(vrt, "utf8").replace(
        /<GeoTransform>.*</,
        "<GeoTransform>10, 0.08, 0.06, 50, 0.06, -0.08<",
      ),
    );
    for (const flags of ["", ["-mo", "AREA_OR_POINT=Point"]]) {
      const path = translate(vrt, flags, "");
      await expectSamePlaces(path, 14.4, 50.5, 2);
      const firstTwoCells = polygon([
        [10, 50],
        [10.16, 50.12],
        [10.22, 50.04],
        [10.06, 49.92],
      ]);
      expect(await zonalStats(await openRaster(path), firstTwoCells)).toMatchObject({
        valid: 2,
        sum: 1,
      });
    }
  });

  it("refuses a file with no CRS, a local one, or no position", async () => {
    const unnamed = translate(source, "-b 1", "-a_ullr 0 45 77 0");
    await expectFailure(openRaster(unnamed), "UNKNOWN_CRS", /crs option/);
    expect(
      (await zonalStats(await openRaster(unnamed, { crs: 4326 }), box(1, 44, 3, 45))).sum,
    ).toBe(3);
    await expectFailure(
      openRaster(
        translate(source, "", [
          "-a_srs",
          'LOCAL_CS["site",UNIT["metre",1]]',
          "-a_ullr",
          0,
          45,
          77,
          0,
        ]),
      ),
      "UNKNOWN_CRS",
    );
    await expectFailure(openRaster(translate(source, "", "")), "UNKNOWN_CRS", /not georeferenced/);
    await expectFailure(
      openRaster(translate(source, "", "-a_srs EPSG:4326 -gcp 0 0 1 1 -gcp 9 0 2 1 -gcp 0 9 1 0")),
      "UNKNOWN_CRS",
      /control points/,
    );
  });
});

describe("opening", () => {
  const bytes = readFileSync(ELEVATION);

  it("gives one result from a path, a file URL, bytes and a Blob", async () => {
    const inputs = [
      ELEVATION,
      pathToFileURL(ELEVATION),
      bytes,
      new Uint8Array(bytes).buffer,
      new Blob([bytes]),
    ];
    const results = await Promise.all(
      inputs.map(async (input) => zonalStats(await openRaster(input), box(178, -19, 182, -16))),
    );
    expectNear(results[0].count, 48 * 36);
    for (const result of results) expect(result).toEqual(results[0]);
  });

  it("fails on a file cut anywhere", async () => {
    for (const length of [0, 5, 9, 100, 400, 5000, bytes.length - 1]) {
      await expectFailure(
        openRaster(scratch.write("cut.tif", bytes.subarray(0, length))),
        "TRUNCATED_FILE",
        /cut\.tif/,
      );
    }
  });

  it("fails with a typed error, or reads, whichever header byte is damaged", async () => {
    for (let at = 0; at < 420; at++) {
      const damaged = Uint8Array.from(bytes);
      damaged[at] ^= 0xa5;
      const outcome = await openPortable(damaged)
        .then((raster) => zonalStats(raster, box(178, -19, 182, -16)))
        .catch((error) => error);
      expect(
        outcome instanceof Error ? outcome.name : "GpError",
        `byte ${at}: ${outcome.stack}`,
      ).toBe("GpError");
    }
  });

  it("fails on a damaged block, an unknown EPSG code, and what is not a TIFF", async () => {
    for (const open of [openRaster, openPortable]) {
      await expectFailure(
        zonalStats(await open(Uint8Array.from(bytes).fill(0, 9000, 9400))),
        "CORRUPT_FILE",
        /block/,
      );
    }
    const unknown = Buffer.from(bytes);
    unknown.writeUInt16LE(12_345, unknown.indexOf(Buffer.from([1, 0, 0xe6, 0x10])) + 2);
    await expectFailure(openRaster(unknown), "UNKNOWN_CRS", /EPSG:12345/);
    await expectFailure(openRaster(Buffer.from("<html>Not found")), "UNSUPPORTED_FORMAT", /<html>/);
    await expectFailure(openRaster(scratch.path("absent.tif")), "FILE_NOT_FOUND", /absent\.tif/);
    await expectFailure(openRaster(FIJI), "READ_FAILED", /folder/);
    await expectFailure(openPortable("depth.tif"), "INVALID_ARGUMENT", /@gp\/core\/node/);
  });

  it("refuses to mix two versions of a file", async () => {
    const path = scratch.write("changing.tif", bytes);
    const raster = await openRaster(path);
    writeFileSync(path, Buffer.concat([bytes, bytes]));
    await expectFailure(zonalStats(raster), "DATA_CHANGED");
  });

  it("reads more than its cache holds, reports progress, and stops when told", async () => {
    const progress = [];
    const tiny = await openRaster(ELEVATION, { cacheBytes: 20_000 });
    const stats = await zonalStats(tiny, null, {
      stats: ["median"],
      onProgress: ({ done, total }) => progress.push(done / total),
    });
    expect(stats).toEqual(
      await zonalStats(await openRaster(ELEVATION), null, { stats: ["median"] }),
    );
    expect(progress).toEqual([0.2, 0.4, 0.6, 0.8, 1]);
    const controller = new AbortController();
    const stopped = zonalStats(tiny, null, {
      signal: controller.signal,
      onProgress: () => controller.abort(),
    });
    await expect(stopped).rejects.toMatchObject({ name: "AbortError" });
  });

  it("refuses LZW that uses an undefined code", () => {
    expect(() => decodeLzw(Uint8Array.of(0x80, 0x7f, 0xff), new Uint8Array(9))).toThrow(
      /before defining/,
    );
  });

  it.skipIf(!hasCorpus)("gives the same cells for every layout of the corpus", async () => {
    const names = readdirSync(join(CORPUS, "formats"));
    const results = await Promise.all(
      names.map(async (name) =>
        zonalStats(await openRaster(join(CORPUS, "formats", name)), null, {
          stats: ["valid", "sum"],
        }),
      ),
    );
    expect(names).toHaveLength(12);
    for (const result of results) expect(result).toEqual(results[0]);
  });
});
