import { library } from "../../scripts/library-config.js";

export default library({
  entry: {
    index: "src/index.ts",
    compat: "src/compat/index.tsx",
    languages: "src/i18n/all.ts",
    map: "src/map/index.ts",
    pdf: "src/paper/index.ts",
    internal: "src/internal.ts",
  },
  others: { styles: "src/styles.css", "map-styles": "src/map/styles.css" },
  target: "es2021",
  // The entries must share their React contexts.
  splitting: true,
  banner: { js: '"use client";' },
});
