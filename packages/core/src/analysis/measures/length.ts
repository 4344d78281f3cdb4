/** Metres of a class's lines within a sketch, and of a sketch's lines within a class's polygons or cells. */
import { sum } from "../../base/collections.js";
import { lengthWithin } from "../../geometry/line-overlap.js";
import { joinRegions } from "../../geometry/shape.js";
import type { MeasureKind } from "./measure.js";

export const length: MeasureKind<number> = {
  async inVector(near, quantity) {
    const { earth, signal } = near.run;
    const layer = await near.layerOf(quantity);
    const joined = near.pieces.map((piece) =>
      piece.regions.length > 1 ? { ...piece, regions: [joinRegions(piece.regions)] } : piece,
    );
    const ofFeatures = await layer.measure(joined, { operation: "length", earth, signal });
    return near.pieces.map((piece, i) => {
      if (piece.lines.length === 0) return ofFeatures[i];
      const polygons = layer.around(piece).flatMap(([, figure]) => figure.polygons);
      return ofFeatures[i] + lengthWithin(piece.lines, polygons, earth);
    });
  },
  inRaster: async (under, quantity) =>
    (await under.alongLines(quantity)).map((metres) => sum(metres.values())),
  joins: ({ datasource }) => (datasource.geo_type === "vector" ? "neighbours" : "none"),
  combine: (parts) => ({ value: sum(parts) }),
};
