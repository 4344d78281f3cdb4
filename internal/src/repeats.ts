const MS_TO_GATHER = 500;

/** Gathers lines for a moment, and prints each once, with a count if it came again. */
export class RepeatCounter {
  readonly #counts = new Map<string, number>();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly print: (line: string) => void) {}

  add(line: string): void {
    this.#counts.set(line, (this.#counts.get(line) ?? 0) + 1);
    this.#timer ??= setTimeout(() => this.flush(), MS_TO_GATHER);
  }

  flush(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    for (const [line, count] of this.#counts)
      this.print(count > 1 ? `${line} (${count.toLocaleString("en")} times)` : line);
    this.#counts.clear();
  }
}
