/** A `.vrt` that only lays tiles side by side. GDAL would read its gaps as zeros, and sees only its folder. */
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import { decodeText, type GeoTransform, GpError } from "@gp/core";
import {
  type CellWindow,
  elementsAt,
  nameOfText,
  parseXml,
  textAt,
  type XmlElement,
} from "@gp/core/internal";
import { countOf } from "gp-internal/words";
import type { RasterJob } from "./job.js";
import { joinPieces, MAX_MISALIGNMENT, type Piece } from "./join.js";
import type { RasterReader, Written } from "./reader.js";
import { openSheet, type Sheet } from "./sheet.js";
import { tablesOfBand } from "./side-tables.js";

const PLAIN_PARTS =
  /^(SourceFilename|SourceBand|SourceProperties|SrcRect|DstRect|NODATA|UseMaskBand)$/;

const childrenOf = ({ children }: XmlElement): XmlElement[] =>
  children.filter((child): child is XmlElement => child.type === "element");
const sourcesOf = (band: XmlElement): XmlElement[] =>
  childrenOf(band).filter(({ name }) => name.endsWith("Source"));

export async function readVrt(path: string, name: string): Promise<XmlElement> {
  return parseXml(decodeText(readFileSync(path), name), name);
}

/** Undefined unless it is in whole cells. */
function rectangleOf(source: XmlElement, name: string): CellWindow | undefined {
  const { xOff, yOff, xSize, ySize } = elementsAt(source, name)[0]?.attributes ?? {};
  const exact = [xOff, yOff, xSize, ySize].map(Number);
  const [column, row, width, height] = exact.map(Math.round);
  const isWhole = exact.every((cells) => Math.abs(cells - Math.round(cells)) < MAX_MISALIGNMENT);
  return isWhole ? { column, row, width, height } : undefined;
}

function copiesCells(source: XmlElement): boolean {
  const [from, to] = [rectangleOf(source, "SrcRect"), rectangleOf(source, "DstRect")];
  return (
    /^(Simple|Complex)Source$/.test(source.name) &&
    childrenOf(source).every(({ name }) => PLAIN_PARTS.test(name)) &&
    /^\d+$/.test(textAt(source, "SourceBand") ?? "1") &&
    from !== undefined &&
    from.width === to?.width &&
    from.height === to.height
  );
}

function isMosaic(root: XmlElement): boolean {
  const bands = elementsAt(root, "VRTRasterBand");
  const isPlain = (element: XmlElement): boolean =>
    !element.attributes.subClass && elementsAt(element, "MaskBand").length === 0;
  return (
    bands.length > 0 &&
    textAt(root, "GeoTransform") !== undefined &&
    [root, ...bands].every(isPlain) &&
    bands.every(
      (band) =>
        textAt(band, "ColorInterp") !== "Alpha" &&
        sourcesOf(band).length > 0 &&
        sourcesOf(band).every(copiesCells),
    )
  );
}

function fileOf(source: XmlElement, vrt: string, { name, work }: RasterJob): string {
  const given = textAt(source, "SourceFilename") ?? "";
  const path = resolve(dirname(vrt), given.replaceAll("\\", "/"));
  const isInScratch = (file: string): boolean => {
    const within = relative(realpathSync(work.scratch), realpathSync(file));
    return !within.startsWith("..") && !isAbsolute(within);
  };
  // An upload or an archive may name only its own files.
  if (existsSync(path) && (!isInScratch(vrt) || isInScratch(path))) return path;
  throw new GpError(
    "FILE_NOT_FOUND",
    `${name} names the tile ${JSON.stringify(given.split("?")[0])}, which is not there. Put the tiles where it expects them, or import their folder.`,
  );
}

const numberAt = (element: XmlElement, name: string): number | undefined => {
  const text = textAt(element, name);
  return text === undefined ? undefined : Number(text);
};

/** Undefined for a VRT that does more, which is left to GDAL. */
export async function readerOfVrt(path: string, job: RasterJob): Promise<RasterReader | undefined> {
  const { name, options, work } = job;
  const root = await readVrt(path, name);
  const bands = elementsAt(root, "VRTRasterBand");
  if (!isMosaic(root)) {
    const isUnmarked = !/<(NoDataValue|MaskBand)\b|>Alpha</.test(readFileSync(path, "latin1"));
    if (
      isUnmarked &&
      options.nodata === undefined &&
      bands.some((band) => sourcesOf(band).length > 1)
    )
      work.warn(
        `${name} has no nodata value, so any gaps between its sources count as zeros. Import the tiles themselves, or give \`nodata\`.`,
      );
    return undefined;
  }
  const sheets = new Map<string, Sheet>();
  const sheetOf = async (source: XmlElement): Promise<Sheet> => {
    const file = fileOf(source, path, job);
    if (!sheets.has(file)) sheets.set(file, await openSheet(file, job));
    return sheets.get(file) as Sheet;
  };
  const piecesOf = async (band: XmlElement): Promise<Piece[]> => {
    const [scale, offset] = [numberAt(band, "Scale"), numberAt(band, "Offset")];
    const pieces: Piece[] = [];
    for (const source of sourcesOf(band)) {
      const [from, clip] = ["SrcRect", "DstRect"].map(
        (part) => rectangleOf(source, part) as CellWindow,
      );
      const [sheet, number] = [await sheetOf(source), numberAt(source, "SourceBand") ?? 1];
      if (!sheet.bands[number - 1])
        throw new GpError(
          "CORRUPT_FILE",
          `${sheet.name} has no band ${number}. Build the .vrt again.`,
        );
      pieces.push({
        sheet,
        band: number,
        column: clip.column - from.column,
        row: clip.row - from.row,
        clip,
        missing: [numberAt(source, "NODATA"), numberAt(band, "NoDataValue")].filter(
          (value): value is number =>
            value !== undefined && value !== sheet.bands[number - 1].noData,
        ),
        scaling:
          (scale ?? offset) === undefined ? undefined : { scale: scale ?? 1, offset: offset ?? 0 },
      });
    }
    return pieces;
  };
  const write = async (band: number): Promise<Written> => {
    const pieces = await piecesOf(bands[band - 1]);
    const [{ sheet }] = pieces;
    const crs = options.crs ?? nameOfText(textAt(root, "SRS") ?? sheet.raster.crs);
    const [width, height] = [root.attributes.rasterXSize, root.attributes.rasterYSize].map(Number);
    const transform = textAt(root, "GeoTransform")
      ?.split(",")
      .map(Number) as unknown as GeoTransform;
    if (
      ![width, height].every((size) => Number.isInteger(size) && size > 0) ||
      transform.filter(Number.isFinite).length !== 6
    )
      throw new GpError(
        "CORRUPT_FILE",
        `${name} does not say how large it is, or where. Build it again.`,
      );
    const written = await joinPieces(
      { width, height, transform, crs: crs === sheet.raster.crs ? sheet : crs, pieces },
      job,
    );
    return {
      ...written,
      notes: [`Joined ${countOf(pieces.length, "tile")}. Gaps between them are missing cells.`],
    };
  };
  return {
    bands: bands.map((band, i) => ({
      band: i + 1,
      isAlpha: false,
      description: textAt(band, "Description"),
      unit: textAt(band, "UnitType"),
    })),
    write,
    async tables(band) {
      const own = tablesOfBand(bands[band - 1]);
      const pieces = await piecesOf(bands[band - 1]);
      return Promise.all(
        pieces.map(async (piece) => [...own, ...(await piece.sheet.tables(piece.band))]),
      );
    },
  };
}
