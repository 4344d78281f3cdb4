import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { toLonLat } from "../src/geometry/crs/reproject.js";
import { resolveCrs } from "../src/geometry/crs/resolve.js";
import { encodeCog, openRaster, rasterFromArray, zonalStats } from "../src/index.js";
import { readGeoTiff } from "../src/raster/tiff/geotiff.js";
import { GDAL_PYTHON, hasGdalPython, ROOT, scratchFolder } from "./support/files.js";
import { point, RADIANS } from "./support/shapes.js";

const TESTS = join(ROOT, "packages/core/test");
const { systems } = JSON.parse(readFileSync(join(TESTS, "fixtures/proj-answers.json"), "utf8"));
const scratch = scratchFolder();

const NEAR_METRES = 1;
/** Of two shifts that are equally accurate, PROJ may take another for a projected system. */
const OTHER_SHIFT_METRES = 15;
const REFUSED = {
  "EPSG:9311": /Lambert Azimuthal Equal Area \(Spherical\)/,
  "ESRI:53019": /Winkel II/,
  "ESRI:54019": /Winkel II/,
  "ESRI:53023": /Loximuthal/,
  "ESRI:54023": /Loximuthal/,
  "ESRI:53031": /Two Point Equidistant/,
  "ESRI:54031": /Two Point Equidistant/,
  "ESRI:53049": /Vertical Perspective/,
  "ESRI:54090": /Peirce Quincuncial/,
  "ESRI:54091": /Peirce Quincuncial/,
  "ESRI:54098": /Adams Square II/,
};
const usable = systems.filter(([code]) => !(code in REFUSED));

function metresBetween([lon, lat], [otherLon, otherLat]) {
  const east = ((lon - otherLon + 540) % 360) - 180;
  return 111_320 * Math.hypot(east * Math.cos(lat * RADIANS), lat - otherLat);
}

async function asVector(crs, x, y) {
  const warnings = [];
  const { coordinates } = await toLonLat(point(x, y), crs, "It", (text) => warnings.push(text));
  return { place: coordinates, warnings };
}

/** Three by three cells of about 10 cm, of which the middle one holds 4. */
async function asRaster(crs, x, y) {
  const half = (await resolveCrs(crs, "")).isGeographic ? 1.5e-6 : 0.5;
  const values = Uint8Array.from({ length: 9 }, (_, i) => i);
  const bbox = [x - half, y - half, x + half, y + half];
  return rasterFromArray({ values, width: 3, height: 3, bbox, crs });
}

const valueAt = async (raster, place) =>
  (await zonalStats(raster, point(...place), { stats: ["min"] })).min;

describe("against PROJ's stored answers", () => {
  it("covers hundreds of systems", () => expect(usable.length).toBeGreaterThanOrEqual(300));

  it.each(Object.entries(REFUSED))("refuses %s, and names the cause", (code, cause) =>
    expect(asVector(code, 0, 0)).rejects.toMatchObject({
      code: "UNKNOWN_CRS",
      message: expect.stringMatching(cause),
    }),
  );

  it("puts a vector where PROJ does, and a raster under it", async () => {
    const faults = [];
    for (const [code, places] of usable) {
      const { datum, isGeographic } = await resolveCrs(code, code);
      const hasChoice = datum && !isGeographic && !datum.isFixedIn([-180, -90, 180, 90]);
      for (const [lon, lat, x, y, isUnshifted] of places) {
        const { place, warnings } = await asVector(code, x, y);
        const raster = await asRaster(code, x, y);
        const metres = metresBetween(place, [lon, lat]);
        const isBeyond = isUnshifted && /beyond the areas/.test(warnings[0]);
        if (!(metres <= (isBeyond ? 1500 : hasChoice ? OTHER_SHIFT_METRES : NEAR_METRES)))
          faults.push(`${code} is ${metres} m off at ${lon}, ${lat}`);
        if ((await valueAt(raster, place)) !== 4) faults.push(`${code}: the raster is elsewhere`);
        if (isUnshifted && !(warnings.length > 0 && raster.warnings.length > 0))
          faults.push(`${code} has no shift at ${lon}, ${lat}, and no warning`);
      }
    }
    expect(faults).toEqual([]);
  }, 120_000);
});

describe("in every notation", () => {
  // Every projected system, and some of those whose numbers are small enough to be angles.
  const chosen = usable.filter(([, [[, , x, y]]], i) => Math.hypot(x, y) > 400 || i % 8 === 0);

  it("reads back what it writes", async () => {
    const faults = [];
    for (const [code, [[, , x, y]]] of chosen.filter(([code]) => code.startsWith("ESRI"))) {
      const copy = await openRaster(await encodeCog(await asRaster(code, x, y)));
      if ((await valueAt(copy, (await asVector(code, x, y)).place)) !== 4) faults.push(code);
    }
    expect(faults).toEqual([]);
  }, 120_000);

  it.skipIf(!hasGdalPython)(
    "reads what GDAL writes, and GDAL reads ours",
    async () => {
      const rows = [];
      for (const [code, [[, , x, y]]] of chosen)
        rows.push([
          code,
          x,
          y,
          scratch.write("ours.tif", await encodeCog(await asRaster(code, x, y))),
        ]);
      const answers = JSON.parse(
        execFileSync(GDAL_PYTHON, [join(TESTS, "support/crs-files.py")], {
          input: JSON.stringify(rows),
          encoding: "utf8",
          maxBuffer: 2 ** 26,
        }),
      );
      const [faults, unread] = [[], []];
      for (const [i, forms] of answers.entries()) {
        const [code, x, y] = rows[i];
        const byCode = await asVector(code, x, y);
        // Beyond every area that has a shift, we part from PROJ on purpose.
        if (/beyond the areas/.test(byCode.warnings[0])) continue;
        for (const { form, text, path, place: byGdal } of forms) {
          const crs = text ?? (await readGeoTiff(readFileSync(path), {}, {})).crs;
          const read = crs && (await resolveCrs(crs, code).catch(() => undefined));
          if (!read) {
            unread.push(`${code} as ${form}`);
            continue;
          }
          // Some notations cannot say all that a code does, and GDAL may have grid files.
          const place = read.inverse(x, y);
          const isAsCode = metresBetween(place, byCode.place) < NEAR_METRES;
          const isAsGdal = byGdal && metresBetween(place, byGdal) < OTHER_SHIFT_METRES;
          if (form === "ours" ? !(isAsCode && isAsGdal) : !(isAsCode || isAsGdal))
            faults.push(`${code} as ${form} is at ${place}, and for GDAL at ${byGdal}`);
        }
      }
      expect(faults).toEqual([]);
      // GeoTIFF's keys cannot hold every projection, nor tell degrees from grads. Those are refused.
      // So is a method for a sphere on an ellipsoid, which programs read in different ways.
      expect(unread.filter((name) => !name.endsWith("keys"))).toEqual(["EPSG:3975 as WKT2_2019"]);
      expect(unread.length).toBeLessThan(rows.length / 3);
    },
    240_000,
  );
});
