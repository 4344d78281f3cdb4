// Importing the mean of a NetCDF file that is twice the size of the memory allowed.
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { generated } from "../data/index.mjs";

/** A global quarter-degree grid of float32, daily for a year and a half: 2.2 GB. */
const [DAYS, ROWS, COLUMNS] = [530, 720, 1440];
const TYPES = { text: 2, float32: 5 };
const FILL = -999;

const words = (...values) => Buffer.from(Uint32Array.from(values).buffer).swap32();
const floats = (values) => Buffer.from(Float32Array.from(values).buffer).swap32();
const text = (value) =>
  Buffer.concat([words(value.length), Buffer.from(value), Buffer.alloc(-value.length & 3)]);
const along = (length, first, step) => floats(Array.from({ length }, (_, i) => first + i * step));

/** The header and the coordinates of a CDF-2 file. The cells of `sst` follow. */
function startOfFile() {
  const units = (value) => [text("units"), words(TYPES.text), text(value)];
  const variables = [
    ["time", [0], units("days since 2020-01-01"), along(DAYS, 0, 1)],
    ["lat", [1], units("degrees_north"), along(ROWS, -89.875, 0.25)],
    ["lon", [2], units("degrees_east"), along(COLUMNS, 0.125, 0.25)],
    ["sst", [0, 1, 2], [text("_FillValue"), words(TYPES.float32, 1), floats([FILL])]],
  ];
  const headerAt = (start) => {
    let begin = start;
    const entries = variables.flatMap(([name, dimensions, attribute, values]) => {
      const bytes = values?.length ?? 4 * DAYS * ROWS * COLUMNS;
      begin += bytes;
      const place = words(TYPES.float32, bytes, 0, begin - bytes);
      return [text(name), words(dimensions.length, ...dimensions, 12, 1), ...attribute, place];
    });
    const sizes = [DAYS, ROWS, COLUMNS].flatMap((size, i) => [text(variables[i][0]), words(size)]);
    return Buffer.concat([
      Buffer.from("CDF\x02"),
      words(0, 10, 3),
      ...sizes,
      words(0, 0, 11, 4),
      ...entries,
    ]);
  };
  return Buffer.concat([headerAt(headerAt(0).length), ...variables.flatMap((one) => one[3] ?? [])]);
}

/** Each cell is the day's number, and every seventh is missing. */
function writeSeries(folder) {
  const file = openSync(join(folder, "sst.nc"), "w");
  writeFileSync(file, startOfFile());
  const cells = new Float32Array(ROWS * COLUMNS);
  for (let day = 0; day < DAYS; day++) {
    cells.fill(day);
    for (let i = 0; i < cells.length; i += 7) cells[i] = FILL;
    writeFileSync(file, Buffer.from(cells.buffer).swap32());
  }
  closeSync(file);
}

export const GRID_JOBS = [
  {
    title: "Import the mean of a 2.2 GB NetCDF file",
    megabytes: 1000,
    ours: {
      id: "grids-reduce",
      data: () => generated("netcdf-series", writeSeries),
      async load(folder) {
        const { importData } = await import("@gp/data");
        const { zonalStats } = await import("@gp/core");
        const { openRaster } = await import("@gp/core/node");
        const project = mkdtempSync(join(tmpdir(), "gp-bench-"));
        return {
          timed: () => importData(project, join(folder, "sst.nc"), { id: "sst", reduce: "mean" }),
          async answer() {
            const raster = await openRaster(join(project, "data/dist/sst.tif"));
            const { mean } = await zonalStats(raster, null, { stats: ["mean"] });
            rmSync(project, { recursive: true });
            if (mean !== (DAYS - 1) / 2)
              throw new Error(`The mean of the days came out as ${mean}.`);
            return [mean];
          },
        };
      },
    },
  },
];
