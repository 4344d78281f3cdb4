import type { FunctionContext } from "../service/functions/definitions.js";
import type { SketchInput } from "../sketch/types.js";

/** The older name of a function's third argument. */
export type GeoprocessingRequestModel<_Geometry = unknown> = FunctionContext;

export type InvocationResponse<Result> = PromiseSettledResult<Result>;

/**
 * `request.run`, whose result or failure `parseLambdaResponse` then gives. It needs no Lambda, and
 * ignores the project's name and the region.
 *
 * @example
 * const part = parseLambdaResponse(await runLambdaWorker(sketch, name, "part", region, {}, request));
 */
// biome-ignore lint/suspicious/noExplicitAny: projects rely on the result being untyped
export async function runLambdaWorker<Result = any>(
  sketch: SketchInput,
  _projectName: string,
  functionName: string,
  _region: string,
  extraParams: object | undefined,
  request: FunctionContext,
): Promise<InvocationResponse<Result>> {
  const [outcome] = await Promise.allSettled([
    request.run<Result>(functionName, sketch, extraParams),
  ]);
  return outcome;
}

export function parseLambdaResponse<Result>(response: InvocationResponse<Result>): Result {
  if (response.status === "rejected") throw response.reason;
  return response.value;
}
