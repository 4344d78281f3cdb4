/** `distinctBy`: what counts once in a count or a sum. Without it, that is each feature. */
import { propertyText } from "../../vector/filter.js";
import type { Quantity } from "../quantity.js";
import { lackingWarnings } from "../reading/feature-notes.js";
import type { Met } from "../reading/features-near.js";

/** What the features in a piece add, under names that are alike in every piece. */
export interface Terms {
  /** Null for no value. */
  byName: Map<string, number | null>;
  /** The features that have no value of `distinctBy`, and are left out. */
  unnamed: Set<string>;
}

function keepLargest(terms: Terms["byName"], name: string, amount: number | null): void {
  const held = terms.get(name) ?? null;
  terms.set(name, held === null ? amount : Math.max(held, amount ?? held));
}

export function termsOf(
  met: readonly Met[],
  { distinctBy }: Quantity,
  amountIn: (one: Met) => number | null,
): Terms {
  const terms: Terms = { byName: new Map(), unnamed: new Set() };
  for (const one of met) {
    const name = distinctBy ? propertyText(one.feature.properties, distinctBy)?.trim() : one.name;
    if (name) keepLargest(terms.byName, name, amountIn(one));
    else terms.unnamed.add(one.name);
  }
  return terms;
}

/** A raster's parts are plain numbers, which add up as they are. */
export function mergeTerms(parts: readonly (Terms | number)[]): (number | null)[] {
  if (typeof parts[0] !== "object") return parts as number[];
  if (parts.length === 1) return [...parts[0].byName.values()];
  const merged: Terms["byName"] = new Map();
  for (const { byName } of parts as Terms[])
    for (const [name, amount] of byName) keepLargest(merged, name, amount);
  return [...merged.values()];
}

export function addTerms(parts: readonly (Terms | number)[]): number {
  return mergeTerms(parts).reduce((total: number, term) => total + (term ?? 0), 0);
}

export function sizeOfTerms(part: Terms | number): number {
  return typeof part === "number" ? 0 : part.byName.size + part.unnamed.size;
}

export function unnamedWarnings(
  parts: readonly (Terms | number)[],
  { distinctBy }: Quantity,
  properties: readonly string[],
): string[] {
  if (!distinctBy) return [];
  const unnamed = new Set((parts as Terms[]).flatMap((part) => [...part.unnamed]));
  return lackingWarnings(unnamed.size, distinctBy, properties, "left out");
}
