// SeaSketch's report client, as its wire protocol describes it. It uses nothing of gp's.
import { createHash } from "node:crypto";
import WebSocket from "ws";

const inOrder = (_key, value) =>
  value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;

export function cacheKeyOf(title, { id, updatedAt }, extraParams) {
  if (!id || !updatedAt) return "";
  const hash = createHash("md5")
    .update(JSON.stringify(JSON.stringify(extraParams, inOrder)))
    .digest("hex");
  return [title, id, updatedAt, ...(Object.keys(extraParams).length > 0 ? [hash] : [])].join("-");
}

export const dataUri = (sketch) =>
  `data:application/json;base64,${Buffer.from(JSON.stringify(sketch)).toString("base64")}`;

/** `onPending` runs before the socket is opened, and `onProbed` after the first probe. */
export async function stockCall(serviceUrl, title, geometryUri, properties, options = {}) {
  const { extraParams = {}, onPending, onProbed } = options;
  const manifest = await (await fetch(serviceUrl)).json();
  const service = manifest.geoprocessingServices.find((other) => other.title === title);
  const cacheKey = cacheKeyOf(title, properties, extraParams);
  const get = async (more = {}) => {
    const fields = { geometryUri, extraParams: JSON.stringify(extraParams), cacheKey, ...more };
    const response = await fetch(`${service.endpoint}?${new URLSearchParams(fields)}`, {
      headers: { "Content-Type": "application/json" },
    });
    return { ...(await response.json()), cache: response.headers.get("x-gp-cache") };
  };
  const first = await get();
  if (first.status === "completed" || first.status === "failed") return first;
  if (first.status !== "pending" || service.executionMode !== "async" || !first.wss)
    throw new Error(`The client would wait for ever on ${JSON.stringify(first)}`);
  await onPending?.(first);

  const query = new URLSearchParams({ serviceName: first.service, cacheKey, fromClient: "true" });
  const socket = new WebSocket(`${first.wss}?${query}`);
  const probe = (onConnect) => get({ checkCacheOnly: "true", onConnect });
  return new Promise((resolve, reject) => {
    socket.on("error", reject);
    socket.on("open", async () => {
      const task = await probe("true").catch(() => ({}));
      if (task.service === title && task.data) resolve(task);
      else await onProbed?.(task);
    });
    socket.on("message", (bytes, isBinary) => {
      const frame = JSON.parse(bytes);
      if (isBinary || frame.cacheKey !== cacheKey || frame.serviceName !== title) return;
      resolve(
        frame.failureMessage ? { status: "failed", error: frame.failureMessage } : probe("false"),
      );
    });
  }).finally(() => socket.close());
}
