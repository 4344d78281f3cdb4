import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { scratchFolder, writeAt } from "../../core/test/support/files.js";
import { migrateProject } from "../src/index.js";
import { git, writeUpstreamProject } from "./support/project.js";

const scratch = scratchFolder();
const projectWith = (changes?) => writeUpstreamProject(scratch.path("atoll"), changes);
const contents = (folder) =>
  Object.fromEntries(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => !path.startsWith(".git/") && statSync(join(folder, path)).isFile())
      .map((path) => [path, readFileSync(join(folder, path), "latin1")]),
  );

const folder = await projectWith();
const before = contents(folder);
const { changes, notes } = await migrateProject(folder);
const after = contents(folder);

it("changes the paths and the names that mean something else, and no other text", () => {
  expect(after["src/functions/size.ts"]).toBe(
    before["src/functions/size.ts"]
      .replace("  area,", "  areaMetrics as area,")
      .replace("  Sketch,", "  LegacySketch as Sketch,")
      .replace("type SketchCollection", "type LegacySketchCollection as SketchCollection")
      .replace("'@seasketch/geoprocessing'", "'@gp/core/compat'"),
  );
  expect(after["src/functions/reefs.ts"]).toContain("request?: upstream.LegacyRequestModel)");
  expect(after["scripts/sketches.ts"]).toContain(
    '{ areaMetrics: area, testWithinPerc } = require("@gp/core/compat")',
  );
  expect(after["src/util/upstream.ts"]).toContain(
    'export { areaMetrics as area } from "@gp/core/compat";',
  );
  expect(after[".storybook/write.ts"]).toContain('from "@gp/react/compat"');
  expect(Object.keys(after).filter((path) => after[path].includes("@seasketch"))).toEqual([]);
  expect(changes.map(({ file }) => file)).toEqual(
    Object.keys(after)
      .filter((path) => after[path] !== before[path])
      .sort(),
  );
});

it("moves the scripts, and declares the packages that came with SeaSketch", () => {
  const { scripts, dependencies, devDependencies } = JSON.parse(after["package.json"]);
  expect(scripts).toEqual({
    __test: "vitest run",
    build: "gp build:lambda && gp build:client",
    "extract:translation": "gp translation:extract",
    lint: "prettier --check .",
    "precalc:data": "npm run precalc:data_ --",
    "precalc:data_": "gp precalc",
    sketches: "npx tsx scripts/sketches.ts",
    test: "npm run __test",
  });
  expect(dependencies).toMatchObject({ react: "^18.3.1", "react-i18next": "^15.7.4" });
  expect(Object.keys(dependencies)).toEqual(
    expect.arrayContaining(["@gp/cli", "@aws-sdk/client-lambda"]),
  );
  expect(devDependencies).toMatchObject({
    lodash: "^4.17.15",
    "@types/lodash": "^4.14.0",
    "styled-components": "^6.1.13",
    tsx: "^4.19.0",
  });
  expect(after["package.json"]).toMatch(/^ {8}"react": /m);
});

it("keeps the locked versions that are still needed, and no older React", () => {
  expect(Object.keys(JSON.parse(after["package-lock.json"]).packages)).toEqual([
    "",
    ...["lodash", "lodash/node_modules/inner", "leaf", "@types/lodash"].map(
      (name) => `node_modules/${name}`,
    ),
  ]);
});

it("keeps the comments of tsconfig.json", () => {
  expect(after["tsconfig.json"]).toContain(
    '"jsx": "react", /* classic */\n    // "baseUrl": "./",\n',
  );
  expect(after["tsconfig.json"]).not.toContain("typeRoots");
});

it("keeps the translations that the project's cards took from SeaSketch's", () => {
  expect(after["src/components/TranslatorAsync.tsx"]).not.toContain("I18nextProvider");
  expect(JSON.parse(after["src/i18n/lang/pt/translation.json"])).toEqual({
    "all told": "ao todo",
    "Size of the plan": "Tamanho do plano",
  });
});

