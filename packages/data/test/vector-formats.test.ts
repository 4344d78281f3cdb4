import { readFileSync } from "node:fs";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { area, prepareFeatures } from "@gp/core";
import { openVector } from "@gp/core/node";
import { readSketchFile } from "@gp/data";
import { geojsonToWkb, parquetWriteBuffer } from "hyparquet-writer";
import { describe, expect, it } from "vitest";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { gdal, hasGdal, scratchFolder, writeAt } from "../../core/test/support/files.js";
import {
  box,
  boxArea,
  boxRing,
  collection,
  feature,
  line,
  planarArea,
  point,
  polygon,
  RADIUS,
} from "../../core/test/support/shapes.js";
import { parseWkb } from "../src/vector/wkb.js";
import { expectResultsOrTypedErrors } from "./support/damage.js";
import { survivesWrongValues, valuesOf, vectorReader } from "./support/vectors.js";

const scratch = scratchFolder();
const read = vectorReader(scratch);
const geometriesOf = ({ features }) => features.map(({ geometry }) => geometry);
const prepare = (name) => async (content) =>
  prepareFeatures((await read(scratch.write(name, content))).features);
const IDS = ["20240117000000001", "-9223372036854775807", 7];
const withIds = (make) => IDS.map((id) => JSON.stringify(make("ID")).replace('"ID"', id));
const RECORDS = withIds((trip) => feature(point(1, 2), { trip, note: "no. 12345678901234567" }));
const ATOLL = polygon(boxRing(0, 0, 4, 4), boxRing(1, 1, 2, 2));
const KINDS = [
  point(1, 2),
  line([1, 2], [3, 4]),
  ATOLL,
  {
    type: "MultiPoint",
    coordinates: [
      [1, 2],
      [3, 4],
    ],
  },
  { type: "MultiLineString", coordinates: ATOLL.coordinates },
  { type: "MultiPolygon", coordinates: [ATOLL.coordinates, box(5, 5, 6, 6).coordinates] },
];

describe("GeoJSON lines", () => {
  it.each([
    ["a.geojsonl", RECORDS.join("\n")],
    ["a.ndjson", `\ufeff${RECORDS.join("\r\n\r\n")}\r\n`],
    ["a.json", Buffer.from(`\ufeff${RECORDS.join("\r\n")}`, "utf16le")],
    ["a.geojsons", RECORDS.map((record) => `\x1e${record.replaceAll(",", ",\n")}\n`).join("")],
    ["a.geojson", `{"type":"FeatureCollection","features":[${RECORDS},]}`],
  ])("%s keeps every feature, and its 64-bit id", async (name, content) => {
    const result = await read(scratch.write(name, content));
    expect(valuesOf(result, "trip")).toEqual(IDS);
    expect(valuesOf(result, "note")[0]).toBe("no. 12345678901234567");
  });

  it("names the line that is cut short", () =>
    expectFailure(
      read(scratch.write("a.geojsonl", RECORDS.join("\n").slice(0, -9))),
      "INVALID_JSON",
      "Line 3",
    ));

  it("survives damage", async () => {
    await expectResultsOrTypedErrors(Buffer.from(RECORDS.join("\n")), prepare("a.geojsonl"));
    const all = [...KINDS, { type: "GeometryCollection", geometries: KINDS.slice(0, 2) }];
    await survivesWrongValues(collection(all.map((one) => feature(one))), async (text) =>
      read(scratch.write("a.json", text), { wideEdges: "long", swapAxes: true }),
    );
  });
});

it("keeps a sketch's nested collections, and lists their members", async () => {
  const inner = collection([feature(point(6378137, 0), { id: "b" })], { id: "inner" });
  const whole = collection([feature(point(0, 0), { id: "a" }), inner]);
  const file = scratch.write("a.json", { ...whole, crs: "EPSG:3857" });
  expect(valuesOf(await read(file), "id")).toEqual(["a", "b"]);
  expect((await readSketchFile(file)).features[1]).toMatchObject(
    collection([feature(point(expect.closeTo(180 / Math.PI, 9), 0), { id: "b" })], { id: "inner" }),
  );
});

