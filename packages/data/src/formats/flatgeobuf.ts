import { openVector } from "@gp/core/node";
import type { Source } from "../source/source.js";
import type { Format, VectorData } from "./format.js";

async function read({ path, options }: Source): Promise<VectorData> {
  const file = await openVector(path, { crs: options.crs });
  let skipped = 0;
  const onWarning = (message: string): void => {
    skipped = Number(/skipped (\d+) [^:]*$/.exec(message)?.[1]);
  };
  return { features: await file.features({ onWarning }), isIndexed: file.isIndexed, skipped };
}

export const flatGeobuf: Format = {
  name: "FlatGeobuf",
  endings: [".fgb"],
  recognises: ({ ending }) => ending === ".fgb",
  layers: (source) => [{ kind: "vector", read: () => read(source) }],
};
