/** Several files that lie side by side, as one raster. */
import { parse } from "node:path";
import { type GeoTransform, GpError } from "@gp/core";
import { cellToCrs, crsToCell } from "@gp/core/internal";
import { countOf, listNames } from "gp-internal/words";
import { askForCrs } from "../ambiguity.js";
import type { RasterJob } from "./job.js";
import { joinPieces, MAX_MISALIGNMENT, type Piece } from "./join.js";
import { askToResample } from "./place.js";
import type { RasterReader, Written } from "./reader.js";
import { resampleSheet } from "./resample.js";
import { openSheet, type Sheet } from "./sheet.js";

const cellSize = ({ raster: { transform: t } }: Sheet): number =>
  Math.abs(t[1] * t[5] - t[2] * t[4]);

/** Where a sheet's first cell is on another's grid, or else why its cells are not on it. */
function placeOn(
  reference: Sheet,
  { raster }: Sheet,
  turns = 0,
): [column: number, row: number] | string {
  const { crs, transform } = reference.raster;
  if (raster.crs !== crs) return "is in another coordinate system";
  const corners = [
    [0, 0],
    [raster.width, 0],
    [0, raster.height],
  ].map(([column, row]) => {
    const [x, y] = cellToCrs(raster.transform, column, row);
    const [across, down] = crsToCell(transform, x + 360 * turns, y);
    return [across - column, down - row];
  });
  const areAt = (place: readonly number[]): boolean =>
    corners.every((corner) =>
      corner.every((cells, i) => Math.abs(cells - place[i]) < MAX_MISALIGNMENT),
    );
  const [column, row] = corners[0].map(Math.round);
  if (areAt([column, row])) return [column, row];
  return areAt(corners[0])
    ? "has its cells shifted by part of a cell"
    : "has cells of another size or direction";
}

/** A tile with the finest cells, in the coordinate system that most tiles have. */
function referenceOf(sheets: readonly Sheet[]): Sheet {
  const counts = new Map<string, number>();
  for (const { raster } of sheets) counts.set(raster.crs, (counts.get(raster.crs) ?? 0) + 1);
  const [[crs]] = [...counts].sort(([, a], [, b]) => b - a);
  return sheets
    .filter(({ raster }) => raster.crs === crs)
    .reduce((finest, sheet) => (cellSize(sheet) < cellSize(finest) * (1 - 1e-4) ? sheet : finest));
}

/** Tiles in degrees that lie on both sides of 180° join there: those west of the result move one turn east. */
function seamOf(sheets: readonly Sheet[]): number {
  const boxes = sheets.map(({ raster }) => raster.bbox).sort(([a], [b]) => a - b);
  const [[west]] = boxes;
  let [east, widest, seam] = [west, 0, -Infinity];
  for (const box of boxes) {
    if (box[0] - east > widest) [widest, seam] = [box[0] - east, box[0]];
    east = Math.max(east, box[2]);
  }
  return sheets[0].raster.crs === "EPSG:4326" && widest > west + 360 - east ? seam : -Infinity;
}

async function onOneGrid(
  given: readonly Sheet[],
  band: number,
  job: RasterJob,
): Promise<{ sheet: Sheet; band: number }[]> {
  const reference = referenceOf(given);
  const {
    crs,
    transform: [x, across, skew, y, tilt, down],
  } = reference.raster;
  const isNorthUp = across > 0 && down < 0 && skew === 0 && tilt === 0;
  const lattice = {
    crs,
    x,
    y,
    cellWidth: Math.hypot(across, tilt),
    cellHeight: Math.hypot(skew, down),
  };
  const fits = (sheet: Sheet): boolean => Array.isArray(placeOn(reference, sheet));
  const mustMove = given.every(fits) ? () => false : (sheet: Sheet) => !isNorthUp || !fits(sheet);
  const bands = [];
  for (const sheet of given) {
    bands.push(
      mustMove(sheet)
        ? {
            sheet: await resampleSheet(sheet, band, sheet.raster.crs, job, lattice),
            band: 1,
          }
        : { sheet, band },
    );
  }
  return bands;
}

