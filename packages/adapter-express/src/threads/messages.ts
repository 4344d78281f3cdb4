import type { Limits, Progress } from "@gp/core";
import type { Call, Failure } from "@gp/core/service";

export interface ThreadSetup {
  project: string;
  /** The module that holds the project's own functions, and the names of their files. */
  code?: { path: string; names: string[] };
  limits?: Partial<Limits>;
}

export type Outcome = { json: string } | { failure: Failure; stack?: string };

/** A call with an empty title asks for the list of functions. */
export type ToThread =
  | { type: "call"; id: number; call: Call }
  | { type: "abort"; id: number }
  | { type: "answer"; id: number; asked: number; outcome: Outcome };

export type FromThread =
  | { type: "started"; id: number }
  | { type: "progress"; id: number; progress: Progress }
  | { type: "delegate"; id: number; asked: number; call: Call }
  | { type: "ended"; id: number; outcome: Outcome };
