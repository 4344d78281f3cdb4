/** Features as a desktop GIS needs them: flat, with plain fields, and cut at 180°. */
import { GpError, prepareFeatures, type SketchInput } from "@gp/core";
import { isRecord, show } from "@gp/core/internal";
import type { Feature, Geometry, Position } from "geojson";

export type AnyFeature = Feature<Geometry | null>;
export type Value = string | number | boolean | null;

export interface Field {
  name: string;
  type: "text" | "integer" | "real" | "boolean";
  /** One for each feature. */
  values: Value[];
}

function flatten(input: unknown, into: AnyFeature[]): void {
  const members =
    isRecord(input) && input.type === "FeatureCollection" ? (input.features ?? []) : input;
  if (Array.isArray(members)) for (const member of members) flatten(member, into);
  else if (isRecord(input) && input.type === "Feature") into.push(input as unknown as AnyFeature);
  else if (isRecord(input) && (input.coordinates || input.geometries))
    into.push({ type: "Feature", properties: {}, geometry: input as unknown as Geometry });
  else throw new GpError("INVALID_GEOMETRY", `${show(input)} is not a feature. Give GeoJSON.`);
}

/** Each line or ring, and each point as a path of its own. */
export function pathsOf(geometry: Geometry | null): Position[][] {
  if (!geometry) return [];
  if (geometry.type === "GeometryCollection") return geometry.geometries.flatMap(pathsOf);
  if (geometry.type === "Point") return [[geometry.coordinates]];
  if (geometry.type === "MultiPoint") return geometry.coordinates.map((position) => [position]);
  if (geometry.type === "LineString") return [geometry.coordinates];
  return geometry.type === "MultiPolygon" ? geometry.coordinates.flat() : geometry.coordinates;
}

/** A GIS would draw a shape that crosses 180° the long way round the world. Any other stays as it is. */
function onTheMap(feature: AnyFeature): Geometry | null {
  // This also refuses whatever is not valid GeoJSON.
  const { features, wrapped } = prepareFeatures([feature], { maxVertices: Infinity });
  if (wrapped === 0)
    return pathsOf(feature.geometry ?? null).some(({ length }) => length > 0)
      ? feature.geometry
      : null;
  const pieces = features.map(({ geometry }) => geometry);
  if (pieces.length === 1) return pieces[0];
  const polygons = pieces.flatMap((piece) =>
    piece.type === "Polygon"
      ? [piece.coordinates]
      : piece.type === "MultiPolygon"
        ? piece.coordinates
        : [null],
  );
  return polygons.includes(null)
    ? { type: "GeometryCollection", geometries: pieces }
    : { type: "MultiPolygon", coordinates: polygons as Position[][][] };
}

export function featuresToWrite(input: SketchInput): AnyFeature[] {
  const features: AnyFeature[] = [];
  flatten(input, features);
  return features.map((feature) => ({ ...feature, bbox: undefined, geometry: onTheMap(feature) }));
}

/** A sketch's form answers become fields, by their export ids. A choice saved as a list of one is that choice. */
export function plainProperties({ properties }: AnyFeature): Record<string, unknown> {
  const { userAttributes, ...rest } = properties ?? {};
  if (!Array.isArray(userAttributes)) return properties ?? {};
  const answers = userAttributes
    .filter(
      (answer) => isRecord(answer) && typeof answer.exportId === "string" && answer.value != null,
    )
    .map(({ exportId, value }) => [
      exportId,
      Array.isArray(value) && value.length === 1 ? value[0] : value,
    ]);
  return { ...rest, ...Object.fromEntries(answers) };
}

function fieldOf(name: string, given: readonly unknown[]): Field {
  const values = given.map((value) =>
    value === undefined || (typeof value === "number" && !Number.isFinite(value)) ? null : value,
  );
  const every = (test: (value: unknown) => boolean): boolean =>
    values.some((value) => value !== null) &&
    values.every((value) => value === null || test(value));
  if (every((value) => typeof value === "boolean"))
    return { name, type: "boolean", values: values as Value[] };
  if (every((value) => typeof value === "number"))
    return {
      name,
      type: every(Number.isSafeInteger) ? "integer" : "real",
      values: values as Value[],
    };
  const textOf = (value: unknown): string =>
    value instanceof Date
      ? value.toISOString()
      : typeof value === "object"
        ? JSON.stringify(value)
        : String(value);
  return {
    name,
    type: "text",
    values: values.map((value) => (value === null ? null : textOf(value))),
  };
}

/** A field has one type. One of mixed types, lists or objects is text. */
export function fieldsOf(features: readonly AnyFeature[]): Field[] {
  const records = features.map(plainProperties);
  return [...new Set(records.flatMap(Object.keys))]
    .filter((name) => name !== "")
    .map((name) =>
      fieldOf(
        name,
        records.map((record) => (Object.hasOwn(record, name) ? record[name] : null)),
      ),
    );
}

export function recordAt(fields: readonly Field[], index: number): Record<string, Value> {
  return Object.fromEntries(fields.map(({ name, values }) => [name, values[index]]));
}

export function geoJsonOf(features: readonly AnyFeature[], head: object = {}): string {
  const start = JSON.stringify({ ...head, type: "FeatureCollection", features: [] }).slice(0, -2);
  return `${start}\n${features.map((feature) => JSON.stringify(feature)).join(",\n")}\n]}\n`;
}
