import { isRecord } from "../../base/collections.js";
import { GpError } from "../../base/errors.js";
import { failureOf, logFault, statusOf } from "../failure.js";
import { readBody } from "./body.js";
import type { Exchange } from "./exchange.js";
import { jsonReply } from "./replies.js";
import { paramsText, sketchText } from "./sketch-input.js";

/** Someone is drawing, so this runs at once and makes no task. */
export async function preprocess(
  { request, host, limits, onError }: Exchange,
  title: string,
  version: string,
): Promise<Response> {
  try {
    const { feature, extraParams } = await readBody(request, limits);
    if (!isRecord(feature) || !feature.type)
      throw new GpError("INVALID_ARGUMENT", "Send the drawn shape as feature.");
    const input = await sketchText(feature, limits);
    const call = { title, version, input, extraParams: paramsText(extraParams, limits) };
    return jsonReply(
      `{"status":"ok","data":${await host.invoke(call, { signal: request.signal })}}`,
    );
  } catch (thrown) {
    request.signal.throwIfAborted();
    logFault(onError, title, thrown);
    const failure = failureOf(thrown);
    const { message: error, code, position, isValidation } = failure;
    if (isValidation) return jsonReply({ status: "validationError", error, code, position });
    // The protocol gives a bad request a 500.
    const status = statusOf(failure) === 400 ? 500 : statusOf(failure);
    return jsonReply({ status: "error", error, code }, status);
  }
}