async function joinTiles(given: readonly Sheet[], band: number, job: RasterJob): Promise<Written> {
  const bands = await onOneGrid(given, band, job);
  const sheets = bands.map(({ sheet }) => sheet);
  const reference = referenceOf(sheets);
  const seam = seamOf(sheets);
  const turned = sheets.map((sheet) =>
    placeOn(
      reference,
      sheet,
      Number(sheet.raster.bbox[0] < seam) - Number(reference.raster.bbox[0] < seam),
    ),
  );
  // Cells that do not divide 360° cannot be moved by a turn.
  const places = (
    turned.every(Array.isArray) ? turned : sheets.map((sheet) => placeOn(reference, sheet))
  ) as number[][];
  const [left, top] = [0, 1].map((axis) =>
    places.reduce((least, place) => Math.min(least, place[axis]), 0),
  );
  const pieces = bands.map(
    (each, i): Piece => ({ ...each, column: places[i][0] - left, row: places[i][1] - top }),
  );
  const t = reference.raster.transform;
  const [x, y] = cellToCrs(t, left, top);
  const transform: GeoTransform = [
    x < -180.5 && seam > -Infinity ? x + 360 : x,
    t[1],
    t[2],
    y,
    t[4],
    t[5],
  ];
  const width = pieces.reduce(
    (most, { sheet, column }) => Math.max(most, column + sheet.raster.width),
    0,
  );
  const height = pieces.reduce(
    (most, { sheet, row }) => Math.max(most, row + sheet.raster.height),
    0,
  );
  const written = await joinPieces({ width, height, transform, crs: reference, pieces }, job);
  const moved = sheets.filter((sheet, i) => sheet !== given[i]).length;
  const resampled = moved > 0 ? `, ${moved} of them resampled (${job.options.resample})` : "";
  return {
    ...written,
    notes: [
      `Joined ${countOf(sheets.length, "tile")}${resampled}. Gaps between them are missing cells.`,
    ],
  };
}

export async function readerOfTiles(
  files: readonly string[],
  job: RasterJob,
): Promise<RasterReader> {
  const sheets: Sheet[] = [];
  for (const [done, path] of files.entries()) {
    sheets.push(await openSheet(path, job));
    job.work.report({ done, total: files.length, label: "Opening tiles" });
  }
  const unplaced = sheets.find(({ raster }) => !raster.crs);
  if (unplaced && sheets.some(({ raster }) => raster.crs))
    throw askForCrs(`${unplaced.name} does not say what its coordinates are.`);
  const reference = referenceOf(sheets);
  const layers = files.map((path) => parse(path).name);
  for (const sheet of sheets) {
    const measured = [sheet, reference].map(
      ({ bands }) => bands.filter(({ isAlpha }) => !isAlpha).length,
    );
    if (measured[0] !== measured[1]) {
      throw new GpError(
        "GRID_MISMATCH",
        `${sheet.name} has ${countOf(measured[0], "band")} and ${reference.name} has ${measured[1]}, so they are not tiles of one raster. Choose one with \`layer\`: ${listNames(layers)}.`,
      );
    }
    const cause = placeOn(reference, sheet);
    if (typeof cause !== "string" || job.options.resample) continue;
    throw askToResample(
      `${sheet.name} ${cause}, unlike ${reference.name}. To join them on the finest tile's grid, give \`resample: "nearest"\`; or choose one with \`layer\`: ${listNames(layers)}.`,
    );
  }
  return {
    bands: (await reference.sourceBands()).filter(({ isAlpha }) => !isAlpha),
    write: (band) => joinTiles(sheets, band, job),
    tables: (band) => Promise.all(sheets.map((sheet) => sheet.tables(band))),
  };
}
