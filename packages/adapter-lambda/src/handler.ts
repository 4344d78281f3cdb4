import { GpError } from "@gp/core";
import type { Service } from "@gp/core/service";
import { logToStderr } from "gp-internal/process";
import type { Crash } from "./aws/invoker.js";
import { lazy, namesInEnvironment, openResources } from "./aws/resources.js";
import { readDeployment } from "./deployment.js";
import { fromDirectEvent, fromHttpEvent, type HttpEvent } from "./http/events.js";
import { answer, serviceOn } from "./http/front.js";
import { acceptSocket, type SocketEvent, tellWhenEnded } from "./http/sockets.js";
import type { Message } from "./run/messages.js";
import { Stack } from "./run/stack.js";
import type { HandlerOptions, InvocationContext } from "./settings.js";

export type LambdaHandler = (event: object, context: InvocationContext) => Promise<unknown>;

/** What Lambda sends to a function's failure destination. */
interface FailureEvent {
  requestPayload: Message;
  responsePayload?: Crash;
}

/**
 * The handler of every function in a gp stack. It serves REST API, HTTP API, Function URL and
 * WebSocket events, direct invocations, and the work that the stack's functions send each other.
 * `gp build:lambda` writes this call for you.
 *
 * @example
 * export const handler = createLambdaHandler({ folder: import.meta.dirname });
 */
export function createLambdaHandler(options: HandlerOptions): LambdaHandler {
  const { folder, clients, baseUrl, fanOut = 8, onError = logToStderr } = options;
  if (!(Number.isInteger(fanOut) && fanOut > 0))
    throw new GpError("INVALID_ARGUMENT", `fanOut is ${fanOut}. Give a whole number above 0.`);
  const stack = new Stack(
    readDeployment(folder),
    openResources(namesInEnvironment(), clients),
    onError,
  );
  const service = serviceOn(stack, options);
  const worker = lazy(async () =>
    (await import("./run/worker.js")).createWorker(stack, { ...options, fanOut }),
  );
  let trusting: Service | undefined;

  return async (event, context) => {
    const fields = Object(event) as Partial<Message & FailureEvent & SocketEvent> & HttpEvent;
    if (fields.gpFormatVersion) {
      const message = event as Message;
      return message.kind === "socket"
        ? tellWhenEnded(stack, service, message, context)
        : (await worker())(message, context);
    }
    if (fields.requestPayload) {
      const {
        requestPayload: sent,
        responsePayload = { errorMessage: "Lambda dropped the event." },
      } = fields;
      return sent.kind === "job"
        ? stack.fail(sent.job, sent.call.title, responsePayload ?? {})
        : undefined;
    }
    if (fields.requestContext?.connectionId) return acceptSocket(stack, event as SocketEvent);
    if (fields.httpMethod || fields.requestContext?.http)
      return answer(stack, service, fromHttpEvent(fields, baseUrl));
    // IAM has already admitted whoever invokes the function directly.
    trusting ??= serviceOn(stack, { ...options, authorize: undefined });
    return answer(stack, trusting, fromDirectEvent(fields, baseUrl));
  };
}
