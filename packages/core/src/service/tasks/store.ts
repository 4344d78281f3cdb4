/** Text by key, with an expiry. Keys hold only letters, digits and hyphens. Times are milliseconds. */
export interface TaskStore {
  get(key: string): Promise<string | undefined>;
  put(key: string, value: string, lifetime: number): Promise<void>;
  /** Writes only if the key still holds `expected`, as one step, and says whether it did. */
  swap(
    key: string,
    expected: string | undefined,
    value: string,
    lifetime: number,
  ): Promise<boolean>;
  /** Told after a `swap` of the key, until the returned function is called. Readers also poll. */
  watch(key: string, listener: () => void): () => void;
}

/**
 * The listeners of a store's `watch`.
 *
 * @example
 * watch = (key, listener) => watchers.add(key, listener);
 */
export class Watchers {
  readonly #byKey = new Map<string, Set<() => void>>();

  add(key: string, listener: () => void): () => void {
    const listeners = this.#byKey.get(key) ?? new Set();
    this.#byKey.set(key, listeners.add(listener));
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.#byKey.delete(key);
    };
  }

  tell(key: string): void {
    for (const listener of this.#byKey.get(key) ?? []) listener();
  }
}

/**
 * Keeps tasks in memory. Past `maxCharacters` (default 64 million), the oldest go first.
 *
 * @example
 * const service = createService({ host, store: memoryStore() });
 */
export function memoryStore({ maxCharacters = 64e6 }: { maxCharacters?: number } = {}): TaskStore {
  const entries = new Map<string, { value: string; expiresAt: number }>();
  const watchers = new Watchers();
  let characters = 0;
  const read = (key: string): string | undefined => {
    const entry = entries.get(key);
    return entry && entry.expiresAt > Date.now() ? entry.value : undefined;
  };
  const remove = (key: string): void => {
    characters -= entries.get(key)?.value.length ?? 0;
    entries.delete(key);
  };
  const write = (key: string, value: string, lifetime: number): void => {
    remove(key);
    characters += value.length;
    for (const oldest of entries.keys()) {
      if (characters <= maxCharacters && read(oldest) !== undefined) break;
      remove(oldest);
    }
    entries.set(key, { value, expiresAt: Date.now() + lifetime });
  };
  return {
    get: async (key) => read(key),
    put: async (key, value, lifetime) => write(key, value, lifetime),
    async swap(key, expected, value, lifetime) {
      if (read(key) !== expected) return false;
      write(key, value, lifetime);
      watchers.tell(key);
      return true;
    },
    watch: (key, listener) => watchers.add(key, listener),
  };
}
