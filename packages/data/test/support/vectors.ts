import { mkdirSync } from "node:fs";
import { basename } from "node:path";
import { GpError } from "@gp/core";
import fc from "fast-check";
import { expect } from "vitest";
import { check } from "../../../core/test/support/shapes.js";
import { JOBS } from "../../src/thread/jobs.js";

/** Reads in this process, where GDAL can start only once. Call it once, at the top level. */
export function vectorReader(scratch) {
  const work = { scratch: scratch.path("work"), report: () => undefined };
  mkdirSync(work.scratch);
  return async (input, { limits, ...options } = {}) => {
    const warnings = [];
    Object.assign(work, { limits, warn: (message) => warnings.push(message) });
    const paths = [input].flat();
    const { features } = await JOBS.read(
      { paths, name: basename(paths[0].split("?")[0]) },
      options,
      work,
    );
    return { type: "FeatureCollection", features, warnings };
  };
}

export const valuesOf = ({ features }, key) => features.map(({ properties }) => properties[key]);

async function expectResultOrTypedError(attempt) {
  try {
    await attempt();
  } catch (error) {
    expect(error instanceof GpError, error.stack).toBe(true);
    expect(error.message).not.toContain("\n");
  }
}

/** Replaces one value of some JSON at random. Reading it may fail only with a GpError. */
export function survivesWrongValues(json, read, runs = 300) {
  let count = 0;
  JSON.stringify(json, (_, value) => {
    count++;
    return value;
  });
  const wrong = fc.constantFrom(
    undefined,
    null,
    0,
    -1,
    1e300,
    "x",
    true,
    [],
    [[]],
    [null],
    {},
    [1, 2],
  );
  return check(
    fc.asyncProperty(fc.integer({ min: 1, max: count - 1 }), wrong, (place, other) => {
      let at = 0;
      const text = JSON.stringify(json, (_, value) => (at++ === place ? other : value));
      return expectResultOrTypedError(() => read(text));
    }),
    runs,
  );
}
