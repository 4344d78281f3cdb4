/** An even grid as a file that GDAL opens: bare cells, and a VRT that says where they lie. */
import { closeSync, mkdtempSync, openSync, writeFileSync } from "node:fs";
import { endianness } from "node:os";
import { join } from "node:path";
import { crsForGdal } from "../gdal/gdal.js";
import type { Frame } from "./place/resample-lines.js";

const asXmlText = (text: string): string =>
  text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** `rows` come from the north, with NaN for missing cells. Returns the VRT's path. */
export async function writeGrid(
  rows: AsyncIterable<Float64Array>,
  { frame, crs, isFloat32 }: { frame: Frame; crs: string; isFloat32: boolean },
  scratch: string,
): Promise<string> {
  const folder = mkdtempSync(join(scratch, "grid-"));
  const file = openSync(join(folder, "cells.raw"), "w");
  try {
    for await (const cells of rows)
      writeFileSync(file, isFloat32 ? new Float32Array(cells) : cells);
  } finally {
    closeSync(file);
  }
  const { width, height, west, north, cellWidth, cellHeight } = frame;
  const path = join(folder, "grid.vrt");
  writeFileSync(
    path,
    `<VRTDataset rasterXSize="${width}" rasterYSize="${height}">
  <SRS>${asXmlText(crsForGdal(crs))}</SRS>
  <GeoTransform>${[west, cellWidth, 0, north, 0, -cellHeight].join(", ")}</GeoTransform>
  <VRTRasterBand dataType="Float${isFloat32 ? 32 : 64}" band="1" subClass="VRTRawRasterBand">
    <NoDataValue>nan</NoDataValue>
    <SourceFilename relativeToVRT="1">cells.raw</SourceFilename>
    <ByteOrder>${endianness() === "LE" ? "LSB" : "MSB"}</ByteOrder>
  </VRTRasterBand>
</VRTDataset>`,
  );
  return path;
}