describe("Esri JSON", () => {
  const set = (geometries, more = {}) => ({
    spatialReference: { wkid: 4326 },
    fields: [{ name: "seen", type: "esriFieldTypeDate" }],
    features: geometries.map((geometry) => ({ geometry, attributes: { seen: 86_400_000 } })),
    ...more,
  });
  const readSet = (...args) => read(scratch.write("a.json", set(...args)));
  const PLAIN = [
    { x: 1, y: 2, z: 9 },
    {
      paths: [
        [
          [1, 2, 0, null],
          [3, 4, 0, null],
        ],
      ],
    },
    { rings: ATOLL.coordinates },
    { points: KINDS[3].coordinates },
    { paths: ATOLL.coordinates },
    { rings: KINDS[5].coordinates.flat() },
  ];
  const CURVES = [
    [
      [
        [-1, 0],
        {
          c: [
            [1, 0],
            [0, 1],
          ],
        },
        [-1, 0],
      ],
      Math.PI / 2,
    ],
    [[[2, 0], { a: [[2, 0], [0, 0], 0, 1] }], 4 * Math.PI],
    [[[0, 0], [1, 0], { a: [[0, 1], [0, 0], 0, 1] }, [0, 0]], 0.75 * Math.PI],
    [[[0, 0], [0, 2], { a: [[-1, 0], [0, 0], 1, 0, Math.PI / 2, 2, 0.5] }, [0, 0]], Math.PI / 2],
    [
      [
        [0, 0],
        {
          b: [
            [1, 0],
            [0, 1],
            [1, 1],
          ],
        },
        [0, 0],
      ],
      0.6,
      2e-4,
    ],
  ];

  it("gives each kind of geometry, and dates", async () => {
    const result = await readSet([...PLAIN, { x: "NaN" }, { rings: [] }, null]);
    expect(geometriesOf(result)).toEqual([...KINDS, null, null, null]);
    expect(valuesOf(result, "seen")[0]).toBe("1970-01-02T00:00:00.000Z");
  });

  it.each(CURVES)("keeps the area of a curve (%#)", async (ring, wanted, tolerance = 1e-9) =>
    expectNear(
      planarArea(geometriesOf(await readSet([{ curveRings: [ring] }]))[0]),
      wanted,
      tolerance,
    ),
  );

  it("knows Esri's codes, and asks if there is none", async () => {
    const geometry = { x: 6378137, y: 0, spatialReference: { wkid: 102100 } };
    const [{ coordinates }] = geometriesOf(await read(scratch.write("a.json", geometry)));
    expectNear(coordinates[0], 180 / Math.PI);
    await expectFailure(readSet(PLAIN, { spatialReference: undefined }), "AMBIGUOUS_INPUT", "`crs");
  });

  it("warns of an answer that the server cut short", async () =>
    expect((await readSet(PLAIN, { exceededTransferLimit: true })).warnings.join()).toContain(
      "one page",
    ));

  it("has a layer for each set in a collection", async () => {
    const layers = ["a", "b"].map((name, i) => ({
      layerDefinition: { name },
      featureSet: set([PLAIN[i]]),
    }));
    expect(geometriesOf(await read(scratch.write("a.json", { layers }), { layer: "b" }))).toEqual([
      KINDS[1],
    ]);
  });

  it("survives damage", async () => {
    const whole = set([...PLAIN, ...CURVES.map(([ring]) => ({ curveRings: [ring] }))]);
    await survivesWrongValues(whole, prepare("a.json"));
    await expectResultsOrTypedErrors(Buffer.from(JSON.stringify(whole)), prepare("a.json"), 50);
  });
});

describe("TopoJSON", () => {
  const topology = {
    type: "Topology",
    transform: { scale: [0.5, 0.25], translate: [10, -20] },
    arcs: [
      [
        [2, 0],
        [0, 4],
      ],
      [
        [2, 4],
        [-2, 0],
        [0, -4],
        [2, 0],
      ],
      [
        [2, 0],
        [4, 0],
        [0, 4],
        [-4, 0],
      ],
    ],
    objects: {
      zones: {
        type: "GeometryCollection",
        geometries: [
          { type: "Polygon", id: "west", arcs: [[0, 1]] },
          { type: "Polygon", id: "east", arcs: [[2, -1]] },
        ],
      },
    },
  };

  it("joins shared arcs, and keeps ids", async () => {
    const result = await read(scratch.write("a.json", topology));
    expect(valuesOf(result, "id")).toEqual(["west", "east"]);
    expectNear(area(result.features[0]), boxArea(10, -20, 11, -19));
    expectNear(area(result.features[1]), boxArea(11, -20, 13, -19));
  });

  it("survives damage", () => survivesWrongValues(topology, prepare("a.topojson"), 200));
});

