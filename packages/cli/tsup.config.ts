import { existsSync } from "node:fs";
import { defineConfig } from "tsup";

const WORKER = "src/import/worker.ts";

export default defineConfig({
  entry: {
    main: "src/main.ts",
    ...(existsSync(new URL(WORKER, import.meta.url)) && { worker: WORKER }),
  },
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  sourcemap: true,
  clean: true,
});
