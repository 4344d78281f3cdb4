/** The members of a collection, however deeply collections nest. */
import { isRecord } from "../base/collections.js";
import { GpError, show } from "../base/errors.js";
import { enforceLimit, type Limits } from "../base/limits.js";

export interface Member {
  feature: unknown;
  /** The collections around it, nearest first, without the outermost. */
  within: readonly unknown[];
}

/** What a collection holds directly, or undefined for anything else. */
function childrenOf(sketch: unknown): unknown[] | undefined {
  if (!isRecord(sketch) || sketch.type !== "FeatureCollection") return undefined;
  // SeaSketch sends null for an empty collection.
  if (sketch.features === null) return [];
  if (Array.isArray(sketch.features)) return sketch.features;
  throw new GpError(
    "INVALID_GEOMETRY",
    `The collection's features are ${show(sketch.features)}. Give a list of features.`,
  );
}

/** In order, for a collection or a list of features. Undefined for anything else. */
export function membersOf(sketch: unknown, limits?: Partial<Limits>): Member[] | undefined {
  const flatten = (children: readonly unknown[], within: readonly unknown[]): Member[] => {
    enforceLimit(limits, "nesting", within.length, "The nesting of collections", "Flatten them");
    return children.flatMap((feature) => {
      const inner = childrenOf(feature);
      return inner ? flatten(inner, [feature, ...within]) : { feature, within };
    });
  };
  const children = Array.isArray(sketch) ? sketch : childrenOf(sketch);
  return children && flatten(children, []);
}
