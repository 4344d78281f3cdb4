import { cpSync } from "node:fs";
import { join } from "node:path";
import { createClient } from "@gp/core";
import { loadProject, readSketch } from "@gp/core/node";
import { describe, expect, it } from "vitest";
import {
  eventually,
  gated,
  post,
  send,
  serviceProject,
} from "../../adapter-express/test/support/app.js";
import { AREA, callerOf, SKETCH } from "../../adapter-express/test/support/flows.js";
import { expectFailure, expectNear } from "../../core/test/support/expect.js";
import { FIJI, scratchFolder } from "../../core/test/support/files.js";
import { planOf } from "../../core/test/support/project.js";
import { startAws } from "./support/aws.js";

const scratch = scratchFolder();
const { storage, start } = await startAws(scratch);
const allEnded = ({ log }) =>
  eventually(() => expect(log.filter(({ isRunning }) => isRunning)).toEqual([]));

describe("a task", () => {
  it("runs once, though its event arrives three times and again later", async () => {
    const { url, functions } = await start(serviceProject(scratch));
    functions.faults.copies = 3;
    const { extraParams, open, runs, started } = gated(scratch);
    const running = createClient(url).run("slowSize", SKETCH, { extraParams });
    await started();
    const jobs = () => functions.log.filter(({ event }) => event.kind === "job");
    await eventually(() =>
      expect(
        jobs()
          .map(({ isRunning }) => isRunning)
          .sort(),
      ).toEqual([false, false, true]),
    );
    open();
    expectNear((await running).area, AREA);
    await functions.run(jobs()[0].name, JSON.stringify(jobs()[0].event));
    expect(runs()).toHaveLength(1);
  });

  it.each(["slowSize", "size"])(
    "%s fails when its run is killed, and can then run again",
    async (title) => {
      const { url } = await start(serviceProject(scratch));
      const { extraParams, open, runs, started } = gated(scratch);
      const killed = callerOf(url)(title, { extraParams });
      await started();
      process.kill(runs()[0], "SIGKILL");
      expect(await killed).toMatchObject({
        status: "failed",
        error: expect.stringMatching(/stopped before it could finish/),
      });
      open();
      expectNear((await callerOf(url)(title, { extraParams })).data.area, AREA);
    },
  );

  it("fails when its lease lapses, if Lambda reports nothing", async () => {
    const project = serviceProject(scratch, (files) => {
      files["project/geoprocessing.json"].geoprocessingFunctions = ["src/vanish.ts"];
      files["src/vanish.ts"] = `import { GeoprocessingHandler } from "@gp/core";
        export default new GeoprocessingHandler(() => process.exit(1), { title: "vanish", timeout: 4, executionMode: "async" });`;
    });
    const { url, functions } = await start(project);
    functions.faults.reportsFailures = false;
    expect(await callerOf(url)("vanish")).toMatchObject({
      status: "failed",
      error: expect.stringMatching(/interrupted/),
    });
    expect((await send(`${url}health`)).waiting).toBe(0);
  });

  it("fails when it runs out of time, memory or depth", async () => {
    const client = createClient((await start(serviceProject(scratch))).url);
    await expectFailure(client.run("spin", SKETCH), "TIMEOUT", /over 1 s/);
    await expectFailure(client.run("hoard", SKETCH), "INTERRUPTED", /Its log has the cause/);
    await expectFailure(client.run("again", SKETCH), "FUNCTION_FAILED", /8 deep/);
  });

  it("runs on when a sync caller cannot be kept waiting", async () => {
    const { url } = await start(serviceProject(scratch), { limits: { replySeconds: 0.2 } });
    const { extraParams, open, runs } = gated(scratch);
    expect((await callerOf(url)("size", { extraParams })).error).toMatch(/still running/);
    expect((await post(`${url}size`, { geometry: SKETCH, extraParams })).status).toBe("pending");
    const running = createClient(url).run("size", SKETCH, { extraParams });
    open();
    expectNear((await running).area, AREA);
    expect(runs()).toHaveLength(1);
  });
});

describe("fan-out", () => {
  it("keeps to its bound, and backs off when throttled", async () => {
    const { url, functions } = await start(serviceProject(scratch), { fanOut: 2 });
    const { extraParams, open, started } = gated(scratch);
    const running = createClient(url).run("fanOut", planOf(...Array(6).fill(SKETCH)), {
      extraParams,
    });
    await started(2);
    functions.faults.throttles = 5;
    open();
    expect((await running).parts.map(({ area }) => Math.round(area))).toEqual(
      Array(6).fill(Math.round(AREA)),
    );
    const { name } = functions.units.find(({ titles }) => titles.includes("size"));
    expect([functions.mostAtOnce[name], functions.faults.throttles]).toEqual([2, 0]);
  });

  it("spreads Fiji's metric groups, with the result of one process, and keeps its data warm", async () => {
    const project = scratch.path("fiji");
    cpSync(FIJI, project, {
      recursive: true,
      filter: (path) => !/node_modules|\.gp$|derived/.test(path),
    });
    const sketch = await readSketch(join(FIJI, "examples/sketches/network.json"));
    const expected = await (await loadProject(project)).analyze(sketch, { geographyId: "shelf" });
    const extraParams = { geographyIds: ["shelf"] };
    const spread = await start(project);
    expect(
      JSON.stringify(await createClient(spread.url).run("analyze", sketch, { extraParams })),
    ).toBe(JSON.stringify(expected));
    expect(
      spread.functions.log.filter(({ event }) => event.call?.title === "analysis:part"),
    ).toHaveLength(6);
    expect(expected.classes.map(({ totalSource }) => totalSource)).not.toContain("computed");

    const { url, functions, names } = await start(project, { fanOut: 1 });
    const readsOf = async (geometry) => {
      const before = storage.s3Requests.length;
      expect((await post(`${url}waterVolume`, { geometry, disableCache: true })).status).toBe(
        "completed",
      );
      await allEnded(functions);
      return storage.s3Requests
        .slice(before)
        .filter((request) => request.url.includes(names.dataBucket));
    };
    const cold = await readsOf(sketch);
    expect([cold.length > 0, cold.every(({ range }) => range), await readsOf(sketch)]).toEqual([
      true,
      true,
      [],
    ]);
  });
});

it("says so when the data that it was built with is not published", async () => {
  const project = serviceProject(scratch);
  const { url, functions } = await start(project);
  functions.environment.GP_DATA_BUCKET = (await storage.create()).dataBucket;
  expect((await post(`${url}ports`, { geometry: SKETCH })).error).toMatch(
    /is not in S3. Run gp data:publish/,
  );
});
