import { GeoprocessingHandler } from "@gp/core";

export default new GeoprocessingHandler((sketch, _, { project }) => project.analyze(sketch), {
  title: "analyzeLater",
  executionMode: "async",
});
