import { execFileSync } from "node:child_process";
import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { openRaster } from "@gp/core/node";
import { GDAL_PYTHON, hasGdalPython } from "../../../core/test/support/files.js";
import { JOBS } from "../../src/thread/jobs.js";

/** Lists rasters while tests are collected, so that one run of GDAL can write them all. */
export function rasterMaker(scratch) {
  const specs = [];
  const add = (path, spec) => {
    specs.push({ ...spec, path });
    return path;
  };
  const folder = (files) => {
    const path = scratch.path("folder");
    for (const [name, spec] of Object.entries(files)) add(join(path, name), spec);
    return path;
  };
  return {
    add,
    folder,
    file: (name, spec) => join(folder({ [name]: spec }), name),
    writeAll: () =>
      hasGdalPython &&
      execFileSync(GDAL_PYTHON, [join(import.meta.dirname, "rasters.py")], {
        input: JSON.stringify(specs, (_, value) => (value === Infinity ? "inf" : value)),
        stdio: "pipe",
      }),
  };
}

/** Converts in this thread. GDAL starts once in a thread, so all calls share one workplace. */
export function converter(scratch) {
  let warnings = [];
  const work = {
    scratch: scratch.path("work"),
    warn: (message) => warnings.push(message),
    report: () => undefined,
  };
  mkdirSync(work.scratch);
  return async (input, options = {}) => {
    warnings = [];
    const all = await JOBS.convert({ paths: [input].flat(), name: "data" }, "id", options, work);
    // As in a project, the file has nothing beside it.
    const open = ({ outputs: [{ path }] }) => {
      const copy = scratch.path("imported.tif");
      copyFileSync(path, copy);
      return openRaster(copy, { noData: options.nodata });
    };
    const rasters = await Promise.all(all.map(open));
    const [raster] = rasters;
    const cells = [...(await raster.read())].map((value) => (Number.isNaN(value) ? null : value));
    const rows = Array.from({ length: raster.height }, (_, row) =>
      cells.slice(row * raster.width, (row + 1) * raster.width),
    );
    return { ...all[0], all, raster, rasters, rows, warnings };
  };
}
