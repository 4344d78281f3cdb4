import { once } from "node:events";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { openRaster, openVector, zonalStats } from "../src/index.js";
import { expectFailure } from "./support/expect.js";
import { FIJI } from "./support/files.js";
import { sendRange, serve, serveBytes } from "./support/server.js";

const tiff = readFileSync(join(FIJI, "data/src/elevation.tif"));
const tinyTiff = readFileSync(join(FIJI, "data/dist/coolest-month.tif"));
const zones = readFileSync(join(FIJI, "data/dist/depth-zones.fgb"));
const sumOf = async (input, options?) =>
  (await zonalStats(await openRaster(input, { retryDelay: 1, ...options }))).sum;
const expected = await sumOf(tiff);

describe("reading over HTTP", () => {
  it("takes the header and then the merged blocks, with the caller's headers", async () => {
    const server = await serve((request, response) =>
      request.headers.authorization === "key"
        ? sendRange(request, response, tiff)
        : response.writeHead(401).end(),
    );
    expect(await sumOf(server.url, { headers: { Authorization: "key" } })).toBe(expected);
    expect(server.requests).toBe(2);
  });

  it("fetches a small part of a FlatGeobuf file for a small box", async () => {
    const server = await serveBytes(zones);
    const bbox = [177, -12.6, 177.1, -12.4];
    const features = await (await openVector(server.url)).features({ bbox });
    expect(features).toEqual(await (await openVector(zones)).features({ bbox }));
    expect(features.length).toBeGreaterThan(0);
    expect(server.bytes).toBeLessThan(zones.length / 3);
  });

  it("copes with a server that ignores Range, in one request", async () => {
    const server = await serve((_, response) => response.end(tiff));
    expect(await sumOf(server.url)).toBe(expected);
    expect(server.requests).toBe(1);
    await expectFailure(
      sumOf(server.url, { limits: { loadedBytes: 1000 } }),
      "LIMIT_EXCEEDED",
      /range requests/,
    );
  });

  it.each([true, false])(
    "copes with 416 for a range past the end (size stated: %s)",
    async (statesSize) => {
      const server = await serve((request, response) => {
        if (!(Number(request.headers.range?.split("-")[1]) >= tinyTiff.length))
          return sendRange(request, response, tinyTiff);
        return response
          .writeHead(416, statesSize ? { "Content-Range": `bytes */${tinyTiff.length}` } : {})
          .end();
      });
      expect(await sumOf(server.url)).toBe(await sumOf(tinyTiff));
    },
  );

  it("copes with short replies, and with no Content-Range", async () => {
    const rangeOf = (request) => request.headers.range.match(/\d+/g).map(Number);
    const capped = await serve((request, response) => {
      const [from, to] = rangeOf(request);
      sendRange(
        { headers: { range: `bytes=${from}-${Math.min(to, from + 4999)}` } },
        response,
        tiff,
      );
    });
    const silent = await serve((request, response) =>
      response.writeHead(206).end(tiff.subarray(rangeOf(request)[0], rangeOf(request)[1] + 1)),
    );
    expect([await sumOf(capped.url), await sumOf(silent.url)]).toEqual([expected, expected]);
  });

  it.each([
    ["a 503", (response) => response.writeHead(503).end("<html>busy")],
    ["a 429", (response) => response.writeHead(429, { "Retry-After": "0" }).end()],
    ["a dropped connection", (response) => response.destroy()],
    [
      "half a body",
      (response) =>
        response.writeHead(206, { "Content-Length": 9999 }).write("x", () => response.destroy()),
    ],
    [
      "an error page sent as 200",
      (response) => response.writeHead(200, { "Content-Type": "text/html" }).end("<html>oops"),
    ],
    ["silence", () => undefined],
  ])("tries again after %s", async (_, misbehave) => {
    const server = await serve((request, response, count) =>
      count === 2 ? misbehave(response) : sendRange(request, response, tiff),
    );
    expect(await sumOf(server.url, { timeout: 1000 })).toBe(expected);
  });

  it("fails at once on 403 and 404, without showing the query", async () => {
    for (const status of [403, 404]) {
      const server = await serve((_, response) => response.writeHead(status).end("no"));
      const error = await expectFailure(
        sumOf(`${server.url}/a.tif?token=secret`),
        "HTTP_ERROR",
        `HTTP ${status}`,
      );
      expect(error.message).not.toContain("secret");
      await expectFailure(openVector(server.url), "HTTP_ERROR");
      expect(server.requests).toBe(2);
    }
  });

  it("fails when blocks keep failing, and does not remember the failure", async () => {
    let isDown = false;
    const server = await serve((request, response) =>
      isDown ? response.writeHead(500).end() : sendRange(request, response, tiff),
    );
    const raster = await openRaster(server.url, { retryDelay: 1, retries: 2 });
    isDown = true;
    await expectFailure(zonalStats(raster), "HTTP_ERROR", /after 3 tries.*HTTP 500/);
    isDown = false;
    expect((await zonalStats(raster)).sum).toBe(expected);
  });

  it("fails on a truncated file, and on one that changes while open", async () => {
    await expectFailure(sumOf((await serveBytes(tiff.subarray(0, 20_000))).url), "TRUNCATED_FILE");
    const changing = await serve((request, response, count) =>
      sendRange(request, response, tiff, { ETag: `"${count}"` }),
    );
    await expectFailure(sumOf(changing.url), "DATA_CHANGED");
  });

  it.each([
    ["raster", tiff, async (url, signal) => zonalStats(await openRaster(url), null, { signal })],
    [
      "vector",
      zones,
      async (url, signal) =>
        (await openVector(url)).features({ bbox: [177, -19, 179, -17], signal }),
    ],
  ])("cancels an outstanding %s read", async (_, bytes, read) => {
    const controller = new AbortController();
    let closed: Promise<unknown>;
    const server = await serve((request, response, count) => {
      if (count === 1) return sendRange(request, response, bytes);
      closed = once(response, "close");
      return controller.abort();
    });
    await expect(read(server.url, controller.signal)).rejects.toMatchObject({ name: "AbortError" });
    await closed;
  });
});
