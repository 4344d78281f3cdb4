/** Questions, which are asked only at a terminal. */
import { createInterface } from "node:readline/promises";
import { AmbiguityError } from "@gp/data";
import { matchName } from "gp-internal/words";
import { printWarnings } from "../output/status.js";
import { oneLine } from "../output/text.js";

export function canPrompt(): boolean {
  return Boolean(process.stdin.isTTY && process.stderr.isTTY) && !process.env.CI;
}

/** The user pressed Ctrl-C or Ctrl-D, or the process was told to stop. */
export class Interrupted extends Error {
  constructor() {
    super("Interrupted.");
  }
}

export async function ask(prompt: string, fallback = ""): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stderr });
  const closed = new Promise<never>((_, reject) =>
    lines.once("close", () => reject(new Interrupted())),
  );
  try {
    const answer = lines
      .question(`${oneLine(prompt)}${fallback && ` [${fallback}]`}: `)
      .catch(() => closed);
    return (await Promise.race([answer, closed])).trim() || fallback;
  } finally {
    closed.catch(() => undefined);
    lines.close();
  }
}

export async function confirm(prompt: string, fallback: boolean): Promise<boolean> {
  return /^y/i.test(await ask(`${prompt} (y/n)`, fallback ? "y" : "n"));
}

/** Takes a name or its number. With a fallback, an empty answer gives that. */
export async function choose(
  prompt: string,
  choices: readonly string[],
  fallback = "",
): Promise<string> {
  process.stderr.write(choices.map((choice, i) => `  ${i + 1}. ${oneLine(choice)}\n`).join(""));
  for (;;) {
    const answer = await ask(prompt, fallback);
    const chosen = matchName(answer, choices) ?? choices[Number(answer) - 1];
    if (chosen !== undefined) return chosen;
  }
}

/** Runs some work. At a terminal, asks about each ambiguity that it meets and runs it again. */
export async function settle<Options extends object, Result>(
  options: Options,
  work: (options: Options) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(options);
  } catch (error) {
    if (!(error instanceof AmbiguityError && canPrompt())) throw error;
    const { option, prompt, choices } = error.question;
    printWarnings([error.message]);
    const reply =
      choices === "yes/no"
        ? await confirm(prompt, false)
        : choices
          ? await choose(prompt, choices)
          : await ask(prompt);
    const answer = option === "band" ? Math.max(1, Math.trunc(Number(reply))) || "" : reply;
    // No answer, or the one that has just failed, leaves the matter unsettled.
    if (
      answer === "" ||
      (options as Record<string, unknown>)[option] === answer ||
      (option === "replace" && !answer)
    )
      throw error;
    return settle({ ...options, [option]: answer }, work);
  }
}

/** Gives the work a signal that is aborted on Ctrl-C, so that it can clean up before the exit. */
export async function interruptible<T>(work: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  const stop = (): void => controller.abort(new Interrupted());
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
  for (const name of signals) process.once(name, stop);
  try {
    return await work(controller.signal);
  } finally {
    for (const name of signals) process.off(name, stop);
  }
}
