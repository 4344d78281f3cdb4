/** GDAL as WebAssembly. It blocks its thread and sets globals, so it is used only in a worker. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join, relative } from "node:path";
import { GpError } from "@gp/core";
import { nameOfText } from "@gp/core/internal";
import type { Workplace } from "../source/source.js";

export interface GdalCrs {
  wkt?: string;
}

export interface GdalLayer {
  name: string;
  featureCount?: number;
  geometryFields?: { extent?: number[]; coordinateSystem?: GdalCrs | null }[];
}

export interface GdalTable {
  row0Min?: number;
  binSize?: number;
  fieldDefn: { name: string; type: number; usage: number }[];
  row: { f: (string | number)[] }[];
}

export interface GdalBand {
  band: number;
  type: string;
  description?: string;
  colorInterpretation?: string;
  noDataValue?: number | string;
  mask?: { flags?: string[] };
  unit?: string;
  categories?: string[];
  colorTable?: { entries?: number[][] };
  rat?: GdalTable;
  metadata?: GdalInfo["metadata"];
}

/** What gdalinfo or ogrinfo says. */
export interface GdalInfo {
  driverShortName?: string;
  layers?: GdalLayer[];
  bands?: GdalBand[];
  size?: number[];
  geoTransform?: number[];
  gcps?: object;
  /** Older releases of GDAL give the attribute table here, and not with its band. */
  rat?: GdalTable;
  coordinateSystem?: GdalCrs;
  metadata?: Record<string, Record<string, string> | undefined>;
}

interface Handle {
  info?: GdalInfo;
}

interface Library {
  open(path: string, options: string[]): Promise<{ datasets: Handle[] }>;
  gdalinfo(dataset: Handle): Promise<GdalInfo>;
  ogrinfo(dataset: Handle): Promise<GdalInfo>;
  close(dataset: Handle): Promise<void>;
  gdalwarp(dataset: Handle, options: string[], name: string): Promise<{ real: string }>;
  ogr2ogr(dataset: Handle, options: string[], name: string): Promise<{ real: string }>;
  gdal_translate(dataset: Handle, options: string[], name: string): Promise<{ real: string }>;
  Module: {
    NODEFS: unknown;
    FS: {
      mkdir(path: string): void;
      mount(type: unknown, options: { root: string }, at: string): void;
    };
  };
}

export interface Dataset {
  info: GdalInfo;
  /** Each gives the path of the file that it wrote in the scratch folder. */
  convertVector(options: string[]): Promise<string>;
  convertRaster(options: string[]): Promise<string>;
  warp(options: string[]): Promise<string>;
  /** The grid that a warp would make. */
  previewWarp(options: readonly string[]): Promise<GdalInfo>;
  reopen(openOptions: string[]): Promise<Dataset>;
  close(): Promise<void>;
}

export class Gdal {
  private mounts = 0;
  private outputs = 0;

  private constructor(
    private readonly library: Library,
    private readonly errors: string[],
  ) {}