it("writes a story for each example with results, and waits for a smoke test inside a test", () => {
  expect(after["src/clients/Report.stories.tsx"]).toContain(
    'export default { title: "Project/Report", component: Report };\n\nexport const Example1 = exampleStory("Bay");\n',
  );
  expect(after["src/functions/effortSmoke.test.ts"].match(/.*polygonSmokeTest\(\w+/g)).toEqual([
    "polygonSmokeTest(clean",
    "  await polygonSmokeTest(effort",
  ]);
});

it("lists what is left by file and line", () => {
  expect(notes.map(({ file, line, message }) => `${file}:${line}: ${message}`)).toEqual([
    expect.stringMatching(/^package\.json:5: These scripts are gone: deploy, release\./),
    expect.stringMatching(/^scripts\/sketches\.ts:3: package\.json lacks unheard-of/),
    expect.stringMatching(/^scripts\/sketches\.ts:4: gp has no testWithinPerc.*toBeCloseTo/),
    expect.stringMatching(/^scripts\/sketches\.ts:5: madeUp is in neither/),
  ]);
});

it("changes nothing in a second run or a dry one", async () => {
  expect((await migrateProject(folder)).changes).toEqual([]);
  expect(contents(folder)).toEqual(after);
  const fresh = await projectWith();
  expect(await migrateProject(fresh, { dryRun: true })).toEqual({ changes, notes });
  expect(contents(fresh)).toEqual(before);
});

it("refuses uncommitted changes unless forced, but not its own", async () => {
  const fresh = await projectWith();
  for (const args of [
    ["init", "-q"],
    ["add", "."],
    ["commit", "-qm", "Start"],
  ])
    git(fresh, ...args);
  writeAt(join(fresh, "data/survey.csv"), "6\n");
  const edited = contents(fresh);
  await expect(migrateProject(fresh)).rejects.toThrow(/^data\/survey\.csv has uncommitted changes/);
  expect(contents(fresh)).toEqual(edited);
  expect((await migrateProject(fresh, { force: true })).changes).toEqual(changes);
  expect((await migrateProject(fresh)).changes).toEqual([]);
});

it("keeps Windows' line ends, a byte order mark and an older encoding", async () => {
  const windows = (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`;
  const saved = [
    "package.json",
    "tsconfig.json",
    "src/clients/Report.stories.tsx",
    "src/util/upstream.ts",
  ];
  const fresh = await projectWith({
    ...Object.fromEntries(saved.map((path) => [path, windows])),
    "src/functions/size.ts": (text) => Buffer.from(`// Açores\n${text}`, "latin1"),
  });
  await migrateProject(fresh);
  for (const path of saved)
    expect(readFileSync(join(fresh, path), "utf8")).toBe(windows(after[path]));
  expect(contents(fresh)["src/functions/size.ts"]).toBe(
    `// Açores\n${after["src/functions/size.ts"]}`,
  );
});

it("gives version 6 its own result type and a Storybook, and leaves what it cannot be sure of", async () => {
  const fresh = await projectWith({
    "package.json": (text) => text.replace("7.0.2", "^6.1.2"),
    ".storybook/main.ts": undefined,
    "src/components/TranslatorAsync.tsx": (text) => `${text}export const extra = 1;\n`,
    "src/broken.ts": 'import { area } from "@seasketch/geoprocessing";\nconst = ;\n',
  });
  const left = (await migrateProject(fresh)).notes.map(({ file, line }) => `${file}:${line}`);
  const moved = contents(fresh);
  expect(moved["src/clients/Report.tsx"]).toContain("ReportResultWithSketch as ReportResult");
  expect(moved[".storybook/main.mjs"]).toContain("@storybook/react-vite");
  expect(moved["src/components/TranslatorAsync.tsx"]).toContain("extra = 1");
  expect(left).toEqual(
    expect.arrayContaining(["src/broken.ts:2", "src/components/TranslatorAsync.tsx:5"]),
  );
});

it("refuses a folder that is no SeaSketch project, or whose JSON is broken", async () => {
  await expect(migrateProject(scratch.path("nothing"))).rejects.toThrow(
    /no package\.json that depends/,
  );
  const fresh = await projectWith({ "tsconfig.json": '{\n"a" 1 }' });
  const broken = contents(fresh);
  await expect(migrateProject(fresh)).rejects.toThrow(/tsconfig\.json, line 2, is not JSON/);
  expect(contents(fresh)).toEqual(broken);
});
