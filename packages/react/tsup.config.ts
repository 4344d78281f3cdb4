import { defineConfig } from "tsup";

const entry = {
  index: "src/index.ts",
  compat: "src/compat/index.tsx",
  languages: "src/i18n/all.ts",
};

export default defineConfig({
  entry: { ...entry, styles: "src/styles.css" },
  format: "esm",
  target: "es2022",
  banner: { js: '"use client";' },
  sourcemap: true,
  dts: { entry },
  clean: true,
});
