/** Finds data that has little of a geography, whose shares are then of that little. */
import { show } from "../base/errors.js";
import type { Datasource, RasterDatasource } from "../config/schemas.js";
import type { Box } from "../geometry/box.js";
import { regionArea } from "../geometry/earth.js";
import type { Region } from "../geometry/shape.js";
import { cutShape } from "../geometry/window.js";
import type { Zone } from "../geometry/zone.js";
import { cellAreasOf } from "../raster/cell-area.js";
import type { Quantity } from "./quantity.js";
import { rasterStats } from "./reading/cells-under.js";
import type { Run } from "./run.js";

const LITTLE_OF_RASTER = 0.5;
/** Features say nothing of where there are none, and a habitat can truly be small. */
const LITTLE_OF_FEATURES = 0.01;

/** About how many m² of a zone are on a raster's grid. No cell is read. */
async function areaOnGrid(run: Run, datasource: RasterDatasource, zone: Zone): Promise<number> {
  const { value: raster } = await run.open(datasource);
  const areas = cellAreasOf(raster, await raster.loadProjection());
  let area = 0;
  for (const { firstRow, rowCount, rowStarts, from, to, weight } of (await run.cells.on(raster)).of(
    zone,
  )) {
    for (let r = 0; r < rowCount; r++)
      for (let i = rowStarts[r]; i < rowStarts[r + 1]; i++)
        area += (to[i] - from[i]) * weight[i] * areas.of((from[i] + to[i]) >> 1, firstRow + r);
  }
  return area;
}

/** A habitat's raster is mostly nodata by its nature. Statistics and ranges are of a surface, which should have no gaps. */
export function isOfSurface({ measure, range }: Quantity): boolean {
  return measure === "statistics" || range !== undefined;
}

/** The share of a geography that a quantity's data has, if that is little. `extent` is that of features. */
export async function littleCover(
  run: Run,
  quantity: Quantity,
  zone: Zone,
  extent: Box | undefined,
): Promise<number | undefined> {
  const { datasource, measure } = quantity;
  const whole = run.data.zones.areaOf(zone, run.earth);
  const ifBelow = (area: number, little: number): number | undefined =>
    area < little * whole ? area / whole : undefined;
  if (datasource.geo_type === "raster") {
    const area = isOfSurface(quantity)
      ? (await rasterStats(run, datasource, [zone], { stats: ["area"] }))[0][0].area
      : await areaOnGrid(run, datasource, zone);
    return ifBelow(area, LITTLE_OF_RASTER);
  }
  if (!extent || extent[0] > extent[2]) return 0;
  const isOfGround =
    (measure === "area" || measure === "statistics") &&
    extent[0] < extent[2] &&
    extent[1] < extent[3];
  return isOfGround
    ? ifBelow(
        regionArea(cutShape(zone.regions.flat(), extent) as unknown as Region, run.earth),
        LITTLE_OF_FEATURES,
      )
    : undefined;
}

export function coverWarning(
  { datasourceId }: Datasource,
  share: number,
  geography: string,
): string {
  const where = `Datasource ${show(datasourceId)}`;
  if (share === 0)
    return `${where}: it covers none of ${geography}, so its totals and shares are 0. Check its place, its coordinate system and its filters.`;
  const percent = share < 0.001 ? "under 0.1" : Number((100 * share).toPrecision(2));
  return `${where}: it covers only ${percent}% of ${geography}, so its totals and shares are of that part. If that is meant, give the datasource "partialCoverage": true.`;
}
