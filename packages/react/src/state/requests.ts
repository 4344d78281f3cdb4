/** Calls to the service, shared by every component that asks for the same one. */
import { GpError, type Progress, type ServiceClient, type SketchInput } from "@gp/core";

export interface FunctionRequest {
  /** Equal for requests that must give the same result. */
  key: string;
  title: string;
  sketch: SketchInput | string;
  extraParams: object;
}

export interface RequestState<Result = unknown> {
  loading: boolean;
  data?: Result;
  error?: string;
  progress?: Progress;
}

interface Entry {
  request: FunctionRequest;
  state: RequestState;
  listeners: Set<() => void>;
  stop: AbortController;
}

export const LOADING: RequestState<never> = { loading: true };

/** Waits before each further try, after a failure that is not the function's own. */
const RETRY_DELAYS_MS = [1000, 4000];
const PASSING = ["HTTP_ERROR", "UNAVAILABLE", "INTERRUPTED"];

export class Requests {
  readonly #entries = new Map<string, Entry>();

  constructor(private readonly client: ServiceClient<unknown>) {}

  stateOf(key: string): RequestState {
    return this.#entries.get(key)?.state ?? LOADING;
  }

  /** Starts the call if it is new. It is cancelled once nobody listens. */
  subscribe(request: FunctionRequest, listener: () => void): () => void {
    const known = this.#entries.get(request.key);
    const entry = known ?? {
      request,
      state: LOADING,
      listeners: new Set<() => void>(),
      stop: new AbortController(),
    };
    this.#entries.set(request.key, entry);
    entry.listeners.add(listener);
    if (!known) void this.#run(entry, 0);
    return () => {
      entry.listeners.delete(listener);
      // React may subscribe again at once, as it does in strict mode.
      setTimeout(() => {
        if (entry.listeners.size > 0 || entry.stop.signal.aborted) return;
        entry.stop.abort();
        this.#entries.delete(request.key);
      });
    };
  }

  retry(key: string): void {
    const entry = this.#entries.get(key);
    if (!entry || entry.state.error === undefined) return;
    publish(entry, LOADING);
    void this.#run(entry, 0);
  }

  async #run(entry: Entry, tries: number): Promise<void> {
    const { title, sketch, extraParams } = entry.request;
    const { signal } = entry.stop;
    const onProgress = (progress: Progress): void => publish(entry, { loading: true, progress });
    try {
      const data = await this.client.run(title, sketch, { extraParams, signal, onProgress });
      publish(entry, { loading: false, data });
    } catch (error) {
      if (signal.aborted) return;
      const delay =
        error instanceof GpError && PASSING.includes(error.code) && RETRY_DELAYS_MS[tries];
      if (delay) setTimeout(() => this.#run(entry, tries + 1), delay);
      else publish(entry, { loading: false, error: (error as Error).message });
    }
  }
}

function publish(entry: Entry, state: RequestState): void {
  entry.state = state;
  for (const listener of entry.listeners) listener();
}
