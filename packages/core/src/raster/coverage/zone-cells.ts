import { getOrCreate } from "../../base/collections.js";
import type { Box } from "../../geometry/box.js";
import type { Projection } from "../../geometry/crs/projection.js";
import type { Region } from "../../geometry/shape.js";
import type { Zone } from "../../geometry/zone.js";
import { gridKey } from "../grid.js";
import type { Raster } from "../raster.js";
import { footprintOf, worldOf } from "./footprint.js";
import { placeZone } from "./place.js";
import { type Coverage, rasterize, weightOutside } from "./rasterize.js";
import { allCells, type Runs } from "./runs.js";

/** Zones on one grid. A region's cells are found once, for all its zones, bands and aligned rasters. */
export class ZoneCells {
  private readonly runs = new Map<Zone | Region | undefined, Runs>();
  private readonly footprint: Box;

  constructor(
    private readonly raster: Raster,
    private readonly projection: Projection,
    private readonly coverage: Coverage,
  ) {
    this.footprint = footprintOf(raster, projection);
  }

  /** Pieces whose weights add up to the zone's. With no zone, the whole raster. */
  of(zone: Zone | undefined): Runs[] {
    const { width, height } = this.raster;
    if (!zone) return [getOrCreate(this.runs, zone, () => allCells(width, height))];
    // A line may meet the same cell as a polygon, and the cell must still count once.
    if (zone.lines.length + zone.points.length > 0)
      return [getOrCreate(this.runs, zone, () => this.find(zone))];
    return zone.regions.map((region) =>
      getOrCreate(this.runs, region, () => this.find({ ...zone, regions: [region] })),
    );
  }

  private find(zone: Zone): Runs {
    const { raster, projection, footprint, coverage } = this;
    return rasterize(
      placeZone(zone, raster, projection, footprint),
      raster.width,
      raster.height,
      coverage,
    );
  }

  /** The weight of the zone's polygons that falls off the raster, in cells. */
  outside(zone: Zone | undefined): number {
    if (!zone) return 0;
    const { raster, projection, coverage } = this;
    const { rings } = placeZone(zone, raster, projection, worldOf(raster, projection));
    return weightOutside(rings, raster.width, raster.height, coverage);
  }
}

/** Shares ZoneCells between the rasters of one analysis. */
export class ZoneCellsByGrid {
  private readonly grids = new Map<string, ZoneCells>();

  constructor(private readonly coverage: Coverage) {}

  async on(raster: Raster): Promise<ZoneCells> {
    const projection = await raster.loadProjection();
    return getOrCreate(
      this.grids,
      gridKey(raster),
      () => new ZoneCells(raster, projection, this.coverage),
    );
  }
}
