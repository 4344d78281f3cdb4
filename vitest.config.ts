import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  oxc: { jsx: { runtime: "automatic" } },
  test: {
    include: ["packages/*/{src,test}/**/*.test.{ts,tsx}", "e2e/*.test.ts"],
    exclude: ["**/node_modules/**", "**/fixtures/**"],
    // Vitest would leave a core idle, which on two is half of them.
    maxWorkers: availableParallelism(),
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
