import { join } from "node:path";
import fc from "fast-check";
import geodesic from "geographiclib-geodesic";
import { describe, expect, it } from "vitest";
import { area, boundingBox, buffer, distance } from "../src/index.js";
import { readSketch } from "../src/node/index.js";
import { expectFailure, expectNear } from "./support/expect.js";
import { askGeos, FIJI, hasGdal, scratchFolder } from "./support/files.js";
import {
  box,
  boxArea,
  boxRing,
  check,
  covers,
  feature,
  line,
  point,
  polygon,
  polygonsOf,
  RADIANS,
  RADIUS,
  random,
  star,
} from "./support/shapes.js";

const scratch = scratchFolder();
const DEGREE = RADIUS * RADIANS;
const { WGS84 } = geodesic.Geodesic;
const earth = "wgs84";

/** Points along a ring's edges, which are straight in degrees. */
const along = (ring, steps) =>
  ring
    .slice(1)
    .flatMap(([x, y], i) =>
      Array.from({ length: steps }, (_, s) => [
        ring[i][0] + ((x - ring[i][0]) * s) / steps,
        ring[i][1] + ((y - ring[i][1]) * s) / steps,
      ]),
    );

describe("distance", () => {
  it("follows closed forms, between edges and not only vertices", () => {
    expectNear(distance(point(0, 0), point(0, 1)), DEGREE);
    expectNear(distance(box(-50, 10, 50, 20), point(3.3, 9)), DEGREE);
    expectNear(distance(box(-50, 10, 50, 20), box(-5, 21, 60, 22)), DEGREE);
    expectNear(
      distance(point(10, 40), line([0, -80], [0, 80])),
      RADIUS * Math.asin(Math.cos(40 * RADIANS) * Math.sin(10 * RADIANS)),
    );
  });

  it("goes across 180° and over the pole", () => {
    for (const east of [box(-179.5, -1, -179, 1), box(180.5, -1, 181, 1)])
      expectNear(distance(point(179, 0), east), 1.5 * DEGREE);
    expectNear(distance(point(0, 89), point(180, 89)), 2 * DEGREE);
    expectNear(distance(point(0, 90), box(-180, 60, 180, 89.99)), 0.01 * DEGREE, 1e-6);
    expectNear(
      distance(point(2, 49), point(178, -18), { earth }),
      WGS84.Inverse(49, 2, -18, 178).s12,
    );
  });

  it("is 0 for shapes that cross, touch or nest, but not for one in a hole", () => {
    const ring = polygon(boxRing(0, 0, 10, 10), boxRing(2, 2, 8, 8));
    for (const other of [
      line([-1, 5], [11, 5]),
      box(10, 0, 11, 1),
      point(1, 1),
      box(-5, -5, 15, 15),
    ])
      expect([distance(ring, other), distance(other, ring)]).toEqual([0, 0]);
    expect(distance(line([0, 0], [9, 9]), line([0, 7], [8, 0]))).toBe(0);
    expectNear(distance(ring, point(5, 2.5)), DEGREE / 2);
  });

  it("is what sampling the edges approaches", () =>
    check(
      fc.property(
        fc.integer(),
        fc.constantFrom(-75, -17, 0, 60),
        fc.constantFrom(2.1, 30),
        (seed, lat, apart) => {
          const next = random(seed);
          const [a, b] = [178, 178 + apart].map((lon) =>
            polygon(star(next, lon, lat + next(), 1, 4)),
          );
          const [these, those] = [a, b].map(({ coordinates }) => along(coordinates[0], 30));
          const sampled = Math.min(
            ...these.map(([x1, y1]) =>
              Math.min(...those.map(([x2, y2]) => WGS84.Inverse(y1, x1, y2, x2).s12)),
            ),
          );
          const found = distance(a, b, { earth });
          expect(found).toBeLessThanOrEqual(sampled + 0.1);
          expect(found).toBeGreaterThan(Math.sqrt(Math.max(0, sampled ** 2 - 4000 ** 2)));
        },
      ),
      10,
    ));

  it("refuses an empty shape", () =>
    expectFailure(
      () => distance(point(0, 0), feature(null)),
      "INVALID_GEOMETRY",
      /second shape is empty/,
    ));
});

