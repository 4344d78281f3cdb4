/** What GDAL notes about a raster, in the TIFF's own tags or in a `.aux.xml` file beside it. */
import { elementsAt, parseXml, textAt, type XmlElement } from "../../io/xml.js";
import type { Directory } from "./directory.js";

/** A key is absent if the notes do not say. */
export interface BandNotes {
  noData?: number;
  scale?: number;
  offset?: number;
  isAlpha?: boolean;
}

export interface Notes {
  /** By band, from 0. */
  bands: Record<number, BandNotes | undefined>;
  /** GDAL's NODATA_VALUES: one for each band, which together mark a missing cell. */
  missingTogether?: number[];
}

export interface SideNotes extends Notes {
  crs?: string;
  transform?: number[];
  hasControlPoints?: true;
}

/** The values of ExtraSamples that mean transparency. */
const ALPHA_SAMPLES = [1, 2];

export function parseNumber(text: string): number {
  return Number(
    text
      .trim()
      .replace(",", ".")
      .replace(/inf(inity)?|1\.#inf0*/i, "Infinity"),
  );
}

function parseList(text: string | undefined): number[] | undefined {
  return text?.trim().split(/\s+/).map(parseNumber);
}

/** The items of GDAL's metadata tag. */
export async function readItems(
  directory: Directory,
): Promise<{ name?: string; role?: string; band?: number; text: string }[]> {
  const items = new TextDecoder()
    .decode(await directory.bytes("gdalMetadata"))
    .matchAll(/<Item\b([^>]*)>([^<]*)</g);
  return [...items].map(([, attributes, text]) => {
    const [name, role, band] = ["name", "role", "sample"].map(
      (key) => new RegExp(`\\b${key}="([^"]*)"`).exec(attributes)?.[1],
    );
    return { name, role, band: band === undefined ? undefined : Number(band), text };
  });
}

export async function readOwnNotes(directory: Directory, bandCount: number): Promise<Notes> {
  const noData = (await directory.text("gdalNoData")).trim();
  const extras = await directory.numbers("extraSamples");
  const bands = Array.from(
    { length: bandCount },
    (_, band): BandNotes => ({
      ...(noData && { noData: parseNumber(noData) }),
      isAlpha: ALPHA_SAMPLES.includes(extras[band - (bandCount - extras.length)]),
    }),
  );
  const items = await readItems(directory);
  for (const { role, band = -1, text } of items) {
    if (!bands[band]) continue;
    if (role === "scale" || role === "offset") bands[band][role] = Number(text);
    if (role === "colorinterp") bands[band].isAlpha = /^alpha$/i.test(text);
  }
  const together = items.find(({ name, band }) => name === "NODATA_VALUES" && band === undefined);
  return { bands, missingTogether: parseList(together?.text) };
}

function bandNotesOf(band: XmlElement): BandNotes {
  const [noData, scale, offset, colour] = ["NoDataValue", "Scale", "Offset", "ColorInterp"].map(
    (name) => textAt(band, name),
  );
  return {
    ...(noData && { noData: parseNumber(noData) }),
    // GDAL replaces the two together.
    ...((scale || offset) && {
      scale: parseNumber(scale ?? "1"),
      offset: parseNumber(offset ?? "0"),
    }),
    ...(colour && !/^undefined$/i.test(colour) && { isAlpha: /^alpha$/i.test(colour) }),
  };
}

/** Undefined for a file that holds nothing but statistics, names and the like. */
export async function parseSideNotes(text: string, name: string): Promise<SideNotes | undefined> {
  // A table may be thousands of times the size of the rest.
  const root = await parseXml(text.replace(/<(GDALRasterAttributeTable)\b.*?<\/\1>/gs, ""), name);
  const bands = elementsAt(root, "PAMRasterBand")
    .map((band) => [Number(band.attributes.band) - 1, bandNotesOf(band)] as const)
    .filter(([, notes]) => Object.keys(notes).length > 0);
  const together = elementsAt(root, "Metadata")
    .filter(({ attributes }) => !attributes.domain)
    .flatMap((metadata) => elementsAt(metadata, "MDI"))
    .find(({ attributes }) => attributes.key === "NODATA_VALUES");
  // ArcGIS keeps the placing in a form of its own.
  const [esri] = ["Metadata/GeodataXform", "GeodataXform"].flatMap((path) =>
    elementsAt(root, path),
  );
  const hasControlPoints =
    elementsAt(root, "GCPList/GCP").length + elementsAt(esri, "SourceGCPs/Double").length > 0;
  const rest = {
    crs: textAt(esri, "SpatialReference/WKT") ?? textAt(root, "SRS"),
    transform: textAt(root, "GeoTransform")?.split(",").map(Number),
    missingTogether: parseList(together?.text),
    hasControlPoints: hasControlPoints || undefined,
  };
  const isEmpty = bands.length === 0 && Object.values(rest).every((value) => value === undefined);
  return isEmpty ? undefined : { ...rest, bands: Object.fromEntries(bands) };
}
