// A small project in SeaSketch's layout, written the ways that real ones are.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { encodeCog, encodeFlatGeobuf, rasterFromArray } from "@gp/core";
import { writeAt } from "../../../core/test/support/files.js";
import { box, collection, feature, polygon } from "../../../core/test/support/shapes.js";

const sketch = (id, name, geometry) => feature(geometry, { id, name, userAttributes: [] });

/** It holds the centres of 4 cells of the effort raster, and 3.6 cells' worth of ground. */
export const BAY = sketch("1", "Bay", box(0.1, 0, 2, 1.9));
export const WEDGE = sketch(
  "2",
  "Wedge",
  polygon([
    [0, 40],
    [2, 40],
    [2, 42],
  ]),
);
export const NETWORK = collection([BAY, sketch("3", "Cove", box(1, 0, 3, 1))], {
  id: "4",
  name: "Network",
});

const handler = (title, options = "") =>
  `export default new GeoprocessingHandler(${title}, { title: "${title}", description: "", timeout: 60, executionMode: "sync"${options} });\n`;

const FUNCTIONS = {
  size: `import {
  area, // of the sketch itself
  GeoprocessingHandler,
  Sketch,
  type SketchCollection,
} from '@seasketch/geoprocessing';

export async function size(sketch: Sketch | SketchCollection) {
  return { metrics: await area(sketch, { metricId: "size" }) };
}
${handler("size")}`,
  effort: `import { GeoprocessingHandler, rasterMetrics } from "@seasketch/geoprocessing/src";
import { loadCog } from "@seasketch/geoprocessing/dataproviders";
import project from "../../project/projectClient.js";

export async function effort(sketch) {
  const raster = await loadCog(project.dataBucketUrl({ port: 8080 }) + "effort.tif");
  return { metrics: await rasterMetrics(raster, { metricId: "effort", feature: sketch }) };
}
${handler("effort")}`,
  reefs: `import * as upstream from "@seasketch/geoprocessing";
import type { InvocationResponse } from "@aws-sdk/client-lambda";
import project from "../../project/projectClient.js";

const { GeoprocessingHandler } = upstream;

export async function reefs(sketch, _params, request?: upstream.GeoprocessingRequestModel) {
  const geography = project.getGeographyByGroup("default-boundary")[0];
  const { package: { name }, geoprocessing: { region } } = project;
  const reply = await upstream.runLambdaWorker(sketch, name, "reefsWorker", region, { geography }, request!);
  return { metrics: upstream.parseLambdaResponse(reply as InvocationResponse) };
}
${handler("reefs", ', workers: ["reefsWorker"]')}`,
  reefsWorker: `import { GeoprocessingHandler, getDatasourceFeatures, overlapPolygonArea, Polygon } from "@seasketch/geoprocessing";
import { clipToGeography } from "@gp/core/compat";
import project from "../../project/projectClient.js";

export async function reefsWorker(drawn, { geography }) {
  const sketch = await clipToGeography(drawn, geography);
  const reefs = project.getVectorDatasourceById("reefs");
  const features = await getDatasourceFeatures<Polygon>(reefs, project.getDatasourceUrl(reefs), { sketch });
  return overlapPolygonArea("reefs", features, sketch);
}
${handler("reefsWorker")}`,
  survey: `import { readFileSync } from "fs";
import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { GeoprocessingHandler } from "@seasketch/geoprocessing";

export async function survey() {
  const rows = readFileSync("data/survey.csv", "utf8").trim().split("\\n");
  for (const _row of rows) console.warn("A row has no date.");
  const thread = new Worker(new URL("../util/count.ts", import.meta.url), { workerData: rows });
  return { people: (await once(thread, "message"))[0] };
}
${handler("survey")}`,
};

