import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { withScratch } from "gp-internal/files";
import { expect } from "vitest";
import { GDAL_PYTHON } from "../../../core/test/support/files.js";
import { netCdf } from "../../src/formats/netcdf.js";
import { zarr } from "../../src/formats/zarr.js";
import { layerOf } from "../../src/source/open.js";

export const hasPython =
  Boolean(process.env.GP_REQUIRE_REFERENCES) ||
  spawnSync(GDAL_PYTHON, [
    "-c",
    "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ['netCDF4', 'zarr', 'pyproj'])))",
  ]).status === 0;

export const FIXTURES = fileURLToPath(new URL("../fixtures/grids", import.meta.url));

/** Runs a script beside this file, and returns the JSON that it prints. */
export const python = (script, ...args) =>
  JSON.parse(
    execFileSync(GDAL_PYTHON, ["-B", fileURLToPath(new URL(script, import.meta.url)), ...args], {
      encoding: "utf8",
      maxBuffer: 2 ** 28,
    }),
  );

/** Opens files in this thread, and gives `use` their layers. */
export const withLayers = (input, options, use) =>
  withScratch(async (scratch) => {
    const files = [input].flat();
    const [warnings, progress] = [[], []];
    const work = {
      scratch,
      warn: (text) => warnings.push(text),
      report: (one) => progress.push(one),
    };
    const source = {
      path: files[0],
      name: basename(files[0]),
      options,
      ...(files.length > 1 && { files }),
    };
    const format = zarr.recognises(source) ? zarr : netCdf;
    const layers = await format.layers(source, work);
    return use({ layers, chosen: () => layerOf(layers, { source }), warnings, progress });
  });

/** The grid that would be converted, with what was said about it. */
export const readGrid = (input, options = {}) =>
  withLayers(input, options, async ({ chosen, warnings, progress }) => {
    const { path, ...about } = await chosen().read();
    const text = readFileSync(path, "utf8");
    const [width, height] = /XSize="(\d+)" rasterYSize="(\d+)"/.exec(text).slice(1).map(Number);
    const [west, dx, , north, , dy] = /<GeoTransform>(.*)</.exec(text)[1].split(",").map(Number);
    const crs = /<SRS>(.*)<\/SRS>/s.exec(text)[1];
    const { buffer } = new Uint8Array(readFileSync(join(dirname(path), "cells.raw")));
    const cells = text.includes("Float32") ? new Float32Array(buffer) : new Float64Array(buffer);
    const at = (x, y) => {
      const east = crs === "EPSG:4326" ? (((x - west) % 360) + 360) % 360 : x - west;
      const [column, row] = [Math.floor(east / dx), Math.floor((y - north) / dy)];
      const isInside = column >= 0 && column < width && row >= 0 && row < height;
      return isInside ? cells[row * width + column] : Number.NaN;
    };
    return {
      ...about,
      width,
      height,
      west,
      north,
      dx,
      dy: -dy,
      crs,
      cells,
      at,
      warnings,
      progress,
    };
  });

/** `points` are `[x, y, value]`, with null for a missing cell. */
export function expectPoints(grid, points, tolerance = 1e-6) {
  const wrong = points
    .map(([x, y, value]) => ({ x, y, value, found: grid.at(x, y) }))
    .filter(({ value, found }) =>
      value === null
        ? !Number.isNaN(found)
        : !(Math.abs(found - value) <= tolerance * Math.max(1, Math.abs(value))),
    );
  expect(points.length).toBeGreaterThan(0);
  expect(wrong.slice(0, 3)).toEqual([]);
}
