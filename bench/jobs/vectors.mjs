// Overlay of a layer and a sketch, from loaded features.
import { polygonsOf, readFeatures, readSketch } from "../support/inputs.mjs";
import { clippingAreas, indexPolygons, shapelyAreas } from "../support/overlay-peers.mjs";
import { GEOMETRY_JOBS } from "./geometry.mjs";

const TOLERANCE = 1e-5;

function overlapJobs(layer, sketchName) {
  const ours = {
    id: `vector-overlap-${layer}`,
    async load(folder) {
      const { overlapFeatures } = await import("@gp/core");
      const [features, sketch] = [
        await readFeatures(folder, layer),
        readSketch(folder, sketchName),
      ];
      return {
        timed: () => overlapFeatures("area", features, sketch),
        answer: (metrics) => metrics.map(({ value }) => value),
      };
    },
  };
  const title = `\`overlapFeatures\`, \`${layer}\` in \`${sketchName}\`, cold`;
  return [
    { title, ours, peer: clippingAreas(layer, sketchName), faster: 3 },
    { title: "The same", ours, peer: shapelyAreas(layer, sketchName), faster: 1.5 },
  ].map((job) => ({ ...job, tolerance: TOLERANCE }));
}

/** Takes a layer away from a sketch, as a preprocessor does. */
function clipJob(layer, sketchName) {
  const areaOf = async (geometry) => [(await import("@gp/core")).area(geometry)];
  return {
    title: `\`clipToPolygonFeatures\`, \`${sketchName}\` less \`${layer}\`, cold`,
    faster: 2,
    tolerance: TOLERANCE,
    ours: {
      id: "vector-clip",
      async load(folder) {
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
    },
    peer: {
      id: "clipping-difference",
      name: "polygon-clipping with an index",
      async load(folder) {
        const { default: clipping } = await import("polygon-clipping");
        const { default: Flatbush } = await import("flatbush");
        const features = (await readFeatures(folder, layer)).map(polygonsOf);
        const zone = polygonsOf(readSketch(folder, sketchName));
        return {
          timed: () => clipping.difference(zone, indexPolygons(features, Flatbush)(zone)),
          answer: (coordinates) => areaOf({ type: "MultiPolygon", coordinates }),
        };
      },
    },
  };
}

export const VECTOR_JOBS = [
  ...overlapJobs("azores-fishing-zones", "azores-network"),
  ...overlapJobs("norway-land", "norway-coast"),
  clipJob("norway-land", "norway-coast"),
  ...GEOMETRY_JOBS,
];
