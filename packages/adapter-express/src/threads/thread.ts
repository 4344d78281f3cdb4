/** A worker thread. It keeps the project loaded, so that later calls find its data warm. */
import { sep } from "node:path";
import { pathToFileURL } from "node:url";
import { format } from "node:util";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { FunctionDefinition, Progress } from "@gp/core";
import { messageOf } from "@gp/core/internal";
import { loadProject } from "@gp/core/node";
import { type Call, definitionsIn, errorOf, failureOf, Program } from "@gp/core/service";
import type { Fault } from "gp-internal/bundling";
import { RepeatCounter } from "gp-internal/repeats";
import type { FromThread, Loaded, Outcome, ThreadSetup, ToThread } from "./messages.js";

const MS_BETWEEN_PROGRESS = 50;

const port = parentPort as MessagePort;
const { project, modules, lacksSources, limits } = workerData as ThreadSetup;
/** For each call: how to stop it, and who takes the answers to the calls that it has made. */
const running = new Map<
  number,
  { stop: AbortController; askers: ((outcome: Outcome) => void)[] }
>();
let loaded: (Loaded & { version: string; program: Program }) | undefined;

const send = (message: FromThread): void => port.postMessage(message);

// A function may warn of the same thing for every feature or class.
const warnings = new RepeatCounter((line) => process.stderr.write(`${line}\n`));
console.warn = (...parts) => warnings.add(format(...parts));

async function load(version: string): Promise<Loaded & { program: Program }> {
  if (loaded?.version === version) return loaded;
  const [own, faults] = [new Set<FunctionDefinition>(), [] as Fault[]];
  for (const { name, path } of modules) {
    try {
      for (const one of definitionsIn([[name, await import(pathToFileURL(path).href)]]))
        own.add(one);
    } catch (error) {
      const text = messageOf(error).replaceAll(project + sep, "");
      faults.push({ text, place: text.startsWith(name) ? undefined : name });
    }
  }
  // A worker that did not load fails the calls that need it, and no others.
  const isWhole = faults.length === 0 && !lacksSources;
  const elsewhere = isWhole ? [] : [...own].flatMap(({ options }) => options.workers);
  const program = new Program(await loadProject(project, { limits }), [...own], { elsewhere });
  loaded = { version, program, listing: program.listing, faults };
  return loaded;
}

function delegate(id: number, call: Call): Promise<string> {
  return new Promise((resolve, reject) => {
    const askers = running.get(id)?.askers ?? [];
    send({ type: "delegate", id, asked: askers.length, call });
    askers.push((outcome) =>
      "json" in outcome ? resolve(outcome.json) : reject(errorOf(outcome.failure)),
    );
  });
}

async function run(id: number, call: Call, signal: AbortSignal): Promise<Outcome> {
  let reportedAt = 0;
  const onProgress = ({ done, total, label }: Progress): void => {
    if (Date.now() - reportedAt < MS_BETWEEN_PROGRESS) return;
    reportedAt = Date.now();
    send({ type: "progress", id, progress: { done, total, label } });
  };
  try {
    const { program, listing, faults } = await load(call.version);
    if (call.title === "") return { json: JSON.stringify({ listing, faults }) };
    signal.throwIfAborted();
    send({ type: "started", id });
    return { json: await program.call(call, { signal, onProgress }, (next) => delegate(id, next)) };
  } catch (error) {
    const failure = failureOf(error);
    // Callers need not know where the project is kept.
    const message = failure.message.replaceAll(project + sep, "");
    return { failure: { ...failure, message }, stack: (error as Error | undefined)?.stack };
  }
}

port.on("message", async (message: ToThread) => {
  const { id } = message;
  if (message.type === "abort") return running.get(id)?.stop.abort();
  if (message.type === "answer") return running.get(id)?.askers[message.asked](message.outcome);
  const stop = new AbortController();
  running.set(id, { stop, askers: [] });
  const outcome = await run(id, message.call, stop.signal);
  running.delete(id);
  warnings.flush();
  send({ type: "ended", id, outcome });
});
