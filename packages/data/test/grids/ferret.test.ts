import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectPoints, hasPython, python, readGrid } from "./support.js";

const DATA = "/usr/share/ferret-vis/data";
const hasFerret = Boolean(process.env.GP_REQUIRE_REFERENCES) || (hasPython && existsSync(DATA));

describe.skipIf(!hasFerret)("Ferret's data sets", () => {
  test("each is one whole turn of the Earth, with netCDF4's values", async () => {
    const cases = python("ferret.py", DATA);
    expect(cases.length).toBeGreaterThanOrEqual(10);
    for (const { path, layer, reduce, size, points } of cases) {
      const grid = await readGrid(path, { layer, reduce });
      expect([grid.width, grid.height], path).toEqual(size);
      expect(grid.width * grid.dx).toBeCloseTo(360, 9);
      expect(grid.warnings).toEqual([]);
      expectPoints(grid, points);
    }
  }, 120_000);

  test("a climatology's months and depths are chosen by name and value", async () => {
    const { notes } = await readGrid(`${DATA}/ocean_atlas_subset.nc`, {
      select: { time: "February", depth: "100" },
    });
    expect(notes).toEqual(['Took "TEMP" at TIME 0000-02-15T16:29:06, ZAXLEVIT19 100 METERS.']);
  });
});
