import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { area, openVector } from "@gp/core";
import { describe, expect, it } from "vitest";
import { scratchFolder, writeAt } from "../../core/test/support/files.js";
import { box, point } from "../../core/test/support/shapes.js";
import { NeedsResampling, usableCrs } from "../src/crs/raster.js";
import { featuresToLonLat, isInDegrees } from "../src/crs/vector.js";

const { systems } = JSON.parse(
  readFileSync(new URL("../../core/test/fixtures/proj-answers.json", import.meta.url), "utf8"),
);
const warnings = [];
const work = {
  scratch: dirname(writeAt(scratchFolder().path("empty"), "")),
  warn: (text) => warnings.push(text),
  report: () => undefined,
};
const convert = (geojson, crs) => featuresToLonLat(geojson, crs, "survey.shp", work);

describe("an import's coordinate system", () => {
  it("is core's, for vectors and rasters alike", async () => {
    const there = point(500_000, 2_720_000);
    const layer = await openVector(new TextEncoder().encode(JSON.stringify(there)), { crs: 26717 });
    expect(await convert(there, "EPSG:26717")).toEqual((await layer.features())[0].geometry);
    expect(await usableCrs("EPSG:26717", "depth.tif", work)).toBe("EPSG:26717");
  });

  it("leaves WGS 84 as it is, in any notation", async () => {
    const shape = box(170, 0, 190, 1);
    const esri =
      'GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137.0,298.257223563]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]]';
    for (const crs of [esri, '{"id":{"authority":"OGC","code":"CRS84"}}', "4326"]) {
      expect(await convert(shape, crs)).toBe(shape);
      expect(await isInDegrees(crs, "survey.shp", work)).toBe(true);
    }
  });

  it("warns of a datum with no known shift", async () => {
    await convert(point(178, -18), "+proj=longlat +ellps=intl");
    expect(warnings.splice(0)).toEqual([expect.stringMatching(/^survey\.shp: No shift/)]);
  });

  it("takes GDAL's wording of a code that core lacks", async () => {
    const there = point(700_000, 6_600_000);
    const { coordinates } = await convert(there, "IGNF:LAMB93");
    expect(coordinates).toEqual([expect.closeTo(3, 6), expect.closeTo(46.5, 6)]);
    expect(await usableCrs("IGNF:LAMB93", "depth.tif", work)).toMatch(/^PROJCRS/);
  }, 60_000);

  it.each(["ESRI:53019", "ESRI:53023", "ESRI:53031"])(
    "converts vectors in %s through GDAL, and asks before resampling a raster",
    async (code) => {
      const [lon, lat, x, y] = systems.find(([listed]) => listed === code)[1][1];
      const { coordinates } = await convert(point(x, y), code);
      expect(coordinates).toEqual([expect.closeTo(lon, 5), expect.closeTo(lat, 5)]);
      const refusal = await usableCrs(code, "depth.tif", work).catch((error) => error);
      expect(refusal).toBeInstanceOf(NeedsResampling);
      expect(refusal.message).toMatch(/^depth\.tif .* lacks the .* projection.*`resample`/);
    },
    60_000,
  );

  it("follows edges, and doubts datums, through GDAL too", async () => {
    // Putnins's second projection is equal-area.
    const strip = await convert(box(2e6, 3e6, 6e6, 3.2e6), "+proj=putp2 +R=6371008.8");
    expect(area(strip) / 8e11).toBeCloseTo(1, 3);
    await convert(point(0, 0), "+proj=putp2 +ellps=intl");
    expect(warnings.splice(0)).toEqual([expect.stringMatching(/No shift/)]);
  }, 60_000);

  it("is refused if nothing knows it", () =>
    expect(convert(point(0, 0), "EPSG:999999")).rejects.toMatchObject({ code: "UNKNOWN_CRS" }));
});
