/** What a command says. Progress, warnings and errors go to standard error. */
import type { Progress } from "@gp/core";
import { RepeatCounter } from "gp-internal/repeats";
import { withFlags } from "./flags.js";
import { oneLine } from "./text.js";

const CLEAR_LINE = "\r\u001b[K";

/** Shows the progress of work that lasts: on one line at a terminal, and now and then in a log. */
export async function withProgress<T>(
  work: (onProgress: (progress: Progress) => void, clear: () => void) => Promise<T>,
  stream: Pick<NodeJS.WriteStream, "write" | "isTTY" | "columns"> = process.stderr,
): Promise<T> {
  const [quietMs, intervalMs] = stream.isTTY ? [300, 100] : [1000, 2000];
  let nextAt = performance.now() + quietMs;
  let hasShown = false;
  const clear = (): void => {
    if (hasShown && stream.isTTY) stream.write(CLEAR_LINE);
    hasShown = false;
  };
  try {
    return await work(({ done, total, label }) => {
      if (performance.now() < nextAt || done >= total) return;
      nextAt = performance.now() + intervalMs;
      hasShown = true;
      const line = `${String(Math.floor((done / total) * 100)).padStart(3)}% ${oneLine(label)}`;
      stream.write(
        stream.isTTY ? CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1) : `${line}\n`,
      );
    }, clear);
  } finally {
    clear();
  }
}

export function say(line: string): void {
  process.stdout.write(`${oneLine(line)}\n`);
}

/** One that comes several times is printed once, with a count. */
export function printWarnings(warnings: readonly string[]): void {
  const counter = new RepeatCounter((line) => process.stderr.write(`warning: ${line}\n`));
  for (const warning of warnings) counter.add(oneLine(withFlags(warning)));
  counter.flush();
}

/** A message is one line, unless it lists several faults, each on an indented line of its own. */
export function printError(message: string): void {
  const lines = withFlags(message)
    .split(/\n(?= {2}\S)/)
    .map((line) => oneLine(line.trim()));
  process.stderr.write(`gp: ${lines.join("\n  ")}\n`);
}
