import { expect, it } from "vitest";
import { rasterFromArray, zonalStats } from "../src/index.js";
import { measureZones } from "../src/raster/stats/measure.js";
import { expectFailure } from "./support/expect.js";
import { box, random } from "./support/shapes.js";

const [WIDTH, HEIGHT] = [300, 480];
const next = random(3);
const values = Float32Array.from({ length: WIDTH * HEIGHT }, (_, i) =>
  i % 11 === 0 ? Number.NaN : Math.floor(i / WIDTH / 60) + Math.floor(next() * 10) / 10,
);
const raster = rasterFromArray({ values, width: WIDTH, height: HEIGHT, bbox: [0, 0, 30, 80] });

/** Of a row of cells, in proportion, from the ellipsoid's area between the equator and a parallel. */
function areaOfRow(row) {
  const e = Math.sqrt(0.00669437999014);
  const [north, south] = [row, row + 1].map((edge) => {
    const sine = Math.sin(((80 - edge / 6) * Math.PI) / 180);
    return sine / (1 - (e * sine) ** 2) + Math.atanh(e * sine) / e;
  });
  return north - south;
}

it("weighs values by ground area, and leaves the sum as it is", async () => {
  const cells = [...values]
    .map((value, i) => ({ value, area: areaOfRow(Math.floor(i / WIDTH)) }))
    .filter(({ value }) => !Number.isNaN(value))
    .sort((a, b) => a.value - b.value);
  const total = (of) => cells.reduce((sum, cell) => sum + of(cell.value) * cell.area, 0);
  const area = total(() => 1);
  const mean = total((value) => value) / area;
  let below = 0;
  const median = cells.find((cell) => {
    below += cell.area;
    return below > area / 2;
  }).value;
  const stats = ["sum", "valid", "mean", "variance", "median"];
  const plain = await zonalStats(raster, null, { stats });
  expect(await zonalStats(raster, null, { stats, weighting: "area" })).toEqual({
    sum: expect.closeTo(plain.sum, 6),
    valid: cells.length,
    mean: expect.closeTo(mean, 9),
    variance: expect.closeTo(total((value) => (value - mean) ** 2) / area, 9),
    median,
  });
  expect(mean - plain.mean).toBeGreaterThan(0.5);
  await expectFailure(
    zonalStats(raster, null, { stats: ["histogram"], weighting: "area" }),
    "INVALID_ARGUMENT",
    /categoryAreas/,
  );
});

it("counts a range as a filter does, taking a float32 as the decimal that it stands for", async () => {
  const ranges = [
    [null, 0.7],
    [0.7, 4],
    [4, null],
  ];
  const stats = ["valid", "area", "max"];
  const [together] = await measureZones(raster, [undefined], { stats, bands: [1, 1, 1], ranges });
  for (const [i, range] of ranges.entries()) {
    const filter = (value) =>
      Math.round(value * 10) >= (range[0] ?? -99) * 10 &&
      Math.round(value * 10) < (range[1] ?? 99) * 10;
    for (const zone of [box(1.03, 2, 17, 79.9), null]) {
      const expected = await zonalStats(raster, zone, { stats, filter });
      const got = await zonalStats(raster, zone, { stats, range });
      for (const stat of stats) expect(got[stat] / expected[stat]).toBeCloseTo(1, 10);
      if (!zone) expect(together[i]).toEqual(got);
    }
  }
  await expectFailure(zonalStats(raster, null, { range: [5, 1] }), "INVALID_ARGUMENT", /range/);
});
