/** Zarr 2 and 3, as a folder. Several stores are one series. */
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { GpError } from "@gp/core";
import { isUrl } from "gp-internal/files";
import type { Format } from "./format.js";

const DESCRIPTIONS = [".zgroup", ".zarray", ".zmetadata", "zarr.json"];

const isStore = (folder: string): boolean =>
  DESCRIPTIONS.some((file) => existsSync(join(folder, file)));

function isArray(folder: string): boolean {
  const description = join(folder, "zarr.json");
  if (!existsSync(description)) return existsSync(join(folder, ".zarray"));
  return /"node_type"\s*:\s*"array"/.test(readFileSync(description, "utf8"));
}

export const zarr: Format = {
  name: "Zarr",
  endings: [".zarr"],
  recognises: ({ path, ending }) =>
    ending === ".zarr" ||
    (!isUrl(path) && (DESCRIPTIONS.includes(basename(path)) || isStore(path))),
  ownsFolder: isStore,
  joins: ({ files = [] }) => files.every((path) => isStore(path) && !isArray(path)),
  async layers(source, work) {
    const given = DESCRIPTIONS.includes(basename(source.path)) ? dirname(source.path) : source.path;
    if (isUrl(source.path) || !isStore(given))
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `${source.name} is not a folder with a .zgroup or a zarr.json. Download or copy the whole store, with its hidden files.`,
      );
    // An array's coordinates lie beside it, in its group.
    const own = isArray(given) && isStore(dirname(given)) ? basename(given) : undefined;
    const { openZarr } = await import("../grids/containers/zarr-store.js");
    const { gridLayers } = await import("../grids/layers.js");
    return gridLayers(
      { ...source, path: own ? dirname(given) : given },
      work,
      (path, name) => openZarr(path, name, (message) => work.warn(message)),
      own,
    );
  },
};
