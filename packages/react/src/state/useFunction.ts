import type { SketchInput } from "@gp/core";
import { useCallback, useRef, useSyncExternalStore } from "react";
import { type ReportState, useReport } from "./context.js";
import { type FunctionRequest, LOADING, type RequestState } from "./requests.js";

export interface FunctionState<Result> extends RequestState<Result> {
  /** Set once there is a result. */
  task?: { status: "completed"; data: Result };
  /** Runs it again after a failure. */
  retry(): void;
}

const texts = new WeakMap<object, string>();

/** Sketches are told apart by content, so that an equal one made in each render is not run again. */
function textOf(sketch: SketchInput | string): string {
  if (typeof sketch === "string") return sketch;
  if (!texts.has(sketch)) texts.set(sketch, JSON.stringify(sketch));
  return texts.get(sketch) as string;
}

function simulated(report: ReportState, title: string): RequestState | undefined {
  if (report.simulateLoading) return LOADING;
  if (report.simulateError) return { loading: false, error: report.simulateError };
  const example = report.exampleOutputs?.find(({ functionName }) => functionName === title);
  if (example) return { loading: false, data: example.results };
  if (report.requests) return undefined;
  return { loading: false, error: `There is no service, and no example output for ${title}.` };
}

/** One function's state for each of several sketches. Without a sketch, it is loading. */
export function useFunctionOver<Result>(
  title: string,
  extraParams: object,
  sketches: readonly (SketchInput | string | undefined)[],
): FunctionState<Result>[] {
  const report = useReport();
  const fixed = simulated(report, title);
  const requests = fixed ? undefined : report.requests;
  // An edit changes a sketch's date, and not its URI.
  const scope = JSON.stringify([title, extraParams, report.sketchProperties.updatedAt]);
  const next = sketches.map((sketch): FunctionRequest | undefined =>
    sketch ? { key: scope + textOf(sketch), title, sketch, extraParams } : undefined,
  );
  const held = useRef({ wanted: next, states: [] as RequestState[] });
  const isSame =
    next.length === held.current.wanted.length &&
    next.every((one, i) => one?.key === held.current.wanted[i]?.key);
  if (!isSame) held.current = { wanted: next, states: [] };
  const memo = held.current;
  const subscribe = useCallback(
    (listener: () => void) => {
      const ends = memo.wanted.map((request) => request && requests?.subscribe(request, listener));
      return () => {
        for (const end of ends) end?.();
      };
    },
    [requests, memo],
  );
  const snapshot = (): RequestState[] => {
    const states = memo.wanted.map(
      (request) => (request && requests?.stateOf(request.key)) ?? LOADING,
    );
    if (states.some((state, i) => state !== memo.states[i])) memo.states = states;
    return memo.states;
  };
  return useSyncExternalStore(subscribe, snapshot, snapshot).map((own, i) => {
    const state = (fixed ?? own) as RequestState<Result>;
    return {
      ...state,
      task: state.data === undefined ? undefined : { status: "completed", data: state.data },
      retry: () => requests?.retry(memo.wanted[i]?.key ?? ""),
    };
  });
}

/**
 * Runs a function on the report's sketch. Equal requests are made once, one that is no longer
 * wanted is cancelled, and a result is never shown for an earlier sketch or earlier parameters.
 *
 * @example
 * const { data, loading, error, retry } = useFunction<Analysis>("analyze", { geographyIds: ["shelf"] });
 */
export function useFunction<Result = unknown>(
  title: string,
  extraParams: object = {},
): FunctionState<Result> {
  return useFunctionOver<Result>(title, extraParams, [useReport().sketch])[0];
}
