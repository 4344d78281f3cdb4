import { execFile } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { createClient } from "@gp/core";
import { migrateProject } from "@gp/migrate";
import { expect, it } from "vitest";
import { expectNear } from "../../core/test/support/expect.js";
import { ROOT, scratchFolder, writeAt } from "../../core/test/support/files.js";
import { serve } from "../../core/test/support/server.js";
import { box, boxArea, feature, RADIANS, RADIUS } from "../../core/test/support/shapes.js";
import { BAY, NETWORK, writeUpstreamProject } from "../../migrate/test/support/project.js";
import { hasChromium, startBrowser } from "./support/browser.js";
import { gp, readJson, start, succeed } from "./support/gp.js";

const scratch = scratchFolder();
const open = await startBrowser();

/** A moved project, with links in place of `npm install`. */
async function movedProject(changes?) {
  const folder = await writeUpstreamProject(scratch.path("atoll"), changes);
  await migrateProject(folder);
  for (const [name, home] of [
    ["@gp/core", "packages/cli"],
    ["vitest", "."],
  ]) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, home, "node_modules", name)), link, "junction");
  }
  return folder;
}

it("gp migrate lists its changes and what is left, and brings gp's packages", async () => {
  const folder = await writeUpstreamProject(scratch.path("atoll"));
  const dry = await succeed(ROOT, "migrate", "--project", folder, "--dry-run");
  expect(dry.stdout).toMatch(/^src\/functions\/size\.ts: imports$[\s\S]*Nothing was written/m);
  expect(existsSync(join(folder, "vendor"))).toBe(false);
  expect((await succeed(folder, "migrate")).stdout).toMatch(
    /Left for you:\n[\s\S]*^scripts\/sketches\.ts:5: madeUp/m,
  );
  const ranges = Object.entries(readJson(folder, "package.json").dependencies).filter(([name]) =>
    name.startsWith("@gp/"),
  );
  expect(ranges.map(([name]) => name)).toContain("@gp/migrate");
  for (const [, range] of ranges)
    expect(existsSync(join(folder, range.replace("file:", "")))).toBe(true);
});

it("serves a moved project from another folder, with its workers, threads, files and local data", async () => {
  const { url, stop } = await start(ROOT, "serve", "--project", await movedProject(), "--port", 0);
  const client = createClient(url);
  const { metrics } = await client.run("reefs", NETWORK);
  expectNear(metrics.at(-1).value, boxArea(1, 0, 1.5, 1));
  expect((await client.run("size", NETWORK)).metrics.map(({ sketchId }) => sketchId)).toEqual([
    "1",
    "3",
    "4",
  ]);
  expectNear(
    (await client.run("effort", BAY)).metrics[0].value,
    0.81 + 0.9 * 2 + 0.9 * 10 + 20,
    1e-6,
  );
  expect(await client.run("survey", BAY)).toEqual({ people: 12 });
  const { stderr } = await stop("SIGTERM");
  expect(stderr.match(/.*no date.*|.*bucket.*/g)).toEqual(["A row has no date. (3 times)"]);
});

it("names every fault of every file at once, and gp dev serves the rest", async () => {
  const lacking = (names) => (text) =>
    `import { ${names} } from "@gp/core/compat";\nconsole.log(${names});\n${text}`;
  const folder = await movedProject({
    "src/functions/effort.ts": lacking("lost, gone"),
    "src/functions/reefsWorker.ts": lacking("lost"),
    "src/functions/survey.ts": (text) => `throw new Error("No survey");${text}`,
    "src/functions/clean.ts": (text) => `import "./absent.js";${text}`,
  });
  const { status, stderr } = await gp(folder, "serve", "--port", 0);
  expect(status).toBe(1);
  for (const fault of [
    /effort\.ts, line 1; src\/functions\/reefsWorker\.ts, line 1: "lost" is not exported/,
    /effort\.ts, line 1: "gone" is not exported/,
    /clean\.ts, line 1: Could not resolve "\.\/absent\.js"/,
    /survey\.ts: No survey/,
  ])
    expect(stderr).toMatch(fault);
  const client = createClient(`${(await start(folder, "dev", "--port", 0)).url}service`);
  expect((await client.run("size", BAY)).metrics).toHaveLength(1);
  await expect(client.run("reefs", BAY)).rejects.toThrow(/reefsWorker/);
});

