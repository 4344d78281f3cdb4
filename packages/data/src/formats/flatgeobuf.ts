import { GpError } from "@gp/core";
import { openNativeFlatGeobuf } from "@gp/core/internal";
import { isUrl } from "gp-internal/files";
import { inputOf, readStart, type Source } from "../source/source.js";
import type { Format, VectorLayer } from "./format.js";

async function open(source: Source): ReturnType<typeof openNativeFlatGeobuf> {
  if (isUrl(source.path) || readStart(source.path, 3).toString() === "fgb")
    return openNativeFlatGeobuf(await inputOf(source));
  throw new GpError(
    "UNSUPPORTED_FORMAT",
    `${source.name} is not FlatGeobuf. Check that it is whole, and has the right ending.`,
  );
}

function layerOf(source: Source): VectorLayer {
  return {
    kind: "vector",
    async details() {
      const { crs = "EPSG:4326", extent } = await open(source);
      return { crs: typeof crs === "number" ? `EPSG:${crs}` : crs, extent };
    },
    async read() {
      const file = await open(source);
      const crs = (source.options.crs ?? file.crs)?.toString();
      return { ...(await file.read()), crs, isIndexed: file.hasIndex, isPlanar: true };
    },
  };
}

export const flatGeobuf: Format = {
  name: "FlatGeobuf",
  endings: [".fgb"],
  recognises: ({ ending }) => ending === ".fgb",
  layers: (source) => [layerOf(source)],
};
