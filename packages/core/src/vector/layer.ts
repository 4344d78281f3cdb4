/** Features prepared for measuring against many zones. */

import { sum } from "../base/collections.js";
import { GpError, show, withContext } from "../base/errors.js";
import { checkpoints } from "../base/work.js";
import { type Box, type BoxSearch, indexBoxes, padBox } from "../geometry/box.js";
import { type Ellipsoid, lineLength } from "../geometry/earth.js";
import { type AnyFeature, readFigure } from "../geometry/geojson.js";
import { Locator } from "../geometry/locator.js";
import { overlapArea, overlappingItems } from "../geometry/overlap.js";
import { dissolve } from "../geometry/overlay/operations.js";
import {
  type Figure,
  joinRegions,
  type Part,
  type Path,
  pathOf,
  type Region,
  ringOfBox,
} from "../geometry/shape.js";
import type { Zone } from "../geometry/zone.js";
import { propertyText } from "./filter.js";
import { wholeOf } from "./pieces.js";

/**
 * `"area"` of polygons in m², `"length"` of lines in metres, the `"count"` of features that the
 * sketch meets, or the `"sum"` of a property over those features.
 */
export type OverlapOperation = "area" | "length" | "count" | "sum";

export const OVERLAP_OPERATIONS = ["area", "length", "count", "sum"] as const;

export interface LayerMeasurement {
  operation: OverlapOperation;
  earth: Ellipsoid;
  sumProperty?: string;
  signal?: AbortSignal;
  onWarning?: (message: string) => void;
}

/** About a millimetre: wide enough not to be dismissed as a sliver. */
const HAIR_DEGREES = 1e-8;

function hairlinesOf({ xy }: Path): Part[] {
  const strips: Part[] = [];
  for (let i = 2; i < xy.length; i += 2) {
    const [x1, y1, x2, y2] = xy.slice(i - 2, i + 2);
    const scale = HAIR_DEGREES / Math.hypot(x2 - x1, y2 - y1);
    const [dx, dy] = [(y1 - y2) * scale, (x2 - x1) * scale];
    if (scale < Infinity)
      strips.push([
        pathOf([x1 + dx, y1 + dy, x1 - dx, y1 - dy, x2 - dx, y2 - dy, x2 + dx, y2 + dy]),
      ]);
  }
  return strips;
}

/** A zone's lines and points as hair-thin polygons, so that overlay can say what they meet. */
function thicken({ lines, points }: Zone): Region[] {
  if (lines.length + points.length === 0) return [];
  return [
    dissolve([
      ...lines.flatMap(hairlinesOf),
      ...points.map(({ box }) => [ringOfBox(padBox(box, HAIR_DEGREES))]),
    ]),
  ];
}

/** Measures each distinct region once, though members and their collection share some. */
async function perRegion<T>(
  zones: readonly (readonly Region[])[],
  measure: (region: Region) => Promise<T>,
): Promise<T[][]> {
  const results = new Map<Region, T>();
  for (const region of zones.flat())
    if (!results.has(region)) results.set(region, await measure(region));
  return zones.map((regions) => regions.map((region) => results.get(region) as T));
}

function figuresOf(features: readonly AnyFeature[]): Figure[] {
  return features.map((feature, i) => {
    try {
      return readFigure(feature);
    } catch (error) {
      throw withContext(error, `Feature ${i + 1}`);
    }
  });
}

