import type { MultiPolygon, Polygon } from "geojson";
import { GpError, show } from "../../base/errors.js";
import { type Earth, type Ellipsoid, ellipsoidOf } from "../earth.js";
import { type GeoJsonInput, readFigure, writeRegion } from "../geojson.js";
import { dissolve, subtractShape } from "../overlay/operations.js";
import { joinRegions, type Part, type Region, type Shape } from "../shape.js";
import { type Zone, zoneOfFigure } from "../zone.js";
import { StripMaker } from "./strips.js";
import { Surface } from "./surface.js";

export interface BufferOptions {
  /** Default `"sphere"`. */
  earth?: Earth;
  /** How far the outline may be from the true one, in metres. Default: 0.1% of the distance. */
  tolerance?: number;
}

/** A strip must not reach both poles. */
const MAX_METRES = 5_000_000;
const MIN_TOLERANCE_METRES = 1e-4;

/** Strips are united this many at a time as they are made, which leaves little of them to hold. */
const STRIPS_PER_BATCH = 256;

function uniteStrips(lines: readonly (readonly number[])[], maker: StripMaker): Shape {
  const united: Region[] = [];
  let batch: Part[] = [];
  for (const xy of lines) {
    for (const strip of maker.along(xy)) {
      if (batch.push(strip) < STRIPS_PER_BATCH) continue;
      united.push(dissolve(batch));
      batch = [];
    }
  }
  return dissolve([...united.flat(), ...batch]);
}

/** The stretches of the antimeridian that have the region on one side only. */
function openSeam(sides: readonly (readonly [number, number])[]): number[][] {
  // Between sorted ends, the number of sides that cover a latitude alternates between odd and even.
  const ends = sides.flat().sort((a, b) => a - b);
  return ends.flatMap((lat, i) =>
    i % 2 === 0 && ends[i + 1] > lat ? [[180, lat, 180, ends[i + 1]]] : [],
  );
}

/** The region's boundary as lines, without the cuts at the antimeridian and the poles. */
function outlineOf(region: Region): number[][] {
  const lines: number[][] = [];
  const seam: [number, number][] = [];
  for (const { xy } of region.flat()) {
    let line: number[] | undefined;
    for (let i = 0; i < xy.length; i += 2) {
      const [x1, y1, x2, y2] = [xy[i], xy[i + 1], xy[(i + 2) % xy.length], xy[(i + 3) % xy.length]];
      const isSeam = x1 === x2 && Math.abs(x1) === 180;
      if (isSeam) seam.push([y1, y2]);
      if (isSeam || (y1 === y2 && Math.abs(y1) === 90)) line = undefined;
      else if (line) line.push(x2, y2);
      else {
        line = [x1, y1, x2, y2];
        lines.push(line);
      }
    }
  }
  return [...lines, ...openSeam(seam)];
}

/** The ground within a distance of a zone, as `buffer` gives it. */
export function bufferZone(
  { regions, lines, points }: Zone,
  metres: number,
  earth: Ellipsoid,
  tolerance: number = Math.max(MIN_TOLERANCE_METRES, Math.abs(metres) / 1000),
): Zone {
  if (typeof metres !== "number" || !(Math.abs(metres) <= MAX_METRES)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `The distance is ${show(metres)}. Give metres, up to ${MAX_METRES.toLocaleString("en")}.`,
    );
  }
  if (!(tolerance >= MIN_TOLERANCE_METRES)) {
    throw new GpError(
      "INVALID_ARGUMENT",
      `tolerance is ${show(tolerance)}. Give metres, at least ${MIN_TOLERANCE_METRES}.`,
    );
  }
  const strips = new StripMaker(new Surface(earth, tolerance / 50), Math.abs(metres), tolerance);
  const region = regions.length === 1 ? regions[0] : dissolve(regions.flat());
  const others = metres > 0 ? [...lines, ...points].map(({ xy }) => xy) : [];
  const band = metres === 0 ? [] : uniteStrips([...outlineOf(region), ...others], strips);
  const result = metres > 0 ? dissolve([...region, ...band]) : subtractShape(region, band);
  return { regions: result.length > 0 ? [result] : [], lines: [], points: [] };
}

/**
 * The ground within a distance of some GeoJSON, measured over the Earth in metres, or null if that
 * is nothing. A negative distance shrinks polygons. The result is valid, and cut at ±180°.
 *
 * @example
 * const territorialSea = buffer(coast, 12 * 1852, { earth: "wgs84" });
 */
export function buffer(
  geojson: GeoJsonInput,
  metres: number,
  options: BufferOptions = {},
): Polygon | MultiPolygon | null {
  const zone = zoneOfFigure(readFigure(geojson));
  const { regions } = bufferZone(zone, metres, ellipsoidOf(options.earth), options.tolerance);
  return writeRegion(joinRegions(regions));
}
