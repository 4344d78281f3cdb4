import fc from "fast-check";
import geodesic from "geographiclib-geodesic";
import { describe, expect, it } from "vitest";
import { area, difference, intersection, overlapFeatures } from "../src/index.js";
import { deepFreeze, expectFailure, expectNear } from "./support/expect.js";
import {
  box,
  boxArea,
  boxRing,
  check,
  collection,
  covers,
  feature,
  line,
  point,
  polygon,
  RADIANS,
  RADIUS,
  random,
  star,
  tangles,
  validPolygons,
} from "./support/shapes.js";

const values = async (shapes, sketch, options?) =>
  (
    await overlapFeatures(
      "m",
      shapes.map((shape) => (shape.type === "Feature" ? shape : feature(shape))),
      sketch,
      options,
    )
  ).map(({ value }) => value);
const network = deepFreeze({
  ...collection([
    feature(box(0, 0, 2, 2), { id: "1", name: "West" }),
    { ...feature(box(1, 0, 3, 2), null), id: 2 },
  ]),
  id: 9,
});
const DEGREE = RADIUS * RADIANS;

describe("area", () => {
  it("gives members and then the collection, counting every overlap once", async () => {
    const metrics = await overlapFeatures(
      "reef",
      deepFreeze([feature(box(1, 1, 5, 5)), feature(box(1, 1, 4, 4))]),
      network,
    );
    expect(metrics.map(({ sketchId, extra }) => [sketchId, extra])).toEqual([
      ["1", { sketchName: "West" }],
      ["2", { sketchName: null }],
      ["9", { sketchName: null, isCollection: true }],
    ]);
    expect(metrics[0]).toMatchObject({
      metricId: "reef",
      classId: null,
      groupId: null,
      geographyId: null,
    });
    for (const [i, east] of [2, 3, 3].entries())
      expectNear(metrics[i].value, boxArea(1, 1, east, 2));
    expect(await values([box(1, 1, 5, 5)], network, { includeChildMetrics: false })).toHaveLength(
      1,
    );
  });

  it("gives zeros for a miss, no features, an empty collection and null geometry", async () => {
    expect(await values([box(50, 50, 51, 51)], network)).toEqual([0, 0, 0]);
    expect(await values([], box(0, 0, 1, 1))).toEqual([0]);
    expect(await values([box(0, 0, 1, 1)], collection(null))).toEqual([0]);
    expect(await values([box(0, 0, 1, 1)], feature(null))).toEqual([0]);
  });

  it("equals the area of the intersection, with parts exploded or not", () =>
    check(
      fc.asyncProperty(
        fc.array(tangles(179, -18), { maxLength: 4 }),
        fc.array(validPolygons(180, -17), { maxLength: 3 }),
        async (shapes, members) => {
          const sketch = collection(members.map((member) => feature(member)));
          const multi = {
            type: "MultiPolygon",
            coordinates: shapes.map(({ coordinates }) => coordinates),
          };
          for (const layer of [shapes, [multi]]) {
            const found = await values(layer, sketch, { earth: "wgs84" });
            for (const [i, zone] of [...members, sketch].entries())
              expectNear(
                found[i],
                area(feature(intersection(zone, multi)), { earth: "wgs84" }),
                1e-9,
                5,
              );
          }
        },
      ),
    ));

  it("is the same when a large layer is measured in tiles, and split zones add up", async () => {
    const next = random(6);
    const shapes = Array.from({ length: 4000 }, () =>
      polygon(star(next, next() * 8, next() * 8, 0.1, 10)),
    );
    const zone = polygon(star(next, 4, 4, 4, 300), star(next, 4, 4, 1, 30));
    const knife = polygon(star(next, 6, 5, 3, 9));
    const parts = [intersection(zone, knife), difference(zone, knife)];
    const [a, b, whole] = await values(shapes, collection(parts.map((part) => feature(part))));
    expectNear(a + b, whole);
    expectNear(
      whole,
      area(
        intersection(
          zone,
          shapes.map((shape) => feature(shape)),
        ),
      ),
    );
    const repaired = intersection(zone);
    expect(await values(shapes.slice(0, 1500), zone, { operation: "count" })).toEqual([
      shapes.slice(0, 1500).filter((shape) => intersection(shape, repaired)).length,
    ]);
  });

  it("warns of null geometry and of a layer with no polygons", async () => {
    const warnings = [];
    expect(
      await values([feature(null), point(1, 1)], box(0, 0, 2, 2), {
        onWarning: (message) => warnings.push(message),
      }),
    ).toEqual([0]);
    expect(warnings).toEqual([
      expect.stringContaining("skipped 1 feature"),
      expect.stringContaining("no polygons"),
    ]);
  });
});

