import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { serialize } from "flatgeobuf/geojson";
import { describe, expect, it } from "vitest";
import { area } from "../src/index.js";
import { openVector, readSketch } from "../src/node/index.js";
import { expectFailure, expectNear } from "./support/expect.js";
import { FIJI, gdal, hasGdal, scratchFolder } from "./support/files.js";
import { box, check, collection, feature, line, point, random } from "./support/shapes.js";

const scratch = scratchFolder();
const LAND = join(FIJI, "data/dist/land.fgb");
const names = (features) => features.map(({ properties }) => properties.name).sort();

function save(features, format) {
  const json = scratch.write("layer.geojson", collection(features));
  if (format === "GeoJSON") return json;
  const path = scratch.path("layer.fgb");
  gdal(
    "ogr2ogr",
    "-f",
    "FlatGeobuf",
    "-lco",
    `SPATIAL_INDEX=${format === "indexed FlatGeobuf" ? "YES" : "NO"}`,
    path,
    json,
  );
  return path;
}

for (const format of ["GeoJSON", "indexed FlatGeobuf", "unindexed FlatGeobuf"]) {
  describe.skipIf(format !== "GeoJSON" && !hasGdal)(format, () => {
    it("finds by box what brute force finds", async () => {
      const next = random(4);
      const boxes = Array.from({ length: 700 }, () => [next() * 50, next() * 50]).map(([x, y]) => [
        x,
        y,
        x + next(),
        y + next(),
      ]);
      const source = await openVector(
        save(
          boxes.map((bounds, name) => feature(box(...bounds), { name })),
          format,
        ),
      );
      const place = fc.integer({ min: -5, max: 50 });
      await check(
        fc.asyncProperty(place, place, fc.integer({ min: 0, max: 30 }), async (x, y, size) => {
          const expected = [...boxes.keys()].filter(
            (i) =>
              boxes[i][0] <= x + size &&
              boxes[i][2] >= x &&
              boxes[i][1] <= y + size &&
              boxes[i][3] >= y,
          );
          expect(names(await source.features({ bbox: [x, y, x + size, y + size] }))).toEqual(
            expected.sort(),
          );
        }),
        30,
      );
    });

    it("queries across 180°, whichever way the box and the data cross it", async () => {
      const shapes = {
        west: box(178, 0, 179, 1),
        east: box(-179, 0, -178, 1),
        past: box(179, 0, 181, 1),
        jump: box(179, 0, -179, 1),
        far: box(0, 0, 1, 1),
      };
      const source = await openVector(
        save(
          Object.entries(shapes).map(([name, shape]) => feature(shape, { name })),
          format,
        ),
      );
      for (const bbox of [
        [177, 0, -177, 1],
        [177, 0, 183, 1],
        [-183, 0, -177, 1],
      ]) {
        expect(names(await source.features({ bbox }))).toEqual(["east", "jump", "past", "west"]);
      }
      expect(names(await source.features({ bbox: [-179.8, 0, -179.5, 1] }))).toEqual([
        "jump",
        "past",
      ]);
      expect(names(await source.features({ bbox: [-5, 0, 5, 1] }))).toEqual(["far"]);
    });

    it("filters by property, and keeps types and accents", async () => {
      const properties = { name: "São Miguel", rank: 1, open: true, depth: 2.5 };
      const source = await openVector(
        save(
          [feature(point(1, 2), properties), feature(line([0, 0], [1, 1]), { name: "b", rank: 2 })],
          format,
        ),
      );
      const [found, ...others] = await source.features({
        propertyFilter: { property: "rank", values: ["1"] },
      });
      expect([found.properties, found.geometry, others]).toEqual([properties, point(1, 2), []]);
      const both = [
        { property: "rank", values: [1, 2] },
        { property: "name", values: ["b"] },
      ];
      expect(names(await source.features({ propertyFilter: both }))).toEqual(["b"]);
    });

    it("gives nothing for an empty layer", async () => {
      // With no index, GDAL writes no bytes at all for an empty layer.
      const source = await openVector(save([], format.replace("unindexed", "indexed")));
      expect([await source.features(), await source.features({ bbox: [0, 0, 1, 1] })]).toEqual([
        [],
        [],
      ]);
    });
  });
}