describe("buffer", () => {
  const capArea = (metres) => 2 * Math.PI * RADIUS ** 2 * (1 - Math.cos(metres / RADIUS));

  it.each([
    [0, 0],
    [179.9, -17],
    [20, 80],
    [100, 89.5],
    [0, -90],
  ])("is a true circle around %s, %s", (lon, lat) => {
    for (const metres of [10, 200_000, 3_000_000]) {
      expectNear(area(buffer(point(lon, lat), metres)), capArea(metres), 2e-3);
      const vertices = polygonsOf(buffer(point(lon, lat), metres, { earth }))
        .flat(2)
        .filter(([x, y]) => Math.abs(x) < 180 && Math.abs(y) < 90);
      for (const [x, y] of vertices) expectNear(WGS84.Inverse(lat, lon, y, x).s12, metres, 1e-3);
    }
  });

  it("is split cleanly at 180°", () => {
    const result = buffer(point(180, 0), DEGREE, { tolerance: 0.1 });
    expect(result.type).toBe("MultiPolygon");
    for (const [i, side] of [179, -1, -179, 1].entries())
      expectNear(boundingBox(result)[i], side, 1e-5);
  });

  it("follows a parallel, outward and inward", () => {
    const band = box(-180, 60, 180, 70);
    expectNear(area(buffer(band, DEGREE)), boxArea(-180, 59, 180, 71), 2e-4);
    expectNear(area(buffer(band, -DEGREE)), boxArea(-180, 61, 180, 69), 2e-4);
    expectNear(area(buffer(box(-180, 80, 180, 90), -DEGREE)), boxArea(-180, 81, 180, 90), 3e-4);
  });

  it("shrinks a shape across 180° as one, down to nothing", () => {
    expectNear(
      area(buffer(box(178, -1, 182, 1), -30_000)),
      area(buffer(box(8, -1, 12, 1), -30_000)),
      1e-6,
    );
    expectNear(
      area(buffer(box(176, -1, 180, 1), -30_000)),
      area(buffer(box(8, -1, 12, 1), -30_000)),
      1e-6,
    );
    expect([
      buffer(box(0, 0, 1, 1), -60_000),
      buffer(point(0, 0), -1),
      buffer(feature(null), 5),
    ]).toEqual([null, null, null]);
    expect(buffer(box(0, 0, 1, 1), 0)).toEqual(box(0, 0, 1, 1));
  });

  it("holds exactly the points within the distance", () =>
    check(
      fc.property(
        fc.integer(),
        fc.constantFrom(-17, 72, 87),
        fc.constantFrom(3000, 60_000),
        fc.boolean(),
        (seed, lat, metres, isLine) => {
          const next = random(seed);
          const ring = star(next, 180, lat, 1.5, 8);
          const shape = isLine ? line(...ring) : polygon(ring);
          const result = buffer(shape, metres, { earth });
          for (const [x, y] of along(polygon(ring).coordinates[0], 3)) {
            const { lon2, lat2 } = WGS84.Direct(y, x, next() * 360, metres * (0.9 + next() * 0.4));
            const away = distance(point(lon2, lat2), shape, { earth }) / metres;
            if (Math.abs(away - 1) > 1e-3) expect(covers(result, lon2, lat2)).toBe(away < 1);
          }
          for (const [x, y] of along(polygonsOf(result)[0][0], 2).filter(
            ([lon], i) => i % 15 === 0 && Math.abs(lon) < 180,
          )) {
            expectNear(distance(point(x, y), shape, { earth }), metres, 1e-3);
          }
        },
      ),
      30,
    ));

  it.skipIf(!hasGdal)("draws a valid territorial sea around Fiji", async () => {
    const land = await readSketch(join(FIJI, "data/src/land.geojson"));
    const sea = buffer(land, 12 * 1852, { earth });
    expect(askGeos(scratch, [sea], "ST_IsValidReason(geometry)")).toEqual(["Valid Geometry"]);
    for (const rings of polygonsOf(sea)) {
      for (const ring of rings)
        expectNear(
          distance(point(...ring.find(([x]) => Math.abs(x) < 180)), land, { earth }),
          12 * 1852,
          1e-3,
        );
    }
  });

  it("refuses a bad distance or tolerance", async () => {
    for (const metres of [Number.NaN, "5", 6e6])
      await expectFailure(() => buffer(point(0, 0), metres), "INVALID_ARGUMENT", /metres/);
    await expectFailure(
      () => buffer(point(0, 0), 5, { tolerance: 0 }),
      "INVALID_ARGUMENT",
      /tolerance/,
    );
  });
});
