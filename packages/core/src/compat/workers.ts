import { GpError, messageOf } from "../base/errors.js";
import { hashJson } from "../base/hash.js";
import { canonicalJson } from "../service/canonical.js";
import type { FunctionContext } from "../service/functions/definitions.js";
import type { SketchInput, SketchProperties } from "../sketch/types.js";
import type { LegacyPlan, SketchGeometryTypes } from "./sketch-types.js";
import type { GeoprocessingRequestParams, Untyped } from "./types.js";

/** The older name of a function's third argument. */
export type GeoprocessingRequestModel<_Geometry = unknown> = FunctionContext;

/** The same, with the fields of SeaSketch's request, which gp leaves unset. */
export interface LegacyRequestModel<G = SketchGeometryTypes> extends Partial<FunctionContext> {
  geometry?: LegacyPlan<G>;
  geometryUri?: string;
  geometryGeobuf?: string;
  extraParams?: GeoprocessingRequestParams;
  token?: string;
  cacheKey?: string;
  disableCache?: boolean;
  checkCacheOnly?: string;
  onSocketConnect?: string;
  wss?: string;
}

/** The fields of AWS's reply that projects read. */
interface LambdaReply {
  StatusCode?: number;
  Payload?: Uint8Array;
}

export type InvocationResponse<Result> = PromiseSettledResult<Result> & LambdaReply;

export enum GeoprocessingTaskStatus {
  Pending = "pending",
  Completed = "completed",
  Failed = "failed",
}

export interface GeoprocessingTask<Result = Untyped> {
  id: string;
  service: string;
  status: GeoprocessingTaskStatus;
  location: string;
  geometryUri: string;
  logUriTemplate: string;
  wss: string;
  startedAt: string;
  estimate: number;
  duration?: number;
  disableCache?: boolean;
  data?: Result;
  error?: string;
}

/** A key that changes with the function, the sketch's last edit and the parameters. */
export function genTaskCacheKey(
  title: string,
  { id, updatedAt }: SketchProperties,
  extraParams: Record<string, unknown> = {},
): string {
  const ofParams =
    Object.keys(extraParams).length > 0
      ? [hashJson(canonicalJson(extraParams, "extraParams"))]
      : [];
  return [title, id, updatedAt, ...ofParams].join("-");
}

function payloadOf(outcome: PromiseSettledResult<unknown>): Uint8Array {
  const [statusCode, task] =
    outcome.status === "fulfilled"
      ? [200, { status: "completed", data: outcome.value }]
      : [500, { status: "failed", error: messageOf(outcome.reason) }];
  return new TextEncoder().encode(JSON.stringify({ statusCode, body: JSON.stringify(task) }));
}

/**
 * `request.run`, whose result or failure `parseLambdaResponse` then gives. It needs no Lambda, and
 * ignores the project's name, the region and the options.
 *
 * @example
 * const part = parseLambdaResponse(await runLambdaWorker(sketch, name, "part", region, {}, request));
 */
export async function runLambdaWorker<Result = Untyped>(
  sketch: SketchInput,
  _projectName: string,
  functionName: string,
  _region: string,
  extraParams: object | undefined,
  request: LegacyRequestModel,
  _options?: { enableCache?: boolean },
): Promise<InvocationResponse<Result>> {
  if (!request?.run)
    throw new GpError(
      "INVALID_ARGUMENT",
      `runLambdaWorker cannot reach ${functionName}. Pass it the third argument that your function was given.`,
    );
  const [outcome] = await Promise.allSettled([
    request.run<Result>(functionName, sketch, extraParams),
  ]);
  return Object.defineProperties(outcome, {
    StatusCode: { value: 200 },
    Payload: { get: () => payloadOf(outcome) },
  });
}

/** A worker's result, or else its error is thrown. It also reads a reply from AWS itself. */
export function parseLambdaResponse<Result>(response: InvocationResponse<Result>): Result;
export function parseLambdaResponse(response: LambdaReply): Untyped;
export function parseLambdaResponse(response: InvocationResponse<unknown> | LambdaReply): unknown {
  if ("status" in response) {
    if (response.status === "rejected") throw response.reason;
    return response.value;
  }
  const text = new TextDecoder().decode(response.Payload);
  const { statusCode, body = "{}" } = JSON.parse(text || "{}");
  const task = JSON.parse(body);
  if (response.StatusCode === 200 && statusCode === 200) return task.data;
  throw new GpError("FUNCTION_FAILED", task.error ?? `The worker failed: ${text || "no reply"}.`);
}
