import {
  area,
  GeoprocessingHandler,
  type Sketch,
  type SketchCollection,
  toSketchArray,
  union,
} from "@gp/core";
import { convertArea, featureCollection, pointOnFeature } from "@turf/turf";

// gp and Turf both take and give GeoJSON, so a function can use each for what it does best.
export default new GeoprocessingHandler(
  async (sketch: Sketch | SketchCollection, _extraParams, { project }) => {
    const markers = toSketchArray(sketch).flatMap((member) => {
      // The union is valid and cut at 180°, as Turf needs. A line or a point has none.
      const ground = union(member);
      if (!ground) return [];
      const size = area(ground, { earth: project.basic.earth });
      const properties = {
        name: member.properties.name,
        hectares: convertArea(size, "meters", "hectares"),
      };
      return { ...pointOnFeature(ground), properties };
    });
    return featureCollection(markers);
  },
  { title: "markers", description: "A point on each area, with its name and size" },
);