describe("FlatGeobuf", () => {
  const bytes = readFileSync(LAND);

  it("holds what its GeoJSON source does", async () => {
    const features = await (await openVector(LAND)).features();
    // There are 159 islands, and the largest is in two pieces.
    expect(features).toHaveLength(160);
    expectNear(area(features), area(await readSketch(join(FIJI, "data/src/land.geojson"))), 1e-12);
    expectNear(area(await readSketch(LAND)), area(features), 1e-12);
  });

  it("gives back lists and objects, and skips an empty geometry", async () => {
    const properties = { uses: ["fishing", "diving"], more: { a: [1] } };
    const written = await serialize(
      collection([
        feature(box(0, 0, 1, 1), properties),
        feature({ type: "Polygon", coordinates: [] }, properties),
      ]),
    );
    const warnings = [];
    const found = await (await openVector(written)).features({
      onWarning: (message) => warnings.push(message),
    });
    expect(found).toEqual([feature(box(0, 0, 1, 1), properties)]);
    expect(warnings).toEqual([expect.stringContaining("skipped 1 feature")]);
  });

  it("fails on a file cut anywhere", async () => {
    for (const length of [5, 40, 3000, 30_000, bytes.length - 1]) {
      for (const bbox of [undefined, [-180, -90, 180, 90]]) {
        await expectFailure(
          async () => (await openVector(bytes.subarray(0, length))).features({ bbox }),
          "TRUNCATED_FILE",
        );
      }
    }
  });

  it("accepts a newer patch version, and names a newer major one", async () => {
    expect(await (await openVector(Uint8Array.from(bytes).fill(9, 7, 8))).features()).toHaveLength(
      160,
    );
    await expectFailure(
      openVector(Uint8Array.from(bytes).fill(4, 3, 4)),
      "UNSUPPORTED_FORMAT",
      /version 4/,
    );
  });

  it.skipIf(!hasGdal)("converts another CRS, as does GeoJSON with a crs member", async () => {
    for (const name of ["utm.fgb", "utm.geojson"]) {
      const path = scratch.path(name);
      gdal(
        "ogr2ogr",
        "-segmentize",
        "0.0005",
        "-t_srs",
        "EPSG:32760",
        path,
        save([feature(box(177, -18, 178, -17))], "GeoJSON"),
      );
      expectNear(
        area(await (await openVector(path)).features({ bbox: [177, -18, 178, -17] })),
        area(box(177, -18, 178, -17)),
        1e-8,
      );
    }
  });
});

describe("GeoJSON", () => {
  const layer = collection([feature(box(0, 0, 1, 1), { name: "Ōtautahi" })]);
  const text = JSON.stringify(layer, null, 1);

  it.each([
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16 LE", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16 BE", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
    ["UTF-16 with no mark", Buffer.from(text, "utf16le")],
    ["Windows line ends", Buffer.from(`\r\n${text.replaceAll("\n", "\r\n")}`)],
    [
      "comments and trailing commas",
      Buffer.from(`// "saved"\n${text.replace(/\n}$/, ", /* end */}")}`),
    ],
    ["a bare list", Buffer.from(JSON.stringify(layer.features))],
    [
      "a CRS84 member",
      Buffer.from(
        JSON.stringify({
          ...layer,
          crs: { type: "name", properties: { name: "urn:ogc:def:crs:OGC:1.3:CRS84" } },
        }),
      ),
    ],
  ])("reads a file with %s", async (_, bytes) => {
    expect(await (await openVector(bytes)).features()).toEqual(layer.features);
  });

  it("skips null and empty geometry, and says how many", async () => {
    const source = await openVector(
      save(
        [feature(null), feature({ type: "Polygon", coordinates: [] }), ...layer.features],
        "GeoJSON",
      ),
    );
    for (const bbox of [undefined, [0, 0, 1, 1]]) {
      const warnings = [];
      expect(
        await source.features({ bbox, onWarning: (message) => warnings.push(message) }),
      ).toEqual(layer.features);
      expect(warnings).toEqual([expect.stringContaining("skipped 2 features")]);
    }
  });

  it.each([
    [text.slice(0, -9), "TRUNCATED_FILE", /cut short/],
    ["", "TRUNCATED_FILE", /empty/],
    ['{\n "type": "Feature",,\n}', "INVALID_JSON", /line 2/],
    [
      Buffer.from('{\n"name": "\xcc\xee\xf0\xe5"}', "latin1"),
      "UNKNOWN_ENCODING",
      /not UTF-8.*line 2/,
    ],
    ['{\n“type”: "Feature"}', "INVALID_JSON", /line 2.*plain double quotes/],
    ['{"hello": 1}', "UNSUPPORTED_FORMAT", /not GeoJSON/],
    ["PK\u0003\u0004", "UNSUPPORTED_FORMAT", /neither/],
    [
      JSON.stringify({ ...layer, crs: { properties: { name: "EPSG:999999" } } }),
      "UNKNOWN_CRS",
      /999999/,
    ],
  ])("refuses bad file %#", (content, code, message) =>
    expectFailure(openVector(scratch.write("bad.json", content)), code, message),
  );

  it("refuses a bad query", async () => {
    const source = await openVector(Buffer.from(text));
    await expectFailure(
      source.features({ bbox: [0, 5, 1, 1] }),
      "INVALID_ARGUMENT",
      /south below north/,
    );
    await expectFailure(
      source.features({ propertyFilter: { name: "a" } }),
      "INVALID_ARGUMENT",
      /propertyFilter/,
    );
  });
});
