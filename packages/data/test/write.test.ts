import { readFileSync } from "node:fs";
import { area } from "@gp/core";
import { encodeFeatures, readFeatures, writeFeatures } from "@gp/data";
import { unzipSync } from "fflate";
import { describe, expect, it } from "vitest";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { gdal, hasGdal, scratchFolder } from "../../core/test/support/files.js";
import { box, collection, feature, point } from "../../core/test/support/shapes.js";

const scratch = scratchFolder();
const withHole = {
  type: "Polygon",
  coordinates: [
    box(1, 2, 4.123456789012, 5).coordinates[0],
    box(2, 3, 3, 4).coordinates[0].toReversed(),
  ],
};
const userAttributes = [{ exportId: "level", value: ["Fully Protected Area"] }];
const FIELDS = [
  {
    name: 'Récif <&> "海"',
    fid: "a",
    geom: "2020-02-01",
    n: 3,
    big: 2 ** 40,
    share: 1 / 8,
    level: "Fully Protected Area",
  },
  { name: "=Across", fid: "a", geom: "007", n: -1, big: 1, share: 2, level: "Open" },
];
const PLAN = collection([
  feature(withHole, { ...FIELDS[0], level: undefined, userAttributes }),
  collection([feature(box(179, -18, -179, -17), FIELDS[1])]),
]);

function readByGdal(path) {
  const source = path.endsWith(".zip") ? `/vsizip/${path}` : path;
  const text = gdal(
    "ogr2ogr",
    "-f",
    "GeoJSON",
    "-lco",
    "SIGNIFICANT_FIGURES=17",
    "-oo",
    "DATE_AS_STRING=YES",
    "/vsistdout/",
    source,
  );
  return JSON.parse(text).features;
}

describe.each(["geojson", "fgb", "gpkg", "kml", "zip"])("a plan as .%s", (ending) => {
  it.each([["gp", readFeatures], ...(hasGdal ? [["GDAL", readByGdal]] : [])])(
    "is read back equal by %s",
    async (_, read) => {
      const path = scratch.path(`plan.${ending}`);
      const warnings = [];
      await writeFeatures(path, PLAN, { onWarning: (text) => warnings.push(text) });
      const features = (await read(path)).toSorted((a, b) => b.properties.n - a.properties.n);
      expect(warnings).toEqual([]);
      for (const [i, { properties }] of features.entries()) {
        const read = { name: properties.Name, ...properties, big: Number(properties.big) };
        expect(read).toMatchObject(FIELDS[i]);
      }
      expectNear(area(features[0]), area(withHole), 1e-13);
      expectNear(area(features[1]), area(box(0, -18, 2, -17)), 1e-12);
      // A desktop GIS needs the two sides of 180° apart.
      expect(features[1].geometry.coordinates ?? features[1].geometry.geometries).toHaveLength(2);
    },
  );
});

it("gives each kind of geometry a shapefile, and says what that format changes", async () => {
  const warnings = [];
  const properties = { designation: "a", designation_year: 1, Note: "é".repeat(200), note: "b" };
  const features = [point(1, 2), box(0, 0, 1, 1), null].map((geometry) =>
    feature(geometry, properties),
  );
  const bytes = await encodeFeatures(features, {
    format: "shapefile",
    layer: "../plan",
    onWarning: (text) => warnings.push(text),
  });
  expect(Object.keys(unzipSync(bytes)).filter((name) => name.endsWith(".shp"))).toEqual([
    "_._plan-points.shp",
    "_._plan-polygons.shp",
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/designation_year → designat_2.*note → note_2/),
    expect.stringMatching(/"Note" is cut/),
  ]);
  const kept = { designatio: "a", designat_2: 1, Note: "é".repeat(127), note_2: "b" };
  expect(await readFeatures(bytes, { layer: "_._plan-points" })).toMatchObject([
    feature(point(1, 2), kept),
    feature(null, kept),
  ]);
});

it.each(["geojson", "fgb", "gpkg", "kml", "zip"])("writes an empty plan as .%s", async (ending) => {
  const path = scratch.path(`empty.${ending}`);
  await writeFeatures(path, []);
  expect(await readFeatures(path)).toEqual([]);
});

it("refuses an unknown ending or bad geometry, and leaves the old file", async () => {
  await expectFailure(writeFeatures(scratch.path("a.dxf"), PLAN), "UNSUPPORTED_FORMAT", /\.gpkg/);
  const path = scratch.write("a.kml", "old");
  await expectFailure(
    writeFeatures(path, [feature(point(1, Number.NaN))]),
    "INVALID_GEOMETRY",
    /./,
  );
  expect(readFileSync(path, "utf8")).toBe("old");
});
