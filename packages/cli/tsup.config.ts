import { defineConfig } from "tsup";

export default defineConfig({
  entry: {
    main: "src/main.ts",
    worker: "src/import/worker.ts",
    workbench: "src/workbench/app/Workbench.tsx",
    "workbench-styles": "src/workbench/app/styles.css",
  },
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  sourcemap: true,
  clean: true,
});
