import { GpError } from "@gp/core";
import { isUrl } from "gp-internal/files";
import type { Format } from "./format.js";

const ENDINGS = [".parquet", ".geoparquet"];

export const geoParquet: Format = {
  name: "GeoParquet",
  endings: ENDINGS,
  recognises: ({ ending }) => [...ENDINGS, ".parq", ".pq"].includes(ending),
  async layers(source) {
    if (isUrl(source.path))
      throw new GpError(
        "UNSUPPORTED_FORMAT",
        `gp cannot read ${source.name} where it is. Download it, and give the file.`,
      );
    return [await (await import("../vector/parquet.js")).parquetLayer(source)];
  },
};
