import { defineConfig } from "vitest/config";
import all from "./vitest.config.js";

/** These start other programs many times, or sweep large inputs. */
const SLOW = [
  "core/test/{geotiff,missing-cells,crs-sweep,decoder-threads,geoblaze,derived-rasters,preprocess,suitability*}",
  "data/test/{write,rings,rasters,library,workbook,vector-formats,servers,grids/*}",
  "react/test/{browser,pdf}",
];

/** These replace a module or the environment, and so need a worker of their own. */
const ISOLATED = "core/test/{measures,warm-project,compat,report-api}";

export default defineConfig({
  ...all,
  test: {
    ...all.test,
    include: [
      "packages/{core,data,react,migrate,i18n-poeditor}/test/**/*.test.{ts,tsx}",
      "e2e/imports.test.ts",
    ],
    exclude: [
      ...(all.test?.exclude ?? []),
      ...[...SLOW, ISOLATED].map((files) => `packages/${files}.test.ts`),
    ],
    // Each worker then loads core once, and not for every file.
    isolate: false,
  },
});
