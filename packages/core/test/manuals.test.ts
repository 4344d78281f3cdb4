// The calls that the SeaSketch and geoblaze manuals show, on data with known answers.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { bbox, kinks, area as turfArea } from "@turf/turf";
import { serialize } from "flatgeobuf/geojson";
import realGeoblaze from "geoblaze";
import { describe, expect, it } from "vitest";
import geoblaze, { parse } from "../src/geoblaze/index.js";
import * as gp from "../src/node/compat.js";
import {
  getExampleFeatures,
  getExamplePolygonSketchAll,
  polygonPreprocessorSmokeTest,
  writeResultOutput,
} from "../src/testing/index.js";
import { expectNear } from "./support/expect.js";
import { scratchFolder, writeAt } from "./support/files.js";
import { serveFiles } from "./support/server.js";
import { box, boxArea, collection, feature, line, polygon } from "./support/shapes.js";
import { subdividedFiles } from "./support/subdivided.js";

const scratch = scratchFolder();
const tiff = (values, bounds, width = 2, height = 2) =>
  gp.encodeCog(gp.rasterFromArray({ values, width, height, bbox: bounds }), { type: "int16" });

/** Land west of 1°, in two countries; EEZs from 0° to 4° and from 4° to 8°. */
async function seaSketchProject() {
  const { url } = await serveFiles({
    ...subdividedFiles(
      [
        [feature(box(-5, 0, 1, 1), { gid: 7 })],
        [feature(box(-5, 1, 1, 2), { gid: 7 }), feature(box(-5, 2, 1, 9), { gid: 8 })],
      ],
      "land/",
    ),
    ...subdividedFiles(
      [
        [feature(box(0, 0, 4, 9), { UNION: "Azores" })],
        [feature(box(4, 0, 8, 9), { UNION: "Madeira" })],
      ],
      "eez/",
    ),
    "regions.fgb": await serialize(
      collection([
        feature(box(0, 0, 3, 9), { ECOREGION: "Inner" }),
        feature(box(20, 0, 30, 9), { ECOREGION: "Outer" }),
      ]),
    ),
    "min.tif": await tiff([14, 15, 16, 17], [0, 0, 4, 4]),
    "max.tif": await tiff([24, 25, 26, 27], [0, 0, 4, 4]),
  });
  const external = (datasourceId, geo_type, format, path, more = {}) => ({
    datasourceId,
    geo_type,
    formats: [format],
    url: `${url}/${path}`,
    ...more,
  });
  const project = new gp.ProjectClientBase({
    basic: { planningAreaType: "eez", planningAreaId: "Azores" },
    datasources: [
      external("global-clipping-osm-land", "vector", "subdivided", "land/"),
      external("global-clipping-eez-land-union", "vector", "subdivided", "eez"),
      external("meow-ecos", "vector", "fgb", "regions.fgb", { idProperty: "ECOREGION" }),
      external("bo-present-surface-temp-min", "raster", "tif", "min.tif"),
      external("bo-present-surface-temp-max", "raster", "tif", "max.tif"),
    ],
    geographies: [
      {
        geographyId: "eez",
        datasourceId: "global-clipping-eez-land-union",
        display: "EEZ",
        groups: ["default-boundary"],
      },
      {
        geographyId: "santa-maria",
        datasourceId: "meow-ecos",
        display: "Santa Maria",
        propertyFilter: { property: "ECOREGION", values: ["Inner"] },
      },
    ],
  });
  return { project, url };
}

const LIMITS = { maxSize: 500_000 * 1000 ** 2, enforceMaxSize: false, ensurePolygon: true };
const drawn = feature(box(-1, 0.5, 9, 3), { name: "Drawn" });

