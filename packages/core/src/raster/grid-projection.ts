import { GpError, show } from "../base/errors.js";
import type { Projection } from "../geometry/crs/projection.js";
import { crsLabel, resolveCrs } from "../geometry/crs/resolve.js";
import { footprintOf } from "./coverage/footprint.js";
import { cellToCrs, extentOf, type Grid } from "./grid.js";

const SAMPLES = [0.01, 0.25, 0.5, 0.75, 0.99];

/** A grid in metres that is labelled as degrees would otherwise give zeros for every zone. */
function checkPlace(
  grid: Grid,
  { period = Infinity, isGeographic }: Projection,
  owner: string,
): void {
  const extent = extentOf(grid);
  const [minX, minY, maxX, maxY] = extent;
  // Cells that are centred on a pole overhang it.
  const farthest = isGeographic ? (91 * period) / 360 + Math.abs(grid.transform[5]) / 2 : Infinity;
  if (Math.max(-minX, maxX) <= 2 * period && Math.max(-minY, maxY) <= farthest) return;
  throw new GpError(
    "UNKNOWN_CRS",
    `${owner} lies at ${show(extent)}, which is not on the Earth in ${crsLabel(grid.crs)}${isGeographic ? " and looks like metres" : ""}. Give its true coordinate system as the crs option.`,
  );
}

/** How a grid lies on the Earth, and what is doubtful about that. The warnings do not name `owner`. */
export async function projectionOfGrid(
  grid: Grid,
  owner: string,
): Promise<{ projection: Projection; warnings: string[] }> {
  const projection = await resolveCrs(grid.crs, owner);
  checkPlace(grid, projection, owner);
  const { datum } = projection;
  if (!datum) return { projection, warnings: [] };
  const places = SAMPLES.flatMap((across) =>
    SAMPLES.map((down) =>
      projection.inverse(...cellToCrs(grid.transform, across * grid.width, down * grid.height)),
    ),
  ).filter(([lon, lat]) => Number.isFinite(lon + lat));
  const warnings = [...new Set(places.flatMap((place) => datum.doubtAt(...place) ?? []))];
  // With one shift, and above all with none, cells are quicker to place and measure.
  const isFixed = places.length > 0 && datum.isFixedIn(footprintOf(grid, projection));
  return { projection: isFixed ? datum.fixedAt(...places[0]) : projection, warnings };
}
