import { GpError } from "./errors.js";

/** Sizes past which input is refused. Pass any of them as the `limits` option to change it. */
export interface Limits {
  /** Vertices in a sketch or a whole collection. Default 2,000,000. */
  sketchVertices: number;
  /** Members of a collection. Default 10,000. */
  collectionMembers: number;
  /** Bytes of one decoded raster block. Default 512 MB. */
  blockBytes: number;
  /** Bytes of a file or a raster window held whole in memory. Default 2 GB. */
  loadedBytes: number;
  /** Distinct values in a mode, a histogram or a table of category areas. Default 8,000,000. */
  distinctValues: number;
  /** Nesting of a band expression, or of `extraParams`. Default 64. */
  nesting: number;
}

export const MEGABYTE: number = 2 ** 20;

const DEFAULT_LIMITS: Readonly<Limits> = {
  sketchVertices: 2_000_000,
  collectionMembers: 10_000,
  blockBytes: 512 * MEGABYTE,
  loadedBytes: 2048 * MEGABYTE,
  distinctValues: 8_000_000,
  nesting: 64,
};

/** Throws if `amount` passes the limit. `what` completes the sentence "… is {amount}". */
export function enforceLimit(
  limits: Partial<Limits> | undefined,
  name: keyof Limits,
  amount: number,
  what: string,
  remedy: string,
): void {
  const limit = limits?.[name] ?? DEFAULT_LIMITS[name];
  if (amount <= limit) return;
  throw new GpError(
    "LIMIT_EXCEEDED",
    `${what} is ${amount.toLocaleString("en")}, over the limit of ${limit.toLocaleString("en")}. ` +
      `${remedy}, or raise limits.${name}.`,
  );
}