  static async start(scratch: string): Promise<Gdal> {
    const require = createRequire(import.meta.url);
    const entry = require.resolve("gdal3.js/node.js");
    const errors: string[] = [];
    const library = await require(entry)({
      // The library reads its data file by a path from the current folder.
      path:
        relative(process.cwd(), join(dirname(entry), "dist/package")).replaceAll("\\", "/") || ".",
      dest: scratch,
      env: {
        GDAL_CACHEMAX: "256",
        // Otherwise a retired code is read as its successor, which can lie kilometres away.
        OSR_USE_NON_DEPRECATED: "NO",
      },
      logHandler: () => undefined,
      errorHandler: (line: string) => {
        if (line.startsWith("ERROR"))
          errors.push(line.replace(/^ERROR \d+: /, "").replaceAll(/\/input\/\d+\//g, ""));
      },
    });
    return new Gdal(library, errors);
  }

  /** Emscripten's handle on GDAL's C functions. */
  get module(): unknown {
    return this.library.Module;
  }

  /** `name` is for messages. Only the file's own folder is visible to GDAL. */
  async open(path: string, name: string, openOptions: string[] = []): Promise<Dataset> {
    const { library } = this;
    const folder = `/input/${this.mounts++}`;
    library.Module.FS.mkdir(folder);
    library.Module.FS.mount(library.Module.NODEFS, { root: dirname(path) }, folder);
    this.errors.length = 0;
    const {
      datasets: [handle],
    } = await library.open(`${folder}/${basename(path)}`, openOptions).catch((cause: unknown) => {
      const reason = this.errors[0] ?? "its format is not recognised";
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `${name} cannot be read (${reason.replace(/\.$/, "")}). Check that it is whole, or save it as GeoPackage or GeoTIFF.`,
        { cause },
      );
    });
    const convert = async (run: () => Promise<{ real: string }>): Promise<string> => {
      this.errors.length = 0;
      // The library reports only some failures, and carries on after others, so GDAL's log decides.
      const result = await run().catch(
        (error: { message?: string }) => void this.errors.push(String(error?.message)),
      );
      if (result && this.errors.length === 0) return result.real;
      throw new GpError(
        "CORRUPT_FILE",
        `${name} cannot be converted (${this.errors[0].replace(/\.$/, "")}). Check that it is whole, and its coordinate system.`,
      );
    };
    const output = (): string => `raster-${this.outputs++}`;
    const warp = (options: string[]): Promise<string> =>
      convert(() => library.gdalwarp(handle, options, output()));
    return {
      info: await this.describe(handle),
      convertVector: (options) => convert(() => library.ogr2ogr(handle, options, "converted")),
      convertRaster: (options) => convert(() => library.gdal_translate(handle, options, output())),
      warp,
      async previewWarp(options) {
        const text = readFileSync(await warp(["-of", "VRT", ...options]), "utf8");
        const numbers = (pattern: RegExp): number[] =>
          pattern.exec(text)?.slice(1).join().split(",").map(Number) ?? [];
        return {
          size: numbers(/rasterXSize="(\d+)" rasterYSize="(\d+)"/),
          geoTransform: numbers(/<GeoTransform>([^<]*)/),
        };
      },
      reopen: (options) => this.open(path, name, options),
      close: () => library.close(handle),
    };
  }

  /** The library lists a file's vector layers only if it has no bands, and its rasters only if it has. */
  private async describe(handle: Handle): Promise<GdalInfo> {
    const { library } = this;
    const own = handle.info ?? {};
    const mayHoldBoth = /^(GPKG|OpenFileGDB|SQLite)$/.test(own.driverShortName ?? "");
    if (own.layers?.length && !mayHoldBoth) return own;
    const rasters = own.bands ? own : await library.gdalinfo(handle).catch(() => own);
    const vectors =
      own.layers || !mayHoldBoth ? own : await library.ogrinfo(handle).catch(() => own);
    return { ...vectors, ...rasters, layers: vectors.layers };
  }
}

const started = new WeakMap<Workplace, Promise<Gdal>>();

/** Starts GDAL the first time that a job needs it. */
export function gdalOf(work: Workplace): Promise<Gdal> {
  if (!started.has(work)) started.set(work, Gdal.start(work.scratch));
  return started.get(work) as Promise<Gdal>;
}

/** True if GDAL found a coordinate system that ties the data to the Earth. */
export function isKnownCrs(crs: GdalCrs | null | undefined): boolean {
  return Boolean(crs?.wkt) && !/^(ENGCRS|LOCAL_CS)|^\w+\["Undefined /.test(crs?.wkt ?? "");
}

/** A raster's coordinate system, as a code if it has one. */
export function crsOfInfo({ coordinateSystem }: GdalInfo): string | undefined {
  return isKnownCrs(coordinateSystem) ? nameOfText(coordinateSystem?.wkt as string) : undefined;
}

/** A bare number is an EPSG code. */
export function crsForGdal(crs: string): string {
  return /^\d+$/.test(crs.trim()) ? `EPSG:${crs.trim()}` : crs;
}
