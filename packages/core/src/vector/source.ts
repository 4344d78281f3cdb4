import type { Feature, Geometry } from "geojson";
import { withContext } from "../base/errors.js";
import { type Box, boxesMeet, splitQueryBox } from "../geometry/box.js";
import { type AnyFeature, readFigure } from "../geometry/geojson.js";
import { boxesOfFigure } from "../geometry/shape.js";
import { compileFilters, type PropertyFilters, type PropertyTest, propertyText } from "./filter.js";

export interface FeatureQuery {
  /**
   * `[west, south, east, north]` in degrees. Keeps features whose box meets it, whole. It may cross
   * the antimeridian by running past 180°, or by having west greater than east.
   */
  bbox?: readonly number[];
  propertyFilter?: PropertyFilters;
  /** Stops after this many, for a look at a large file. */
  limit?: number;
  signal?: AbortSignal;
  /** Told how many features were skipped for having no geometry. */
  onWarning?: (message: string) => void;
}

/** What a vector format provides: the features that meet any box, or all, each once and in order. */
export type FeatureReader = (
  boxes: readonly Box[] | undefined,
  matches: PropertyTest,
  signal: AbortSignal | undefined,
  /** The reader may stop once it has this many. */
  limit?: number,
) => Promise<AnyFeature[]>;

function hasNumbers(coordinates: unknown): boolean {
  return Array.isArray(coordinates) ? coordinates.some(hasNumbers) : coordinates != null;
}

export function hasGeometry(feature: AnyFeature): feature is Feature {
  const isDrawn = (geometry: Geometry | null | undefined): boolean =>
    geometry?.type === "GeometryCollection"
      ? geometry.geometries?.some(isDrawn)
      : hasNumbers(geometry?.coordinates);
  return isDrawn(feature.geometry);
}

export function skippedWarning(count: number, where: string): string {
  return `${where}: skipped ${count} ${count === 1 ? "feature" : "features"} with no geometry.`;
}

/** The boxes of a feature's parts, within ±180°. `where` names the layer in an error. */
export function boxesOfFeature(feature: AnyFeature, where: string): Box[] {
  try {
    return boxesOfFigure(readFigure(feature));
  } catch (error) {
    throw withContext(error, where);
  }
}

export function meetsAny(these: readonly Box[], those: readonly Box[]): boolean {
  return these.some((box) => those.some((other) => boxesMeet(box, other)));
}

/** A layer of features in WGS 84, from `openVector`. It needs no closing. */
export class VectorSource {
  /** The file's path or URL, for messages. */
  readonly name: string;
  /** True for FlatGeobuf that is read through its own index, which needs it to be in WGS 84. */
  readonly isIndexed: boolean;
  /** True if the file is not in WGS 84 longitude and latitude. @internal */
  readonly isReprojected: boolean;
  /** What was doubtful on opening. The sentences do not name the file. @internal */
  readonly warnings: readonly string[];
  readonly #read: FeatureReader;

  /** @internal */
  constructor(
    name: string,
    read: FeatureReader,
    about: Partial<Pick<VectorSource, "isIndexed" | "isReprojected" | "warnings">> = {},
  ) {
    this.name = name;
    this.isIndexed = about.isIndexed ?? false;
    this.isReprojected = about.isReprojected ?? false;
    this.warnings = about.warnings ?? [];
    this.#read = read;
  }

  /**
   * The features that pass the filters, in the file's order. Treat them as read-only.
   *
   * @example
   * const reefs = await habitats.features({
   *   bbox: [177, -19, -178, -16],
   *   propertyFilter: { property: "class", values: ["Reef"] },
   * });
   */
  async features(query: FeatureQuery = {}): Promise<Feature[]> {
    return this.featuresIn(query.bbox == null ? undefined : splitQueryBox(query.bbox), query);
  }

  /**
   * The distinct values of a property, as text and in order. No geometry is kept, so the file may
   * be of any size.
   *
   * @example
   * const classes = await habitats.values("class");
   */
  async values(property: string, options: { signal?: AbortSignal } = {}): Promise<string[]> {
    const found = new Set<string>();
    const note: PropertyTest = (properties) => {
      const text = propertyText(properties, property);
      if (text !== null) found.add(text);
      return false;
    };
    await this.#read(undefined, note, options.signal);
    return [...found].sort(new Intl.Collator("en", { numeric: true }).compare);
  }

  /** `features` for several boxes within ±180°. @internal */
  async featuresIn(
    boxes: readonly Box[] | undefined,
    query: Omit<FeatureQuery, "bbox">,
  ): Promise<Feature[]> {
    query.signal?.throwIfAborted();
    const found = await this.#read(
      boxes,
      compileFilters(query.propertyFilter),
      query.signal,
      query.limit,
    );
    const features = found.filter(hasGeometry);
    if (features.length < found.length)
      query.onWarning?.(skippedWarning(found.length - features.length, this.name));
    return features.slice(0, query.limit);
  }
}
