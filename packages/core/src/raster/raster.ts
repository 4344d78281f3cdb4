import { GpError, show } from "../base/errors.js";
import { enforceLimit, type Limits } from "../base/limits.js";
import type { Box } from "../geometry/box.js";
import type { Projection } from "../geometry/crs/projection.js";
import { type BlockSource, readWindow } from "./blocks.js";
import type { Survey } from "./doubts.js";
import { type CellWindow, extentOf, type GeoKeys, type GeoTransform, type Grid } from "./grid.js";
import { projectionOfGrid } from "./grid-projection.js";
import type { Tally } from "./stats/tally.js";
import type { Storage } from "./tiff/storage.js";

export interface ReadOptions {
  /** Counted from 1. Default 1. */
  band?: number;
  /** Default: the whole raster. */
  window?: CellWindow;
  signal?: AbortSignal;
  limits?: Partial<Limits>;
}

/** A georeferenced grid of cells, from `openRaster` or `rasterFromArray`. It needs no closing. */
export class Raster implements Grid {
  /** The file's path or URL, for messages. */
  readonly name: string;
  readonly width: number;
  readonly height: number;
  readonly bandCount: number;
  readonly transform: GeoTransform;
  /** `EPSG:n`, `ESRI:n`, a PROJ string or WKT. */
  readonly crs: string;
  /** The extent in the raster's own CRS. */
  readonly bbox: Readonly<Box>;
  /** The raw value that marks a missing cell in every band, or null. NaN and infinities are always missing. */
  readonly noData: number | null;
  /** @internal */
  readonly blocks: BlockSource;
  /** Totals of whole blocks, so that the inside of a zone is scanned only once. @internal */
  readonly summaries: Map<string, Tally | null> = new Map();
  /** What was noticed in each block that has been scanned, by band and then block. @internal */
  readonly surveys: Map<number, Survey>[] = [];
  /** A file's `noData` after scale and offset, which unlike the raw one no valid cell can equal. @internal */
  readonly scaledNoData: number | null | undefined;
  /** Set by the reader of a GeoTIFF. @internal */
  storage: Storage | undefined;
  /** What was doubtful on opening. @internal */
  readonly warnings: string[];
  /** Told of doubtful cells, unless a measurement has a listener of its own. @internal */
  readonly onWarning: ((message: string) => void) | undefined;
  /** How the file describes a CRS that has no EPSG code. @internal */
  readonly geoKeys: GeoKeys | undefined;
  /** Set once `loadProjection` has finished. @internal */
  knownProjection: Projection | undefined;

  /** @internal */
  constructor(
    about: Pick<Raster, "name" | "transform" | "crs" | "noData"> &
      Partial<
        Pick<Raster, "geoKeys" | "knownProjection" | "warnings" | "onWarning" | "scaledNoData">
      >,
    blocks: BlockSource,
  ) {
    this.name = about.name;
    this.width = blocks.width;
    this.height = blocks.height;
    this.bandCount = blocks.bandCount;
    this.transform = about.transform;
    this.crs = about.crs;
    this.bbox = extentOf(this);
    this.noData = about.noData;
    this.blocks = blocks;
    this.warnings = [...(about.warnings ?? [])];
    this.scaledNoData = about.scaledNoData;
    this.onWarning = about.onWarning;
    this.geoKeys = about.geoKeys;
    this.knownProjection = about.knownProjection;
  }

  /**
   * The cells of one band, row by row, scaled, with NaN where a cell is missing or off the raster.
   *
   * @example
   * const corner = await raster.read({ window: { column: 0, row: 0, width: 10, height: 10 } });
   */
  async read(options: ReadOptions = {}): Promise<Float64Array> {
    const { window = { column: 0, row: 0, width: this.width, height: this.height } } = options;
    const { column, row, width, height } = window;
    if (![column, row, width, height].every(Number.isInteger) || width < 0 || height < 0) {
      throw new GpError(
        "INVALID_ARGUMENT",
        `window is ${show(window)}. Give column, row, width and height in whole cells.`,
      );
    }
    enforceLimit(
      options.limits,
      "loadedBytes",
      width * height * 8,
      "The size in bytes of the window",
      "Read it in parts",
    );
    return (
      await readWindow(this.blocks, [this.bandIndex(options.band ?? 1)], window, options.signal)
    )[0];
  }

  /** @internal */
  async loadProjection(): Promise<Projection> {
    if (!this.crs) {
      throw new GpError(
        "UNKNOWN_CRS",
        `${this.name} has no coordinate system that gp can read. Assign one in a GIS, or give its EPSG code or PROJ string as the crs option.`,
      );
    }
    if (this.knownProjection) return this.knownProjection;
    const { projection, warnings } = await projectionOfGrid(this, this.name);
    for (const warning of warnings) {
      if (this.warnings.includes(warning)) continue;
      this.warnings.push(warning);
      this.onWarning?.(`${this.name}: ${warning}`);
    }
    this.knownProjection = projection;
    return projection;
  }

  /** Turns a user's band number into a position from 0. @internal */
  bandIndex(band: number): number {
    if (Number.isInteger(band) && band >= 1 && band <= this.bandCount) return band - 1;
    throw new GpError(
      "INVALID_ARGUMENT",
      `${this.name} has no band ${show(band)}. Choose one from 1 to ${this.bandCount}.`,
    );
  }
}
