import { GeoprocessingHandler, union, zonalStats } from "@gp/core";
import { pointOnFeature } from "@turf/turf";

export default new GeoprocessingHandler(
  async (sketch, _extraParams, { project, signal }) => {
    const coolestMonth = await project.openRaster("coolest-month");
    const range = await zonalStats(coolestMonth, sketch, { stats: ["min", "max"], signal });
    // gp and Turf both take and give GeoJSON. The union is cut at 180°, as Turf needs.
    const ground = union(sketch);
    return { ...range, labelAt: ground && pointOnFeature(ground).geometry.coordinates };
  },
  { title: "temperatureRange", description: "Sea temperature in the coolest month, in °C" },
);
