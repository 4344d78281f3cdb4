import { defineConfig } from "tsup";

export default defineConfig({
  entry: { index: "src/index.ts", thread: "src/threads/thread.ts" },
  format: "esm",
  target: "node20",
  removeNodeProtocol: false,
  sourcemap: true,
  dts: { entry: "src/index.ts" },
  clean: true,
});
