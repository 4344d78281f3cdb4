import { execFileSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { FIJI, scratchFolder } from "../../core/test/support/files.js";
import { emptyFolder, readJson, succeed } from "./support/gp.js";

const scratch = scratchFolder();

it("builds the Fiji example's data and totals from its sources", async () => {
  const folder = emptyFolder(scratch);
  for (const part of ["project", "scripts", "data/src"])
    cpSync(join(FIJI, part), join(folder, part), { recursive: true });
  symlinkSync(join(FIJI, "node_modules"), join(folder, "node_modules"), "junction");
  execFileSync(process.execPath, [join(folder, "scripts/derive-data.mjs")]);
  await succeed(folder, "data:reimport");
  await succeed(folder, "precalc", "--force");
  expect((await succeed(folder, "check")).stdout).toBe("No problems found.\n");
  for (const name of readdirSync(join(FIJI, "data/dist"))) {
    const [built, committed] = [folder, FIJI].map((root) =>
      readFileSync(join(root, "data/dist", name)),
    );
    expect(built.equals(committed), name).toBe(true);
  }
  expect(readJson(folder, "project/precalc.json")).toEqual(readJson(FIJI, "project/precalc.json"));
});
