import { basename, join } from "node:path";
import {
  type Feature,
  GpError,
  type ServiceClient,
  type SketchInput,
  type WorkOptions,
} from "@gp/core";
import { messageOf } from "@gp/core/internal";
import { readSketch } from "@gp/core/node";
import { type Difference, differences } from "./differences.js";
import { Draft } from "./draft.js";
import { readJson } from "./json.js";
import { REASONS, vectorReasons } from "./reasons.js";

export interface Comparison {
  /** The function's title. */
  title: string;
  /** The example's name, as in `examples/output`. */
  example: string;
  /** `"explained"` is changed for documented reasons alone. `"skipped"` has no function or no example. */
  verdict: "equal" | "explained" | "changed" | "failed" | "skipped";
  /** The documented reasons, or why it failed or was skipped. */
  reasons: string[];
  /** If it changed, only those that have no documented reason. */
  differences: Difference[];
}

export interface CompareOptions extends WorkOptions {
  /** Calls the moved project's functions. */
  service: ServiceClient<unknown>;
  /**
   * Gives the same service with `GP_COVERAGE=center`, when a result has changed. What agrees there
   * is put down to the counting of raster cells. Without it, nothing is.
   */
  withWholeCells?(): Promise<ServiceClient<unknown>>;
}

/** Each example by every name that its results may be filed under. */
async function examplesIn(draft: Draft, kind: string): Promise<Map<string, SketchInput>> {
  const examples = new Map<string, SketchInput>();
  for (const file of draft.list(`examples/${kind}`).filter((one) => /\.(geo)?json$/i.test(one))) {
    const example = await readSketch(join(draft.folder, file));
    const { name } = Object(Object(example).properties);
    for (const key of name ? [name] : [basename(file), basename(file).replace(/\.\w+$/, "")])
      examples.set(String(key), example).set(String(key).replace(/[\\/:*?"<>|]/g, "_"), example);
  }
  return examples;
}

type Judgement = Pick<Comparison, "verdict" | "reasons" | "differences">;

async function judge(
  recorded: unknown,
  input: SketchInput,
  run: (service: ServiceClient<unknown>) => Promise<unknown>,
  { service, withWholeCells }: CompareOptions,
): Promise<Judgement> {
  const found = differences(recorded, await run(service));
  if (found.length === 0) return { verdict: "equal", reasons: [], differences: [] };
  const again = withWholeCells ? differences(recorded, await run(await withWholeCells())) : found;
  const remaining = new Map(again.map((one) => [one.path, one]));
  const vectorReason = vectorReasons(input);
  const reasons = found.map((one) => {
    const rest = remaining.get(one.path);
    return rest ? vectorReason(rest) : REASONS.cells;
  });
  const unexplained = found.filter((_, i) => !reasons[i]);
  return {
    verdict: unexplained.length > 0 ? "changed" : "explained",
    reasons: [...new Set(reasons.flatMap((reason) => reason ?? []))],
    differences: unexplained.length > 0 ? unexplained : found,
  };
}

/**
 * Runs each function on the examples, and sets its results beside those in `examples/output`. It
 * writes nothing.
 *
 * @example
 * const rows = await compareOutputs("my-reports", { service: createClient("http://127.0.0.1:8080") });
 */
export async function compareOutputs(
  folder: string,
  options: CompareOptions,
): Promise<Comparison[]> {
  const { signal, onProgress } = options;
  const draft = new Draft(folder);
  const files = draft.list("examples/output").filter((file) => /^([^/]+\/){3}.*\.json$/.test(file));
  if (files.length === 0)
    throw new GpError(
      "FILE_NOT_FOUND",
      `${join(folder, "examples/output")} holds no results. Record them with SeaSketch's npm test, before the move.`,
    );
  const manifest = await options.service.manifest();
  const [sketches, features] = [
    await examplesIn(draft, "sketches"),
    await examplesIn(draft, "features"),
  ];
  const rows: Comparison[] = [];
  for (const file of files) {
    const [example, title] = file
      .slice("examples/output/".length, -".json".length)
      .split(/\/(?!.*\/)/);
    onProgress?.({ done: rows.length, total: files.length, label: `${title} on ${example}` });
    const isOffered = (one: { title: string }): boolean => one.title === title;
    const cleans = manifest.preprocessingServices.some(isOffered);
    const [first, second] = cleans ? [features, sketches] : [sketches, features];
    const input = first.get(example) ?? second.get(example);
    const lacks = cleans || manifest.geoprocessingServices.some(isOffered) ? "example" : "function";
    const row = { title, example, differences: [] };
    if (!input || lacks === "function") {
      rows.push({ ...row, verdict: "skipped", reasons: [`the project has no such ${lacks}`] });
      continue;
    }
    const run = (service: ServiceClient<unknown>): Promise<unknown> =>
      cleans
        ? service.preprocess(title, input as Feature, { signal })
        : service.run(title, input, { signal });
    try {
      rows.push({ ...row, ...(await judge(readJson(draft, file), input, run, options)) });
    } catch (error) {
      signal?.throwIfAborted();
      rows.push({ ...row, verdict: "failed", reasons: [messageOf(error)] });
    }
  }
  return rows.sort((a, b) => a.title.localeCompare(b.title, "en"));
}
