/**
 * Tells SeaSketch's stock client that a task has ended. API Gateway accepts no message until its
 * connect handler has returned, so that handler only starts another invocation, which waits.
 */
import { setTimeout as sleep } from "node:timers/promises";
import type { Service } from "@gp/core/service";
import { SOCKETS } from "../deployment.js";
import type { Message } from "../run/messages.js";
import type { Stack } from "../run/stack.js";
import type { InvocationContext } from "../settings.js";

export interface SocketEvent {
  requestContext: { eventType: string; connectionId: string };
  queryStringParameters?: Record<string, string>;
}

/** API Gateway closes a socket that is idle for 10 minutes. */
const MS_BETWEEN_PINGS = 240_000;
const MS_TO_HAND_OVER = 10_000;
const WAITS_TO_OPEN = [50, 150, 400, 1000, 3000];

/** A WebSocket API has no paths, so the task goes in the query. The client's own `?…` lands in `rest`. */
export function socketUrlOf(socketUrl: string, handle: string): string {
  return `${socketUrl}?task=${handle}&rest=`;
}

export async function acceptSocket(
  { resources }: Stack,
  event: SocketEvent,
): Promise<{ statusCode: number }> {
  const { eventType, connectionId } = event.requestContext;
  if (eventType !== "CONNECT") return { statusCode: 200 };
  const { task = "", cacheKey = "" } = event.queryStringParameters ?? {};
  if (!/^[\da-f-]+$/.test(task)) return { statusCode: 400 };
  const serviceName = event.queryStringParameters?.rest?.replace(/^\?serviceName=/, "");
  const url = `/tasks/${task}/socket?${new URLSearchParams({ cacheKey, ...(serviceName && { serviceName }) })}`;
  const message: Message = { gpFormatVersion: 1, kind: "socket", connectionId, url };
  await (await resources.invoker()).send(SOCKETS, message);
  return { statusCode: 200 };
}

export async function tellWhenEnded(
  { resources }: Stack,
  service: Service,
  message: Message & { kind: "socket" },
  context: InvocationContext,
): Promise<void> {
  const connections = await resources.connections();
  const post = async (text: string): Promise<boolean> => {
    for (const wait of WAITS_TO_OPEN) {
      if (await connections.post(message.connectionId, text)) return true;
      await sleep(wait);
    }
    return false;
  };
  for (;;) {
    const remaining = context.getRemainingTimeInMillis() - MS_TO_HAND_OVER;
    if (remaining <= 0) return (await resources.invoker()).send(SOCKETS, message);
    const signal = AbortSignal.timeout(Math.ceil(Math.min(MS_BETWEEN_PINGS, remaining)));
    const ending = await service.whenEnded(message.url, signal);
    // The client ignores a message that is not about its task.
    const hasEnded = !signal.aborted;
    if (!(await post(hasEnded ? ending : "{}")) || hasEnded) return;
  }
}
