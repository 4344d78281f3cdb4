/** Keeps values up to a budget in bytes, and drops the least recently used. */
export class ByteCache<V> {
  private readonly entries = new Map<string, { value: V; bytes: number }>();
  private used = 0;
  private owners = 0;

  constructor(private readonly budget: number) {}

  /** A key prefix that no other user of this cache has. */
  newPrefix(): string {
    return `${this.owners++}:`;
  }

  get(key: string): V | undefined {
    const entry = this.entries.get(key);
    if (!entry) return undefined;
    this.entries.delete(key);
    this.entries.set(key, entry);
    return entry.value;
  }

  set(key: string, value: V, bytes: number): void {
    if (bytes > this.budget || this.entries.has(key)) return;
    this.entries.set(key, { value, bytes });
    this.used += bytes;
    for (const [oldest, entry] of this.entries) {
      if (this.used <= this.budget) break;
      this.entries.delete(oldest);
      this.used -= entry.bytes;
    }
  }
}
