import { area as turfArea } from "@turf/area";
import fc from "fast-check";
import geodesic from "geographiclib-geodesic";
import { describe, expect, it } from "vitest";
import { area, boundingBox, union } from "../src/index.js";
import { deepFreeze, expectFailure, expectNear } from "./support/expect.js";
import {
  box,
  boxArea,
  boxRing,
  check,
  collection,
  feature,
  line,
  point,
  polygon,
  RADIANS,
  RADIUS,
  validPolygons,
} from "./support/shapes.js";

function geodesicArea(ring, stepsPerEdge) {
  const outline = geodesic.Geodesic.WGS84.Polygon();
  ring.forEach(([x, y], i) => {
    const [nextX, nextY] = ring[(i + 1) % ring.length];
    for (let t = 0; t < stepsPerEdge; t++)
      outline.AddPoint(y + ((nextY - y) * t) / stepsPerEdge, x + ((nextX - x) * t) / stepsPerEdge);
  });
  return Math.abs(outline.Compute(false, true).area);
}

describe("area", () => {
  it("matches the closed form and Turf for a box", () => {
    expectNear(area(box(10, 40, 13, 44)), boxArea(10, 40, 13, 44), 1e-13);
    expectNear(area(box(10, 40, 13, 44)), turfArea(box(10, 40, 13, 44)), 1e-12);
  });

  it("integrates along a slanted edge", () => {
    const angle = 60 * RADIANS;
    expectNear(
      area(
        polygon([
          [0, 0],
          [60, 0],
          [60, 60],
        ]),
      ),
      RADIUS ** 2 * (1 - Math.cos(angle)),
      1e-13,
    );
  });

  it("gives the whole globe for a box from -180 to 180", () => {
    expectNear(area(box(-180, -90, 180, 90)), 4 * Math.PI * RADIUS ** 2, 1e-13);
    expectNear(area(box(-180, -90, 180, 90), { earth: "wgs84" }), 510_065_621_724_088, 1e-13);
  });

  it("agrees with GeographicLib on the ellipsoid", () => {
    for (const ring of [
      [
        [5, 58],
        [11, 64],
        [4, 70],
      ],
      [
        [170, -50],
        [179, -45],
        [160, 10],
      ],
    ]) {
      expectNear(area(polygon(ring), { earth: "wgs84" }), geodesicArea(ring, 20_000), 1e-9);
    }
  });

  it("stays accurate for a square metre", () => {
    expectNear(
      area(box(150, -35, 150.00001, -34.99999)),
      boxArea(150, -35, 150.00001, -34.99999),
      1e-7,
    );
  });

  it("ignores winding, heights and a missing closing vertex", () => {
    const ring = boxRing(1, 1, 2, 2);
    const forms = [
      polygon(ring.toReversed()),
      polygon(ring.map((xy) => [...xy, 300])),
      { type: "Polygon", coordinates: [ring] },
    ];
    for (const form of forms) expectNear(area(deepFreeze(form)), boxArea(1, 1, 2, 2), 1e-13);
  });

  it("counts overlaps in a collection once, and nothing for points, lines and null", () => {
    const features = [
      box(0, 0, 2, 2),
      box(1, 0, 3, 2),
      point(9, 9),
      line([5, 5], [6, 6]),
      null,
    ].map((geometry) => feature(geometry));
    expectNear(area(collection(features)), boxArea(0, 0, 3, 2), 1e-13);
    expect(area(collection(null))).toBe(0);
  });

  it("closes a ring that goes round the globe over the nearer pole", () => {
    const around = (lat) => polygon([-135, -45, 45, 135].map((lon) => [lon, lat]));
    expectNear(area(around(80)), boxArea(-180, 80, 180, 90));
    expectNear(area(around(-70)), boxArea(-180, -90, 180, -70));
  });

  it.each([
    [box(500_000, 8e6, 600_000, 9e6), /look projected/],
    [box(-18, 178, -17, 179), /swapped/],
    [
      polygon([
        [0, 0],
        [1, Number.NaN],
        [1, 1],
      ]),
      /not a pair of numbers/,
    ],
    [
      polygon([
        [0, 0],
        ["1", "0"],
        [1, 1],
      ]),
      /not a pair of numbers/,
    ],
    [
      { type: "MultiPolygon", coordinates: box(0, 0, 1, 1).coordinates },
      /pair of numbers|type matches/,
    ],
    [{ type: "Polygon" }, /list of rings/],
    [{ type: "Circle" }, /not GeoJSON/],
    [undefined, /not GeoJSON/],
  ])("refuses bad input %#", (input, text) =>
    expectFailure(() => area(input), "INVALID_GEOMETRY", text),
  );

  it("refuses an unknown earth", () =>
    expectFailure(
      () => area(box(0, 0, 1, 1), { earth: "flat" }),
      "INVALID_ARGUMENT",
      /sphere, wgs84/,
    ));
});

describe("the antimeridian", () => {
  const notations = {
    past: box(178, -18, 182, -16),
    before: box(-182, -18, -178, -16),
    jump: box(178, -18, -178, -16),
    split: collection([feature(box(178, -18, 180, -16)), feature(box(-180, -18, -178, -16))]),
    mixed: polygon([
      [178, -18],
      [180, -18],
      [-180, -18],
      [-178, -18],
      [-178, -16],
      [178, -16],
    ]),
  };

  it.each(Object.entries(notations))("gives one area and a narrow box when %s", (_, shape) => {
    expectNear(area(shape), boxArea(178, -18, 182, -16), 1e-13);
    expect(boundingBox(shape)).toEqual([178, -18, -178, -16]);
  });

  it("subtracts a hole that is written in another notation", () => {
    const shape = polygon(boxRing(178, -18, 182, -16), boxRing(-179.5, -17.5, -179, -17));
    expectNear(area(shape), boxArea(178, -18, 182, -16) - boxArea(0, -17.5, 0.5, -17), 1e-13);
  });

  it("does not change a shape's area, wherever it is moved along a parallel", () => {
    const moved = (shape, by, wrap) => ({
      ...shape,
      coordinates: shape.coordinates.map((ring) => ring.map(([x, y]) => [wrap(x + by), y])),
    });
    check(
      fc.property(validPolygons(0, -17), (shape) => {
        const past = moved(shape, 180, (x) => x);
        for (const form of [past, moved(shape, 180, (x) => (x > 180 ? x - 360 : x)), union(past)])
          expectNear(area(form), area(shape), 1e-9);
      }),
    );
  });

  it("has an ordinary box elsewhere, and none for nothing", () => {
    expect(boundingBox(line([-10, 1], [20, 2]))).toEqual([-10, 1, 20, 2]);
    expect(boundingBox(box(-180, -90, 180, 90))).toEqual([-180, -90, 180, 90]);
    expect(boundingBox(feature(null))).toBeNull();
  });
});
