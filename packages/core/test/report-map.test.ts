import { expect, it } from "vitest";
import { projectReport } from "../src/index.js";
import { expectNear } from "./support/expect.js";
import { scratchFolder } from "./support/files.js";
import { group, loadLayers } from "./support/layers.js";
import { planOf, sketchAt } from "./support/project.js";
import { box, feature, line, point, RADIANS, RADIUS } from "./support/shapes.js";

const scratch = scratchFolder();
const layers = {
  sea: [feature(box(177, -2, 183, 2))],
  land: [feature(box(181.5, -0.5, 182, 0.5))],
};
const project = await loadLayers(scratch, layers, [group("shore", "distance", "land")]);
const subpaths = (path) =>
  path
    .split("M")
    .slice(1)
    .map((points) => points.match(/-?[\d.]+ -?[\d.]+/g).map((xy) => xy.split(" ").map(Number)));
const widthOf = ([points]) =>
  Math.max(...points.map(([x]) => x)) - Math.min(...points.map(([x]) => x));

it("draws across 180° with no seam, to the scale that it states", async () => {
  const plan = planOf(
    sketchAt("a", box(179, -1, 180.5, 1)),
    sketchAt("b", line([178, 0], [178.5, 1])),
    sketchAt("c", point(-179, 0)),
  );
  const { map, metricGroups, credits } = await projectReport(project, plan);
  expect(
    [map.boundary, map.members[0], map.land, map.memberLines[1]].map(
      (path) => subpaths(path).length,
    ),
  ).toEqual([1, 1, 1, 1]);
  expect(map.memberPoints.map((points) => points.length)).toEqual([0, 0, 1]);
  const metresPerUnit = map.scaleBar.meters / map.scaleBar.length;
  expectNear(widthOf(subpaths(map.members[0])) * metresPerUnit, 1.5 * RADIUS * RADIANS, 0.01);
  expect(map.distances.map(({ member }) => member)).toEqual([0, 1, 2]);
  expectNear(
    widthOf(subpaths(map.distances[2].path)) * metresPerUnit,
    map.distances[2].meters,
    0.01,
  );
  expect([metricGroups.length, credits.map(({ datasourceId }) => datasourceId)]).toEqual([
    1,
    ["sea", "land"],
  ]);
});

it.each([
  ["a tiny area", box(178, 0, 178.001, 0.001), 300],
  ["the world", box(-180, -90, 180, 90), 590],
  ["an area outside", box(10, 80, 20, 90), 20],
])("frames %s", async (_, shape, least) => {
  const { map } = await projectReport(project, shape);
  expect(Math.max(map.width, map.height)).toBe(600);
  expect(widthOf(subpaths(map.members[0]))).toBeGreaterThan(least);
});

it.each([point(178, 0), planOf()])("has a map of a plan with no extent (%#)", async (sketch) => {
  const { map } = await projectReport(project, sketch);
  expect(Math.min(map.width, map.height, map.scaleBar.length)).toBeGreaterThan(50);
  expect(JSON.stringify(map)).not.toMatch(/NaN|null/);
});
