import { library } from "../../scripts/library-config.js";
import { asModule, fewChunks } from "../../scripts/quick-import.js";

export default library({
  entry: {
    index: "src/index.ts",
    node: "src/node/index.ts",
    present: "src/present/index.ts",
    service: "src/service/index.ts",
    "service-node": "src/node/adapter.ts",
    compat: "src/compat/index.ts",
    "compat-node": "src/node/compat.ts",
    geoblaze: "src/geoblaze/index.ts",
    testing: "src/testing/index.ts",
    internal: "src/internal/index.ts",
  },
  target: "es2023",
  // The entries share their code, so that an error from one is a GpError of the other.
  splitting: true,
  esm: {
    noExternal: ["flatbush", "flatqueue", "geographiclib-geodesic"],
    esbuildPlugins: [
      fewChunks("src/index.ts", ["src/present/index.ts"]),
      asModule("geographiclib-geodesic"),
    ],
  },
  esmOnly: ["flatbush", "flatqueue", "flatgeobuf", "geobuf", "geotiff", "jose", "pbf"],
});
