import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { GpError } from "@gp/core";
import { resolveCrs } from "@gp/core/internal";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../core/test/support/files.js";
import { expectPoints, hasPython, python, readGrid } from "./support.js";

const folder = scratchFolder().path("grids");
mkdirSync(folder);
const cases = hasPython ? python("cases.py", folder) : [];

function expectPlane({ cells, width, west, north, dx, dy }, [a, b, box]) {
  const misses = [...cells].flatMap((value, i) => {
    const [x, y] = [west + ((i % width) + 0.5) * dx, north - (Math.floor(i / width) + 0.5) * dy];
    const isInside = x >= box[0] && y >= box[1] && x <= box[2] && y <= box[3];
    return isInside ? Math.abs(value - a * x - b * y) : [];
  });
  expect(misses.length).toBeGreaterThan(35);
  expect(Math.max(...misses)).toBeLessThan(1e-9);
}

describe.skipIf(!hasPython)("files that Python wrote", () => {
  test("there are cases", () => expect(cases.length).toBeGreaterThan(150));

  for (const { title, files, options, ...wanted } of cases)
    test(title, async () => {
      const reading = readGrid(
        files.map((file) => join(folder, file)),
        options,
      );
      if (wanted.error) {
        await expect(reading).rejects.toThrow(new RegExp(wanted.error));
        return expect(reading).rejects.toBeInstanceOf(GpError);
      }
      const grid = await reading;
      const { west, north, dx, dy, width, height } = grid;
      if (wanted.imported) {
        const { forward } = await resolveCrs(grid.crs, title);
        const placed = wanted.points.map(([lon, lat, value]) => [...forward(lon, lat), value]);
        expectPoints(grid, placed);
        expect((placed[0][0] - west) / dx).toBeCloseTo(0.5, 3);
        expect((north - placed[0][1]) / dy).toBeCloseTo(0.5, 3);
      } else if (wanted.within)
        for (const [x, y, value] of wanted.points)
          expect(Math.abs(grid.at(x, y) - value), `${x} ${y}`).toBeLessThan(wanted.within);
      else if (wanted.plane) expectPlane(grid, wanted.plane);
      else if (wanted.integral)
        expect(grid.cells.reduce((a, b) => a + b) * dx * dy).toBeCloseTo(wanted.integral, 9);
      else expectPoints(grid, wanted.points, wanted.tolerance);
      if (wanted.frame)
        expect([west, north, dx, dy, width, height]).toEqual(
          wanted.frame.map((value) => expect.closeTo(value, 9)),
        );
      if (wanted.note) expect(grid.notes.join(" ")).toContain(wanted.note);
      if (wanted.classes)
        expect(
          Object.fromEntries(grid.classes.map(({ classId, display }) => [classId, display])),
        ).toEqual(wanted.classes);
      for (const key of ["unit", "crs"]) if (wanted[key]) expect(grid[key]).toBe(wanted[key]);
      expect(grid.warnings).toEqual(
        wanted.warning ? [expect.stringContaining(wanted.warning)] : [],
      );
    });
});