describe("GPX", () => {
  const track =
    '<trk><name>Côte</name><trkseg><trkpt lat="1" lon="100"/><trkpt lat="1" lon="-100"/></trkseg></trk>';
  const gpx = (body, encoding = "UTF-8") =>
    `<?xml version="1.0" encoding="${encoding}"?>\n<gpx version="1.1" creator="a">${body}</gpx>`;

  it.each([
    ["UTF-8", `\n${gpx(track)}`],
    ["UTF-16", Buffer.from(`\ufeff${gpx(track, "UTF-16")}`, "utf16le")],
    ["Latin-1", Buffer.from(gpx(track, "ISO-8859-1"), "latin1")],
  ])("gives the only kind of thing that it holds, in %s", async (_, content) => {
    const result = await read(scratch.write("a.gpx", content));
    expect(valuesOf(result, "name")).toEqual(["Côte"]);
    expect(geometriesOf(result)[0].coordinates).toEqual([
      [
        [100, 1],
        [-100, 1],
      ],
    ]);
  });

  it("asks which of waypoints and tracks", async () => {
    const file = scratch.write("a.gpx", gpx(`<wpt lat="2" lon="1"/>${track}`));
    const { question } = await expectFailure(read(file), "AMBIGUOUS_INPUT");
    expect(question.choices).toEqual(["waypoints", "tracks", "track_points"]);
    expect(geometriesOf(await read(file, { layer: "waypoints" }))).toEqual([point(1, 2)]);
  });

  it("is refused when cut short", () =>
    expect(read(scratch.write("a.gpx", gpx(track).slice(0, -30)))).rejects.toMatchObject({
      name: "GpError",
    }));
});

