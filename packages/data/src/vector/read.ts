/** The steps that every vector format shares, which end in features in WGS 84. */
import { GpError } from "@gp/core";
import { listFeatures } from "@gp/core/internal";
import { AmbiguityError, askForCrs } from "../ambiguity.js";
import { featuresToLonLat, isInDegrees } from "../crs/vector.js";
import type { VectorData, VectorLayer } from "../formats/format.js";
import { MAX_VECTOR_BYTES, type Source, tooLarge, type Workplace } from "../source/source.js";
import type { Features } from "./paths.js";
import { checkPlacement, checkProjected, swapAxes } from "./placement.js";
import { nestRings } from "./rings.js";
import { settleWideEdges, snapToAntimeridian } from "./wide-edges.js";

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

async function readInLonLat(
  layer: VectorLayer,
  source: Source,
  work: Workplace,
): Promise<VectorData> {
  const { name, options } = source;
  const { crs, isPlanar = false, hasLooseRings, ...data } = await layer.read();
  if (data.isPlaced) return data;
  const { features, document } = data;
  const place = (placed: Features): void =>
    checkPlacement(placed, name, work.projectBox, options.swapAxes !== undefined);
  if (options.swapAxes) swapAxes(features);
  const isAngular = crs === undefined || (await isInDegrees(crs, name, work));
  if (isAngular) {
    place(features);
    const isSnapped = snapToAntimeridian(features, isPlanar);
    if (settleWideEdges(features, isPlanar, source, work) || isSnapped) data.isIndexed = false;
  } else if (options.crs === undefined) checkProjected(features, name);
  if (hasLooseRings) nestRings(features, isAngular, name, work);
  if (crs === undefined) return data;
  const given = document ?? { type: "FeatureCollection", features };
  const converted = await featuresToLonLat(given, crs, name, work);
  if (converted === given) return data;
  const placed = listFeatures(converted as Parameters<typeof listFeatures>[0]);
  if (!isAngular) place(placed);
  return { features: placed, document: document && converted, skipped: data.skipped };
}

export async function readVector(
  layer: VectorLayer,
  source: Source,
  work: Workplace,
): Promise<VectorData> {
  if (source.bytes > MAX_VECTOR_BYTES) throw tooLarge(source.name, source.bytes, MAX_VECTOR_BYTES);
  work.report({ done: 0, total: 1, label: "Reading" });
  return readInLonLat(layer, source, work).catch((error: unknown) => {
    throw asQuestion(error);
  });
}
