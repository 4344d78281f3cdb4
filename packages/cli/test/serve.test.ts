import { describe, expect, it } from "vitest";
import {
  eventually,
  gated,
  hasRedis,
  post,
  send,
  serviceProject,
  startRedis,
} from "../../adapter-express/test/support/app.js";
import { dataUri, stockCall } from "../../adapter-express/test/support/stock-client.js";
import { expectNear } from "../../core/test/support/expect.js";
import { scratchFolder } from "../../core/test/support/files.js";
import { serveFiles } from "../../core/test/support/server.js";
import { box, boxArea } from "../../core/test/support/shapes.js";
import { gp, start } from "./support/gp.js";

const scratch = scratchFolder();
const geometry = box(0, 0, 2, 1);
const AREA = boxArea(0, 0, 2, 1);

const serve = (project, ...flags) => start(project, "serve", "--port", 0, ...flags);

describe("gp serve", () => {
  it("listens on loopback, fetches from an allowed origin, and names a port that is in use", async () => {
    const source = await serveFiles({ "a.json": Buffer.from(JSON.stringify(geometry)) });
    const project = serviceProject(scratch);
    const { url } = await serve(project, "--allow-origin-uri", source.url);
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expectNear((await stockCall(url, "slowSize", `${source.url}/a.json`, {})).data.area, AREA);
    const second = await gp(project, "serve", "--port", new URL(url).port);
    expect(second).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^gp: .*in use.*\n$/),
    });
  });

  it("finishes its work when told to stop, and keeps the result for the next start", async () => {
    const project = serviceProject(scratch);
    const server = await serve(project);
    const { extraParams, started, open, runs } = gated(scratch);
    const running = post(`${server.url}size`, { geometry, extraParams });
    await started();
    const stopped = server.stop("SIGTERM");
    await eventually(async () => expect((await send(`${server.url}health`)).http).toBe(503));
    open();
    expectNear((await running).data.area, AREA);
    expect((await stopped).status).toBe(0);
    expectNear(
      (await post(`${(await serve(project)).url}size`, { geometry, extraParams })).data.area,
      AREA,
    );
    expect(runs()).toHaveLength(1);
  });

  it("tells those who still wait when the grace period is over", async () => {
    const server = await serve(serviceProject(scratch), "--grace", 0.2);
    const { extraParams, started } = gated(scratch);
    const sync = post(`${server.url}size`, { geometry, extraParams });
    await started();
    let stopped: Promise<{ status: number }>;
    const onProbed = () => {
      stopped = server.stop("SIGINT");
    };
    const async = stockCall(
      server.url,
      "slowSize",
      dataUri(geometry),
      {},
      { extraParams, onProbed },
    );
    for (const reply of await Promise.all([sync, async]))
      expect(reply.error).toMatch(/interrupted/);
    expect((await stopped).status).toBe(0);
  });

  it("leaves no task pending after it is killed and started again", async () => {
    const project = serviceProject(scratch);
    const first = await serve(project, "--threads", 1);
    const { extraParams, started, open } = gated(scratch);
    const ask = ({ url }, n) =>
      post(`${url}slowSize`, { geometry, extraParams: { ...extraParams, n } });
    const tasks = [await ask(first, 1), await ask(first, 2), await ask(first, 3)];
    await started();
    await first.stop("SIGKILL");
    const second = await serve(project);
    for (const { location } of tasks.slice(0, 2))
      expect(await send(location.replace(first.url, second.url))).toMatchObject({
        status: "failed",
        code: "INTERRUPTED",
      });
    open();
    for (const n of [1, 2, 3])
      await eventually(async () => expectNear((await ask(second, n)).data?.area, AREA));
  });
});

describe.skipIf(!hasRedis)("gp worker", () => {
  it.each([["SIGKILL"], ["SIGTERM"]])(
    "loses no task when one of two gets %s mid-task",
    async (signal) => {
      const flags = ["--redis", (await startRedis()).url, "--threads", 1, "--grace", 0.1];
      const project = serviceProject(scratch);
      const [server, ...workers] = await Promise.all([
        serve(project, flags),
        start(project, "worker", flags),
        start(project, "worker", flags),
      ]);
      const { extraParams, started, open, runs } = gated(scratch);
      const widths = [1, 2, 3, 4, 5, 6];
      const calls = widths.map((width) =>
        stockCall(
          server.url,
          width % 2 ? "size" : "slowSize",
          dataUri(box(0, 0, width, 1)),
          {},
          { extraParams },
        ),
      );
      await started(2);
      expect(runs()).toContain(workers[0].pid);
      expect((await workers[0].stop(signal)).status).toBe(signal === "SIGTERM" ? 0 : null);
      open();
      for (const width of widths)
        expectNear((await calls[width - 1]).data?.area, boxArea(0, 0, width, 1));
      expect(runs().filter((pid) => pid === workers[1].pid)).toHaveLength(widths.length);
    },
  );

  it("names a Redis that is not there, without its password", async () => {
    const redis = await startRedis();
    await redis.stop();
    const { status, stderr } = await gp(
      serviceProject(scratch),
      "worker",
      "--redis",
      redis.url.replace("//", "//me:secret@"),
    );
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/^gp: Redis cannot be reached.*\n$/),
    ]);
    expect(stderr).not.toContain("secret");
  });
});
