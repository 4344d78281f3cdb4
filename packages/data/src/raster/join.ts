/** Writes one COG from sheets whose cells coincide. Memory does not grow with their number. */
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { CogOptions, GeoTransform } from "@gp/core";
import { type CellWindow, describeDoubts, layOutMosaic, type MosaicPiece } from "@gp/core/internal";
import { countOf } from "gp-internal/words";
import { isStorable } from "./convert.js";
import type { RasterJob } from "./job.js";
import type { Written } from "./reader.js";
import type { Sheet } from "./sheet.js";

/** In cells. Text formats round their corners and cell sizes. */
export const MAX_MISALIGNMENT = 0.02;

/** One band of a sheet, with the place of its first cell. */
export interface Piece {
  sheet: Sheet;
  band: number;
  column: number;
  row: number;
  clip?: CellWindow;
  /** Raw values that are missing, besides the sheet's own. */
  missing?: readonly number[];
  /** Replaces the sheet's own. */
  scaling?: Scaling;
}

export interface Scaling {
  scale: number;
  offset: number;
}

export interface Joining {
  width: number;
  height: number;
  transform: GeoTransform;
  /** A sheet whose coordinate system it has, or the text of one. */
  crs: Sheet | string;
  pieces: readonly Piece[];
}

export function alone(sheet: Sheet, band: number, scaling?: Scaling): Joining {
  const { width, height, transform } = sheet.raster;
  return {
    width,
    height,
    transform,
    crs: sheet,
    pieces: [{ sheet, band, column: 0, row: 0, scaling }],
  };
}

export function scalingOf({
  sheet,
  band,
  scaling,
}: Pick<Piece, "sheet" | "band" | "scaling">): Scaling {
  const { scale = 1, offset = 0 } = scaling ?? sheet.bands[band - 1];
  return { scale, offset };
}

export function fitsFloat32({ type }: Sheet): boolean {
  return Number(/\d+/.exec(type)) <= (type.startsWith("float") ? 32 : 24);
}

/** A type that holds every value, and besides has one that no cell has, for the missing ones. */
function storageFor(pieces: readonly Piece[]): Pick<CogOptions, "type" | "noData"> {
  const [{ sheet: first, band }] = pieces;
  const { noData } = first.bands[band - 1];
  const areAlike = pieces.every(
    (piece) =>
      piece.sheet.type === first.type && piece.sheet.bands[piece.band - 1].noData === noData,
  );
  const type = (["uint8", "int16", "int32"] as const).find((each) => each === first.type);
  if (areAlike && type && noData !== undefined && isStorable(noData, type)) return { type, noData };
  if (pieces.every(({ sheet }) => /int[1-8]$/.test(sheet.type))) return { type: "int16" };
  return { type: pieces.every(({ sheet }) => fitsFloat32(sheet)) ? "float32" : "float64" };
}

function converter(
  { sheet, missing = [] }: Piece,
  { scale, offset }: Scaling,
): MosaicPiece["convert"] {
  if (missing.length === 0 && scale === 1 && offset === 0) return undefined;
  const markers = sheet.type === "float32" ? missing.map(Math.fround) : missing;
  return (value) => (markers.includes(value) ? Number.NaN : value * scale + offset);
}

/** Values stay raw if all pieces are scaled alike, so that `nodata` means the same in the result. */
export async function joinPieces(
  { crs, pieces, ...grid }: Joining,
  job: RasterJob,
): Promise<Written> {
  const { name, work } = job;
  const scalings = pieces.map(scalingOf);
  const [shared] = scalings;
  const areAlike = scalings.every(
    ({ scale, offset }) => scale === shared.scale && offset === shared.offset,
  );
  const mosaic = {
    ...grid,
    name,
    crs: typeof crs === "string" ? crs : crs.raster,
    pieces: pieces.map((piece, i) => ({
      ...piece,
      raster: piece.sheet.raster,
      convert: converter(piece, areAlike ? { scale: 1, offset: 0 } : scalings[i]),
    })),
  };
  const folder = mkdtempSync(join(work.scratch, "joined-"));
  const [path, spillPath] = [join(folder, "joined.tif"), join(folder, "tiles")];
  const [file, spill] = [openSync(path, "w"), openSync(spillPath, "w+")];
  try {
    let end = 0;
    const { header, tiles, conflicts, hasInfinite } = await layOutMosaic(
      mosaic,
      {
        ...(areAlike ? { ...storageFor(pieces), ...shared } : { type: "float64" }),
        onProgress: (progress) => work.report({ ...progress, label: "Writing the COG" }),
      },
      (bytes) => {
        writeFileSync(spill, bytes);
        end += bytes.length;
        return { at: end - bytes.length, length: bytes.length };
      },
    );
    writeFileSync(file, header);
    for (const { at, length } of tiles) {
      const bytes = Buffer.allocUnsafe(length);
      readSync(spill, bytes, 0, length, at);
      writeFileSync(file, bytes);
    }
    if (hasInfinite) work.warn(describeDoubts({ infinite: true }, name)[0]);
    if (conflicts > 0) {
      work.warn(
        `The tiles of ${name} overlap, and differ in ${countOf(conflicts, "cell")}. There, the last tile that has a value is used.`,
      );
    }
    return { path, crs: (typeof crs === "string" ? crs : crs.raster.crs) || undefined };
  } finally {
    closeSync(file);
    closeSync(spill);
    rmSync(spillPath);
  }
}
