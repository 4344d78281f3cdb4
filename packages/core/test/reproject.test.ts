import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { sketchInLonLat } from "../src/geometry/crs/named-crs.js";
import { toLonLat, transformToLonLat } from "../src/geometry/crs/reproject.js";
import { area, boundingBox, intersection, openVector } from "../src/index.js";
import { deepFreeze, expectFailure, expectNear } from "./support/expect.js";
import {
  box,
  boxRing,
  check,
  line,
  planarArea,
  point,
  polygon,
  random,
  star,
} from "./support/shapes.js";

const groundArea = (shape) => (shape ? area(shape, { earth: "wgs84" }) : 0);
const convert = (shape, crs) => toLonLat(deepFreeze(shape), crs, "The shape");
const positions = ({ coordinates }) => coordinates.flat(9).length / 2;
const EARTH_AREA = 510_065_621_724_088;
const circle = (x, y, radius) =>
  Array.from({ length: 24 }, (_, i) => [
    x + radius * Math.cos((i * Math.PI) / 12),
    y + radius * Math.sin((i * Math.PI) / 12),
  ]);

describe("vectors in a projected system", () => {
  // In an equal-area system, the area on the map is the area on the ground.
  it.each([
    ["a long strip", 6932, box(-1e6, 2e6, 1e6, 2.2e6)],
    ["a square round the pole", 6932, box(-1e6, -1e6, 1e6, 1e6)],
    ["the same, clockwise", 6931, polygon(boxRing(-1e6, -1e6, 1e6, 1e6).reverse())],
    ["a corner on the pole", 6932, box(0, 0, 1e6, 1e6)],
    ["an edge through the pole", 6931, box(-1e6, 0, 2e6, 1e6)],
    ["an edge a metre from the pole", 6931, box(-1e6, 1, 2e6, 1e6)],
    ["a ring round a ring round the pole", 6932, polygon(circle(0, 0, 2e6), circle(1e5, 0, 1e6))],
    ["a cap that passes the equator", 6932, polygon(circle(0, 0, 11e6))],
    [
      "a hook round the pole",
      6932,
      polygon([
        [3e6, 0],
        [3e6, 3e6],
        [-1e6, 3e6],
        [-1e6, -1e6],
        [1e6, -1e6],
        [1e6, 2e6],
        [2e6, 2e6],
        [2e6, 0],
      ]),
    ],
    ["both poles", "+proj=laea +lat_0=10 +lon_0=40 +datum=WGS84", polygon(circle(0, 0, 11e6))],
    ["a box across 180°", 6932, box(-1e5, -3e6, 1e5, -2e6)],
    ["a box wider than 180°", 6933, box(-15e6, 0, 15e6, 1e6)],
    ["a box past the end of the map", 6933, box(17e6, 0, 18e6, 1e6)],
    ["a mirrored map", "+proj=laea +lat_0=90 +datum=WGS84 +axis=wnu", box(-1e6, -1e6, 1e6, 1e6)],
  ])("keeps the area of %s", async (_name, crs, shape) => {
    const converted = await convert(shape, crs);
    expectNear(groundArea(converted), planarArea(shape), 1e-6);
    const longitudes = converted.coordinates.flat(9).filter((_, i) => i % 2 === 0);
    expect(longitudes.every((lon) => Math.abs(lon) <= 180)).toBe(true);
  });

  it("keeps the area of random shapes near a pole and across 180°", () =>
    check(
      fc.asyncProperty(fc.integer(), fc.constantFrom(6931, 6932), async (seed, crs) => {
        const next = random(seed);
        const shape = polygon(star(next, (next() - 0.5) * 4e5, (next() - 0.5) * 4e5, 3e5, 9));
        expectNear(groundArea(await convert(shape, crs)), planarArea(shape), 1e-5);
      }),
      8,
    ));

  it("holds all the ground near an enclosed pole", async () => {
    const cap = box(-180, -90, 180, -89);
    const ice = await convert(box(-1e6, -1e6, 1e6, 1e6), 3031);
    expectNear(groundArea(intersection(ice, cap)), groundArea(cap));
  });

  it("takes a box round a whole map as the world", async () => {
    const [x, y] = [Math.PI * 6378137, (Math.PI * 6378137) / 2];
    const plateCarree = {
      inverse: (east, north) => [(((east / x) * 180 + 540) % 360) - 180, (north / y) * 90],
    };
    expectNear(groundArea(transformToLonLat(box(-x, -y, x, y), plateCarree, "World")), EARTH_AREA);
  });

  it("bends a line, and cuts it at 180°", async () => {
    const cable = await convert(line([-1e6, -2e6], [1e6, -2e6]), 6932);
    expect(cable.type).toBe("MultiLineString");
    const nearest = await convert(point(0, -2e6), 6932);
    expectNear(boundingBox(cable)[1], nearest.coordinates[1], 1e-9);
  });

  it("adds nothing to short or straight edges, and the same points to a shared one", async () => {
    expect(positions(await convert(box(5e5, 8e6, 5.005e5, 8.0005e6), 32760))).toBe(5);
    expect(positions(await convert(box(0, 0, 1e6, 1e6), 3857))).toBe(5);
    const [a, b] = [
      [3e5, 8e6],
      [6e5, 8.3e6],
    ];
    const [there, back] = [await convert(line(a, b), 32760), await convert(line(b, a), 32760)];
    expect(there.coordinates).toEqual(back.coordinates.reverse());
  });

  it("leaves edges in degrees straight, and their longitudes as written", async () => {
    const { coordinates } = await convert(box(170, -45, 185, -35), 4272);
    expect(coordinates[0].map(([lon]) => Math.round(lon))).toEqual([170, 185, 185, 170, 170]);
  });

  it("converts a sketch that names its system, unless the name is left over", async () => {
    const naming = (shape, name) => ({ ...shape, crs: { type: "name", properties: { name } } });
    const strip = await sketchInLonLat(naming(box(-1e6, 2e6, 1e6, 2.2e6), "EPSG:6932"));
    expectNear(groundArea(strip), 4e11, 1e-6);
    const tokyo = await sketchInLonLat(naming(point(139.7, 35.6), "urn:ogc:def:crs:EPSG::4301"));
    expect(tokyo.coordinates).toEqual([expect.closeTo(139.6968, 4), expect.closeTo(35.6032, 4)]);
    const [stale, warnings] = [naming(box(1, 1, 2, 2), "EPSG:3857"), []];
    expect(await sketchInLonLat(stale, (text) => warnings.push(text))).toBe(stale);
    expect(warnings).toEqual([expect.stringContaining("3857")]);
  });

  it("says that a file was converted, and what is doubtful about it", async () => {
    const [bytes, told] = [new TextEncoder().encode(JSON.stringify(point(178, -18))), []];
    expect(await openVector(bytes, { crs: 4326 })).toMatchObject({ isReprojected: false });
    const layer = await openVector(bytes, { crs: 4731, onWarning: (text) => told.push(text) });
    const doubt = expect.stringMatching(/No shift from its datum, Viti Levu 1916/);
    expect(layer).toMatchObject({ isReprojected: true, warnings: [doubt] });
    expect(told).toEqual([doubt]);
  });

  it("passes empty geometry on, and refuses a position that is off the Earth", async () => {
    const empty = { type: "Polygon", coordinates: [] };
    expect(await convert(empty, 6932)).toEqual(empty);
    await expectFailure(convert(box(0, 0, 3e7, 3e7), 6932), "PROJECTION_FAILED", /30000000.*6932/);
  });
});
