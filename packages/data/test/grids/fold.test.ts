import fc from "fast-check";
import { expect, test } from "vitest";
import { Packing } from "../../src/grids/cf/packing.js";
import { foldRows } from "../../src/grids/fold.js";
import { lineOf } from "../../src/grids/place/line.js";

const countUp = (length) => Array.from({ length }, (_, i) => i);

test("a grid too large for one window is read in whole chunks, and each cell lands in its place", async () => {
  const [steps, height, width] = [2, 2200, 4000];
  const chunks = [2, 300, 700];
  const decoded = new Map();
  let largest = 0;
  const variable = {
    type: "int32",
    attributes: new Map(),
    shape: [steps, height, width],
    chunks,
    read({ start, count }) {
      const cells = new Int32Array(count[0] * count[1] * count[2]);
      for (let t = 0, i = 0; t < count[0]; t++)
        for (let y = start[1]; y < start[1] + count[1]; y++)
          for (let x = start[2]; x < start[2] + count[2]; x++)
            cells[i++] = y * width + x + start[0] + t;
      const [rows, columns] = [1, 2].map(
        (d) => new Set(countUp(count[d]).map((i) => Math.floor((start[d] + i) / chunks[d]))),
      );
      for (const row of rows)
        for (const column of columns)
          decoded.set(`${row} ${column}`, (decoded.get(`${row} ${column}`) ?? 0) + 1);
      largest = Math.max(largest, cells.length);
      return cells;
    },
  };
  const x = { indices: countUp(width).map((i) => (i + 2100) % width) };
  const placement = { columns: 2, rows: 1, x, y: { indices: countUp(height) } };
  const part = {
    variable,
    placement,
    packing: new Packing(variable, "made"),
    taken: new Map([[0, [0, 1]]]),
  };
  let [at, wrong, bands] = [0, 0, 0];
  for await (const cells of foldRows([part], "mean")) {
    bands++;
    for (let i = 0; i < cells.length; i++, at++)
      if (cells[i] !== (height - 1 - Math.floor(at / width)) * width + x.indices[at % width] + 0.5)
        wrong++;
  }
  expect({ at, wrong, bands }).toEqual({ at: width * height, wrong: 0, bands: 2 });
  expect(largest).toBeLessThanOrEqual(2 ** 21);
  // Only the row of chunks that two windows share is decoded twice.
  expect([...decoded.values()].filter((times) => times > 1)).toEqual(countUp(6).map(() => 2));
}, 60_000);

const longitudes = fc.record({
  perTurn: fc.constantFrom(72, 144, 360, 540, 1080, 3600, 4320),
  share: fc.constantFrom(0.1, 0.7, 1),
  first: fc.integer({ min: -360, max: 50 }),
  isCentred: fc.boolean(),
  round: fc.constantFrom(
    (value) => value,
    Math.fround,
    (value) => Number(value.toFixed(4)),
  ),
  wrap: fc.constantFrom(
    (value) => value,
    (value) => (value + 720) % 360,
    (value) => ((value + 900) % 360) - 180,
  ),
  isFalling: fc.boolean(),
});

function valuesOf({ perTurn, share, first, isCentred, round, wrap, isFalling }) {
  const exact = countUp(Math.round(perTurn * share)).map(
    (i) => first + ((i + (isCentred ? 0.5 : 0)) * 360) / perTurn,
  );
  if (isFalling) exact.reverse();
  return { exact, values: Float64Array.from(exact, (value) => round(wrap(value))) };
}

const place = (values) =>
  lineOf({ name: "lon", kind: "longitude", values, warn: expect.unreachable });

test("even longitudes are placed where they were meant, however they were stored", () => {
  fc.assert(
    fc.property(longitudes, (made) => {
      const { exact, values } = valuesOf(made);
      const { indices, centres, step } = place(values);
      expect(step).toBeCloseTo(360 / made.perTurn, 9);
      expect(new Set(indices).size).toBe(exact.length);
      const misses = indices.map((index, i) =>
        Math.abs(Math.sin(((centres[i] - exact[index]) * Math.PI) / 360)),
      );
      expect(Math.max(...misses)).toBeLessThan(1e-9);
    }),
    { seed: 18, numRuns: 100 },
  );
});

test("one longitude that is a fiftieth of a cell out of place makes the grid uneven", () => {
  fc.assert(
    fc.property(longitudes, fc.nat(), (made, at) => {
      const { values } = valuesOf(made);
      values[1 + (at % (values.length - 2))] += 360 / made.perTurn / 50.37;
      expect(place(values).step).toBeUndefined();
    }),
    { seed: 18, numRuns: 50 },
  );
});
