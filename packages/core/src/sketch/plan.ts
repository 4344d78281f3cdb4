/** A sketch or a collection, prepared once for all the measurements that follow. */
import { isRecord, sum } from "../base/collections.js";
import { show, withContext } from "../base/errors.js";
import { enforceLimit, type Limits } from "../base/limits.js";
import { type GeoJsonInput, readFigure } from "../geometry/geojson.js";
import { countVertices, type Figure } from "../geometry/shape.js";
import { mergeZones, type Recall, type Zone, zoneOfFigure } from "../geometry/zone.js";
import { isSketchCollection } from "./helpers.js";
import { membersOf } from "./members.js";
import type { SketchInput } from "./types.js";

/** A member of a collection, a whole collection, or a lone sketch. */
export interface Subject {
  id: string | null;
  name: string | null;
  properties: Readonly<Record<string, unknown>>;
  /** Those of the inner collections that hold it, nearest first. */
  inherited?: Readonly<Record<string, unknown>>[];
  isCollection: boolean;
  zone: Zone;
}

export interface Plan {
  /** For a lone sketch, the sketch itself. */
  members: Subject[];
  whole: Subject;
}

function textOf(value: unknown): string | null {
  return typeof value === "number" || (typeof value === "string" && value !== "")
    ? String(value)
    : null;
}

export function identify(object: unknown): Pick<Subject, "id" | "name" | "properties"> {
  const record = isRecord(object) ? object : {};
  const properties = isRecord(record.properties) ? record.properties : {};
  return {
    id: textOf(properties.id) ?? textOf(record.id),
    name:
      textOf(properties.name) ??
      textOf(properties.Name) ??
      textOf(properties.NAME) ??
      textOf(record.name),
    properties,
  };
}

export function limitMembers(count: number, limits: Partial<Limits> | undefined): void {
  enforceLimit(limits, "collectionMembers", count, "The number of members", "Split the collection");
}

export function limitVertices(count: number, limits: Partial<Limits> | undefined): void {
  enforceLimit(
    limits,
    "sketchVertices",
    count,
    "The number of vertices in the sketch",
    "Simplify it",
  );
}

function readFigures(features: readonly unknown[], limits: Partial<Limits> | undefined): Figure[] {
  limitMembers(features.length, limits);
  const figures = features.map((feature, i) => {
    try {
      return readFigure(feature as GeoJsonInput);
    } catch (error) {
      const { name, id } = identify(feature);
      const label = name ?? id ?? (features.length > 1 ? i + 1 : null);
      throw label === null ? error : withContext(error, `Sketch ${show(label)}`);
    }
  });
  const vertices = sum(
    figures.map(({ polygons, lines, points }) => countVertices([...polygons, lines, points])),
  );
  limitVertices(vertices, limits);
  return figures;
}

/** The ground that a sketch covers, for work that does not look at its members. */
export function readZone(sketch: SketchInput, limits?: Partial<Limits>): Zone {
  const features = membersOf(sketch, limits)?.map(({ feature }) => feature) ?? [sketch];
  return mergeZones(readFigures(features, limits).map(zoneOfFigure));
}

/** `zoneOf` can cut each member down. A single sketch is its own member. */
export function readMembers(
  sketch: SketchInput,
  limits?: Partial<Limits>,
  zoneOf: (figure: Figure) => Zone = zoneOfFigure,
): Subject[] {
  const listed = membersOf(sketch, limits);
  const features = listed?.map(({ feature }) => feature) ?? [sketch];
  return readFigures(features, limits).map((figure, i): Subject => {
    const { id: given, name, properties } = identify(features[i]);
    // Members need ids to be told apart in a list of metrics.
    const id = given ?? (listed ? `sketch-${i + 1}` : null);
    const inherited = listed?.[i].within.map((collection) => identify(collection).properties);
    return { id, name, properties, inherited, isCollection: false, zone: zoneOf(figure) };
  });
}

export function readPlan(
  sketch: SketchInput,
  limits?: Partial<Limits>,
  zoneOf?: (figure: Figure) => Zone,
  recall?: Recall,
): Plan {
  const members = readMembers(sketch, limits, zoneOf);
  if (!Array.isArray(sketch) && !isSketchCollection(sketch)) return { members, whole: members[0] };
  const zone = mergeZones(
    members.map((member) => member.zone),
    recall,
  );
  return { members, whole: { ...identify(sketch), isCollection: true, zone } };
}

/** What gets a metric: each member, then the collection. */
export function subjectsOf({ members, whole }: Plan, includeMembers = true): Subject[] {
  return whole.isCollection && includeMembers ? [...members, whole] : [whole];
}

/** A zone without its lines and points, which cover no ground and so hold no share of any. */
export function groundOf(zone: Zone): Zone {
  return zone.lines.length + zone.points.length > 0 ? { ...zone, lines: [], points: [] } : zone;
}
