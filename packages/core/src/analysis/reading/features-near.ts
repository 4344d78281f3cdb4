/** The features around some pieces, read when a measure first asks, and once for all that ask. */
import type { Feature } from "geojson";
import { getOrCreate, sum } from "../../base/collections.js";
import { hashJson } from "../../base/hash.js";
import type { VectorDatasource } from "../../config/schemas.js";
import { boxesOfFigure, queryBoxes } from "../../geometry/shape.js";
import type { Zone } from "../../geometry/zone.js";
import { Layer } from "../../vector/layer.js";
import { PIECE_OF, wholeOf } from "../../vector/pieces.js";
import type { Quantity } from "../quantity.js";
import type { Run } from "../run.js";
import { measureAreas } from "./area-chunks.js";
import { type FeatureNotes, isInClass, notesOf } from "./feature-notes.js";

/** A feature that a piece meets. */
export interface Met {
  /** Alike in every query, and for the pieces of a feature that was cut at import. */
  name: string;
  feature: Feature;
}

/** Without names, all of the feature's own. One that it lacks is null. */
export function chosenProperties(
  { properties }: Feature,
  names?: readonly string[],
): Record<string, unknown> {
  const own = properties ?? {};
  return Object.fromEntries(
    (names ?? Object.keys(own).filter((name) => name !== PIECE_OF)).map((name) => [
      name,
      Object.hasOwn(own, name) ? (own[name] ?? null) : null,
    ]),
  );
}

/** Twins are numbered. */
function nameFeatures(features: readonly Feature[], items: Iterable<number>): Map<number, Met> {
  const twins = new Map<string, number>();
  const nameOf = ({ properties, geometry }: Feature): string => {
    const hash = hashJson([properties, geometry]);
    twins.set(hash, (twins.get(hash) ?? 0) + 1);
    return `${hash}${twins.get(hash)}`;
  };
  return new Map(
    Array.from(items, (item) => {
      const feature = features[item];
      return [item, { name: wholeOf(feature.properties) ?? nameOf(feature), feature }];
    }),
  );
}

export class FeaturesNear {
  /** For each piece, of all that has been read. */
  readonly notes: FeatureNotes[][];
  #areas: Map<Quantity, number[]> | undefined;
  #read: { features: Feature[]; layer: Layer<Feature> } | undefined;
  #met: Met[][] | undefined;
  readonly #byClass = new Map<string, Layer<Feature>>();

  /** `scope` names the data's version and the quantities, for what is kept between analyses. */
  constructor(
    readonly run: Run,
    readonly datasource: VectorDatasource,
    private readonly quantities: readonly Quantity[],
    readonly pieces: readonly Zone[],
    readonly scope: string,
  ) {
    this.notes = pieces.map(() => []);
  }

  /** The m² of a class in each piece. Areas need no features but those that the project has prepared. */
  async areas(quantity: Quantity): Promise<number[]> {
    if (!this.#areas) {
      const wanted = this.quantities.filter(({ measure }) => measure === "area");
      const regions = this.pieces.flatMap((piece) => piece.regions);
      const found = await measureAreas(this.run, this.datasource, wanted, regions, this.scope);
      let next = 0;
      const byPiece = this.pieces.map(({ regions }) => regions.map(() => found[next++]));
      for (const [i, own] of byPiece.entries())
        this.notes[i].push(...own.map(({ notes }) => notes));
      this.#areas = new Map(
        wanted.map((one, q) => [one, byPiece.map((own) => sum(own.map(({ areas }) => areas[q])))]),
      );
    }
    return this.#areas.get(quantity) as number[];
  }

  /** The features of a class. */
  async layerOf(quantity: Quantity): Promise<Layer<Feature>> {
    const { features, layer } = await this.#features();
    const { classKey, classValue, range, valueProperty } = quantity;
    if (!classKey && !range) return layer;
    return getOrCreate(
      this.#byClass,
      JSON.stringify([classKey, classValue, range, valueProperty]),
      () => new Layer(features.filter((feature) => isInClass(feature, quantity))),
    );
  }

  /** The features of a class that each piece meets. */
  async met(quantity: Quantity): Promise<Met[][]> {
    if (!this.#met) {
      const { features, layer } = await this.#features();
      const items = (await layer.itemsMet(this.pieces, this.run.signal)).map((set) => [...set]);
      const named = nameFeatures(features, new Set(items.flat()));
      this.#met = items.map((own) => own.map((item) => named.get(item) as Met));
    }
    return this.#met.map((met) => met.filter(({ feature }) => isInClass(feature, quantity)));
  }

  async #features(): Promise<{ features: Feature[]; layer: Layer<Feature> }> {
    if (this.#read) return this.#read;
    const warnings: string[] = [];
    const boxes = this.pieces.flatMap((piece) =>
      boxesOfFigure({ ...piece, polygons: piece.regions.flat() }),
    );
    const features = await this.run.data.features(this.datasource, queryBoxes(boxes), {
      signal: this.run.signal,
      onWarning: (text) => warnings.push(text),
    });
    const layer = new Layer(features);
    const others = this.quantities.filter(({ measure }) => measure !== "area");
    for (const [i, piece] of this.pieces.entries())
      this.notes[i].push(notesOf(layer.around(piece), others, warnings));
    this.#read = { features, layer };
    return this.#read;
  }
}
