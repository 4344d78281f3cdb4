import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { GpError } from "@gp/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { scratchFolder } from "../../../core/test/support/files.js";
import { expectResultsOrTypedErrors } from "../support/damage.js";
import { FIXTURES, readGrid } from "./support.js";

const scratch = scratchFolder();
const OPTIONS = { reduce: "mean" };
const RUNS = { seed: 18, numRuns: 50 };

const outcomeOf = (path) =>
  readGrid(path, OPTIONS).catch((error) => {
    if (!(error instanceof GpError) || error.message.includes("\n")) throw error;
    return error;
  });

/** A copy of a fixture, and a way to read it with one of its files changed. */
function copyOf(name) {
  const path = scratch.path(name);
  cpSync(join(FIXTURES, name), path, { recursive: true });
  const files = statSync(path).isFile()
    ? [path]
    : readdirSync(path, { recursive: true })
        .map((file) => join(path, file))
        .filter((file) => statSync(file).isFile())
        .sort();
  const readChanged = async (file, change) => {
    const whole = readFileSync(file);
    writeFileSync(file, change(Buffer.from(whole)));
    return outcomeOf(path).finally(() => writeFileSync(file, whole));
  };
  return { path, files, readChanged };
}

describe.each(["cdf1.nc", "cdf5.nc", "hdf5.nc", "blosc.zarr", "sharded.zarr"])("%s", (name) => {
  test("whole, it gives the mean of the values that were written", async () => {
    const planes = JSON.parse(readFileSync(join(FIXTURES, "sst.json"), "utf8")).flat();
    const means = planes[0].toReversed().flatMap((row, y) =>
      row.map((_, x) => {
        const values = planes.map((plane) => plane.at(-1 - y)[x]).filter((one) => one !== null);
        return values.length > 0
          ? expect.closeTo(values.reduce((a, b) => a + b) / values.length, 5)
          : Number.NaN;
      }),
    );
    expect([...(await readGrid(join(FIXTURES, name), OPTIONS)).cells]).toEqual(means);
  });

  test("cut short, it is refused or gives the same cells", async () => {
    const { path, files, readChanged } = copyOf(name);
    const { cells } = await readGrid(path, OPTIONS);
    let refusals = 0;
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...files),
        fc.noBias(fc.nat()),
        fc.boolean(),
        async (file, at, isAtEnd) => {
          const outcome = await readChanged(file, (bytes) =>
            bytes.subarray(0, isAtEnd ? -1 - (at % 16) : at % bytes.length),
          );
          if (outcome instanceof GpError) refusals++;
          else expect(outcome.cells).toEqual(cells);
        },
      ),
      RUNS,
    );
    expect(refusals).toBeGreaterThan(0);
  }, 120_000);

  test("with bytes changed, it gives a grid or a typed error", async () => {
    const { files, readChanged } = copyOf(name);
    const own = files.filter((file) => files.length === 1 || /sst.(c|0)/.test(file));
    await expectResultsOrTypedErrors(
      readFileSync(own[0]),
      (bytes) => readChanged(own[0], () => bytes),
      RUNS.numRuns,
    );
  }, 120_000);
});

test("a Zarr description with any value in any field gives a grid or a typed error", async () => {
  const stores = [
    ["blosc.zarr", ".zarray"],
    ["blosc.zarr", ".zattrs"],
    ["sharded.zarr", "zarr.json"],
  ].map(([name, file]) => ({ file, ...copyOf(name) }));
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.array(fc.oneof(fc.nat(9), fc.nat()), { maxLength: 4 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...stores),
      fc.constantFrom("sst", "lat", "time"),
      fc.nat(),
      value,
      async ({ path, file, readChanged }, array, at, replacement) => {
        const outcome = await readChanged(join(path, array, file), (bytes) => {
          const content = JSON.parse(bytes.toString());
          const keys = Object.keys(content);
          return JSON.stringify({ ...content, [keys[at % keys.length]]: replacement });
        });
        if (!(outcome instanceof GpError))
          expect(outcome.cells.length).toBe(outcome.width * outcome.height);
      },
    ),
    RUNS,
  );
}, 120_000);

test("a NetCDF file that lacks its end says how much is there", async () => {
  for (const name of ["cdf1.nc", "hdf5.nc"]) {
    const whole = readFileSync(join(FIXTURES, name));
    const error = await outcomeOf(scratch.write(name, whole.subarray(0, 1200)));
    expect(error.code).toBe("TRUNCATED_FILE");
    expect(error.message).toMatch(/cut short: it has 1,200 of [\d,]+ bytes/);
  }
});

test("an error page that was saved as NetCDF is named as such", async () => {
  const error = await outcomeOf(scratch.write("sst.nc", "<html>Log in</html>"));
  expect(error.message).toMatch(/error page/);
});
