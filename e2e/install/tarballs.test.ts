import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { zonalStats } from "@gp/core";
import { openRaster } from "@gp/core/node";
import { build } from "esbuild";
import { describe, expect, it } from "vitest";
import { hasChromium, startBrowser } from "../../packages/cli/test/support/browser.js";
import { FIJI, ROOT, scratchFolder, writeAt } from "../../packages/core/test/support/files.js";
import { sendRange, serve } from "../../packages/core/test/support/server.js";
import { box } from "../../packages/core/test/support/shapes.js";
import { EXPECTED, expectWorking } from "../support/fiji.js";
import { entriesOf, LIBRARIES, PACKAGES } from "../support/packages.js";
import { pack, serving, sh } from "../support/shell.js";

const scratch = scratchFolder();
const open = await startBrowser();
const tarballs = await pack(scratch.path("tarballs"));
const install = (folder, names, more = "") =>
  sh(
    folder,
    `npm init -y && npm install ${names.map((name) => `"${tarballs[name]}"`).join(" ")} ${more}`,
  );

it.each(PACKAGES)("$name passes publint and Are the Types Wrong", async (one) => {
  const tool = (command) => sh(join(ROOT, "e2e"), `node_modules/.bin/${command}`);
  expect(await tool(`publint run "${tarballs[one.name]}" --strict --level warning`)).toMatch(
    /All good/,
  );
  if (LIBRARIES.includes(one))
    expect(
      await tool(
        `attw "${tarballs[one.name]}" --no-definitely-typed --exclude-entrypoints styles.css map.css`,
      ),
    ).toMatch(/No problems found/);
});

describe("@gp/core alone", async () => {
  const folder = scratch.path("core");
  await install(folder, ["core"]);

  it("installs in under 60 MB, with no native code and no install script", () => {
    const files = readdirSync(join(folder, "node_modules"), { recursive: true, encoding: "utf8" });
    const bytes = files.reduce(
      (total, path) => total + statSync(join(folder, "node_modules", path)).size,
      0,
    );
    console.log(`@gp/core installs in ${(bytes / 1e6).toFixed(1)} MB`);
    expect(bytes).toBeLessThan(60e6);
    expect(files.filter((path) => /\.node$|binding\.gyp$/.test(path))).toEqual([]);
    expect(readFileSync(join(folder, "package-lock.json"), "utf8")).not.toContain(
      "hasInstallScript",
    );
  });

  it.skipIf(!hasChromium)("runs in a browser bundle, against a COG by URL", async () => {
    const zone = box(177.3, -18.6, 181.2, -16.1);
    const options = { stats: ["sum", "median", "area"] };
    const contents = `import { openRaster, zonalStats } from "@gp/core";
      globalThis.result = openRaster(new URL("/volume.tif", location).href).then((raster) => zonalStats(raster, ${JSON.stringify(zone)}, ${JSON.stringify(options)}));`;
    const { outputFiles } = await build({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      format: "esm",
      write: false,
    });
    const cog = readFileSync(join(FIJI, "data/dist/water-volume.tif"));
    const { url } = await serve((request, response) => {
      if (request.url === "/volume.tif") return sendRange(request, response, cog);
      const [type, body] =
        request.url === "/"
          ? ["text/html", '<script type="module" src="page.js"></script>']
          : ["text/javascript", outputFiles[0].text];
      return response.writeHead(200, { "Content-Type": type }).end(body);
    });
    const [found, expected] = [
      await (await open(url)).evaluate("result"),
      await zonalStats(await openRaster(cog), zone, options),
    ];
    for (const stat of options.stats) expect(found[stat] / expected[stat]).toBeCloseTo(1, 10);
  });
});

describe("all the packages", async () => {
  const folder = scratch.path("my app");
  await install(folder, Object.keys(tarballs), "aws-cdk-lib constructs");

  it("give a command and a library that analyse the example", () =>
    expectWorking(folder, "@gp/core"));

  it("load as CommonJS, with the same names, and serve and synthesise from it", async () => {
    const ids = LIBRARIES.flatMap(entriesOf).map(({ id }) => id);
    const script = `(async () => {
      const assert = require("node:assert");
      for (const id of ${JSON.stringify(ids)}) assert.deepEqual(Object.keys(require(id)).sort(), Object.keys(await import(id)), id);
      const { loadProject, openRaster, readSketch } = require("@gp/core/node");
      const sketch = await readSketch("fiji/examples/sketches/network.json");
      await (await require("@gp/adapter-express").createRouter({ project: "fiji" })).close();
      await require("@gp/i18n-poeditor").extractStrings("fiji", { check: true });
      await require("@gp/adapter-lambda/build").buildLambda({ project: "fiji" });
      await openRaster("fiji/data/src/elevation.tif", { crs: "EPSG:32760" });
      console.log(JSON.stringify(await (await loadProject("fiji")).analyze(sketch)));
    })();`;
    writeAt(join(folder, "check.cjs"), script);
    expect(
      JSON.parse(await sh(folder, "node --no-experimental-require-module check.cjs")).metrics,
    ).toEqual(EXPECTED.metrics);
    await sh(folder, "CDK_OUTDIR=cdk.out node fiji/deploy/aws.mjs");
    expect(readFileSync(join(folder, "cdk.out/fiji.template.json"), "utf8")).toContain(
      "AWS::CloudFront::Distribution",
    );
  });
});

it.skipIf(!hasChromium)("the existing app mounts the router and renders a report", async () => {
  const folder = scratch.path("app");
  const project = scratch.path("fiji");
  const filter = (path) => !/node_modules$|\.gp$/.test(path);
  cpSync(join(ROOT, "examples/existing-app"), folder, { recursive: true, filter });
  cpSync(FIJI, project, { recursive: true, filter });
  // The project's own function uses Turf.
  mkdirSync(join(project, "node_modules"));
  symlinkSync(join(FIJI, "node_modules/@turf"), join(project, "node_modules/@turf"), "junction");
  await install(folder, ["core", "adapter-express", "react"]);
  const page = await open(await serving(folder, "npm start", { PROJECT: project, PORT: 0 }));
  expect(await page.locator(".gp-headline").innerText()).toBe(
    `${((100 * EXPECTED.sketch.area) / EXPECTED.geography.area).toFixed(1)}%`,
  );
});
