/** Smoke tests run a function on every example, and save what it gives. */
import type { Feature, MultiPolygon, Polygon } from "geojson";
import { GpError, messageOf, show } from "../base/errors.js";
import type { LegacyPlan } from "../compat/sketch-types.js";
import { ValidationError } from "../preprocess/validation-error.js";
import { isPolygonFeature } from "../sketch/helpers.js";
import {
  type ExampleOptions,
  getExampleFeatures,
  getExamplePolygonSketchAll,
  writeResultOutput,
} from "./examples.js";

type Declare = (title: string, run: () => Promise<void>, timeout?: number) => unknown;

export interface SmokeTestOptions extends ExampleOptions {
  /** Keeps the examples whose name holds this. */
  partialName?: string;
  /** Milliseconds for all the examples. Default 60,000. */
  timeout?: number;
  /** Your test runner's `test`. Default: the global one, if there is one. */
  test?: Declare;
  /** Prints each example's name before it runs. */
  debug?: boolean;
}

interface Smoke<E> {
  run(example: E): unknown;
  name: string;
  load(): Promise<readonly E[]>;
  /** What the result should be, and whether it is. */
  wanted: string;
  accepts(result: unknown): boolean;
}

async function runExamples<E extends { properties: { name?: string } | null }>(
  smoke: Smoke<E>,
  options: SmokeTestOptions,
): Promise<void> {
  const examples = await smoke.load();
  if (examples.length === 0)
    throw new GpError(
      "INVALID_ARGUMENT",
      `There are no examples to run ${smoke.name} on. Add some under examples/.`,
    );
  for (const [i, example] of examples.entries()) {
    const label = example.properties?.name ?? `example-${i + 1}`;
    if (options.debug) process.stderr.write(`${smoke.name}: ${label}\n`);
    try {
      const result = await smoke.run(example);
      if (!smoke.accepts(result)) throw new Error(`it gave ${show(result)}, not ${smoke.wanted}`);
      await writeResultOutput(result, smoke.name, label, options);
    } catch (cause) {
      // Rejecting a shape with a reason is a right answer.
      if (!(cause instanceof ValidationError))
        throw new Error(`${smoke.name} failed on ${show(label)}: ${messageOf(cause)}`, { cause });
    }
  }
}

/** What Vitest and Jest keep on their global `expect`. */
interface RunnerGlobals {
  test?: Declare;
  expect?: { getState?(): { currentTestName?: string } };
}

/** Declares a test if a runner is at hand and none is running, and otherwise runs at once. */
async function declare<E extends { properties: { name?: string } | null }>(
  smoke: Smoke<E>,
  options: SmokeTestOptions,
): Promise<void> {
  const runner = globalThis as RunnerGlobals;
  const test = options.test ?? runner.test;
  if (test && !runner.expect?.getState?.().currentTestName)
    test(
      `${smoke.name} runs on every example`,
      () => runExamples(smoke, options),
      options.timeout ?? 60_000,
    );
  else await runExamples(smoke, options);
}

/**
 * Runs a preprocessor on `examples/features`. Each must give a polygon or a ValidationError. With a
 * global or a given `test`, this declares a test; inside a test, await it.
 *
 * @example
 * polygonPreprocessorSmokeTest(clipToOcean, "clipToOcean", { test });
 */
export function polygonPreprocessorSmokeTest(
  preprocessor: (feature: Feature<Polygon | MultiPolygon>) => unknown,
  name: string,
  options: SmokeTestOptions = {},
): Promise<void> {
  const accepts = (result: unknown): boolean =>
    isPolygonFeature(result) || isPolygonFeature(result, "MultiPolygon");
  return declare(
    {
      run: preprocessor,
      name,
      load: () => getExampleFeatures(options.partialName, options),
      wanted: "a polygon feature",
      accepts,
    },
    options,
  );
}

/**
 * The same for any function, on the given examples or else on `examples/sketches`. Each must give a
 * truthy result or a ValidationError.
 *
 * @example
 * polygonSmokeTest(habitats, "habitats", undefined, { test });
 */
export function polygonSmokeTest<
  E extends { properties: { name?: string } | null } = LegacyPlan<Polygon>,
>(
  run: (example: E) => unknown,
  name: string,
  examples?: readonly E[],
  options: SmokeTestOptions = {},
): Promise<void> {
  const load = async (): Promise<readonly E[]> =>
    examples ??
    ((await getExamplePolygonSketchAll(options.partialName, options)) as unknown as E[]);
  return declare({ run, name, load, wanted: "a result", accepts: Boolean }, options);
}