describe("GeoParquet", () => {
  const geo = (column) => [
    { key: "geo", value: JSON.stringify({ primary_column: "shape", columns: { shape: column } }) },
  ];
  const write = (options) =>
    scratch.write("a.parquet", new Uint8Array(parquetWriteBuffer(options)));
  const wkbFile = (geometries, column = {}, columns = [], more = {}) =>
    write({
      columnData: [
        {
          name: "shape",
          type: "BYTE_ARRAY",
          data: geometries.map((one) => one && geojsonToWkb(one)),
        },
        ...columns,
      ],
      kvMetadata: geo({ encoding: "WKB", ...column }),
      ...more,
    });
  /** A Zstandard frame of one raw block, and an LZ4 block of literals. */
  const zstd = (bytes) => {
    const head = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0xa0, 0, 0, 0, 0, 0, 0, 0]);
    head.writeUInt32LE(bytes.length, 5);
    head.writeUIntLE(bytes.length * 8 + 1, 9, 3);
    return Buffer.concat([head, bytes]);
  };
  const lz4 = (bytes) => {
    const rest = bytes.length - 15;
    const head =
      rest < 0
        ? [bytes.length << 4]
        : [0xf0, ...Array(Math.floor(rest / 255)).fill(255), rest % 255];
    return Buffer.concat([Buffer.from(head), bytes]);
  };
  const compressors = { GZIP: gzipSync, BROTLI: brotliCompressSync, ZSTD: zstd, LZ4_RAW: lz4 };

  it.each(["UNCOMPRESSED", "SNAPPY", ...Object.keys(compressors)])(
    "reads WKB under %s",
    async (codec) => {
      const file = wkbFile([...KINDS, null], {}, [], { codec, compressors, rowGroupSize: 4 });
      expect(geometriesOf(await read(file))).toEqual([...KINDS, null]);
    },
  );

  it.each(KINDS.map((kind) => [kind.type, kind]))(
    "reads a native %s",
    async (type, { coordinates }) => {
      const nest = (value) =>
        Array.isArray(value[0]) ? value.map(nest) : { x: value[0], y: value[1] };
      const schemaOf = (name, value) =>
        Array.isArray(value)
          ? [
              { name, repetition_type: "OPTIONAL", converted_type: "LIST", num_children: 1 },
              { name: "list", repetition_type: "REPEATED", num_children: 1 },
              ...schemaOf("element", value[0]),
            ]
          : [
              { name, repetition_type: "OPTIONAL", num_children: 2 },
              ...["x", "y"].map((axis) => ({
                name: axis,
                type: "DOUBLE",
                repetition_type: "REQUIRED",
              })),
            ];
      const file = write({
        columnData: [{ name: "shape", data: [nest(coordinates), null] }],
        schema: [{ name: "root", num_children: 1 }, ...schemaOf("shape", nest(coordinates))],
        kvMetadata: geo({ encoding: type.toLowerCase() }),
      });
      expect(geometriesOf(await read(file))).toEqual([{ type, coordinates }, null]);
    },
  );

  it("gives values that JSON can hold, and 64-bit ids", async () => {
    const column = (name, more) => ({ name, repetition_type: "OPTIONAL", ...more });
    const file = write({
      columnData: [
        { name: "shape", data: IDS.map(() => geojsonToWkb(point(1, 2))) },
        { name: "trip", data: IDS.map(BigInt) },
        { name: "code", data: IDS.map(BigInt) },
        { name: "day", data: [new Date("2020-02-29"), null, null] },
        { name: "depth", data: [Number.NaN, 1.5, null] },
        { name: "bbox", data: [1, 1, 1] },
      ],
      schema: [
        { name: "root", num_children: 6 },
        column("shape", { type: "BYTE_ARRAY" }),
        column("trip", { type: "INT64" }),
        column("code", {
          type: "FIXED_LEN_BYTE_ARRAY",
          type_length: 16,
          converted_type: "DECIMAL",
          precision: 38,
          scale: 0,
        }),
        column("day", { type: "INT32", converted_type: "DATE" }),
        column("depth", { type: "DOUBLE" }),
        column("bbox", { type: "DOUBLE" }),
      ],
      kvMetadata: geo({ encoding: "WKB", covering: { bbox: { xmin: ["bbox", "xmin"] } } }),
    });
    const result = await read(file);
    expect([valuesOf(result, "trip"), valuesOf(result, "code")]).toEqual([IDS, IDS]);
    expect(result.features[0].properties).toEqual({
      trip: IDS[0],
      code: IDS[0],
      day: "2020-02-29",
      depth: null,
    });
  });

  it.skipIf(!hasGdal)("is placed by its PROJJSON, with or without a code", async () => {
    const { id, ...bare } = JSON.parse(gdal("gdalsrsinfo", "-o", "PROJJSON", "EPSG:32760"));
    for (const crs of [{ ...bare, id }, bare]) {
      const [{ coordinates }] = geometriesOf(await read(wkbFile([point(5e5, 1e7)], { crs })));
      expect(coordinates).toEqual([expect.closeTo(177, 8), expect.closeTo(0, 8)]);
    }
  });

  it("follows great circles if its edges are spherical", async () => {
    const octant = polygon([
      [90, 0],
      [180, 0],
      [135, 45],
    ]);
    // The excess of a right spherical triangle with legs a and b is 2 atan(tan(a/2) tan(b/2)).
    const wanted = 4 * Math.atan(Math.tan(Math.PI / 8) ** 2) * RADIUS ** 2;
    expectNear(area(await read(wkbFile([octant], { edges: "spherical" }))), wanted, 1e-6);
  });

  it("joins the parts of a table that was written as a folder", async () => {
    const folder = scratch.path("table");
    for (const i of [0, 1])
      writeAt(`${folder}/part-0000${i}-x.snappy.parquet`, readFileSync(wkbFile([KINDS[i]])));
    expect(geometriesOf(await read(folder))).toEqual(KINDS.slice(0, 2));
  });

  it("reads Parquet's own geometry type", async () => {
    const file = write({ columnData: [{ name: "place", type: "GEOMETRY", data: KINDS }] });
    expect(geometriesOf(await read(file))).toEqual(KINDS);
  });

  it("asks for an unknown system, and refuses a plain table", async () => {
    await expectFailure(read(wkbFile(KINDS, { crs: null })), "AMBIGUOUS_INPUT", "`crs");
    const table = write({ columnData: [{ name: "a", data: [1] }] });
    await expectFailure(read(table), "UNSUPPORTED_FORMAT", "no column of geometry");
  });

  it("survives damage", async () => {
    await expectResultsOrTypedErrors(
      readFileSync(wkbFile(KINDS, {}, [], { codec: "UNCOMPRESSED" })),
      prepare("a.parquet"),
    );
    const wkb = geojsonToWkb({ type: "GeometryCollection", geometries: KINDS });
    await expectResultsOrTypedErrors(
      wkb,
      async (bytes) => prepareFeatures([feature(parseWkb(bytes, "it"))]),
      500,
    );
  });
});