describe("the preprocessing manual", () => {
  it("keeps one country's land, from a datasource", async () => {
    const { project } = await seaSketchProject();
    const options = { unionProperty: "gid", propertyFilter: { property: "gid", values: ["7"] } };
    const result = await gp.clipToPolygonDatasources(
      project,
      drawn,
      [{ datasourceId: "global-clipping-osm-land", operation: "intersection", options }],
      LIMITS,
    );
    expect([gp.isPolygonFeature(result), bbox(result)]).toEqual([true, [-1, 0.5, 1, 2]]);
  });

  it("keeps land fetched from a VectorDataSource", async () => {
    const land = await new gp.VectorDataSource(
      `${(await seaSketchProject()).url}/land/`,
    ).fetchUnion(bbox(drawn), "gid");
    expect(
      land.features.map(({ properties, geometry }) => [
        properties.gid,
        geometry.coordinates[0].length,
      ]),
    ).toEqual([
      [7, 5],
      [8, 5],
    ]);
    expect(
      bbox(
        await gp.clipToPolygonFeatures(
          drawn,
          [{ operation: "intersection", clipFeatures: land.features }],
          LIMITS,
        ),
      ),
    ).toEqual([-1, 0.5, 1, 3]);
  });

  it("clips to imported GeoJSON that has a name and a crs", async () => {
    const boundary = {
      ...collection([feature(box(0, 0, 2, 2))]),
      name: "boundary",
      crs: { type: "name", properties: { name: "urn:ogc:def:crs:OGC:1.3:CRS84" } },
    };
    expect(
      bbox(
        await gp.clipToPolygonFeatures(drawn, [
          { operation: "intersection", clipFeatures: boundary.features },
        ]),
      ),
    ).toEqual([0, 0.5, 2, 2]);
  });

  it("has the four ready-made preprocessors work on the global datasources", async () => {
    const { project } = await seaSketchProject();
    const results = [
      gp.validatePolygon(drawn),
      gp.clipToLand(project, drawn),
      gp.clipToOcean(project, drawn),
      gp.clipToOceanEez(project, drawn),
    ];
    expect(
      (await Promise.all(results)).map((result) => bbox(result).filter((_, i) => i % 2 === 0)),
    ).toEqual([
      [-1, 9],
      [-1, 1],
      [1, 9],
      [1, 4],
    ]);
  });

  it("smoke-tests a custom preprocessor on random and bad features", async () => {
    const project = scratch.path("project");
    const [random] = gp.genRandomPolygons({
      bounds: [135.3, -1.2, 165.7, 13.4],
      numPolygons: 1,
    }).features;
    writeAt(
      join(project, "examples/features/polygon1.json"),
      gp.genFeature({ feature: random, name: "polygon1" }),
    );
    writeAt(
      join(project, "examples/features/twisted.json"),
      feature(
        polygon([
          [0, 0],
          [1, 1],
          [1, 0],
          [0, 1],
        ]),
      ),
    );
    writeAt(join(project, "examples/features/track.json"), feature(line([0, 0], [1, 1])));
    const rejected = [];
    const custom = async (shape) => {
      if (gp.isPolygonFeature(shape) && kinks(shape).features.length === 0) return shape;
      rejected.push(shape.properties.name);
      throw new gp.ValidationError("Draw a simple polygon.");
    };
    await polygonPreprocessorSmokeTest(custom, "custom", { project });
    expect(rejected).toEqual(["track", "twisted"]);
    expect(
      JSON.parse(readFileSync(join(project, "examples/output/polygon1/custom.json"), "utf8")),
    ).toEqual((await getExampleFeatures("polygon1", { project }))[0]);
  });
});

describe("the geoprocessing function and extra parameters manuals", () => {
  async function describeSketch(project, sketch, extraParams = {}) {
    const geography = project.getGeographyById(gp.getFirstFromParam("geographyIds", extraParams), {
      fallbackGroup: "default-boundary",
    });
    const clipped = await gp.clipToGeography(gp.splitSketchAntimeridian(sketch), geography);
    const ecoregions = project.getExternalVectorDatasourceById("meow-ecos");
    const near = await gp.getFeatures(ecoregions, project.getDatasourceUrl(ecoregions), {
      bbox: clipped.bbox || bbox(clipped),
    });
    const open = (id) =>
      gp.loadCog(
        project.getDatasourceUrl(project.getRasterDatasourceById(`bo-present-surface-temp-${id}`)),
      );
    const [[coldest], [warmest]] = [
      await realGeoblaze.min(await open("min"), clipped),
      await geoblaze.max(await open("max"), clipped),
    ];
    return {
      area: turfArea(clipped),
      regions: near.map(({ properties }) => properties[ecoregions.idProperty]),
      coldest,
      warmest,
    };
  }
  const sketch = gp.genSampleSketch(box(-2, 0.5, 3.5, 1.5), "strip");

  it("clips to the default geography, and reads vector and raster data", async () => {
    const { project } = await seaSketchProject();
    for (const input of [sketch, gp.genSketchCollection([sketch])]) {
      const result = await describeSketch(project, input);
      expect(result).toMatchObject({ regions: ["Inner"], coldest: 16, warmest: 27 });
      expectNear(result.area, boxArea(0, 0.5, 3.5, 1.5));
    }
  });

  it("runs on each example with a geography from extraParams, and saves the output", async () => {
    const { project } = await seaSketchProject();
    const options = { project: scratch.path("project") };
    writeAt(join(options.project, "examples/sketches/a.json"), sketch);
    for (const example of await getExamplePolygonSketchAll(undefined, options)) {
      await writeResultOutput(
        await describeSketch(project, example, { geographyIds: ["santa-maria"] }),
        "santaMaria",
        example.properties.name,
        options,
      );
    }
    expectNear(
      JSON.parse(
        readFileSync(join(options.project, "examples/output/strip/santaMaria.json"), "utf8"),
      ).area,
      boxArea(0, 0.5, 3, 1.5),
    );
  });

  it("removes land and keeps the EEZs in extraParams, through a clip loader", async () => {
    const { project } = await seaSketchProject();
    const preprocess = (extraParams) => {
      const propertyFilter = {
        property: "UNION",
        values: extraParams.eezs || [project.basic.planningAreaId],
      };
      const loader = gp.genClipLoader(project, [
        {
          datasourceId: "global-clipping-osm-land",
          operation: "difference",
          options: { unionProperty: "gid" },
        },
        {
          datasourceId: "global-clipping-eez-land-union",
          operation: "intersection",
          options: { propertyFilter },
        },
      ]);
      return gp.clipToPolygonFeatures(drawn, loader, LIMITS);
    };
    expect(bbox(await preprocess({}))).toEqual([1, 0.5, 4, 3]);
    expect(
      bbox(await preprocess({ eezs: ["Madeira"], foos: "blorts", nested: { a: 3, b: 4 } })),
    ).toEqual([4, 0.5, 8, 3]);
  });
});

