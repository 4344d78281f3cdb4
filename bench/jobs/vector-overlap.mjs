import {
  densify,
  indexPolygons,
  polygonsOf,
  readFeatures,
  readSketch,
  zonesOf,
} from "./inputs.mjs";

/** The area of a layer in each member and in the collection, from loaded features. */
export function vectorOverlap(layer, sketchName) {
  return {
    id: `overlap-${sketchName}`,
    title: `\`overlapFeatures\`, \`${layer}\` in \`${sketchName}\``,
    peerName: "polygon-clipping, Turf area",
    tolerance: 1e-5,
    async ours(folder) {
      const { overlapFeatures } = await import("@gp/core");
      const features = await readFeatures(folder, layer);
      const sketch = readSketch(folder, sketchName);
      return {
        timed: async () =>
          (await overlapFeatures("area", features, sketch)).map(({ value }) => value),
      };
    },
    async peer(folder) {
      const { default: clipping } = await import("polygon-clipping");
      const { default: Flatbush } = await import("flatbush");
      const { area } = await import("@turf/area");
      const features = (await readFeatures(folder, layer)).map(polygonsOf);
      const sketch = readSketch(folder, sketchName);
      const areaOf = (coordinates) => area({ type: "MultiPolygon", coordinates });
      return {
        timed() {
          const near = indexPolygons(features, Flatbush);
          return zonesOf(sketch, clipping).map((zone) => {
            const overlap = clipping.intersection(zone, near(zone));
            return { overlap, area: areaOf(overlap) };
          });
        },
        // Turf's formula is only approximate on long edges, so those are divided for the comparison.
        answer: (results) => results.map(({ overlap }) => areaOf(densify(overlap, 0.01))),
      };
    },
  };
}
