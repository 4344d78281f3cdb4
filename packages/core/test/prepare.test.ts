import { area, decodeText, encodeFlatGeobuf, overlapFeatures, prepareFeatures } from "@gp/core";
import { loadProject, openVector } from "@gp/core/node";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { deepFreeze, expectFailure, expectNear } from "./support/expect.js";
import { gdal, hasGdal, scratchFolder } from "./support/files.js";
import { writeProject } from "./support/project.js";
import {
  box,
  check,
  collection,
  feature,
  line,
  point,
  polygon,
  random,
  star,
} from "./support/shapes.js";

const scratch = scratchFolder();

describe("prepareFeatures", () => {
  it("changes no area, count or sum, at any longitude", async () => {
    const property = fc.asyncProperty(fc.nat(), fc.constantFrom(0, 179.5), async (seed, x) => {
      const next = random(seed);
      const drawn = deepFreeze(
        [1, 10, 100].map((boats) =>
          feature(polygon(star(next, x + next(), next(), 1, 120)), { boats }),
        ),
      );
      const sketch = feature(polygon(star(next, x + 2 * next(), 2 * next(), 1, 7)));
      const { features, repaired, subdivided } = prepareFeatures(drawn, { maxVertices: 16 });
      expect([repaired, subdivided]).toEqual([0, 3]);
      const stored = await (await openVector(await encodeFlatGeobuf(features))).features();
      for (const options of [
        {},
        { operation: "count" },
        { operation: "sum", sumProperty: "boats" },
      ]) {
        const [[before], [after]] = await Promise.all(
          [drawn, stored].map((layer) => overlapFeatures("m", layer, sketch, options)),
        );
        expectNear(after.value, before.value, 1e-8, 1e-6);
      }
    });
    await check(property, 25);
  });

  it("lets a geography's box choose a whole feature, not some of its pieces", async () => {
    const sea = polygon(star(random(1), 5, 0, 4, 400));
    const folder = writeProject(scratch, (files) => {
      const { features } = prepareFeatures([feature(sea)], { maxVertices: 32 });
      files["data/dist/regions.json"] = collection(features);
      files["project/geographies.json"][2].bboxFilter = [5, 0, 5.1, 0.1];
    });
    const options = { geographyId: "east", metricIds: [] };
    const { geography } = await (await loadProject(folder)).analyze(box(0, 0, 1, 1), options);
    expectNear(geography.area, area(sea));
  });
});

it.skipIf(!hasGdal)(
  "encodeFlatGeobuf writes every geometry and value so that GDAL reads it",
  async () => {
    const features = [
      feature(point(1, 2), { n: 1, text: "Récif 礁", flag: true, list: [1, "a"] }),
      feature(line([0, 0], [3, 4]), { n: 2.5, text: null }),
      feature(
        { type: "GeometryCollection", geometries: [point(9, 9), box(5, 5, 6, 6)] },
        { n: -3 },
      ),
    ];
    const path = scratch.write("all.fgb", await encodeFlatGeobuf(features));
    const query = (...flags) =>
      JSON.parse(gdal("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", path, flags)).features;
    const read = query();
    expect(read).toHaveLength(3);
    for (const { geometry, properties } of features)
      expect(read.find((other) => other.properties.n === properties.n).geometry).toEqual(geometry);
    expect(query("-spat", 0.9, 1.9, 1.1, 2.1)).toMatchObject([
      { properties: features[0].properties },
    ]);
  },
);

describe("decodeText", () => {
  const western = Buffer.from("Récif côtier", "latin1");
  it("reads Western text with a warning, and what a mark or an option declares", () => {
    const warnings = [];
    expect(decodeText(western, "a", { onWarning: (text) => warnings.push(text) })).toBe(
      "Récif côtier",
    );
    expect(warnings).toEqual([expect.stringContaining("1252")]);
    expect(decodeText(Buffer.from("\ufeffé", "utf16le").swap16(), "a")).toBe("é");
    expect(decodeText(Uint8Array.of(0xd0, 0xe8, 0xf4), "a", { encoding: "cp1251" })).toBe("Риф");
  });

  it("does not guess at other scripts", () =>
    expectFailure(() => decodeText(Uint8Array.of(0xd0, 0xe8, 0xf4), "a"), "UNKNOWN_ENCODING"));
});