it("reads WKB in either byte order, with heights, measures and an SRID", () => {
  const [one, two] = ["3FF0000000000000", "4000000000000000"];
  for (const [head, extra] of [
    ["00000002", ""],
    ["000003EA", one],
    ["00000BBA", one + one],
    ["A0000002000010E6", one],
  ]) {
    const bytes = Buffer.from(`00${head}00000002${one}${two}${extra}${two}${one}${extra}`, "hex");
    expect(parseWkb(bytes, "it")).toEqual(line([1, 2], [2, 1]));
  }
});

describe.skipIf(!hasGdal)("files that GDAL wrote", () => {
  const [half, height] = [1, 0.001];
  const radius = (half ** 2 + height ** 2) / (2 * height);
  const angle = 2 * Math.asin(half / radius);
  const CURVES = [
    ["CURVEPOLYGON(CIRCULARSTRING(0 0,4 0,0 0),CIRCULARSTRING(1 0,2 1,3 0,2 -1,1 0))", 3 * Math.PI],
    [
      `MULTISURFACE(CURVEPOLYGON(COMPOUNDCURVE(CIRCULARSTRING(0 0,1 ${height},2 0),(2 0,0 0))))`,
      (radius ** 2 * (angle - Math.sin(angle))) / 2,
    ],
    ["CURVEPOLYGON Z(COMPOUNDCURVE Z(CIRCULARSTRING Z(0 0 5,1 0 5,2 0 5),(2 0 5,2 2 5,0 0 5)))", 2],
  ];
  const convert = (name, source, ...flags) => {
    const path = scratch.path(name);
    gdal("ogr2ogr", path, source, ...flags);
    return path;
  };

  it.each([
    ["a.gpkg"],
    ["a.fgb", "-lco", "SPATIAL_INDEX=NO"],
    ["a.gdb", "-f", "OpenFileGDB", "-nlt", "MULTISURFACE"],
  ])("%s keeps the area of true arcs", async (name, ...flags) => {
    const table = scratch.write(
      "a.csv",
      `WKT,n\n${CURVES.map(([wkt]) => `"${wkt}",1\n`).join("")}`,
    );
    const file = convert(name, table, "-a_srs", "EPSG:4326", ...flags);
    for (const [i, geometry] of geometriesOf(await read(file)).entries())
      expectNear(planarArea(geometry), CURVES[i][1], 1e-6);
  });

  it.each(["a.gpkg", "a.fgb", "a.shp"])("%s keeps 64-bit ids", async (name) => {
    const records = name === "a.shp" ? RECORDS.slice(0, 1) : RECORDS;
    const file = convert(
      name,
      scratch.write("a.json", `{"type":"FeatureCollection","features":[${records}]}`),
    );
    expect(valuesOf(await read(file), "trip").sort()).toEqual(IDS.slice(0, records.length).sort());
    if (name === "a.fgb") expect(await (await openVector(file)).values("trip")).toContain(IDS[0]);
  });

  it("keeps rows with no geometry in their places", async () => {
    const all = [
      KINDS[0],
      null,
      ...KINDS.slice(1),
      { type: "GeometryCollection", geometries: KINDS },
    ];
    const source = scratch.write("a.json", collection(all.map((one, i) => feature(one, { i }))));
    const { features } = await read(convert("a.gpkg", source));
    expect(features).toMatchObject(all.map((one, i) => feature(one, { i })));
  });

  it("asks which of a vector and a raster layer", async () => {
    const file = scratch.path("both.gpkg");
    gdal(
      "gdal_create",
      file,
      "-outsize",
      2,
      2,
      "-a_srs",
      "EPSG:4326",
      "-a_ullr",
      0,
      2,
      2,
      0,
      "-co",
      "RASTER_TABLE=depth",
    );
    gdal("ogr2ogr", "-update", file, scratch.write("a.json", feature(ATOLL)), "-nln", "reefs");
    const { question } = await expectFailure(read(file), "AMBIGUOUS_INPUT");
    expect(question.choices).toEqual(["reefs", "depth"]);
    expect(geometriesOf(await read(file, { layer: "reefs" }))).toEqual([ATOLL]);
    await expectFailure(read(file, { layer: "depth" }), "UNSUPPORTED_FORMAT", "is a raster");
  });
});
