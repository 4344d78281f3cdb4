import { indexPolygons, polygonsOf, readFeatures, readSketch } from "./inputs.mjs";

/** Takes a layer away from a sketch, as a preprocessor does, from loaded features. */
export function clipLand(layer, sketchName) {
  const areaOf = async (geometry) => [(await import("@gp/core")).area(geometry)];
  return {
    id: `clip-${sketchName}`,
    title: `\`clipToPolygonFeatures\`, \`${sketchName}\` less \`${layer}\``,
    peerName: "polygon-clipping",
    tolerance: 1e-5,
    async ours(folder) {
      const { clipToPolygonFeatures } = await import("@gp/core");
      const operations = [
        { operation: "difference", clipFeatures: await readFeatures(folder, layer) },
      ];
      const sketch = readSketch(folder, sketchName);
      return {
        timed: () => clipToPolygonFeatures(sketch, operations, { ensurePolygon: false }),
        answer: areaOf,
      };
    },
    async peer(folder) {
      const { default: clipping } = await import("polygon-clipping");
      const { default: Flatbush } = await import("flatbush");
      const features = (await readFeatures(folder, layer)).map(polygonsOf);
      const zone = polygonsOf(readSketch(folder, sketchName));
      return {
        timed: () => clipping.difference(zone, indexPolygons(features, Flatbush)(zone)),
        answer: (coordinates) => areaOf({ type: "MultiPolygon", coordinates }),
      };
    },
  };
}
