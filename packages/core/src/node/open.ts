/** The openers of the main entry, extended to take paths. */
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { LoadProjectOptions, ProjectFiles } from "../analysis/project-data.js";
import type { GeoJsonDocument } from "../geometry/geojson.js";
import { folderAtUrl } from "../io/folder.js";
import { type FileInput, isUrl } from "../io/input.js";
import { readProject } from "../project/load.js";
import type { Project } from "../project/project.js";
import type { Raster } from "../raster/raster.js";
import { type OpenRasterOptions, openGeoTiff } from "../raster/tiff/geotiff.js";
import { rasterFile } from "../raster/tiff/side-files.js";
import type { OpenVectorOptions } from "../vector/geojson-file.js";
import * as portable from "../vector/open.js";
import type { VectorSource } from "../vector/source.js";
import { nodeDecoders } from "./decoder-threads.js";
import { FileSource } from "./file-source.js";
import { writeFileAtomic } from "./write-file.js";

/** The path that a location names, or undefined if it is not local. */
function localPath(location: unknown): string | undefined {
  if (typeof location !== "string" && !(location instanceof URL)) return undefined;
  const text = String(location);
  if (text.startsWith("file:")) return fileURLToPath(text);
  return isUrl(text) ? undefined : text;
}

function withPaths(input: FileInput): FileInput {
  const path = localPath(input);
  return path === undefined ? input : new FileSource(path);
}

/**
 * Opens a GeoTIFF or a COG from a path, a URL or bytes. Only its header and side files are read now.
 *
 * @example
 * const depth = await openRaster("data/dist/depth.tif");
 */
export async function openRaster(
  input: FileInput,
  options: OpenRasterOptions = {},
): Promise<Raster> {
  const path = localPath(input);
  const disk = { source: (name: string) => new FileSource(name) };
  const file = path === undefined ? input : rasterFile(disk, path, options);
  return openGeoTiff(file, options, { decoders: nodeDecoders(options.threads) });
}

/**
 * Opens FlatGeobuf or GeoJSON from a path, a URL or bytes.
 *
 * @example
 * const reefs = await (await openVector("data/dist/reefs.fgb")).features();
 */
export async function openVector(
  input: FileInput,
  options: OpenVectorOptions = {},
): Promise<VectorSource> {
  const folder = options.format === "subdivided" ? localPath(input) : undefined;
  if (folder !== undefined) return portable.openVectorFolder(filesInFolder(folder), options);
  return portable.openVector(withPaths(input), options);
}

/**
 * Reads a sketch or a collection from a path, a URL or bytes, in WGS 84.
 *
 * @example
 * const network = await readSketch("examples/sketches/network.json");
 */
export async function readSketch(
  input: FileInput,
  options: OpenVectorOptions = {},
): Promise<GeoJsonDocument> {
  return portable.readSketch(withPaths(input), options);
}

function filesInFolder(folder: string): ProjectFiles {
  return {
    source: (path) => new FileSource(join(folder, path)),
    write: (path, text) => writeFileAtomic(join(folder, path), text),
  };
}

/**
 * Loads the project in a folder or at a URL. Data is opened when an analysis first needs it.
 *
 * @example
 * const project = await loadProject("examples/fiji");
 * const { metrics, objectives } = await project.analyze(network);
 */
export async function loadProject(
  folder: string | URL | ProjectFiles,
  options: LoadProjectOptions = {},
): Promise<Project> {
  if (typeof folder !== "string" && !(folder instanceof URL))
    return readProject(folder, options, nodeDecoders(options.threads));
  const path = localPath(folder);
  return readProject(
    path === undefined ? folderAtUrl(folder, options) : filesInFolder(path),
    options,
    nodeDecoders(options.threads),
  );
}
