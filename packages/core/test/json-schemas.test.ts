import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import * as z from "zod";
import { jsonSchemas } from "../src/config/json-schemas.js";
import { CORPUS, FIJI, hasCorpus, ROOT, writeAt } from "./support/files.js";

const FOLDER = join(ROOT, "packages/core/schemas");
const readJson = (...path) => JSON.parse(readFileSync(join(...path), "utf8"));
const schemas = jsonSchemas();

it("ships schemas that are current: to renew them, run this with GP_WRITE_SCHEMAS=1, then npm run format", () => {
  if (process.env.GP_WRITE_SCHEMAS)
    for (const [file, schema] of Object.entries(schemas))
      writeAt(join(FOLDER, file), JSON.stringify(schema, null, 2));
  const shipped = readdirSync(FOLDER).map((file) => [file, readJson(FOLDER, file)]);
  expect(Object.fromEntries(shipped)).toEqual(schemas);
});

it("explains every setting", () => {
  const settings = (schema, path) =>
    Object.entries(schema).flatMap(([key, value]) => {
      if (typeof value !== "object" || value === null) return [];
      if (key !== "properties") return settings(value, path);
      return Object.entries(value).flatMap(([name, setting]) => [
        { path: `${path} ${name}`, description: setting.description },
        ...settings(setting, `${path} ${name}`),
      ]);
    });
  const all = Object.entries(schemas).flatMap(([file, schema]) => settings(schema, file));
  expect(all.length).toBeGreaterThan(100);
  expect(all.filter(({ description }) => !description).map(({ path }) => path)).toEqual([]);
});

it("accepts real projects, and marks mistakes", () => {
  const fits = (file, json) => z.fromJSONSchema(schemas[file]).safeParse(json).success;
  const real = hasCorpus ? readdirSync(join(CORPUS, "projects")) : [];
  for (const folder of [FIJI, ...real.map((name) => join(CORPUS, "projects", name))])
    for (const file of Object.keys(schemas).filter((one) =>
      existsSync(join(folder, "project", one)),
    ))
      expect(fits(file, readJson(folder, "project", file)), `${folder} ${file}`).toBe(true);
  const group = (more) => [{ metricId: "m", classes: [], ...more }];
  expect(fits("metrics.json", group({ range: [null, 5], own: 1 }))).toBe(true);
  for (const more of [{ range: [1] }, { bufferMeters: "5 km" }, { metricId: undefined }])
    expect(fits("metrics.json", group(more))).toBe(false);
  expect(fits("basic.json", { earth: "flat" })).toBe(false);
});