/** What R, databases and spreadsheets write for a missing number. */
const NO_VALUE = /^(-|#?n\/?a|null|none|nan)$/i;

/** A feature's value of a property, or null if it has none. */
export function amountOf({ properties }: AnyFeature, property: string): number | null {
  const text = propertyText(properties, property)?.trim();
  if (!text || NO_VALUE.test(text)) return null;
  if (Number.isFinite(Number(text))) return Number(text);
  throw new GpError(
    "INVALID_ARGUMENT",
    `Cannot sum ${show(property)}: a feature has the value ${show(text)}. Choose a property that holds numbers.`,
  );
}

export function lackingValuesWarnings(
  amounts: readonly (number | null)[],
  property: string,
  propertyNames: readonly string[],
): string[] {
  const lacking = amounts.filter((amount) => amount === null).length;
  const others =
    lacking === amounts.length && propertyNames.length > 0
      ? ` They have: ${propertyNames.join(", ")}.`
      : "";
  return lacking > 0
    ? [
        `${lacking} of ${amounts.length} features have no value for ${show(property)}, and add 0.${others}`,
      ]
    : [];
}

export function lackingShapesWarning(kind: "polygons" | "lines"): string {
  return `The features include no ${kind}, so their ${kind === "lines" ? "length" : "area"} is 0.`;
}

export class Layer<F extends AnyFeature = AnyFeature> {
  /** Features that have nothing to measure. */
  readonly emptyCount: number;
  private readonly figures: Figure[];
  private readonly search: BoxSearch;
  private readonly owners: number[] = [];

  constructor(private readonly features: readonly F[]) {
    this.figures = figuresOf(features);
    const boxes: Box[] = [];
    let emptyCount = 0;
    for (let owner = 0; owner < features.length; owner++) {
      const { polygons, lines, points } = this.figures[owner];
      for (let i = 0; i < polygons.length; i++) boxes.push(polygons[i][0].box);
      for (let i = 0; i < lines.length; i++) boxes.push(lines[i].box);
      for (let i = 0; i < points.length; i++) boxes.push(points[i].box);
      if (boxes.length === this.owners.length) emptyCount++;
      while (this.owners.length < boxes.length) this.owners.push(owner);
    }
    this.search = indexBoxes(boxes);
    this.emptyCount = emptyCount;
  }

  /** One value for each zone. */
  async measure(zones: readonly Zone[], measurement: LayerMeasurement): Promise<number[]> {
    const { operation, earth, signal } = measurement;
    signal?.throwIfAborted();
    if (operation === "count" || operation === "sum") {
      const met = (await this.itemsMet(zones, signal)).map((items) =>
        this.oneForEachFeature(items),
      );
      if (operation === "count" || measurement.sumProperty === undefined)
        return met.map((items) => items.size);
      const amounts = this.amounts(measurement.sumProperty, measurement.onWarning);
      return met.map((items) => sum(Array.from(items, (item) => amounts[item])));
    }
    const kind = operation === "area" ? "polygons" : "lines";
    if (this.owners.length > 0 && this.figures.every((figure) => figure[kind].length === 0)) {
      measurement.onWarning?.(lackingShapesWarning(kind));
    }
    const measure = (region: Region): Promise<number> =>
      operation === "area"
        ? overlapArea(
            region,
            this.near(region).map((item) => this.figures[item].polygons),
            earth,
            signal,
          )
        : this.lengthIn(region, earth, signal);
    return (
      await perRegion(
        zones.map((zone) => zone.regions),
        measure,
      )
    ).map(sum);
  }

  /** For each zone, the positions of the features that it meets. */
  async itemsMet(zones: readonly Zone[], signal?: AbortSignal): Promise<Set<number>[]> {
    const regions = zones.map((zone) => [...zone.regions, ...thicken(zone)]);
    return (await perRegion(regions, (region) => this.metBy(region, signal))).map(
      (lists) => new Set(lists.flat()),
    );
  }

  /** The features whose boxes meet a zone's, in order. */
  around(zone: Zone): [F, Figure][] {
    const near = this.near(joinRegions([...zone.regions, ...thicken(zone)]));
    return near.map((item) => [this.features[item], this.figures[item]]);
  }

  /** The features with a part whose box meets this one, in order. */
  inBox(box: Box): [F, Figure][] {
    return this.ownersOf(this.search(box)).map((item) => [this.features[item], this.figures[item]]);
  }

  /** Of the pieces of a subdivided feature, keeps one. */
  private oneForEachFeature(items: Set<number>): Set<number> {
    return new Set(
      new Map(
        [...items].map((item) => [wholeOf(this.features[item].properties) ?? item, item]),
      ).values(),
    );
  }

  /** The features with a part whose box meets a part of the region. */
  private near(region: Region): number[] {
    const entries = region.flatMap(([{ box }]) => {
      const found = this.search(padBox(box, HAIR_DEGREES));
      // What lies on the antimeridian is on both sides of it.
      const sides = [box[0], box[2]].filter((lon) => Math.abs(lon) === 180);
      return [...found, ...sides.flatMap((lon) => this.search([-lon, box[1], -lon, box[3]]))];
    });
    return this.ownersOf(entries);
  }

  private ownersOf(entries: readonly number[]): number[] {
    return [...Int32Array.from(new Set(entries.map((entry) => this.owners[entry]))).sort()];
  }

  private async lengthIn(region: Region, earth: Ellipsoid, signal?: AbortSignal): Promise<number> {
    const checkpoint = checkpoints(signal);
    const locator = new Locator(region);
    let total = 0;
    for (const line of this.near(region).flatMap((item) => this.figures[item].lines)) {
      await checkpoint();
      for (const stretch of locator.clip(line)) total += lineLength(stretch, earth);
    }
    return total;
  }

  private async metBy(region: Region, signal?: AbortSignal): Promise<number[]> {
    const near = this.near(region);
    const overlapping = await overlappingItems(
      region,
      near.map((item) => this.figures[item].polygons),
      signal,
    );
    let locator: Locator | undefined;
    return near.filter((item, i) => {
      const { lines, points } = this.figures[item];
      if (overlapping.has(i) || lines.length + points.length === 0) return overlapping.has(i);
      locator ??= new Locator(region);
      const inside = locator;
      return (
        points.some(({ xy }) => inside.contains(xy[0], xy[1])) ||
        lines.some((line) => inside.clip(line).length > 0)
      );
    });
  }

  /** Each feature's value of a property, with 0 for none. */
  private amounts(property: string, onWarning?: (message: string) => void): number[] {
    const amounts = this.features.map((feature) => amountOf(feature, property));
    const names = Object.keys(this.features[0]?.properties ?? {});
    for (const warning of lackingValuesWarnings(amounts, property, names)) onWarning?.(warning);
    return amounts.map((amount) => amount ?? 0);
  }
}
