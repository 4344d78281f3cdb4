/** The service itself, which runs none of the project's functions. */
import {
  createService,
  DEFAULT_SERVICE_LIMITS,
  type Service,
  sketchFetcher,
} from "@gp/core/service";
import { dataLink, dataSource } from "../run/project-files.js";
import type { Stack } from "../run/stack.js";
import type { HandlerOptions } from "../settings.js";
import type { Addressed } from "./events.js";
import { type HttpResult, redirection, toResult } from "./results.js";
import { socketUrlOf } from "./sockets.js";

/** API Gateway gives up after 29 or 30. */
const REPLY_SECONDS = 25;

export function serviceOn(stack: Stack, options: HandlerOptions): Service {
  const { deployment, store, resources, onError } = stack;
  const { socketUrl, reportUrl } = resources.names;
  return createService({
    reportUrl,
    ...options,
    store,
    onError,
    limits: { replySeconds: REPLY_SECONDS, ...options.limits },
    host: {
      catalog: async () => deployment.catalog,
      invoke: (call, { signal } = {}) => stack.invoke(call, signal),
    },
    runner: stack.runner(options.limits?.queueSeconds ?? DEFAULT_SERVICE_LIMITS.queueSeconds),
    data: async (path) => dataSource(stack, `data/dist/${path}`),
    fetchSketch: sketchFetcher({ allowOrigins: options.allowOriginUris }),
    socketUrl: (handle) => (socketUrl ? socketUrlOf(socketUrl, handle) : ""),
  });
}

export async function answer(
  stack: Stack,
  service: Service,
  { request, base }: Addressed,
): Promise<HttpResult> {
  const dataPath = /^data\/([^?]+)/.exec(request.url.slice(base.length))?.[1];
  if (!dataPath || request.method !== "GET")
    return toResult(await service.handle(request, base), request, stack.resources);
  // The service decides who may read a file, and S3 sends it.
  const verdict = await service.handle(new Request(request, { method: "HEAD" }), base);
  const link = verdict.ok && (await dataLink(stack, dataPath));
  return link ? redirection(verdict, 307, link) : toResult(verdict, request, stack.resources);
}