describe("the geoblaze manual", async () => {
  // Four bands, in two rows of two cells around Redding.
  const bytes = await tiff(
    [
      [1, 2, 2, 9],
      [3, 4, 6, 6],
      [4, 7, 8, 9],
      [3, 6, -2, 1],
    ],
    [-123, 40, -121, 42],
  );
  const geometry = polygon([
    [-123, 42],
    [-120.8, 42],
    [-123, 39.8],
  ]);
  const serveIt = async () => `${(await serveFiles({ "naip.tif": bytes })).url}/naip.tif`;
  const rounded = (values) => Array.from(values, (value) => Number(value.toFixed(3)));

  it.each([
    ["max", [2, 6, 8, 6]],
    ["min", [1, 3, 4, -2]],
    ["range", [1, 3, 4, 8]],
    ["mean", [1.667, 4.333, 6.333, 2.333]],
    ["median", [2, 4, 7, 3]],
    ["mode", [2, 4.333, 6.333, 2.333]],
    ["sum", [5, 13, 19, 7]],
  ])("%s of a URL in a geometry", async (name, expected) =>
    expect(rounded(await geoblaze[name](await serveIt(), geometry))).toEqual(expected),
  );

  it("modes, identify and get", async () => {
    const url = await serveIt();
    expect(await geoblaze.modes(url, geometry)).toEqual([[2], [3, 4, 6], [4, 7, 8], [-2, 3, 6]]);
    expect(await geoblaze.identify(url, [-122.366667, 40.583333])).toEqual([2, 6, 8, -2]);
    expect(
      (await geoblaze.get(await geoblaze.load(url), box(-123, 41, -121, 42)))[1].map(rounded),
    ).toEqual([[3, 4]]);
  });

  it("sum with a test, and with virtual resampling", async () => {
    const url = await serveIt();
    expect((await geoblaze.sum(url, geometry, (value) => value >= 0))[3]).toBe(9);
    expectNear(
      (
        await geoblaze.sum(url, box(-123, 41.5, -122.75, 42), undefined, {
          vrm: [100, 100],
          rescale: true,
        })
      )[0],
      0.125,
    );
  });

  it("stats, whole and in quarters", async () => {
    const url = await serveIt();
    expect((await geoblaze.stats(url, geometry))[0]).toMatchObject({
      median: 2,
      min: 1,
      max: 2,
      sum: 5,
      modes: [2],
      mode: 2,
      histogram: { 2: { n: 2, ct: 2 } },
    });
    const quarters = await geoblaze.stats(
      url,
      geometry,
      { stats: ["count", "min", "max", "sum"] },
      undefined,
      { vrm: [2, 2], rescale: true },
    );
    expect(quarters[0]).toEqual({ count: 2.5, min: 1, max: 2, sum: 4 });
  });

  it("histogram, raw and in classes", async () => {
    const url = await serveIt();
    expect((await geoblaze.histogram(url, geometry, { scaleType: "nominal" }))[0]).toEqual({
      1: 1,
      2: 2,
    });
    const [classes] = await geoblaze.histogram(url, geometry, {
      scaleType: "ratio",
      numClasses: 10,
      classType: "equal-interval",
    });
    expect([Object.keys(classes).length, classes["1 - 1.1"], classes[">1.9 - 2"]]).toEqual([
      10, 1, 2,
    ]);
  });

  it("load, then statistics with no await", async () => {
    const georaster = await geoblaze.load(await serveIt());
    expect([geoblaze.min(georaster), geoblaze.max(georaster)]).toEqual([
      [1, 3, 4, -2],
      [9, 6, 9, 6],
    ]);
    expect(
      rounded((await geoblaze.bandArithmetic(georaster, "(c - b)/(c + b)")).values[0][0]),
    ).toEqual([0.143, 0.273]);
  });

  it("bandArithmetic and rasterCalculator from a URL", async () => {
    const url = await serveIt();
    expect((await geoblaze.bandArithmetic(url, "(d - a)/(d + a)")).values[0].map(rounded)).toEqual([
      [0.5, 0.5],
      [-32_768, -0.8],
    ]);
    expect(
      (await geoblaze.rasterCalculator(url, (a, b, c) => (a + b === c ? 1 : 0))).values[0].map(
        rounded,
      ),
    ).toEqual([
      [1, 0],
      [1, 0],
    ]);
  });

  it("parse from a URL, an ArrayBuffer and a Buffer", async () => {
    const url = await serveIt();
    for (const input of [
      url,
      await (await fetch(url)).arrayBuffer(),
      readFileSync(scratch.write("naip.tif", bytes)),
    ]) {
      expect(await geoblaze.sum(await parse(input))).toEqual([14, 19, 28, 8]);
    }
  });
});