const FILES = {
  "package.json": `{
    "name": "atoll-reports",
    "type": "module",
    "keywords": ["@seasketch/geoprocessing"],
    "scripts": {
        "__test": "TEST_ROOT=$(pwd) geoprocessing test",
        "build": "geoprocessing build:lambda && geoprocessing build:client",
        "deploy": "geoprocessing deploy",
        "extract:translation": "npx tsx scripts/translationExtract.ts",
        "lint": "prettier --check .",
        "precalc:data": "start-server-and-test 'http-server data/dist -c-1 -p 8001' http://localhost:8001 precalc:data_",
        "precalc:data_": "geoprocessing precalc:data",
        "release": "npm run build && npm run deploy",
        "sketches": "npx tsx scripts/sketches.ts",
        "test": "start-server-and-test start:data 8080 'npm run __test'"
    },
    "dependencies": {
        "@seasketch/geoprocessing": "7.0.2",
        "react-i18next": "^12.2.0"
    }
}
`,
  "package-lock.json": {
    packages: {
      "": { dependencies: { "@seasketch/geoprocessing": "7.0.2" } },
      "node_modules/@seasketch/geoprocessing": { version: "7.0.2", dependencies: { tool: "1" } },
      "node_modules/tool": { version: "1.0.0", peerDependencies: { react: "16" } },
      "node_modules/lodash": { version: "4.17.15", dependencies: { inner: "1" } },
      "node_modules/lodash/node_modules/inner": { version: "1.0.0", dependencies: { leaf: "1" } },
      "node_modules/inner": { version: "2.0.0" },
      "node_modules/leaf": { version: "1.0.0" },
      "node_modules/@types/lodash": { version: "4.14.0" },
      "node_modules/react": { version: "16.14.0" },
    },
  },
  "tsconfig.json": `{
  "compilerOptions": {
    "jsx": "react", /* classic */
    // "baseUrl": "./",
    "typeRoots": [
      "./node_modules/@types",
      "./node_modules/@seasketch/geoprocessing/node_modules/@types",
    ],
    "strict": true
  }
}
`,
  ".gitignore": "node_modules",
  "data/survey.csv": "3\n4\n5\n",
  "project/basic.json": { languages: ["EN", "pt"], externalLinks: {} },
  "project/datasources.json": [
    { datasourceId: "sea", geo_type: "vector", formats: ["fgb"], classKeys: [] },
    { datasourceId: "reefs", geo_type: "vector", formats: ["fgb"], classKeys: [] },
    { datasourceId: "effort", geo_type: "raster", formats: ["tif"], band: 1 },
  ],
  "project/geographies.json": [
    { geographyId: "sea", datasourceId: "sea", display: "Sea", groups: ["default-boundary"] },
  ],
  "project/geoprocessing.json": {
    region: "us-west-1",
    preprocessingFunctions: ["src/functions/clean.ts"],
    geoprocessingFunctions: Object.keys(FUNCTIONS).map((title) => `src/functions/${title}.ts`),
    clients: [{ name: "Report", source: "src/clients/Report.tsx" }],
  },
  "project/projectClient.ts": `import { ProjectClientBase } from "../src/util/upstream.js";
import pkg from "../package.json" with { type: "json" };
import datasources from "./datasources.json" with { type: "json" };
import geographies from "./geographies.json" with { type: "json" };
import geoprocessing from "./geoprocessing.json" with { type: "json" };

export default new ProjectClientBase({ datasources, geographies, geoprocessing, package: pkg });
`,
  "src/util/upstream.ts": 'export * from "@seasketch/geoprocessing/client-core";\n',
  "src/util/count.ts": `import { parentPort, workerData } from "node:worker_threads";
import { chunk } from "@seasketch/geoprocessing";

parentPort?.postMessage(chunk<string>(workerData, 2).flat().reduce((sum, row) => sum + Number(row), 0));
`,
  ...Object.fromEntries(
    Object.entries(FUNCTIONS).map(([title, code]) => [`src/functions/${title}.ts`, code]),
  ),
  "src/functions/clean.ts": `import { ensureValidPolygon, PreprocessingHandler, removeOverlap } from "@seasketch/geoprocessing";

export async function clean(feature) {
  ensureValidPolygon(feature);
  return removeOverlap([feature]);
}
export default new PreprocessingHandler(clean, { title: "clean" });
`,
  "src/functions/effortSmoke.test.ts": `import { getExampleFeatures, getExamplePolygonSketchAll, polygonSmokeTest } from "@seasketch/geoprocessing/scripts/testing";
import { selfCrossingSketchPolygon } from "@seasketch/geoprocessing/dist/src/testing/fixtures/invalidSketches";
import { clean } from "./clean.js";
import { effort } from "./effort.js";

polygonSmokeTest(clean, "declared", [selfCrossingSketchPolygon]);

test("effort", async () => {
  polygonSmokeTest(effort, "smoke", await getExamplePolygonSketchAll("Bay"), { debug: false });
});

test("features", async () => {
  expect(await getExampleFeatures()).toEqual([]);
});
`,
  "src/clients/Report.tsx": `import React from "react";
import { useTranslation } from "react-i18next";
import { ResultsCard, SketchClassTableStyled, Skeleton } from "@seasketch/geoprocessing/client-ui";
import { ReportResult, roundDecimalFormat } from "@seasketch/geoprocessing/client-core";
import Translator from "../components/TranslatorAsync.js";

const notes = import.meta.glob("../notes/*.txt", { query: "raw", eager: true, import: "default" });

function Size() {
  const { t } = useTranslation();
  return (
    <ResultsCard title={t("Size of the plan")} functionName="size">
      {(data: ReportResult) =>
        data ? (
          <SketchClassTableStyled>
            <p>{roundDecimalFormat(data.metrics[0].value / 1e6)} km², {t("all told")}</p>
            <img alt={notes["../notes/key.txt"]} src={new URL("../assets/key.svg", import.meta.url).href} />
          </SketchClassTableStyled>
        ) : <Skeleton />
      }
    </ResultsCard>
  );
}

export default () => <Translator><Size /></Translator>;
`,
  "src/notes/key.txt": "The key",
  "src/assets/key.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7"/>',
  "src/clients/Report.stories.tsx": `import Report from "./Report";
import { registerExampleStories } from "@seasketch/geoprocessing/storybook";

registerExampleStories("Project/Report", Report);
`,
  "src/components/TranslatorAsync.tsx": `import React from "react";
import { I18nextProvider } from "react-i18next";
import { createI18nAsyncInstance } from "../i18n/i18nAsync.js";

const i18n = createI18nAsyncInstance();
export const Translator = ({ children }) => <I18nextProvider i18n={i18n}>{children}</I18nextProvider>;
export default Translator;
`,
  "src/i18n/lang/pt/translation.json": '{\n  "all told": "ao todo"\n}\n',
  "src/i18n/baseLang/pt/translation.json": {
    "all told": "no total",
    "Size of the plan": "Tamanho do plano",
    Unused: "Sem uso",
  },
  ".storybook/main.ts": "export default {};\n",
  ".storybook/write.ts":
    'export const story = `import { createReportDecorator } from "@seasketch/geoprocessing/client-ui";`;\n',
  "scripts/sketches.ts": `import cloneDeep from "lodash/cloneDeep";
import styled from "styled-components";
import unheard from "unheard-of";
const { area, testWithinPerc } = require("@seasketch/geoprocessing");
import { madeUp } from "@seasketch/geoprocessing/client-core";
`,
  "examples/sketches/bay.json": BAY,
  "examples/sketches/wedge.json": WEDGE,
  "examples/sketches/network.json": NETWORK,
  "examples/output/Bay/survey.json": { people: 12 },
};

export const git = (folder, ...args) =>
  execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], {
    cwd: folder,
    encoding: "utf8",
  });

/** `changes` adds files, alters them with a function, or leaves them out with undefined. */
export async function writeUpstreamProject(folder, changes = {}) {
  const effort = rasterFromArray({
    values: [1, 2, 3, 10, 20, 30],
    width: 3,
    height: 2,
    bbox: [0, 0, 3, 2],
  });
  const files = {
    ...FILES,
    "data/dist/sea.fgb": await encodeFlatGeobuf([feature(box(0, 0, 1.5, 50))]),
    "data/dist/reefs.fgb": await encodeFlatGeobuf([feature(box(1, 0, 3, 1))]),
    "data/dist/effort.tif": await encodeCog(effort),
  };
  for (const [path, change] of Object.entries({ ...files, ...changes }))
    if (change)
      writeAt(join(folder, path), typeof change === "function" ? change(files[path]) : change);
  return folder;
}
