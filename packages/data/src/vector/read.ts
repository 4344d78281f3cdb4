/** The steps that every vector format shares, which end in features in WGS 84. */
import { GpError } from "@gp/core";
import { toLonLat } from "@gp/core/internal";
import { AmbiguityError, askForCrs } from "../ambiguity.js";
import type { VectorData, VectorLayer } from "../formats/format.js";
import { MAX_VECTOR_BYTES, type Source, tooLarge, type Workplace } from "../source/source.js";
import { checkPlacement, swapAxes } from "./placement.js";

/** Core's errors that an option can settle become questions. */
function asQuestion(error: unknown): unknown {
  if (!(error instanceof GpError)) return error;
  const cause = error.message.replace(/\. [^.]*\.$/, ".");
  if (error.code === "UNKNOWN_CRS" || error.code === "PROJECTION_FAILED") return askForCrs(cause);
  if (error.code !== "UNKNOWN_ENCODING") return error;
  return new AmbiguityError(
    `${cause} Name it with \`encoding\`, such as windows-1251, shift_jis or gbk.`,
    { option: "encoding", prompt: "Code page (such as windows-1252)" },
  );
}

async function readInLonLat(layer: VectorLayer, source: Source): Promise<VectorData> {
  const data = await layer.read();
  if (source.options.swapAxes) swapAxes(data.features);
  if (data.crs === undefined) return data;
  const collection = { type: "FeatureCollection", features: data.features };
  return { features: (await toLonLat(collection, data.crs, source.name)).features };
}

export async function readVector(
  layer: VectorLayer,
  source: Source,
  work: Workplace,
): Promise<VectorData> {
  if (source.bytes > MAX_VECTOR_BYTES) throw tooLarge(source.name, source.bytes, MAX_VECTOR_BYTES);
  work.report({ done: 0, total: 1, label: "Reading" });
  const data = await readInLonLat(layer, source).catch((error: unknown) => {
    throw asQuestion(error);
  });
  checkPlacement(
    data.features,
    source.name,
    work.projectBox,
    source.options.swapAxes !== undefined,
  );
  return data;
}
