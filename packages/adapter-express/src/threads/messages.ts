import type { Limits, Progress } from "@gp/core";
import type { Call, Failure, Listing } from "@gp/core/service";
import type { Fault } from "gp-internal/bundling";
import type { Bundle } from "./bundle.js";

export interface ThreadSetup {
  project: string;
  modules: Bundle["modules"];
  /** Whether some function files did not compile, and so have no module. */
  lacksSources: boolean;
  limits?: Partial<Limits>;
}

/** The functions that loaded, and why any file's did not. */
export interface Loaded {
  listing: Listing;
  faults: Fault[];
}

export type Outcome = { json: string } | { failure: Failure; stack?: string };

/** A call with an empty title asks what is `Loaded`. */
export type ToThread =
  | { type: "call"; id: number; call: Call }
  | { type: "abort"; id: number }
  | { type: "answer"; id: number; asked: number; outcome: Outcome };

export type FromThread =
  | { type: "started"; id: number }
  | { type: "progress"; id: number; progress: Progress }
  | { type: "delegate"; id: number; asked: number; call: Call }
  | { type: "ended"; id: number; outcome: Outcome };