it("gp migrate --compare tells equal, explained and changed results apart", async () => {
  const result = (metricId, sketchId, sketchName, value, groupId = null) => ({
    metrics: [
      {
        metricId,
        value,
        classId: null,
        groupId,
        geographyId: null,
        sketchId,
        extra: { sketchName },
      },
    ],
  });
  const trapezoid = RADIUS ** 2 * RADIANS * (Math.sin(42 * RADIANS) - Math.sin(40 * RADIANS));
  const folder = await movedProject({
    "examples/features/drawn.json": feature(box(0, 0, 1, 1)),
    "examples/output/drawn.json/clean.json": feature({
      type: "MultiPolygon",
      coordinates: [box(1, 1, 0, 0).coordinates],
    }),
    "examples/output/Bay/size.json": result(
      "size",
      "1",
      "Bay",
      boxArea(0.1, 0, 2, 1.9) * (6378137 / RADIUS) ** 2,
    ),
    "examples/output/Wedge/size.json": result("size", "2", "Wedge", trapezoid),
    "examples/output/Bay/effort.json": result("effort", "1", "Bay", 33, "band-0"),
    "examples/output/Wedge/effort.json": result("effort", "2", "Wedge", 33, "band-0"),
    "examples/output/Bay/reefs.json": result("reefs", "1", "Bay", boxArea(1, 0, 1.5, 1) * 1.01),
    "examples/output/Bay/retired.json": {},
  });
  const { status, stdout } = await gp(folder, "migrate", "--compare");
  expect(
    stdout
      .split("\n")
      .slice(2, -1)
      .map((line) => line.replace(/ +/g, " ")),
  ).toEqual(
    [
      /^clean drawn\.json equal$/,
      /^effort Bay changed for a documented reason raster cells/,
      /^effort Wedge changed metrics\[effort, band-0, 2\]\.value was 33, is 0$/,
      /^reefs Bay changed metrics\[reefs, 1\]\.value was/,
      /^retired Bay skipped/,
      /^size Bay changed for a documented reason .*sphere/,
      /^size Wedge changed for a documented reason .*edges/,
      /^survey Bay equal$/,
      /^$/,
      /^2 equal, 3 changed for a documented reason, 2 changed, 0 failed, 1 skipped\.$/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
  expect(status).toBe(1);
});

it("runs a moved project's smoke tests", async () => {
  const folder = await movedProject();
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^VITEST/.test(name)),
  );
  const vitest = ["node_modules/vitest/vitest.mjs", "run", "--no-color"];
  const { stdout } = await promisify(execFile)(process.execPath, vitest, { cwd: folder, env });
  expect(stdout).toContain("3 passed");
  expect(readFileSync(join(folder, "examples/output/Bay/smoke.json"), "utf8")).toContain(
    '"effort"',
  );
});

it.runIf(hasChromium)(
  "builds a page that shows a moved project's cards, in its language",
  async () => {
    const folder = await movedProject();
    const message = {
      type: "SeaSketchReportingMessageEventType",
      client: "Report",
      language: "pt",
      geometryUri: `data:application/json,${encodeURIComponent(JSON.stringify(BAY))}`,
      sketchProperties: BAY.properties,
    };
    const host = await serve(
      (request, response) =>
        void response.setHeader("Content-Type", "text/html").end(
          `<script>onmessage = () => frames[0].postMessage(${JSON.stringify(message)}, "*")</script>
      <iframe name="report" src="${decodeURIComponent(request.url.slice(2))}"></iframe>`,
        ),
    );
    await succeed(folder, "build:client", "--host-origin", host.url);
    const { clientSideBundle } = await createClient(
      (await start(folder, "serve", "--port", 0)).url,
    ).manifest();
    const report = (
      await open(`${host.url}/?${encodeURIComponent(clientSideBundle)}`)
    ).frameLocator("iframe");
    await report.getByText("Tamanho do plano").waitFor();
    await report.getByText(/^44,6\d\d\.\d km², ao todo$/).waitFor();
    await expect
      .poll(() => report.getByAltText("The key").evaluate((image) => image.naturalWidth))
      .toBe(7);
  },
);

it("warns of an import that the page will lack", async () => {
  const folder = await movedProject();
  writeAt(
    join(folder, "src/clients/Report.tsx"),
    "export default () => null;\nimport(name + '/a.json');",
  );
  expect((await succeed(folder, "build:client")).stderr).toMatch(
    /^warning: src\/clients\/Report\.tsx, line 2: /,
  );
});
