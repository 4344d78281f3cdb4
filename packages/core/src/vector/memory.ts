import { type BoxSearch, indexBoxes, narrowestBox, splitQueryBox } from "../geometry/box.js";
import type { AnyFeature } from "../geometry/geojson.js";
import { boxesOfFeature, type FeatureReader, hasGeometry } from "./source.js";

/** Serves features from memory, and indexes them at the first query by box. */
export function memoryReader(features: readonly AnyFeature[], name: string): FeatureReader {
  let index: { search: BoxSearch; owners: number[]; unplaced: number[] } | undefined;
  const buildIndex = (): NonNullable<typeof index> => {
    const entries = features.flatMap((feature, owner) => {
      const parts = boxesOfFeature(feature, `${name}, feature ${owner + 1}`);
      const boxes = parts.length > 1 ? splitQueryBox(narrowestBox(parts)) : parts;
      return boxes.map((box) => ({ box, owner }));
    });
    return {
      search: indexBoxes(entries.map(({ box }) => box)),
      owners: entries.map(({ owner }) => owner),
      unplaced: [...features.keys()].filter((i) => !hasGeometry(features[i])),
    };
  };
  return async (boxes, matches) => {
    if (!boxes) return features.filter((feature) => matches(feature.properties));
    index ??= buildIndex();
    const { search, owners, unplaced } = index;
    // Features with no geometry come along so that they are counted as skipped.
    const found = new Set([
      ...boxes.flatMap((box) => search(box).map((entry) => owners[entry])),
      ...unplaced,
    ]);
    return Array.from(Int32Array.from(found).sort(), (i) => features[i]).filter((feature) =>
      matches(feature.properties),
    );
  };
}
