// Every address here is one of this file's own loopback servers, or is only classified.

import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join } from "node:path";
import { bearerJwt } from "@gp/adapter-express";
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from "jose";
import { describe, expect, it, onTestFinished } from "vitest";
import { isPublicAddress } from "../../core/src/node/fetch-sketch.js";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { scratchFolder } from "../../core/test/support/files.js";
import { serve } from "../../core/test/support/server.js";
import { box, boxArea, collection, feature } from "../../core/test/support/shapes.js";
import { gated, post, send, serviceProject, startApp } from "./support/app.js";
import { stockCall } from "./support/stock-client.js";

const scratch = scratchFolder();
const geometry = feature(box(0, 0, 2, 1));
const TOKEN = "eyJhbGciOi.secret-claims.secret-signature";
const resolveHost = async () => ["127.0.0.1"];
const start = (options = {}) =>
  startApp({ project: serviceProject(scratch), resolveHost, ...options });
const sendSketch = (_request, response) => void response.end(JSON.stringify(geometry));

/** A port that counts who connects to it. */
async function tripwire() {
  const state = { port: 0, connections: 0 };
  const server = createServer((socket) => {
    state.connections++;
    socket.destroy();
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close());
  return Object.assign(state, { port: server.address().port });
}

describe("geometryUri", () => {
  it("tells public addresses from all others", async () => {
    const others = `0.0.0.0 10.1.2.3 100.64.0.1 127.8.8.8 169.254.1.1 172.16.0.1 192.0.2.1 192.168.0.1
      198.18.0.1 224.0.0.1 255.255.255.255 :: ::1 ::7f00:1 ::ffff:10.0.0.1 64:ff9b::a00:1 2001:db8::1
      2001::1 2002:a00:1:: fc00::1 fe80::1 fec0::1 ff02::1 nonsense`;
    for (const address of others.split(/\s+/))
      expect(await isPublicAddress(address), address).toBe(false);
    for (const address of ["93.184.216.34", "172.32.0.1", "2606:2800:220:1::1"])
      expect(await isPublicAddress(address), address).toBe(true);
  });

  it("is refused, with no connection, if it is private or not HTTPS", async () => {
    const wire = await tripwire();
    const { url } = await start({ allowOriginUris: [`http://other.example:${wire.port}`] });
    const hosts = ["127.0.0.1", "2130706433", "0x7f.1", "[::ffff:127.0.0.1]", "sketches.example"];
    const uris = hosts.flatMap((host) =>
      ["http", "https"].map((scheme) => `${scheme}://${host}:${wire.port}/`),
    );
    for (const geometryUri of [...uris, `file://${scratch.write("a.json", geometry)}`])
      expect(await post(`${url}size`, { geometryUri }), geometryUri).toMatchObject({
        http: 400,
        code: "URI_REFUSED",
      });
    expect(wire.connections).toBe(0);
  });

  it("is fetched from an allowed origin, once for a whole async call", async () => {
    const source = await serve(sendSketch);
    const origin = source.url.replace("127.0.0.1", "sketches.example");
    const { url } = await start({ allowOriginUris: [origin] });
    const { extraParams, open } = gated(scratch);
    const properties = { id: "1", updatedAt: "2026" };
    const { data } = await stockCall(url, "slowSize", `${origin}/1.json?t=a`, properties, {
      extraParams,
      onProbed: open,
    });
    expectNear(data.area, boxArea(0, 0, 2, 1));
    expect(source.requests).toBe(1);
  });

  it("is checked again at each redirect, and its token stays with its origin", async () => {
    const wire = await tripwire();
    const tokens = [];
    const second = await serve((request, response) => {
      tokens.push(request.headers.authorization);
      sendSketch(request, response);
    });
    const targets = {
      "/out": `https://inside.example:${wire.port}/`,
      "/on": second.url,
      "/loop": "/loop",
    };
    const first = await serve((request, response) => {
      tokens.push(request.headers.authorization);
      response.writeHead(302, { Location: targets[request.url] }).end();
    });
    const { url } = await start({ allowOriginUris: [first.url, second.url] });
    const ask = (path) =>
      post(`${url}size`, { geometryUri: first.url + path, token: "Bearer abc" });
    expect((await ask("/on")).status).toBe("completed");
    expect(tokens).toEqual(["Bearer abc", undefined]);
    expect([(await ask("/out")).code, wire.connections]).toEqual(["URI_REFUSED", 0]);
    expect((await ask("/loop")).error).toMatch(/redirects over 5 times/);
  });

  it("has limits of size and time, and its token reaches no reply, log or file", async () => {
    const source = await serve((request, response) => {
      const path = request.url.split("?")[0];
      if (path === "/good") sendSketch(request, response);
      if (path === "/gone") response.writeHead(404).end(request.url);
      if (path === "/page") response.end(TOKEN);
      if (path === "/reset") request.socket.destroy();
      if (path === "/large") response.write(" ".repeat(5000));
      if (path === "/slow") response.write("{");
    });
    const tasksFolder = scratch.path("tasks");
    const limits = { bodyBytes: 2000, fetchSeconds: 1 };
    const { url, logs } = await start({ allowOriginUris: [source.url], limits, tasksFolder });
    const seen = [];
    for (const [path, error] of Object.entries({
      gone: /HTTP 404/,
      page: /not valid JSON/,
      reset: /ECONNRESET/,
      large: /limit of 2,000 bytes/,
      slow: /within 1 s/,
      good: /^$/,
    })) {
      const geometryUri = `${source.url}/${path}?reporting_access_token=${TOKEN}`;
      seen.push(await post(`${url}slowSize`, { geometryUri, token: TOKEN, cacheKey: "a" }));
      expect(seen.at(-1).error ?? "").toMatch(error);
    }
    const files = readdirSync(join(tasksFolder, "v1")).map((name) =>
      readFileSync(join(tasksFolder, "v1", name), "utf8"),
    );
    expect(logs.length).toBeGreaterThan(0);
    expect(JSON.stringify([seen, logs, files])).not.toContain("secret");
  });

  it("needs allowed origins to be origins", () =>
    expectFailure(
      start({ allowOriginUris: ["example.org/a"] }),
      "INVALID_ARGUMENT",
      /not an origin/,
    ));
});

it("logs a function's stack and replies without it, and neither has a token", async () => {
  const { url, logs } = await start();
  const fail = `Could not read https://me:secret@example.org/a?key=secret as Bearer ${TOKEN}\n    at inner (/srv/a.js:1:1)`;
  const { error } = await post(`${url}size`, { geometry, extraParams: { fail } });
  expect(error).toBe("Could not read https://example.org/a as [token]");
  expect(logs.join()).toMatch(/^size: Error: Could not read.*at .*measure/s);
  expect(logs.join()).not.toContain("secret");
});

it("refuses what passes a limit, or is not a request, as a failed task", async () => {
  const { url, logs } = await start({
    limits: { bodyBytes: 300_000, sketchVertices: 20, collectionMembers: 5 },
  });
  const nested = (depth) => `${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`;
  const members = (count) => collection(Array(count).fill(geometry));
  const withParams = (depth) =>
    `{"geometry":${JSON.stringify(geometry)},"extraParams":${nested(depth)}}`;
  expect((await post(`${url}size`, withParams(64))).status).toBe("completed");
  for (const [body, http, message] of [
    [withParams(65), 413, /extraParams is nested over 64/],
    [`{"geometry":{"type":"Feature","properties":${nested(40_000)}}}`, 413, /sketch is nested/],
    [{ geometry, pad: "x".repeat(5e6) }, 413, /limit of 300,000 bytes/],
    [{ geometry: members(6) }, 413, /number of members is 6/],
    [{ geometry: members(5) }, 413, /vertices in the sketch is 25/],
    [{ geometry: { type: "Sketch" } }, 400, /not GeoJSON/],
    [{ geometry: { type: "Polygon", coordinates: [[["a"]]] } }, 400, /not a pair of numbers/],
    [{ geometryGeobuf: "%" }, 400, /not Geobuf/],
    [{ geometryUri: "data:;base64,%" }, 400, /cannot be decoded/],
    [{ geometry, extraParams: [1] }, 400, /must be a JSON object/],
    [{}, 400, /Send the sketch/],
    ["[", 400, /not valid JSON/],
  ]) {
    const reply = await post(`${url}size`, body);
    expect(reply).toMatchObject({
      http,
      service: "size",
      status: "failed",
      error: expect.stringMatching(message),
    });
    expect(reply.headers.get("access-control-allow-origin")).toBe("*");
  }
  const chunks = ReadableStream.from(Array(50).fill(Buffer.alloc(100_000, " ")));
  expect((await send(`${url}size`, { method: "POST", body: chunks, duplex: "half" })).http).toBe(
    413,
  );
  expect((await send(`${url}nothing`)).http).toBe(404);
  expect((await send(`${url}size`, { method: "PUT" })).http).toBe(405);
  expect(logs).toEqual([]);
});

it("answers a preflight, and can keep to some origins", async () => {
  const { url } = await start({ corsOrigins: ["https://a.example"], authorize: () => false });
  const preflight = (Origin) =>
    fetch(`${url}size`, {
      method: "OPTIONS",
      headers: { Origin, "Access-Control-Request-Headers": "content-type" },
    });
  const { status, headers } = await preflight("https://a.example");
  expect([status, Object.fromEntries(headers)]).toMatchObject([
    204,
    {
      "access-control-allow-origin": "https://a.example",
      "access-control-allow-headers": "content-type",
    },
  ]);
  expect((await preflight("https://b.example")).headers.has("access-control-allow-origin")).toBe(
    false,
  );
});

it("admits only a bearer JWT that is signed, from the issuer and in date", async () => {
  const [own, other] = await Promise.all([generateKeyPair("ES256"), generateKeyPair("ES256")]);
  const jwks = JSON.stringify({ keys: [await exportJWK(own.publicKey)] });
  const keys = await serve(
    (_request, response, count) => void response.writeHead(count === 1 ? 500 : 200).end(jwks),
  );
  const settings = { jwksUrl: keys.url, issuer: "us", audience: "gp", publicRoutes: ["manifest"] };
  const { url, logs } = await start({ authorize: bearerJwt(settings) });
  const claims = { iss: "us", aud: "gp", exp: Date.now() / 1000 + 600 };
  const sign = (changes = {}, { privateKey } = own) =>
    new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg: "ES256" }).sign(privateKey);
  const ask = (token) => post(`${url}size`, { geometry }, { Authorization: `Bearer ${token}` });
  expect((await ask(await sign())).http).toBe(503);
  const { http, location } = await ask(await sign());
  expect(http).toBe(200);
  const bad = [
    sign({ iss: "them" }),
    sign({ aud: "x" }),
    sign({ exp: 1 }),
    sign({ exp: undefined }),
    sign({}, other),
  ];
  for (const token of [...(await Promise.all(bad)), new UnsecuredJWT(claims).encode(), "nonsense"])
    expect(await ask(token)).toMatchObject({ http: 401, status: "failed" });
  const paths = [location, `${url}data/ports.json`, `${url}openapi.json`, url, `${url}health`];
  expect(await Promise.all(paths.map(async (path) => (await send(path)).http))).toEqual([
    401, 401, 401, 200, 200,
  ]);
  expect(logs.join()).not.toContain("eyJ");
});
