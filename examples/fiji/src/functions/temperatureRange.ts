import { GeoprocessingHandler, zonalStats } from "@gp/core";

export default new GeoprocessingHandler(
  async (sketch, _extraParams, { project, signal }) => {
    const coolestMonth = await project.openRaster("coolest-month");
    return zonalStats(coolestMonth, sketch, { stats: ["min", "max"], signal });
  },
  { title: "temperatureRange", description: "Sea temperature in the coolest month, in °C" },
);
