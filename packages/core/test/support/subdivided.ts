import { bbox } from "@turf/turf";
import Flatbush from "flatbush";
import { encode } from "geobuf";
import Pbf from "pbf";
import { collection } from "./shapes.js";

/** The files of a subdivided datasource, by path, with one bundle for each list of features. */
export function subdividedFiles(bundles, prefix = "") {
  const index = new Flatbush(bundles.length, 9);
  for (const features of bundles) index.add(...bbox(collection(features)));
  index.finish();
  return Object.fromEntries([
    [
      `${prefix}metadata.json`,
      Buffer.from(
        JSON.stringify({ version: 3, index: { location: "/3/index.bin", rootDir: "/3" } }),
      ),
    ],
    [`${prefix}3/index.bin`, new Uint8Array(index.data)],
    ...bundles.map((features, i) => [
      `${prefix}3/${i}.pbf`,
      encode(collection(features), new Pbf()),
    ]),
  ]);
}