describe("length", () => {
  const length = (shapes, sketch, earth?) => values(shapes, sketch, { operation: "length", earth });

  it("follows closed forms, through holes and across 180°", async () => {
    expectNear(
      (
        await length([line([1, -5], [1, 9])], polygon(boxRing(0, 0, 4, 4), boxRing(0.5, 1, 2, 2)))
      )[0],
      3 * DEGREE,
    );
    expectNear(
      (await length([line([170, 60], [-170, 60])], box(179, 50, 182, 70)))[0],
      1.5 * DEGREE,
    );
    const found = await length([line([-1, 0.5], [9, 0.5])], network);
    for (const [i, degrees] of [2, 2, 3].entries())
      expectNear(found[i], degrees * DEGREE * Math.cos(0.5 * RADIANS));
  });

  it("counts a line along the boundary, but not one that touches a corner", async () => {
    expectNear((await length([line([-1, 0], [5, 0])], box(0, 0, 2, 2)))[0], 2 * DEGREE);
    expect(await length([line([-1, 1], [1, -1])], box(0, 0, 2, 2))).toEqual([0]);
  });

  it("agrees with GeographicLib on the ellipsoid", async () => {
    const steps = Array.from(
      { length: 5000 },
      (_, i) =>
        geodesic.Geodesic.WGS84.Inverse(20 + i / 100, i / 250, 20 + (i + 1) / 100, (i + 1) / 250)
          .s12,
    );
    expectNear(
      (await length([line([0, 20], [20, 70])], box(-1, 0, 30, 80), "wgs84"))[0],
      steps.reduce((a, b) => a + b),
      1e-8,
    );
  });

  it("adds up over split zones", () =>
    check(
      fc.asyncProperty(
        validPolygons(0, 0),
        validPolygons(0, 0),
        validPolygons(0, 0),
        async (zone, knife, track) => {
          const tracks = [line(...track.coordinates[0])];
          const [a, b] = await length(
            tracks,
            collection([feature(intersection(zone, knife)), feature(difference(zone, knife))]),
          );
          expectNear(a + b, (await length(tracks, zone))[0], 1e-8, 1e-2);
        },
      ),
    ));
});

describe("count and sum", () => {
  const count = (shapes, sketch) => values(shapes, sketch, { operation: "count" });

  it("counts a feature once in the collection, and in each member that meets it", async () => {
    const features = [
      feature(box(1.2, 1, 1.8, 9), { boats: 10 }),
      feature(point(0.5, 1), { boats: "5" }),
      feature(line([2.5, 1], [9, 1]), { boats: 1 }),
      feature(point(7, 7), { boats: 99 }),
    ];
    expect(await count(features, network)).toEqual([2, 2, 3]);
    expect(await values(features, network, { operation: "sum", sumProperty: "boats" })).toEqual([
      15, 11, 16,
    ]);
    expect(await values(features, network, { operation: "sum" })).toEqual([2, 2, 3]);
  });

  it("counts a point on the boundary, but not a polygon that only touches it", async () => {
    expect(
      await count([point(2, 1), box(2, 0, 3, 2), box(2 - 4e-10, 0, 3, 2)], box(0, 0, 2, 2)),
    ).toEqual([1]);
    expect(
      await count([point(-180, 1), point(181, 1), point(180, 1)], box(179, 0, 180, 2)),
    ).toEqual([2]);
  });

  it("counts the points that brute force does", () =>
    check(
      fc.asyncProperty(tangles(0, 0), async (zone) => {
        const next = random(9);
        const points = Array.from({ length: 60 }, () => point(next() * 2, next() * 2));
        expect(await count(points, zone)).toEqual([
          points.filter(({ coordinates }) => covers(zone, ...coordinates)).length,
        ]);
      }),
    ));

  it("counts what a point or a line sketch meets", async () => {
    const shapes = [box(0, 0, 1, 1), box(2, 0, 3, 1), line([1.5, -1], [1.5, 2])];
    expect(
      await count(
        shapes,
        collection([feature(point(0.5, 0.5)), feature(line([1.2, 0.5], [2.5, 0.6]))]),
      ),
    ).toEqual([1, 2, 3]);
  });

  it("warns of a missing property, and refuses one that is not a number", async () => {
    const warnings = [];
    const options = {
      operation: "sum",
      sumProperty: "boats",
      onWarning: (message) => warnings.push(message),
    };
    expect(await values([feature(point(1, 1), { Boats: 3 })], box(0, 0, 2, 2), options)).toEqual([
      0,
    ]);
    expect(warnings).toEqual([expect.stringMatching(/no value for "boats".*Boats/)]);
    await expectFailure(
      values([feature(point(1, 1), { boats: "many" })], box(0, 0, 2, 2), options),
      "INVALID_ARGUMENT",
      /"many"/,
    );
  });
});

it("names the feature or the member that is not in degrees, and can be cancelled", async () => {
  await expectFailure(
    values([box(0, 0, 1, 1), box(0, 0, 5e5, 8e6)], network),
    "INVALID_GEOMETRY",
    /^Feature 2/,
  );
  await expectFailure(
    values([], collection([feature(box(0, 0, 5e5, 8e6), { name: "Reef" })])),
    "INVALID_GEOMETRY",
    /"Reef"/,
  );
  await expectFailure(
    overlapFeatures("m", Promise.resolve([]), network),
    "INVALID_ARGUMENT",
    /await/,
  );
  await expect(
    values([box(0, 0, 1, 1)], network, { signal: AbortSignal.abort() }),
  ).rejects.toMatchObject({ name: "AbortError" });
});
