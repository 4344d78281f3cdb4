import { type Box, boxOfCoordinates } from "../../geometry/box.js";
import type { Projection } from "../../geometry/crs/projection.js";
import { cellToCrs, crsToCell, extentOf, type Grid } from "../grid.js";

const SAMPLES_PER_SIDE = 17;

/** All the Earth, in the one turn of longitude that the grid's map shows. */
export function worldOf(grid: Grid, projection: Projection): Box {
  if (projection.period === undefined) {
    return [projection.centralMeridian - 180, -90, projection.centralMeridian + 180, 90];
  }
  const [minX, , maxX] = extentOf(grid);
  // A grid wider than the world repeats some ground, which then counts once, at its western end.
  const middle = Math.min((minX + maxX) / 2, minX + projection.period / 2);
  const [lon] = projection.inverse(middle, projection.forward(projection.centralMeridian, 0)[1]);
  return [lon - 180, -90, lon + 180, 90];
}

function holdsPole(grid: Grid, projection: Projection, lat: number): boolean {
  const [column, row] = crsToCell(
    grid.transform,
    ...projection.forward(projection.centralMeridian, lat),
  );
  const margin = Math.max(grid.width, grid.height) / (SAMPLES_PER_SIDE - 1);
  return (
    column >= -margin &&
    row >= -margin &&
    column <= grid.width + margin &&
    row <= grid.height + margin
  );
}

/**
 * A longitude and latitude box that surely holds the grid. Zones are cut to it before they are
 * projected, because many projections go wrong far from their centre.
 */
export function footprintOf(grid: Grid, projection: Projection): Box {
  const world = worldOf(grid, projection);
  const samples: number[] = [];
  for (let i = 0; i < SAMPLES_PER_SIDE ** 2; i++) {
    const column = (grid.width * (i % SAMPLES_PER_SIDE)) / (SAMPLES_PER_SIDE - 1);
    const row = (grid.height * Math.floor(i / SAMPLES_PER_SIDE)) / (SAMPLES_PER_SIDE - 1);
    let [lon, lat] = projection.inverse(...cellToCrs(grid.transform, column, row));
    if (projection.period === undefined)
      lon -= 360 * Math.round((lon - projection.centralMeridian) / 360);
    const [backColumn, backRow] = crsToCell(grid.transform, ...projection.forward(lon, lat));
    // The corners of a world map are not on the Earth.
    if (!(Math.hypot(backColumn - column, backRow - row) < 0.5)) return world;
    samples.push(lon, lat);
  }
  const [west, south, east, north] = boxOfCoordinates(samples);
  const [padX, padY] = [(east - west) / 10, (north - south) / 10];
  const box: Box = [
    Math.max(world[0], west - padX),
    // Mercator has no pole, so the margin stops short of it.
    Math.max(-90, south - padY, (south - 90) / 2),
    Math.min(world[2], east + padX),
    Math.min(90, north + padY, (north + 90) / 2),
  ];
  if (projection.period !== undefined) return box;
  const [hasSouth, hasNorth] = [-90, 90].map((lat) => holdsPole(grid, projection, lat));
  return hasSouth || hasNorth
    ? [world[0], hasSouth ? -90 : box[1], world[2], hasNorth ? 90 : box[3]]
    : box;
}
