/** WebSockets that tell of a task's end. */
import type { IncomingMessage, Server } from "node:http";
import type { Socket } from "node:net";
import type { Duplex } from "node:stream";
import type { Service } from "@gp/core/service";
import { WebSocketServer } from "ws";
import type { RoutedRequest } from "./bridge.js";

const SOCKET_PATH = /\/tasks\/[\w-]+\/socket(\?|$)/;
/** Proxies close a connection that has been silent for a minute or so. */
const MS_BETWEEN_PINGS = 25_000;
const MAX_PREFIXES = 1000;

export class Sockets {
  readonly #server = new WebSocketServer({ noServer: true, maxPayload: 1024 });
  readonly #waiting = new Map<AbortController, Promise<void>>();
  readonly #joined = new Set<Server>();
  readonly #prefixes = new Set<string>();

  constructor(private readonly service: Service) {}

  /**
   * Takes a request if it is for a socket. Node routes those like any other, unless the app has
   * sockets of its own; only then does the router listen for upgrades, beside the app.
   */
  take(request: RoutedRequest): boolean {
    const { server } = request.socket as Socket & { server?: Server };
    if (server?.listenerCount("upgrade") && this.#prefixes.size < MAX_PREFIXES) {
      this.#prefixes.add(request.baseUrl ?? "");
      if (!this.#joined.has(server)) this.#joined.add(server.on("upgrade", this.#onUpgrade));
    }
    if (
      request.headers.upgrade?.toLowerCase() !== "websocket" ||
      !SOCKET_PATH.test(request.url ?? "")
    )
      return false;
    // From here on the bytes are not HTTP.
    request.socket.removeAllListeners("data");
    this.#accept(request, request.socket, Buffer.alloc(0));
    return true;
  }

  /** Tells each client that is still waiting that it will hear no more. */
  async close(): Promise<void> {
    for (const server of this.#joined) server.off("upgrade", this.#onUpgrade);
    for (const stop of this.#waiting.keys()) stop.abort();
    await Promise.all(this.#waiting.values());
    for (const client of this.#server.clients) client.terminate();
  }

  readonly #onUpgrade = (request: IncomingMessage, socket: Duplex, head: Buffer): void => {
    const url = request.url ?? "";
    const at = url.search(SOCKET_PATH);
    if (at >= 0 && this.#prefixes.has(url.slice(0, at))) this.#accept(request, socket, head);
  };

  #accept(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    this.#server.handleUpgrade(request, socket, head, (client) => {
      const stop = new AbortController();
      const pings = setInterval(() => client.ping(), MS_BETWEEN_PINGS).unref();
      client.on("error", () => stop.abort()).on("close", () => stop.abort());
      const told = this.service
        .whenEnded(request.url ?? "", stop.signal)
        .then((message) => new Promise((sent) => client.send(message, sent)))
        .catch(() => undefined)
        .then(() => {
          clearInterval(pings);
          this.#waiting.delete(stop);
          client.close();
        });
      this.#waiting.set(stop, told);
    });
  }
}
