/** What a reading thread can be asked, and what it answers. */
import { type ErrorCode, GpError, type Progress } from "@gp/core";
import type { Question } from "../ambiguity.js";
import type { VectorData } from "../formats/format.js";
import { convert } from "../import/convert.js";
import { inspect } from "../inspect/layers.js";
import type { ReadOptions } from "../options.js";
import type { Staged } from "../source/locate.js";
import { openLayer } from "../source/open.js";
import type { Workplace } from "../source/source.js";
import { readVector } from "../vector/read.js";
import { encode } from "../write/encode.js";

async function read(input: Staged, options: ReadOptions, work: Workplace): Promise<VectorData> {
  const { layer, source } = await openLayer(input, options, work);
  if (layer.kind === "vector") return readVector(layer, source, work);
  throw new GpError(
    "UNSUPPORTED_FORMAT",
    `${source.name} is a raster. A sketch or a list of features must be vector data.`,
  );
}

export const JOBS = { convert, encode, inspect, read };

export interface JobRequest extends Pick<Workplace, "scratch" | "projectBox" | "limits"> {
  name: keyof typeof JOBS;
  args: unknown[];
}

export type JobMessage =
  | { progress: Progress }
  | { warning: string }
  | { result: unknown }
  | { failure: { code: ErrorCode; message: string; question?: Question } };
