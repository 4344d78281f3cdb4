import { describe, expect, it } from "vitest";
import { toLonLat } from "../src/geometry/crs/reproject.js";
import { resolveCrs } from "../src/geometry/crs/resolve.js";
import { area, rasterFromArray, zonalStats } from "../src/index.js";
import { expectFailure, expectNear } from "./support/expect.js";
import { box, line, point, polygon } from "./support/shapes.js";

const EARTH_AREA = 510_065_621_724_088;
const groundArea = (shape) => area(shape, { earth: "wgs84" });
const areaIn = async (raster, zone) => (await zonalStats(raster, zone, { stats: ["area"] })).area;

function ones(crs, bbox, cell) {
  const [width, height] = [(bbox[2] - bbox[0]) / cell, (bbox[3] - bbox[1]) / cell].map(Math.round);
  return rasterFromArray({
    values: new Uint8Array(width * height).fill(1),
    width,
    height,
    bbox,
    crs,
  });
}
const world = (crs, cell) => ones(crs, [-20.4e6, -15e6, 20.4e6, 15e6], cell);

const MAPS = {
  Mollweide: "ESRI:54009",
  Robinson: "ESRI:54030",
  "Eckert IV": "ESRI:54012",
  "Goode's, for land": "ESRI:54052",
  "Goode's, for oceans": "ESRI:54053",
  "Equal Earth": 8857,
  "Equal Earth, for the Pacific": 8859,
  "Winkel tripel": "ESRI:54042",
  Hammer: "+proj=hammer +datum=WGS84",
  Miller: "ESRI:54003",
  "plate carrée": 32662,
  sinusoidal: "ESRI:54008",
  Behrmann: "ESRI:54017",
};

describe.each(Object.entries(MAPS))("a world map in %s", (_name, crs) => {
  it("has true cell areas across 180° and its interruptions", async () => {
    const raster = world(crs, 50_000);
    const zones = [
      box(177, -20, 183, -15),
      box(-44, 40, -27, 45),
      box(-102, -52, -98, -47),
      box(17, -3, 23, 2),
      box(17, -50, 23, -46),
    ];
    for (const zone of zones) expectNear(await areaIn(raster, zone), groundArea(zone), 1e-3);
  });

  it("counts only the ground in cells that its rim cuts", async () => {
    // A cylinder has no rim at its sides: past them, it repeats.
    const { period = 40.8e6 } = await resolveCrs(crs, "");
    const raster = ones(crs, [-period / 2, -15e6, period / 2, 15e6], 600_000);
    expectNear(await areaIn(raster, null), EARTH_AREA, 5e-3);
  });

  it("finds a point on 180° and on an interruption", async () => {
    for (const place of [point(180, -17), point(-180, 60), point(-40, 50), point(80, -30)])
      expect((await zonalStats(world(crs, 600_000), place, { stats: ["min"] })).min).toBe(1);
  });

  it("takes the outline of the map as the world", async () => {
    const { forward, centralMeridian } = await resolveCrs(crs, "");
    const [[, top], [right]] = [forward(centralMeridian, 90), forward(centralMeridian + 180, 0)];
    const frame = await toLonLat(box(-right, -top, right, top), crs, "The frame");
    expectNear(groundArea(frame), EARTH_AREA, 1e-4);
  });
});

describe("near a rim", () => {
  it("measures fine cells up to it", async () => {
    const raster = ones("ESRI:54009", [17.4e6, -2.2e6, 17.6e6, -2e6], 1000);
    const zone = box(179.5, -17.2, 180, -16.8);
    expectNear(await areaIn(raster, zone), groundArea(zone), 1e-5);
  });

  it("keeps only the ground of a polygon that overhangs it, or spans an interruption", async () => {
    const [R, goode] = [6371000, "+proj=igh +R=6371000"];
    const band = await toLonLat(box(-19e6, 0, 19e6, R / 2), goode, "The band");
    const wider = await toLonLat(box(-21e6, 0, 21e6, R / 2), goode, "The band");
    expectNear(groundArea(wider), groundArea(box(-180, 0, 180, 90 / Math.PI)), 1e-7);
    expect(groundArea(band)).toBeLessThan(groundArea(wider));
  });

  it("keeps a continent that reaches the pole", async () => {
    const { forward } = await resolveCrs("ESRI:54009", "");
    const side = (lon) => Array.from({ length: 2001 }, (_, i) => forward(lon, -70 - i / 100));
    const antarctica = polygon([...side(180), ...side(-180).reverse()]);
    const converted = await toLonLat(antarctica, "ESRI:54009", "Antarctica");
    expectNear(groundArea(converted), groundArea(box(-180, -90, 180, -70)), 1e-5);
  });

  it("refuses a point or a line that is off the map", async () => {
    for (const shape of [point(17e6, 8e6), line([0, 0], [17e6, 8e6])])
      await expectFailure(toLonLat(shape, "ESRI:54009", "It"), "PROJECTION_FAILED", /54009/);
  });
});

describe("cell areas", () => {
  it("hold in kilometres", async () => {
    const raster = ones(
      "+proj=stere +lat_0=-90 +datum=WGS84 +units=km",
      [-3e3, -3e3, 3e3, 3e3],
      25,
    );
    const zone = box(20, -75, 40, -66);
    expectNear(await areaIn(raster, zone), groundArea(zone), 1e-5);
  });

  it("hold where one datum shift gives way to another", async () => {
    const raster = ones(4267, [-100, 18, -75, 32], 0.05);
    const zone = box(-98, 20, -77, 30);
    expectNear(await areaIn(raster, zone), groundArea(zone), 1e-4);
  });
});
