import { cpSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { FIJI, scratchFolder, writeAt } from "../../core/test/support/files.js";
import { standIn, TOKEN } from "../../i18n-poeditor/test/support/stand-in.js";
import { refuse, succeed } from "./support/gp.js";

const scratch = scratchFolder();
afterEach(() => vi.unstubAllEnvs());

it("takes the example from extraction to a report in French", async () => {
  const folder = scratch.path("fiji");
  cpSync(FIJI, folder, { recursive: true, filter: (path) => !/node_modules|\.gp$/.test(path) });
  const service = await standIn(["en", "fr"]);
  vi.stubEnv("POEDITOR_API_URL", service.url);
  vi.stubEnv("POEDITOR_PROJECT", "7");
  vi.stubEnv("POEDITOR_API_TOKEN", "");
  await succeed(folder, "translation:install");
  writeAt(join(folder, "src/Note.tsx"), 't("Target")');
  await refuse(folder, ["translation:extract", "--check"], /out of date: "Target"/);
  await refuse(folder, ["translation:sync"], /Set POEDITOR_API_TOKEN/);
  await succeed(folder, "translation:extract");

  vi.stubEnv("POEDITOR_API_TOKEN", TOKEN);
  expect((await succeed(folder, "translation:publish", "--dry-run")).stdout).toContain(
    'fiji-example, fr: fill "Target"',
  );
  await succeed(folder, "translation:publish");
  service.textsOf("Depth zones", "fiji-example").fr = "Zones de profondeur";
  expect((await succeed(folder, "translation:import")).stdout).toContain("1 file changed");
  expect((await succeed(folder, "translation:sync")).stdout).toMatch(
    /0 changed.*0 changes.*0 files/s,
  );
  // The library's "Target" and "Distance", and the one translated above.
  expect((await succeed(folder, "translation:status")).stdout).toMatch(/fr +translated +3 of \d+/);
  const sketch = "examples/sketches/network.json";
  const { stdout } = await succeed(
    folder,
    "analyze",
    sketch,
    "--format",
    "html",
    "--language",
    "fr",
  );
  expect(stdout).toMatch(/<h2>Objectifs<.*<h2><bdi>Zones de profondeur</s);
});
