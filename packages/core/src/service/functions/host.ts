/** How the service reaches a project's functions, wherever they run. */
import type { WorkOptions } from "../../base/work.js";
import type { SuitabilityConfig } from "../../config/suitability.js";

/** A function without its code. */
export interface FunctionInfo {
  /** The last three have no route: a share of an analysis, and the work behind the suitability routes. */
  kind: "geoprocessing" | "preprocessing" | "part" | "view" | "assessment";
  title: string;
  description: string;
  /** Seconds. */
  timeout: number;
  /** Megabytes. */
  memory: number;
  executionMode: "sync" | "async";
  requiresProperties: readonly string[];
  /** The JSON Schema of its `extraParams`. */
  extraParams: object;
}

/** What the manifest says of the project. */
export interface ProjectInfo {
  title: string;
  description?: string;
  author?: string;
  clients?: { title: string; description?: string }[];
}

/** What only a loaded project can tell. */
export interface Listing {
  functions: FunctionInfo[];
  suitability?: SuitabilityConfig;
}

export interface Catalog extends ProjectInfo, Listing {
  /** Differs whenever the code, the configuration or the data does. */
  version: string;
}

/** One call. Its input and its `extraParams` are JSON text. */
export interface Call {
  title: string;
  input: string;
  extraParams: string;
  /** The catalog's version that the caller saw. */
  version: string;
  /** How many calls led to this one. */
  depth?: number;
}

export interface CallOptions extends WorkOptions {
  /** Told when any wait for a thread is over. */
  onStart?: () => void;
}

export interface FunctionHost {
  catalog(): Promise<Catalog>;
  /** Gives the result as JSON text. It enforces the function's timeout. */
  invoke(call: Call, options?: CallOptions): Promise<string>;
}

/** Whether callers can name it. */
export function isOffered({ kind }: FunctionInfo): boolean {
  return kind === "geoprocessing" || kind === "preprocessing";
}
