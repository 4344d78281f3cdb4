/** Sketches for tests, with SeaSketch's options and types. */
import type { Feature, FeatureCollection, Geometry, Polygon } from "geojson";
import * as own from "../sketch/fixtures.js";
import type { Sketch } from "../sketch/types.js";
import type {
  LegacyNullSketch,
  LegacyNullSketchCollection,
  LegacySketch,
  LegacySketchCollection,
  LegacySketchProperties,
  LegacyUserAttribute,
  SketchGeometryTypes,
} from "./sketch-types.js";

type Given = Partial<LegacySketchProperties>;

function withProperties<S extends { properties: object }>(sketch: S, given: Given): never {
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  const properties = { ...sketch.properties, ...Object.fromEntries(defined) };
  return { ...sketch, properties } as never;
}

/** A sketch of a feature, by default a 1° square. */
export function genSketch<G extends Geometry = SketchGeometryTypes>(
  options: Given & { feature?: Feature<G> } = {},
): LegacySketch<G> {
  const { feature, name = "Sketch", ...given } = options;
  const plain = own.genFeature({ feature, name, id: given.id });
  return withProperties(own.featureToSketch(plain, name), given);
}

export function featureToSketch<G extends Geometry>(
  feature: Feature<G>,
  name?: string,
  properties: Given = {},
): LegacySketch<G> {
  return withProperties(own.featureToSketch(feature, name), properties);
}

export function featureToSketchCollection<G extends Geometry>(
  collection: FeatureCollection<G>,
  name?: string,
  memberProperties: Given = {},
): LegacySketchCollection<G> {
  const made = own.featureToSketchCollection(collection, name) as LegacySketchCollection<G>;
  const features = made.features.map((member) => withProperties(member, memberProperties));
  return { ...made, features };
}

export function genSketchCollection<G extends Geometry = SketchGeometryTypes>(
  sketches: readonly Sketch<G>[],
  options: Given = {},
): LegacySketchCollection<G> {
  return withProperties(own.genSketchCollection(sketches, options), options);
}

export const genSampleSketch = own.genSampleSketch as <G extends Geometry>(
  geometry: G,
  name?: string,
) => LegacySketch<G>;

export function genSampleSketchCollection<G extends Geometry = Polygon>(
  collection: FeatureCollection<G>,
  name?: string,
): LegacySketchCollection<G> {
  const members = collection.features.map(({ geometry }, i) =>
    genSampleSketch(geometry, `Sketch-${i + 1}`),
  );
  return genSampleSketchCollectionFromSketches(members, name);
}

export function genSampleSketchCollectionFromSketches<G extends Geometry = Polygon>(
  sketches: LegacySketch<G>[],
  name?: string,
): LegacySketchCollection<G> {
  return genSketchCollection(sketches, { name, id: name });
}

/** One answer of each kind. */
export function genSampleUserAttributes(): LegacyUserAttribute[] {
  const choices = ["one", "two"];
  return [
    { exportId: "SINGLE", label: "single", fieldType: "ChoiceField", value: "single" },
    { exportId: "MULTI", label: "multi", fieldType: "ChoiceField", value: choices },
    {
      exportId: "MULTISTRING",
      label: "multiJson",
      fieldType: "ChoiceField",
      value: JSON.stringify(choices),
    },
    { exportId: "BOOLEAN", label: "boolean", fieldType: "YesNo", value: false },
  ];
}

export function genSampleNullSketch(name?: string): LegacyNullSketch {
  const { properties } = genSketch({ name, id: name, userAttributes: genSampleUserAttributes() });
  return { type: "Feature", properties };
}

export function genSampleNullSketchCollection(
  sketches: LegacyNullSketch[],
  name?: string,
): LegacyNullSketchCollection {
  const { properties } = genSketchCollection([], { name, id: name });
  return { type: "FeatureCollection", properties, features: sketches };
}

/** SeaSketch's `genFeatureCollection`, which gives each member an id and a name, and has none itself. */
export function genNamedFeatures<G extends Geometry = SketchGeometryTypes>(
  features: readonly Feature<G>[],
  options: { name?: string; id?: string } = {},
): FeatureCollection<G> {
  const { properties: whole, ...collection } = own.genFeatureCollection(features, options);
  const named = features.map((feature, i) => {
    const [id, name] = [`${whole.id}-${i}`, feature.properties?.name || `${whole.name}-${i}`];
    return { ...feature, id, properties: { ...feature.properties, id, name } };
  });
  return { ...collection, features: named };
}
