/** A raster file as core reads it. Any format but GeoTIFF is first copied into one by GDAL. */
import { basename } from "node:path";
import { GpError } from "@gp/core";
import { parseXml, type StoredTiff, storedOpener, textAt } from "@gp/core/internal";
import { openRaster } from "@gp/core/node";
import type { Workplace } from "../source/source.js";
import { type ClassTable, flagTable, listedTable } from "./class-names.js";
import { bandsOfInfo, notOnAGrid, openWithGdal, tablesOfInfo } from "./convert.js";
import type { RasterJob } from "./job.js";
import type { SourceBand } from "./reader.js";
import { notedBands, tablesOfBand, valueAttributeTable } from "./side-tables.js";

export interface Sheet extends StoredTiff {
  /** For messages. */
  name: string;
  sourceBands(): Promise<SourceBand[]>;
  tables(band: number): Promise<ClassTable[]>;
}

export const QUICK_TIFF: readonly string[] = [
  "TILED=YES",
  "COMPRESS=DEFLATE",
  "ZLEVEL=1",
  "SPARSE_OK=YES",
]
  .flatMap((option) => ["-co", option])
  .concat("-of", "GTiff");

const openers = new WeakMap<Workplace, ReturnType<typeof storedOpener>>();

export function isTiff(path: string): boolean {
  return /\.(tiff?|cog)$/i.test(path);
}

/** True for a fault that GDAL may not share, since it knows more codecs and ways of placing. */
export function gdalMayRead(error: unknown): boolean {
  return error instanceof GpError && ["UNSUPPORTED_FORMAT", "UNKNOWN_CRS"].includes(error.code);
}

/** GDAL escapes an item twice. */
async function unescaped(text: string | undefined): Promise<string | undefined> {
  const once = async (xml: string): Promise<string> =>
    (await parseXml(`<a>${xml}</a>`, "").catch(() => ({ text: xml }))).text;
  return text && /&/.test(text) ? once(await once(text)) : text;
}

export async function openTiff(path: string, job: RasterJob): Promise<Sheet> {
  const { name, options, work } = job;
  if (!openers.has(work)) openers.set(work, storedOpener(openRaster));
  const open = openers.get(work) as ReturnType<typeof storedOpener>;
  const stored = await open(path, { crs: options.crs, noData: options.nodata });
  for (const warning of stored.warnings) work.warn(`${name}: ${warning}`);
  const labels = async () => {
    const [{ items, palette }, noted] = [await stored.readLabels(), await notedBands(path, job)];
    const itemOf = (band: number, key: string): Promise<string | undefined> =>
      unescaped(items.find((item) => item.band === band - 1 && item.name === key)?.text);
    return { palette, noted, itemOf };
  };
  return {
    ...stored,
    name,
    async sourceBands() {
      const { noted, itemOf } = await labels();
      return Promise.all(
        stored.bands.map(async ({ isAlpha = false }, i) => ({
          band: i + 1,
          isAlpha,
          description:
            textAt(noted.get(i + 1), "Description") ?? (await itemOf(i + 1, "DESCRIPTION")),
          unit: textAt(noted.get(i + 1), "UnitType") ?? (await itemOf(i + 1, "UNITTYPE")),
        })),
      );
    },
    async tables(band) {
      const { palette, noted, itemOf } = await labels();
      return [
        ...tablesOfBand(noted.get(band)),
        ...valueAttributeTable(path, job),
        ...listedTable([], palette),
        ...flagTable(await itemOf(band, "flag_values"), await itemOf(band, "flag_meanings")),
      ];
    },
  };
}

/** One of a source's several files. */
export async function openSheet(path: string, source: RasterJob): Promise<Sheet> {
  const job = { ...source, name: `${basename(path)} in ${source.name}` };
  const own = isTiff(path)
    ? await openTiff(path, job).catch((error: unknown) => {
        if (!gdalMayRead(error)) throw error;
      })
    : undefined;
  if (own) return own;
  const dataset = await openWithGdal(path, job);
  const { info } = dataset;
  if (!info.geoTransform) throw notOnAGrid(job.name, { ...info, gcps: undefined });
  const copy = await dataset.convertRaster([...QUICK_TIFF]);
  await dataset.close();
  return {
    ...(await openTiff(copy, job)),
    sourceBands: async () => bandsOfInfo(info),
    tables: async (band) => [...valueAttributeTable(path, job), ...tablesOfInfo(info, band)],
  };
}
