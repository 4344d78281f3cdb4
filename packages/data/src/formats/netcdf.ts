/** NetCDF, classic or version 4. Several files are one series. */
import { statSync } from "node:fs";
import { GpError } from "@gp/core";
import { isUrl } from "gp-internal/files";
import type { Dataset } from "../grids/dataset.js";
import { endingOf, readStart } from "../source/source.js";
import type { Format } from "./format.js";

const ENDINGS = [".nc", ".nc3", ".nc4", ".cdf", ".netcdf"];
const CLASSIC = /^4344460[125]/;
const HDF5 = "894844460d0a1a0a";
/** HDF5 allows a block of anything before its own start. */
const HDF5_STARTS = [0, 512, 1024, 2048];

function containerOf(path: string): "classic" | "hdf5" | undefined {
  if (isUrl(path) || !statSync(path).isFile()) return undefined;
  const start = readStart(path, 2056);
  if (CLASSIC.test(start.toString("hex", 0, 4))) return "classic";
  return HDF5_STARTS.some((at) => start.toString("hex", at, at + 8) === HDF5) ? "hdf5" : undefined;
}

const isNetcdf = (path: string): boolean =>
  ENDINGS.includes(endingOf(path)) || containerOf(path) !== undefined;

async function open(path: string, name: string): Promise<Dataset> {
  const container = containerOf(path);
  if (container === "classic")
    return (await import("../grids/containers/classic.js")).openClassic(path, name);
  if (container === "hdf5")
    return (await import("../grids/containers/hdf5.js")).openHdf5(path, name);
  throw new GpError(
    "UNSUPPORTED_FORMAT",
    isUrl(path)
      ? `gp cannot read ${name} where it is. Download it, and give the file.`
      : `${name} does not start as NetCDF does. It may be empty, compressed, or the error page of a download. Download it again.`,
  );
}

export const netCdf: Format = {
  name: "NetCDF",
  endings: ENDINGS,
  recognises: ({ path, ending }) => ENDINGS.includes(ending) || isNetcdf(path),
  joins: ({ files = [] }) => files.every(isNetcdf),
  layers: async (source, work) =>
    (await import("../grids/layers.js")).gridLayers(source, work, open),
};
