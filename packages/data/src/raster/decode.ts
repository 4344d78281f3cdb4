/** GDAL's WebAssembly build lacks codecs such as ZSTD and JPEG. gp's own reader unpacks those. */
import { closeSync, openSync, writeFileSync } from "node:fs";
import { endianness } from "node:os";
import { join } from "node:path";
import { GpError, type Raster } from "@gp/core";
import { openRaster } from "@gp/core/node";
import type { ConvertedRaster } from "../conversion.js";
import type { Gdal } from "../gdal/gdal.js";
import type { ConvertOptions } from "../options.js";
import { MAX_BYTES, type Source, type Workplace } from "../source/source.js";
import { chooseBand, convertRaster, withRasterFlags } from "./convert.js";

const CELLS_PER_STRIP = 2 ** 22;

/** Writes the band's bare values. Returns false if cells of this size would round one. */
async function writeCells(
  raster: Raster,
  band: number,
  path: string,
  cellBytes: 4 | 8,
  work: Workplace,
): Promise<boolean> {
  const { width, height, name } = raster;
  if (width * height * cellBytes >= MAX_BYTES) {
    throw new GpError(
      "LIMIT_EXCEEDED",
      `${name} is too large for WebAssembly's memory once unpacked. Import it with \`asIs\`, or convert it with desktop GDAL (gdal_translate -of COG IN OUT.tif) and import that.`,
    );
  }
  const rowsPerStrip = Math.ceil(CELLS_PER_STRIP / width);
  const file = openSync(path, "w");
  try {
    for (let row = 0; row < height; row += rowsPerStrip) {
      work.report({ done: row, total: height, label: "Unpacking" });
      const window = { column: 0, row, width, height: Math.min(rowsPerStrip, height - row) };
      const values = await raster.read({ band, window });
      if (cellBytes === 4 && values.some((value) => !Object.is(Math.fround(value), value)))
        return false;
      writeFileSync(file, cellBytes === 4 ? Float32Array.from(values) : values);
    }
    return true;
  } finally {
    closeSync(file);
  }
}

function describeCells({ width, height, transform }: Raster, cellBytes: number): string {
  return `<VRTDataset rasterXSize="${width}" rasterYSize="${height}">
  <GeoTransform>${transform.join(", ")}</GeoTransform>
  <VRTRasterBand dataType="Float${cellBytes * 8}" band="1" subClass="VRTRawRasterBand">
    <NoDataValue>nan</NoDataValue>
    <SourceFilename relativeToVRT="1">cells.raw</SourceFilename>
    <ByteOrder>${endianness() === "LE" ? "LSB" : "MSB"}</ByteOrder>
  </VRTRasterBand>
</VRTDataset>`;
}

export async function convertByDecoding(
  gdal: Gdal,
  source: Source,
  options: ConvertOptions,
  work: Workplace,
): Promise<ConvertedRaster> {
  const { name } = source;
  const raster = await openRaster(source.path, { crs: options.crs, noData: options.nodata }).catch(
    (error: unknown) => {
      throw withRasterFlags(error, source.path, name);
    },
  );
  const band = chooseBand(name, raster.bandCount, options.band);
  const [cells, description] = ["cells.raw", "cells.vrt"].map((file) => join(work.scratch, file));
  const isSingle = await writeCells(raster, band, cells, 4, work);
  if (!isSingle) await writeCells(raster, band, cells, 8, work);
  writeFileSync(description, describeCells(raster, isSingle ? 4 : 8));
  const dataset = await gdal.open(description, name);
  const decoded = { ...options, band: 1, crs: options.crs ?? raster.crs };
  return { ...(await convertRaster(gdal, dataset, source, decoded, work)), band };
}
