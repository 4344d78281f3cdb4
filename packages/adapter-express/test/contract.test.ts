// What every TaskStore and every Runner must do.
import { readdirSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { startWorker } from "@gp/adapter-express";
import { loadProject } from "@gp/core/node";
import { createService, inlineHost, memoryStore } from "@gp/core/service";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { expectNear } from "../../core/test/support/expect.js";
import { scratchFolder } from "../../core/test/support/files.js";
import { serve } from "../../core/test/support/server.js";
import { box, boxArea, collection, feature } from "../../core/test/support/shapes.js";
import { baseOf, sendResponse, toRequest } from "../src/http/bridge.js";
import { diskStore } from "../src/stores/disk.js";
import { redisStore } from "../src/stores/redis.js";
import {
  eventually,
  gated,
  hasRedis,
  post,
  send,
  serviceProject,
  startApp,
  startRedis,
} from "./support/app.js";
import functions from "./support/functions.js";

const scratch = scratchFolder();
const redis = hasRedis ? (await startRedis(afterAll)).url : undefined;
const MINUTE = 60_000;
const geometry = box(0, 0, 2, 1);
const onError = () => undefined;
const available = (cases) => Object.entries(cases).filter(([name]) => redis || !/Redis/.test(name));

const STORES = {
  memory: () => memoryStore(),
  disk: () => diskStore(scratch.path("tasks")),
  Redis: () => redisStore(redis, crypto.randomUUID(), onError),
};

describe.each(available(STORES))("a store in %s", (_, create) => {
  async function open() {
    const store = await create();
    onTestFinished(() => store.close?.());
    return store;
  }

  it("gives back any text, of any size", async () => {
    const store = await open();
    expect(await store.get("a")).toBeUndefined();
    for (const value of ["é\n礁 🐟", "礁".repeat(1e6)]) {
      await store.put("a", value, MINUTE);
      expect((await store.get("a")) === value).toBe(true);
    }
  });

  it("lets one of many swaps win", async () => {
    const store = await open();
    for (const round of ["a", "b"]) {
      const expected = await store.get("key");
      const tries = Array.from({ length: 20 }, (_, i) =>
        store.swap("key", expected, round + i, MINUTE),
      );
      const wins = await Promise.all(tries);
      expect(wins.filter(Boolean)).toHaveLength(1);
      expect(await store.get("key")).toBe(round + wins.indexOf(true));
    }
  });

  it("forgets what has expired", async () => {
    const store = await open();
    await store.put("a", "1", 1);
    await store.swap("b", undefined, "1", 1);
    await sleep(20);
    expect([await store.get("a"), await store.get("b")]).toEqual([undefined, undefined]);
    expect(await store.swap("a", undefined, "2", MINUTE)).toBe(true);
  });

  it("tells those who watch a key, and no others", async () => {
    const store = await open();
    const heard = [];
    store.watch("a", () => heard.push("gone"))();
    for (const key of ["a", "b"]) store.watch(key, () => heard.push(key));
    await store.swap("a", undefined, "1", MINUTE);
    await eventually(() => expect(heard).toEqual(["a"]));
  });
});

it("the disk store sweeps to its budget, and ignores a file that is cut short", async () => {
  const folder = scratch.path("tasks");
  const store = diskStore(folder, 2500);
  await store.put("result-old", "x", 1);
  for (const n of [1, 2, 3]) await store.put(`result-${n}`, "x".repeat(1000), n * MINUTE);
  await sleep(20);
  await store.sweep();
  expect(readdirSync(join(folder, "v1")).sort()).toEqual([".gitignore", "result-2", "result-3"]);
  truncateSync(join(folder, "v1/result-2"), 500);
  expect(await store.get("result-2")).toBeUndefined();
  store.close();
});

/** Each gives the URL of a service. */
const RUNNERS = {
  async "this thread"(project, limits) {
    const service = createService({
      host: inlineHost(await loadProject(project), { functions }),
      limits,
    });
    const { url } = await serve(async (request, response) => {
      const gone = new AbortController();
      response.on("close", () => gone.abort());
      const reply = await service.handle(toRequest(request, baseOf(request), gone.signal));
      await sendResponse(reply, request, response);
    });
    return `${url}/`;
  },
  "worker threads": async (project, limits) =>
    (await startApp({ project, limits, threads: 1 })).url,
  async "BullMQ on Redis"(project, limits) {
    const options = { project, redis, queue: crypto.randomUUID(), threads: 1, onError };
    const worker = await startWorker(options);
    onTestFinished(() => worker.close({ graceSeconds: 0 }));
    return (await startApp({ ...options, limits })).url;
  },
};

describe.each(available(RUNNERS))("a runner on %s", (_, create) => {
  const start = (limits = {}) => create(serviceProject(scratch), limits);
  const ended = ({ location }) =>
    eventually(async () => {
      const task = await send(location);
      expect(task.status).not.toBe("pending");
      return task;
    });

  it("runs identical requests once, and reports progress", async () => {
    const url = await start();
    const { extraParams, open, runs } = gated(scratch);
    const tasks = await Promise.all(
      Array.from({ length: 12 }, () => post(`${url}slowSize`, { geometry, extraParams })),
    );
    await eventually(async () => expect((await send(tasks[0].location)).progress?.total).toBe(4));
    open();
    for (const task of tasks) expectNear((await ended(task)).data.area, boxArea(0, 0, 2, 1));
    expect(runs()).toHaveLength(1);
  });

  it("reports a failure, and runs again", async () => {
    const url = await start();
    const { extraParams, open, runs } = gated(scratch, { fail: "Broken" });
    open();
    for (const count of [1, 2]) {
      const reply = await post(`${url}size`, { geometry, extraParams });
      expect(reply).toMatchObject({ http: 500, status: "failed", error: "Broken" });
      expect(runs()).toHaveLength(count);
    }
  });

  it("cancels a task only when every caller has", async () => {
    const url = await start();
    const { extraParams, started } = gated(scratch);
    const [first, second] = await Promise.all(
      [1, 2].map(() => post(`${url}slowSize`, { geometry, extraParams })),
    );
    await started();
    for (const _twice of [1, 2])
      expect(await send(first.location, { method: "DELETE" })).toMatchObject({ code: "CANCELLED" });
    expect((await send(second.location)).status).toBe("pending");
    await send(second.location, { method: "DELETE" });
    expect(await send(second.location)).toMatchObject({ status: "failed", code: "CANCELLED" });
    await eventually(async () => expect((await send(`${url}health`)).waiting).toBe(0));
  });

  it("stops a sync task whose caller has gone", async () => {
    const url = await start();
    const { extraParams, started } = gated(scratch);
    const stop = new AbortController();
    const body = JSON.stringify({ geometry, extraParams });
    const running = fetch(`${url}size`, { method: "POST", body, signal: stop.signal });
    await started();
    stop.abort();
    await expect(running).rejects.toThrow();
    await eventually(async () => expect((await send(`${url}health`)).waiting).toBe(0));
  });

  it("fans out on one thread, and passes on a part's failure", async () => {
    const url = await start();
    const widths = [1, 2, 3, 4];
    const plan = collection(widths.map((width) => feature(box(0, 0, width, 1))));
    const ask = (extraParams) => post(`${url}fanOut`, { geometry: plan, extraParams });
    for (const { data } of await Promise.all([ask({ n: 1 }), ask({ n: 2 }), ask({ n: 3 })]))
      for (const width of widths) expectNear(data.parts[width - 1].area, boxArea(0, 0, width, 1));
    expect((await ask({ fail: "Part broken" })).error).toBe("Part broken");
    expect((await ask({ title: "nothing" })).error).toMatch(/no function "nothing"/);
  });

  it("refuses new tasks when too many wait, and still takes a repeat", async () => {
    const url = await start({ waitingTasks: 2 });
    const { extraParams, open } = gated(scratch);
    const ask = (n) => post(`${url}slowSize`, { geometry, extraParams: { ...extraParams, n } });
    const replies = [await ask(1), await ask(2), await ask(3), await ask(1)];
    expect(replies.map(({ http }) => http)).toEqual([200, 200, 503, 200]);
    expect(Number(replies[2].headers.get("retry-after"))).toBeGreaterThan(0);
    open();
    await eventually(async () => expect((await ask(3)).status).toBe("completed"));
  });

  it("lets results expire", async () => {
    const url = await start({ resultSeconds: 1 });
    const { extraParams, open, runs } = gated(scratch);
    open();
    const { location } = await post(`${url}size`, { geometry, extraParams });
    await eventually(async () => expect((await send(location)).http).toBe(404));
    expect((await post(`${url}size`, { geometry, extraParams })).status).toBe("completed");
    expect(runs()).toHaveLength(2);
  });
});

describe.skipIf(!redis)("with Redis", () => {
  it("a worker with other data stores no result", async () => {
    const options = { redis, queue: "mismatch", onError };
    const other = serviceProject(scratch, (files) => {
      files["data/dist/ports.json"] = collection([]);
    });
    const worker = await startWorker({ ...options, project: other });
    onTestFinished(() => worker.close());
    const { url } = await startApp({ ...options, project: serviceProject(scratch) });
    expect((await post(`${url}ports`, { geometry })).error).toMatch(/differs from the server's/);
  });

  it("a task that no worker takes is given up", async () => {
    const options = { redis, queue: "idle", limits: { queueSeconds: 0.1 } };
    const { url } = await startApp({ ...options, project: serviceProject(scratch) });
    expect((await post(`${url}spin`, { geometry })).error).toMatch(
      /check that a worker is running/,
    );
  });

  it("the server answers 503 while it is away, and recovers", async () => {
    const own = await startRedis();
    const options = { project: serviceProject(scratch), redis: own.url, onError };
    const { url } = await startApp(options);
    const worker = await startWorker(options);
    await own.stop();
    for (const reply of [await send(`${url}health`), await post(`${url}size`, { geometry })])
      expect(reply).toMatchObject({ http: 503, status: "failed" });
    await startRedis(onTestFinished, own.port);
    await eventually(async () =>
      expect((await post(`${url}size`, { geometry })).status).toBe("completed"),
    );
    await worker.close();
  });
});
