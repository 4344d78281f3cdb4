/** Measures a vector datasource in the pieces of some zones. */
import type { Feature } from "geojson";
import { getOrCreate, sum } from "../base/collections.js";
import { hashJson } from "../base/hash.js";
import type { VectorDatasource } from "../config/schemas.js";
import { ellipsoidOf } from "../geometry/earth.js";
import { boxesOfFigure, queryBoxes } from "../geometry/shape.js";
import type { Zone } from "../geometry/zone.js";
import { amountOf, Layer } from "../vector/layer.js";
import { wholeOf } from "../vector/pieces.js";
import { measureAreas } from "./area-chunks.js";
import { type Facts, factsOf, isInClass, mergeFacts } from "./facts.js";
import type { Amount, PieceResult, Run } from "./measure.js";
import type { Quantity } from "./quantity.js";

/** Names features alike in every query, so that one which two pieces meet counts once. Twins are numbered. */
function namesOf(features: readonly Feature[], items: Iterable<number>): Map<number, string> {
  const twins = new Map<string, number>();
  const nameOf = ({ properties, geometry }: Feature): string => {
    const hash = hashJson([properties, geometry]);
    twins.set(hash, (twins.get(hash) ?? 0) + 1);
    return `${hash}${twins.get(hash)}`;
  };
  return new Map(
    Array.from(items, (item) => [
      item,
      wholeOf(features[item].properties) ?? nameOf(features[item]),
    ]),
  );
}

/** Lengths, counts and sums. */
async function measureFeatures(
  run: Run,
  datasource: VectorDatasource,
  quantities: readonly Quantity[],
  pieces: readonly Zone[],
): Promise<Required<PieceResult>[]> {
  const { signal } = run;
  const warnings: string[] = [];
  const boxes = pieces.flatMap((piece) =>
    boxesOfFigure({ ...piece, polygons: piece.regions.flat() }),
  );
  const features = await run.data.features(datasource, queryBoxes(boxes), {
    signal,
    onWarning: (text) => warnings.push(text),
  });
  const layer = new Layer(features);
  const counts = quantities.some(({ measure }) => measure !== "length");
  const met = counts ? await layer.itemsMet(pieces, signal) : [];
  const names = namesOf(features, new Set(met.flatMap((items) => [...items])));
  const earth = ellipsoidOf(run.method.earth);
  const results = pieces.map((piece) => ({
    amounts: [] as Amount[],
    facts: factsOf(layer.around(piece), quantities, warnings),
  }));
  const byClass = new Map<string, Layer>();
  for (const [done, quantity] of quantities.entries()) {
    const { measure, classKey, classValue, sumProperty } = quantity;
    const isOwn = (feature: Feature): boolean => isInClass(feature, quantity);
    const valueIn = (item: number): number | null =>
      measure === "sum" && sumProperty ? amountOf(features[item], sumProperty) : 1;
    const amounts: Amount[] =
      measure === "length"
        ? await getOrCreate(byClass, `${classKey} ${classValue}`, () =>
            classKey ? new Layer(features.filter(isOwn)) : layer,
          ).measure(pieces, { operation: measure, earth, signal })
        : met.map(
            (items) =>
              new Map(
                [...items]
                  .filter((item) => isOwn(features[item]))
                  .map((item) => [names.get(item) as string, valueIn(item)]),
              ),
          );
    for (const [i, amount] of amounts.entries()) results[i].amounts.push(amount);
    run.onProgress?.({ done: done + 1, total: quantities.length, label: datasource.datasourceId });
  }
  return results;
}

export async function measureVector(
  run: Run,
  datasource: VectorDatasource,
  quantities: readonly Quantity[],
  pieces: readonly Zone[],
  scope: string,
): Promise<PieceResult[]> {
  const ofArea = quantities.filter(({ measure }) => measure === "area");
  const others = quantities.filter(({ measure }) => measure !== "area");
  const regions = ofArea.length > 0 ? pieces.flatMap((piece) => piece.regions) : [];
  const areas = await measureAreas(run, datasource, ofArea, regions, scope);
  const rest = others.length > 0 ? await measureFeatures(run, datasource, others, pieces) : [];
  let next = 0;
  return pieces.map((piece, i) => {
    const own = areas.slice(next, next + piece.regions.length);
    next += piece.regions.length;
    const facts: Facts[] = [...own, ...(rest[i] ? [rest[i]] : [])].map((one) => one.facts);
    const amounts = quantities.map((quantity) =>
      quantity.measure === "area"
        ? sum(own.map((one) => one.areas[ofArea.indexOf(quantity)]))
        : rest[i].amounts[others.indexOf(quantity)],
    );
    return { amounts, facts: mergeFacts(facts) };
  });
}
